"""Setting up a machining simulation from picks. Each function is one undo step."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import FreeCAD as App
import numpy as np

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.chart.members import operations_of
from TolChartWB.document.chart.model import layout_of
from TolChartWB.document.chart.objects import Chart, chart_of
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.core.results import study_of
from TolChartWB.document.core.stored import assign, delete, owner_of, transaction
from TolChartWB.document.inspection.clouds import Loaded
from TolChartWB.document.inspection.editing import add_measured_piece, add_part_study
from TolChartWB.document.inspection.objects import Inspection, design_of
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.parts.editing import feature_on, picked_on
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.document.simulation import objects
from TolChartWB.formats.points.files import write_points
from TolChartWB.formats.studies.files import write_study
from TolChartWB.machining.fixtures import layout
from TolChartWB.machining.fixtures.contacts import takes_pin
from TolChartWB.machining.pieces import inspection_of
from TolChartWB.machining.result import Improvement
from TolChartWB.machining.study import Locator
from TolChartWB.metrology.study import InspectionStudy
from TolChartWB.tolerancing.vectors import Vector, vector

_CONTACTS = {"point": 1, "round pin": 2, "diamond pin": 1}


def add_simulation(face: Selected) -> DocumentObject:
    """Simulate the machining of the part that a face is on."""
    return add_part_study(
        objects.Simulation,
        face,
        tr("Add simulation"),
        lambda part: tr("{part} machining", part=part),
    )


def sequence_operations(simulation: DocumentObject) -> list[DocumentObject]:
    """Return the first row of each numbered operation in the part's charts."""
    design = design_of(simulation)
    firsts: dict[tuple[str, str], DocumentObject] = {}
    for chart in Chart.find(simulation.Document):
        try:
            rows = operations_of(chart) if layout_of(chart).design is design else []
        except InputError:
            continue
        for row in rows:
            if row.Number and row.Action != "blank":
                firsts.setdefault((chart.Name, row.Number), row)
    return list(firsts.values())


def add_setup(simulation: DocumentObject, operation: DocumentObject = None) -> DocumentObject:
    """Add a setup, by default for the sequence's next operation, with the last one's fixture."""
    setups = objects.setups_of(simulation)
    taken = {objects.number_of(each) for each in setups}
    operation = operation or next(
        (o for o in sequence_operations(simulation) if o.Number not in taken), None
    )
    number = 10 + max((int(each) for each in taken if each.isdecimal()), default=0)
    with transaction(simulation.Document, tr("Add setup")):
        setup = objects.SetupObject.add_to(simulation, Number=str(number))
        for last in setups[-1:]:
            assign(
                setup,
                **{n: getattr(last, n) for n in (*objects.MACHINE_VECTORS, "Noise", "ToolSize")},
            )
            _set_locators(setup, study_of(simulation).setups[len(setups) - 1].locators)
        set_operation(setup, operation)
    return setup


def set_operation(setup: DocumentObject, operation: DocumentObject) -> None:
    """Tie a setup to an operation. If it cuts nothing yet, it takes that operation's cuts."""
    with transaction(setup.Document, tr("Edit {name}", name=setup.Label)):
        assign(setup, Operation=operation, Number=operation.Number if operation else setup.Number)
        if operation is not None and not objects.SetupCut.within(setup):
            chart = chart_of(operation)
            rows = (row for row in operations_of(chart) if row.Number == operation.Number)
            for letter in dict.fromkeys(row.CutFace for row in rows if row.Action == "cut"):
                for surface in layout_of(chart).surfaces.get(letter, ()):
                    _add_cut(setup, surface)


def _design(setup: DocumentObject) -> Design:
    return design_of(owner_of(setup, objects.Simulation))


def _feature(setup: DocumentObject, surface: Surface) -> DocumentObject:
    return feature_on(setup.Document, _design(setup).source, surface)


def _add_cut(setup: DocumentObject, surface: Surface) -> None:
    objects.SetupCut.add_to(setup, Feature=_feature(setup, surface))


def toggle_cut(setup: DocumentObject, face: Selected) -> None:
    """Have a setup cut a face or hole, or no longer."""
    surface = picked_on(_design(setup), face)
    with transaction(setup.Document, tr("Change what is cut")):
        feature = _feature(setup, surface)
        known = [each for each in objects.SetupCut.within(setup) if each.Feature == feature]
        delete(known)
        if not known:
            _add_cut(setup, surface)


def _add_locator(setup: DocumentObject, locator: Locator) -> DocumentObject:
    return objects.LocatorObject.add_to(
        setup,
        locator.name,
        LocatorName=locator.name,
        Feature=_feature(setup, _design(setup).by_name[locator.feature]),
        Point=App.Vector(locator.point),
        Kind=locator.kind,
        PlusMinus=locator.plus_minus,
        Mean=locator.mean,
        Clearance=locator.clearance,
        OnStock=locator.on_stock,
    )


def _set_locators(setup: DocumentObject, locators: Iterable[Locator]) -> None:
    delete(objects.LocatorObject.within(setup))
    for locator in locators:
        _add_locator(setup, locator)


def locate_on(setup: DocumentObject, faces: Sequence[Selected]) -> None:
    """Lay locators out on three planes, or on a plane and two holes. With none, clear them."""
    design = _design(setup)
    surfaces = [picked_on(design, face) for face in faces]
    names = [design.names[surface] for surface in surfaces]
    labels = dict(zip(names, map(design.label, surfaces), strict=True))
    locators = (
        layout.default_layout(
            nominal_of(design), names, unit=display_unit(), label=labels.__getitem__
        )
        if labels
        else ()
    )
    with transaction(setup.Document, tr("Lay out the locators")):
        _set_locators(setup, locators)


def add_locator(setup: DocumentObject, face: Selected, point: Vector) -> DocumentObject:
    """Add a locator at a point of the part. Holes take a round pin, then a diamond one."""
    surface, known = picked_on(_design(setup), face), objects.LocatorObject.within(setup)
    if sum(_CONTACTS[each.Kind] for each in known) >= 6:
        raise InputError(tr("All 6 degrees of freedom are held. Delete a locator, or clear them."))
    names = {each.LocatorName for each in known}
    name = next(f"L{number}" for number in range(1, 8) if f"L{number}" not in names)
    feature = _design(setup).names[surface]
    locator = Locator(name, feature, objects.onto(surface.geometry, vector(point), "point"))
    if takes_pin(surface.geometry):
        has_pin = any(each.Kind == "round pin" for each in known)
        locator = Locator(
            name, feature, surface.geometry.centre, "diamond pin" if has_pin else "round pin"
        )
    with transaction(setup.Document, tr("Add locator")):
        return _add_locator(setup, locator)


def remove_setup(setup: DocumentObject) -> None:
    with transaction(setup.Document, tr("Delete {name}", name=setup.Label)):
        delete([setup])


def improved_layout(setup: DocumentObject) -> Improvement:
    """Return better places for a setup's locators, and change nothing."""
    simulation = owner_of(setup, objects.Simulation)
    study, index = study_of(simulation), objects.setups_of(simulation).index(setup)
    return progress.run(lambda: layout.improve_layout(study, index))


def apply_layout(setup: DocumentObject, improvement: Improvement) -> None:
    with transaction(setup.Document, tr("Improve the layout")):
        for obj, locator in zip(
            objects.LocatorObject.within(setup), improvement.locators, strict=True
        ):
            assign(obj, Point=App.Vector(locator.point))


def _simulated(simulation: DocumentObject, number: int) -> InspectionStudy:
    study = study_of(simulation)
    if not 1 <= number <= study.parts:
        raise InputError(tr("The simulated parts are numbered 1 to {count}.", count=study.parts))
    return progress.run(lambda: inspection_of(study, number - 1))


def inspect_simulated(simulation: DocumentObject, number: int) -> DocumentObject:
    """Make an inspection of the simulated part with this number, counted from 1."""
    (sample,), document = _simulated(simulation, number).samples, simulation.Document
    name, label_of = tr("Simulated part {number}", number=number), study_of(simulation).label
    points = {
        each.feature: Loaded(
            tr("{name} points", name=label_of(each.feature)), each.points, "mm", tr("Simulated.")
        )
        for each in sample.clouds
    }
    with transaction(document, tr("Add inspection")):
        label = tr("{part} inspection", part=name)
        piece = add_measured_piece(document, design_of(simulation), label, name, points)
        inspection = owner_of(piece, Inspection)
        piece.Aligned, inspection.DatumMethod = True, simulation.DatumMethod
    return inspection


def save_simulated(simulation: DocumentObject, number: int, path: str | Path) -> None:
    """Write a simulated part: as one cloud, or with .json as an inspection of a cloud a face."""
    study = _simulated(simulation, number)
    if Path(path).suffix.lower() == ".json":
        write_study(study, path)
    else:
        points = np.concatenate([cloud.points for cloud in study.samples[0].clouds])
        write_points(path, points, f"Simulated part {number}, mm")
