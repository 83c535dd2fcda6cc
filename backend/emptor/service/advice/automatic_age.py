"""Asking for a shop's age without a click, if the user has chosen that."""

from typing import Literal

from emptor.service import preferences
from emptor.service.advice import lasting_doubts
from emptor.service.advice.view import ViewCache
from emptor.shops.identity import parse_address
from emptor.shops.registered import is_registered

Visit = Literal["shop", "checkout"]
"""The kind of page that the user has open. A search result or a typed address is no visit."""


def check_if_chosen(views: ViewCache, url: str, visit: Visit) -> None:
    address = parse_address(url)
    if address is None or views.ages.of(address.shop) or not is_registered(address.shop):
        return
    if preferences.current(views.home).age_check not in ("always", visit):
        return
    evidence, decision, _ = views.view().judge(address)
    if decision.verdict in ("unknown", "caution") and not evidence.registration:
        lasting_doubts.check_age(views, address.shop)
