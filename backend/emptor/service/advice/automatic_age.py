"""Asking for a shop's age without a click, if the user has chosen that."""

from typing import Literal

from emptor.service import preferences
from emptor.service.advice.view import ViewCache
from emptor.shops.identity import parse_address
from emptor.shops.registered import is_registered

Visit = Literal["shop", "checkout"]
"""The kind of page that the user has open. A search result or a typed address is no visit."""


def check_if_chosen(views: ViewCache, url: str, visit: Visit) -> None:
    address = parse_address(url)
    if address is None or views.ages.of(address.shop) or not is_registered(address.shop):
        return
    is_chosen = preferences.current(views.home).age_check in ("always", visit)
    if is_chosen and views.view().judge(address).advice.verdict in ("unknown", "caution"):
        views.ages.start(address.shop)
