"""What the standards allow a feature control frame to say."""

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance
from TolChartWB.tolerancing.features.base import Geometry, kind_name


def check_tolerance(tolerance: GeometricTolerance, geometry: Geometry, label: str = "") -> None:
    """Refuse a frame that the standard does not allow on this feature."""
    rule = CHARACTERISTICS[tolerance.characteristic]
    if not rule.applies_to(geometry):
        problem = tr(
            "It does not apply to a feature of the kind {kind}. Choose another characteristic.",
            kind=kind_name(geometry.kind),
        )
    elif not tolerance.zone > 0:
        problem = tr("The zone must be wider than zero.")
    elif rule.datums == "always" and not tolerance.datums:
        problem = tr("It needs a datum. Name one.")
    elif rule.datums == "never" and tolerance.datums:
        problem = tr("A form tolerance takes no datum. Remove it.")
    elif len(tolerance.datums) > 3 or len(set(tolerance.datums)) < len(tolerance.datums):
        problem = tr("Name up to three datums, each once.")
    elif tolerance.modifier and not (rule.takes_modifier and geometry.has_size):
        problem = tr("{modifier} does not apply here. Remove it.", modifier=tolerance.modifier)
    else:
        return
    raise InputError(
        tr(
            "{characteristic} of {feature}: {problem}",
            characteristic=tolerance.title,
            feature=label or tolerance.feature,
            problem=problem,
        )
    )
