"""An import that the user answers page by page. The file holds addresses and card numbers, so it stays in memory."""

from collections.abc import Mapping

from emptor.imports.options import Options, QuestionError
from emptor.imports.payees.directory import Directory
from emptor.imports.reading import Reading
from emptor.service.transfer.importing import lists
from emptor.service.transfer.importing.histories import History, history_of
from emptor.service.transfer.importing.payee_matches import Match
from emptor.service.transfer.importing.planning import Decisions, Plan
from emptor.store.home import Home


class Draft:
    """A file and the user's answers so far. Raises InvalidInputError for a file that no answers could make readable."""

    def __init__(self, home: Home, name: str, data: bytes | Reading) -> None:
        self.name = name
        self.encoding: str | None = None
        self.decisions = Decisions(skip_in_person=True)
        self._home = home
        self._data = data
        self._directory: Directory | None = None
        self._asked: set[str] = set()
        self._planned: tuple[int, Plan] | None = None
        self._read(history_of(home, data), Options())

    @property
    def question(self) -> QuestionError | None:
        """What the user must settle before the file can be read."""
        return self._outcome if isinstance(self._outcome, QuestionError) else None

    @property
    def reading(self) -> Reading:
        if isinstance(self._outcome, QuestionError):
            raise self._outcome
        return self._outcome

    def read_again(self, options: Options, encoding: str | None, currency: str | None) -> None:
        """Read the file with other options. If that is refused, the draft stays as it was."""
        self._read(self.file if encoding == self.encoding else history_of(self._home, self._data, encoding), options)
        self.encoding, self.decisions.currency, self._planned = encoding, currency, None

    def answer(self, option: str, value: str) -> None:
        self.read_again(self.options.answered(option, value), self.encoding, self.decisions.currency)

    def name_shops(self, shops: Mapping[str, str | None], withdrawn: list[str]) -> None:
        for key in withdrawn:
            self.decisions.shops.pop(key, None)
        self.decisions.shops.update(shops)
        self._planned = None

    def settle_duplicates(self, same_order: Mapping[str, bool]) -> None:
        self.decisions.same_order.update(same_order)
        self._planned = None

    def choose_rows(self, *, skip_in_person: bool, restore_deleted: bool) -> None:
        self.decisions.skip_in_person, self.decisions.restore_deleted = skip_in_person, restore_deleted
        self._planned = None

    def plan(self, home: Home, *, now: float) -> Plan:
        """Return the plan, which is made again only when the user's answers or purchases have changed."""
        version, planned = home.version(), self._planned
        if planned is None or planned[0] != version:
            self._directory = self._directory or lists.directory(home, now=now)
            planned = self._planned = (
                version,
                Plan(home, self.reading, self.decisions, now=now, directory=self._directory),
            )
            self._asked.update(match.payee.key for match in planned[1].unknown_payees)
        return planned[1]

    def payees(self, plan: Plan, *, asked: bool) -> list[Match]:
        """Return the payees that the user was asked about, answered or not, or else those that needed no question."""
        return [match for match in plan.matches if (match.payee.key in self._asked) == asked]

    def _read(self, file: History, options: Options) -> None:
        layout = file.layout(options)
        try:
            self._outcome: Reading | QuestionError = file.read(options)
        except QuestionError as question:
            self._outcome = question
        self.file, self.options, self.layout = file, options, layout
