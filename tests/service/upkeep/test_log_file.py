import errno
import logging
import os
import threading

import pytest

from emptor.errors import StorageError
from emptor.service.upkeep import log_file
from emptor.store import purchases

SHOP = "private-shop.example"


def logged(home):
    return log_file.path(home).read_text(encoding="utf-8")


def test_a_failed_request_is_logged_with_its_place_but_not_its_shop(home, api, monkeypatch):
    def fail(*_, **__):
        raise KeyError(SHOP)

    monkeypatch.setattr(purchases, "find", fail)
    with log_file.kept(home):
        assert api.get("/api/v1/purchases").status_code == 500
    assert " failed\n  KeyError\n" in logged(home)
    assert "emptor.web.api.purchases, line " in logged(home)
    assert SHOP not in logged(home)


def test_a_librarys_message_and_a_crashed_thread_name_no_shop(home, capsys):
    with log_file.kept(home):
        logging.getLogger("waitress").error(f"Exception while serving /shops/{SHOP}")  # noqa: G004
        (thread := threading.Thread(target=int, args=[SHOP])).start()
        thread.join()
    assert "ERROR waitress" in logged(home)
    assert "A thread has crashed.\n  ValueError" in logged(home)
    assert SHOP not in logged(home)
    assert capsys.readouterr().err.count(SHOP) == 2, "the user's own terminal gets everything"


def test_the_failure_that_ends_the_service_is_logged_with_its_cause(home):
    with pytest.raises(StorageError), log_file.kept(home):
        raise StorageError(SHOP) from OSError(errno.ENOSPC, SHOP, SHOP)
    assert f"OSError ({os.strerror(errno.ENOSPC)})" in logged(home)
    assert SHOP not in logged(home)


def test_the_log_stays_small(home, monkeypatch):
    monkeypatch.setattr(log_file, "_MOST_BYTES", 500)
    for _ in range(30):
        with log_file.kept(home):
            pass
    assert [file.stat().st_size < 600 for file in home.path.glob("emptor.log*")] == [True, True]


def test_a_log_that_cannot_be_written_stops_nothing(home, capsys):
    log_file.path(home).mkdir(parents=True)
    with log_file.kept(home):
        pass
    assert capsys.readouterr().err == ""
