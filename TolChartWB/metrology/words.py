"""A finding in words."""

from TolChartWB.base.translation import tr
from TolChartWB.metrology.result import Finding
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.units import Units


def finding_name(finding: Finding) -> str:
    """Name a finding for a sentence."""
    if finding.characteristic in CHARACTERISTICS:
        title = tr(CHARACTERISTICS[finding.characteristic].title)
        return tr("{title} of {name}", title=title, name=finding.label)
    if finding.characteristic == "size":
        return tr("Size of {name}", name=finding.label)
    start = finding.start_label or tr("the origin")
    return tr("Distance from {start} to {name}", start=start, name=finding.label)


def finding_reason(finding: Finding, units: Units) -> str:
    """Say why a finding does not pass."""
    name, value, lower, upper = finding_name(finding), finding.value, finding.lower, finding.upper
    if finding.verdict != "fail" or value is None or upper is None:
        return tr("{name} is undecided. {reason}", name=name, reason=finding.reason)
    words = {"name": name, "value": units.amount(value)}
    limit = lower if lower is not None and value < lower else upper
    if words["value"] == units.amount(limit):
        by = f"{abs(units.value(value - limit)):.1e} {units.name}"
        return tr("{name} is {value}: past its limit, but only by {by}.", by=by, **words)
    if lower is not None and value < lower:
        return tr("{name} is {value}, under its limit of {low}.", low=units.amount(lower), **words)
    return tr("{name} is {value}, over its limit of {high}.", high=units.amount(upper), **words)
