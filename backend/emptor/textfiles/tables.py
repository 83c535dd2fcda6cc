"""Splits text into rows of cells, whatever the separator."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from emptor.errors import InvalidInputError

_SEPARATORS = "\t;|,"  # the comma is last and loses ties, since it also stands inside numbers and sentences
_DECLARATION = re.compile(r'\s*"?sep=([^\r\n"])"?[,;\t ]*(?=[\r\n]|$)', re.IGNORECASE)
_QUOTED = re.compile(r""""[^"]*"|(?<=[;,\t|])'[^\r\n]{0,2000}?'(?=[;,\t|\r\n]|$)""")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_LINE = re.compile(r"(?=(?s:.))([^\r\n]*)(\r\n?|\n)?")
_SAMPLE = 1 << 16
_LONGEST_LINE = 1_000_000


def rows(text: str) -> Iterator[tuple[int, list[str]]]:
    """Yield each row that holds anything, as the number of its first line and its trimmed cells."""
    declared = _DECLARATION.match(text)
    if declared:
        text = text[: declared.start(1) - len("sep=")].rstrip('"') + text[declared.end() :]
    separator = declared[1] if declared else _separator(text[:_SAMPLE])
    record: list[str] = []

    def lines() -> Iterator[str]:
        # Not through StringIO, which keeps four bytes for each character.
        for found in _LINE.finditer(text):
            if found.end() - found.start() > _LONGEST_LINE:
                raise InvalidInputError(
                    f"Line {number} has more than {_LONGEST_LINE:,} characters, so this is no table."
                )
            record.append(line := found[1] + "\n" * bool(found[2]))
            yield line

    number, trim = 1, lru_cache(maxsize=4096)(str.strip)  # A date or a category that repeats is then held once.
    try:
        for cells in csv.reader(lines(), delimiter=separator, skipinitialspace=separator != " "):
            if len(record) > 1 or record[0].count('"') % 2:
                _check_quotes(record, separator)
            trimmed = list(map(trim, cells))
            if any(trimmed) and not trimmed[0].startswith("```"):
                yield number, trimmed
            number += len(record)
            record.clear()
    except csv.Error:
        raise InvalidInputError(
            f"Line {number} has a quotation mark that is never closed, or a cell that is far too long. "
            "The file may be cut short: download it again, or mend that line."
        ) from None


def _check_quotes(record: list[str], separator: str) -> None:
    """Raise csv.Error for a quote that is left open.

    It swallows later rows, and the lenient reader would not say so.
    """
    tight = (re.sub(r'" +', '"', line) for line in record)
    list(csv.reader(tight, delimiter=separator, skipinitialspace=separator != " ", strict=True))


def _separator(sample: str) -> str:
    """Find the separator that gives the most lines the same number of cells. Among near equals, more cells win."""
    lines = _QUOTED.sub("q", sample).splitlines()
    agreeing = {separator: _usual_count(lines, separator)[1] for separator in _SEPARATORS}
    best = max(agreeing.values())
    if not best:
        return ","
    without_decimals = [_DECIMAL_COMMA.sub("", line) for line in lines]
    contenders = [separator for separator in _SEPARATORS if agreeing[separator] >= 0.6 * best]
    return max(contenders, key=lambda separator: _evidence(without_decimals, separator))


def _usual_count(lines: list[str], separator: str) -> tuple[int, int]:
    """How often the separator usually stands in a line, and in how many lines it does so."""
    counts = Counter(line.count(separator) for line in lines if separator in line)
    return max(counts.items(), key=lambda item: (item[1], item[0]), default=(0, 0))


def _evidence(lines: list[str], separator: str) -> int:
    per_line, agreeing = _usual_count(lines, separator)
    return per_line * agreeing
