"""What the application must hold beyond the imports that PyInstaller can see.

Nothing is listed by hand: the rules follow from the dependencies in pyproject.toml, so a new one needs no change here.
"""

from importlib import metadata
from pathlib import PurePath

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

LEFT_TO_PYINSTALLER = {"numpy", "pip", "scikit-learn", "scipy"}
"""These are large, and Emptor uses little or nothing of each. PyInstaller knows what those parts need."""
_TEST_PACKAGES = {"test", "tests", "testing", "conftest"}


def required_by(distribution: str) -> set[str]:
    """Return the distributions that one needs on this system, without its extras."""
    requirements = map(Requirement, metadata.requires(distribution) or ())
    return {canonicalize_name(one.name) for one in requirements if not one.marker or one.marker.evaluate({"extra": ""})}


def with_all_requirements(distribution: str) -> set[str]:
    found, waiting = set(), {distribution}
    while waiting:
        found.add(name := waiting.pop())
        waiting |= required_by(name) - found
    return found


def packages_of(distributions: set[str]) -> list[str]:
    """Return the top-level packages that the distributions install."""
    files = [file for name in distributions - LEFT_TO_PYINSTALLER for file in metadata.files(name) or ()]
    return sorted({file.parts[0] for file in files if file.suffix == ".py" and len(file.parts) > 1} - {".."})


def modules() -> list[str]:
    """Return every module of Emptor and of its direct dependencies, which may load plugins and formats by name."""
    packages = packages_of({"emptor", *required_by("emptor")})
    return [name for package in packages for name in collect_submodules(package, _is_no_test, on_error="ignore")]


def data_files() -> list[tuple[str, str]]:
    """Return the data files of Emptor and of all that it needs, and their metadata with licences and entry points."""
    distributions = with_all_requirements("emptor")
    files = [file for package in packages_of(distributions) for file in collect_data_files(package)]
    return [*filter(_is_used_at_run_time, files), *copy_metadata("emptor", recursive=True)]


def _is_no_test(module: str) -> bool:
    return not _TEST_PACKAGES & set(module.split("."))


def _is_used_at_run_time(file: tuple[str, str]) -> bool:
    source, folder = map(PurePath, file)
    return source.suffix not in (".pyi", ".pyx", ".pxd", ".c", ".h") and not _TEST_PACKAGES & set(folder.parts)
