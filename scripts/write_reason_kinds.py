"""Write the manual's page of reason kinds, and the extension's copy of them, from `emptor.trust.reasons.KINDS`.

python scripts/write_reason_kinds.py
"""

import json
import re
from pathlib import Path

from emptor.trust.reasons import CONCERNS, KINDS, Kind

ROOT = Path(__file__).resolve().parent.parent

_PAGE = """\
# Reason kinds

Every reason in an advice has a `kind`, an English `text`, and the `params` from which a client can word it in another
language. Dates are ISO 8601. A client should show `text` for a kind that it does not know.

A *warning* says that somebody has had or reported trouble with the shop itself, which a hint does not. A *statement* is
one source's report. It may also have `date`, `via` (the friends through whom the user knows the source), `note` (the
source's own words) and `language` (that of the note). A list's warning may have a `concern`, which says what it is for
and replaces the first sentence. Where the text names no source, as for a directory, the parameter `source` does.

`scripts/write_reason_kinds.py` writes this page from `backend/emptor/trust/reasons.py`.

| Kind | Text | When it is given |
|---|---|---|
"""
_SCRIPT = """\
// The kinds of reason that the service gives. scripts/write_reason_kinds.py writes this file from trust/reasons.py.

/** @type {Record<string, {params: string[], warns?: true, isStatement?: true, hidesSource?: true} | undefined>} */
// prettier-ignore
export const KINDS = {
"""


def _row(name: str, kind: Kind) -> str:
    marks = "".join(f", {mark}" for mark, has in (("warning", kind.warns), ("statement", kind.is_statement)) if has)
    text = re.sub(r"\{(\w+)(:[^}]*)?\}", r"‹\1›", kind.text)
    return f"| `{name}`{marks} | {text} | {kind.when} |\n"


def _entry(name: str, kind: Kind) -> str:
    has = {"warns": kind.warns, "isStatement": kind.is_statement, "hidesSource": kind.hides_source}
    flags = "".join(f", {flag}: true" for flag in has if has[flag])
    return f"  {name}: {{ params: {json.dumps(kind.params)}{flags} }},\n"


def files() -> dict[Path, str]:
    """Return the text that each written file should have."""
    rows = "".join(_row(name, kind) for name, kind in KINDS.items())
    concerns = "".join(f"| `{name}` | {text} |\n" for name, text in CONCERNS.items())
    entries = "".join(_entry(name, kind) for name, kind in KINDS.items())
    return {
        ROOT / "docs/reasons.md": _PAGE + rows + "\n| Concern | First sentence |\n|---|---|\n" + concerns,
        ROOT / "extension/src/background/reason-kinds.js": _SCRIPT + entries + "};\n",
    }


if __name__ == "__main__":
    for path, text in files().items():
        path.write_text(text, "utf-8", newline="\n")
