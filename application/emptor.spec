# PyInstaller's recipe: one folder with two programs, which on macOS becomes Emptor.app. scripts/build_app.py runs it.
import sys
from pathlib import Path

sys.path.insert(0, SPECPATH)

import contents

from emptor import __version__

ICON = None if sys.platform == "linux" else str(Path(SPECPATH).parent / "extension" / "src" / "icons" / "128.png")
# The first two come with Python, and the rest with PyInstaller's environment. Emptor uses none of them.
UNUSED = ["tkinter", "readline", "PIL", "pip", "setuptools"]

analysis = Analysis(["entry.py"], hiddenimports=contents.modules(), datas=contents.data_files(), excludes=UNUSED)
archive = PYZ(analysis.pure)
# The first program is the one that macOS opens.
programs = [
    EXE(archive, analysis.scripts, name=name, console=console, icon=ICON, exclude_binaries=True, upx=False)
    for name, console in (("emptor-app", False), ("emptor", True))
]
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="Emptor", upx=False)

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="Emptor.app",
        icon=ICON,
        bundle_identifier="org.emptor.app",
        version=__version__,
        info_plist={"CFBundleExecutable": "emptor-app", "LSBackgroundOnly": False, "LSUIElement": True},
    )
