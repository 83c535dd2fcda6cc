"""Where each recommender stands with the user: the chains that reach them, σ, and the weight of their word."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from emptor.errors import InvalidInputError
from emptor.trust.arrays import Flags, Floats, Ints
from emptor.trust.network.fitted import Network
from emptor.trust.network.reputation import SETTLED
from emptor.trust.paper.completion import Chains, grow_chains
from emptor.trust.paper.private import Experience
from emptor.trust.paper.recommender_trust import CHEATED_WEIGHT, recommender_trust
from emptor.trust.paper.scales import in_parallel, to_additive, to_bounded
from emptor.trust.records import FOLLOWED, LISTENED, Recommender, is_between

CHAIN_BUDGET = 5_000
"""The most chains of each length that are grown. It keeps a clique among the user's friends to a few milliseconds."""

EARNED = 2.0
"""Agreeing with the user can raise a recommender's say to this many times what the endorsements give."""

CLOSE, DISCREDITED = 0.5, 0.25
"""The user follows a source that they endorse this strongly, unless it is in a table or its say has sunk this low."""

CHOSEN, KEPT = 1.5, 0.75
"""The word of anybody but a stranger counts this many times, and fades only to this share."""

HEAVIEST_WARNING = 1.9
"""The most that one warning can weigh. It is set so that a single source cannot cause `avoid` unless it is followed."""

HEARSAY = 60.0
"""All whom the user knows only through chains weigh at most this much together, some 25 friends of friends."""


@dataclass(frozen=True)
class TriedShops:
    """The shops that the user has tried and somebody has rated: their numbers, and the experience from −2 to 1."""

    shops: Ints
    experience: Floats

    @classmethod
    def of(cls, network: Network, experiences: Mapping[str, Experience]) -> Self:
        shops = network.fitted.ratings.find(experiences)
        trust = np.array([one.trust if one.served_well else 0 for one in experiences.values()])
        rated = np.argsort(shops)[np.count_nonzero(shops < 0) :]
        return cls(shops[rated], np.where(trust > 0, to_bounded(trust), -CHEATED_WEIGHT)[rated])


class Standing:
    """One user's relation to every recommender, as arrays with an item for each.

    `direct` is the user's own endorsement of each. Recommenders that are flagged in `absent` pass on no trust.
    """

    def __init__(
        self, network: Network, direct: Floats, experiences: Mapping[str, Experience], absent: Flags | None = None
    ) -> None:
        fitted = network.fitted
        self.network, self.direct, self.experiences = network, direct, experiences
        self.tried = TriedShops.of(network, experiences)
        self._chains = _chains_from_user(network, direct, absent)
        self.reach = _reach(self._chains, direct, network.penalty)
        """The user's endorsement, with what the chains add to it."""

        shops, entries = fitted.ratings.by_shop.entries(self.tried.shops)
        raters, values = fitted.ratings.by_shop.columns[entries], fitted.ratings.by_shop.values[entries]
        self.trust = recommender_trust(self.reach, fitted.is_list, raters, values, self.tried.experience[shops])
        """σ: `reach`, moved by how well the recommender's ratings agree with the user's purchases."""
        self.say = np.minimum(self.trust, EARNED * self.reach)
        """σ as far as it counts. Somebody unendorsed has no say, however well they imitate the user."""
        self.peer_group = fitted.peer_groups.group_of_user(shops, raters)

        self.is_stranger = (direct > 0) & (direct <= LISTENED) & ~fitted.is_list
        self.follows = (direct >= CLOSE) & ~fitted.in_table & (fitted.is_list | (self.say >= DISCREDITED))
        self.is_new_account = self.is_stranger & (fitted.reputation.tenure < SETTLED)
        self.kept = np.where(fitted.is_list, 1, KEPT * ~self.is_stranger)
        """The share of a report's weight that never fades."""
        self.weight = self._weights()
        """The weight of a fresh report: `say` on the additive scale, in units of one settled stranger."""

    @classmethod
    def of(cls, network: Network, endorsed: Mapping[str, float] | None, experiences: Mapping[str, Experience]) -> Self:
        """Without `endorsed`, the user follows every list and listens to all raters alike."""
        if endorsed is None:
            return cls(network, np.where(network.fitted.is_list, FOLLOWED, LISTENED), experiences)
        direct = np.zeros(len(network.numbers))
        for name, value in endorsed.items():
            if not is_between(value, 0, 1):
                raise InvalidInputError(f"The endorsement of {name!r} must be a number from 0 to 1, not {value!r}.")
            if name in network.numbers:
                direct[network.numbers[name]] = value
        return cls(network, direct, experiences)

    def without(self, names: Collection[str]) -> "Standing":
        """Return the standing as it would be if these recommenders, and the chains through them, were gone."""
        absent = self.network.flags(names)
        return Standing(self.network, np.where(absent, 0, self.direct), self.experiences, absent)

    def endorsement_of(self, name: str) -> float:
        """Return how strongly the user endorses a recommender directly."""
        return float(self.direct[self.network.numbers[name]])

    def go_betweens(self, recommender: int) -> tuple[Recommender, ...]:
        """List the members of the strongest chain to a recommender. There are none if the user endorses them."""
        if (chain := self._strongest_chains.get(recommender)) is None:
            return ()
        members = self._chains.members[chain].tolist()
        return tuple(self.network.recommender(member) for member in members if member not in (-1, recommender))

    @cached_property
    def _strongest_chains(self) -> dict[int, int]:
        """For each recommender whom the user knows only through others, the number of the strongest chain."""
        ends, strongest_first = self._chains.ends, np.argsort(-self._chains.strengths, kind="stable")
        indirect = strongest_first[self.direct[ends[strongest_first]] == 0]
        reached, first = np.unique(ends[indirect], return_index=True)
        return dict(zip(reached.tolist(), indirect[first].tolist(), strict=True))

    def _weights(self) -> Floats:
        in_strangers = to_additive(np.minimum(self.say, FOLLOWED)) / to_additive(LISTENED)
        fitted = self.network.fitted
        as_stranger = np.minimum(in_strangers, 1) * fitted.reputation.tenure
        weight = np.where(self.is_stranger, as_stranger, CHOSEN * in_strangers)
        # However closely the user listens to a table, a member's praise weighs no more than a member's warning can.
        most_in_table = np.interp(self.direct, (LISTENED, 1), (1, HEAVIEST_WARNING))
        weight = np.where(fitted.in_table, np.minimum(weight, most_in_table), weight)
        is_hearsay = self.direct == 0
        weight[is_hearsay] *= HEARSAY / max(float(weight[is_hearsay].sum()), HEARSAY)
        return weight


def _chains_from_user(network: Network, direct: Floats, absent: Flags | None) -> Chains:
    first = np.flatnonzero(direct)
    chains = grow_chains(
        network.fitted.endorsements,
        np.full(len(first), -1),
        first,
        direct[first],
        threshold=network.threshold,
        penalty=network.penalty,
        budget=CHAIN_BUDGET,
    )
    if absent is None:
        return chains
    intact = ~np.isin(chains.members, np.flatnonzero(absent)).any(axis=1)
    return Chains(chains.members[intact], chains.ends[intact], chains.strengths[intact])


def _reach(chains: Chains, direct: Floats, penalty: float) -> Floats:
    """Add up parallel chains, but let all those through one friend give no more than one perfect chain would.

    Otherwise a friend could multiply their own standing by endorsing made-up recommenders who all endorse the same one.
    """
    size = max(len(direct), 1)
    pairs, strengths = in_parallel(chains.members[:, 1].astype(np.int64) * size + chains.ends, chains.strengths)
    friends, ends = np.divmod(pairs, size)
    perfect = direct[friends] * np.where(friends == ends, 1, penalty)
    reached, strengths = in_parallel(ends, np.minimum(strengths, perfect))
    reach = np.zeros(len(direct))
    reach[reached] = strengths
    return reach
