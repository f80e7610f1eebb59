"""What a result assumes or lacks. The release check gathers these as its open points."""

from collections.abc import Iterable, Iterator
from typing import Literal, get_args

from TolChartWB.base.translation import tr
from TolChartWB.metrology.result import Finding
from TolChartWB.tolerancing.drawing.part import Part

OpenKind = Literal[
    "in_error", "undescribed", "not_evaluated", "untoleranced", "assumed", "not_checked"
]
OPEN_KINDS: tuple[OpenKind, ...] = get_args(OpenKind)
HOLDING_KINDS: tuple[OpenKind, ...] = ("in_error", "undescribed")
"""With one of these open, a release is undecided even if every study passes."""


Lack = tuple[OpenKind, str, str, str]
"""An open point's kind, place and what, with one of its names or none."""


def missing_size(part: Part, feature: str) -> Lack:
    if part.controls.size_of(feature) is None:
        what = tr("Size outside the range of {general}", general=_general(part))
        return "untoleranced", part.name, what, part.label(feature)
    return (
        "assumed",
        part.name,
        tr("Size by {general}", general=_general(part)),
        part.label(feature),
    )


def _general(part: Part) -> str:
    return f"ISO 2768-{part.general_class}"


def assumed_distance(part: Part, name: str) -> Lack:
    return (
        "assumed",
        part.name,
        tr("Location or form by {general}", general=_general(part)),
        part.label(name),
    )


def assumed_findings(part: Part, findings: Iterable[Finding]) -> Iterator[Lack]:
    for finding in findings:
        if finding.assumed and finding.characteristic == "size":
            yield missing_size(part, finding.feature)
        elif finding.assumed:
            yield assumed_distance(part, finding.feature)
