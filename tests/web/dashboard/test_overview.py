import pytest

from emptor.service.advice.refit import refit
from emptor.store import purchases
from tests.support.lived_in import SELLER, WATCHDOG, add_source, buy

NEW = "New warnings about your shops"


def outcome(home, purchase_id):
    return purchases.get(home, purchase_id).outcome


def test_a_first_start_says_what_to_do(empty):
    page = empty.get("/")
    assert "No browser is paired yet" in page.text
    assert "No purchases yet" in page.text
    assert {"/welcome", "/import", "/purchases/new"} <= set(page.values("href"))


def test_an_overdue_order_comes_first_and_can_be_put_off(full):
    waiting = full.get("/").text.partition("How did it go?")[2]
    assert waiting.index("sneakers.example") < waiting.index("disputed until") < waiting.index("a-very-long")
    page = full.post("/purchases/overdue/snooze")
    assert "will ask about sneakers.example again" in page.text
    assert "Get your money back" in page.text
    assert "sneakers.example" not in full.get("/").text.partition("How did it go?")[2]


def test_all_that_wait_are_marked_in_one_step_and_undone(full, home):
    before = purchases.find(home)
    page = full.post("/purchases/mark-waiting", outcome="good")
    assert "Marked 2 purchases as “Went well”. Left out: 1 at sneakers.example, which has a warning." in page.text
    assert [outcome(home, name) for name in ("socks", "cheated", "overdue")] == ["good", "bad", "pending"]
    full.undo(page)
    assert purchases.find(home) == before
    full.post("/purchases/long/mark", outcome="void")
    assert "can no longer be undone" in full.undo(page).text


def test_marking_all_that_wait_keeps_to_the_users_search(full, home):
    full.post("/purchases/mark-waiting", outcome="good", q="socks")
    assert (outcome(home, "socks"), outcome(home, "overdue")) == ("good", "pending")


def test_undoing_a_mark_keeps_later_edits_and_deletions(full, home):
    marked = full.post("/purchases/mark", id=["socks", "long"], outcome="void")
    full.post("/purchases/socks/edit", note="Written later")
    full.post("/purchases/long/delete")
    full.undo(marked)
    assert (outcome(home, "socks"), purchases.get(home, "socks").note) == ("pending", "Written later")
    assert purchases.get(home, "long") is None


def test_a_selection_with_a_deleted_purchase_changes_nothing(full, home):
    assert full.post("/purchases/mark", id=["socks", "gone"], outcome="good").status == 404
    assert outcome(home, "socks") == "pending"
    assert "Tick the purchases" in full.post("/purchases/mark", outcome="good").text


def test_a_warning_is_new_until_the_user_has_seen_it_and_again_when_another_source_joins(full, home):
    assert f"sneakers.example Avoid Reported as a fake shop. Listed by {WATCHDOG}" in full.get("/").text
    seen = full.post("/warnings/seen", shop="sneakers.example")
    assert NEW not in seen.text
    assert NEW in full.undo(seen).text
    assert NEW not in full.post("/warnings/seen").text
    assert NEW not in full.post("/purchases/overdue/mark", outcome="good").text
    add_source(
        home,
        "second",
        "Second opinion",
        "caution",
        {f"{name}.example": (-0.5, "") for name in ("sneakers", "a", "b", "c", "d")},
    )
    refit(home)
    text = full.get("/").text
    assert "Take care with this shop. Listed by Second opinion" in text
    assert WATCHDOG not in text


@pytest.mark.parametrize("mark", ["void", "bad"])
def test_a_warning_is_no_news_after_a_cancelled_or_bad_order(full, mark):
    assert NEW not in full.post("/purchases/overdue/mark", outcome=mark).text


def test_a_warning_about_a_merged_address_is_one_about_the_users_shop(full, home):
    buy(home, "tea.example", "good")
    full.post("/shop/merge", shop="tea.example", address="fake.example")
    assert f"tea.example Caution Reported as a fake shop. Listed by {WATCHDOG}" in full.get("/").text


@pytest.mark.parametrize(
    ("address", "said", "link"),
    [
        (" HTTPS://www.Fake.example/sale?x=1 ", "Avoid", "fake.example"),
        ("https://bad.host.example/", "Avoid", "bad.host.example"),
        ("host.example", "Unknown", "host.example"),
        ("https://www.etsy.com/de/shop/Woolly", "Trusted", SELLER),
    ],
)
def test_any_address_is_checked_and_its_page_says_the_same(full, address, said, link):
    page = full.post("/check", address=address)
    assert f"{link} {said}" in page.text
    assert page.shops[-1] == link
    assert f"Add a purchase {said}" in full.get(f"/shops/{link}").text


@pytest.mark.parametrize(("address", "said"), [("", "Give a web address"), ("socks", "'socks' cannot be a shop")])
def test_what_is_no_address_is_explained(empty, address, said):
    page = empty.post("/check", address=address)
    assert page.status == 400
    assert said in page.text


def test_looking_up_an_address_leaves_no_trace(full, home, caplog):
    def files():
        return {path: path.read_bytes() for path in home.path.rglob("*") if path.is_file() and "-shm" not in path.name}

    full.get("/")
    before = files()
    replies = [full.client.post("/check", data={"address": "secret.example"}), full.client.get("/shops/secret.example")]
    assert files() == before
    assert "secret" not in caplog.text
    for reply in replies:
        assert "secret.example" in reply.text
        assert reply.headers["Cache-Control"] == "no-store"
        assert "Set-Cookie" not in reply.headers
