"""Reads other people's order mails, and compares the purchases with each mail's model-made label.

python -m tests.benchmarks.mails [--verbose] [FOLDER]

FOLDER holds the mails and an index.tsv. A body without headers is given its shop as the sender, and a date.
"""

import argparse
import csv
import time
from collections import Counter
from decimal import Decimal
from pathlib import Path

from emptor.mail.orders.collecting import Collector
from tests.benchmarks.data import real_data

DATE = b"Date: Mon, 01 Mar 2021 12:00:00 +0000\n"
LATER = {"shipping": "shipped", "delivered": "delivered", "cancelled": "cancelled", "refund": "refunded"}


def with_headers(data, row):
    if row["headers"] == "no":
        sender = "service@paypal.co.uk" if "paypal" in row["file"] else f"orders@{row['shop_domain']}"
        return f"From: {sender}\n".encode() + DATE + data
    return data if b"\ndate:" in b"\n" + data.lower().replace(b"\r", b"").partition(b"\n\n")[0] else DATE + data


def read(folder, row):
    collector = Collector(time.time() + 86_400)
    collector.add(with_headers((folder / row["file"]).read_bytes(), row))
    return collector.reading()


def judge(row, reading):
    """Return the group that a mail is counted in, and what became of it."""
    sure = [entry for entry in reading.entries if entry.payee.shop]
    if row["kind"] in ("order", "payment"):
        totals = [Decimal(total) for total in row["total"].split(";") if total] or [None]
        right = [(row["shop_domain"], total) for total in totals]
        if [(entry.payee.shop, entry.purchase.amount) for entry in sure] == right:
            return row["kind"], "right shop and total"
        return row["kind"], "wrong" if sure else "asked" if reading.entries else "missed"
    group = "later" if row["kind"] in LATER else "no order"
    if reading.entries:
        return group, "made a purchase" if sure else "asked"
    if group == "no order":
        return group, "gave nothing"
    number = row["order_number"].upper() or None
    updates = [(update.status, update.shop, update.number) for update in reading.updates]
    return group, "right news and number" if (LATER[row["kind"]], row["shop_domain"], number) in updates else "no news"


def count_details(row, reading, details):
    if row["kind"] == "order" and reading.entries:
        first = reading.entries[0].purchase
        details["orders"] += 1
        details["right number"] += (first.reference or "") == row["order_number"].split(";")[0].upper()
        details["right currency"] += (first.currency or "") == row["currency"]
        details["no currency"] += first.currency is None
        details["an item"] += first.item is not None
        details["a payment method"] += first.paid_by is not None


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--verbose", action="store_true", help="show what each mail gave")
    arguments = parser.parse_args()
    folder, results, details = arguments.folder or real_data("mails"), {}, Counter()
    with (folder / "index.tsv").open(encoding="utf-8") as index:
        for row in csv.DictReader(index, delimiter="\t"):
            reading = read(folder, row)
            group, result = judge(row, reading)
            results.setdefault(group, Counter())[result] += 1
            count_details(row, reading, details)
            if arguments.verbose:
                bought = [(entry.payee, entry.purchase) for entry in reading.entries]
                facts = [
                    (who.shop or who.key, p.reference, str(p.amount), p.currency, p.item, p.paid_by)
                    for who, p in bought
                ]
                news = [(update.status, update.number) for update in reading.updates]
                print(f"{row['file']}: {result}:", *facts, *news, *reading.skipped)
    print("Mails (target: 90% of the orders with the right shop and total, and no purchase from any other mail)")
    for group, counts in results.items():
        print(
            f"  {group}, {counts.total()} mails:", ", ".join(f"{what} {count}" for what, count in counts.most_common())
        )
    print("  details:", ", ".join(f"{what} {count}" for what, count in details.items()))


if __name__ == "__main__":
    main()
