"""Real Chromium with the real extension, and no way out but the test's own sites and loopback."""

import functools
import os
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Error as PlaywrightError

from scripts.install_browsers import CHROMIUM, require
from tests.support.browser import Browser
from tests.support.shadow import ClosedRoot
from tests.support.waiting import PATIENCE, eventually

EXTENSION = Path(__file__).parents[2] / "extension" / "src"

# Drawing the address bar's popups is half the work of opening a window, and a spare process is mostly wasted. This
# list replaces Playwright's, so from the third line on it holds those of its own that matter here.
_NEEDLESS_FEATURES = """WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup PreloadTopChromeWebUI InitialWebUI
    SpareRendererForSitePerProcess
    AimEnabled AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose
    HttpsFirstBalancedModeAutoEnable HttpsUpgrades LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints
    PaintHolding PreconnectToSearch SuppressFullscreenFromUnfocusedView ThirdPartyStoragePartitioning"""


@functools.cache
def executable():
    return require(CHROMIUM)


def confinement(sites):
    """Arguments that send every request, except to loopback, to `sites`."""
    return [
        f"--proxy-server=127.0.0.1:{sites.port}",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
        "--ignore-certificate-errors",
        "--disable-background-networking",
        f"--disable-features={','.join(_NEEDLESS_FEATURES.split())}",
    ]


class Chromium(Browser):
    """`options` go to Playwright's `launch_persistent_context`: color_scheme, viewport and the like."""

    def __init__(self, playwright, profile, sites, *, extension=EXTENSION, language="en", **options):
        self._launch = functools.partial(
            playwright.chromium.launch_persistent_context,
            profile,
            executable_path=executable(),
            ignore_default_args=["--disable-extensions"],
            args=[f"--load-extension={extension}", f"--lang={language}", *confinement(sites)],
            env={**os.environ, "LANGUAGE": language},
            locale=language,
            **options,
        )
        is_new = not Path(profile, "Default").exists()
        self._start()
        if is_new:
            # The options page opens on installation. Any later, and it would take the front from a test's own tab.
            eventually(lambda: self.worker.evaluate("chrome.runtime.getContexts({contextTypes: ['TAB']})"))

    def _start(self):
        self.context = self._launch()
        self.context.set_default_timeout(PATIENCE * 1000)
        self._find_worker(
            next(iter(self.context.service_workers), None) or self.context.wait_for_event("serviceworker")
        )

    def _find_worker(self, worker):
        self.worker = worker
        eventually(lambda: self.worker.evaluate("Boolean(globalThis.chrome?.runtime?.onMessage)"))

    def close(self):
        self.context.close()

    def visit(self, url, *, private=False):
        """Open `url` in a new tab, and return Playwright's page."""
        if private:
            with self.context.expect_page() as opened:
                self.worker.evaluate("chrome.windows.create({incognito: true, url: 'about:blank'})")
        page = opened.value if private else self.context.new_page()
        page.goto(url)
        return page

    def _manage(self, function):
        """Call `function(id)` on chrome://extensions, where the user manages the extension."""
        with self.visit("chrome://extensions") as page:
            page.evaluate(f"""async () => {{
                await chrome.developerPrivate.updateProfileConfiguration({{inDeveloperMode: true}});
                const all = await chrome.developerPrivate.getExtensionsInfo();
                await ({function})(all.find(({{name}}) => name === "Emptor").id);
            }}""")

    def _manage_and_await(self, function):
        with self.context.expect_event("serviceworker") as started:
            self._manage(function)
        self._find_worker(started.value)

    def allow_private_windows(self):
        self._manage_and_await(
            "extensionId => chrome.developerPrivate.updateExtensionConfiguration({extensionId, incognitoAccess: true})"
        )

    @contextmanager
    def switched_off(self):
        self._manage("id => chrome.management.setEnabled(id, false)")
        try:
            yield
        finally:
            self._manage_and_await("id => chrome.management.setEnabled(id, true)")

    def address(self, path):
        """The address of one of the extension's files."""
        return self.worker.evaluate("path => chrome.runtime.getURL(path)", path)

    def url_of(self, page):
        page.wait_for_timeout(1)  # Playwright hears of a navigation only during a call.
        return page.url

    def newest_tab(self):
        self.context.cookies()  # Playwright hears of a new tab only during a call.
        return self.context.pages[-1]

    def card(self, page):
        return Shadow(page)


class Shadow(ClosedRoot):
    """A closed shadow root, entered through the debugging protocol."""

    def __init__(self, page, host="emptor-card"):
        self._page = page
        self._host = host
        self._session = page.context.new_cdp_session(page)

    def evaluate(self, function, argument=None):
        try:
            return self._evaluate(function, argument)
        except PlaywrightError as error:
            if "Protocol error" not in error.message:
                raise
            return None  # The page left between two of the calls.

    def _evaluate(self, function, argument):
        send = self._session.send
        host = send("Runtime.evaluate", {"expression": f"document.querySelector({self._host!r})"})["result"]
        if "objectId" not in host:
            return None
        roots = send("DOM.describeNode", {"objectId": host["objectId"], "pierce": True})["node"].get("shadowRoots")
        if not roots:
            return None
        root = send("DOM.resolveNode", {"backendNodeId": roots[0]["backendNodeId"]})["object"]["objectId"]
        call = {"functionDeclaration": function, "arguments": [{"objectId": root}, {"value": argument}]}
        reply = send("Runtime.callFunctionOn", {**call, "objectId": root, "returnByValue": True, "awaitPromise": True})
        assert "exceptionDetails" not in reply, reply["exceptionDetails"]
        return reply["result"].get("value")

    def _click_at(self, x, y):
        self._page.mouse.click(x, y)

    def double_click(self, label, between):
        """Click a button twice at one place, and call `between` to wait for what the first click draws there."""
        self.click(label)
        between()
        self._page.mouse.down(click_count=2)
        self._page.mouse.up(click_count=2)

    def press(self, *keys):
        for key in keys:
            self._page.keyboard.press(key)
