"""Make sure that the tests have a Chromium and a Firefox.

For each: the one on PATH, else the system's package, else Playwright's download, else a failure that says what to do.
"""

import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Browser:
    name: str
    commands: tuple[str, ...]
    """Also the names of its packages. Branded Chrome is left out: it ignores --load-extension."""
    application: str
    """Where macOS keeps it, off PATH."""

    @property
    def variable(self) -> str:
        return f"EMPTOR_TEST_{self.name.upper()}"


CHROMIUM = Browser("chromium", ("chromium", "chromium-browser"), "/Applications/Chromium.app/Contents/MacOS/Chromium")
FIREFOX = Browser("firefox", ("firefox-esr", "firefox"), "/Applications/Firefox.app/Contents/MacOS/firefox")

# Package manager: the arguments that refresh its index, if it needs that, and those that install a package.
PACKAGE_MANAGERS = {
    "apt-get": (["update"], ["install", "--yes", "--no-install-recommends"]),
    "dnf": ([], ["install", "--assumeyes"]),
    "pacman": ([], ["--sync", "--noconfirm", "--needed"]),
    "zypper": ([], ["--non-interactive", "install"]),
}


def find(browser: Browser) -> str | None:
    """The browser's executable, if there is one that starts."""
    if chosen := os.environ.get(browser.variable):
        return shutil.which(chosen)
    for command in (*browser.commands, browser.application):
        # Ubuntu puts stubs on PATH that only say "install the snap".
        if (path := shutil.which(command)) and _starts(path):
            return path
    downloaded = _playwright_path(browser)
    return downloaded if Path(downloaded).exists() and _starts(downloaded) else None


def require(browser: Browser) -> str:
    """The browser's executable, or an error that says how to get one."""
    if path := find(browser):
        return path
    raise FileNotFoundError(
        f"The browser tests need {browser.name}, and none was found. Run scripts/install_browsers.py, "
        f"install it yourself, or set {browser.variable} to its executable."
    )


def install(browser: Browser) -> str | None:
    """Find the browser, installing it if need be."""
    if (path := find(browser)) or browser.variable in os.environ:
        return path
    _install_package(browser)
    if path := find(browser):
        return path
    libraries = ["--with-deps"] if shutil.which("apt-get") and _as_root() is not None else []
    _run([sys.executable, "-m", "playwright", "install", *libraries, browser.name])
    return find(browser)


def _install_package(browser: Browser) -> None:
    manager = next(filter(shutil.which, PACKAGE_MANAGERS), None)
    if manager is None or (root := _as_root()) is None:
        return
    refresh, add = PACKAGE_MANAGERS[manager]
    if refresh:
        _run([*root, manager, *refresh])
    for package in browser.commands:
        if _run([*root, manager, *add, package]):
            return


def _as_root() -> list[str] | None:
    """What to put before a command to run it as root without a password; None if that cannot be done."""
    if sys.platform == "win32":
        return None
    if os.geteuid() == 0:
        return []
    sudo = ["sudo", "--non-interactive"]
    return sudo if shutil.which("sudo") and _run([*sudo, "true"]) else None


def _run(command: list[str]) -> bool:
    print("$", *command, flush=True)
    return subprocess.run(command, env={**os.environ, "DEBIAN_FRONTEND": "noninteractive"}, check=False).returncode == 0


def _starts(path: str) -> bool:
    # On Windows, --version opens a window and stays.
    return sys.platform == "win32" or subprocess.run([path, "--version"], capture_output=True).returncode == 0


def _playwright_path(browser: Browser) -> str:
    # In a process of its own, since the caller may be running Playwright already, and it allows one per thread.
    program = (
        "from playwright.sync_api import sync_playwright\n"
        f"with sync_playwright() as playwright: print(playwright.{browser.name}.executable_path)"
    )
    return subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.strip()


def main() -> None:
    for browser in (CHROMIUM, FIREFOX):
        path = install(browser)
        if path is None:
            sys.exit(
                f"Could not find or install {browser.name}, which the browser tests need. "
                f"Install it yourself, or set {browser.variable} to its executable."
            )
        print(f"{browser.name}: {path}")


if __name__ == "__main__":
    main()
