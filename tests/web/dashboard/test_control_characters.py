from emptor.service.transfer import exporting
from emptor.store import payees, purchases
from emptor.store.payees import Answer
from emptor.store.purchases import Purchase
from emptor.store.shop_records import notes

HIDDEN = "\x07\x1b[31m\x85\u061c\u200f\u202e\u2066"
TEXT = f"Tea{HIDDEN}pot"


def test_control_and_direction_characters_reach_no_page_and_no_csv(home, dashboard, api):
    stored = Purchase("a", "tea.example", 1e9, note=TEXT, origin="statement", reference=TEXT, item=TEXT, payee=TEXT)
    purchases.add(home, [stored])
    notes.put(home, "tea.example", TEXT)
    payees.put(home, [Answer("teapot", TEXT, "tea.example")])
    paths = ("/purchases", "/purchases/a/edit", "/shops/tea.example", "/import/payees", f"/purchases?q={TEXT}")
    texts = [dashboard.get(path).text for path in paths]
    texts += [exporting.as_csv(home).decode(), str(list(api.get("/api/v1/purchases").json["purchases"][0].values()))]
    for text in texts:
        assert "Teapot" in text
        assert set(text).isdisjoint(set(HIDDEN) - set("[31m"))
