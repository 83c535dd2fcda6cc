"""The user's own signed feed. It holds the shops that they pick, and nothing else from the ledger."""

import json
import secrets
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from emptor import textfiles
from emptor.errors import InvalidInputError
from emptor.feeds import addresses, limits
from emptor.feeds.entries import CAUTION, FRAUD, tidy
from emptor.feeds.formats import signed
from emptor.shops.identity import display_name, require_shop
from emptor.store import faults, publication, purchases, shop_records, sources
from emptor.store.files import replacing
from emptor.store.home import Home
from emptor.store.publication import Draft, Pick, Signer, Stance
from emptor.store.sources import Source
from emptor.trust import FOLLOWED
from emptor.trust.paper.private import Experience, private_trust
from emptor.trust.records import Outcome, is_between

ENDORSEMENT = round(100 * FOLLOWED)
"""The strength of an endorsement, unless the user gives another."""

# The strength is the same for every shop, so that it cannot betray how often the user bought there.
_STRENGTHS: dict[Stance, int] = {"recommend": 75, "caution": round(-100 * CAUTION), "warn": round(-100 * FRAUD)}
_KEY_BYTES = 32
_READABLE_BY_ALL = 0o644


@dataclass(frozen=True)
class Preview:
    """Exactly what would be signed, and how it differs from the last published version."""

    draft: Draft
    content: signed.Content
    withdrawn: list[str]
    """The shops and feeds that were in the last version and are not in this one."""
    left_out: list[str]
    """A sentence for each pick that no longer holds."""


def current(home: Home) -> Draft:
    """Return the picks of the last published version, to be changed and passed to `preview` and `publish`."""
    return publication.draft(home)


def fingerprint(home: Home) -> str | None:
    """Return the fingerprint of the user's signing key, or None until they first publish."""
    signer = publication.signer(home)
    return signed.fingerprint(signed.public_key_of(signer.private_key)) if signer else None


def candidates(home: Home) -> dict[str, Stance]:
    """Return the shops that the user has tried, each with the stance that the outcomes suggest, the best first."""
    tried = sorted(_experiences(home).items(), key=lambda item: (not item[1].served_well, -item[1].trust, item[0]))
    return {shop: "recommend" if one.served_well else "caution" if one.trust else "warn" for shop, one in tried}


def endorsable(home: Home) -> list[Source]:
    """Return the signed feeds of which the user has a copy."""
    own = fingerprint(home)
    return [source for source in sources.every(home) if source.key and source.key != own and source.version]


def preview(home: Home, draft: Draft) -> Preview:
    name = tidy(draft.name, limits.NAME_LENGTH)
    if not name:
        raise InvalidInputError("name: give the name under which your friends will see the feed.")
    shops, left_out = _shops(home, draft)
    feeds = {source.key: source for source in endorsable(home)}
    if not all(isinstance(strength, int) and is_between(strength, 1, 100) for strength in draft.endorsements.values()):
        raise InvalidInputError("endorsements: a strength is a whole number from 1 to 100.")
    endorsements = {key: strength for key, strength in sorted(draft.endorsements.items()) if key in feeds}
    left_out += [
        f"The feed {key[:9]} is not endorsed, because you do not have it."
        for key in draft.endorsements
        if key not in feeds
    ]
    if len(shops) > limits.FEED_SHOPS or len(endorsements) > limits.FEED_ENDORSEMENTS:
        raise InvalidInputError(
            f"A feed holds up to {limits.FEED_SHOPS:,} shops and {limits.FEED_ENDORSEMENTS} endorsements. Pick fewer."
        )
    statements = {shop: signed.Statement(shop=shop, strength=_STRENGTHS[s], note=n) for shop, (s, n) in shops.items()}
    content = signed.Content(
        name=name,
        recommendations=[statements[shop] for shop in shops if shops[shop].stance == "recommend"],
        warnings=[statements[shop] for shop in shops if shops[shop].stance != "recommend"],
        endorsements=[_endorsed(feeds[key], key, strength) for key, strength in endorsements.items()],
    )
    last = current(home)
    withdrawn = [display_name(shop) for shop in last.shops if shop not in shops]
    withdrawn += [feeds[key].name for key in last.endorsements if key in feeds and key not in endorsements]
    return Preview(Draft(name, shops, endorsements), content, withdrawn, left_out)


def publish(home: Home, draft: Draft, *, now: float) -> bytes:
    """Sign a new version, and remember its picks for the next one."""
    return _publish(home, draft, now, lambda data: None)


def publish_to(home: Home, draft: Draft, path: Path, *, now: float) -> None:
    """Sign a new version into a file. If the file cannot be written, nothing is remembered."""
    check_destination(path)

    def write(data: bytes) -> None:
        try:
            with replacing(path.resolve()) as fresh:
                fresh.write_bytes(data)
                fresh.chmod(_READABLE_BY_ALL)
        except OSError as error:
            raise InvalidInputError(f"{path} cannot be written: {error.strerror}.") from None

    _publish(home, draft, now, write)


def remember(home: Home, draft: Draft) -> None:
    """Keep picks for the next version, without signing anything."""
    publication.put(home, _signer(home), draft)


def check_destination(path: Path) -> None:
    """Refuse to overwrite any file but a feed."""
    if not path.absolute().parent.is_dir():
        raise InvalidInputError(f"There is no folder {path.parent}.")
    if path.exists() and not (path.is_file() and (not path.stat().st_size or _is_feed(path))):
        raise InvalidInputError(f"{path} exists and is not a feed. Give another file name.")


def _signer(home: Home) -> Signer:
    return publication.signer(home) or Signer(secrets.token_bytes(_KEY_BYTES), 0)


def _is_feed(path: Path) -> bool:
    with suppress(OSError, ValueError, KeyError, TypeError, RecursionError):
        if path.stat().st_size <= limits.FEED_BYTES:
            return bool(json.loads(textfiles.decode(path.read_bytes()))["format"] == signed.FORMAT)
    return False


def _publish(home: Home, draft: Draft, now: float, deliver: Callable[[bytes], None]) -> bytes:
    with faults.explained(home.path), home.transaction():
        shown = preview(home, draft)
        last = _signer(home)
        # A plain counter would run backwards after a restore, and the feed's readers would refuse it.
        signer = Signer(last.private_key, max(last.version + 1, int(now)))
        data = signed.write(shown.content, signer.private_key, version=signer.version, published=int(now))
        publication.put(home, signer, shown.draft)
        deliver(data)
    return data


def _shops(home: Home, draft: Draft) -> tuple[dict[str, Pick], list[str]]:
    """Return the statements in alphabetical order, which says nothing about when the user bought."""
    experiences, merges = _experiences(home), dict(shop_records.merges.every(home))
    shops, left_out = {}, []
    for address, (stance, note) in draft.shops.items():
        shop = require_shop(address, "shop")
        if stance not in _STRENGTHS:
            raise InvalidInputError(f"{shop}: the stance must be one of {', '.join(_STRENGTHS)}.")
        experience = experiences.get(merges.get(shop, shop))
        if stance == "recommend" and experience and not experience.trust:
            left_out.append(f"{display_name(shop)} is not recommended, because your last purchase there went badly.")
        else:
            shops[shop] = Pick(stance, tidy(note))
    return dict(sorted(shops.items())), left_out


def _endorsed(source: Source, key: str, strength: int) -> signed.Endorsed:
    """Return the address to publish. A local path is of no use to others, and a password must not be shared."""
    address = addresses.shown(source.address) if addresses.is_web(source.address) else ""
    return signed.Endorsed(fingerprint=key, strength=strength, name=source.name, address=address)


def _experiences(home: Home) -> dict[str, Experience]:
    merges = dict(shop_records.merges.every(home))
    return private_trust(Outcome(merges.get(s, s), outcome == "good", at) for s, outcome, at in purchases.counted(home))
