"""How two features lie to each other."""

from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import (
    DISTANCE_SLACK,
    Vector,
    across,
    cross,
    is_parallel,
    minus,
    norm,
    unit,
)


def line_between(a: Geometry, b: Geometry) -> Vector | None:
    """Return the direction, of either sign, in which two features lie apart.

    It is normal to the first that is flat, or else to each that is an axis. Features that are
    centred on each other have none.
    """
    for each in (a, b):
        if each.is_flat:
            return each.direction
    axes = [each.direction for each in (a, b) if len(each.normals) == 2]
    if len(axes) == 2 and not is_parallel(axes[0], axes[1]):
        return unit(cross(*axes))
    between = minus(b.centre, a.centre)
    if axes:
        between = across(between, axes[0])
    return unit(between) if norm(between) > DISTANCE_SLACK else None


def is_line_of_centres(a: Geometry, b: Geometry, direction: Vector) -> bool:
    """Tell whether a direction runs straight between two centres, or two parallel axes."""
    between = minus(b.centre, a.centre)
    if axis := next((each.direction for each in (a, b) if each.tilts), None):
        between = across(between, axis)
    return norm(across(between, direction)) <= DISTANCE_SLACK < norm(between)
