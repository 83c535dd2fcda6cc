"""Order e-mails on the Import page."""

import io
from dataclasses import replace
from decimal import Decimal

import keyring
import pytest
from keyring.backends import fail

from emptor.service.mail import watching
from emptor.store import mailboxes, purchases
from emptor.store.purchases import Purchase
from tests.support import mails
from tests.support.file_keyring import file_keyring
from tests.support.imap_server import HOST, PASSWORD, USER, ImapServer
from tests.support.mails import mbox, news, order

PIECE = 400


@pytest.fixture(autouse=True)
def _checks_at_once(monkeypatch, tmp_path):
    """Checks run in the request instead of a worker, and with a scratch keyring."""
    monkeypatch.setattr(watching, "check_if_due", lambda home: watching.check_in_worker(home, None))
    with file_keyring(tmp_path):
        yield


def send(dashboard, files):
    """Do what the page's script does, and return the last reply."""
    address = dashboard.post("/import/mail/uploads?name=Mail").json["address"]
    for path, data in files.items():
        for offset in range(0, len(data), PIECE):
            query = {"path": path, "offset": offset}
            if not dashboard.post(address, query_string=query, data=data[offset : offset + PIECE]).json["more"]:
                break
    return dashboard.post(f"{address}/end")


def test_a_folder_is_sent_in_pieces_previewed_imported_and_undone(dashboard, empty, home):
    logged = Purchase("page", "wool.example", mails.ORDERED_AT, Decimal("20.00"), "EUR", origin="extension")
    purchases.add(home, [logged])
    files = {
        "Mail/Inbox": mbox(order(), order("1002", at=mails.ORDERED_AT + 9 * mails.HOUR), news("delivered")),
        "Mail/Junk": mbox(order("666")),
        "Mail/broken.eml": b"\x00" * 900,
    }
    preview = send(dashboard, files).json["address"]
    text = empty.get(preview).text
    for expected in ("1 new purchase", "Completes 1 purchase", "delivered", "Cannot be read: 1 (mail 4)"):
        assert expected in text
    assert purchases.find(home) == [logged]

    empty.post(preview)
    assert [(each.reference, each.mail_status) for each in purchases.find(home)] == [
        ("1002", None),
        ("1001", "delivered"),
    ]
    purchases.put(home, [replace(purchases.get(home, "page"), note="Nice")])
    empty.post(preview.replace("preview", "undo"))
    assert purchases.find(home) == [replace(logged, note="Nice")]


def test_the_ordinary_form_takes_a_mail_and_its_text_stays_text(dashboard, empty):
    data = order(item="&lt;img src=x&gt; socks").replace(
        b"Wool Shop <orders@wool.example>", b"=?utf-8?q?=3Cb=3EWool?= <a@shopifyemail.com>"
    )
    page = empty.get(dashboard.post("/import", data={"file": (io.BytesIO(data), "order.eml")}).location)
    assert "<b>Wool" in page.text
    assert "<b>Wool" not in page.html


def test_a_lost_piece_or_a_choice_without_mail_is_refused(dashboard):
    address = dashboard.post("/import/mail/uploads").json["address"]
    assert "was lost" in dashboard.post(f"{address}?path=a&offset=5", data=b"x").json["error"]
    assert "There is no mail in Mail" in send(dashboard, {"a.jpg": b"\xff\xd8"}).json["error"]
    assert "Choose your mail again" in dashboard.post("/import/mail/uploads/gone/end").json["error"]


def test_a_folder_is_added_its_question_answered_and_it_is_removed(dashboard, empty, home, tmp_path):
    folder = mails.write(tmp_path / "Mail", {"a.eml": order(), "b.eml": mails.bill()})
    assert "There is no folder" in empty.post("/import/mail/folder", folder=f"{folder}s").text
    page = empty.post("/import/mail/folder", folder=f'"{folder}"', period="all")
    assert "1 purchase in 2 mails" in page.text
    for path in ("/", "/import", "/import/mail"):
        assert "not sure about 1 order" in empty.get(path).text

    step = dashboard.post("/import/mail/questions").location
    [field] = {name for name in empty.get(step).values("name") if name.startswith("shop:")}
    empty.post(step, **{field: "bikes.example"})
    empty.post(step.replace("payees", "preview"))
    assert sorted(each.shop for each in purchases.find(home)) == ["bikes.example", "wool.example"]
    assert "not sure about" not in empty.get("/import").text

    assert "no longer reads" in empty.post("/import/mail/remove", id=mailboxes.every(home)[0].id).text
    assert (mailboxes.every(home), purchases.count(home)) == ([], 2)


def test_an_account_is_added_and_its_password_is_never_shown(empty, home, tmp_path, monkeypatch):
    with ImapServer(tmp_path) as server:
        server.deliver(order())
        form = {"user": USER, "password": PASSWORD, "server": f"{HOST}:{server.tls_port}", "period": "all"}
        refused = empty.post("/import/mail/account", **form)
        assert (refused.status, "could not be verified" in refused.text, PASSWORD in refused.html) == (400, True, False)
        monkeypatch.setenv("SSL_CERT_FILE", str(server.certificate))
        assert "1 purchase in 1 mail" in empty.post("/import/mail/account", **form).text


def test_without_a_keyring_the_page_says_so_and_asks_for_no_password(empty):
    keyring.set_keyring(fail.Keyring())
    page = empty.get("/import/mail")
    assert ("has no keyring" in page.text, "password" in page.values("type")) == (True, False)
