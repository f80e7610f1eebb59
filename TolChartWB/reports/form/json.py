"""The result of a form check as JSON values."""

import math

from TolChartWB.metrology.result import (
    FormResult,
)
from TolChartWB.reports.envelope import Json
from TolChartWB.reports.inspection.json import findings_json, judged_envelope
from TolChartWB.reports.json_values import direction_json, lengths_json
from TolChartWB.tolerancing.units import Units


def form_json(result: FormResult) -> Json:
    study, fit, units = result.study, result.least_squares, Units(result.study.units)
    fitted = {
        "point": lengths_json(fit.point, units),
        "direction": direction_json(fit.direction),
        "range": units.number(fit.range),
        **({} if fit.diameter is None else {"diameter": units.number(fit.diameter)}),
    }
    data = judged_envelope("form", result, units) | {
        "shape": study.shape,
        "points": len(result.points),
        "minimum_zone": units.number(result.minimum_zone),
        "least_squares": fitted,
    }
    if study.datum:
        data["orientation"] = units.number(result.findings[-1].value)
        data["angle"] = round(math.degrees(study.angle), 12)
    return data | {"findings": findings_json(result.findings, units)}
