import io
import json
import tempfile
from dataclasses import replace
from html import unescape

import pytest

from emptor.imports import limits
from emptor.store import payees, purchases
from emptor.web.dashboard.common import expiring_store, memory, uploads
from emptor.web.dashboard.common.expiring_store import ExpiringStore
from tests.imports.samples import AMAZON_OLDER, PAYPAL_HEADER, STATEMENT, SUGGESTED, paypal_row, without_a_locale
from tests.support.waiting import eventually

COLUMNS = {"column-date": "1", "column-payee": "2", "column-amount": "3"}


@pytest.fixture
def upload(dashboard, files_opened_here):
    """Sends a file, and returns the address of its import and the first step's name."""

    def upload(content, name="history.csv"):
        data = content.encode() if isinstance(content, str) else content
        reply = dashboard.post("/import", data={"file": (io.BytesIO(data), name)})
        return reply.location.rpartition("/")[::2] if reply.location else reply

    return upload


def shops(home):
    return sorted(purchase.shop for purchase in purchases.find(home))


def many_payees(count):
    names = [f"Trader {first}{second}x" for first in "bcdfg" for second in "aeiouy"][:count]
    return "Date,Payee,Amount\n" + "".join(f"2024-03-15,{name},-1.00\n" for name in names)


@pytest.mark.parametrize(
    ("content", "name", "cause"),
    [
        (b"", "", "Choose a file first"),
        (b"", "empty.csv", "The file is empty"),
        (b"%PDF-1.7", "statement.pdf", "a PDF document"),
        (b'{"format": "emptor-export"', "export.json", "damaged or cut short"),
    ],
)
def test_an_unusable_file_is_refused_with_its_cause(upload, content, name, cause):
    reply = upload(content, name)
    assert reply.status_code == 400
    assert cause in reply.text


def test_a_file_over_the_limit_is_refused(upload, monkeypatch):
    monkeypatch.setattr(uploads, "FILE_BYTES", 2**20)
    assert "larger than 1 MB" in upload(b"a" * 2**21).text


def test_a_large_file_is_taken_and_never_written_to_disk(upload, monkeypatch):
    padded = AMAZON_OLDER + ("," * 99 + "\n") * 30_000
    assert 2_000_000 < len(padded) < limits.FILE_BYTES
    monkeypatch.setattr(tempfile.SpooledTemporaryFile, "rollover", lambda _: pytest.fail("spooled"))
    assert upload(padded)[1] == "preview"


def test_a_second_click_imports_nothing_more_and_keeps_the_undo(upload, dashboard, home):
    path, _ = upload(AMAZON_OLDER)
    assert {dashboard.post(f"{path}/preview").location for _ in range(2)} == {f"{path}/done"}
    assert len(shops(home)) == 3
    assert f"{path}/done" in dashboard.get("/import").text
    dashboard.post(f"{path}/undo")
    assert shops(home) == []


def test_a_bad_row_stops_the_import_until_the_user_leaves_it_out(upload, dashboard, home):
    path, _ = upload(STATEMENT + "20/03/2024,a.com,oops\n")
    assert "Line 10: 'oops' is not an amount." in unescape(dashboard.get(f"{path}/preview").text)
    assert "Nothing was imported" in dashboard.post(f"{path}/preview", follow_redirects=True).text
    assert shops(home) == []
    dashboard.post(f"{path}/preview", data={"skip_bad_rows": "on"})
    assert shops(home) == ["teahouse.com"]


def test_an_open_question_cannot_be_passed_by(upload, dashboard, home):
    path, step = upload(PAYPAL_HEADER + paypal_row(date="02/03/2024"))
    assert step == "question"
    assert dashboard.post(f"{path}/preview").location == f"{path}/question"
    assert dashboard.post(f"{path}/question", data={"date_order": "sideways"}).status_code == 400
    assert shops(home) == []


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"column-date": ""}, "holds the date"),
        ({"column-payee": ""}, "one shop for every row"),
        ({"column-amount": "99"}, "There is no column"),
        ({"currency": "euro"}, "not a currency code"),
        ({"shop": "not a shop"}, "cannot be a shop"),
        ({"encoding": "rot13"}, "from the menu"),
    ],
)
def test_the_mapper_names_a_wrong_choice_and_keeps_the_file(upload, dashboard, change, cause):
    path, _ = upload(STATEMENT)
    reply = dashboard.post(f"{path}/columns", data=COLUMNS | change)
    assert (reply.status_code, cause in reply.text) == (400, True)
    assert "teahouse.com" in dashboard.get(f"{path}/preview").text


def test_one_shop_a_currency_and_an_encoding_can_be_given(upload, dashboard, home):
    path, _ = upload("Date,Item,Amount\n2024-03-15,Žalia arbata,4.00\n".encode("cp1257"))
    dashboard.post(f"{path}/columns", data=COLUMNS | {"shop": "tea.example", "currency": "eur", "encoding": "cp1257"})
    assert "Žalia arbata" in dashboard.get(f"{path}/columns").text
    dashboard.post(f"{path}/preview")
    assert [(purchase.shop, purchase.currency) for purchase in purchases.find(home)] == [("tea.example", "EUR")]


def test_answers_on_every_page_of_payees_are_kept_beside_a_wrong_one(upload, dashboard, home):
    path, _ = upload(many_payees(25))
    reply = dashboard.post(f"{path}/payees", data={"address:traderbax": "one.example", "address:traderbex": "no way"})
    assert (reply.status_code, "cannot be a shop" in reply.text) == (400, True)
    assert dashboard.post(f"{path}/payees", data={"shop:traderbex": "none"}).location == f"{path}/payees?page=2"
    assert dashboard.post(f"{path}/payees?page=2", data={"shop:tradergax": "two.example"}).location.endswith("preview")
    dashboard.post(f"{path}/preview")
    assert [answer.shop for answer in payees.every(home)] == ["one.example", None, "two.example"]
    assert "22 payments" in dashboard.get(f"{path}/done").text


def test_an_answer_can_be_withdrawn_before_importing(upload, dashboard, home):
    path, _ = upload(many_payees(1))
    dashboard.post(f"{path}/payees", data={"address:traderbax": "one.example"})
    dashboard.post(f"{path}/payees", data={"shop:traderbax": ""})
    dashboard.post(f"{path}/preview")
    assert (shops(home), payees.every(home)) == ([], [])


def test_the_rest_of_many_duplicates_are_settled_at_once_and_undo_asks_again(upload, dashboard, home):
    rows = "".join(paypal_row(gross=f"-{number}.00", number=f"T{number}") for number in range(1, 26))
    dashboard.post(f"{upload(PAYPAL_HEADER + rows)[0]}/preview")
    logged = [replace(purchase, id=f"l{purchase.amount}", origin="extension") for purchase in purchases.find(home)]
    home.db.executescript("DELETE FROM purchases; DELETE FROM deleted_rows")
    purchases.add(home, logged)
    path, step = upload(PAYPAL_HEADER + rows)
    assert step == "duplicates"
    dashboard.post(f"{path}/duplicates", data={"finish": ""})
    dashboard.post(f"{path}/preview")
    assert (len(shops(home)), len(payees.same_orders(home))) == (25, 25)
    dashboard.post(f"{path}/undo")
    assert (len(shops(home)), payees.same_orders(home)) == (25, {})


def test_a_purchase_logged_during_the_preview_is_noticed(upload, dashboard, api):
    path, _ = upload(AMAZON_OLDER)
    assert "3 new purchases" in dashboard.get(f"{path}/preview").text
    api.post("/api/v1/purchases", json={"id": "x", "url": "amazon.com", "at": "2024-07-05", "amount": "32.40"})
    assert "1 possible duplicate" in dashboard.get(f"{path}/preview").text


def test_a_cancelled_or_forgotten_file_is_gone(upload, dashboard, app):
    cancelled, forgotten = upload(AMAZON_OLDER)[0], upload(STATEMENT)[0]
    dashboard.post(f"{cancelled}/cancel")
    assert dashboard.get(f"{cancelled}/preview").location == "/import"
    assert f"{forgotten}/preview" in dashboard.get("/import").text
    with app.app_context():
        memory.forget()
    assert "no longer held" in dashboard.get(f"{forgotten}/preview", follow_redirects=True).text


def test_the_expiring_store_keeps_the_latest_used_and_empties_itself(monkeypatch):
    held = ExpiringStore(3)
    keys = [held.put(letter) for letter in "abc"]
    held.get(keys[0])
    held.put("d")
    assert list(held.every().values()) == ["c", "a", "d"]
    held.clear()
    monkeypatch.setattr(expiring_store, "_KEPT_SECONDS", 0)
    held.put("e")
    eventually(held.every, until=lambda items: not items)


@pytest.mark.parametrize("address", ["/export.json", "/export.csv"])
def test_an_export_needs_the_users_login_and_is_not_cached(app, dashboard, address):
    assert app.test_client().get(address).status_code == 401
    assert dashboard.get(address).headers["Cache-Control"] == "no-store"


def test_an_exports_sources_are_shown_first_and_then_count(upload, dashboard, api, tmp_path):
    (fakes := tmp_path / "fakes.txt").write_text("fake.example\n")
    source = {"id": "fakes", "name": "<b>Fakes", "address": str(fakes), "kind": "fraud"}
    path, _ = upload(json.dumps({"format": "emptor-export", "version": 1, "purchases": [], "sources": [source]}))
    preview = dashboard.get(f"{path}/preview").text
    assert ("&lt;b&gt;Fakes" in preview, str(fakes) in preview) == (True, True)
    dashboard.post(f"{path}/preview")
    eventually(lambda: "data-busy" not in dashboard.get("/sources").text, timeout=240)
    assert api.post("/api/v1/advice", json={"urls": ["fake.example"]}).json["advice"][0]["verdict"] == "avoid"


@without_a_locale
def test_all_suggestions_can_be_accepted_beside_the_users_own_answers(upload, dashboard, home):
    path, _ = upload(SUGGESTED)
    page = dashboard.get(f"{path}/payees").text
    assert page.index("shop:amazon") < page.index("shop:quillby") < page.index("shop:zalandoo")
    reply = dashboard.post(f"{path}/payees", data={"shop:amazon": "amazon.de", "accept": ""})
    assert "Accepted 1 suggestion." in dashboard.get(reply.location).text
    dashboard.post(f"{path}/preview")
    assert shops(home) == ["amazon.de"] * 3 + ["zalando.com"]


def test_the_rest_can_be_skipped(upload, dashboard, home):
    path, _ = upload(many_payees(25))
    assert "Skip the rest" in dashboard.get(f"{path}/payees").text
    reply = dashboard.post(f"{path}/payees", data={"address:traderbax": "one.example", "finish": ""})
    dashboard.post(reply.location)
    assert shops(home) == ["one.example"]


def test_a_doubtful_column_is_asked_about_though_the_user_clicks_past_it(upload, dashboard, home):
    path, _ = upload("2024-03-15,a.com,-1.50,-2.50\n")
    assert dashboard.post(f"{path}/columns", data=COLUMNS).location == f"{path}/question"
    dashboard.post(f"{path}/question", data={"columns": "amount=4"})
    dashboard.post(f"{path}/preview")
    assert [str(purchase.amount) for purchase in purchases.find(home)] == ["2.50"]
