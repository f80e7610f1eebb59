"""The tolerance model of one part, which every analysis reads."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from TolChartWB.base.capacity import check_count
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.characteristics import GeometricTolerance, check_tolerance
from TolChartWB.tolerancing.features.base import Geometry, line_between
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.vectors import (
    DISTANCE_SLACK,
    ORIGIN,
    Vector,
    direction_name,
    dot,
    minus,
    scaled,
)

DEFAULT_GENERAL_CLASS = "mK"
MOST_ENTRIES = 50_000
"""Of features, of dimensions, of datums and of geometric tolerances."""


@dataclass(frozen=True)
class Feature:
    """A named feature. Without `limits` its size takes the general class.

    `placed` is False when a study file gives no position, so that the centre means nothing.
    """

    name: str
    geometry: Geometry
    limits: Limits | None = None
    placed: bool = True


@dataclass(frozen=True)
class Dimension:
    """A distance between features, or from the part's origin when `start` is None.

    The nominal is not stored: it is what the geometry gives along `direction`. The `limits` are
    those of the length, whichever way it runs.
    """

    start: str | None
    end: str
    direction: Vector
    limits: Limits | None = None


@dataclass(frozen=True)
class Datum:
    """A lettered feature. One that is `for_inspection` locates nothing on the drawing."""

    letter: str
    feature: str
    for_inspection: bool = False


@dataclass(frozen=True)
class Part:
    """One design. Its instances share these tolerances and vary independently."""

    name: str
    features: tuple[Feature, ...]
    dimensions: tuple[Dimension, ...] = ()
    datums: tuple[Datum, ...] = ()
    tolerances: tuple[GeometricTolerance, ...] = ()
    general_class: str = DEFAULT_GENERAL_CLASS
    inspection_frame: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        try:
            self._check()
        except InputError as error:
            raise InputError(tr("Part {part}: {error}", part=self.name, error=error)) from None

    @cached_property
    def _by_name(self) -> dict[str, Feature]:
        return {feature.name: feature for feature in self.features}

    def feature(self, name: str) -> Feature:
        if name not in self._by_name:
            hint = suggestion(name, self._by_name)
            raise InputError(tr('There is no feature "{name}". {hint}', name=name, hint=hint))
        return self._by_name[name]

    def datum_feature(self, letter: str) -> Feature:
        for datum in self.datums:
            if datum.letter == letter:
                return self.feature(datum.feature)
        hint = suggestion(letter, (datum.letter for datum in self.datums))
        raise InputError(tr('There is no datum "{name}". {hint}', name=letter, hint=hint))

    @cached_property
    def drawing_datums(self) -> tuple[Datum, ...]:
        """The datums that the drawing locates from, in the order of their letters."""
        drawn = (datum for datum in self.datums if not datum.for_inspection)
        return tuple(sorted(drawn, key=lambda datum: (len(datum.letter), datum.letter)))

    @property
    def fullest_frame(self) -> tuple[str, ...]:
        """The most datum letters that a tolerance names; of equals, those named most often."""
        frames = Counter(tolerance.datums for tolerance in self.tolerances if tolerance.datums)
        return max(sorted(frames), key=lambda frame: (len(frame), frames[frame]), default=())

    def size_limits(self, feature: Feature) -> Limits | None:
        """Return a feature's own limits, else the general class's, else None."""
        if not feature.geometry.has_size:
            return None
        return feature.limits or iso2768.linear(feature.geometry.size, self.general_class)

    def centre(self, name: str | None) -> Vector:
        return ORIGIN if name is None else self.feature(name).geometry.centre

    def distance(self, start: str | None, end: str | None, direction: Vector) -> float:
        """Return the signed nominal distance between features; None is the origin."""
        return dot(minus(self.centre(end), self.centre(start)), direction)

    def signed_length(self, dimension: Dimension) -> tuple[float, Limits | None]:
        """Return a dimension's nominal along its direction, and the deviations of that value.

        They are its own, else the general class's. A plus deviation on a drawing lengthens the
        distance, so below zero it lowers the value.
        """
        nominal = self.distance(dimension.start, dimension.end, dimension.direction)
        limits = dimension.limits or iso2768.linear(abs(nominal), self.general_class)
        return nominal, limits.negated() if limits and nominal < -DISTANCE_SLACK else limits

    def check_placed(self, name: str) -> None:
        if not self.feature(name).placed:
            raise InputError(
                tr("{name} has no position to measure to or from. Give it one.", name=name)
            )

    def _check(self) -> None:
        for what, entries in (
            (tr("Features"), self.features),
            (tr("Dimensions"), self.dimensions),
            (tr("Datums"), self.datums),
            (tr("Geometric tolerances"), self.tolerances),
        ):
            check_count(what, len(entries), MOST_ENTRIES, tr("Simplify the part."))
        for names, message in (
            ((f.name for f in self.features), tr("Two features are named {name}. Rename one.")),
            ((d.letter for d in self.datums), tr("Two datums are lettered {name}. Change one.")),
        ):
            for name, count in Counter(names).items():
                if count > 1:
                    raise InputError(message.format(name=name))
        for datum in self.datums:
            self.feature(datum.feature)
        for dimension in self.dimensions:
            self._check_dimension(dimension)
        for tolerance in self.tolerances:
            check_tolerance(tolerance, self.feature(tolerance.feature).geometry)
        for letters in (self.inspection_frame, *(t.datums for t in self.tolerances)):
            for letter in letters:
                self.datum_feature(letter)

    def _check_dimension(self, dimension: Dimension) -> None:
        if dimension.start == dimension.end:
            raise InputError(
                tr("A dimension joins {name} to itself. Give two features.", name=dimension.end)
            )
        for name in filter(None, (dimension.start, dimension.end)):
            self.check_placed(name)
            if not self.feature(name).geometry.locates(dimension.direction):
                raise InputError(
                    tr(
                        "{name} has no position along {direction}. Measure square to a plane, "
                        "or across an axis.",
                        name=name,
                        direction=direction_name(dimension.direction),
                    )
                )


def dimension_direction(start: Feature, end: Feature, along: Vector | None = None) -> Vector:
    """Return the direction in which the distance from one feature to another is measured.

    Only two parallel axes leave a choice; without `along` it is the line between them.
    """
    a, b = start.geometry, end.geometry
    between = minus(b.centre, a.centre)
    names = {"first": start.name, "second": end.name}
    direction = along or line_between(a, b)
    if direction is None:
        raise InputError(
            tr("{first} and {second} share an axis. Give a position tolerance instead.", **names)
        )
    if not (a.locates(direction) and b.locates(direction)):
        raise InputError(
            tr(
                "{first} and {second} have no one distance along {direction}. Pick parallel "
                "planes, a plane and an axis parallel to it, or two axes.",
                direction=direction_name(direction),
                **names,
            )
        )
    return scaled(direction, -1.0) if dot(between, direction) < 0 else direction
