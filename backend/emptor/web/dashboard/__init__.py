"""The dashboard's pages: rendered on the server, and usable without JavaScript.

Each page has a module, or a package if it needs several. What they share is in `common`.
"""

from flask import Flask

from emptor.web.dashboard import assets, importing, overview, quitting, settings, sources, welcome
from emptor.web.dashboard.common import double_clicks, forms, notices, wording
from emptor.web.dashboard.purchases import cases, marking
from emptor.web.dashboard.purchases import pages as purchase_pages
from emptor.web.dashboard.reports import pages as report_pages
from emptor.web.dashboard.shops import age
from emptor.web.dashboard.shops import pages as shop_pages

_WITH_BLUEPRINTS = (
    age,
    assets,
    cases,
    importing,
    marking,
    notices,
    overview,
    purchase_pages,
    quitting,
    report_pages,
    settings,
    shop_pages,
    sources,
    welcome,
)


def install(app: Flask) -> None:
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.finalize = wording.printed
    app.jinja_env.filters.update(wording.FILTERS)
    app.jinja_env.globals.update(here=forms.here, here_with=forms.here_with, take_notice=notices.take)
    app.jinja_env.globals.update(wording.TABLES, can_undo=notices.can_undo)
    notices.attach(app)
    double_clicks.install(app)
    for module in _WITH_BLUEPRINTS:
        app.register_blueprint(module.blueprint)
