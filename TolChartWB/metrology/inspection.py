"""An inspection: every piece laid on the part, judged, and summed up."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict, worst
from TolChartWB.metrology.alignment.assignment import assign, coverage
from TolChartWB.metrology.capability import ENOUGH_PIECES, capabilities
from TolChartWB.metrology.evaluation.findings import all_findings, is_drawn, is_wanted
from TolChartWB.metrology.evaluation.piece import Piece
from TolChartWB.metrology.evaluation.pose import named_points
from TolChartWB.metrology.outliers import inliers
from TolChartWB.metrology.result import FaceCount, Finding, InspectionResult, SampleResult
from TolChartWB.metrology.study import InspectionStudy, MeasuredPart
from TolChartWB.metrology.validation import check_inspection
from TolChartWB.metrology.words import finding_reason
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array

LOW_COVERAGE = 0.5
_MOST_REASONS = 8


def inspect(study: InspectionStudy) -> InspectionResult:
    """Judge every piece against the part's tolerances."""
    check_inspection(study)
    samples, notes = [], list(study.notes)
    for done, sample in enumerate(study.samples):
        progress.step(tr("Inspecting {name}", name=sample.name), done, len(study.samples))
        result, remarks = _inspect_piece(study, sample)
        samples.append(result)
        notes += (_of_piece(study, sample, remark) for remark in remarks)
    columns = zip(*(sample.findings for sample in samples), strict=True)
    wanted = [index for index, same in enumerate(columns) if any(map(is_wanted, same))]
    for index, result in enumerate(samples):
        findings = tuple(result.findings[i] for i in wanted)
        samples[index] = replace(result, findings=findings, verdict=_verdict(findings))
    capability = capabilities([sample.findings for sample in samples])
    notes += _study_notes(study, samples, bool(capability))
    verdict = worst(sample.verdict for sample in samples) if samples else "undecided"
    reasons = _reasons(study, samples)
    return InspectionResult(study, tuple(samples), capability, verdict, reasons, tuple(notes))


def _inspect_piece(study: InspectionStudy, sample: MeasuredPart) -> tuple[SampleResult, list[str]]:
    part, settings = study.part, study.settings
    assignment = None
    notes: list[str] = []
    if study.nominal is None:
        points, ambiguous = named_points(part, sample, study.sides)
        faces = [FaceCount(name, len(found)) for name, found in points.items()]
    else:
        assignment = assign(sample, study.nominal, settings)
        points, faces, ambiguous = {}, [], assignment.ambiguous
        notes += assignment.notes
        for label, patch in enumerate(study.nominal.patches):
            progress.step(tr("Counting points"), label, len(study.nominal.patches))
            found = assignment.points[assignment.labels == label]
            share = coverage(patch, found) if len(found) else 0.0
            faces.append(FaceCount(patch.name, len(found), coverage=share))
            if patch.geometry is not None and len(found):
                points[patch.name] = found
        notes += _coverage_notes(faces, _needed(study))
    if ambiguous:
        notes.append(
            tr(
                "Another alignment fits about as well, so like features may be swapped. "
                "Check it, or align by three pairs of points."
            )
        )
    findings = all_findings(part, points, study.sides, settings, study.units)
    if settings.outlier_sigma > 0 and (dropped := _drop_outliers(study, points)):
        cleaned = all_findings(part, points, study.sides, settings, study.units)
        pairs = zip(cleaned, findings, strict=True)
        findings = tuple(replace(now, with_outliers=before.value) for now, before in pairs)
        for index, face in enumerate(faces):
            lost = dropped.get(face.name, 0)
            faces[index] = replace(face, count=face.count - lost, dropped=lost)
        counts = ", ".join(f"{name} {count}" for name, count in dropped.items())
        notes.append(tr("Outliers were dropped: {counts}.", counts=counts))
    return SampleResult(sample, assignment, tuple(faces), findings, "undecided"), notes


def _coverage_notes(faces: Sequence[FaceCount], needed: set[str]) -> Iterator[str]:
    sparse = [
        tr("{share:.0%} of {name}", share=face.coverage, name=face.name)
        for face in faces
        if face.count and face.name in needed and (face.coverage or 0.0) < LOW_COVERAGE
    ]
    if sparse:
        yield tr(
            "The points span only {faces}. Errors there may be larger.", faces=shortlist(sparse)
        )


def _needed(study: InspectionStudy) -> set[str]:
    """Return the features on which a drawn tolerance depends."""
    part = study.part
    names = {tolerance.feature for tolerance in part.tolerances}
    names |= {part.datum_feature(letter).name for t in part.tolerances for letter in t.datums}
    names |= {feature.name for feature in part.features if feature.limits}
    names |= {n for d in part.dimensions if d.limits for n in (d.start, d.end) if n}
    return names | {side for name in names for side in study.sides.get(name, ())}


def _drop_outliers(study: InspectionStudy, points: dict[str, Array]) -> Mapping[str, int]:
    """Take out the points far from their feature's least-squares fit, and count them."""
    dropped = {}
    for name in list(points):
        piece = Piece(study.part, points, {}, study.settings.datum_method)
        try:
            deviations = piece.surface(name).deviations(piece.fit(name).placement)
        except InputError:
            continue  # The findings say why this feature has no fit.
        kept = inliers(deviations, study.settings.outlier_sigma)
        if not kept.all():
            points[name], dropped[name] = points[name][kept], int(np.sum(~kept))
    return dropped


def _verdict(findings: Sequence[Finding]) -> Verdict:
    verdicts = [finding.verdict for finding in findings if not finding.informative]
    return worst(verdicts if any(map(is_drawn, findings)) else [*verdicts, "undecided"])


def _of_piece(study: InspectionStudy, sample: MeasuredPart, text: str) -> str:
    return tr("{piece}: {text}", piece=sample.name, text=text) if study.samples[1:] else text


def _study_notes(
    study: InspectionStudy, samples: Sequence[SampleResult], capable: bool
) -> Iterator[str]:
    if any(finding.assumed for sample in samples for finding in sample.findings):
        yield tr(
            "Sizes and distances with no tolerance are judged by ISO 2768-{general}.",
            general=study.part.general_class,
        )
    if study.settings.inspection_frame and not study.part.inspection_frame:
        yield tr("The part has no inspection datums, so only the drawing's are used.")
    if capable and len(samples) < ENOUGH_PIECES:
        yield tr(
            "Cp and Cpk from {count} pieces are rough. Measure {enough} or more.",
            count=len(samples),
            enough=ENOUGH_PIECES,
        )


def _reasons(study: InspectionStudy, samples: Sequence[SampleResult]) -> tuple[str, ...]:
    if not samples:
        return (tr("No piece is measured. Add its points."),)
    found = [
        (max(hit, key=lambda finding: finding.used or 0.0), len(hit))
        for same in zip(*(sample.findings for sample in samples), strict=True)
        for verdict in ("fail", "undecided")
        if (hit := [f for f in same if f.verdict == verdict and not f.informative])
    ]
    reasons, units = [], Units(study.units)
    for finding, count in sorted(found, key=lambda each: _gravity(each[0])):
        text = finding_reason(finding, units)
        if samples[1:]:
            counts = {"count": count, "total": len(samples)}
            text = tr("{count} of {total} pieces: {text}", text=text, **counts)
        reasons.append(text)
    if len(reasons) > _MOST_REASONS:
        more = len(reasons) - _MOST_REASONS + 1
        reasons[_MOST_REASONS - 1 :] = [tr("{count} more do not pass.", count=more)]
    if not any(map(is_drawn, samples[0].findings)):
        reasons.append(tr("Nothing on the part is toleranced. Add a tolerance."))
    return tuple(reasons)


def _gravity(finding: Finding) -> tuple[bool, float]:
    """Sort key: failures first, and of those the one furthest past its limit."""
    failed = finding.verdict == "fail"
    return not failed, -(finding.used or math.inf) if failed else 0.0
