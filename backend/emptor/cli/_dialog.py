"""Shows an error in a window, for a start that has no terminal to print it in."""

import ctypes
import shutil
import subprocess
import sys

_TITLE = "Emptor"
_ERROR_IN_FRONT = 0x10 | 0x10000
"""Windows' MB_ICONERROR and MB_SETFOREGROUND."""
# The first that is installed gets the text as one further argument, so nothing in it is read as a script.
_PROGRAMS = (
    ("osascript", "-e", "on run argv", "-e", f'display alert "{_TITLE}" message (item 1 of argv)', "-e", "end run"),
    ("zenity", "--error", "--no-markup", "--title", _TITLE, "--text"),
    ("kdialog", "--title", _TITLE, "--error"),
    ("notify-send", "--urgency=critical", _TITLE),
    ("xmessage", "-center"),
)


def show_error(text: str) -> None:
    """Return when the user has closed the window, or at once if the system has no way to show one."""
    if sys.platform == "win32":
        ctypes.windll.user32.MessageBoxW(None, text, _TITLE, _ERROR_IN_FRONT)
    elif command := next((command for command in _PROGRAMS if shutil.which(command[0])), None):
        subprocess.run([*command, text], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=False)
