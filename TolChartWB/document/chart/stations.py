"""Making a chart, and choosing and lettering its faces. Each function is one undo step."""

from collections.abc import Container, Sequence
from itertools import count, product
from string import ascii_uppercase

import FreeCAD as App

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.machines import DEFAULT_MACHINES
from TolChartWB.document.assembly.editing import direction_of
from TolChartWB.document.chart import objects
from TolChartWB.document.chart.members import (
    Machines,
    Station,
    Stations,
    machine_properties,
    operations_of,
    stations_of,
)
from TolChartWB.document.chart.model import axis_of, is_station, layout_of, place
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.core.stored import assign, delete, tag, transaction
from TolChartWB.document.parts.designs import design_with
from TolChartWB.document.parts.editing import (
    document_of,
    edit,
    feature_on,
    picked_on,
    picked_surface,
)
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK, Vector, direction_name, upright


def free_letter(taken: Container[str]) -> str:
    """Return the first of A to Z, AA, AB and so on that is not taken."""
    names = ("".join(each) for size in count(1) for each in product(ascii_uppercase, repeat=size))
    return next(name for name in names if name not in taken)


def chart_axis(surface: Surface, axis: str = "") -> Vector:
    """Return the part's own X, Y or Z, or else a plane's normal or a cylinder's axis."""
    return direction_of(axis) if axis else upright(surface.geometry.direction)


def possible_stations(surfaces: Sequence[Surface], axis: Vector) -> list[Surface]:
    """Return the planes and hole axes that can be stations, from left to right."""
    found = (s for s in surfaces if is_station(s.geometry, axis))
    found = (s for s in found if s.geometry.is_flat or s.geometry.is_internal)
    return sorted(found, key=lambda s: (round(place(s.geometry, axis)[0], 4), s.faces))


def add_chart(face: Selected, axis: str = "", *, find_faces: bool = True) -> DocumentObject:
    """Chart the part that a face is on, along that face's normal or axis, or along X, Y or Z."""
    document = document_of(face)
    source, surface = picked_surface([face])
    direction, design = chart_axis(surface, axis), design_with(document, source, surface)
    found = possible_stations(design.solid.surfaces, direction)
    if len(found) < 2:
        raise InputError(
            tr(
                "{part} has no two faces perpendicular to {axis}. Choose another axis.",
                part=source.Label,
                axis=direction_name(direction),
            )
        )
    if not find_faces:
        found = [surface] if is_station(surface.geometry, direction) else []
    with transaction(document, tr("Add tolerance chart")):
        label = tr("{part} along {axis}", part=source.Label, axis=direction_name(direction))
        chart = objects.Chart.create(document, label, Axis=App.Vector(direction))
        if display_unit() == "in":
            chart.Step = 0.0001 * 25.4
        machine_table(chart)
        letters: dict[str, tuple[float, int]] = {}
        for each in found:
            x, side = place(each.geometry, direction)
            same = (
                n for n, at in letters.items() if abs(at[0] - x) <= DISTANCE_SLACK and at[1] == side
            )
            letter = next(same, "") or free_letter(letters)
            letters.setdefault(letter, (x, side))
            _station(chart, source, each, letter)
    return chart


def machine_table(chart: DocumentObject) -> DocumentObject:
    """Return a chart's machine table. One that has none gets the document's, or a new one."""
    if not Machines.matches(chart.Machines):
        with transaction(chart.Document, tr("Add machine table")):
            values = machine_properties(DEFAULT_MACHINES)
            found = Machines.find(chart.Document)
            chart.Machines = (
                found[0] if found else Machines.create(chart.Document, tr("Machines"), **values)
            )
    return chart.Machines


def _station(chart: DocumentObject, source: DocumentObject, surface: Surface, letter: str) -> None:
    document = chart.Document
    folder = next(iter(Stations.within(chart)), None)
    if folder is None:
        folder = Stations.create(document, tr("Faces"))
        chart.Group = [folder, *chart.Group]
    feature = feature_on(document, source, surface)
    Station.add_to(folder, letter, Feature=feature, Letter=letter)


def add_station(chart: DocumentObject, face: Selected) -> str:
    """Return the letter of a face or axis, adding it to the chart if need be."""
    source, surface = picked_surface([face])
    stations, axis = stations_of(chart), axis_of(chart)
    if stations:
        layout = layout_of(chart)
        if letter := layout.letter_of(picked_on(layout.design, face)):
            return letter
    if not is_station(surface.geometry, axis):
        raise InputError(
            tr(
                "That has no one position along {axis}. Click a face or a hole across it.",
                axis=direction_name(axis),
            )
        )
    letter = free_letter({each.Letter for each in stations})
    with transaction(chart.Document, tr("Add face {letter}", letter=letter)):
        _station(chart, source, surface, letter)
    return letter


def set_letter(station: DocumentObject, letter: str) -> None:
    """Rename a face. A coplanar face's letter joins the two; a new one splits it off."""
    chart, old, letter = objects.chart_of(station), station.Letter, letter.strip().upper()
    with transaction(chart.Document, tr("Letter a face")):
        edit(station, Letter=letter)
        if old not in layout_of(chart).surfaces:
            _rename_in_operations(chart, {old: letter})


def letter_in_order(chart: DocumentObject) -> None:
    """Letter the faces from left to right, and the operations with them."""
    letters: dict[str, str] = {}
    for face in layout_of(chart).faces:
        letters[face.name] = free_letter(set(letters.values()))
    with transaction(chart.Document, tr("Letter the faces in order")):
        _check_known(chart, letters)
        for station in stations_of(chart):
            assign(station, Letter=letters[station.Letter])
        _rename_in_operations(chart, letters)


def _check_known(chart: DocumentObject, letters: Container[str]) -> None:
    """Refuse a row on a letter that no face has: a later face could take it unnoticed."""
    for row, obj in enumerate(operations_of(chart), 1):
        if lost := [n for n in (obj.LocatingFace, obj.CutFace) if n and n not in letters]:
            message = tr("Row {row} uses face {names}. Change or delete that row first.")
            raise InputError(message.format(row=row, names=shortlist(lost)))


def _rename_in_operations(chart: DocumentObject, letters: dict[str, str]) -> None:
    blanks = (owner for owner in chart.InList if tag(owner) == "MeasuredBlank")
    for obj in (*operations_of(chart), *{size for b in blanks for size in b.Group}):
        names = {"LocatingFace", "CutFace", "StartFace", "EndFace"} & set(obj.PropertiesList)
        assign(obj, **{n: letters.get(getattr(obj, n), getattr(obj, n)) for n in names})


def remove_stations(chart: DocumentObject, stations: Sequence[DocumentObject]) -> None:
    with transaction(chart.Document, tr("Remove faces from the chart")):
        delete(stations)
        _check_known(chart, {each.Letter for each in stations_of(chart)})
