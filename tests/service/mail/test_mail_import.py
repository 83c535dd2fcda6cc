"""`emptor import` with mail: the kinds of mailbox, later mails, and orders that are known from elsewhere."""

import io
import time
import zipfile
from dataclasses import replace
from datetime import UTC, datetime
from decimal import Decimal

import pytest

from emptor.service.ledger import reminders
from emptor.store import purchases
from emptor.store.purchases import Purchase
from tests.support import mails
from tests.support.mails import DAY, ORDERED_AT, emlx, mbox, news, order

pytestmark = pytest.mark.usefixtures("files_opened_here")

FIRST, SECOND, JUNK = order(), order("1002", "30.00", at=ORDERED_AT + DAY), order("666", "66.00")
BOTH = [("wool.example", "24.50", "1001"), ("wool.example", "30.00", "1002")]
FROM_THE_PAGE = Purchase("page", "wool.example", ORDERED_AT - 20, Decimal("20.00"), "EUR", origin="extension")


@pytest.fixture
def bring(run, tmp_path):
    def bring(data, *flags):
        (tmp_path / "file").write_bytes(data)
        result = run("import", tmp_path / "file", *flags)
        assert result.exit_code == 0, result.output
        return result.output

    return bring


def stored(home):
    return sorted((each.shop, str(each.amount), each.reference) for each in purchases.find(home))


def zipped(files):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def statement(*days):
    rows = (f"{datetime.fromtimestamp(ORDERED_AT + day * DAY, UTC):%Y-%m-%d},wool.example,-24.50,EUR\n" for day in days)
    return ("Date,Payee,Amount,Currency\n" + "".join(rows)).encode()


@pytest.mark.parametrize(
    "files",
    [
        {"a.eml": FIRST, "b.eml": b"\xef\xbb\xbf" + SECOND.replace(b"\n", b"\r\n"), "notes.txt": b"Buy socks"},
        {"cur/1.host!2,S": FIRST, "new/2.host": SECOND, "tmp/3": JUNK, ".Junk/cur/4": JUNK, "cur/5.host!2,ST": JUNK},
        {"Inbox": mbox(FIRST), "Inbox.msf": b"// <mdb>", "Archives.sbd/2025": mbox(SECOND), "Junk": mbox(JUNK)},
        {
            "INBOX.mbox/Data/Messages/1.emlx": emlx(FIRST),
            "INBOX.mbox/Data/Messages/2.partial.emlx": emlx(SECOND),
            "Junk.mbox/Data/Messages/3.emlx": emlx(JUNK),
        },
        {"takeout.zip": zipped({"Takeout/Mail/All mail Including Spam and Trash.mbox": mbox(FIRST, SECOND)})},
    ],
    ids=["eml", "Maildir", "Thunderbird", "Apple Mail", "Takeout"],
)
def test_a_folder_of_any_kind_gives_its_orders_once(run, home, tmp_path, files):
    folder = mails.write(tmp_path / "Mail", files)
    assert "would import 2 purchases" in run("import", folder, "--dry-run").output
    assert stored(home) == []
    assert "imported 2 purchases" in run("import", folder).output
    assert "Already imported: 2 purchases" in run("import", folder).output
    assert stored(home) == BOTH
    assert {(each.outcome, each.origin) for each in purchases.find(home)} == {("pending", "mail")}


def test_mail_comes_through_standard_input(run, home):
    run("import", "-", input=mbox(FIRST, SECOND))
    assert stored(home) == BOTH


def test_a_broken_mail_is_counted_and_skipped(bring, home):
    said = bring(
        mbox(FIRST, b"X-Rubbish: \xff\x00\n\n\x00\x01", mails.newsletter(), order("9", at=time.time() + 9 * DAY))
    )
    assert "cannot be read: 1 (mail 2)" in said
    assert "not about an order: 1 (mail 3)" in said
    assert "dated in the future: 1 (mail 4)" in said
    assert stored(home) == BOTH[:1]


def test_a_folder_without_mail_is_refused(run, tmp_path):
    result = run("import", mails.write(tmp_path / "Photos", {"a.jpg": b"\xff\xd8"}))
    assert (result.exit_code, "There is no mail in Photos" in result.output) == (1, True)


def test_outlooks_own_format_is_refused_with_a_way_out(run):
    assert "Save it as .eml" in run("import", "-", input=b"!BDN" + bytes(600)).output


def test_a_deleted_order_does_not_come_back(bring, home):
    bring(FIRST)
    purchases.delete(home, purchases.find(home)[0].id)
    bring(mbox(FIRST, SECOND))
    assert stored(home) == BOTH[1:]


def test_no_mail_is_stored(bring, home):
    bring(FIRST)
    home.close()
    kept = b"".join(path.read_bytes() for path in home.path.rglob("*") if path.is_file())
    assert b"Merino socks" in kept
    assert [text for text in (b"buyer@", b"orders@", b"Thank you") if text in kept] == []


def test_an_order_in_doubt_waits_for_an_answer(bring, home):
    assert "it may be a bill" in bring(mails.bill())
    assert stored(home) == []
    bring(mails.bill(), "--payee", "bikes.example=bikes.example")
    assert stored(home) == [("bikes.example", "42.00", "778899")]


@pytest.mark.parametrize("together", [True, False])
def test_delivery_brings_the_question_forward(bring, home, together):
    later = [news("delivered", days=2), news("shipped", days=3)]
    for data in [mbox(*later, FIRST, SECOND)] if together else [FIRST, SECOND, *later]:
        bring(data)
    now = ORDERED_AT + 4 * DAY
    [due] = [each for each in purchases.find(home) if reminders.is_due(each, delay=14 * DAY, now=now)]
    assert (due.reference, due.mail_status, due.delivery_by) == ("1001", "delivered", ORDERED_AT + 2 * DAY)
    assert (due.outcome, reminders.is_overdue(due, now=now)) == ("pending", False)


@pytest.mark.parametrize(
    ("later", "status"),
    [
        (news("cancelled"), "cancelled"),
        (news("refunded", more="Refund: €24.50"), "refunded"),
        (news("refunded", more="Refund: €4.50"), "partly-refunded"),
        (
            mails.mail(
                "Refund from Wool", "Wool refunded €24.50 EUR\nSeller\nWool\na@wool.example", "service@paypal.de"
            ),
            "refunded",
        ),
        (news("cancelled", "1009"), None),
        (news("cancelled", sender="orders@wool.top"), None),
    ],
    ids=["cancelled", "refunded", "in part", "through PayPal", "another order", "another site"],
)
def test_a_cancellation_or_refund_is_noted_and_sets_no_outcome(bring, home, later, status):
    bring(FIRST)
    bring(later)
    [purchase] = purchases.find(home)
    assert (purchase.mail_status, purchase.outcome, purchase.refunded) == (status, "pending", None)


@pytest.mark.parametrize(
    "logged",
    [
        FROM_THE_PAGE,
        replace(FROM_THE_PAGE, amount=None, currency=None),
        replace(FROM_THE_PAGE, reference="#1001", at=ORDERED_AT - 9 * DAY),
        replace(FROM_THE_PAGE, amount=Decimal("24.50"), at=ORDERED_AT - DAY),
    ],
    ids=["at once", "without a total", "by its number", "by its total"],
)
def test_the_extensions_order_is_completed_and_its_total_corrected(bring, home, logged):
    purchases.add(home, [logged])
    assert "Completes 1 purchase" in bring(FIRST)
    [purchase] = purchases.find(home)
    assert (purchase.id, purchase.amount, purchase.currency) == ("page", Decimal("24.50"), "EUR")
    assert (purchase.item, purchase.paid_by) == ("Merino socks", "card")

    purchases.put(home, [edited := replace(purchase, amount=Decimal("19.00"))])
    bring(FIRST)
    assert purchases.find(home) == [edited]


def test_an_order_with_another_number_is_another_order(bring, home):
    purchases.add(home, [replace(FROM_THE_PAGE, reference="1000", amount=Decimal("24.50"), at=ORDERED_AT - DAY)])
    bring(mbox(FIRST, order("1002", at=ORDERED_AT + 600)))
    assert [reference for _, _, reference in stored(home)] == ["1000", "1001", "1002"]


def test_an_order_that_the_extension_reports_after_its_mail_is_not_doubled(bring, api, home):
    bring(FIRST)
    at = datetime.fromtimestamp(FROM_THE_PAGE.at, UTC).isoformat()
    posted = {"id": "page", "url": "https://wool.example/done", "at": at, "amount": "20.00", "origin": "extension"}
    assert api.post("/api/v1/purchases", json=posted).json["id"] == "page"
    bring(FIRST)
    assert [(each.id, str(each.amount), each.item) for each in purchases.find(home)] == [
        ("page", "24.50", "Merino socks")
    ]


@pytest.mark.parametrize("order_of_imports", [(0, 1, 2), (1, 0, 2), (2, 1, 0), (2, 0, 1), (3, 2), (1, 3)])
def test_the_shops_mail_paypals_receipt_and_the_banks_row_are_one_purchase(bring, home, order_of_imports):
    records = [FIRST, mails.paypal_receipt(), statement(4), mbox(mails.paypal_receipt(), FIRST)]
    for place in order_of_imports * 2:
        assert "possible duplicate" not in bring(records[place])
    assert stored(home) == BOTH[:1]


def test_one_order_is_not_paid_by_two_rows(bring, home):
    bring(FIRST)
    bring(statement(1))
    bring(statement(5), "--duplicates", "add")
    assert purchases.count(home) == 2


def test_a_receipt_without_a_shop_joins_the_order_of_the_same_minute(bring, home):
    bring(FIRST)
    assert "not known" not in bring(mails.paypal_receipt(merchant="Bloggs Holding", email="jo@gmail.com"))
    assert stored(home) == BOTH[:1]
