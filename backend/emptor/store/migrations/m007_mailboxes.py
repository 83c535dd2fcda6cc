"""The mail folders and IMAP accounts that the service reads, and the orders in them that wait for the user's word."""

from sqlite_utils import Database


def migrate(db: Database) -> None:
    db.create_table(
        "mailboxes",
        {
            "id": str,
            "address": str,
            "certificate": str,
            "since": float,
            "place": str,
            "checked_at": float,
            "error": str,
            "mails_read": int,
            "purchases_added": int,
        },
        pk="id",
        not_null=["id", "address", "place", "mails_read", "purchases_added"],
    )
    db.execute(
        """CREATE TABLE mail_questions (
            id TEXT PRIMARY KEY,
            mailbox_id TEXT NOT NULL REFERENCES mailboxes (id) ON DELETE CASCADE,
            payee_key TEXT NOT NULL,
            payee_name TEXT NOT NULL,
            shop TEXT,
            lead TEXT,
            at FLOAT NOT NULL,
            amount TEXT,
            currency TEXT,
            reference TEXT,
            paid_by TEXT
        )"""
    )
