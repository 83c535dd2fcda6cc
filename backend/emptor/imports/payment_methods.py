"""Tells how a payment was made from a file's words for it. A wrong method would give wrong deadlines."""

import re
from functools import lru_cache

from emptor.imports.words import plain, zeroed
from emptor.store.purchases import PaidBy

_LONGEST_TEXT = 300
# The order matters: PayPal and Klarna collect their money by card or direct debit, and a dispute still goes to them.
_WORDS: dict[PaidBy, str] = {
    "paypal": r"paypal|pp 0+ pp",
    "klarna": r"klarna",
    "direct-debit": r"direct ?debit|(basis|folge|erst|einmal)?lastschrift|bankeinzug|incasso|prlv|prelevement|sepa dd"
    r"|domiciliacion|addebito diretto",
    "card": r"visa|master ?card|amex|american express|maestro|(credit|debit|cash) card|^card$|checkcard|^pos"
    r"|card (payment|purchase|transaction)|contactless|kartenzahlung|(kredit|debit)karte|debitk|girocard|betaalpas"
    r"|betaalautomaat|paiement (par )?(carte|cb)|carte bancaire|(compra|pago) (con )?tarjeta|kortkop|dankort",
    "transfer": r"(bank|wire|credit) transfer|faster payment|standing order|(echtzeit)?ue?berweisung"
    r"|dauerauftrag|vorkasse|virement|bonifico|transferencia|overschrijving|overboeking",
}
_PATTERNS = {method: re.compile(rf"\b({words})\b") for method, words in _WORDS.items()}


def named_in(*texts: str) -> PaidBy | None:
    """Return the method that the texts name. A payment service in any of them wins; otherwise the first text does."""
    found = [method for text in texts if text and (method := _method(zeroed(text[:_LONGEST_TEXT])))]
    services = [method for method in found if method in ("paypal", "klarna")]
    return next(iter(services or found), None)


@lru_cache(maxsize=4096)
def _method(text: str) -> PaidBy | None:
    return next((method for method, pattern in _PATTERNS.items() if pattern.search(plain(text))), None)
