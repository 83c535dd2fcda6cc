"""What the user has said about a shop besides purchases, in small tables of two text columns each."""

from dataclasses import dataclass

from emptor.store.home import Home


@dataclass(frozen=True)
class Pairs:
    """A table of two text columns, which are named by `first` and `second`."""

    table: str
    first: str
    second: str

    def every(self, home: Home) -> list[tuple[str, str]]:
        return sorted((row[self.first], row[self.second]) for row in home.db.table(self.table).rows)

    def get(self, home: Home, first: str) -> str | None:
        rows = list(home.db.table(self.table).rows_where(f"{self.first} = ?", [first]))
        return str(rows[0][self.second]) if rows else None

    def put(self, home: Home, first: str, second: str) -> None:
        with home.transaction() as db:
            db.table(self.table).insert({self.first: first, self.second: second}, replace=True)

    def remove(self, home: Home, first: str, second: str | None = None) -> None:
        """Delete one pair, or without `second` every pair that starts with `first`."""
        with home.transaction() as db:
            if second is None:
                db.table(self.table).delete_where(f"{self.first} = ?", [first])
            else:
                db.table(self.table).delete_where(f"{self.first} = ? AND {self.second} = ?", [first, second])


merges = Pairs("merges", "alias", "shop")
"""Addresses that the user has merged into another shop. That shop is never itself an alias."""

dismissals = Pairs("dismissals", "recommender", "shop")
"""Warnings that the user has dismissed."""

notes = Pairs("shop_notes", "shop", "note")

seen_warnings = Pairs("seen_warnings", "shop", "evidence")
"""The evidence against a shop as it stood when the user last acknowledged it."""
