"""What a shop sells, according to the directories and the topics of the curated lists that name it."""

from collections import Counter
from collections.abc import Iterable

from emptor.shops import goods
from emptor.shops.directory import Directory
from emptor.shops.identity import marketplace_of
from emptor.trust.curated.lists import MIXED_TOPIC, CuratedList


def kinds(shop: str, directory: Directory, lists: Iterable[CuratedList]) -> tuple[str, ...]:
    """Return a shop's kinds of goods, the best attested first.

    The starter directory's tags come before a list's topic, since a list of drone shops also names a hardware chain.
    Another directory's label comes last, since such labels are broad.
    """
    if marketplace_of(shop):
        return (goods.MARKETPLACES,)
    listed = directory.get(shop)
    if listed and "wholesale" in listed.categories:  # A warehouse club's other tags are its counters, such as optician.
        return (goods.DEPARTMENT_STORES,)
    from_directory = goods.kinds_of(listed) if listed else ()
    topics = Counter(kind for one in lists if shop in one.shops and (kind := of_topic(one.topic)))
    from_lists = tuple(kind for kind, _ in topics.most_common())
    in_order = from_directory + from_lists if listed and listed.categories else from_lists + from_directory
    return tuple(dict.fromkeys(in_order))


def of_topic(topic: str) -> str | None:
    """Return the directories' word for a list's topic, or else a kind of its own, such as "keyboard shops"."""
    if topic == MIXED_TOPIC:
        return None
    return goods.of_label(topic) or goods.of_label(f"{topic}s") or f"{topic} shops"
