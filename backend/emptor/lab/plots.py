"""A simulation's log-log plot, for a terminal or as an SVG picture."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from emptor.lab.simulation import Band

TITLE = "Shops at each level of trust (log-log)"

_SERIES = {
    "paper": ("the paper's steady state", ".", 'stroke="#b45309" stroke-dasharray="6 4"'),
    "corrected": ("corrected steady state", "-", 'stroke="#1d4ed8"'),
    "simulated": ("simulated", "o", ""),
}


@dataclass(frozen=True)
class _Plot:
    """Each series as points (log trust, log shops), and the powers of ten that the axes span."""

    points: dict[str, list[tuple[float, float]]]
    right: int
    bottom: int
    top: int

    @classmethod
    def of(cls, bands: Sequence[Band]) -> "_Plot":
        points = {
            name: [(math.log10(band.trust), math.log10(shops)) for band in bands if (shops := getattr(band, name))]
            for name in _SERIES
        }
        across, up = zip(*points["simulated"], strict=True)
        return cls(points, math.floor(max(across)) + 1, math.floor(min(up)), math.floor(max(up)) + 1)

    def place(self, x: float, y: float, width: int, height: int) -> tuple[float, float]:
        return x / self.right * width, (self.top - y) / (self.top - self.bottom) * height


def _power(exponent: int) -> str:
    return f"{10.0**exponent:,.{max(-exponent, 0)}f}"


def as_text(bands: Sequence[Band], width: int = 60, height: int = 20) -> str:
    plot = _Plot.of(bands)
    grid = [[" "] * (width + 1) for _ in range(height + 1)]
    for name, points in plot.points.items():
        if points and name != "simulated":
            across, up = zip(*points, strict=True)
            between = np.linspace(across[0], across[-1], width)
            points = list(zip(between, np.interp(between, across, up), strict=True))
        for point in points:
            column, row = map(round, plot.place(*point, width, height))
            if 0 <= row <= height:
                grid[row][column] = _SERIES[name][1]
    labels = {round(plot.place(0, y, width, height)[1]): _power(y) for y in range(plot.bottom, plot.top + 1)}
    ticks = ""
    for x in range(plot.right + 1):
        ticks = ticks.ljust(round(x / plot.right * width)) + _power(x)
    legend = "   ".join(f"{mark} {label}" for name, (label, mark, _) in reversed(_SERIES.items()) if plot.points[name])
    rows = [f"{labels.get(row, ''):>10} |{''.join(cells)}".rstrip() for row, cells in enumerate(grid)]
    return "\n".join([TITLE, *rows, f"{'+':>12}{'-' * (width + 1)}", f"{'trust':>10}  {ticks}", f"{'':12}{legend}"])


def as_svg(bands: Sequence[Band], width: int = 540, height: int = 340) -> str:
    plot, parts = _Plot.of(bands), []
    for power in range(plot.right + 1):
        x = plot.place(power, 0, width, height)[0]
        parts.append(f'<path d="M{x:.1f} 0V{height}" stroke="#ddd"/>')
        parts.append(f'<text x="{x:.1f}" y="{height + 18}" text-anchor="middle">{_power(power)}</text>')
    for power in range(plot.bottom, plot.top + 1):
        y = plot.place(0, power, width, height)[1]
        parts.append(f'<path d="M0 {y:.1f}H{width}" stroke="#ddd"/>')
        parts.append(f'<text x="-8" y="{y + 4:.1f}" text-anchor="end">{_power(power)}</text>')
    for row, (name, (label, _, stroke)) in enumerate(item for item in _SERIES.items() if plot.points[item[0]]):
        places = [plot.place(x, y, width, height) for x, y in plot.points[name] if y >= plot.bottom]
        x, y = width - 190, 20 + 20 * row
        parts.append(f'<text x="{x + 30}" y="{y + 4}">{label}</text>')
        if stroke:
            line = "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in places) if places else ""
            parts += [f'<path d="{path}" fill="none" stroke-width="2" {stroke}/>' for path in (f"M{x} {y}h24", line)]
        else:
            parts += [f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3"/>' for x, y in [(x + 12, y), *places]]
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width + 120} {height + 90}" role="img"'
            ' font-family="sans-serif" font-size="13">',
            f'<title>{TITLE}</title><rect width="100%" height="100%" fill="#fff"/><g transform="translate(80 40)">',
            f'<text y="-16" font-size="15">{TITLE}</text>',
            f'<text x="{width / 2}" y="{height + 40}" text-anchor="middle">trust</text>',
            *parts,
            "</g></svg>\n",
        ]
    )
