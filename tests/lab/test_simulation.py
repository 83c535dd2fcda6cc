import json
from xml.etree import ElementTree

import numpy as np
import pytest
from scipy.special import beta
from scipy.stats import yulesimon

from emptor import InvalidInputError
from emptor.lab.process import Process
from emptor.lab.robustness import removals
from emptor.lab.simulation import simulate
from emptor.lab.steady_state import corrected_rate, exponent, fitted_exponent, paper_rate, steady_state

USUAL = Process(0.3, 0.8)


def test_the_run_follows_the_corrected_exponent_and_not_the_papers():
    result = simulate(USUAL, 200_000)
    assert result.exponent.paper == pytest.approx(1 + 1.24 / 0.7)
    assert result.exponent.corrected == pytest.approx(2 + 0.24 / 0.7)
    assert result.exponent.fitted == pytest.approx(2.343, abs=0.08)
    assert result.total_trust / result.steps == pytest.approx(1 - 0.3 + 0.24, abs=0.005)


@pytest.mark.parametrize(("alpha", "honest_new"), [(0.01, 0.05), (0.5, 1), (0.99, 0.9)])
def test_the_corrected_rate_has_a_closed_form_when_nobody_cheats(alpha, honest_new):
    found = exponent(corrected_rate(Process(alpha, honest_new)))
    assert found == pytest.approx(2 + alpha * honest_new / (1 - alpha))


def test_the_steady_state_is_the_papers_beta_function():
    process, levels = Process(0.3, 0.8, "rising", 0.4), np.arange(1, 30)
    rate = paper_rate(process)
    survived = np.concatenate(([1], np.cumprod(1 - 0.4 / levels**2)[:-1]))
    assert steady_state(process, rate, 29) == pytest.approx(0.24 * survived / rate * beta(levels, 1 + 1 / rate))


@pytest.mark.parametrize("process", [USUAL, Process(0.3, 0.8, "rising", 0.3), Process(0.3, 0.8, "constant", 0.1)])
def test_the_counts_settle_at_the_corrected_steady_state(process):
    shops = np.bincount(process.run(150_000))[1:5] / 150_000
    assert shops == pytest.approx(steady_state(process, corrected_rate(process), 4), rel=0.06)


def test_shops_that_strike_late_cut_the_tail_off():
    result = simulate(Process(0.3, 0.8, "constant", 0.1), 50_000)
    assert result.exponent.corrected is None
    assert result.distribution[-1].trust < 100 < simulate(USUAL, 50_000).distribution[-1].trust


def test_there_is_no_steady_state_where_cheating_outruns_new_shops():
    assert corrected_rate(Process(0.05, 0.5, "constant", 0.5)) is None


@pytest.mark.parametrize("shape", [1.1, 2.5])
def test_the_fit_recovers_a_known_exponent(shape):
    assert fitted_exponent(yulesimon.rvs(shape, size=50_000, random_state=1)) == pytest.approx(1 + shape, abs=0.15)


def test_losing_hubs_hurts_far_more_than_losing_shops_at_random():
    tenth = next(row for row in removals(USUAL.run(50_000)) if row.removed == 0.1)
    assert tenth.random.trust > 0.75 > 0.45 > tenth.hubs.trust
    assert tenth.random.connected > 0.6 > 0.05 > tenth.hubs.connected


@pytest.mark.parametrize("settings", [(0, 1), (1, 1), (float("nan"), 1), (0.3, 0), (0.3, 2), (0.3, 1, "rising", 1)])
def test_impossible_chances_are_refused(settings):
    with pytest.raises(InvalidInputError, match="chance"):
        Process(*settings)


def test_the_command_prints_the_plot_and_both_exponents(run, tmp_path):
    result = run("simulate", "--alpha", 0.3, "--honest-new", 0.8, "--steps", 5000, "--plot", tmp_path / "plot.svg")
    for expected in ("log-log", "corrected  2.34", "paper      2.77", "at random"):
        assert expected in result.output
    assert len(ElementTree.parse(tmp_path / "plot.svg").findall(".//{*}circle")) > 10


def test_the_same_seed_gives_the_same_json(run):
    first, again, other = (run("simulate", "--steps", 3000, "--seed", seed, "--json").stdout for seed in (1, 1, 2))
    assert first == again != other
    assert set(json.loads(first)["exponent"]) == {"fitted", "paper", "corrected"}


@pytest.mark.parametrize("honesty", ["always", "rising", "constant"])
@pytest.mark.parametrize("steps", [1, 2, 30])
def test_a_very_short_run_fits_no_exponent(run, steps, honesty):
    arguments = ("simulate", "--steps", steps, "--honesty", honesty)
    assert run(*arguments).exit_code == 0
    assert json.loads(run(*arguments, "--json").stdout)["exponent"]["fitted"] is None


@pytest.mark.parametrize(
    ("arguments", "named"),
    [(("--alpha", "nan"), "nan"), (("--cheating", 0.1), "--honesty"), (("--plot", "a.png"), "svg")],
)
def test_bad_options_are_named(run, arguments, named):
    result = run("simulate", *arguments)
    assert result.exit_code != 0
    assert named in result.stderr
