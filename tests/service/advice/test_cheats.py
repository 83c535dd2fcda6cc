"""Being cheated at one shop changes the advice at shops with nearly the same name."""

import pytest

from emptor.service.advice.view import ViewCache


@pytest.mark.parametrize(
    ("cheat", "shop", "verdict", "kind"),
    [
        ("cheap-boots.com", "cheapboots.com", "caution", "like_cheat"),
        ("cheap-boots.com", "cheap-boots.shop", "caution", "like_cheat"),
        ("cheap-boots.com", "cheapboots-store2.co.uk", "caution", "like_cheat"),
        ("cheap-boots.com", "cheap-bootz.myshopify.com", "caution", "like_cheat"),
        ("ikea.top", "ikea.com", "known", "namesake_of_cheat"),
        ("decathlom.com", "decathlon.com", "known", None),
        ("cheap-boots.com", "cheap-books-and-maps.com", "unknown", None),
        ("wool.com", "wood.com", "unknown", None),
        ("xqz.com", "xqz.de", "unknown", None),
        ("etsy.com/shop/woolworks", "etsy.com/shop/woolworks2", "unknown", None),
    ],
)
def test_a_variant_of_a_cheats_name(fitted_home, run, cheat, shop, verdict, kind):
    run("record", cheat, "--bad")
    advice = ViewCache(fitted_home).advise(shop)
    told = [(reason.kind, reason.params["shop"]) for reason in advice.reasons if reason.kind.endswith("_cheat")]
    assert (advice.verdict, told) == (verdict, [(kind, cheat)] if kind else [])


def test_the_users_own_good_purchase_still_decides(fitted_home, run):
    run("record", "cheap-boots.com", "--bad")
    run("record", "cheap-boots.de", "--good")
    advice = ViewCache(fitted_home).advise("cheap-boots.de")
    assert (advice.verdict, [reason.kind for reason in advice.reasons]) == ("trusted", ["own_good"])
