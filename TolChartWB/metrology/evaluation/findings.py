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
from TolChartWB.metrology.evaluation.scope import is_bonus_assumed, is_mutual, unsupported
from TolChartWB.metrology.judging import judge
from TolChartWB.metrology.result import Finding
from TolChartWB.metrology.study import Method, Settings
from TolChartWB.tolerancing.drawing.controls import (
    DistanceControl,
    SizeControl,
    ZoneControl,
)
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array

_MEASURES: dict[str, Callable[[Piece, ZoneControl, Method], Reading]] = {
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
    """Judge each zone, then each size, then each dimension.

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
    """Return a finding for each zone, size and distance, in the order of the part's controls."""
    judged = _Judge(Piece(part, points, sides, settings.datum_method), settings, Units(units))
    controls, jobs = part.controls, []
    for zone in controls.zones:
        jobs.append(partial(judged.zone, zone))
        other = controls.inspection_frame if settings.inspection_frame and zone.datums else ()
        if other and other != zone.datums:
            jobs.append(partial(judged.informative, zone))
    jobs += [partial(judged.size, each) for each in controls.sizes]
    jobs += [partial(judged.distance, each) for each in controls.distances]
    findings = []
    for done, job in enumerate(jobs):
        progress.step(tr("Judging the tolerances"), done, len(jobs))
        findings.append(job())
    return tuple(findings)


def is_drawn(finding: Finding) -> bool:
    """Tell whether the drawing states this limit itself."""
    return finding.control is None or not finding.control.assumed


def is_wanted(finding: Finding) -> bool:
    return is_drawn(finding) or finding.value is not None


def _idle_datums(control: ZoneControl) -> str:
    stages = control.frame.stages if control.frame else []
    idle = [
        datum.text for datum, stage in zip(control.datums, stages, strict=True) if stage.is_idle
    ]
    if not idle:
        return ""
    return tr("Datum {letter} fixes nothing more, and is not used.", letter=", ".join(idle))


class _Judge:
    def __init__(self, piece: Piece, settings: Settings, units: Units) -> None:
        self._piece = piece
        self._settings = settings
        self._units = units
        self._patterns: dict[Method, dict[ZoneControl, Reading]] = {}

    def zone(self, control: ZoneControl) -> Finding:
        piece, method, feature = self._piece, self._settings.method, control.features[0]
        blank = Finding(
            feature.name,
            control.characteristic.key,
            None,
            control.width,
            "undecided",
            method,
            sum(piece.count(each.name) for each in control.features),
            reason=unsupported(piece.part, control),
            control=control,
            datums=tuple(datum.text for datum in control.datums),
            assumed=is_bonus_assumed(piece.part, control),
        )
        if blank.reason:
            return blank
        try:
            reading = self._read(control, method)
            plain = reading if method == "least_squares" else self._read(control, "least_squares")
            bonus = lengths.bonus(piece, control)
        except InputError as error:
            return replace(blank, reason=str(error))
        found = replace(
            blank,
            upper=control.width + (bonus or 0.0),
            bonus=bonus or 0.0,
            least_squares=plain.value,
            extremes=reading.extremes,
            zone=reading.zone,
            trace=reading.trace,
        )
        found = self._judged(found, reading.value, reading.note, _idle_datums(control))
        if reading.at_most and found.verdict == "fail":
            reason = tr("{note} Measure along lines, or scan more densely.", note=reading.note)
            return replace(found, verdict="undecided", reason=reason)
        if bonus is not None or found.verdict == "pass":
            return found
        most = control.width + control.bonus.most if control.bonus else None
        if judge(reading.value, None, most, self._settings.uncertainty)[0] == "fail":
            return found
        reason = tr(
            "It needs the {modifier} bonus, which takes limits of size and points all round.",
            modifier=control.modifier,
        )
        return replace(found, verdict="undecided", reason=reason)

    def informative(self, control: ZoneControl) -> Finding:
        found = self.zone(replace(control, datums=self._piece.part.controls.inspection_frame))
        return replace(found, control=control, informative=True)

    def size(self, control: SizeControl) -> Finding:
        piece, name = self._piece, control.feature.name
        blank = self._length(name, "size", control)
        try:
            value = lengths.size(piece, name)
            mating, least = piece.envelope_size(name, "outer"), piece.envelope_size(name, "inner")
        except InputError as error:
            return replace(blank, reason=str(error))
        found = replace(blank, least_squares=value, mating_size=mating, least_material_size=least)
        sizes = [size for size in (mating, least) if size is not None]
        found = self._judged_length(found, value, sizes)
        if found.verdict != "fail" and iso2768.has_envelope(piece.part.general_class):
            return self._enveloped(found, control.feature.geometry.is_internal)
        return found

    def _enveloped(self, found: Finding, internal: bool) -> Finding:
        """Hold the mating size to the maximum-material limit, as the envelope requirement does."""
        if found.mating_size is None:
            reason = tr("The envelope requirement of the general class takes points all round.")
            return replace(found, verdict="undecided", reason=reason)
        lower, upper = (found.lower, None) if internal else (None, found.upper)
        verdict = judge(found.mating_size, lower, upper, self._settings.uncertainty)[0]
        if verdict == "pass":
            return found
        reason = tr(
            "Its mating size is {size}, and the general class has the envelope requirement.",
            size=self._units.amount(found.mating_size),
        )
        return replace(found, verdict=verdict, reason=reason)

    def distance(self, control: DistanceControl) -> Finding:
        blank = self._length(control.end.name, "distance", control)
        start = control.start.name if control.start else ""
        blank = replace(blank, start=start, count=blank.count + self._piece.count(start))
        try:
            value, local = lengths.distance(self._piece, control)
        except InputError as error:
            return replace(blank, reason=str(error))
        extremes = [float(local.min()), float(local.max())]
        return self._judged_length(replace(blank, least_squares=value), value, extremes)

    def _read(self, control: ZoneControl, method: Method) -> Reading:
        piece = self._piece
        if not is_mutual(control):
            return _MEASURES[control.characteristic.key](piece, control, method)
        if method not in self._patterns:
            group = [each for each in piece.part.controls.zones if is_mutual(each)]
            members = [(each, each.width + (lengths.bonus(piece, each) or 0.0)) for each in group]
            readings = location.pattern(piece, members, method)
            self._patterns[method] = dict(zip(group, readings, strict=True))
        return self._patterns[method][control]

    def _length(self, name: str, kind: str, control: SizeControl | DistanceControl) -> Finding:
        nominal, limits = control.nominal, control.limits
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
            control=control,
            assumed=control.assumed,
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
