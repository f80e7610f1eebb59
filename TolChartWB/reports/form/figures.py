"""The figures of a form check."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.metrology.result import FormResult
from TolChartWB.reports.graphics.drawing import INK, Drawing
from TolChartWB.reports.graphics.plots import Marker
from TolChartWB.reports.inspection.deviation_map import form_map
from TolChartWB.reports.inspection.figures import deviation_histogram, polar_figures
from TolChartWB.reports.model import Figure
from TolChartWB.tolerancing.units import Units


def form_figures(result: FormResult, units: Units) -> Iterator[Figure]:
    yield Figure("deviation_map", tr("Deviation map"), partial(form_map, result, units))
    yield from polar_figures([("", result.findings)], units)
    yield Figure("histogram", tr("Deviations"), partial(_form_histogram, result, units))


def _form_histogram(result: FormResult, units: Units, width: float, height: float) -> list[Drawing]:
    form, deviations = result.findings[0], result.deviations
    # The deviations from a line are distances, and so have one side only.
    signs = (-1, 1) if deviations.min() < 0 else (1,)
    markers = [Marker(units.value(sign * (form.value or 0) / 2), tr("Zone"), INK) for sign in signs]
    if form.upper is not None:
        markers += [Marker(units.value(sign * form.upper / 2), tr("Limit")) for sign in signs]
    return deviation_histogram(deviations, np.inf, markers, units, width, height)
