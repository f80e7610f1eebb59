"""Which views of a part show its characteristics, and where in them a leader may end."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import combinations, pairwise

import numpy as np

from TolChartWB.base import progress
from TolChartWB.base.translation import tr
from TolChartWB.metrology.inspection_plan.study import (
    Callout,
    ChecklistStudy,
    DrawnView,
    LeaderSpot,
    PlanItem,
    Polyline,
)
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import (
    Array,
    Vector,
    cross,
    dot,
    is_parallel,
    is_perpendicular,
    minus,
    moved,
    perpendicular_pair,
    scaled,
    unit,
    vector,
)

DEFLECTION = 2e-4
"""How far a view's polylines may stray from the edges, as a fraction of the part's diagonal."""
_AWAY, _FACING, _HIDDEN, _VISIBLE = range(4)
_SILHOUETTE = 1000
_Sight = tuple[int, tuple[LeaderSpot, ...]]


def view_name(side: str) -> str:
    return tr("View from {side}", side=side)


def call_out(
    study: ChecklistStudy, items: Sequence[PlanItem], letters: Mapping[str, str]
) -> tuple[Callout, ...]:
    """Put each item and datum in one of the fewest views that show each as well as any does."""
    views = study.views
    if not views:
        return ()
    wanted = [(i.feature, i.dimension.direction if i.dimension else None) for i in items]
    wanted += [(name, None) for name in letters.values()]
    sights = _sights(study, list(dict.fromkeys(name for name, _ in wanted)))
    best = []
    for name, along in wanted:
        # A distance reads truly only in a view that it lies in.
        merits = [
            (along is None or is_perpendicular(along, view.towards_eye), sight[0])
            for view, sight in zip(views, sights[name], strict=True)
        ]
        best.append({index for index, merit in enumerate(merits) if merit == max(merits)})
    chosen = next(
        subset
        for count in range(1, len(views) + 1)
        for subset in combinations(range(len(views)), count)
        if all(good.intersection(subset) for good in best)
    )
    # The busiest view is first, so that a feature's items stay together where they can.
    order = sorted(chosen, key=lambda index: -sum(index in good for good in best))
    places = [next(index for index in order if index in good) for good in best]
    numbers = defaultdict(list)
    for item, index in zip(items, places, strict=False):
        numbers[index, item.feature].append(item.number)
    callouts = [
        Callout(views[index].side, name, _alternate(sights[name][index][1], 0), tuple(listed))
        for (index, name), listed in numbers.items()
    ]
    callouts += [
        Callout(views[index].side, name, _alternate(sights[name][index][1], 1), letter=letter)
        for (letter, name), index in zip(letters.items(), places[len(items) :], strict=True)
    ]
    return tuple(callouts)


def _alternate(spots: tuple[LeaderSpot, ...], turn: int) -> tuple[LeaderSpot, ...]:
    """Take every other spot, so that an arrow does not end on a datum's triangle."""
    return spots[turn::2] if len(spots) > 2 else spots


def _sights(study: ChecklistStudy, names: list[str]) -> dict[str, list[_Sight]]:
    views = study.views
    lines = [(_segments(view.visible), _segments(view.hidden)) for view in views]
    span = max(float(np.ptp(visible, axis=(0, 1)).max()) for visible, _ in lines)
    sights = {}
    for done, name in enumerate(names):
        progress.step(tr("Placing the balloons"), done, len(names))
        geometry, rim = study.part.feature(name).geometry, study.rims.get(name, ())
        sights[name] = [
            _sight(geometry, rim, view, *drawn, 3 * DEFLECTION * span)
            for view, drawn in zip(views, lines, strict=True)
        ]
    return sights


def _segments(lines: Sequence[Polyline]) -> Array:
    return np.array([pair for line in lines for pair in pairwise(line)], float).reshape(-1, 2, 2)


def _sight(
    geometry: Geometry,
    rim: Sequence[Vector],
    view: DrawnView,
    visible: Array,
    hidden: Array,
    slack: float,
) -> _Sight:
    """Tell how well a view shows a feature, and the places where it does."""
    eye = view.towards_eye
    spots = [
        LeaderSpot(view.project(at), view.project(out)) for at, out in _outline(geometry, rim, eye)
    ]
    # Other edges cross a circle here and there, which is not to see the circle.
    enough = 5 if geometry.is_round and is_parallel(geometry.direction, eye) else 1
    for merit, segments in ((_VISIBLE, visible), (_HIDDEN, hidden)):
        if len(drawn := _on_lines(spots, segments, slack)) >= enough:
            return merit, drawn
    if spots:
        return _FACING, tuple(spots)
    facing = not geometry.is_plane or dot(geometry.direction, eye) > 0
    return _FACING if facing else _AWAY, (LeaderSpot(view.project(geometry.centre), None),)


def _outline(geometry: Geometry, rim: Sequence[Vector], eye: Vector) -> list[tuple[Vector, Vector]]:
    """Return points where the feature is seen edge on, each with its outward normal."""
    axis = geometry.direction
    if not (geometry.is_flat or geometry.is_round):
        points = geometry.points_on(_SILHOUETTE)
        normals = geometry.outward(points)
        edge_on = np.abs(normals @ eye) < 0.03
        return list(zip(map(vector, points[edge_on]), map(vector, normals[edge_on]), strict=True))
    if geometry.is_round and is_parallel(axis, eye):
        first, second = perpendicular_pair(axis)
        angles = (math.radians(degrees) for degrees in range(5, 360, 10))
        rays = [moved(scaled(first, math.cos(a)), second, math.sin(a)) for a in angles]
    elif not is_perpendicular(axis, eye):
        return []
    elif geometry.is_plane:
        return [(point, axis) for point in _near_ends(geometry, rim, cross(axis, eye))]
    else:
        ray = unit(cross(axis, eye)) if geometry.is_round else axis
        rays = [ray, scaled(ray, -1)]
    sign = -1 if geometry.is_internal else 1
    return [(moved(geometry.centre, ray, geometry.size / 2), scaled(ray, sign)) for ray in rays]


def _near_ends(plane: Geometry, rim: Sequence[Vector], along: Vector) -> list[Vector]:
    """Return two points near each end of a plane: the middle of a shoulder is not on it."""
    if not rim or not plane.length:
        return [plane.centre]
    reaches = [dot(minus(point, plane.centre), along) for point in rim]
    low, high = min(reaches), max(reaches)
    inset = (high - low) * min(0.15, plane.area / plane.length**2 / 6)
    steps = low + inset, low + 1.8 * inset, high - inset, high - 1.8 * inset
    return [moved(plane.centre, along, step) for step in steps]


def _on_lines(spots: Sequence[LeaderSpot], segments: Array, slack: float) -> tuple[LeaderSpot, ...]:
    if not spots:
        return ()
    points = np.array([spot.point for spot in spots])
    low, high = points.min(axis=0) - slack, points.max(axis=0) + slack
    near = segments[((segments.max(axis=1) >= low) & (segments.min(axis=1) <= high)).all(axis=1)]
    steps, offsets = near[:, 1] - near[:, 0], points[:, None] - near[:, 0]
    fractions = (offsets * steps).sum(axis=2) / np.maximum((steps**2).sum(axis=1), 1e-30)
    gaps = np.linalg.norm(offsets - fractions.clip(0, 1)[..., None] * steps, axis=2)
    return tuple(spot for spot, on in zip(spots, (gaps <= slack).any(axis=1), strict=True) if on)
