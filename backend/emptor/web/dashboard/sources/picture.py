"""The endorsement network, laid out in columns by the number of steps from the user. Positions are in pixels."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from emptor.service.advice.view import View
from emptor.service.reports.source_influence import Influence
from emptor.service.sources import Lead, Listed

_MOST_NODES = 40
_YOU = ""
_YOUR_WIDTH, _WIDTH, _HEIGHT = 52, 204, 44
_COLUMN_GAP, _ROW_GAP, _MARGIN = 56, 10, 2
_BEND = 34


@dataclass(frozen=True)
class Node:
    label: str
    source_id: str | None = None
    trust: float | None = None
    """σ; None for a feed that is endorsed but has not been fetched."""
    x: float = _MARGIN
    y: float = _MARGIN
    width: int = _WIDTH
    height: int = _HEIGHT


@dataclass(frozen=True)
class Link:
    start: Node
    end: Node
    strength: float
    own: bool
    """Whether this is the user's own choice to listen, and not somebody's endorsement."""

    @property
    def path(self) -> str:
        """Return the SVG path, which enters a node in a later column from the left, and any other from the right."""
        x, y = self.start.x + self.start.width, self.start.y + _HEIGHT / 2
        to_y = self.end.y + _HEIGHT / 2
        if self.end.x > self.start.x:
            return f"M{x},{y}C{x + _BEND},{y} {self.end.x - _BEND},{to_y} {self.end.x - 8},{to_y}"
        to_x, to_y = self.end.x + self.end.width + 8, to_y + _HEIGHT / 4
        if self.end.x == self.start.x:
            y -= _HEIGHT / 4
            return f"M{x},{y}C{x + _BEND},{y} {to_x + _BEND / 2},{to_y} {to_x},{to_y}"
        x, y = self.start.x, y + _HEIGHT / 4
        return f"M{x},{y}C{x - _BEND},{y} {to_x + _BEND},{to_y} {to_x},{to_y}"


@dataclass(frozen=True)
class Picture:
    you: Node
    nodes: list[Node]
    links: list[Link]
    width: float
    height: float
    left_out: int


def draw(view: View, listed: Sequence[Listed], leads: Sequence[Lead], influences: Mapping[str, Influence]) -> Picture:
    heard = [source for source in listed if source.id in influences and source.state != "paused"]
    heard.sort(key=lambda source: (source.kind != "signed", -influences[source.id].trust))
    nodes = {source.id: Node(source.name, source.id, influences[source.id].trust) for source in heard}
    ids = {name: source_id for source_id in nodes for name in view.model.recommenders[source_id]}
    nodes |= {lead.key: Node(lead.name) for lead in leads if lead.key not in ids and lead.state != "paused"}
    endorsed = {name: view.advisor.standing.endorsement_of(name) for name in ids}
    strengths = {(_YOU, ids[name]): strength for name, strength in endorsed.items() if strength}
    for link in view.model.network.endorsements():
        pair = ids.get(link.endorser, link.endorser), ids.get(link.endorsed, link.endorsed)
        if pair[0] in nodes and pair[1] in nodes:
            strengths[pair] = link.value

    placed = _placed(nodes, list(strengths))
    first = [node.y for node in placed.values() if node.x == _column(0)] or [_MARGIN]
    you = Node("You", y=min((first[0] + first[-1]) / 2, 3 * (_HEIGHT + _ROW_GAP)), width=_YOUR_WIDTH)
    ends = placed | {_YOU: you}
    links = [Link(ends[a], ends[b], value, a == _YOU) for (a, b), value in strengths.items() if {a, b} <= ends.keys()]
    width = max(node.x + node.width for node in ends.values()) + _BEND + _MARGIN
    height = max(node.y for node in ends.values()) + _HEIGHT + _MARGIN
    return Picture(you, list(placed.values()), links, width, height, len(nodes) - len(placed))


def _placed(nodes: Mapping[str, Node], pairs: Sequence[tuple[str, str]]) -> dict[str, Node]:
    """Place the nodes breadth first, each as nearly level with its first endorser as the nodes above it allow."""
    endorsed: dict[str, set[str]] = {}
    for endorser, name in pairs:
        endorsed.setdefault(endorser, set()).add(name)
    placed: dict[str, Node] = {}
    column, level = 0, {_YOU: 0}
    while level:
        following: dict[str, int] = {}
        for endorser, row in level.items():
            for name in nodes:
                if name in endorsed.get(endorser, ()) and name not in placed and len(placed) < _MOST_NODES:
                    following[name] = max(row, max(following.values(), default=-1) + 1)
                    y = _MARGIN + following[name] * (_HEIGHT + _ROW_GAP)
                    placed[name] = replace(nodes[name], x=_column(column), y=y)
        column, level = column + 1, following
    return placed


def _column(number: int) -> int:
    return _MARGIN + _YOUR_WIDTH + _COLUMN_GAP + number * (_WIDTH + _COLUMN_GAP)
