"""Mail is read with the extension's own word tables."""

import json
import subprocess

from emptor.bundled import extension_path
from emptor.mail.words import Wording, extension_tables, mail_tables

_PRINT_TABLES = """
const { readdirSync, readFileSync } = require("node:fs");
const folder = process.argv[1];
const files = ["wording.js", ...readdirSync(`${folder}/words`).map((name) => `words/${name}`)];
const source = files.map((name) => readFileSync(`${folder}/${name}`, "utf8")).join("\\n");
const tables = new Function(`${source} return WORDS`)();
console.log(JSON.stringify(tables, (key, value) => (value instanceof RegExp ? value.source : value)));
"""


def test_python_reads_the_tables_as_javascript_does():
    folder = extension_path() / "content" / "detect"
    printed = subprocess.run(["node", "-e", _PRINT_TABLES, folder], capture_output=True, check=True).stdout
    assert extension_tables.read() == json.loads(printed)


def test_every_pattern_compiles():
    shared = extension_tables.read()
    assert set(mail_tables.TABLES) <= set(shared)
    for language, table in shared.items():
        assert not Wording([language]).pattern(*table, *mail_tables.TABLES.get(language, ())).search("")
