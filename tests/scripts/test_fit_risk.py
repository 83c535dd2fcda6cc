import sys

import pytest
from scipy.special import logit

from emptor import Rating
from emptor.lab.replay import published
from emptor.lab.weeks import halves
from emptor.trust.network.traders import FITTED
from scripts import fit_risk
from tests.support.markets import market

ROWS = market(weeks=12, traders=40)


def test_the_fit_scores_a_trade_exactly_as_the_advisor_does():
    week = halves(Rating(rater, shop, rating / 10, at) for rater, shop, rating, at in ROWS)[1][0]
    copy = [Rating("copy", t.shop, t.value, t.at) for t in week.past if t.recommender == week.past[0].recommender]
    network = week.network(published(week, "smear", 0) + copy)
    asked = [(week.advisor(network, trade.recommender), trade) for trade in week.trades]
    untried = [(advisor, trade) for advisor, trade in asked if trade.shop not in advisor.experiences]
    table = fit_risk.Table([fit_risk.observe(advisor, trade) for advisor, trade in untried])
    assert network.fitted.traders.is_web
    assert table.log_odds(FITTED) == pytest.approx(logit([one.advise(trade.shop).risk for one, trade in untried]))


def test_the_later_half_does_not_touch_the_constants(tmp_path, monkeypatch, capsys):
    def constants(flipped):
        lines = [f"{a},{b},{-rating if n in flipped else rating},{at}" for n, (a, b, rating, at) in enumerate(ROWS)]
        (file := tmp_path / "ratings.csv").write_text("\n".join(lines))
        monkeypatch.setattr(sys, "argv", ["fit_risk.py", str(file)])
        fit_risk.main()
        return capsys.readouterr().out

    monkeypatch.setattr(fit_risk, "SHORTEST_PAST", 120)
    middle = len(ROWS) // 2
    assert constants(()) == constants(range(middle, len(ROWS))) != constants(range(0, middle, 5))
