"""The form of one cloud that has no model, and its orientation to a measured datum plane."""

import math
from dataclasses import replace

import numpy as np

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import worst
from TolChartWB.metrology.fitting import zones
from TolChartWB.metrology.fitting.fitted_zones import (
    constrained_normal,
    fitted_orientation,
    fitted_zone,
)
from TolChartWB.metrology.fitting.zones import MinimumZone
from TolChartWB.metrology.form.doubts import doubts, inconclusive
from TolChartWB.metrology.form.outliers import screened
from TolChartWB.metrology.form.shapes import FORMS, ROUND
from TolChartWB.metrology.judging import judge
from TolChartWB.metrology.result import Finding, FormResult, Trace
from TolChartWB.metrology.study import Cloud, FormStudy
from TolChartWB.metrology.validation import check_amount, check_settings, check_z
from TolChartWB.metrology.words import finding_reason
from TolChartWB.metrology.zone import Zone
from TolChartWB.tolerancing.arrays import CACHED, chunks
from TolChartWB.tolerancing.features.fitting.least_squares import BestFit, fit_plane, heights, radii
from TolChartWB.tolerancing.features.fitting.points import frame_about
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array


def check_form(study: FormStudy) -> FormResult:
    """Judge the cloud's form, or with a datum its orientation, against the study's limit."""
    _check_study(study)
    notes = list(study.notes)
    progress.step(tr("Fitting the points"))
    every, points = screened(study.cloud, study.shape, study.settings.outlier_sigma, notes)
    characteristic, fitter, minimum_zone = FORMS[study.shape]
    fit = fitter(points)
    progress.step(tr("Finding the minimum zone"))
    narrowest, exact = minimum_zone(points), study.settings.method == "minimum_zone"
    chosen = narrowest if exact else fitted_zone(points, study.shape, fit)
    before = None
    if len(points) < len(every):
        before = minimum_zone(every).width if exact else fitter(every).range
    doubted = dict(doubts(study.shape, points, fit, narrowest.width))
    notes += doubted.values()
    if study.cloud.probe_radius:
        points, fit, chosen = _compensated(study, points, fit, chosen, notes)
    deviations = _deviations(points, chosen.zone)
    limit = None if study.datum else study.limit
    form = _finding(study, characteristic, points, chosen, limit, fit.range, before)
    if found := inconclusive(study.shape, points, fit):
        doubted[found[0]] = reason = found[1]
        notes.append(reason)
        if limit is not None and form.verdict == "pass":
            form = replace(form, verdict="undecided", reason=reason)
    if study.shape in ROUND:
        form = replace(form, trace=_trace(points, chosen.zone, deviations))
    findings = [form]
    if study.datum:
        findings.append(_orientation(study, study.datum, every, points, notes))
    if any(cloud.z == "dropped" for cloud in _spatial(study)):
        reason = tr("Only two columns were chosen, so every z is 0. Choose three to judge it.")
        notes.append(reason)
        if study.limit is not None:
            findings[-1] = replace(findings[-1], verdict="undecided", reason=reason)
    if study.needs_limit and study.limit is None:
        reason = tr("It is measured, and not judged. Give it a tolerance.")
        findings[-1] = replace(findings[-1], verdict="undecided", reason=reason)
    reasons = tuple(finding_reason(f, Units(study.units)) for f in findings if f.verdict != "pass")
    verdict = worst(each.verdict for each in findings)
    return FormResult(
        study,
        points,
        deviations,
        narrowest.width,
        fit,
        tuple(findings),
        verdict,
        reasons,
        tuple(notes),
        tuple(doubted),
    )


def _spatial(study: FormStudy) -> list[Cloud]:
    """Return the clouds that need all three coordinates."""
    clouds = (study.cloud, study.datum) if study.shape in ("plane", "cylinder") else ()
    return [cloud for cloud in clouds if cloud]


def _check_study(study: FormStudy) -> None:
    for cloud in _spatial(study):
        check_z(cloud.name, cloud.z)
    check_amount(tr("The limit"), study.limit or 0.0)
    check_amount(tr("The probe radius"), study.cloud.probe_radius)
    check_settings(study.settings)
    if study.datum and study.shape != "plane":
        raise InputError(tr("Only a plane can be judged against a datum. Leave the datum out."))
    if study.datum and not 0 <= study.angle <= math.pi + 1e-9:
        raise InputError(tr("The angle to the datum must be from 0 to 180 degrees."))
    if study.cloud.probe_radius and study.shape in ROUND and study.internal is None:
        raise InputError(
            tr("A probe radius adds to a bore and takes from a shaft. Say which this is.")
        )


def _compensated(
    study: FormStudy, points: Array, fit: BestFit, found: MinimumZone, notes: list[str]
) -> tuple[Array, BestFit, MinimumZone]:
    """Move the probe's centres onto the surface. The form is the same on both."""
    if fit.diameter is None:
        notes.append(
            tr(
                "The side of the material is unknown, so places are those of the probe's centre. "
                "The probe radius changes neither form nor orientation."
            )
        )
        return points, fit, found
    shift, zone = study.cloud.probe_radius * (1 if study.internal else -1), found.zone
    if zone.low + min(shift, 0.0) <= 0:
        raise InputError(
            tr("The probe radius is larger than the path of its centre allows. Check the radius.")
        )
    across, moved = frame_about(zone.direction)[:2], np.empty_like(points)
    for run in chunks(len(points), CACHED):
        outward = (points[run] - zone.point) @ across.T
        moved[run] = points[run] + shift * outward / np.hypot(*outward.T)[:, None] @ across
    zone = replace(zone, low=zone.low + shift, high=zone.high + shift)
    return moved, replace(fit, diameter=fit.diameter + 2 * shift), replace(found, zone=zone)


def _deviations(points: Array, zone: Zone) -> Array:
    found = (heights if zone.kind == "planes" else radii)(points, zone.point, zone.direction)
    found -= zone.middle
    return found


def _trace(points: Array, zone: Zone, deviations: Array) -> Trace:
    """A cylinder's points are all seen along its axis."""
    x, y = (heights(points, zone.point, way) for way in frame_about(zone.direction)[:2])
    return Trace(zone.middle, np.arctan2(y, x, out=x), deviations)


def _finding(
    study: FormStudy,
    characteristic: str,
    points: Array,
    found: MinimumZone,
    limit: float | None,
    least_squares: float,
    with_outliers: float | None,
) -> Finding:
    verdict, reason, used = judge(found.width, None, limit, study.settings.uncertainty)
    return Finding(
        study.cloud.feature or study.cloud.name,
        characteristic,
        found.width,
        limit,
        verdict,
        study.settings.method,
        len(points),
        reason,
        used=used,
        least_squares=least_squares,
        with_outliers=with_outliers,
        extremes=points[found.extremes],
        zone=found.zone,
    )


def _orientation(
    study: FormStudy, datum: Cloud, every: Array, points: Array, notes: list[str]
) -> Finding:
    progress.step(tr("Fitting the datum"))
    whole, base = screened(datum, "plane", study.settings.outlier_sigma, notes)
    normal, note = _datum_normal(study, base, points)
    notes.append(note)
    fit = fit_plane(base)
    notes += [
        tr("{name}: {reason}", name=datum.name, reason=doubt)
        for _, doubt in doubts("plane", base, fit, fit.range)
    ]
    method = zones.orientation if study.settings.method == "minimum_zone" else fitted_orientation
    before = None
    if len(points) < len(every) or len(base) < len(whole):
        before = method(every, _datum_normal(study, whole, every)[0], study.angle).width
    angle = min(study.angle, abs(math.pi - study.angle))
    actual = math.acos(min(1.0, abs(float(normal @ fit_plane(points).direction))))
    if abs(actual - angle) > math.radians(5):
        notes.append(
            tr(
                "The face is at {actual}° to the datum, far from the basic angle. Check the angle.",
                actual=f"{math.degrees(actual):.1f}",
            )
        )
    square = "perpendicularity" if abs(angle - math.pi / 2) < 1e-9 else "angularity"
    finding = _finding(
        study,
        "parallelism" if angle < 1e-9 else square,
        points,
        method(points, normal, study.angle),
        study.limit,
        fitted_orientation(points, normal, study.angle).width,
        before,
    )
    return replace(finding, datums=(datum.feature or datum.name,))


def _datum_normal(study: FormStudy, base: Array, face: Array) -> tuple[Array, str]:
    if study.settings.datum_method == "minimax":
        return np.array(zones.flatness(base).zone.direction), tr(
            "The datum is the minimax plane of ISO 5459, whose direction is the same on whichever "
            "side the material lies."
        )
    fit = fit_plane(base)
    normal = np.array(fit.direction)
    if study.settings.datum_method == "least_squares":
        return normal, tr(
            "The datum is a least-squares plane, which runs through the surface and does not "
            "touch it from outside."
        )
    outward = -math.copysign(1.0, (face.mean(axis=0) - fit.point) @ normal) * normal
    return constrained_normal(base, outward), tr(
        "The datum is the constrained least-squares plane of ASME Y14.5.1. With no model, the "
        "material is assumed to lie on the side of it where the measured face is."
    )
