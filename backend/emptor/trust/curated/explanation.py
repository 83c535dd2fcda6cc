"""The reason that the curated lists give for a shop. It says "list", never "shoppers", and gives the year."""

from collections.abc import Sequence

from emptor.trust.advice import Reason
from emptor.trust.curated import agreement
from emptor.trust.curated.lists import GENERAL_TOPIC
from emptor.trust.curated.matching import Mention
from emptor.trust.reasons import reason


def explain(mentions: Sequence[Mention], *, is_recommended: bool) -> list[Reason]:
    """Return one reason for all the lists that name a shop, if any does. `mentions` has the newest first."""
    if is_recommended and (agreeing := agreement.recommending(mentions)):
        return [_reason("curated_match", agreeing, lists=len(agreeing), shops=len(agreement.own_shops(agreeing)))]
    current = agreement.independent(agreement.current(mentions))
    if len(current) > 1:
        return [_reason("curated_lists", current, lists=len(current))]
    if current:
        return [_reason("curated_list", current, source=current[0].by.title)]
    return [_reason("curated_old", mentions[:1])] if mentions else []


def _reason(kind: str, mentions: Sequence[Mention], **params: str | int) -> Reason:
    newest, topics = mentions[0].by, {mention.by.topic for mention in mentions}
    topic = newest.topic if len(topics) == 1 else GENERAL_TOPIC
    return reason(kind, newest.source_id, topic=topic, year=str(newest.day.year), **params)
