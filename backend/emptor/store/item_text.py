"""Makes the name of what was bought fit to keep: one short line, with no link, e-mail address or card number.

Pages, mails and imported files all supply such names, and any of them may hold more than the name.
"""

import re

LONGEST = 200

_LINK = re.compile(r"\bhttps?://\S+|\S+\?\S+=\S+", re.IGNORECASE)
_EMAIL_ADDRESS = re.compile(r"[\w.+-]+@[\w-]+\.[a-z][\w.-]+", re.IGNORECASE)
# From 14 digits, so that the 13 of an ISBN or a bar code stay.
_CARD_NUMBER = re.compile(r"(?<!\d)\d(?:[ -]?\d){13,18}(?!\d)")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def tidy(item: str | None) -> str | None:
    """Return the name as it is stored, or None if nothing is left of it."""
    text = " ".join(_CONTROL.sub(" ", item or "").split())[: 5 * LONGEST]
    for private in (_LINK, _EMAIL_ADDRESS, _CARD_NUMBER):
        text = private.sub("…", text)
    if len(text) > LONGEST:
        text = text[: LONGEST - 1].rstrip() + "…"
    return text if text.strip("… ") else None
