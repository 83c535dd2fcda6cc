"""From copies to verdicts, without the worker process."""

import time
from dataclasses import replace

import pytest

from emptor.service import preferences, sources
from emptor.service.advice.public_model import PublicModel
from emptor.service.advice.public_ratings import PublicRatings
from emptor.store import copies
from emptor.trust.advisor import Advisor
from tests.support.lists import Author, hosts

WATCHLIST = '"fake.example";10.04.2025;"Betrügerische Shops"\n"slow.example";02.03.2023;"Problematische Shops"\n'


def add(home, file, text, **options):
    return sources.add(home, file, upload=text if isinstance(text, bytes) else text.encode(), **options).source


def advisor(home):
    ratings, chosen = PublicRatings.gather(home), preferences.current(home)
    network = ratings.network(now=time.time(), threshold=chosen.threshold, penalty=chosen.penalty)
    return Advisor(
        network, [], PublicModel(network, {}, ratings.names_by_source, warned=None, copy_stamps={}).endorsed(home)
    )


def verdicts(home, *shops):
    advise = advisor(home).advise
    return [advise(shop).verdict for shop in shops]


def test_each_kind_gives_its_verdict(home):
    for kind in ("fraud", "caution", "known"):
        add(home, kind, f"{kind}.example\nmyshopify.com\n", kind=kind)
    add(home, "ratings", "recommender,shop,stars\nana,liked.example,5\nbo,liked.example,4\n")
    add(home, "feed", Author("Bo").feed("friend.example", warned=["cheat.example"]))
    add(home, "watchlist", WATCHLIST, kind="fraud")
    expected = {"fraud": "avoid", "caution": "caution", "known": "known", "liked": "recommended"}
    expected |= {"friend": "recommended", "cheat": "avoid", "fake": "avoid", "slow": "caution"}
    assert verdicts(home, *(f"{name}.example" for name in expected), "x.myshopify.com") == [
        *expected.values(),
        "unknown",
    ]


@pytest.mark.parametrize(
    ("heading", "shared", "verdict"),
    [("# Title: HaGeZi's Fake DNS Blocklist\n", 0, "caution"), ("", 0, "avoid"), ("", 100, "caution")],
    ids=["a copier by the catalogue", "an independent list", "a copier by its entries"],
)
def test_where_a_list_copies_another_the_originals_category_stands(home, heading, shared, verdict):
    add(home, "watchlist", WATCHLIST + hosts(shared).replace("\n", ';01.01.2025;"Finanzbetrug"\n'))
    add(home, "other", f"{heading}slow.example\nown.example\n{hosts(shared)}", kind="fraud")
    assert verdicts(home, "slow.example", "own.example") == [verdict, "avoid"]


def test_many_cautions_never_make_avoid(home):
    for number in range(6):
        add(home, f"list-{number}", f"a.example\nb{number}.example\nc{number}.example", kind="caution")
    assert verdicts(home, "a.example") == ["caution"]


def test_a_paused_list_is_silent_and_a_light_one_only_cautions(home):
    add(home, "paused", "a.example", kind="fraud")
    add(home, "light", "b.example", kind="fraud")
    sources.pause(home, "paused")
    sources.set_weight(home, "light", 0.3)
    assert verdicts(home, "a.example", "b.example") == ["unknown", "caution"]


def test_a_rater_in_a_file_cannot_pose_as_a_friend(home):
    bo = Author("Bo")
    add(home, "feed", bo.feed())
    add(home, "ratings", f"recommender,shop,stars\n{bo.key},a.example,1\n")
    advice = advisor(home).advise("a.example")
    assert (advice.verdict, advice.reasons[0].params["source"]) == ("caution", f"{bo.key} (in ratings)")


def test_an_emptied_list_and_an_empty_feed_are_harmless(home):
    add(home, "list", "a.example", kind="fraud")
    add(home, "list", "", replaces="list")
    add(home, "feed", Author("Bo").feed())
    assert verdicts(home, "a.example", "ikea.com") == ["unknown", "known"]


def test_early_warning_learns_from_fraud_alone(home):
    add(home, "watchlist", WATCHLIST)
    add(home, "directory", "real.example", kind="known")
    ratings = PublicRatings.gather(home)
    assert ratings.warned == ["fake.example"]
    assert "real.example" in ratings.established


def test_a_trust_mark_recommends_by_name_and_a_fraud_listing_still_comes_first(home):
    add(home, "members.csv", "website\na.example\nb.example\n", kind="recommended", name="Keurmerk")
    add(home, "fakes", "b.example", kind="fraud")
    good, bad = map(advisor(home).advise, ["a.example", "b.example"])
    assert (good.verdict, good.reasons[0].params["source"]) == ("recommended", "Keurmerk")
    assert (bad.verdict, [reason.kind for reason in bad.reasons]) == ("avoid", ["listed_fraud", "trust_mark"])


def test_a_reason_has_a_date_only_if_the_source_gave_that_entry_one(home):
    add(home, "plain", "plain.example\n", kind="known")
    add(home, "headed", "# Last modified: 2025-03-01\nheaded.example\n", kind="fraud")
    add(home, "table", "shop,date\ndated.example,2025-03-01\nblank.example,\n", kind="fraud")
    add(home, "ratings", "recommender,shop,stars\nana,rated.example,5\n")
    add(home, "feed", Author("Bo").feed("friend.example"))
    advise = advisor(home).advise
    shops = ["ikea.com", *(f"{name}.example" for name in ("plain", "headed", "blank", "rated", "dated", "friend"))]
    assert [advise(shop).reasons[0].params.get("date") for shop in shops] == [*[None] * 5, "2025-03-01", "2023-11-14"]


def test_a_copy_of_the_first_release_is_not_dated_with_its_fetching(home):
    copy = copies.read(home, add(home, "table", "shop,date\na.example,2025-03-01\nb.example,\n", kind="fraud").id)
    assert replace(copy, undated_at=None).dated().tolist() == [True, False]


@pytest.mark.parametrize(
    ("text", "language"),
    [
        (WATCHLIST, "de"),
        ("shop,reason\nfake.example,Ce site ne livre jamais les commandes payées\n", "fr"),
        ("shop,reason\nfake.example,never delivered\n", None),
    ],
)
def test_a_note_in_another_language_stays_out_of_the_sentence(home, text, language):
    add(home, "list.csv", text, kind="fraud")
    [reason] = advisor(home).advise("fake.example").reasons
    assert (reason.params.get("language"), reason.params["note"] in reason.text) == (language, not language)


def test_only_a_category_that_names_goods_makes_a_community_row(home):
    add(home, "shops.csv", "shop,category\na.example,Tech\nb.example,Online\n", kind="known")
    assert PublicRatings.gather(home).names_by_source["shops"] == ["shops", "shops/electronics"]
    assert [len(advisor(home).advise(shop).reasons) for shop in ("a.example", "b.example")] == [1, 1]


def test_raters_whom_the_user_knows_are_neither_new_accounts_nor_copies(home):
    today = time.strftime("%Y-%m-%d", time.gmtime(time.time() - 86_400))
    rows = [f"member{member},shop{shop}.example,5,{today}" for member in range(6) for shop in range(15)]
    add(home, "club.csv", "\n".join(["member,shop,stars,date", *rows]))
    assert verdicts(home, "shop1.example") == ["unknown"]
    sources.know_raters(home, "club", known=True)
    advice = advisor(home).advise("shop1.example")
    assert (advice.verdict, advice.reasons[0].text) == ("recommended", "6 of 6 shoppers were served well.")
