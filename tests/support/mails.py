"""Made-up mails, and the files that hold them."""

from datetime import UTC, datetime
from email.message import EmailMessage
from email.utils import format_datetime

ORDERED_AT = datetime(2025, 3, 3, 10, 0, tzinfo=UTC).timestamp()
HOUR, DAY = 3600, 86_400


def mail(
    subject, body, sender="Wool Shop <orders@wool.example>", *, at=ORDERED_AT, charset="utf-8", cte=None, **headers
):
    """The bytes of a mail. A body that begins with a tag is HTML. List_Id stands for the header List-Id."""
    message = EmailMessage()
    for name, value in headers.items():
        for each in [value] if isinstance(value, str) else value:
            message[name.replace("_", "-")] = each
    message["From"], message["To"], message["Subject"] = sender, "buyer@gmail.com", subject
    message["Date"] = format_datetime(datetime.fromtimestamp(at, UTC))
    message.set_content(body, subtype="html" if body.startswith("<") else "plain", charset=charset, cte=cte)
    return message.as_bytes()


def table(*rows):
    return (
        "<table>" + "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>" for row in rows) + "</table>"
    )


def order(number="1001", total="24.50", item="Merino socks", **options):
    """A shop's confirmation of an order in euros that was paid by card."""
    rows = [(item, f"€{float(total) - 4.5:.2f}"), ("Shipping", "€4.50"), ("Total", f"€{total}"), ("Paid by", "Visa")]
    body = f"<h1>Thank you for your order!</h1><p>Order number: {number}</p>{table(*rows)}"
    return mail(f"Order #{number} confirmed", body, **options)


def news(what, number="1001", *, days=3, more="", **options):
    """A later mail, in which the order has been `what`."""
    body = f"Hello,\n\nyour order has been {what}.\nOrder number: {number}\n{more}\n"
    return mail(f"About order #{number}", body, at=ORDERED_AT + days * DAY, **options)


def paypal_receipt(total="24.50", merchant="Wool Ltd", email="pay@wool.example", *, at=ORDERED_AT + 60):
    rows = [("Transaction ID", "5AB12345CD678901E"), ("Merchant", f"{merchant}<br>{email}"), ("Total", f"€{total} EUR")]
    body = f"<p>Hello Sam Buyer,</p><p>You sent a payment of €{total} EUR to {merchant}</p>{table(*rows)}"
    return mail("Receipt for your payment", body, "service@paypal.de", at=at)


def bill(number="778899", **options):
    """A mail that has the structure of an order and calls itself an invoice, so that Emptor has to ask."""
    body = f"<p>Reference {number}</p>" + table(("Repair", "€30.00"), ("Parts", "€12.00"), ("Total", "€42.00"))
    return mail(f"Invoice {number}", body, "billing@bikes.example", **options)


def newsletter(**options):
    body = "<h1>Spring sale</h1>" + table(("Socks", "€9.00"), ("Scarf", "€19.00"), ("Both, in total", "€28.00"))
    return mail("Our spring sale", body, List_Unsubscribe="<https://wool.example/leave>", **options)


def mbox(*mails):
    return b"".join(b"From MAILER-DAEMON Mon Mar  3 10:00:00 2025\n" + each + b"\n" for each in mails)


def emlx(one):
    return b"%d\n%s<?xml version='1.0'?><plist><dict></dict></plist>\n" % (len(one), one)


def write(folder, files):
    """Write files by their paths below a folder, and return the folder."""
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return folder
