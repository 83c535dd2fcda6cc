"""Where the files that come with Emptor lie."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def extension_path() -> Path:
    """Return the extension's folder in the package, or else in the checkout. Browsers that loaded 0.1.0 read it."""
    installed = _PACKAGE / "extension"
    return installed if installed.is_dir() else _PACKAGE.parent.parent / "extension" / "src"
