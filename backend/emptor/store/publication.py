"""Her own feed: the signing key, and what she last put in it."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from emptor.store.home import Home

Stance = Literal["recommend", "caution", "warn"]


class Pick(NamedTuple):
    stance: Stance
    note: str = ""


@dataclass
class Draft:
    name: str = ""
    shops: dict[str, Pick] = field(default_factory=dict)
    endorsements: dict[str, int] = field(default_factory=dict)
    """The strength, from 1 to 100, by the fingerprint of the endorsed feed."""


class Signer(NamedTuple):
    private_key: bytes
    version: int


def signer(home: Home) -> Signer | None:
    """None until she first publishes."""
    rows = home.db.execute("SELECT private_key, version FROM publisher").fetchall()
    return Signer(*rows[0]) if rows else None


def draft(home: Home) -> Draft:
    shops = home.db.execute("SELECT shop, stance, note FROM published_shops ORDER BY shop").fetchall()
    return Draft(
        "".join(name for (name,) in home.db.execute("SELECT name FROM publisher").fetchall()),
        {shop: Pick(stance, note) for shop, stance, note in shops},
        dict(home.db.execute("SELECT key, strength FROM published_endorsements ORDER BY key").fetchall()),
    )


def put(home: Home, signed_by: Signer, published: Draft) -> None:
    tables: dict[str, list[tuple[object, ...]]] = {
        "publisher (private_key, version, name) VALUES (?, ?, ?)": [(*signed_by, published.name)],
        "published_shops (shop, stance, note) VALUES (?, ?, ?)": [(s, *pick) for s, pick in published.shops.items()],
        "published_endorsements (key, strength) VALUES (?, ?)": list(published.endorsements.items()),
    }
    with home.transaction() as db:
        for target, rows in tables.items():
            db.execute(f"DELETE FROM {target.split()[0]}")
            db.conn.executemany(f"INSERT INTO {target}", rows)
