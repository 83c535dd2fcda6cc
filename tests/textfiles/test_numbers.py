import contextlib
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.errors import InvalidInputError
from emptor.textfiles import AmbiguousError, decimal_mark, parse_number


@pytest.mark.parametrize(
    "text",
    [
        "-1234.5",
        "-1,234.50",
        "-1.234,5",
        "-1\xa0234,5",
        "-1'234.50",
        "−1234,5",
        "'-1234.5'",
        "-1.2345E+03",
        "-１２３４.５",
    ],
)
def test_every_spelling_gives_the_same_number(text):
    assert parse_number(text, decimal_mark([text])) == Decimal("-1234.5")


@pytest.mark.parametrize(
    ("column", "mark"),
    [(["1.234", "5,50"], ","), (["1,234", "n/a", "5.5"], "."), (["0,750"], ","), (["1.234.567"], ","), (["12"], ".")],
)
def test_one_telling_number_settles_its_column(column, mark):
    assert decimal_mark(column) == mark


def test_a_column_that_does_not_say_is_never_guessed():
    with pytest.raises(AmbiguousError, match="'1,234'"):
        decimal_mark(["12", "1,234"])


@pytest.mark.parametrize("text", ["", "-", ".", "NaN", "inf", "about 5", "12,5", "1.2.3", "1e999", "#DIV/0!", "1_000"])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(InvalidInputError, match="is not a number"):
        parse_number(text, ".")


@given(st.text() | st.text(alphabet="0123.,-+e '"))
def test_any_text_gives_a_finite_number_or_a_clear_error(text):
    with contextlib.suppress(InvalidInputError):
        assert parse_number(text, decimal_mark([text])).is_finite()


@pytest.mark.parametrize("text", ["3.240E+01", "3,240E+01"])
def test_the_mark_before_an_exponent_is_the_decimal_one(text):
    assert parse_number(text, decimal_mark([text])) == Decimal("32.4")
