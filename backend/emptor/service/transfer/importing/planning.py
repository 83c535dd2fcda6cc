"""What importing a file would do, given the user's answers so far. Planning writes nothing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from emptor.imports import duplicates, reimports, same_order
from emptor.imports.payees.directory import Directory
from emptor.imports.reading import Entry, Problem, Reading
from emptor.service.ledger import ledger
from emptor.service.transfer.importing import completing, flags, lists, report
from emptor.service.transfer.importing.flags import Flagged
from emptor.service.transfer.importing.payee_matches import Match, PayeeMatcher
from emptor.store import deleted_rows, payees, purchases
from emptor.store.home import Home
from emptor.store.purchases import Purchase
from emptor.store.shop_records import merges


@dataclass
class Decisions:
    shops: dict[str, str | None] = field(default_factory=dict)
    """Maps a payee's key to its shop, or to None for a payee that is no shop."""
    same_order: dict[str, bool] = field(default_factory=dict)
    """Maps the id of a possible duplicate to whether it is one."""
    all_same: bool | None = None
    """The user's answer for the possible duplicates that `same_order` lacks."""
    skip_bad_rows: bool = False
    skip_in_person: bool = False
    restore_deleted: bool = False
    all_good: bool = False
    currency: str | None = None
    """The currency of amounts that name none."""


@dataclass(frozen=True)
class Duplicate:
    line: int
    row: Purchase
    twin: Purchase
    same: bool | None
    """Whether the two are the same order, or None until the user says."""


class Plan:
    def __init__(
        self, home: Home, reading: Reading, decisions: Decisions, *, now: float, directory: Directory | None = None
    ) -> None:
        self.reading = reading
        self.decisions = decisions
        self._home = home
        self._stored = {purchase.id: purchase for purchase in purchases.find(home)}
        self._settled = payees.same_orders(home)
        self._payees = PayeeMatcher(
            home, reading, decisions.shops, self._stored, directory or lists.directory(home, now=now)
        )
        entries = self._recognise_earlier_imports(self._drop_future_rows(now))
        self._payments = self._place_payments(entries)
        self._pair_with_stored(entries)

    def _drop_future_rows(self, now: float) -> list[Entry]:
        future = [entry for entry in self.reading.entries if ledger.is_future(entry.purchase.at, now=now)]
        late = [Problem(entry.line, "The date lies in the future.") for entry in future]
        self.bad_rows = sorted(self.reading.bad_rows + late, key=lambda problem: problem.line)
        return [entry for entry in self.reading.entries if not ledger.is_future(entry.purchase.at, now=now)]

    def _recognise_earlier_imports(self, entries: list[Entry]) -> list[Entry]:
        """Find the rows that were imported before. Returns the entries to go on with, under their stored ids."""
        entries = same_order.placed(entries, self._stored.values())
        earlier = reimports.earlier_readings(self.reading, entries, self._stored.values())
        entries = [_under_id(entry, earlier.get(entry.purchase.id)) for entry in entries]
        # A purchase that kept its id can be wrong in its currency alone; any other difference is the user's edit.
        earlier = {old.id: old for old in earlier.values()} | _in_another_currency(entries, self._stored)
        self.remarks = self.reading.remarks + _differences(entries, earlier)
        entries = [_as_stored(entry, self.decisions.currency) for entry in entries]

        self._known_ids = {entry.purchase.id for entry in entries} & {*self._stored, *self._settled}
        self.known = [entry for entry in entries if entry.purchase.id in self._known_ids]
        """The rows that an earlier import has dealt with."""
        deleted_ids = deleted_rows.every(self._home).keys() - self._known_ids
        self.deleted = [entry for entry in entries if entry.purchase.id in deleted_ids]
        """The rows whose purchases the user has deleted. They are left out unless `restores_deleted`."""
        return [entry for entry in entries if self.restores_deleted or entry.purchase.id not in deleted_ids]

    def _place_payments(self, entries: Sequence[Entry]) -> list[tuple[Entry, str | None]]:
        """Match the payees. Returns each new payment with its shop, or with None if it has none."""
        matches = self._payees.matches(entries, self._known_ids)
        self.corrections = self._payees.corrections(matches)
        """Maps the id of a stored purchase to the shop that the user now gives its payee, or to None for no shop."""
        self.in_person = [entry for match in matches for entry in match.paid_in_person]
        left_out = {entry.purchase.id for entry in self.in_person if self.decisions.skip_in_person}
        self.matches = [rest for match in matches if (rest := match.without(left_out)).entries]
        shops = {match.payee.key: match.shop for match in self.matches}
        return [
            (entry, entry.payee.shop or shops[entry.payee.key])
            for entry in entries
            if entry.purchase.id not in self._known_ids and entry.purchase.id not in left_out
        ]

    def _pair_with_stored(self, entries: Sequence[Entry]) -> None:
        """Sort the payments that have a shop into new purchases and second records of stored ones."""
        home, reading, decisions, settled = self._home, self.reading, self.decisions, self._settled
        rows = [(entry.line, replace(entry.purchase, shop=shop)) for entry, shop in self._payments if shop]
        spoken_for = {settled.get(row_id, row_id) for row_id in self._known_ids}
        merged = dict(merges.every(home))
        free = [purchase for purchase in self._stored.values() if purchase.id not in spoken_for]
        sure = same_order.sure_pairs([row for _, row in rows], _unpaid(free, settled, reading), merged)
        self.joined = [Duplicate(line, row, sure[row.id], True) for line, row in rows if row.id in sure]
        """The rows that are a stored order beyond doubt, so that the user is not asked."""
        rows = [(line, row) for line, row in rows if row.id not in sure]
        taken = {twin.id for twin in sure.values()}
        free = [purchase for purchase in free if purchase.id not in taken]
        self._rivals = duplicates.rivals(free, [entry.purchase for entry in entries], reading.origin)
        twins = duplicates.pair_up([row for _, row in rows], self._rivals, merged)
        twins = {row.id: twins[row.id] for _, row in rows if _may_be_one(row, twins.get(row.id))}
        same = {row_id: decisions.same_order.get(row_id, decisions.all_same) for row_id in twins}
        self.duplicates = [Duplicate(line, row, twins[row.id], same[row.id]) for line, row in rows if row.id in twins]
        changes = completing.changes(
            home,
            stored=self._corrected(),
            new=[row for _, row in rows if same.get(row.id, False) is False],
            known=[(entry.purchase, settled.get(entry.purchase.id, entry.purchase.id)) for entry in self.known],
            same=[(pair.row, pair.twin.id) for pair in self.same_orders],
            updates=reading.updates,
            is_export=reading.origin is None,
        )
        self.new, self.completed, self.stray_updates = changes.new, changes.completed, changes.stray_updates

    @property
    def restores_deleted(self) -> bool:
        """Whether deleted purchases come back. An export is imported to get things back, so there they do."""
        return self.decisions.restore_deleted or self.reading.origin is None

    @property
    def moved(self) -> list[Purchase]:
        """The stored purchases whose payee the user now gives another shop, as they become."""
        return [replace(self._stored[one], shop=shop) for one, shop in self.corrections.items() if shop]

    @property
    def removed(self) -> list[Purchase]:
        """The stored purchases whose payee the user now calls no shop."""
        return [self._stored[one] for one, shop in self.corrections.items() if shop is None]

    @cached_property
    def flagged(self) -> list[Flagged]:
        """The new payments that deserve a second look. Those to unknown payees are among them."""
        left_out = {entry.purchase.id for match in self.no_shops for entry in match.entries}
        left_out |= {pair.row.id for pair in self.same_orders}
        payments = [(entry, shop) for entry, shop in self._payments if entry.purchase.id not in left_out]
        return flags.find(self._home, payments, self._stored.values())

    @property
    def same_orders(self) -> list[Duplicate]:
        """The rows that are not added because they are a stored order, by the user's word or beyond doubt."""
        return self.joined + [pair for pair in self.duplicates if pair.same]

    @property
    def skipped(self) -> dict[str, list[int]]:
        """The lines that are no purchases, by reason."""
        strays = sorted({update.line for update in self.stray_updates})
        return self.reading.skipped | ({"news of an order that you do not have here": strays} if strays else {})

    @property
    def purchase_ids(self) -> list[str]:
        """The purchases that came from this file, now or before."""
        return [purchase.id for purchase in self.new] + [entry.purchase.id for entry in self.known]

    @property
    def unknown_payees(self) -> list[Match]:
        return [match for match in self.matches if match.grounds is None]

    @property
    def matched_payees(self) -> list[Match]:
        return [match for match in self.matches if match.shop]

    @property
    def no_shops(self) -> list[Match]:
        return [match for match in self.matches if match.grounds and not match.shop]

    @property
    def open_duplicates(self) -> list[Duplicate]:
        return [duplicate for duplicate in self.duplicates if duplicate.same is None]

    def suggestions(self, match: Match) -> list[str]:
        shops = [self.best_guess(match), *self._payees.suggestions(match, self._same_amount)]
        return list(dict.fromkeys(filter(None, shops)))

    def best_guess(self, match: Match) -> str | None:
        return self._payees.best_guess(match, self._same_amount)

    def best_guesses(self) -> dict[str, str | None]:
        """Return the best guess for each payee that the user has not answered for, by the payee's key."""
        unknown = (match for match in self.unknown_payees if match.payee.key not in self.decisions.shops)
        return {match.payee.key: shop for match in unknown if (shop := self.best_guess(match))}

    @cached_property
    def _same_amount(self) -> duplicates.SameAmount:
        return duplicates.SameAmount(self._rivals)

    def _corrected(self) -> dict[str, Purchase]:
        """Return the stored purchases by id, as they are once the corrections have been made."""
        kept = {key: purchase for key, purchase in self._stored.items() if key not in self.corrections}
        return kept | {purchase.id: purchase for purchase in self.moved}


def _as_stored(entry: Entry, usual_currency: str | None) -> Entry:
    """Give an entry's purchase the payee's name that decides its shop, and a currency if the file names none."""
    row = entry.purchase
    currency = row.currency or (usual_currency if row.amount is not None else None)
    payee = row.payee if entry.payee.shop else entry.payee.name
    if (currency, payee) == (row.currency, row.payee):
        return entry
    return replace(entry, purchase=replace(row, currency=currency, payee=payee))


def _unpaid(stored: Sequence[Purchase], settled: Mapping[str, str], reading: Reading) -> list[Purchase]:
    """Leave out the orders that another row of a statement has paid already. Any number of mails may join one order."""
    paid = {purchase_id for row_id, purchase_id in settled.items() if row_id.startswith(f"{reading.origin}-")}
    return [purchase for purchase in stored if reading.origin == same_order.MAIL or purchase.id not in paid]


def _may_be_one(row: Purchase, twin: Purchase | None) -> bool:
    return twin is not None and not same_order.are_two_orders(row, twin)


def _under_id(entry: Entry, earlier: Purchase | None) -> Entry:
    return replace(entry, purchase=replace(entry.purchase, id=earlier.id)) if earlier else entry


def _in_another_currency(entries: Sequence[Entry], stored: Mapping[str, Purchase]) -> dict[str, Purchase]:
    pairs = ((entry.purchase, stored.get(entry.purchase.id)) for entry in entries)
    return {old.id: old for row, old in pairs if old and old.amount == row.amount and _other_currency(row, old)}


def _other_currency(row: Purchase, old: Purchase) -> bool:
    return bool(row.currency and old.currency) and row.currency != old.currency


def _differences(entries: Sequence[Entry], earlier: Mapping[str, Purchase]) -> list[Problem]:
    """Point out purchases that were imported with other values. The user may have edited them, so they stay."""
    return [
        Problem(
            entry.line, f"It was imported before as {report.summary(old)}. Delete that to import it as it reads now."
        )
        for entry in entries
        if (old := earlier.get(entry.purchase.id)) and _differs(entry, old)
    ]


def _differs(entry: Entry, old: Purchase) -> bool:
    row = entry.purchase
    return row.amount != old.amount or _other_currency(row, old) or entry.payee.shop not in (None, old.shop)
