"""What the curated lists that name a shop amount to. `verdict.decide` applies these rules."""

from collections import Counter
from collections.abc import Sequence

from emptor.trust.curated.matching import LEAST_OWN_SHOPS, Mention

RECENT_YEARS = 3
"""Of the lists that recommend a shop together, one must be this recent."""

STALE_YEARS = 5
"""An older list says nothing by itself, since a domain on it may have changed hands."""


def current(mentions: Sequence[Mention]) -> list[Mention]:
    """Return the mentions that are recent enough to make a shop `known`."""
    return [mention for mention in mentions if mention.years_old <= STALE_YEARS]


def recommending(mentions: Sequence[Mention]) -> list[Mention]:
    """Return the lists that together make a shop `recommended`, the newest first, or nothing.

    They are two or more that match the user and are independent of each other. One is recent, and between them they
    have two of the user's good shops. Lists on one topic are preferred, since the reason can then name it.
    """
    matching = [mention for mention in mentions if mention.matches]
    topics = Counter(mention.by.topic for mention in matching)
    by_topic = [[mention for mention in matching if mention.by.topic == topic] for topic, _ in topics.most_common()]
    for group in (*by_topic, matching):
        for recent in (mention for mention in group if mention.years_old <= RECENT_YEARS):
            chosen = independent([recent, *group])
            if len(chosen) >= 2 and len(own_shops(chosen)) >= LEAST_OWN_SHOPS:
                return sorted(chosen, key=lambda mention: mention.years_old)
    return []


def independent(mentions: Sequence[Mention]) -> list[Mention]:
    """Keep each list that is independent of all those that were kept before it."""
    kept: list[Mention] = []
    for mention in mentions:
        if all(mention.by.is_independent_of(other.by) for other in kept):
            kept.append(mention)
    return kept


def own_shops(mentions: Sequence[Mention]) -> set[str]:
    return {shop for mention in mentions for shop in mention.own_shops}
