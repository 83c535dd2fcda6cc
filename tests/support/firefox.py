"""Real Firefox with the real extension, driven through Marionette with the same calls as `Chromium`."""

import json
import subprocess
import uuid
from contextlib import contextmanager

from marionette_driver import By
from marionette_driver.addons import Addons
from marionette_driver.errors import JavascriptException, NoSuchElementException, StaleElementException
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette

from scripts.install_browsers import FIREFOX, require
from tests.support.browser import Browser
from tests.support.chromium import EXTENSION
from tests.support.shadow import ClosedRoot
from tests.support.waiting import PATIENCE, eventually

ADDON_ID = json.loads((EXTENSION / "manifest.json").read_text("utf-8"))["browser_specific_settings"]["gecko"]["id"]


class Firefox(Browser):
    def __init__(self, profile, sites):
        self._profile = profile
        self._uuid = str(uuid.uuid4())
        preferences = {
            "marionette.port": 0,
            "dom.ipc.processPrelaunch.enabled": False,
            "network.proxy.type": 1,
            **{f"network.proxy.{scheme}": "127.0.0.1" for scheme in ("http", "ssl")},
            **{f"network.proxy.{scheme}_port": sites.port for scheme in ("http", "ssl")},
            "network.proxy.failover_direct": False,
            "network.proxy.allow_bypass": False,
            "network.dns.forceResolve": "127.0.0.1",
            "network.trr.mode": 5,
            "dom.security.https_first": False,
            "extensions.webextOptionalPermissionPrompts": False,
            # An unsigned add-on is removed at every exit. These keep its data, as a signed one's is kept.
            "extensions.webextensions.keepStorageOnUninstall": True,
            "extensions.webextensions.keepUuidOnUninstall": True,
            "extensions.webextensions.uuids": json.dumps({ADDON_ID: self._uuid}),
        }
        profile.mkdir(parents=True)
        lines = [f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in preferences.items()]
        (profile / "user.js").write_text("".join(lines), "utf-8")
        self._start(is_new=True)

    def _start(self, *, is_new=False):
        port_file = self._profile / "MarionetteActivePort"
        port_file.unlink(missing_ok=True)
        flags = ["--headless", "--no-remote", "--marionette", "--remote-allow-system-access"]
        self._process = subprocess.Popen(
            [require(FIREFOX), *flags, "--profile", self._profile], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        try:
            port = eventually(lambda: port_file.exists() and port_file.read_text())
            self.driver = Marionette("127.0.0.1", int(port))
            self.driver.start_session({"acceptInsecureCerts": True, "timeouts": {"script": PATIENCE * 1000}})
            Addons(self.driver).install(str(EXTENSION), temp=True)
            if is_new:
                # The options page opens on installation. Any later, and it would take the front from a test's own tab.
                eventually(lambda: len(self.driver.window_handles) > 1)
            # Marionette cannot reach the background, so one of the extension's own pages stands in for it.
            self.worker = self.visit(self.address("pages/options.html"))
        except BaseException:
            self._process.kill()
            raise

    def close(self):
        try:
            self.driver._send_message("Marionette:Quit", {"flags": ["eForceQuit"]})
            self.driver.delete_session(send_request=False)
            self._process.wait(60)
        finally:
            self._process.kill()

    def visit(self, url, *, private=False):
        self.driver.switch_to_window(self.driver.window_handles[0], focus=False)
        tab = Tab(self.driver, self.driver.open("window" if private else "tab", True, private)["handle"])
        tab.goto(url)
        return tab

    def address(self, path):
        return f"moz-extension://{self._uuid}/{path}"

    def url_of(self, tab):
        return tab.url

    def newest_tab(self):
        return Tab(self.driver, self.driver.window_handles[-1])

    def card(self, tab):
        return Shadow(tab)

    def change_permissions(self, change, *, permissions=(), origins=()):
        """Do what a user can do in about:addons. `change` is "add" or "remove"."""
        script = """
            const [id, change, granted] = arguments;
            const { ExtensionPermissions } = ChromeUtils.importESModule(
                "resource://gre/modules/ExtensionPermissions.sys.mjs");
            return ExtensionPermissions[change](id, granted, WebExtensionPolicy.getByID(id).extension);"""
        with self.driver.using_context("chrome"):
            self.driver.execute_script(script, [ADDON_ID, change, {"permissions": permissions, "origins": origins}])

    def allow_private_windows(self):
        with self.switched_off():
            self._manage("""addon => {
                const { ExtensionPermissions } = ChromeUtils.importESModule(
                    "resource://gre/modules/ExtensionPermissions.sys.mjs");
                const permissions = ["internal:privateBrowsingAllowed"];
                return ExtensionPermissions.add(addon.id, {permissions, origins: []});
            }""")

    def _manage(self, function):
        self.driver.switch_to_window(self.driver.window_handles[0], focus=False)
        script = f"""
            const {{ AddonManager }} = ChromeUtils.importESModule("resource://gre/modules/AddonManager.sys.mjs");
            return AddonManager.getAddonByID(arguments[0]).then({function}).then(() => null);"""
        with self.driver.using_context("chrome"):
            self.driver.execute_script(script, [ADDON_ID])

    @contextmanager
    def switched_off(self):
        self._manage("addon => addon.disable()")
        try:
            yield
        finally:
            self._manage("addon => addon.enable()")
            self.worker = self.visit(self.address("pages/options.html"))


class Tab:
    """The few calls of Playwright's page that the tests for both browsers use."""

    def __init__(self, driver, handle):
        self._driver = driver
        self._handle = handle

    @property
    def driver(self):
        self._driver.switch_to_window(self._handle)
        return self._driver

    @property
    def url(self):
        return self.driver.get_url()

    def bring_to_front(self):
        self._driver.switch_to_window(self._handle)

    def goto(self, url):
        self.driver.navigate(url)

    def open_beside(self, url):
        """A new tab in this tab's window."""
        tab = Tab(self._driver, self.driver.open("tab", focus=True)["handle"])
        tab.goto(url)
        return tab

    def reload(self):
        self.driver.refresh()

    def close(self):
        self.driver.close()

    def evaluate(self, function, *arguments):
        return self.driver.execute_script(f"return ({function})(...arguments)", arguments, sandbox=None)

    def inner_text(self, selector):
        return self.unless_leaving("return document.querySelector(arguments[0])?.innerText", selector) or ""

    def unless_leaving(self, script, argument, sandbox=None):
        """The script's result, or None if the page left while it ran."""
        try:
            return self.driver.execute_script(script, [argument], sandbox=sandbox)
        except JavascriptException as error:
            if "unloaded" not in error.message:
                raise
            return None

    def click(self, selector):
        self._use(selector, lambda found: found.click())

    def fill(self, selector, text):
        self._use(selector, lambda found: found.send_keys(text))

    def _use(self, selector, act):
        def attempt():
            try:
                act(self.driver.find_element(By.XPATH if selector.startswith("//") else By.CSS_SELECTOR, selector))
            except (NoSuchElementException, StaleElementException):
                return False
            return True

        eventually(attempt)


class Shadow(ClosedRoot):
    def __init__(self, tab):
        self._tab = tab

    def evaluate(self, function, argument=None):
        script = f"""
            const root = document.querySelector("emptor-card")?.openOrClosedShadowRoot;
            return root ? ({function})(root, arguments[0]) : null;"""
        return self._tab.unless_leaving(script, argument, sandbox="system")

    def _click_at(self, x, y):
        mouse = self._tab.driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
        mouse.pointer_move(round(x), round(y)).pointer_down().pause(50).pointer_up().perform()

    def press(self, *keys):
        keyboard = self._tab.driver.actions.sequence("key", "keyboard")
        keyboard.send_keys("".join(getattr(Keys, key.upper()) for key in keys)).perform()
