import sys
import time
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

import click

from emptor.cli.context import at_a_terminal, open_home, printable

if TYPE_CHECKING:
    from emptor.store.home import Home

_MOST_LISTED = 20


@click.group(invoke_without_command=True)
@click.pass_context
def command(context: click.Context) -> None:
    """Let Emptor read your order e-mails by itself, from a folder or an IMAP account."""
    if context.invoked_subcommand is None:
        context.invoke(list_)


@command.command()
@click.argument("mailbox")
@click.option("--server", metavar="HOST[:PORT]", help="The IMAP server, unless your provider is a large one.")
@click.option("--folder", help="Read only this folder of the account.")
@click.option("--since", type=click.DateTime(["%Y-%m-%d"]), metavar="YYYY-MM-DD", help="Pass over older mail.")
@click.option(
    "--certificate",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="Trust this certificate, for a server of your own.",
)
def add(mailbox: str, server: str | None, folder: str | None, since: datetime | None, certificate: Path | None) -> None:
    """Read a mailbox from now on.

    MAILBOX is a folder of mail, an mbox file, your e-mail address, or imaps://USER@HOST[:PORT] (imap:// for STARTTLS).
    Emptor asks for an account's password, or reads it from standard input, and keeps it in the system's keyring.
    """
    from emptor.mail.boxes import accounts
    from emptor.service.mail import mailbox_list, passwords

    home, start = open_home(), since.timestamp() if since else None
    if accounts.is_address(mailbox) or server or ("@" in mailbox and not Path(mailbox).exists()):
        account = accounts.parse(mailbox) if accounts.is_address(mailbox) else accounts.of_user(mailbox, server or "")
        passwords.require_keyring()
        account = replace(account, folder=folder or account.folder)
        added = mailbox_list.add_account(home, account, _password(), since=start, certificate=certificate)
    elif folder or certificate:
        raise click.UsageError("--folder and --certificate are for an IMAP account.")
    else:
        added = mailbox_list.add_folder(home, Path(mailbox), since=start)
    _say(f"Added {mailbox_list.name_of(added)}.")
    _say("Emptor reads it every ten minutes while it runs. `emptor mail check` reads it now.")


@command.command("list")
def list_() -> None:
    """Show the mailboxes, and when each was last read."""
    from emptor.service.mail import mailbox_list
    from emptor.service.transfer.importing.report import counted
    from emptor.store import mailboxes

    home = open_home()
    if not (every := mailboxes.every(home)):
        _say("Emptor reads no mail by itself. `emptor mail add` names a folder or an account.")
    for mailbox in every:
        _say(f"{mailbox.id}  {mailbox_list.name_of(mailbox)}")
        if mailbox.checked_at:
            when = time.strftime("%Y-%m-%d %H:%M", time.localtime(mailbox.checked_at))
            found = f"{counted(mailbox.purchases_added, 'purchase')} in {counted(mailbox.mails_read, 'mail')}"
            _say(f"  Last checked {when}. {found} so far.")
        _say(f"  {mailbox.error}" if mailbox.error else "" if mailbox.checked_at else "  Not read yet.")
    _mention_questions(home)


@command.command()
@click.argument("mailbox", required=False)
@click.option("--no-input", is_flag=True, help="Ask nothing, even at a terminal.")
def check(mailbox: str | None, no_input: bool) -> None:
    """Read the new mail now, in every mailbox or in one. At a terminal, Emptor asks about the orders in doubt."""
    from emptor.cli._importing import session
    from emptor.service.mail import checking, mailbox_list, questions
    from emptor.service.transfer.importing.report import counted, summary

    home = open_home()
    results = checking.check(home, [mailbox_list.find(home, mailbox).id] if mailbox else None, now=time.time())
    if not results:
        _say("There is no mailbox to check. `emptor mail add` names a folder or an account.")
    for result in results:
        name = mailbox_list.name_of(result.mailbox)
        if result.mails or not result.mailbox.error:
            found = f"{counted(len(result.added), 'new purchase')}, {result.completed:,} completed"
            _say(f"{name}: {counted(result.mails, 'new mail')}, {found}.")
        for purchase in result.added[-_MOST_LISTED:]:
            _say(f"  {summary(purchase)}")
        if result.mailbox.error:
            click.echo(printable(f"Error: {name}: {result.mailbox.error}"), err=True)
    if not no_input and at_a_terminal() and (reading := questions.reading(home)).entries:
        session.run(home, reading, session.Flags(), asking=True, now=time.time())
    else:
        _mention_questions(home)
    if any(result.mailbox.error for result in results):
        sys.exit(1)


@command.command()
@click.argument("mailbox")
def remove(mailbox: str) -> None:
    """Stop reading a mailbox, and delete its password. Its purchases stay.

    MAILBOX is its id, or a part of its name.
    """
    from emptor.service.mail import mailbox_list

    home = open_home()
    found = mailbox_list.find(home, mailbox)
    is_gone = mailbox_list.remove(home, found)
    _say(f"Emptor no longer reads {mailbox_list.name_of(found)}. Its purchases stay.")
    _say("" if is_gone else mailbox_list.PASSWORD_STAYS)


def _password() -> str:
    if sys.stdin.isatty():
        return str(click.prompt("Password (an app password, if your provider has them)", hide_input=True))
    return str(sys.stdin.readline().rstrip("\r\n"))


def _mention_questions(home: "Home") -> None:
    from emptor.store import mailboxes

    if count := len(mailboxes.questions(home)):
        _say(f"Orders in doubt: {count:,}. Answer on the Import page, or run `emptor mail check` at a terminal.")


def _say(text: str) -> None:
    if text:
        click.echo(printable(text))
