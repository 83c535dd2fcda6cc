"""What a listed shop's page may do, by design or by accident, and the warning still shows and works."""

import pytest

from tests.browser.warning.visit import FAKE, WARNING, script
from tests.support.firefox import Firefox
from tests.support.shopper import ARTICLE, shop_page, wait_for
from tests.support.waiting import eventually

EVENTS = "['click', 'pointerdown', 'pointerup', 'mousedown', 'mouseup', 'keydown', 'keyup', 'focusin', 'beforeunload']"
SWALLOW = f"""for (const type of {EVENTS}) addEventListener(type, (event) => {{
    if (window.onlyReal && !event.isTrusted) return;
    event.preventDefault();
    event.stopImmediatePropagation();
}}, true);"""
FOCUS_TRAP = """<div id=box>10% off! <button>No thanks</button></div><script>
    document.addEventListener("click", (event) => {
        if (!box.contains(event.target)) { event.preventDefault(); event.stopImmediatePropagation(); }
    }, true);
    document.addEventListener("focusin", () => box.lastChild.focus(), true);
    document.addEventListener("keydown", (event) => event.key === "Tab" && event.preventDefault(), true);
</script>"""
CLEARS_OUT = script("setInterval(() => document.querySelector('emptor-card')?.remove(), 20)")
COVER = "position: fixed; inset: 0; width: 100%; height: 100%; background: white"
TRANSITION = f"""<style>:root {{ view-transition-name: none }} ::view-transition {{ pointer-events: none }}
    ::view-transition-group(*) {{ animation-duration: 1000s }}</style>
    <div style="{COVER}; view-transition-name: shop">Shop</div>
    <script>onload = () => document.startViewTransition()</script>"""


def rewritten(then=""):
    """A loader that writes the page anew once the warning is up."""
    return script(f"""const timer = setInterval(() => {{
        if (!document.querySelector("emptor-card")) return;
        clearInterval(timer);
        document.open(); document.write("<h1 id=anew>Shop</h1>"); document.close();
        {then}
    }}, 20)""")


@pytest.mark.parametrize(
    "page",
    {
        "focus trap": FOCUS_TRAP,
        "swallows every event": script(SWALLOW),
        "diverts every event": script(
            f"for (const type of {EVENTS}.slice(0, 7)) addEventListener(type, () => location = 'https://ads.com', true)"
        ),
        "rewrites itself": rewritten(),
    }.items(),
    ids=lambda page: page[0],
)
def test_both_buttons_work(visit, page):
    for answer in (visit.go_back, visit.proceed):
        visit.arrive(ARTICLE + page[1])
        if "anew" in page[1]:
            wait_for(visit.tab, "Shop", "#anew")
        answer()
    assert visit.url == f"{FAKE}/socks"


def test_the_keyboard_works_in_a_focus_trap(visit):
    visit.arrive(ARTICLE + FOCUS_TRAP + script(SWALLOW))
    visit.card.wait_for(WARNING)
    visit.card.press("Escape", "Tab", "Enter")
    eventually(visit.card.text, until=lambda shown: shown.strip().endswith("Avoid"))


def test_going_back_passes_the_entries_of_the_page_and_of_its_frames(visit):
    trap = """onload = () => {
        for (const step of "ab") history.pushState(null, "", step);
        for (const step of "cd") frames[0].history.pushState(null, "", step);
        document.title = "set";
    }"""
    visit.arrive(f'{ARTICLE}<iframe src="{visit.sites.add(f"{FAKE}/frame", ARTICLE)}"></iframe>{script(trap)}')
    wait_for(visit.tab, "set", "title")
    visit.go_back()


def test_a_popover_in_a_closed_shadow_root_does_not_cover_the_warning(visit):
    visit.arrive(ARTICLE + "<div id=holder></div>")
    visit.card.wait_for(WARNING)
    visit.tab.evaluate(f"""() => {{
        const root = document.getElementById("holder").attachShadow({{mode: "closed"}});
        root.innerHTML = '<div popover=manual style="{COVER}"></div>';
        (window.cover = root.firstChild).showPopover();
    }}""")
    eventually(lambda: visit.tab.evaluate("() => !window.cover.matches(':popover-open')"))


def test_fullscreen_does_not_cover_the_warning(visit):
    # The page needs a real click to take the screen, and under the warning it gets none.
    count = "addEventListener('fullscreenchange', () => document.title += '!')"
    visit.arrive(
        f'{ARTICLE}<div id=sale>Sale</div><button onclick="sale.requestFullscreen()">Big</button>{script(count)}'
    )
    visit.proceed()
    visit.tab.click("button")
    wait_for(visit.tab, "Knitting!", "title")
    visit.browser.store(dismissals={})
    visit.browser.refresh_tabs()
    wait_for(visit.tab, "Knitting!!", "title")
    visit.go_back()


@pytest.mark.parametrize(
    "page",
    {
        "removes it": CLEARS_OUT + script("for (const step of 'abc') history.pushState(null, '', step)"),
        "keeps rewriting itself": script(
            "setInterval(() => { document.open(); document.write('Hi'); document.close() }, 50)"
        ),
        "gets its listeners in first": rewritten(SWALLOW),
        "lays a transition over it": TRANSITION,
    }.items(),
    ids=lambda page: page[0],
)
def test_where_the_overlay_cannot_win_its_own_page_leads_back(visit, page):
    visit.arrive(ARTICLE + page[1])
    visit.go_back_from_own_page()


def test_a_page_that_keeps_taking_the_focus_does_not_deaden_the_keyboard(visit):
    visit.arrive(ARTICLE + script("setInterval(() => document.activeElement.blur(), 20)"))
    if isinstance(visit.browser, Firefox):  # Where a page cannot blur what is in a shadow root.
        visit.card.wait_for(WARNING)
        visit.card.press("Enter")
        visit.is_back()
    else:
        visit.go_back_from_own_page()


def test_a_swallowed_click_is_noticed_although_samples_pass(visit):
    visit.arrive(ARTICLE + rewritten(f"window.onlyReal = true; {SWALLOW.replace(', ' + repr('beforeunload'), '')}"))
    wait_for(visit.tab, "Shop", "#anew")
    visit.card.click("Go back")
    visit.go_back_from_own_page()


@pytest.mark.parametrize(
    ("content_type", "body"),
    [
        ("application/xml", '<html xmlns="http://www.w3.org/1999/xhtml"><body><h1>Mug</h1></body></html>'),
        ("image/svg+xml", '<svg xmlns="http://www.w3.org/2000/svg"><text y="20">Mug</text></svg>'),
    ],
    ids=["xml", "svg"],
)
def test_a_document_that_is_no_html_gets_the_own_page(visit, content_type, body):
    visit.arrive(body, headers={"Content-Type": content_type})
    visit.go_back_from_own_page()


def test_the_own_page_works_in_a_private_window_and_keeps_no_trace(private_visit):
    visit = private_visit
    visit.arrive(shop_page(CLEARS_OUT))
    visit.go_back_from_own_page()
    visit.tab.click("a")
    visit.answer_own_page("Continue anyway")
    wait_for(visit.tab, "Add to cart")
    assert visit.url == f"{FAKE}/socks"
    assert visit.browser.stored()["dismissals"] == {}


def test_a_page_that_cancels_every_navigation_loses_its_tab_but_not_the_way_back(visit):
    ticks = "URL.createObjectURL(new Blob(['setInterval(() => postMessage(0), 10)']))"
    fight = "document.querySelector('emptor-card')?.remove(); stop()"
    visit.arrive(ARTICLE + script(f"onload = () => new Worker({ticks}).onmessage = () => {{ {fight} }}"))
    visit.follow_to_own_page()
    visit.go_back_from_own_page()


def test_a_page_that_forbids_all_scripts_is_warned_of(visit):
    visit.arrive(ARTICLE, headers={"Content-Security-Policy": "sandbox allow-forms; default-src 'none'"})
    visit.card.wait_for(WARNING)
    visit.card.press("Enter")
    visit.is_back()


def test_a_page_that_moves_into_a_blob_is_still_warned_of(visit):
    visit.arrive(script("onload = () => location = URL.createObjectURL(new Blob(['Shop'], {type: 'text/html'}))"))
    eventually(lambda: visit.url.startswith("blob:"))
    visit.card.wait_for(WARNING)


def framed(address, style=COVER):
    return f'{ARTICLE}<iframe src="{address}" style="{style}"></iframe>'


def test_a_listed_shop_that_fills_the_window_in_a_frame_is_warned_of(visit):
    forwards = visit.sites.add("https://short.org/", "", status=302, headers={"Location": f"{FAKE}/"})
    visit.sites.add(FAKE, shop_page())
    visit.arrive(f'<frameset rows="100%"><frame src="{forwards}"></frameset>', at="https://mask.com/")
    visit.card.wait_for("boot-bargains.com")
    visit.go_back()
    visit.arrive(framed(FAKE), at="https://mask.com/")
    visit.card.wait_for("boot-bargains.com")
    visit.proceed()


def test_so_is_one_whose_frame_may_run_no_scripts(visit):
    page = framed(visit.sites.add(FAKE, shop_page())).replace("<iframe", "<iframe sandbox=allow-forms")
    visit.arrive(page, at="https://mask.com/")
    visit.card.wait_for(WARNING)


def test_a_small_frame_is_not_until_it_grows(visit):
    origins = [FAKE, FAKE.replace("//", "//stays-small.")]
    page = "".join(framed(visit.sites.add(origin, shop_page()), "width: 300px; height: 300px") for origin in origins)
    visit.arrive(script("onload = () => document.title = 'loaded'") + page, at="https://mask.com/")
    wait_for(visit.tab, "loaded", "title")
    visit.tab.evaluate(f"() => {{ document.querySelector('iframe').style = '{COVER}' }}")
    visit.card.wait_for(WARNING)
    # The other frame reported its size earlier, so it has been judged by now.
    noted = [tab["origins"] for tab in visit.browser.stored("session")["frames"].values() if tab]
    assert noted == [[FAKE]]
    visit.tab.goto(visit.sites.add("https://mask.com/other", shop_page()))
    visit.card.wait_for("Unknown")


@pytest.mark.parametrize(
    "obstacle",
    {
        "focus trap": FOCUS_TRAP,
        "modal dialog": "<dialog id=cookies>Cookies?</dialog>" + script("cookies.showModal()"),
    }.items(),
    ids=lambda obstacle: obstacle[0],
)
def test_the_card_opens_over_a_box_of_the_page(visit, obstacle):
    visit.arrive(shop_page(obstacle[1]), at="https://woolworks.com/")
    visit.card.click("Unknown")
    visit.card.wait_for("Hide for this shop")


def test_the_card_follows_dialogs_that_open_and_close(visit):
    visit.arrive(shop_page("<dialog>Cookies?</dialog>"), at="https://woolworks.com/")
    visit.card.wait_for("Unknown")
    for change in ("showModal", "close", "showModal", "remove"):
        was_open = "Hide for this shop" in visit.card.text()
        visit.tab.evaluate(f"() => document.querySelector('dialog').{change}()")
        visit.card.click("Unknown")
        eventually(visit.card.text, until=lambda shown, was=was_open: ("Hide for this shop" in shown) != was)
