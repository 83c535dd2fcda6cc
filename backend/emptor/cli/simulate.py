import json
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from emptor.lab.process import Honesty
    from emptor.lab.simulation import Simulation

_USUAL_CHEATING = 0.05


@click.command(context_settings={"show_default": True})
@click.option("--alpha", default=0.3, help="The chance of trying a new shop.")
@click.option("--honest-new", default=0.8, help="The chance that a new shop is honest.")
@click.option("--steps", default=1_000_000, type=click.IntRange(1, 50_000_000), help="The number of purchases.")
@click.option(
    "--honesty",
    default="always",
    type=click.Choice(["always", "rising", "constant"]),
    help="The chance that a shop with trust L is honest: 1, 1 - C/L^2, or 1 - C.",
)
@click.option("--cheating", type=float, metavar="C", help=f"C in --honesty.  [default: {_USUAL_CHEATING}]")
@click.option("--seed", default=0, type=click.IntRange(0), help="The same seed gives the same run.")
@click.option("--plot", type=click.Path(dir_okay=False, path_type=Path), help="Also draw the plot in this SVG file.")
@click.option("--json", "as_json", is_flag=True, help="Print the figures as JSON.")
def command(
    alpha: float,
    honest_new: float,
    steps: int,
    honesty: "Honesty",
    cheating: float | None,
    seed: int,
    plot: Path | None,
    as_json: bool,
) -> None:
    """Watch trust gather in hubs, and what losing them does.

    Runs the trust process of Pavlovic's "Dynamics, robustness and fragility of trust". Your own data is not used.
    """
    from emptor.lab.plots import as_svg
    from emptor.lab.process import Process
    from emptor.lab.simulation import simulate

    if cheating and honesty == "always":
        raise click.UsageError("--cheating needs --honesty rising or --honesty constant.")
    if plot and plot.suffix.lower() != ".svg":
        raise click.UsageError(f"The plot is an SVG picture, so its name must end in .svg, which {plot} does not.")
    if cheating is None:
        cheating = 0 if honesty == "always" else _USUAL_CHEATING
    result = simulate(Process(alpha, honest_new, honesty, cheating), steps, seed)
    click.echo(json.dumps(asdict(result), indent=2) if as_json else _report(result))
    if plot:
        if not result.shops:
            raise click.ClickException("No shop is trusted at the end, so there is nothing to plot. Try more --steps.")
        plot.write_text(as_svg(result.distribution), encoding="utf-8")


def _report(result: "Simulation") -> str:
    from emptor.lab.plots import as_text

    summary = f"Purchases: {result.steps:,}. Trusted shops: {result.shops:,}. Total trust: {result.total_trust:,}."
    if not result.shops:
        return summary
    fitted, corrected = result.exponent.fitted, result.exponent.corrected
    lines = [
        *(summary, "", as_text(result.distribution), "", "Tail exponent"),
        f"  fitted     {fitted:.2f}" if fitted else "  fitted     none: too few shops, or all equally trusted",
        f"  corrected  {corrected:.2f}" if corrected else "  corrected  none: cheating cuts the tail off",
        f"  paper      {result.exponent.paper:.2f}  (its c counts new shops twice)",
        "",
        f"{'':13}{'Trust left':>22}{'Still connected':>22}",
        "Shops removed" + f"{'at random':>14}{'hubs':>8}" * 2,
    ]
    for row in result.robustness:
        lines.append(
            f"{row.removed:13.1%}{row.random.trust:14.1%}{row.hubs.trust:8.1%}"
            f"{row.random.connected:14.1%}{row.hubs.connected:8.1%}"
        )
    return "\n".join(lines)
