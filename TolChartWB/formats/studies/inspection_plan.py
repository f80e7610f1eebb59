"""An inspection plan in a study file."""

from dataclasses import replace

from TolChartWB.base.translation import tr
from TolChartWB.formats.fields import Field, Record
from TolChartWB.formats.studies import assembly as assembly_file
from TolChartWB.formats.studies import inspection as inspection_file
from TolChartWB.formats.studies.part import (
    PART_KEYS,
    filled,
    part_to_dict,
    point_to_json,
    read_part,
)
from TolChartWB.formats.studies.study_format import Store, StudyFormat
from TolChartWB.formats.units import in_units
from TolChartWB.metrology.inspection_plan.study import (
    VIEW_AXES,
    ChecklistStudy,
    DrawnView,
    Polyline,
)
from TolChartWB.tolerancing.drawing.entries import UnreadCallout

KEYS = (
    "part",
    "sides",
    "assembly",
    "instances",
    "inspection",
    "views",
    "rims",
    "notes",
    "unevaluated",
)
_SHARED = ("part", "sides")
"""What the inspection takes from the plan, so that the two cannot disagree."""


def read_checklist(record: Record, name: str) -> ChecklistStudy:
    design = record["part"].record(("name", *PART_KEYS))
    part = read_part(design, design.get("name", name).text())
    # Format 1 kept the unread callouts beside the part.
    others = map(UnreadCallout, record.get("unevaluated", []).texts())
    part = replace(part, unread=(*part.unread, *others))
    assembly = inspection = None
    instances: tuple[str, ...] = ()
    if "assembly" in record:
        inner = record["assembly"].record(("name", *assembly_file.KEYS))
        assembly = assembly_file.read_assembly(inner, inner.get("name", name).text())
        named = record.get("instances", [part.name])
        instances = named.texts()
        with named.blamed():
            for instance in instances:
                for feature in assembly.instance(instance).part.features:
                    part.feature(feature.name)
    if "inspection" in record:
        inner = record["inspection"].record([k for k in inspection_file.KEYS if k not in _SHARED])
        shared: dict[str, object] = {"part": {**design.value, "name": part.name}}
        shared["sides"] = record.get("sides", {}).value
        inspection = inspection_file.read_inspection(
            replace(inner, value={**inner.value, **shared}), name
        )
    views = tuple(map(_view, record.get("views", []).items()))
    if len({view.side for view in views}) < len(views):
        raise record["views"].error(tr("Two views are from the same side. Remove one."))
    sides = inspection_file.read_sides(record.get("sides", {}), part)
    outlines = record.get("rims", {}).record([feature.name for feature in part.features])
    rims = {key: tuple(each.point() for each in outlines[key].items()) for key in outlines.value}
    notes = record.get("notes", []).texts()
    return ChecklistStudy(
        name, part, assembly, instances, inspection, sides, views, record.units, notes, rims
    )


def _view(field: Field) -> DrawnView:
    record = field.record(("from", "visible", "hidden"))
    visible = tuple(map(_line, record["visible"].items()))
    if not visible:
        raise record["visible"].error(tr("The view is empty. Give its lines, or remove it."))
    hidden = tuple(map(_line, record.get("hidden", []).items()))
    return DrawnView(record["from"].choice(VIEW_AXES), visible, hidden)


def _line(field: Field) -> Polyline:
    line = field.pairs()
    if len(set(line)) < 2:
        raise field.error(tr("A line needs two different points."))
    return line


def checklist_to_dict(study: ChecklistStudy, store: Store | None = None) -> dict[str, object]:
    part, units = study.part, study.units

    def lines(polylines: tuple[Polyline, ...]) -> list[object]:
        return [[[in_units(x, units), in_units(y, units)] for x, y in line] for line in polylines]

    assembly = inspection = None
    if study.assembly:
        inner = assembly_file.assembly_to_dict(replace(study.assembly, units=units))
        assembly = {"name": study.assembly.name, **inner}
    if study.inspection and study.inspection.samples:
        first = replace(study.inspection, samples=study.inspection.samples[:1], units=units)
        inspection = {
            k: v
            for k, v in inspection_file.inspection_to_dict(first, store).items()
            if k not in _SHARED
        }
    return filled(
        {
            "notes": list(study.notes),
            "part": {"name": part.name, **part_to_dict(part, part.name, units)},
            "sides": {name: list(pair) for name, pair in study.sides.items()},
            "assembly": assembly,
            "instances": list(study.instances),
            "inspection": inspection,
            "rims": {
                name: [point_to_json(point, units) for point in rim]
                for name, rim in study.rims.items()
            },
            "views": [
                {"from": view.side, "visible": lines(view.visible), "hidden": lines(view.hidden)}
                for view in study.views
            ],
        }
    )


FORMAT = StudyFormat[ChecklistStudy](KEYS, read_checklist, checklist_to_dict)
