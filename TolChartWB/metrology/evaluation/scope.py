"""What an inspection can make of a feature control frame, whatever is measured."""

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.controls import ZoneControl
from TolChartWB.tolerancing.drawing.datums import DatumReference
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import Geometry, kind_name
from TolChartWB.tolerancing.vectors import is_parallel, is_perpendicular


def unsupported(part: Part, control: ZoneControl) -> str:
    """Say why a feature control frame cannot be inspected; nothing if it can."""
    try:
        _check(part, control)
    except InputError as error:
        return str(error)
    return ""


def is_mutual(control: ZoneControl) -> bool:
    """Tell whether it is a position with no datum, which holds its feature to others like it."""
    return control.characteristic.family == "location" and control.is_plain and not control.datums


def is_bonus_assumed(part: Part, control: ZoneControl) -> bool:
    """Tell whether a modifier takes its bonus from a size that the drawing does not tolerance."""
    sizes = (part.controls.size_of(feature.name) for feature in control.features)
    return bool(control.modifier) and any(size is None or size.assumed for size in sizes)


def check_datum(datum: DatumReference) -> None:
    if datum.modifier:
        raise InputError(
            tr("The datum shift of {text} is not inspected. Gauge it.", text=datum.text)
        )
    if not datum.is_plain:
        raise InputError(
            tr(
                "The common datum {text} is not inspected. Check it by other means.",
                text=datum.text,
            )
        )
    if not (datum.feature.geometry.has_size or datum.feature.geometry.is_flat):
        raise _other_type(datum.feature)


def runout_axis(control: ZoneControl) -> Geometry:
    """Return the datum about which a runout turns its feature."""
    geometry, frame = control.feature.geometry, control.frame
    for datum in (each.feature.geometry for each in control.datums):
        if geometry.is_round:
            suits = geometry.is_on_axis(datum.centre, datum.direction)
        else:
            suits = is_parallel(geometry.direction, datum.direction)
        if datum.is_round and suits and frame and not frame.open.moving(datum).shape[1]:
            return datum
    raise InputError(
        tr(
            "Runout needs a datum hole or shaft on the feature's axis, or normal to its face. "
            "Name one."
        )
    )


def _check(part: Part, control: ZoneControl) -> None:
    if control.refines:
        raise InputError(
            tr("A composite frame's lower segment is not inspected. Check it by other means.")
        )
    if control.features[1:]:
        raise InputError(tr("A tolerance on a pattern is not inspected. Check it by other means."))
    for datum in control.datums:
        check_datum(datum)
    geometry, rule = control.feature.geometry, control.characteristic
    # Position and profile need only what every type answers.
    if rule.family not in ("location", "profile") and not (geometry.is_flat or geometry.is_round):
        raise _other_type(control.feature)
    if rule.key == "straightness" and control.modifier and geometry.has_sides:
        raise InputError(
            tr("Straightness of a median plane is not supported. Use flatness with the modifier.")
        )
    for feature in _placed_by_the_model(part, control):
        part.check_placed(feature.name)
    if rule.family == "orientation":
        _check_angle(control)
    elif rule.family == "runout":
        runout_axis(control)


def _placed_by_the_model(part: Part, control: ZoneControl) -> list[Feature]:
    """Return the features whose places relative to each other a control takes from the model."""
    if is_mutual(control):
        group = {each.feature.id: each.feature for each in part.controls.zones if is_mutual(each)}
        if len(group) < 2:
            raise InputError(
                tr("With no datum, a position needs a second feature like it. Name a datum.")
            )
        return list(group.values())
    stated = control.characteristic.key in ("parallelism", "perpendicularity")
    if len(control.datums) <= stated:
        return []
    return [control.feature, *(datum.feature for datum in control.datums)]


def _check_angle(control: ZoneControl) -> None:
    """Refuse an angle that the model contradicts, or that the datums do not hold."""
    geometry, kind = control.feature.geometry, control.characteristic.key
    if not control.bounds(control.feature).rotations:
        raise InputError(tr("Its datums fix no direction. Add a plane or an axis to them."))
    for datum in (each.feature.geometry for each in control.datums):
        alike = (datum.is_flat == geometry.is_flat) == (kind == "parallelism")
        test = is_parallel if alike else is_perpendicular
        if kind == "angularity" or (datum.tilts and test(datum.direction, geometry.direction)):
            return
    raise InputError(
        tr("The model has it at another angle to its datums. Use angularity, or another datum.")
    )


def _other_type(feature: Feature) -> InputError:
    return InputError(
        tr(
            "This is not inspected on a feature of the type {kind}. Check {name} by other means.",
            kind=kind_name(feature.geometry.kind),
            name=feature.label,
        )
    )
