"""`emptor mail`: folders, and an account on a real IMAP server."""

import os
import re

import keyring as system_keyring
import pytest
from keyring.backends import fail

from emptor.cli import mail as mail_command
from emptor.mail.boxes import accounts
from emptor.service.upkeep.erasure import delete_everything
from emptor.store import mailboxes, purchases
from tests.support import mails
from tests.support.imap_server import HOST, PASSWORD, USER, ImapServer, owner
from tests.support.mails import mbox, news, order
from tests.support.service import Service
from tests.support.waiting import eventually


@pytest.fixture(scope="module")
def running_server(tmp_path_factory):
    with ImapServer(tmp_path_factory.mktemp("imap")) as server:
        yield server


@pytest.fixture
def server(running_server, keyring):
    running_server.clear()
    return running_server


@pytest.fixture
def add(run, server):
    def add(*flags, address=server.address, password=PASSWORD):
        return run("mail", "add", address, "--certificate", server.certificate, *flags, input=f"{password}\n")

    return add


def numbers(home):
    return sorted(purchase.reference for purchase in purchases.find(home))


def test_an_account_is_read_once_and_never_changed(run, home, server, add):
    server.deliver(order())
    server.deliver(order("1002"), "Shopping")
    server.deliver(order("666"), "Junk")
    assert "Added" in add().output
    assert "2 new mails, 2 new purchases" in run("mail", "check").output
    assert "0 new mails" in run("mail", "check").output
    server.deliver(news("delivered"))
    assert "1 new mail, 0 new purchases, 1 completed" in run("mail", "check").output
    assert "2 purchases in 3 mails" in run("mail", "list").output
    assert numbers(home) == ["1001", "1002"]
    assert (server.unread(), server.unread("Shopping")) == (2, 1)
    commands = set(re.findall(rb"(?m)^\w+ (?:UID )?([A-Z]+)", server.heard))
    assert (
        {b"EXAMINE", b"FETCH"}
        <= commands
        <= {b"CAPABILITY", b"LOGIN", b"LIST", b"EXAMINE", b"SEARCH", b"FETCH", b"LOGOUT"}
    )


def test_a_changed_uidvalidity_neither_loses_nor_doubles_an_order(run, home, server, add):
    for number in ("1001", "1002"):
        server.deliver(order(number), "Shopping")
    add("--folder", "shopping")
    run("mail", "check")
    [[before, _]] = mailboxes.every(home)[0].place.values()
    with owner(server.port) as connection:
        connection.delete("Shopping")
    for number in ("1003", "1001"):
        server.deliver(order(number), "Shopping")
    assert "2 new mails, 1 new purchase" in run("mail", "check").output
    assert mailboxes.every(home)[0].place["Shopping"][0] != before
    assert numbers(home) == ["1001", "1002", "1003"]


def test_starttls_works_and_is_verified(run, home, server, add):
    server.deliver(order())
    address = f"imap://{USER}@{HOST}:{server.port}"
    assert "could not be verified" in run("mail", "add", address, input=PASSWORD).output
    add(address=address)
    run("mail", "check")
    assert numbers(home) == ["1001"]


def test_the_password_goes_to_no_server_that_is_not_verified(run, home, server, add, keyring):
    unknown_issuer = run("mail", "add", server.address, input=PASSWORD)
    other_name = add(address=server.address.replace(HOST, "localhost"))
    for result in (unknown_issuer, other_name):
        assert (result.exit_code, "so your password was not sent" in result.output) == (1, True)
    assert (bytes(server.heard), mailboxes.every(home), keyring.passwords()) == (b"", [], {})


def test_a_wrong_password_or_folder_adds_nothing(home, add, keyring):
    assert "refused the name or the password" in add(password="wrong").output
    assert "has no folder 'Orders'" in add("--folder", "Orders").output
    assert (mailboxes.every(home), keyring.passwords()) == ([], {})


def test_the_password_is_only_in_the_keyring(run, home, server, add, keyring, tmp_path):
    server.deliver(order())
    add()
    run("mail", "check")
    run("backup")
    assert list(keyring.passwords().values()) == [PASSWORD]
    files = [path.read_bytes() for path in home.path.rglob("*") if path.is_file()]
    assert not any(PASSWORD.encode() in data for data in [*files, run("export").stdout_bytes])

    assert "Its purchases stay" in run("mail", "remove", USER).output
    assert (mailboxes.every(home), keyring.passwords(), numbers(home)) == ([], {}, ["1001"])


def test_deleting_everything_deletes_the_password(home, add, keyring, monkeypatch):
    monkeypatch.setattr("emptor.service.upkeep.erasure.refit", lambda home: None)
    add()
    delete_everything(home)
    assert (mailboxes.every(home), keyring.passwords()) == ([], {})


def test_without_a_keyring_emptor_says_so(run, home, server, add):
    add()
    system_keyring.set_keyring(fail.Keyring())
    for result in (add(), run("mail", "check"), run("mail", "list")):
        assert "has no keyring" in result.output
    assert "delete the entry" in run("mail", "remove", USER).output


def test_the_service_reads_by_itself(fitted_home, server, add):
    server.deliver(order())
    add()
    with Service(fitted_home.path) as service:
        [purchase] = eventually(service.purchases)
    assert (purchase["shop"], purchase["amount"], purchase["order_number"]) == ("wool.example", "24.50", "1001")


def test_offline_no_other_server_is_contacted(run, keyring, monkeypatch):
    monkeypatch.setattr("emptor.mail.boxes.imap.logged_in", lambda *_: pytest.fail("It connected."))
    assert "EMPTOR_OFFLINE is set" in run("mail", "add", "imaps://me@imap.mail.example", input="secret").output


@pytest.mark.parametrize(
    ("user", "server", "result"),
    [
        ("me@gmail.com", "", "imaps://me@gmail.com@imap.gmail.com:993"),
        ("me", "mail.example:143", "imap://me@mail.example:143"),
        ("a:b/c", "imap://mail.example:1143", "imap://a%3Ab%2Fc@mail.example:1143"),
        ("me@mail.example", "", "does not know the IMAP server"),
        ("me@hotmail.co.uk", "", "accepts no passwords"),
        ("me", "mail.example:port", "write it as"),
    ],
)
def test_an_accounts_address(user, server, result):
    if "://" in result:
        account = accounts.of_user(user, server)
        assert (account.address, accounts.parse(result)) == (result, account)
    else:
        with pytest.raises(ValueError, match=result):
            accounts.of_user(user, server)


def test_a_folder_is_read_from_where_it_was_left(run, home, tmp_path, monkeypatch):
    monkeypatch.setattr("emptor.mail.boxes.watched._CLOCK_SLACK_SECONDS", 0.02)
    folder = mails.write(tmp_path / "Mail", {"Inbox": mbox(order("1"), order("2")), "Junk": mbox(order("666"))})
    run("mail", "add", folder)
    assert "2 new mails" in run("mail", "check").output
    with (folder / "Inbox").open("ab") as inbox:
        inbox.write(mbox(order("3")))
    assert "1 new mail, 1 new purchase" in run("mail", "check").output
    (folder / "Inbox").write_bytes(mbox(order("4"), order("3"), order("5"), order("1")))
    assert "4 new mails, 2 new purchases" in run("mail", "check").output
    os.utime(mails.write(folder, {"cur/old": order("6")}) / "cur" / "old", (0, 0))
    assert "1 new mail, 1 new purchase" in run("mail", "check").output
    assert numbers(home) == list("123456")


def test_a_missing_folder_is_reported_and_the_others_are_read(run, home, tmp_path):
    for name in ("Gone", "There"):
        run("mail", "add", mails.write(tmp_path / name, {"a.eml": order()}))
    (tmp_path / "Gone").rename(tmp_path / "Moved")
    result = run("mail", "check")
    assert (result.exit_code, "The folder is not there" in result.output, numbers(home)) == (1, True, ["1001"])
    assert "there is no folder" in run("mail", "add", tmp_path / "Gone").output


def test_older_mail_is_passed_over_until_it_is_asked_for(run, home, tmp_path):
    folder = mails.write(tmp_path / "Mail", {"a.eml": order()})
    run("mail", "add", folder, "--since", "2025-06-01")
    assert "1 new mail, 0 new purchases" in run("mail", "check").output
    run("mail", "add", folder)
    assert "1 new purchase" in run("mail", "check").output


def test_an_order_in_doubt_waits_until_the_user_answers(run, home, tmp_path, monkeypatch):
    run("mail", "add", mails.write(tmp_path / "Mail", {"a.eml": mails.bill()}))
    assert "Orders in doubt: 1" in run("mail", "check").output
    assert numbers(home) == []
    monkeypatch.setattr(mail_command, "at_a_terminal", lambda: True)
    run("mail", "check", input="1\nn\n")
    assert (numbers(home), mailboxes.questions(home)) == (["778899"], [])
