"""Advice on addresses. Nothing that is asked here is logged, and only a doubt is stored, under a salted hash."""

from base64 import b64encode
from typing import Annotated, Self

from flask import Blueprint, request
from pydantic import AfterValidator, Field, StrictBool, model_validator

from emptor.service.advice import advice_json, automatic_age, lasting_doubts, sellers
from emptor.service.ledger.ledger import Address
from emptor.service.validation import Input, parse
from emptor.shops.early_warning import page_signals
from emptor.shops.identity import require_shop
from emptor.web import state

blueprint = Blueprint("advice", __name__)

Page = Annotated[dict[str, Annotated[int, Field(strict=True)]], AfterValidator(page_signals.checked)]


class Question(Input):
    urls: list[str] = Field(max_length=200)
    details: StrictBool = False
    pages: list[Page] = Field(default_factory=list, max_length=50)
    visit: automatic_age.Visit | None = None
    offer: sellers.Offer | None = None

    @model_validator(mode="after")
    def _is_about_one_shop(self) -> Self:
        if (self.pages or self.visit or self.offer) and len(self.urls) != 1:
            raise ValueError("pages, visit and offer go with exactly one address in urls")
        return self


class AgeQuestion(Input):
    url: Address
    remember: StrictBool = False


@blueprint.post("/advice")
def advise() -> dict[str, object]:
    views, question = state.current().views, parse(Question, request.get_data())
    if question.visit:
        automatic_age.check_if_chosen(views, question.urls[0], question.visit)
    pages = [page_signals.PageSignals(**page) for page in question.pages]
    return advice_json.answer(
        views, question.urls, details=question.details, pages=pages, offer=question.offer, is_visit=bool(question.visit)
    )


@blueprint.get("/avoid-list")
def avoid_list() -> dict[str, object]:
    """Return the hashes of all hosts to avoid, unless the caller has this version of them already."""
    version, hashes = state.current().views.view().avoid_list
    return {"version": version, "hashes": None if request.args.get("have") == version else b64encode(hashes).decode()}


@blueprint.post("/age")
def check_age() -> tuple[dict[str, object], int]:
    """Start an age check and answer at once. The age appears in the advice when the registry has given it."""
    views, question = state.current().views, parse(AgeQuestion, request.get_data())
    shop = require_shop(question.url, "url")
    if question.remember:
        lasting_doubts.check_age(views, shop)
    else:
        views.ages.start(shop)
    return {"age": advice_json.age_of(views.view(), shop)}, 202
