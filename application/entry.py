"""What both programs of the built application run.

`emptor` is the command. `emptor-app` opens no console, and without arguments it starts Emptor, as on a double click.
Both also accept `-P -m MODULE ...` as Python does, which is how the service starts its workers.
"""

import os
import runpy
import sys
from pathlib import Path

_DOUBLE_CLICK = ["start", "--dialog"]


def hide_bundled_libraries() -> None:
    """Keep the bundled libraries from the programs that Emptor starts, such as the browser, which need the system's."""
    # With this, a child that is Emptor finds its libraries by itself.
    os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"
    if sys.platform == "linux":
        os.environ.pop("LD_LIBRARY_PATH", None)
        if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
            os.environ["LD_LIBRARY_PATH"] = original


def main(arguments: list[str]) -> None:
    is_double_click = not arguments and Path(sys.executable).stem == "emptor-app"
    hide_bundled_libraries()
    match _DOUBLE_CLICK if is_double_click else arguments:
        case ["-P", "-m", module, *rest]:
            sys.argv[1:] = rest
        case rest:
            module, sys.argv[1:] = "emptor", rest
    runpy.run_module(module, run_name="__main__", alter_sys=True)


if __name__ == "__main__":
    main(sys.argv[1:])
