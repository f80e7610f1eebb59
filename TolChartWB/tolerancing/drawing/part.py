"""One part: its entries, checked, and the controls that analyses read."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from TolChartWB.base.capacity import check_count
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing import resolving
from TolChartWB.tolerancing.drawing.controls import Controls
from TolChartWB.tolerancing.drawing.datums import read_reference
from TolChartWB.tolerancing.drawing.entries import (
    Datum,
    Dimension,
    Feature,
    GeometricTolerance,
    UnreadCallout,
)
from TolChartWB.tolerancing.drawing.rules import check_tolerance
from TolChartWB.tolerancing.features.relations import line_between
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.vectors import (
    ORIGIN,
    Vector,
    direction_name,
    dot,
    minus,
    scaled,
)

DEFAULT_GENERAL_CLASS = "mK"
MOST_ENTRIES = 50_000
"""Of features, of dimensions, of datums and of feature control frames."""


@dataclass(frozen=True)
class Part:
    """One design. Its instances share these tolerances and vary independently.

    `class_chosen` is False while the general class is a default that nobody picked. Each of the
    `general_distances` gives the process of a distance that the drawing leaves to that class.
    """

    name: str
    features: tuple[Feature, ...]
    dimensions: tuple[Dimension, ...] = ()
    datums: tuple[Datum, ...] = ()
    tolerances: tuple[GeometricTolerance, ...] = ()
    general_class: str = DEFAULT_GENERAL_CLASS
    inspection_frame: tuple[str, ...] = ()
    unread: tuple[UnreadCallout, ...] = ()
    process: Process = Process()
    class_chosen: bool = False
    general_distances: tuple[Dimension, ...] = ()

    def __post_init__(self) -> None:
        if self.general_class != DEFAULT_GENERAL_CLASS:
            object.__setattr__(self, "class_chosen", True)
        try:
            self._check()
        except InputError as error:
            raise InputError(tr("Part {part}: {error}", part=self.name, error=error)) from None

    @cached_property
    def controls(self) -> Controls:
        return resolving.resolve(self)

    @cached_property
    def _by_name(self) -> dict[str, Feature]:
        return {feature.name: feature for feature in self.features}

    def feature(self, name: str) -> Feature:
        if name not in self._by_name:
            hint = suggestion(name, self._by_name)
            raise InputError(tr('There is no feature "{name}". {hint}', name=name, hint=hint))
        return self._by_name[name]

    def label(self, name: str) -> str:
        """Return what people see for the feature with this name."""
        return self.feature(name).label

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
        return resolving.size_limits(feature, self.general_class)

    def centre(self, name: str | None) -> Vector:
        return ORIGIN if name is None else self.feature(name).geometry.centre

    def distance(self, start: str | None, end: str | None, direction: Vector) -> float:
        """Return the signed nominal distance between features; None is the origin."""
        return dot(minus(self.centre(end), self.centre(start)), direction)

    def signed_length(self, dimension: Dimension) -> tuple[float, Limits | None]:
        return resolving.signed_length(self, dimension)

    def process_of(self, entry: Feature | Dimension | GeometricTolerance) -> Process:
        """Return how an entry's tolerance, or an assumed distance, is made."""
        return resolving.process_of(self, entry)

    def check_placed(self, name: str) -> None:
        if not self.feature(name).placed:
            raise InputError(
                tr(
                    "{name} has no position to measure to or from. Give it one.",
                    name=self.label(name),
                )
            )

    def _check(self) -> None:
        for what, entries in (
            (tr("Features"), self.features),
            (tr("Dimensions"), self.dimensions),
            (tr("Datums"), self.datums),
            (tr("Feature control frames"), self.tolerances),
        ):
            check_count(what, len(entries), MOST_ENTRIES, tr("Simplify the part."))
        for names, message in (
            ((f.name for f in self.features), tr("Two features are named {name}. Rename one.")),
            ((f.id for f in self.features), tr("Two features have the id {name}. Change one.")),
            ((d.letter for d in self.datums), tr("Two datums are lettered {name}. Change one.")),
        ):
            for name, count in Counter(names).items():
                if count > 1:
                    raise InputError(message.format(name=name))
        for datum in self.datums:
            self.feature(datum.feature)
        for dimension in (*self.dimensions, *self.general_distances):
            self._check_dimension(dimension)
        for tolerance in self.tolerances:
            for feature in map(self.feature, (tolerance.feature, *tolerance.others)):
                check_tolerance(tolerance, feature.geometry, feature.label)
        for text in dict.fromkeys(text for each in self.tolerances for text in each.datums):
            read_reference(text, self.datum_feature)
        for letter in self.inspection_frame:
            self.datum_feature(letter)
        for callout in self.unread:
            for name in callout.features:
                self.feature(name)
        if any(tolerance.refines for tolerance in self.tolerances):
            resolving.resolve(self)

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
                        "{name} has no position along {direction}. Measure normal to a plane, "
                        "or across an axis.",
                        name=self.label(name),
                        direction=direction_name(dimension.direction),
                    )
                )


def dimension_direction(start: Feature, end: Feature, along: Vector | None = None) -> Vector:
    """Return the direction in which the distance from one feature to another is measured.

    Only two parallel axes leave a choice; without `along` it is the line between them.
    """
    a, b = start.geometry, end.geometry
    between = minus(b.centre, a.centre)
    names = {"first": start.label, "second": end.label}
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
