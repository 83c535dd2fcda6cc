"""Each earlier release is installed in a fresh environment, used in Chromium, and upgraded in place while it runs.

    python -m tests.benchmarks.upgrade [VERSION...]

It needs the repository's history and the package registry. Anything lost or broken stops the run.
"""

import json
import sqlite3
import subprocess
import sys
import tempfile
import zipfile
from contextlib import ExitStack, closing
from functools import partial
from pathlib import Path

import httpx
from playwright.sync_api import sync_playwright

from tests.support import reloading, shopper
from tests.support.account import Account
from tests.support.chromium import Chromium
from tests.support.service import Service
from tests.support.sites import Sites
from tests.support.waiting import eventually

ROOT = Path(__file__).parents[2]
RELEASES = {"0.1.0": "a841b21", "0.2.0": "3bb47b8"}
WOOL, FAKE = "https://www.woolworks.com", "https://www.sock-bargains.com"
PAGES = ("/", "/welcome", "/shops", "/shops/woolworks.com", "/purchases", "/import", "/sources", "/publish")
PAGES += ("/communities", "/insights", "/settings", "/how-it-works")


def say(text):
    print(text, flush=True)


def install(environment, source):
    command = [sys.executable, "-m", "uv", "pip", "install", "--python", environment / "bin" / "python", source]
    done = subprocess.run([*command, "--reinstall-package", "emptor"], capture_output=True, check=False)
    assert done.returncode == 0, done.stderr.decode()


def released_source(scratch, commit):
    subprocess.run(["git", "archive", "--output", scratch / "release.zip", commit], cwd=ROOT, check=True)
    with zipfile.ZipFile(scratch / "release.zip") as archive:
        archive.extractall(scratch / "release")
    return scratch / "release"


def buy(browser, sites, number, *, at=WOOL, then="Purchase logged"):
    """The extension logs at most three orders at one shop in ten minutes."""
    page = browser.visit(sites.add(f"{at}/socks", shopper.shop_page()))
    page.goto(shopper.add_checkout(sites, at))
    page.goto(shopper.add_confirmation(sites, at, number))
    browser.card(page).wait_for(then)
    page.close()


def shop(browser, sites, service, number):
    """An order is logged and marked in the popup, and both the user's own shop and the listed one get their verdict."""
    before = shopper.outcomes(service).count(("woolworks.com", "good"))
    buy(browser, sites, number)
    with closing(browser.visit(f"{WOOL}/socks")) as page, closing(shopper.open_popup(browser)) as popup:
        popup.click("//button[normalize-space()='Good' or normalize-space()='Went well']")
        eventually(lambda: shopper.outcomes(service).count(("woolworks.com", "good")) == before + 1)
        browser.card(page).wait_for("Trusted")
    with closing(browser.visit(sites.add(FAKE, shopper.shop_page()))) as page:
        browser.card(page).wait_for("as a fake shop")


def is_within(then, now):
    """Whether `now` holds all of `then`. It may have more fields, and more rows."""
    if isinstance(then, dict):
        return all(name in now and is_within(value, now[name]) for name, value in then.items())
    return all(any(is_within(row, other) for other in now) for row in then) if isinstance(then, list) else then == now


def database_format(service):
    with closing(sqlite3.connect(service.home_path / "emptor.db")) as connection:
        return connection.execute("SELECT sql FROM sqlite_schema").fetchall()


def while_the_release_still_runs(service, dashboard, schema):
    assert (service.advise(WOOL)["verdict"], service.advise(FAKE)["verdict"]) == ("trusted", "avoid")
    pages = [dashboard.get(page) for page in PAGES]
    broken = [page for page in pages if page.is_error]
    assert all("emptor stop" in page.text for page in broken)
    added = dashboard.post("/add-source", data={"address": "http://127.0.0.1/none.txt", "kind": "fraud"})
    refitted = dashboard.post("/settings/preferences", data={"threshold": "0.2"})
    assert all("emptor stop" in reply.text for reply in (added, refitted))
    command = [*service.command, "serve", "--no-browser", "--port", str(service.port)]
    second = subprocess.run(command, env=service.environment, capture_output=True, text=True, check=False)
    assert "emptor stop" in second.stderr
    assert database_format(service) == schema
    say(
        f"Still running: it advises, and {len(pages) - len(broken)} of {len(pages)} pages open. The rest, adding a list"
    )
    say("  and fitting the model ask for a restart, and the database is not migrated beneath it.")


def main(release, scratch, stack):
    environment, account = scratch / "environment", Account(scratch / "account")
    source = released_source(scratch, RELEASES[release])
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", environment], check=True)
    install(environment, source)
    sites, playwright = stack.enter_context(closing(Sites())), stack.enter_context(sync_playwright())
    data, emptor = account.path / ".local" / "share" / "emptor", [environment / "bin" / "emptor"]
    service = stack.enter_context(Service(data, emptor, environment=account.environment))
    old_path = Path(service.run("extension-path").strip())
    browser = stack.enter_context(closing(Chromium(playwright, scratch / "profile", sites, extension=old_path)))
    reloading.switch_on_developer_mode(browser)
    shopper.pair(browser, service)
    # Nothing renews this one's folder, as with an add-on in Firefox.
    untouched = partial(Chromium, playwright, scratch / "untouched", sites, extension=source / "extension" / "src")
    with closing(untouched()) as other:
        shopper.pair(other, service)
    shopper.follow_list(service, sites, "fakes.txt", ["sock-bargains.com"])
    shop(browser, sites, service, 1001)
    service.run("record", "cheat.example", "--bad", "--amount", "12.50", "--currency", "EUR", "--note", "Never came")
    service.run("publish", scratch / "feed.json", "--name", "Sample", "--recommend", "woolworks.com", "--yes")
    service.api.patch("/settings", json={"reminder_days": 14}).raise_for_status()
    backup = service.run("backup").strip()
    dashboard = httpx.Client(base_url=service.url, headers={"Origin": service.url}, follow_redirects=True)
    stack.enter_context(dashboard).timeout = 120
    dashboard.get(service.login_link())
    before, schema = json.loads(service.run("export")), database_format(service)
    assert all(before[part] for part in ("purchases", "sources", "settings", "publication"))
    say(f"{service.run('--version').strip()}: paired, bought, added a list, published a feed and made a backup.")

    install(environment, ROOT)
    while_the_release_still_runs(service, dashboard, schema)
    service.run("stop")
    assert service.process.poll() == 0
    buy(browser, sites, 1002, at="https://www.teahouse.com", then="It waits in this browser")
    service.start()
    version = service.api.get("/ping").json()["version"]
    say(f"`emptor stop` ended it with status 0. A purchase waits in the outbox, and {version} starts.")

    after = json.loads(service.run("export"))
    del before["version"]
    assert [name for name in before if not is_within(before[name], after[name])] == []
    assert [page for page in PAGES if dashboard.get(page).is_error] == []
    assert len(list(data.glob("backups/*-migration.db"))) == 1
    service.run("publish", scratch / "again.json", "--yes")
    feed, again = (json.loads((scratch / name).read_bytes()) for name in ("feed.json", "again.json"))
    assert (again["key"], again["recommendations"]) == (feed["key"], feed["recommendations"])
    assert again["version"] > feed["version"]
    elsewhere = Service(scratch / "elsewhere", emptor, environment=account.environment)
    elsewhere.run("restore", backup)
    assert json.loads(elsewhere.run("purchases", "--json"))["total"] == 2
    say("The data, list, login, signing key and backup are all there.")

    with closing(untouched()) as other:
        shop(other, sites, service, 1003)
        assert other.worker.evaluate("chrome.runtime.getManifest().version") == release
    say("The untouched extension of the release is still paired, and advises, warns, logs and marks.")

    browser.card(browser.visit(f"{WOOL}/socks")).wait_for("Trusted")
    eventually(lambda: len(service.purchases()) == 4)
    if release == "0.1.0":  # Later ones reload by themselves.
        reloading.press_reload(browser)
    reloading.wait_for_version(browser, version)
    browser.visit(shopper.add_confirmation(sites, WOOL, 1001))
    shop(browser, sites, service, 1004)
    assert len(service.purchases()) == 5
    browser.close()
    say("The other delivers its outbox. Reloaded, it is the new one, is still paired, and logs nothing twice.")

    new_path = Path(service.run("extension-path").strip())
    assert new_path.parent == account.path
    with closing(Chromium(playwright, scratch / "copied", sites, extension=new_path)) as other:
        shopper.pair(other, service)
        shop(other, sites, service, 1005)
    say(f"The copy in ~/{new_path.name}, paired anew, works too.")


if __name__ == "__main__":
    for name in sys.argv[1:] or RELEASES:
        with tempfile.TemporaryDirectory() as folder, ExitStack() as open_things:
            main(name, Path(folder), open_things)
