"""The manual and the extension's eight languages must know every kind in the table of reasons."""

import json
import re
import subprocess
from pathlib import Path

import pytest

from emptor.trust.reasons import CONCERNS, KINDS, reason
from scripts import write_reason_kinds

EXTENSION = Path(__file__).parents[2] / "extension"
LOCALES = EXTENSION / "src" / "_locales"
EXTENSIONS_OWN = {"only_unmarked", "cheated_before", "service_away", "warned_before"}
# It arises only on a network of traders who rate each other, which the service never builds.
LIBRARYS_OWN = {"conduct"}
SPECIAL_VALUES = {"date": "2025-04-10", "days": 23, "cause": "busy", "record": "77", "sold": 77}
WORD = """
    import { readFileSync } from "node:fs";
    import { wordReason } from "./src/background/reason-wording.js";
    import { fakeBrowser } from "./tests/fake-browser.js";
    fakeBrowser(process.argv[1]);
    console.log(JSON.stringify(JSON.parse(readFileSync(0)).map((reason) => wordReason({ ...reason, text: "" }))));
"""


def example(kind):
    """Every parameter has a value of its own, so that a sentence which drops one is noticed."""
    names = [*KINDS[kind].params, *(("date", "via", "note") if KINDS[kind].is_statement else ())]
    names += ["sold"] * ("record" in names)  # The extension words a seller's record from its figures.
    return reason(kind, **{name: SPECIAL_VALUES.get(name, 41 + place) for place, name in enumerate(names)})


def assert_names_all(sentence, params):
    assert sentence.endswith((".", "”", "“", "»", "\N{RIGHT SINGLE QUOTATION MARK}")), sentence
    assert not re.search(r"undefined|\(\)|[${}]", sentence), sentence
    for name, value in params.items():
        # Of a date only the year is the same in each language, and a cause or a concern is a code.
        assert name in ("cause", "concern") or str(value[:4] if name == "date" else value) in sentence, sentence


@pytest.mark.parametrize("kind", KINDS)
def test_the_english_text_names_every_parameter(kind):
    assert_names_all(example(kind).text, example(kind).params)


def test_the_written_files_are_current():
    stale = [path.name for path, text in write_reason_kinds.files().items() if path.read_text("utf-8") != text]
    assert stale == [], "Run scripts/write_reason_kinds.py."


def test_the_extension_has_a_message_for_each_kind_and_no_other():
    messages = (LOCALES / "en" / "messages.json").read_text("utf-8")
    worded = set(re.findall(r'"reason_(\w+?)(?:_one|_two|_few|_other)?"', messages))
    assert worded - EXTENSIONS_OWN == KINDS.keys() - LIBRARYS_OWN


@pytest.mark.parametrize("language", sorted(folder.name for folder in LOCALES.iterdir()))
def test_each_language_names_every_parameter(language):
    reasons = [{"kind": kind, "params": dict(example(kind).params)} for kind in KINDS if kind not in LIBRARYS_OWN]
    reasons += [{"kind": "listed_caution", "params": {"source": "Watch", "concern": name}} for name in CONCERNS]
    command = ["node", "--input-type=module", "--eval", WORD, language]
    printed = subprocess.check_output(command, input=json.dumps(reasons).encode(), cwd=EXTENSION)
    for given, sentence in zip(reasons, json.loads(printed), strict=True):
        assert_names_all(sentence, given["params"])
    assert len(set(json.loads(printed))) == len(reasons)
