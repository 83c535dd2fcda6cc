"""Shows an error or a question in a window, for a start that has no terminal to print it in."""

import ctypes
import shutil
import subprocess
import sys

_TITLE = "Emptor"
# Windows' MB_ICONERROR, MB_ICONWARNING with MB_YESNO, MB_SETFOREGROUND, and IDYES.
_ERROR_BOX, _QUESTION_BOX, _IN_FRONT, _YES = 0x10, 0x34, 0x10000, 6


def _apple_script(options: str) -> tuple[str, ...]:
    alert = f'display alert "{_TITLE}" message (item 1 of argv) {options}'
    return ("osascript", "-e", "on run argv", "-e", alert, "-e", "end run")


# The first that is installed gets the text as one further argument, so nothing in it is read as a script.
_ERROR_COMMANDS = (
    _apple_script("as critical"),
    ("zenity", "--error", "--no-markup", "--title", _TITLE, "--text"),
    ("kdialog", "--title", _TITLE, "--error"),
    ("notify-send", "--urgency=critical", _TITLE),
    ("xmessage", "-center"),
)
# Each of these ends with status 0 only for a yes.
_QUESTION_COMMANDS = (
    _apple_script('buttons {"No", "Yes"} cancel button "No"'),
    ("zenity", "--question", "--no-markup", "--title", _TITLE, "--text"),
    ("kdialog", "--title", _TITLE, "--yesno"),
)


def show_error(text: str) -> None:
    """Return when the user has closed the window, or at once if the system has no way to show one."""
    if sys.platform == "win32":
        ctypes.windll.user32.MessageBoxW(None, text, _TITLE, _ERROR_BOX | _IN_FRONT)
    else:
        _run_first(_ERROR_COMMANDS, text)


def confirm(question: str) -> bool:
    """Tell whether the user says yes. If the system has no way to ask, the answer is no."""
    if sys.platform == "win32":
        return bool(ctypes.windll.user32.MessageBoxW(None, question, _TITLE, _QUESTION_BOX | _IN_FRONT) == _YES)
    return _run_first(_QUESTION_COMMANDS, question)


def _run_first(commands: tuple[tuple[str, ...], ...], text: str) -> bool:
    command = next((command for command in commands if shutil.which(command[0])), None)
    return command is not None and subprocess.run([*command, text], capture_output=True, check=False).returncode == 0
