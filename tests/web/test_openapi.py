import json
import re
import time
from pathlib import Path

from jsonschema import validate
from openapi_spec_validator import validate as validate_description

from emptor.service.ledger import ledger
from emptor.web.api import advice, purchases

DESCRIPTION = json.loads((Path(__file__).parents[2] / "docs" / "openapi.json").read_text())
DESCRIBED = {(method.upper(), path) for path, methods in DESCRIPTION["paths"].items() for method in methods}


def json_schema(part):
    return part["content"]["application/json"]["schema"] | {"components": DESCRIPTION["components"]}


def test_the_description_is_valid_and_has_exactly_the_routes(app):
    validate_description(DESCRIPTION)
    assert {
        (method, re.sub(r"<(\w+)>", r"{\1}", rule.rule.removeprefix("/api/v1")))
        for rule in app.url_map.iter_rules()
        for method in rule.methods - {"HEAD"}
        if rule.rule.startswith("/api/")
    } == DESCRIBED


def test_the_description_has_exactly_the_fields_that_requests_take():
    for path, method, model in [
        ("/advice", "post", advice.Question),
        ("/purchases", "post", ledger.NewPurchase),
        ("/purchases/{id}", "patch", ledger.Changes),
    ]:
        body = json_schema(DESCRIPTION["paths"][path][method]["requestBody"])
        assert set(body["properties"]) == set(model.model_fields)
    parameters = DESCRIPTION["paths"]["/purchases"]["get"]["parameters"]
    assert {parameter["name"] for parameter in parameters} == set(purchases.Page.model_fields)


def test_every_route_replies_as_described(app, api):
    called = set()

    def call(method, path, body=None, **names):
        called.add((method, path))
        origin = {"Origin": "chrome-extension://abc"}
        reply = api.open("/api/v1" + path.format(**names), method=method, json=body, headers=origin)
        described = DESCRIPTION["paths"][path][method.lower()]["responses"][str(reply.status_code)]
        if reply.data:
            validate(reply.json, json_schema(described))
        return reply.json if reply.data else None

    call("GET", "/ping")
    call("POST", "/purchases", {"id": "a", "url": "ikea.de", "at": "2025-01-01", "amount": "5", "currency": "EUR"})
    assert call("GET", "/summary")["due"]
    call("PATCH", "/purchases/{id}", {"outcome": "bad"}, id="a")
    call("GET", "/purchases")
    call("POST", "/purchases", {"id": "b", "url": "ikea.de"})
    assert call("POST", "/purchases/mark-good", {"ids": ["b"]})["left_out"]
    found = call("POST", "/advice", {"urls": ["ikea.de", "etsy.com/shop/a", "about:blank"], "details": True})
    assert found["advice"][0]["alternatives"]
    call("POST", "/age", {"url": "wool.example"})
    call("DELETE", "/purchases/{id}", id="a")
    call("PATCH", "/settings", {"reminder_days": 3})
    call("GET", "/avoid-list")
    call("POST", "/list-previews", {"url": "https://wiki.example/", "html": "<p>https://wool.example"})
    call("POST", "/login-links", {"next": "/shops"})
    asked = call("POST", "/pairings", {"name": "Chromium"})
    app.extensions["emptor"].pairings.decide(asked["code"], approve=True, now=time.time())
    call("POST", "/pairings/{id}/claim", id=asked["id"])
    call("DELETE", "/pairings/{id}", id=asked["id"])
    assert called == DESCRIBED
