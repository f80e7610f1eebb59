"""Rigid poses: from picked pairs, and refined by iterated closest points."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import pdist
from scipy.spatial.transform import Rotation

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.metrology.nominal import Indices
from TolChartWB.tolerancing.arrays import best_rotation
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array, Pose, vector

_LEAST_WIDTH = 0.02
_SPACING_SLACK = 0.15
_LEAST_HOLD = 1e-3

Gauge = Callable[[Array, float], tuple[Array, Array, Array]]
"""Takes placed points, (k, n, 3), and a scale to heights, their normals, and distances."""


@dataclass(frozen=True, eq=False)
class Poses:
    """Several poses at once: `rotations`, (k, 3, 3), then `shifts`, (k, 3)."""

    rotations: Array
    shifts: Array

    def __len__(self) -> int:
        return len(self.shifts)

    def __getitem__(self, rows: Indices | list[int] | slice) -> "Poses":
        return Poses(self.rotations[rows], self.shifts[rows])

    def __add__(self, other: "Poses") -> "Poses":
        return Poses(
            np.concatenate([self.rotations, other.rotations]),
            np.concatenate([self.shifts, other.shifts]),
        )

    def place(self, points: Array) -> Array:
        """Return the points, (n, 3), in every pose: (k, n, 3)."""
        return points @ self.rotations.transpose(0, 2, 1) + self.shifts[:, None]

    def after(self, first: "Poses") -> "Poses":
        shifts = (self.rotations @ first.shifts[..., None])[..., 0] + self.shifts
        return Poses(self.rotations @ first.rotations, shifts)


def as_pose(rotation: Array, shift: Array) -> Pose:
    a, b, c = map(vector, rotation)
    return Pose((a, b, c), vector(shift))


def pose_from_pairs(measured: Array, model: Array, unit: str = "mm") -> Pose:
    """Return the pose that takes measured points, (k, 3), nearest to their partners (Kabsch).

    The points are in mm, and `unit` is that of the messages.
    """
    measured, model = np.asarray(measured, float), np.asarray(model, float)
    if measured.shape != model.shape or measured.shape[1:] != (3,) or len(measured) < 3:
        raise InputError(tr("Pick at least three points on the cloud, and each one on the model."))
    if not (np.isfinite(measured).all() and np.isfinite(model).all()):
        raise InputError(tr("A picked point has a coordinate that is no number. Pick it again."))
    ours, theirs = measured - measured.mean(axis=0), model - model.mean(axis=0)
    for arms in (ours, theirs):
        length, width, _ = np.linalg.svd(arms, compute_uv=False)
        if width <= _LEAST_WIDTH * length:
            raise InputError(
                tr("The picked points lie on one line. Pick three that make a wide triangle.")
            )
    here, there = pdist(measured), pdist(model)
    worst = int(np.abs(here - there).argmax())
    if abs(here[worst] - there[worst]) > _SPACING_SLACK * there.max():
        first, second = (int(side[worst]) + 1 for side in np.triu_indices(len(model), 1))
        raise InputError(
            tr(
                "Picks {first} and {second} are {measured} apart on the cloud but {model} on "
                "the model. Pick the same places in the same order, and check the cloud's unit.",
                first=first,
                second=second,
                measured=f"{Units(unit).value(here[worst]):.4g} {unit}",
                model=f"{Units(unit).value(there[worst]):.4g} {unit}",
            )
        )
    rotation = best_rotation(theirs.T @ ours)
    return as_pose(rotation, model.mean(axis=0) - rotation @ measured.mean(axis=0))


def refined(
    poses: Poses, points: Array, gauge: Gauge, scales: Iterable[float], damping: float = 0.0
) -> Poses:
    """Take one point-to-plane step for each scale, with Geman-McClure weights of that width.

    A motion that changes no height is not made.
    """
    for scale in scales:
        progress.step(tr("Aligning points"))
        placed = poses.place(points)
        heights, normals, distances = gauge(placed, scale)
        roots = 1 / (1 + (distances / scale) ** 2)
        weights = roots[:, None] ** 2
        totals = weights.sum(axis=2, keepdims=True) + 1e-300
        middles = weights @ placed / totals
        arms = placed - middles
        spans = np.sqrt((weights @ arms**2).sum(axis=2, keepdims=True) / totals) + 1e-9
        rows = np.concatenate([np.cross(arms, normals) / spans, normals], axis=2) * roots[..., None]
        across = rows.transpose(0, 2, 1)
        holds, motions = np.linalg.eigh(across @ rows)
        pulls = motions.transpose(0, 2, 1) @ (across @ (heights * roots)[..., None])
        held = holds > _LEAST_HOLD * weights.max(axis=2)
        gains = held / (np.abs(holds) + damping * weights.max(axis=2) + 1e-300)
        steps = -(motions @ (pulls * gains[..., None]))[..., 0]
        turns = Rotation.from_rotvec(steps[:, :3] / spans[:, 0]).as_matrix()
        shifts = middles[:, 0] - (turns @ middles.transpose(0, 2, 1))[..., 0] + steps[:, 3:]
        poses = Poses(turns, shifts).after(poses)
    return poses
