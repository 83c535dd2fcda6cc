"""Creates the tables of purchases, of the user's records about shops, of settings and of credentials."""

from sqlite_utils import Database


def migrate(db: Database) -> None:
    purchases = db.create_table(
        "purchases",
        {
            "id": str,
            "shop": str,
            "at": float,
            "amount": str,
            "currency": str,
            "outcome": str,
            "note": str,
            "origin": str,
            "advised": str,
            "reference": str,
            "remind_at": float,
        },
        pk="id",
        not_null=["id", "shop", "at", "outcome", "note", "origin"],
    )
    for columns in (["at"], ["shop", "at"], ["outcome", "shop", "at"]):
        purchases.create_index(columns)
    db.create_table("merges", {"alias": str, "shop": str}, pk="alias", not_null=["shop"])
    db.create_table("dismissals", {"recommender": str, "shop": str}, pk=("recommender", "shop"))
    db.create_table("shop_notes", {"shop": str, "note": str}, pk="shop", not_null=["note"])
    db.create_table("seen_warnings", {"shop": str, "evidence": str}, pk="shop", not_null=["evidence"])
    db.create_table("settings", {"name": str, "value": str}, pk="name", not_null=["value"])
    db.create_table(
        "credentials",
        {"digest": str, "kind": str, "name": str, "created_at": float, "expires_at": float},
        pk="digest",
        not_null=["kind", "name", "created_at"],
    )
