import time
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pytest

from emptor.service.ledger import shop_records
from emptor.service.upkeep import backups
from emptor.store import payees, purchases
from emptor.web.dashboard.common import notices
from tests.support.clients import api_client, dashboard_client
from tests.support.lived_in import MARKUP, buy

EIGHTY = {"amount": Decimal("80.00"), "currency": "EUR"}


def summary(reader, home):
    return api_client(reader.client.application, home).get("/api/v1/summary").json


def test_being_cheated_leads_to_the_deadline_and_a_letter(empty, home):
    buy(home, "shop.example", age=57, id="a", item=MARKUP, **EIGHTY)
    page = empty.post("/purchases/a/mark", outcome="bad")
    for words in (
        "How did you pay?",
        "Card chargeback",
        "SEPA",
        "no legal advice",
        f"Item: {MARKUP}",
        "Copy a warning",
    ):
        assert words in page.text
    assert "injected" not in page.values("id")
    page = empty.post("/cases/a/details", paid_by="direct-debit")
    assert "passed Return of a SEPA direct debit 56 days from the debit" in page.text
    assert "chargeback" not in page.text
    assert empty.client.get("/cases/a/deadlines.ics").status_code == 404
    assert "63 days left" in empty.post("/cases/a/details", paid_by="card").text
    assert empty.client.get("/cases/a/deadlines.ics").mimetype == "text/calendar"
    assert "Towar: " in empty.get("/cases/a?language=pl").text
    assert "/cases/a" in empty.get("/shops/shop.example").values("href")


@pytest.mark.parametrize(
    ("form", "outcome", "money"),
    [
        ({"ending": "dispute"}, "bad", "0 EUR at risk 0 EUR lost 80.00 EUR recovered"),
        ({"ending": "shop"}, "void", "0 EUR at risk 0 EUR lost 80.00 EUR recovered"),
        ({"ending": "part", "refunded": "30,50"}, "bad", "0 EUR at risk 49.50 EUR lost 30.50 EUR recovered"),
        ({"ending": "lost"}, "bad", "0 EUR at risk 80.00 EUR lost 0 EUR recovered"),
        ({"ending": "arrived"}, "good", "No money is waiting"),
        ({"ending": "part", "refunded": "81"}, "pending", "80.00 EUR at risk 0 EUR lost"),
    ],
)
def test_an_ending_sets_the_outcome_and_shows_in_the_insights(empty, home, form, outcome, money):
    buy(home, "shop.example", age=25, id="a", **EIGHTY)
    empty.post("/purchases/a/snooze")
    empty.post("/cases/a/end", **form)
    assert purchases.get(home, "a").outcome == outcome
    assert money in empty.get("/insights").text


def test_money_is_summed_by_currency_and_a_warned_order_is_at_risk(full, home):
    buy(home, "tea.example", amount=Decimal("5.10"), currency="USD")
    text = full.get("/insights").text
    assert "0 EUR waiting for an outcome 89.90 EUR at risk" in text
    assert "5.10 USD waiting for an outcome 0 USD at risk" in text


def test_blaming_the_seller_gives_the_marketplace_its_trust_back(empty, home):
    buy(home, "amazon.com", "good", 30)
    buy(home, "amazon.com", id="a")
    assert "Who was at fault?" in empty.post("/purchases/a/mark", outcome="bad").text
    assert summary(empty, home)["cheated"] == ["amazon.com"]
    assert "Copy a warning" not in empty.post("/cases/a/details", blame="seller").text
    assert summary(empty, home)["cheated"] == []


def test_the_command_line_shows_the_deadline_and_the_letters(run, fitted_home):
    assert run("cases").output == "No case is open.\n"
    logged = run("record", "shop.de", "--bad", "--paid-by", "transfer", "--item", "Hut\x1b[2J").output
    purchase_id = logged.partition("`emptor cases ")[2].partition("`")[0]
    assert "Ask your bank today to recall it" in run("cases").output
    letters = run("cases", purchase_id).output
    assert "Artikel: Hut [2J" in letters
    assert "Item: Hut" in run("cases", purchase_id, "--language", "en").output


def test_a_reminder_comes_twice_before_a_deadline_and_stops_with_the_dispute(empty, home):
    for age in (40, 50, 55):
        buy(home, "shop.example", "bad", age, id=f"day-{age}", paid_by="direct-debit")
    alerts = summary(empty, home)["alerts"]
    assert [(one["purchase"]["id"], one["key"][-1]) for one in alerts] == [("day-55", "2"), ("day-50", "7")]
    empty.post("/cases/day-55/step", step="dispute", done="yes")
    assert [one["purchase"]["id"] for one in summary(empty, home)["alerts"]] == ["day-50"]


def test_what_matters_is_asked_first_and_routine_orders_fold(full, home):
    for age in (12, 13, 14):
        buy(home, "socks.example", age=age, id=f"routine-{age}")
    buy(home, "new.example", age=40, id="unknown")
    found = summary(full, home)
    assert [(one["id"], one["routine"]) for one in found["due"][:3]] == [
        ("overdue", False),
        ("unknown", False),
        ("routine-12", True),
    ]
    assert (found["due_count"], found["pending"]) == (5, 7)
    assert [(one["kind"], one["purchase"]["id"]) for one in found["alerts"][:1]] == [("warned", "overdue")]
    assert "All fine? 3 orders at socks.example" in full.get("/").text
    assert purchases.count(home, purchases.Filter("pending")) == 7


def test_a_sweep_does_not_make_a_cheat_trusted(full, home):
    charges = [buy(home, "cheat.example", age=age) for age in (60, 30, 1)]
    page = full.post("/purchases/mark", id=[*charges, "socks"], outcome="good")
    assert "Marked 1 purchase as “Went well”. Left out: 3 at cheat.example, which has cheated you." in page.text
    assert summary(full, home)["cheated"] == ["cheat.example"]


@pytest.mark.parametrize(
    ("path", "form"),
    [
        ("/purchases/a/delete", {}),
        ("/purchases/a/mark", {"outcome": "bad"}),
        ("/purchases/a/edit", {"note": "Blue"}),
        ("/purchases/delete", {"id": ["a"]}),
        ("/purchases/move", {"id": ["a"], "shop": "https://www.other.example/x"}),
        ("/cases/a/end", {"ending": "lost"}),
    ],
)
def test_a_double_click_does_no_more_than_one_and_is_undone(empty, home, path, form):
    before = purchases.get(home, buy(home, "shop.example", id="a"))
    payees.put_same_orders(home, [("row", "a")])
    empty.client.post(path, data=form)
    page = empty.post(path, **form)
    assert page.status == 200
    assert purchases.get(home, "a") != before
    empty.undo(page)
    assert "Undone." in empty.undo(page).text
    assert (purchases.get(home, "a"), payees.same_orders(home)) == (before, {"row": "a"})


def test_two_clicks_that_arrive_together_get_the_same_reply(app, home):
    buy(home, "shop.example", id="a")
    clients = [dashboard_client(app, home) for _ in range(2)]
    with ThreadPoolExecutor() as pool:
        replies = list(pool.map(lambda client: client.post("/purchases/a/delete"), clients))
    assert [reply.status_code for reply in replies] == [303, 303]


def test_undo_lasts_an_hour_however_much_happens_meanwhile(empty, home, monkeypatch):
    ids = [buy(home, "shop.example") for _ in range(25)]
    for purchase_id in ids:
        empty.client.post(f"/purchases/{purchase_id}/delete")
    assert "/undo" in empty.get("/settings").values("href")
    *_, second, first = [action for action in empty.get("/undo").values("action") if action.startswith("/undo/")]
    empty.post(first)
    assert [purchase.id for purchase in purchases.find(home)] == ids[:1]
    later = time.time() + 3601
    monkeypatch.setattr(notices.time, "time", lambda: later)
    assert "can no longer be undone" in empty.post(second).text


def test_search_finds_amounts_items_and_other_addresses(home):
    buy(home, "wolle.example", id="a", amount=Decimal("1299.9"), currency="EUR", item="Größte Decke")
    buy(home, "other.example", id="b", amount=Decimal("15"), currency="USD")
    shop_records.merge(home, "wolle.example", into="wool.example")

    def found(search):
        return [purchase.id for purchase in purchases.find(home, purchases.Filter(search=search))]

    amounts = ["1,299.90\N{NO-BREAK SPACE}EUR", "1.299,90 €", "€1299.90", "1 299,90", "1299,9", "EUR1,299.90"]
    for search in (*amounts, "GRÖSSTE decke", "wool", "https://www.wool.example/cart"):
        assert found(search) == ["a"], search
    assert (found("$15.00"), found("15,-"), found("1,299.91"), found("15 eur")) == (["b"], ["b"], [], [])


def test_switching_items_off_leaves_them_in_no_file(empty, home):
    buy(home, "shop.example", item="Secret present")
    backup = backups.back_up(home)
    made = backup.stat().st_mtime
    assert "does not keep" in empty.post("/settings/preferences", keep_items="no").text
    files = [path for path in home.path.rglob("*.db*") if not path.name.endswith("-shm")]
    assert backup in files
    assert [path.name for path in files if b"Secret present" in path.read_bytes()] == []
    assert backup.stat().st_mtime == made
