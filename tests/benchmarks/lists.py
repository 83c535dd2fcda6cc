"""The real public lists: that each loads, and what the default ones say about labelled shops."""

import csv
import sys
import tempfile
from collections import Counter
from contextlib import closing
from pathlib import Path
from unittest.mock import patch

from click.testing import CliRunner

from emptor.cli import main as emptor
from emptor.feeds import catalogue
from emptor.service import sources
from emptor.service.advice.view import ViewCache
from emptor.store import copies
from emptor.store import sources as stored
from emptor.store.home import Home
from tests.benchmarks.data import real_data
from tests.benchmarks.homes import POPULAR_MONTH

# Nothing in these says what they mean.
KINDS = {"coffee-roasters-uk.json": "known", "thuiswinkel-2024.csv": "recommended"}


def load_all(home):
    """Add every file as a user would, without saying its kind. Returns how many failed, and HaGeZi's sets of shops."""
    failed, hagezi = 0, []
    for path in sorted(real_data("lists").iterdir()):
        environment = {"EMPTOR_HOME": str(home.path), "EMPTOR_OFFLINE": "1"}
        command = ["feeds", "add", str(path), *(["--as", KINDS[path.name]] if path.name in KINDS else [])]
        result = CliRunner().invoke(emptor, command, env=environment, catch_exceptions=False)
        print(f"{path.name}: {result.output}", end="")
        failed += bool(result.exit_code)
        if path.name.startswith("hagezi"):
            hagezi.append(frozenset(copies.read(home, "hagezi").shops))
    return failed, hagezi


def keep_defaults(home):
    sources.add(home, str(real_data(f"popular/{POPULAR_MONTH}")), kind="popular")
    wanted = {entry.id for entry in catalogue.ENTRIES if entry.default}
    for source in stored.every(home):
        if source.catalogue in wanted:
            wanted.remove(source.catalogue)
        else:
            sources.remove(home, source.id)
    assert not wanted, f"no copy of {wanted}"
    sources.settle(home)


def main():
    with real_data("labelled/shops.csv").open(encoding="utf-8-sig") as file:
        labelled = [row[:2] for row in csv.reader(file)][1:]
    with tempfile.TemporaryDirectory() as folder, closing(Home(Path(folder))) as home:
        with patch("emptor.service.sources.refreshing.refit"):  # One fit at the end will do.
            failed, hagezi = load_all(home)
        keep_defaults(home)
        advise = ViewCache(home).advise
        verdicts = {"fraudulent": Counter(), "legitimate": Counter()}
        for address, label in labelled:
            verdicts[label][advise(address).verdict] += 1
        zaful, unlisted = advise("zaful.com").verdict, advise("mugs-of-ana.myshopify.com").verdict

    frauds, honest = verdicts.values()
    caught = frauds["avoid"] + frauds["caution"]
    figures = [
        (f"Files that failed to load: {failed} (target 0)", not failed),
        (f"Distinct sets among HaGeZi's {len(hagezi)} syntaxes: {len(set(hagezi))} (target 1)", len(set(hagezi)) == 1),
        (f"Frauds with avoid or caution: {caught} of {frauds.total()} (target 520); {dict(frauds)}", caught >= 520),
        (
            f"Legitimate with avoid: {honest['avoid']} of {honest.total()} (target 0); {dict(honest)}",
            not honest["avoid"],
        ),
        (f"zaful.com: {zaful} (target caution)", zaful == "caution"),
        (f"An unlisted myshopify.com shop: {unlisted} (target unknown)", unlisted == "unknown"),
    ]
    print("", *(figure for figure, _ in figures), sep="\n")
    sys.exit(0 if all(met for _, met in figures) else 1)


if __name__ == "__main__":
    main()
