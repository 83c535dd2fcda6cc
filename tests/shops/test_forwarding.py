"""A link that only forwards is judged by its target, and never by the forwarder's good name."""

from base64 import urlsafe_b64encode
from urllib.parse import quote

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.shops.forwarding import destination
from emptor.shops.identity import parse_address

TARGET = "https://www.wool.example/socks?size=9&x=ü"
QUOTED = quote(TARGET, safe="")


def base64(text):
    return urlsafe_b64encode(text.encode()).decode().rstrip("=")


@pytest.mark.parametrize(
    "link",
    [
        f"https://www.google.com/url?sa=t&q=&url={QUOTED}",
        f"google.co.uk/url?q={QUOTED}",
        f"https://www.google.de/aclk?sa=l&adurl={QUOTED}",
        f"https://www.googleadservices.com/pagead/aclk?sa=L&adurl={QUOTED}",
        "https://www.google.com/amp/s/www.wool.example/socks",
        f"https://www.bing.com/ck/a?!&&p=1&u=a1{base64(TARGET)}&ntb=1",
        f"https://www.bing.com/aclick?ld=e8&u={base64(QUOTED)}",
        f"https://duckduckgo.com/l/?uddg={QUOTED}",
        "https://duckduckgo.com/y.js?ad_domain=wool.example&ad_provider=x",
        f"https://r.search.yahoo.com/_ylt=A/RV=2/RU={QUOTED}/RK=2/RS=x",
        f"https://l.facebook.com/l.php?u={QUOTED}&h=AT",
        f"https://eur01.safelinks.protection.outlook.com/?url={quote(f'https://l.instagram.com/?u={QUOTED}', safe='')}",
        f"https://www.awin1.com/cread.php?awinmid=1&ued={QUOTED}",
    ],
)
def test_the_target_is_read_from_the_link(link):
    address = parse_address(link)
    assert (address.shop, bool(address.through), address.only_forwards) == ("wool.example", True, False)


@pytest.mark.parametrize(
    ("link", "forwarder"),
    [
        ("https://bit.ly/3abc", "bit.ly"),
        ("https://amzn.to/3abc", "amzn.to"),
        ("https://www.google.com/goto?url=CAESWwHuR6pN", "google.com"),
        ("https://www.google.com/aclk?sa=l&adurl=", "google.com"),
        ("https://www.google.com/url?q=https://bit.ly/3abc", "bit.ly"),
        ("https://www.google.com/url?q=https://ikea.com&url=https://fake.example", "google.com"),
        ("https://www.google.com/url?q=javascript:alert(1)", "google.com"),
        ("https://www.google.com/url?q=" * 9 + "ikea.com", "google.com"),
    ],
)
def test_a_hidden_or_ambiguous_target_is_not_guessed(link, forwarder):
    address = parse_address(link)
    assert (address.shop, address.only_forwards) == (forwarder, True)


@pytest.mark.parametrize(
    ("link", "shop"),
    [
        ("https://fake.example/url?q=https://ikea.com", "fake.example"),
        ("https://google.com.fake.example/url?q=https://ikea.com", "fake.example"),
        ("https://www.google.com@fake.example/url?q=https://ikea.com", "fake.example"),
        ("https://www.google.com/search?q=https://ikea.com", "google.com"),
        ("https://store.google.com/", "google.com"),
    ],
)
def test_no_other_address_can_borrow_a_name(link, shop):
    assert parse_address(link)[1:] == (shop, "", False)


@given(st.sampled_from(["", "google.com/url?q=", "bing.com/ck/a?u=a1aHR0c", "google.com/amp/"]), st.text())
def test_any_text_has_a_destination_that_leads_no_further(start, rest):
    found = destination(start + rest)
    assert found.is_hidden or destination(found.address).through == ""
