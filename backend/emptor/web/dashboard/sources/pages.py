"""The page of all sources, and the page of one."""

import time
from datetime import UTC, datetime

from flask import Blueprint, render_template, request

from emptor import textfiles
from emptor.errors import NotFoundError
from emptor.feeds import limits
from emptor.service import sources
from emptor.service.advice.public_model import STARTER, STARTER_LABEL
from emptor.service.country import user_country
from emptor.service.reports import curated_report, source_influence, source_ratings
from emptor.service.reports.source_influence import Influence, Member
from emptor.service.sources import Listed
from emptor.shops import starter
from emptor.web import state
from emptor.web.dashboard.common import forms, memory, paging, wording
from emptor.web.dashboard.common.forms import Form
from emptor.web.dashboard.sources import picture

blueprint = Blueprint("pages", __name__, url_prefix="/sources")

_MEMBERS_PER_PAGE = 15
_WEIGHTS = {0.0: "Not at all", 0.2: "A little", 0.4: "Somewhat", 0.7: "Closely", 0.9: "Very closely", 1.0: "Fully"}


@blueprint.get("")
def every() -> str:
    running, tasks = state.current(), memory.tasks()
    doing = tasks.doing  # Read first, so that the page never says "finished" over older facts.
    view, listed, leads = running.views.view(), _listed(), sources.leads(running.home)
    influences, country = source_influence.by_source(view), user_country(running.home)
    return render_template(
        "sources/every.html",
        doing=doing,
        problems=tasks.problems,
        listed=listed,
        influences=influences,
        # Of all shops, a friend's few are nothing beside a list's thousands.
        on_own_shops=any(influence.share_of_own for influence in influences.values()),
        leads=paging.of([lead for lead in leads if not lead.source], forms.page_number(), _MEMBERS_PER_PAGE),
        allowed=sources.endorsed_allowed(running.home),
        most_endorsed=limits.ENDORSED_FEEDS,
        country=country,
        for_country=[e for e in sources.offered(running.home) if country.code and e.country == country.code],
        picture=picture.draw(view, listed, leads, influences),
    )


@blueprint.get("/<id>")
def one(id: str) -> str:
    tasks = memory.tasks()
    doing, view = tasks.doing, state.current().views.view()
    if not (source := next((source for source in _listed() if source.id == id), None)):
        raise NotFoundError("There is no such source. It may have been removed.")
    whole = source_influence.by_source(view).get(id)
    members = whole.members if whole and source.state != "paused" else []
    rater = next((member for member in members if member.record.recommender.name == request.args.get("rater")), None)
    influence = Influence([rater] if rater else members) if members else None
    if id == STARTER:
        members = [member for member in members if member.right or member.wrong]
    weights = _WEIGHTS if source.weight is None else {source.weight: "As you set it"} | _WEIGHTS
    return render_template(
        "sources/one.html",
        doing=doing,
        problems=tasks.problems,
        source=source,
        rater=rater and rater.record.recommender,
        said=paging.of(_said(source, rater), forms.page_number(), _MEMBERS_PER_PAGE),
        influence=influence,
        lists=curated_report.of_source(view, id, datetime.now(UTC).date()),
        stakes=influence and source_influence.stakes(view, influence),
        members=paging.of(
            sorted(members, key=lambda member: (-member.wrong, -member.right)), forms.page_number(), _MEMBERS_PER_PAGE
        ),
        form=Form({"weight": f"{source.weight or 0:g}", "encoding": source.encoding or ""}),
        encodings=[*({source.encoding or "": source.encoding or "As guessed"} | textfiles.ENCODINGS).items()],
        weights=[(f"{weight:g}", f"{words} ({weight:g})") for weight, words in sorted(weights.items())],
    )


def _said(source: Listed, rater: Member | None) -> list[source_ratings.Said]:
    """List the ratings of the one person whom the page is about, if it is about one."""
    if source.kind not in ("signed", "ratings"):
        return []
    name = rater.record.recommender.name.partition("/")[2] if rater else ""
    return source_ratings.said_by(state.current().home, source.id, name)


def _listed() -> list[Listed]:
    bundled = Listed(
        id=STARTER,
        name=STARTER_LABEL,
        kind="known",
        address="",
        about="Established shops and chains, from OpenStreetMap's name-suggestion-index and Wikidata.",
        licence="BSD-3-Clause and CC0",
        state="current",
        summary=f"Comes with Emptor, as of {wording.day(starter.DATE)}.",
        error=None,
        format="",
        entries=0,
        skipped={},
        age=None,
        progress=None,
        weight=None,
        fingerprint=None,
    )
    return [*sources.listing(state.current().home, now=time.time()), bundled]
