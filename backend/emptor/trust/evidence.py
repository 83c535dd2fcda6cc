"""All that is known about one shop. These values hold facts only; `verdict.decide` says what follows from them."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from emptor.trust.advice import Reason
from emptor.trust.curated.matching import Mention
from emptor.trust.paper.private import Experience
from emptor.trust.records import Recommender

FRAUD = -0.75
"""A rating this low or lower says that the shop cheats. A milder warning advises caution."""

FULL = 0.5
"""A rating counts in full from this size: at least four stars, or at most two. Exaggerating gains a liar nothing."""


class Report(NamedTuple):
    """One source's rating of a shop, as this user hears it."""

    source: Recommender
    value: float
    """From −1 to 1. A negative value warns, and a positive one vouches or lists the shop."""
    weight: float
    """The user's trust in the source, less as the report ages. A stranger's fresh report weighs at most 1."""
    at: float | None
    """When it was given, or None if the source gave no date."""
    note: str
    via: tuple[Recommender, ...]
    """The go-betweens from the user to the source. There are none if the user endorses the source directly."""
    voice: int
    """Sources that copy each other have the same number, and count as one."""
    peer_group: int
    """The group of raters with similar purchases that the source belongs to, or −1."""
    is_chosen: bool
    """The source is a friend or a list that the user endorses directly."""
    is_followed: bool
    """The user endorses the source so strongly that its warning cannot be outvoted."""
    is_stranger: bool
    """The source is a rater whom the user listens to no more closely than to any member of a table."""
    is_new_account: bool
    is_faded: bool
    """It is a stranger's, and so old that little of its weight is left."""
    is_dismissed: bool
    """The user has set this warning aside."""


class Tally(NamedTuple):
    """How many shoppers were served well and badly, without new accounts, and the share of bad reports by weight."""

    good: int
    bad: int
    share: float

    @property
    def total(self) -> int:
        return self.good + self.bad


class WeakRatings(NamedTuple):
    """How many of the `total` ratings by people count for little, for each cause."""

    total: int
    new: int
    old: int
    middling: int
    copied: int


@dataclass(frozen=True)
class ReportSummary:
    """What the user's sources say of a shop. Each side holds one report for each voice, the most telling first."""

    estimate: float
    """The smoothed share of bad reports. It is at least `CAUTION` or `AVOID` if a followed source warns."""
    bar: float
    """An estimate below this is good enough for `recommended`."""
    warnings: tuple[Report, ...]
    vouches: tuple[Report, ...]
    listings: tuple[Report, ...]
    """Entries in directories. They say that the shop exists, and do not enter the estimate."""
    dismissed: tuple[Recommender, ...]
    """The sources whose warnings the user has set aside."""
    everyone: Tally
    peers: Tally
    """The raters in the user's own peer group."""
    is_split: bool
    """The shop clearly treats peer groups differently, so the estimate is that of the user's side."""
    weak: WeakRatings

    @property
    def support(self) -> float:
        return sum(report.weight for report in self.vouches)

    @property
    def against(self) -> float:
        return sum(report.weight for report in self.warnings)

    @property
    def followed_warnings(self) -> list[Report]:
        return [report for report in self.warnings if report.is_followed]


class Registration(NamedTuple):
    """When the shop's domain was registered, according to its registry."""

    day: date
    days_ago: int


@dataclass(frozen=True)
class Evidence:
    """All that is known about one shop. A hint is a doubt that nobody has reported, and gives at most `caution`."""

    shop: str
    experience: Experience | None
    """The user's own purchases there, or None if none has gone well or badly."""
    reports: ReportSummary

    has_open_order: bool = False
    only_forwards: bool = False
    """The address is a link whose target is hidden, so that nothing can be known about the shop behind it."""
    unnamed_seller: Reason | None = None
    """The shop is a marketplace, and the question is about an offer there whose seller cannot be read."""
    known_for: tuple[Reason, ...] = ()
    """Signs of an established shop other than reports, such as its popularity."""
    once_known_for: tuple[Reason, ...] = ()
    """Such signs from years ago. They give `known` but silence no doubt, since the domain may have changed hands."""
    mentions: tuple[Mention, ...] = ()
    """The curated lists that name the shop, the newest first. They silence no doubt either."""
    like: tuple[str, ...] = ()
    """The names of up to two of the user's good shops that lie near this one. They never change the verdict."""
    is_known_address: bool = False
    """A directory holds this very address, whether or not the user listens to it, or a known organisation has it."""
    name_hints: tuple[Reason, ...] = ()
    """Doubts that name their cause, such as the shop that this one imitates."""
    name_guesses: tuple[Reason, ...] = ()
    """Doubts that rest only on a statistical likeness to the names of fake shops."""
    page_hints: tuple[Reason, ...] | None = None
    """Doubts from the pages that the user has seen. None if the pages say nothing about the shop, as a seller's."""
    firm_hints: tuple[Reason, ...] = ()
    """Doubts that hold even at an established shop."""
    registration: Registration | None = None
    notes: tuple[Reason, ...] = ()
    """Facts that are shown last, and never change the verdict."""

    @property
    def is_established(self) -> bool:
        """Whether a directory, a trust mark or one of `known_for` speaks for the shop."""
        is_marked = any(report.source.role != "rater" for report in self.reports.vouches)
        return bool(self.reports.listings or is_marked or self.known_for)
