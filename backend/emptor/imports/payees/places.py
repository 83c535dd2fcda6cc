"""Where a payment was made, and which of a brand's sites serves that country."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import islice

from emptor.imports.payees.directory import Site, label_of
from emptor.imports.payees.naming import Kind, names_in
from emptor.imports.reading import Payee
from emptor.shops import countries, marketplaces
from emptor.shops.popularity import BANDS
from emptor.shops.starter import names

Places = Sequence[Sequence[str]]
"""Groups of countries, the likeliest first. Empty if nothing tells."""

_VOTERS = 300
_LEAST_VOTES = 3
_LARGEST_MARKETS = ("DE", "GB", "FR", "IT", "ES", "NL")
_CLEAR_LEAD = 2  # bands of popularity


def places_of(payee: Payee, currency: str | None, user_country: str | None) -> Places:
    """Return the countries in which a payment was probably made.

    The user's country comes first, unless the payment is in another's currency. The country that the description gives
    comes second.
    """
    paying = countries.paying_in(currency or "")
    given = [code for code in dict.fromkeys((user_country, payee.country)) if code]
    first = [code for code in given if code in paying or not paying][:1] or paying
    second = [payee.country] if payee.country and [payee.country] != first else []
    return [group for group in (first, second) if group]


def country_of(payees: Iterable[Payee]) -> str | None:
    """The country in which most of a file's payees lie, if their places, addresses and chains show one."""
    votes = Counter(filter(None, map(_country_of, islice(payees, _VOTERS))))
    leaders = votes.most_common(1)
    return next((code for code, count in leaders if count >= _LEAST_VOTES and 2 * count > votes.total()), None)


def serving(sites: Sequence[Site], places: Places) -> list[Site]:
    """The sites for the first of the places that has any: its national ones, else the international ones."""
    for number, group in enumerate(places):
        others = [s for s in sites if not s.home and (not s.countries or not set(group).isdisjoint(s.countries))]
        alive = [site for site in sites if site.home and not any(_is_dormant(site, other) for other in others)]
        national = [site for site in alive if site.home in group]
        if national and len(group) == 1 and "US" not in group:
            others = []
        elif others and (len(group) > 1 or not national):
            national = _rivals(alive, others, group)
        if national or others:
            # Paid in one currency at a place that has another: either country's site may be meant.
            later = {code for codes in places[number + 1 :] for code in codes} - set(_neighbours(group))
            return national + others + [site for site in alive if site.home in later and site not in national]
    return []


def by_preference(sites: Sequence[Site], places: Places, key: str) -> list[Site]:
    """Order sites for suggestions: those of the user's country or currency, the international one, the most visited."""
    nearby = _neighbours(places[0]) if places else ()

    def order(site: Site) -> tuple[object, ...]:
        market = _LARGEST_MARKETS.index(site.home) if site.home in _LARGEST_MARKETS else len(_LARGEST_MARKETS)
        foreign = site.home not in nearby or site.home == "US"
        return foreign, label_of(site.shop) != key, bool(site.home), site.rank, market, site.shop

    return sorted(sites, key=order)


def clearest(sites: Sequence[Site], key: str) -> Site | None:
    """Return the site that stands out among a name's sites. Popularity never decides between two countries."""
    homes = {site.home for site in sites if label_of(site.shop) == key or site.home} - {"US"}
    if len(homes) > 1:
        return None
    sites = [site for site in sites if site.home in homes] or sites
    sites = [site for site in sites if site.rank < BANDS[-1] or not any(leads(other, site) for other in sites)]
    sites = [site for site in sites if label_of(site.shop) in (key, f"the{key}")] or sites
    ranked = sorted(sites, key=lambda site: (site.rank, not site.shop.endswith(".com")))
    if len(ranked) < 2:
        return next(iter(ranked), None)
    first, second = ranked[:2]
    same_firm = label_of(first.shop) == label_of(second.shop) and (first.shop.endswith(".com") or first.home == "US")
    return first if same_firm or leads(first, second) else None


def international(sites: Sequence[Site]) -> list[Site]:
    """Choose sites when no country is known: the international ones, if they are not far behind a national one."""
    best = min(sites, key=lambda site: site.rank)
    open_to_all = [site for site in sites if not site.home and not leads(best, site, _CLEAR_LEAD + 1)]
    return list(sites) if _is_a_marketplace(sites) else open_to_all or list(sites)


def leads(first: Site, second: Site, bands: int = _CLEAR_LEAD) -> bool:
    return sum(first.rank <= band < second.rank for band in BANDS) >= bands


def _is_dormant(national: Site, other: Site) -> bool:
    """Whether a brand's national address is so little visited that it probably only leads to the international site."""
    return national.rank >= BANDS[-1] and leads(other, national, _CLEAR_LEAD + 1)


def _rivals(national: Sequence[Site], others: Sequence[Site], group: Sequence[str]) -> list[Site]:
    """Return the national sites that compete with the international one: an Austrian's Amazon is amazon.de."""
    best = min(others, key=lambda site: site.rank)
    near = [site for site in national if site.home in _neighbours(group)]
    if _is_a_marketplace(others) and "US" not in group:
        return near or list(national)
    return [site for site in near if not leads(best, site, 1)]


def _neighbours(group: Sequence[str]) -> Sequence[str]:
    """Return the countries together with the others that have the same currency."""
    euro = countries.paying_in("EUR")
    return euro if group[0] in euro else group


def _is_a_marketplace(sites: Sequence[Site]) -> bool:
    return any(site.shop in marketplaces.WORLDWIDE for site in sites)


def _country_of(payee: Payee) -> str | None:
    if payee.country or payee.shop or payee.lead:
        return payee.country or countries.of_ending(payee.shop or payee.lead or "")
    for name in names_in(payee.name):
        if (chains := names.chains(name.key)) and name.kind == Kind.COINED:
            codes = {code for chain in chains for code in chain.countries or ("", "worldwide")}
            return codes.pop() if len(codes) == 1 else None
    return None
