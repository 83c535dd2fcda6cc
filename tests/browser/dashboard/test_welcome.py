import httpx
from playwright.sync_api import expect

from tests.support.accessibility import assert_accessible, serious_findings

EXTENSION = {"Origin": "chrome-extension://" + "a" * 32}


def as_extension(service, path, **body):
    reply = httpx.post(f"{service.url}/api/v1{path}", json=body, headers=EXTENSION, trust_env=False, timeout=60)
    return reply.raise_for_status().json()


def test_a_request_to_pair_appears_by_itself_and_is_approved(service, page):
    page.goto(service.login_link("/welcome"))
    expect(page.locator("main")).to_contain_text("No browser is paired yet")
    asked = as_extension(service, "/pairings", name="<b>Chromium</b>")
    assert page.inner_text(".pairing-code").replace(" ", "") == asked["code"]
    assert_accessible(page)
    page.get_by_role("button", name="Approve").click()
    expect(page.locator("#notice")).to_contain_text("<b>Chromium</b> is approved.")
    assert as_extension(service, f"/pairings/{asked['id']}/claim")["token"]
    page.get_by_text("Paired with <b>Chromium</b>").wait_for()


def test_the_overview_leads_to_a_request_and_the_user_denies_it(service, page):
    asked = as_extension(service, "/pairings", name="Stranger")
    page.goto(service.login_link("/"))
    page.get_by_role("link", name="Compare its code").click()
    page.get_by_role("button", name="Deny").click()
    expect(page.locator("#notice")).to_contain_text("Stranger was turned away.")
    assert as_extension(service, f"/pairings/{asked['id']}/claim") == {"status": "denied"}


def test_the_accessibility_check_can_fail(page):
    page.set_content("<html lang=en><title>Faulty</title><main><button></button></main>")
    assert serious_findings(page) == ["button-name: <button></button>"]
