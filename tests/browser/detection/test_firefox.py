"""What Firefox does in its own way: the page's world, a move without a page load, and the marks. In real time."""

from tests.browser.detection.journey import checkout, html
from tests.support.waiting import eventually

SHOP = "https://www.sample-shop.com"
_MARKS = """return [...document.querySelectorAll("emptor-mark")].map(
    (host) => host.openOrClosedShadowRoot.querySelector(".pill")?.textContent ?? "")"""


def test_an_analytics_event_is_logged_and_then_marks_the_shop_in_a_search(firefox, sites, service):
    firefox.connect(service.url, service.token)
    tab = firefox.visit(sites.add(f"{SHOP}/checkout", checkout() + "<script>dataLayer = []</script>"))
    firefox.card(tab).wait_for("buyer protection")
    tab.evaluate(
        """() => {
            history.pushState(0, "", "/x");
            document.querySelector("form").remove();
            dataLayer.push({event: "purchase", ecommerce: {transaction_id: "T-1", value: 49.9, currency: "USD"}});
        }"""
    )
    [purchase] = eventually(service.purchases)
    assert (purchase["shop"], purchase["amount"]) == ("sample-shop.com", "59.90")

    service.api.patch(f"/purchases/{purchase['id']}", json={"outcome": "good"}).raise_for_status()
    results = "".join(f'<div><a href="{url}"><h3>Mugs</h3></a></div>' for url in (SHOP, "https://other-sample.com"))
    tab.goto(sites.add("https://www.google.de/search?q=mug", html(results)))
    eventually(lambda: tab.unless_leaving(_MARKS, None, "system"), until=lambda marks: marks == ["Trusted", ""])
