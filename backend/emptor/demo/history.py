"""The sample user's purchases. Real chains appear only with good ones, so that the communities have names."""

import random
from dataclasses import replace
from decimal import Decimal

from emptor.demo import storefronts
from emptor.service.ledger import shop_records
from emptor.service.ledger.reminders import DAY
from emptor.store import purchases
from emptor.store.home import Home
from emptor.store.purchases import Mark, PaidBy, Purchase

_MARKS: dict[str, Mark] = {"+": "good", "-": "bad", "o": "void", "?": "pending"}
_OLDEST_DAYS = 700

# A shop, the usual bill there, its verdict at the first purchase, and the outcomes from the oldest on.
_HABITS = (
    (storefronts.TRUSTED.shop, 35, "recommended", "+++++++?"),
    ("bobbin-and-bolt.example", 28, "recommended", "+++o+"),
    ("needlecase.example", 14, "unknown", "++"),
    ("inkwell-books.example", 22, "recommended", "++++++"),
    ("second-chapter.example", 12, "recommended", "+++?"),
    ("ridgeline-gear.example", 85, "recommended", "++++"),
    ("spoke-and-chain.example", 46, "unknown", "++?"),
    ("seed-parcel.example", 18, "unknown", "+++"),
    ("gadget-drop.example", 120, "recommended", "-"),
    ("runway-for-less.example", 64, "unknown", "-"),
    ("lamplight-home.example", 55, "unknown", "+-+"),
    ("copper-kitchen.example", 72, "unknown", "++"),
    # Marking these two as good makes the sample lists of roasters match, and their other shops recommended.
    ("morning-bean.example", 16, "known", "?"),
    ("hilltop-coffee.example", 21, "known", "?"),
    ("ikea.com", 90, "known", "+++"),
    ("decathlon.de", 48, "known", "++++"),
    ("intersport.de", 75, "known", "++"),
    ("thalia.de", 24, "known", "+++++"),
    ("hugendubel.de", 19, "known", "++"),
    ("dm.de", 26, "known", "++++"),
    ("rossmann.de", 21, "known", "++"),
)
# What each shop's latest order was, and how it was paid.
_LATEST: dict[str, tuple[str, PaidBy]] = {
    storefronts.TRUSTED.shop: ("Merino, madder red and 2 more", "card"),
    "second-chapter.example": ("Middlemarch, paperback", "paypal"),
    "spoke-and-chain.example": ("Brake pads and 1 more", "card"),
    "gadget-drop.example": ("Portable speaker", "card"),
    "runway-for-less.example": ("Wool coat, navy", "paypal"),
    "morning-bean.example": ("House espresso, 1 kg", "direct-debit"),
    "hilltop-coffee.example": ("Ethiopian filter roast", "paypal"),
}
# One cheat is recent enough for a dispute, so that the demo has a case to follow.
_RECENT_CHEAT, _ITS_AGE_DAYS = "gadget-drop.example", 35
_NOTES = {
    "gadget-drop.example": "Sample note: the speaker never came, and nobody answered.",
    "lamplight-home.example": "Sample note: refused a refund for a broken shade. The next order was fine.",
}


def add(home: Home, *, now: float) -> None:
    chance = random.Random(1)
    bought: list[Purchase] = []
    for shop, usual_bill, first_verdict, outcomes in _HABITS:
        ages = sorted(chance.sample(range(40, _OLDEST_DAYS), len(outcomes)), reverse=True)
        for place, (sign, age) in enumerate(zip(outcomes, ages, strict=True)):
            days = chance.randint(15, 30) if sign == "?" else age
            amount = Decimal(round(usual_bill * chance.uniform(6, 15)) * 10).scaleb(-2)
            advised = _verdict_after(outcomes[:place]) or first_verdict
            details = (amount, storefronts.CURRENCY, _MARKS[sign], "", "extension", advised)
            bought.append(Purchase(f"sample-{len(bought)}", shop, now - days * DAY, *details))
        if shop in _LATEST:
            item, paid_by = _LATEST[shop]
            at = now - _ITS_AGE_DAYS * DAY if shop == _RECENT_CHEAT else bought[-1].at
            bought[-1] = replace(bought[-1], at=at, item=item, paid_by=paid_by, reference=str(1000 + len(bought)))
    purchases.add(home, bought)
    for shop, note in _NOTES.items():
        shop_records.set_note(home, shop, note)


def _verdict_after(outcomes: str) -> str | None:
    if "-" in outcomes:
        return "avoid" if outcomes.endswith("-") else "caution"
    return "trusted" if "+" in outcomes else None
