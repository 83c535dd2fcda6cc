"""The user's own feed: its signing key, and what it held when it was last published."""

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
    """Return the signing key and the feed's version, or None if the user has never published."""
    rows = list(home.db.table("publisher").rows)
    return Signer(rows[0]["private_key"], rows[0]["version"]) if rows else None


def draft(home: Home) -> Draft:
    """Return what the feed held when it was last published. It is empty if the user has never published."""
    publishers = list(home.db.table("publisher").rows)
    shops = home.db.table("published_shops").rows_where(order_by="shop")
    endorsements = home.db.table("published_endorsements").rows_where(order_by="key")
    return Draft(
        name=publishers[0]["name"] if publishers else "",
        shops={row["shop"]: Pick(row["stance"], row["note"]) for row in shops},
        endorsements={row["key"]: row["strength"] for row in endorsements},
    )


def put(home: Home, signed_by: Signer, published: Draft) -> None:
    """Replace the stored signer and the feed's content."""
    with home.transaction() as db:
        for table in ("publisher", "published_shops", "published_endorsements"):
            db.table(table).delete_where()
        db.table("publisher").insert({"name": published.name, **signed_by._asdict()})
        db.table("published_shops").insert_all(
            {"shop": shop, **pick._asdict()} for shop, pick in published.shops.items()
        )
        db.table("published_endorsements").insert_all(
            {"key": key, "strength": strength} for key, strength in published.endorsements.items()
        )
