"""The doubts that a shop's pages or its age have raised, kept so that a caution outlasts the tab and a restart.

They tell where the user has been. So each is filed under a salted hash of the shop, in a file of its own that no backup
or export holds, and is deleted after 90 days. A shop that raised no doubt is not in the file.
"""

import hmac
import json
import secrets
from dataclasses import asdict, dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

from emptor.shops.early_warning.page_signals import PageSignals
from emptor.store.files import write_atomically
from emptor.store.home import Home

KEPT_DAYS = 90
MOST = 1_000


@dataclass(frozen=True)
class Doubt:
    since: date = field(compare=False)
    pages: tuple[PageSignals, ...] = ()
    """The counts from the pages that raised a doubt."""
    registered: date | None = None
    """When the domain was registered, if that raised a doubt."""

    def is_current(self, today: date) -> bool:
        return abs((today - self.since).days) < KEPT_DAYS


class Doubts:
    """Reads the file again whenever any process has changed it. A missing or damaged file holds no doubts."""

    def __init__(self, home: Home) -> None:
        self._home = home
        self._loaded: tuple[object, _Contents] = None, _Contents()

    def get(self, shop: str, today: date) -> Doubt | None:
        contents = self._contents()
        doubt = contents.doubts.get(contents.key(shop))
        return doubt if doubt and doubt.is_current(today) else None

    def put(self, shop: str, doubt: Doubt | None, today: date) -> None:
        """Keep a doubt about a shop, or with None forget it. One that is kept already does not get a new date."""
        if doubt != self.get(shop, today):
            self._rewrite(today, {shop: doubt})

    def forget_old(self, today: date) -> None:
        if not all(doubt.is_current(today) for doubt in self._contents().doubts.values()):
            self._rewrite(today, {})

    def _rewrite(self, today: date, changes: dict[str, Doubt | None]) -> None:
        with self._home.lock("doubts"):
            contents = self._contents()
            changed = contents.doubts | {contents.key(shop): doubt for shop, doubt in changes.items()}
            kept = [(key, asdict(doubt)) for key, doubt in changed.items() if doubt and doubt.is_current(today)]
            text = json.dumps({"salt": contents.salt, "doubts": dict(kept[-MOST:])}, default=str)
            write_atomically(path(self._home), text.encode())

    def _contents(self) -> "_Contents":
        try:
            status = path(self._home).stat()
            version = status.st_ino, status.st_mtime_ns, status.st_size
            if version != self._loaded[0]:
                self._loaded = version, _Contents.parse(json.loads(path(self._home).read_bytes()))
        except (OSError, ValueError, TypeError, KeyError, AttributeError):
            return _Contents()
        return self._loaded[1]


@dataclass(frozen=True)
class _Contents:
    salt: str = field(default_factory=secrets.token_hex)
    doubts: dict[str, Doubt] = field(default_factory=dict)

    @classmethod
    def parse(cls, stored: Any) -> "_Contents":
        doubts = {
            key: Doubt(
                since=date.fromisoformat(one["since"]),
                pages=tuple(PageSignals(**{name: int(count) for name, count in page.items()}) for page in one["pages"]),
                registered=date.fromisoformat(one["registered"]) if one["registered"] else None,
            )
            for key, one in stored["doubts"].items()
        }
        return cls(str(stored["salt"]), doubts)

    def key(self, shop: str) -> str:
        return hmac.new(self.salt.encode(), shop.encode(), "sha256").hexdigest()[:32]


def path(home: Home) -> Path:
    return home.path / "doubts.json"
