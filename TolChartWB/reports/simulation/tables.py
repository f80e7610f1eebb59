"""The tables of a machining simulation. Those of outcomes have its index as a row's subject."""

import math
from collections.abc import Iterable, Iterator

from TolChartWB.base.translation import tr
from TolChartWB.machining.fixtures.fixture import contacts_of
from TolChartWB.machining.result import Outcome, SimulationResult
from TolChartWB.machining.study import Locator, MachineErrors
from TolChartWB.reports.cells import (
    EMPTY,
    count_cell,
    footnote,
    numeric_columns,
    text_columns,
    verdict_cell,
)
from TolChartWB.reports.inspection.tables import (
    finding_heading,
    finding_tables,
    measured,
    measured_cell,
)
from TolChartWB.reports.model import Cell, Column, Row, Table
from TolChartWB.reports.percentages import LEAST_CONTRIBUTION, out_cells, percent_text
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import AXES, Vector, dot


def outcome_table(result: SimulationResult, units: Units) -> Table:
    findings = [outcome.finding for outcome in result.outcomes]
    (named,) = finding_tables([("", findings)], units)
    percents = sorted({percent for each in result.outcomes for percent in each.percentiles})
    rows = tuple(
        Row((*row.cells[:3], *_figures(outcome, percents, result.study.parts, units)), index)
        for index, (row, outcome) in enumerate(zip(named.rows, result.outcomes, strict=True))
    )
    numbers = (tr("Mean"), tr("Std. dev."), *(f"P{percent:g}" for percent in percents))
    counts = (tr("Out"), tr("95% interval"), tr("In doubt"), tr("Judged on"))
    columns = (
        *named.columns[:3],
        *numeric_columns(*numbers, *counts),
        Column(tr("Verdict")),
    )
    notes = [tr("n% of the parts lie under Pn. Out is the percentage out of tolerance.")]
    if any(outcome.doubtful for outcome in result.outcomes):
        notes.append(tr("An inspection would neither pass nor fail a part that is in doubt."))
    return Table("outcomes", tr("Characteristics"), columns, rows, footnote(rows, *notes))


def _figures(outcome: Outcome, percents: list[float], parts: int, units: Units) -> Iterator[Cell]:
    lengths = outcome.mean, outcome.deviation, *map(outcome.percentiles.get, percents)
    yield from (measured_cell(length, units) for length in lengths)
    yield from out_cells(outcome.out, outcome.interval, outcome.verdict)
    doubt = outcome.doubtful
    yield Cell(percent_text(doubt), "undecided", doubt) if doubt else EMPTY
    yield count_cell(outcome.parts) if outcome.parts != parts else EMPTY
    yield verdict_cell(outcome.verdict)


def _naming(index: int, outcome: Outcome) -> tuple[Cell, Cell]:
    return count_cell(index + 1), Cell(finding_heading(outcome.finding))


def fix_table(result: SimulationResult) -> Table:
    rows = tuple(
        Row((*_naming(index, outcome), Cell(outcome.fix)), index)
        for index, outcome in enumerate(result.outcomes)
        if outcome.fix
    )
    columns = text_columns(tr("No."), tr("Characteristic"), tr("Suggested fix"))
    return Table("fixes", tr("Suggested fixes"), columns, rows)


def ranked_sources(outcome: Outcome) -> list[tuple[str, float]]:
    pairs = [(each.source, each.fraction) for each in outcome.contributions]
    return sorted(
        (pair for pair in pairs if pair[1] >= LEAST_CONTRIBUTION), key=lambda pair: -pair[1]
    )


def contribution_table(result: SimulationResult) -> Table:
    rows = tuple(
        Row(
            (
                *((EMPTY, EMPTY) if rank else _naming(index, outcome)),
                Cell(source),
                Cell(f"{fraction:.1%}", value=fraction),
            ),
            index,
            joined=rank > 0,
        )
        for index, outcome in enumerate(result.outcomes)
        for rank, (source, fraction) in enumerate(ranked_sources(outcome))
    )
    columns = (
        *text_columns(tr("No."), tr("Characteristic"), tr("Source")),
        Column(tr("Contribution"), True),
    )
    note = tr("Sources under {least:.2%} are left out.", least=LEAST_CONTRIBUTION)
    return Table("contributions", tr("Sources of error"), columns, rows, note)


def setup_tables(result: SimulationResult, units: Units) -> Iterator[Table]:
    """Yield a table a setup. A row's subject is the index of its setup, and of its locator."""
    study = result.study
    titles = tr("Locator"), tr("Kind"), tr("Touches"), tr("At (X, Y, Z)"), tr("Pushes along")
    numbers = tr("Mean"), "±", tr("Clearance")
    columns = text_columns(*titles) + numeric_columns(*numbers)
    for index, (setup, pose) in enumerate(zip(study.setups, result.poses, strict=True)):
        contacts = contacts_of(study, setup.locators)
        rows = tuple(
            Row(
                _locator_cells(
                    each,
                    study.label(each.feature),
                    [c.normal for c in contacts if c.locator == each],
                    units,
                ),
                (index, number),
                joined=number > 0,
            )
            for number, each in enumerate(setup.locators)
        )
        placing = tr(
            "The part's place has standard deviations of {shifts} along, and {turns} about, "
            "X, Y and Z.",
            shifts=_listed(measured(value, units) for value in pose[:3]) + f"\u00a0{units.name}",
            turns=_angles(pose[3:]),
        )
        note = f"{_machine_text(setup.machine, units)} {placing}"
        yield Table("setups", setup_title(result, index), columns, rows, note)


def setup_title(result: SimulationResult, index: int) -> str:
    setup = result.study.setups[index]
    if not setup.cuts:
        return setup.name
    labels = ", ".join(map(result.study.label, setup.cuts))
    return tr("{setup} cuts {features}", setup=setup.name, features=labels)


def _locator_cells(
    locator: Locator, label: str, normals: list[Vector], units: Units
) -> tuple[Cell, ...]:
    kinds = {"point": tr("Point"), "round pin": tr("Round pin"), "diamond pin": tr("Diamond pin")}
    raw = tr("{feature}, uncut", feature=label)
    return (
        Cell(locator.name),
        Cell(kinds[locator.kind]),
        Cell(raw if locator.on_stock else label),
        Cell(_listed(map(units.nominal, locator.point))),
        Cell(", ".join(map(_way, normals))),
        measured_cell(locator.mean or None, units),
        measured_cell(locator.plus_minus, units),
        measured_cell(locator.clearance or None, units),
    )


def _listed(texts: Iterable[str]) -> str:
    return "({})".format(",\u00a0".join(texts))


def _angles(radians: Iterable[float]) -> str:
    return _listed(f"{math.degrees(angle):.5f}°" for angle in radians)


def _way(direction: Vector) -> str:
    for name, axis in AXES.items():
        if abs(along := dot(direction, axis)) > 1 - 1e-9:
            return ("+" if along > 0 else "-") + name
    return _listed(f"{round(value, 3) + 0.0:.3f}" for value in direction)


def _machine_text(machine: MachineErrors, units: Units) -> str:
    def lengths(errors: Vector) -> str:
        return _listed(measured(value, units) for value in errors) + f"\u00a0{units.name}"

    vectors = (
        (tr("linear accuracy {errors}"), machine.linear_accuracy, lengths),
        (tr("linear precision ±{errors}"), machine.linear_precision, lengths),
        (tr("angular accuracy {errors}"), machine.angular_accuracy, _angles),
        (tr("angular precision ±{errors}"), machine.angular_precision, _angles),
    )
    sizes = (
        (tr("surface noise ±{errors}"), machine.noise),
        (tr("tool size ±{errors}"), machine.tool_size),
    )
    said = [text.format(errors=write(errors)) for text, errors, write in vectors if any(errors)]
    said += [text.format(errors=units.amount(size)) for text, size in sizes if size]
    if not said:
        return tr("The machine is taken as perfect.")
    return tr("Machine errors: {errors}.", errors="; ".join(said))
