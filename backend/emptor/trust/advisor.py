"""One shopper's advice: her private trust, refined by a public network."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from emptor.trust.advice import Advice, Reason
from emptor.trust.arrays import Ints
from emptor.trust.network import Network
from emptor.trust.opinion import Opinion, hear
from emptor.trust.private import RECOVERY, Experience, private_trust
from emptor.trust.reasons import explain
from emptor.trust.records import Outcome
from emptor.trust.risk import RiskModel
from emptor.trust.standing import Standing, Tried, direct_endorsements
from emptor.trust.verdicts import confidence, decide

# The share of the remaining chance of a good purchase that each of these takes away. They are judgements, not fits:
# the public trades that the blend is fitted on hold no repeat purchases, lists or domain names.
CHEATED_RISK = 0.95
FRAUD_RISK = 0.8
WARNED_RISK = 0.25
HINT_RISK = 0.2


class Advisor:
    """Cheap to build, and never changed afterwards: make a new one when she marks a purchase.

    `endorsed` maps the recommenders that she follows to strengths from 0 to 1. Without it she listens to all alike.
    `dismissed` holds the (recommender, shop) pairs whose warnings she has set aside.
    """

    def __init__(
        self,
        network: Network,
        outcomes: Iterable[Outcome] = (),
        endorsed: Mapping[str, float] | None = None,
        *,
        dismissed: Iterable[tuple[str, str]] = (),
    ) -> None:
        outcomes = list(outcomes)
        self.network = network
        self.experiences = private_trust(outcomes)
        self.standing = Standing(network, direct_endorsements(network, endorsed), Tried.of(network, self.experiences))
        self.risk_model = RiskModel(self.standing, outcomes)
        self._dismissed: defaultdict[str, list[int]] = defaultdict(list)
        for name, shop in dismissed:
            if name in network.numbers:
                self._dismissed[shop].append(network.numbers[name])

    def advise(self, shop: str, *, also: Iterable[str] = (), hints: Sequence[Reason] = ()) -> Advice:
        """The verdict on a shop, with its reasons.

        Public ratings of the names in `also` count as the shop's. `hints` are doubts from elsewhere, such as a
        look-alike name. They give at most `caution`, and are dropped if she trusts the shop or a directory knows it.
        """
        entries, dismissed = self.ratings_of(shop, also)
        experience = self.experiences.get(shop)
        opinion = hear(self.standing, entries, self.network.fitted.ratings.by_shop.values[entries])
        if opinion.listings or (experience and experience.served_well):
            hints = ()
        verdict = decide(experience, opinion, bool(hints))
        return Advice(
            shop=shop,
            verdict=verdict,
            risk=_risk(self.risk_model.log_odds(entries), experience, opinion, bool(hints)),
            confidence=confidence(verdict, experience, opinion, bool(hints)),
            trust=experience.trust if experience else None,
            reasons=explain(self.standing, verdict, experience, opinion, hints, dismissed),
        )

    def ratings_of(self, shop: str, also: Iterable[str] = ()) -> tuple[Ints, list[int]]:
        """The positions of the ratings that count for a shop, and the recommenders whose warning she dismissed."""
        ratings, names = self.network.fitted.ratings, dict.fromkeys((shop, *also))
        entries = ratings.about(names)
        muted = [number for name in names for number in self._dismissed.get(name, ())]
        if not muted:
            return entries, []
        raters = ratings.by_shop.columns[entries]
        dropped = np.isin(raters, muted) & (ratings.by_shop.values[entries] < 0)
        return entries[~dropped], np.unique(raters[dropped]).tolist()


def _risk(log_odds: float, experience: Experience | None, opinion: Opinion, suspicious: bool) -> float:
    """The blend's estimate, moved by what it was not fitted on. Each good purchase divides the odds further."""
    trust = experience.trust if experience else 0
    safe = 1 / (1 + math.exp(log_odds) / (1 + trust) ** 2)
    if experience and not experience.served_well:
        safe *= 1 - CHEATED_RISK * (1 - trust / RECOVERY)
    if opinion.followed_warning:
        safe *= 1 - (FRAUD_RISK if opinion.followed_fraud else WARNED_RISK) / (1 + trust)
    return 1 - safe * (1 - HINT_RISK * suspicious)
