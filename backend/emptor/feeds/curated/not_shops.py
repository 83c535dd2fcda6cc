"""The links in a curated list that lead to no shop: social sites, code hosts, articles and the like."""

import re

from emptor.feeds.entries import PLATFORMS
from emptor.shops import marketplaces
from emptor.shops.hosts import registrable_domain, split_address
from emptor.shops.identity import Address, marketplace_of

_SITES = {
    "social sites and forums": "bsky.app discord.com discord.gg flickr.com imgur.com mastodon.social patreon.com "
    "quora.com redd.it soundcloud.com spotify.com stackexchange.com stackoverflow.com threads.net tumblr.com "
    "twitch.tv vimeo.com ycombinator.com youtu.be",
    "hosts of code, documents and models": "archive.org awesome.re bitbucket.org codeberg.org creativecommons.org "
    "gitlab.com githubusercontent.com hackaday.io instructables.com npmjs.com powerbi.com printables.com pypi.org "
    "shields.io sourceforge.net thingiverse.com",
    "reference works and the press": "about.com bbc.co.uk bbc.com fandom.com hackaday.com nytimes.com substack.com "
    "theguardian.com wikimedia.org wikipedia.org",
    "short and affiliate links": "a.co amzn.eu amzn.to awin1.com geni.us goo.gl linksynergy.com redirectingat.com "
    "shareasale.com skimresources.com viglink.com",
}
_DOMAINS = {domain for some in _SITES.values() for domain in some.split()} | (PLATFORMS - marketplaces.BY_DOMAIN.keys())
_HOST = re.compile(
    r"^(?:blogs?|docs?|forums?|wiki|learn|news|community)\..+\."
    r"|\.(?:edu|gov|mil|(?:ac|edu|gov|gv)\.[a-z]{2}|(?:github|gitlab|readthedocs)\.io|(?:blogspot|wordpress)\.com)$"
)
_ARTICLE = re.compile(
    r"/(?:articles?|blogs?|docs?|forums?|guides?|news|posts?|reviews?|threads?|tutorials?|wiki)/.|/(?:19|20)\d\d/\d\d?/"
    r"|\.(?:gif|jpe?g|pdf|png|svg|webp|zip)$",
    re.IGNORECASE,
)


def is_no_shop(address: Address, link: str) -> bool:
    """Tell whether a link leads to something other than a shop's own pages."""
    if marketplace_of(address.shop):
        return False
    parts = split_address(link)
    path = parts.path if parts else ""
    if address.shop in marketplaces.BY_DOMAIN:
        return bool(path.strip("/"))  # One product there recommends neither the marketplace nor a known seller.
    return registrable_domain(address.host) in _DOMAINS or bool(_HOST.search(address.host) or _ARTICLE.search(path))
