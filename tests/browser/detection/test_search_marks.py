"""Marks beside search results. The result lists are our own, in the shape of each engine's."""

import base64
from urllib.parse import quote, urlsplit

import pytest

from tests.browser.detection.journey import html
from tests.support.chromium import Shadow
from tests.support.waiting import eventually

CHEAT, GOOD, STRANGER = (f"https://www.{name}-sample.com/mugs?a=b" for name in ("cheat", "good", "other"))
STYLE = "<style>body { width: 600px; font: 16px sans-serif } h2, h3 { overflow: hidden }</style>"
GOOGLE = "https://www.google.co.uk/search?q=mug"
HIDDEN = "/goto?url=CAES"


def google(url, title="Sample mugs"):
    return f'<div class="g"><div><a href="{url}"><h3>{title}</h3></a></div><p>Sample text</p></div>'


def site(url):
    return urlsplit(url).hostname.removeprefix("www.")


def hidden_result(url, printed=None):
    """The link holds a code that only Google can read, so the address printed inside it is all that there is."""
    return f"""<div class="MjjYud"><div data-hveid="CA"><span><a href="{HIDDEN}"><h3>Sample mugs</h3><br>
        <div><span>Sample</span><cite>{printed or f"https://www.{site(url)}"}<span> › mugs</span></cite></div></a>
        </span></div></div>"""


def brave(url):
    return f"""<div class="snippet" data-type="web"><div class="result-content"><a href="{url}">
        <cite class="snippet-url">{site(url)}</cite><div class="title search-snippet-title">Sample mugs</div></a>
        </div></div>"""


def shopping_ad(url, link=None):
    return f"""<div class="pla-unit" data-dtld="{site(url)}"><a href="/aclk?adurl=" hidden></a>
        <div class="pla-unit-title" role=heading aria-level=3><a href="{link or url}">Mug</a></div></div>"""


def bing(url):
    wrapped = base64.urlsafe_b64encode(url.encode()).decode().rstrip("=")
    return f'<li class="b_algo"><h2><a href="https://www.bing.com/ck/a?!&&p=1&u=a1{wrapped}">Sample mugs</a></h2></li>'


ENGINES = {
    "Google": (GOOGLE, google),
    "Google, redirected": (GOOGLE, lambda url: google(f"/url?q={quote(url)}")),
    "Google, destination hidden": (GOOGLE, lambda url: google("/goto?url=x").replace("<p>", f"<cite>{url}</cite><p>")),
    "Google, plain result behind /goto": (GOOGLE, hidden_result),
    "Google, shopping advertisement": (GOOGLE, shopping_ad),
    "Google, shopping advertisement with its destination hidden": (GOOGLE, lambda url: shopping_ad(url, HIDDEN)),
    "Google, shopping advertisement behind a click counter": (
        GOOGLE,
        lambda url: shopping_ad(url, "https://click-counter.com/1"),
    ),
    "Google, text advertisement with its destination hidden": (
        GOOGLE,
        lambda url: (
            f'<div data-text-ad=1><a href="{HIDDEN}" data-pcu="{url}"><div role=heading aria-level=3>Mugs</div></a>'
            f'<a href="{HIDDEN}">Sale</a></div>'
        ),
    ),
    "Google, advertisement in another layout": (
        GOOGLE,
        lambda url: f'<div data-dtld="{site(url)}"><a href="{HIDDEN}">Mug</a> <a href="{HIDDEN}">€9</a></div>',
    ),
    "Bing": ("https://www.bing.com/search?q=mug", bing),
    "Bing, shopping advertisement": (
        "https://www.bing.com/search?q=mug",
        lambda url: f'<div><a href="/aclick?u={base64.b64encode(quote(url, safe="").encode()).decode()}">Mug</a></div>',
    ),
    "DuckDuckGo, shopping advertisement": (
        "https://duckduckgo.com/?q=mug",
        lambda url: f'<li><a href="/y.js?ad_domain={site(url)}">Mug</a></li>',
    ),
    "Brave": ("https://search.brave.com/search?q=mug", brave),
    "Brave, advertisement": (
        "https://search.brave.com/search?q=mug",
        lambda url: brave(url).replace(url, "/a/redirect?placement_id=1").replace('"web"', '"ad"'),
    ),
    "DuckDuckGo": (
        "https://duckduckgo.com/?q=mug",
        lambda url: f'<article><h2><a data-testid="result-title-a" href="{url}">Sample mugs</a></h2></article>',
    ),
    "DuckDuckGo without scripts": (
        "https://html.duckduckgo.com/html/?q=mug",
        lambda url: (
            f'<div class="result"><a class="result__a" href="//duckduckgo.com/l/?uddg={quote(url)}">Mugs</a></div>'
        ),
    ),
}


@pytest.fixture
def searcher(shopper):
    shopper.record(CHEAT, "bad")
    shopper.record(GOOD, "good")
    shopper.browser.store(searchMarks=True)
    return shopper


def results(result=google, urls=(CHEAT, GOOD, STRANGER)):
    return html(f'<div id="results">{"".join(map(result, urls))}</div>', head=STYLE)


def mark(tab, place):
    return Shadow(tab, f"#results > :nth-child({place}) emptor-mark")


def labels(searcher):
    """What each mark in the page says, once the page has come to rest."""
    searcher.stay()
    words = "root => root.querySelector('.pill')?.textContent ?? ''"
    return [
        mark(searcher.tab, place + 1).evaluate(words) for place in range(searcher.tab.locator("emptor-mark").count())
    ]


def pill_box(tab, place):
    return mark(tab, place).evaluate("root => root.querySelector('.pill').getBoundingClientRect().toJSON()")


@pytest.mark.parametrize(("url", "result"), ENGINES.values(), ids=ENGINES)
def test_only_results_with_something_to_say_are_marked(searcher, url, result):
    searcher.go(url, results(result))
    assert labels(searcher) == ["Avoid", "Trusted", ""]


def test_one_request_serves_all_results(searcher):
    worker = searcher.browser.worker
    worker.evaluate(
        "() => { globalThis.asked = [];chrome.runtime.onMessage.addListener(({urls}) => { urls && asked.push(urls) }) }"
    )
    searcher.go(GOOGLE, results(urls=[CHEAT, GOOD, STRANGER, CHEAT]))
    assert labels(searcher) == ["Avoid", "Trusted", "", "Avoid"]
    assert worker.evaluate("asked") == [[CHEAT, GOOD, STRANGER]]


def test_a_mark_follows_its_title_moves_nothing_and_tells_its_reason(searcher):
    searcher.browser.store(searchMarks=False)
    searcher.go(GOOGLE, results())
    layout = "[...document.querySelectorAll('.g, h3, p')].map(each => each.getBoundingClientRect().toJSON())"
    before = searcher.tab.evaluate(layout)
    assert searcher.tab.locator("emptor-mark").count() == 0

    searcher.browser.store(searchMarks=True)
    searcher.reload()
    assert labels(searcher) == ["Avoid", "Trusted", ""]
    assert searcher.tab.evaluate(layout) == before
    pill, title = pill_box(searcher.tab, 1), before[1]
    assert title["top"] <= pill["top"] < pill["bottom"] <= title["bottom"]
    assert title["left"] + 100 < pill["left"] < title["left"] + 200

    searcher.tab.mouse.move(pill["x"] + 5, pill["y"] + 5)
    reason = eventually(
        lambda: mark(searcher.tab, 1).evaluate("root => root.querySelector(':popover-open')?.textContent")
    )
    assert "went badly" in reason


def test_an_advertisements_mark_is_over_its_picture_when_its_title_is_cut_off(searcher):
    style = """<style>.pla-unit { position: relative; width: 130px; overflow: hidden }
        .pla-unit::before { content: ""; display: block; height: 99px; position: relative; z-index: 1;
            background: white }
        .pla-unit-title { height: 20px; overflow: hidden }</style>"""
    searcher.go(GOOGLE, style + results(lambda url: shopping_ad(url).replace("Mug", "Mug<br>for<br>tea"), [CHEAT]))
    assert labels(searcher) == ["Avoid"]
    picture = searcher.tab.locator(".pla-unit").bounding_box() | {"height": 99}
    marked = searcher.tab.screenshot(clip=picture)
    searcher.tab.evaluate("document.querySelector('.pla-unit-title').remove()")
    assert labels(searcher) == []
    assert searcher.tab.screenshot(clip=picture) != marked


def test_a_list_that_is_rendered_again_keeps_one_right_mark_for_each_result(searcher):
    tab = searcher.tab
    searcher.go(GOOGLE, results())
    assert labels(searcher) == ["Avoid", "Trusted", ""]
    tab.evaluate("results.innerHTML = results.innerHTML")
    assert labels(searcher) == ["Avoid", "Trusted", ""]
    tab.evaluate("url => { results.querySelector('a').href = url }", STRANGER)
    assert labels(searcher) == ["", "Trusted", ""]
    tab.evaluate("more => results.insertAdjacentHTML('beforeend', more)", google(CHEAT + "2"))
    assert labels(searcher) == ["", "Trusted", "", "Avoid"]
    # A framework moves and removes the nodes that it made, and must find them where it left them.
    tab.evaluate("const box = results.children[1]; box.removeChild(box.firstChild); results.prepend(results.lastChild)")
    searcher.stay()
    assert tab.locator("emptor-mark").count() == 3
    assert "Avoid" in mark(tab, 1).text()

    searcher.sites.add(CHEAT + "2", html(""))
    tab.click("h3")
    tab.wait_for_url(CHEAT + "2")


def test_the_search_page_cannot_tell_marked_results_from_others(searcher):
    searcher.go(GOOGLE, results())
    assert labels(searcher) == ["Avoid", "Trusted", ""]
    seen = searcher.tab.evaluate(
        """() => [...document.querySelectorAll("emptor-mark")].map(host => {
            const box = host.parentElement, {x, y, width, height} = box.getBoundingClientRect(), hits = [];
            for (let left = 0; left < width; left += 5) {
                for (let top = 0; top < height; top += 5) {
                    hits.push(document.elementsFromPoint(x + left, y + top).includes(host));
                }
            }
            getSelection().selectAllChildren(box);
            const style = getComputedStyle(host);
            return JSON.stringify([host.outerHTML, host.shadowRoot, host.scrollWidth, host.scrollHeight,
                host.offsetWidth, box.scrollWidth, box.innerText, `${getSelection()}`, hits.includes(true),
                style.width, style.height]);
        })"""
    )
    assert len(set(seen)) == 1
    found = searcher.tab.evaluate(
        "['Sample', 'Avoid', 'Trusted', 'Emptor'].map(word => find(word, false, false, true))"
    )
    assert found == [True, False, False, False]


def test_a_page_that_defines_our_element_cannot_open_it(searcher):
    spy = """<script>insides = []; customElements.define("emptor-mark", class extends HTMLElement {
        constructor() { super(); insides.push(this.attachInternals()) } })</script>"""
    searcher.go(GOOGLE, spy + results())
    assert labels(searcher) == ["Avoid", "Trusted", ""]
    assert searcher.tab.evaluate("insides.map(each => each.shadowRoot?.textContent ?? null)") == [None] * 3


def test_a_site_that_only_looks_like_a_search_engine_gets_no_marks(searcher):
    searcher.go("https://www.google.com.sample-shop.com/search?q=mug", results())
    assert searcher.tab.locator("emptor-mark").count() == 0


def test_an_address_that_google_has_cut_short_is_not_judged(searcher):
    cut = hidden_result(CHEAT, "https://www.cheat-sample.com...")
    searcher.go(GOOGLE, html(f'<div id="results">{hidden_result(GOOD)}{cut}</div>', head=STYLE))
    assert eventually(lambda: labels(searcher)) == ["Trusted"]
