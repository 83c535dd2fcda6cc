from dataclasses import asdict, replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.shops.early_warning import page_model
from emptor.shops.early_warning.page_model import NameSigns
from emptor.shops.early_warning.page_signals import TOOLS, PageSignals, checked, stages

NO_NAME = NameSigns(None)
CLEARANCE = PageSignals(prices=48, reduced=46, discount=65, odd_cents=3, addresses=80)
ONE_PRICE = PageSignals(prices=1, addresses=80)


@st.composite
def any_page(draw):
    prices = draw(st.integers(0, 120))
    reduced, odd_cents = draw(st.integers(0, prices)), draw(st.integers(0, prices))
    ties = {name: draw(st.sampled_from([0, 0, 0, 1])) for name in ("profiles", "reviews", *TOOLS)}
    return PageSignals(prices, reduced, draw(st.integers(1, 99)) if reduced else 0, odd_cents, 80, **ties)


def said(*pages, name=NO_NAME):
    return [reason.text for reason in page_model.shipped().doubts(pages, name)]


def test_the_reasons_are_facts_that_the_user_can_check():
    assert said(CLEARANCE) == [
        "Its pages resemble those of fake shops. This is only a hint, not a report.",
        "46 of 48 prices are reduced, typically by 65%.",
        "It links to no social profile or review service.",
    ]


@pytest.mark.parametrize(
    "page",
    [
        pytest.param(PageSignals(), id="nothing drawn"),
        pytest.param(PageSignals(prices=1, reduced=1, discount=80, odd_cents=1, addresses=80), id="one bargain"),
        pytest.param(PageSignals(prices=60, reduced=5, discount=20, addresses=80), id="a shop that keeps to itself"),
        pytest.param(replace(CLEARANCE, profiles=2, named_profiles=2), id="a sale at a shop with profiles"),
        pytest.param(replace(CLEARANCE, reviews=1), id="a sale at a shop with reviews"),
    ],
)
def test_ordinary_pages_pass(page):
    assert not said(page)


def test_the_name_tips_a_page_that_would_pass():
    page = PageSignals(prices=30, reduced=12, discount=30, addresses=80)
    assert not said(page, name=NameSigns(-1))
    assert said(page, name=NameSigns(0.9, "top"))


def test_no_name_tips_a_new_shops_product_page_with_tax_added_to_its_prices():
    assert not said(PageSignals(prices=8, odd_cents=5, addresses=80), name=NameSigns(2, "shop"))


def test_small_pages_add_up_to_a_warning():
    product = PageSignals(prices=1, reduced=1, discount=70, addresses=80)
    assert not said(product, product)
    assert "12 of 12 prices are reduced, typically by 70%." in said(*[product] * 12)


@given(st.lists(any_page(), max_size=8))
def test_only_a_profile_or_review_service_takes_a_warning_back(later):
    assert said(CLEARANCE, *(replace(page, profiles=0, reviews=0) for page in later))


def test_a_profile_on_a_later_page_takes_it_back():
    assert not said(CLEARANCE, replace(ONE_PRICE, profiles=1, named_profiles=1))


@given(st.lists(any_page(), max_size=5), st.none() | st.floats(-3, 3))
def test_a_hint_always_has_a_fact_and_none_is_untrue_of_the_visit(pages, name):
    kinds = [reason.kind for reason in page_model.shipped().doubts(pages, NameSigns(name))]
    assert len(kinds) != 1
    assert "page_no_ties" not in kinds or not any(page.profiles or page.reviews for page in pages)
    assert all(checked(asdict(total)) for total in stages(pages))


def test_every_feature_has_a_weight_that_points_the_way_that_is_told():
    weights = page_model.shipped().weights
    assert set(weights) == set(page_model.features(CLEARANCE, NO_NAME))
    assert {name for name in weights if weights[name] < 0} == {"profiles", "named_profiles", "reviews", *TOOLS}
