"""The controls that an inspection cannot give a value, whatever is measured."""

from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.controls import ZoneControl
from TolChartWB.tolerancing.drawing.datums import DatumReference
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.features.base import kind_name


def unsupported(control: ZoneControl) -> str:
    """Say why a feature control frame cannot be inspected; nothing if it can."""
    if control.is_plain:
        geometry = control.feature.geometry
        # Position and profile need only what every type answers.
        general = control.characteristic.family in ("location", "profile")
        known = general or geometry.is_flat or geometry.is_round
        return "" if known else unsupported_type(control.feature)
    if control.refines:
        return tr("A composite frame's lower segment is not inspected. Check it by other means.")
    if control.features[1:]:
        return tr("A tolerance on a pattern is not inspected. Check it by other means.")
    return unsupported_datum(next(datum for datum in control.datums if not datum.is_plain))


def unsupported_type(feature: Feature) -> str:
    return tr(
        "This is not inspected on a feature of the type {kind}. Check {name} by other means.",
        kind=kind_name(feature.geometry.kind),
        name=feature.label,
    )


def unsupported_datum(datum: DatumReference) -> str:
    if datum.modifier:
        return tr("The datum shift of {text} is not inspected. Gauge it.", text=datum.text)
    return tr("The common datum {text} is not inspected. Check it by other means.", text=datum.text)
