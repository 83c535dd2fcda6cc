"""What `emptor feeds` prints."""

import json
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

from emptor.cli.context import printable

if TYPE_CHECKING:
    from emptor.service.sources import Lead, Listed, Outcome
    from emptor.store.home import Home

_KINDS = {
    "fraud": "fraud warnings",
    "caution": "cautions",
    "known": "established shops",
    "recommended": "recommended shops",
    "curated": "people's recommendations",
    "incidents": "recorded incidents",
    "popular": "much-visited sites",
    "ratings": "ratings",
    "signed": "a friend's feed",
}
_LEADS = {
    "followed": "Heard as far as it is endorsed.",
    "waiting": "Not fetched yet.",
    "paused": "Switched off.",
    "not_allowed": "Not fetched, because you have not allowed it.",
    "over_limit": "Not fetched: stronger endorsements take all the places. `emptor feeds approve {id}` adds it.",
    "needs_address": "It has no address. If you have its file: `emptor feeds approve {id} FILE`.",
    "needs_approval": "Its address is private, so it is fetched only if you approve: `emptor feeds approve {id}`.",
}
_REMEDIES = {
    "encoding": " If that looks wrong, add it again with --encoding.",
    "own_copy": " `emptor feeds add {id}` goes back to that.",
}
_UNTRIED = " Untried: Emptor has seen neither its address nor a copy."
_JSON_FIELDS = (
    *("id", "name", "kind", "address", "licence", "state", "error"),
    *("format", "entries", "skipped", "age", "weight", "fingerprint", "remarks"),
)


def say(text: str, *, error: bool = False) -> None:
    click.echo(printable(text), err=error)


@contextmanager
def progress() -> Iterator[Callable[[str, int, int | None], None]]:
    """A bar for the download at hand, on a terminal only."""
    if not sys.stderr.isatty():
        yield lambda name, done, total: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, DownloadColumn, Progress, TextColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), DownloadColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Loading", total=None)
        yield lambda name, done, total: bar.update(task, description=printable(name)[-40:], completed=done, total=total)


def conclude(home: "Home", done: list["Outcome"]) -> None:
    """Say how it went, work the changes into advice, and exit with 1 if a requested source failed."""
    from emptor.service import sources

    outcomes(home, done)
    outcomes(home, sources.settle(home))
    if any(outcome.source.key and outcome.result in ("added", "updated") for outcome in done):
        unfollowed(home)
    if any(outcome.result == "failed" for outcome in done):
        sys.exit(1)


def outcomes(home: "Home", done: list["Outcome"]) -> None:
    from emptor.service import sources

    offline = 0
    for outcome in done:
        one = sources.describe(home, outcome.source, now=time.time())
        if outcome.result in ("added", "updated"):
            say(f"{outcome.result.capitalize()} {one.name} [{one.id}] as {_KINDS[one.kind]}: {_content(one)}.")
            _details(one)
        elif outcome.result == "unchanged":
            say(f"{one.name} [{one.id}] is unchanged.")
        elif one.state == "offline":
            offline += 1
        else:
            say(f"{one.name} [{one.id}]: {one.summary}{_remedy(one)}", error=outcome.result == "failed")
    if offline:
        say(f"EMPTOR_OFFLINE is set, so {offline} of your sources {'was' if offline == 1 else 'were'} not fetched.")


def listing(listed: list["Listed"]) -> None:
    for one in listed:
        say(f"{one.name} [{one.id}], {_KINDS[one.kind]}" + (f": {_content(one)}" if one.age is not None else ""))
        say(f"    {one.summary}{_remedy(one)}")
        weight = "as endorsed" if one.weight is None else f"{one.weight:g}"
        say(f"    {one.address or 'Uploaded'}; weight {weight}" + (f"; licence: {one.licence}" if one.licence else ""))
        _details(one)


def as_json(listed: list["Listed"]) -> None:
    click.echo(
        json.dumps({"sources": [{name: getattr(one, name) for name in _JSON_FIELDS} for one in listed]}, indent=2)
    )


def catalogue(switched_on: set[str]) -> None:
    from emptor.feeds.catalogue import ENTRIES

    for entry in (entry for entry in ENTRIES if entry.maintained or entry.id in switched_on):
        state = "on" if entry.id in switched_on else f"off; `emptor feeds add {entry.id}` switches it on"
        period = "daily" if entry.refresh_days == 1 else f"every {entry.refresh_days} days"
        say(f"{entry.name} [{entry.id}], {_KINDS[entry.kind]}: {state}")
        say(f"    {entry.about} Fetched {period}. Licence: {entry.licence}." + _UNTRIED * (not entry.tried))


def leads(found: list["Lead"], *, allowed: bool) -> None:
    for lead in found:
        say(f"{lead.name} [{lead.key[:9]}], through {' → '.join(lead.via)}, at strength {lead.strength:.2f}")
        if lead.address:
            say(f"    {lead.address}")
        error = lead.source.status.error if lead.source and lead.source.enabled else None
        say(f"    {error or _LEADS[lead.state].format(id=lead.key[:9])}")
    if not found:
        say("None of your feeds endorses another that you do not follow yourself.")
    say(
        "Endorsed feeds at public addresses are fetched; `emptor feeds endorsed --no-follow` stops that."
        if allowed
        else "`emptor feeds endorsed --follow` allows fetching endorsed feeds from public addresses."
    )


def unfollowed(home: "Home") -> None:
    from emptor.service import sources

    if count := sum(lead.state not in ("followed", "paused") for lead in sources.leads(home)):
        feeds = "1 endorsed feed is" if count == 1 else f"{count} endorsed feeds are"
        say(f"{feeds} not heard yet. `emptor feeds endorsed` says why.")


def _content(one: "Listed") -> str:
    return f"{one.entries:,} {'entry' if one.entries == 1 else 'entries'}, read as {one.format}"


def _remedy(one: "Listed") -> str:
    return f" `emptor feeds accept {one.id}` takes the new one." if one.state == "shrunken" else ""


def _details(one: "Listed") -> None:
    if one.fingerprint:
        say(f"    Fingerprint {one.fingerprint}")
    for reason, count in one.skipped.items():
        say(f"    Skipped {count:,}: {reason}")
    for topic, remark in one.remarks.items():
        say(f"    {remark}{_REMEDIES.get(topic, '').format(id=one.id)}")
