"""Advice from lists and the ledger together, as one long-lived views sees it while other code changes them."""

import pytest

from emptor.service.advice.advice_json import evidence_mark
from emptor.service.advice.view import ViewCache
from emptor.service.ledger import shop_records
from emptor.shops.early_warning import EarlyWarning
from emptor.store import models


@pytest.fixture
def views(fitted_home, run, tmp_path):
    (tmp_path / "fakes.txt").write_text("fake.example\nbad.mall.example\nmyshopify.com\netsy.com/shop/cheat\n")
    assert run("feeds", "add", tmp_path / "fakes.txt", "--as", "fraud").exit_code == 0
    return ViewCache(fitted_home)


def test_a_warning_covers_subdomains_and_never_a_parent_or_a_neighbour(views):
    warned = ["fake.example", "pay.fake.example", "bad.mall.example", "www.bad.mall.example", "etsy.com/shop/cheat"]
    spared = ["mall.example", "good.mall.example", "anyone.myshopify.com", "etsy.com", "etsy.com/shop/other"]
    assert [address for address in warned + spared if views.advise(address).verdict == "avoid"] == warned


def test_the_user_can_dismiss_a_warning_and_take_that_back(views, home):
    warned = views.advise("fake.example")
    [source] = [reason.recommender for reason in warned.reasons]
    shop_records.dismiss(home, source, "fake.example")
    assert views.advise("fake.example").verdict == "unknown"
    assert evidence_mark(views.advise("fake.example")) != evidence_mark(warned)
    assert views.advise("bad.mall.example").verdict == "avoid"
    shop_records.undismiss(home, source, "fake.example")
    assert evidence_mark(views.advise("fake.example")) == evidence_mark(warned)


def test_a_mark_changes_the_advice_without_a_refit(views, home, run):
    fitted = models.version(home)
    run("record", "fake.example", "--good")
    advice = views.advise("fake.example")
    assert (advice.verdict, [reason.kind for reason in advice.reasons]) == ("caution", ["own_good", "listed_fraud"])
    assert models.version(home) == fitted


def test_preparing_loads_what_an_unknown_shop_needs(views, run, tmp_path, monkeypatch):
    (tmp_path / "directory.txt").write_text("example.com\n")
    assert run("feeds", "add", tmp_path / "directory.txt", "--as", "known").exit_code == 0
    views.prepare()
    monkeypatch.setattr(EarlyWarning, "__init__", lambda *_: pytest.fail("loaded for the first answer"))
    assert views.advise("wool.example").verdict == "unknown"


def test_a_waiting_purchase_is_not_denied(views, run):
    assert views.advise("wool.example").reasons[0].text.startswith("You have not bought here")
    run("record", "wool.example")
    assert views.advise("wool.example").reasons[0].text.startswith("None of your purchases here has gone well")


def test_a_model_in_another_versions_format_is_fitted_again(home):
    models.save(home, models.StoredModel({}, {"format": "0"}), stamp="another version's")
    assert ViewCache(home).advise("ikea.com").verdict == "known"


def test_a_condemned_shop_gets_no_guess_about_its_name_but_names_what_it_imitates(views, run, tmp_path, monkeypatch):
    monkeypatch.setattr(EarlyWarning, "_is_suspicious", lambda *_: True)
    (tmp_path / "more.txt").write_text("lkea.com\n")
    run("feeds", "add", tmp_path / "more.txt", "--as", "fraud")
    kinds = [
        [reason.kind for reason in views.advise(shop).reasons] for shop in ("zq7k.example", "fake.example", "lkea.com")
    ]
    assert kinds == [["suspicious_name"], ["listed_fraud"], ["listed_fraud", "lookalike"]]
