"""One user's advice: their private trust, refined by a public network."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from emptor.trust.advice import Advice, Reason, Verdict
from emptor.trust.estimate import summarise_reports
from emptor.trust.evidence import Evidence, Report
from emptor.trust.explanation import explain
from emptor.trust.network.fitted import Network
from emptor.trust.network.reports import count_middling, reports_on
from emptor.trust.network.standing import Standing
from emptor.trust.network.traders import weighting_for
from emptor.trust.paper.private import private_trust
from emptor.trust.records import Outcome, listed
from emptor.trust.risk import confidence, risk
from emptor.trust.verdict import Decision, decide


class Judgement(NamedTuple):
    """An advice together with what it was made from."""

    evidence: Evidence
    decision: Decision
    advice: Advice


class Advisor:
    """Gives one user's advice. It is cheap to build and never changes, so make a new one when a purchase is marked.

    `endorsed` maps the recommenders that the user listens to onto strengths from 0 to 1. Without it the user follows
    every list and listens to all raters alike. `dismissed` holds the (recommender, shop) pairs whose warnings the
    user has set aside.
    """

    def __init__(
        self,
        network: Network,
        outcomes: Iterable[Outcome] = (),
        endorsed: Mapping[str, float] | None = None,
        *,
        dismissed: Iterable[tuple[str, str]] = (),
    ) -> None:
        outcomes = listed(outcomes, Outcome)
        self.network = network
        self.experiences = private_trust(outcomes)
        self.standing = Standing.of(network, endorsed, self.experiences)
        self.weighting = weighting_for(self.standing, outcomes)
        self._dismissed: defaultdict[str, set[str]] = defaultdict(set)
        for recommender, shop in dismissed:
            self._dismissed[shop].add(recommender)

    def advise(
        self,
        shop: str,
        *,
        also: Iterable[str] = (),
        hints: Sequence[Reason] = (),
        firm_hints: Sequence[Reason] = (),
        known: Sequence[Reason] = (),
    ) -> Advice:
        """Give the verdict on a shop, with its reasons.

        Public ratings of the names in `also` count as the shop's. `hints` are doubts from elsewhere, such as a
        look-alike name. They give at most `caution`, and are dropped if the user trusts the shop or it is established:
        by a directory, a trust mark, or a reason in `known`, such as its popularity. Such a reason gives `known` and
        softens no warning. `firm_hints` are dropped only if the user trusts the shop.
        """
        evidence = self.evidence(shop, also)
        evidence = replace(evidence, name_hints=tuple(hints), firm_hints=tuple(firm_hints), known_for=tuple(known))
        return self.judge(evidence).advice

    def verdict(self, shop: str) -> Verdict:
        return self.advise(shop).verdict

    def evidence(self, shop: str, also: Iterable[str] = ()) -> Evidence:
        """Gather what the user's purchases and the network say of a shop. A caller may add to it before `judge`."""
        names = [shop, *also]
        summary = summarise_reports(
            shop, self.reports(shop, names), self.weighting, count_middling(names, self.weighting)
        )
        return Evidence(shop, self.experiences.get(shop), summary)

    def judge(self, evidence: Evidence) -> Judgement:
        """Decide once, and then work out the numbers and the reasons that go with the verdict."""
        decision = decide(evidence)
        advice = Advice(
            shop=evidence.shop,
            verdict=decision.verdict,
            risk=risk(evidence, decision.verdict, self.weighting),
            confidence=confidence(evidence, decision),
            trust=evidence.experience.trust if evidence.experience else None,
            reasons=explain(evidence, decision),
        )
        return Judgement(evidence, decision, advice)

    def reports(self, shop: str, also: Iterable[str] = ()) -> list[Report]:
        """List every report on a shop and on its other names in `also`, those that count for nothing included."""
        names = list(dict.fromkeys((shop, *also)))
        return reports_on(names, self.weighting, dismissed=self.dismissed_about(names))

    def dismissed_about(self, names: Iterable[str]) -> set[str]:
        """Return the recommenders whose warning about any of the names the user has set aside."""
        return {recommender for name in names for recommender in self._dismissed.get(name, ())}
