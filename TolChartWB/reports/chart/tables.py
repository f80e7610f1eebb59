"""The tables of a tolerance chart."""

import math
from collections.abc import Iterable, Sequence

from TolChartWB.base.translation import tr
from TolChartWB.charting.chart.result import (
    Balance,
    BalanceDimension,
    ChartResult,
    CutResult,
    LocatingFix,
)
from TolChartWB.charting.process_plan.blueprint import dimension_name
from TolChartWB.charting.process_plan.study import Aim
from TolChartWB.reports.cells import (
    EMPTY,
    footnote,
    length_cell,
    limits_cell,
    numeric_columns,
    text_columns,
)
from TolChartWB.reports.chart.cells import (
    Lengths,
    action_text,
    chain_cell,
    number_cell,
    pair_name,
    resultant_cell,
    stack_tone,
)
from TolChartWB.reports.model import Cell, Column, Row, Table
from TolChartWB.tolerancing.units import Units


def _table(
    key: str, title: str, columns: tuple[Column, ...], rows: Iterable[Row], *sentences: str
) -> Table:
    listed = tuple(rows)
    return Table(key, title, columns, listed, footnote(listed, *sentences))


def resultant_table(result: ChartResult, lengths: Lengths) -> Table:
    columns = (
        Column(tr("Dimension")),
        *numeric_columns(tr("Nominal"), tr("Limits"), tr("Mean"), tr("Allowed ±"), tr("Made")),
        *(Column(tr("Worst case ±"), True), Column(tr("Verdict"))),
        *(Column(tr("RSS ±"), True), Column(tr("By RSS")), Column(tr("Chain"))),
    )
    # Where all limits are equal, these would only repeat the mean and its ±.
    unequal = any(item.dimension.limits.shift for item in result.resultants)
    rows = []
    for item in result.resultants:
        dimension = item.dimension
        cells = (
            Cell(dimension_name(dimension), stack_tone(item)),
            lengths.cell(item.nominal) if unequal else EMPTY,
            limits_cell(dimension.limits, lengths.units, dimension.assumed) if unequal else EMPTY,
            lengths.cell(item.mean),
            lengths.cell(item.allowed, dimension.assumed),
            lengths.cell(item.made),
            lengths.stack(item.chain, stack_tone(item)),
            resultant_cell(item),
            lengths.stack(item.chain, stack_tone(item, rss=True), rss=True),
            resultant_cell(item, rss=True),
            chain_cell(item.chain),
        )
        rows.append(Row(cells, item))
    note = tr("A chain lists cuts, each with its sign and its contribution to the worst case.")
    return _table("resultants", tr("Resultants"), columns, rows, note)


def cut_table(result: ChartResult, lengths: Lengths) -> Table:
    columns = (
        Column(tr("Cut"), True),
        *text_columns(tr("Op"), tr("Machine"), tr("From"), tr("To")),
        *numeric_columns(tr("Working dimension"), "±"),
        Column(tr("Remarks")),
    )
    rows = (
        Row(
            (
                number_cell(solved.row),
                Cell(solved.cut.operation),
                Cell(solved.cut.machine),
                Cell(solved.locating.name if solved.locating else solved.cut.locating_face),
                Cell(solved.state.name if solved.state else solved.cut.cut_face),
                lengths.cell(solved.working),
                lengths.cell(solved.plus_minus, solved.assumed),
                _remarks(solved),
            ),
            solved,
        )
        for solved in result.cuts
    )
    return _table("cuts", tr("Cuts"), columns, rows)


def _remarks(solved: CutResult) -> Cell:
    fixed = tr("Fixed size") if solved.cut.working is not None else ""
    remarks = (action_text(solved), fixed, solved.cut.note, solved.problem)
    return Cell("; ".join(filter(None, remarks)), "fail" if solved.problem else "")


def removal_table(result: ChartResult, lengths: Lengths) -> Table:
    columns = (
        *(Column(tr("Cut"), True), Column(tr("Off"))),
        *numeric_columns(
            tr("Basic"), "±", tr("RSS ±"), tr("Least"), tr("Greatest"), tr("Min. stock")
        ),
        *text_columns(tr("Verdict"), tr("Chain")),
    )
    rows = (
        Row(
            (
                number_cell(solved.row),
                Cell(removal.previous.name),
                lengths.cell(removal.basic),
                lengths.stack(removal.chain),
                lengths.stack(removal.chain, rss=True),
                lengths.cell(removal.least),
                lengths.cell(removal.greatest),
                lengths.cell(removal.min_stock),
                Cell(tr("FAIL"), "fail") if solved.problem else EMPTY,
                chain_cell(removal.chain),
            ),
            solved,
        )
        for solved in result.cuts
        if (removal := solved.removal)
    )
    note = tr(
        "Unless a size is fixed, a basic removal is the minimum stock plus {factor:g} × its ±.",
        factor=result.study.stack_multiplier,
    )
    return _table("removals", tr("Stock removals"), columns, rows, note)


def balance_dimension_table(dimensions: Sequence[BalanceDimension], lengths: Lengths) -> Table:
    columns = (
        Column(tr("Between")),
        *numeric_columns(tr("After cut"), tr("Basic"), "±", tr("RSS ±")),
        Column(tr("Chain")),
    )
    rows = (
        Row(
            (
                Cell(pair_name(item.start.name, item.end.name)),
                number_cell(item.after),
                lengths.cell(item.nominal),
                lengths.stack(item.chain),
                lengths.stack(item.chain, rss=True),
                chain_cell(item.chain),
            ),
            item,
        )
        for item in dimensions
    )
    return _table("balance_dimensions", tr("Balance dimensions"), columns, rows)


def state_table(result: ChartResult, lengths: Lengths) -> Table:
    columns = (
        *text_columns(tr("State"), tr("Located from")),
        *numeric_columns(tr("Made by cut"), tr("Position")),
    )
    rows = (
        Row(
            (
                Cell(state.name),
                Cell(tr("root") if state.parent is None else result.states[state.parent].name),
                number_cell(state.row),
                lengths.cell(state.position),
            ),
            state,
        )
        for state in result.states
    )
    return _table("states", tr("Face states"), columns, rows)


def fix_text(result: ChartResult, fix: LocatingFix, units: Units) -> str:
    """Say in one sentence what to change, and what comes of it."""
    resultant = result.resultants[fix.resultant]
    return tr(
        "{changes}: {name} then holds ±{stack}, of ±{allowed} allowed.",
        changes=_changes(result, fix),
        name=dimension_name(resultant.dimension),
        stack=units.length(fix.plus_minus),
        allowed=units.length(resultant.allowed),
    )


def _changes(result: ChartResult, fix: LocatingFix) -> str:
    changes = (
        tr(
            "cut {number} on {face} instead of {old}",
            number=row + 1,
            face=face,
            old=result.cuts[row].cut.locating_face,
        )
        for row, face in fix.changes
    )
    return tr("Locate {changes}", changes=tr(", and ").join(changes))


def fix_table(result: ChartResult, fixes: Sequence[LocatingFix], lengths: Lengths) -> Table:
    columns = (
        *text_columns(tr("Dimension"), tr("Suggested fix")),
        *numeric_columns(tr("Now ±"), tr("Then ±"), tr("Allowed ±")),
    )
    rows = []
    for fix in fixes:
        item = result.resultants[fix.resultant]
        cells = (
            Cell(dimension_name(item.dimension)),
            Cell(_changes(result, fix)),
            lengths.stack(item.chain, "fail"),
            lengths.cell(fix.plus_minus, tone="pass"),
            lengths.cell(item.allowed, item.dimension.assumed),
        )
        rows.append(Row(cells, fix))
    note = tr("Each row is a fix by itself, and breaks no dimension that passes now.")
    return _table("fixes", tr("Suggested fixes"), columns, rows, note)


def aim_name(aim: Aim) -> str:
    return {
        "sum": tr("Greatest weighted sum"),
        "even": tr("Most even use of capability"),
        "cost": tr("Least cost"),
    }[aim]


def objective_value(balance: Balance, value: float, units: Units) -> float | None:
    """Convert an objective for showing. Only a sum of tolerances is a length."""
    if not math.isfinite(value):
        return None
    return units.number(value) if balance.aim == "sum" else value


def balancing_text(balance: Balance, units: Units) -> str:
    aim = aim_name(balance.aim)
    if balance.conflicts:
        return tr("{aim}: no tolerances within the ranges will do.", aim=aim)
    if not balance.changes:
        return tr("{aim}: no cut is free to change.", aim=aim)
    before, after = (
        units.length(value) if balance.aim == "sum" else f"{value:.3f}"
        for value in (balance.objective_before, balance.objective)
    )
    return tr("{aim}: {before} before, {after} after.", aim=aim, before=before, after=after)


def balancing_table(balance: Balance, units: Units) -> Table:
    """Return each balanced cut before and after. With conflicts there are no rows."""
    columns = (
        Column(tr("Cut"), True),
        *text_columns(tr("Machine"), tr("New machine")),
        *numeric_columns(tr("± before"), tr("± after"), tr("Tightest ±"), tr("Loosest ±")),
    )
    rows = (
        Row(
            (
                number_cell(change.row),
                Cell(change.machine_before),
                EMPTY if change.machine == change.machine_before else Cell(change.machine),
                *(
                    length_cell(mm, units)
                    for mm in (change.plus_minus_before, change.plus_minus, change.low, change.high)
                ),
            ),
            change,
        )
        for change in balance.changes
    )
    return _table("balancing", tr("Balancing"), columns, rows, balancing_text(balance, units))


def conflict_table(balance: Balance, units: Units) -> Table:
    columns = (Column(tr("Limit")), Column(tr("Exceeded by ±"), True))
    rows = (
        Row((Cell(item.name), length_cell(item.excess, units, tone="fail")), item)
        for item in balance.conflicts
    )
    note = tr("These are exceeded even with each free cut at its tightest.")
    return _table("conflicts", tr("Conflicts"), columns, rows, note)
