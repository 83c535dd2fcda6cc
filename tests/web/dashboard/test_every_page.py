import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.service.upkeep.extension_folder import extension_path
from tests.support.lived_in import MARKUP, PAGES, SELLER

ODD = [
    "",
    " ",
    "0",
    "-1",
    "9" * 5000,
    "1e999",
    "nan",
    "\x00",
    "ü\u202e",
    "%",
    "//a.example",
    "a" * 9000,
    MARKUP,
    "good",
]
FIELDS = [
    *("q", "page", "sort", "verdict", "outcome", "next", "url", "id", "at", "amount", "currency", "note", "address"),
    *("shop", "alias", "recommender", "code", "digest", "name", "reminder_days", "file", "confirmation"),
    *("item", "order_number", "paid_by", "delivery_by", "blame", "complaint", "step", "ending", "refunded", "language"),
]
BLUEPRINTS = ("cases", "marking", "notices", "overview", "purchases", "settings", "shops", "reports", "welcome")


def routes(reader):
    return [
        (method, re.sub(r"<any\((\w+)[^>]*>", r"\1", rule.rule).replace("<path:address>", "socks.example"))
        for rule in reader.client.application.url_map.iter_rules()
        if rule.endpoint.partition(".")[0] in BLUEPRINTS and rule.endpoint != "settings.log_out"
        for method in sorted(rule.methods - {"HEAD"})
    ]


@pytest.mark.parametrize("state", ["empty", "full"])
def test_every_page_keeps_to_the_policy_and_its_links_lead_somewhere(request, state):
    reader, links = request.getfixturevalue(state), set()
    for path in PAGES:
        page = reader.get(path)
        assert page.status == 200, path
        for tag, attributes in page.elements:
            assert tag != "style", path
            assert tag != "script" or "src" in attributes, path
            assert not [name for name in attributes if name == "style" or name.startswith("on")], path
        assert len(page.values("id")) == len(set(page.values("id"))), path
        links.update(page.values("href"), page.values("src"), page.values("action"))
    assert not [link for link in links if not re.match("/(?!/)|#", link)]
    paths = {link.partition("#")[0] for link in links} - {""}
    broken = [link for link in sorted(paths) if reader.client.get(link, buffered=True).status_code not in (200, 405)]
    assert not broken


def test_markup_shows_as_text_everywhere(full):
    showing = ["/", "/welcome", "/purchases", "/purchases/socks/edit", "/settings", "/cases/socks"]
    showing += ["/shops/socks.example", "/shops/far.example", "/shops/fake.example"]
    pages = [full.get(path) for path in showing]
    pages += [full.post("/check", address=address) for address in ("fake.example", MARKUP)]
    assert all(MARKUP[:20] in page.text for page in pages)
    pages += [full.get(path) for path in PAGES]
    pages += [full.get(f"{path}?q={MARKUP}&url={MARKUP}&next={MARKUP}") for path in PAGES]
    pages += [full.get(f"/shops/{MARKUP}"), full.post("/shop/dismiss", shop="socks.example", recommender="ana")]
    pages += [full.post("/purchases/new", **dict.fromkeys(FIELDS, MARKUP))]
    assert not [page for page in pages if "injected" in page.values("id")]


def test_no_odd_value_in_every_field_is_a_server_error(full):
    for method, path in routes(full):
        for value in ODD:
            values = dict.fromkeys(FIELDS, value) if value else {}
            where = {"query_string" if method == "GET" else "data": values}
            assert full.client.open(path.replace("<id>", "socks"), method=method, **where).status_code < 500, path


def test_no_mixture_of_good_and_odd_values_is_a_server_error(full):
    sound = {"shop": SELLER, "url": "tea.example", "address": "tea.example", "outcome": "good", "recommender": "watch"}
    odd = st.dictionaries(st.sampled_from(FIELDS), st.sampled_from(ODD) | st.text(max_size=20), min_size=1, max_size=6)
    changing = [path.replace("<id>", "long") for method, path in routes(full) if method == "POST"]

    @given(odd)
    def check(values):
        for path in changing:
            if not path.endswith(("/delete", "/backups")):
                assert full.client.post(path, data=sound | values).status_code < 500, path

    check()


@pytest.mark.parametrize("field", ["threshold", "penalty"])
def test_an_odd_number_among_the_advanced_settings_is_refused(empty, field):
    for value in ("", "nan", "1e999", "-1", "1.5", "half"):
        page = empty.post("/settings/preferences", **{field: value})
        assert page.status == 400
        assert ("details", {"class": "card", "id": "advanced", "open": None}) in page.elements


@pytest.mark.parametrize("page", ["//evil.example", "https://evil.example", "/\\evil.example"])
def test_a_form_never_leads_off_the_dashboard(full, page):
    assert full.client.post("/purchases/socks/mark", data={"outcome": "good", "next": page}).location == "/"


def test_the_verdicts_have_the_extensions_icons(empty):
    scripts = "".join(path.read_text("utf-8") for path in (extension_path() / "shared").glob("*.js"))
    table = empty.get("/how-it-works").html
    drawn = dict(re.findall(r'data-verdict="(\w+)"><svg[^>]*><path d="([^"]+)"', table))
    assert len(drawn) == 6
    assert not [verdict for verdict, path in drawn.items() if path not in scripts]


def test_a_banner_stands_on_every_page(empty):
    empty.client.application.config["BANNER"] = "Sample data."
    assert all(empty.get(path).text.startswith("Sample data.") for path in PAGES)
