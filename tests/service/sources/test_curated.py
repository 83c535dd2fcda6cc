import json
import time
from datetime import UTC, datetime, timedelta

import pytest

from emptor.errors import InvalidInputError
from emptor.feeds.curated import pinned
from emptor.service import sources
from emptor.service.advice.view import ViewCache
from emptor.service.reports import community_report
from emptor.store import copies, purchases
from emptor.store import sources as stored
from emptor.store.home import Home
from tests.support.lived_in import buy

TODAY = datetime.now(UTC).date()


def years_ago(years):
    return (TODAY - timedelta(365 * years)).isoformat()


def links(labels):
    return "".join(f"- <https://{label if '.' in label else label + '.example'}>\n" for label in labels.split())


@pytest.fixture(scope="module")
def shared_home(tmp_path_factory):
    """One fit for all the tests of advice: three lists, a list of fakes, incidents and two months of popularity."""
    home = Home(tmp_path_factory.mktemp("curated"))

    def add(name, text, **options):
        sources.add(home, name, upload=text.encode(), **options)

    both = "k1 k2 new fake zalandoo.de amazon.com walmart.com"
    add("Keyboards.md", links(f"{both} only-a a2 a3 a4 a5"), kind="curated", date=years_ago(1))
    add("b.md", links(f"{both} b1 b2 b3 b4 b5"), kind="curated", date=years_ago(2), topic="keyboard shops")
    add("old.md", links("lapsed o2"), kind="curated", date=years_ago(6), topic="tea")
    add("fakes.txt", "fake.example", kind="fraud")
    add("new.txt", "# month: 2021-04\nstill.example", kind="popular")
    add("older.txt", "# month: 2020-04\nstill.example\nonce.example\nzalanddo.de", kind="popular")
    incidents = [
        {"PageName": f"Lock-in {year}?", "Company": "Other, Still", "StartDate": f"{year}-01-01"}
        for year in range(2020, 2025)
    ]
    companies = [{"PageName": "Still", "Website": "https://www.still.example/en, https://x.com/still"}]
    add("wiki.json", json.dumps({"Company": companies, "Incident": incidents}))
    sources.settle(home)
    yield home
    home.close()


@pytest.fixture
def shopper(shared_home):
    """Gives the view after good purchases at some shops, and after no others."""

    def view_after(*shops):
        with shared_home.transaction() as db:
            db.execute("DELETE FROM purchases")
        purchases.add(
            shared_home, [purchases.Purchase(f"p{n}", s, time.time(), outcome="good") for n, s in enumerate(shops)]
        )
        return ViewCache(shared_home).view()

    return view_after


def said(view, shop):
    advice = view.advise(shop)
    return advice.verdict, [reason.text for reason in advice.reasons]


def test_good_purchases_elsewhere_turn_a_known_shop_into_a_recommended_one(shopper):
    year = years_ago(1)[:4]
    assert said(shopper(), "new.example") == ("known", [f"On 2 lists of keyboard shops. The newest is from {year}."])
    assert said(shopper("k1.example", "k2.example"), "https://www.new.example/cart") == (
        "recommended",
        [
            f"On 2 lists of keyboard shops that also have 2 shops that served you well. The newest is from {year}.",
            "Like k1.example and k2.example, which served you well.",
        ],
    )


def test_one_list_gives_known_and_an_old_one_only_a_note(shopper):
    view = shopper("k1.example", "k2.example")
    assert view.advise("only-a.example").verdict == "known"
    old = view.advise("lapsed.example")
    assert (old.verdict, [reason.kind for reason in old.reasons]) == ("unknown", ["no_evidence", "curated_old"])


def test_purchases_at_shops_that_sell_everything_match_no_list(shopper):
    assert shopper("amazon.com", "walmart.com").advise("new.example").verdict == "known"


@pytest.mark.parametrize(
    ("shop", "verdict"), [("fake.example", "avoid"), ("zalandoo.de", "caution"), ("zalanddo.de", "caution")]
)
def test_neither_lists_nor_past_popularity_silence_a_warning_or_a_doubt(shopper, shop, verdict):
    advice = shopper("k1.example", "k2.example").advise(shop)
    assert advice.verdict == verdict
    assert not [reason for reason in advice.reasons if reason.kind.startswith(("like_", "curated_match"))]


def test_a_site_of_the_older_month_alone_is_known_for_that_year(shopper):
    view = shopper()
    assert said(view, "once.example")[1][0].startswith("A popular site in 2020")
    assert [view.advise(shop).verdict for shop in ("once.example", "still.example")] == ["known", "known"]
    assert view.model.popularity.rank("once.example") is None


def test_the_newest_incidents_are_notes_with_a_link(shopper):
    _, *notes = shopper().advise("still.example").reasons
    assert [note.text for note in notes] == [
        "Incident in 2024: “Lock-in 2024?” (Consumer Rights Wiki).",
        "Incident in 2023: “Lock-in 2023?” (Consumer Rights Wiki).",
        "3 more incidents are recorded.",
    ]
    assert notes[0].params["url"] == "https://consumerrights.wiki/w/Lock-in_2024%3F"
    assert "incident" not in [reason.kind for reason in shopper().advise("x.com").reasons]


def test_a_chain_is_like_the_users_chains_of_its_kind_and_no_others(shopper):
    view = shopper("thalia.de", "dm.de")
    assert "Like Thalia, which served you well." in said(view, "hugendubel.de")[1]
    assert not [text for text in said(view, "obi.de")[1] if text.startswith("Like")]


def test_communities_are_kinds_of_goods_whose_shares_add_up(shopper):
    view = shopper("k1.example", "k1.example", "k2.example", "asos.com", "screwfix.com", "nowhere.example")
    keyboards, *others = found = community_report.gather(view).communities
    assert (keyboards.group.name, keyboards.percent, keyboards.recommended) == ("Keyboard shops", 50, ["new.example"])
    assert len(keyboards.lists) == 2
    assert sorted(list(one.group.shops) for one in others) == [["asos.com"], ["nowhere.example"], ["screwfix.com"]]
    assert sum(one.percent for one in found) == 100


@pytest.mark.parametrize(
    ("options", "cause"), [({"date": "last May"}, "YYYY-MM-DD"), ({"date": "2999-01-01"}, "cannot")]
)
def test_an_impossible_date_is_refused(home, options, cause):
    with pytest.raises(InvalidInputError, match=cause):
        sources.add(home, "a.md", upload=b"a.example", kind="curated", **options)


@pytest.mark.parametrize(
    ("shop", "name"), [("costco.com", "Department stores"), ("decathlon.fr", "Sports gear"), ("ikea.com", "Furniture")]
)
def test_a_chain_is_filed_under_what_it_is_known_for(shopper, shop, name):
    assert [one.group.name for one in community_report.gather(shopper(shop)).communities] == [name]


def test_a_list_keeps_its_date_and_topic_when_it_changes(home, tmp_path):
    (file := tmp_path / "list.md").write_text(links("a b"))
    source = sources.add(home, str(file), kind="curated", date="2021-02-03", topic="tea").source
    file.write_text(links("a b c"))
    sources.refresh(home, [source.id])
    copy = copies.read(home, source.id)
    assert (len(copy.shops), copy.lists[""]["date"], copy.lists[""]["topic"]) == (3, "2021-02-03", "tea")


def test_the_catalogues_lists_are_all_asked_for_and_one_that_fails_stops_no_other(home, server, monkeypatch):
    first, second, third = some = [one for one in pinned.LISTS if not one.sections][:3]
    monkeypatch.setattr(pinned, "LISTS", some)
    mirror = stored.Source(
        "curated", "Lists", f"{server.url}/", "curated", catalogue="curated", own_address=True, local=True
    )
    stored.put(home, mirror)

    def refreshed(*served):
        server.replies.clear()
        server.requests.clear()
        for one in served:
            server.put(
                f"/{one.location}", json.dumps([f"{one.id}.example"]) if "json" in one.path else f"- {one.id}.example"
            )
        [outcome] = sources.refresh(home, ["curated"])
        return outcome.source.status.remark, len(server.requests), list(copies.read(home, "curated").lists)

    assert refreshed(first) == ("2 of its 3 lists could not be fetched, and will be tried again.", 3, [first.id])
    assert refreshed(second, third) == ("", 3, [one.id for one in some])
    refreshed(*some)
    assert refreshed()[1] == 0


def test_a_followed_list_comes_back_from_an_export(home, run, tmp_path, monkeypatch):
    source = sources.add(home, "tea.md", upload=links("a b").encode(), kind="curated", date="2021-02-03").source
    buy(home, "a.example", "good")
    run("export", "--output", tmp_path / "all.json")
    monkeypatch.setenv("EMPTOR_HOME", str(tmp_path / "other"))
    assert run("import", tmp_path / "all.json").exit_code == 0
    other = Home(tmp_path / "other")
    assert stored.get(other, source.id).curation == source.curation
    assert copies.read(other, source.id).lists == copies.read(home, source.id).lists
    other.close()
