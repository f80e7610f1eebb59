"""A piece's points put on its model, each on a face or left out."""

import math
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np
from scipy.spatial import ConvexHull, QhullError, cKDTree

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.metrology.alignment.faces import as_made
from TolChartWB.metrology.alignment.nearest import FREE, nearest
from TolChartWB.metrology.alignment.pose import Alignment, align
from TolChartWB.metrology.alignment.sampling import clear_of_edges, sample_patch, usable_margin
from TolChartWB.metrology.alignment.surfaces import Unrolled, surface_of
from TolChartWB.metrology.nominal import Nominal, Patch
from TolChartWB.metrology.result import NEAR_EDGE, TOO_FAR, Assignment
from TolChartWB.metrology.study import Cloud, MeasuredPart, Settings
from TolChartWB.metrology.validation import check_piece
from TolChartWB.tolerancing.arrays import chunks, gaps_round
from TolChartWB.tolerancing.vectors import Array

_SPOTS = 1000


@dataclass(eq=False)
class _Memo:
    alignment: Alignment
    last: tuple[tuple[float, float], Assignment] | None = None


_memos: "WeakKeyDictionary[MeasuredPart, WeakKeyDictionary[Nominal, _Memo]]" = WeakKeyDictionary()


def assign(sample: MeasuredPart, nominal: Nominal, settings: Settings) -> Assignment:
    """Align a piece and label its points. The arrays are shared between calls, and read-only.

    A cloud that names its feature keeps all its points, whatever the margin and the reach.
    """
    limits = settings.edge_margin, settings.reach
    if not (0 <= settings.edge_margin < math.inf and 0 < settings.reach < math.inf):
        raise InputError(tr("The edge margin must be zero or more, and the reach more than zero."))
    held = [_patch_of(cloud, nominal) for cloud in sample.clouds]
    memos = _memos.setdefault(sample, WeakKeyDictionary())
    if nominal not in memos:
        check_piece(sample)
        _check_points(sample)
        memos[nominal] = _Memo(align(sample, nominal, held))
    memo = memos[nominal]
    if memo.last is None or memo.last[0] != limits:
        memo.last = None
        memo.last = limits, _labelled(sample, nominal, held, memo.alignment, *limits)
    return memo.last[1]


def _patch_of(cloud: Cloud, nominal: Nominal) -> int:
    names = [patch.name for patch in nominal.patches]
    if cloud.feature and cloud.feature not in names:
        raise InputError(
            tr(
                "{cloud} is said to lie on {feature}, which is no face of the model. Name one "
                "face, such as a side of a slot, or none.",
                cloud=cloud.name,
                feature=cloud.feature,
            )
        )
    return names.index(cloud.feature) if cloud.feature else FREE


def _check_points(sample: MeasuredPart) -> None:
    total = sum(len(cloud.points) for cloud in sample.clouds)
    if not total:
        raise InputError(tr("{name} has no points. Load a scan or a probe log.", name=sample.name))
    for cloud in sample.clouds:
        if cloud.points.shape[1:] != (3,):
            raise InputError(tr("Each point of {name} needs three coordinates.", name=cloud.name))
        for run in chunks(len(cloud.points)):
            sound = np.abs(cloud.points[run]) < 1e12
            if not sound.all():
                raise InputError(
                    tr(
                        "Point {number} of {name} has a coordinate that is NaN, infinite or "
                        "absurdly large. Remove it.",
                        number=run.start + int(sound.all(axis=1).argmin()) + 1,
                        name=cloud.name,
                    )
                )
    if total < 3:
        raise InputError(
            tr("{name} has too few points to align. Measure at least three.", name=sample.name)
        )


def _labelled(
    sample: MeasuredPart,
    nominal: Nominal,
    held: list[int],
    alignment: Alignment,
    margin: float,
    reach: float,
) -> Assignment:
    total = sum(len(cloud.points) for cloud in sample.clouds)
    points, labels = np.empty((total, 3)), np.empty(total, np.int32)
    deviations = np.empty(total, np.float32)
    made = as_made(nominal, alignment.probes, reach)
    turn, shift = np.array(alignment.pose.rotation), np.array(alignment.pose.translation)
    done, kept, fixture, squares = 0, 0, 0, 0.0
    for cloud, patch in zip(sample.clouds, held, strict=True):
        for run in chunks(len(cloud.points)):
            progress.step(tr("Assigning points to faces"), done, total)
            placed = np.einsum("ij,kj->ik", cloud.points[run], turn) + shift
            found = nearest(nominal, placed, reach, cloud.probe_radius, patch, margin, made.trends)
            rows = slice(done, done + len(placed))
            labels[rows], deviations[rows] = found.labels, found.heights
            if patch == FREE:
                misfits = made.misfits(placed, found)
                # What is further from a face than from its edge may as well be beside it.
                edge = found.insets < np.maximum(margin, np.abs(misfits) - 1e-9)
                foreign = made.on_fixture(placed, found, misfits) & ~edge
                labels[rows][edge] = NEAR_EDGE
                labels[rows][foreign], deviations[rows][foreign] = TOO_FAR, np.nan
                fixture += int(foreign.sum())
            points[rows] = placed - cloud.probe_radius * found.normals
            heights = found.heights[labels[rows] >= 0]
            done, kept, squares = rows.stop, kept + len(heights), squares + np.square(heights).sum()
    for array in (points, labels, deviations):
        array.flags.writeable = False
    notes = list(alignment.notes)
    if fixture:
        notes.append(
            tr(
                "{count} points of {name} within reach of the part lie on the table or fixture, "
                "and were left out.",
                count=fixture,
                name=sample.name,
            )
        )
    rms = math.sqrt(squares / max(kept, 1))
    strays = _beyond_reach(nominal, alignment, reach)
    return Assignment(
        alignment.pose,
        points,
        labels,
        deviations,
        rms,
        alignment.ambiguous,
        tuple(notes),
        strays,
        fixture,
    )


def _beyond_reach(nominal: Nominal, alignment: Alignment, reach: float) -> tuple[str, ...]:
    """Name the faces that seem to stray beyond the reach, since their worst points are lost."""
    probes = alignment.probes[np.flatnonzero(alignment.probes.held == FREE)[:10_000]]
    found = nearest(nominal, probes.points, 3 * reach, probes.radii)
    over = found.insets > np.abs(found.heights)
    labels, heights = found.labels[over], found.heights[over]
    every, sunk, proud = (
        np.bincount(labels[chosen], minlength=len(nominal.patches))
        for chosen in (slice(None), heights < -reach, heights > reach)
    )
    # No fixture is inside the material, but one may stand beside a face.
    strays = (sunk > 0.01 * every + 1) | (proud > 0.2 * every + 1)
    return tuple(nominal.patches[label].name for label in np.flatnonzero(strays))


def coverage(patch: Patch, points: Array, margin: float = 0.0) -> float:
    """Return the fraction of a patch that points on it, (n, 3), span.

    That is the part within their convex hull, a cylinder being cut open at its widest gap. The
    hull is grown by about half the points' spacing, since each stands for the ground round it.
    Ground within `margin` of an edge is not counted, unless the patch has little else.
    """
    if len(points) < 3:
        return 0.0
    surface = surface_of(patch)
    if len(points) > 4 * _SPOTS:
        points = points[np.random.default_rng(0).integers(len(points), size=4 * _SPOTS)]
    spots = sample_patch(patch, _SPOTS, np.random.default_rng(0))[0]
    if margin:
        spots = spots[clear_of_edges(surface, spots, usable_margin(surface, spots, margin))]
    if not isinstance(surface, Unrolled):
        spacing = math.sqrt(surface.area / len(points))
        return float((cKDTree(points).query(spots)[0] < 1.5 * spacing).mean())
    places, spots = surface.unrolled(points), surface.unrolled(spots)
    if surface.radius:
        turn = 2 * math.pi * surface.radius
        around, gaps = gaps_round(places[:, 0], turn)
        cut = around[gaps.argmax()] + gaps.max() / 2
        places[:, 0], spots[:, 0] = (places[:, 0] - cut) % turn, (spots[:, 0] - cut) % turn
    middle = places.mean(axis=0)
    grown = middle + (places - middle) * (1 + 1 / max(math.sqrt(len(places)) - 1, 1))
    try:
        sides = ConvexHull(grown).equations
    except QhullError:
        return 0.0
    return float(((spots @ sides[:, :2].T + sides[:, 2]).max(axis=1) <= 0).mean())
