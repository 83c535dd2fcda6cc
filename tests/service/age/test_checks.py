import time
from types import SimpleNamespace

import pytest

from emptor.service.age import checks
from emptor.service.age.checks import AgeChecks
from tests.support.waiting import eventually


@pytest.fixture
def ages(registry):
    registry.register("wool.com", 23)
    return AgeChecks()


@pytest.fixture
def pass_time(monkeypatch):
    return lambda seconds: monkeypatch.setattr(
        checks, "time", SimpleNamespace(monotonic=lambda: time.monotonic() + seconds)
    )


def settled(ages, shop):
    return eventually(lambda: ages.state(shop), until=lambda state: state != "asking")


def test_the_registry_is_asked_once_however_often_the_user_clicks(ages, registry):
    registry.gate.clear()
    for _ in range(3):
        ages.start("wool.com")
    assert ages.state("wool.com") == "asking"
    registry.gate.set()
    assert settled(ages, "wool.com") == "answered"
    ages.start("wool.com")
    assert (ages.state("wool.com"), registry.domains()) == ("answered", ["wool.com"])


def test_after_a_failure_another_click_asks_again(ages, registry):
    ages.start("silk.com")
    assert settled(ages, "silk.com") == "failed"
    registry.register("silk.com", 5)
    ages.start("silk.com")
    assert settled(ages, "silk.com") == "answered"


def test_a_failure_is_forgotten_in_time_and_a_date_is_not(ages, pass_time):
    ages.wait_for(["wool.com", "silk.com"])
    pass_time(checks.FAILURE_LASTS_SECONDS + 1)
    assert [ages.state("wool.com"), ages.state("silk.com")] == ["answered", "unasked"]


def test_the_user_is_not_kept_waiting_for_ever(ages, registry, pass_time):
    registry.gate.clear()
    ages.start("wool.com")
    pass_time(checks.LONGEST_WAIT_SECONDS + 1)
    assert ages.of("wool.com").cause == "unreachable"


def test_an_answer_that_comes_after_erasing_is_dropped(ages, registry):
    registry.gate.clear()
    ages.start("wool.com")
    asking = [thread for thread in checks.threading.enumerate() if thread.name == "age"]
    ages.forget()
    registry.gate.set()
    for thread in asking:
        thread.join()
    assert (registry.domains(), ages.state("wool.com")) == (["wool.com"], "unasked")


def test_the_oldest_answer_makes_room(ages, monkeypatch):
    monkeypatch.setattr(checks, "KEPT", 2)
    for shop in ("wool.com", "silk.com", "flax.com"):
        ages.start(shop)
        settled(ages, shop)
    assert [ages.state("wool.com"), ages.state("silk.com")] == ["unasked", "failed"]
