"""Counts over the whole ledger, which SQLite makes far quicker than reading every purchase would."""

from emptor.store.home import Home


def by_shop(home: Home) -> list[tuple[str, str, int, float]]:
    """Return each shop and outcome with the number of such purchases and the time of the latest."""
    return list(home.db.execute("SELECT shop, outcome, count(*), max(at) FROM purchases GROUP BY outcome, shop"))


def shops(home: Home) -> list[str]:
    return [shop for (shop,) in home.db.execute("SELECT DISTINCT shop FROM purchases")]


def by_advice(home: Home) -> dict[tuple[str | None, str], int]:
    """Count the purchases by the verdict at the time of purchase and by outcome."""
    rows = home.db.execute("SELECT advised, outcome, count(*) FROM purchases GROUP BY advised, outcome")
    return {(advised, outcome): count for advised, outcome, count in rows}


def currencies(home: Home) -> list[tuple[str, str | None]]:
    """Return each shop with each currency that the user has paid in there."""
    return list(home.db.execute("SELECT DISTINCT shop, currency FROM purchases"))


def latest_problems(home: Home) -> dict[str, float]:
    """Return, for each shop that has one, the time of the latest good purchase that took a fight."""
    return dict(home.db.execute("SELECT shop, max(at) FROM purchases WHERE outcome = 'good' AND problem GROUP BY shop"))


def latest_sellers_faults(home: Home) -> dict[str, float]:
    """Return, for each marketplace that has one, the time of the latest bad purchase from an unnamed seller."""
    where = "outcome = 'bad' AND blame = 'seller' AND NOT instr(shop, '/')"
    return dict(home.db.execute(f"SELECT shop, max(at) FROM purchases WHERE {where} GROUP BY shop"))
