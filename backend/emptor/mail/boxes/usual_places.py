"""Where mail programs keep their mail, so that the user need not look for the folder."""

from pathlib import Path

_FROM_HOME = {
    "Thunderbird": (
        ".thunderbird",
        "snap/thunderbird/common/.thunderbird",
        ".var/app/org.mozilla.Thunderbird/.thunderbird",
        "Library/Thunderbird/Profiles",
        "AppData/Roaming/Thunderbird/Profiles",
    ),
    "Apple Mail": ("Library/Mail",),
    "Maildir": ("Maildir",),
}


def existing() -> list[tuple[str, Path]]:
    """Return the program and the folder for each of them that this user has. None of them is opened."""
    places = ((program, Path.home() / folder) for program, folders in _FROM_HOME.items() for folder in folders)
    return [(program, path) for program, path in places if path.is_dir()]
