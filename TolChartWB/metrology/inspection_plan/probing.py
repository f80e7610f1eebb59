"""Where to touch each feature with a probe: well spread, and clear of edges and holes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.metrology.alignment.sampling import (
    EDGE_CLEARANCE,
    clear_of_edges,
    sample_patch,
    usable_margin,
)
from TolChartWB.metrology.alignment.surfaces import Exact, Unrolled, surface_of
from TolChartWB.metrology.nominal import Indices, Nominal, Patch
from TolChartWB.tolerancing.arrays import lengths
from TolChartWB.tolerancing.vectors import Array, Vector, vector

_RING, _ANGLES, _LEVELS, _GRID, _SEEDS = 8, 96, 21, 25, 600
_ON_SMALL, _ON_LARGE = 9, 16
_LARGE_AREA, _LONG = 10_000.0, 6.0
"""From this many mm² a plane gets more points, and from this many mm a cylinder a third ring."""


@dataclass(frozen=True)
class Probe:
    """`number` counts from 1 on each feature. `normal` points out of the material."""

    feature: str
    number: int
    point: Vector
    normal: Vector


def probe_points(
    nominal: Nominal, features: Sequence[str], margin: float = EDGE_CLEARANCE
) -> tuple[Probe, ...]:
    """Return points on the named features. For a slot or tab, name its sides.

    They keep `margin` mm from every edge, or less on a face too small for that.
    """
    if not 0 < margin < math.inf:
        raise InputError(tr("The margin of probe points must be above zero."))
    patches = {patch.name: patch for patch in nominal.patches if patch.geometry}
    probes: list[Probe] = []
    for done, name in enumerate(dict.fromkeys(features)):
        progress.step(tr("Placing probe points"), done, len(features))
        surface = surface_of(patches[name]) if name in patches else None
        if not isinstance(surface, Exact):
            hint = suggestion(name, patches)
            raise InputError(
                tr('There is no feature "{name}" to probe. {hint}', name=name, hint=hint)
            )
        # Points by area find a rib that a grid steps over.
        seeds = sample_patch(patches[name], _SEEDS, np.random.default_rng(0))[0]
        # A meshed border cuts the corners of a curved one.
        room = usable_margin(surface, seeds, margin + nominal.deflection)
        if isinstance(surface, Unrolled):
            place = _on_cylinder if surface.radius else _on_plane
            points = place(patches[name], surface, seeds, room)
        else:
            points = _spread(seeds[clear_of_edges(surface, seeds, room)], 3 * _RING)
        pairs = zip(points.round(9), surface.geometry.outward(points).round(12), strict=True)
        probes += (Probe(name, n, vector(p), vector(v)) for n, (p, v) in enumerate(pairs, 1))
    return tuple(probes)


def _spread(points: Array, count: int) -> Array:
    """Take, each time, the point furthest from those taken, and keep them in their order."""
    chosen = [int(lengths(points - points.mean(axis=0)).round(6).argmax())]
    apart = np.full(len(points), np.inf)
    while len(chosen) < min(count, len(points)):
        apart = np.minimum(apart, lengths(points - points[chosen[-1]]).round(6))
        chosen.append(int(apart.argmax()))
    return points[sorted(chosen)]


def _on_plane(patch: Patch, surface: Unrolled, seeds: Array, margin: float) -> Array:
    spans = surface.unrolled(patch.vertices).T
    ticks = [np.linspace(span.min() + margin, span.max() - margin, _GRID) for span in spans]
    places = np.stack(np.meshgrid(*ticks), axis=-1).reshape(-1, 2)
    points = np.vstack([surface.centre + places @ surface.frame[:2], seeds])
    count = _ON_LARGE if surface.area >= _LARGE_AREA else _ON_SMALL
    return _spread(points[clear_of_edges(surface, points, margin)], count)


def _on_cylinder(patch: Patch, surface: Unrolled, seeds: Array, margin: float) -> Array:
    along = (patch.vertices - surface.centre) @ surface.axis
    angles = np.arange(_ANGLES) * 2 * math.pi / _ANGLES
    circle = surface.radius * np.column_stack([np.cos(angles), np.sin(angles)]) @ surface.frame[:2]
    heights = np.linspace(along.min() + margin, along.max() - margin, _LEVELS)
    rings = [surface.centre + circle + height * surface.axis for height in heights]
    clear = [clear_of_edges(surface, ring, margin) for ring in rings]
    # A level that a slanted end or a cross hole has mostly cut away makes a poor circle.
    enough = max(_RING, 0.6 * max(map(len, clear)))
    levels = [level for level, rows in enumerate(clear) if len(rows) >= enough]
    count = 3 if np.ptp(along) >= _LONG else 2
    if len(levels) < count:
        return _spread(seeds[clear_of_edges(surface, seeds, margin)], count * _RING)
    chosen = [levels[round(at)] for at in np.linspace(0, len(levels) - 1, count)]
    # But where such levels are much of the face, an inspection would find it not covered.
    arcs = [level for level, rows in enumerate(clear) if len(rows) >= _RING]
    chosen += [
        end for end in (arcs[0], arcs[-1]) if min(abs(end - at) for at in chosen) > _LEVELS / 4
    ]
    return np.vstack([rings[level][_ring(clear[level])] for level in sorted(chosen)])


def _ring(clear: Indices) -> Indices:
    """Choose among the clear angles: equal steps if there are such, else an even choice of them."""
    step = _ANGLES // _RING
    for first in range(step):
        if np.isin(even := np.arange(first, _ANGLES, step), clear).all():
            return even
    after_gap = int(np.diff(clear, prepend=clear[-1] - _ANGLES).argmax())
    picks = np.linspace(0, len(clear) - 1, _RING).round().astype(int)
    found: Indices = np.roll(clear, -after_gap)[picks]
    return found
