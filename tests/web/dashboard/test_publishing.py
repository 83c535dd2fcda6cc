import json

import pytest

from emptor.service.sources import publishing
from tests.support import lived_in


def picked(shop, stance="recommend", note=""):
    return {f"shop:{shop}": "on", f"stance:{shop}": stance, f"note:{shop}": note}


def seen(preview):
    return next(attributes["value"] for _, attributes in preview.elements if attributes.get("name") == "seen")


def sign(reader, preview):
    reader.post("/publish/preview", seen=seen(preview))
    return json.loads(reader.get("/publish/feed.json").html)


def test_nothing_is_picked_or_signed_until_the_user_says(full, home):
    assert "checked" not in {name for _, attributes in full.get("/publish").elements for name in attributes}
    assert "nothing but its name" in full.post("/publish", name="Mine", preview="").text
    assert full.client.get("/publish/feed.json").status_code == 303
    assert publishing.fingerprint(home) is None


def test_picks_add_up_over_pages_and_searches(full):
    assert "Page 2 of" in full.post("/publish", name="Mine", page="2", **picked("socks.example", note="Warm")).text
    assert "cheat.example cheated you" in full.post("/publish", name="Mine", q="CHEAT").text
    full.post("/publish", name="Mine", other="https://www.fake.example/cart", other_stance="caution")
    feed = sign(full, full.post("/publish", name="Mine", preview="", **picked("cheat.example", "warn")))
    assert [(one["shop"], one["note"]) for one in feed["recommendations"]] == [("socks.example", "Warm")]
    assert [one["shop"] for one in feed["warnings"]] == ["cheat.example", "fake.example"]


def test_all_good_shops_are_picked_at_once_and_an_unticked_one_is_withdrawn(full, home):
    full.post("/publish", name="Mine", all="good")
    shops = [one["shop"] for one in sign(full, full.get("/publish/preview"))["recommendations"]]
    assert sorted(shops) == sorted(
        shop for shop, stance in publishing.candidates(home).items() if stance == "recommend"
    )
    preview = full.post("/publish", name="Mine", preview="", **{"stance:socks.example": "recommend"})
    assert "Your readers lose these when they get the new file. socks.example" in preview.text
    assert "picked so far" not in full.post("/publish", name="Mine", all="none").text


def test_only_what_the_user_has_seen_is_signed(full, home):
    preview = full.post("/publish", name="Mine", preview="", **picked("socks.example"))
    lived_in.buy(home, "socks.example", "bad", age=0)
    page = full.post("/publish/preview", seen=seen(preview))
    assert "nothing was signed" in page.text
    assert "socks.example is not recommended" in page.text
    assert publishing.fingerprint(home) is None


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ({"name": " ", "preview": ""}, "Give the name"),
        ({"name": "Mine", "other": "not a shop", "other_stance": "warn"}, "cannot be a shop"),
    ],
)
def test_a_mistake_is_named_and_the_picks_are_kept(full, form, cause):
    page = full.post("/publish", **form, **picked("socks.example"))
    assert (page.status, cause in page.text, "1 shop picked" in page.text) == (400, True, True)


def test_a_first_start_can_publish_too(empty):
    assert "No shops to pick from yet" in empty.get("/publish").text
    assert "Publish your feed" in empty.post("/publish/preview").text
