"""Decides from a mail's headers alone that it is not to be read: junk, forged, deleted or the user's own draft.

Emptor checks no signatures itself, which would need the network. It goes by what the user's mail provider noted.
"""

import re

from emptor.mail.boxes.folder_names import is_left_out
from emptor.mail.message import Mail

JUNK = "junk, deleted or sent by you"
FORGED = "failed authentication"

_RESULT = re.compile(r"(?:^|[; ])(dmarc|spf|dkim|compauth) ?= ?([a-z]+)")
_FAILURES = {"fail", "hardfail", "softfail"}
_THUNDERBIRD_DELETED = 0x0008


def reason_to_skip(mail: Mail) -> str | None:
    """Return why the mail must not be read, or None if it may be."""
    if _is_junk(mail) or _is_deleted(mail):
        return JUNK
    return FORGED if _failed_authentication(mail) else None


def is_bulk(mail: Mail) -> bool:
    """Return whether the mail went to a mailing list. Some shops say so of their order mails too."""
    listed = mail.headers("list-unsubscribe") or mail.headers("list-id")
    return bool(listed) or mail.header("precedence").lower() in ("bulk", "list")


def _is_junk(mail: Mail) -> bool:
    flagged = any(mail.header(name).lower().startswith("yes") for name in ("x-spam-flag", "x-spam-status", "x-spam"))
    # Google Takeout puts every folder into one mbox. A mail that users forward to themselves is "Inbox,Sent".
    labels = [label.strip() for label in mail.header("x-gmail-labels").split(",")]
    return flagged or ("Inbox" not in labels and any(map(is_left_out, labels)))


def _is_deleted(mail: Mail) -> bool:
    """Thunderbird keeps a mail that was deleted, or moved to Junk, in the old folder until that is compacted."""
    status = mail.header("x-mozilla-status")
    return bool(re.fullmatch(r"[0-9a-fA-F]{4}", status) and int(status, 16) & _THUNDERBIRD_DELETED)


def _failed_authentication(mail: Mail) -> bool:
    results = _results(mail)
    if "pass" in results.get("dmarc", ()):
        return False
    if "fail" in results.get("dmarc", ()) or "fail" in results.get("compauth", ()):
        return True
    # Forwarding breaks SPF and mailing lists break DKIM, so one of them that holds is enough.
    either = results.get("spf", set()) | results.get("dkim", set())
    return "pass" not in either and bool(either & _FAILURES)


def _results(mail: Mail) -> dict[str, set[str]]:
    """Return the results by method. The topmost header for a method counts, since a forger can write the lower ones."""
    headers = mail.headers("authentication-results")
    provider = _checker(headers[0]) if headers else ""
    trusted = [header for header in headers if _checker(header) == provider]
    results: dict[str, set[str]] = {}
    for header in [*trusted, *(f"spf={value}" for value in mail.headers("received-spf")[:1])]:
        found = _RESULT.findall(re.sub(r"\([^()]*\)", "", header.lower()))
        for method, _ in found:
            results.setdefault(method, {result for other, result in found if other == method})
    return results


def _checker(header: str) -> str:
    """Return the domain of the server that wrote a header. iCloud has a server for each method."""
    return ".".join(header.partition(";")[0].lower().split(".")[-2:])
