"""An unpacked extension in Chromium, as a user manages it on chrome://extensions."""

from contextlib import closing

from playwright.sync_api import Error as PlaywrightError

from tests.support.waiting import eventually


def _manage(browser, script):
    with closing(browser.visit("chrome://extensions")) as page:
        return page.evaluate(script)


def switch_on_developer_mode(browser):
    """She must, to load a folder. Without it Chromium disables an extension that reloads."""
    _manage(browser, "chrome.developerPrivate.updateProfileConfiguration({inDeveloperMode: true})")


def press_reload(browser):
    _manage(browser, f"chrome.developerPrivate.reload({browser.worker.evaluate('chrome.runtime.id')!r})")


def wait_for_version(browser, version):
    """Until the extension runs as that version. `browser.worker` is then the new one."""

    def worker_of_that_version():
        browser.context.cookies()  # Playwright hears of a new worker only during a call.
        for worker in browser.context.service_workers:
            try:
                if worker.evaluate("globalThis.chrome?.runtime?.getManifest().version") == version:
                    return worker
            except PlaywrightError:
                continue
        return None

    browser.worker = eventually(worker_of_that_version)
