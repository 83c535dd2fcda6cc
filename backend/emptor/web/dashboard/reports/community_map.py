"""Lays out the map of the user's shops. Positions are percentages of its size, from the top left."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from emptor.discovery.shop_groups import MapPoint
from emptor.shops.identity import display_name

_CELL_PIXELS = 20
_LETTER_PIXELS = 7
_LONGEST_LABEL = 22
_COMMUNITY_GAP = 0.95
_PUSHES = 20


@dataclass(frozen=True)
class Sheet:
    """The smallest size at which a map is shown, in cells that hold one dot each, and how much goes on it."""

    columns: int
    rows: int
    shops: int
    labels: int


SHEETS = {"wide": Sheet(28, 20, shops=80, labels=20), "narrow": Sheet(15, 20, shops=40, labels=10)}


@dataclass(frozen=True)
class Dot:
    point: MapPoint
    x: float
    y: float
    label: str
    leftward: bool
    """The label stands on the left."""


def shop_map(points: Sequence[MapPoint], sheet: Sheet) -> list[Dot]:
    """Place each shop and its label in the nearest free cells, since shops with the same sources share one spot."""
    free = np.ones((sheet.rows, sheet.columns), dtype=bool)
    rows, columns = np.indices(free.shape)
    dots = []
    shown = points[: sheet.shops]
    for rank, (point, (across, up)) in enumerate(zip(shown, _pulled_apart(shown), strict=True)):
        name = display_name(point.shop)
        label = (
            "" if rank >= sheet.labels else name if len(name) <= _LONGEST_LABEL else f"{name[: _LONGEST_LABEL - 1]}…"
        )
        leftward, fits = across > 0, free.copy()
        reach = math.ceil(len(label) * _LETTER_PIXELS / _CELL_PIXELS)
        # Mirrored for a label on the left, so that a label always takes the cells after its dot.
        ahead, fits_ahead = (free[:, ::-1], fits[:, ::-1]) if leftward else (free, fits)
        for step in range(1, reach + 1):
            fits_ahead[:, :-step] &= ahead[:, step:]
            fits_ahead[:, -step:] = False
        if not fits.any():
            label, reach, fits = "", 0, free
        wanted_row, wanted_column = (
            (0.5 - 0.42 * up) * (sheet.rows - 1),
            (0.5 + 0.42 * across) * (sheet.columns - 1),
        )
        distances = np.where(fits, (rows - wanted_row) ** 2 + (columns - wanted_column) ** 2, np.inf)
        row, column = divmod(int(distances.argmin()), sheet.columns)
        first = column - reach if leftward else column
        free[row, first : first + reach + 1] = False
        x, y = round(100 * (column + 0.5) / sheet.columns, 1), round(100 * (row + 0.5) / sheet.rows, 1)
        dots.append(Dot(point, x, y, label, leftward))
    return dots


def _pulled_apart(points: Sequence[MapPoint]) -> list[list[float]]:
    """Push apart the communities that fall on each other, since a plane has too few directions for all of them."""
    if not points:
        return []
    places = np.array([(point.x, point.y) for point in points], dtype=float)
    numbers, homes = np.unique([-1 if one.community is None else one.community for one in points], return_inverse=True)
    centres = np.array([places[homes == home].mean(axis=0) for home in range(len(numbers))])
    # The nudge gives a direction to centres that coincide.
    moved = centres + 0.01 * np.column_stack((np.cos(numbers), np.sin(numbers)))
    for _ in range(_PUSHES):
        gaps = moved[:, None] - moved
        lengths = np.linalg.norm(gaps, axis=2, keepdims=True)
        pushes = gaps / np.maximum(lengths, 1e-9) * np.maximum(_COMMUNITY_GAP - lengths, 0) / 4
        moved = np.clip(moved + pushes.sum(axis=1), -0.85, 0.85)
    spread: list[list[float]] = (moved[homes] + (places - centres[homes]) / 2).tolist()
    return spread
