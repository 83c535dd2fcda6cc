"""Takes each application in dist/ from its installation to its removal, with Chromium as the browser.

    python -m tests.benchmarks.application [linux] [windows] [--earlier FOLDER]

`make app` and `application/wine.sh build` make them. With --earlier, the journey starts on the builds in that folder
and upgrades to those in dist/; otherwise the same build is installed again. Anything lost or broken stops the run.
"""

import argparse
import json
import tempfile
import time
from contextlib import ExitStack, closing
from pathlib import Path

import httpx
from playwright.sync_api import sync_playwright

from emptor.service.upkeep import service_port
from tests.support import mails, shopper
from tests.support.applications import ROOT, OnLinux, OnWine
from tests.support.chromium import Chromium
from tests.support.service import free_port
from tests.support.sites import Sites
from tests.support.waiting import eventually

SYSTEMS = {"linux": OnLinux, "windows": OnWine}
WOOL, FAKE = "https://www.woolworks.com", "https://www.sock-bargains.com"
PAGES = ("/", "/welcome", "/shops", "/shops/woolworks.com", "/purchases", "/import", "/sources", "/publish")
PAGES += ("/communities", "/insights", "/settings", "/how-it-works")
STATEMENT = "Date,Description,Amount\n2025-03-14,teahouse.com,-12.50\n2025-03-21,teahouse.com,-8.00\n"
CURATED_LINES = {
    "md": "- [Yarn {0}](https://yarn{0}.example)\n",
    "rst": "* `Tea {0} <https://tea{0}.example>`_\n",
    "yaml": "- name: Seeds {0}\n  url: https://seeds{0}.example\n",
    "html": '<li><a href="https://tools{0}.example">Tools {0}</a></li>\n',
}


class Installed:
    """An application's service, with as much of `Service` as the shopper's steps need."""

    def __init__(self, application):
        self.application, self.run, self.port = application, application.run, free_port()
        self.url = service_port.url(self.port)
        self.api = httpx.Client(base_url=f"{self.url}/api/v1", timeout=300, trust_env=False)
        # So the journey never meets a real Emptor on the usual port.
        application.data.mkdir(parents=True)
        (application.data / "port").write_text(str(self.port))

    def authorise(self):
        self.api.headers["Authorization"] = f"Bearer {self.run('token').strip()}"

    def login_link(self, page):
        return self.api.post("/login-links", json={"next": page}).raise_for_status().json()["url"]

    def verdict(self, address):
        return self.api.post("/advice", json={"urls": [address]}).raise_for_status().json()["advice"][0]["verdict"]

    def is_stopped(self):
        return service_port.listener(self.port) == "nobody" and not self.locks()

    def locks(self):
        return list(self.application.data.glob("service-*.lock"))


def say(text):
    print(f"  {text}", flush=True)


def start(service):
    """Return the first page's address, and the seconds from the double click to the first advice."""
    service.run("stop")
    started = time.monotonic()
    link = service.application.double_click()
    assert service.verdict("ikea.com") == "known"
    return link, time.monotonic() - started


def see_cards(browser, sites):
    for address, word in ((WOOL, "Trusted"), (FAKE, "fake shop")):
        with closing(browser.visit(sites.add(f"{address}/socks", shopper.shop_page()))) as page:
            browser.card(page).wait_for(word)


def open_pages(service, pages=PAGES):
    with httpx.Client(base_url=service.url, follow_redirects=True, trust_env=False, timeout=300) as dashboard:
        dashboard.get(service.login_link("/"))
        assert [page for page in pages if dashboard.get(page).is_error] == []


def use(service, sites, scratch):
    service.run("record", WOOL, "--good", "--note", "Łódź")
    assert "Łódź" in service.run("purchases")
    shopper.follow_list(service, sites, "fakes.txt", ["sock-bargains.com"])
    (scratch / "statement.csv").write_text(STATEMENT)
    service.run("import", scratch / "statement.csv", "--good", "--no-input", "--currency", "EUR")
    assert [service.verdict(shop) for shop in (WOOL, FAKE, "teahouse.com")] == ["trusted", "avoid", "trusted"]
    open_pages(service)


def use_what_is_loaded_late(service, scratch):
    """Reach the parsers and data files that libraries load by name, which a build could lack unnoticed."""
    for ending, line in CURATED_LINES.items():
        (file := scratch / f"shops-{ending}.{ending}").write_text("".join(line.format(n) for n in range(6)))
        service.run("feeds", "add", file, "--as", "curated")
    (scratch / "order.eml").write_bytes(mails.order())
    assert "wool.example" in service.run("import", scratch / "order.eml", "--no-input") + service.run("purchases")
    service.run("mail", "list")
    case = {"id": "late", "url": "https://late.example", "outcome": "bad", "paid_by": "paypal"}
    service.api.post("/purchases", json=case | {"amount": "19.90", "currency": "EUR"}).raise_for_status()
    open_pages(service, ["/cases/late?language=pl", "/cases/late/deadlines.ics"])


def quit_in_the_dashboard(service, browser):
    page = browser.visit(service.login_link("/settings"))
    page.click("#quit summary")
    shopper.press(page, "Yes, quit")
    shopper.wait_for(page, "Emptor has quit")
    eventually(service.is_stopped)


def journey(application, first, second, scratch, stack):
    service = Installed(application)
    sites, playwright = stack.enter_context(closing(Sites())), stack.enter_context(sync_playwright())
    application.install(first)
    stack.callback(lambda: service.is_stopped() or service.run("stop"))
    service.authorise()
    link, seconds = start(service)
    assert link.endswith("next=/welcome")
    running = service.locks()
    assert (application.double_click() != link, service.locks()) == (True, running)
    say(f"Installed. A double click opens the welcome page, and a second only opens it. First advice: {seconds:.1f} s.")

    use(service, sites, scratch)
    [extension] = [*application.data.parents[2].glob("emptor-extension")]
    browser = stack.enter_context(closing(Chromium(playwright, scratch / "profile", sites, extension=extension)))
    assert "Welcome to Emptor" in browser.visit(link).inner_text("h1")
    shopper.pair(browser, service)
    see_cards(browser, sites)
    say(f"It records, imports, adds a list and opens {len(PAGES)} pages. Chromium pairs and shows both cards.")

    before = json.loads(service.run("purchases", "--json"))["purchases"]
    application.install(second)
    assert application.double_click().endswith("next=/")
    after = json.loads(service.run("purchases", "--json"))["purchases"]
    assert all(then.items() <= now.items() for then, now in zip(before, after, strict=True))
    service.run("feeds", "refresh", "fakes")
    see_cards(browser, sites)
    open_pages(service)
    use_what_is_loaded_late(service, scratch)
    say("Upgraded while it ran. The purchases, the list and the pairing are all there.")
    say(f"{second.stat().st_size / 1e6:.0f} MB to download, {application.megabytes():.0f} MB installed.")
    say(f"From a later double click to advice: {start(service)[1]:.1f} s.")

    quit_in_the_dashboard(service, browser)
    log = (application.data / "emptor.log").read_text(encoding="utf-8")
    assert "Emptor has stopped" in log
    assert [word for word in ("woolworks", "sock-bargains", "teahouse", "ERROR") if word in log] == []
    if isinstance(application, OnWine):
        application.log_in()
        eventually(lambda: service_port.listener(service.port) == "emptor")
        say("The login entry starts it.")
    application.uninstall()
    assert service.is_stopped()
    assert (application.data / "emptor.db").exists()
    say("The dashboard quits it. It is uninstalled, and the data stays.")


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("systems", nargs="*", default=SYSTEMS)
    parser.add_argument("--earlier", type=Path, default=ROOT / "dist")
    options = parser.parse_args()
    for name in options.systems:
        system = SYSTEMS[name]
        packages = [max(folder.glob(system.PACKAGES), default=None) for folder in (options.earlier, ROOT / "dist")]
        print(f"{name}: {packages[1].name if all(packages) else 'not built, so not tried'}", flush=True)
        if all(packages):
            with tempfile.TemporaryDirectory() as scratch, ExitStack() as stack:
                journey(system(Path(scratch)), *packages, Path(scratch), stack)


if __name__ == "__main__":
    main()
