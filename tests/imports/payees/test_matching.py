import pytest

from emptor.imports.payees import places
from emptor.imports.payees.descriptions import described_payee, named_payee
from emptor.imports.payees.directory import Directory, Lists
from emptor.imports.payees.emails import payee_with_email
from emptor.imports.payees.matching import Matcher
from emptor.shops.starter import names
from emptor.shops.starter.names import Chain
from tests.imports.samples import visited

CHAINS = [
    Chain("quillby", "quillby.com", ()),
    Chain("gartenwelt", "gartenwelt.de", ("AT", "DE")),
    Chain("gartenwelt", "gartenwelt.at", ("AT", "DE")),
    Chain("penpot", "penpot.co.uk", ("GB",)),
    Chain("harvest", "harvest.com", ("US",)),
    Chain("annmiller", "annmiller.com", ("US",)),
    Chain("goldendragon", "goldendragon.com", ("US",)),
    Chain("wollhausnordwest", "wollhaus-nordwest.de", ("DE",)),
    Chain("brindlo", "brindlo.com", ()),
    Chain("brindlo", "brindlo.co.uk", ()),
    Chain("amazon", "amazon.com", ()),
    Chain("amazon", "amazon.ae", ("AE",)),
    Chain("amazon", "amazon.de", ("DE",)),
    Chain("amazon", "amazon.fr", ("FR",)),
]
RANKS = {
    "quillby.com": 50_000,
    "harvest.com": 50_000,
    "annmiller.com": 50_000,
    "brindlo.com": 5000,
    "streamlo.com": 5000,
    "streamlo.de": 10_000,
    "streamlo.top": 1000,
    "tinkerlo.com": 500_000,
    "listedlo.com": 500_000,
    "garden.com": 1000,
    "paul-schmidt.com": 5000,
    "scamlo.com": 5000,
    "gosq.com": 1000,
    "lnkd.in": 1000,
}


@pytest.fixture
def matcher(monkeypatch):
    monkeypatch.setattr(names, "chains", lambda key: [chain for chain in CHAINS if chain.key == key])
    monkeypatch.setattr(names, "chains_starting", lambda start: [c for c in CHAINS if c.key.startswith(start)])
    lists = Lists(visited(RANKS), [("listedlo.com", "Listedlo")], "listedlo.com".__eq__, "scamlo.com".__eq__)
    return lambda own=(), cheats=(), country=None: Matcher(own, cheats, Directory(lambda: lists), country)


def shop(matcher, description, currency=None):
    match = matcher.match(described_payee(description), currency)
    return match and match[0]


@pytest.mark.parametrize(
    ("description", "currency", "country", "expected"),
    [
        ("Gartenwelt", "EUR", "AT", "gartenwelt.at"),
        ("Gartenwelt", None, "DE", "gartenwelt.de"),
        ("GARTENWELT//Passau/DE", "EUR", None, "gartenwelt.de"),
        ("Gartenwelt", "EUR", None, None),
        ("Gartenwelt", "EUR", "US", None),
        ("Penpot", "GBP", "DE", "penpot.co.uk"),
        ("Penpot", "USD", "US", None),
        ("Amazon", "USD", "DE", "amazon.com"),
        ("Amazon", "EUR", "DE", "amazon.de"),
        ("AMAZON PAYMENTS EUROPE S.C.A.", "EUR", "FR", "amazon.fr"),
        ("Amazon", "EUR", "AT", None),
        ("Amazon", "CHF", "CH", None),
        ("Amazon", None, None, None),
        ("Brindlo", "GBP", "GB", "brindlo.com"),
        ("Streamlo", "EUR", "DE", "streamlo.de"),
        ("Streamlo", "USD", "US", "streamlo.com"),
    ],
)
def test_the_users_country_and_currency_choose_among_a_brands_sites(matcher, description, currency, country, expected):
    assert shop(matcher(country=country), description, currency) == expected


@pytest.mark.parametrize(
    ("description", "expected"),
    [
        ("QUILLBY INC", "quillby.com"),
        ("QUILLBY STORE 0012", "quillby.com"),
        ("Quillby Springfield", "quillby.com"),
        ("Quillby Plumbing", None),
        ("Quilby", None),
        ("Harvest", None),
        ("HARVEST #0412", "harvest.com"),
        ("Harvest Market 12", None),
        ("Ann Miller", None),
        ("ANN MILLER #0412", "annmiller.com"),
        ("Golden Dragon", None),
        ("Amazon Nails", None),
        ("Listedlo", "listedlo.com"),
        ("Tinkerlo", None),
        ("Garden", None),
        ("Paul Schmidt", None),
        ("Scamlo", None),
        ("GOSQ", None),
        ("LNKD", None),
    ],
)
def test_the_plainer_a_name_the_more_must_speak_for_the_shop(matcher, description, expected):
    assert shop(matcher(), description, "USD") == expected


def test_a_name_that_a_card_cut_short_is_completed(matcher):
    assert shop(matcher(country="DE"), "WOLLHAUS NORDWE", "EUR") == "wollhaus-nordwest.de"


@pytest.mark.parametrize(
    ("name", "own", "expected"),
    [
        ("Tea House Ltd", ["tea-house.example"], "tea-house.example"),
        ("Gartenwelt", ["gartenwelt.at"], "gartenwelt.at"),
        ("Tea House", ["teahouse.example", "teahouse.com"], None),
        ("Gartenwelt", ["gartenwelt.at", "gartenwelt.de"], None),
        ("Streamlo", ["streamlo.shop"], None),
    ],
)
def test_a_shop_of_the_users_must_be_the_only_one_of_that_name(matcher, name, own, expected):
    assert shop(matcher(own), name, "EUR") == expected


def test_a_fake_never_gains_the_purchases_of_its_namesake(matcher):
    assert shop(matcher(["gartenwelt.shop"]), "Gartenwelt", "EUR") is None
    assert shop(matcher(["quillby.shop"]), "Quillby", "EUR") == "quillby.com"
    assert shop(matcher(["teahouse.com"], cheats=["teahouse.com"]), "Tea House", "EUR") is None


def test_a_payment_between_people_is_not_matched_by_a_much_visited_name(matcher):
    assert matcher().match(payee_with_email("Streamlo", "someone@gmail.com", doubtful=True), "USD") is None


@pytest.mark.parametrize(
    ("name", "currency", "country", "suggested"),
    [
        ("Gartenwelt Nord", "EUR", None, ["gartenwelt.de", "gartenwelt.at"]),
        ("GARTENWE", "EUR", "AT", ["gartenwelt.at"]),
        ("Quilby", "EUR", "AT", ["quillby.com"]),
        ("Amazon", None, None, ["amazon.com", "amazon.de", "amazon.fr"]),
        ("Amazon", "EUR", "AT", ["amazon.de", "amazon.fr", "amazon.com"]),
        ("Tinkerlo", "USD", "US", ["tinkerlo.com"]),
        ("Harvest Dental", "USD", "US", []),
        ("Scamlo", "USD", "US", []),
        ("Nobody Known", "EUR", "AT", []),
    ],
)
def test_near_names_are_suggested_with_the_users_country_first(matcher, name, currency, country, suggested):
    assert matcher(country=country).suggest(named_payee(name), currency) == suggested


def test_a_files_payees_can_show_its_country(matcher):
    british = ["Penpot", "tea.co.uk", "wool.co.uk", "Corner Bakery London GBR"]
    assert places.country_of(map(described_payee, [*british, "tee.de"])) == "GB"
    assert places.country_of(map(described_payee, british[:2])) is None
