"""The bundled directory of established shops, so that a first start with no network already knows some.

`scripts/build_starter.py` writes the files beside this one: the data, and NOTICE.md with its licence.
"""

import gzip
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from pathlib import Path

FOLDER = Path(__file__).parent
_BRANDS = "brands.tsv.gz"
_ORGANISATIONS = "organisations.txt.gz"


@dataclass(frozen=True, slots=True)
class Brand:
    """A shop's key and name, its OpenStreetMap `shop=*` categories and its ISO country codes (none if worldwide)."""

    shop: str
    name: str
    categories: tuple[str, ...]
    countries: tuple[str, ...]


def read(folder: Path = FOLDER) -> list[Brand]:
    """Every brand, in the order of the shops' keys."""
    rows = (line.split("\t") for line in _lines(folder / _BRANDS)[1:])
    return [Brand(shop, name, tuple(kinds.split()), tuple(countries.split())) for shop, name, kinds, countries in rows]


def organisations(folder: Path = FOLDER) -> list[str]:
    """Domains of banks, restaurants, councils, railways and the like: honest names, which vouch for no shop."""
    return _lines(folder / _ORGANISATIONS)


def write(folder: Path, published: date, brands: Iterable[Brand], others: Iterable[str]) -> None:
    """Write the data files. The same input gives the same bytes."""
    rows = ("\t".join((b.shop, b.name, " ".join(b.categories), " ".join(b.countries))) for b in brands)
    for name, lines in ((_BRANDS, [published.isoformat(), *sorted(rows)]), (_ORGANISATIONS, sorted(others))):
        (folder / name).write_bytes(gzip.compress("\n".join(lines).encode(), mtime=0))


def _lines(path: Path) -> list[str]:
    return gzip.decompress(path.read_bytes()).decode().splitlines()


def _published() -> date:
    with gzip.open(FOLDER / _BRANDS, "rt", encoding="utf-8") as lines:
        return date.fromisoformat(lines.readline().strip())


DATE = _published()
"""The day on which the directory's source was published."""
