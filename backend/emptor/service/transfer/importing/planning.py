"""What importing a file would do, given the user's answers so far. Planning writes nothing."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from emptor.imports import duplicates, reimports, same_order
from emptor.imports.payees import places
from emptor.imports.payees.descriptions import name_key
from emptor.imports.payees.directory import Directory
from emptor.imports.payees.matching import Matcher, may_be_a_person
from emptor.imports.reading import Entry, Payee, Problem, Reading
from emptor.service.country import user_country
from emptor.service.ledger import ledger
from emptor.service.transfer.importing import completing, lists, report
from emptor.store import payees, purchases
from emptor.store.home import Home
from emptor.store.purchases import Purchase
from emptor.store.shop_records import merges

_ANSWERED = "your answer"


@dataclass
class Decisions:
    shops: dict[str, str | None] = field(default_factory=dict)
    """Maps a payee's key to its shop, or to None for a payee that is no shop."""
    same_order: dict[str, bool] = field(default_factory=dict)
    """Maps the id of a possible duplicate to whether it is one."""
    all_same: bool | None = None
    """The user's answer for the possible duplicates that `same_order` lacks."""
    skip_bad_rows: bool = False
    all_good: bool = False
    currency: str | None = None
    """The currency of amounts that name none."""


@dataclass(frozen=True)
class Match:
    """A payee that has no address in the file, and what becomes of it."""

    payee: Payee
    entries: Sequence[Entry]
    shop: str | None
    grounds: str | None
    """Why the payee is that shop, or None while the user has to be asked. With grounds but no shop, it is no shop."""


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
        self._stored = {purchase.id: purchase for purchase in purchases.find(home)}
        self._home, self._directory = home, directory or lists.directory(home, now=now)
        settled = payees.same_orders(home)
        future = [entry for entry in reading.entries if ledger.is_future(entry.purchase.at, now=now)]
        late = [Problem(entry.line, "The date lies in the future.") for entry in future]
        self.bad_rows = sorted(reading.bad_rows + late, key=lambda problem: problem.line)
        entries = [entry for entry in reading.entries if not ledger.is_future(entry.purchase.at, now=now)]
        entries = same_order.placed(entries, self._stored.values())
        earlier = reimports.earlier_readings(reading, entries, self._stored.values())
        entries = [_under_id(entry, earlier.get(entry.purchase.id)) for entry in entries]
        # A purchase that kept its id can be wrong in its currency alone; any other difference is the user's edit.
        earlier = {old.id: old for old in earlier.values()} | _in_another_currency(entries, self._stored)
        self.remarks = reading.remarks + _corrections(entries, earlier)

        self.known = [entry for entry in entries if entry.purchase.id in self._stored or entry.purchase.id in settled]
        """The rows that an earlier import has dealt with."""
        self._known_ids = {entry.purchase.id for entry in self.known}
        self.matches = self._match(entries, {answer.key: answer.shop for answer in payees.every(home)})
        self.moved = self._moved()
        """Purchases from an earlier import of these rows whose payee the user now gives another shop."""

        rows = self._with_shops(entries)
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
            stored=self._stored | {purchase.id: purchase for purchase in self.moved},
            new=[row for _, row in rows if same.get(row.id, False) is False],
            known=[(entry.purchase, settled.get(entry.purchase.id, entry.purchase.id)) for entry in self.known],
            same=[(pair.row, pair.twin.id) for pair in self.same_orders],
            updates=reading.updates,
            is_export=reading.origin is None,
        )
        self.new, self.completed, self.stray_updates = changes.new, changes.completed, changes.stray_updates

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
        latest = [self._completed(entry.purchase) for entry in match.entries[:20]]
        likely = [shop for row in latest for shop in self._same_amount.shops(row)]
        return self._matcher.suggest(match.payee, latest[0].currency, likely)

    def best_guess(self, match: Match) -> str | None:
        """Return the shop that "accept all suggestions" gives a payee. A payee who seems to be a person gets none."""
        return None if may_be_a_person(match.payee) else next(iter(self.suggestions(match)), None)

    def best_guesses(self) -> dict[str, str | None]:
        """Return the best guess for each payee that the user has not answered for, by the payee's key."""
        unknown = (match for match in self.unknown_payees if match.payee.key not in self.decisions.shops)
        return {match.payee.key: shop for match in unknown if (shop := self.best_guess(match))}

    @cached_property
    def _matcher(self) -> Matcher:
        country = user_country(self._home)
        # A computer that is set to US English says less than the shops in the file.
        told = country.code and (country.code, country.basis) != ("US", "locale")
        shown = None if told else places.country_of(dict.fromkeys(entry.payee for entry in self.reading.entries))
        return Matcher(
            {purchase.shop for purchase in self._stored.values()},
            {purchase.shop for purchase in self._stored.values() if purchase.outcome == "bad"},
            self._directory,
            shown or country.code,
        )

    @cached_property
    def _same_amount(self) -> duplicates.SameAmount:
        return duplicates.SameAmount(self._rivals)

    def _match(self, entries: Sequence[Entry], remembered: Mapping[str, str | None]) -> list[Match]:
        """The payees of the new rows, and any that the user has answered for, the most frequent first."""
        by_payee = defaultdict(list)
        for entry in entries:
            if entry.payee.shop is None and (
                entry.purchase.id not in self._known_ids or entry.payee.key in self.decisions.shops
            ):
                by_payee[entry.payee.key].append(entry)
        matches = []
        for key, group in by_payee.items():
            # One payment at a checkout shows that the payee is a shop, whatever the others look like.
            payee = min((entry.payee for entry in group), key=lambda payee: (payee.doubtful, not payee.numbered))
            older_keys = (name_key(entry.payee.longer_name) for entry in group if entry.payee.longer_name)
            found: tuple[str | None, str | None]
            if key in self.decisions.shops:
                found = self.decisions.shops[key], _ANSWERED
            elif answered := next((one for one in (key, *older_keys) if one in remembered), None):
                found = remembered[answered], "your earlier answer"
            else:
                found = self._matcher.match(payee, self._completed(group[0].purchase).currency) or (None, None)
            matches.append(Match(payee, group, *found))
        return sorted(matches, key=lambda match: (-len(match.entries), match.payee.key))

    def _moved(self) -> list[Purchase]:
        return [
            replace(stored, shop=match.shop)
            for match in self.matches
            if match.shop and match.grounds == _ANSWERED
            for entry in match.entries
            if (stored := self._stored.get(entry.purchase.id)) and stored.shop != match.shop
        ]

    def _with_shops(self, entries: Sequence[Entry]) -> list[tuple[int, Purchase]]:
        shops = {match.payee.key: match.shop for match in self.matches}
        return [
            (entry.line, replace(self._completed(entry.purchase), shop=shop))
            for entry in entries
            if entry.purchase.id not in self._known_ids and (shop := entry.payee.shop or shops[entry.payee.key])
        ]

    def _completed(self, row: Purchase) -> Purchase:
        if row.currency is None and row.amount is not None and self.decisions.currency:
            return replace(row, currency=self.decisions.currency)
        return row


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


def _corrections(entries: Sequence[Entry], earlier: Mapping[str, Purchase]) -> list[Problem]:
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
