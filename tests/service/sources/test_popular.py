import io
import time
import zipfile
from datetime import UTC, datetime

import pytest

from emptor.errors import EmptorError
from emptor.service import sources
from emptor.service.advice import public_lists, worker
from emptor.service.advice.view import ViewCache
from tests.support.lists import rank_files, serve_ranks

THIS_YEAR = datetime.now(UTC).year
OLD = rank_files("2020/04", r1000="old.example", r5000="www.both.example", r5000000="tail.example")
OLDER = rank_files("2019/12", r1000="older.example")
RECENT = rank_files(f"{THIS_YEAR}/01", r1000="recent.example")


def ranks(home, *shops):
    return list(map(public_lists.popularity(home, now=time.time()).rank, shops))


def saved(folder, *months):
    for path, data in (file for _, files in months for file in files.items()):
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(data)
    return folder


def test_the_newest_month_that_is_a_year_old_is_taken_from_beside_the_index(home, server):
    told = []
    address = serve_ranks(server, OLDER, RECENT, OLD)
    source = sources.add(home, address, kind="popular", tell=lambda *both: told.append(both)).source
    assert (source.id, source.status.format) == ("crux", "ranks of 2020-04")
    assert ranks(home, "old.example", "both.example") == [1000, 5000]
    assert ranks(home, "recent.example", "older.example", "tail.example") == [None] * 3
    assert told[0][0] < told[-1][0] == told[-1][1]

    server.requests.clear()
    assert sources.refresh(home, ["crux"])[0].result == "unchanged"
    assert [path for path, _ in server.requests] == ["/crux/meta.json"]
    assert [check.ok for check in sources.try_addresses(home) if check.ok is not None] == [True]


def test_a_month_that_the_mirror_lacks_is_passed_over(home, server):
    sources.add(home, serve_ranks(server, OLDER, (OLD[0], {})), kind="popular")
    assert ranks(home, "older.example") == [1000]


def test_a_damaged_file_leaves_the_last_copy(home, server):
    sources.add(home, serve_ranks(server, OLDER), kind="popular")
    serve_ranks(server, OLDER, (OLD[0], {path: data[:-20] for path, data in OLD[1].items()}))
    assert "1000.txt.xz: The compressed data is cut off" in sources.refresh(home, ["crux"])[0].source.status.error
    assert ranks(home, "older.example") == [1000]


@pytest.mark.parametrize("inside", ["", "2020", "2020/04"])
def test_a_folder_of_one_month_or_of_many_needs_no_kind(home, tmp_path, inside):
    sources.add(home, str(saved(tmp_path / "crux", OLD, RECENT) / inside))
    assert ranks(home, "old.example", "recent.example") == [1000, None]
    assert [check.ok for check in sources.try_addresses(home) if check.ok is not None] == [True]


def test_only_a_year_old_month_is_called_over_a_year(home, tmp_path):
    source = sources.add(home, str(saved(tmp_path, RECENT) / f"{THIS_YEAR}/01"), kind="popular").source
    assert "less than a year old" in sources.describe(home, source, now=time.time()).remarks["recent"]
    for days, kind in ((0, "popular_now"), (400, "popular")):
        worker.fit(home, f"after {days} days", {}, now=time.time() + days * 86_400)
        [reason] = ViewCache(home).advise("recent.example").reasons
        assert (reason.kind, "for over a year" in reason.text) == (kind, bool(days))


def test_a_zipped_ranking_can_be_uploaded(home):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("top-1m.csv", "1,a.example\n")
    sources.add(home, "top-1m.csv.zip", upload=data.getvalue(), kind="popular")
    assert ranks(home, "a.example") == [1000]
    sources.pause(home, "top-1m")
    assert ranks(home, "a.example") == [None]


def test_what_holds_no_usable_month_is_refused(home, server, tmp_path):
    (empty := tmp_path / "empty").mkdir()
    causes = {
        str(empty): "no rank files",
        serve_ranks(server, RECENT, rank_files(f"{THIS_YEAR}/02", r1000="a.example")): "None of its months is a year",
        server.put("/meta.json", "[1]"): "no index of months",
    }
    for address, cause in causes.items():
        with pytest.raises(EmptorError, match=cause):
            sources.add(home, address, kind="popular")


def test_popularity_gives_known_silences_the_name_and_softens_no_warning(home, tmp_path):
    month = rank_files(r1000="visited.example fake.example slow.example arnazon.com")
    sources.add(home, str(saved(tmp_path / "crux", month)))
    sources.add(home, "fakes", upload=b"fake.example", kind="fraud")
    sources.add(home, "slow", upload=b"slow.example", kind="caution")
    advise = ViewCache(home).advise
    shops = ("visited.example", "arnazon.com", "arnazon.de", "fake.example", "slow.example")
    assert [advise(shop).verdict for shop in shops] == ["known", "known", "caution", "avoid", "caution"]
    assert [reason.text for reason in advise("visited.example").reasons] == [
        "A popular site for over a year. That says nothing about its service."
    ]
