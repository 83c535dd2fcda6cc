"""The list of her shops, and the page of any one shop."""

import time

from flask import Blueprint, render_template
from werkzeug import Response

from emptor.errors import NotFoundError
from emptor.service import shop_list, shop_profile, shop_records, shop_verdicts
from emptor.shops.identity import display_name, require_shop, shop_of
from emptor.store.shop_records import notes
from emptor.web import state
from emptor.web.dashboard import charts, forms, notices, wording
from emptor.web.dashboard.forms import Form

# A seller's key holds slashes, so a change names its shop in the form and not in the path.
blueprint = Blueprint("shops", __name__)


@blueprint.get("/shops")
def index() -> str:
    running, form = state.current(), Form.queried()
    listing = shop_list.listing(
        running.home,
        running.desk.view(),
        search=form.text("q"),
        verdict=form.text("verdict"),
        order=form.text("sort"),
        page=forms.page_number(),
    )
    verdicts = [(verdict, verdict.capitalize()) for verdict in shop_verdicts.VERDICTS]
    return render_template("shops.html", listing=listing, form=form, verdicts=verdicts, sought=shop_of(form.text("q")))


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
    network = running.desk.view().advisor.network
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
    profile = shop_profile.gather(running.home, running.desk.view(), address, page=forms.page_number())
    chart = charts.trust_chart(profile.history, now=time.time()) if profile.history else None
    return render_template("shop.html", profile=profile, chart=chart, form=form, blank=Form), form.status


def _done(shop: str, said: str, undo: notices.Undo) -> Response:
    notices.say(said, undo=undo)
    return forms.back(wording.shop_url(shop))
