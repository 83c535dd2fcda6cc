from playwright.sync_api import expect

from emptor.service import preferences
from emptor.service.access import tokens
from emptor.store import purchases
from tests.support.accessibility import assert_accessible
from tests.support.lived_in import FRIEND, MARKUP, WATCHDOG


def press(page, name):
    """Press a button that loads the next page, and wait for that."""
    with page.expect_navigation():
        page.get_by_role("button", name=name).first.click()


def expect_notice(page, text):
    expect(page.locator("#notice")).to_contain_text(text)


def outcomes(home):
    return [purchases.get(home, purchase_id).outcome for purchase_id in ("overdue", "long", "socks")]


def test_the_user_marks_one_purchase_and_undoes_it_by_keyboard(visit, home):
    page = visit("/")
    page.get_by_role("checkbox", name="Select sneakers.example").focus()
    with page.expect_navigation():
        for key in ("Enter", *["Tab"] * 5, "Enter"):
            page.keyboard.press(key)
    expect_notice(page, "Marked the purchase at sneakers.example as “I was cheated”.")
    assert outcomes(home) == ["bad", "pending", "pending"]
    expect(page.locator("#notice")).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect_notice(page, "Undone.")
    assert outcomes(home) == ["pending"] * 3


def test_the_user_marks_a_selection_and_stays_where_they_were(visit, home):
    page = visit("/purchases?outcome=pending")
    expect(page.get_by_role("button", name="Went well: the selected")).to_be_hidden()
    page.get_by_label("Select all shown").check()
    page.get_by_role("checkbox", name="Select sneakers.example").uncheck()
    expect(page.get_by_text("Mark 2 as")).to_be_visible()
    assert_accessible(page)
    page.set_viewport_size({"width": 1000, "height": 300})
    page.evaluate("scrollTo(0, document.body.scrollHeight)")
    press(page, "Went well: the selected")
    expect_notice(page, "Marked 2 purchases as “Went well”.")
    assert page.evaluate("scrollY") > 0
    assert outcomes(home) == ["pending", "good", "good"]
    assert_accessible(page)
    press(page, "Undo")
    press(page, "All 3 went well")
    expect(page.locator("#notice")).to_contain_text("Left out: 1 at sneakers.example")


def test_the_user_takes_note_of_a_new_warning(visit):
    page = visit("/")
    expect(page.locator("#warnings")).to_contain_text(f"Never delivers {MARKUP}")
    press(page, "Seen sneakers.example")
    expect(page.locator("main")).to_contain_text("no new warnings")


def test_the_user_checks_an_address_and_the_browsers_history_does_not_hold_it(visit):
    page = visit("/")
    before = page.evaluate("[location.href, history.length, document.title]")
    for address, said in (("socks", "cannot be a shop"), ("https://fake.example/sale", f"Listed by {WATCHDOG}")):
        page.get_by_label("Check a shop's address").fill(address)
        page.keyboard.press("Enter")
        expect(page.locator("#check-box")).to_contain_text(said)
        assert_accessible(page)
    assert page.evaluate("[location.href, history.length, document.title]") == before
    page.get_by_role("link", name="More about this shop").click()
    expect(page.locator("h1")).to_have_text("fake.example")


def test_the_pages_work_without_javascript(full_service, plain_chromium, home):
    with plain_chromium.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(full_service.login_link("/"))
        page.get_by_role("checkbox", name="Select sneakers.example").check()
        press(page, "Cancelled: the selected")
        assert outcomes(home) == ["void", "pending", "pending"]
        page.get_by_label("Check a shop's address").fill("fake.example")
        press(page, "Check")
        expect(page.locator(".answer h2")).to_have_text("Avoid")


def test_the_user_finds_a_shop_and_dismisses_its_warning(visit):
    page = visit("/shops")
    page.get_by_label("Verdict").select_option("Avoid")
    page.get_by_label("Sort by").select_option("Name")
    press(page, "Show")
    expect(page.locator("tbody a")).to_have_text(["cheat.example", "sneakers.example"])
    page.get_by_label("Search").fill("sneak")
    press(page, "Show")
    page.locator("tbody a").click()
    press(page, f"Dismiss the warning from {WATCHDOG}")
    expect(page.locator("#verdict h2")).to_have_text("Unknown")
    press(page, "Count again")
    expect(page.locator("#verdict h2")).to_have_text("Avoid")


def test_the_user_writes_a_note_and_merges_and_splits_two_addresses(visit):
    page = visit("/shops/socks.example")
    expect(page.locator("#statements")).to_contain_text(f"You → {FRIEND} → Bo")
    expect(page.locator(".trust-chart circle")).to_have_count(7)
    expect(page.get_by_label("About socks.example")).to_have_value(f"Ask for wool </textarea>{MARKUP}")
    page.get_by_label("About socks.example").fill("Size 39\nruns small")
    press(page, "Save note")
    expect(page.get_by_label("About socks.example")).to_have_value("Size 39\nruns small")
    page.get_by_label("Another address").fill("bücher.example")
    press(page, "Merge")
    expect(page.locator(".trust-chart circle")).to_have_count(8)
    press(page, "Split off bücher.example")
    expect(page.locator(".trust-chart circle")).to_have_count(7)


def test_the_user_adds_finds_edits_and_deletes_a_purchase(visit, full_service):
    page = visit("/purchases")
    page.get_by_role("link", name="Next").click()
    expect(page.locator(".pager")).to_contain_text("51–")
    page.get_by_role("link", name="Add a purchase").click()
    page.get_by_label("Shop", exact=True).fill("https://www.lamps.example/order/1")
    page.get_by_label("Amount").fill("a lot")
    page.get_by_label("Went well.").check()
    press(page, "Save")
    expect(page.get_by_label("Amount")).to_be_focused()
    assert_accessible(page)
    page.get_by_label("Amount").fill("1.299,90 €")
    press(page, "Save")
    page.get_by_label("Search").fill("lamps")
    press(page, "Show")
    expect(page.locator(".purchases li")).to_contain_text("1,299.90 EUR")
    assert full_service.advise("lamps.example")["verdict"] == "trusted"
    page.get_by_role("link", name="Edit").click()
    page.get_by_label("I was cheated.").check()
    press(page, "Save")
    expect(page.locator("h1")).to_have_text("Get your money back")
    visit("/purchases?q=lamps")
    assert full_service.advise("lamps.example")["verdict"] == "avoid"
    page.get_by_role("link", name="Edit").click()
    press(page, "Delete")
    expect(page.locator("main")).to_contain_text("No purchase matches")
    press(page, "Undo")
    expect(page.locator(".purchases li")).to_contain_text("I was cheated")


def test_the_map_and_the_insights_lead_to_the_users_shops(visit):
    page = visit("/communities")
    page.locator("#advanced summary").click()
    page.locator(".wide-only .shop-map a[href$='/socks.example'] circle").click()
    expect(page.locator("h1")).to_have_text("socks.example")
    page.get_by_role("link", name="Insights").click()
    page.locator("#top tbody a").first.click()
    page.locator("summary", has_text="How this is worked out").click()
    page.get_by_role("link", name="The table of verdicts").click()
    expect(page.locator("#verdicts li")).to_have_count(10)


def test_the_user_revokes_a_browser_and_changes_the_settings(visit, home):
    page = visit("/settings")
    page.locator("summary", has_text="Revoke Firefox").click()
    press(page, "Yes, revoke it")
    assert [token.kind for token in tokens.tokens(home)] == ["token"]
    page.get_by_label("Days after a purchase").fill("5")
    press(page, "Save the delay")
    page.get_by_text("Advanced", exact=True).click()
    page.get_by_label("η:").fill("0.3")
    page.set_default_timeout(120_000)
    press(page, "Save η and ε")
    assert (preferences.current(home).reminder_days, preferences.current(home).threshold) == (5, 0.3)


def test_the_user_downloads_a_backup_deletes_everything_and_restores_it(visit, home):
    page, before = visit("/settings"), purchases.find(home)
    page.set_default_timeout(120_000)
    press(page, "Back up now")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download").first.click()
    page.locator("#delete summary").click()
    page.get_by_label("Type delete to confirm").fill("delete")
    press(page, "Delete it all for good")
    assert not purchases.count(home)
    page.locator("summary", has_text="Restore from a file").click()
    page.get_by_label("Backup file").set_input_files(download.value.path())
    press(page, "Yes, restore this file")
    expect_notice(page, "The backup is restored")
    assert purchases.find(home) == before
