"""Refusing measurements that cannot be what was meant."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist, suggestion
from TolChartWB.base.translation import tr
from TolChartWB.charting.control.study import Measurement, RunStep
from TolChartWB.charting.process_plan.validation import LARGEST
from TolChartWB.tolerancing.units import Units

_INCH = 25.4
_DEGREE = math.pi / 180


def checked(
    measurements: Sequence[Measurement], steps: Sequence[RunStep], units: Units, chart: bool
) -> list[tuple[int, Measurement]]:
    """Return each with its step's index, in that order. Angles are brought near their plan."""
    indices = {step.name: index for index, step in enumerate(steps)}
    found: dict[int, Measurement] = {}
    for each in measurements:
        if each.step not in indices:
            raise InputError(_unknown(each.step, list(indices), chart))
        index = indices[each.step]
        fault = tr("It is given twice. Keep one.") if index in found else ""
        if fault := fault or _fault(each, steps[index], units):
            name = label(each.step, chart)
            raise InputError(tr("The measurement of {name}: {text}", name=name, text=fault))
        if steps[index].kind == "angle":
            turns = round((each.value - steps[index].planned.value) / math.tau)
            found[index] = replace(each, value=each.value - turns * math.tau)
        else:
            found[index] = each
    return sorted(found.items())


def label(name: str, chart: bool) -> str:
    return tr("row {row}", row=name) if chart else name


def _unknown(name: str, names: list[str], chart: bool) -> str:
    if chart and names:
        return tr(
            'There is no row "{name}" to measure. Use a row that makes a face: {rows}.',
            name=name,
            rows=shortlist(names, 12),
        )
    hint = suggestion(name, names)
    return tr('There is no step "{name}" to measure. {hint}', name=name, hint=hint)


def _fault(measurement: Measurement, step: RunStep, units: Units) -> str:
    value, planned, angle = measurement.value, step.planned.value, step.kind == "angle"
    if not abs(value) <= LARGEST:
        return tr("Its value is {value}. Give a number within a million of zero.", value=value)
    if not 0 <= measurement.plus_minus <= LARGEST:
        return tr("Its ± is {value}. Give zero or more.", value=measurement.plus_minus)
    # An angle may be given a whole turn away, but more than that is a count of degrees.
    turned = angle and abs(value) <= abs(planned) + math.tau + 0.1
    off = abs(math.remainder(value - planned, math.tau) if turned else value - planned)
    if off <= step.planned.width:
        return ""
    for factor, text in _slips(angle):
        corrected = abs(value * factor - planned)
        if corrected <= abs(planned) / 4 and corrected < off / 4:
            return tr(
                "It is {value}, and the plan has {planned}. {text}",
                value=units.length_or_angle(value, angle),
                planned=units.length_or_angle(planned, angle),
                text=text,
            )
    if angle and not turned:
        return tr("It is more than a whole turn. Check the unit: degrees or radians.")
    return ""


def _slips(angle: bool) -> Iterator[tuple[float, str]]:
    """Yield the factor that undoes each likely slip, and what to say of it."""
    yield -1.0, tr("It seems to have the wrong sign. Measure it the way that the plan runs.")
    if angle:
        slips = [
            (_DEGREE, tr("It seems to be in degrees, read as radians. Check the unit.")),
            (1 / _DEGREE, tr("It seems to be in radians, read as degrees. Check the unit.")),
        ]
    else:
        slips = [
            (_INCH, tr("It seems to be in inches, read as mm. Check the unit.")),
            (1 / _INCH, tr("It seems to be in mm, read as inches. Check the unit.")),
        ]
    for factor, text in slips:
        yield factor, text
        yield -factor, text
