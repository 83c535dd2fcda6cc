"""Merging two addresses of one shop, dismissing a warning, and notes."""

from emptor.errors import InvalidInputError
from emptor.shops.identity import require_shop
from emptor.store.home import Home
from emptor.store.shop_records import dismissals, merges, notes

_LONGEST_NOTE = 5000


def main_address(home: Home, shop: str) -> str:
    return merges.get(home, shop) or shop


def addresses(home: Home, shop: str) -> list[str]:
    """Return every key of a shop, its main one first."""
    main = main_address(home, shop)
    return [main, *(alias for alias, target in merges.every(home) if target == main)]


def merge(home: Home, address: str, *, into: str) -> None:
    """Count the shop at `address`, and any merged into it, as the shop `into`."""
    with home.transaction():
        moved, main = addresses(home, require_shop(address)), main_address(home, require_shop(into))
        if main in moved:
            raise InvalidInputError(f"address: {address[:80]} is already this shop. Give its other address.")
        for alias in moved:
            merges.put(home, alias, main)


def split(home: Home, alias: str) -> None:
    """Make a merged address a shop of its own again, with the purchases that were made there."""
    merges.remove(home, alias)


def dismiss(home: Home, recommender: str, shop: str) -> None:
    """Set aside one source's warning about one shop."""
    dismissals.put(home, recommender, require_shop(shop))


def undismiss(home: Home, recommender: str, shop: str) -> None:
    with home.transaction():
        for address in addresses(home, shop):
            dismissals.remove(home, recommender, address)


def set_note(home: Home, shop: str, note: str) -> None:
    if len(note) > _LONGEST_NOTE:
        raise InvalidInputError(f"note: should have at most {_LONGEST_NOTE} characters.")
    if note.strip():
        notes.put(home, require_shop(shop), note.strip())
    else:
        notes.remove(home, shop)
