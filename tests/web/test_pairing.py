import time

import pytest

from emptor.errors import NotFoundError
from emptor.service.access import pairing, tokens

FROM_EXTENSION = {"Origin": "moz-extension://0b5e2c52-7f0e-4a0c-9d53-0f6b1d6f7a11"}


@pytest.fixture
def extension(app):
    return lambda path, **body: app.test_client().post(f"/api/v1{path}", json=body, headers=FROM_EXTENSION)


def decide(app, code, approve):
    app.extensions["emptor"].pairings.decide(code, approve=approve, now=time.time())


def test_an_approved_extension_collects_a_revocable_token_once(app, home, extension):
    asked = extension("/pairings", name="Firefox").json
    claim = f"/pairings/{asked['id']}/claim"
    assert extension(claim).json == {"status": "pending"}
    decide(app, asked["code"], True)
    token = extension(claim).json["token"]
    assert extension(claim).status_code == 410

    def status():
        return app.test_client().get("/api/v1/purchases", headers={"Authorization": f"Bearer {token}"}).status_code

    assert status() == 200
    assert not any(token.encode() in path.read_bytes() for path in home.path.glob("emptor.db*"))
    [paired] = tokens.tokens(home)
    assert paired.name == "Firefox"
    tokens.revoke(home, paired.digest)
    assert status() == 401


def test_a_denied_extension_gets_no_token(app, extension):
    asked = extension("/pairings").json
    decide(app, asked["code"], False)
    assert extension(f"/pairings/{asked['id']}/claim").json == {"status": "denied"}


def test_a_cancelled_code_cannot_be_approved(app, extension, dashboard):
    asked = extension("/pairings").json
    assert app.test_client().delete(f"/api/v1/pairings/{asked['id']}", headers=FROM_EXTENSION).status_code == 204
    page = dashboard.post("/welcome/approve", data={"code": asked["code"]}, follow_redirects=True).text
    assert ("was cancelled" in page, "Done" in page) == (True, False)


def test_a_request_ends_when_its_extension_stops_asking(home):
    pairings = pairing.Pairings(home)
    asked = pairings.ask("Firefox", "moz-extension://a", now=0)
    pairings.claim(asked.id, now=100)
    assert pairings.waiting(now=100 + pairing.ABANDONED_SECONDS) == [asked]
    with pytest.raises(NotFoundError):
        pairings.decide(asked.code, approve=True, now=101 + pairing.ABANDONED_SECONDS)


def test_the_code_that_the_user_sees_does_not_collect_the_token(app, extension):
    code = extension("/pairings").json["code"]
    decide(app, code, True)
    assert extension(f"/pairings/{code}/claim").status_code == 410


def test_attempts_are_limited(extension):
    statuses = [extension("/pairings").status_code for _ in range(pairing.ATTEMPTS_PER_MINUTE + 1)]
    assert statuses == [201] * pairing.ATTEMPTS_PER_MINUTE + [429]


def test_a_request_expires(home):
    pairings = pairing.Pairings(home)
    asked = pairings.ask("Chromium", FROM_EXTENSION["Origin"], now=0)
    with pytest.raises(NotFoundError, match="expired"):
        pairings.decide(asked.code, approve=True, now=pairing.LIFETIME_SECONDS)
