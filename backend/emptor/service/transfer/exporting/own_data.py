"""Gathering all of the user's data into an export, and importing the parts of an export that are not purchases."""

from collections.abc import Container, Mapping, Sized
from dataclasses import asdict
from typing import TypeVar

from emptor.service import preferences, sources
from emptor.service.ledger import shop_records
from emptor.service.sources import publishing
from emptor.service.transfer.exporting import followed
from emptor.service.transfer.exporting.document import VERSION, Export, PayeeRecord, PurchaseRecord
from emptor.service.transfer.exporting.source_records import PublicationRecord
from emptor.store import deleted_rows, payees, purchases, settings
from emptor.store.home import Home
from emptor.store.payees import Answer
from emptor.store.shop_records import dismissals, merges, notes, seen_warnings

_Value = TypeVar("_Value")
_CONSENTS = {"age_check"}
"""Settings that let Emptor contact others about visited shops. They are never exported or imported."""


def gather(home: Home) -> Export:
    with home.transaction():  # Nothing that the extension logs meanwhile can make the parts disagree.
        chosen = settings.every(home).keys() - _CONSENTS
        return Export.model_construct(
            format="emptor-export",
            version=VERSION,
            purchases=[PurchaseRecord.of(purchase) for purchase in purchases.find(home)],
            merges=dict(merges.every(home)),
            shop_notes=dict(notes.every(home)),
            dismissals=dismissals.every(home),
            seen_warnings=dict(seen_warnings.every(home)),
            payees=[PayeeRecord.model_construct(**asdict(answer)) for answer in payees.every(home)],
            same_orders=payees.same_orders(home),
            deleted_rows=deleted_rows.every(home),
            settings=preferences.current(home).model_dump(include=set(chosen)),
            sources=followed.gather(home),
            follow_endorsed=sources.endorsed_allowed(home) or None,
            publication=PublicationRecord.of(picks) if (picks := publishing.current(home)).name else None,
        )


def lacking(home: Home, export: Export) -> Export:
    """Return the part of an export that the user does not have. Data that is here counts as newer, and stays."""
    main_keys = dict(merges.every(home))
    dismissed, answered = set(dismissals.every(home)), {answer.key for answer in payees.every(home)}
    return export.model_copy(
        update={
            "merges": {
                alias: shop for alias, shop in _new(export.merges, main_keys).items() if main_keys.get(shop) != alias
            },
            "shop_notes": _new(export.shop_notes, dict(notes.every(home))),
            "dismissals": [pair for pair in dict.fromkeys(export.dismissals) if pair not in dismissed],
            "seen_warnings": _new(export.seen_warnings, dict(seen_warnings.every(home))),
            "payees": [record for record in export.payees if record.key not in answered],
            "settings": _new(export.settings, {*settings.every(home), *_CONSENTS, *_would_erase(home)}),
            "sources": followed.lacking(home, export.sources),
            "follow_endorsed": export.follow_endorsed and not sources.endorsed_allowed(home),
            "publication": None if publishing.current(home).name else export.publication,
        }
    )


def counts(export: Export) -> dict[str, int]:
    """Count what an export holds besides purchases, keyed by the words that the user is shown."""
    parts: dict[str, Sized] = {
        "merged addresses": export.merges,
        "shop notes": export.shop_notes,
        "dismissed warnings": export.dismissals,
        "remembered payees": export.payees,
        "settings": [*export.settings, *filter(None, [export.follow_endorsed])],
        "sources": export.sources,
        "picks for your feed": [*picks.shops, *picks.endorsements] if (picks := export.publication) else [],
    }
    return {what: len(part) for what, part in parts.items() if part}


def restore(home: Home, export: Export) -> dict[str, int]:
    """Add what the user lacks, and count it. The caller holds the sources lock if the export has sources."""
    with home.transaction():
        new = lacking(home, export)
        for alias, shop in new.merges.items():
            if shop_records.main_address(home, alias) != shop_records.main_address(home, shop):
                shop_records.merge(home, alias, into=shop)
        for shop, note in new.shop_notes.items():
            shop_records.set_note(home, shop, note)
        for recommender, shop in new.dismissals:
            shop_records.dismiss(home, recommender, shop)
        for shop, evidence in new.seen_warnings.items():
            seen_warnings.put(home, shop, evidence)
        payees.put(home, [Answer(**dict(record)) for record in new.payees])
        payees.put_same_orders(home, new.same_orders.items())
        deleted_rows.add(home, new.deleted_rows.items())
        preferences.change(home, new.settings)
        if new.follow_endorsed:
            sources.allow_endorsed(home, True)
        if new.publication:
            publishing.remember(home, new.publication.as_draft())
        followed.restore(home, new.sources)
    return counts(new)


def _would_erase(home: Home) -> list[str]:
    """Name the settings that must not come in from another computer, because they would erase data on this one."""
    return [purchases.KEEP_ITEMS] if purchases.has_items(home) else []


def _new(offered: Mapping[str, _Value], present: Container[str]) -> dict[str, _Value]:
    return {key: value for key, value in offered.items() if key not in present}
