from concurrent.futures import ThreadPoolExecutor
from random import Random

import pytest

from tests.support import kills


@pytest.mark.parametrize(
    "scenario", [kills.while_logging, kills.while_importing, kills.while_refreshing, kills.while_migrating]
)
def test_an_acknowledged_purchase_survives_a_kill(fitted_home, scenario):
    scenario(fitted_home.path, 3, Random(0))


def test_eight_clients_and_the_command_line_write_at_once(service):
    def client(name):
        for number in range(15):
            service.api.post("/purchases", json={"id": f"{name}-{number}", "url": "wool.example"}).raise_for_status()
            service.api.patch(f"/purchases/{name}-{number}", json={"outcome": "good"}).raise_for_status()
            if number % 5 == 0 and name < 2:
                service.run("record", "wool.example", "--good")

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(client, range(8)))
    assert service.advise("wool.example")["trust"] == 8 * 15 + 2 * 3
    assert "locked" not in service.output()


def test_many_first_starts_at_once_agree_on_one_database(home):
    with ThreadPoolExecutor(4) as pool:
        results = pool.map(lambda _: kills.run_until(0, home.path, "record", "wool.example"), range(4))
        assert [result.stderr for result in results] == [""] * 4
    assert len(kills.stored_ids(home.path)) == 4
