"""Which recommenders are one voice: those declared to be, and near-copies of each other.

On each shop only the strongest member of a voice counts. A copy therefore adds nothing, and cannot dilute the original.
"""

from collections.abc import Sequence

import numpy as np

from emptor.trust.arrays import Flags, Floats, Ints, Rows
from emptor.trust.records import Recommender

NEAR_COPY = 0.8
"""The cosine between two raters' rows from which they are one voice. Only ratings of the very same value match."""

BORROWED = 0.5
"""The share of a list's entries that another list must hold for the two to be one voice."""

SHORTEST_COPY = 12
"""Raters with fewer ratings are never copies, since the members of a club may well agree on the same few shops."""

MOST_COMPARED = 2_000
"""Only the longest rows are compared, pair by pair, so that the work stays bounded."""


def find_voices(by_shop: Rows, recommenders: Sequence[Recommender]) -> Ints:
    """Return, for each recommender, the number of the one that leads its voice."""
    size = len(recommenders)
    leaders: dict[str, int] = {}
    voices = np.array(
        [leaders.setdefault(one.voice, n) if one.voice else n for n, one in enumerate(recommenders)], dtype=np.int32
    )
    is_list = np.array([one.role != "rater" for one in recommenders], dtype=bool)
    undeclared = np.array([not one.voice for one in recommenders], dtype=bool)
    lengths = np.bincount(by_shop.columns, minlength=size)
    rows = np.flatnonzero(undeclared & (lengths >= np.where(is_list, 1, SHORTEST_COPY)))
    rows = rows[np.argsort(-lengths[rows], kind="stable")[:MOST_COMPARED]]
    agreed = _agreements(by_shop, rows, is_list)

    # Each joins a leader that it resembles itself. Resemblance is not passed on, or a row of made-up go-betweens
    # could weld two independent recommenders together.
    free = np.ones(len(rows), dtype=bool)
    for place, leader in enumerate(rows):
        if free[place]:
            similar = agreed[place] >= NEAR_COPY * np.sqrt(float(lengths[leader]) * lengths[rows])
            borrowed = is_list[leader] & is_list[rows] & (agreed[place] >= BORROWED * lengths[rows])
            copies = free & (similar | borrowed)
            voices[rows[copies]] = leader
            free &= ~copies
    return voices


def _agreements(by_shop: Rows, rows: Ints, is_list: Flags) -> Floats:
    """Count, for each pair of the rows, the shops of which they say the same.

    Two lists say the same if both warn or both vouch. Honest raters often do, so theirs must be the same rating.
    """
    from scipy import sparse

    is_compared = np.isin(by_shop.columns, rows)
    raters, shops, values = (
        by_shop.columns[is_compared],
        by_shop.row_numbers()[is_compared],
        by_shop.values[is_compared],
    )
    grades, grade_numbers = np.unique(np.where(is_list[raters], np.sign(values), values), return_inverse=True)
    said, columns = np.unique(shops.astype(np.int64) * len(grades) + grade_numbers, return_inverse=True)
    matrix = sparse.csr_array((np.ones(len(raters), np.float32), (raters, columns)), shape=(len(is_list), len(said)))
    agreed: Floats = (matrix[rows] @ matrix[rows].T).toarray()
    return agreed
