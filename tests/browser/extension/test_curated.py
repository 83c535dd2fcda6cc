from playwright.sync_api import expect

from tests.support.accessibility import assert_accessible
from tests.support.chromium import Shadow
from tests.support.shopper import bought, open_popup, press, shop_page, wait_for
from tests.support.waiting import eventually

WIKI = """<!doctype html><html lang="en"><title>Vendors - Keyboard wiki</title>
    <nav><a href="https://sister-wiki.com">Our other wiki</a></nav>
    <h1>Keyboard vendors</h1><p>Last updated: {today}</p>
    <h2>Europe</h2><ul>
    <li><a href="https://clack-house.com">Clack House</a><li><a href="https://switch-lane.com/">Switch Lane</a>
    <li><a href="/out?url=https://keycap-corner.com/">Keycap Corner</a><li><a href="https://plate-works.com">Plates</a>
    <li><a href="https://lube-lab.com">Lube Lab</a><li><a href="https://www.reddit.com/r/keyboards">Our forum</a></ul>
    <h2>Desks</h2><ul><li><a href="https://desk-depot.com">Desk Depot</a></ul>
    <h2>Avoid</h2><ul><li><a href="https://never-ships.com">Never Ships</a></ul>"""
BLOG = ("clack-house", "switch-lane", "keycap-corner", "cable-loft", "case-foundry", "spring-yard")


def test_a_followed_page_and_good_purchases_elsewhere_make_a_known_shop_recommended(
    connected, service, sites, tmp_path
):
    orders = [bought(service, f"{label}.com", age=12) for label in ("clack-house", "switch-lane")]
    (blog := tmp_path / "my keyboards.txt").write_text("\n".join(f"{label}.com" for label in BLOG))
    service.run("feeds", "add", str(blog), "--as", "curated")

    connected.visit(sites.add("https://keyboard-wiki.com/vendors", WIKI.format(today=orders[0]["at"][:10])))
    popup = open_popup(connected)
    wait_for(popup, "Does this page recommend shops?")
    with connected.context.expect_page() as opened:
        press(popup, "Follow this list")
    preview = opened.value
    expect(preview.get_by_label("Topic")).to_have_value("keyboard", timeout=30_000)
    expect(preview.get_by_label("Last changed")).to_have_value(orders[0]["at"][:10])
    expect(preview.get_by_label("never-ships.com")).not_to_be_checked()
    assert_accessible(preview)
    preview.get_by_label("Desks").uncheck()
    preview.get_by_role("button", name="Follow this list (5 shops)").click()
    expect(preview.locator("#lists")).to_contain_text("5 shops", timeout=120_000)
    verdicts = [service.advise(f"{label}.com")["verdict"] for label in ("lube-lab", "desk-depot", "never-ships")]
    assert verdicts == ["known", "unknown", "unknown"]

    shop = connected.visit(sites.add("https://keycap-corner.com/", shop_page()))
    Shadow(shop).wait_for("Known")
    popup = open_popup(connected)
    for left in (1, 0):
        press(popup, "Went well")
        eventually(lambda left=left: sum(one["outcome"] == "pending" for one in service.purchases()) == left)
    shop.bring_to_front()
    Shadow(shop).wait_for("Recommended")
    assert "On 2 lists of keyboard shops that also have 2 shops that served you well." in wait_for(popup, "Recommended")
