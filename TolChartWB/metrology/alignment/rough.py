"""A quick stand-in for the nominal surface, and the poses worth trying on it."""

import math
from dataclasses import dataclass
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage
from scipy.spatial import cKDTree
from scipy.spatial.transform import Rotation

from TolChartWB.base import progress
from TolChartWB.base.translation import tr
from TolChartWB.metrology.alignment.nearest import FREE
from TolChartWB.metrology.alignment.registration import Gauge, Poses
from TolChartWB.metrology.alignment.sampling import sample_patch, sample_surface
from TolChartWB.metrology.alignment.surfaces import surface_of
from TolChartWB.metrology.nominal import Indices, Nominal
from TolChartWB.tolerancing.arrays import dots, lengths, units
from TolChartWB.tolerancing.vectors import Array

_SAMPLES = 30_000
_CELLS = 300_000
_SEATS = 300
_SPINS = 24
_ANCHORS = 8

CUBE_TURNS: Array = Rotation.create_group("O").as_matrix()


@dataclass(frozen=True, eq=False)
class Probes:
    """Some of a piece's points, in random order, with their probe radii and named patches."""

    points: Array
    radii: Array
    held: Indices

    def __len__(self) -> int:
        return len(self.points)

    def __getitem__(self, rows: Indices | slice) -> "Probes":
        return Probes(self.points[rows], self.radii[rows], self.held[rows])


def size_of(nominal: Nominal) -> float:
    """Return the diagonal of the box round a nominal."""
    surfaces = [surface_of(patch) for patch in nominal.patches]
    return float(lengths(np.ptp([end for s in surfaces for end in (s.low, s.high)], axis=0)))


def wall_of(nominal: Nominal) -> float:
    """Return twice the volume over the area, which for a plate is its thickness."""
    meshes = [surface_of(patch).mesh for patch in nominal.patches]
    origin = meshes[0].vertices[0]
    volume = sum(float(dots(m.corners[:, 0] - origin, m.normals) @ m.areas) for m in meshes) / 3
    return 2 * volume / sum(float(mesh.areas.sum()) for mesh in meshes)


def principal_axes(points: Array) -> Array:
    """Return a right-handed frame as rows, the direction of least spread first."""
    arms = points - points.mean(axis=0)
    axes = np.linalg.eigh(arms.T @ arms)[1].T
    found: Array = axes * np.sign(np.linalg.det(axes))
    return found


def frames_about(normals: Array) -> Array:
    """Return a frame as rows, (k, 3, 3), for each normal, which comes last."""
    first = units(np.cross(normals, np.eye(3)[np.abs(normals).argmin(axis=1)]))
    return np.stack([first, np.cross(normals, first), normals], axis=1)


class Rough:
    """Samples of where a probe's centre can be, and a grid that holds the nearest to each cell."""

    def __init__(self, nominal: Nominal, radius: float) -> None:
        rng = np.random.default_rng(0)
        points, self.normals, _ = sample_surface(nominal, _SAMPLES, rng)
        self.points, self.radius = points + radius * self.normals, radius
        self.patches, self.size = nominal.patches, size_of(nominal)
        self.spacing = math.sqrt(sum(surface_of(p).area for p in self.patches) / _SAMPLES)
        self.axes = principal_axes(points)
        self._own: dict[int, tuple[cKDTree, Array, float]] = {}
        self.low = self.points.min(axis=0) - 0.04 * self.size
        box = self.points.max(axis=0) + 0.04 * self.size - self.low
        self.cell = float(np.prod(box) / _CELLS) ** (1 / 3)
        self.shape = (box / self.cell).astype(int) + 1

    def _cells(self, points: Array) -> Indices:
        x, y, z = (
            np.clip((points[..., k] - self.low[k]) / self.cell, 0, self.shape[k] - 1).astype(int)
            for k in range(3)
        )
        found: Indices = (x * self.shape[1] + y) * self.shape[2] + z
        return found

    @cached_property
    def _grid(self) -> Indices:
        owners = np.full(self.shape, -1)
        owners.flat[self._cells(self.points)] = np.arange(len(self.points))
        cells = ndimage.distance_transform_edt(
            owners < 0, return_distances=False, return_indices=True
        )
        found: Indices = owners[tuple(cells)].ravel()
        return found

    def own(self, label: int) -> tuple[cKDTree, Array, float]:
        """Return one patch's samples, their normals and their spacing."""
        if label not in self._own:
            patch = self.patches[label]
            points, normals = sample_patch(patch, 400, np.random.default_rng(0))
            tree = cKDTree(points + self.radius * normals)
            self._own[label] = tree, normals, math.sqrt(surface_of(patch).area / 400)
        return self._own[label]

    def gauge(self, probes: Probes) -> Gauge:
        def measure(placed: Array, _scale: float) -> tuple[Array, Array, Array]:
            found = self._grid[self._cells(placed)]
            offsets = placed - self.points.take(found, axis=0)
            normals = self.normals.take(found, axis=0)
            slack = np.full(len(probes), self.cell + self.spacing)
            for label in np.unique(probes.held[probes.held != FREE]):
                columns = probes.held == label
                tree, own, spacing = self.own(label)
                found = tree.query(placed[:, columns], eps=1.0)[1]
                offsets[:, columns] = placed[:, columns] - tree.data[found]
                normals[:, columns], slack[columns] = own[found], 2 * spacing
            heights = dots(offsets, normals)
            aside = np.sqrt(np.maximum(dots(offsets, offsets) - heights**2, 1e-300))
            beyond = np.maximum(aside - slack, 0)
            # Past a border, the way back leans towards it.
            leaning = (offsets - normals * heights[..., None]) * (beyond / aside)[..., None]
            heights -= probes.radii - self.radius
            distances = np.sqrt(heights**2 + beyond**2) + 1e-12
            ways = normals * (heights + 1e-12)[..., None] + leaning
            return distances, units(ways), distances

        return measure

    def costs(self, poses: Poses, probes: Probes, scale: float) -> Array:
        """Return the fraction of the points that each pose misses by more than about `scale`."""
        squares = self.gauge(probes)(poses.place(probes.points), scale)[2] ** 2
        found: Array = (squares / (squares + scale**2)).mean(axis=1)
        return found

    def centred(self, probes: Probes, count: int) -> Poses:
        """Return turns about the cloud's middle: the principal axes matched, then at random."""
        matched = self.axes.T @ CUBE_TURNS @ principal_axes(probes.points)
        spread = Rotation.from_quat(np.random.default_rng(0).normal(size=(count, 4))).as_matrix()
        turns = np.concatenate([matched, spread])
        labels, counts = np.unique(probes.held, return_counts=True)
        middles = [(self.points if k == FREE else self.own(k)[0].data).mean(axis=0) for k in labels]
        target = np.average(middles, axis=0, weights=counts)
        return Poses(turns, target - turns @ probes.points.mean(axis=0))

    @cached_property
    def _seats(self) -> Indices:
        """Samples that are far from each other, in place or in normal."""
        marks = np.column_stack([self.points, 0.05 * self.size * self.normals])[:4000]
        apart, chosen = np.full(len(marks), np.inf), [0]
        for _ in range(_SEATS - 1):
            apart = np.minimum(apart, lengths(marks - marks[chosen[-1]]))
            chosen.append(int(apart.argmax()))
        return np.array(chosen)

    @cached_property
    def _misses(self) -> NDArray[np.float32]:
        middles = (np.indices(tuple(self.shape)).reshape(3, -1).T + 0.5) * self.cell + self.low
        gaps = lengths(middles - self.points[self._grid]) / (0.04 * self.size)
        return np.minimum(gaps, 1).astype(np.float32)

    def seated(self, anchors: Array, normals: Array, judges: Array, each: int) -> Poses:
        """Put each anchor on every seat, either way up and in every spin, and keep the best."""
        angles = np.arange(_SPINS) * 2 * math.pi / _SPINS
        spins = Rotation.from_rotvec(np.outer(angles, (0, 0, 1))).as_matrix()
        spins = np.concatenate([spins, spins * (1, -1, -1)])
        frames = frames_about(self.normals[self._seats]).transpose(0, 2, 1)
        turns = (frames[:, None] @ spins).reshape(-1, 3, 3)
        seats = np.repeat(self.points[self._seats], len(spins), axis=0)
        rows = np.concatenate([turns, (seats - self.low)[..., None]], axis=2) / self.cell
        table = np.ascontiguousarray(rows.transpose(1, 0, 2), np.float32)
        kept = Poses(np.empty((0, 3, 3)), np.empty((0, 3)))
        for anchor, frame in zip(anchors, frames_about(normals), strict=True):
            progress.step(tr("Aligning points"))
            local = np.vstack([frame @ (judges - anchor).T, np.ones(len(judges))])
            alive, misses = np.arange(len(turns)), np.zeros(len(turns))
            for columns, count in ((slice(24), 1500), (slice(24, None), each)):
                arms = local[:, columns].astype(np.float32)
                x, y, z = (
                    np.clip(table[k, alive] @ arms, 0, self.shape[k] - 1).astype(np.int32)
                    for k in range(3)
                )
                cells = (x * int(self.shape[1]) + y) * int(self.shape[2]) + z
                misses[alive] += self._misses.take(cells).sum(axis=1)
                alive = alive[np.argsort(misses[alive], kind="stable")[:count]]
            rotations = turns[alive] @ frame
            kept += Poses(rotations, seats[alive] - rotations @ anchor)
        return kept


_roughs: "WeakKeyDictionary[Nominal, dict[float, Rough]]" = WeakKeyDictionary()


def rough_of(nominal: Nominal, radius: float) -> Rough:
    known = _roughs.setdefault(nominal, {})
    if radius not in known:
        known[radius] = Rough(nominal, radius)
    return known[radius]


def largest_plane(points: Array, slack: float) -> tuple[Array, Array]:
    """Return a point on the plane that holds the most points, and its normal (RANSAC)."""
    some = points[:1000]
    a, b, c = some[np.random.default_rng(0).integers(len(some), size=(3, 300))]
    normals = units(np.cross(b - a, c - a))
    near = np.abs(normals @ some.T - dots(normals, a)[:, None]) <= slack
    on = some[near[(near.sum(axis=1) * (lengths(normals) > 0.5)).argmax()]]
    return on.mean(axis=0), principal_axes(on)[0]


def anchors_of(cloud: Array, candidates: Array) -> tuple[Array, Array]:
    """Return a few of the candidates where the cloud is flat, far apart, with their normals."""
    around = cloud[cKDTree(cloud).query(candidates, 14)[1]]
    arms = around - around.mean(axis=1, keepdims=True)
    spreads, axes = np.linalg.eigh(arms.transpose(0, 2, 1) @ arms)
    bends = spreads[:, 0] / (spreads[:, 1] + 1e-300)
    flat = np.flatnonzero(bends <= np.quantile(bends, 0.6))[: 3 * _ANCHORS]
    points, normals = candidates[flat], axes[flat, :, 0]
    unlike, chosen = np.full(len(points), np.inf), [0]
    for _ in range(min(_ANCHORS, len(points)) - 1):
        gaps = lengths(points - points[chosen[-1]])
        turned = 1 - np.abs(normals @ normals[chosen[-1]])
        unlike = np.minimum(unlike, gaps / (gaps.max() + 1e-300) + turned)
        chosen.append(int(unlike.argmax()))
    return points[chosen], normals[chosen]
