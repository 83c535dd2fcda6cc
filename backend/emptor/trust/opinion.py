"""What the recommenders whom she listens to say about one shop."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from emptor.trust.arrays import Floats, Ints
from emptor.trust.ratings import FRAUD
from emptor.trust.records import DAY
from emptor.trust.standing import Standing

CLOSE = 0.5
"""She follows a recommender whom she endorses this strongly herself. Chains never make one followed."""

DISCREDITED = 0.25
"""A followed rater whose σ has fallen below this is one voice among the others. A followed list stays followed."""

FIRM = -0.5
"""Only warnings this strong add up to `avoid`; any number of milder ones stay `caution`."""

HALF_LIFE = 365 * DAY
LASTING = 0.6
"""A rater's say fades with this half-life, down to this share. A list's does not fade while the shop stays listed."""


class Voice(NamedTuple):
    """The rating at position `entry`, and its weight in the verdict."""

    entry: int
    recommender: int
    value: float
    strength: float
    followed: bool
    listed: bool


@dataclass(frozen=True, slots=True)
class Opinion:
    """One item per voice, the most telling first, and the totals that the verdict table reads."""

    warnings: list[Voice] = field(default_factory=list)
    vouches: list[Voice] = field(default_factory=list)
    listings: list[Voice] = field(default_factory=list)

    @property
    def support(self) -> float:
        return sum([voice.strength for voice in self.vouches])

    @property
    def against(self) -> float:
        return sum([voice.strength for voice in self.warnings])

    @property
    def firm_warnings(self) -> list[float]:
        return [voice.strength for voice in self.warnings if voice.value <= FIRM]

    @property
    def followed_warning(self) -> bool:
        return bool(self.warnings) and self.warnings[0].followed

    @property
    def followed_fraud(self) -> bool:
        return self.followed_warning and self.warnings[0].value <= FRAUD


def weigh(standing: Standing, entries: Ints, values: Floats) -> list[Voice]:
    """Every one of the given ratings that reaches her, followed fraud warnings first and then by strength."""
    network, fitted = standing.network, standing.network.fitted
    raters = fitted.ratings.by_shop.columns[entries]
    direct, say, listed, sizes = standing.direct[raters], standing.say[raters], fitted.is_list[raters], np.abs(values)
    fading = LASTING + (1 - LASTING) * np.exp2((fitted.ratings.times[entries] - network.now) / HALF_LIFE)
    strengths = say * sizes * np.maximum(fading, listed)
    followed = (direct >= CLOSE) & (listed | (say >= DISCREDITED))
    reached = (direct > 0) | (standing.reach[raters] * sizes >= network.threshold)
    order = np.lexsort((-strengths, values > FRAUD, ~followed))
    order = order[(followed | (reached & (strengths > 0)))[order]]
    columns = (column[order].tolist() for column in (entries, raters, values, strengths, followed, listed))
    return list(map(Voice._make, zip(*columns, strict=True)))


def hear(standing: Standing, entries: Ints, values: Floats) -> Opinion:
    """The opinion in the given ratings of one shop, with each voice counted once."""
    opinion = Opinion()
    if not len(entries):
        return opinion
    voices, heard = standing.network.fitted.voices, set()
    for voice in weigh(standing, entries, values):
        side = opinion.warnings if voice.value < 0 else opinion.listings if voice.listed else opinion.vouches
        key = (voices[voice.recommender], id(side))
        if key not in heard:
            heard.add(key)
            side.append(voice)
    return opinion
