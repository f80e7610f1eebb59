"""The study file of an assembly check."""

import math
from collections import defaultdict
from collections.abc import Sequence

from TolChartWB.assembly.routes.processes import with_keys_resolved
from TolChartWB.assembly.study import (
    CAP_FORMULAS,
    MAX_ALL_MATES,
    MAX_INSTANCES,
    MAX_REQUIREMENTS,
    AssemblyStudy,
    Contact,
    FeatureRef,
    Instance,
    Mate,
)
from TolChartWB.base.names import shortlist, suggestion
from TolChartWB.base.translation import tr
from TolChartWB.formats.fields import Field, Record, direction_to_json
from TolChartWB.formats.studies.part import (
    PART_KEYS,
    filled,
    part_to_dict,
    point_to_json,
    read_part,
)
from TolChartWB.formats.studies.requirement import read_requirement, requirement_to_dict
from TolChartWB.formats.studies.study_format import StudyFormat
from TolChartWB.formats.units import in_units
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.fits import FIT_CLASSES, FitClass
from TolChartWB.tolerancing.vectors import Pose, Vector, X, Y, Z, across, cross, moved, vector

KEYS = ("parts", "mates", "end_parts", "direction", "loops", "cap_formula", "notes", "requirements")
_INSTANCE_KEYS = ("name", "id", "same_as", "placement", "group", "assumed", *PART_KEYS)
_MATE_KEYS = ("features", "fit", "min_clearance", "max_clearance", "contact", "sources")
_FIT_SYNONYMS: dict[str, FitClass] = {"interference": "press"}


def read_assembly(record: Record, name: str) -> AssemblyStudy:
    mates = record["mates"].at_most(MAX_ALL_MATES)
    requirements = record.get("requirements", []).at_most(MAX_REQUIREMENTS)
    instances = _instances(record["parts"].at_most(MAX_INSTANCES))
    names = _FeatureNames(instances)
    ends = None
    if "end_parts" in record:
        first, second = (names.part(item).name for item in record["end_parts"].items(2))
        ends = first, second
    study = AssemblyStudy(
        name=name,
        instances=instances,
        mates=tuple(_mate(item, names) for item in mates.items()),
        end_parts=ends,
        direction=record["direction"].direction() if "direction" in record else None,
        loop_count=record.get("loops", AssemblyStudy.loop_count).integer(),
        cap_formula=record.get("cap_formula", AssemblyStudy.cap_formula).choice(CAP_FORMULAS),
        units=record.units,
        notes=record.get("notes", []).texts(),
        requirements=tuple(read_requirement(item, names.read) for item in requirements.items()),
    )
    return with_keys_resolved(study)


def _instances(field: Field) -> tuple[Instance, ...]:
    records: dict[str, Record] = {}
    for item in field.items():
        record = item.record(_INSTANCE_KEYS)
        name = record["name"].name()
        if name in records:
            raise record.error(tr("Two parts are named {name}. Rename one.", name=name))
        records[name] = record
    designs = {name: read_part(r, name) for name, r in records.items() if "same_as" not in r}
    return tuple(
        Instance(
            name,
            designs[name] if name in designs else _same_design(record, designs),
            read_pose(record.get("placement", {})),
            record.get("group", []).texts(),
            record.get("assumed", False).flag(),
            record["id"].name() if "id" in record else "",
        )
        for name, record in records.items()
    )


def _same_design(record: Record, designs: dict[str, Part]) -> Part:
    for key in PART_KEYS:
        record.at_most_one("same_as", key)
    name = record["same_as"].name()
    if name not in designs:
        raise record["same_as"].error(
            tr(
                'There is no part "{name}" with features of its own. {hint}',
                name=name,
                hint=suggestion(name, designs),
            )
        )
    return designs[name]


def read_pose(field: Field) -> Pose:
    record = field.record(("translation", "rotation", "axis", "angle"))
    record.at_most_one("rotation", "axis")
    record.at_most_one("rotation", "angle")
    rows = [X, Y, Z]
    if "rotation" in record:
        rows = [vector(v.number() for v in row.items(3)) for row in record["rotation"].items(3)]
    elif "axis" in record or "angle" in record:
        axis, angle = record["axis"].direction(), math.radians(record["angle"].number())
        rows = [_turned(row, axis, -angle) for row in rows]
    pose = Pose((rows[0], rows[1], rows[2]), record.get("translation", [0, 0, 0]).point())
    if not pose.is_rigid:
        raise record.error(
            tr('The rotation scales or shears. Give more digits, or "axis" and "angle" instead.')
        )
    return pose


def _turned(point: Vector, axis: Vector, angle: float) -> Vector:
    inward = moved(point, across(point, axis), math.cos(angle) - 1)
    return vector(round(value, 15) for value in moved(inward, cross(axis, point), math.sin(angle)))


class _FeatureNames:
    """Finds the feature that a mate or requirement names. Text with two readings is refused."""

    def __init__(self, instances: Sequence[Instance]) -> None:
        self._instances = {instance.name: instance for instance in instances}
        self._readings: dict[str, list[FeatureRef]] = defaultdict(list)
        for instance in instances:
            for feature in instance.part.features:
                ref = FeatureRef(instance.name, feature.name)
                self._readings[feature.name].append(ref)
                self._readings[f"{instance.name}.{feature.name}"].append(ref)

    def part(self, field: Field) -> Instance:
        name = field.name()
        if name not in self._instances:
            hint = suggestion(name, self._instances)
            raise field.error(tr('There is no part "{name}". {hint}', name=name, hint=hint))
        return self._instances[name]

    def read(self, field: Field) -> FeatureRef:
        if isinstance(field.value, list):
            part, feature = field.items(2)
            instance = self.part(part)
            with feature.blamed():
                return FeatureRef(instance.name, instance.part.feature(feature.name()).name)
        name = field.name()
        if name not in self._readings:
            hint = suggestion(name, self._readings)
            raise field.error(tr('There is no feature "{name}". {hint}', name=name, hint=hint))
        first, *others = self._readings[name]
        if others:
            raise field.error(
                tr(
                    '"{name}" could be on {parts}. Name the part too: ["{part}", "{feature}"].',
                    name=name,
                    parts=shortlist((ref.part for ref in (first, *others)), 4),
                    part=first.part,
                    feature=first.feature,
                )
            )
        return first

    def write(self, ref: FeatureRef) -> str | list[str]:
        for name in (ref.feature, f"{ref.part}.{ref.feature}"):
            if len(self._readings[name]) == 1:
                return name
        return list(ref)


def _mate(field: Field, names: _FeatureNames) -> Mate:
    record = field.record(_MATE_KEYS)
    first, second = map(names.read, record["features"].items(2))
    return Mate(
        first,
        second,
        record["fit"].choice(FIT_CLASSES, _FIT_SYNONYMS) if "fit" in record else None,
        record["min_clearance"].length() if "min_clearance" in record else None,
        record["max_clearance"].length() if "max_clearance" in record else None,
        _contact(record["contact"]) if "contact" in record else None,
        record.get("sources", []).texts(),
    )


def _contact(field: Field) -> Contact:
    record = field.record(("point", "gap", "offset", "length"))
    offset, length = (record.get(key, 0).length() for key in ("offset", "length"))
    return Contact(record["point"].point(), record["gap"].length(), offset, length)


def assembly_to_dict(study: AssemblyStudy) -> dict[str, object]:
    names = _FeatureNames(study.instances)
    first_uses: dict[int, str] = {}
    parts = []
    for instance in study.instances:
        entry: dict[str, object] = {"name": instance.name, "id": instance.id}
        entry |= filled(
            {
                "group": list(instance.group),
                "assumed": instance.assumed,
                "placement": pose_to_dict(instance.pose, study.units),
            }
        )
        first = first_uses.setdefault(id(instance.part), instance.name)
        if first == instance.name:
            entry |= part_to_dict(instance.part, instance.name, study.units)
        else:
            entry["same_as"] = first
        parts.append(entry)
    settings: dict[str, object] = {
        "notes": list(study.notes),
        "end_parts": list(study.end_parts or ()),
        "direction": study.direction and direction_to_json(study.direction),
        "loops": study.loop_count,
        "cap_formula": study.cap_formula,
    }
    mates = [_mate_to_dict(mate, names, study.units) for mate in study.mates]
    asked = [requirement_to_dict(entry, names.write, study.units) for entry in study.requirements]
    return filled(settings) | {"parts": parts, "mates": mates} | filled({"requirements": asked})


def pose_to_dict(pose: Pose, units: str) -> dict[str, object]:
    entry: dict[str, object] = {}
    if pose.rotation != (X, Y, Z):
        entry["rotation"] = [list(vector(row)) for row in pose.rotation]
    if any(pose.translation):
        entry["translation"] = point_to_json(pose.translation, units)
    return entry


def _mate_to_dict(mate: Mate, names: _FeatureNames, units: str) -> dict[str, object]:
    entry: dict[str, object] = {"features": [names.write(ref) for ref in mate.features]}
    entry |= filled({"fit": mate.declared_fit})
    limits = {"min_clearance": mate.min_clearance, "max_clearance": mate.max_clearance}
    entry |= {key: in_units(value, units) for key, value in limits.items() if value is not None}
    if contact := mate.contact:
        entry["contact"] = {
            "point": point_to_json(contact.point, units),
            "gap": in_units(contact.gap, units),
            "offset": in_units(contact.offset, units),
            "length": in_units(contact.length, units),
        }
    return entry | filled({"sources": list(mate.sources)})


FORMAT = StudyFormat[AssemblyStudy](KEYS, read_assembly, lambda study, _: assembly_to_dict(study))
