"""A tab on a listed shop, while the extension or the service comes late or goes away."""

from tests.browser.warning.visit import WARNING, script
from tests.support.firefox import Firefox
from tests.support.shopper import avoid_list_version, shop_page
from tests.support.waiting import eventually


def test_a_tab_that_was_open_before_the_extension_is_warned(visit):
    with visit.browser.switched_off():
        visit.arrive(shop_page())
        assert not visit.card.text()
    visit.to_front()
    visit.go_back()


def test_one_whose_page_got_its_listeners_in_first_goes_to_the_own_page(visit):
    with visit.browser.switched_off():
        visit.arrive(shop_page(script("addEventListener('click', (event) => event.stopImmediatePropagation(), true)")))
    visit.to_front()
    visit.go_back_from_own_page()


def test_a_warning_works_after_the_extension_has_been_restarted_under_it(visit):
    visit.arrive(shop_page())
    visit.card.wait_for(WARNING)
    with visit.browser.switched_off():
        visit.to_front()
        if isinstance(visit.browser, Firefox):  # Which leaves no script to take it away.
            visit.card.click("Continue anyway")
        visit.card.wait_until_gone()
    visit.to_front()
    visit.proceed()


def test_the_warning_gets_its_reasons_when_the_service_starts_and_keeps_them_when_it_stops(visit, listing_service):
    eventually(lambda: avoid_list_version(visit.browser))
    with visit.browser.switched_off():  # Which makes it forget the warnings of other tests.
        listing_service.stop()
    try:
        visit.to_front()
        visit.arrive(shop_page())
        eventually(lambda: visit.browser.stored("session").get("state") == "stopped")
        visit.browser.worker.evaluate("() => chrome.alarms.clearAll()")
        visit.to_front()
        visit.card.wait_for("Your sources warn of this shop")
        listing_service.start()
        visit.card.wait_for("fakes")

        listing_service.stop()
        visit.browser.refresh_tabs()
        visit.card.wait_for("this is what it last knew")
        assert "fakes" in visit.card.text()
        visit.tab.reload()
        visit.proceed()
    finally:
        listing_service.stop()
        listing_service.start()
