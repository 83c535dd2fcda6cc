"""Remembering a doubt that the next answer could not work out again: one from the shop's pages, or from its age."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, datetime

from emptor.service.advice.view import View, ViewCache
from emptor.shops.early_warning.page_signals import PageSignals
from emptor.shops.identity import Address
from emptor.store.doubts import Doubt
from emptor.trust.advisor import Judgement


def remember(view: View, address: Address, pages: Sequence[PageSignals], judgement: Judgement) -> None:
    """Keep what lies behind the doubts that counted in a judgement, and forget what no longer does.

    Call this only for a visit outside a private window, or for the user's own click.
    """
    today, kinds = datetime.now(UTC).date(), {doubt.kind for doubt in judgement.decision.doubts}
    earlier = view.doubts.get(address.shop, today)
    doubted_pages: tuple[PageSignals, ...] = ()
    if "suspicious_page" in kinds:
        are_enough = bool(view.early_warning.page_hints(address.shop, pages))
        doubted_pages = tuple(pages) if are_enough or not earlier else earlier.pages
    registration = judgement.evidence.registration if "young_domain" in kinds else None
    doubt = Doubt(today, doubted_pages, registration.day if registration else None)
    with suppress(OSError):  # A full disk must not cost the user the warning that is being given.
        view.doubts.put(address.shop, doubt if doubt.pages or doubt.registered else None, today)


def remember_age(views: ViewCache, shop: str) -> None:
    """Keep the registry's answer about a shop, if it raises a doubt."""
    view, address = views.view(), Address(host=shop, shop=shop)
    remember(view, address, (), view.judge(address))


def check_age(views: ViewCache, shop: str) -> None:
    """Ask the registry in the background, and keep its answer if that raises a doubt."""
    views.ages.start(shop, then=lambda: remember_age(views, shop))
