import base64
import csv
import io
import json
from contextlib import closing
from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.errors import InvalidInputError
from emptor.imports.options import Options
from emptor.service import preferences, sources
from emptor.service.access import tokens
from emptor.service.ledger import shop_records
from emptor.service.sources import publishing
from emptor.service.transfer import exporting
from emptor.service.transfer.importing import applying
from emptor.service.transfer.importing.files import HistoryFile
from emptor.service.transfer.importing.planning import Decisions
from emptor.store import copies, payees, publication, purchases
from emptor.store.home import Home
from emptor.store.publication import Draft, Pick
from emptor.store.purchases import Purchase
from emptor.store.shop_records import notes, seen_warnings
from tests.imports.samples import NOW
from tests.support.friends import Friend

FULL = Purchase(
    "a", "xn--bcher-kva.example", NOW - 1000.25, Decimal("1234.500"), "EUR", "bad", "Größe\n2", "extension", "caution"
)
FULL = replace(FULL, item="=Linen shirt; and 2 more", paid_by="direct-debit", payee="BUECHER 24", delivery_by=NOW + 9e5)
FULL = replace(FULL, refunded=Decimal("34.5"), case_state="partly-refunded", complaint="not-as-described")
FULL = replace(FULL, steps_done="write dispute", mail_status="shipped", mail_status_at=NOW - 500)
BARE = Purchase(
    "b", "ebay.com/usr/tea-house", NOW - 9e6, reference="111-1", remind_at=NOW + 5, problem=True, blame="seller"
)
SOURCE = {"id": "list", "name": "List", "address": "", "kind": "fraud"}
ENTRIES = {"format": "", "shops": ["a.example"], "values": [-1], "times": [0], "rater_ids": [0], "note_ids": [0]}
ENTRIES |= {"raters": [""], "notes": [""]}


@pytest.fixture
def other(tmp_path):
    with closing(Home(tmp_path / "other")) as home:
        yield home


@pytest.fixture
def lived_in(home, tmp_path):
    (tmp_path / "fakes.txt").write_text("fake.example\n")
    sources.add(home, str(tmp_path / "fakes.txt"), kind="fraud", name="Größte Liste")
    sources.add(home, "club.csv", upload=b"recommender,shop,rating,note\njo,a.example,1,Fine\nal,b.example,-1,\n")
    ana = Friend(tmp_path, "Ana").publish(
        {"tea.example": Pick("recommend", "Good")}, [Friend(tmp_path, "Bo").publish()]
    )
    sources.add(home, "feed.json", upload=ana.path.read_bytes())
    sources.set_weight(home, "club", 0.2)
    sources.pause(home, "hagezi")
    sources.allow_endorsed(home, True)
    publishing.publish(home, Draft("Mine", {"fake.example": Pick("warn", "Never came")}, {ana.key: 70}), now=NOW)
    purchases.add(home, [FULL, BARE, replace(BARE, id="deleted")])
    purchases.delete(home, "deleted")
    shop_records.merge(home, "tea.example", into="teahouse.example")
    shop_records.set_note(home, "teahouse.example", "Ask for <b>Jo</b>")
    shop_records.dismiss(home, "watchlist", "teahouse.example")
    seen_warnings.put(home, "teahouse.example", "0a1b2c3d")
    payees.put(home, [payees.Answer("teahouse", "Tea House", "teahouse.example"), payees.Answer("rent", "Rent", None)])
    payees.put_same_orders(home, [("statement-1", "a")])
    preferences.change(home, {"reminder_days": 3, "penalty": 0.25})
    return home


def bring_in(home, data):
    file = HistoryFile(data)
    return applying.apply(home, file.read(Options()), Decisions(), export=file.export, now=NOW)


def tables(home):
    """Return every row, except for the signing key and the result of each source's last fetch."""
    left_out = {"sources": {"status", "local"}, "publisher": {"private_key", "version"}}
    rows = {
        table.name: [{name: row[name] for name in row.keys() - left_out.get(table.name, set())} for row in table.rows]
        for table in home.db.tables
    }
    return {name: sorted(some, key=lambda row: repr(sorted(row.items()))) for name, some in rows.items()}


def test_the_json_imports_back_to_the_same_state(lived_in, other):
    before = tables(lived_in)
    # No file that is imported may give access to Emptor, or make it read a mailbox.
    unexported = {"credentials", "mailboxes", "mail_questions"}
    assert {name for name, rows in before.items() if not rows} == unexported, "a new table needs exporting"
    bring_in(other, exporting.as_json(lived_in))
    assert tables(other) == before
    for upload in ("fakes", "club", "ana"):
        assert copies.stamp(other, upload) == copies.stamp(lived_in, upload) is not None
    assert [source.state for source in sources.listing(other, now=NOW)][-3:] == ["current"] * 3


def test_a_list_too_large_for_the_export_is_named_without_its_entries(lived_in, other, monkeypatch):
    sources.add(lived_in, "big.txt", upload="".join(f"s{n}.example\n" for n in range(500)).encode(), kind="fraud")
    monkeypatch.setattr(exporting.followed, "_ROOM_FOR_ENTRIES", 5000)
    bring_in(other, exporting.as_json(lived_in))
    assert "Upload it again" in sources.listing(other, now=NOW)[-1].summary
    assert copies.stamp(other, "club")


def test_an_export_cannot_open_the_private_network_to_the_fetcher(other):
    export = {"format": "emptor-export", "version": 1, "purchases": []}
    source = SOURCE | {"address": "http://nas.example/list.txt"}
    with pytest.raises(InvalidInputError, match=r"sources\.0\.local"):
        bring_in(other, json.dumps(export | {"sources": [source | {"local": True}]}).encode())
    bring_in(other, json.dumps(export | {"sources": [source]}).encode())
    assert not sources.find(other, "list").local


def test_the_command_restores_the_same_advice(run, lived_in, other):
    sources.settle(lived_in)
    question = ("advise", "--json", "fake.example", "tea.example", "a.example")
    before, elsewhere = json.loads(run(*question).output)["advice"], {"EMPTOR_HOME": str(other.path)}
    assert [advice["verdict"] for advice in before[:1]] == ["avoid"]
    assert "fakes.txt" in run("import", "-", "--dry-run", input=exporting.as_json(lived_in), env=elsewhere).output
    assert "sources (4)" in run("import", "-", input=exporting.as_json(lived_in), env=elsewhere).output
    after = json.loads(run(*question, env=elsewhere).output)["advice"]
    assert [(advice["verdict"], advice["reasons"]) for advice in after] == [
        (a["verdict"], a["reasons"]) for a in before
    ]


def test_a_source_whose_id_is_taken_comes_in_beside_the_other(lived_in, other):
    sources.add(other, "club.txt", upload=b"own.example\n", kind="known")
    bring_in(other, exporting.as_json(lived_in))
    assert [copies.read(other, name).shops for name in ("club", "club-2")] == [
        ["own.example"],
        ["a.example", "b.example"],
    ]


def test_importing_the_json_again_adds_nothing_and_keeps_what_is_newer(lived_in):
    data = exporting.as_json(lived_in)
    purchases.put(lived_in, [replace(FULL, outcome="good")])
    shop_records.set_note(lived_in, "teahouse.example", "Newer")
    before = tables(lived_in)
    receipt = bring_in(lived_in, data).receipt
    assert (receipt.added, receipt.restored, tables(lived_in)) == ([], {}, before)


def test_the_json_holds_no_credential(lived_in):
    tokens.issue(lived_in, "token", "my script", now=NOW)
    (digest,) = lived_in.db.execute("SELECT digest FROM credentials").fetchone()
    key, data = publication.signer(lived_in).private_key, exporting.as_json(lived_in)
    assert [secret for secret in (digest.encode(), key.hex().encode(), base64.b64encode(key)) if secret in data] == []


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 99}, "newer version"),
        ({"format": "other"}, "no Emptor export"),
        ({"purchases": [{"id": "a", "shop": "a.example", "at": "soon"}]}, "purchases.0.at"),
        ({"settings": {"penalty": 7}}, "penalty"),
        ({"shop_notes": {"not a shop": "x"}}, "cannot be a shop"),
        ({"sources": [SOURCE | {"id": "../up"}]}, "sources.0.id"),
        ({"sources": [SOURCE | {"id": "starter"}]}, "bundled directory"),
        ({"sources": [SOURCE | {"entries": ENTRIES | {"values": []}}]}, "differ in length"),
        ({"sources": [SOURCE | {"entries": ENTRIES | {"note_ids": [1]}}]}, "missing"),
        ({"sources": [SOURCE | {"entries": ENTRIES | {"values": [2]}}]}, "values.0"),
    ],
)
def test_a_damaged_export_names_its_fault_and_changes_nothing(lived_in, other, change, cause):
    with pytest.raises(InvalidInputError, match=cause):
        bring_in(other, json.dumps(json.loads(exporting.as_json(lived_in)) | change).encode())
    assert (purchases.count(other), notes.every(other)) == (0, [])


def test_the_csv_imports_back_to_the_same_purchases(lived_in, other):
    bring_in(other, exporting.as_csv(lived_in))
    assert purchases.find(other) == [FULL, BARE]


@pytest.mark.parametrize("note", ["=1+1", "+1", "-1", "@SUM(A1)", "＝1+1", "a;=1+1", "a\t=1+1", "a\n=1+1", "'=1"])
def test_a_formula_stays_text_in_the_csv_and_comes_back_as_typed(home, other, note):
    purchases.add(home, [replace(FULL, note=note)])
    data = exporting.as_csv(home)
    for separator in ",;\t":
        rows = csv.reader(io.StringIO(data.decode("utf-8-sig")), delimiter=separator)
        assert [cell for row in rows for cell in row if cell.startswith(tuple("=+-@＝"))] == []
    bring_in(other, data)
    assert purchases.find(other)[0].note == note


@given(st.text("'\"=+-@;,\t\n aä", max_size=12).map(str.strip))
def test_any_note_survives_the_csv(note):
    data = exporting.spreadsheet.write([replace(FULL, note=note)])
    assert [entry.purchase.note for entry in HistoryFile(data).read(Options()).entries] == [note]


def test_the_command_writes_both_forms(run, lived_in, tmp_path):
    assert len(json.loads(run("export").output)["purchases"]) == 2
    target = tmp_path / "purchases.csv"
    assert run("export", "--csv", "--output", target).exit_code == 0
    assert target.read_bytes() == exporting.as_csv(lived_in)
    assert "already exists" in run("export", "--output", target).output


@pytest.mark.parametrize(
    ("written", "saved"),
    [
        ("1234.500", "1234.499999999999"),
        ("1234.500", "1234.5 EUR"),
        ("EUR", "eur."),
        ("bad", "Bad."),
        ("Z\r\n", "Z\r\nTotal,,1234.5"),
    ],
)
def test_the_csv_is_read_after_a_spreadsheet_has_saved_it(written, saved):
    data = exporting.spreadsheet.write([FULL]).replace(written.encode(), saved.encode())
    assert saved.encode() in data
    reading = HistoryFile(data).read(Options())
    assert ([entry.purchase for entry in reading.entries], reading.bad_rows) == ([FULL], [])


@pytest.mark.parametrize("write", [exporting.as_json, exporting.as_csv])
def test_a_second_computers_export_answers_for_what_still_waits_here(home, other, write):
    waiting = Purchase("a", "shop.example", NOW - 9e5, Decimal(20), note="For Jo")
    answered, in_a_case = replace(waiting, id="b", outcome="good"), replace(waiting, id="c", outcome="bad")
    purchases.add(home, [waiting, answered, in_a_case])
    refunded = {"outcome": "bad", "case_state": "refunded", "refunded": Decimal(20)}
    purchases.add(other, [replace(one, note="Never came", **refunded) for one in purchases.find(home)])
    imported = bring_in(home, write(other))
    assert purchases.find(home) == [
        replace(waiting, note="For Jo\nNever came", **refunded),
        answered,
        replace(in_a_case, **refunded),
    ]
    assert bring_in(home, write(other)).receipt.completed == []
    applying.undo(home, imported.receipt)
    assert purchases.find(home) == [waiting, answered, in_a_case]
