"""What she has said about a shop besides purchases: small tables of two text columns each."""

from dataclasses import dataclass

from emptor.store.home import Home


@dataclass(frozen=True)
class Pairs:
    table: str
    first: str
    second: str

    def every(self, home: Home) -> list[tuple[str, str]]:
        return list(home.db.execute(f"SELECT {self.first}, {self.second} FROM {self.table} ORDER BY 1, 2"))

    def get(self, home: Home, first: str) -> str | None:
        row = home.db.execute(f"SELECT {self.second} FROM {self.table} WHERE {self.first} = ?", [first]).fetchone()
        return str(row[0]) if row else None

    def put(self, home: Home, first: str, second: str) -> None:
        with home.transaction() as db:
            db.execute(f"REPLACE INTO {self.table} ({self.first}, {self.second}) VALUES (?, ?)", [first, second])

    def remove(self, home: Home, first: str, second: str | None = None) -> None:
        with home.transaction() as db:
            where = f"{self.first} = ? AND {self.second} = coalesce(?, {self.second})"
            db.execute(f"DELETE FROM {self.table} WHERE {where}", [first, second])


merges = Pairs("merges", "alias", "shop")
"""Addresses that she has merged into another shop. That shop is never itself an alias."""

dismissals = Pairs("dismissals", "recommender", "shop")
"""Warnings that she has set aside."""

notes = Pairs("shop_notes", "shop", "note")

seen_warnings = Pairs("seen_warnings", "shop", "evidence")
"""The evidence against a shop as it stood when she last acknowledged it."""
