"""A first visit to a shop that no list names."""

import json

from tests.support.shopper import add_checkout, add_confirmation, open_popup, press, shop_page, wait_for
from tests.support.waiting import eventually

TILES = '<li><a href="/boot">Boot</a> <b>€34.99</b> <s>€99.99</s></li>' * 46 + "<li>Lace <b>€2.00</b></li>"
CLEARANCE = shop_page(f"<ul>{TILES}</ul>")
FACT = "46 of 48 prices are reduced, typically by 65%."
TELLS = "This tells the domain's registry that you asked about"


def opened(browser, url, label):
    tab = browser.visit(url)
    card = browser.card(tab)
    card.click(label)
    return tab, card


def visits(browser, shop):
    return [one for tab in browser.stored("session").get("visits", {}).values() for one in tab if one["shop"] == shop]


def wait_for_pages(browser, shop, count):
    eventually(lambda: [len(visit["pages"]) for visit in visits(browser, shop)] == [count])


def choose(browser, service, setting):
    tab = browser.visit(service.login_link("/settings"))
    tab.get_by_label("Check the age").select_option(label=setting)
    press(tab, "Save this choice")
    wait_for(tab, "Your choice is saved")


def test_the_warning_lasts_to_the_checkout_and_the_purchase_records_it(connected, sites, service):
    origin = "https://www.boot-room.com"
    tab, card = opened(connected, sites.add(f"{origin}/", CLEARANCE), "Caution")
    card.wait_for(FACT)
    assert "It links to no social profile or review service." in card.text()
    tab.goto(sites.add(f"{origin}/products/socks", shop_page()))
    wait_for_pages(connected, "boot-room.com", 2)
    card.click("Caution")
    card.wait_for("46 of 49 prices")
    popup = open_popup(connected)
    wait_for(popup, "46 of 49 prices")
    popup.close()
    tab.goto(add_checkout(sites, "https://pay.boot-room.com"))
    card.wait_for("buyer protection")
    assert "Caution" in card.text()
    assert "socks" not in json.dumps(visits(connected, "boot-room.com"))
    tab.goto(add_confirmation(sites, origin, 1041))
    assert eventually(service.purchases)[0]["advised"] == "caution"

    assert "reduced" not in json.dumps(connected.stored())
    tab.close()
    eventually(lambda: not visits(connected, "boot-room.com"))

    assert service.advise(origin)["verdict"] == "caution"
    connected.card(connected.visit(add_checkout(sites, "https://www.boot-room.com"))).wait_for("Caution")


def test_a_private_window_leaves_no_doubt_behind(chromium, sites, service):
    chromium.allow_private_windows()
    chromium.connect(service.url, service.token)
    chromium.card(chromium.visit(sites.add("https://vest-vault.com/", CLEARANCE), private=True)).wait_for("Caution")
    assert service.advise("vest-vault.com")["verdict"] == "unknown"


def test_a_visit_goes_on_in_a_tab_that_it_opens_and_not_at_another_shop(connected, sites):
    product = sites.add("https://hat-corner.com/products/socks", shop_page())
    tab = connected.visit(
        sites.add("https://hat-corner.com/", f'{CLEARANCE}<a href="{product}" target="_blank">See</a>')
    )
    connected.card(tab).wait_for("Caution")
    with connected.context.expect_page() as second:
        tab.get_by_text("See").click()
    connected.card(second.value).wait_for("Caution")
    tab.goto(sites.add("https://cap-corner.com/", shop_page()))
    wait_for_pages(connected, "cap-corner.com", 1)
    connected.card(tab).wait_for("Unknown")


def test_a_late_drawn_page_is_read_again_and_counts_once(connected, sites):
    tab, card = opened(connected, sites.add("https://coat-hall.com/", shop_page("<ul></ul>")), "Unknown")
    wait_for_pages(connected, "coat-hall.com", 1)
    tab.evaluate("tiles => document.querySelector('ul').innerHTML = tiles", TILES)
    card.wait_for(FACT)
    tab.reload()
    card.click("Caution")
    card.wait_for(FACT)
    tab.evaluate("""document.body.insertAdjacentHTML("beforeend", '<a href="https://instagram.com/coathall">Us</a>')""")
    card.wait_for("Unknown")


def test_the_card_says_what_a_check_tells_and_only_a_real_click_starts_it(connected, sites, registry):
    registry.register("sock-drawer.com", 23)
    tab, card = opened(connected, sites.add("https://www.sock-drawer.com/products/socks", shop_page()), "Unknown")
    card.wait_for(f"{TELLS} sock-drawer.com.")
    # More than a page can do, since the card's root is closed to it.
    card.evaluate("root => root.querySelector('[data-key=age]').click()")
    tab.evaluate("postMessage({type: 'check-age'}, '*'); document.querySelector('emptor-card').click()")
    tab.goto(add_checkout(sites, "https://www.sock-drawer.com"))
    card.click("Unknown")
    card.wait_for("Check its age")
    assert not registry.asked

    registry.gate.clear()
    card.click("Check its age")
    card.wait_for("Asking the registry")
    registry.gate.set()
    card.wait_for("Registered 23 days ago")
    assert "Caution" in card.text()
    assert "Check its age" not in card.text()
    assert registry.domains() == ["sock-drawer.com"]


def test_the_popup_checks_too_and_offers_another_try(connected, sites, registry):
    connected.card(connected.visit(sites.add("https://glove-box.com/", shop_page()))).wait_for("Unknown")
    popup = open_popup(connected)
    wait_for(popup, f"{TELLS} glove-box.com.")
    press(popup, "Check its age")
    wait_for(popup, "Its age could not be had: the registry does not know this domain.")
    registry.register("glove-box.com", 4000)
    press(popup, "Check its age")
    assert "Unknown" in wait_for(popup, "Registered 10 years ago")


def test_the_shops_page_shows_the_answer_by_itself(connected, service, registry):
    registry.register("belt-barn.com", 23)
    tab = connected.visit(service.login_link("/shops/belt-barn.com"))
    registry.gate.clear()
    press(tab, "Check its age")
    tab.get_by_text("Asking the registry").wait_for()
    registry.gate.set()
    tab.get_by_text("Registered 23 days ago").wait_for()


def test_the_age_can_be_checked_at_checkouts_or_at_every_unknown_shop(connected, sites, service, registry):
    for shop in ("scarf-shed.com", "tie-loft.com"):
        registry.register(shop, 23)
    choose(connected, service, "At checkouts")
    tab = connected.visit(sites.add("https://scarf-shed.com/", shop_page()))
    card = connected.card(tab)
    wait_for_pages(connected, "scarf-shed.com", 1)
    assert not registry.asked
    tab.goto(add_checkout(sites, "https://scarf-shed.com"))
    card.wait_for("Caution")

    choose(connected, service, "For every unknown shop")
    known = opened(connected, sites.add("https://www.ikea.com/", CLEARANCE), "Known")[1]
    known.wait_for("More in Emptor")
    assert "Check its age" not in known.text()
    connected.card(connected.visit(sites.add("https://tie-loft.com/", shop_page()))).wait_for("Caution")
    assert registry.domains() == ["scarf-shed.com", "tie-loft.com"]
    assert [visit["pages"] for visit in visits(connected, "ikea.com")] == [[]]
    choose(connected, service, "Only when I click")


def test_firefox_reads_the_page_and_checks_the_age(firefox, sites, service, registry):
    registry.register("clog-yard.com", 300)
    firefox.connect(service.url, service.token)
    _, card = opened(firefox, sites.add("https://clog-yard.com/", CLEARANCE), "Caution")
    card.wait_for(FACT)
    card.click("Check its age")
    card.wait_for("Registered 9 months ago")
