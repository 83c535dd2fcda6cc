import json
from decimal import Decimal

import pytest
from playwright.sync_api import expect

from emptor.service.days import day_of
from emptor.store import payees, purchases
from emptor.store.purchases import Purchase
from tests.imports.samples import AMAZON_OLDER, NOW, PAYPAL_HEADER, paypal_row, zipped
from tests.support.accessibility import assert_accessible

MARKUP = "<i>Quillby"
STATEMENT = f"""\
When;Who;Tip;<b>Paid</b>
02/03/2024;{MARKUP};-1,00;-4,00
04/03/2024;Landlord;-1,00;-900,00
05/03/2024;teahouse.com;-1,00;-12,50
"""


@pytest.fixture
def choose(service, page):
    def choose(content, name="history.csv"):
        page.goto(service.login_link("/import"))
        data = content.encode() if isinstance(content, str) else content
        page.get_by_label("Purchase history").set_input_files({"name": name, "mimeType": "text/csv", "buffer": data})
        press(page, "Preview")

    return choose


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).click()


def stored(home):
    return sorted((purchase.shop, str(purchase.amount), purchase.outcome) for purchase in purchases.find(home))


def test_amazons_zip_is_previewed_imported_marked_good_and_undone(choose, page, home):
    choose(zipped({"Retail.OrderHistory.1.csv": AMAZON_OLDER}), "<i>Your Orders.zip")
    expect(page.locator("#preview")).to_contain_text("35.10")
    expect(page.locator("#others")).to_contain_text("Cancelled: 1 (line 6)")
    expect(page.locator(".page-head")).to_contain_text("<i>Your Orders.zip")
    assert_accessible(page)
    assert stored(home) == []
    press(page, "Import 3 purchases")
    assert_accessible(page)
    press(page, "Mark all 3 as good")
    assert {outcome for *_, outcome in stored(home)} == {"good"}
    press(page, "Undo")
    assert {outcome for *_, outcome in stored(home)} == {"pending"}
    page.get_by_text("Undo this import").click()
    press(page, "Remove them")
    assert stored(home) == []
    assert_accessible(page)


def test_a_statement_goes_through_columns_dates_payees_and_duplicates(choose, page, home):
    purchases.add(home, [Purchase("logged", "teahouse.com", 1709640000, Decimal("12.50"), origin="extension")])
    choose(STATEMENT)
    page.get_by_label("Amount spent").select_option(label="4 (<b>Paid</b>)")
    assert_accessible(page)
    press(page, "Continue")

    page.get_by_label("Day first: 02/03/2024 is 2 March 2024").check()
    assert_accessible(page)
    press(page, "Continue")

    page.get_by_role("group", name="Landlord").get_by_label("Not a shop").check()
    assert_accessible(page)
    page.get_by_role("group", name=MARKUP).get_by_role("textbox").fill("https://www.quillby.example/pens")
    with page.expect_navigation():
        page.keyboard.press("Enter")

    expect(page.locator("#duplicates")).to_contain_text("logged by the extension")
    assert_accessible(page)
    press(page, "Continue")
    press(page, "Import 1 purchase")
    assert stored(home) == [("quillby.example", "4.00", "pending"), ("teahouse.com", "12.50", "pending")]
    assert str(day_of(purchases.find(home)[-1].at)) == "2024-03-02"

    page.get_by_role("link", name="Import another file").click()
    page.get_by_role("link", name="2 remembered payees").click()
    assert_accessible(page)
    press(page, f"Forget {MARKUP}")
    assert ([answer.name for answer in payees.every(home)], len(stored(home))) == (["Landlord"], 1)
    press(page, "Undo")
    assert len(payees.every(home)) == 2

    page.get_by_text(f"Change {MARKUP}").click()
    page.get_by_label(f"The right address for {MARKUP}").fill("pens.example")
    assert_accessible(page)
    press(page, "Move 1 purchase")
    assert stored(home)[0] == ("pens.example", "4.00", "pending")


def test_a_match_is_shown_and_can_be_corrected(choose, page, home):
    choose(PAYPAL_HEADER + paypal_row())
    expect(page.locator("#matched")).to_contain_text("Tea House is teahouse.example (by its e-mail address)")
    page.get_by_role("link", name="Check or correct it").click()
    page.get_by_label("Another address").fill("tea.example")
    press(page, "Continue")
    press(page, "Import 1 purchase")
    assert stored(home) == [("tea.example", "12.50", "pending")]


def test_both_exports_download_and_the_json_comes_back(service, choose, page, home):
    purchases.add(home, [Purchase("a", "tea.example", NOW, outcome="good", note="=1+1")])
    page.goto(service.login_link("/import"))
    saved = {}
    for kind in ("JSON", "CSV"):
        with page.expect_download() as download:
            page.get_by_role("link", name=kind).click()
        assert download.value.suggested_filename.endswith(kind.lower())
        saved[kind] = download.value.path().read_text("utf-8")
    assert ",'=1+1," in saved["CSV"]
    assert json.loads(saved["JSON"])["purchases"][0]["note"] == "=1+1"
    purchases.delete(home, "a")
    choose(saved["JSON"], "emptor.json")
    press(page, "Import 1 purchase")
    assert stored(home) == [("tea.example", "None", "good")]
