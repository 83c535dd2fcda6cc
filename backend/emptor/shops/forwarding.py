"""Links that only lead elsewhere: advertisements, redirectors and shorteners.

Only the hosts in the table are believed. Any site can put `?url=https://amazon.com` behind its own address.
"""

import base64
import re
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import SplitResult, parse_qsl, unquote

from emptor.shops.hosts import host_of, split_address

MOST_HOPS = 5


class Forwarder(NamedTuple):
    link: str
    """A pattern for the host, without `www.`, and the path. Its group `target`, if it has one, holds the target."""
    parameters: tuple[str, ...] = ()
    """The query's parameters that may hold the target."""


_GOOGLE = r"google\.(?:com|cat|(?:com?\.)?[a-z]{2})"
_SHORTENERS = (
    *("a.co", "amzn.eu", "amzn.to", "bit.ly", "buff.ly", "cutt.ly", "ebay.us", "etsy.me", "fb.me", "goo.gl", "is.gd"),
    *("lnkd.in", "ow.ly", "pin.it", "rb.gy", "rebrand.ly", "share.google", "shorturl.at", "t.co", "t.ly", "tidd.ly"),
    *("tiny.cc", "tinyurl.com", "s.click.aliexpress.com", "share.temu.com", "vm.tiktok.com"),
)
FORWARDERS = (
    # Search engines and advertisements.
    Forwarder(rf"{_GOOGLE}/(?:url|goto)/?", ("url", "q")),
    Forwarder(rf"{_GOOGLE}/aclk", ("adurl",)),
    Forwarder(rf"{_GOOGLE}/amp/(?:s/)?(?P<target>.+)"),
    Forwarder(r"[\w-]+\.cdn\.ampproject\.org/[cv]/(?:s/)?(?P<target>.+)"),
    Forwarder(
        r"(?:googleadservices\.com|[\w.]+\.doubleclick\.net|clickserve\.dartsearch\.net)/.*", ("adurl", "ds_dest_url")
    ),
    Forwarder(r"bing\.com/(?:ck/a|aclick|aclk)", ("u",)),
    Forwarder(r"duckduckgo\.com/(?:l/?|y\.js)", ("uddg", "ad_domain")),
    Forwarder(r"r\.search\.yahoo\.com/(?:.*/RU=(?P<target>[^/]+))?.*"),
    # Social networks and mail.
    Forwarder(r"(?:lm?\.)?(?:facebook|messenger)\.com/l\.php", ("u",)),
    Forwarder(r"l\.(?:instagram\.com|threads\.(?:net|com))/.*", ("u",)),
    Forwarder(r"(?:m\.)?youtube\.com/redirect", ("q",)),
    Forwarder(r"(?:out\.reddit\.com/.*|linkedin\.com/(?:redir/redirect|safety/go)/?)", ("url",)),
    Forwarder(r"[\w.]+\.safelinks\.protection\.outlook\.com/.*", ("url",)),
    Forwarder(r"deref-(?:gmx\.(?:net|com)|web\.de)/.*", ("redirectUrl",)),
    # Affiliate networks.
    Forwarder(r"awin1\.com/\w+\.php", ("ued", "p")),
    Forwarder(r"click\.linksynergy\.com/.*", ("murl",)),
    Forwarder(r"(?:go\.skimresources\.com|go\.redirectingat\.com|clk\w*\.tradedoubler\.com)/.*", ("url",)),
    Forwarder(r"redirect\.viglink\.com/.*", ("u", "out")),
    # Shorteners keep the target on their own server.
    Forwarder(rf"(?:{'|'.join(map(re.escape, _SHORTENERS))})/.*"),
)
_COMPILED = [(re.compile(forwarder.link), forwarder) for forwarder in FORWARDERS]


class Destination(NamedTuple):
    address: str
    """Where the link leads, or the last forwarding link if that is hidden."""
    through: str = ""
    """The host of the first forwarding link, or empty if the address is none."""
    is_hidden: bool = False


def destination(address: str) -> Destination:
    """Follow a link as far as its own text tells. Nothing is fetched."""
    through = ""
    for _ in range(MOST_HOPS):
        host, parts = host_of(address), split_address(address)
        if not host or not parts or (targets := _targets(host.removeprefix("www."), parts)) is None:
            return Destination(address, through)
        through = through or host.removeprefix("www.")
        # A link that names two sites may show one and go to the other.
        if len({host_of(target) for target in targets}) != 1:
            break
        address = targets[0]
    return Destination(address, through, is_hidden=True)


def _targets(host: str, parts: SplitResult) -> list[str] | None:
    """List the web addresses that a forwarding link holds, or return None if it is no such link."""
    link = host + (parts.path or "/")
    for pattern, forwarder in _COMPILED:
        if found := pattern.fullmatch(link):
            values = [value for name, value in parse_qsl(parts.query) if name in forwarder.parameters]
            values.append(unquote(found.groupdict().get("target") or ""))
            return [target for target in map(_decoded, values) if host_of(target)]
    return None


def _decoded(value: str) -> str:
    """Undo Bing's Base64, which may stand behind "a1", and a second round of percent-encoding."""
    if (encoded := value.removeprefix("a1")).startswith("aHR0c"):  # "http" in Base64.
        with suppress(ValueError):
            value = base64.urlsafe_b64decode(encoded + "==").decode()
    return unquote(value) if re.match(r"https?%3a", value, re.IGNORECASE) else value
