"""The study file of a plan in a plane. Its angles are in degrees."""

import math
from collections.abc import Collection, Iterable
from typing import Literal, get_args

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.study import (
    Amount,
    Element,
    ElementType,
    Measure,
    PlanarRequirement,
    PlanDimension,
    PlanStudy,
    PlanTolerance,
)
from TolChartWB.formats.fields import Field, Record
from TolChartWB.formats.studies.part import filled, read_unused, unused_to_dict
from TolChartWB.formats.studies.study_format import StudyFormat
from TolChartWB.formats.units import in_degrees, in_units

Kind = Literal["length", "angle"]

KEYS = (
    *("dimensions", "tolerances", "equal", "elements", "requirements"),
    *("section", "notes", "unused"),
)
_LINE_KEYS = ("point", "line", "angle", "offset")
_ELEMENT_KEYS: dict[ElementType, tuple[str, ...]] = {
    "origin": (),
    "x_axis": (),
    "point_xy": ("point", "dx", "dy"),
    "line_along": (*_LINE_KEYS, "side"),
    "line_across": _LINE_KEYS,
    "intersection": ("line", "other"),
    "foot": ("point", "line"),
}
_REFERENCES = ("point", "line", "other")
_AMOUNTS: dict[str, Kind] = {"dx": "length", "dy": "length", "angle": "angle", "offset": "length"}
_REQUIREMENT_KEYS = ("name", "measure", "from", "to", "line", "target", "width", "zone", "length")
_SIDES = {"left": 1, "right": -1}
_ROUNDING = 0.01
"""The fraction by which a stated angle may differ from the one that its zone gives."""


def read_value(field: Field, kind: Kind) -> float:
    """Read a signed length in mm, or degrees in radians."""
    return math.radians(field.number()) if kind == "angle" else field.length()


def read_width(field: Field, kind: Kind) -> float:
    return math.radians(field.extent(0)) if kind == "angle" else field.extent()


def value_to_json(value: float, kind: Kind, units: str) -> float:
    """Write what `read_value` reads.

    >>> value_to_json(math.pi / 3, "angle", "in")
    60
    """
    if kind == "angle":
        return in_units(in_degrees(value), "mm")
    return in_units(value, units)


def known_name(field: Field, known: Collection[str]) -> str:
    name = field.name()
    if name not in known:
        hint = suggestion(name, known)
        raise field.error(tr('The plan has no "{name}". {hint}', name=name, hint=hint))
    return name


def read_plan(record: Record, name: str) -> PlanStudy:
    tolerances, elements = record["tolerances"].by_name(), record["elements"].by_name()
    dimensions = [_dimension(item, tolerances) for item in record["dimensions"].by_name().values()]
    with record["dimensions"].blamed():
        kinds = tolerance_kinds(dimensions)
    names = {dimension.name: dimension.kind for dimension in dimensions}
    pairs = (item.items(2) for item in record.get("equal", []).items())
    return PlanStudy(
        name=name,
        dimensions=tuple(dimensions),
        tolerances=tuple(
            _tolerance(item, kinds.get(key, "length")) for key, item in tolerances.items()
        ),
        elements=tuple(_element(item, elements, names) for item in elements.values()),
        requirements=tuple(
            _requirement(item, elements) for item in record["requirements"].by_name().values()
        ),
        equal=tuple((known_name(a, tolerances), known_name(b, tolerances)) for a, b in pairs),
        section=tuple(map(Field.pairs, record.get("section", []).items())),
        units=record.units,
        notes=record.get("notes", []).texts(),
        unused=read_unused(record),
    )


def tolerance_kinds(dimensions: Iterable[PlanDimension]) -> dict[str, Kind]:
    """A tolerance is a length or an angle as its dimensions are."""
    kinds: dict[str, Kind] = {}
    for dimension in dimensions:
        for name in dimension.tolerances:
            if kinds.setdefault(name, dimension.kind) != dimension.kind:
                raise InputError(
                    tr("{name} is on both a length and an angle. Give each its own.", name=name)
                )
    return kinds


def _dimension(field: Field, tolerances: Collection[str]) -> PlanDimension:
    record = field.record(("name", "kind", "operation", "value", "solved", "tolerances"))
    kind: Kind = record.get("kind", "length").choice(get_args(Kind))
    names = record["tolerances"]
    return PlanDimension(
        record["name"].name(),
        kind,
        record["operation"].integer(),
        read_value(record["value"], kind),
        tuple(
            known_name(item, tolerances)
            for item in ([names] if isinstance(names.value, str) else names.items())
        ),
        record.get("solved", False).flag(),
    )


def _tolerance(field: Field, kind: Kind) -> PlanTolerance:
    record = field.record(("name", "width_range", "replan_width", "weight"))
    low, high = record["width_range"].span(lambda item: read_width(item, kind))
    return PlanTolerance(
        record["name"].name(),
        low,
        high,
        record.get("weight", PlanTolerance.weight).extent(0),
        read_width(record["replan_width"], kind) if "replan_width" in record else None,
    )


def _element(field: Field, elements: Collection[str], dimensions: Collection[str]) -> Element:
    element_type = field.record(None)["type"].choice(_ELEMENT_KEYS)
    keys = _ELEMENT_KEYS[element_type]
    record = field.record(("name", "type", *keys))
    point, line, other = (known_name(record[k], elements) if k in keys else "" for k in _REFERENCES)
    dx, dy, angle, offset = (
        _amount(record.get(key, 0), kind, dimensions) for key, kind in _AMOUNTS.items()
    )
    side = _SIDES[record.get("side", "left").choice(_SIDES)]
    name = record["name"].name()
    return Element(name, element_type, point, line, other, dx, dy, angle, offset, side)


def _amount(field: Field, kind: Kind, dimensions: Collection[str]) -> Amount:
    if isinstance(field.value, str):
        return known_name(field, dimensions)
    return read_value(field, kind)


def _requirement(field: Field, elements: Collection[str]) -> PlanarRequirement:
    record = field.record(_REQUIREMENT_KEYS)
    measure: Measure = record["measure"].choice(get_args(Measure))
    kind: Kind = "angle" if measure == "angle" else "length"
    zone = length = None
    if "zone" in record or "length" in record:
        zone, length = record["zone"].extent(), record["length"].extent()
        width = _zone_width(record, kind, zone, length)
    else:
        width = read_width(record["width"], kind)
    return PlanarRequirement(
        record["name"].name(),
        measure,
        known_name(record["from"], elements),
        known_name(record["to"], elements),
        read_value(record["target"], kind),
        width,
        known_name(record["line"], elements) if measure == "along" or "line" in record else "",
        zone,
        length,
    )


def _zone_width(record: Record, kind: Kind, zone: float, length: float) -> float:
    if kind != "angle":
        raise record["zone"].error(tr('Only an angle has a zone. Give "width".'))
    if not length:
        raise record["length"].error(tr("Give the length of the feature, which is above zero."))
    exact = 2 * zone / length
    width = read_width(record["width"], kind) if "width" in record else exact
    if abs(width - exact) > _ROUNDING * exact:
        raise record["width"].error(
            tr(
                "The zone and length give a width of {angle:.6g}°. Correct them, or leave the "
                "width out.",
                angle=math.degrees(exact),
            )
        )
    return width


def plan_to_dict(study: PlanStudy) -> dict[str, object]:
    units, kinds = study.units, tolerance_kinds(study.dimensions)
    outlines = [[[in_units(v, units) for v in p] for p in outline] for outline in study.section]
    return {
        **filled({"notes": list(study.notes)}),
        "dimensions": [_dimension_to_dict(item, units) for item in study.dimensions],
        "tolerances": [
            _tolerance_to_dict(item, kinds.get(item.name, "length"), units)
            for item in study.tolerances
        ],
        **filled({"equal": [list(pair) for pair in study.equal]}),
        "elements": [_element_to_dict(item, units) for item in study.elements],
        "requirements": [_requirement_to_dict(item, units) for item in study.requirements],
        **unused_to_dict(study.unused),
        **filled({"section": outlines}),
    }


def _dimension_to_dict(dimension: PlanDimension, units: str) -> dict[str, object]:
    return {
        "name": dimension.name,
        "kind": dimension.kind,
        "operation": dimension.operation,
        "value": value_to_json(dimension.value, dimension.kind, units),
        **filled({"solved": dimension.solved}),
        "tolerances": list(dimension.tolerances),
    }


def _tolerance_to_dict(tolerance: PlanTolerance, kind: Kind, units: str) -> dict[str, object]:
    entry: dict[str, object] = {
        "name": tolerance.name,
        "width_range": [value_to_json(v, kind, units) for v in (tolerance.low, tolerance.high)],
    }
    if tolerance.replan_high is not None:
        entry["replan_width"] = value_to_json(tolerance.replan_high, kind, units)
    if tolerance.weight != PlanTolerance.weight:
        entry["weight"] = tolerance.weight
    return entry


def _element_to_dict(element: Element, units: str) -> dict[str, object]:
    entry: dict[str, object] = {"name": element.name, "type": element.type}
    for key in _ELEMENT_KEYS[element.type]:
        value = getattr(element, key)
        if key == "side":
            value = value < 0 and "right"
        elif not isinstance(value, str):
            value = value_to_json(value, _AMOUNTS[key], units)
        entry |= filled({key: value})
    return entry


def _requirement_to_dict(requirement: PlanarRequirement, units: str) -> dict[str, object]:
    kind: Kind = "angle" if requirement.measure == "angle" else "length"
    entry: dict[str, object] = {
        "name": requirement.name,
        "measure": requirement.measure,
        "from": requirement.first,
        "to": requirement.second,
        **filled({"line": requirement.line}),
        "target": value_to_json(requirement.target, kind, units),
        "width": value_to_json(requirement.width, kind, units),
    }
    zone, length = requirement.zone, requirement.length
    if zone is not None and length:
        entry |= {"zone": in_units(zone, units), "length": in_units(length, units)}
        if math.isclose(requirement.width, 2 * zone / length, rel_tol=1e-14):
            del entry["width"]
    return entry


FORMAT = StudyFormat[PlanStudy](KEYS, read_plan, lambda study, _: plan_to_dict(study))
