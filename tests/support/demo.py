"""A real `emptor demo` in its own process, with no display."""

import os
import re
import subprocess
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from tests.support.service import EMPTOR
from tests.support.waiting import eventually


@dataclass
class Demo:
    process: subprocess.Popen
    folder: Path

    def output(self):
        return (self.folder / "output").read_text("utf-8")

    def said(self, pattern):
        """Wait until it prints a whole line with the pattern, and return the pattern's last group."""
        eventually(
            self.output,
            until=lambda text: re.search(pattern + ".*\n", text) or self.process.poll() is not None,
            timeout=240,
        )
        found = re.search(pattern, self.output())
        assert found, self.output()
        return found[found.lastindex or 0]

    def leftovers(self):
        return list((self.folder / "temporary").glob("emptor-demo-*"))


@contextmanager
def running_demo(folder, *arguments, **environment):
    """Her real home is `folder / "real"`."""
    (folder / "temporary").mkdir()
    inherited = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "WAYLAND_DISPLAY")}
    own = {"EMPTOR_HOME": str(folder / "real"), "EMPTOR_OFFLINE": "", "TMPDIR": str(folder / "temporary")}
    with (folder / "output").open("wb") as output:
        command = [*EMPTOR, "demo", *map(str, arguments)]
        process = subprocess.Popen(command, env=inherited | own | environment, stdout=output, stderr=output)
    try:
        yield Demo(process, folder)
    finally:
        process.terminate()
        process.wait(60)


def program(path, script):
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return path
