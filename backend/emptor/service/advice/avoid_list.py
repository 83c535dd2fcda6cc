"""The hashes of all hosts that get `avoid`. The extension keeps a copy, and warns from it while the service is away."""

import hashlib
from typing import NamedTuple

import numpy as np

from emptor.service.advice.gather import reported
from emptor.service.advice.snapshot import Snapshot
from emptor.service.advice.warned_hosts import HASH_BYTES, hash_of
from emptor.shops.identity import parse_address, shop_of
from emptor.store import shop_records
from emptor.trust.arrays import fingerprints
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
    is_own = np.isin(warned.shops, fingerprints(own_shops))

    others = np.flatnonzero(~is_own)
    _, first_members, group_of = np.unique(warned.groups[others], return_index=True, return_inverse=True)
    examples = [warned.names[number] for number in others[first_members].tolist()]
    is_group_avoided = np.array([_is_avoided(name, snapshot) for name in examples], bool)
    of_groups = warned.hashes[others[is_group_avoided[group_of]]]

    own_names = {*own_shops, *(warned.names[number] for number in np.flatnonzero(is_own).tolist())}
    of_own = np.array([hash_of(name) for name in own_names if _is_avoided(name, snapshot)], np.uint64)

    hashes = np.sort(np.concatenate([of_groups, of_own])).astype(">u8")
    packed = hashes.view(np.uint8).reshape(-1, 8)[:, -HASH_BYTES:].tobytes()  # Each without its leading zeros.
    return AvoidList(hashlib.sha256(packed).hexdigest()[:16], packed)


def _is_avoided(name: str, snapshot: Snapshot) -> bool:
    """Only purchases and reports can give `avoid`, so the slower providers of doubts are not asked."""
    address = parse_address(name)
    return address is not None and not address.only_forwards and decide(reported(address, snapshot)).verdict == "avoid"
