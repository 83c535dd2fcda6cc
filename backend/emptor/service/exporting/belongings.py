"""Gathering everything of hers into an export, and putting back what is not a purchase."""

from dataclasses import asdict

from emptor.service import preferences, shop_records
from emptor.service.exporting.document import VERSION, Export, PayeeRecord, PurchaseRecord
from emptor.store import payees, purchases, settings
from emptor.store.home import Home
from emptor.store.payees import Answer
from emptor.store.shop_records import dismissals, merges, notes, seen_warnings


def gather(home: Home) -> Export:
    with home.transaction():  # one moment's state, whatever the extension logs meanwhile
        chosen = settings.every(home).keys()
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
            settings=preferences.current(home).model_dump(include=set(chosen)),
        )


def restore(home: Home, export: Export, *, now: float) -> dict[str, int]:
    """Add what she lacks, and count it. What she has here already is newer than any export, and stays."""
    with home.transaction():
        for shop, evidence in export.seen_warnings.items():
            if seen_warnings.get(home, shop) is None:
                seen_warnings.put(home, shop, evidence)
        payees.put_same_orders(home, export.same_orders.items())
        counts = {
            "merged addresses": _merges(home, export),
            "shop notes": _notes(home, export),
            "dismissed warnings": _dismissals(home, export),
            "remembered payees": _payees(home, export),
            "settings": _settings(home, export),
        }
    return {what: count for what, count in counts.items() if count}


def _merges(home: Home, export: Export) -> int:
    count = 0
    for alias, shop in export.merges.items():
        if merges.get(home, alias) is None and shop_records.main_address(home, shop) != alias:
            shop_records.merge(home, alias, into=shop)
            count += 1
    return count


def _notes(home: Home, export: Export) -> int:
    new = {shop: note for shop, note in export.shop_notes.items() if notes.get(home, shop) is None}
    for shop, note in new.items():
        shop_records.set_note(home, shop, note)
    return len(new)


def _dismissals(home: Home, export: Export) -> int:
    new = set(export.dismissals) - set(dismissals.every(home))
    for recommender, shop in new:
        shop_records.dismiss(home, recommender, shop)
    return len(new)


def _payees(home: Home, export: Export) -> int:
    known = {answer.key for answer in payees.every(home)}
    new = [Answer(**dict(record)) for record in export.payees if record.key not in known]
    payees.put(home, new)
    return len(new)


def _settings(home: Home, export: Export) -> int:
    chosen = settings.every(home)
    new = {name: value for name, value in export.settings.items() if name not in chosen}
    preferences.change(home, new)
    return len(new)
