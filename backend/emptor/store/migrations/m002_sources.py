"""Creates the table of sources, and the tables of the user's own feed."""

from sqlite_utils import Database


def migrate(db: Database) -> None:
    db.create_table(
        "sources",
        {
            "id": str,
            "name": str,
            "address": str,
            "kind": str,
            "upload": str,
            "enabled": bool,
            "followed": bool,
            "weight": float,
            "catalogue": str,
            "discovered": bool,
            "local": bool,
            "scale": str,
            "dates": str,
            "key": str,
            "version": int,
            "status": str,
        },
        pk="id",
        not_null=["id", "name", "address", "kind", "enabled", "followed", "discovered", "local", "version", "status"],
    )
    publisher = {"private_key": bytes, "name": str, "version": int}
    db.create_table("publisher", publisher, not_null=list(publisher))
    db.create_table(
        "published_shops", {"shop": str, "stance": str, "note": str}, pk="shop", not_null=["stance", "note"]
    )
    db.create_table("published_endorsements", {"key": str, "strength": int}, pk="key", not_null=["strength"])
