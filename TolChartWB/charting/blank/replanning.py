"""Replanning a chart for one measured blank. See docs/methods/blank.md."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.blank.adjusting import Range, adjusted, choose_shift, tolerance_ranges
from TolChartWB.charting.blank.sizes import MeasuredBlank, check_settings
from TolChartWB.charting.blank.stock import Stock
from TolChartWB.charting.blank.study import BlankCut, BlankResult, BlankStudy, GeneralAllowance
from TolChartWB.charting.blank.working import Working, WorkingLayout
from TolChartWB.charting.chart.result import ChartResult
from TolChartWB.charting.chart.solving import solve_chart
from TolChartWB.charting.process_plan.validation import check_study, row_error
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units


def replan_blank(study: BlankStudy) -> BlankResult:
    """Place the part in the blank, work out every cut, and judge them by the worst case.

    Raises `InputError`, naming the size or the row, for a study that cannot be replanned.
    """
    check_settings(study)
    check_study(chart := study.chart)
    base = next((cut.locating_face for cut in chart.cuts if cut.action == "cut"), "")
    if not base or not study.sizes:
        reason = (
            tr("The blank has no sizes yet. Measure it, and enter them.")
            if base
            else tr("The sequence has no cuts. Add some.")
        )
        return BlankResult(
            study, base, 0.0, (), (), None, "undecided", (reason,), study.notes, (), chart.unused
        )
    if chart.balance and (balance := solve_chart(chart).balance):
        chart = balance.study
    stock = Stock(MeasuredBlank(study, chart, base))
    ranges = tolerance_ranges(stock)
    result = _replan(stock, ranges)
    if result.chart and result.verdict == "fail":
        # Widening can close a narrow groove or pass a cap, which the chart's own ± may not.
        now = stock.plan.tolerances
        unwidened = [
            (low, min(max(t, low), high)) for t, (low, high) in zip(now, ranges, strict=True)
        ]
        for narrower in (unwidened, [(low, low) for low, _ in ranges]):
            if narrower != ranges and (other := _replan(stock, narrower)).verdict != "fail":
                return other
    return result


def _replan(stock: Stock, ranges: Sequence[Range]) -> BlankResult:
    study, shift = stock.blank.study, choose_shift(stock, ranges)
    tolerances = [low for low, _ in ranges]
    allowances = stock.allowances(shift, tolerances)
    cuts: tuple[BlankCut, ...] = ()
    if any(each.short for each in allowances):
        chart, notes = None, []
        reasons = list(_shortages(stock, allowances, any(low < high for low, high in ranges)))
    else:
        tolerances = adjusted(stock, ranges, shift)
        working = Working(stock, tolerances)
        layout = working.lay_out(shift)
        shift, allowances = layout.shift, stock.allowances(layout.shift, tolerances)
        chart = _chart(stock, layout, tolerances)
        cuts = tuple(_cuts(stock, layout, chart))
        reasons = list(map(stock.blank.renumbered, chart.reasons))
        notes = [*_budget_notes(allowances, Units(study.units)), *_notes(stock, layout, cuts)]
    return BlankResult(
        study,
        stock.blank.base,
        shift + 0.0,
        tuple(allowances),
        cuts,
        chart,
        chart.verdict if chart else "fail",
        tuple(reasons),
        (*study.notes, *notes),
        tuple(stock.positions(shift).items()),
        study.chart.unused,
        bool(chart and layout.redistributed),
    )


def _chart(stock: Stock, layout: WorkingLayout, tolerances: Sequence[float]) -> ChartResult:
    """Chart the plan with every size fixed, which checks it afresh against the measured blank."""
    plan, tree, positions = stock.plan, stock.plan.tree, layout.positions
    cuts = list(plan.study.cuts)
    gaps = {s: positions[s] - positions[tree.parents[s]] for s in range(1, len(positions))}
    for state, gap in gaps.items():
        row = tree.rows[state]
        cut = cuts[row]
        if tolerances[row] != plan.tolerances[row]:
            cut = replace(cut, plus_minus=tolerances[row])
        if cut.action == "cut":
            cut = replace(cut, working=round(abs(gap), 12))
        cuts[row] = cut
    chart = solve_chart(replace(plan.study, name=stock.blank.study.name, cuts=tuple(cuts)))
    for state, gap in gaps.items():
        charted = chart.states[state].position - chart.states[tree.parents[state]].position
        if abs(charted - gap) > 1e-6:
            text = tr(
                "On this blank {face} would lie on the other side of {other}, which a size cannot "
                "show. Choose a face further away to locate it from.",
                face=tree.faces[state],
                other=tree.faces[tree.parents[state]],
            )
            raise InputError(stock.blank.renumbered(str(row_error(tree.rows[state], text))))
    return chart


def _cuts(stock: Stock, layout: WorkingLayout, chart: ChartResult) -> Iterator[BlankCut]:
    plan, tree = stock.plan, stock.plan.tree
    for state, row in enumerate(tree.rows):
        if row not in stock.blank.sources:
            continue
        solved = chart.cuts[row]
        tolerance, removal = solved.plus_minus or 0.0, solved.removal
        outward = plan.outward(state) if solved.cut.action == "cut" else 0
        limit = layout.positions[state] - layout.positions[tree.parents[state]]
        limit = round(limit + outward * tolerance, 10)
        limits = Limits.symmetric(tolerance)
        if outward:
            shrinks = outward * limit > 0
            limits = Limits(-2 * tolerance, 0.0) if shrinks else Limits(0.0, 2 * tolerance)
        cut = BlankCut(
            stock.blank.sources[row], abs(limit), limits, plan.tolerances[row], chart_row=row
        )
        if removal and outward:
            cut = replace(
                cut,
                required=removal.min_stock,
                target=layout.targets[state],
                error=2 * removal.plus_minus,
                least=removal.least,
            )
        yield cut


def _shortages(
    stock: Stock, allowances: Sequence[GeneralAllowance], tightened: bool
) -> Iterator[str]:
    units = Units(stock.blank.study.units)
    for each in allowances:
        if each.short:
            yield tr(
                "Face {face} is short by {short}: at the worst case it has {least} of stock, and "
                "its passes need {required}.",
                face=each.face,
                short=units.amount(each.short),
                least=units.amount(each.least),
                required=units.amount(each.required),
            )
    if stock.held is None:
        yield tr("Sliding the part cannot help: what one side gains, the other loses.")
    else:
        uncut = (name for name in stock.blank.positions if name not in stock.passes)
        yield tr("The part cannot slide, as no row cuts {faces}.", faces=shortlist(uncut))
    if tightened:
        yield tr("This is with every unlocked tolerance at its tightest.")


def _budget_notes(allowances: Sequence[GeneralAllowance], units: Units) -> Iterator[str]:
    for each in allowances:
        if each.budget_least < each.required - SLACK:
            yield tr(
                "By its general error, face {face} is short by {short}. That is only a budget: at "
                "the true worst case it has {least} of stock for the {required} required.",
                face=each.face,
                short=units.amount(each.required - each.budget_least),
                least=units.amount(each.worst_least),
                required=units.amount(each.required),
            )


def _notes(stock: Stock, layout: WorkingLayout, cuts: Sequence[BlankCut]) -> Iterator[str]:
    step, rows = stock.blank.study.step, stock.plan.study.cuts
    if layout.redistributed:
        yield tr("The stock was redistributed, since rounding left a pass outside its limits.")
    finer = [
        str(cut.row + 1)
        for cut in cuts
        if step
        and rows[cut.chart_row or 0].action == "cut"
        and abs(cut.nominal - step * round(cut.nominal / step)) > SLACK
    ]
    if finer:
        yield tr(
            "Rows rounded finer than {step}, to keep the blueprint or the stock: {rows}.",
            step=Units(stock.blank.study.units).amount(step),
            rows=shortlist(finer, 40),
        )
    sources = stock.blank.sources
    assumed = [r for r in sources if rows[r].action != "other" and rows[r].plus_minus is None]
    if assumed:
        names = shortlist((str(sources[row] + 1) for row in assumed), 40)
        yield tr("The machine's default tolerance is taken in row {rows}.", rows=names)
