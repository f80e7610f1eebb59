"""Faces whose points span too little of them to show that a tolerance is met."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.metrology.alignment.assignment import coverage
from TolChartWB.metrology.alignment.sampling import EDGE_CLEARANCE
from TolChartWB.metrology.evaluation.findings import is_drawn
from TolChartWB.metrology.result import FaceCount, Finding
from TolChartWB.metrology.study import InspectionStudy
from TolChartWB.tolerancing.drawing.controls import ZoneControl
from TolChartWB.tolerancing.vectors import Array

LOW_COVERAGE = 0.5


def held_to_coverage(
    study: InspectionStudy,
    points: Mapping[str, Array],
    faces: Sequence[FaceCount],
    findings: Sequence[Finding],
    strays: Sequence[str],
) -> Iterator[Finding]:
    """Make a pass undecided where its own face is not covered, or `strays` beyond the reach.

    What was measured can still fail.
    """
    bare = _uncovered(study, points, faces, findings)
    for finding in findings:
        names, reason = _faces_of(study, finding.feature), ""
        if own := [bare[name] for name in names if name in bare]:
            reason = tr("The points span only {faces}. Measure the rest.", faces=_spans(own))
        elif any(name in strays for name in names):
            reason = tr("Some of its points lie beyond the reach, and were left out. Raise it.")
        held = reason and finding.verdict == "pass" and is_drawn(finding)
        yield replace(finding, verdict="undecided", reason=reason) if held else finding


def coverage_notes(study: InspectionStudy, faces: Sequence[FaceCount]) -> Iterator[str]:
    """Name the sparse faces on which a stated tolerance depends, its datum features too."""
    stated = [control for control in study.part.controls if not control.assumed]
    datums = [datum for each in stated if isinstance(each, ZoneControl) for datum in each.datums]
    features = {each.name for control in stated for each in control.features}
    features |= {each.name for datum in datums for each in datum.features}
    needed = {name for feature in features for name in _faces_of(study, feature)}
    if sparse := [face for face in faces if face.name in needed and _is_sparse(face)]:
        yield tr("The points span only {faces}. Errors there may be larger.", faces=_spans(sparse))


def _uncovered(
    study: InspectionStudy,
    points: Mapping[str, Array],
    faces: Sequence[FaceCount],
    findings: Sequence[Finding],
) -> dict[str, FaceCount]:
    """Count only the ground that can be measured. One ring stands for a hole, and says so."""
    judged = {name for f in findings if is_drawn(f) for name in _faces_of(study, f.feature)}
    margin = max(study.settings.edge_margin, EDGE_CLEARANCE)
    return {
        face.name: face
        for face, patch in zip(faces, study.nominal.patches if study.nominal else (), strict=False)
        if face.name in judged
        and patch.geometry
        and _is_sparse(face)
        and not patch.geometry.is_ring(points[face.name], True)
        and coverage(patch, points[face.name], margin) < LOW_COVERAGE
    }


def _faces_of(study: InspectionStudy, feature: str) -> tuple[str, ...]:
    return feature, *study.sides.get(feature, ())


def _is_sparse(face: FaceCount) -> bool:
    return bool(face.count) and face.coverage is not None and face.coverage < LOW_COVERAGE


def _spans(faces: Sequence[FaceCount]) -> str:
    return shortlist(tr("{part:.0%} of {name}", part=f.coverage, name=f.label) for f in faces)
