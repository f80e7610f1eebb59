"""The controls that an inspection cannot give a value, whatever is measured."""

from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.controls import ZoneControl
from TolChartWB.tolerancing.drawing.datums import DatumReference


def unsupported(control: ZoneControl) -> str:
    """Say why a feature control frame cannot be inspected; nothing if it can."""
    if control.is_plain:
        return ""
    if control.refines:
        return tr("A composite frame's lower segment is not inspected. Check it by other means.")
    if control.features[1:]:
        return tr("A tolerance on a pattern is not inspected. Check it by other means.")
    return unsupported_datum(next(datum for datum in control.datums if not datum.is_plain))


def unsupported_datum(datum: DatumReference) -> str:
    if datum.modifier:
        return tr("The datum shift of {text} is not inspected. Gauge it.", text=datum.text)
    return tr("The common datum {text} is not inspected. Check it by other means.", text=datum.text)
