import lzma

import pytest

from emptor.errors import EmptorError, InvalidInputError
from emptor.feeds import limits as list_limits
from emptor.imports import limits
from emptor.imports.options import Options
from emptor.service import sources
from emptor.service.jobs import Limits
from emptor.service.transfer.importing import files
from tests.imports import oversized
from tests.imports.samples import STATEMENT, found, read


def test_a_file_that_is_opened_in_a_worker_reads_the_same(home):
    assert found(files.opened(home, STATEMENT.encode()).read(Options())) == found(read(STATEMENT))


def test_a_workbook_that_unpacks_to_gigabytes_ends_only_its_worker(home, monkeypatch):
    monkeypatch.setattr(files, "_WORKER_LIMITS", Limits(memory_bytes=200 * 2**20))
    with pytest.raises(InvalidInputError, match=r"takes more than .* of memory"):
        files.opened(home, oversized.ods_with_a_repeated_text(rows=8000))


def test_a_workbooks_text_counts_as_often_as_it_is_repeated(monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 2**20)
    with pytest.raises(InvalidInputError, match="The workbook's text is larger than 1 MB"):
        read(oversized.ods_with_a_repeated_text(rows=20))


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: oversized.qif_of_short_lines(limits.LINES), "more than 2,500,000 lines"),
        (lambda: oversized.ofx_of_empty_transactions(limits.ROWS + 1), "too many rows"),
        (lambda: oversized.json_of_zeros(limits.CELLS + 1, b"{}"), "more than 5,000,000 values"),
        (lambda: oversized.json_of_zeros(600_000), "more than 1,000,000 characters"),
    ],
)
def test_counts_are_checked_before_anything_is_built(make, cause):
    with pytest.raises(InvalidInputError, match=cause):
        read(make())


def test_a_character_reference_of_thousands_of_digits_is_refused():
    with pytest.raises(InvalidInputError, match="longer than 2,000 characters"):
        read(oversized.ofx_with_a_long_entity())


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (oversized.xz_with_a_huge_dictionary, "more than 128 MB of memory"),
        (lambda: lzma.compress(b"a.example\n")[:-8], "cut off or damaged"),
        (lambda: oversized.json_of_zeros(list_limits.JSON_VALUES + 1, b'"a.example"'), "5,000,000 JSON values"),
    ],
)
def test_an_oversized_list_is_refused_with_its_cause(home, make, cause):
    with pytest.raises(EmptorError, match=cause):
        sources.add(home, "list", upload=make(), kind="fraud")


def test_every_stream_of_an_xz_file_is_read(home):
    data = lzma.compress(b"a.example\n") + lzma.compress(b"b.example\n")
    assert sources.add(home, "list", upload=data, kind="fraud").source.status.entries == 2
