"""The study file of a tolerance chart."""

from collections.abc import Collection, Iterable, Mapping

from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.machines import DEFAULT_MACHINES, Machine
from TolChartWB.charting.process_plan.study import (
    ACTIONS,
    AIMS,
    ZONED,
    BlueprintDimension,
    ChartFace,
    ChartStudy,
    Cut,
)
from TolChartWB.charting.process_plan.validation import MOST_FACES, MOST_MACHINES, MOST_ROWS
from TolChartWB.formats.fields import Field, Record
from TolChartWB.formats.studies.part import (
    filled,
    limits_to_dict,
    read_limits,
    read_unused,
    unused_to_dict,
)
from TolChartWB.formats.studies.study_format import StudyFormat
from TolChartWB.formats.units import in_units

KEYS = (
    *("faces", "blueprint", "cuts", "machines", "stack_multiplier"),
    *("balance", "step", "section", "notes", "unused"),
)
_DIMENSION_KEYS = (
    *("from", "to", "nominal", "plus_minus", "upper", "lower", "tolerance"),
    *("assumed", "characteristic"),
)
_CUT_LENGTHS = ("plus_minus", "min_stock", "working", "thickness", "max_removal")
_CUT_KEYS = (
    *("operation", "machine", "action", "locating_face", "cut_face", *_CUT_LENGTHS),
    *("plus_minus_range", "weight", "locked", "note"),
)
_GRADES = ("grade", "tightest_grade", "loosest_grade")
_MACHINE_KEYS = ("name", *_GRADES, "min_stock", "cost", "tight_cost", "alternatives")
_MOST = {"faces": MOST_FACES, "blueprint": MOST_ROWS, "cuts": MOST_ROWS, "machines": MOST_MACHINES}
_SIDES = {"+": 1, "-": -1, "axis": 0}
_FROM_MACHINE = "machine"
_NOMINAL_SLACK = 1e-6


def read_chart(record: Record, name: str) -> ChartStudy:
    for key, most in _MOST.items():
        record.get(key, []).at_most(most)
    faces = {key: _face(entry) for key, entry in record["faces"].by_name().items()}
    machines: tuple[Machine, ...] = DEFAULT_MACHINES
    if "machines" in record:
        machines = tuple(map(_machine, record["machines"].by_name().values()))
    return ChartStudy(
        name=name,
        faces=tuple(faces.values()),
        blueprint=tuple(_dimension(item, faces) for item in record["blueprint"].items()),
        cuts=tuple(_cut(item, faces) for item in record["cuts"].items()),
        machines=machines,
        stack_multiplier=record.get("stack_multiplier", ChartStudy.stack_multiplier).extent(0),
        balance=record["balance"].choice(AIMS) if "balance" in record else None,
        step=record.get("step", 0).extent(),
        section=tuple(map(Field.pairs, record.get("section", []).items())),
        units=record.units,
        notes=record.get("notes", []).texts(),
        unused=read_unused(record),
    )


def _face(field: Field) -> ChartFace:
    record = field.record(("name", "position", "outward", "span"))
    return ChartFace(
        record["name"].name(),
        record["position"].length(),
        _SIDES[record["outward"].choice(_SIDES, {"\u2212": "-"})],
        record["span"].span(Field.length) if "span" in record else None,
    )


def face_name(field: Field, faces: Collection[str]) -> str:
    name = field.name()
    if name not in faces:
        hint = suggestion(name, faces)
        raise field.error(tr('There is no face "{name}". {hint}', name=name, hint=hint))
    return name


def _dimension(field: Field, faces: Mapping[str, ChartFace]) -> BlueprintDimension:
    record = field.record(_DIMENSION_KEYS)
    start, end = (face_name(record[key], faces) for key in ("from", "to"))
    distance = abs(faces[end].position - faces[start].position)
    if "nominal" in record and abs(record["nominal"].extent() - distance) > _NOMINAL_SLACK:
        raise record["nominal"].error(
            tr(
                "{start}-{end} is given as {nominal:.10g}, but the positions of its faces are "
                "{distance:.10g} apart. Correct the nominal or a position.",
                start=start,
                end=end,
                nominal=record["nominal"].number(),
                distance=in_units(distance, record.units),
            )
        )
    limits = read_limits(record, distance)
    if limits is None:
        raise record.error(tr('Give "plus_minus", or "upper" and "lower".'))
    zoned = record["characteristic"].choice(ZONED) if "characteristic" in record else ""
    return BlueprintDimension(start, end, limits, record.get("assumed", False).flag(), zoned)


def _cut(field: Field, faces: Collection[str]) -> Cut:
    record = field.record(_CUT_KEYS)
    action = record.get("action", "cut").choice(ACTIONS)

    def face(key: str, needed: bool) -> str:
        return face_name(record[key], faces) if needed or key in record else ""

    def length(key: str) -> float | None:
        return record[key].extent() if key in record else None

    balanced = "plus_minus_range" in record
    locked = record.get("locked", not balanced).flag()
    if not (locked or balanced):
        raise record["locked"].error(
            tr('To be balanced a cut needs "plus_minus_range": two numbers, or "machine".')
        )
    return Cut(
        locating_face=face("locating_face", action in ("cut", "blank")),
        cut_face=face("cut_face", action != "other"),
        plus_minus=length("plus_minus"),
        machine=record.get("machine", "").text(),
        operation=record.get("operation", "").label(),
        action=action,
        min_stock=length("min_stock"),
        working=length("working"),
        thickness=length("thickness"),
        max_removal=length("max_removal"),
        plus_minus_range=_tolerance_range(record.get("plus_minus_range", _FROM_MACHINE)),
        weight=record.get("weight", Cut.weight).extent(0),
        locked=locked,
        note=record.get("note", "").text(),
    )


def _tolerance_range(field: Field) -> tuple[float, float] | None:
    if not isinstance(field.value, str):
        return field.span(Field.extent)
    if field.value.strip().casefold() != _FROM_MACHINE:
        raise field.error(tr('Give two numbers in square brackets, or "machine".'))
    return None


def _machine(field: Field) -> Machine:
    record = field.record(_MACHINE_KEYS)
    grade = record["grade"].integer()
    cost = record.get("cost", Machine.cost).extent(0)
    return Machine(
        record["name"].name(),
        grade,
        record.get("tightest_grade", grade).integer(),
        record.get("loosest_grade", grade).integer(),
        record["min_stock"].extent(),
        cost,
        record.get("tight_cost", cost).extent(0),
        record.get("alternatives", []).texts(),
    )


def chart_to_dict(study: ChartStudy) -> dict[str, object]:
    units = study.units
    positions = {face.name: face.position for face in study.faces}
    entry = filled(
        {"notes": list(study.notes), "balance": study.balance, "step": in_units(study.step, units)}
    )
    entry |= {
        "stack_multiplier": study.stack_multiplier,
        "faces": [_face_to_dict(face, units) for face in study.faces],
        "blueprint": [_dimension_to_dict(item, positions, units) for item in study.blueprint],
        "cuts": [_cut_to_dict(cut, units) for cut in study.cuts],
    }
    if study.machines != DEFAULT_MACHINES:
        entry["machines"] = [_machine_to_dict(machine, units) for machine in study.machines]
    outlines = [[_lengths(point, units) for point in outline] for outline in study.section]
    return entry | unused_to_dict(study.unused) | filled({"section": outlines})


def _lengths(values: Iterable[float] | None, units: str) -> list[float]:
    return [in_units(value, units) for value in values or ()]


def _face_to_dict(face: ChartFace, units: str) -> dict[str, object]:
    return {
        "name": face.name,
        "position": in_units(face.position, units),
        "outward": next(word for word, side in _SIDES.items() if side == face.outward),
        **filled({"span": _lengths(face.span, units)}),
    }


def _dimension_to_dict(
    dimension: BlueprintDimension, positions: Mapping[str, float], units: str
) -> dict[str, object]:
    limits = dimension.limits
    distance = abs(positions[dimension.end] - positions[dimension.start])
    written = limits_to_dict(limits, distance, units)
    if "upper" in written and limits.lower == -limits.upper:
        written = {"plus_minus": written["upper"]}
    return {
        "from": dimension.start,
        "to": dimension.end,
        "nominal": in_units(round(distance, 9), units),
        **written,
        **filled({"assumed": dimension.assumed, "characteristic": dimension.characteristic}),
    }


def _cut_to_dict(cut: Cut, units: str) -> dict[str, object]:
    entry = filled(
        {
            "operation": cut.operation,
            "machine": cut.machine,
            "action": cut.action != "cut" and cut.action,
            "locating_face": cut.locating_face,
            "cut_face": cut.cut_face,
        }
    )
    lengths = {key: getattr(cut, key) for key in _CUT_LENGTHS}
    entry |= {key: in_units(value, units) for key, value in lengths.items() if value is not None}
    if cut.plus_minus_range:
        entry["plus_minus_range"] = _lengths(cut.plus_minus_range, units)
        entry |= filled({"locked": cut.locked})
    elif not cut.locked:
        entry["plus_minus_range"] = _FROM_MACHINE
    if cut.weight != Cut.weight:
        entry["weight"] = cut.weight
    return entry | filled({"note": cut.note})


def _machine_to_dict(machine: Machine, units: str) -> dict[str, object]:
    return {
        "name": machine.name,
        **{key: getattr(machine, key) for key in _GRADES},
        "min_stock": in_units(machine.min_stock, units),
        "cost": machine.cost,
        "tight_cost": machine.tight_cost,
        **filled({"alternatives": list(machine.alternatives)}),
    }


FORMAT = StudyFormat[ChartStudy](KEYS, read_chart, lambda study, _: chart_to_dict(study))
