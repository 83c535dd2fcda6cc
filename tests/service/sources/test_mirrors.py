from datetime import UTC, datetime, timedelta

from emptor.feeds import catalogue
from emptor.service import sources
from emptor.store import copies

HAGEZI, WATCHLIST = catalogue.BY_ID["hagezi"], catalogue.BY_ID["watchlist"]


def ago(days):
    return datetime.now(UTC) - timedelta(days=days)


def dated(days_ago, shop):
    return f"# Last modified: {ago(days_ago):%d %b %Y} 00:00 UTC\n{shop}\n".encode()


def watchlist(**days_ago):
    rows = (f'"{name}.example";{ago(days):%d.%m.%Y};"Finanzbetrug"\n' for name, days in days_ago.items())
    return "".join(rows).encode()


def refreshed(home, source_id):
    [outcome] = sources.refresh(home, [source_id])
    return outcome.result, copies.read(home, source_id).shops


def test_an_older_copy_is_passed_over_for_a_mirrors(home, internet):
    internet.put(HAGEZI.address, dated(2, "held.example"))
    refreshed(home, "hagezi")
    internet.put(HAGEZI.address, dated(3, "older.example"))
    assert refreshed(home, "hagezi") == ("failed", ["held.example"])
    assert "older than the one of" in sources.find(home, "hagezi").status.error
    internet.put(HAGEZI.mirrors[1], dated(1, "newer.example"))
    assert refreshed(home, "hagezi") == ("updated", ["newer.example"])
    assert refreshed(home, "hagezi") == ("unchanged", ["newer.example"])


def test_a_stale_copy_is_compared_with_the_mirrors_and_a_fresh_one_is_not(home, internet):
    internet.put(HAGEZI.address, dated(90, "stale.example"))
    assert refreshed(home, "hagezi") == ("updated", ["stale.example"])
    internet.put(HAGEZI.mirrors[0], dated(1, "fresh.example"))
    internet.looked_up.clear()
    assert refreshed(home, "hagezi") == ("updated", ["fresh.example"])
    assert internet.looked_up == ["cdn.jsdelivr.net", "gitlab.com"]


def test_a_date_in_the_future_does_not_shut_out_later_copies(home, internet):
    internet.put(HAGEZI.address, dated(-400, "slip.example"))
    refreshed(home, "hagezi")
    internet.put(HAGEZI.address, dated(0, "today.example"))
    assert refreshed(home, "hagezi") == ("updated", ["today.example"])


def test_watchlists_mirror_stands_in_unless_its_newest_entry_is_older(home, internet):
    internet.put(WATCHLIST.mirrors[0], watchlist(a=30, b=2))
    assert refreshed(home, "watchlist") == ("updated", ["a.example", "b.example"])
    internet.put(WATCHLIST.mirrors[0], watchlist(a=30, c=20))
    assert refreshed(home, "watchlist") == ("failed", ["a.example", "b.example"])


def test_the_user_may_put_an_earlier_file_back(home, tmp_path):
    (file := tmp_path / "mine.txt").write_bytes(dated(1, "new.example"))
    sources.add(home, str(file), kind="fraud")
    file.write_bytes(dated(9, "old.example"))
    assert refreshed(home, "mine") == ("updated", ["old.example"])
