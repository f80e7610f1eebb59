"""The pose of a cloud on its model, sought from nothing or refined from a start."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from TolChartWB.metrology.alignment import symmetry
from TolChartWB.metrology.alignment.nearest import FREE, Nearest, nearest
from TolChartWB.metrology.alignment.registration import Gauge, Poses, refined
from TolChartWB.metrology.alignment.rough import (
    Probes,
    Rough,
    anchors_of,
    largest_plane,
    rough_of,
    size_of,
    wall_of,
)
from TolChartWB.metrology.nominal import Indices, Nominal
from TolChartWB.tolerancing.arrays import lengths
from TolChartWB.tolerancing.vectors import Array

# Lengths are fractions of the part's diagonal, or of less where its walls are thin.
NEAR = 0.01
"""A point this close is on the part, as far as a pose can tell."""
_FINE = 0.002
_DENSE = 300
_FINALISTS = 8
_RIVALS = 10


@dataclass(frozen=True, eq=False)
class Found:
    """One pose. `tied` says that another fits as well, and `in_place` that it hardly moves."""

    pose: Poses
    tied: bool = False
    in_place: bool = False


class PoseSearch:
    def __init__(self, nominal: Nominal, probes: Probes) -> None:
        self.nominal, self.probes, self.size = nominal, probes, size_of(nominal)
        # The two sides of a thin wall must not pass for each other.
        self.scale = float(np.clip(30 * wall_of(nominal), self.size / 6, self.size))

    @property
    def rough(self) -> Rough:
        return rough_of(self.nominal, float(np.sort(self.probes.radii)[len(self.probes) // 2]))

    def measure(self, placed: Array, probes: Probes, reach: float) -> Nearest:
        radii, held = np.tile(probes.radii, len(placed)), np.tile(probes.held, len(placed))
        return nearest(self.nominal, placed.reshape(-1, 3), reach, radii, held)

    def distances(self, poses: Poses, probes: Probes, reach: float) -> Array:
        found = self.measure(poses.place(probes.points), probes, reach).distances
        return np.minimum(found, reach).reshape(len(poses), -1)

    def _gauge(self, probes: Probes, strict: bool) -> Gauge:
        def gauge(placed: Array, scale: float) -> tuple[Array, Array, Array]:
            found = self.measure(placed, probes, 3 * scale)
            distances, heights = found.distances, np.nan_to_num(found.heights)
            free = np.tile(probes.held == FREE, len(placed))
            if strict:
                # A table meets the part at an edge, and must not drag it.
                distances[~(found.insets > np.abs(heights))] = np.inf
            distances = np.where(free, distances, np.abs(heights) / 3)
            shape = placed.shape[:2]
            return (
                heights.reshape(shape),
                found.normals.reshape(placed.shape),
                distances.reshape(shape),
            )

        return gauge

    def settled(self, poses: Poses, count: int, *scales: float, strict: bool = False) -> Poses:
        """Refine poses against the exact surface, on the first `count` points."""
        probes = (self.probes if strict else self._balanced)[:count]
        widths = [scale * self.scale for scale in scales]
        damping = 0.0 if strict else 0.02
        return refined(poses, probes.points, self._gauge(probes, strict), widths, damping)

    def polished(self, pose: Poses) -> Poses:
        pose = self.settled(pose, 5000, 2 * _FINE, _FINE, strict=True)
        return self.settled(pose, len(self.probes), *[_FINE] * 3, strict=True)

    def from_start(self, start: Poses) -> Found:
        """Refine gently and boldly, and keep the gentle result unless the other is better."""
        poses = self.settled(start, 1500, 0.01, 0.005, 0.003, _FINE)
        poses += self.settled(start, 1500, *np.geomspace(0.06 * self.size / self.scale, _FINE, 14))
        costs = self._costs(self.distances(poses, self.probes[:5000], 2 * NEAR * self.scale))
        return Found(self.polished(poses[[int(costs[1] < costs[0] - 1e-3)]]))

    def from_anywhere(self, unmoved: Poses | None) -> Found:
        """Seek the pose. `unmoved` leaves the points where they were measured, and wins a tie."""
        some, near = self.probes[:1000], NEAR * self.scale
        home, poses = None, None
        if unmoved is not None and (self.distances(unmoved, some, near) < near).mean() > 0.3:
            home = self.settled(unmoved, 1500, 0.005, 0.003, _FINE, _FINE, strict=True)
            if (self.distances(home, some, near) < near / 2).mean() > 0.95:
                poses = home
        if poses is None:
            scales = np.geomspace(0.015 * self.size / self.scale, _FINE, 8)
            poses = self.settled(self._candidates(), 600, *scales)
            costs = self._costs(self.distances(poses, self._balanced[:1000], near))
            poses = poses[self._distinct(poses, costs, 5)]
            poses = poses if home is None else home + poses
        # A rival that wins may have rivals of its own.
        for _ in range(3):
            table = self.distances(poses, self.probes[:4000], 2 * near)
            poses, known = poses + self._rivals(poses[[int(self._costs(table).argmin())]]), poses
            best, ties = self._judge(poses)
            if min(ties) < len(known):
                break
            kept = [0] * (home is not None) + [best]
            poses = poses[kept]
        else:
            best, ties = self._judge(poses)
        in_place = home is not None and 0 in ties
        best = 0 if in_place else best
        return Found(self.polished(poses[[best]]), self._relabels(poses, best, ties), in_place)

    def _costs(self, distances: Array) -> Array:
        squares = (distances / (_FINE * self.scale)) ** 2
        found: Array = np.log1p(squares).mean(axis=1)
        return found

    def _distinct(self, poses: Poses, costs: Array, count: int) -> Indices:
        """Return the cheapest poses that put the points in different places."""
        placed = poses.place(self.probes.points[:16])
        left, chosen = np.argsort(costs, kind="stable"), list[int]()
        while len(left) and len(chosen) < count:
            chosen.append(left[0])
            left = left[lengths(placed[left] - placed[left[0]]).mean(axis=1) > 0.02 * self.size]
        return np.array(chosen)

    @cached_property
    def _balanced(self) -> Probes:
        """The points with those of overwhelming planes, such as a table, thinned out."""
        probes, rng = self.probes, np.random.default_rng(0)
        if len(probes) < _DENSE or (probes.held != FREE).all():
            return probes
        slack, rest = _FINE * self.scale, np.arange(len(probes))
        planes: list[Indices] = []
        while len(planes) < 3 and len(rest) >= _DENSE:
            point, normal = largest_plane(probes.points[rest], slack)
            on = np.abs((probes.points[rest] - point) @ normal) <= 2 * slack
            if on.mean() < 0.3:
                break
            planes.append(rest[on])
            rest = rest[~on]
        quota = max(len(rest) // 3, 100)
        kept = np.concatenate([rest, *(plane[:quota] for plane in planes)])
        return probes[rng.permutation(kept)] if planes else probes

    def _candidates(self) -> Poses:
        rough, probes = self.rough, self._balanced
        dense = len(self.probes) >= _DENSE and bool((probes.held == FREE).any())
        poses = rough.centred(probes, 100 if dense else 400)
        few = probes[:64]
        wide = self.size * np.array([0.3, 0.2, 0.15, 0.1, 0.08])
        poses = refined(poses, few.points, rough.gauge(few), wide, 0.5)
        if len(self.probes) >= 30:
            anchors = anchors_of(self.probes.points, probes.points[:100])
            poses += rough.seated(*anchors, probes.points[:100], 30)
        for count, scales, kept in (
            (64, (0.06, 0.05, 0.04, 0.03, 0.02), 80),
            (250, (0.03, 0.025, 0.02, 0.015, 0.01, 0.01), 2 * _FINALISTS),
        ):
            few = probes[:count]
            poses = refined(poses, few.points, rough.gauge(few), self.size * np.array(scales), 0.2)
            costs = rough.costs(poses, probes[: 2 * count], scales[-1] * self.size)
            poses = poses[self._distinct(poses, costs, kept)]
        return poses

    def _rivals(self, pose: Poses) -> Poses:
        """Return the near-symmetric twins of a pose, first those that explain what it does not."""
        near, rough = NEAR * self.scale, self.rough
        misses = self.distances(pose, self.probes, near)[0] > near / 2
        placed = pose.place(self.probes.points)[0]
        low, high = rough.points.min(axis=0) - near / 2, rough.points.max(axis=0) + near / 2
        boxed = ((placed >= low) & (placed <= high)).all(axis=1)
        hits, strays = (self.probes[np.flatnonzero(m)] for m in (~misses, misses & boxed))
        if not len(hits):
            return pose
        exact = symmetry.turns_and_slides(self.nominal, rough)
        twins = exact + symmetry.flush(self.nominal, rough, placed[~misses][:4000])
        twins = sum(symmetry.spins(self.nominal, rough), twins).after(pose)
        lost = rough.costs(twins, hits[:60], 0.02 * self.size)
        likely = np.flatnonzero(lost < lost.min() + 0.25)
        twins = twins[likely]
        costs = len(hits) * (self.distances(twins, hits[:150], near) ** 2).mean(axis=1) / near**2
        gains = np.zeros(len(twins))
        if len(strays):
            gains = len(strays) * (1 - self.distances(twins, strays[:60], near) / near).mean(axis=1)
        # Exact twins are few, and must not be crowded out by the spins of a round part.
        plain = np.where(likely < len(exact), costs - gains, np.inf)
        rows = {
            *self._distinct(twins, costs - gains, _RIVALS // 2),
            *self._distinct(twins, 0.1 * costs - gains, _RIVALS // 2),
            *(row for row in np.argsort(plain, kind="stable")[:_RIVALS] if plain[row] < np.inf),
        }
        twins = self.settled(twins[sorted(rows)], 600, 0.008, 0.004, _FINE)
        costs = self._costs(self.distances(twins, self._balanced[:1500], 2 * near))
        return twins[np.flatnonzero(costs < costs.min() + 0.5)]

    def _judge(self, poses: Poses) -> tuple[int, list[int]]:
        """Return the best pose, and all that no more than a stray point or two tell from it."""
        table = self.distances(poses, self.probes, 2 * NEAR * self.scale)
        best = int(self._costs(table).argmin())
        on = table[best][table[best] < NEAR * self.scale]
        close = np.clip(5 * np.median(on) if len(on) else 0, 5e-4 * self.scale, 0.005 * self.scale)
        wins = ((table[best] < close) & (table > 3 * close)).sum(axis=1)
        losses = ((table < close) & (table[best] > 3 * close)).sum(axis=1)
        return best, np.flatnonzero(wins <= 2 * losses + 1).tolist()

    def _relabels(self, poses: Poses, best: int, ties: list[int]) -> bool:
        """Tell whether any of the tied poses puts points on other features than the best does."""
        probes, near = self.probes[:5000], NEAR * self.scale
        found = self.measure(poses[[best, *ties]].place(probes.points), probes, near)
        clear = (found.insets > 2 * np.abs(found.heights)) & (np.abs(found.heights) < near / 2)
        labels = np.where(clear, found.labels, -1).reshape(-1, len(probes))
        both = (labels[0] >= 0) & (labels >= 0)
        moved = both & (labels != labels[0])
        for label, patch in enumerate(self.nominal.patches):
            own = labels[0] == label
            if patch.geometry and (moved[:, own].sum(axis=1) > 0.3 * own.sum() + 1).any():
                return True
        return False
