"""The kinds of goods that people order online, and which of them a listed shop sells.

Directories also hold garages, bakeries, bookmakers and restaurants. Those have no kind, and are never suggested.
"""

import re

from emptor.shops.directory import ListedShop

MARKETPLACES, DEPARTMENT_STORES, GROCERIES = "marketplaces", "department stores", "groceries"
BROAD = (MARKETPLACES, DEPARTMENT_STORES)

# OpenStreetMap's `shop=*` tags for each kind.
_TAGS = {
    MARKETPLACES: "marketplace",
    DEPARTMENT_STORES: "department_store catalogue",
    "discount stores": "variety_store",
    GROCERIES: "supermarket frozen_food",
    "health food": "health_food nutrition_supplements",
    "coffee and tea": "coffee tea",
    "sweets": "chocolate confectionery",
    "wine and spirits": "alcohol wine",
    "clothes": "clothes",
    "shoes": "shoes",
    "bags and accessories": "bag fashion_accessories leather",
    "jewellery and watches": "jewelry watches",
    "glasses": "optician",
    "cosmetics": "cosmetics perfumery",
    "drugstores": "chemist",
    "electronics": "electronics computer hifi camera",
    "mobile phones": "mobile_phone mobile_phone_accessories",
    "appliances": "appliance vacuum_cleaner",
    "video games": "video_games",
    "books": "books",
    "music": "music",
    "musical instruments": "musical_instrument",
    "stationery": "stationery",
    "crafts": "craft fabric",
    "toys": "toys games model",
    "baby goods": "baby_goods",
    "gifts and flowers": "gift florist",
    "furniture": "furniture bed",
    "homeware": "houseware household_linen interior_decoration lighting candles",
    "DIY": "doityourself hardware power_tools",
    "gardening": "garden_centre",
    "car parts": "car_parts",
    "sports gear": "sports",
    "outdoor gear": "outdoor fishing",
    "bicycles": "bicycle",
    "pet supplies": "pet",
}
_KINDS = {tag: kind for kind, tags in _TAGS.items() for tag in tags.split()}
# Further words in shops' names and in lists' categories. The lists of fakes are mostly German.
_OTHER_WORDS = {
    "clothes": "fashion clothing apparel dresses mode moda modehaus kleidung kleding vetements ropa",
    "shoes": "sneaker boots schuhe schoenen chaussures zapatos scarpe buty boty",
    "bags and accessories": "handbag taschen",
    "jewellery and watches": "jewellery schmuck bijoux sieraden",
    "electronics": "tech elektro laptop",
    "books": "buecher boeken livres libros",
    "toys": "spielzeug spielwaren speelgoed jouets",
    "furniture": "moebel meubel meubles muebles",
    "DIY": "tool werkzeug baumarkt",
    "gardening": "garden garten jardin",
    "car parts": "reifen autoteile",
    "outdoor gear": "camping",
    "bicycles": "bike bikes ebike fahrrad fietsen",
    "coffee and tea": "kaffee",
}
_WORDS = {word: kind for kind, words in _OTHER_WORDS.items() for word in words.split()}
_NEIGHBOURS = (
    ("sports gear", "outdoor gear", "bicycles"),
    ("clothes", "shoes", "bags and accessories"),
    ("furniture", "homeware"),
    ("DIY", "gardening"),
    ("electronics", "appliances", "video games"),
    ("cosmetics", "drugstores"),
    ("books", "stationery", "music"),
    ("toys", "baby goods"),
    BROAD,
)
_SHORTEST_WORD_IN_A_NAME = 5
_VAGUE_IN_A_NAME = {"model", "fabric", "craft", "games", "supermarket", "leather"}


def kinds_of(shop: ListedShop) -> tuple[str, ...]:
    """Return the kinds of goods that a shop sells. One that sells everything has only its broad kind."""
    kinds = [_KINDS[tag] for tag in shop.categories if tag in _KINDS]
    if not shop.categories:
        kinds = [kind for label in shop.labels if (kind := of_label(label))]
    broad = next((kind for kind in (*BROAD, GROCERIES) if kind in kinds), None)
    return (broad,) if broad else tuple(dict.fromkeys(kinds))


def of_label(label: str) -> str | None:
    """The kind that a list's own category names, if any. "Online" and "Services" name none."""
    word = label.strip().lower().replace(" ", "_")
    stem = word.removesuffix("s")
    return _WORDS.get(word) or _KINDS.get(word) or _KINDS.get(stem) or _WORDS.get(stem)


def in_name(shop: str) -> tuple[str, ...]:
    """Return the kinds of goods that an unlisted shop's name suggests: shoes, for best-shoes-outlet.example."""
    label = shop.partition(".")[0]
    inside = [word for word in (*_KINDS, *_WORDS) if len(word) >= _SHORTEST_WORD_IN_A_NAME and word in label]
    words = (word for word in (*re.findall(r"[a-z]+", label), *inside) if word not in _VAGUE_IN_A_NAME)
    return tuple(dict.fromkeys(filter(None, map(of_label, words))))


def next_to(kind: str) -> tuple[str, ...]:
    return tuple(other for group in _NEIGHBOURS if kind in group for other in group if other != kind)
