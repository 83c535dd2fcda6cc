import math

from hypothesis import given
from hypothesis import strategies as st

from emptor.discovery.shop_groups import MapPoint
from emptor.service import preferences
from emptor.web.dashboard.reports import community_map
from emptor.web.dashboard.shops.chart import trust_chart
from tests.support.lived_in import buy


def test_insights_count_the_trust_and_the_advice_that_the_user_had(empty, home):
    for number, trust in enumerate((10, 3, 2, 2, 1, 1, 1)):
        for _ in range(trust):
            buy(home, f"shop{number}.example", "good", advised={0: "trusted", 1: "caution"}.get(number))
    for outcome, advised in (("bad", "caution"), ("bad", "known"), ("pending", "avoid"), ("void", "avoid")):
        buy(home, "cheat.example", outcome, advised=advised)
    text = empty.get("/insights").text
    assert "Trust Shops 0 1 1 3 2 2 3–4 1 5–9 0 10–19 1 20+ 0" in text
    assert "90% of your trust sits in 5 shops" in text
    assert "shop0.example 10 50%" in text
    assert "1 of your 2 bad purchases. 3 purchases went well in spite of a warning." in text
    assert "Trusted 10 0 100% Known 0 1 0% Caution 3 1 75%" in text
    assert "Left out: 7 purchases" in text


def test_one_bad_purchase_alone_is_no_reason_to_fail(empty, home):
    buy(home, "ikea.com", "bad")
    assert "No shop has your trust" in empty.get("/insights").text
    assert "No communities yet" in empty.get("/communities").text
    assert "Get your money back" in empty.get("/shops/ikea.com").text


def test_communities_suggest_shops_that_the_user_has_not_tried(full):
    own = set(full.get("/shops").shops)
    mapped, _, rest = full.get("/communities").text.partition("Shops like yours")
    assert "socks.example" in mapped
    assert rest.count(" Known ") + rest.count(" Recommended ") == 12
    assert not own & set(rest.partition("Advanced")[0].split())


def test_communities_and_insights_count_the_users_shops_as_shops_does(empty, home):
    buy(home, "ikea.com", "good")
    assert "No outcome yet" not in empty.get("/insights").text
    buy(home, "awaited.example", "pending")
    assert "Your 2 shops by trust" in (text := empty.get("/insights").text)
    assert "No outcome yet 1" in text
    assert "The map shows 1 of your 2 shops" in empty.get("/communities").text
    assert len(set(empty.get("/shops").shops)) == 2


def test_the_explanation_uses_the_users_own_settings(empty, home):
    preferences.change(home, {"threshold": 0.5, "penalty": 0.5})
    assert "0.9 × 0.9 × 0.5 = 0.41, and does not count" in empty.get("/how-it-works").text


def test_the_chart_steps_up_and_falls_to_the_floor():
    chart = trust_chart([(0, 1), (25_000, 2), (50_000, 0)], now=100_000)
    assert chart.line == "M0,100H2.0V50.0H26.0V0.0H50.0V100.0H100"
    assert chart.ticks == {0: 100, 1: 50, 2: 0}


def test_a_long_history_marks_only_the_bad_purchases():
    chart = trust_chart([(at, at % 1000) for at in range(1, 2500)], now=0)
    assert [mark.at for mark in chart.marks] == [1000, 2000]
    assert list(chart.ticks) == [0, 500, 1000]


def test_communities_that_fall_on_each_other_are_drawn_apart():
    dots = community_map.shop_map(
        [MapPoint("a.example", 0, 0, 1, number % 2) for number in range(10)], community_map.SHEETS["wide"]
    )
    first, second = ([(dot.x, dot.y) for dot in dots[start::2]] for start in (0, 1))
    assert min(math.dist(one, other) for one in first for other in second) > 15


_PLACES = st.sampled_from([-1, 0, 1]) | st.floats(-1, 1)


@given(
    st.lists(st.tuples(st.integers(1, 40), _PLACES, _PLACES), max_size=90),
    st.sampled_from(sorted(community_map.SHEETS)),
)
def test_on_the_map_nothing_overlaps_or_leaves_the_sheet(shops, size):
    sheet, taken = community_map.SHEETS[size], []
    dots = community_map.shop_map([MapPoint("x" * length, x, y, 1, None) for length, x, y in shops], sheet)
    assert len(dots) == min(len(shops), sheet.shops)
    for dot in dots:
        column, cells = int(dot.x * sheet.columns / 100), 1 + math.ceil(len(dot.label) / 3)
        taken += [(dot.y, column + (-step if dot.leftward else step)) for step in range(cells)]
    assert len(taken) == len(set(taken))
    assert all(0 <= column < sheet.columns for _, column in taken)
