"""The chains of mates between two features, the tightest first."""

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import Literal

from TolChartWB.assembly.directions import hold
from TolChartWB.assembly.graphs import joins
from TolChartWB.assembly.requirement import FloatMode
from TolChartWB.assembly.routes.keys import KeyReader
from TolChartWB.assembly.routes.mates import Hop, holds, mate_steps
from TolChartWB.assembly.routes.parts import Passages
from TolChartWB.assembly.routes.steps import band_of
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Mate
from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.vectors import ORIGIN, Vector, direction_name

Path = tuple[Hop, ...]
MAX_CROSSINGS = 2_000_000
"""Pairs of mated features that one search weighs."""

_PER_PICOMETRE = 1000
"""Costs are whole numbers, so that ties are exact. Each mate costs one more, to break them."""
_UNKNOWN = 1e6
"""The band of a step without a tolerance: taken last, and then only to say what it lacks."""


class NoChain(InputError):
    """No chain joins a requirement's ends, or the one that was chosen is gone."""

    def __init__(self, message: str, why: Literal["apart", "slanted", "sliding", "gone"]) -> None:
        super().__init__(message)
        self.why = why


class ChainSearch:
    """Finds chains that pass through each part once, by the mates that hold a direction."""

    def __init__(
        self,
        assembly: AssemblyStudy,
        ends: tuple[FeatureRef, ...],
        direction: Vector,
        float_mode: FloatMode,
    ) -> None:
        self.assembly, self.direction, self.float_mode = assembly, direction, float_mode
        self.first, self.second = ends
        self.passages = Passages(assembly, direction)
        self._costs: dict[tuple[FeatureRef, FeatureRef], int] = {}
        self._hops: dict[str, list[Hop]] = defaultdict(list)
        for mate in assembly.mates:
            if all(holds(assembly.placed(ref), direction) for ref in mate.features):
                self._hops[mate.first.part].append(Hop(mate.first, mate.second))
                self._hops[mate.second.part].append(Hop(mate.second, mate.first))
        for hops in self._hops.values():
            hops.sort(key=lambda hop: tuple(map(assembly.order, hop)))

    def crossings(self, path: Path) -> list[tuple[FeatureRef, FeatureRef]]:
        """Return the features by which a chain enters and leaves each part."""
        refs = [self.first, *(ref for hop in path for ref in hop), self.second]
        return list(zip(refs[::2], refs[1::2], strict=True))

    def stored(self, key: str) -> Path:
        """Return the chain with this key, however it ranks today."""
        hops = KeyReader(self.assembly).route(key)
        path = tuple(Hop(*hop) for hop in hops or ())
        is_mated = hops is not None and all(hop in self._hops[hop.leave.part] for hop in path)
        crossings = self.crossings(path)
        parts = {entry.part for entry, leave in crossings if entry.part == leave.part}
        if not is_mated or len(parts) < len(crossings):
            raise NoChain(
                tr(
                    "The chosen chain no longer exists: a mate or an end has changed ({key}). "
                    "Choose a chain again.",
                    key=", ".join(dict.fromkeys(ref.part for hop in path for ref in hop)) or key,
                ),
                "gone",
            )
        return path

    def paths(self) -> Iterator[Path]:
        """Yield chains in order of band, by Yen's algorithm."""
        best = self._tightest((), ())
        if best is None:
            raise self._why_none()
        queue: list[tuple[int, int, Path, int, tuple[Hop, ...]]] = [(0, 0, best, 0, ())]
        count = 0
        while queue:
            _, _, path, fork, barred = heapq.heappop(queue)
            yield path
            for index in range(fork, len(path)):
                shut = (*(barred if index == fork else ()), path[index])
                if other := self._tightest(path[:index], shut):
                    cost = sum(self._cost(*pair) for pair in (*self.crossings(other), *other))
                    heapq.heappush(queue, (cost, count := count + 1, other, index, shut))

    def _tightest(self, stem: Path, barred: Collection[Hop]) -> Path | None:
        """Go on from a stem by Dijkstra's algorithm. Coming back to a part is never tighter."""
        progress.step(tr("Finding chains"))
        start = stem[-1].entry if stem else self.first
        passed = {self.first.part, *(hop.entry.part for hop in stem)}
        queue: list[tuple[int, int, FeatureRef | None, Path]] = [(0, 0, start, stem)]
        reached: dict[FeatureRef, int] = {}
        count = 0
        while queue:
            cost, _, entry, path = heapq.heappop(queue)
            if entry is None:
                return path
            if cost > reached.get(entry, cost):
                continue
            if entry.part == self.second.part:
                total = cost + self._cost(entry, self.second)
                heapq.heappush(queue, (total, count := count + 1, None, path))
                continue
            behind = passed | {hop.entry.part for hop in path}
            for hop in self._hops[entry.part]:
                if hop.entry.part not in behind and hop not in barred:
                    total = cost + self._cost(entry, hop.leave) + self._cost(*hop)
                    if total < reached.get(hop.entry, total + 1):
                        reached[hop.entry], count = total, count + 1
                        heapq.heappush(queue, (total, count, hop.entry, (*path, hop)))
        return None

    def _cost(self, start: FeatureRef, end: FeatureRef) -> int:
        if (start, end) not in self._costs:
            if len(self._costs) >= MAX_CROSSINGS:
                raise InputError(
                    tr(
                        "There are over {most:,} ways through the parts to compare. Suppress the "
                        "mates that locate nothing, such as those of fasteners.",
                        most=MAX_CROSSINGS,
                    )
                )
            within = start.part == end.part
            band = self.passages.band(start, end) if within else self._float(Hop(start, end))
            cost = round((_UNKNOWN if band is None else band) * 1e9) * _PER_PICOMETRE
            self._costs[start, end] = cost + (not within)
        return self._costs[start, end]

    def _float(self, hop: Hop) -> float | None:
        try:
            steps = list(
                mate_steps(self.assembly, hop, self.direction, self.float_mode, ORIGIN, 0.0)
            )
        except InputError:
            return None
        return band_of(step.link for step in steps)

    def _joins(self, mates: Collection[Mate]) -> bool:
        return joins(self.assembly, mates, self.first.part, self.second.part)

    def _why_none(self) -> NoChain:
        first, second = self.first.part, self.second.part
        mates = self.assembly.mates
        if not self._joins(mates):
            text = tr(
                "No chain: {first} and {second} are not connected by any mates. Add the missing "
                "mate, or widen the gap within which mates are found."
            )
            return NoChain(text.format(first=first, second=second), "apart")
        along = direction_name(self.direction)
        if self._joins([m for m in mates if hold(self.assembly, m).constrains(self.direction)]):
            text = tr(
                "No chain: the mates between {first} and {second} hold direction {direction} "
                "only at a slant. Use the variation in three dimensions."
            )
            return NoChain(text.format(first=first, second=second, direction=along), "slanted")
        text = tr(
            "No chain: the mates between {first} and {second} do not hold direction {direction}, "
            "so the parts can slide along it. Add the mate that stops them."
        )
        return NoChain(text.format(first=first, second=second, direction=along), "sliding")
