"""The checks of `emptor doctor`. They report problems and change nothing."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

from emptor.errors import EmptorError
from emptor.service import preferences, sources
from emptor.service.access import tokens
from emptor.service.advice import refit
from emptor.service.advice.coverage import Coverage
from emptor.service.ledger import ledger
from emptor.service.reports import missing_warnings
from emptor.service.upkeep import autostart, launchers, service_port
from emptor.store import backup_files, copies, faults, models, purchases, soundness
from emptor.store.home import Home

Level = Literal["ok", "note", "problem"]
_Results = Iterator[tuple[Level, str]]


@dataclass(frozen=True)
class Finding:
    topic: str
    level: Level
    text: str


def findings(home: Home, *, port: int, now: float) -> Iterator[Finding]:
    yield from _examine(home, "Port", lambda: _port(port))
    database = _examine(home, "Database", lambda: _database(home, now))
    yield from database
    if all(finding.level != "problem" for finding in database):
        yield from _examine(home, "Model", lambda: _model(home))
        yield from _examine(home, "Pairing", lambda: _pairing(home))
        yield from _examine(home, "Lists", lambda: _lists(home, now))
        yield from _examine(home, "Warnings", lambda: _warnings(home, now))
    yield from _examine(home, "Login", lambda: _autostart(home))


def _examine(home: Home, topic: str, check: Callable[[], _Results]) -> list[Finding]:
    try:
        with faults.explained(home.path):
            return [Finding(topic, level, text) for level, text in check()]
    except EmptorError as error:
        return [Finding(topic, "problem", str(error))]


def _port(port: int) -> _Results:
    match service_port.listener(port):
        case "emptor":
            yield "ok", f"Emptor is running at {service_port.url(port)}."
        case "other version":
            yield "problem", service_port.OTHER_VERSION
        case "nobody":
            yield "note", f"Emptor is not running, and port {port} is free. Run `emptor serve`."
        case "other":
            yield "problem", f"Another program holds port {port}. Stop it, or run `emptor serve --port` with another."


def _database(home: Home, now: float) -> _Results:
    with home.transaction(), faults.decoding_rows(home.path):  # The write lock shows that the file can be written.
        soundness.check(home)
        preferences.current(home)
    count = purchases.count(home)
    yield "ok", f"{home.database_path} is sound. Purchases: {count:,}."
    if ahead := sum(ledger.is_future(purchase.at, now=now) for purchase in purchases.find(home)):
        yield "note", f"Purchases dated in the future: {ahead:,}. Check the clock, or correct their dates."
    if newest := backup_files.every(home.backups_path)[:1]:
        yield "ok", f"The newest backup is {sources.age_in_words(now - newest[0].stat().st_mtime)} old."
    elif count:
        yield "note", "There is no backup yet. The running service makes one daily, and `emptor backup` now."


def _model(home: Home) -> _Results:
    if failure := refit.last_failure(home):
        yield "problem", failure
    elif models.stamp(home):
        yield "ok", "It is fitted."
    else:
        yield "note", f"It is {'damaged' if models.version(home) else 'not fitted yet'}. The next advice fits it."


def _pairing(home: Home) -> _Results:
    if names := [browser.name for browser in tokens.paired_browsers(home)]:
        yield "ok", f"Paired with {', '.join(names)}."
    else:
        yield "note", "No browser is paired. Load the folder that `emptor extension-path` prints, and click Pair."


def _autostart(home: Home) -> _Results:
    how = launchers.launcher()
    if (entry := autostart.entry(how)) and autostart.is_on(how, home):
        if entry.program and not entry.program.exists():
            yield "problem", f"Autostart names {entry.program}, which is gone. Run `emptor autostart on` again."
        else:
            yield "ok", "Emptor starts at login."


def _lists(home: Home, now: float) -> _Results:
    tried = {(check.name, check.address): check for check in sources.try_addresses(home)}
    for source in sources.listing(home, now=now):
        check = tried.get((source.name, source.address))
        if source.state != "paused" and copies.is_damaged(home, source.id):
            remedy = "Emptor fetches it again by itself while it runs" if source.address else "Upload it again"
            yield "problem", f"{source.name}: Its copy is damaged. {remedy}."
        elif check and check.ok is False:
            said = source.summary if check.detail in source.summary else f"{check.detail} {source.summary}"
            yield "problem", f"{source.name} ({source.address}): {said}"
        elif source.state != "paused":
            level: Level = "problem" if source.state in ("failed", "shrunken") else "ok" if source.entries else "note"
            yield level, f"{source.name}: {source.summary} {check.detail if check and check.ok else ''}".rstrip()


def _warnings(home: Home, now: float) -> _Results:
    gaps = Coverage(home, models.stamp_and_facts(home)[1].get("copy_stamps", {})).gaps(now=now)
    for missing in missing_warnings.explain(home, gaps, now=now):
        yield "problem", f"Advice lacks {', '.join(missing.names)}. {missing.why} {missing.remedy}"
    if not gaps:
        yield "ok", "Every warning list that is switched on is in your advice."
