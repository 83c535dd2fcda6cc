import re
import shlex
from contextlib import suppress

from playwright.sync_api import Error

from tests.support.chromium import Shadow, executable
from tests.support.demo import program, running_demo
from tests.support.service import free_port
from tests.support.waiting import eventually


def test_a_newcomer_walks_the_tour_and_the_order_is_logged(playwright, tmp_path):
    port = free_port()
    # Chromium puts a socket into TMPDIR, and the test's own is too long a path for one.
    script = f'unset TMPDIR; exec {shlex.quote(executable())} --headless --remote-debugging-port={port} "$@" 2>"$0.log"'
    with running_demo(tmp_path, "--browser", program(tmp_path / "headless", script)) as demo:
        demo.said("Opening headless")
        log = tmp_path / "headless.log"
        eventually(lambda: log.exists() and "DevTools listening" in log.read_text(), timeout=120)
        browser = playwright.chromium.connect_over_cdp(f"http://127.0.0.1:{port}")
        context = browser.contexts[0]
        tour = eventually(lambda: context.pages)[0]

        def follow(link):
            tour.bring_to_front()
            with context.expect_page() as opened:
                tour.get_by_role("link", name=link).click()
            return opened.value

        Shadow(follow("served you well")).wait_for("Trusted")
        Shadow(follow("Its double")).wait_for("Caution")
        Shadow(follow("A fake shop")).wait_for("Sample list of fake shops")
        Shadow(follow("Good for others")).wait_for("9 of the 10 shoppers most like you were cheated")
        reports = follow("See everyone beside your community").locator("#reports").inner_text()
        assert re.search(
            r"Everyone\s+30 of 40 were served well.*most like you\s+1 of 10 was served well", reports, re.S
        )

        suggested = context.new_page()
        suggested.goto("https://heddle-looms.example/")
        Shadow(suggested).wait_for("Recommended")

        roaster = follow("Your purchases elsewhere")
        Shadow(roaster).wait_for("Known")
        overview = follow("Say that your orders")
        for tried in ("morning-bean.example", "hilltop-coffee.example"):
            with overview.expect_response(re.compile("/mark$")):
                overview.get_by_role("button", name=re.compile(f"Went well.*{tried}")).click()
        roaster.reload()
        Shadow(roaster).wait_for("Recommended")

        shop = follow("Buy something")
        Shadow(shop).wait_for("Unknown")
        shop.get_by_role("link", name="Buy now").nth(1).click()
        shop.get_by_role("button", name="Place order").click()
        Shadow(shop).wait_for("Undo")

        dashboard = follow("Your dashboard")
        dashboard.get_by_role("heading", name="How did it go?").wait_for()
        assert re.search(r"fernhill-tea\.example\s+.*38\.00\sEUR", dashboard.inner_text("main"))

        with suppress(Error):  # It may be gone before it answers.
            browser.new_browser_cdp_session().send("Browser.close")
        assert demo.process.wait(60) == 0
        assert not demo.leftovers()
