"""A logistic model of what fake shops' pages look like, joined with the score of the name.

Its constants are in page_model.json, which scripts/fit_page_model.py writes. They were fitted on the front pages that
Ning-Ning Wang collected (thesis, 2025), whose fakes Watchlist Internet labelled. No feature reads a currency, a
language, a theme or the shop's software: those would memorise this year's templates.
"""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

from emptor.shops.early_warning.page_signals import TOOLS, PageSignals, stages
from emptor.trust.advice import Reason
from emptor.trust.reasons import reason

CONSTANTS = Path(__file__).with_name("page_model.json")

FEWEST_PLAIN_PRICES = 10
"""Fewer, unless most are reduced, are what any new shop's product page shows, with odd cents from added tax."""
MANY_PRICES = 60
NEARLY_ALL = 0.8
FEWEST_ADDRESSES = 3
"""A page with fewer has drawn neither menu nor footer, so the lack of a tie says less."""
UNSEEN_TIE = 0.2
"""What each tie counts for on such a page: a little under the share of pages that have it."""
USUAL_NAME = -0.25
"""No name scores lower, since a fake can choose a harmless one. It also stands in for a name that is not judged."""


class NameSigns(NamedTuple):
    score: float | None
    """0 where one honest name in ten scores higher, and 1 where the name alone is a hint. None if it is not judged."""
    throwaway_ending: str = ""


@dataclass(frozen=True)
class PageModel:
    weights: Mapping[str, float]
    threshold: float
    threshold_without_name: float

    def score(self, page: PageSignals, name: NameSigns) -> float:
        return sum(self.weights[feature] * value for feature, value in features(page, name).items())

    def doubts(self, pages: Sequence[PageSignals], name: NameSigns) -> list[Reason]:
        """Return the hint and the facts behind it if the visit gave cause at any point, and otherwise nothing."""
        threshold = self.threshold_without_name if name.score is None else self.threshold
        for total in reversed(stages(pages)):
            if (found := facts(total)) and self.score(total, name) > threshold:
                return [reason("suspicious_page"), *found]
        return []


@cache
def shipped() -> PageModel:
    constants = json.loads(CONSTANTS.read_text("utf-8"))
    return PageModel(constants["weights"], constants["threshold"], constants["threshold_without_name"])


def features(page: PageSignals, name: NameSigns) -> dict[str, float]:
    """Shares are smoothed, so that one reduced price of one is not "all of them"."""
    reduced, is_drawn = page.reduced / (page.prices + 2), page.addresses >= FEWEST_ADDRESSES
    # Honest shops have sales too, so a sale weighs most where nothing outside speaks of the shop.
    is_alone = not page.profiles and not page.reviews
    ties = ("profiles", "named_profiles", "reviews", *TOOLS)
    return {
        "prices": math.log1p(min(page.prices, MANY_PRICES)),
        "reduced": reduced,
        "nearly_all_reduced": float(is_alone and page.reduced / (page.prices + 1) >= NEARLY_ALL),
        "discount": is_alone * reduced * page.discount / 100,
        "odd_cents": page.odd_cents / (page.prices + 2),
        **{tie: float(getattr(page, tie) > 0) if is_drawn or getattr(page, tie) else UNSEEN_TIE for tie in ties},
        "name": USUAL_NAME if name.score is None else max(USUAL_NAME, min(2, name.score)),
        "throwaway_ending": float(bool(name.throwaway_ending)),
    }


def facts(page: PageSignals) -> list[Reason]:
    """List the facts that the user can check on the page. Without any, there is no hint."""
    is_sale = 2 * page.reduced >= page.prices and page.reduced > 1
    if not is_sale and page.prices < FEWEST_PLAIN_PRICES:
        return []
    found = []
    if is_sale:
        found.append(reason("page_reduced", reduced=page.reduced, prices=page.prices, discount=page.discount))
    if 2 * page.odd_cents >= page.prices and page.odd_cents > 1:
        found.append(reason("page_odd_cents", odd=page.odd_cents, prices=page.prices))
    if not page.profiles and not page.reviews:
        found.append(reason("page_no_ties"))
    return found


def name_facts(name: NameSigns) -> list[Reason]:
    """List what the name added to the pages' score."""
    found = []
    if name.score is not None and name.score > 0:
        found.append(reason("page_name"))
    if name.throwaway_ending:
        found.append(reason("page_ending", ending=name.throwaway_ending))
    return found
