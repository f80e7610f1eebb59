"""A piece's pose, with the checks that it is one."""

from dataclasses import dataclass, replace

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.metrology.alignment.nearest import FREE
from TolChartWB.metrology.alignment.registration import Poses, as_pose
from TolChartWB.metrology.alignment.rough import Probes
from TolChartWB.metrology.alignment.search import NEAR, Found, PoseSearch
from TolChartWB.metrology.nominal import Nominal
from TolChartWB.metrology.study import MeasuredPart
from TolChartWB.tolerancing.arrays import lengths
from TolChartWB.tolerancing.vectors import Array, Pose

_PROBES = 20_000
_LEAST_ON_MODEL = 0.35
_MOST_BURIED = 0.15
_LEAST_EXTENT = 0.12


class WrongUnitError(InputError):
    """The points fit the model only at `factor` times their size."""

    def __init__(self, message: str, factor: float = 1.0) -> None:
        super().__init__(message)
        self.factor = factor


@dataclass(frozen=True, eq=False)
class Alignment:
    """`probes` are a fair sample of the points, already placed on the model."""

    pose: Pose
    probes: Probes
    ambiguous: bool
    notes: tuple[str, ...]


def align(sample: MeasuredPart, nominal: Nominal, held: list[int]) -> Alignment:
    """Find or refine the pose. `held` is the patch of each cloud, or FREE."""
    probes = _probes(sample, held)
    middle = np.median(probes.points, axis=0)
    search = PoseSearch(nominal, replace(probes, points=probes.points - middle))
    start = sample.start or Pose()
    turn = np.array(start.rotation)
    if not (np.isfinite(start.translation).all() and start.is_rigid and np.linalg.det(turn) > 0):
        raise InputError(
            tr("The start pose of {name} scales or mirrors it. Pick it again.", name=sample.name)
        )
    first = Poses(turn[None], (turn @ middle + start.translation)[None])
    found = search.from_start(first) if sample.start else search.from_anywhere(first)
    _check(sample, search, found)
    rotation, shift = found.pose.rotations[0], found.pose.shifts[0]
    notes = []
    if found.tied and found.in_place:
        notes.append(
            tr(
                "{name} fits the model in more than one pose. Its points already lay on the "
                "model, so that pose was kept.",
                name=sample.name,
            )
        )
    return Alignment(
        as_pose(rotation, shift - rotation @ middle),
        replace(probes, points=found.pose.place(search.probes.points)[0]),
        found.tied and not found.in_place,
        tuple(notes),
    )


def _probes(sample: MeasuredPart, held: list[int]) -> Probes:
    """Draw points from every cloud. A small cloud's come early, so that each stage sees it."""
    rng = np.random.default_rng(0)
    total = sum(len(cloud.points) for cloud in sample.clouds)
    parts, turns = [], []
    for cloud in sample.clouds:
        count = len(cloud.points)
        taken = min(count, max(200, _PROBES * count // total))
        parts.append(np.asarray(cloud.points[rng.choice(count, taken, replace=False)], float))
        turns.append((np.arange(taken) + rng.random(taken)) / max(taken, 1) ** 0.5)
    counts = [len(part) for part in parts]
    radii = np.repeat([float(cloud.probe_radius) for cloud in sample.clouds], counts)
    probes = Probes(np.concatenate(parts), radii, np.repeat(held, counts))
    return probes[np.argsort(np.concatenate(turns), kind="stable")]


def _extent(points: Array) -> float:
    """Return about the diameter of a cloud, whatever its pose and a few strays."""
    return 2 * float(np.quantile(lengths(points - np.median(points, axis=0)), 0.95))


def _fit(search: PoseSearch, found: Found) -> tuple[float, bool]:
    """Return the fraction of points on the model, 0 for no fit, and if they span the part."""
    probes = search.probes[:4000]
    near = NEAR * min(search.size, 1.5 * _extent(probes.points))
    near = max(near, 1e-9)
    placed = found.pose.place(probes.points)
    where = search.measure(placed, probes, search.size / 4)
    on = np.where(probes.held == FREE, where.distances < near, where.distances < 5 * near)
    buried = (where.heights < -2 * near) & (where.insets > 0) & ~on
    named = probes.held != FREE
    if (
        on.mean() < _LEAST_ON_MODEL
        or buried.sum() > _MOST_BURIED * on.sum()
        or on[named].sum() < 0.6 * named.sum()
    ):
        return 0.0, False
    counts = np.bincount(where.labels[on])
    spans = counts.max() < 0.97 * on.sum() and _extent(placed[0, on]) > 0.35 * search.size
    return float(on.mean()), bool(spans)


def _check(sample: MeasuredPart, search: PoseSearch, found: Found) -> None:
    fraction, spans = _fit(search, found)
    extent = _extent(search.probes.points) / search.size
    placed = sample.start is not None or found.in_place
    # A cloud that is far too small lies well on any one face.
    if spans or (fraction > 0.9 and extent > (0 if placed else _LEAST_EXTENT)):
        return
    hints = {
        25.4: tr("in inches, but were read as millimetres"),
        1000.0: tr("in metres, but were read as millimetres"),
        10.0: tr("in centimetres, but were read as millimetres"),
        1 / 25.4: tr("in millimetres, but were read as inches"),
        0.1: tr("in millimetres, but were read as centimetres"),
        0.001: tr("in micrometres read as millimetres, or millimetres read as metres"),
    }
    fits = []
    for factor in (factor for factor in hints if 0.1 < extent * factor < 5):
        scaled = PoseSearch(
            search.nominal, replace(search.probes, points=search.probes.points * factor)[:5000]
        )
        better, wide = _fit(scaled, scaled.from_anywhere(None))
        if wide or (better > 0.9 and (not fraction or extent < _LEAST_EXTENT)):
            fits.append((round(better, 2), factor))
    if fits:
        raise WrongUnitError(
            tr(
                "The points of {name} fit the model only at {factor} times their size. They seem "
                "to be {hint}. Set their unit.",
                name=sample.name,
                factor=f"{max(fits)[1]:.4g}",
                hint=hints[max(fits)[1]],
            ),
            max(fits)[1],
        )
    if fraction and _LEAST_EXTENT < extent < 5:
        return
    if sample.start:
        raise InputError(
            tr(
                "The points of {name} do not fit the model near the pose given. Check that they "
                "are of this part, and pick three pairs of points again.",
                name=sample.name,
            )
        )
    raise InputError(
        tr(
            "The points of {name} fit the model in no pose that was tried. Check the part, the "
            "unit and any faces named, crop away the surroundings, or align by three picked pairs.",
            name=sample.name,
        )
    )
