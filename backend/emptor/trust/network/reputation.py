"""What the public record says about each recommender and about shops in general, whoever is asking."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from emptor.trust.arrays import Flags, Floats, Ints, Rows
from emptor.trust.records import DAY

HALF_LIFE = 730 * DAY
"""The half-life of a rater's report. A list's entry does not fade."""

PRIORS, WARY = (0.125, 0.25), 1.25
"""A shop without reports gets WARY times the usual share of bad ones, within these bounds. See scripts/fit_prior.py."""

PRIOR_WEIGHT = 4.0
"""Every shop starts as if it had this many reports at the prior."""

PROBATION, SETTLED = 120 * DAY, 0.5
"""A rater's tenure is 1 − 2^−(time since the first rating / PROBATION)³. Until it is SETTLED, the account is new."""

_FIRST_RATINGS = 50
"""The usual share of bad reports starts as if this many ratings had the highest prior, so a few cannot swing it."""


@dataclass(frozen=True)
class Reputation:
    tenure: Floats
    """For each recommender, from 0 for a new account to 1 for an old one."""
    plain: Floats
    """For each recommender, the weight of their word to a user who knows nobody. It is 0 for a list."""
    prior: Floats
    """One number: the share of bad reports that is assumed of a shop that has none yet."""

    @classmethod
    def of(cls, by_shop: Rows, ages: Floats, seniority: Floats, is_list: Flags, voices: Ints) -> Self:
        """`ages` has the age of each rating, and `seniority` the time since each recommender's first."""
        tenure = 1 - np.exp2(-(np.minimum(seniority / PROBATION, 10) ** 3))
        plain = tenure * ~is_list / np.bincount(voices)[voices]
        by_raters = ~is_list[by_shop.columns]
        weights = plain[by_shop.columns[by_raters]] * np.exp2(-ages[by_raters] / HALF_LIFE)
        bad = weights[by_shop.values[by_raters] < 0].sum()
        usual = (WARY * bad + _FIRST_RATINGS * PRIORS[1]) / (weights.sum() + _FIRST_RATINGS)
        return cls(tenure, plain, np.clip([usual], *PRIORS))
