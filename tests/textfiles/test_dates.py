import contextlib
from datetime import UTC, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.errors import InvalidInputError
from emptor.textfiles import AmbiguousError, date_order, parse_date, parse_zone


@pytest.mark.parametrize(
    "text",
    [
        *("2024-03-15", "2024/3/15", "2024.03.15.", "2024. 03. 15.", "20240315", "2024年3月15日", "２０２４-０３-１５"),
        *("15.03.2024", "15/3/24", "03/15/2024", "15-Mar-2024", "15MAR24", "March 15th, 2024", "Fri, 15 Mar 2024"),
        *("15. März 2024", "15 de marzo de 2024", "1710460800", "1710460800000", "1.7104608e9"),
    ],
)
def test_every_spelling_gives_the_same_day(text):
    assert parse_date(text, date_order([text])) == datetime(2024, 3, 15, tzinfo=UTC)


@pytest.mark.parametrize(
    "text",
    [
        *("2024-03-15T14:30:00Z", "2024-03-15T15:30:00.000+01:00", "2024-03-15 14:30", "Mar 15, 2024 02:30 PM"),
        *("15.03.2024, 15:30 Uhr MEZ", "15/03/2024 07:30:00 PDT", "15.03.2024 15:30 Europe/Berlin"),
    ],
)
def test_every_spelling_gives_the_same_moment(text):
    assert parse_date(text) == datetime(2024, 3, 15, 14, 30, tzinfo=UTC)


def test_midnight_on_a_twelve_hour_clock():
    assert parse_date("2024-03-15 12:05 AM").hour == 0


@pytest.mark.parametrize(
    ("column", "order"),
    [
        (["01/02/2024", "13/02/2024"], "dmy"),
        (["01/02/2024", "Pending", "02/13/2024 10:00"], "mdy"),
        (["01.02.2024"], "dmy"),
        (["01/01/2024"], "dmy"),
    ],
)
def test_one_telling_date_settles_its_column(column, order):
    assert date_order(column) == order


@pytest.mark.parametrize("column", [["01/02/2024", "03/04/2024"], ["13/02/2024", "02/13/2024"]])
def test_a_column_that_does_not_say_is_never_guessed(column):
    with pytest.raises(AmbiguousError, match=column[0]):
        date_order(column)


@pytest.mark.parametrize("text", ["", "31/02/2024", "March 2024", "2024", "45366", "2024-03-15 29:00", "15 Ju 2024"])
def test_nothing_missing_is_made_up(text):
    with pytest.raises(InvalidInputError, match="is not a date"):
        parse_date(text)


@pytest.mark.parametrize("text", ["IST", "Europe/Nowhere", "../../etc/passwd", "+99"])
def test_an_unknown_zone_is_refused(text):
    with pytest.raises(InvalidInputError, match="is not a time zone"):
        parse_zone(text)


@given(
    st.text() | st.from_regex(r"\d{1,4}[-/. ](\d{1,2}|mar)[-/. ]\d{1,4}([T ]\d\d:\d\d(Z|pm|\+\d\d)?)?", fullmatch=True)
)
def test_any_text_gives_a_moment_or_a_clear_error(text):
    with contextlib.suppress(InvalidInputError):
        assert parse_date(text, date_order([text])).utcoffset() is not None
