"""Gives each payee of a file its shop, from the user's answers or by its name, and suggests shops for the others."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from emptor.imports.duplicates import SameAmount
from emptor.imports.formats import statement
from emptor.imports.payees import in_person, places
from emptor.imports.payees.descriptions import name_key
from emptor.imports.payees.directory import Directory
from emptor.imports.payees.matching import Matcher, may_be_a_person
from emptor.imports.reading import Entry, Payee, Reading
from emptor.service.country import user_country
from emptor.service.transfer.importing.known_payees import is_placed_by_payee
from emptor.store import payees, purchases
from emptor.store.home import Home
from emptor.store.purchases import Purchase

_ANSWERED, _REMEMBERED = "your answer", "your earlier answer"
_MOST_COMPARED = 20  # of a payee's payments, with the amounts of the user's purchases


@dataclass(frozen=True)
class Match:
    """A payee that has no address in the file, and what becomes of it."""

    payee: Payee
    entries: Sequence[Entry]
    shop: str | None
    grounds: str | None
    """Why the payee is that shop, or None while the user has to be asked. With grounds but no shop, it is no shop."""

    @property
    def paid_in_person(self) -> list[Entry]:
        """The payments that were made at a till. Once the user has answered for a payee, the answer covers them all."""
        if self.grounds in (_ANSWERED, _REMEMBERED) or not self.entries:
            return []
        from_statement = self.entries[0].purchase.origin == statement.ORIGIN
        by_name = from_statement and in_person.name_says_so(self.payee, self.shop)
        return [entry for entry in self.entries if entry.in_person or (by_name and entry.in_person is None)]

    def without(self, entry_ids: Collection[str]) -> "Match":
        return replace(self, entries=[entry for entry in self.entries if entry.purchase.id not in entry_ids])


class PayeeMatcher:
    """Matches the payees of one file. `answers` maps a payee's key to its shop, or to None if it is no shop."""

    def __init__(
        self,
        home: Home,
        reading: Reading,
        answers: Mapping[str, str | None],
        stored: Mapping[str, Purchase],
        directory: Directory,
    ) -> None:
        self._home = home
        self._reading = reading
        self._answers = answers
        self._stored = stored
        self._directory = directory
        self._remembered = {answer.key: answer.shop for answer in payees.every(home)}

    def matches(self, entries: Sequence[Entry], known_ids: Collection[str]) -> list[Match]:
        """Match the payees of the new rows, and any that the user has answered for. The most frequent come first."""
        by_payee = defaultdict(list)
        for entry in entries:
            if entry.payee.shop is None and (entry.purchase.id not in known_ids or entry.payee.key in self._answers):
                by_payee[entry.payee.key].append(entry)
        return sorted(map(self._match, by_payee.values()), key=lambda match: (-len(match.entries), match.payee.key))

    def corrections(self, matches: Sequence[Match]) -> dict[str, str | None]:
        """Map the id of each stored purchase that an answer contradicts to its right shop, or to None for no shop."""
        by_name = defaultdict(list)
        for purchase in filter(is_placed_by_payee, self._stored.values()) if self._answers else ():
            by_name[name_key(purchase.payee or "")].append(purchase)
        shops: dict[str, str | None] = {}
        for match in (match for match in matches if match.grounds == _ANSWERED):
            in_file = filter(None, (self._stored.get(entry.purchase.id) for entry in match.entries))
            elsewhere = (one for one in by_name[name_key(match.payee.name)] if self._was_placed_as(match.payee, one))
            shops |= {purchase.id: match.shop for purchase in (*in_file, *elsewhere) if purchase.shop != match.shop}
        return shops

    def suggestions(self, match: Match, same_amount: SameAmount) -> list[str]:
        likely = [shop for entry in match.entries[:_MOST_COMPARED] for shop in same_amount.shops(entry.purchase)]
        return self._matcher.suggest(match.payee, match.entries[0].purchase.currency, likely)

    def best_guess(self, match: Match, same_amount: SameAmount) -> str | None:
        """Return the shop that "accept all suggestions" gives a payee, on the grounds of its name or amounts."""
        if by_name := self._matcher.best_guess(match.payee, match.entries[0].purchase.currency):
            return by_name
        if may_be_a_person(match.payee) or match.paid_in_person:
            return None
        # One equal amount among many payments is chance.
        compared = match.entries[:_MOST_COMPARED]
        votes = Counter(shop for entry in compared for shop in set(same_amount.shops(entry.purchase)))
        leaders = [shop for shop, count in votes.items() if 2 * count > len(compared)]
        return leaders[0] if len(leaders) == 1 else None

    def _match(self, entries: Sequence[Entry]) -> Match:
        # One payment at a checkout shows that the payee is a shop, whatever the others look like.
        payee = min((entry.payee for entry in entries), key=lambda payee: (payee.doubtful, not payee.numbered))
        if payee.key in self._answers:
            return Match(payee, entries, self._answers[payee.key], _ANSWERED)
        older_keys = (name_key(entry.payee.longer_name) for entry in entries if entry.payee.longer_name)
        if key := next((key for key in (payee.key, *older_keys) if key in self._remembered), None):
            return Match(payee, entries, self._remembered[key], _REMEMBERED)
        shop, grounds = self._matcher.match(payee, entries[0].purchase.currency) or (None, None)
        return Match(payee, entries, shop, grounds)

    def _was_placed_as(self, payee: Payee, purchase: Purchase) -> bool:
        """Whether a purchase with this payee's name still has the shop that the payee was given before."""
        if payee.key in self._remembered:
            return purchase.shop == self._remembered[payee.key]
        return purchase.origin == self._reading.origin and payee.lead in (None, purchase.shop)

    @cached_property
    def _matcher(self) -> Matcher:
        country = user_country(self._home)
        # A computer that is set to US English says less than the shops in the file.
        told = country.code and (country.code, country.basis) != ("US", "locale")
        shown = None if told else places.country_of(dict.fromkeys(entry.payee for entry in self._reading.entries))
        return Matcher(
            {purchase.shop for purchase in self._stored.values()},
            {shop for shop, outcome, _ in purchases.counted(self._home) if outcome == "bad"},
            self._directory,
            shown or country.code,
        )
