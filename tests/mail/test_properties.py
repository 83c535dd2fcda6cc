"""What holds for any mail and any mailbox."""

from decimal import Decimal
from html import escape

from hypothesis import given
from hypothesis import strategies as st

from emptor.mail import limits
from emptor.mail.boxes.splitting import Splitter, format_of
from emptor.mail.orders.collecting import Collector
from emptor.mail.orders.prices import prices_in
from emptor.mail.orders.reader import read_mail
from tests.support import mails

SAMPLES = [mails.order(), mails.order("1002"), mails.news("delivered"), mails.paypal_receipt(), mails.newsletter()]
SPLINTERS = [b"=?utf-8?b?/w==?=", b"=?x?q?", b"\n\n", b"\xff", b"\x00", b"<table>" * 50, b"--b\n", b"; charset=utf-7"]
SPLINTERS += [b"Content-Type: multipart/mixed; boundary=b\n", b"Content-Type: message/rfc822\n\n", b"9" * 40, b"Fwd: "]
cents = st.integers(1, 99_999_999)
spellings = st.sampled_from([(",", "."), (".", ","), (" ", ","), ("'", "."), ("", ","), ("", ".")])
layouts = st.sampled_from(["€{}", "€ {}", "{} €", "{}€", "EUR {}", "{} EUR", "€{} EUR"])


def price(amount, spelling, layout):
    group, mark = spelling
    return layout.format(f"{amount // 100:,}".replace(",", group) + f"{mark}{amount % 100:02}")


def collected(some):
    collector = Collector(mails.ORDERED_AT + 100 * mails.DAY)
    for each in some:
        collector.add(each)
    return collector.reading()


@given(st.binary(max_size=400))
def test_any_bytes_are_accounted_for(data):
    reading = collected([data])
    assert len(reading.entries) + len(reading.updates) + sum(map(len, reading.skipped.values())) == 1


@given(
    st.sampled_from(SAMPLES),
    st.lists(st.tuples(st.integers(0, 700), st.integers(0, 30), st.sampled_from(SPLINTERS) | st.binary()), max_size=5),
)
def test_a_damaged_mail_spoils_no_other_and_gives_only_printable_facts(sample, damages):
    for start, length, splinter in damages:
        sample = sample[:start] + splinter + sample[start + length :]
    reading = collected([sample, mails.order("777", "99.00")])
    assert ("777", Decimal("99.00")) in [(entry.purchase.reference, entry.purchase.amount) for entry in reading.entries]
    for entry in reading.entries:
        assert f"{entry.payee.name}{entry.purchase.item}{entry.purchase.reference}".isprintable()


@given(cents, spellings, layouts)
def test_a_price_reads_the_same_in_any_spelling(amount, spelling, layout):
    [found] = prices_in(f"Total: {price(amount, spelling, layout)}")
    assert (found.value, found.unit) == (Decimal(amount) / 100, "EUR")


@given(
    st.lists(cents, min_size=2, max_size=5),
    spellings,
    layouts,
    st.booleans(),
    st.sampled_from([("utf-8", "base64"), ("utf-8", "8bit"), ("iso-8859-15", "quoted-printable"), ("cp1252", "8bit")]),
    st.sampled_from([b"\n", b"\r\n"]),
)
def test_an_order_reads_the_same_however_it_is_written(amounts, spelling, layout, is_html, encoding, line_end):
    rows = [(f"Größe {chr(65 + n)}", price(amount, spelling, layout)) for n, amount in enumerate(amounts)]
    rows = [("Bestellnummer:", "A-77"), *rows, ("Gesamtsumme", price(sum(amounts), spelling, layout))]
    body = mails.table(*rows) if is_html else "\n".join("   ".join(row) for row in rows)
    data = mails.mail("Danke für Ihre Bestellung", body, charset=encoding[0], cte=encoding[1])
    [notice] = read_mail(data.replace(b"\n", line_end))
    assert (notice.number, notice.amount, notice.item) == ("A-77", Decimal(sum(amounts)) / 100, "Größe A")


@given(st.text(max_size=200))
def test_no_text_makes_a_free_mail_sender_a_shop(text):
    assert isinstance(read_mail(mails.order(item=escape(text), sender="shop@gmail.com")), str)


@given(st.lists(st.sampled_from(SAMPLES), max_size=8).flatmap(lambda more: st.permutations(SAMPLES + more)))
def test_the_purchases_depend_on_neither_the_order_of_mails_nor_copies(shuffled):
    def purchases(some):
        return {entry.purchase for entry in collected(some).entries}

    assert purchases(shuffled) == purchases(SAMPLES)
    assert len(purchases(shuffled)) == 2


@given(st.lists(st.sampled_from(SAMPLES), min_size=1, max_size=6), st.integers(1, 2000), st.booleans())
def test_an_mbox_splits_the_same_in_pieces_of_any_size(some, size, is_crlf):
    some = [*some, mails.mail("Hello", "Dear all,\n\nFrom now on\nTotal: 5\n")]
    data = mails.mbox(*some).replace(b"\n", b"\r\n" if is_crlf else b"\n")
    splitter = Splitter(format_of(data))
    found = [mail for start in range(0, len(data), size) for mail in splitter.feed(data[start : start + size])]
    found += splitter.finish()
    assert [mail.replace(b"\r\n", b"\n").partition(b"\n")[2].strip() for mail in found] == [m.strip() for m in some]


def test_only_the_start_of_a_huge_mail_is_kept():
    splitter = Splitter("mbox")
    found = list(splitter.feed(mails.mbox(mails.order() + b"x" * 3 * limits.MAIL_BYTES, mails.order("2"))))
    assert [len(mail) for mail in found] == [limits.MAIL_BYTES]
    assert [read_mail(mail)[0].number for mail in [*found, *splitter.finish()]] == ["1001", "2"]
