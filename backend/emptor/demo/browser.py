"""Finding a Chromium-family browser, and starting it on a profile of its own with a paired copy of the extension."""

import json
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from emptor.demo.https import Crossing
from emptor.errors import EmptorError
from emptor.service.upkeep.extension_folder import extension_path

# In order of preference, each with its commands and its places on macOS and Windows. Google Chrome comes last because
# it ignores --load-extension.
_BROWSERS = (
    (("chromium", "chromium-browser"), "Chromium", "Chromium/Application/chrome.exe"),
    (("brave-browser", "brave"), "Brave Browser", "BraveSoftware/Brave-Browser/Application/brave.exe"),
    (("microsoft-edge",), "Microsoft Edge", "Microsoft/Edge/Application/msedge.exe"),
    (("google-chrome", "google-chrome-stable"), "Google Chrome", "Google/Chrome/Application/chrome.exe"),
)
_PATIENCE_SECONDS = 10


def find() -> Path | None:
    """The most suitable browser that is installed."""
    for commands, application, program in _BROWSERS:
        on_macos = f"Applications/{application}.app/Contents/MacOS/{application}"
        roots = (os.environ.get(name) for name in ("LOCALAPPDATA", "PROGRAMFILES", "PROGRAMFILES(X86)"))
        places = [*commands, f"/{on_macos}", Path.home() / on_macos, *(Path(root, program) for root in roots if root)]
        if found := next(filter(None, (shutil.which(str(place)) for place in places)), None):
            return Path(found)
    return None


def named(program: str) -> Path:
    if found := shutil.which(program):
        return Path(found)
    raise EmptorError(f"--browser: there is no program {program}. Give a command such as chromium, or its full path.")


def is_google_chrome(browser: Path) -> bool:
    path = browser.as_posix().lower()
    return any(mark in path for mark in ("google-chrome", "/google chrome.app/", "/google/chrome/"))


def scratch_parent(browser: Path | None) -> Path | None:
    """Where the demo's folder must be for the browser to see it. Ubuntu's Chromium is a snap, with its own /tmp."""
    if browser and browser.name.startswith("chromium") and Path("/snap/bin/chromium").exists():
        folder = Path.home() / "snap" / "chromium" / "common"
        folder.mkdir(parents=True, exist_ok=True)
        return folder
    return None


def paired_extension(folder: Path, service_url: str, token: str) -> Path:
    """A copy of the extension that stores its connection as it starts."""
    shutil.copytree(extension_path(), folder, copy_function=shutil.copyfile)
    manifest = json.loads((folder / "manifest.json").read_text(encoding="utf-8"))
    connection = json.dumps({"service": {"url": service_url, "token": token}})
    with (folder / manifest["background"]["service_worker"]).open("a", encoding="utf-8") as worker:
        worker.write(f"\nvoid chrome.storage.local.set({connection});\n")
    return folder


def arguments(extension: Path, street_port: int, crossing: Crossing) -> list[str]:
    """Load the extension, lead every .example name to the sample shops, and let nothing else leave the machine."""
    sample_shops = f"MAP *.example:443 127.0.0.1:{crossing.port}, MAP *.example 127.0.0.1:{street_port}"
    return [
        f"--load-extension={extension}",
        f"--host-resolver-rules={sample_shops}, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        f"--ignore-certificate-errors-spki-list={crossing.pin}",
        # Without this, a bar calls the two flags above unsupported.
        "--test-type",
        "--no-proxy-server",
        "--no-first-run",
        "--no-default-browser-check",
        "--disable-background-networking",
        # Without this, a new profile asks to unlock the user's keyring.
        "--password-store=basic",
        "--use-mock-keychain",
    ]


@contextmanager
def opened(browser: Path, profile: Path, options: list[str], url: str) -> Iterator[subprocess.Popen[bytes]]:
    """The running browser, which is closed when the block ends."""
    command = [str(browser), f"--user-data-dir={profile}", *options, url]
    if sys.platform == "linux" and os.geteuid() == 0:
        command.insert(1, "--no-sandbox")  # Chromium refuses to start as root otherwise.
    try:
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    except OSError as error:
        raise EmptorError(f"Cannot start {browser}: {error.strerror}. Name another browser with --browser.") from None
    try:
        yield process
    finally:
        process.terminate()
        try:
            process.wait(_PATIENCE_SECONDS)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()
