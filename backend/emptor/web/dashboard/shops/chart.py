"""Lays out the chart of the user's trust in a shop. Positions are percentages of its size, from the top left."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

_MOST_MARKS = 40
_MOST_TICKS = 4


@dataclass(frozen=True)
class Step:
    x: float
    y: float
    at: float
    trust: int


@dataclass(frozen=True)
class TrustChart:
    line: str
    """An SVG path."""
    marks: list[Step]
    ticks: dict[int, float]
    """The height of each labelled value."""


def trust_chart(history: Sequence[tuple[float, int]], *, now: float) -> TrustChart:
    """Draw τ in steps from the first purchase until today. Of very many purchases only the bad ones get a mark."""
    start, highest = history[0][0], max(1, *(trust for _, trust in history))
    span, stride = max(max(now, history[-1][0]) - start, 3600), _round_up(highest / _MOST_TICKS)
    top = math.ceil(highest / stride) * stride
    steps = [
        Step(round(96 * (at - start) / span + 2, 1), round(100 - 100 * trust / top, 1), at, trust)
        for at, trust in history
    ]
    line = "".join(f"H{x}V{y}" for x, y in _without_repeats([(step.x, step.y) for step in steps]))
    marks = steps if len(steps) <= _MOST_MARKS else [step for step in steps if not step.trust][-_MOST_MARKS:]
    ticks = {value: round(100 - 100 * value / top, 1) for value in range(0, top + 1, stride)}
    return TrustChart(f"M0,100{line}H100", marks, ticks)


def _round_up(value: float) -> int:
    """Round up to the next of 1, 2, 5, 10, 20, 50 and so on."""
    power = 10 ** max(0, math.floor(math.log10(value)))
    return next(int(power * factor) for factor in (1, 2, 5, 10) if power * factor >= value)


def _without_repeats(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    return [point for point, before in zip(points, [None, *points], strict=False) if point != before]
