"""The study that a chart object describes, read from the solid and its dimensions."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import natural_key, shortlist
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.machines import DEFAULT_MACHINES
from TolChartWB.charting.process_plan.study import BlueprintDimension, ChartFace, ChartStudy, Cut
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
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.vectors import (
    DISTANCE_SLACK,
    Vector,
    direction_name,
    dot,
    is_parallel,
    is_square,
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


@dataclass(frozen=True, eq=False)
class Blueprint:
    """`objects` has the dimension, slot or tab object behind each dimension."""

    dimensions: tuple[BlueprintDimension, ...]
    objects: tuple[DocumentObject, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class ChartModel:
    layout: ChartLayout
    study: ChartStudy


def axis_of(chart: DocumentObject) -> Vector:
    axis = vector(chart.Axis)
    if norm(axis) < 1e-9:
        raise InputError(tr("{name} has no direction. Give its Axis one.", name=chart.Label))
    return unit(axis)


def is_station(geometry: Geometry, axis: Vector) -> bool:
    return geometry.kind not in ("slot", "tab") and geometry.locates(axis)


def place(geometry: Geometry, axis: Vector) -> tuple[float, int]:
    """Return a station's position, and its outward side."""
    outward = 0 if geometry.is_round else round(dot(geometry.direction, axis))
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


def blueprint_of(chart: DocumentObject) -> Blueprint:
    return remembered(("blueprint", chart.FullName), lambda: _blueprint(chart), of_parts=True)


def _blueprint(chart: DocumentObject) -> Blueprint:
    layout = layout_of(chart)
    part = layout.design.part(general_class_in(chart.Document))
    letters: dict[Surface | None, str]
    letters = {surface: letter for letter, own in layout.surfaces.items() for surface in own}
    positions = {face.name: face.position for face in layout.faces}
    dimensions, owners, left_out = [], [], []
    for obj, ends, limits in _distances(layout, part):
        start, end = sorted((letters.get(e, "") for e in ends), key=lambda n: positions.get(n, 0))
        if not (start and end) or start == end:
            left_out.append(obj.Label)
            continue
        general = iso2768.linear(positions[end] - positions[start], part.general_class)
        if (used := limits or general) is None:
            raise InputError(tr("ISO 2768 has no tolerance for {name}. Type one.", name=obj.Label))
        dimension = BlueprintDimension(start, end, used, assumed=limits is None)
        # Faces in one plane share a letter, so four pockets of one depth are one dimension.
        if dimension not in dimensions:
            dimensions.append(dimension)
            owners.append(obj)
    located = {layout.design.names[surface] for surface in letters if surface}
    left_out += [
        tr("{title} of {feature}", title=each.title, feature=each.feature)
        for each in part.tolerances
        if each.feature in located and each.characteristic in ("position", "surface_profile")
    ]
    note = tr(
        "Not checked, as they are no distance between two of the chart's faces along its axis: "
        "{names}.",
        names=shortlist(left_out),
    )
    return Blueprint(tuple(dimensions), tuple(owners), (note,) if left_out else ())


def _distances(
    layout: ChartLayout, part: Part
) -> Iterator[tuple[DocumentObject, tuple[Surface | None, ...], Limits | None]]:
    """Yield the dimensions and widths that the axis bears on. An oblique one has no ends."""
    design = layout.design
    drawn = {obj.FullName: surface for surface, obj in design.feature_objects.items()}
    for obj, dimension in zip(design.objects_of("Dimension"), part.dimensions, strict=True):
        if is_parallel(dimension.direction, layout.axis):
            yield obj, (drawn[obj.Start.FullName], drawn[obj.End.FullName]), dimension.limits
        elif not is_square(dimension.direction, layout.axis):
            yield obj, (None, None), dimension.limits
    for surface, obj in design.feature_objects.items():
        if surface.sides and is_parallel(surface.geometry.direction, layout.axis):
            yield obj, surface.sides, part.feature(obj.FeatureName).limits


def cuts_of(chart: DocumentObject) -> tuple[Cut, ...]:
    def read() -> Iterator[Cut]:
        for number, obj in enumerate(operations_of(chart), 1):
            try:
                yield read_cut(obj)
            except InputError as error:
                raise InputError(tr("Row {row}: {error}", row=number, error=error)) from None

    return remembered(("cuts", chart.FullName), lambda: tuple(read()))


def chart_model(chart: DocumentObject) -> ChartModel:
    layout, blueprint = layout_of(chart), blueprint_of(chart)
    has_table = Machines.matches(chart.Machines)
    lost = tr("The chart's machine table was deleted, so the built-in one is used.")
    study = ChartStudy(
        chart.Label,
        layout.faces,
        blueprint.dimensions,
        cuts_of(chart),
        read_machines(chart.Machines) if has_table else DEFAULT_MACHINES,
        chart.StackMultiplier,
        step=chart.Step.Value,
        section=tuple(tuple(map(tuple, each.tolist())) for each in layout.section.outlines),
        units=display_unit(),
        notes=blueprint.notes + (() if has_table else (lost,)),
    )
    return ChartModel(layout, study)
