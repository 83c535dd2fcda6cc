"""The list of the user's shops, and the page of any one shop."""

import time

from flask import Blueprint, render_template
from werkzeug import Response

from emptor.errors import NotFoundError
from emptor.service.ledger import shop_records
from emptor.service.reports import shop_list, shop_profile
from emptor.service.reports.agenda import Agenda
from emptor.shops.identity import display_name, require_shop, shop_of
from emptor.store.purchases import Filter
from emptor.store.shop_records import notes
from emptor.trust.advice import VERDICTS
from emptor.web import state
from emptor.web.dashboard.common import forms, notices, paging, wording
from emptor.web.dashboard.common.forms import Form
from emptor.web.dashboard.shops.chart import trust_chart

_PURCHASES_A_PAGE = 20

# A seller's key holds slashes, so a change names its shop in the form and not in the path.
blueprint = Blueprint("shops", __name__)


@blueprint.get("/shops")
def index() -> str:
    running, form = state.current(), Form.queried()
    view, search = running.views.view(), form.text("q")
    wanted = form.text("verdict")
    shops = shop_list.listing(running.home, view, search=search, verdict=wanted, order=form.text("sort"))
    page = paging.of(shops, forms.page_number())
    judged = {own.shop: wanted or view.judge_own(own.shop).advice.verdict for own in page.items}
    verdicts = [(verdict, verdict.capitalize()) for verdict in VERDICTS]
    return render_template("shops.html", page=page, judged=judged, form=form, verdicts=verdicts, sought=shop_of(search))


@blueprint.get("/shops/<path:address>")
def show(address: str) -> tuple[str, int]:
    if shop_of(address) is None:
        raise NotFoundError(f"{address[:80]!r} cannot be a shop's address.")
    return _page(address, Form())


@blueprint.post("/shop/note")
def set_note() -> Response | tuple[str, int]:
    home, form = state.current().home, Form.posted()
    shop = require_shop(form.text("shop"), "shop")
    earlier = notes.get(home, shop) or ""
    with form.catching_errors():
        shop_records.set_note(home, shop, form.text("note"))
        said = "Your note is saved." if form.text("note") else "Your note is removed."
        return _done(shop, said, lambda: shop_records.set_note(home, shop, earlier))
    return _page(shop, form)


@blueprint.post("/shop/merge")
def merge() -> Response | tuple[str, int]:
    home, form = state.current().home, Form.posted()
    shop = require_shop(form.text("shop"), "shop")
    with form.catching_errors():
        moved = shop_profile.merge(home, form.text("address"), into=shop)
        said = f"{display_name(moved[0])} now counts as {display_name(shop)}."
        return _done(shop, said, lambda: shop_profile.unmerge(home, moved))
    return _page(shop, form)


@blueprint.post("/shop/split")
def split() -> Response:
    home, alias = state.current().home, require_shop(Form.posted().text("alias"), "alias")
    if (shop := shop_records.main_address(home, alias)) == alias:
        raise NotFoundError(f"{display_name(alias)} is already a shop of its own.")
    shop_records.split(home, alias)
    said = f"{display_name(alias)} is a shop of its own again."
    return _done(shop, said, lambda: shop_records.merge(home, alias, into=shop))


@blueprint.post("/shop/<any(dismiss, heed):step>")
def weigh_warning(step: str) -> Response:
    running, form = state.current(), Form.posted()
    shop, name = require_shop(form.text("shop"), "shop"), form.text("recommender")
    network = running.views.view().advisor.network
    if name not in network.numbers:
        raise NotFoundError("That source is no longer among yours, so its warning does not count.")
    label = network.recommender(network.numbers[name]).label
    if step == "dismiss":
        change, reverse, said = shop_records.dismiss, shop_records.undismiss, "no longer counts for this shop"
    else:
        change, reverse, said = shop_records.undismiss, shop_records.dismiss, "counts again"
    change(running.home, name, shop)
    return _done(shop, f"The warning from {label} {said}.", lambda: reverse(running.home, name, shop))


def _page(address: str, form: Form) -> tuple[str, int]:
    running = state.current()
    view = running.views.view()
    profile = shop_profile.gather(running.home, view, address)
    shop = profile.finding.advice.shop
    here = Filter(shops=view.keys(shop))
    purchases = paging.of_purchases(running.home, here, forms.page_number(), _PURCHASES_A_PAGE)
    now = time.time()
    # Bad purchases alone would draw a flat line.
    chart = trust_chart(profile.history, now=now) if any(trust for _, trust in profile.history) else None
    agenda = Agenda(view, now=now)
    cases = [purchase for purchase in agenda.cases if view.main_key(purchase.shop) == shop]
    page = render_template(
        "shop.html",
        profile=profile,
        purchases=purchases,
        chart=chart,
        orders=agenda.pending_among(purchases.items),
        open_cases=cases,
        form=form,
        blank=Form,
    )
    return page, form.status


def _done(shop: str, said: str, undo: notices.Undo) -> Response:
    notices.say(said, undo=undo)
    return forms.back(wording.shop_url(shop))
