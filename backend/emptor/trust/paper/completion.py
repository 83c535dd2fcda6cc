"""Path completion (§2.3) and endorsement completion (§2.4), within a fixed budget of work."""

from dataclasses import dataclass

import numpy as np

from emptor.trust.arrays import Floats, Ints, Rows, spans
from emptor.trust.paper.scales import in_parallel

THRESHOLD = 0.15
"""η. With the default ε, two middling endorsements (0.5) still make a chain, and three do not."""

PENALTY = 0.7
"""ε. A friend's friend (0.9 twice) is heard at 0.57."""

LONGEST_CHAIN = 6
"""Endorsements in a chain. It matters only when ε and the endorsements are all close to 1."""

NETWORK_BUDGET = 60_000
"""Chains of each length, and inherited ratings, in the completion of a whole network."""

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Chains:
    """A row of `members` is a chain from its source on, padded with −1; `ends` holds the last member of each."""

    members: Ints
    ends: Ints
    strengths: Floats


def _fair_shares(wanted: Ints, budget: int) -> Ints:
    """Cut the largest demands down to one level, at least 1, so that a clique cannot starve the other chains."""
    if wanted.sum() <= budget:
        return wanted
    ascending = np.sort(wanted)
    granted = np.cumsum(ascending) - ascending
    levels = (budget - granted) // np.arange(len(wanted), 0, -1)
    shares: Ints = np.minimum(wanted, max(1, levels[np.argmax(levels < ascending)]))
    return shares


def _continuations(links: Rows, ends: Ints, strengths: Floats, threshold: float, budget: int) -> tuple[Ints, Ints]:
    """The links out of each end that keep its strength at the threshold or above. Rows are sorted strongest first."""
    needed = np.minimum(threshold / np.maximum(strengths, _ROUNDING), 1.5)
    starts = links.starts[ends]
    wanted = links.search_keys.searchsorted(2.0 * ends + 1 - needed + _ROUNDING, side="right") - starts
    return spans(starts, _fair_shares(wanted, budget))


def grow_chains(
    endorsements: Rows, sources: Ints, ends: Ints, strengths: Floats, *, threshold: float, penalty: float, budget: int
) -> Chains:
    """The given first links, and every longer chain with ε^(n−1)·∏δ ≥ η in which nobody stands twice."""
    members = np.full((len(ends), LONGEST_CHAIN + 1), -1, dtype=np.int32)
    members[:, 0], members[:, 1] = sources, ends
    levels = [(members, ends, strengths)]
    for length in range(2, LONGEST_CHAIN + 1):
        if not len(ends) or not penalty:
            break
        parents, links = _continuations(endorsements, ends, strengths * penalty, threshold, budget)
        members, ends = members[parents], endorsements.columns[links]
        strengths = strengths[parents] * penalty * endorsements.values[links]
        simple = (members[:, :length] != ends[:, None]).all(axis=1)
        members, ends, strengths = members[simple], ends[simple], strengths[simple]
        members[:, length] = ends
        levels.append((members, ends, strengths))
    return Chains(*(np.concatenate(parts) for parts in zip(*levels, strict=True)))


def path_completion(endorsements: Rows, threshold: float, penalty: float) -> Chains:
    """E#: every chain that reaches the threshold, from every recommender."""
    strong = endorsements.values >= threshold
    first = endorsements.row_numbers()[strong], endorsements.columns[strong], endorsements.values[strong]
    return grow_chains(endorsements, *first, threshold=threshold, penalty=penalty, budget=NETWORK_BUDGET)


def complete(by_shop: Rows, endorsements: Rows, threshold: float, penalty: float) -> tuple[Ints, Ints, Floats]:
    """Return A# as (recommenders, shops, β): each one's own vouches, and those at the end of chains with δ·β ≥ η."""
    positive, chains = by_shop.values > 0, path_completion(endorsements, threshold, penalty)
    vouches = Rows.strongest_first(
        by_shop.columns[positive], by_shop.row_numbers()[positive], by_shop.values[positive], len(endorsements)
    )
    parents, links = _continuations(vouches, chains.ends, chains.strengths, threshold, NETWORK_BUDGET)
    recommenders = np.concatenate((vouches.row_numbers(), chains.members[parents, 0]), dtype=np.int64)
    shops = np.concatenate((vouches.columns, vouches.columns[links]))
    values = np.concatenate((vouches.values, chains.strengths[parents] * vouches.values[links]))
    pairs, values = in_parallel(recommenders << 32 | shops, values)
    return (pairs >> 32).astype(np.int32), (pairs & 0xFFFFFFFF).astype(np.int32), values
