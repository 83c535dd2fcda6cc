"""Countries, and what an address's ending or a currency says about one."""

from functools import cache

from emptor.shops import starter

# Country endings that are sold as words, and used everywhere.
_NEUTRAL_ENDINGS = frozenset("ad ai am as bz cc cd co dj fm gg io la ly me ms nu sc sh so sr su tk to tv ws".split())  # noqa: SIM905
_EURO = "AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK"
# The starter gives no country for a "worldwide" brand, whether it sends everywhere or only nobody noted where it does.
# These are the largest such sites. Of the others nothing is known, so they are suggested to nobody.
_SITES = {
    "US": "potterybarn.com westelm.com gap.com bathandbodyworks.com",
    "US CA": "sephora.com",
    "GB": "sportsdirect.com",
    "US CA GB IE DE AT CH FR BE NL IT ES PT PL CZ SE DK FI NO AU": "hm.com zara.com nike.com lego.com",
}
_SERVED = {site: tuple(codes.split()) for codes, sites in _SITES.items() for site in sites.split()}


@cache
def names() -> dict[str, str]:
    """Return the countries' names by ISO code, in alphabetical order of the names."""
    rows = (line.split("\t") for line in (starter.FOLDER / "countries.tsv").read_text(encoding="utf-8").splitlines())
    return dict(sorted(((code, name) for code, name in rows), key=lambda pair: pair[1]))


def of_ending(shop: str) -> str | None:
    """Return the country of a shop's ending: GB for shop.co.uk, CO for shop.com.co, None for shop.com or shop.io."""
    *rest, ending = shop.partition("/")[0].split(".")
    code = "GB" if ending == "uk" else ending.upper()
    return code if code in names() and (ending not in _NEUTRAL_ENDINGS or rest[-1:] == ["com"]) else None


def of_brand(brand: starter.Brand) -> tuple[str, ...]:
    """Return the countries in which a brand is known to trade."""
    return brand.countries or _SERVED.get(brand.shop, ())


def paying_in(currency: str) -> list[str]:
    """Return the country of a national currency, whose ISO code starts with the country's."""
    if currency == "EUR":
        return _EURO.split()
    return [currency[:2]] if currency[:2] in names() else []
