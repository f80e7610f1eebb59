"""The tables of an operation sheet."""

import math
from collections.abc import Iterator
from itertools import pairwise

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.charting.control.checks import label
from TolChartWB.charting.control.study import RunResult, RunStep, Stage, Yields
from TolChartWB.charting.process_plan.study import Band
from TolChartWB.reports.cells import EMPTY
from TolChartWB.reports.graphics import palette
from TolChartWB.reports.graphics.drawing import Drawing, Pen
from TolChartWB.reports.model import Cell, Column, Row, Table
from TolChartWB.reports.plan.cells import band_text, limits_text, value_cell, value_text
from TolChartWB.tolerancing.units import Units

_MOST_CHANGES = 4
"""Listed for a stage, as a long chart would otherwise fill pages with aims since overtaken."""


def next_step(result: RunResult) -> RunStep | None:
    return None if result.next_step is None else result.stages[-1].steps[result.next_step]


def gain_of(step: RunStep) -> float | None:
    """Return the re-aimed width over the planned one."""
    return step.aimed.width / step.planned.width if step.aimed and step.planned.width else None


def gain_text(gain: float | None) -> str:
    return "" if gain is None else f"×{gain:.2f}"


def next_text(result: RunResult, units: Units) -> str:
    """Say in one sentence what to do now."""
    step, lost = next_step(result), result.stages[-1].lost
    if lost:
        return tr("Stop: {names} can no longer be met.", names=shortlist(lost))
    if step is None:
        return tr("No cut is left to make.")
    if step.aimed is None:
        return tr("Stop: this piece cannot be saved.")
    band = band_text(step.aimed, step.kind, units)
    if step.kind == "length":
        band += f" {units.name}"
    name = _named(step) + ("" if step.title in ("", step.name) else f" ({step.title})")
    if step.operation:
        return tr(
            "Operation {operation}: make {name} to {band}.",
            operation=step.operation,
            name=name,
            band=band,
        )
    return tr("Make {name} to {band}.", name=name, band=band)


def step_table(result: RunResult, units: Units) -> Table:
    last, coming = result.stages[-1], next_step(result)
    # A later measurement can win a piece back, so it is the last loss that counts.
    losses = [b.after for a, b in pairwise(result.stages) if b.lost and not a.lost]
    lost_at = losses[-1] if losses and last.lost else ()
    rows = []
    for step in last.steps:
        kind, aimed = step.kind, step.aimed
        measured = _writing_box()
        if step.measured is not None:
            measured = value_cell(step.measured, kind, units, "undecided" if step.outside else "")
        cells = (
            Cell(step.name),
            Cell("" if step.title == step.name else step.title),
            Cell(step.operation),
            Cell(_whole(band_text(step.planned, kind, units)), "muted"),
            Cell(_whole(band_text(aimed, kind, units)), "critical" if step is coming else "")
            if aimed
            else EMPTY,
            Cell(limits_text(aimed, kind, units)) if aimed else EMPTY,
            measured,
            Cell(gain_text(gain_of(step))),
            _mark(step, step is coming, step.name in lost_at),
        )
        rows.append(Row(cells, step))
    columns = (
        Column(tr("Step")),
        Column(tr("What")),
        Column(tr("Op.")),
        Column(tr("Planned"), True),
        Column(tr("Re-aimed"), True),
        Column(tr("Limits"), True),
        Column(tr("Measured"), True),
        Column(tr("Gain"), True),
        Column(tr("State")),
    )
    note = tr(
        "Limits are the re-aimed ones, rounded inwards. Gain is the re-aimed width over the "
        "planned one. Steps after the next are aimed again at each measurement."
    )
    return Table("steps", tr("Steps"), columns, tuple(rows), note)


def _whole(text: str) -> str:
    return text.replace(" ", "\u00a0")


def _writing_box() -> Cell:
    box = Drawing(19.0, 5.5)
    box.rect(0, 0, box.width, box.height, Pen(palette.RULE, 0.18))
    # The blank keeps the column on a sheet where nothing is measured yet.
    return Cell("\u00a0", drawing=box)


def _mark(step: RunStep, is_next: bool, lost_here: bool) -> Cell:
    if lost_here:
        return Cell(tr("lost here"), "fail")
    if step.outside:
        return Cell(tr("outside band"), "undecided")
    if step.state == "measured":
        return Cell(tr("in band"), "pass") if step.aimed else Cell(tr("measured"))
    if step.aimed is None:
        return Cell(tr("lost"), "fail")
    if is_next:
        return Cell(tr("next"), "critical")
    return Cell(tr("done") if step.state == "done" else tr("to do"), "muted")


def _named(step: RunStep) -> str:
    """A chart's step is a bare number, which would be lost among the lengths."""
    return label(step.name, step.name.isdigit())


def stage_table(result: RunResult, units: Units) -> Table:
    rows = []
    for before, stage in pairwise(result.stages):
        said = ", ".join(
            _whole(f"{_named(step)} = {value_text(step.measured, step.kind, units)}")
            for step in stage.steps
            if step.name in stage.after and step.measured is not None
        )
        for index, cells in enumerate(_changes(before, stage, units)):
            padding = (EMPTY,) * (4 - len(cells))
            rows.append(Row((EMPTY if index else Cell(said), *cells, *padding), joined=index > 0))
    columns = (
        Column(tr("After measuring")),
        Column(tr("Changed")),
        Column(tr("From"), True),
        Column(tr("To"), True),
        Column(tr("Moved by"), True),
    )
    return Table("stages", tr("What each measurement changed"), columns, tuple(rows))


def _changes(before: Stage, stage: Stage, units: Units) -> Iterator[tuple[Cell, ...]]:
    if stage.lost:
        yield (Cell(tr("{names} can no longer be met", names=shortlist(stage.lost)), "fail"),)
        return
    changed = [
        (new, old.aimed, new.aimed)
        for old, new in zip(before.steps, stage.steps, strict=True)
        if old.aimed and new.aimed and not _same(old.aimed, new.aimed)
    ]
    for step, was, now in changed[:_MOST_CHANGES]:
        bands = (Cell(band_text(band, step.kind, units)) for band in (was, now))
        yield Cell(_named(step)), *bands, value_cell(now.value - was.value, step.kind, units)
    if rest := changed[_MOST_CHANGES:]:
        yield (Cell(tr("and {count} more", count=len(rest)), "muted"),)
    if not changed:
        yield (Cell(tr("nothing"), "muted"),)


def _same(a: Band, b: Band) -> bool:
    return math.dist((a.value, a.width), (b.value, b.width)) < 1e-7


def yield_table(yields: Yields) -> Table:
    rows = tuple(
        Row(
            (
                Cell(title),
                Cell(f"{fraction:.2%}"),
                Cell(tr("{low} to {high}", low=f"{low:.2%}", high=f"{high:.2%}")),
            )
        )
        for title, fraction, (low, high) in (
            (tr("Fixed plan"), yields.fixed, yields.fixed_interval),
            (tr("Sequential control"), yields.controlled, yields.controlled_interval),
        )
    )
    columns = (Column(tr("Made by")), Column(tr("Good"), True), Column(tr("95% interval"), True))
    note = tr(
        "{pieces} simulated pieces, seed {seed}. Each cut varies {variation:g} times as widely as "
        "the fixed plan allows.",
        pieces=yields.trial.pieces,
        seed=yields.trial.seed,
        variation=yields.trial.variation,
    )
    return Table("yields", tr("Yield"), columns, rows, note)
