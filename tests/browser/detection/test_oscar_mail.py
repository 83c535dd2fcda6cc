"""The order mail of a real shop program, django-oscar, reaches Emptor through a real IMAP server."""

from tests.browser.detection.oscar_shop.visit import (
    TOTAL,
    book_address,
    buy_without_a_browser,
    checkout_steps,
    oscar_shop,
    shop_host,
)
from tests.support.file_keyring import file_keyring
from tests.support.imap_server import PASSWORD, ImapServer


def test_each_order_appears_once_whether_or_not_the_extension_saw_it(chromium, sites, service, run, tmp_path):
    with file_keyring(tmp_path), ImapServer(tmp_path) as imap, oscar_shop(tmp_path, imap.port) as port:
        buy_without_a_browser(port, "de")
        chromium.connect(service.url, service.token)
        tab = chromium.visit(book_address(sites, port, "en"))
        card = chromium.card(tab)
        card.wait_for("Unknown")
        for _ in checkout_steps(tab):
            pass
        card.wait_for("Purchase logged")
        assert [each["shop"] for each in service.purchases()] == [shop_host("en")]

        run("mail", "add", imap.address, "--certificate", imap.certificate, input=PASSWORD)
        assert "2 new mails, 1 new purchase" in run("mail", "check").output
        assert imap.unread() == 2

    facts = ("shop", "origin", "amount", "currency", "order_number", "item", "outcome")
    assert sorted(tuple(each[name] for name in facts) for each in service.purchases()) == [
        (shop_host("de"), "mail", *TOTAL, "100001", "A book", "pending"),
        (shop_host("en"), "extension", *TOTAL, "100002", "A book", "pending"),
    ]
