import random
import subprocess
import sys

import numpy as np
import pytest

from emptor.shops.early_warning import EarlyWarning, fit, fitting, most_imitated, name_model
from emptor.shops.identity import require_address

PLAIN_WORDS = ["mill", "oak", "tea", "book", "wool", "bike", "farm", "ink", "lamp", "toy", "fern", "loaf", "clay"]


def invented(count, seed, *, fake, ending="com"):
    """Fake names share a habit that honest ones lack, and that no look-alike rule knows."""
    chance = random.Random(seed)
    habits = ["zapwow", "megaluxe", "hotpick"] if fake else PLAIN_WORDS
    stems = ("".join(chance.choices("bcdfghklmnprstaeiou", k=4)) for _ in range(count))
    return [f"{stem}{chance.choice(PLAIN_WORDS)}{chance.choice(habits)}.{ending}" for stem in stems]


def fitted(warned, established):
    return fit(warned, established, brands=[], organisations=[])


def flagged(arrays, shops):
    warning = EarlyWarning(arrays, [])
    return np.mean(
        [any(hint.kind == "suspicious_name" for hint in warning.hints(require_address(shop))) for shop in shops]
    )


WARNED = invented(800, 1, fake=True) + invented(200, 2, fake=True, ending="top")
HONEST = invented(3000, 3, fake=False)


@pytest.fixture(scope="module")
def arrays():
    return fitted(WARNED, HONEST)


def test_it_flags_unseen_names_like_those_on_the_users_lists_and_few_others(arrays):
    assert flagged(arrays, invented(200, 4, fake=True)) > 0.95
    assert flagged(arrays, invented(1000, 5, fake=False)) < 0.02


def test_it_says_that_it_is_only_a_hint(arrays):
    (hint,) = EarlyWarning(arrays, []).hints(require_address("https://www.best-lampzapwow.com/cart"))
    assert hint.kind == "suspicious_name"
    assert "only a hint" in hint.text


def test_lists_that_teach_nothing_raise_few_alarms():
    arrays = fitted(invented(3000, 6, fake=False), HONEST)
    assert flagged(arrays, invented(1000, 7, fake=False)) < 0.02


def test_an_ending_alone_condemns_nobody(arrays):
    assert arrays["throwaway"].tolist() == ["top"]
    assert flagged(arrays, invented(500, 8, fake=False, ending="top")) < 0.15


def test_a_country_is_never_a_throwaway_ending():
    arrays = fitted(invented(1000, 9, fake=True, ending="at"), HONEST)
    assert flagged(arrays, invented(500, 10, fake=False, ending="at")) < 0.02


@pytest.mark.parametrize(
    "address",
    ["lampzapwow.myshopify.com", "etsy.com/shop/lampzapwow", "lämpzapwowmegaluxe.com", "zapwow.daneoakmill.com"],
)
def test_it_judges_only_plain_names_that_somebody_bought(arrays, address):
    assert EarlyWarning(arrays, []).hints(require_address(address)) == []


def test_it_spares_own_shops_and_a_known_shops_other_endings(arrays):
    assert EarlyWarning(arrays, ["lampzapwow.com"]).hints(require_address("lampzapwow.com")) == []
    knowing = EarlyWarning(fitted(WARNED, [*HONEST, "lampzapwow.com"]), [])
    assert knowing.knows("lampzapwow.com")
    assert knowing.hints(require_address("lampzapwow.de")) == []


@pytest.mark.parametrize("warned", [[], WARNED[:100], [f"{name[:-4]}.one-host.com" for name in WARNED]])
def test_with_too_few_warned_names_it_stays_silent(warned):
    assert flagged(fitted(warned, HONEST), invented(50, 11, fake=True)) == 0


def test_the_order_of_the_lists_does_not_matter(arrays):
    again = fitted(WARNED[::-1], HONEST[::-1] + HONEST[:10])
    assert all(np.array_equal(again[key], array) for key, array in arrays.items())


def test_long_lists_are_sampled_but_every_known_shop_stays_known(monkeypatch):
    sizes, train = [], name_model.train
    monkeypatch.setattr(fitting, "MOST_NAMES", 600)
    monkeypatch.setattr(name_model, "train", lambda *sides: sizes.extend(map(len, sides)) or train(*sides))
    odd_but_known = invented(40, 12, fake=True)
    assert flagged(fitted(WARNED, HONEST + odd_but_known), odd_but_known) == 0
    assert max(sizes) <= 600 + len(most_imitated.DOMAINS)


def test_a_name_has_the_same_features_alone_and_among_others():
    labels = ["a", "wool-works24", "x" * 63]
    columns, counts = name_model.features(labels)
    assert columns.tolist() == [column for label in labels for column in name_model.features([label])[0]]
    assert counts.tolist() == [1 + 6, 12 + 11 + 10 + 9 + 6, 63 + 62 + 61 + 60 + 6]


def test_hints_come_from_memory_maps_without_scikit_learn(arrays, tmp_path):
    for key, array in arrays.items():
        np.save(tmp_path / key, array, allow_pickle=False)
    program = """
import pathlib, sys, numpy
from emptor.shops.early_warning import EarlyWarning
from emptor.shops.identity import require_address
arrays = {path.stem: numpy.load(path, mmap_mode="r") for path in pathlib.Path().glob("*.npy")}
print(EarlyWarning(arrays, []).hints(require_address("lampzapwow.com"))[0].kind, "sklearn" in sys.modules)
"""
    result = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert result.stdout.split() == ["suspicious_name", "False"]
