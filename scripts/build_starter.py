"""Rebuild the bundled starter directory and its notice from the npm package name-suggestion-index.

python scripts/build_starter.py [VERSION]      (needs npm; the default is the latest version)
"""

import json
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from rapidfuzz import fuzz

from emptor.imports.payees.descriptions import name_key
from emptor.shops import marketplaces, starter
from emptor.shops.identity import host_of, listed_name, marketplace_of, shop_of
from emptor.shops.starter import names as chain_names

PACKAGE = "name-suggestion-index"
SHOP_TREE = "brands/shop/"
# Where else people pay by card. These serve only to recognise payees, and are never known or suggested as shops.
OTHER_CHAINS = re.compile(
    r"brands/(amenity/(restaurant|cafe|fast_food|fuel|pharmacy|ice_cream|bar|pub|cinema|car_rental|car_wash"
    r"|charging_station)|leisure/fitness_centre|tourism/(hotel|motel))$"
)
NAME_TAGS = ("brand", "brand:en", "name", "name:en", "short_name", "alt_name", "official_name")
WORLD = "001"
# The index also writes metropolitan France, the EU's code for Greece, and Burma's old one.
USUAL_CODES = {"FX": "FR", "EL": "GR", "BU": "MM", "UK": "GB"}

# What may stand before and after a domain while the address is still that site's own front page.
FRONT_SUBDOMAIN = re.compile(r"((www\d?|m|shop|store|stores|online|corporate|[a-z]{2})\.)*")
FRONT_PATH = re.compile(r"(/+([a-z]{2}([-_][a-z]{2})?|shop|store|home|web|corp|company|(index|default)(\.\w+)?))*/*")

# Anybody can put up a page under these names, so a shop of the same name proves nothing about the rest of the site.
OPEN_PLATFORMS = frozenset(
    "facebook instagram twitter x tiktok youtube linkedin pinterest vk ok weibo linktr "  # noqa: SIM905
    "google yandex naver yahoo archive wikipedia".split()
)

# The index has only chains with premises. These sell online: name, category, and the endings of their domains.
ONLINE_SHOPS = (
    ("About You", "clothes", "com de at ch"),
    ("Allegro", "marketplace", "pl"),
    ("Alza", "electronics", "cz sk"),
    ("ASOS", "clothes", "com"),
    ("Back Market", "electronics", "com de fr co.uk"),
    ("bol", "marketplace", "com"),
    ("bonprix", "clothes", "de at ch"),
    ("Cdiscount", "marketplace", "com"),
    ("Chewy", "pet", "com"),
    ("Coolblue", "electronics", "nl be de"),
    ("Digitec", "electronics", "ch"),
    ("Farfetch", "clothes", "com"),
    ("Flipkart", "marketplace", "com"),
    ("Galaxus", "department_store", "ch de"),
    ("Newegg", "electronics", "com"),
    ("Notino", "perfumery", "cz de at co.uk"),
    ("Otto", "department_store", "de"),
    ("Thomann", "musical_instrument", "de"),
    ("Wayfair", "furniture", "com co.uk ca"),
    ("Zalando", "clothes", "com de at ch fr it es nl be pl cz se dk fi no ie co.uk"),
    ("Zappos", "shoes", "com"),
    ("zooplus", "pet", "com de at ch fr it es nl pl co.uk"),
    *((market.title, "marketplace", market.suffixes) for market in marketplaces.MARKETPLACES if market.is_worldwide),
)

# The countries of the sites whose ending does not tell, where the index has none or calls the brand worldwide.
HOME_MARKETS = {
    "US": "acehardware.com amazon.com backmarket.com chewy.com ebay.com gamestop.com newegg.com officedepot.com "
    "wayfair.com zappos.com",
    "GB": "diy.com marksandspencer.com tesco.com",
    "FR": "cdiscount.com intermarche.com",
    "IN": "flipkart.com",
    "BE NL": "bol.com",
    "AU DE FR GB US": "asos.com",
    "AU CA DE FR GB US": "etsy.com",
}

NOTICE = """\
# Starter directory

`brands.tsv.gz`, `chains.tsv.gz` and `organisations.txt.gz` are derived from {package} {version},
a project of the OpenStreetMap community.
Its website addresses come from Wikidata, whose data is in the public domain (CC0 1.0).
The big online shops and marketplaces in it are Emptor's own addition.
The names in `countries.tsv` are those of the Unicode CLDR (Unicode License v3).
`scripts/build_starter.py` writes the data and this notice. The index's licence follows.

{licence}"""


@dataclass(frozen=True)
class Listing:
    """One of a brand's official websites, in one category."""

    shop: str
    name: str
    category: str
    countries: frozenset[str]


def letters(text: str) -> str:
    """The ASCII letters and digits of a name, without accents."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", text.lower()))


def own_shop(website: str, names: Iterable[str]) -> str | None:
    """The shop that an official website stands for; None for a page on a site that is somebody else's."""
    shop, host = shop_of(website), host_of(website)
    if shop is None or host is None or listed_name(website) is None:
        return None
    if marketplace_of(shop):
        return shop
    label = shop.partition(".")[0]
    if label in OPEN_PLATFORMS:
        return None
    if FRONT_SUBDOMAIN.fullmatch(host.removesuffix(shop)) and FRONT_PATH.fullmatch(urlsplit(website).path.lower()):
        return shop
    return shop if any(_named_after(letters(label), letters(name)) for name in names) else None


def _named_after(label: str, name: str) -> bool:
    return bool(name) and (label.startswith(name) or name.startswith(label) or (len(name) > 3 and name in label))


def countries_of(location_set: dict[str, Any]) -> frozenset[str]:
    """Country codes from places such as "de", "gb-eng" and "us-ca.geojson", or WORLD; regions give none."""
    places = (place for place in location_set.get("include", ()) if isinstance(place, str))
    codes = (code[0].upper() for place in places if (code := re.match(rf"([a-z]{{2}}|{WORLD})(?=-|$)", place)))
    return frozenset(USUAL_CODES.get(code, code) for code in codes)


def country_names(codes: Iterable[str]) -> dict[str, str]:
    """English names from the Unicode CLDR, which Node.js carries."""
    program = """
        const [long, short] = ["long", "short"].map((style) => new Intl.DisplayNames("en", { type: "region", style }));
        const name = (code) => (long.of(code).includes(" SAR ") ? short : long).of(code);
        console.log(JSON.stringify(Object.fromEntries(process.argv.slice(1).map((code) => [code, name(code)]))));
    """
    names: dict[str, str] = json.loads(subprocess.check_output(["node", "--eval", program, *codes]))
    return names


def listings(index: dict[str, Any], wikidata: dict[str, Any], dissolved: dict[str, Any]) -> Iterator[Listing]:
    """Join the index's living shop brands to their official websites."""
    for path, tree in index.items():
        if not path.startswith(SHOP_TREE):
            continue
        for item in tree["items"]:
            tags = item["tags"]
            facts = wikidata.get(tags.get("brand:wikidata"), {})
            if item["id"] in dissolved:
                continue
            name = " ".join((tags.get("brand") or item["displayName"]).split())
            names = [name, tags.get("brand:en", ""), facts.get("label", "")]
            for website in facts.get("officialWebsites", ()):
                if shop := own_shop(website, names):
                    yield Listing(shop, name, path.removeprefix(SHOP_TREE), countries_of(item["locationSet"]))


def chains(index: dict[str, Any], wikidata: dict[str, Any], dissolved: dict[str, Any]) -> list[chain_names.Chain]:
    """Every name of every living chain, with each of its websites."""
    found: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    for path, tree in index.items():
        for item in tree["items"] if path.startswith(SHOP_TREE) or OTHER_CHAINS.match(path) else ():
            facts = wikidata.get(item["tags"].get("brand:wikidata"), {})
            names = [facts.get("label", ""), *(item["tags"].get(tag, "") for tag in NAME_TAGS)]
            shops = filter(None, (own_shop(website, names) for website in facts.get("officialWebsites", ())))
            for shop in shops if item["id"] not in dissolved else ():
                for key in set(map(name_key, names)) - {""}:
                    found[key, shop] |= countries_of(item["locationSet"])
    for listing in online_listings():
        found[name_key(listing.name), listing.shop] |= listing.countries
    return [
        chain_names.Chain(key, shop, () if WORLD in countries else tuple(sorted(countries)))
        for (key, shop), countries in found.items()
    ]


def online_listings() -> Iterator[Listing]:
    for name, category, endings in ONLINE_SHOPS:
        for ending in endings.split():
            code = ending.rpartition(".")[2].upper()
            country = USUAL_CODES.get(code, code) if len(code) == 2 else WORLD
            yield Listing(f"{letters(name)}.{ending}", name, category, frozenset([country]))


def merge(found: Iterable[Listing]) -> list[starter.Brand]:
    """One brand for each shop."""
    by_shop: defaultdict[str, list[Listing]] = defaultdict(list)
    for listing in found:
        by_shop[listing.shop].append(listing)
    return [
        starter.Brand(shop, _name(shop, group), tuple(sorted({one.category for one in group})), _countries(shop, group))
        for shop, group in by_shop.items()
    ]


def _name(shop: str, group: list[Listing]) -> str:
    """The name most like the domain; "Amazon" where its shops are "Amazon Fresh" and "Amazon Books"."""
    label, counts = letters(shop.partition(".")[0]), Counter(listing.name for listing in group)
    _, _, name = max((fuzz.ratio(label, letters(name)), count, name) for name, count in counts.items())
    first_word = name.split()[0]
    return first_word if len(counts) > 1 and letters(first_word) == label else name


def _countries(shop: str, group: list[Listing]) -> tuple[str, ...]:
    """A brand's domain for one of its countries serves that country. A worldwide brand's other domains have none."""
    if markets := next((codes for codes, shops in HOME_MARKETS.items() if shop in shops.split()), None):
        return tuple(markets.split())
    countries = {country for listing in group for country in listing.countries}
    ending = shop.rpartition(".")[2].upper()
    if (home := USUAL_CODES.get(ending, ending)) in countries:
        return (home,)
    return () if WORLD in countries else tuple(sorted(countries))


def domains(wikidata: dict[str, Any]) -> set[str]:
    """The domains of everything that the index knows, shop or not."""
    websites = (
        (website, facts.get("label", ""))
        for facts in wikidata.values()
        if "dissolutions" not in facts
        for website in facts.get("officialWebsites", ())
    )
    return {shop for website, name in websites if (shop := own_shop(website, [name])) and not marketplace_of(shop)}


def build(archive: Path, folder: Path) -> int:
    """Write the data and its notice from the package's archive. Returns the number of shops."""
    with tarfile.open(archive) as package:

        def text(name: str) -> str:
            member = package.extractfile(f"package/{name}")
            assert member is not None
            return member.read().decode()

        index = json.loads(text("dist/json/nsi.min.json"))
        wikidata = json.loads(text("dist/wikidata/wikidata.min.json"))["wikidata"]
        dissolved = json.loads(text("dist/wikidata/dissolved.min.json"))["dissolved"]
        licence = text("LICENSE.md")
    brands = merge([*listings(index["nsi"], wikidata, dissolved), *online_listings()])
    published = date.fromisoformat(index["_meta"]["generated"][:10])
    countries = country_names({code for brand in brands for code in brand.countries})
    starter.write(folder, published, brands, domains(wikidata) - {brand.shop for brand in brands}, countries)
    chain_names.write_chains(folder, chains(index["nsi"], wikidata, dissolved))
    notice = NOTICE.format(package=PACKAGE, version=index["_meta"]["version"], licence=licence)
    (folder / "NOTICE.md").write_text(notice, encoding="utf-8", newline="\n")
    return len(brands)


def main(version: str = "latest") -> None:
    npm = shutil.which("npm") or sys.exit("npm is not on the PATH; install Node.js and run this again.")
    with tempfile.TemporaryDirectory() as folder:
        if subprocess.run([npm, "pack", "--loglevel=error", f"{PACKAGE}@{version}"], cwd=folder).returncode:
            sys.exit(f"npm could not fetch {PACKAGE}@{version}; the directory is unchanged.")
        (archive,) = Path(folder).glob("*.tgz")
        print(f"{build(archive, starter.FOLDER):,} shops written to {starter.FOLDER}")


if __name__ == "__main__":
    main(*sys.argv[1:2])
