"""Amazon's order history, its earlier reports, and the tables of the add-on Amazon Order History Reporter.

A row is an item or a shipment, and the rows with one order number are summed to one purchase.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from emptor.errors import InvalidInputError
from emptor.imports import payment_methods
from emptor.imports.columns.money import Money, parse_currency
from emptor.imports.columns.spelling import Spelling
from emptor.imports.options import Options
from emptor.imports.payees.descriptions import named_payee
from emptor.imports.reading import Entry, Payee, Reading, entry_id
from emptor.imports.table import Row, Table, find_table, require
from emptor.imports.words import fold, printable, squeeze
from emptor.store.purchases import Purchase

ORIGIN = "amazon"

_HEADINGS = {
    "order": ("Order ID",),
    "asin": ("ASIN", "ASIN/ISBN"),
    "site": ("Website", "Order URL"),
    "url": ("Order URL",),
    "date": ("Order Date", "Date"),
    "total": ("Total Amount", "Total Owed", "Item Total", "Total Charged", "Total"),
    "currency": ("Currency",),
    "status": ("Order Status",),
    "quantity": ("Original Quantity", "Quantity"),
    "price": ("Unit Price", "Purchase Price Per Unit", "Price"),
    "tax": ("Unit Price Tax", "Item Subtotal Tax"),
    "shipping": ("Shipping Charge",),
    "item": ("Product Name", "Title", "Description", "Items"),
    "method": ("Payment Method Type", "Payment Instrument Type", "Payments"),
}
_INTERNAL_SITES = dict.fromkeys(("panda01", "primenowus"), "wholefoodsmarket.com")
# The same download holds files that resemble the order history and would count an order twice.
_OTHER_FILES = re.compile(r"refund|return|reversal|replacement|concession|digitalorder")
_ORDER_NUMBER = re.compile(r"\w\d\d-\d{7}-\d{7}")
_SURE_SIGNS = {"amountrefunded", "returnreason", "returnreasoncode", "reversalid", "digitalorderitemid"}
_MOST_ITEMS = 200
_LONGEST_NAME = 160  # leaves room for the count within the length that is stored
_GAPS = ("", "not available", "not applicable")


def find(rows: Sequence[Row]) -> Table | None:
    if (table := find_table(rows, _HEADINGS, ("order",))) and _is_other_file(table):
        raise InvalidInputError(
            "This file lists refunds, returns or digital items, not orders. "
            "Import Amazon's whole zip, or the order history in it."
        )
    if table and "url" in table.positions:  # Other shops' tables have these headings too.
        return table if _has_order_numbers(table) else None
    return find_table(rows, _HEADINGS, ("asin", "site"), ("asin", "tax")) or _without_asins(table)


def _without_asins(table: Table | None) -> Table | None:
    """Return a table of shipments, unless its vaguer headings and its order numbers point to another shop."""
    if not table or not table.positions.keys() >= {"site", "total", "status"}:
        return None
    return table if squeeze(table.header[table.positions["total"]]) != "total" or _has_order_numbers(table) else None


def _has_order_numbers(table: Table) -> bool:
    return any(map(_ORDER_NUMBER.fullmatch, table.column("order")[:20]))


def _is_other_file(table: Table) -> bool:
    """Whether the table lists returns or digital items: it has order numbers and such headings, but no totals."""
    headings = set(map(squeeze, table.header))
    from_amazon = "asin" in table.positions or _has_order_numbers(table)
    priced = "total" in table.positions
    return bool(headings & _SURE_SIGNS) or (from_amazon and not priced and any(map(_OTHER_FILES.search, headings)))


def read(table: Table, options: Options) -> Reading:
    # The add-on's table of items has only their prices, without tax and shipping.
    by_price = "url" in table.positions and "total" not in table.positions
    require(table, _HEADINGS, ("order", "site", "date", "price" if by_price else "total"), "Amazon")
    amounts = [cell for name in ("total", "price", "tax", "shipping") for cell in table.column(name)]
    # The history has ISO dates. The reports were offered in the United States only.
    reported = not by_price and table.header[table.positions["total"]] in ("Item Total", "Total Charged")
    spelling = Spelling(table.column("date"), amounts, options, "mdy" if reported else None)
    reading = Reading("Amazon order history", ORIGIN)
    orders: dict[str, Entry] = {}
    order_at_line = {}
    for line, item in table.records(reading, _HEADINGS):
        order_at_line[line] = item["order"]
        if reason := _why_no_purchase(item):
            reading.skipped[reason].append(line)
            continue
        with reading.row(line):
            entry = _entry(line, item, _price(item, spelling) if by_price else spelling.money(item["total"]), spelling)
            orders[item["order"]] = _combined(orders[item["order"]], entry) if item["order"] in orders else entry
    # With an item missing the order's total would be wrong, and a mended file could no longer correct it.
    for problem in reading.bad_rows:
        if broken := orders.pop(order_at_line.get(problem.line, ""), None):
            reading.skipped["part of an order with a bad row"].append(broken.line)
    for order in orders.values():
        reading.add(_with_item_count(order))
    return reading


def _why_no_purchase(item: dict[str, str]) -> str | None:
    if item["order"].startswith("="):  # The add-on ends its tables with formulas.
        return "not an order"
    if not any(character.isdigit() for character in item["order"] + item["date"]):
        return "not an order"
    if "cancel" in fold(f"{item['status']} {item['total']}"):
        return "cancelled"
    if item["quantity"] and not item["quantity"].strip("0.,"):
        return "nothing was sent"
    return None


def _price(item: dict[str, str], spelling: Spelling) -> Money:
    each = spelling.money(item["price"])
    return replace(each, value=each.value * spelling.number(item["quantity"] or "1").normalize())


def _entry(line: int, item: dict[str, str], total: Money, spelling: Spelling) -> Entry:
    internal = _INTERNAL_SITES.get(squeeze(item["site"]))
    payee = Payee.at(internal) if internal else named_payee(item["site"])
    if fold(item["order"]) in _GAPS or payee is None:
        raise InvalidInputError("The order number or the website is missing.")
    if total.value < 0:
        raise InvalidInputError(f"The total {item['total'] or item['price']!r} is below zero.")
    currency = total.currency if fold(item["currency"]) in _GAPS else parse_currency(item["currency"])
    at = spelling.moment(item["date"]).timestamp()
    order = printable(item["order"])[:64].upper()
    purchase = Purchase(
        entry_id(ORIGIN, order),
        "",
        at,
        total.value,
        currency,
        origin=ORIGIN,
        reference=order,
        item=None if fold(item["item"]) in _GAPS else printable(item["item"]),
        paid_by=payment_methods.named_in(item["method"]),
    )
    return Entry(line, payee, purchase)


def _with_item_count(order: Entry) -> Entry:
    """Name an order after its first item, as in "Linen shirt and 2 more"."""
    first, more = order.purchase.item, len(order.more_lines)
    if not first or not more:
        return order
    return replace(order, purchase=replace(order.purchase, item=f"{first[:_LONGEST_NAME].rstrip()} and {more} more"))


def _combined(order: Entry, item: Entry) -> Entry:
    so_far, more = order.purchase, item.purchase
    if more.currency != so_far.currency:
        raise InvalidInputError(f"The currency differs from that of the same order in line {order.line}.")
    assert so_far.amount is not None
    assert more.amount is not None
    whole = replace(so_far, at=min(so_far.at, more.at), amount=so_far.amount + more.amount)
    return replace(order, purchase=whole, more_lines=(*order.more_lines, item.line)[:_MOST_ITEMS])
