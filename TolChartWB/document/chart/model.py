"""The study that a chart object describes, read from the solid and its controls."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import natural_key
from TolChartWB.base.translation import tr
from TolChartWB.charting.chart.lengths import DrawnLengths
from TolChartWB.charting.process_plan.machines import DEFAULT_MACHINES
from TolChartWB.charting.process_plan.study import ChartFace, ChartStudy, Cut
from TolChartWB.document.chart.members import (
    Machines,
    operations_of,
    read_cut,
    read_machines,
    stations_of,
)
from TolChartWB.document.core.changes import remembered
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.core.stored import Unfinished
from TolChartWB.document.parts import objects as part_objects
from TolChartWB.document.parts.designs import Design, design_with
from TolChartWB.document.parts.editing import general_class_in
from TolChartWB.document.parts.section import Section, section_of
from TolChartWB.tolerancing.drawing.controls import DistanceControl, ZoneControl
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import (
    DISTANCE_SLACK,
    Vector,
    direction_name,
    dot,
    norm,
    unit,
    vector,
)


@dataclass(frozen=True, eq=False)
class ChartLayout:
    """A chart's stations on its part, from left to right."""

    design: Design
    axis: Vector
    surfaces: dict[str, list[Surface]]
    faces: tuple[ChartFace, ...]
    section: Section

    def letter_of(self, surface: Surface) -> str:
        return next((letter for letter, own in self.surfaces.items() if surface in own), "")


def axis_of(chart: DocumentObject) -> Vector:
    axis = vector(chart.Axis)
    if norm(axis) < 1e-9:
        raise InputError(tr("{name} has no direction. Give its Axis one.", name=chart.Label))
    return unit(axis)


def is_station(geometry: Geometry, axis: Vector) -> bool:
    """A plane or a cylinder's axis can be one. A slot or tab is charted by its two sides."""
    is_plane = geometry.is_flat and not geometry.has_size
    return (is_plane or geometry.is_round) and geometry.locates(axis)


def place(geometry: Geometry, axis: Vector) -> tuple[float, int]:
    """Return a station's position, and its outward side."""
    outward = round(dot(geometry.direction, axis)) if geometry.is_flat else 0
    return round(dot(geometry.centre, axis), 9) + 0.0, outward


def layout_of(chart: DocumentObject) -> ChartLayout:
    return remembered(("chart layout", chart.FullName), lambda: _layout(chart), of_parts=True)


def _layout(chart: DocumentObject) -> ChartLayout:
    axis, designs = axis_of(chart), []
    surfaces: dict[str, list[Surface]] = defaultdict(list)
    for station in stations_of(chart):
        feature = part_objects.linked_feature(station, "Feature")
        surface = part_objects.surface_of(feature)
        designs.append(design_with(chart.Document, part_objects.source_of(feature), surface))
        if designs[-1] is not designs[0]:
            raise InputError(tr("Face {name} is on another part. Remove it.", name=station.Label))
        if not is_station(surface.geometry, axis):
            raise InputError(
                tr(
                    "Face {name} is not perpendicular to the chart's axis {axis}. Remove it.",
                    name=station.Label,
                    axis=direction_name(axis),
                )
            )
        surfaces[station.Letter].append(surface)
    if not designs:
        raise Unfinished(tr("{name} has no faces yet. Click them in turn.", name=chart.Label))
    places = {letter: _shared_place(letter, own, axis) for letter, own in surfaces.items()}
    order = sorted(places, key=lambda letter: (places[letter][0], natural_key(letter)))
    section = section_of(designs[0], axis, [s.geometry for name in order for s in surfaces[name]])
    faces = tuple(ChartFace(name, *places[name], _span(section, surfaces[name])) for name in order)
    return ChartLayout(designs[0], axis, {name: surfaces[name] for name in order}, faces, section)


def _shared_place(letter: str, surfaces: list[Surface], axis: Vector) -> tuple[float, int]:
    (position, outward), *others = (place(each.geometry, axis) for each in surfaces)
    if any(abs(x - position) > DISTANCE_SLACK or side != outward for x, side in others):
        raise InputError(
            tr(
                "The faces lettered {letter} are not in one plane, facing one way. Give them "
                "letters of their own.",
                letter=letter,
            )
        )
    return position, outward


def _span(section: Section, surfaces: list[Surface]) -> tuple[float, float] | None:
    ends = [end for each in surfaces for end in section.span(each.geometry) or ()]
    return (min(ends), max(ends)) if ends else None


def lengths_of(chart: DocumentObject) -> DrawnLengths:
    def read() -> DrawnLengths:
        layout = layout_of(chart)
        design = layout.design
        letters = {design.names[s]: letter for letter, own in layout.surfaces.items() for s in own}
        controls = design.part(general_class_in(chart.Document)).controls
        return DrawnLengths(controls, layout.axis, layout.faces, letters, design.sides)

    return remembered(("drawn lengths", chart.FullName), read, of_parts=True)


def blueprint_objects(chart: DocumentObject) -> tuple[DocumentObject, ...]:
    """Return the dimension, slot, tab or feature control frame behind each blueprint row."""
    design = layout_of(chart).design
    found = {(obj.FeatureName, ""): obj for obj in design.feature_objects.values()}
    # Object names repeat across linked files, so the feature is part of the key.
    found |= {(obj.End.FeatureName, obj.Name): obj for obj in design.objects_of("Dimension")}
    frames = design.objects_of("GeometricTolerance")
    found |= {(obj.Feature.FeatureName, obj.Name): obj for obj in frames}
    return tuple(
        found[
            c.features[-1].name, c.entry.id if isinstance(c, DistanceControl | ZoneControl) else ""
        ]
        for c in lengths_of(chart).rows.values()
    )


def cuts_of(chart: DocumentObject) -> tuple[Cut, ...]:
    def read() -> Iterator[Cut]:
        for number, obj in enumerate(operations_of(chart), 1):
            try:
                yield read_cut(obj)
            except InputError as error:
                raise InputError(tr("Row {row}: {error}", row=number, error=error)) from None

    return remembered(("cuts", chart.FullName), lambda: tuple(read()))


def chart_study(chart: DocumentObject) -> ChartStudy:
    layout, lengths, cuts = layout_of(chart), lengths_of(chart), cuts_of(chart)
    has_table = Machines.matches(chart.Machines)
    lost = tr("The chart's machine table was deleted, so the built-in one is used.")
    return ChartStudy(
        chart.Label,
        layout.faces,
        tuple(lengths.rows),
        cuts,
        read_machines(chart.Machines) if has_table else DEFAULT_MACHINES,
        chart.StackMultiplier,
        step=chart.Step.Value,
        section=tuple(tuple(map(tuple, each.tolist())) for each in layout.section.outlines),
        units=display_unit(),
        notes=() if has_table else (lost,),
        unused=lengths.unused(cuts, Units(display_unit())),
    )
