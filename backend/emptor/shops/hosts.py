"""Host names: read one from whatever was typed or visited, and find its registrable domain."""

import re
from functools import cache
from pathlib import Path
from urllib.parse import SplitResult, unquote, urlsplit

import idna
from publicsuffixlist import PSLFILE, PublicSuffixList

# Hosts that give each shop a subdomain, but that the Public Suffix List lacks.
SHARED_HOSTS = (
    "bigcartel.com",
    "com.be",
    "company.site",
    "ecwid.com",
    "godaddysites.com",
    "gumroad.com",
    "jimdofree.com",
    "jimdosite.com",
    "lojaintegrada.com.br",
    "mitiendanube.com",
    "mybigcommerce.com",
    "myshoplaza.com",
    "myshopline.com",
    "myshoptet.com",
    "mysimplestore.com",
    "mystrikingly.com",
    "neocities.org",
    "onshopbase.com",
    "squarespace.com",
    "storenvy.com",
    "stores.jp",
    "sumupstore.com",
    "teemill.com",
    "thebase.in",
    "tilda.ws",
    "webnode.cz",
    "weebly.com",
    "weeblysite.com",
    "wordpress.com",
)
_LOCAL_ENDINGS = (".localhost", ".local", ".localdomain", ".internal", ".lan", ".arpa")
_LONGEST_HOST = 253

# The last label starts with a letter, which rules out every spelling of an IPv4 address.
_HOST = re.compile(r"(?:[a-z0-9_-]{1,63}\.)+[a-z][a-z0-9-]{1,62}")
# Nearly every address that a browser sends or a list holds, which needs no more parsing than this.
_PLAIN_ADDRESS = re.compile(rf"(?:https?://)?({_HOST.pattern})(?:[/?#]|\Z)")
_DEFANGED_DOT = re.compile(r"[\[({](?:\.|dot)[\])}]", re.IGNORECASE)
_WEB_SCHEME = re.compile(r"(?:h(?:tt|xx)ps?(?::|\[:\])/*|//)", re.IGNORECASE)
_OTHER_SCHEME = re.compile(r"[a-z][a-z0-9+.-]*:(?!\d+(?:[/?#]|$))", re.IGNORECASE)


def split_address(address: str) -> SplitResult | None:
    """The parts of a web address as a browser reads it, also without a scheme or as scam reports defang it."""
    text = _DEFANGED_DOT.sub(".", address.strip()).replace("\\", "/")
    if scheme := _WEB_SCHEME.match(text):
        text = text[scheme.end() :]
    elif _OTHER_SCHEME.match(text):
        return None
    try:
        return urlsplit("//" + text)
    except ValueError:
        return None


def host_of(address: str) -> str | None:
    """The lower-case ASCII host of an address; None if it is local, numeric or not on the web."""
    if plain := _PLAIN_ADDRESS.match(address):
        host = plain[1]
    else:
        parts = split_address(address)
        host = _ascii(unquote(parts.hostname or "")).removesuffix(".") if parts else ""
        if not _HOST.fullmatch(host):
            return None
    return host if len(host) <= _LONGEST_HOST and not host.endswith(_LOCAL_ENDINGS) else None


def registrable_domain(host: str) -> str | None:
    """The part of a host that one owner controls; None for a public suffix or a shared host."""
    domain: str | None = _suffixes().privatesuffix(host)
    return domain


def has_real_ending(address: str) -> bool:
    """Tell whether some text is a web address under an existing or reserved ending, unlike "Node.js" or "e.g"."""
    ending = (host_of(address) or "").rpartition(".")[2]
    return ending in ("example", "test") or bool(ending and _suffixes().publicsuffix(ending, accept_unknown=False))


def _ascii(host: str) -> str:
    if host.isascii():
        return host.lower()
    if len(host) > _LONGEST_HOST:
        return ""
    try:
        return _punycode(idna.uts46_remap(host, std3_rules=False))
    except idna.IDNAError:
        return ""


def _punycode(name: str) -> str:
    """Encode as browsers do. `idna.encode` refuses some names, emoji among them, that shops really use."""
    return ".".join(
        label if label.isascii() else "xn--" + label.encode("punycode").decode() for label in name.split(".")
    )


@cache
def _suffixes() -> PublicSuffixList:
    # The library's own encoding of Unicode rules is IDNA 2003, and takes ten times as long.
    lines = Path(PSLFILE).read_text(encoding="utf-8").splitlines()
    rules = [line if line.isascii() else _punycode(line) for line in lines if not line.startswith("//")]
    return PublicSuffixList([*rules, *SHARED_HOSTS], accept_encoded_idn=False)
