"""Solving a tolerance chart by the rooted-tree method. See docs/methods/chart.md."""

import math
from collections.abc import Iterable, Iterator

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK, Verdict
from TolChartWB.charting.chart.figures import Figures
from TolChartWB.charting.chart.result import Balance, ChartResult, Resultant
from TolChartWB.charting.process_plan.blueprint import dimension_name
from TolChartWB.charting.process_plan.plan import Plan
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.charting.process_plan.unjudged import unjudged_notes
from TolChartWB.tolerancing.drawing.usage import doubts_from
from TolChartWB.tolerancing.units import Units


def solve_chart(study: ChartStudy) -> ChartResult:
    """Work out the chart and judge it by the worst case, after balancing if the study has an aim.

    Raises `InputError`, naming the row, for a sequence that cannot be charted.
    """
    plan = Plan(study)
    balance: Balance | None = None
    if study.balance is not None:
        # SciPy takes a while to load, and a plain chart does not need it.
        from TolChartWB.charting.chart.balancing import Balancer

        balancer = Balancer(plan, study.balance)
        plan, balance = balancer.after, balancer.balance
    figures = Figures(plan)
    failures, doubts = _failures(figures, balance), _doubts(figures)
    verdict: Verdict = "fail" if failures else "undecided" if doubts else "pass"
    return ChartResult(
        study,
        figures.states,
        figures.cuts,
        figures.resultants,
        verdict,
        (*failures, *doubts),
        (*study.notes, *unjudged_notes(study.unused), *_notes(figures), *_balancing_notes(balance)),
        balance,
        study.unused,
    )


def _failures(figures: Figures, balance: Balance | None) -> list[str]:
    units = Units(figures.plan.study.units)
    failures = [
        tr(
            "Balancing cannot meet {name}: at best it is missed by ±{excess}.",
            name=conflict.name,
            excess=units.amount(conflict.excess),
        )
        for conflict in (balance.conflicts if balance else ())
    ]
    failures += [
        _miss(each, units) for each in figures.resultants if each.chain and not each.passed
    ]
    failures += [
        tr("Row {row}: {text}", row=cut.row + 1, text=cut.problem)
        for cut in figures.cuts
        if cut.problem
    ]
    return failures


def _miss(resultant: Resultant, units: Units) -> str:
    assert resultant.chain is not None and resultant.made is not None
    name, stack = dimension_name(resultant.dimension), resultant.chain.plus_minus
    if abs(resultant.made - resultant.mean) <= SLACK:
        return tr(
            "{name} comes out at ±{stack}, and the blueprint allows ±{allowed}.",
            name=name,
            stack=units.amount(stack),
            allowed=units.amount(resultant.allowed),
        )
    return tr(
        "{name} comes out at {made:.9g} ±{stack}, and the blueprint asks for "
        "{mean:.9g} ±{allowed}.",
        name=name,
        made=units.value(resultant.made),
        stack=units.amount(stack),
        mean=units.value(resultant.mean),
        allowed=units.amount(resultant.allowed),
    )


def _doubts(figures: Figures) -> list[str]:
    plan = figures.plan
    doubts = list(plan.blueprint.faults)
    if not plan.study.blueprint:
        doubts.append(tr("The blueprint has no dimensions. Add some."))
    unmade = [name for name in plan.blueprint.faces if name not in plan.tree.final]
    if not plan.tree.final:
        doubts.append(tr("The sequence has no cuts. Add some."))
    elif unmade:
        doubts.append(
            tr(
                "No row makes {faces}. Cut each, or list it as a face of the blank.",
                faces=shortlist(unmade),
            )
        )
    unstated = set(plan.blueprint.unstated)
    assumed = [each for each in figures.resultants if each.passed and each.dimension in unstated]
    if assumed:
        doubts.append(
            tr(
                "The pass of {names} rests on assumed limits. State them on the blueprint.",
                names=shortlist(dimension_name(each.dimension) for each in assumed),
            )
        )
    return doubts + [text for _, text in doubts_from(plan.study.unused)]


def _notes(figures: Figures) -> list[str]:
    notes = []
    if rows := _rows(cut.row for cut in figures.cuts if cut.assumed):
        notes.append(
            tr(
                "The machine's default tolerance is taken in row {rows}. Check the table against "
                "your shop.",
                rows=rows,
            )
        )
    if rows := _rows(cut.row for cut in figures.cuts if cut.removal and cut.cut.min_stock is None):
        notes.append(tr("The machine's minimum stock is taken in row {rows}.", rows=rows))
    if rows := _rows(
        cut.row
        for cut in figures.cuts
        if cut.state and not cut.removal and cut.cut.max_removal is not None
    ):
        notes.append(
            tr(
                "Rows whose cap on removal is not checked, as they recut nothing: {rows}.",
                rows=rows,
            )
        )
    if rows := _rows(_through_plating(figures)):
        notes.append(tr("Rows that may cut through the plating: {rows}.", rows=rows))
    assumed = [dimension_name(each) for each in figures.plan.study.blueprint if each.assumed]
    if assumed:
        notes.append(tr("Dimensions with assumed limits: {names}.", names=shortlist(assumed, 40)))
    if zones := [each for each in figures.plan.study.blueprint if each.characteristic]:
        notes.append(
            tr(
                "Charted as ± half the zone: {names}. That takes each row's ± to hold over the "
                "whole face, and the faces of a chain to stay parallel.",
                names=shortlist(map(dimension_name, zones)),
            )
        )
    return notes


def _through_plating(figures: Figures) -> Iterator[int]:
    plan, tree = figures.plan, figures.plan.tree
    for state in plan.recut_links:
        plated = tree.previous[state]
        if plated and plan.study.cuts[tree.rows[plated]].action == "plate":
            base = tree.previous[plated]
            left = figures.states[state].position - figures.states[base].position
            stack = sum(plan.tolerances[row] for row in tree.links(base, state))
            if plan.outward(state) * left < stack - SLACK:
                yield tree.rows[state]


def _balancing_notes(balance: Balance | None) -> list[str]:
    if balance is None or balance.conflicts:
        return []
    notes, step = [], balance.study.step
    moved = {change.row for change in balance.changes}
    if rows := _rows(
        row
        for row, cut in enumerate(balance.study.cuts)
        if cut.action == "cut" and not cut.locked and row not in moved
    ):
        notes.append(tr("Rows not balanced, as they have no range: {rows}.", rows=rows))
    if rows := _rows(
        change.row
        for change in balance.changes
        if step and abs(math.remainder(change.plus_minus, step)) > SLACK
    ):
        notes.append(tr("Rows that a range or a limit keeps from rounding: {rows}.", rows=rows))
    return notes


def _rows(rows: Iterable[int]) -> str:
    """List rows as people count them, with runs joined.

    >>> _rows([0, 1, 2, 4])
    '1-3, 5'
    """
    runs: list[list[int]] = []
    for row in rows:
        if runs and runs[-1][1] == row:
            runs[-1][1] = row + 1
        else:
            runs.append([row + 1, row + 1])
    return shortlist((f"{a}-{b}" if b > a else str(a) for a, b in runs), 40)
