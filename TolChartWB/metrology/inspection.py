"""An inspection: every piece laid on the part, judged, and summed up."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict, worst
from TolChartWB.metrology.alignment.assignment import assign, coverage
from TolChartWB.metrology.capability import ENOUGH_PIECES, capabilities
from TolChartWB.metrology.coverage import coverage_notes, held_to_coverage
from TolChartWB.metrology.evaluation.findings import all_findings, is_drawn, is_wanted
from TolChartWB.metrology.evaluation.piece import Piece
from TolChartWB.metrology.evaluation.pose import named_points
from TolChartWB.metrology.outliers import inliers
from TolChartWB.metrology.result import FaceCount, Finding, InspectionResult, SampleResult
from TolChartWB.metrology.study import InspectionStudy, MeasuredPart
from TolChartWB.metrology.validation import check_inspection
from TolChartWB.metrology.words import finding_reason
from TolChartWB.tolerancing.drawing.usage import UnusedControl, Usage, doubts_from
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array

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
        samples[index] = replace(result, findings=findings, verdict=_verdict(study, findings))
    capability = capabilities([sample.findings for sample in samples])
    notes += _study_notes(study, samples, bool(capability))
    verdict = worst(sample.verdict for sample in samples) if samples else "undecided"
    unused = _unused(study, samples)
    reasons = _reasons(study, samples, unused)
    return InspectionResult(
        study, tuple(samples), capability, verdict, reasons, tuple(notes), unused
    )


def _inspect_piece(study: InspectionStudy, sample: MeasuredPart) -> tuple[SampleResult, list[str]]:
    part, settings = study.part, study.settings
    assignment, labels = None, {feature.name: feature.label for feature in part.features}
    notes: list[str] = []
    if study.nominal is None:
        points, ambiguous = named_points(part, sample, study.sides)
        faces = [FaceCount(name, len(found), label=labels[name]) for name, found in points.items()]
    else:
        assignment = assign(sample, study.nominal, settings)
        points, faces, ambiguous = {}, [], assignment.ambiguous
        notes += assignment.notes
        for label, patch in enumerate(study.nominal.patches):
            progress.step(tr("Counting points"), label, len(study.nominal.patches))
            found = assignment.points[assignment.labels == label]
            spanned = coverage(patch, found) if len(found) else 0.0
            faces.append(
                FaceCount(patch.name, len(found), 0, spanned, labels.get(patch.name, patch.name))
            )
            if patch.geometry is not None and len(found):
                points[patch.name] = found
        if assignment.strays:
            notes.append(
                tr(
                    "Points of {name} on {faces} lie beyond the reach and were left out. If they "
                    "are the part's, its faults are understated: raise the reach.",
                    name=sample.name,
                    faces=", ".join(labels.get(name, name) for name in assignment.strays),
                )
            )
        notes += coverage_notes(study, faces)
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
        counts = ", ".join(f"{labels[name]} ({count})" for name, count in dropped.items())
        notes.append(tr("Outliers were dropped: {counts}.", counts=counts))
    strays = assignment.strays if assignment else ()
    findings = tuple(held_to_coverage(study, points, faces, findings, strays))
    return SampleResult(sample, assignment, tuple(faces), findings, "undecided", ambiguous), notes


def _unused(study: InspectionStudy, samples: Sequence[SampleResult]) -> tuple[UnusedControl, ...]:
    """A control is used where a piece has a value for it. Any other holds up the verdict."""
    usage = Usage(study.part.controls)
    for finding in (each for sample in samples for each in sample.findings):
        if finding.control and not finding.informative:
            usage.pass_over(finding.control, finding.reason)
            if finding.value is not None:
                usage.use(finding.control)
    return usage.unused(Units(study.units), lambda _: True)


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


def _verdict(study: InspectionStudy, findings: Sequence[Finding]) -> Verdict:
    verdicts = [finding.verdict for finding in findings if not finding.informative]
    is_whole = any(map(is_drawn, findings)) and not study.part.controls.unread
    return worst(verdicts if is_whole else [*verdicts, "undecided"])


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


def _reasons(
    study: InspectionStudy, samples: Sequence[SampleResult], unused: Sequence[UnusedControl]
) -> tuple[str, ...]:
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
    unread = {control.id for control in study.part.controls.unread}
    reasons += (text for _, text in doubts_from(each for each in unused if each.id in unread))
    if not (unread or any(map(is_drawn, samples[0].findings))):
        reasons.append(tr("Nothing on the part is toleranced. Add a tolerance."))
    return tuple(reasons)


def _gravity(finding: Finding) -> tuple[bool, float]:
    """Sort key: failures first, and of those the one furthest past its limit."""
    failed = finding.verdict == "fail"
    return not failed, -(finding.used or math.inf) if failed else 0.0
