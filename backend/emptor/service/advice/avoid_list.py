"""The hashes of all hosts that get `avoid`. The extension keeps a copy, and warns from it while the service is away."""

import hashlib
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from emptor.service.advice.gather import reported
from emptor.service.advice.snapshot import Snapshot
from emptor.service.advice.warned_hosts import HASH_BYTES, hash_of
from emptor.shops.identity import parse_address, shop_of
from emptor.store import shop_records
from emptor.trust.arrays import Ints
from emptor.trust.verdict import decide


class AvoidList(NamedTuple):
    version: str
    hashes: bytes
    """The first bytes of each name's SHA-256, in ascending order."""


def build_avoid_list(snapshot: Snapshot) -> AvoidList:
    """Judge one host of each group, and each host of a shop that the user has bought at, merged or cleared."""
    warned = snapshot.model.warned
    dismissed = (shop_of(name) or name for _, name in shop_records.dismissals.every(snapshot.home))
    own_shops = {*snapshot.advisor.experiences, *snapshot.main_keys, *snapshot.aliases, *dismissed}
    is_own = warned.at_or_under(own_shops)

    is_avoided = np.zeros(len(is_own), bool)
    for rows in _split_by_group(np.flatnonzero(~is_own), warned.groups):
        is_avoided[rows] = _is_first_shop_avoided((warned.names[row] for row in map(int, rows)), snapshot)

    own_names = {*own_shops, *(warned.names[number] for number in np.flatnonzero(is_own).tolist())}
    of_own = np.array([hash_of(name) for name in own_names if _is_first_shop_avoided([name], snapshot)], np.uint64)

    hashes = np.sort(np.concatenate([warned.hashes[is_avoided], of_own])).astype(">u8")
    packed = hashes.view(np.uint8).reshape(-1, 8)[:, -HASH_BYTES:].tobytes()  # Each without its leading zeros.
    return AvoidList(hashlib.sha256(packed).hexdigest()[:16], packed)


def _split_by_group(rows: Ints, groups: Ints) -> list[Ints]:
    rows = rows[np.argsort(groups[rows], kind="stable")]
    return list(np.split(rows, np.flatnonzero(np.diff(groups[rows])) + 1))


def _is_first_shop_avoided(names: Iterable[str], snapshot: Snapshot) -> bool:
    """Judge the first name that can be a shop. Only purchases and reports can give `avoid`, so doubts are left out."""
    for name in names:
        if (address := parse_address(name)) and not address.only_forwards:
            return decide(reported(address, snapshot)).verdict == "avoid"
    return False
