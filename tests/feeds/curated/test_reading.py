import json
from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.errors import InvalidInputError
from emptor.feeds.curated import pinned, reading
from emptor.shops.identity import shop_of
from emptor.store.sources import Curation

# Each recommends a.example and b.example, and warns of x.example.
SAME_LIST = {
    "list.md": "# Mine\n## Good\n- [A](https://a.example/x)\n- <https://www.b.example>\n## Avoid\n- [X](//x.example)",
    "table.md": "| Shop | Note |\n|---|---|\n| [A][a] | fine |\n| b.example | |\n| [X](//x.example) | Closed |\n\n"
    "[a]: https://a.example",
    "struck.md": "* [A](https://a.example)\n* ~~[X](https://x.example)~~\n* [B](https://b.example)",
    "nested.md": "* Stay away\n  * [X](https://x.example)\n* [A](https://a.example)\n* Others\n  * https://b.example",
    "bold.md": "**Scammers**\n\n[X](https://x.example)\n\n**Fine**\n\n[A](https://a.example), [B](https://b.example)",
    "below.md": "## Closed\n### Europe\n- x.example\n## Open\n### Europe\n- a.example\n- b.example",
    "sentence.md": "- a.example\n- b.example\n\nI would never order from any of the shops below again.\n\n- x.example",
    "list.txt": "Good shops\r\na.example\r\n    https://b.example, quick\r\n\r\nAvoid\r\nx.example\r\n",
    "list.rst": "Shops\n=====\n\n- `A <https://a.example>`_ :term:`odd`\n- B_\n\nDefunct\n-------\n\nhttps://x.example\n\n"
    ".. _B: https://b.example",
    "list.html": "<nav><a href='https://menu.example'>m</a></nav><h2>Dealers</h2><a href='https://a.example'>A</a>"
    "<a href='https://b.example'>B</a><div><h2><span>Do not buy here</span><a href='#no'>¶</a></h2></div>"
    "<ul><li><a href='https://x.example'>X</a></ul><div id=comments><a href='https://spam.example'>s</a></div>",
    "list.yml": "UK:\n  - name: A\n    url: https://a.example\n    logo: https://cdn.example/a\n  - url: b.example\n"
    "closed:\n  - https://x.example",
    "list.json": json.dumps(
        [
            {"name": "Amazing.com", "website": "https://a.example", "social": ["https://profile.example/a"]},
            {"name": "B", "address": "1 High St.", "homepage": "b.example"},
            {"url": "https://x.example", "active": False},
        ]
    ),
    "keys.json": json.dumps({"a.example": "fine", "b.example": {"note": "good"}, "x.example": "a scam"}),
    "list.csv": 'Name;URL;Status\nA;https://a.example;\n"B; too";b.example;open\nX;x.example;closed',
    "fenced.csv": "```csv\nURL,Status\na.example,\nb.example,\nx.example,closed\n```",
    "code.md": "Mine\n\n```\na.example\nb.example\nx.example (closed)\n```",
    "bare.csv": "A,https://a.example,quick\nB,b.example,cheap\nX,x.example,out of business",
}


def objections(text, origin="list.md"):
    return {one.shop: one.objection for one in reading.preview(text.encode(), origin).candidates}


@pytest.mark.parametrize("name", SAME_LIST)
def test_every_format_gives_the_same_shops(name):
    assert objections(SAME_LIST[name], name) == {"a.example": None, "b.example": None, "x.example": "warned"}


@pytest.mark.parametrize("name", ["list.rst", "list.yml", "list.json", "list.csv"])
def test_the_format_is_told_without_a_file_name(name):
    assert objections(SAME_LIST[name], "download") == objections(SAME_LIST[name], name)


@pytest.mark.parametrize(
    "link",
    [
        "https://www.reddit.com/r/tea",
        "https://github.com/someone/list",
        "https://someone.github.io",
        "https://en.wikipedia.org/wiki/Tea",
        "https://paper.example/2024/05/best-teas",
        "https://blog.paper.example",
        "https://paper.example/manual.pdf",
        "https://amzn.to/3x",
        "https://www.amazon.com/dp/B01",
        "https://shop.mine.example/about",
        "other-page.html",
        "README.md",
        "mailto:me@mail.example",
    ],
)
def test_a_link_that_is_no_shop_is_left_out(link):
    assert objections(f"- [x]({link})\n- [A](https://a.example)", "https://mine.example/list.md") == {"a.example": None}


def test_a_seller_and_the_target_of_a_redirect_are_shops():
    text = "- https://www.ebay.de/usr/teeladen\n- https://mine.example/out?to=https%3A%2F%2Fa.example%2F"
    assert list(objections(text, "https://mine.example/list.md")) == ["ebay.de/usr/teeladen", "a.example"]


def test_of_a_page_on_a_whole_subject_only_the_part_on_shops_is_ticked():
    text = "# Awesome tea\n" + "".join(
        f"## {heading}\n- https://{heading.lower()}.example\n"
        for heading in ("Blogs", "Podcasts", "History", "Vendors")
    )
    assert [shop for shop, objection in objections(text).items() if not objection] == ["vendors.example"]


def test_a_warning_anywhere_on_the_page_stands():
    assert objections("## Shops\n- a.example\n## Scams\n- a.example") == {"a.example": "warned"}


@pytest.mark.parametrize(("title", "objection"), [("Scam shops", "warned"), ("Shops to use and to avoid", None)])
def test_a_title_warns_of_all_only_if_it_has_no_good_part(title, objection):
    assert objections(f"# {title}\n## Europe\n- a.example") == {"a.example": objection}


@pytest.mark.parametrize(
    ("top", "written"),
    [
        ("---\ndate: 2018-07-14T09:44:34\nmodified: 2019-01-02\n---\n", date(2019, 1, 2)),
        ("+++\ndate = '2020-01-15T21:37:44-08:00'\n+++\n", date(2020, 1, 15)),
        ("*Last updated: March 2021*\n\n", date(2021, 3, 1)),
        ("<html><meta property='article:modified_time' content='2022-02-03T10:00'><body>", date(2022, 2, 3)),
        ("Updated 2999-01-01\n\n", None),
        ("", None),
    ],
)
def test_a_list_is_dated_by_its_own_words(top, written):
    assert reading.preview(f"{top}https://a.example".encode(), "list").written == written


def test_the_users_choices_outrank_the_readers_and_a_new_shop_follows_its_section():
    text = b"# Tea\n## Asia\n- a.example\n- b.example\n## Europe\n- new.example\n## Closed\n- x.example"
    choices = Curation(date="2021-05-06", ticks={"b.example": False, "x.example": True}, unticked_sections=["Europe"])
    read = reading.read(text, "list.md", choices)
    assert list(read.entries.by_rater[""]) == ["a.example", "x.example"]
    assert (read.lists[""]["date"], read.lists[""]["topic"]) == ("2021-05-06", "tea")


@pytest.mark.parametrize(
    ("one", "other", "is_same"),
    [
        ("https://github.com/Ann/a/blob/main/x.md", "https://ann.github.io/shops", True),
        ("https://raw.githubusercontent.com/ann/a/main/x.md", "https://github.com/bob/a", False),
        ("https://old.reddit.com/r/tea/wiki/a", "https://www.reddit.com/r/coffee/wiki/a", False),
        ("https://blog.example/a", "https://www.blog.example/b", True),
    ],
)
def test_the_author_is_the_site_or_the_account_on_it(one, other, is_same):
    assert (reading.author(one) == reading.author(other)) is is_same


def test_restructuredtext_reads_no_other_file(tmp_path):
    (secret := tmp_path / "secret.txt").write_text("https://secret.example")
    assert objections(f".. include:: {secret}\n\nhttps://a.example", "list.rst") == {"a.example": None}


def test_yaml_that_repeats_itself_is_read_once():
    levels = [f"k{n}: &k{n} [{', '.join([f'*k{n - 1}'] * 9)}]" for n in range(1, 30)]
    assert objections("\n".join(["k0: &k0 [a.example]", *levels]), "list.yml") == {"a.example": None}


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("list.json", '[{"url": "https://a.exa', "cut off"),
        ("list.yml", "a: [b", "damaged YAML"),
        ("list.html", "<div>" * 5000, "nested too deeply"),
        ("list.md", "Nothing but words.", "no links"),
        ("list.md", "## Avoid\n- x.example", "1: a shop that the list warns of"),
    ],
    ids=lambda value: value[:12],
)
def test_an_unusable_list_is_refused_with_the_cause(name, text, cause):
    with pytest.raises(InvalidInputError, match=cause):
        reading.read(text.encode(), name, Curation())


PIECES = [
    *("https://a.example", "b.example", "[x](", ")", "<a href='", "'>", "</a>", "<li>", "<tr>", "<html>", "# ", "- "),
    *(
        "`x <",
        ">`_",
        ".. x::",
        "url: ",
        "url,",
        ": ",
        "{",
        "}",
        "[",
        "]",
        '"',
        "&a ",
        "*a",
        "\n",
        "===",
        "|",
        "//[",
        "é",
    ),
]


@given(st.lists(st.sampled_from(PIECES), max_size=25).map("".join), st.sampled_from(["a", *SAME_LIST]))
def test_any_text_gives_shops_or_a_clear_error(text, name):
    with suppress(InvalidInputError):
        assert all(shop_of(shop) == shop for shop in objections(text, name))


def test_every_list_of_the_catalogue_is_pinned_dated_and_has_a_topic():
    assert len({one.id for one in pinned.LISTS}) == len(pinned.LISTS) > 20
    for one in pinned.LISTS:
        assert (len(one.commit), bool(one.topic)) == (40, True)
        assert date.fromisoformat(one.date) <= reading.today()
