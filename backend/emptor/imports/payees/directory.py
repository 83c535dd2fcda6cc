"""The sites that bear a name: chains, household names, the directories' shops and much-visited sites."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import NamedTuple

from emptor.imports.payees import payee_words
from emptor.imports.payees.addresses import shop_at
from emptor.imports.payees.descriptions import HOUSEHOLD_NAMES, name_key
from emptor.imports.payees.naming import Name
from emptor.imports.words import squeeze
from emptor.shops import countries
from emptor.shops.identity import display_name, marketplace_of
from emptor.shops.popularity import Popularity
from emptor.shops.starter import names

UNRANKED = 10_000_000
_SIMILAR = 88  # of rapidfuzz's 100: about one wrong letter in nine
# Under the cheap endings, a brand's name is more often an impostor's or a fan's.
_USUAL_ENDINGS = frozenset({"com", "net", "org", "io", "co", "tv", "app", "ai", "me", "so", "fm", "gg", "eu"})


class Site(NamedTuple):
    shop: str
    rank: int = UNRANKED
    countries: tuple[str, ...] = ()
    """The countries in which the site's chain has branches. Empty if that is everywhere, or not known."""

    @property
    def home(self) -> str | None:
        """The country of its ending."""
        return countries.of_ending(self.shop)


@dataclass(frozen=True)
class Lists:
    """What the user's sources say about shops."""

    popularity: Popularity = field(default_factory=Popularity)
    named: Iterable[tuple[str, str]] = ()
    """Shops, each with the name that a directory gives it."""
    known: Callable[[str], bool] = lambda shop: False
    warned: Callable[[str], bool] = lambda shop: False


class Directory:
    """Looks up sites by name. The user's lists are read on the first look-up, so one file's plans share a directory."""

    def __init__(self, load: Callable[[], Lists] = Lists) -> None:
        self._load = load
        self.chain = cache(self._chain)
        self.visited = cache(self._visited)
        self._keys_from = cache(self._keys_starting)
        self.resembling = cache(self._resembling)

    def is_known(self, shop: str) -> bool:
        return self._lists.known(shop)

    def _chain(self, key: str) -> list[Site]:
        """The sites of the chain or household name, if there is one of this name."""
        if key in payee_words.LOCAL_TRADES:  # One chain calls itself "Hotel".
            return []
        rank = self._lists.popularity.rank
        if shop := payee_words.BILLED_AS.get(key):
            return [Site(shop, rank(shop) or UNRANKED)]
        found = {c.shop: c.countries for c in names.chains(key) or names.chains(f"the{key}")}
        if key in HOUSEHOLD_NAMES:
            found.setdefault(HOUSEHOLD_NAMES[key], ())
        # The index lacks many of a chain's national sites, and at times gives its head office's in place of the shop.
        everywhere, branches = not all(found.values()), {code for codes in found.values() for code in codes}
        labels = {key, *(label for shop in found if shop.endswith(".com") and (label := label_of(shop)) in key)}
        for site in (site for label in sorted(labels) for site in self.visited(label)) if found else ():
            if site.home in branches or (site.home and everywhere):
                found.setdefault(site.shop, ())
        sites = [Site(shop, rank(shop) or UNRANKED, codes) for shop, codes in found.items() if shop_at(shop)]
        return [site for site in sites if not self._lists.warned(site.shop)]

    def _visited(self, key: str, *spellings: str) -> list[Site]:
        """Much-visited sites whose address spells the name, and the shops that a directory calls so."""
        lists = self._lists
        ranks = {shop: lists.popularity.rank(shop) or UNRANKED for shop in self._by_name.get(key, ())}
        for label in dict.fromkeys((key, *spellings)) if lists.popularity else ():
            ranks |= {shop: rank for shop, rank in lists.popularity.named(label) if _has_a_usual_ending(shop)}
        return [Site(shop, rank) for shop, rank in ranks.items() if shop_at(shop) == shop and not lists.warned(shop)]

    def visited_as(self, name: Name) -> list[Site]:
        sites = self.visited(name.key, "-".join(name.words))
        return sites or self.visited(name.key[3:] if name.words[0] == "the" else f"the{name.key}")

    def completed(self, key: str) -> set[str]:
        """Return the names of the chains that begin with `key`."""
        return {chain.key for chain in names.chains_starting(key)}

    def _resembling(self, key: str) -> list[tuple[str, float]]:
        # A statement cuts the end off a name, so its first letter is right.
        return resembling(key, self._keys_from(key[0]))

    def _keys_starting(self, letter: str) -> list[str]:
        return sorted(self.completed(letter) | {key for key in HOUSEHOLD_NAMES if key.startswith(letter)})

    @cached_property
    def _lists(self) -> Lists:
        return self._load()

    @cached_property
    def _by_name(self) -> dict[str, list[str]]:
        shops = defaultdict(list)
        for shop, name in self._lists.named:
            # Directories also name a site after one of its sections, such as "Books".
            if (key := name_key(name)) and (label_of(shop) in key or key in label_of(shop)):
                shops[key].append(shop)
        return shops


def resembling(key: str, known: list[str]) -> list[tuple[str, float]]:
    """The names that a statement may have cut short or misspelt as this one, each with its likeness."""
    from rapidfuzz import fuzz, process

    longer = [(other, 100.0) for other in known if other.startswith(key)] if len(key) >= 8 else []
    return longer + [hit[:2] for hit in process.extract(key, known, scorer=fuzz.ratio, score_cutoff=_SIMILAR)]


def label_of(shop: str) -> str:
    """The name in an address."""
    return squeeze(shop.rpartition("/")[2] if marketplace_of(shop) else display_name(shop).partition(".")[0])


def _has_a_usual_ending(shop: str) -> bool:
    _, *ending = shop.split(".")
    if len(ending) == 2:
        return ending[0] in ("co", "com", "org", "net") and bool(countries.of_ending(shop))
    return len(ending) == 1 and (ending[0] in _USUAL_ENDINGS or bool(countries.of_ending(shop)))
