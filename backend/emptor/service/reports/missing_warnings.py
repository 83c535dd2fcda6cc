"""Why warnings are missing from the advice, and what the user can do, as the Overview and `emptor doctor` say it."""

from typing import NamedTuple

from emptor.feeds import addresses
from emptor.service import sources
from emptor.service.advice import refit
from emptor.service.advice.coverage import Gap
from emptor.store import faults
from emptor.store.home import Home

_ROOM_FOR_A_FIT_BYTES = 50 * 2**20


class Missing(NamedTuple):
    """Sources that are missing for the same reason."""

    names: list[str]
    why: str
    remedy: str


def explain(home: Home, gaps: list[Gap], *, now: float) -> list[Missing]:
    names: dict[tuple[str, str], list[str]] = {}
    for gap in gaps:
        names.setdefault(_why_and_remedy(home, gap, now), []).append(gap.source.name)
    return [Missing(some, why, remedy) for (why, remedy), some in names.items()]


def _why_and_remedy(home: Home, gap: Gap, now: float) -> tuple[str, str]:
    source = gap.source
    if faults.is_full(home.path, _ROOM_FOR_A_FIT_BYTES):
        return f"The disk that holds {home.path} is full.", "Free some space. Emptor then mends this by itself."
    if gap.cause == "not_fitted":
        if failure := refit.last_failure(home):
            return failure, "Emptor keeps trying while it runs. If this lasts, close other programs or restart it."
        return "The newest copy is not yet worked into your advice.", "That takes about a minute while Emptor runs."
    if not source.address:
        return "The uploaded copy is damaged or gone.", "Upload it again, or restore a backup."

    why = "There is no usable copy."
    if gap.cause == "stale" and source.status.confirmed_at:
        why = f"The last fetch was {sources.age_in_words(now - source.status.confirmed_at)} ago."
    if addresses.barred_offline(source.address):
        return (
            f"{why} Nothing is fetched, because EMPTOR_OFFLINE is set.",
            "Start Emptor without it, or add a saved copy.",
        )
    if source.status.shrunken_to is not None:
        return f"{why} {source.status.error}", "Accept the shorter copy under Sources, or pause the list."
    if source.status.error:
        return f"{why} {source.status.error}", "Check your connection and refresh. Pause a list that is gone for good."
    return why, "Emptor fetches it by itself while it runs."
