import httpx
import psutil

from tests.support.lists import ListServer
from tests.support.waiting import eventually

REQUEST_THREADS = 6


def test_slow_list_servers_hold_up_no_advice_and_their_fetches_end_with_the_service(service):
    with ListServer() as server, httpx.Client(base_url=service.url, trust_env=False, timeout=60) as dashboard:
        dashboard.get(service.login_link())
        for number in range(REQUEST_THREADS):
            form = {"address": server.put(f"/{number}", lambda _reply: server.closing.wait()), "kind": "fraud"}
            assert (
                "?download="
                in dashboard.post("/add-source", data=form, headers={"Origin": service.url}).headers["Location"]
            )
        eventually(lambda: server.requests)
        assert service.advise("ikea.com")["verdict"] == "known"
        workers = psutil.Process(service.process.pid).children(recursive=True)
        assert len(workers) >= REQUEST_THREADS
        service.run("stop")
        eventually(lambda: not any(map(_is_alive, workers)), timeout=10)


def _is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
