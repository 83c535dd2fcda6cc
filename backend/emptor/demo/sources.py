"""Whom the sample shopper listens to: friends' signed feeds, lists and a club's ratings, loaded as any would be.

They speak only of shops under .example, so that no real shop is praised or accused by an invented voice.
"""

import random
import secrets
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path

from emptor.demo import storefronts
from emptor.feeds.formats import signed
from emptor.service import sources
from emptor.service.advice.coverage import Coverage
from emptor.service.ledger.reminders import DAY
from emptor.store.home import Home


def _shops(labels: str) -> list[str]:
    return [f"{label}.example" for label in labels.split()]


@dataclass(frozen=True)
class _Friend:
    name: str
    recommends: list[str]
    warns: dict[str, str] = field(default_factory=dict)
    endorses: "_Friend | None" = None
    private_key: bytes = field(default_factory=lambda: secrets.token_bytes(32))


_BOOKBINDER = _Friend("Sample bookbinder", [storefronts.RECOMMENDED.shop, *_shops("inkwell-books marbled-paper")])
_FRIENDS = (
    _Friend(
        "Sample knitter",
        [storefronts.TRUSTED.shop, *_shops("bobbin-and-bolt inkwell-books second-chapter heddle-looms")],
        endorses=_BOOKBINDER,
    ),
    _Friend(
        "Sample hiker",
        _shops("ridgeline-gear summit-socks trailhead-maps"),
        {storefronts.FAKE.shop: "Paid, and nothing came."},
    ),
    # This friend vouches for the shops that cheated the user, which shows how a source loses weight.
    _Friend("Sample bargain hunter", _shops("gadget-drop runway-for-less flash-sneakers")),
)
_FAKE_SHOPS = [storefronts.FAKE.shop, *_shops("designer-clearout cheap-consoles firewood-direct")]
# The user has bought at the first, so the overview has a warning to show.
_DROPSHIPPERS = _shops("copper-kitchen trendy-finds")
# The club has members near the user, and more overseas. Each group buys at its own shops, so they are communities.
_NEARBY = [
    storefronts.TRUSTED.shop,
    *_shops("bobbin-and-bolt needlecase heddle-looms button-box dye-pot inkwell-books second-chapter marbled-paper"),
    *_shops("poetry-corner ridgeline-gear spoke-and-chain summit-socks trailhead-maps"),
]
_OVERSEAS = _shops(
    "atlas-and-globe canoe-loft prairie-quilts bayside-books redwood-outfitters lakeshore-wool mesa-maps"
    " harbor-paper bluebird-buttons canyon-cycles maple-looms tidewater-tents pioneer-prints summit-supply"
)
_MEMBERS_NEARBY, _MEMBERS_OVERSEAS = 20, 60
# Each curated list's name and topic, how many days ago it was changed, and its shops.
_CURATED = (
    ("Sample coffee forum", "coffee", 90, "ember-roasters morning-bean hilltop-coffee slow-drip north-pier crema-lab"),
    ("Sample coffee blog", "coffee", 400, "ember-roasters morning-bean slow-drip red-kettle first-crack bean-barn"),
    ("Sample knitting wiki", "craft", 60, "woolworks bobbin-and-bolt needlecase dye-pot spindle-house loom-lane"),
    ("Sample sewing circle", "craft", 300, "woolworks needlecase spindle-house thimble-row button-box linen-loft"),
)


def add(home: Home, folder: Path, *, now: float) -> None:
    """Write the sources into `folder`, and load them from there."""
    folder.mkdir()
    # The demo is offline, so these would be reported as missing from every answer.
    for gap in Coverage(home, {}).gaps(now=now):
        sources.pause(home, gap.source.id)
    for friend in _FRIENDS:
        sources.add(home, _feed(friend, folder, now))
    sources.approve(home, _BOOKBINDER.name, _feed(_BOOKBINDER, folder, now))
    sources.add(home, _file(folder / "fakes.txt", _FAKE_SHOPS), kind="fraud", name="Sample list of fake shops")
    sources.add(home, _file(folder / "resellers.txt", _DROPSHIPPERS), kind="caution", name="Sample dropshipper list")
    sources.add(home, _file(folder / "club.csv", _ratings(now)), kind="ratings", name="Sample club")
    for name, topic, age, labels in _CURATED:
        page = _file(folder / f"{name}.md", [f"# {name}", *(f"- <https://{shop}>" for shop in _shops(labels))])
        day = datetime.fromtimestamp(now - age * DAY, UTC).date().isoformat()
        sources.add(home, page, kind="curated", date=day, topic=topic)


def _feed(friend: _Friend, folder: Path, now: float) -> str:
    content = signed.Content(
        name=friend.name,
        recommendations=[signed.Statement(shop=shop, strength=75) for shop in friend.recommends],
        warnings=[signed.Statement(shop=shop, strength=100, note=note) for shop, note in friend.warns.items()],
        endorsements=[_endorsement(friend.endorses)] if friend.endorses else [],
    )
    path = folder / f"{friend.name.lower().replace(' ', '-')}.json"
    path.write_bytes(signed.write(content, friend.private_key, version=1, published=int(now - 3 * DAY)))
    return str(path)


def _endorsement(friend: _Friend) -> signed.Endorsed:
    fingerprint = signed.fingerprint(signed.public_key_of(friend.private_key))
    return signed.Endorsed(fingerprint=fingerprint, strength=90, name=friend.name, address="")


def _ratings(now: float) -> list[str]:
    chance = random.Random(1)
    rows = ["recommender,shop,stars,date"]
    for member in range(1, _MEMBERS_NEARBY + _MEMBERS_OVERSEAS + 1):
        nearby = member <= _MEMBERS_NEARBY
        stars = {shop: chance.choice((4, 5, 5)) for shop in chance.sample(_NEARBY if nearby else _OVERSEAS, 5)}
        if member % 2:
            stars[storefronts.TWO_FACED.shop] = 1 if nearby != (member in (1, _MEMBERS_NEARBY + 1)) else 5
        for shop, given in stars.items():
            day = datetime.fromtimestamp(now - chance.randint(20, 500) * DAY, UTC).date()
            rows.append(f"Member {member},{shop},{given},{day}")
    return rows


def _file(path: Path, lines: list[str]) -> str:
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return str(path)
