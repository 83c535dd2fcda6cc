"""Advice on an address, from the user's ledger as it is now and the public model as it was last fitted."""

import threading
import time
from collections.abc import Callable, Collection, Sequence
from datetime import UTC, datetime
from functools import cache, cached_property

from emptor.discovery.suggester import Suggester
from emptor.errors import StorageError
from emptor.service.advice import public_model
from emptor.service.advice.avoid_list import AvoidList, build_avoid_list
from emptor.service.advice.coverage import Coverage, Gap
from emptor.service.advice.gather import Question, gather, reported
from emptor.service.advice.refit import refit
from emptor.service.advice.sellers import Offer
from emptor.service.advice.snapshot import Snapshot
from emptor.service.age.checks import AgeChecks
from emptor.service.country import Country, user_country
from emptor.shops.early_warning.page_signals import PageSignals
from emptor.shops.identity import Address, parse_address
from emptor.store import models
from emptor.store.home import Home
from emptor.trust.advice import Advice
from emptor.trust.advisor import Judgement
from emptor.trust.estimate import CAUTION
from emptor.trust.evidence import Report


class View(Snapshot):
    """A snapshot that answers questions."""

    def judge(self, address: Address, pages: Sequence[PageSignals] = (), offer: Offer | None = None) -> Judgement:
        """Gather the evidence, and decide once. Every verdict that the user sees comes through here."""
        question = Question(address, datetime.now(UTC).date(), pages, offer)
        return self.advisor.judge(gather(question, self))

    def judge_own(self, shop: str) -> Judgement:
        """Judge a stored key, even one that is no longer an address, as when its domain has become a shared host."""
        return self.judge(_address_of(shop))

    def advise(self, address: str) -> Advice | None:
        """Return the advice on an address, or None if it cannot be a shop."""
        parsed = parse_address(address)
        return self.judge(parsed).advice if parsed else None

    def warned_of(self, shops: Collection[str]) -> dict[str, tuple[Report, ...]]:
        """Return the sources' warnings about those of the user's shops whose verdict is `caution` or `avoid`."""
        keys = [key for shop in shops for key in self.keys(shop)]
        rated_badly = self.model.network.fitted.ratings.with_warnings(keys)
        found = {shop: self._warnings_about(shop) for shop in map(self.main_key, rated_badly)}
        return {shop: warnings for shop, warnings in found.items() if warnings}

    @cached_property
    def _warnings_about(self) -> Callable[[str], tuple[Report, ...]]:
        """Find one shop's warnings, once for this view. The overview asks twice, and the extension again and again."""

        @cache
        def find(shop: str) -> tuple[Report, ...]:
            address = _address_of(shop)
            # A stray bad rating among good ones is no warning, and most shops with many ratings have one.
            if reported(address, self).reports.estimate < CAUTION:
                return ()
            evidence, decision, _ = self.judge(address)
            return evidence.reports.warnings if decision.verdict in ("caution", "avoid") else ()

        return find

    def gaps(self) -> list[Gap]:
        """List the sources of warnings that are switched on, but that this view lacks or has only an old copy of."""
        return self._coverage.gaps(now=time.time())

    def missing_sources(self) -> list[str]:
        return [gap.source.name for gap in self.gaps()]

    @cached_property
    def _coverage(self) -> Coverage:
        return Coverage(self.home, self.model.copy_stamps)

    @cached_property
    def avoid_list(self) -> AvoidList:
        return build_avoid_list(self)

    @cached_property
    def country(self) -> Country:
        return user_country(self.home)

    @cached_property
    def suggester(self) -> Suggester:
        return Suggester(
            advisor=self.advisor,
            advise=self.advise,
            directory=self.model.directory,
            popularity=self.model.popularity,
            country=self.country.code,
            own_shops={*self.advisor.experiences, *self.awaited, *self.main_keys},
        )


def _address_of(stored_key: str) -> Address:
    return parse_address(stored_key) or Address(host=stored_key, shop=stored_key)


class ViewCache:
    """Keeps the view fresh. It notices changes made by any process, and is safe to share among threads."""

    def __init__(self, home: Home) -> None:
        self.home = home
        self.ages = AgeChecks()
        self._lock = threading.Lock()
        self._view: View | None = None
        self._data_version: int | None = None
        self._model_version: models.Version = None

    def advise(self, address: str) -> Advice | None:
        return self.view().advise(address)

    def view(self) -> View:
        """Return the current view. It waits for a fit if there is no model at all, since a fake could pass without."""
        if view := self._fresh_view():
            return view
        refit(self.home)
        if view := self._fresh_view():
            return view
        raise StorageError(f"The model in {models.folder(self.home)} cannot be read. Delete it; it is fitted again.")

    def prepare(self) -> None:
        """Load all that the first answer needs."""
        self.advise("on-no-list.example")

    def verdict_at_hand(self, address: str) -> str | None:
        """Return the verdict if it needs no fit, so that logging a purchase never depends on one."""
        view = self._fresh_view()
        advice = view.advise(address) if view else None
        return advice.verdict if advice else None

    def _fresh_view(self) -> View | None:
        with self._lock:
            if self._view and self._view.model.open_files.were_changed():
                self._view = self._data_version = None
            data_version, model_version = self.home.version(), models.version(self.home)
            if (data_version, model_version) == (self._data_version, self._model_version):
                return self._view
            model = self._view.model if self._view else None
            if model is None or model_version != self._model_version:
                model = public_model.load(self.home) or model
            if model is None:
                return None
            self._view = View.take(self.home, model, self.ages)
            self._data_version, self._model_version = data_version, model_version
            return self._view
