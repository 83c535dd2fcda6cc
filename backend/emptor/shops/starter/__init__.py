"""The bundled directory of established shops, so that a first start with no network already knows some.

`scripts/build_starter.py` writes the files beside this one: the data, and NOTICE.md with its licence.
"""

import gzip
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent
_BRANDS = "brands.tsv.gz"
_ORGANISATIONS = "organisations.txt.gz"
_COUNTRIES = "countries.tsv"

# OpenStreetMap's tags that do not read as a kind of shop by themselves.
_CATEGORY_NAMES = {
    "agrarian": "farm supplies", "appliance": "appliances", "bag": "bags", "bbq": "barbecues", "bed": "beds",
    "bicycle": "bicycles", "car": "cars", "carpet": "carpets", "charity": "charity shops", "chemist": "drugstores",
    "computer": "computers", "convenience": "convenience stores", "department_store": "department stores",
    "doityourself": "DIY", "gift": "gifts", "hifi": "hi-fi", "kitchen": "kitchens", "marketplace": "marketplaces",
    "mobile_phone": "mobile phones", "motorcycle": "motorcycles", "musical_instrument": "musical instruments",
    "optician": "opticians", "outdoor": "outdoor gear", "outpost": "pick-up points",
    "pet": "pet supplies", "supermarket": "supermarkets", "trade": "trade supplies", "variety_store": "discount stores",
}  # fmt: skip
_WITH_ARTICLE = frozenset({"AE", "CF", "CK", "DO", "GB", "IC", "IM", "MV", "NL", "PH", "PS", "US"})


@dataclass(frozen=True, slots=True)
class Brand:
    """A shop's key and name, its OpenStreetMap `shop=*` categories and its ISO country codes (none if worldwide)."""

    shop: str
    name: str
    categories: tuple[str, ...]
    countries: tuple[str, ...]


def read(folder: Path = FOLDER) -> list[Brand]:
    """Every brand, in the order of the shops' keys."""
    return list(each(folder))


def each(folder: Path = FOLDER) -> Iterator[Brand]:
    """Yield the brands one at a time. The service would never get back the memory that all at once take."""
    with gzip.open(folder / _BRANDS, "rt", encoding="utf-8", newline="\n") as lines:
        next(lines)
        for line in lines:
            shop, name, kinds, countries = line.split("\t")
            yield Brand(shop, name, tuple(kinds.split()), tuple(countries.split()))


def organisations(folder: Path = FOLDER) -> list[str]:
    """Domains of banks, restaurants, councils, railways and the like: honest names, which vouch for no shop."""
    return _lines(folder / _ORGANISATIONS)


def category_name(category: str) -> str:
    """A category as it reads in "shoes and DIY in Austria"."""
    return _CATEGORY_NAMES.get(category, category.replace("_", " "))


def country_name(code: str) -> str:
    """A country as it reads after "in": "Austria", "the Netherlands"."""
    name = _country_names().get(code, code)
    return f"the {name}" if code in _WITH_ARTICLE else name


@cache
def _country_names() -> dict[str, str]:
    return dict(line.split("\t") for line in (FOLDER / _COUNTRIES).read_text(encoding="utf-8").splitlines())


def write(
    folder: Path, published: date, brands: Iterable[Brand], others: Iterable[str], countries: Mapping[str, str]
) -> None:
    """Write the data files. The same input gives the same bytes."""
    names = "".join(f"{code}\t{name}\n" for code, name in sorted(countries.items()))
    (folder / _COUNTRIES).write_text(names, encoding="utf-8", newline="\n")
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
