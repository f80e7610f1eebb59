"""A machining simulation, with its setups, locators and cuts, as document objects."""

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.chart.members import Operation, operations_of
from TolChartWB.document.chart.objects import chart_of
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.core.stored import GROUP, Property, Stored, Unfinished, relabel
from TolChartWB.document.inspection.objects import DATUM_METHOD, PART, design_of
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.parts.editing import general_class_in
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.document.parts.objects import feature_label, linked_feature, surface_of
from TolChartWB.document.study import PartStudy
from TolChartWB.machining import study as machining
from TolChartWB.machining.fixtures.fixture import Fixture
from TolChartWB.metrology.study import Settings
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import Vector, across, dot, minus, moved, norm, unit, vector

_DEFAULT = machining.SimulationStudy
MACHINE_VECTORS = ("LinearAccuracy", "LinearPrecision", "AngularAccuracy", "AngularPrecision")


class Simulation(PartStudy):
    """Holds its setups."""

    TAG = "Simulation"
    EXTENSION = GROUP
    PROPERTIES = (
        *PART,
        Property("Stock", "Length", tr_later("The ± of surfaces that no setup has cut yet")),
        Property("Parts", "Integer", tr_later("How many parts to simulate"), _DEFAULT.parts),
        Property("Seed", "Integer", tr_later("The same seed gives the same parts"), _DEFAULT.seed),
        Property(
            "Points", "Integer", tr_later("How many are judged on a noisy face"), _DEFAULT.points
        ),
        Property(
            "Allowed",
            "Float",
            tr_later("The fraction that may be out of tolerance"),
            _DEFAULT.allowed,
        ),
        DATUM_METHOD,
    )

    def study(self, obj: DocumentObject) -> machining.SimulationStudy:
        design = design_of(obj)
        return machining.SimulationStudy(
            obj.Label,
            design.part(general_class_in(obj.Document)),
            nominal_of(design),
            tuple(_setup(each, design) for each in setups_of(obj)),
            design.sides,
            obj.Stock.Value,
            obj.Parts,
            obj.Seed,
            obj.Points,
            obj.Allowed,
            Settings(datum_method=obj.DatumMethod),
            display_unit(),
        )

    def check(self, study: machining.SimulationStudy) -> None:
        """Raise what is wrong with the fixtures, without simulating."""
        for index, setup in enumerate(study.setups):
            try:
                Fixture(study, index)
            except InputError as error:
                raise (error if setup.locators else Unfinished(str(error))) from None

    def prepare(self, obj: DocumentObject, study: machining.SimulationStudy) -> None:
        if not all(setup.locators for setup in study.setups):
            self.check(study)

    def design(self, obj: DocumentObject) -> Design:
        return design_of(obj)


class SetupObject(Stored):
    """Holds its locators and cuts. Angles are in radians."""

    TAG = "Setup"
    EXTENSION = GROUP
    PROPERTIES = (
        Property("Operation", "LinkGlobal", tr_later("The operation of the part's sequence")),
        Property(
            "Number", "String", tr_later("Its operation's number, where there is no sequence")
        ),
        Property("LinearAccuracy", "Vector", tr_later("The machine's mean error along X, Y and Z")),
        Property("LinearPrecision", "Vector", tr_later("Its ± along X, Y and Z")),
        Property("AngularAccuracy", "Vector", tr_later("Its mean error about X, Y and Z")),
        Property("AngularPrecision", "Vector", tr_later("Its ± about X, Y and Z")),
        Property("Noise", "Length", tr_later("The ± of each point of a cut surface")),
        Property("ToolSize", "Length", tr_later("The ± of a tool's diameter")),
    )

    def update(self, obj: DocumentObject) -> None:
        relabel(obj, setup_name(obj))


class LocatorObject(Stored):
    TAG = "Locator"
    ONLY_IN_STUDIES = True
    PROPERTIES = (
        Property("LocatorName", "String", tr_later("Its name in the setup")),
        Property("Feature", "XLink", tr_later("The face or hole that it touches")),
        Property("Point", "Vector", tr_later("Where, in the part's own coordinates")),
        Property(
            "Kind", "Enumeration", tr_later("A point or a pin"), choices=machining.LOCATOR_KINDS
        ),
        Property("PlusMinus", "Length", tr_later("Its ±, as three standard deviations"), 0.01),
        Property("Mean", "Distance", tr_later("Its standing error, into the part")),
        Property("Clearance", "Length", tr_later("A pin's clearance, on the diameter")),
        Property(
            "OnStock", "Bool", tr_later("It touches the raw surface of a face that is cut later")
        ),
    )

    def update(self, obj: DocumentObject) -> None:
        relabel(obj, f"{obj.LocatorName}: {feature_label(linked_feature(obj, 'Feature'))}")


class SetupCut(Stored):
    TAG = "SetupCut"
    PROPERTIES = (Property("Feature", "XLink", tr_later("The face or hole that is cut")),)

    def update(self, obj: DocumentObject) -> None:
        relabel(obj, tr("Cut {name}", name=feature_label(linked_feature(obj, "Feature"))))


def number_of(setup: DocumentObject) -> str:
    return str(setup.Operation.Number if Operation.matches(setup.Operation) else setup.Number)


def setup_name(setup: DocumentObject) -> str:
    return tr("Op {number}", number=number_of(setup))


def setups_of(simulation: DocumentObject) -> list[DocumentObject]:
    """Return the setups: in their sequence's order where all are tied to one, else as added."""
    setups = SetupObject.within(simulation)
    if setups and all(Operation.matches(each.Operation) for each in setups):
        rows = operations_of(chart_of(setups[0].Operation))
        if all(each.Operation in rows for each in setups):
            setups.sort(key=lambda each: rows.index(each.Operation))
    return setups


def onto(geometry: Geometry, point: Vector, kind: str) -> Vector:
    """Put a locator's point on its surface, or a pin's on its axis, so that it follows the face."""
    offset = minus(point, geometry.centre)
    if geometry.is_flat:
        return moved(point, geometry.direction, -dot(offset, geometry.direction))
    if not geometry.is_round:
        heights, normals = geometry.contact(np.array([point]))
        return moved(point, vector(normals[0]), -float(heights[0]))
    radial = across(offset, geometry.direction)
    foot = minus(point, radial)
    return (
        moved(foot, unit(radial), geometry.size / 2) if kind == "point" and norm(radial) else foot
    )


def _name(obj: DocumentObject, design: Design) -> str:
    name = design.names.get(surface_of(linked_feature(obj, "Feature")))
    if name is None:
        raise InputError(tr("{name} is on another part. Delete it.", name=obj.Label))
    return name


def _setup(obj: DocumentObject, design: Design) -> machining.Setup:
    locators = tuple(
        machining.Locator(
            each.LocatorName,
            _name(each, design),
            onto(surface_of(each.Feature).geometry, vector(each.Point), each.Kind),
            each.Kind,
            each.PlusMinus.Value,
            each.Mean.Value,
            each.Clearance.Value,
            each.OnStock,
            each.Name,
        )
        for each in LocatorObject.within(obj)
    )
    linear, linear_spread, angular, angular_spread = (
        vector(getattr(obj, n)) for n in MACHINE_VECTORS
    )
    machine = machining.MachineErrors(
        linear, linear_spread, angular, angular_spread, obj.Noise.Value, obj.ToolSize.Value
    )
    cuts = tuple(_name(each, design) for each in SetupCut.within(obj))
    return machining.Setup(setup_name(obj), locators, cuts, machine, number_of(obj))
