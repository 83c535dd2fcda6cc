import pytest

from emptor.service import country, preferences
from emptor.store import purchases


@pytest.fixture(autouse=True)
def _no_locale(monkeypatch):
    monkeypatch.setattr(country, "_system_locale", lambda: "")
    for name in ("LC_ALL", "LC_MONETARY", "LANG"):
        monkeypatch.delenv(name, raising=False)


@pytest.mark.parametrize(
    ("lang", "bought", "expected"),
    [
        ("C.UTF-8", "", (None, "nothing")),
        ("de_AT.UTF-8@euro", "", ("AT", "locale")),
        ("zh-Hant-TW", "", ("TW", "locale")),
        ("en_US@rg=gbzzzz", "", ("GB", "locale")),
        ("en_US.UTF-8", "a.de", ("US", "locale")),
        ("en_US.UTF-8", "a.de b.de", ("DE", "purchases")),
        ("de_DE", " ".join(f"shop{number}.com" for number in range(20)), ("DE", "locale")),
        ("de_AT", "a.com:EUR b.com:EUR c.com:EUR", ("AT", "locale")),
        ("C", "a.co.uk b.io c.co d.tv", ("GB", "purchases")),
        ("C", "a.com:CHF b.com:CHF c.de", ("CH", "purchases")),
        ("C", "a.fr a.fr a.fr b.be c.be", ("BE", "purchases")),
        ("C", "rei.com patagonia.com adafruit.com", ("US", "purchases")),
        ("de_CH", "amazon.com ebay.com", ("CH", "locale")),
        ("C", "a.example", (None, "nothing")),
    ],
)
def test_it_is_taken_from_the_shops_and_the_locale(home, monkeypatch, lang, bought, expected):
    monkeypatch.setenv("LANG", lang)
    rows = [word.partition(":") for word in bought.split()]
    purchases.add(home, [purchases.Purchase(str(n), row[0], 0, currency=row[2] or None) for n, row in enumerate(rows)])
    assert country.user_country(home) == expected


def test_the_setting_comes_first(home, monkeypatch):
    monkeypatch.setenv("LANG", "de_DE")
    preferences.change(home, {"country": "NL"})
    assert (country.user_country(home), country.user_country(home).name) == (("NL", "settings"), "the Netherlands")
