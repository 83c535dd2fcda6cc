"""Trust in recommenders σ (§3.1): the user's endorsements, corrected by how the ratings matched their purchases."""

import numpy as np

from emptor.trust.arrays import Flags, Floats, Ints, sums

INERTIA = 6.0
"""λ, the pull back to where σ started, in shops' worth of evidence. One wrong vouch costs a friend a third or more."""

LIST_INERTIA = 30.0
"""The same for a list or a directory, where one wrong entry says little about the thousands of others."""

CHEATED_WEIGHT = 2.0
"""How much a shop that cheated the user counts in the fit. A shop that served well counts β(τ), from ½ up to 1."""


def recommender_trust(start: Floats, is_list: Flags, raters: Ints, ratings: Floats, experience: Floats) -> Floats:
    """For each recommender u, the σ in [0, 1] that minimises Σ_i |t_i|·(σ·A_ui − sign t_i)² + λ(σ − start_u)².

    There is one item of `raters`, `ratings` (A_ui) and `experience` (t_i) for each rating of the user's shops.
    Each row is fitted to τ by itself. In a joint fit a liar could hide behind the others who rated the same shop, and
    honest recommenders would lose weight merely for agreeing.
    """
    inertia = np.where(is_list, LIST_INERTIA, INERTIA)
    # Lists speak with certainty or not at all: the size of an entry is its category, not a degree of belief.
    ratings = np.where(is_list[raters], np.sign(ratings), ratings)
    agreement = sums(raters, ratings * experience, len(start))
    exposure = sums(raters, ratings**2 * np.abs(experience), len(start))
    fitted: Floats = np.clip((inertia * start + agreement) / (inertia + exposure), 0, 1)
    return fitted
