"""The study file of an inspection."""

from dataclasses import fields

import numpy as np

from TolChartWB.base.capacity import check_count
from TolChartWB.base.translation import tr
from TolChartWB.formats.fields import Field, Record, direction_to_json
from TolChartWB.formats.points.files import POINT_UNITS, Columns, count_ahead, read_points
from TolChartWB.formats.studies.assembly import pose_to_dict, read_pose
from TolChartWB.formats.studies.part import (
    PART_KEYS,
    filled,
    named_feature,
    part_to_dict,
    point_to_json,
    read_part,
)
from TolChartWB.formats.studies.study_format import Store, StudyFormat
from TolChartWB.formats.units import MM_PER, SPELLINGS, in_units
from TolChartWB.metrology.nominal import Nominal, Patch
from TolChartWB.metrology.study import (
    DATUM_METHODS,
    HEIGHTS,
    MAX_POINTS,
    METHODS,
    Cloud,
    Heights,
    InspectionStudy,
    MeasuredPart,
    Settings,
)
from TolChartWB.metrology.validation import MAX_ALL_POINTS, MAX_PIECES
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import FEATURE_TYPES, Geometry
from TolChartWB.tolerancing.vectors import Array

KEYS = ("part", "pieces", "nominal", "sides", "settings", "notes")
_FILE_KEYS = ("file", "columns", "unit", "set")
_LENGTH_SETTINGS = ("edge_margin", "reach", "uncertainty")

Json = dict[str, object]


def read_inspection(record: Record, name: str) -> InspectionStudy:
    design = record["part"].record(("name", *PART_KEYS))
    part = read_part(design, design.get("name", name).text())
    notes = list(record.get("notes", []).texts())
    settings = read_settings(record.get("settings", {}))
    nominal = read_nominal(record["nominal"], part) if "nominal" in record else None
    sides = read_sides(record.get("sides", {}), part)
    items = some_of(record["pieces"].at_most(MAX_PIECES))
    _count_files(items)
    pieces = [
        _piece(item, number, part, nominal is not None, notes)
        for number, item in enumerate(items, 1)
    ]
    return InspectionStudy(
        name, part, tuple(pieces), nominal, sides, settings, record.units, tuple(notes)
    )


def some_of(field: Field) -> list[Field]:
    if not (items := field.items()):
        raise field.error(tr("The list is empty. Give at least one."))
    return items


def read_settings(field: Field) -> Settings:
    record, usual = field.record([entry.name for entry in fields(Settings)]), Settings()
    margin, reach, uncertainty = (
        record[key].extent() if key in record else getattr(usual, key) for key in _LENGTH_SETTINGS
    )
    return Settings(
        method=record.get("method", usual.method).choice(METHODS),
        datum_method=record.get("datum_method", usual.datum_method).choice(DATUM_METHODS),
        edge_margin=margin,
        reach=reach,
        outlier_sigma=record.get("outlier_sigma", usual.outlier_sigma).extent(0),
        uncertainty=uncertainty,
        inspection_frame=record.get("inspection_frame", usual.inspection_frame).flag(),
    )


def read_feature_name(field: Field, part: Part) -> str:
    return named_feature(field, part).name


def read_sides(field: Field, part: Part) -> dict[str, tuple[str, str]]:
    record = field.record([feature.name for feature in part.features])
    sides = {}
    for name in record.value:
        first, second = (read_feature_name(item, part) for item in record[name].items(2))
        sides[name] = first, second
    return sides


def _count_files(pieces: list[Field]) -> None:
    """Refuse too many points before any is read, since they would fill gigabytes."""
    total, fix = 0, tr("Divide the pieces among several inspections.")
    for piece in pieces:
        own = 0
        for item in piece.record(("name", "clouds", "start"))["clouds"].each():
            if "file" in (cloud := item.record(None)) and "points" not in cloud:
                with cloud["file"].blamed():
                    own += count_ahead(cloud["file"].path())
                    check_count(tr("Points of the piece"), own, MAX_POINTS, tr("Thin the scan."))
                    check_count(tr("Points of all the files"), total + own, MAX_ALL_POINTS, fix)
        total += own


def _piece(field: Field, number: int, part: Part, modelled: bool, notes: list[str]) -> MeasuredPart:
    record = field.record(("name", "clouds", "start"))
    name = record.get("name", tr("Piece {number}", number=number)).text()
    clouds = []
    for item in some_of(record["clouds"]):
        entry = item.record(None)
        if "feature" in entry:
            read_feature_name(entry["feature"], part)
        clouds.append(read_cloud(item, name, notes))
        if not (modelled or clouds[-1].feature):
            raise entry.error(tr('Name its "feature", or give the study a "nominal" surface.'))
    return MeasuredPart(
        name, tuple(clouds), read_pose(record["start"]) if "start" in record else None
    )


def read_cloud(field: Field, default_name: str, notes: list[str]) -> Cloud:
    record = field.record(("name", "feature", "probe_radius", "points", "z", *_FILE_KEYS))
    for key in _FILE_KEYS:
        record.at_most_one("points", key)
    z: Heights
    if "points" in record:
        points, radius, z = record["points"].points(), 0.0, "measured"
    elif "file" in record:
        points, radius, z = _filed_points(record, notes)
    else:
        raise record.error(tr('Give "points", or the "file" that holds them.'))
    if "probe_radius" in record:
        radius = record["probe_radius"].extent()
    feature = record.get("feature", "").text()
    name = record.get("name", record.get("file", feature or default_name).text()).text()
    if z == "measured":
        z = record.get("z", z).choice(HEIGHTS)
    return Cloud(name, points, feature, radius, z)


def _filed_points(record: Record, notes: list[str]) -> tuple[Array, float, Heights]:
    """Return a file's points and probe radius in mm, and note whatever was chosen for the user."""
    name = record["file"].name()
    given = record["unit"].choice(POINT_UNITS, SPELLINGS) if "unit" in record else ""
    columns = _columns(record["columns"]) if "columns" in record else None
    with record["file"].blamed():
        found = read_points(record["file"].path(), columns, record.get("set", "").text())
        record.source.points += len(found.points)
        fix = tr("Divide the pieces among several inspections.")
        check_count(tr("Points of all the files"), record.source.points, MAX_ALL_POINTS, fix)
    unit = given or found.unit or record.units
    said = list(found.notes)
    if not (given or found.unit):
        said.append(tr("It states no unit, so the study's, {unit}, was taken.", unit=unit))
    elif found.unit not in ("", unit):
        said.append(
            tr("It states {stated}, but {unit} was asked for.", stated=found.unit, unit=unit)
        )
    if columns is None and found.columns != (0, 1, 2):
        said.insert(0, found.taken)
    notes += [tr("{title}: {name}", title=name, name=sentence) for sentence in said]
    points = found.points
    points *= POINT_UNITS[unit]  # In place, since a scan may fill much of the memory.
    return points, found.probe_radius * POINT_UNITS[unit], found.z


def _columns(field: Field) -> Columns:
    numbers = [item.integer() - 1 for item in field.items()]
    if len(numbers) not in (2, 3) or min(numbers) < 0 or len(set(numbers)) < len(numbers):
        raise field.error(tr("Give the columns of x, y and z, counted from 1, such as [2, 3, 4]."))
    return numbers[0], numbers[1], numbers[2] if len(numbers) == 3 else None


def read_nominal(field: Field, part: Part) -> Nominal:
    record = field.record(("deflection", "patches"))
    patches = tuple(_patch(item, part) for item in some_of(record["patches"]))
    return Nominal(patches, record["deflection"].extent())


def _patch(field: Field, part: Part) -> Patch:
    record = field.record(("name", "geometry", "vertices", "triangles", "edges"))
    name, vertices = record["name"].name(), record["vertices"].points()
    triangles = record["triangles"].triples()
    wrong = ((triangles < 0) | (triangles >= len(vertices)) | (triangles % 1 != 0)).any(axis=1)
    if wrong.any():
        problem = tr("Expected vertex numbers from 0 to {last}.", last=len(vertices) - 1)
        raise record["triangles"].items()[int(wrong.argmax())].error(problem)
    geometry = _geometry(record["geometry"]) if "geometry" in record else _own_geometry(name, part)
    edges = tuple(item.points() for item in record.get("edges", []).items())
    return Patch(name, geometry, vertices, triangles.astype(np.int64), edges)


def _own_geometry(name: str, part: Part) -> Geometry | None:
    return next((feature.geometry for feature in part.features if feature.name == name), None)


def _geometry(field: Field) -> Geometry | None:
    if field.value is False:
        return None
    record = field.record(("type", "centre", "axis", "size", "length", "area"))
    return FEATURE_TYPES[record["type"].choice(FEATURE_TYPES)](
        record["centre"].point(),
        record["axis"].direction(),
        record.get("size", 0).extent(),
        record.get("length", 0).extent(),
        record.get("area", 0).extent(2),
    )


def inspection_to_dict(study: InspectionStudy, store: Store | None = None) -> Json:
    part, units = study.part, study.units
    pieces = [
        {
            "name": piece.name,
            **({"start": pose_to_dict(piece.start, units)} if piece.start else {}),
            "clouds": [cloud_to_dict(cloud, units, store) for cloud in piece.clouds],
        }
        for piece in study.samples
    ]
    nominal = study.nominal and {
        "deflection": in_units(study.nominal.deflection, units),
        "patches": [_patch_to_dict(patch, part, units) for patch in study.nominal.patches],
    }
    return filled(
        {
            "notes": list(study.notes),
            "settings": settings_to_dict(study.settings, units),
            "part": {"name": part.name, **part_to_dict(part, part.name, units)},
            "sides": {name: list(pair) for name, pair in study.sides.items()},
            "pieces": pieces,
            "nominal": nominal,
        }
    )


def settings_to_dict(settings: Settings, units: str) -> Json:
    entries = {entry.name: getattr(settings, entry.name) for entry in fields(Settings)}
    return entries | {key: in_units(entries[key], units) for key in _LENGTH_SETTINGS}


def cloud_to_dict(cloud: Cloud, units: str, store: Store | None) -> Json:
    entry: Json = {"name": cloud.name}
    entry |= filled({"feature": cloud.feature, "probe_radius": in_units(cloud.probe_radius, units)})
    if cloud.z != "measured":
        entry["z"] = cloud.z
    if store and (name := store(cloud.points)):
        return entry | {"file": name, "unit": "mm"}
    return entry | {"points": _points_to_json(cloud.points, units)}


def _points_to_json(points: Array, units: str) -> object:
    return (points / MM_PER[units]).tolist()


def _patch_to_dict(patch: Patch, part: Part, units: str) -> Json:
    entry: Json = {"name": patch.name}
    if patch.geometry != _own_geometry(patch.name, part):
        entry["geometry"] = _geometry_to_dict(patch.geometry, units) if patch.geometry else False
    return entry | {
        "vertices": _points_to_json(patch.vertices, units),
        "triangles": patch.triangles.tolist(),
        "edges": [_points_to_json(edge, units) for edge in patch.edges],
    }


def _geometry_to_dict(geometry: Geometry, units: str) -> Json:
    sizes: Json = {
        "size": in_units(geometry.size, units),
        "length": in_units(geometry.length, units),
        "area": in_units(geometry.area, units, 2),
    }
    return {
        "type": geometry.kind,
        "centre": point_to_json(geometry.centre, units),
        "axis": direction_to_json(geometry.direction),
        **filled(sizes),
    }


FORMAT = StudyFormat[InspectionStudy](KEYS, read_inspection, inspection_to_dict)
