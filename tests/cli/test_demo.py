import json
import re
import signal
from urllib.parse import urljoin

import httpx
import pytest

from tests.support.demo import program, running_demo


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    with running_demo(tmp_path_factory.mktemp("demo")) as running:
        running.said("The tour: ")
        yield running


@pytest.fixture
def client():
    with httpx.Client(follow_redirects=True, trust_env=False, timeout=120) as opened:
        yield opened


def test_without_a_display_it_prints_every_kind_of_verdict(demo):
    assert dict(re.findall(r"^(\S+)\.example: (\w+)$", demo.output(), re.MULTILINE)) == {
        "woolworks": "trusted",
        "woolwroks": "caution",
        "mega-bargains": "avoid",
        "yarn-harbour": "avoid",
        "paperkite": "recommended",
        "fernhill-tea": "unknown",
        "ember-roasters": "known",
    }
    assert "Mixed overall, but 9 of the 10 shoppers most like you were cheated here." in demo.output()
    assert re.search("Sample bookbinder.*Sample knitter", demo.output())


def test_every_link_of_the_tour_opens_a_page_that_is_marked_as_a_sample(demo, client):
    tour = demo.said(r"The tour: (\S+)")
    links = re.findall(r'<a [^>]*href="([^"]+)"', client.get(tour).text)
    assert len(links) >= 6
    for link in [*links, *(f"dashboard/{page}" for page in ("purchases", "sources", "communities", "insights"))]:
        assert "sample data" in client.get(urljoin(tour, link)).raise_for_status().text


def test_the_tour_has_its_styles_and_logo(demo, client):
    tour = demo.said(r"The tour: (\S+)")
    files = re.findall(r'<link [^>]*href="([^"]+)"', client.get(tour).text)
    assert [client.get(urljoin(tour, file)).status_code for file in files] == [200, 200, 200]


def test_the_tour_logs_in_nobody_who_lacks_its_address(demo, client):
    assert client.get(urljoin(demo.said(r"The tour: (\S+)"), "/dashboard/")).status_code == 404


def test_it_is_offline_though_the_environment_is_not(demo, client):
    page = client.get(demo.said(r"The tour: (\S+)") + "dashboard/sources").text
    assert "EMPTOR_OFFLINE" in page


def test_no_real_shop_is_accused(demo, run, monkeypatch):
    monkeypatch.setenv("EMPTOR_HOME", demo.said(r"EMPTOR_HOME=(\S+)"))
    purchases = json.loads(run("purchases", "--json").output)["purchases"]
    real = {purchase["outcome"] for purchase in purchases if not purchase["shop"].endswith(".example")}
    assert real == {"good"}
    assert {purchase["outcome"] for purchase in purchases} == {"good", "bad", "void", "pending"}


def test_the_users_real_home_is_not_touched(demo):
    assert not (demo.folder / "real").exists()


def test_it_outlives_a_broken_browser_and_cleans_up_when_the_terminal_closes(tmp_path, client):
    with running_demo(tmp_path, "--browser", program(tmp_path / "broken", "exit 3")) as demo:
        assert client.get(demo.said(r"The tour: (\S+)")).is_success
        assert "broken stopped with status 3" in demo.output()
        assert demo.leftovers()
        demo.process.send_signal(signal.SIGHUP)
        assert demo.process.wait(60) == 0
        assert not demo.leftovers()


def test_a_browser_that_is_not_there_is_named(run):
    result = run("demo", "--browser", "no-such-browser")
    assert result.exit_code == 1
    assert "there is no program no-such-browser" in result.output
