"""A replanned blank as JSON values. Cuts are numbered from 1, as in the study."""

from TolChartWB.charting.blank.study import BlankCut, BlankResult
from TolChartWB.reports.chart.json import chart_json
from TolChartWB.reports.envelope import Json, envelope
from TolChartWB.tolerancing.units import Units

_LENGTHS = (
    *("required", "error", "mean_before_shift", "mean", "least", "short"),
    *("budget_least", "pass_error", "worst_least", "variation"),
)


def blank_json(result: BlankResult) -> Json:
    """Return plain dicts and lists, with lengths in the study's units."""
    units = Units(result.study.units)
    return {
        **envelope("blank", result),
        "base": result.base or None,
        "shift": units.number(result.shift),
        "allowances": [
            {"face": each.face, **{key: units.number(getattr(each, key)) for key in _LENGTHS}}
            for each in result.allowances
        ],
        "cuts": [_cut(result, cut, units) for cut in result.cuts],
        "chart": chart_json(result.chart) if result.chart else None,
    }


def _cut(result: BlankResult, cut: BlankCut, units: Units) -> Json:
    row = result.study.chart.cuts[cut.row]
    return {
        "number": cut.row + 1,
        "chart_number": None if cut.chart_row is None else cut.chart_row + 1,
        "operation": row.operation,
        "action": row.action,
        "locating_face": row.locating_face or None,
        "cut_face": row.cut_face,
        "nominal": units.number(cut.nominal),
        "upper": units.number(cut.limits.upper),
        "lower": units.number(cut.limits.lower),
        "plus_minus_before": units.number(cut.plus_minus_before),
        "required": units.number(cut.required),
        "target": units.number(cut.target),
        "error": units.number(cut.error),
        "least": units.number(cut.least),
    }
