"""Deciding which of a document's links are shops that its author recommends."""

import re
from collections import Counter
from urllib.parse import parse_qsl

from emptor.feeds import limits
from emptor.feeds.curated.links import Document, Link
from emptor.feeds.curated.not_shops import is_no_shop
from emptor.feeds.curated.preview import Candidate, Objection
from emptor.feeds.entries import Skip, tidy
from emptor.shops.hosts import split_address
from emptor.shops.identity import parse_address, shop_of

_WARNS = (
    r"avoid\w*|scam\w*|fraud\w*|fakes?|counterfeit\w*|black ?list\w*|block ?list\w*|banned|defunct|bankrupt\w*|"
    r"closed(?![ -](?:cell|back|loop|source|toe))|closing down|out of business|shut down|stay away|steer clear|"
    r"(?:not|never|don['’]?t|can['’]?t|cannot|wouldn['’]?t|no longer)(?: \w+)? (?:recommend\w*|buy|order|trust\w*)|"
    r"no longer (?:trading|operating|active|exists?|in business)|never (?:again|arrived|shipped|delivered)|"
    r"bad experiences?|\w*meiden|betrug\w*|geschlossen|insolvent|finger weg|nicht (?:empf\w+|kaufen)|"
    r"(?:keine gute|schlechte)n? erfahrung\w*|éviter|arnaques?|fermée?s?|evitar|estafas?|cerrad[ao]s?|"
    r"evitare|truff[ae]|chius[oaie]|vermijden|gesloten|oplichting|unikać|oszu\w+|zamknięt\w+"
)
_WARNING_REMARK = re.compile(rf"\b(?:{_WARNS})\b", re.IGNORECASE)
# A heading has few words, so that those which are harmless in a sentence are a warning there.
_WARNING_HEADING = re.compile(
    rf"\b(?:{_WARNS}|bad|worst|beware|warn(?:ings?|ung\w*)|caution|vorsicht|dead|inactive|former|graveyard|shame|"
    r"sketchy|shady|suspicious|problematic|unreliable|untrust\w+|unverified|alerts?|do not|don['’]?t)\b",
    re.IGNORECASE,
)
_SHOP_HEADING = re.compile(
    r"\b(?:(?:web|online)?shop(?:s|ping)?|stores?|vendors?|suppliers?|retail\w*|(?:re)?sellers?|dealers?|stockists?|"
    r"distributors?|roasters?|to buy|händler|läden|bezugsquellen|boutiques?|tiendas?|negozi|winkels?|sklepy?)\b",
    re.IGNORECASE,
)
_OTHER_HEADING = re.compile(
    r"\b(?:apps|articles|blogs?|chat|communit(?:y|ies)|contribut\w+|courses|credits|documentation|firmware|forums?|"
    r"further reading|licen[cs]e|news|podcasts?|references|see also|software|sponsors|tutorials|videos|wikis?|"
    r"youtube)\b",
    re.IGNORECASE,
)
_SECTIONS_OF_A_MIXED_PAGE = 2


def candidates_in(document: Document, page: str = "") -> tuple[list[Candidate], Counter[str]]:
    """Return each shop that a document links to once, and a count of the other links by why they were skipped.

    `page` is the address that the document came from, whose own site is no recommendation.
    """
    own_sites = {shop_of(page), shop_of(document.address)}
    title = _common_heading(document)
    is_mixed = _is_mixed(document, title)
    found: dict[str, Candidate] = {}
    skipped: Counter[str] = Counter()
    for link in document.links:
        shop = _shop_behind(link.address, own_sites)
        if isinstance(shop, Skip):
            skipped[shop.value] += 1
            continue
        headings = link.headings[len(title) :]
        new = Candidate(
            shop, tidy(link.text, limits.NAME_LENGTH), _section(headings), _objection(link, headings, is_mixed)
        )
        if shop in found:
            skipped[Skip.REPEATED.value] += 1
        # A warning anywhere on the page stands, and a recommendation outranks a mention in passing.
        found[shop] = min(
            found.get(shop, new), new, key=lambda one: ("warned", None, "other_subject").index(one.objection)
        )
    return list(found.values()), skipped


def _shop_behind(link: str, own_sites: set[str | None]) -> str | Skip:
    """Return the shop that a link leads to, also by way of a forum's or an affiliate's redirect, or why it is none."""
    parts = split_address(link)
    wrapped = [value for _, value in parse_qsl(parts.query if parts else "") if value.startswith(("http:", "https:"))]
    why = Skip.OWN_SITE  # A relative link has no host.
    for target in (link, *wrapped):
        if not (address := parse_address(target)) or not _has_host(target):
            continue
        if address.shop not in own_sites and not is_no_shop(address, target):
            return address.shop
        why = Skip.OWN_SITE if address.shop in own_sites else Skip.NO_SHOP
    return why


def _has_host(link: str) -> bool:
    """Tell a full address or a bare domain from a relative link, such as shops.html or README.md."""
    return "//" in link or not re.search(r"\.(?:html?|php|aspx?|md|rst|txt|py|sh)$", re.split(r"[/?#]", link)[0], re.I)


def _section(headings: tuple[str, ...]) -> str:
    """Name a section by its two innermost headings. A whole sentence that introduces some links is a poor name."""
    names = [one for one in headings if len(one) <= limits.NAME_LENGTH or _WARNING_HEADING.search(one)]
    return " › ".join(tidy(name, limits.NAME_LENGTH) for name in names[-2:])


def _common_heading(document: Document) -> tuple[str, ...]:
    """Return the page's title if its links all stand under it, else nothing."""
    outermost = {link.headings[0] for link in document.links if link.headings}
    return tuple(outermost) if outermost == {" ".join(document.title.split())} else ()


def _is_mixed(document: Document, title: tuple[str, ...]) -> bool:
    """Tell whether a page is about a whole subject, with one part on its shops, as an "awesome" list is."""
    headings = {heading for link in document.links for heading in link.headings[len(title) :]}
    about_shops = {heading for heading in headings if _SHOP_HEADING.search(heading)}
    others = {heading for heading in headings - about_shops if _OTHER_HEADING.search(heading)}
    return bool(about_shops) and len(others) >= _SECTIONS_OF_A_MIXED_PAGE and not _SHOP_HEADING.search(document.title)


def _objection(link: Link, headings: tuple[str, ...], is_mixed: bool) -> Objection | None:
    # A title such as "Vendors to use and to avoid" does not warn of all its sections, but "Scam shops" does.
    warning_headings = (
        headings if _has_good_part(link.headings[: len(link.headings) - len(headings)]) else link.headings
    )
    is_warned = _WARNING_REMARK.search(f"{link.remark} {link.text}") or any(
        map(_WARNING_HEADING.search, warning_headings)
    )
    if link.is_struck_out or is_warned:
        return "warned"
    if any(map(_SHOP_HEADING.search, headings)):
        return None
    is_about_something_else = any(_OTHER_HEADING.search(one) for one in headings if len(one) <= limits.NAME_LENGTH)
    return "other_subject" if is_mixed or is_about_something_else else None


def _has_good_part(title: tuple[str, ...]) -> bool:
    return any(re.search(r"\b(?:and|or|vs|good|best|recommended|trusted|und|et|y)\b|&", one, re.I) for one in title)
