"""The age as the API, the command line and the dashboard give it."""

import json

import pytest

from emptor.service.advice.view import View
from tests.support.reader import Reader
from tests.support.waiting import eventually

SHOP = "https://www.wool.com/socks?size=9"
CLEARANCE = {"prices": 48, "reduced": 46, "discount": 65, "addresses": 80}

pytestmark = pytest.mark.usefixtures("registry")


def advice(api, url=SHOP, **fields):
    return api.post("/api/v1/advice", json={"urls": [url], "details": True, **fields}).json["advice"][0]


def answered(api, url=SHOP, **fields):
    return eventually(lambda: advice(api, url, **fields), until=lambda found: found["age"]["state"] != "asking")


def checked(api, url=SHOP, **fields):
    assert api.post("/api/v1/age", json={"url": url}).status_code == 202
    return answered(api, url, **fields)


def texts(found):
    return [reason["text"] for reason in found["reasons"]]


def test_advice_does_not_wait_for_the_registry_which_hears_only_the_domain(api, registry):
    registry.register("wool.com", 23)
    registry.gate.clear()
    assert api.post("/api/v1/age", json={"url": SHOP}).json == {"age": {"domain": "wool.com", "state": "asking"}}
    assert advice(api)["verdict"] == "unknown"
    registry.gate.set()
    found = answered(api)
    assert found["verdict"] == "caution"
    assert texts(found)[0].startswith("Registered 23 days ago.")
    assert registry.domains() == ["wool.com"]


@pytest.fixture
def answering_meanwhile(monkeypatch, registry):
    """The registry's answer arrives just after the advice has been worked out."""
    judge = View.judge

    def judge_and_wait(view, *arguments):
        judged = judge(view, *arguments)
        registry.gate.set()
        eventually(lambda: view.ages.state("wool.com") == "answered")
        return judged

    registry.register("wool.com", 23)
    registry.gate.clear()
    monkeypatch.setattr(View, "judge", judge_and_wait)


@pytest.mark.usefixtures("answering_meanwhile")
def test_advice_that_just_missed_the_answer_says_that_it_is_awaited(api):
    assert checked(api)["verdict"] == "caution"


@pytest.mark.usefixtures("answering_meanwhile")
def test_so_does_the_shops_page(dashboard):
    assert "Asking the registry" in Reader(dashboard).post("/age/check", shop="wool.com").text


def test_the_shops_page_says_what_a_check_tells_and_then_shows_the_answer(dashboard, registry):
    registry.register("wool.com", 23)
    reader = Reader(dashboard)
    offer = "Check its age This tells the domain's registry that you asked about wool.com."
    assert offer in reader.get("/shops/wool.com").text
    assert "Check its age" not in reader.get("/shops/wool.myshopify.com").text
    assert not registry.asked
    reader.post("/age/check", shop="wool.com")
    page = eventually(lambda: reader.get("/shops/wool.com").text, until=lambda text: "Asking" not in text)
    assert "Registered 23 days ago." in page
    assert "Check its age" not in page


@pytest.mark.parametrize("outcome", ["--good", "--bad"])
def test_no_check_is_offered_where_the_users_own_purchase_decides(dashboard, run, outcome):
    run("record", "wool.com", outcome)
    assert "Check its age" not in Reader(dashboard).get("/shops/wool.com").text


def test_the_welcome_page_offers_the_setting_until_the_user_has_chosen(api, dashboard):
    reader = Reader(dashboard)
    api.patch("/api/v1/settings", json={"reminder_days": 9})
    assert "Only when I click" in reader.get("/welcome").text
    reader.post("/age/setting", age_check="click")
    assert "Only when I click" not in reader.get("/welcome").text
    assert "Only when I click" in reader.get("/settings").text


def test_another_site_cannot_have_the_registry_asked(app, dashboard, registry):
    foreign = {"Sec-Fetch-Site": "cross-site", "Origin": "https://wool.com"}
    assert dashboard.post("/age/check", data={"shop": "wool.com"}, headers=foreign).status_code == 403
    assert dashboard.post("/age/setting", data={"age_check": "always"}, headers=foreign).status_code == 403
    assert dashboard.get("/age/check?shop=wool.com").status_code in (404, 405)
    assert app.test_client().post("/api/v1/age", json={"url": SHOP}).status_code == 401
    assert not registry.asked


def test_caution_under_six_months_and_under_a_year_with_another_hint_whoever_lists_the_shop(api, registry):
    cases = [
        ("wool.com", 182, {}, "caution"),
        ("silk.com", 183, {}, "unknown"),
        ("ikea.com", 30, {}, "caution"),
        ("lego.com", 300, {}, "known"),
        ("nike.com", 364, CLEARANCE, "caution"),
        ("puma.com", 365, CLEARANCE, "known"),
    ]
    for shop, days, page, verdict in cases:
        registry.register(shop, days)
        found = checked(api, shop, pages=[page])
        assert (shop, found["verdict"]) == (shop, verdict)
        assert sum(text.startswith("Registered ") for text in texts(found)) == 1


@pytest.mark.parametrize(("outcome", "verdict"), [("good", "trusted"), ("bad", "avoid")])
def test_the_users_own_purchase_still_decides(api, registry, outcome, verdict):
    registry.register("wool.com", 23)
    api.post("/api/v1/purchases", json={"id": "a", "url": SHOP, "outcome": outcome})
    found = checked(api)
    assert found["verdict"] == verdict
    assert texts(found)[-1].startswith("Registered 23 days ago")


@pytest.mark.parametrize("pages", [[], [CLEARANCE]])
def test_an_old_date_or_a_failure_adds_a_line_and_changes_nothing_else(api, registry, pages):
    registry.register("wool.com", 4000)
    registry.answer("silk.com", status=429)
    for shop, line in {
        "wool.com": "Registered 10 years ago (",
        "silk.com": "Its age could not be had: the registry is busy",
        "wolle.de": "Its age could not be had: its ending has no registry",
    }.items():
        before, after = advice(api, shop, pages=pages), checked(api, shop, pages=pages)
        assert after["reasons"].pop()["text"].startswith(line)
        assert after | {"age": None} == before | {"age": None}


def test_a_shop_without_a_domain_of_its_own_is_not_asked_about(api, run, registry):
    for url in ("wool.myshopify.com", "https://www.ebay.com/usr/wool"):
        assert advice(api, url)["age"] is None
        assert "it has no domain of its own" in run("advise", "--age", url).output
    assert api.post("/api/v1/age", json={"url": "localhost"}).status_code == 400
    assert not registry.asked


@pytest.mark.parametrize(
    ("setting", "asked"), [(None, []), ("checkout", ["checkout.com"]), ("always", ["checkout.com", "shop.com"])]
)
def test_the_setting_says_which_visits_ask_by_themselves(api, dashboard, registry, setting, asked):
    if setting:
        Reader(dashboard).post("/age/setting", age_check=setting)
    for visit in ("checkout", "shop"):
        for _ in range(2):
            answered(api, f"wool-{visit}.com", visit=visit)
        answered(api, "ikea.com", visit=visit)
    answered(api, "search-result.com")
    assert registry.domains() == [f"wool-{name}" for name in asked]


def test_the_command_asks_only_when_told_to(fitted_home, run, registry):
    registry.register("xn--strmpfe-p2a.com", 23)
    assert "unknown" in run("advise", "strümpfe.com").output
    assert not registry.asked
    printed = run("advise", "--age", "https://www.strümpfe.com/a", "strümpfe.com", "wolle.de", "localhost").output
    assert printed.startswith("strümpfe.com: caution\n  Registered 23 days ago.")
    assert "wolle.de: unknown" in printed
    assert registry.domains() == ["xn--strmpfe-p2a.com"]
    (found,) = json.loads(run("advise", "--age", "--json", "-", input="strümpfe.com\n").output)["advice"]
    assert found["reasons"][0]["params"]["days"] == 23
