"""What one rater or friend has said about each shop."""

from dataclasses import dataclass

from emptor.store import copies
from emptor.store.home import Home


@dataclass(frozen=True)
class Said:
    shop: str
    value: float
    """From −1 to 1, where 0 is a middling rating."""
    at: float | None
    note: str


def said_by(home: Home, source_id: str, rater: str = "") -> list[Said]:
    """List the ratings of a feed, or of one rater in a table. The warnings come first."""
    copy = copies.read(home, source_id)
    if copy is None or rater not in copy.raters:
        return []
    dated, rows = copy.dated(), (copy.rater_ids == copy.raters.index(rater)).nonzero()[0].tolist()
    said = [
        Said(
            copy.shops[row],
            copy.values.item(row),
            copy.times.item(row) if dated[row] else None,
            copy.notes[copy.note_ids[row]],
        )
        for row in rows
    ]
    return sorted(said, key=lambda one: (one.value >= 0, -one.value, one.shop))
