import json
import sys
import time
from collections.abc import Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, BinaryIO

import click

if TYPE_CHECKING:
    from emptor.lab.replay import Result
    from emptor.lab.weeks import Week
    from emptor.textfiles import DateOrder

_SCENARIOS = {
    "clean": "No attack",
    "praise": "A ring of fake raters praises the cheats",
    "smear": "A ring of fake raters smears honest shops",
    "hubs": "The busiest raters are bought",
}
_TRADERS = "The rated also rate, so they are read as traders, who follow those who served them."
_CONSUMERS = "The raters are read as consumers: each hears all the others, as a user hears a table of ratings."


@click.command()
@click.argument("file", metavar="RATINGS.csv", type=click.File("rb"))
@click.option(
    "--scenario",
    "scenarios",
    multiple=True,
    default=["clean"],
    type=click.Choice([*_SCENARIOS, "all"]),
    help="Add an attacker: fake raters who praise cheats or smear honest shops, or bought hubs. May be repeated.",
)
@click.option("--every", default=2, type=click.IntRange(1), metavar="N", help="Score every Nth week.  [default: 2]")
@click.option("--seed", default=0, help="The same seed gives the same attacks.")
@click.option(
    "--scale",
    help="The scale of the ratings: stars or a range. Stars, -10..10 and -1..1 are recognised by themselves.",
)
@click.option("--date-order", type=click.Choice(["dmy", "mdy", "ymd"]), help="Which comes first in a date.")
@click.option("--as-consumers", is_flag=True, help="Weigh traders' ratings as the service weighs a table of ratings.")
@click.option("--json", "as_json", is_flag=True, help="Print the figures as JSON.")
def command(
    file: BinaryIO,
    scenarios: tuple[str, ...],
    every: int,
    seed: int,
    scale: str | None,
    date_order: "DateOrder | None",
    as_json: bool,
    as_consumers: bool = False,
) -> None:
    """Score the advice on a file of dated ratings.

    Each line gives rater, rated, rating and time. For each week of the later half, the advice sees only earlier
    ratings and must rank that week's bad trades above its good ones. Consumers' ratings of shops are read and
    listened to as `emptor feeds add` would. Your own data is not used.
    """
    from emptor.lab.replay import replay, weeks_to_score
    from emptor.lab.trades import read_trades

    ratings = read_trades(file.read(), now=time.time(), scale=scale, date_order=date_order)
    weeks = weeks_to_score(ratings, every, as_consumers=as_consumers)
    trades = [trade for week in weeks for trade in week.trades]
    bad = sum(trade.value < 0 for trade in trades)
    results, trading = {}, weeks[-1].is_trading
    for scenario in _SCENARIOS if "all" in scenarios else dict.fromkeys(scenarios):
        results[scenario] = replay(_with_progress(weeks, f"Replaying ({scenario})"), scenario, seed=seed)
    if as_json:
        scored = {name: asdict(result) for name, result in results.items()}
        counts = {"weeks": len(weeks), "trades": len(trades), "bad": bad}
        click.echo(
            json.dumps({"raters": "traders" if trading else "consumers", **counts, "scenarios": scored}, indent=2)
        )
        return
    click.echo(_TRADERS if trading else _CONSUMERS)
    click.echo(f"Weeks scored: {len(weeks):,}. Trades: {len(trades):,}, of which {bad:,} went badly.")
    click.echo("AUC is the chance that a bad trade is ranked above a good one: 0.5 is guessing, 1 is perfect.")
    for scenario, result in results.items():
        click.echo(_report(_SCENARIOS[scenario], result))


def _with_progress(weeks: list["Week"], label: str) -> Iterator["Week"]:
    """A bar on a terminal, and a line for each tenth of the way in a log."""
    if sys.stderr.isatty():
        with click.progressbar(weeks, label=label, show_pos=True, file=sys.stderr) as shown:
            yield from shown
        return
    for done, week in enumerate(weeks):
        if done % (len(weeks) // 10 + 1) == 0:
            click.echo(f"{label}: week {done + 1} of {len(weeks)}", err=True)
        yield week


def _report(title: str, result: "Result") -> str:
    lines = ["", title, f"  {'AUC':20}{'pooled':>8}{'per shopper':>13}"]
    for name, score in result.scores.items():
        pooled, own = ("none" if value is None else f"{value:.3f}" for value in (score.pooled, score.per_shopper))
        lines.append(f"  {name:20}{pooled:>8}{own:>13}")
    lines += ["", f"  {'Risk':20}{'trades':>8}{'mean risk':>13}{'went badly':>13}"]
    for band in result.calibration:
        span = f"{band.low:.2f} to {band.high:.2f}"
        lines.append(f"  {span:20}{band.trades:8,}{band.predicted:13.1%}{band.observed:13.1%}")
    lines += ["", f"  {'Verdict':20}{'trades':>8}{'went badly':>26}"]
    lines += [f"  {row.verdict:20}{row.trades:8,}{row.observed:26.1%}" for row in result.verdicts]
    return "\n".join(lines)
