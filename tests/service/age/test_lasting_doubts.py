"""A caution from a shop's pages or age outlasts the tab and a restart, and nothing else leaves a trace."""

from datetime import UTC, datetime, timedelta

import pytest

from emptor.service.advice.view import ViewCache
from emptor.service.upkeep import erasure
from emptor.store import doubts
from tests.support.reader import Reader
from tests.support.waiting import eventually

SHOP = "woolsocks.com"
CLEARANCE = {"prices": 48, "reduced": 46, "discount": 65, "addresses": 80}
PLAIN = {"prices": 20, "addresses": 80, "profiles": 3, "named_profiles": 3, "reviews": 1}


def visit(api, *pages, **fields):
    question = {"urls": [SHOP], "details": True, "pages": pages, "visit": "shop", **fields}
    return api.post("/api/v1/advice", json=question).json["advice"][0]


def after_a_restart(home):
    return ViewCache(home).advise(SHOP).verdict


def test_a_doubt_from_the_pages_holds_in_a_new_tab_the_dashboard_and_after_a_restart(api, dashboard, home):
    first = visit(api, CLEARANCE)
    at_checkout = visit(api, visit="checkout")
    assert first["verdict"] == after_a_restart(home) == "caution"
    assert (at_checkout["reasons"], at_checkout["evidence"]) == (first["reasons"], first["evidence"])
    assert visit(api, CLEARANCE)["reasons"] == first["reasons"]
    assert "46 of 48 prices are reduced" in Reader(dashboard).get(f"/shops/{SHOP}").text
    assert [path.name for path in home.path.rglob("*") if path.is_file() and b"woolsocks" in path.read_bytes()] == []


@pytest.mark.parametrize(
    ("page", "fields", "verdict"), [(CLEARANCE, {"visit": None}, "caution"), (PLAIN, {}, "unknown")]
)
def test_neither_a_private_window_nor_a_shop_without_a_doubt_leaves_a_trace(api, home, page, fields, verdict):
    assert visit(api, page, **fields)["verdict"] == verdict
    assert not doubts.path(home).exists()


def test_a_doubt_ends_when_later_pages_answer_it(api, home):
    visit(api, CLEARANCE)
    assert visit(api, PLAIN)["verdict"] == after_a_restart(home) == "unknown"


def test_a_doubt_is_deleted_after_ninety_days(api, home):
    visit(api, CLEARANCE)
    kept, today = doubts.Doubts(home), datetime.now(UTC).date()
    kept.forget_old(today + timedelta(89))
    assert after_a_restart(home) == "caution"
    kept.forget_old(today + timedelta(90))
    assert after_a_restart(home) == "unknown"


@pytest.mark.parametrize("damage", [b"", b"[]", b'{"salt": 1, "doubts": {"a": {"since": 5}}}', b"\xff\x00"])
def test_a_damaged_file_is_replaced(api, home, damage):
    doubts.path(home).write_bytes(damage)
    assert visit(api, CLEARANCE)["verdict"] == after_a_restart(home) == "caution"


def test_deleting_everything_deletes_the_doubts(api, home, monkeypatch):
    monkeypatch.setattr(erasure, "refit", lambda _: None)
    visit(api, CLEARANCE)
    erasure.delete_everything(home)
    assert not doubts.path(home).exists()


def test_a_young_age_is_kept_if_the_user_asked_outside_a_private_window(api, home, registry):
    for shop, days in {"private.com": 23, "old.com": 4000, SHOP: 23}.items():
        registry.register(shop, days)
        api.post("/api/v1/age", json={"url": shop, "remember": shop != "private.com"})
    eventually(lambda: after_a_restart(home) == "caution")
    views = ViewCache(home)
    assert [[one.kind for one in views.advise(shop).reasons] for shop in ("private.com", "old.com")] == [
        ["no_evidence"]
    ] * 2
    assert visit(api)["age"]["state"] == "answered"


def test_an_age_from_the_command_line_is_kept_too(fitted_home, run, registry):
    registry.register(SHOP, 23)
    run("advise", "--age", SHOP)
    assert "Registered 23 days ago" in run("advise", SHOP).output
    assert registry.domains() == [SHOP]
