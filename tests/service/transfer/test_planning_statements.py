"""What an import makes of a statement's rows: their shops, their duplicates, and what the preview points out."""

import io

import pytest

from emptor.imports.payees.directory import Directory, Lists
from emptor.service import sources
from emptor.service.transfer.importing import applying
from emptor.service.transfer.importing.flags import Flag
from emptor.service.transfer.importing.planning import Decisions, Plan
from emptor.store import purchases
from tests.imports.samples import AMAZON_OLDER, NOW, PAYPAL_HEADER, paypal_row, read, visited
from tests.imports.test_statements import sample

AMAZON = """\
Website,Order ID,Order Date,Currency,Total Owed,ASIN,Product Name,Payment Instrument Type
Amazon.com,111-1,2024-03-01T23:57:58Z,USD,21.6,B01,Linen shirt,Visa - 4242
Amazon.com,111-1,2024-03-01T23:57:58Z,USD,13.5,B02,Pan,Visa - 4242
Amazon.com,111-2,2024-04-02T08:00:01Z,USD,21.59,B03,Filter,Gift Certificate/Card
Amazon.com,111-3,2024-07-05T10:00:00Z,USD,32.4,B04,Lamp,Visa - 4242
"""


def plan(home, data, sites=(), **decisions):
    directory = Directory(lambda: Lists(visited(dict.fromkeys(sites, 1000))))
    return Plan(home, read(data), Decisions(**decisions), now=NOW, directory=directory)


def bring_in(home, data, **decisions):
    applying.apply(home, read(data), Decisions(**decisions), export=None, now=NOW)


def statement(*rows, heading=""):
    return f"Date,Description,Amount{heading}\n" + "".join(f"2024-{row}\n" for row in rows)


def amounts(rows):
    return sorted(str(row.amount) for row in rows)


def test_a_town_or_a_trade_is_no_grounds_for_a_site(home):
    sites = ["muenchen.de", "hotel.de", "venezia.pl", "apotheke.de", "berlin.de", "taxi.de", "nuernberg.de"]
    more = "".join(
        f"2024-03-01,{name},-1.00,EUR\n" for name in ("Muenchen", "NUERNBERG HBF", "Apotheke", "Taxi Berlin")
    )
    planned = plan(home, sample("towns.csv").replace(b"2026", b"2024") + more.encode(), sites)
    assert (planned.new, len(planned.unknown_payees)) == ([], 19)
    assert [shop for match in planned.unknown_payees for shop in planned.suggestions(match)] == []


def test_a_brand_before_another_trade_is_offered_but_never_accepted_unseen(home):
    planned = plan(home, statement("03-14,Patagonia Plumbing,-9.00"), currency="USD")
    assert (planned.suggestions(planned.unknown_payees[0]), planned.best_guesses()) == (["patagonia.com"], {})


def test_one_equal_amount_among_many_payments_is_no_grounds_either(home):
    bring_in(home, PAYPAL_HEADER + paypal_row())
    once = statement("03-16,Quillby,-12.50")
    assert plan(home, once).best_guesses() == {"quillby": "teahouse.example"}
    assert plan(home, once + "2024-03-17,Quillby,-3.00\n2024-03-18,Quillby,-4.00\n").best_guesses() == {}


@pytest.mark.parametrize(
    ("name", "sites", "shops"),
    [
        ("cash-app-note.csv", [], ["target.com", "walmart.com"]),
        ("venmo-charge.csv", ["poshmark.com"], ["poshmark.com"]),
        ("ultimate-party-column.csv", ["wehkamp.nl"], ["bol.com", "wehkamp.nl"]),
    ],
)
def test_only_the_shops_in_a_statement_get_purchases(home, name, sites, shops):
    planned = plan(home, sample(name), sites)
    assert ([row.shop for row in planned.new], planned.best_guesses()) == (shops, {})


def test_amazon_orders_are_not_counted_again_when_the_card_is_charged_on_the_ship_date(home):
    bring_in(home, AMAZON)
    planned = plan(home, sample("card-charged-on-ship-date.csv"), currency="USD")
    assert amounts(pair.row for pair in planned.open_duplicates) == ["21.59", "35.10"]


@pytest.mark.parametrize(
    ("charges", "asked"),
    [
        (["03-09,-21.60", "03-20,-13.50", "03-21,-14.99"], ["13.50", "21.60"]),
        (["03-09,-21.60"], ["21.60"]),  # The rest is on the next statement.
        (["03-09,-40.00", "05-20,-35.10"], []),
        (["07-10,-9.00"], []),  # The history was downloaded before this was ordered.
    ],
)
def test_nor_when_it_is_charged_in_parts(home, charges, asked):
    bring_in(home, AMAZON)
    planned = plan(home, statement(*(charge.replace(",", ",AMZN Mktp US,") for charge in charges)))
    assert amounts(pair.row for pair in planned.open_duplicates) == asked
    assert len(planned.new) == len(charges) - len(asked)


def test_nor_when_the_card_was_imported_first(home):
    bring_in(home, statement("03-09,AMZN Mktp US,-21.60", "03-20,AMZN Mktp US,-13.50", "04-15,AMZN Mktp US,-21.59"))
    assert amounts(plan(home, AMAZON).new) == ["32.40"]


def details(data):
    return [(one.purchase.item, one.purchase.reference, one.purchase.paid_by) for one in read(data).entries]


def test_the_item_order_number_and_payment_method_are_kept():
    assert details(AMAZON)[:2] == [("Linen shirt and 1 more", "111-1", "card"), ("Filter", "111-2", None)]
    assert details(AMAZON_OLDER)[0] == (None, "111-1", "card")
    paypal = PAYPAL_HEADER.replace("Shipping Address", "Item Title") + paypal_row().replace("7 Larch Lane", "Green tea")
    assert details(paypal) == [("Green tea", "T1", "paypal")]
    own = "Date,Shop,Item,Order no.,Paid by,Total\n2024-03-14,wool.com,Needles,1041,Klarna,8.10\n"
    assert details(own) == [("Needles", "1041", "klarna")]
    assert {method for _, _, method in details(sample("card-reversed-signs.ofx"))} == {"card"}


@pytest.mark.parametrize(
    ("description", "method"),
    [
        ("CARD PAYMENT TO wool.com", "card"),
        ("SEPA-Basislastschrift wolle.de", "direct-debit"),
        ("Lastschrift PayPal Europe Ihr Einkauf bei wolle.de", "paypal"),
        ("Überweisung wolle.de", "transfer"),
        ("wool.com", None),
    ],
)
def test_a_description_may_say_how_it_was_paid(description, method):
    assert details(statement(f"03-14,{description},-9.00")) == [(None, None, method)]


@pytest.mark.parametrize(
    ("description", "category", "in_person"),
    [
        ("Pizzeria Roma Hamburg", "", True),
        ("MCDONALDS", "", True),
        ("SHELL OIL 1234", "", True),
        ("TARGET 0042 TAMPA FL", "", True),
        ("Contactless Quillby", "", True),
        ("TST* QUILLBY", "", True),
        ("Quillby", "Food & Drink", True),
        ("Quillby", "Shopping", False),
        ("POS 4242 Quillby", "", False),
        ("SQ *QUILLBY gosq.com CA", "", False),
        ("THE HOME DEPOT #0042", "", True),
        ("SP QUILLBY CAFE", "", False),
        ("PAYPAL *PIZZERIA ROMA", "", False),
        ("Bea Quillby", "", False),
        ("Netflix", "", False),
        ("Target", "", False),
        ("Hotel Chocolat", "", False),
        ("sushi-knives.com", "Restaurants", False),
    ],
)
def test_payments_in_person_can_be_left_out(home, description, category, in_person):
    text = statement(f"03-14,{description},-9.00,{category}", heading=",Category")
    planned = plan(home, text, skip_in_person=True, currency="GBP" if "Chocolat" in description else "USD")
    assert (len(planned.in_person), len(planned.new + planned.unknown_payees)) == (in_person, not in_person)


def test_an_answer_outranks_the_signs_of_a_payment_in_person(home):
    bring_in(home, statement("03-14,Cafe Blume,-9.00"), shops={"cafeblume": "blume.example"})
    assert amounts(plan(home, statement("04-14,Cafe Blume,-8.00"), skip_in_person=True).new) == ["8.00"]


def flags(planned):
    return [(one.flag, one.name, [entry.line for entry in one.entries]) for one in planned.flagged]


def test_a_listed_fake_is_flagged(home):
    sources.add(home, "fakes.txt", upload=b"fake.example\n", kind="fraud")
    text = statement("03-14,wool.com,-9.00", "03-15,FAKE.EXAMPLE,-8.00")
    assert flags(plan(home, text)) == [(Flag.FAKE, "fake.example", [3])]


def test_a_refunded_payment_is_flagged(home):
    rows = ["03-14,wool.com,-9.00,", "03-15,wool.com,-8.00,", "03-16,paper.com,-8.00,", "03-20,Refund WOOL.COM,,9.00"]
    text = statement(*rows, heading=",Credit").replace("Amount", "Debit")
    assert flags(plan(home, text)) == [(Flag.REFUNDED, "wool.com", [2])]
    signed = statement("03-14,Quillby,-9.00", "03-15,paper.com,-3.00", "03-20,Refund Quillby Ltd,4.00")
    assert flags(plan(home, signed)) == [(Flag.REFUNDED, "Quillby", [2])]


def test_a_monthly_charge_is_flagged_even_across_statements(home):
    bring_in(home, statement("01-14,club.example,-29.95", "02-15,club.example,-29.95", "02-20,tea.example,-3.00"))
    march = statement("03-14,club.example,-29.95", "03-15,club.example,-5.00", "03-20,tea.example,-3.00")
    assert flags(plan(home, march)) == [(Flag.MONTHLY, "club.example", [2])]


MIXED = statement(
    "01-14,club.example,-29.95", "02-14,club.example,-29.95", "03-14,club.example,-29.95", "03-15,Cafe Blume,-4.00"
)


def test_the_dashboard_leaves_out_payments_in_person_and_deleted_ones_until_asked(home, dashboard, files_opened_here):
    bring_in(home, MIXED)
    purchases.delete(home, purchases.find(home)[0].id)
    path = dashboard.post("/import", data={"file": (io.BytesIO(MIXED.encode()), "a.csv")}).location.rpartition("/")[0]
    page = dashboard.get(f"{path}/preview").text
    assert "Paid in person: 1 payment left out" in page
    assert "Deleted earlier: 1 purchase left out" in page
    assert "Say which shop" not in page
    dashboard.post(f"{path}/rows", data={"in_person": "1", "deleted": "1"})
    page = dashboard.get(f"{path}/preview").text
    assert all(text in page for text in ("1 new purchase", "Say which shop", "club.example: charged every month"))


def test_the_command_line_offers_to_leave_them_out(run, files_opened_here):
    assert "--skip-in-person leaves" in run("import", "-", "--dry-run", input=MIXED).output
    output = run("import", "-", "--skip-in-person", input=MIXED).output
    assert "Left out as paid in person: 1 payment.\n  Cafe Blume (1 payment)" in output
    assert "club.example: charged every month (lines 2, 3, 4)" in output
