"""Three installations on loopback: Ana follows Bo, and Bo endorses Cy."""

from emptor.service.advice.view import ViewCache
from emptor.trust.fragility import source_trust
from tests.support.lists import ListServer
from tests.support.service import Service


def weights(home):
    return {one.recommender.label: one.trust for one in source_trust(ViewCache(home).view().advisor)}


def test_a_friends_friend_counts_until_a_shop_that_they_recommend_cheats_the_user(run, fitted_home, tmp_path):
    def emptor(who, *arguments):
        result = run(*arguments, env={"EMPTOR_HOME": str(tmp_path / who)})
        assert result.exit_code == 0, result.output

    def publish(who, *options):
        emptor(who, "publish", path := tmp_path / f"{who}.json", "--name", who, *options, "--yes")
        return path.read_bytes()

    with ListServer() as bos, ListServer() as cys, Service(fitted_home.path) as ana:
        emptor("Cy", "record", "socks.example", "--good")
        cys_feed = publish("Cy", "--recommend", "socks.example", "--recommend", "hats.example")
        emptor("Bo", "feeds", "add", cys.put("/feed.json", cys_feed))
        run("feeds", "add", bos.put("/feed.json", publish("Bo", "--endorse", "Cy")))

        cys.requests.clear()
        assert "fetched only if you approve" in run("feeds", "endorsed", "--follow").output
        assert cys.url in run("feeds", "approve", "Cy", input="n\n").output
        assert (cys.requests, ana.advise("socks.example")["verdict"]) == ([], "unknown")

        run("feeds", "approve", "Cy", input="y\n")
        advice = ana.advise("socks.example")
        assert advice["verdict"] == "recommended"
        assert "Cy, whom you know through Bo" in advice["reasons"][0]["text"]

        before = weights(fitted_home)["Cy"]
        run("record", "socks.example", "--bad")
        assert ana.advise("socks.example")["verdict"] == "avoid"
        assert weights(fitted_home)["Cy"] < 0.75 * before

        cys.put("/feed.json", cys_feed.replace(b"hats.example", b"evil.example"))
        refused = run("feeds", "refresh")
        assert (refused.exit_code, "signature" in refused.output) == (1, True)
        assert ana.advise("evil.example")["verdict"] == "unknown"
