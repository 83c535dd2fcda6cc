"""Tokens, login links and dashboard logins. Only a secret's digest is stored."""

import sqlite3
from dataclasses import asdict, dataclass
from typing import Literal

from emptor.store.home import Home

Kind = Literal["token", "browser", "link", "login"]


@dataclass(frozen=True, slots=True)
class Credential:
    digest: str
    kind: Kind
    name: str
    created_at: float
    expires_at: float | None


def add(home: Home, credential: Credential) -> None:
    """Store a credential, and delete those that have expired."""
    with home.transaction() as db:
        db.table("credentials").delete_where("expires_at < ?", [credential.created_at])
        db.table("credentials").insert(asdict(credential))


def get(home: Home, digest: str) -> Credential | None:
    rows = list(home.db.query("SELECT * FROM credentials WHERE digest = ?", [digest]))
    return Credential(**rows[0]) if rows else None


def every(home: Home) -> list[Credential]:
    return [Credential(**row) for row in home.db.table("credentials").rows_where(order_by="created_at")]


def replace_all(home: Home, *, source: sqlite3.Connection) -> None:
    """Replace all credentials with those of the database `source`."""
    with home.transaction() as db:
        db.table("credentials").delete_where()
        for row in source.execute("SELECT digest, kind, name, created_at, expires_at FROM credentials"):
            add(home, Credential(*row))


def delete(home: Home, digest: str) -> bool:
    """Delete a credential, and tell whether it existed. If two callers race, only one gets True."""
    with home.transaction() as db:
        return bool(db.execute("DELETE FROM credentials WHERE digest = ?", [digest]).rowcount)
