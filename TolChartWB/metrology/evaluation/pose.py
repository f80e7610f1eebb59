"""Clouds that name their features, laid on the part without a model's faces to guide them."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.metrology.study import Cloud, MeasuredPart
from TolChartWB.tolerancing.arrays import best_rotation, chunks, thinned
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import Array, is_parallel


@dataclass(frozen=True, eq=False)
class _Seen:
    """A feature's middle as measured, and its direction, of either sign, where that shows."""

    geometry: Geometry
    centre: Array
    direction: Array | None
    spread: float
    ring: bool = False


def named_points(
    part: Part, sample: MeasuredPart, sides: Mapping[str, tuple[str, str]]
) -> tuple[dict[str, Array], bool]:
    """Return each feature's surface points near the part's coordinates, and if that is in doubt."""
    clouds: dict[str, list[Cloud]] = {}
    for cloud in sample.clouds:
        _check(part, sample, cloud)
        if len(cloud.points):
            clouds.setdefault(cloud.feature, []).append(cloud)
    seen = {name: _seen(part.feature(name), group) for name, group in clouds.items()}
    placed = [each for name, each in seen.items() if part.feature(name).placed]
    seen = {name: _steadied(each, placed) for name, each in seen.items()}
    rotation, translation, ambiguous = np.eye(3), np.zeros(3), False
    if sample.start is not None:
        rotation, translation = np.array(sample.start.rotation), np.array(sample.start.translation)
    elif placed:
        rotation, translation, ambiguous = _pose(placed)
    points = {}
    for name, group in clouds.items():
        points[name] = np.empty((sum(len(cloud.points) for cloud in group), 3))
        ends = np.cumsum([len(cloud.points) for cloud in group])
        for cloud, target in zip(group, np.split(points[name], ends[:-1]), strict=True):
            for rows in chunks(len(target)):
                found = np.asarray(cloud.points[rows], float)
                if cloud.probe_radius:
                    normals = _outward(part, sides, seen, name, found, rotation)
                    found = found - cloud.probe_radius * normals
                target[rows] = found @ rotation.T + translation
    return points, ambiguous


def _check(part: Part, sample: MeasuredPart, cloud: Cloud) -> None:
    names = {"piece": sample.name, "cloud": cloud.name}
    if not cloud.feature:
        raise InputError(
            tr("{piece}: with no model, {cloud} must name its feature. Name one.", **names)
        )
    try:
        part.feature(cloud.feature)
    except InputError as error:
        raise InputError(tr("{piece}, {cloud}: {error}", error=error, **names)) from None
    if not np.isfinite(cloud.points).all():
        row = int(np.argmin(np.isfinite(cloud.points).all(axis=1))) + 1
        raise InputError(
            tr("{piece}: point {row} of {cloud} is not a number. Remove it.", row=row, **names)
        )


def _seen(feature: Feature, clouds: list[Cloud]) -> _Seen:
    geometry = feature.geometry
    points = np.concatenate([thinned(np.asarray(cloud.points, float)) for cloud in clouds])
    centre, spread = points.mean(axis=0), float(np.sqrt(points.var(axis=0).sum()))
    try:
        fit = geometry.first_fit(points, False)
    except InputError:
        return _Seen(geometry, centre, None, spread)
    direction = np.array(fit.direction) if geometry.tilts else None
    return _Seen(geometry, np.array(fit.centre), direction, spread, geometry.is_ring(points, False))


def _steadied(own: _Seen, placed: list[_Seen]) -> _Seen:
    """A ring's plane is the probe's path, so a parallel feature gives its direction better."""
    guides = [
        each
        for each in placed
        if each.direction is not None
        and not each.ring
        and is_parallel(each.geometry.direction, own.geometry.direction)
    ]
    if not (own.ring and guides and own in placed):
        return own
    return replace(own, direction=max(guides, key=lambda each: each.spread).direction)


def _pose(seen: list[_Seen]) -> tuple[Array, Array, bool]:
    """Try each sign of the two best directions, and keep the pose that suits all the features."""
    measured = np.array([each.centre for each in seen])
    nominal = np.array([each.geometry.centre for each in seen])
    places = (nominal - nominal.mean(axis=0)).T @ (measured - measured.mean(axis=0))
    pairs = [
        (np.array(each.geometry.direction) * each.spread, each.direction * each.spread)
        for each in sorted(seen, key=lambda each: -each.spread)
        if each.direction is not None
    ]
    guides = pairs[:1]
    for pair in pairs[1:]:
        a, b = (v / np.linalg.norm(v) for v in (pairs[0][0], pair[0]))
        if len(guides) < 2 and not is_parallel(a, b, 0.2):
            guides.append(pair)
    size = float(np.linalg.norm(places)) + sum(each.spread**2 for each in seen) + 1.0
    poses = []
    for signs in itertools.product((1.0, -1.0), repeat=len(guides)):
        covariance = 1e-4 * places + 1e-12 * size * np.eye(3)
        for sign, (a, b) in zip(signs, guides, strict=True):
            covariance = covariance + sign * size * np.outer(a, b) / (a @ a)
        poses.append(_placed(seen, best_rotation(covariance)))
    least = min(misfit for misfit, _, _ in poses)
    close = [pose for pose in poses if pose[0] <= 1.5 * least + 1e-6 * np.sqrt(size)]
    # Of poses that suit alike, the one nearest to the coordinates given is the likeliest.
    _, rotation, translation = max(close, key=lambda pose: float(np.trace(pose[1])))
    return rotation, translation, len(close) > 1 and len(seen) > 1


def _placed(seen: list[_Seen], rotation: Array) -> tuple[float, Array, Array]:
    """Return a rotation's misfit and its translation. A face's middle is only a weak guide."""
    rows, targets, turns = [], [], 0.0
    for each in seen:
        weights = np.vstack([each.geometry.normals, 0.2 * np.eye(3)])
        rows.append(weights)
        targets.append(weights @ (each.geometry.centre - rotation @ each.centre))
        if each.direction is not None:
            lean = np.cross(rotation @ each.direction, each.geometry.direction)
            turns += each.spread**2 * float(lean @ lean)
    matrix, target = np.vstack(rows), np.concatenate(targets)
    translation = np.linalg.lstsq(matrix, target, rcond=None)[0]
    misfit = float(np.sqrt(((matrix @ translation - target) ** 2).sum() + turns))
    return misfit, rotation, translation


def _outward(
    part: Part,
    sides: Mapping[str, tuple[str, str]],
    seen: Mapping[str, _Seen],
    name: str,
    points: Array,
    rotation: Array,
) -> Array:
    """Return the direction out of the material at probe centres, from the feature's own fit."""
    own = seen[name]
    geometry, nominal = own.geometry, np.array(own.geometry.direction) @ rotation
    direction = nominal if own.direction is None else own.direction
    if geometry.is_plane:
        for whole, pair in sides.items():
            if name in pair and set(pair) <= set(seen) and not part.feature(name).placed:
                away = 2 * own.centre - seen[pair[0]].centre - seen[pair[1]].centre
                nominal = -away if part.feature(whole).geometry.is_internal else away
        return direction if direction @ nominal >= 0 else -direction
    return geometry.at(own.centre, direction).outward(points)
