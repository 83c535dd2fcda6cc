"""A scratch account, so that no test touches the real home folder or service manager."""

import os


class Account:
    """Its service managers are scripts that only record how they were called."""

    def __init__(self, path):
        self.path = path
        self._log = path / "bin" / "calls"
        self._log.parent.mkdir(parents=True)
        self._log.touch()
        for name in ("systemctl", "launchctl"):
            (path / "bin" / name).write_text(f'#!/bin/sh\necho "{name} $*" >> "{self._log}"\n')
            (path / "bin" / name).chmod(0o755)
        self.environment = {
            "HOME": str(path),
            "USERPROFILE": str(path),
            "APPDATA": str(path / "AppData" / "Roaming"),
            "WIN_PD_OVERRIDE_LOCAL_APPDATA": str(path / "AppData" / "Local"),  # platformdirs asks Windows otherwise.
            "XDG_CONFIG_HOME": str(path / ".config"),
            "XDG_DATA_HOME": str(path / ".local" / "share"),
            "PATH": f"{path / 'bin'}{os.pathsep}{os.environ['PATH']}",
        }

    def calls(self):
        return self._log.read_text().splitlines()
