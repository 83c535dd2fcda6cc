"""The pages that only explain: the user's communities, insights, and how the advice is worked out."""

import time

from flask import Blueprint, render_template

from emptor.service import preferences
from emptor.service.reports import community_report, insights, money, shop_list
from emptor.service.reports.agenda import Agenda
from emptor.trust import FOLLOWED
from emptor.trust.paper.private import RECOVERY
from emptor.web import state
from emptor.web.dashboard.reports import community_map

blueprint = Blueprint("reports", __name__)


@blueprint.get("/communities")
def communities() -> str:
    around = community_report.gather(state.current().views.view())
    maps = {name: community_map.shop_map(around.points, sheet) for name, sheet in community_map.SHEETS.items()}
    return render_template("communities.html", around=around, maps=maps, every_shop=_every_shop())


@blueprint.get("/insights")
def show_insights() -> str:
    running, now = state.current(), time.time()
    agenda = Agenda(running.views.view(), now=now)
    return render_template(
        "insights.html",
        money=money.gather(running.home, agenda.warned_shops, now=now),
        has_open_cases=bool(agenda.cases),
        spread=insights.spread(running.views.view()),
        hindsight=insights.hindsight(running.home),
        every_shop=_every_shop(),
    )


@blueprint.get("/how-it-works")
def how_it_works() -> str:
    chosen = preferences.current(state.current().home)
    return render_template("how_it_works.html", chosen=chosen, recovery=RECOVERY, followed=FOLLOWED)


def _every_shop() -> int:
    """Count the user's shops as the Shops page does."""
    running = state.current()
    return shop_list.count(running.home, running.views.view())
