"""The exact geometry of a plan in a plane, for many sets of dimensions at once.

Every formula also holds for complex numbers, so a complex step gives derivatives to full precision.
"""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.result import Place
from TolChartWB.charting.planar.study import Amount, Element, PlanarRequirement, PlanStudy

Array = NDArray[Any]
PARALLEL = 1e-6
"""Lines whose angle has a smaller sine do not meet."""
_STEP = 1e-30
_NOISE = 1e-9


class BuiltElement(NamedTuple):
    """A point, or a line through it with its direction and that direction's cosine and sine."""

    x: Any
    y: Any
    direction: Any = None
    cos: Any = None
    sin: Any = None

    def place(self) -> Place:
        """Where it is for the first set of dimensions."""
        direction = (
            None if self.direction is None else math.remainder(_first(self.direction), math.tau)
        )
        return Place((_first(self.x), _first(self.y)), direction)


class Linear(NamedTuple):
    """The requirements' `values`, and their `factors` by dimension, (requirements, dimensions)."""

    values: Array
    factors: Array
    figures: Mapping[str, BuiltElement]


class PlanGeometry:
    """Each set of dimensions is a column, with its rows in the study's order."""

    def __init__(self, study: PlanStudy) -> None:
        self.study = study
        self.rows = {dimension.name: row for row, dimension in enumerate(study.dimensions)}
        self.targets = np.array([each.target for each in study.requirements], float)
        self.widths = np.array([each.width for each in study.requirements], float)

    def measure(self, sets: Array) -> Array:
        """Return (requirements, sets). Where lines do not meet the result is not finite."""
        with np.errstate(all="ignore"):
            return self._measures(self.figures(sets, strict=False), sets)

    def linear(self, values: Array) -> Linear:
        count = len(values)
        sets = values[:, None] + 1j * _STEP * np.eye(count, count + 1, 1)
        figures = self.figures(sets, strict=True)
        for requirement in self.study.requirements:
            _check_distance(requirement, figures)
        found = self._measures(figures, sets)
        return Linear(found[:, 0].real, slopes(found), figures)

    def _build(
        self, element: Element, figures: Mapping[str, BuiltElement], sets: Array, strict: bool
    ) -> BuiltElement:
        def amount(given: Amount) -> Any:
            return sets[self.rows[given]] if isinstance(given, str) else given

        if element.type == "origin":
            return BuiltElement(0.0, 0.0)
        if element.type == "x_axis":
            return BuiltElement(0.0, 0.0, 0.0, 1.0, 0.0)
        if element.type == "intersection":
            return _intersection(element, figures, strict)
        point = figures[element.point]
        if element.type == "point_xy":
            return BuiltElement(point.x + amount(element.dx), point.y + amount(element.dy))
        line = figures[element.line]
        if element.type == "foot":
            return _foot(point, line)
        angle, offset = line.direction + amount(element.angle), amount(element.offset)
        cos, sin = np.cos(angle), np.sin(angle)
        if element.type == "line_along":
            offset = element.side * offset
            return BuiltElement(point.x - offset * sin, point.y + offset * cos, angle, cos, sin)
        return BuiltElement(
            point.x + offset * cos, point.y + offset * sin, angle + math.pi / 2, -sin, cos
        )

    def figures(self, sets: Array, strict: bool = True) -> dict[str, BuiltElement]:
        figures: dict[str, BuiltElement] = {}
        for element in self.study.elements:
            figures[element.name] = self._build(element, figures, sets, strict)
        return figures

    def _measures(self, figures: Mapping[str, BuiltElement], sets: Array) -> Array:
        found = np.empty((len(self.targets), sets.shape[1]), sets.dtype)
        for row, requirement in enumerate(self.study.requirements):
            found[row] = _measure(requirement, figures)
        return found


def slopes(stepped: Array) -> Array:
    """Read derivatives from rows of complex steps, without the noise of terms that cancel."""
    found = stepped[:, 1:].imag / _STEP
    return np.where(np.abs(found) < _NOISE, 0.0, found)


def _first(numbers: Any) -> float:
    return float((numbers[0] if isinstance(numbers, np.ndarray) else numbers).real) + 0.0


def _intersection(
    element: Element, figures: Mapping[str, BuiltElement], strict: bool
) -> BuiltElement:
    line, other = figures[element.line], figures[element.other]
    sine = line.cos * other.sin - line.sin * other.cos
    if strict and abs(_first(sine)) < PARALLEL:
        raise InputError(
            tr(
                "Element {name}: the lines {line} and {other} are parallel, so they never meet. "
                "Choose another line, or change an angle.",
                name=element.name,
                line=element.line,
                other=element.other,
            )
        )
    reach = np.divide((other.x - line.x) * other.sin - (other.y - line.y) * other.cos, sine)
    return BuiltElement(line.x + reach * line.cos, line.y + reach * line.sin)


def _foot(point: BuiltElement, line: BuiltElement) -> BuiltElement:
    reach = (point.x - line.x) * line.cos + (point.y - line.y) * line.sin
    return BuiltElement(line.x + reach * line.cos, line.y + reach * line.sin)


def _measure(requirement: PlanarRequirement, figures: Mapping[str, BuiltElement]) -> Any:
    first, second = figures[requirement.first], figures[requirement.second]
    if requirement.measure == "angle":
        angle = second.direction - first.direction
        return angle - math.tau * np.round((np.real(angle) - requirement.target) / math.tau)
    if second.direction is not None:
        second = _foot(BuiltElement(0.0, 0.0), second)
    dx, dy = second.x - first.x, second.y - first.y
    if requirement.measure == "along":
        return dx * figures[requirement.line].cos + dy * figures[requirement.line].sin
    if requirement.measure == "distance":
        if first.direction is None:
            return np.sqrt(dx * dx + dy * dy)
        return dy * first.cos - dx * first.sin
    return dx if requirement.measure == "x" else dy


def _check_distance(requirement: PlanarRequirement, figures: Mapping[str, BuiltElement]) -> None:
    """A distance of nothing has no direction, and so no chain."""
    between_points = figures[requirement.first].direction is None
    if requirement.measure != "distance" or not between_points:
        return
    if _first(_measure(requirement, figures)) < PARALLEL:
        raise InputError(
            tr(
                "Requirement {name}: the points {first} and {second} coincide. Require their x "
                "and y instead, or move one.",
                name=requirement.name,
                first=requirement.first,
                second=requirement.second,
            )
        )
