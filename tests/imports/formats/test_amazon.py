import pytest

from emptor.errors import InvalidInputError
from tests.imports.samples import AMAZON_NEWER, AMAZON_OLDER, found, read

ORDERS = [
    ("amazon.com", "2024-03-01", "35.10", "USD"),
    ("amazon.de", "2024-04-02", "1190.00", "EUR"),
    ("amazon.com", "2024-07-05", "32.40", "USD"),
]


@pytest.mark.parametrize("text", [AMAZON_OLDER, AMAZON_NEWER, AMAZON_OLDER.upper(), "My orders\n\n" + AMAZON_NEWER])
def test_items_add_up_to_orders(text):
    reading = read(text)
    assert found(reading) == ORDERS
    assert sorted(reading.skipped) == ["cancelled", "nothing was sent"]
    assert not reading.bad_rows


def test_both_layouts_name_an_order_alike():
    assert read(AMAZON_OLDER).entries == read(AMAZON_NEWER).entries


def test_an_order_with_a_bad_item_is_left_out_whole():
    reading = read(AMAZON_OLDER.replace(",13.5,", ",oops,"))
    assert [str(problem) for problem in reading.bad_rows] == ["Line 5: 'oops' is not an amount."]
    assert found(reading) == ORDERS[1:]


def test_a_site_without_an_address_is_asked_about():
    payee = read(AMAZON_OLDER.replace("Amazon.de", "Fresh-Pantry")).entries[1].payee
    assert (payee.name, payee.shop) == ("Fresh-Pantry", None)


def test_a_missing_total_is_not_made_up_from_another_column():
    with pytest.raises(InvalidInputError, match="'Total Amount' is missing"):
        read(AMAZON_OLDER.replace("Total Owed", "Other"))


def test_the_file_of_refunds_is_not_taken_for_purchases():
    with pytest.raises(InvalidInputError, match="lists refunds"):
        read("OrderID,RefundCompletionDate,AmountRefunded,Website\n111-1,2024-03-09,5.00,Amazon.com\n")


@pytest.mark.parametrize("spelling", ["usd", "USD.", "ＵＳＤ", "US$"])
def test_a_currency_may_be_spelled_otherwise(spelling):
    assert found(read(AMAZON_OLDER.replace("USD", spelling, 1))) == found(read(AMAZON_OLDER))
