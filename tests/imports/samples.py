"""Small made-up histories under the real headings."""

import io
import zipfile
from datetime import UTC, datetime
from unittest import mock

from emptor.imports.options import Options
from emptor.service.transfer.importing.files import HistoryFile
from emptor.shops import popularity

NOW = datetime(2025, 1, 1, tzinfo=UTC).timestamp()
without_a_locale = mock.patch("emptor.service.country.locale_country", mock.Mock(return_value=None))
PERSONAL = ("Larch Lane", "4242", "buyer@mail.example", "Get well soon", "billing@")

AMAZON_OLDER = """\
Website,Order ID,Order Date,Currency,Unit Price,Unit Price Tax,Total Owed,Shipment Item Subtotal,ASIN,Quantity,\
Payment Instrument Type,Order Status,Shipping Address,Gift Message
Amazon.com,111-1,2024-03-01T23:57:58Z,USD,10,0.8,21.6,32.5,B01,2,Visa - 4242,Closed,7 Larch Lane,Not Available
Amazon.de,302-2,2024-04-02T08:00:01.123Z,EUR,1000,190,"1,190",1000,B02,1,Visa - 4242,Closed,7 Larch Lane,"Get well soon
from us"
Amazon.com,111-1,2024-03-01T23:57:58Z,USD,12.5,1,13.5,32.5,B01,1,Visa - 4242,Closed,7 Larch Lane,Not Available
Amazon.com,111-3,2024-05-03T10:00:00Z,USD,9.99,0,0,Not Available,B03,0,Visa - 4242,Cancelled,7 Larch Lane,
Amazon.com,111-4,2024-06-04T10:00:00Z,USD,7,0,0,Not Available,B04,0,Visa - 4242,Closed,7 Larch Lane,
Amazon.com,111-5,2024-07-05T10:00:00Z,USD,30,2.4,32.4,Not Available,B05,1,Visa - 4242,Authorized,7 Larch Lane,
"""
AMAZON_NEWER = AMAZON_OLDER.replace("Total Owed", "Total Amount").replace("Quantity", "Original Quantity")

PAYPAL_HEADER = (
    "Date,Time,TimeZone,Name,Type,Status,Currency,Gross,From Email Address,To Email Address,Transaction ID,"
    "Reference Txn ID,Shipping Address,Balance Impact\n"
)


def paypal_row(
    name="Tea House",
    *,
    date="15/03/2024",
    time="10:00:00",
    kind="Express Checkout Payment",
    status="Completed",
    gross="-12.50",
    to="billing@teahouse.example",
    number="T1",
    reference="",
    impact="Debit",
):
    cells = [date, time, "CET", name, kind, status, "EUR", gross, "buyer@mail.example", to, number, reference]
    return ",".join([*cells, "7 Larch Lane", impact]) + "\n"


STATEMENT = """\
Account:,Everyday 4242
Balance:,"1,000.00"

Date,Description,Amount,Balance,Card number
15/03/2024,CARD PAYMENT TO TEAHOUSE.COM,-12.50,987.50,4242
16/03/2024,POS 4242 Quillby Stationers Ltd 7 Larch Lane,-4.00,983.50,4242
16/03/2024,POS 4242 Quillby Stationers Ltd 7 Larch Lane,-4.00,979.50,4242
18/03/2024,Salary,"2,000.00","2,979.50",
19/03/2024,ATM withdrawal,-50.00,"2,929.50",4242
"""

# With no country known, two of these payees have a suggestion and none is matched.
SUGGESTED = "Date,Payee,Amount\n" + "".join(
    f"2024-03-{day},{name},-{day}.00\n"
    for day, name in enumerate(["Zalandoo", "Quillby", "Amazon", "Amazon", "Quillby", "Amazon"], 13)
)


def read(data, **options):
    return HistoryFile(data.encode() if isinstance(data, str) else data).read(Options(**options))


def found(reading):
    """Payee, day, amount and currency of each purchase."""
    return [
        (
            entry.payee.name,
            datetime.fromtimestamp(entry.purchase.at, UTC).date().isoformat(),
            str(entry.purchase.amount),
            entry.purchase.currency,
        )
        for entry in reading.entries
    ]


def visited(ranks):
    """A popularity list with these ranks by shop."""
    table = popularity.unpack(popularity.pack({shop: {"": rank} for shop, rank in ranks.items()}))
    return popularity.Popularity([popularity.PopularList("crux", "Visits", "2025-12", True, table)])


def zipped(files, compression=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", compression) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()
