"""What the reader makes of one mail from a shop."""

from decimal import Decimal

import pytest

from emptor.mail import limits, screening
from emptor.mail.orders import reader
from emptor.mail.orders.reader import read_mail
from tests.support import mails
from tests.support.mails import ORDERED_AT, mail, order, table


def only(data):
    [notice] = read_mail(data)
    return notice


def test_an_order_gives_all_its_facts():
    notice = only(order())
    assert (notice.kind, notice.payee.shop, notice.at, notice.doubt) == ("order", "wool.example", ORDERED_AT, None)
    assert (notice.number, notice.amount, notice.currency) == ("1001", Decimal("24.50"), "EUR")
    assert (notice.item, notice.paid_by) == ("Merino socks", "card")


@pytest.mark.parametrize(
    ("rows", "total", "currency"),
    [
        ([("Subtotal", "£20.00"), ("Total before VAT", "£16.67"), ("Order total", "£20.00")], "20.00", "GBP"),
        ([("Basket total:", "€10.00"), ("Postage", "€3.00"), ("Yours", "€13.00")], "13.00", "EUR"),
        ([("Gesamtsumme", "1.234,50&nbsp;€"), ("inkl. MwSt.", "197,10 €")], "1234.50", "EUR"),
        ([("Total", "<s>€30.00</s> €25.00"), ("Total savings", "€5.00")], "25.00", "EUR"),
        ([("Total", "(includes €2.00 VAT)", "€12.00")], "12.00", "EUR"),
        ([("Total", "$51.00 CAD")], "51.00", "CAD"),
        ([("Total", "US $8.10")], "8.10", "USD"),
        ([("Total", "$8.10"), ("Portland, United States",)], "8.10", "USD"),
        ([("Total", "$8.10")], "8.10", None),
        ([("Total", "CHF 1'299.–")], "1299", "CHF"),
        ([("Razem", "1 299,00 zł")], "1299.00", "PLN"),
        ([("合計", "3,980円")], "3980", "JPY"),
        ([("Total", "25.00")], "25.00", None),
        ([("Total", "€0.00")], "0.00", "EUR"),
    ],
)
def test_the_total_and_its_currency(rows, total, currency):
    notice = only(mail("Order #77 confirmed", "<h1>Thank you for your order</h1><p>Order #77</p>" + table(*rows)))
    assert (notice.amount, notice.currency, notice.doubt) == (Decimal(total), currency, None)


def test_structure_is_enough_in_a_language_without_words():
    rows = table(("წიგნი", "20,00 €"), ("მიწოდება", "4,50 €"), ("ჯამი", "24,50 €"))
    notice = only(mail("შეკვეთა 100001", f"<p>თქვენი შეკვეთა 100001</p>{rows}"))
    assert (notice.number, notice.amount, notice.item, notice.doubt) == ("100001", Decimal("24.50"), "წიგნი", None)


def test_several_orders_in_one_mail_each_have_their_total():
    sections = "".join(f"<p>Order #{n}</p>" + table(("Order Total:", total)) for n, total in ((11, "£5"), (12, "£7")))
    notices = read_mail(mail("Your order", f"<h1>Order Confirmation</h1><p>Order #11</p><p>Order #12</p>{sections}"))
    assert [(notice.number, notice.amount) for notice in notices] == [("11", 5), ("12", 7)]


@pytest.mark.parametrize(
    ("written", "number"),
    [
        ("Order number: GPA.3326-2876..2", "GPA.3326-2876..2"),
        ("Order\n#3869977574", "3869977574"),
        ("Commande : XKBKNABJK passée le 03/03/2025", "XKBKNABJK"),
        ("Ваш заказ №100001 принят", "100001"),
        ("Booking reference 4321.", "4321"),
        ("Order #\n03/03/2025", None),
    ],
)
def test_the_order_number(written, number):
    assert only(mail("Thank you for your order", f"{written}\nTotal: €5.00")).number == number


def test_an_items_name_in_the_subject_says_nothing_about_the_mail():
    assert only(mail('Your order of "Review of your cart, delivered"', "Order #12\nTotal: €5.00")).kind == "order"


def test_terms_and_progress_bars_do_not_make_an_order_a_later_mail():
    body = (
        "<p>Thanks for your order. It is ready to be shipped. We will write once it has shipped.</p><p>Order no. 55</p>"
        + table(("Ordered", "Shipped", "Out for delivery", "Delivered"), ("Total", "€9.00"))
        + "<p>If your order is cancelled, it will be refunded.</p>"
    )
    assert only(mail("Wool Shop", body)).kind == "order"


@pytest.mark.parametrize(
    ("subject", "body", "kind"),
    [
        ("Your order #1001 has shipped", "Thanks for your order.\nTotal: €24.50", "shipped"),
        ("Good news", "Thank you for your order!\nOrder #1001 is on its way.", "shipped"),
        ("Delivered: order #1001", "Enjoy.", "delivered"),
        ("Ihre Bestellung 1001 wurde storniert", "Schade.", "cancelled"),
        ("Votre commande n° 1001", "Votre commande a été livrée.", "delivered"),
        ("Refund notification", "Order #1001\nRefund: €24.50", "refunded"),
    ],
)
def test_a_later_mail_names_its_order(subject, body, kind):
    notice = only(mail(subject, body))
    assert (notice.kind, notice.number, notice.shop) == (kind, "1001", "wool.example")


BASKET = table(("Socks", "€20.00"), ("Shipping", "€4.50"), ("Total", "€24.50"))


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (mails.newsletter(), reader.NO_ORDER),
        (mail("Still thinking?", f"<p>We saved these for you.</p>{BASKET}"), reader.NO_ORDER),
        (mail("Complete your order #1001", f"<p>Order #1001</p>{BASKET}"), reader.NO_ORDER),
        (mail("Sie haben etwas im Warenkorb vergessen", f"<p>Danke!</p>{BASKET}"), reader.NO_ORDER),
        (mail("Order #1001", f"<p>Your payment was declined.</p><p>Order #1001</p>{BASKET}"), reader.NO_ORDER),
        (mail("[Wool]: New order #1001", f"<p>Order #1001</p>{BASKET}"), reader.NO_ORDER),
        (mail("Re: Order #1001 confirmed", f"<p>Thanks for your order #1001</p>{BASKET}"), reader.NO_ORDER),
        (mail("Order #1001", "Your parcel has not been delivered."), reader.NO_ORDER),
        (mail("Spring", "Our new range has arrived."), reader.NO_ORDER),
        (order(sender="noreply@dhl.de"), reader.CARRIER),
        (order(sender="Wool Shop <wool.shop@gmail.com>"), reader.NO_SHOP),
        (order(sender="Wool Shop <wool@web.de>"), reader.NO_SHOP),
        (order(X_Spam_Flag="YES"), screening.JUNK),
        (order(X_Gmail_Labels="Spam,Unread"), screening.JUNK),
        (order(X_Mozilla_Status="0009"), screening.JUNK),
        (order().replace(b"Date:", b"X-Date:"), reader.UNDATED),
        (b"\x00\x01 no mail", reader.BROKEN),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_mail_gives_nothing(data, reason):
    assert read_mail(data) == reason


@pytest.mark.parametrize(
    ("results", "is_read"),
    [
        (["mx.example.org; dkim=pass; spf=pass; dmarc=pass"], True),
        (["mx.example.org; dkim=pass header.d=other.example; spf=pass; dmarc=fail"], False),
        (["mx.example.org; dkim=pass; spf=fail"], True),
        (["mx.example.org; dkim=none; spf=fail"], False),
        (["mx.example.org; dkim=fail"], False),
        (["mx.example.org; spf=none (dmarc=fail is only a comment)"], True),
        (["mx.example.org; dmarc=fail", "mx.example.org; dmarc=pass"], False),
        (["mx.example.org; spf=fail", "forger.example; dkim=pass; dmarc=pass"], False),
        (["spf.icloud.com; spf=fail", "dkim-verifier.icloud.com; dkim=pass"], True),
    ],
)
def test_the_providers_authentication_decides(results, is_read):
    assert (read_mail(order(Authentication_Results=results)) != screening.FORGED) == is_read


@pytest.mark.parametrize(
    ("sender", "options", "link", "shop", "lead"),
    [
        ("a@mail.orders.wool.co.uk", {}, "", "wool.co.uk", None),
        ("Wool, Inc. <a@wool.example>", {}, "", "wool.example", None),
        ("Wool <store+1@t.shopifyemail.com>", {"Reply_To": "hi@wool.example"}, "", "wool.example", None),
        ("Wool <store+1@t.shopifyemail.com>", {"Reply_To": "w@gmail.com"}, "wool.example", "wool.example", None),
        ("Yarn <store+1@t.shopifyemail.com>", {}, "wool.example", None, "wool.example"),
        ("Amazon <a@amazon-orders.example>", {}, "www.amazon.com", None, "amazon.com"),
    ],
)
def test_the_shop_is_the_sender_or_else_asked_about(sender, options, link, shop, lead):
    data = order(item=f'<a href="https://{link}/1">Socks</a>' if link else "Socks", sender="x@x.example", **options)
    payee = only(data.replace(b"x@x.example", sender.encode())).payee
    assert (payee.shop, payee.lead) == (shop, lead)


def test_a_bill_or_its_payment_is_in_doubt():
    paid = mail("Payment confirmation", "Thank you for your payment.\nConfirmation number: 9988\nTotal: $1,200.00")
    assert only(paid).doubt == "it may be a payment of a bill"
    assert only(mails.bill()).doubt == "it may be a bill and not an order"


@pytest.mark.parametrize(("sender", "doubt"), [("buyer@gmail.com", None), ("friend@gmail.com", "it was forwarded")])
def test_a_forwarded_order_is_certain_only_from_the_users_own_address(sender, doubt):
    body = "> From: Wool <orders@wool.example>\n> Date: March 1, 2025\n>\n> Thanks for your order #12\n> Total: €5.00"
    notice = only(mail("Fwd: Order confirmation", body, sender))
    assert (notice.shop, notice.amount, notice.doubt) == ("wool.example", 5, doubt)
    assert notice.at < ORDERED_AT - mails.DAY


def test_an_order_is_found_in_forwards_of_any_depth():
    head = b"From: buyer@gmail.com\nTo: buyer@gmail.com\nDate: 3 Mar 2025 12:00 +0000\nSubject: Fwd: Order\n"
    assert only((head + b"Content-Type: message/rfc822\n\n") * 40 + order()).number == "1001"


def test_unclosed_formatting_is_not_repeated_in_every_paragraph():
    assert only(order().replace(b"<h1>", b"<p><s>Sale</p><h1>")).amount == Decimal("24.50")


def test_one_mail_cannot_flood_an_import():
    numbers = "\n".join(f"Order #{number}" for number in range(1000, 2000))
    assert len(read_mail(mail("Your order has shipped", numbers))) == limits.ORDERS_IN_A_MAIL


def test_paypals_receipt_names_the_shop_and_never_takes_the_greeting_for_an_item():
    notice = only(mails.paypal_receipt())
    assert (notice.kind, notice.payee.shop, notice.amount) == ("receipt", "wool.example", Decimal("24.50"))
    assert (notice.number, notice.paid_by, notice.item) == ("5AB12345CD678901E", "paypal", None)


def test_a_merchant_at_a_free_mail_provider_is_asked_about():
    payee = only(mails.paypal_receipt(merchant="Jo Bloggs", email="jo@gmail.com")).payee
    assert (payee.name, payee.shop, payee.lead, payee.doubtful) == ("Jo Bloggs", None, None, True)


@pytest.mark.parametrize(
    ("subject", "body", "sender"),
    [
        ("You've got money", "Jo Bloggs sent you €20.00 EUR", "service@paypal.com"),
        ("Invoice from Billing Dept", "You have made a payment of $499.00 USD? Call us.", "service@paypal.com"),
        ("Receipt for your donation", "You sent a payment of €5.00 EUR to Aid (a@aid.example)", "service@paypal.com"),
        ("Your second payment", "Your purchase at Wool\nTotal €8.17", "noreply@klarna.com"),
        ("Receipt for your payment", "You sent a payment of €5.00 EUR to Wool (a@wool.example)", "service@paypal.top"),
    ],
)
def test_other_mail_about_payments_gives_nothing(subject, body, sender):
    assert isinstance(read_mail(mail(subject, body, sender)), str)


def test_klarnas_order_gives_the_whole_total_and_asks_for_the_shop():
    body = "<p>You pay €8.17 today.</p><p>Hello</p>" + table(("Socks", "€24.50"), ("Total", "€24.50"))
    notice = only(mail("Your order at Wool Shop is confirmed", body, "noreply@klarna.com"))
    assert (notice.payee.name, notice.payee.shop) == ("Wool Shop", None)
    assert (notice.amount, notice.paid_by) == (Decimal("24.50"), "klarna")
