import gzip
import json
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.service.age import rdap
from emptor.service.age.rdap import NoAgeError, Registries, registration_date, servers_in
from tests.support.registry import reply_with

TODAY = date(2026, 3, 1)
DAY = date(2021, 3, 16)
WORDS = st.sampled_from(["events", "eventAction", "eventDate", "registration", "services", "com", "https://a.example/"])
ANY_JSON = st.recursive(
    st.none() | st.integers() | st.text(max_size=12) | WORDS | st.dates().map(str),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS, inner, max_size=3),
    max_leaves=12,
)
EVENTS = st.lists(st.fixed_dictionaries({"eventAction": WORDS | ANY_JSON, "eventDate": ANY_JSON}), max_size=3)
ENDINGS = st.text("abcxyz", min_size=2, max_size=4)


def encoded(document):
    return json.dumps(document).encode()


def cause_of(ask, *arguments, **options):
    with pytest.raises(NoAgeError) as raised:
        ask(*arguments, **options)
    return raised.value.cause


@given(
    day=st.dates(date(1985, 1, 1), TODAY),
    time=st.sampled_from(["", "T04:00:00Z", "T23:59:59.123+02:00", " 04:00:00"]),
    others=st.lists(st.tuples(st.sampled_from(["expiration", "last changed", "reregistration"]), st.dates().map(str))),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    chance=st.randoms(),
)
def test_the_registration_is_found_among_any_events_however_the_reply_is_saved(day, time, others, encoding, chance):
    events = [{"eventAction": action, "eventDate": at} for action, at in [("registration", f"{day}{time}"), *others]]
    chance.shuffle(events)
    reply = json.dumps({"name": "Müller", "events": events}, ensure_ascii=False).encode(encoding)
    assert registration_date(reply, today=TODAY) == day


@given(st.binary(max_size=40) | ANY_JSON.map(encoded) | EVENTS.map(lambda events: encoded({"events": events})))
def test_any_reply_gives_a_possible_date_or_a_cause(reply):
    with suppress(NoAgeError):
        assert date(1985, 1, 1) <= registration_date(reply, today=TODAY) <= TODAY


@given(st.dictionaries(ENDINGS, st.permutations(["http", "https"]), min_size=1))
def test_each_ending_gets_its_own_server_and_the_secure_one(offered):
    services = [[[end.upper()], [f"{way}://{end}.example/" for way in ways]] for end, ways in offered.items()]
    assert servers_in(encoded({"services": services})) == {end: f"https://{end}.example/" for end in offered}


@given(st.binary(max_size=40) | ANY_JSON.map(lambda services: encoded({"services": [[["com"], services], services]})))
def test_any_bootstrap_file_gives_web_addresses_or_a_cause(bootstrap):
    with suppress(NoAgeError):
        assert all(server.lower().startswith("http") for server in servers_in(bootstrap).values())


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (b"{}", "no_date"),
        (reply_with(DAY, "expiration"), "no_date"),
        (reply_with("0001-01-01"), "no_date"),
        (reply_with("2030-01-01"), "no_date"),
        (reply_with("last week"), "no_date"),
        (encoded({"entities": [json.loads(reply_with(DAY))]}), "no_date"),
        (b"<html>Maintenance</html>", "unreadable"),
        (reply_with(DAY)[:-5], "unreadable"),
        (b"[" * 100_000, "unreadable"),
    ],
    ids=range(9),
)
def test_no_other_date_passes_for_the_registration(reply, cause):
    assert cause_of(registration_date, reply, today=TODAY) == cause


def test_a_registry_east_of_here_may_be_a_day_ahead():
    assert registration_date(reply_with(TODAY + timedelta(days=1)), today=TODAY) == TODAY


def test_the_request_holds_the_domain_and_nothing_else(registry):
    registry.register("wool.co.uk", 23)
    assert Registries().registered("wool.co.uk") == datetime.now(UTC).date() - timedelta(days=23)
    ((path, headers),) = registry.asked
    assert path == "/rdap/domain/wool.co.uk"
    assert set(headers) == {"Host", "User-Agent", "Accept", "Accept-Encoding", "Connection"}


def test_a_redirect_is_followed(registry):
    registry.answer("wool.com", status=302, headers={"Location": "moved"})
    registry.answer("moved", reply_with(DAY))
    assert Registries().registered("wool.com") == DAY


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ({"status": 404}, "not_found"),
        ({"status": 429}, "busy"),
        ({"status": 500, "body": reply_with(DAY)}, "unreachable"),
        ({"status": 302, "headers": {"Location": "wool.com"}}, "unreachable"),
        ({"body": reply_with(DAY) + b" " * 2 * rdap.MOST_BYTES}, "unreachable"),
        ({"body": gzip.compress(reply_with(DAY) + b" " * 2 * rdap.MOST_BYTES)}, "unreachable"),
        ({"body": b""}, "unreadable"),
    ],
)
def test_each_failure_has_its_cause(registry, answer, cause):
    registry.answer("wool.com", **answer)
    assert cause_of(Registries().registered, "wool.com") == cause


def test_a_silent_registry_is_given_up(registry, monkeypatch):
    monkeypatch.setattr(rdap, "TIMEOUT_SECONDS", 0.1)
    registry.register("wool.com", 23)
    registry.gate.clear()
    assert cause_of(Registries().registered, "wool.com") == "unreachable"


def test_a_busy_registry_is_left_alone(registry):
    registry.answer("wool.com", status=429)
    registries = Registries()
    assert [cause_of(registries.registered, domain) for domain in ("wool.com", "silk.com")] == ["busy", "busy"]
    assert registry.domains() == ["wool.com"]


def test_nobody_is_asked_about_an_ending_without_a_server(registry):
    assert cause_of(Registries().registered, "wolle.de") == "no_server"
    assert not registry.asked


def test_the_bootstrap_file_may_be_an_address(registry, monkeypatch):
    registry.answer("dns.json", registry.bootstrap.read_bytes())
    registry.answer("wool.com", reply_with(DAY))
    monkeypatch.setenv("EMPTOR_RDAP", f"{registry.url}domain/dns.json")
    assert Registries().registered("wool.com") == DAY


def test_a_missing_or_damaged_bootstrap_file_is_named_as_the_cause(registry):
    registry.bootstrap.write_text("{")
    assert cause_of(Registries().registered, "wool.com") == "setup"
    registry.bootstrap.unlink()
    assert cause_of(Registries().registered, "wool.com") == "setup"


class TestOnAMadeUpInternet:
    BOOTSTRAP = encoded({"services": [[["com"], ["https://registry.example/v1"]]]})

    @pytest.fixture(autouse=True)
    def _iana(self, internet, monkeypatch):
        monkeypatch.delenv("EMPTOR_RDAP", raising=False)
        internet.put(rdap.BOOTSTRAP, self.BOOTSTRAP)
        internet.put("https://registry.example/v1/domain/wool.com", reply_with(DAY))

    def test_ianas_file_is_fetched_at_the_first_question_and_kept(self, internet):
        registries = Registries()
        assert not internet.looked_up
        assert [registries.registered("wool.com") for _ in range(2)] == [DAY, DAY]
        assert internet.looked_up == ["data.iana.org", "registry.example", "registry.example"]

    @pytest.mark.parametrize("ending", ["ch", "us"])
    def test_some_endings_that_it_lacks_have_a_server_all_the_same(self, internet, ending):
        internet.put(f"https://rdap.nic.{ending}/domain/wool.{ending}", reply_with(DAY))
        assert Registries().registered(f"wool.{ending}") == DAY

    def test_a_registry_that_gives_no_dates_is_not_told_the_domain(self, internet):
        assert cause_of(Registries().registered, "wool.com.au") == "no_date"
        assert not internet.looked_up

    def test_the_old_table_serves_on_when_a_new_one_cannot_be_fetched(self, internet, monkeypatch):
        monkeypatch.setattr(rdap, "BOOTSTRAP_LASTS_SECONDS", 0)
        registries = Registries()
        registries.registered("wool.com")
        del internet.pages[rdap.BOOTSTRAP]
        assert [registries.registered("wool.com") for _ in range(2)] == [DAY, DAY]
        assert internet.looked_up.count("data.iana.org") == 2, "it is not asked again at once"

    def test_a_server_cannot_lead_into_the_users_network(self, internet):
        internet.names["inside.example"] = ["192.168.0.1"]
        internet.put("https://inside.example/", reply_with(DAY))
        internet.put("https://registry.example/v1/domain/wool.com", redirect="https://inside.example/")
        assert cause_of(Registries().registered, "wool.com") == "unreachable"
        internet.names["registry.example"] = ["192.168.0.1"]
        assert cause_of(Registries().registered, "wool.com") == "unreachable"
        assert "192.168.0.1" not in internet.contacted

    def test_offline_only_loopback_is_asked(self, internet, monkeypatch, tmp_path):
        monkeypatch.setenv("EMPTOR_OFFLINE", "1")
        assert cause_of(Registries().registered, "wool.com") == "offline"
        (tmp_path / "dns.json").write_bytes(self.BOOTSTRAP)
        monkeypatch.setenv("EMPTOR_RDAP", str(tmp_path / "dns.json"))
        assert cause_of(Registries().registered, "wool.com") == "offline"
        assert not internet.looked_up
