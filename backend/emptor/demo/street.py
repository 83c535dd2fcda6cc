"""One small web server for the tour and all the sample shops, which it tells apart by host name."""

import itertools
import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from flask import Flask, abort, redirect, render_template, request, send_from_directory
from flask.typing import ResponseReturnValue

from emptor.demo import storefronts
from emptor.demo.storefronts import Product, Storefront

TOUR_HOST = "emptor-demo.example"


@dataclass
class Tour:
    extension: Path
    login_link: Callable[[str], str]
    """A fresh link to a page of the dashboard."""
    load_by_hand: bool = False
    """Whether the browser is one that will not load the extension by itself."""
    key: str = field(default_factory=lambda: secrets.token_urlsafe(12))
    """Part of the tour's address: the tour logs in to the dashboard, so other accounts and sites must not find it."""


def create_app(tour: Tour) -> Flask:
    app = Flask(__name__)
    app.jinja_env.globals.update(fronts=storefronts, tour_host=TOUR_HOST)
    _add_tour(app, tour)
    _add_shops(app)
    return app


def _add_tour(app: Flask, tour: Tour) -> None:
    @app.get(f"/{tour.key}/")
    def guide() -> str:
        # Only the demo's own browser can resolve the .example names.
        return render_template("tour.html", tour=tour, in_demo_browser=request.host == TOUR_HOST)

    @app.get(f"/{tour.key}/dashboard/", defaults={"page": ""})
    @app.get(f"/{tour.key}/dashboard/<path:page>")
    def dashboard(page: str) -> ResponseReturnValue:
        return redirect(tour.login_link(f"/{page}"))

    @app.get("/look/theme.css", defaults={"name": "shared/theme.css"})
    @app.get("/look/logo.svg", defaults={"name": "icons/logo.svg"})
    def look(name: str) -> ResponseReturnValue:
        return send_from_directory(tour.extension, name)


def _add_shops(app: Flask) -> None:
    order_numbers = itertools.count(10_417)

    @app.get("/")
    def shelf() -> str:
        return render_template("shelf.html", front=_front())

    @app.get("/checkout/<int:item>")
    def checkout(item: int) -> str:
        return render_template("checkout.html", front=_front(), product=_product(item))

    @app.post("/checkout/<int:item>")
    def place_order(item: int) -> ResponseReturnValue:
        return redirect(f"/checkout/{item}/thank-you/{next(order_numbers)}", 303)

    @app.get("/checkout/<int:item>/thank-you/<int:number>")
    def thanks(item: int, number: int) -> str:
        return render_template("thanks.html", front=_front(), product=_product(item), number=number)


def _front() -> Storefront:
    return storefronts.at(request.host) or abort(404)


def _product(item: int) -> Product:
    products = _front().products
    return products[item] if item < len(products) else abort(404)
