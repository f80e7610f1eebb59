"""The dimension and tolerance table of each design in an assembly."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Instance
from TolChartWB.base.names import natural_key
from TolChartWB.base.translation import tr
from TolChartWB.reports.cells import (
    ASSUMED,
    EMPTY,
    footnote,
    kind_and_size,
    length_cell,
    limits_cell,
)
from TolChartWB.reports.graphics.control_frames import control_frame
from TolChartWB.reports.graphics.drawing import stacked
from TolChartWB.reports.model import Cell, Column, Row, Table
from TolChartWB.tolerancing.drawing.entries import Dimension, Feature, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.drawing.words import frame_words, has_round_zone
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import AXES, direction_name, dot


def dimension_tables(study: AssemblyStudy, units: Units) -> Iterator[Table]:
    """Yield one table a design, of its mated or toleranced features."""
    instances, mated = defaultdict(list), defaultdict(set)
    for instance in study.instances:
        instances[id(instance.part)].append(instance)
    for mate in study.mates:
        for ref in mate.features:
            mated[id(study.instance(ref.part).part)].add(ref.feature)
    for part in study.parts:
        yield _table(part, instances[id(part)], mated[id(part)], units)


def size_tolerance(part: Part, feature: Feature, units: Units) -> Cell:
    if not feature.geometry.has_size:
        return EMPTY
    return limits_cell(part.size_limits(feature), units, feature.limits is None)


def frame_cell(part: Part, tolerances: Sequence[GeometricTolerance], units: Units) -> Cell:
    """Return feature control frames one under another, and in words."""
    if not tolerances:
        return EMPTY
    frames = [(t, has_round_zone(t, part.feature(t.feature).geometry), units) for t in tolerances]
    words = "; ".join(frame_words(*frame) for frame in frames)
    return Cell(words, drawing=stacked(control_frame(*frame) for frame in frames))


def frame_text(part: Part, tolerance: GeometricTolerance, units: Units) -> str:
    return frame_cell(part, [tolerance], units).text


def _table(part: Part, instances: list[Instance], mated: set[str], units: Units) -> Table:
    letters, dimensions, frames = defaultdict(list), defaultdict(list), defaultdict(list)
    for datum in part.datums:
        letters[datum.feature].append(datum.letter)
    for dimension in part.dimensions:
        dimensions[dimension.end].append(dimension)
    for tolerance in part.tolerances:
        frames[tolerance.feature].append(tolerance)
    listed = {*mated, *letters, *dimensions, *frames, *(d.start for d in part.dimensions)}
    features = [f for f in part.features if f.limits or f.name in listed]
    rows = tuple(
        Row(
            (
                Cell(feature.name),
                Cell(", ".join(letters[feature.name])),
                *_size_cells(part, feature, units),
                Cell(_position(feature, units)),
                _dimension_cell(part, dimensions[feature.name], units),
                frame_cell(part, frames[feature.name], units),
            ),
            FeatureRef(instances[0].name, feature.name),
        )
        for feature in sorted(features, key=lambda feature: natural_key(feature.name))
    )
    columns = (
        Column(tr("Feature")),
        Column(tr("Datum")),
        Column(tr("Size")),
        Column(tr("Tolerance"), True),
        Column(tr("Lower limit"), True),
        Column(tr("Upper limit"), True),
        Column(tr("Position")),
        Column(tr("Dimensions")),
        Column(tr("Geometric tolerances")),
    )
    title = tr("Dimensions and tolerances: {part}", part=part.name)
    return Table("dimensions", title, columns, rows, _note(part, instances, rows))


def _note(part: Part, instances: list[Instance], rows: tuple[Row, ...]) -> str:
    names = sorted((instance.name for instance in instances), key=natural_key)
    return footnote(
        rows,
        "" if names == [part.name] else tr("Instances: {names}.", names=", ".join(names)),
        tr("A stand-in: this part is not in the model.") if instances[0].assumed else "",
        tr("General tolerances: ISO 2768-{general}.", general=part.general_class),
    )


def _size_cells(part: Part, feature: Feature, units: Units) -> tuple[Cell, ...]:
    geometry, limits = feature.geometry, part.size_limits(feature)
    value = units.value(geometry.size) if geometry.has_size else None
    extremes = [EMPTY, EMPTY]
    if limits:
        extremes = [
            length_cell(geometry.size + deviation, units, feature.limits is None)
            for deviation in (limits.lower, limits.upper)
        ]
    size = Cell(kind_and_size(geometry, units), value=value)
    return size, size_tolerance(part, feature, units), *extremes


def _position(feature: Feature, units: Units) -> str:
    """Give the coordinates that locate a feature; one that lies askew gets its whole centre."""
    if not feature.placed:
        return ""
    geometry = feature.geometry
    names = [name for name, axis in AXES.items() if geometry.locates(axis)]
    if len(names) != (2 if geometry.is_round else 1):
        names = list(AXES)
    return ", ".join(
        f"{name}\u00a0{units.nominal(dot(geometry.centre, AXES[name]))}" for name in names
    )


def _dimension_cell(part: Part, dimensions: list[Dimension], units: Units) -> Cell:
    by_start = defaultdict(list)
    for dimension in dimensions:
        distance = abs(part.distance(dimension.start, dimension.end, dimension.direction))
        limits = dimension.limits or iso2768.linear(distance, part.general_class)
        words = [direction_name(dimension.direction), units.nominal(distance)]
        if limits:
            words.append(units.limits(limits) + ("" if dimension.limits else ASSUMED))
        by_start[dimension.start].append("\u00a0".join(words))
    text = "; ".join(
        tr("{distances} from {start}", distances=", ".join(texts), start=start or tr("origin"))
        for start, texts in by_start.items()
    )
    return Cell(text, "" if all(dimension.limits for dimension in dimensions) else "assumed")
