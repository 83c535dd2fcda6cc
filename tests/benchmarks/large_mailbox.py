"""Imports an mbox of 2 GB with 30,000 mails, which is made in a temporary folder and deleted again.

python -m tests.benchmarks.large_mailbox [--mails N]

Of every 20 mails, 8 are other people's real mails, 3 are orders, 1 is a delivery, 6 are newsletters of 60 kB, half of
them without a list header, and 2 are letters with a photo. One mail in a thousand is broken.
"""

import argparse
import csv
import os
import resource
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from email.message import EmailMessage
from itertools import cycle
from pathlib import Path

from emptor.store import purchases
from emptor.store.home import Home
from tests.benchmarks.data import real_data
from tests.benchmarks.mails import with_headers
from tests.support import mails
from tests.support.service import EMPTOR

_STYLE = "font-family:Helvetica,Arial,sans-serif;font-size:14px;line-height:20px;color:#333333;padding:0 12px;" * 2
_PHOTO_BYTES = 370_000


def real_mails():
    folder = real_data("mails")
    with (folder / "index.tsv").open(encoding="utf-8") as index:
        return [with_headers((folder / row["file"]).read_bytes(), row) for row in csv.DictReader(index, delimiter="\t")]


def newsletter(**headers):
    cell = f'<td style="{_STYLE}"><a href="https://wool.example/p/{{0}}">Soft socks in colour {{0}}</a></td>'
    row = f'<tr>{cell}<td style="{_STYLE}"><p>Order today for only €{{0}}.99, while stocks last.</p></td></tr>'
    body = f"<table>{''.join(row.format(number) for number in range(100))}</table>"
    return mails.mail("New this week", body, cte="quoted-printable", **headers)


def letter():
    message = EmailMessage()
    message["From"], message["Subject"] = "Studio <photos@studio.example>", "Your photo"
    message["Date"] = "Mon, 03 Mar 2025 10:00:00 +0000"
    message.set_content("Here it is.")
    message.add_attachment(os.urandom(_PHOTO_BYTES), "image", "jpeg", filename="photo.jpg")
    return message.as_bytes()


def write_mbox(path, count):
    """Write the mailbox, and return the number of made-up orders in it."""
    real, orders = cycle(real_mails()), 0
    order, delivery = mails.order("NUMBER", sender="a@SHOP.example", cte="8bit"), mails.news("delivered", "NUMBER")
    others = [newsletter(), newsletter(List_Id="wool.example")] * 3 + [letter()] * 2
    with path.open("wb") as file:
        for number in range(count):
            if number % 1000 == 999:
                mail = b"X-Broken: \xff\n\n" + os.urandom(500).hex().encode()
            elif (place := number % 20) < 8:
                mail = next(real)
            elif place < 12:
                orders += place < 11
                mail = (order if place < 11 else delivery).replace(b"NUMBER", b"%d" % (100_000 + orders))
                mail = mail.replace(b"@SHOP.", b"@shop%d." % (orders % 300)).replace(
                    b"@wool.", b"@shop%d." % (orders % 300)
                )
            else:
                mail = others[place - 12]
            file.write(mails.mbox(mail))
    return orders


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mails", type=int, default=30_000)
    count = parser.parse_args().mails
    with tempfile.TemporaryDirectory() as name:
        path, folder = Path(name) / "all.mbox", Path(name) / "home"
        orders = write_mbox(path, count)
        started = time.monotonic()
        command = [*EMPTOR, "import", str(path), "--no-input"]
        done = subprocess.run(command, env=os.environ | {"EMPTOR_HOME": str(folder)}, capture_output=True, check=True)
        seconds, usage = time.monotonic() - started, resource.getrusage(resource.RUSAGE_CHILDREN)
        with closing(Home(folder)) as home:
            made_up = [each for each in purchases.find(home) if each.shop.startswith("shop")]
        print(f"An mbox of {path.stat().st_size / 1e9:.2f} GB with {count:,} mails (target: 180 s and 300 MB)")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    print(f"  {seconds:.0f} s, of which {usage.ru_utime + usage.ru_stime:.0f} s on the processor; {megabytes:.0f} MB")
    delivered = sum(each.mail_status == "delivered" for each in made_up)
    print(f"  made-up orders logged: {len(made_up):,} of {orders:,}, of which delivered: {delivered:,}")
    print(*(line for line in done.stdout.decode().splitlines() if "cannot be read" in line))


if __name__ == "__main__":
    main()
