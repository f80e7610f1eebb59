"""A part's features, dimensions, datums and tolerances in a study file."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict, replace

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.fields import Field, Record, direction_to_json
from TolChartWB.formats.studies.process import (
    own_process,
    own_process_to_dict,
    process_from,
    process_to_dict,
)
from TolChartWB.formats.units import in_units
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.entries import (
    MODIFIERS,
    Datum,
    Dimension,
    Feature,
    GeometricTolerance,
    UnreadCallout,
)
from TolChartWB.tolerancing.drawing.labels import labelled
from TolChartWB.tolerancing.drawing.part import (
    DEFAULT_GENERAL_CLASS,
    MOST_ENTRIES,
    Part,
    dimension_direction,
)
from TolChartWB.tolerancing.drawing.usage import UnusedControl
from TolChartWB.tolerancing.features.base import FEATURE_TYPES, Geometry
from TolChartWB.tolerancing.features.hull import Hull
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.notation.parsing import parse_tolerance
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import (
    AXES,
    DISTANCE_SLACK,
    ORIGIN,
    Vector,
    dot,
    minus,
    moved,
    scaled,
)

PART_KEYS = (
    *("design", "features", "dimensions", "datums", "tolerances"),
    *("general_class", "inspection_frame", "unread", "process", "general_distances"),
)
_SMALL_NOMINAL = 0.5
_LIMIT_KEYS = ("tolerance", "plus_minus", "upper", "lower")
_FEATURE_KEYS = (
    *("name", "type", "size", *_LIMIT_KEYS, "position", "position_plus_minus"),
    *("axis", "centre", "length", "area", "outline", "id", "process"),
)


def read_part(record: Record, name: str) -> Part:
    """Read the design keys of a part. `name` stands in for a missing `design`."""
    for key in ("features", "dimensions", "datums", "tolerances", "unread", "general_distances"):
        record.get(key, []).at_most(MOST_ENTRIES)
    features: list[Feature] = []
    dimensions: list[Dimension] = []
    for item in record["features"].items():
        entry = item.record(_FEATURE_KEYS)
        features.append(_feature(entry))
        dimensions += _position_dimensions(entry, features[-1])
    name = record.get("design", name).text()
    general = record.get("general_class", DEFAULT_GENERAL_CLASS)
    with general.blamed():
        general_class = iso2768.general_class(general.text())
    with record.blamed():
        bare = Part(name, labelled(features, Units(record.units)))
        dimensions += [_dimension(item, bare) for item in record.get("dimensions", []).items()]
        return Part(
            name,
            bare.features,
            tuple(dimensions),
            tuple(_datum(item, bare) for item in record.get("datums", []).items()),
            tuple(_tolerance(item, bare) for item in record.get("tolerances", []).items()),
            general_class,
            record.get("inspection_frame", []).texts(),
            tuple(_unread(item, bare) for item in record.get("unread", []).items()),
            _part_process(record),
            "general_class" in record,
            tuple(_general(item, bare) for item in record.get("general_distances", []).items()),
        )


def _part_process(record: Record) -> Process:
    process = own_process(record) or Process()
    if process.shape == "samples":
        raise record["process"].error(
            tr("Measured sizes belong to one tolerance. Move them there.")
        )
    return process


def _general(field: Field, part: Part) -> Dimension:
    record = field.record(("from", "to", "direction", "process"))
    return replace(_dimension(field, part), process=process_from(record["process"]))


def read_limits(record: Record, nominal: float, internal: bool | None = None) -> Limits | None:
    """Read `tolerance`, `plus_minus`, or `upper` with `lower`. None when there is none."""
    record.at_most_one("tolerance", "plus_minus", "upper")
    record.at_most_one("tolerance", "plus_minus", "lower")
    if "tolerance" in record:
        typed = record["tolerance"]
        with typed.blamed():
            return parse_tolerance(typed.text(), nominal, unit=record.units, internal=internal)
    if "plus_minus" in record:
        return Limits.symmetric(record["plus_minus"].extent())
    if "upper" not in record and "lower" not in record:
        return None
    lower, upper = record["lower"], record["upper"]
    with record.blamed():
        Limits(lower.number(), upper.number())  # Reversed limits are quoted in the file's unit.
    if lower.length() > nominal / 2 > _SMALL_NOMINAL:
        raise _sizes_as_deviations(record)
    return Limits(lower.length(), upper.length())


def _sizes_as_deviations(record: Record) -> InputError:
    return record.error(
        tr("The tolerance is about as large as the size. Give deviations from it, such as 0.02.")
    )


def _feature(record: Record) -> Feature:
    name, kind = record["name"].name(), record["type"].choice(FEATURE_TYPES)
    size = 0.0
    if not FEATURE_TYPES[kind].has_size:
        for key in filter(record.__contains__, ("size", *_LIMIT_KEYS, "process")):
            raise record[key].error(tr("A plane has no size. Tolerance its position instead."))
    elif (size := record["size"].length()) < DISTANCE_SLACK:
        raise record["size"].error(tr("A size must be greater than zero."))
    record.at_most_one("position", "centre")
    axis = record.get("axis", "Z").direction()
    centre = record["centre"].point() if "centre" in record else ORIGIN
    if "position" in record:
        field = record["position"]
        directions = _position_axes(field, FEATURE_TYPES[kind](direction=axis))
        for direction, item in zip(directions, _each(field, len(directions)), strict=True):
            centre = moved(centre, direction, item.length())
    length, area = record.get("length", 0).extent(), record.get("area", 0).extent(2)
    hull = _hull(record["outline"]) if "outline" in record else None
    geometry = FEATURE_TYPES[kind](centre, axis, size, length, area, hull)
    limits = read_limits(record, size, geometry.is_internal)
    if limits and not limits.code and max(-limits.lower, limits.upper) >= size:
        raise _sizes_as_deviations(record)
    placed = "position" in record or "centre" in record
    return Feature(name, geometry, limits, placed, _id(record), own_process(record))


def _id(record: Record) -> str:
    return record["id"].name() if "id" in record else ""


def _hull(field: Field) -> Hull:
    record = field.record(("axes", "corners"))
    first, second = (item.direction() for item in record["axes"].items(2))
    pairs = (item.items(2) for item in record["corners"].items())
    corners = tuple((x.length(), y.length()) for x, y in pairs)
    if len(corners) < 3:
        raise field.error(tr("An outline needs three corners or more."))
    return Hull((first, second), corners)


def _position_axes(field: Field, geometry: Geometry) -> list[Vector]:
    """Return the coordinates that place a feature: two for an axis, one for a flat."""
    directions = [axis for axis in AXES.values() if geometry.locates(axis)]
    if len(directions) != len(geometry.normals):
        raise field.error(
            tr('This needs an axis along X, Y or Z. Use "centre" and "dimensions" instead.')
        )
    return directions


def _each(field: Field, count: int) -> list[Field]:
    return field.items(count) if count > 1 or isinstance(field.value, list) else [field]


def _position_dimensions(record: Record, feature: Feature) -> list[Dimension]:
    if "position_plus_minus" not in record:
        axes = _position_axes(record, feature.geometry) if "position" in record else []
        return [Dimension(None, feature.name, axis) for axis in axes]
    field = record["position_plus_minus"]
    if not feature.placed:
        raise field.error(tr('There is no position to apply this to. Add "position".'))
    axes = _position_axes(field, feature.geometry)
    bands = field.items(len(axes)) if isinstance(field.value, list) else [field] * len(axes)
    return [
        Dimension(None, feature.name, axis, Limits.symmetric(band.extent()))
        for axis, band in zip(axes, bands, strict=True)
    ]


def named_feature(field: Field, part: Part) -> Feature:
    with field.blamed():
        return part.feature(field.name())


def _dimension(field: Field, part: Part) -> Dimension:
    record = field.record(("from", "to", "direction", "id", "process", *_LIMIT_KEYS))
    if "from" not in record.value:
        raise record.error(tr('The key "from" is missing. Name a feature, or null for the origin.'))
    start = named_feature(record["from"], part) if "from" in record else None
    end = named_feature(record["to"], part)
    with record.blamed():
        for feature in filter(None, (start, end)):
            part.check_placed(feature.name)
        if "direction" in record or (start is None and not end.geometry.is_flat):
            direction = record["direction"].direction()
        else:
            direction = dimension_direction(start, end) if start else end.geometry.direction
    between = minus(end.geometry.centre, start.geometry.centre if start else ORIGIN)
    if start and dot(between, direction) < 0:
        direction = scaled(direction, -1.0)  # Unequal limits are those of the length.
    limits = read_limits(record, abs(dot(between, direction)))
    name = start.name if start else None
    return Dimension(name, end.name, direction, limits, _id(record), own_process(record))


def _datum(field: Field, part: Part) -> Datum:
    record = field.record(("letter", "feature", "for_inspection"))
    feature = named_feature(record["feature"], part)
    return Datum(record["letter"].name(), feature.name, record.get("for_inspection", False).flag())


def _tolerance(field: Field, part: Part) -> GeometricTolerance:
    record = field.record(
        ("feature", "type", "zone", "datums", "modifier", "id", "others", "refines", "process")
    )
    return GeometricTolerance(
        named_feature(record["feature"], part).name,
        record["type"].choice(CHARACTERISTICS),
        record["zone"].length(),
        record.get("datums", []).texts(),
        record.get("modifier", "").choice(MODIFIERS),
        _id(record),
        own_process(record),
        others=tuple(named_feature(item, part).name for item in record.get("others", []).items()),
        refines=record.get("refines", "").text(),
    )


def _unread(field: Field, part: Part) -> UnreadCallout:
    record = field.record(("text", "reason", "features", "id"))
    features = tuple(named_feature(item, part).name for item in record.get("features", []).items())
    return UnreadCallout(
        record["text"].text(), record.get("reason", "").text(), features, _id(record)
    )


def read_unused(record: Record) -> tuple[UnusedControl, ...]:
    """Read the controls that a study which holds no part was made without."""
    keys = ("part", "id", "text", "features", "reason", "holds_up")
    return tuple(
        UnusedControl(
            each["part"].text(),
            each["id"].text(),
            each["text"].text(),
            each.get("features", []).texts(),
            each.get("reason", "").text(),
            each["holds_up"].flag(),
        )
        for each in (item.record(keys) for item in record.get("unused", []).items())
    )


def unused_to_dict(unused: Iterable[UnusedControl]) -> dict[str, object]:
    return filled({"unused": [asdict(each) | {"features": list(each.features)} for each in unused]})


def part_to_dict(part: Part, name: str, units: str) -> dict[str, object]:
    """Write the design keys of the part called `name`."""
    optional: dict[str, object] = {
        "dimensions": [_dimension_to_dict(part, entry, units) for entry in part.dimensions],
        "datums": [
            {"letter": datum.letter, "feature": datum.feature}
            | filled({"for_inspection": datum.for_inspection})
            for datum in part.datums
        ],
        "tolerances": [
            {"feature": t.feature, "type": t.characteristic, "zone": in_units(t.zone, units)}
            | filled({"datums": list(t.datums), "modifier": t.modifier, "id": t.id})
            | filled({"others": list(t.others), "refines": t.refines})
            | own_process_to_dict(t.process, units)
            for t in part.tolerances
        ],
        "process": process_to_dict(part.process, units),
        "general_distances": [_dimension_to_dict(part, d, units) for d in part.general_distances],
        "inspection_frame": list(part.inspection_frame),
        "unread": [
            {"text": each.text}
            | filled({"reason": each.reason, "features": list(each.features), "id": each.id})
            for each in part.unread
        ],
    }
    return {
        **({"design": part.name} if part.name != name else {}),
        **({"general_class": part.general_class} if part.class_chosen else {}),
        "features": [_feature_to_dict(feature, units) for feature in part.features],
        **filled(optional),
    }


def filled(entries: dict[str, object]) -> dict[str, object]:
    """Leave out what is empty, zero or false."""
    return {key: value for key, value in entries.items() if value}


def point_to_json(point: Vector, units: str) -> list[float]:
    return [in_units(value, units) for value in point]


def limits_to_dict(
    limits: Limits | None, nominal: float, units: str, internal: bool | None = None
) -> dict[str, object]:
    """Write an ISO class by name where that reads back the same, else the deviations."""
    if limits is None:
        return {}
    with suppress(InputError):  # The class does not exist at this size.
        if limits.code and parse_tolerance(limits.code, nominal, internal=internal) == limits:
            return {"tolerance": limits.code}
    return {"upper": in_units(limits.upper, units), "lower": in_units(limits.lower, units)}


def _feature_to_dict(feature: Feature, units: str) -> dict[str, object]:
    geometry = feature.geometry
    entry: dict[str, object] = {"name": feature.name, "id": feature.id, "type": geometry.kind}
    if geometry.has_size:
        entry["size"] = in_units(geometry.size, units)
        entry |= limits_to_dict(feature.limits, geometry.size, units, geometry.is_internal)
    entry["axis"] = direction_to_json(geometry.direction)
    if feature.placed:
        entry["centre"] = point_to_json(geometry.centre, units)
    if geometry.hull:
        entry["outline"] = {
            "axes": list(map(direction_to_json, geometry.hull.axes)),
            "corners": [[in_units(each, units) for each in xy] for xy in geometry.hull.corners],
        }
    length, area = in_units(geometry.length, units), in_units(geometry.area, units, 2)
    return (
        entry
        | filled({"length": length, "area": area})
        | own_process_to_dict(feature.process, units)
    )


def _dimension_to_dict(part: Part, dimension: Dimension, units: str) -> dict[str, object]:
    nominal = abs(part.distance(dimension.start, dimension.end, dimension.direction))
    return {
        "from": dimension.start,
        "to": dimension.end,
        "direction": direction_to_json(dimension.direction),
        **limits_to_dict(dimension.limits, nominal, units),
        **filled({"id": dimension.id}),
        **own_process_to_dict(dimension.process, units),
    }
