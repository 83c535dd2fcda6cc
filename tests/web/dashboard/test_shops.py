import pytest

from emptor.service import sources
from emptor.service.advice.refit import refit
from emptor.service.advice.view import ViewCache
from emptor.service.ledger import shop_records
from emptor.service.reports import shop_list
from emptor.store.shop_records import notes
from emptor.trust.advice import VERDICTS
from tests.support.lived_in import FAR_FRIEND, FRIEND, SELLER, WATCHDOG, buy


def verdict(home, address):
    return ViewCache(home).advise(address).verdict


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("", "socks.example"),
        ("sort=least", "cheat.example"),
        ("sort=purchases", "socks.example"),
        ("sort=recent", "a-very"),
    ],
)
def test_shops_are_sorted(full, query, first):
    assert full.get(f"/shops?{query}").shops[0].startswith(first)


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("q=SOCKS", ["socks.example"]),
        ("q=wool+ask", ["socks.example"]),
        ("q=bücher", ["xn--bcher-kva.example"]),
        ("q=https://www.socks.example/cart", ["socks.example"]),
        ("verdict=avoid&sort=name", ["cheat.example", "sneakers.example"]),
        ("verdict=avoid&q=cheat", ["cheat.example"]),
    ],
)
def test_shops_are_searched_and_filtered(full, query, found):
    assert full.get(f"/shops?{query}").shops == found


def test_a_search_for_another_shop_offers_to_look_it_up(full):
    page = full.get("/shops?q=tea.example")
    assert "None of your shops matches" in page.text
    assert page.shops == ["tea.example"]


def test_the_pages_hold_each_shop_once(empty, home):
    names = [f"shop{number:03}.example" for number in range(120)]
    with home.transaction():
        for name in names:
            buy(home, name)
    pages = [empty.get(f"/shops?sort=name&page={number}") for number in (1, 2, 3, 99)]
    assert [shop for page in pages[:3] for shop in page.shops] == names
    assert pages[3].shops == pages[2].shops
    assert "/shops?sort=name&page=2" in pages[0].values("href")


def test_the_list_gives_each_shop_the_verdict_of_its_own_page(full, home):
    for shop in ("far.example", "fake.example", "ikea.com", "s0cks.example", "arnazon.com", "tea.example"):
        buy(home, shop)
    for popular in ("amazom.com", "busy.example"):
        buy(home, popular)
    sources.add(home, "ranks.csv", kind="popular", upload=b"1,amazom.com\n2,busy.example\n3,fake.example\n")
    refit(home)
    buy(home, "sneakers.example", "good")
    shop_records.merge(home, "bad.host.example", into="far.example")
    shop_records.merge(home, "fake.example", into="lamps.example")
    shop_records.dismiss(home, "watch", "sneakers.example")
    view = ViewCache(home).view()
    expected = {own.shop: view.advise(own.shop).verdict for own in shop_list.own_shops(home, view)}
    assert expected["amazom.com"] == expected["busy.example"] == "known"
    assert set(expected.values()) == set(VERDICTS)
    for wanted in VERDICTS:
        found = shop_list.listing(home, view, verdict=wanted)
        assert {own.shop for own in found} == {shop for shop, given in expected.items() if given == wanted}


def test_a_shops_page_names_each_voice_and_its_chain(full):
    text = full.get("/shops/socks.example").text
    assert "Your private trust τ is 5" in text
    assert f"{FRIEND} vouches for it" in text
    assert f"You → {FRIEND} → {FAR_FRIEND}" in text


def test_a_seller_is_shown_beside_its_marketplace(full):
    assert "This is a seller on etsy.com" in full.get(f"/shops/{SELLER}").text


def test_a_look_alike_has_alternatives(full):
    page = full.get("/shops/arnazon.com")
    assert "looks like amazon.com" in page.text
    assert "Alternatives" in page.text
    assert page.shops


def test_a_warning_is_dismissed_for_one_shop_and_counted_again(full, home):
    page = full.post("/shop/dismiss", shop="fake.example", recommender="watch")
    assert f"The warning from {WATCHDOG} no longer counts" in page.text
    assert (verdict(home, "fake.example"), verdict(home, "sneakers.example")) == ("unknown", "avoid")
    assert "fake.example" in full.get("/shops").shops
    page = full.post("/shop/heed", shop="fake.example", recommender="watch")
    assert verdict(home, "fake.example") == "avoid"
    full.undo(page)
    assert verdict(home, "fake.example") == "unknown"


def test_a_dismissed_warning_about_a_subdomain_can_be_found_again(full):
    assert "/shop/heed" in full.post("/shop/dismiss", shop="host.example", recommender="watch").values("action")


def test_two_addresses_are_merged_and_split_with_their_notes(full, home):
    shop_records.set_note(home, "test.example", "The outlet")
    buy(home, "test.example", "good")
    page = full.post("/shop/merge", shop="socks.example", address="https://www.test.example/")
    assert "τ is 6" in page.text
    assert "The outlet" in page.text
    assert "As seen at test.example" in full.get("/shops/test.example").text
    page = full.post("/shop/split", alias="test.example")
    assert "τ is 5" in page.text
    assert "The outlet" in full.get("/shops/test.example").text
    full.undo(page)
    assert shop_records.addresses(home, "socks.example") == ["socks.example", "test.example"]


def test_undoing_a_merge_brings_back_an_earlier_one(full, home):
    shop_records.merge(home, "b.example", into="a.example")
    full.undo(full.post("/shop/merge", shop="socks.example", address="b.example"))
    assert shop_records.addresses(home, "b.example") == ["a.example", "b.example"]
    assert shop_records.addresses(home, "socks.example") == ["socks.example"]


@pytest.mark.parametrize(("address", "said"), [("socks.example", "already this shop"), ("no shop", "cannot be a shop")])
def test_a_refused_merge_keeps_what_the_user_typed(full, address, said):
    page = full.post("/shop/merge", shop="socks.example", address=address)
    assert (page.status, page.values("aria-invalid")) == (400, ["true"])
    assert said in page.text
    assert address in page.values("value")


def test_a_note_is_removed_with_undo_and_a_long_one_is_not_lost(full, home):
    before = notes.get(home, "socks.example")
    page = full.post("/shop/note", shop="socks.example", note="")
    assert notes.get(home, "socks.example") is None
    full.undo(page)
    page = full.post("/shop/note", shop="socks.example", note="x" * 5001)
    assert "at most 5000 characters" in page.text
    assert "x" * 5001 in page.text
    assert notes.get(home, "socks.example") == before
