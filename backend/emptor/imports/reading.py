"""What a format makes of a file. An entry holds no address, account number or card number from its row."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Self

from emptor.errors import InvalidInputError
from emptor.imports.options import QuestionError
from emptor.store.purchases import MailStatus, Purchase


@dataclass(frozen=True, slots=True)
class Payee:
    """Whoever was paid, as the file names them."""

    key: str
    """A key that is the same for every spelling of the name. The user's answer is remembered under it."""
    name: str
    shop: str | None = None
    """The shop, where the file gives its address."""
    lead: str | None = None
    """The shop that the payee's e-mail address points to."""
    doubtful: bool = False
    """The payment may have gone to a person, so neither the lead nor the name is enough."""
    country: str | None = None
    """Where the description places the payee, as an ISO code."""
    numbered: bool = False
    """A branch's number follows the name, as it does for a chain."""
    longer_name: str = ""
    """The name with the town that followed it. Earlier releases remembered the user's answer under that."""

    @classmethod
    def at(cls, shop: str) -> Self:
        return cls(shop, shop, shop=shop)


@dataclass(frozen=True, slots=True)
class Entry:
    """One purchase in a file. Its shop is filled in once the payee has been matched."""

    line: int
    payee: Payee
    purchase: Purchase
    more_lines: tuple[int, ...] = ()
    """The lines of the other items of the same order."""
    in_person: bool | None = None
    """Whether the row itself says that the payment was made at a till or online. None if it says neither."""
    refunded: bool = False
    """Whether the file shows that some or all of the money came back."""


@dataclass(frozen=True, slots=True)
class Update:
    """What a later mail says became of an order. It changes a purchase, and never adds one."""

    line: int
    status: MailStatus
    shop: str
    at: float
    number: str | None = None
    amount: Decimal | None = None
    """What was refunded."""
    currency: str | None = None


@dataclass(frozen=True, slots=True)
class Problem:
    line: int
    """The line's number, or 0 for the file as a whole."""
    text: str

    def __str__(self) -> str:
        return f"Line {self.line}: {self.text}" if self.line else self.text


@dataclass
class Reading:
    """The result of reading a file. Every row is in an entry, under a reason in `skipped`, or among the bad rows."""

    format: str
    origin: str | None = None
    """The origin of all its purchases; None for an export, whose purchases have their own."""
    entries: list[Entry] = field(default_factory=list)
    updates: list[Update] = field(default_factory=list)
    unit: str = "line"
    """What the numbers of entries and problems count. In a mailbox that is "mail"."""
    skipped: defaultdict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    """The lines that are no purchases, by reason."""
    bad_rows: list[Problem] = field(default_factory=list)
    remarks: list[Problem] = field(default_factory=list)
    """Flaws in rows that could be read all the same, and guesses about the file."""
    cells: Mapping[int, list[str]] = field(default_factory=dict)
    """The file's rows by line, for finding those that an earlier import read in another way. They are never stored."""
    _ids: set[str] = field(default_factory=set)
    _seen: Counter[str] = field(default_factory=Counter)

    @contextmanager
    def row(self, line: int) -> Iterator[None]:
        """Notes a value that cannot be read as a bad row, so that one pass finds them all."""
        try:
            yield
        except QuestionError:
            raise
        except InvalidInputError as error:
            self.bad_rows.append(Problem(line, str(error)))

    def add(self, entry: Entry) -> None:
        if entry.purchase.id in self._ids:
            self.skipped["repeats an earlier order"].append(entry.line)
        else:
            self._ids.add(entry.purchase.id)
            self.entries.append(entry)

    def extend(self, part: Self) -> None:
        """Add another file of the same history."""
        for entry in part.entries:
            self.add(entry)
        for reason, lines in part.skipped.items():
            self.skipped[reason] += lines
        self.bad_rows += part.bad_rows
        self.remarks += part.remarks

    def next_id(self, origin: str, *facts: object) -> str:
        """An id for a row that has no number of its own.

        The second of two identical rows gets another id than the first, and the same one in any file that holds both.
        """
        first = entry_id(origin, *facts)
        self._seen[first] += 1
        return first if self._seen[first] == 1 else f"{first}-{self._seen[first]}"


def entry_id(origin: str, *facts: object) -> str:
    """Return an id that is the same in every file that holds the row."""
    text = "\n".join(f"{fact.normalize():f}" if isinstance(fact, Decimal) else str(fact) for fact in facts)
    return f"{origin}-{hashlib.sha256(text.encode()).hexdigest()[:24]}"
