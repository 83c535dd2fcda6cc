"""Uploaded files: which source a new upload replaces, and what it may inherit."""

import pytest

from emptor.errors import InvalidInputError
from emptor.service import sources
from emptor.service.transfer.exporting import followed
from emptor.store import copies

GOOD = b"wool.example\nyarn.example\nloom.example\n"
OTHER = b"boots.example\nbags.example\n"


def uploaded(home):
    every = [sources.find(home, one.id) for one in sources.listing(home, now=0)]
    return {one.name: (one.kind, len(copies.read(home, one.id).shops)) for one in every if one.upload}


def test_another_list_with_the_same_file_name_neither_overwrites_nor_inherits(home):
    sources.add(home, "list.txt", upload=GOOD, kind="recommended")
    with pytest.raises(InvalidInputError, match="does not say whether it warns"):
        sources.add(home, "list.txt", upload=OTHER)
    sources.add(home, "list.txt", upload=OTHER, kind="fraud")
    assert uploaded(home) == {"list": ("recommended", 3), "list (2)": ("fraud", 2)}


def test_both_lists_survive_an_export(home, tmp_path):
    sources.add(home, "list.txt", upload=GOOD, kind="recommended")
    sources.add(home, "list.txt", upload=OTHER, kind="fraud")
    records = followed.gather(home)
    for record in records:
        sources.remove(home, record.id)
    assert [record.kind for record in followed.lacking(home, records)] == ["recommended", "fraud"]


def test_the_same_list_with_one_shop_more_is_an_update(home):
    sources.add(home, "list.txt", upload=GOOD, kind="recommended")
    assert sources.add(home, "list.txt", upload=GOOD + b"dye.example\n").result == "updated"
    assert uploaded(home) == {"list": ("recommended", 4)}


def test_a_newer_file_replaces_its_own_source_whatever_it_is_called(home):
    first = sources.add(home, "list.txt", upload=GOOD, kind="caution").source
    assert sources.add(home, "list (1).txt", upload=OTHER, replaces=first.id).result == "updated"
    assert uploaded(home) == {"list": ("caution", 2)}


def test_another_list_at_the_same_path_does_not_inherit_the_kind(home, tmp_path):
    (path := tmp_path / "list.txt").write_bytes(GOOD)
    sources.add(home, str(path), kind="recommended")
    path.write_bytes(OTHER)
    with pytest.raises(InvalidInputError, match="does not say whether it warns"):
        sources.add(home, str(path))


@pytest.mark.parametrize("ratings", ["0 0 1", "0 0 0", "0.2 0.9 1"])
def test_a_table_from_zero_to_one_is_asked_for_its_scale(home, ratings):
    rows = [f"rater{number},wool.example,{rating}" for number, rating in enumerate(ratings.split())]
    table = "\n".join(["name,shop,rating", *rows]).encode()
    with pytest.raises(InvalidInputError, match="does not state its scale"):
        sources.add(home, "thumbs.csv", upload=table)
    source = sources.add(home, "thumbs.csv", upload=table, scale="0..1").source
    expected = [2 * float(rating) - 1 for rating in ratings.split()]
    assert copies.read(home, source.id).values.tolist() == pytest.approx(expected)


def test_a_raters_name_is_one_however_it_is_capitalised(home):
    table = "rater,shop,stars,date\nÄnna,wool.example,1,2024-03-14\nA\u0308NNA ,wool.example,5,2024-04-18\n"
    copy = copies.read(home, sources.add(home, "club.csv", upload=table.encode()).source.id)
    assert (copy.raters, copy.values.tolist()) == (["Änna"], [1])
