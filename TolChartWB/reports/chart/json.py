"""A solved tolerance chart as JSON values. Cuts are numbered from 1, as on the chart."""

from TolChartWB.charting.chart.chains import balance_dimensions
from TolChartWB.charting.chart.fixes import find_fixes
from TolChartWB.charting.chart.result import (
    Balance,
    Chain,
    ChartResult,
    CutResult,
    LocatingFix,
    Resultant,
)
from TolChartWB.reports.chart.tables import fix_text, objective_value
from TolChartWB.reports.envelope import Json, envelope
from TolChartWB.tolerancing.units import Units


def chart_json(result: ChartResult) -> Json:
    """Return plain dicts and lists, with lengths in the study's units."""
    units = Units(result.study.units)
    fixes = [_fix(result, fix, units) for fix in find_fixes(result)]
    return {
        **envelope("chart", result),
        "cuts": [_cut(cut, units) for cut in result.cuts],
        "resultants": [_resultant(resultant, units) for resultant in result.resultants],
        "states": [
            {
                "name": state.name,
                "face": state.face,
                "position": units.number(state.position),
                "cut": _number(state.row),
                "parent": None if state.parent is None else result.states[state.parent].name,
            }
            for state in result.states
        ],
        "balance_dimensions": [
            {
                "from": dimension.start.name,
                "to": dimension.end.name,
                "nominal": units.number(dimension.nominal),
                "after_cut": _number(dimension.after),
                **_stack(dimension.chain, units),
            }
            for dimension in balance_dimensions(result)
        ],
        "fixes": fixes,
        "remedies": fixes,
        "balancing": _balancing(result.balance, units) if result.balance else None,
    }


def _number(row: int | None) -> int | None:
    return None if row is None else row + 1


def _stack(chain: Chain | None, units: Units) -> Json:
    if chain is None:
        return {"plus_minus": None, "rss": None, "chain": None}
    links = zip(chain.rows, chain.signs, chain.links, chain.contributions, strict=True)
    return {
        "plus_minus": units.number(chain.plus_minus),
        "rss": units.number(chain.rss),
        "chain": [
            {"cut": row + 1, "sign": sign, "plus_minus": units.number(link)}
            | {"contribution": contribution, "share": contribution}
            for row, sign, link, contribution in links
        ],
    }


def _cut(solved: CutResult, units: Units) -> Json:
    cut, removal = solved.cut, solved.removal
    return {
        "number": solved.row + 1,
        "operation": cut.operation,
        "machine": cut.machine,
        "action": cut.action,
        "locating_face": cut.locating_face or None,
        "cut_face": cut.cut_face or None,
        "from_state": solved.locating and solved.locating.name,
        "to_state": solved.state and solved.state.name,
        "working": units.number(solved.working),
        "plus_minus": units.number(solved.plus_minus),
        "assumed": solved.assumed,
        "problem": solved.problem or None,
        "faults": list(solved.faults),
        "removal": removal
        and {
            "basic": units.number(removal.basic),
            "least": units.number(removal.least),
            "greatest": units.number(removal.greatest),
            "min_stock": units.number(removal.min_stock),
            **_stack(removal.chain, units),
        },
    }


def _resultant(resultant: Resultant, units: Units) -> Json:
    return {
        "from": resultant.dimension.start,
        "to": resultant.dimension.end,
        "nominal": units.number(resultant.nominal),
        "mean": units.number(resultant.mean),
        "allowed": units.number(resultant.allowed),
        "assumed": resultant.dimension.assumed,
        "characteristic": resultant.dimension.characteristic or None,
        "made": units.number(resultant.made),
        "passed": resultant.passed,
        "passed_rss": resultant.passed_rss,
        **_stack(resultant.chain, units),
    }


def _fix(result: ChartResult, fix: LocatingFix, units: Units) -> Json:
    dimension = result.resultants[fix.resultant].dimension
    return {
        "from": dimension.start,
        "to": dimension.end,
        "changes": [{"cut": row + 1, "locating_face": face} for row, face in fix.changes],
        "plus_minus": units.number(fix.plus_minus),
        "text": fix_text(result, fix, units),
    }


def _balancing(balance: Balance, units: Units) -> Json:
    return {
        "aim": balance.aim,
        "feasible": not balance.conflicts,
        "objective_before": objective_value(balance, balance.objective_before, units),
        "objective": objective_value(balance, balance.objective, units),
        "changes": [
            {
                "cut": change.row + 1,
                "plus_minus_before": units.number(change.plus_minus_before),
                "plus_minus": units.number(change.plus_minus),
                "machine_before": change.machine_before,
                "machine": change.machine,
                "plus_minus_range": [units.number(change.low), units.number(change.high)],
            }
            for change in balance.changes
        ],
        "conflicts": [
            {"name": item.name, "excess": units.number(item.excess), "cut": _number(item.row)}
            for item in balance.conflicts
        ],
    }
