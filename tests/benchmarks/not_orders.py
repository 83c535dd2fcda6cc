"""Saved old orders, and addresses of carts and checkouts: none may be logged, not even straight after a checkout.

python -m tests.benchmarks.not_orders
"""

from urllib.parse import urlsplit

from tests.benchmarks.saved_pages import paired_browser, saved_pages, table, take_orders
from tests.browser.detection.journey import Shopper, checkout, html
from tests.support.clock import clocked_extension

SUMMARY = html("<h1>Order summary</h1><p>1 sample mug</p><p>Total $59.90</p><button>Continue</button>")
THANKS = html("<h1>Thank you for your order</h1><p>Order number 1001</p>")
# Where the old orders were saved from is not recorded. The last address gives nothing away.
OLD_ORDER_PATHS = ["/gp/css/summary/print.html?orderID=1", "/page"]


def orders_after_checkout(shopper, url, serve):
    address = urlsplit(url)
    shopper.tab.goto(shopper.sites.add(f"{address.scheme}://{address.netloc}/sample/checkout", checkout()))
    shopper.stay(0)
    shopper.tab.goto(serve(url))
    shopper.stay(1000)
    return take_orders(shopper.browser)


def main():
    with paired_browser(clocked_extension) as (browser, sites, service):
        shopper = Shopper(browser, sites, service)
        old = [
            orders_after_checkout(
                shopper, f"https://www.{page.site}{path}", lambda url, page=page: page.serve(sites, url)
            )
            for page in saved_pages()
            if page.group == "old-order"
            for path in OLD_ORDER_PATHS
        ]
        print(f"Old orders logged or asked about (target: 0): {sum(old)} in {len(old)} visits")

        urls = sorted({row["url"] for row in table("not-orders.urls.tsv")})
        wrong = [url for url in urls if orders_after_checkout(shopper, url, lambda url: sites.add(url, SUMMARY))]
        print(f"Addresses logged or asked about (target: 0): {len(wrong)} of {len(urls)}", *wrong, sep="\n  ")
        print(f"Purchases in the ledger (target: 0): {len(service.purchases())}")

        control = orders_after_checkout(shopper, "https://sample-shop.com/done", lambda url: sites.add(url, THANKS))
        print(f"Control, a real confirmation by the same route (must be 1): {control}")


if __name__ == "__main__":
    main()
