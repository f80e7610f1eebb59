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
from TolChartWB.tolerancing.drawing.controls import DistanceControl, SizeControl, ZoneControl
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.drawing.words import frame_words
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import AXES, DISTANCE_SLACK, direction_name, dot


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
    size = part.controls.size_of(feature.name)
    return limits_cell(size.limits, units, size.assumed) if size else limits_cell(None, units)


def distances_to(part: Part, feature: Feature) -> list[DistanceControl]:
    controls = part.controls.on(feature.name)
    return [each for each in controls if isinstance(each, DistanceControl) and each.end == feature]


def length_limits(distance: DistanceControl) -> Limits:
    """Return the limits as drawn: those of the length, whichever way it runs."""
    return distance.limits.negated() if distance.nominal < -DISTANCE_SLACK else distance.limits


def zones_on(part: Part, feature: Feature) -> list[ZoneControl]:
    return [each for each in part.controls.on(feature.name) if isinstance(each, ZoneControl)]


def _frame_cell(zones: Sequence[ZoneControl], units: Units) -> Cell:
    """Return feature control frames one under another, and in words."""
    if not zones:
        return EMPTY
    frames = [(zone.entry, zone.is_round, units) for zone in zones]
    words = "; ".join(frame_words(*frame) for frame in frames)
    return Cell(words, drawing=stacked(control_frame(*frame) for frame in frames))


def _table(part: Part, instances: list[Instance], mated: set[str], units: Units) -> Table:
    letters = defaultdict(list)
    for datum in part.controls.datums:
        letters[datum.feature.name].append(datum.text)
    drawn = (c for c in part.controls if not (c.assumed and isinstance(c, SizeControl)))
    listed = {*mated, *letters, *(feature.name for each in drawn for feature in each.features)}
    features = [feature for feature in part.features if feature.name in listed]
    rows = tuple(
        Row(
            (
                Cell(feature.label),
                Cell(", ".join(letters[feature.name])),
                *_size_cells(part, feature, units),
                Cell(_position(feature, units)),
                _dimension_cell(distances_to(part, feature), units),
                _frame_cell(zones_on(part, feature), units),
            ),
            FeatureRef(instances[0].name, feature.name),
        )
        for feature in sorted(features, key=lambda feature: natural_key(feature.label))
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
        Column(tr("GD&T")),
    )
    title = tr("Dimensions and tolerances: {part}", part=part.name)
    return Table("dimensions", title, columns, rows, _note(part, instances, rows))


def _note(part: Part, instances: list[Instance], rows: tuple[Row, ...]) -> str:
    names = sorted((instance.name for instance in instances), key=natural_key)
    unread = [control.entry.text for control in part.controls.unread]
    return footnote(
        rows,
        "" if names == [part.name] else tr("Instances: {names}.", names=", ".join(names)),
        tr("A stand-in: this part is not in the model.") if instances[0].assumed else "",
        tr("Not read: {callouts}.", callouts="; ".join(unread)) if unread else "",
        tr("General tolerances: ISO 2768-{general}.", general=part.general_class),
    )


def _size_cells(part: Part, feature: Feature, units: Units) -> tuple[Cell, ...]:
    geometry, control = feature.geometry, part.controls.size_of(feature.name)
    value = units.value(geometry.size) if geometry.has_size else None
    extremes = [EMPTY, EMPTY]
    if control:
        extremes = [
            length_cell(geometry.size + deviation, units, control.assumed)
            for deviation in (control.limits.lower, control.limits.upper)
        ]
    size = Cell(kind_and_size(geometry, units), value=value)
    return size, size_tolerance(part, feature, units), *extremes


def _position(feature: Feature, units: Units) -> str:
    """Give the coordinates that locate a feature; one that lies askew gets its whole centre."""
    if not feature.placed:
        return ""
    geometry = feature.geometry
    names = [name for name, axis in AXES.items() if geometry.locates(axis)]
    if len(names) != len(geometry.normals):
        names = list(AXES)
    return ", ".join(
        f"{name}\u00a0{units.nominal(dot(geometry.centre, AXES[name]))}" for name in names
    )


def _dimension_cell(distances: list[DistanceControl], units: Units) -> Cell:
    by_start = defaultdict(list)
    for each in distances:
        limits = units.limits(length_limits(each)) + ASSUMED * each.assumed
        words = direction_name(each.direction), units.nominal(abs(each.nominal)), limits
        by_start[each.start.label if each.start else tr("origin")].append("\u00a0".join(words))
    text = "; ".join(
        tr("{distances} from {start}", distances=", ".join(texts), start=start)
        for start, texts in by_start.items()
    )
    return Cell(text, "assumed" if any(each.assumed for each in distances) else "")
