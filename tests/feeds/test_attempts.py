"""Broken routes and slow connections, on the made-up internet."""

import math

import pytest

from emptor.feeds.errors import FetchError
from emptor.feeds.fetching import fetch
from emptor.feeds.request import Request

IPV6 = [f"2606:50c0:800{number}::154" for number in range(4)]
IPV4 = [f"185.199.{number}.133" for number in range(108, 112)]


def fetched(internet, resolved, needs_seconds):
    internet.names["lists.example"] = [" ".join(resolved)]
    internet.needs_seconds = needs_seconds
    return fetch(Request(internet.put("https://lists.example/list", b"a.example\n"))).data


@pytest.mark.parametrize(("broken", "working"), [(IPV6, IPV4), (IPV4, IPV6)])
def test_a_broken_family_costs_one_short_attempt(internet, broken, working):
    assert fetched(internet, broken + working, dict.fromkeys(broken, math.inf))
    assert internet.contacted == [broken[0], working[0]]


def test_a_slow_connection_gets_through_beside_a_broken_family(internet):
    assert fetched(internet, IPV6 + IPV4, dict.fromkeys(IPV6, math.inf) | dict.fromkeys(IPV4, 10))


def test_a_host_that_never_answers_is_given_up(internet):
    with pytest.raises(FetchError, match="did not answer"):
        fetched(internet, IPV6 + IPV4, dict.fromkeys(IPV6 + IPV4, math.inf))
    assert len(internet.contacted) == 6
