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


_SELECT = "SELECT digest, kind, name, created_at, expires_at FROM credentials"


def add(home: Home, credential: Credential) -> None:
    with home.transaction() as db:
        db.execute("DELETE FROM credentials WHERE expires_at < ?", [credential.created_at])
        db.table("credentials").insert(asdict(credential))


def get(home: Home, digest: str) -> Credential | None:
    row = home.db.conn.execute(f"{_SELECT} WHERE digest = ?", [digest]).fetchone()
    return Credential(*row) if row else None


def every(home: Home) -> list[Credential]:
    return [Credential(*row) for row in home.db.execute(f"{_SELECT} ORDER BY created_at")]


def replace_all(home: Home, *, source: sqlite3.Connection) -> None:
    """Take over the credentials of another database, and no others."""
    with home.transaction() as db:
        db.execute("DELETE FROM credentials")
        for row in source.execute(_SELECT):
            add(home, Credential(*row))


def delete(home: Home, digest: str) -> bool:
    """Whether it was there. Of two callers, only one gets True."""
    with home.transaction() as db:
        return bool(db.execute("DELETE FROM credentials WHERE digest = ?", [digest]).rowcount)
