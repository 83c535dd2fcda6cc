"""The factored communities against dense matrices, and what is built on them."""

import random

import numpy as np
import pytest

import emptor
from emptor import Advisor, InvalidInputError, Network, Recommender, alternatives, communities, shop_map, suggestions
from emptor.trust.paper.communities import Communities
from tests.support.markets import NOW, bought, network, rated

RANDOM = np.random.default_rng(0).random((5, 8)) * (np.random.default_rng(1).random((5, 8)) < 0.6)
EQUAL = np.kron(np.eye(3), [[1, 0.5], [0.5, 1]])
"""Three like blocks, so that each singular value comes three times."""


def dense(vector, size):
    return np.array([vector.get(f"s{shop}", 0) for shop in range(size)])


@pytest.mark.parametrize("matrix", [RANDOM, EQUAL, np.ones((3, 2)), np.array([[0.6, 0.8]])])
def test_the_papers_formulas_agree_with_dense_matrices(matrix):
    fitted = network([rated(f"r{row}", value, f"s{shop}")[0] for (row, shop), value in np.ndenumerate(matrix)])
    size = matrix.shape[1]
    tau, other = np.arange(1.0, size + 1), np.arange(size) % 2
    named, other_named = ({f"s{shop}": value for shop, value in enumerate(vector)} for vector in (tau, other))
    rows = matrix / np.linalg.norm(matrix, axis=1, keepdims=True)
    left, singular, right = np.linalg.svd(rows, full_matrices=False)
    spaces = [np.isclose(singular, value) for value in np.unique(singular[singular > 1e-6].round(9))[::-1]]
    projectors = [right[space].T @ right[space] for space in spaces]
    trust = [tau @ projector @ tau for projector in projectors]
    personalised = sum(np.sqrt(t) * left[:, space] @ right[space] for t, space in zip(trust, spaces, strict=True))

    assert emptor.similarity(fitted, named, other_named) == pytest.approx((rows @ tau) @ (rows @ other), abs=1e-4)
    assert emptor.community_trust(fitted, named) == pytest.approx(trust, abs=1e-3)
    for k, projector in enumerate(projectors):
        assert dense(emptor.community_vector(fitted, named, k), size) == pytest.approx(projector @ tau, abs=1e-4)
    for row, expected in enumerate(personalised):
        assert dense(emptor.personalised_row(fitted, named, f"r{row}"), size) == pytest.approx(expected, abs=1e-4)


def test_an_eigenspace_is_never_cut_in_two():
    rows, shops = np.nonzero(EQUAL)
    space = Communities.fit(rows, shops, EQUAL[rows, shops], shape=EQUAL.shape, first=np.zeros(6, bool), rank=4)
    assert space.spaces.tolist() == [0, 0, 0]


def test_what_does_not_exist_is_named():
    fitted = network(rated("ana", 1, "shop"))
    with pytest.raises(InvalidInputError, match="no community 1"):
        emptor.community_vector(fitted, {}, 1)
    with pytest.raises(InvalidInputError, match="'bo'"):
        emptor.personalised_row(fitted, {}, "bo")
    with pytest.raises(InvalidInputError, match="'shop'"):
        emptor.community_trust(fitted, {"shop": float("nan")})


def directory(*more):
    """Twelve shops of each category in each country, named like books-France-3."""
    ratings, rows = list(more), {}
    for category in ("books", "shoes", "toys"):
        for country in ("France", "Japan", "Peru"):
            shops = [f"{category}-{country}-{number}" for number in range(12)]
            ratings += rated(category, 0.5, *shops) + rated(country, 0.5, *shops)
            rows[category] = Recommender(category, "Directory", "directory", "directory", category=category)
            rows[country] = Recommender(country, "Directory", "directory", "directory", country=country)
    return Network(ratings, now=NOW, recommenders=rows.values())


def customer(fitted, **counts):
    shops = [f"{kind.replace('_', '-')}-{number}" for kind, count in counts.items() for number in range(count)]
    return Advisor(fitted, [outcome for shop in shops for outcome in bought(shop, True)], {"books": 0.9, "shoes": 0.9})


def test_suggestions_share_the_users_country_and_category_and_are_untried():
    found = [one.shop for one in suggestions(customer(directory(), books_France=5), 7)]
    assert sorted(found) == sorted(f"books-France-{number}" for number in range(5, 12))


def test_a_merely_known_shop_that_anybody_warns_against_is_never_offered():
    advisor = customer(directory(*rated("stranger", -0.1, "books-France-7")), books_France=5)
    offered = [*suggestions(advisor, 200), *alternatives(advisor, "books-France-8", 200)]
    offered += alternatives(advisor, "fake", like=["books-France-7"])
    offered += [shop for community in communities(advisor) for shop in community.leading_shops]
    assert "books-France-9" in {one.shop for one in offered}
    assert "books-France-7" not in {one.shop for one in offered}


def test_likeness_alone_suggests_nothing():
    fitted = network(rated("stranger", 1, "own", "bait"))
    assert suggestions(Advisor(fitted, bought("own", True), endorsed={})) == []
    assert [one.shop for one in suggestions(Advisor(fitted, bought("own", True), {"stranger": 0.9}))] == ["bait"]


def test_alternatives_resemble_the_shop_or_what_it_imitates_or_else_the_users_own():
    fitted = directory()
    advisor = Advisor(fitted, bought("shoes-Japan-0", False) + bought("books-Peru-0", True))

    def kinds(*arguments, **options):
        return {one.shop.rpartition("-")[0] for one in alternatives(advisor, *arguments, **options)}

    assert kinds("shoes-Japan-0") == {"shoes-Japan"}
    assert "shoes-Japan-0" not in {one.shop for one in alternatives(advisor, "shoes-Japan-1", 50)}
    assert kinds("fake", like=["toys-France-1"]) == {"toys-France"}
    assert alternatives(advisor, "fake", like=["toys-France-7"])[0].shop == "toys-France-7"
    assert [one.shop for one in alternatives(advisor, "fake")] == ["books-Peru-0"]
    assert alternatives(Advisor(fitted), "fake") == []


def test_communities_are_named_as_the_user_would_name_them_and_agree_with_the_map():
    advisor = customer(directory(), books_France=5, shoes_Japan=3)
    found = communities(advisor)
    assert [one.name for one in found] == ["Books in France", "Shoes in Japan"]
    assert sum(one.share for one in found) == pytest.approx(1)
    assert {one.shop.rpartition("-")[0] for one in found[1].leading_shops} == {"shoes-Japan"}
    points = shop_map(advisor)
    assert {(point.shop[:5], point.community) for point in points} == {("books", 0), ("shoes", 1)}
    assert len({round(point.x, 3) for point in points}) == 2


def test_leading_shops_belong_to_what_the_community_is_named_after():
    (community,) = communities(customer(directory(), books_France=10))
    assert {one.shop for one in community.leading_shops} == {"books-France-10", "books-France-11"}


def test_a_community_of_friends_is_named_by_its_shops():
    advisor = Advisor(network(rated("ana", 0.5, "a.example", "b.example")), bought("a.example", True))
    assert [one.name for one in communities(advisor)] == ["Shops like a.example"]


def test_suggestions_do_not_depend_on_how_recommenders_are_named():
    chance = random.Random(0)
    rows = [chance.sample([f"s{shop}" for shop in range(30)], 6) for _ in range(8)]

    def suggested(names):
        fitted = network([rating for name, row in zip(names, rows, strict=True) for rating in rated(name, 1, *row)])
        advisor = Advisor(fitted, bought(rows[0][0], True), dict.fromkeys(names, 0.9))
        return {one.shop: one.score for one in suggestions(advisor, 30)}

    assert suggested("abcdefgh") == pytest.approx(suggested("hgfedcba"), abs=1e-4)
    assert suggested("abcdefgh")
