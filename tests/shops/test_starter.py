import io
import json
import tarfile

import pytest

from emptor.shops import marketplaces, starter
from emptor.shops.identity import listed_name, shop_of
from emptor.shops.starter import names
from scripts import build_starter


def test_the_bundled_directory_knows_about_nine_thousand_shops():
    brands = {brand.shop: brand for brand in starter.read()}
    assert len(brands) > 8500
    assert brands["ikea.com"].name == "IKEA"
    assert "furniture" in brands["ikea.com"].categories
    assert "DE" in brands["hugendubel.de"].countries
    assert {"zalando.de", *marketplaces.WORLDWIDE} <= brands.keys()
    assert brands["ebay.co.uk"].countries == ("GB",)
    assert all(shop_of(shop) == listed_name(shop) == shop for shop in brands)


def test_countries_and_categories_have_readable_names():
    codes = {code for brand in starter.read() for code in brand.countries}
    names = {starter.country_name(code) for code in codes}
    assert len(names) == len(codes)
    assert names.isdisjoint(codes)
    assert {"France", "Hong Kong", "the Netherlands"} <= names
    assert [starter.category_name(tag) for tag in ("doityourself", "car_parts")] == ["DIY", "car parts"]


def test_no_platform_or_other_organisation_is_a_known_shop():
    shops = {brand.shop for brand in starter.read()}
    assert shops.isdisjoint({"facebook.com", "instagram.com", "google.com", "weebly.com", "yandex.ru", "ebscohost.com"})
    assert shops.isdisjoint(starter.organisations())


@pytest.mark.parametrize(
    ("website", "shop"),
    [
        ("https://www.woolworks.example/", "woolworks.example"),
        ("https://shop.parent-company.example/de-de/index.html", "parent-company.example"),
        ("https://outlet.woolworks.example/about/us", "woolworks.example"),
        ("https://www.parent-company.example/brands/woolworks", None),
        ("https://woolworks.site-builder.example/", None),
        ("https://www.facebook.com/woolworks", None),
        ("https://www.facebook.com/", None),
        ("https://woolworks.weebly.com/", "woolworks.weebly.com"),
        ("https://www.weebly.com/", None),
        ("https://www.etsy.com/shop/WoolWorks", "etsy.com/shop/woolworks"),
        ("https://www.amazon.de/stores/page/1234", None),
        ("http://192.0.2.1/", None),
    ],
)
def test_a_page_on_another_site_does_not_make_that_site_a_shop(website, shop):
    assert build_starter.own_shop(website, ["Wool Works", ""]) == shop


def test_the_script_joins_living_shop_brands_to_their_websites(tmp_path):
    def item(key, name, *places):
        tags = {"brand": name, "brand:wikidata": key}
        return {"id": name, "displayName": name, "locationSet": {"include": places}, "tags": tags}

    trees = {
        "brands/shop/wool": {
            "items": [item("Q1", "Wool\tWorks", "de", "gb-eng", "fx", "150"), item("Q2", "Gone", "de")]
        },
        "brands/shop/craft": {"items": [item("Q1", "WW Craft Corner", "us-ca.geojson", [8.5, 47.4])]},
        "brands/amenity/bank": {"items": [item("Q3", "Sample Bank", "de")]},
    }
    facts = {
        "Q1": {"officialWebsites": ["https://woolworks.example", "https://facebook.com/woolworks"]},
        "Q2": {"officialWebsites": ["https://gone.example"], "dissolutions": [{}]},
        "Q3": {"officialWebsites": ["https://bank.example"]},
    }
    files = {
        "dist/json/nsi.min.json": {"_meta": {"version": "1.2", "generated": "2026-01-02T03:04:05Z"}, "nsi": trees},
        "dist/wikidata/wikidata.min.json": {"wikidata": facts},
        "dist/wikidata/dissolved.min.json": {"dissolved": {"Gone": []}},
        "LICENSE.md": "Sample licence",
    }
    with tarfile.open(tmp_path / "package.tgz", "w:gz") as archive:
        for name, content in files.items():
            data = json.dumps(content).encode()
            member = tarfile.TarInfo(f"package/{name}")
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))

    build_starter.build(tmp_path / "package.tgz", tmp_path)

    expected = starter.Brand("woolworks.example", "Wool Works", ("craft", "wool"), ("DE", "FR", "GB", "US"))
    assert [brand for brand in starter.read(tmp_path) if brand.shop.endswith(".example")] == [expected]
    assert starter.organisations(tmp_path) == ["bank.example"]
    notice = (tmp_path / "NOTICE.md").read_text()
    assert "name-suggestion-index 1.2" in notice
    assert "Sample licence" in notice


def test_restaurants_and_filling_stations_are_chains_but_no_known_shops():
    chains = {chain.shop for key in ("mcdonalds", "starbucks", "aral") for chain in names.chains(key)}
    assert {"mcdonalds.com", "starbucks.com", "aral.de"} <= chains
    assert "mcdonalds.com" not in {brand.shop for brand in starter.read()}


def test_words_and_peoples_names_are_told_from_coined_names():
    assert names.Sense.COMMON in names.senses("garden")
    assert names.Sense.SURNAME in names.senses("schmidt")
    assert not names.senses("zalando")
