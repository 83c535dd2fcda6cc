import contextlib
import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.errors import InvalidInputError
from emptor.textfiles import rows

TABLE = [["date", "shop", "amount"], ["1.2.2024", "Tea; cups, pots", "1,50"], ["2.2.2024", 'A 12" pan', "20,00"]]


def cells(text):
    return [row for _, row in rows(text)]


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
def test_every_dialect_gives_the_same_cells(separator, ending, quoting):
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=separator, lineterminator=ending, quoting=quoting).writerows(TABLE)
    assert cells(buffer.getvalue()) == TABLE


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a;1,5;2,5\n", [["a", "1,5", "2,5"]]),
        ("a.example;'one, two, three'\n", [["a.example", "'one, two, three'"]]),
        ("a,b;c,d\n", [["a", "b;c", "d"]]),
        ("a.example\nb.example\n", [["a.example"], ["b.example"]]),
        ('a, "b, c" , d\n', [["a", "b, c", "d"]]),
        ("sep=|\na,b|c,d\n", [["a,b", "c,d"]]),
        ("```csv\na,b\n```\n", [["a", "b"]]),
    ],
)
def test_the_separator_is_told_from_punctuation(text, expected):
    assert cells(text) == expected


def test_rows_keep_the_line_numbers_that_an_editor_shows():
    assert list(rows('sep=,\na,b\n\n,\n"x\ny",z\nlast,row')) == [
        (2, ["a", "b"]),
        (5, ["x\ny", "z"]),
        (7, ["last", "row"]),
    ]


@pytest.mark.parametrize("text", ['a,b\n"open,1\nc,2\n', 'a,b\n"open,1\n"c",2\nd,3\n', 'a,b\nc,"cut sho'])
def test_an_open_quote_never_swallows_rows_in_silence(text):
    with pytest.raises(InvalidInputError, match="Line 2 has a quotation mark"):
        cells(text)


@given(st.text(alphabet="a1,;\t|\"' \r\n=sep"))
def test_any_text_gives_rows_in_order_or_a_clear_error(text):
    with contextlib.suppress(InvalidInputError):
        numbers = [number for number, _ in rows(text)]
        assert numbers == sorted(set(numbers))
