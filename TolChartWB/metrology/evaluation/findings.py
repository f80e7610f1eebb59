"""The findings of one piece, from the points on each of its features."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.metrology.evaluation import form as evaluate_form
from TolChartWB.metrology.evaluation import lengths, location
from TolChartWB.metrology.evaluation.piece import Piece, Reading
from TolChartWB.metrology.judging import judge
from TolChartWB.metrology.result import Finding
from TolChartWB.metrology.study import Method, Settings
from TolChartWB.tolerancing.drawing.entries import Dimension, Feature, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array

_MEASURES: dict[str, Callable[[Piece, GeometricTolerance, Method], Reading]] = {
    "flatness": evaluate_form.flatness,
    "straightness": evaluate_form.straightness,
    "roundness": evaluate_form.roundness,
    "cylindricity": evaluate_form.cylindricity,
    "parallelism": location.orientation,
    "perpendicularity": location.orientation,
    "angularity": location.orientation,
    "position": location.position,
    "surface_profile": location.profile,
    "circular_runout": location.runout,
    "total_runout": location.runout,
}


def evaluate(
    part: Part,
    points: Mapping[str, Array],
    sides: Mapping[str, tuple[str, str]] | None = None,
    settings: Settings | None = None,
    units: str = "mm",
) -> tuple[Finding, ...]:
    """Judge each geometric tolerance, then each size, then each dimension.

    `points`, (n, 3) for each feature, are within a few degrees of the part's coordinates. What
    has only the general class is left out unless it can be worked out.
    """
    findings = all_findings(part, points, sides or {}, settings or Settings(), units)
    return tuple(finding for finding in findings if is_wanted(finding))


def all_findings(
    part: Part,
    points: Mapping[str, Array],
    sides: Mapping[str, tuple[str, str]],
    settings: Settings,
    units: str,
) -> tuple[Finding, ...]:
    """Return findings whose number and order depend on the part and the settings alone."""
    judged = _Judge(Piece(part, points, sides, settings.datum_method), settings, Units(units))
    jobs = []
    for tolerance in part.tolerances:
        jobs.append(partial(judged.tolerance, tolerance))
        other = part.inspection_frame if settings.inspection_frame and tolerance.datums else ()
        if other and other != tolerance.datums:
            jobs.append(partial(judged.informative, tolerance))
    jobs += [
        partial(judged.size, f, sizes) for f in part.features if (sizes := part.size_limits(f))
    ]
    for dimension in part.dimensions:
        nominal, limits = part.signed_length(dimension)
        if limits:
            jobs.append(partial(judged.distance, dimension, nominal, limits))
    findings = []
    for done, job in enumerate(jobs):
        progress.step(tr("Judging the tolerances"), done, len(jobs))
        findings.append(job())
    return tuple(findings)


def is_drawn(finding: Finding) -> bool:
    """Tell whether the drawing states this limit itself."""
    return finding.tolerance is not None or not finding.assumed


def is_wanted(finding: Finding) -> bool:
    return is_drawn(finding) or finding.value is not None


class _Judge:
    def __init__(self, piece: Piece, settings: Settings, units: Units) -> None:
        self._piece = piece
        self._settings = settings
        self._units = units
        self._patterns: dict[Method, dict[GeometricTolerance, Reading]] = {}

    def tolerance(self, tolerance: GeometricTolerance) -> Finding:
        piece, method = self._piece, self._settings.method
        feature = piece.part.feature(tolerance.feature)
        blank = Finding(
            feature.name,
            tolerance.characteristic,
            None,
            tolerance.zone,
            "undecided",
            method,
            piece.count(feature.name),
            tolerance=tolerance,
            datums=tolerance.datums,
            assumed=bool(tolerance.modifier) and feature.limits is None,
        )
        try:
            reading = self._read(tolerance, method)
            plain = reading if method == "least_squares" else self._read(tolerance, "least_squares")
            bonus = lengths.bonus(piece, tolerance)
        except InputError as error:
            return replace(blank, reason=str(error))
        found = replace(
            blank,
            upper=tolerance.zone + (bonus or 0.0),
            bonus=bonus or 0.0,
            least_squares=plain.value,
            extremes=reading.extremes,
            zone=reading.zone,
            trace=reading.trace,
        )
        found = self._judged(found, reading.value, reading.note, self._idle_datums(tolerance))
        if reading.at_most and found.verdict == "fail":
            reason = tr("{note} Measure along lines, or scan more densely.", note=reading.note)
            return replace(found, verdict="undecided", reason=reason)
        if bonus is not None or found.verdict == "pass":
            return found
        limits = piece.part.size_limits(feature)
        most = tolerance.zone + limits.band if limits else None
        if judge(reading.value, None, most, self._settings.uncertainty)[0] == "fail":
            return found
        reason = tr(
            "It needs the {modifier} bonus, which takes limits of size and points all round.",
            modifier=tolerance.modifier,
        )
        return replace(found, verdict="undecided", reason=reason)

    def informative(self, tolerance: GeometricTolerance) -> Finding:
        found = self.tolerance(replace(tolerance, datums=self._piece.part.inspection_frame))
        return replace(found, tolerance=tolerance, informative=True)

    def size(self, feature: Feature, limits: Limits) -> Finding:
        piece, name = self._piece, feature.name
        blank = self._length(name, "size", feature.geometry.size, limits, feature.limits is None)
        try:
            value = lengths.size(piece, name)
            mating, least = piece.envelope_size(name, "outer"), piece.envelope_size(name, "inner")
        except InputError as error:
            return replace(blank, reason=str(error))
        found = replace(blank, least_squares=value, mating_size=mating, least_material_size=least)
        sizes = [size for size in (mating, least) if size is not None]
        return self._judged_length(found, value, sizes)

    def distance(self, dimension: Dimension, nominal: float, limits: Limits) -> Finding:
        blank = self._length(dimension.end, "distance", nominal, limits, dimension.limits is None)
        start = dimension.start or ""
        blank = replace(blank, start=start, count=blank.count + self._piece.count(start))
        try:
            value, local = lengths.distance(self._piece, dimension)
        except InputError as error:
            return replace(blank, reason=str(error))
        extremes = [float(local.min()), float(local.max())]
        return self._judged_length(replace(blank, least_squares=value), value, extremes)

    def _read(self, tolerance: GeometricTolerance, method: Method) -> Reading:
        piece = self._piece
        if tolerance.characteristic != "position" or tolerance.datums:
            return _MEASURES[tolerance.characteristic](piece, tolerance, method)
        if method not in self._patterns:
            group = [
                t for t in piece.part.tolerances if t.characteristic == "position" and not t.datums
            ]
            members = [(t, t.zone + (lengths.bonus(piece, t) or 0.0)) for t in group]
            readings = location.pattern(piece, members, method)
            self._patterns[method] = dict(zip(group, readings, strict=True))
        return self._patterns[method][tolerance]

    def _idle_datums(self, tolerance: GeometricTolerance) -> str:
        letters = tolerance.datums
        counts = [self._piece.frame(letters[: i + 1]).twists.shape[1] for i in range(len(letters))]
        idle = [letters[i] for i in range(1, len(letters)) if counts[i] == counts[i - 1]]
        if not idle:
            return ""
        return tr("Datum {letter} fixes nothing more, and is not used.", letter=", ".join(idle))

    def _length(
        self, name: str, kind: str, nominal: float, limits: Limits, assumed: bool
    ) -> Finding:
        return Finding(
            name,
            kind,
            None,
            nominal + limits.upper,
            "undecided",
            "least_squares",
            self._piece.count(name),
            lower=nominal + limits.lower,
            nominal=nominal,
            assumed=assumed,
        )

    def _judged_length(self, finding: Finding, value: float, local: list[float]) -> Finding:
        """A length whose mean is in tolerance does not pass while its extremes are out."""
        judged = self._judged(finding, value)
        extremes = [judge(each, finding.lower, finding.upper, SLACK) for each in local]
        if judged.used is not None:
            judged = replace(judged, used=max([judged.used, *(e[2] or 0.0 for e in extremes)]))
        verdicts = (verdict for verdict, _, _ in extremes)
        if judged.verdict == "fail" or "fail" not in verdicts:
            return judged
        reason = tr(
            "The least-squares value is in tolerance, but with its form error it runs from {low} "
            "to {high}. Gauge it.",
            low=self._units.amount(min(local)),
            high=self._units.amount(max(local)),
        )
        return replace(judged, verdict="undecided", reason=reason)

    def _judged(self, finding: Finding, value: float, *notes: str) -> Finding:
        verdict, why, used = judge(value, finding.lower, finding.upper, self._settings.uncertainty)
        reason = " ".join(filter(None, (why, *notes)))
        return replace(finding, value=value, verdict=verdict, used=used, reason=reason)
