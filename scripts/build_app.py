"""Build the self-contained application for this system under dist/, check that it works, and pack it.

    python scripts/build_app.py [--only freeze|installer] [--dist FOLDER]

Run it in an environment that holds only `pip install .[app]`, as `make app` does. PyInstaller bundles whatever optional
packages it finds, so development tools would end up in the application.
"""

import argparse
import os
import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

from emptor import __version__

ROOT = Path(__file__).parents[1]
RECIPES = ROOT / "application"
ICON = ROOT / "extension" / "src" / "icons" / "128.png"


def freeze(dist: Path) -> None:
    with tempfile.TemporaryDirectory() as work:
        options = ["--noconfirm", "--log-level", "WARN", "--distpath", str(dist), "--workpath", work]
        # PyInstaller imports packages in many processes, each of which would otherwise compile them anew.
        environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
        command = [sys.executable, "-m", "PyInstaller", *options, str(RECIPES / "emptor.spec")]
        subprocess.run(command, env=environment, check=True)


def check(dist: Path) -> None:
    """Ask the built command for advice. That needs its database, its bundled data, and a worker that fits the model."""
    folder = dist / "Emptor.app" / "Contents" / "MacOS" if sys.platform == "darwin" else dist / "Emptor"
    with tempfile.TemporaryDirectory() as home:
        environment = os.environ | {"EMPTOR_HOME": home, "EMPTOR_OFFLINE": "1"}
        command = [str(folder / "emptor"), "advise", "ikea.com"]
        done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=False)
    if done.returncode or not done.stdout.startswith("ikea.com: known"):
        sys.exit(f"The built application does not work:\n{done.stdout}{done.stderr}")


def windows_installer(dist: Path) -> Path:
    """Pack a Windows build with NSIS, which also runs on Linux."""
    usual_folder = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    makensis = shutil.which("makensis") or shutil.which("makensis", path=usual_folder)
    if not makensis:
        sys.exit(f"The application is in {dist / 'Emptor'}. Its installer needs NSIS 3: winget install NSIS.NSIS")
    installer = dist / f"Emptor-{__version__}-windows-setup.exe"
    with tempfile.TemporaryDirectory() as work, Image.open(ICON) as picture:
        picture.save(icon := Path(work, "emptor.ico"))
        defined = {"VERSION": __version__, "APPLICATION": dist / "Emptor", "OUTPUT": installer, "ICON": icon}
        options = [f"-D{name}={value}" for name, value in defined.items()]
        subprocess.run([makensis, "-V2", "-WX", *options, RECIPES / "installer.nsi"], check=True)
    return installer


def macos_archive(dist: Path) -> Path:
    archive = dist / f"Emptor-{__version__}-macos-{platform.machine()}.zip"
    # Unlike Python's zipfile, ditto keeps the bundle's links.
    subprocess.run(["ditto", "-c", "-k", "--keepParent", dist / "Emptor.app", archive], check=True)
    return archive


def linux_archive(dist: Path) -> Path:
    name = dist / f"Emptor-{__version__}-linux-{platform.machine()}"
    return Path(shutil.make_archive(str(name), "gztar", root_dir=dist, base_dir="Emptor"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--only", choices=["freeze", "installer"], help="One step, for a Windows build under Wine.")
    parser.add_argument("--dist", type=Path, default=ROOT / "dist")
    options = parser.parse_args()
    dist = options.dist.absolute()
    if options.only == "installer":
        print(windows_installer(dist))
        return
    freeze(dist)
    check(dist)
    if options.only != "freeze":
        pack = {"win32": windows_installer, "darwin": macos_archive}.get(sys.platform, linux_archive)
        print(pack(dist))


if __name__ == "__main__":
    main()
