"""What to do about a case, in order: write to the shop, dispute the payment, and report the shop."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal, get_args

from emptor.service.cases import authorities, deadlines, letters, routes
from emptor.service.cases.authorities import Link
from emptor.service.cases.deadlines import Deadline
from emptor.service.cases.letters import Letter
from emptor.service.days import day_of
from emptor.shops import countries
from emptor.store.purchases import Purchase

StepName = Literal["write", "claim", "dispute", "report"]
NAMES: tuple[StepName, ...] = get_args(StepName)

_DAYS_TO_ANSWER = 7
# The shop's time to answer ends this long before a deadline, which leaves time to dispute.
_DAYS_TO_DISPUTE = 2


@dataclass(frozen=True)
class Step:
    name: StepName
    title: str
    advice: list[str]
    links: list[Link]
    letter: Letter
    done: bool


@dataclass(frozen=True)
class Reader:
    """The user, as far as the texts depend on them."""

    country: str | None
    language: str
    chosen_language: str | None = None
    """If set, every text is in this language."""

    def language_in(self, country: str | None) -> str:
        return self.chosen_language or letters.language_for(country, self.language)

    def language_of_shop(self, shop: str) -> str:
        """Return the language of the country of the shop's ending. English is the best guess for any other shop."""
        return self.chosen_language or letters.language_for(countries.of_ending(shop), "en")


def of(purchase: Purchase, reader: Reader, today: date) -> list[Step]:
    """Return the steps. An order on a marketplace with a guarantee has one more, the claim there."""
    found = deadlines.of(purchase)
    claims = [_claim(purchase, one, reader) for one in found if one.route.marketplace]
    payments = [one for one in found if not one.route.marketplace]
    return [_write(purchase, reader, today), *claims, _dispute(purchase, payments, reader), _report(purchase, reader)]


def name_for(deadline: Deadline) -> StepName:
    """Return the step that has to be taken by a deadline."""
    return "claim" if deadline.route.marketplace else "dispute"


def is_done(purchase: Purchase, name: StepName) -> bool:
    return name in purchase.steps_done.split()


def ticked(purchase: Purchase, name: StepName, *, done: bool) -> str:
    """Return the purchase's `steps_done` with one step ticked or unticked."""
    return " ".join(step for step in NAMES if (done if step == name else is_done(purchase, step)))


def _write(purchase: Purchase, reader: Reader, today: date) -> Step:
    advice = ["Use the address in your order confirmation, or the shop's contact form. Keep a copy."]
    if deadlines.marketplace_name(purchase.shop):
        advice = ["Write from the order's page on the marketplace, so that the marketplace can see that you did."]
    answer_by = today + timedelta(_DAYS_TO_ANSWER)
    deadline = deadlines.next_of(purchase, today)
    if deadline and deadline.until - timedelta(_DAYS_TO_DISPUTE) < answer_by:
        answer_by = max(deadline.until - timedelta(_DAYS_TO_DISPUTE), today + timedelta(1))
        advice.append("A deadline is close, so go on to the next step without waiting for an answer.")
    else:
        advice.append("Wait one week at most. A cheat will try to put you off until the deadline has passed.")
    letter = letters.to_shop(purchase, reader.language_of_shop(purchase.shop), answer_by=answer_by)
    links = [authorities.RIGHTS[reader.country]] if reader.country in authorities.RIGHTS else []
    return Step("write", "Write to the shop", advice, links, letter, is_done(purchase, "write"))


def _claim(purchase: Purchase, deadline: Deadline, reader: Reader) -> Step:
    language = reader.language_of_shop(purchase.shop)
    letter = letters.dispute(purchase, language, paid_by=None, shop_was_asked=is_done(purchase, "write"))
    advice, links = [deadline.route.first_step], _links([deadline])
    return Step("claim", "Claim from the marketplace", advice, links, letter, is_done(purchase, "claim"))


def _dispute(purchase: Purchase, payments: list[Deadline], reader: Reader) -> Step:
    if purchase.paid_by is None:
        advice = [f"{one.route.name}: {one.route.first_step}" for one in payments]
    elif payments:
        advice = [payments[0].route.first_step]
    else:
        advice = [routes.NO_ROUTE[purchase.paid_by]]
    links = _links(payments)
    for right in routes.NATIONAL_RIGHTS:
        if (right.country, right.paid_by) == (reader.country, purchase.paid_by):
            advice.append(_with_date(right, purchase))
            links += [Link(right.name, right.link)] if right.link else []
    language = reader.language_in(reader.country)
    letter = letters.dispute(purchase, language, paid_by=purchase.paid_by, shop_was_asked=is_done(purchase, "write"))
    return Step("dispute", "Dispute the payment", advice, links, letter, is_done(purchase, "dispute"))


def _report(purchase: Purchase, reader: Reader) -> Step:
    links = list(authorities.REPORTING.get(reader.country or "", ()))
    advice = ["If you think that it was fraud, report it. That warns others, and a bank may ask for the report."]
    if not links:
        advice.append("Emptor has no address for your country, so go to your local police.")
    letter = letters.report(purchase, reader.language_in(reader.country))
    return Step("report", "Report the shop", advice, links, letter, is_done(purchase, "report"))


def _links(found: list[Deadline]) -> list[Link]:
    names: dict[str, str] = {}
    for one in found:
        if one.route.link:
            names.setdefault(one.route.link, one.route.name)
    return [Link(name, address) for address, name in names.items()]


def _with_date(right: routes.NationalRight, purchase: Purchase) -> str:
    if right.days is None:
        return right.text
    until = day_of(purchase.at) + timedelta(right.days)
    return f"{right.text} Counted from your order, that is until {until.day} {until:%b %Y}."
