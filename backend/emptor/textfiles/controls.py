"""Removes the invisible characters that steer a terminal or turn a line of text around."""

import re

# Tabs and line breaks stay, and so do the joiners that Persian and emoji need.
_CONTROLS = re.compile(
    r"\x1b\[[0-9;]*[A-Za-z]"  # a terminal's escape sequence
    r"|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]"
    r"|[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]"
)


def without_controls(text: str) -> str:
    return _CONTROLS.sub("", text)
