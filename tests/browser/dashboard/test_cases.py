from playwright.sync_api import expect

from emptor.store import purchases
from tests.support.accessibility import assert_accessible
from tests.support.lived_in import buy


def test_the_user_copies_a_letter_and_records_the_refund(visit, home):
    page = visit("/")
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.get_by_role("button", name="I was cheated: sneakers.example").click()
    page.get_by_role("button", name="Direct debit").click()
    expect(page.locator("#deadlines")).to_contain_text("31 days left")
    page.get_by_role("button", name="Copy the text : Write to the shop").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert "\nAmount: 89.90 EUR\nPaid by: direct debit\n" in page.evaluate("navigator.clipboard.readText()")
    page.get_by_role("button", name="I have done this (Write to the shop)").click()
    expect(page.locator("#dispute .letter")).to_be_visible()
    page.get_by_role("button", name="Refunded through a dispute").click()
    expect(page.locator("#ending")).to_contain_text("89.90 EUR came back")
    assert_accessible(page)
    assert purchases.get(home, "overdue").outcome == "bad"


def test_a_second_click_that_lands_on_the_next_page_marks_nothing_more(visit, home):
    for age in (4, 5):
        buy(home, "twin.example", age=age)
    page = visit("/purchases?outcome=pending&q=twin")
    with page.expect_navigation():
        page.get_by_role("button", name="Cancelled: twin.example").first.click()
    page.get_by_role("button", name="Cancelled: twin.example").hover()
    page.mouse.down(click_count=2)
    page.mouse.up(click_count=2)
    with page.expect_navigation():
        page.get_by_role("button", name="Undo").dblclick()
    expect(page.locator("#notice")).to_have_text("Undone.")
    assert purchases.tally(home, ["twin.example"]) == {"pending": 2}


def test_a_selection_is_moved_by_keyboard(visit, home):
    page = visit("/purchases?outcome=pending")
    page.get_by_role("checkbox", name="Select socks.example").check()
    page.get_by_label("Or move them to").fill("tea.example")
    page.keyboard.press("Enter")
    expect(page.locator("#notice")).to_contain_text("Moved the purchase at socks.example to tea.example")
    assert purchases.get(home, "socks").shop == "tea.example"
