"""Which shop a payee is. A wrong shop is far worse than a question, so the plainer a name, the more must speak for it.

The ranks below are bands of the popularity list. They were chosen on made-up statements and on one half of the
payees of tests/benchmarks/imports_payees.py.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property

from emptor.imports.payees import payee_words, places
from emptor.imports.payees.descriptions import HOUSEHOLD_NAMES, is_brand
from emptor.imports.payees.directory import UNRANKED, Directory, Site, label_of, resembling
from emptor.imports.payees.naming import Kind, Name, Tail, is_a_persons, names_in, words_of
from emptor.imports.payees.places import Places
from emptor.imports.reading import Payee
from emptor.shops.starter.names import senses

_FAMOUS, _WELL_KNOWN, _LARGE, _SIZABLE = 10_000, 50_000, 100_000, 500_000
_SHORTEST_NAME = 4  # shorter names, like VW or NEU, are as often an abbreviation of something else
_SHORTEST_CUT_NAME = 9
_LONG_NAME = 12
_MOST_SUGGESTIONS = 3
_OWN_SHOP = "a shop of yours with that name"


class Matcher:
    def __init__(
        self,
        own_shops: Collection[str],
        cheats: Collection[str],
        directory: Directory | None = None,
        country: str | None = None,
    ) -> None:
        self._directory = directory or Directory()
        self._own = own_shops
        self._cheats = cheats
        self._country = country

    def match(self, payee: Payee, currency: str | None) -> tuple[str, str] | None:
        """Return the payee's shop and the grounds for it, or None if the user has to be asked."""
        if payee.lead:
            return None if payee.doubtful else (payee.lead, "by its e-mail address")
        where = places.places_of(payee, currency, self._country)
        for name in self._names(payee):
            if sites := self._directory.chain(name.key):
                # One of the user's shops that bears a chain's name may be a fake, and must not gain its purchases.
                return self._of_a_chain(name, sites, payee, where)
            if name.tail > Tail.TOWN and name.kind > Kind.COINED:
                continue
            site = None if payee.doubtful else self._much_visited(name, where)
            if own := self._own_named(name):
                is_own = len(own) == 1 and own[0] not in self._cheats and (not site or site.shop == own[0])
                return (own[0], _OWN_SHOP) if is_own else None
            if site:
                return site.shop, "a much-visited site of that name"
        return None

    def suggest(self, payee: Payee, currency: str | None, likely: Iterable[str] = ()) -> list[str]:
        """Return the shops that the payee may be, best first. `likely` are shops with other evidence for them."""
        named = self._first_candidates(payee, currency, self._loose_names(payee))
        shops = [*filter(None, [payee.lead]), *named[:1], *likely, *named[1:]]
        return list(dict.fromkeys(shops))[:_MOST_SUGGESTIONS]

    def best_guess(self, payee: Payee, currency: str | None) -> str | None:
        """Return the suggestion that may be accepted without a look, which has to account for the whole name.

        "Puma Roofing" is offered puma.com, but only the user can say that it is that shop. The same goes for a name of
        everyday words, such as "The Dark Horse".
        """
        if may_be_a_person(payee):
            return None
        whole = (name for name in self._loose_names(payee) if name.tail <= Tail.TRADE and name.kind < Kind.COMMON)
        distinctive = (name for name in whole if not name.is_everyday or is_brand(name.key))
        return payee.lead or next(iter(self._first_candidates(payee, currency, distinctive)), None)

    def _first_candidates(self, payee: Payee, currency: str | None, names: Iterable[Name]) -> list[str]:
        """Return the shops for the first of the names that has any."""
        where = places.places_of(payee, currency, self._country)
        return next(filter(None, (self._candidates(name, where) for name in names)), [])

    def _names(self, payee: Payee) -> Iterator[Name]:
        """Yield the names that the payee may have, and any chain's name that a card has cut short to this one."""
        for name in names_in(payee.name):
            yield name
            if not name.tail and len(name.key) >= _SHORTEST_CUT_NAME and not senses(name.words[-1]):
                whole = min(self._directory.completed(name.key), key=len, default="")
                if 0 < len(whole) - len(name.key) <= 3:
                    yield Name((*name.words[:-1], name.words[-1] + whole.removeprefix(name.key)))

    def _of_a_chain(self, name: Name, sites: list[Site], payee: Payee, where: Places) -> tuple[str, str] | None:
        near = places.serving(sites, where)
        site = places.clearest(near or places.international(sites), name.key)
        own = [one.shop for one in ([site] if site and near else near or sites) if one.shop in self._own]
        if len(own) == 1 and own[0] not in self._cheats and name.tail <= Tail.TOWN and not may_be_a_person(payee):
            return own[0], _OWN_SHOP
        if not site or own not in ([], [site.shop]):
            return None
        rank = min(one.rank for one in sites if label_of(one.shop) == label_of(site.shop))
        at_home = bool(near) and (len(where[0]) == 1 or bool(payee.country))
        abroad = not near and bool(where or (site.home and name.kind > Kind.COINED))
        plainly = _is_plainly_the_chain(name, payee, rank, at_home=at_home, abroad=abroad)
        return (site.shop, "the chain or brand of that name") if plainly else None

    def _much_visited(self, name: Name, where: Places) -> Site | None:
        longest_tail = Tail.TOWN if name.kind == Kind.COINED else Tail.COMPANY
        if name.tail > longest_tail or len(name.key) < _SHORTEST_NAME or name.kind > Kind.UNUSUAL:
            return None
        if name.is_town_or_trade or not (sites := self._directory.visited_as(name)):
            return None
        # A namesake far behind the best known is somebody else.
        best = min(sites, key=lambda site: site.rank)
        sites = [site for site in sites if not places.leads(best, site, 3 if site.home else 1)]
        near = places.serving(sites, where)
        if not (site := places.clearest(near or places.international(sites), name.key)):
            return None
        if site.home and not near:
            needed = _FAMOUS if name.kind == Kind.COINED else 0
        elif name.kind == Kind.COINED or len(name.words) > 1:
            needed = _SIZABLE if len(name.key) > 5 and self._directory.is_known(site.shop) else _WELL_KNOWN
        else:
            needed = _FAMOUS
        return site if best.rank <= needed else None

    def _loose_names(self, payee: Payee) -> Iterator[Name]:
        """Yield the payee's names, then a chain's name among its later words, then names that are spelled like it."""
        words = words_of(payee.name)
        personal = is_a_persons(words)
        yield from (name for name in self._names(payee) if not name.tail or not personal)
        later = (Name((word,), Tail.OTHER) for word in words[1:])
        if not personal and payee_words.LOCAL_TRADES.isdisjoint(words):  # "Bar Milano" is no branch of Milano.
            yield from (name for name in later if name.kind == Kind.COINED)
        if len(payee.key) > _SHORTEST_NAME and words and not personal and not all(map(senses, words)):
            key = "".join(words)
            alike = [*resembling(key, list(self._own_by_name)), *self._directory.resembling(key)]
            yield from (Name((known,)) for known, _ in sorted(alike, key=lambda hit: -hit[1]))

    def _candidates(self, name: Name, where: Places) -> list[str]:
        coined = name.kind == Kind.COINED
        if name.tail > Tail.TOWN and (name.kind > Kind.UNUSUAL or len(name.key) < _SHORTEST_NAME):
            return []
        if sites := self._directory.chain(name.key):
            near = places.serving(sites, where)
            sites = near or sites
            large = name.key in HOUSEHOLD_NAMES or min(site.rank for site in sites) <= (_LARGE if near else _FAMOUS)
            if not (coined or large or (near and len(where[0]) == 1 and name.tail <= Tail.TRADE)):
                sites = []
        else:
            sites = [site for site in self._directory.visited_as(name) if site.rank <= _reach(name)]
            sites = places.serving(sites, where) or [s for s in sites if not s.home or (coined and s.rank <= _LARGE)]
        shops = [site.shop for site in places.by_preference(sites, where, name.key)]
        return [*sorted(shops, key=lambda shop: shop not in self._own), *self._own_by_name.get(name.key, [])]

    def _own_named(self, name: Name) -> Sequence[str]:
        fits = len(name.key) >= _SHORTEST_NAME and name.tail <= Tail.COMPANY
        return self._own_by_name.get(name.key, []) if fits else []

    @cached_property
    def _own_by_name(self) -> dict[str, list[str]]:
        shops = defaultdict(list)
        for shop in sorted(self._own):
            shops[label_of(shop)].append(shop)
        return shops


def _reach(name: Name) -> int:
    """Return the worst rank at which a site is still suggested for bearing the name, or 0 if none is.

    Nearly every word, town and trade has a much-visited site, so a part of a name is no grounds, and nor are those.
    """
    if name.tail > (Tail.TOWN if name.kind == Kind.COINED else Tail.COMPANY) or name.is_town_or_trade:
        return 0
    if name.kind == Kind.COINED:
        return UNRANKED
    return _FAMOUS if name.kind > Kind.UNUSUAL else UNRANKED if len(name.words) > 1 else _LARGE


def may_be_a_person(payee: Payee) -> bool:
    return not payee.numbered and is_a_persons(words_of(payee.name))


def _is_plainly_the_chain(name: Name, payee: Payee, rank: int, *, at_home: bool, abroad: bool) -> bool:
    """Whether the payee is surely the chain of that name.

    `rank` is that of the chain's most visited site. Neither flag is set when the country is not known.
    """
    kind, tail = name.kind, name.tail
    household = name.key in HOUSEHOLD_NAMES or name.key in payee_words.BILLED_AS
    branch = payee.numbered or tail == Tail.COMPANY
    if (may_be_a_person(payee) and not branch) or (payee.doubtful and kind > Kind.COINED):
        return False
    if kind == Kind.COINED:
        if tail == Tail.OTHER and not household and not (payee.numbered and rank <= _LARGE):
            return False
        return household or (at_home and tail <= Tail.TOWN) or rank <= (_LARGE if abroad else _SIZABLE)
    if name.key in payee_words.BILLED_AS and kind == Kind.UNUSUAL and len(name.words) > 1:
        return True
    if abroad:
        return kind == Kind.UNUSUAL and tail <= Tail.TOWN and rank <= (_LARGE if payee.numbered else _FAMOUS)
    if kind == Kind.UNUSUAL:
        large = household or rank <= (_LARGE if name.is_everyday or len(name.words) == 1 else _SIZABLE)
        if tail > Tail.TOWN:
            return large and (tail == Tail.TRADE or payee.numbered)
        return (
            large
            or (at_home and not name.is_everyday and len(name.key) >= _LONG_NAME)
            or (payee.numbered and (at_home or (rank < UNRANKED and len(name.words) > 1)))
        )
    placed = (tail == Tail.TOWN or bool(payee.country)) and rank <= _WELL_KNOWN
    return tail <= Tail.TOWN and (household or placed or (branch and rank <= _SIZABLE))
