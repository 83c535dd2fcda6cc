"""A dated ratings file as a series of weeks, each with what was known when it began."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import groupby

from emptor.trust.advice import Advice
from emptor.trust.advisor import Advisor
from emptor.trust.network.fitted import Network
from emptor.trust.records import DAY, Endorsement, Outcome, Rating

WEEK, YEAR = 7 * DAY, 365 * DAY


@dataclass(frozen=True)
class Week:
    """Each rating is read as a trade: the rater is the shopper, and a negative value is a bad outcome."""

    start: float
    past: Sequence[Rating]
    trades: Sequence[Rating]
    as_consumers: bool = False
    """Read even traders as consumers, which measures the weighting that shoppers get from the service."""

    @property
    def number(self) -> int:
        return int(self.start // WEEK)

    @cached_property
    def is_trading(self) -> bool:
        """Whether the rated mostly rate too, as traders do. Otherwise the file is a table of consumers' ratings."""
        raters = {trade.recommender for trade in (*self.past, *self.trades)}
        return not self.as_consumers and 2 * sum(trade.shop in raters for trade in self.past) >= len(self.past)

    def network(self, public: Sequence[Rating]) -> Network:
        """Among traders, a vouch for somebody endorses their ratings as well."""
        vouches = [rating for rating in public if rating.value > 0] if self.is_trading else []
        return Network(public, [Endorsement(r.recommender, r.shop, r.value) for r in vouches], now=self.start)

    def outcomes(self, shopper: str) -> list[Outcome]:
        return [Outcome(trade.shop, trade.value > 0, trade.at) for trade in self._histories[shopper]]

    def advisor(self, network: Network, shopper: str) -> Advisor:
        """Make the shopper's advisor. A trader follows those who served them well, and a consumer listens to all."""
        served = {trade.shop: max(trade.value, 0) for trade in self._histories[shopper]}
        return Advisor(network, self.outcomes(shopper), served if self.is_trading else None)

    def advice(self, network: Network) -> list[Advice]:
        """On each of the week's trades. Shoppers without a history share one advisor."""
        advisor = lru_cache(maxsize=256)(partial(self.advisor, network))
        newcomer = next((shopper for shopper, history in self._histories.items() if not history), "")
        return [
            advisor(t.recommender if self._histories[t.recommender] else newcomer).advise(t.shop) for t in self.trades
        ]

    @cached_property
    def _histories(self) -> dict[str, list[Rating]]:
        histories: dict[str, list[Rating]] = {trade.recommender: [] for trade in self.trades}
        for trade in self.past:
            if trade.recommender in histories:
                histories[trade.recommender].append(trade)
        return histories


def halves(ratings: Iterable[Rating]) -> tuple[list[Week], list[Week]]:
    """The weeks before and the weeks after the one that holds the median trade. The very first has no past."""
    trades = sorted(
        (rating for rating in ratings if rating.value),
        key=lambda rating: (rating.at, rating.recommender, rating.shop, rating.value),
    )
    earlier, later, seen = [], [], 0
    for number, group in groupby(trades, key=lambda trade: trade.at // WEEK):
        week = Week(number * WEEK, trades[:seen], list(group))
        if seen > len(trades) // 2:
            later.append(week)
        elif 0 < seen <= len(trades) // 2 - len(week.trades):
            earlier.append(week)
        seen += len(week.trades)
    return earlier, later


def years(ratings: Iterable[Rating]) -> list[Week]:
    """Windows of a year, for consumers' sparser ratings: first ratings only, and only of shoppers who return.

    Each starts 30 days before an anniversary of the first rating, so that a file dated by years is cut between them.
    """
    first = {(one.recommender, one.shop): one for one in sorted(ratings, key=lambda one: -one.at)}
    trades, windows = sorted((one for one in first.values() if one.value), key=lambda one: one.at), []
    for start in range(int(trades[0].at) + YEAR - 30 * DAY, int(trades[-1].at), YEAR):
        past = [one for one in trades if one.at < start]
        known = {one.recommender for one in past}
        asked = [one for one in trades[len(past) :] if one.at < start + YEAR and one.recommender in known]
        windows.append(Week(start, past, asked))
    return windows


def latest(ratings: Iterable[Rating]) -> list[Rating]:
    """What is published: of one rater's ratings of a shop, the last in the sequence."""
    return list({(rating.recommender, rating.shop): rating for rating in ratings}.values())
