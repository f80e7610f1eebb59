"""The study file of a machining simulation."""

import math
from dataclasses import replace

from TolChartWB.base.translation import tr
from TolChartWB.formats.fields import Field, Record
from TolChartWB.formats.studies.inspection import (
    Json,
    inspection_to_dict,
    read_feature_name,
    read_nominal,
    read_settings,
    read_sides,
    some_of,
)
from TolChartWB.formats.studies.part import PART_KEYS, filled, point_to_json, read_part
from TolChartWB.formats.studies.simulation.outlines import outlined_surface, split_outlines
from TolChartWB.formats.studies.study_format import StudyFormat
from TolChartWB.formats.units import in_degrees, in_units
from TolChartWB.machining.study import (
    LOCATOR_KINDS,
    Locator,
    MachineErrors,
    Setup,
    SimulationStudy,
)
from TolChartWB.machining.validation import MOST_FACES, MOST_SETUPS
from TolChartWB.metrology.study import InspectionStudy
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.vectors import ORIGIN, vector

KEYS = (
    *("part", "setups", "stock", "parts", "seed", "points", "allowed"),
    *("nominal", "sides", "settings", "notes"),
)
_LOCATOR_KEYS = (
    *("name", "id", "feature", "point", "type"),
    *("plus_minus", "mean", "clearance", "on_stock"),
)
_LINEAR = ("linear_accuracy", "linear_precision")
_ANGULAR = ("angular_accuracy", "angular_precision")
_KIND_WORDS = {kind.replace(" ", "_"): kind for kind in LOCATOR_KINDS}


def read_simulation(record: Record, name: str) -> SimulationStudy:
    design = record["part"].record(("name", *PART_KEYS))
    if "nominal" not in record:
        design["features"].at_most(MOST_FACES)  # Meshing so many takes ten seconds.
    design, outlines = split_outlines(design)
    part = read_part(design, design.get("name", name).text())
    if "nominal" not in record:
        with design.blamed():
            nominal = outlined_surface(part, outlines)
    elif outlines:
        raise record["nominal"].error(tr("Give outlines or this surface, not both."))
    else:
        nominal = read_nominal(record["nominal"], part)
    listed = some_of(record["setups"].at_most(MOST_SETUPS))
    setups = [_setup(item, number, part) for number, item in enumerate(listed, 1)]
    usual = SimulationStudy(name, part, nominal, tuple(setups))
    return replace(
        usual,
        sides=read_sides(record.get("sides", {}), part),
        stock=record.get("stock", 0).extent(),
        parts=record.get("parts", usual.parts).at_least(2),
        seed=record.get("seed", usual.seed).at_least(0),
        points=record.get("points", usual.points).at_least(9),
        allowed=record.get("allowed", usual.allowed).fraction(),
        settings=read_settings(record.get("settings", {})),
        units=record.units,
        notes=record.get("notes", []).texts(),
    )


def _setup(field: Field, number: int, part: Part) -> Setup:
    record = field.record(("name", "operation", "locators", "cuts", "machine"))
    operation, cuts = record.get("operation", "").label(), record["cuts"]
    name = record.get("name", tr("Op {number}", number=operation or 10 * number)).name()
    locators = [_locator(item, n, part) for n, item in enumerate(record["locators"].items(), 1)]
    named = [cuts] if isinstance(cuts.value, str) else cuts.items()
    return Setup(
        name,
        tuple(locators),
        tuple(read_feature_name(item, part) for item in named),
        _machine(record.get("machine", {})),
        operation,
    )


def _locator(field: Field, number: int, part: Part) -> Locator:
    record = field.record(_LOCATOR_KEYS)
    return Locator(
        record.get("name", f"L{number}").name(),
        read_feature_name(record["feature"], part),
        record["point"].point(),
        record.get("type", "point").choice(LOCATOR_KINDS, _KIND_WORDS),
        record["plus_minus"].extent(),
        record.get("mean", 0).length(),
        record.get("clearance", 0).extent(),
        record.get("on_stock", False).flag(),
        record.get("id", "").text(),
    )


def _machine(field: Field) -> MachineErrors:
    record = field.record((*_LINEAR, *_ANGULAR, "noise", "tool_size"))

    def each(key: str) -> list[Field]:
        given = record.get(key, 0)
        return given.items(3) if isinstance(given.value, list) else [given] * 3

    return MachineErrors(
        vector(item.length() for item in each("linear_accuracy")),
        vector(item.extent() for item in each("linear_precision")),
        vector(math.radians(item.number()) for item in each("angular_accuracy")),
        vector(math.radians(item.extent(0)) for item in each("angular_precision")),
        record.get("noise", 0).extent(),
        record.get("tool_size", 0).extent(),
    )


def simulation_to_dict(study: SimulationStudy) -> Json:
    """The part and its surface are written as an inspection's are."""
    units = study.units
    shared = inspection_to_dict(
        InspectionStudy(
            study.name,
            study.part,
            (),
            study.nominal,
            study.sides,
            study.settings,
            units,
            study.notes,
        )
    )
    nominal = shared.pop("nominal")
    return shared | {
        "stock": in_units(study.stock, units),
        "parts": study.parts,
        "seed": study.seed,
        "points": study.points,
        "allowed": study.allowed,
        "setups": [_setup_to_dict(setup, units) for setup in study.setups],
        "nominal": nominal,
    }


def _setup_to_dict(setup: Setup, units: str) -> Json:
    return {
        "name": setup.name,
        **filled({"operation": setup.operation, "machine": _machine_to_dict(setup.machine, units)}),
        "cuts": list(setup.cuts),
        "locators": [_locator_to_dict(locator, units) for locator in setup.locators],
    }


def _locator_to_dict(locator: Locator, units: str) -> Json:
    optional: Json = {
        "id": locator.id != locator.name and locator.id,
        "type": locator.kind != "point" and locator.kind,
        "mean": in_units(locator.mean, units),
        "clearance": in_units(locator.clearance, units),
        "on_stock": locator.on_stock,
    }
    return {
        "name": locator.name,
        "feature": locator.feature,
        "point": point_to_json(locator.point, units),
        "plus_minus": in_units(locator.plus_minus, units),
        **filled(optional),
    }


def _machine_to_dict(machine: MachineErrors, units: str) -> Json:
    entries: Json = {}
    for key in (*_LINEAR, *_ANGULAR):
        if (errors := getattr(machine, key)) != ORIGIN:
            entries[key] = [in_units(e, units) if key in _LINEAR else in_degrees(e) for e in errors]
    noise, tool_size = in_units(machine.noise, units), in_units(machine.tool_size, units)
    return entries | filled({"noise": noise, "tool_size": tool_size})


FORMAT = StudyFormat[SimulationStudy](
    KEYS, read_simulation, lambda study, _: simulation_to_dict(study)
)
