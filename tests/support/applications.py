"""The built applications, installed and handled as their user would: on Linux, and for Windows under Wine."""

import os
import shutil
import subprocess
import tarfile
import time
from pathlib import Path

from tests.support.waiting import eventually

ROOT = Path(__file__).parents[2]
WINE = ROOT / "application" / "wine.sh"
WINE_FOLDER = Path(os.environ.get("EMPTOR_WINE", ROOT / "build" / "wine"))


class Application:
    """Its browser is a script that only notes each address. A subclass sets `folder`, `data` and `environment`."""

    def __init__(self, scratch):
        self.tools, self._opened = scratch / "bin", scratch / "opened"
        self.tools.mkdir()
        self._opened.touch()
        (self.tools / "xdg-open").write_text(f'#!/bin/sh\necho "$1" >> "{self._opened}"\n')
        (self.tools / "xdg-open").chmod(0o755)

    def run(self, *arguments):
        return self.execute(self.command("emptor"), *arguments)

    def double_click(self):
        """Return the address that the browser was asked to open."""
        self._opened.write_text("")
        self.execute(self.command("emptor-app"))
        return eventually(self._opened.read_text).strip()

    def execute(self, command, *arguments):
        words = [*command, *map(str, arguments)]
        # Under Wine a service in the background keeps the pipe open, so its end is not waited for. A file would not do,
        # since Python under Wine cannot start with one as its output.
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        with subprocess.Popen(words, env=self.environment, **streams) as process:
            os.set_blocking(process.stdout.fileno(), False)
            output, status = b"", None
            while status is None:
                time.sleep(0.02)
                status = process.poll()
                output += process.stdout.read() or b""
        assert status == 0, f"{words} ended with {status}: {output}"
        return output.decode()

    def megabytes(self):
        return sum(file.lstat().st_size for file in self.folder.rglob("*")) / 1e6


class OnLinux(Application):
    """Nothing but the stand-in for the browser is on its PATH, so there is no Python."""

    PACKAGES = "Emptor-*-linux-*.tar.gz"

    def __init__(self, scratch):
        super().__init__(scratch)
        account = scratch / "Zoë Müller"
        self.folder, self.data = account / "Emptor", account / ".local" / "share" / "emptor"
        self.environment = {
            "HOME": str(account),
            "PATH": str(self.tools),
            "BROWSER": str(self.tools / "xdg-open"),
            "WAYLAND_DISPLAY": "none",
            "EMPTOR_OFFLINE": "1",
        }

    def command(self, name):
        return [self.folder / name]

    def install(self, package):
        if self.folder.exists():
            self.uninstall()
        with tarfile.open(package) as archive:
            archive.extractall(self.folder.parent, filter="tar")

    def uninstall(self):
        self.run("stop")
        shutil.rmtree(self.folder)


class OnWine(Application):
    """It lives in the Wine that `application/wine.sh build` has set up, whose Emptor data it deletes first."""

    PACKAGES = "Emptor-*-windows-setup.exe"

    def __init__(self, scratch):
        super().__init__(scratch)
        [account] = [one for one in (WINE_FOLDER / "prefix/drive_c/users").iterdir() if one.name != "Public"]
        self.folder, self.data = account / "AppData/Local/Programs/Emptor", account / "AppData/Local/emptor"
        self.menu = account / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs"
        self.login_entry = self.menu / "StartUp" / "emptor.cmd"
        self.environment = {name: value for name, value in os.environ.items() if name != "EMPTOR_HOME"}
        self.environment["PATH"] = f"{self.tools}{os.pathsep}{os.environ['PATH']}"
        for folder in (self.folder, self.data, account / "emptor-extension"):
            shutil.rmtree(folder, ignore_errors=True)

    def command(self, name):
        return [WINE, "run", self.folder / f"{name}.exe"]

    def install(self, package):
        self.execute([WINE, "run", package], "/S")
        assert (self.menu / "Emptor.lnk").exists()
        assert self.login_entry.exists()
        assert "Emptor" in self._installed_programs()

    def log_in(self):
        self.execute([WINE, "run", "cmd", "/c", f"Z:{self.login_entry}".replace("/", "\\")])

    def uninstall(self):
        self.execute(self.command("uninstall"), "/S")  # It hands over to a copy of itself, and returns at once.
        eventually(lambda: not self.folder.exists())
        assert [*self.menu.glob("Emptor*"), *self.menu.glob("StartUp/emptor*")] == []
        assert "Emptor" not in self._installed_programs()

    def _installed_programs(self):
        return self.execute([WINE, "run", "reg", "query", r"HKCU\Software\Microsoft\Windows\CurrentVersion", "/s"])
