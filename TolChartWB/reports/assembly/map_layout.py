"""Where the frames of the mating map go, and which lane each line takes between them.

Frames stand in two columns. Heights are counted in lines, from the top of a piece.
"""

from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from TolChartWB.reports.assembly.map_frames import MapFrame

Group = tuple[str, ...]
Neighbours = dict[MapFrame, Counter[MapFrame]]

_SMALL_GROUP = 20
_UNEVEN = 6
"""The lines by which one column may outrun the other so that mated frames face each other."""


class MapSpot(NamedTuple):
    """A frame in its column. `heading` counts the lines of a group's name above it."""

    frame: MapFrame
    top: int
    heading: int


class Port(NamedTuple):
    """Where a mate's line leaves a frame."""

    side: int
    y: float


@dataclass
class MapPiece:
    columns: tuple[list[MapSpot], list[MapSpot]] = field(default_factory=lambda: ([], []))

    def bottom(self, side: int) -> int:
        """The first free line of a column, below the gap that follows each frame."""
        column = self.columns[side]
        return column[-1].top + column[-1].frame.lines + 1 if column else 0


def arrange(
    frames: Sequence[MapFrame], lines: int, heading: Callable[[Group], int]
) -> list[MapPiece]:
    """Deal frames into pieces of at most `lines`, each near those that it mates with."""
    neighbours = _neighbours(frames)
    pieces = [MapPiece()]
    sides: dict[MapFrame, int] = {}

    def spot(frame: MapFrame, side: int) -> MapSpot:
        column, group = pieces[-1].columns[side], frame.instance.group
        opens = group and not (column and column[-1].frame.instance.group == group)
        above = heading(group) if opens else 0
        return MapSpot(frame, pieces[-1].bottom(side) + above, above)

    def choose(batch: list[MapFrame]) -> int:
        mates = [0, 0]
        for frame in batch:
            for other, count in neighbours[frame].items():
                if other in sides:
                    mates[sides[other]] += count
        lead = pieces[-1].bottom(0) - pieces[-1].bottom(1)
        if mates[0] != mates[1] and abs(lead) <= _UNEVEN:
            return int(mates[0] > mates[1])
        return int(lead > 0)

    for group, members in groupby(_in_order(frames, neighbours), lambda f: f.instance.group):
        batch = list(members)
        together = group and sum(frame.lines + 1 for frame in batch) <= _SMALL_GROUP
        side = choose(batch)
        for frame in batch:
            side = side if together else choose([frame])
            fitting = [s for s in (side, 1 - side) if spot(frame, s).top + frame.lines <= lines]
            if not fitting and any(pieces[-1].columns):
                pieces.append(MapPiece())
                sides.clear()
            side = sides[frame] = fitting[0] if fitting else 0
            pieces[-1].columns[side].append(spot(frame, side))
    return pieces


def pack_lanes(wires: Iterable[tuple[int, Port, Port]], count: int) -> dict[int, int]:
    """Give each numbered wire a lane of its own height, in turn, while one is free.

    A wire that returns to its own column keeps near it, and one that crosses keeps to the middle.
    """
    lanes = range(count)
    choices = (list(lanes), sorted(lanes, key=lambda n: abs(n - count // 2)), list(lanes)[::-1])
    taken: list[list[float]] = [[] for _ in lanes]
    packed = {}
    for number, first, second in wires:
        low, high = min(first.y, second.y) - 0.1, max(first.y, second.y) + 0.1
        for lane in choices[first.side + second.side]:
            index = bisect(taken[lane], low)
            if index % 2 == 0 and index == bisect(taken[lane], high):
                taken[lane][index:index] = low, high
                packed[number] = lane
                break
    return packed


def _neighbours(frames: Sequence[MapFrame]) -> Neighbours:
    ends = defaultdict(list)
    for frame in frames:
        for row in frame.rows:
            for mate in row.mates:
                ends[mate.number].append(frame)
    neighbours: Neighbours = {frame: Counter() for frame in frames}
    for first, second in ends.values():
        neighbours[first][second] += 1
        neighbours[second][first] += 1
    return neighbours


def _in_order(frames: Sequence[MapFrame], neighbours: Neighbours) -> list[MapFrame]:
    """Walk the mates depth first from the critical part, then gather each sub-assembly."""
    on_loop = {frame for frame in frames if any(row.on_loop for row in frame.rows)}

    def urgency(frame: MapFrame) -> tuple[bool, bool, int]:
        return frame not in on_loop, len(neighbours[frame]) > 1, len(neighbours[frame])

    visits: dict[MapFrame, int] = {}
    starts = sorted(frames, key=lambda f: (not f.critical, f not in on_loop, not neighbours[f]))
    stack = starts[::-1]
    while stack:
        frame = stack.pop()
        if frame not in visits:
            visits[frame] = len(visits)
            stack += sorted((f for f in neighbours[frame] if f not in visits), key=urgency)[::-1]

    firsts: dict[Group, int] = {}

    def place(frame: MapFrame) -> tuple[int, ...]:
        group, visit = frame.instance.group, visits[frame]
        path = [firsts.setdefault(group[: depth + 1], visit) for depth in range(len(group))]
        return (*path, -1, visit) if group else (visit,)

    return sorted(visits, key=place)
