"""Changing a chart's sequence and its machines. Each function is one undo step."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.charting.chart import balancing, fixes, proposal
from TolChartWB.charting.chart.result import Balance, LocatingFix
from TolChartWB.charting.process_plan.machines import Machine
from TolChartWB.charting.process_plan.study import Aim, Cut
from TolChartWB.charting.process_plan.validation import check_machines
from TolChartWB.document.chart.members import (
    Operation,
    cut_properties,
    machine_properties,
    operations_of,
)
from TolChartWB.document.chart.model import cuts_of, layout_of
from TolChartWB.document.chart.stations import add_station
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.core.results import study_of
from TolChartWB.document.core.stored import assign, delete, transaction
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.formats.program_file import write_program
from TolChartWB.formats.tables import sequence
from TolChartWB.tolerancing.vectors import is_parallel


def _arrange(chart: DocumentObject, operations: Sequence[DocumentObject]) -> None:
    chart.Group = [*(obj for obj in chart.Group if not Operation.matches(obj)), *operations]


def insert_cuts(
    chart: DocumentObject, cuts: Sequence[Cut], row: int | None = None
) -> list[DocumentObject]:
    """Put rows in before the one with this index, or at the end."""
    with transaction(chart.Document, tr("Add operation")):
        operations = operations_of(chart)
        row = len(operations) if row is None else row
        added = [
            Operation.create(chart.Document, tr("Operation"), **cut_properties(cut)) for cut in cuts
        ]
        _arrange(chart, [*operations[:row], *added, *operations[row:]])
    return added


def add_cut(
    chart: DocumentObject, locating: Selected | str, cut: Selected | str, **values: Any
) -> DocumentObject:
    """Add a row between two faces or letters. `values` are as in a study file's cut, in mm."""
    with transaction(chart.Document, tr("Add operation")):
        ends = [end if isinstance(end, str) else add_station(chart, end) for end in (locating, cut)]
        return insert_cuts(chart, [Cut(ends[0], ends[1], **values)])[0]


def move_rows(chart: DocumentObject, rows: Sequence[int], step: int) -> list[int]:
    """Move rows up or down by one, and return where they are then."""
    operations = operations_of(chart)
    if not rows or min(rows) + step < 0 or max(rows) + step >= len(operations):
        return list(rows)
    for row in sorted(rows, reverse=step > 0):
        operations[row], operations[row + step] = operations[row + step], operations[row]
    with transaction(chart.Document, tr("Move operation")):
        _arrange(chart, operations)
    return [row + step for row in rows]


def remove_rows(chart: DocumentObject, rows: Sequence[int]) -> None:
    operations = operations_of(chart)
    with transaction(chart.Document, tr("Delete operation")):
        delete(operations[row] for row in rows)


def replace_sequence(chart: DocumentObject, cuts: Sequence[Cut], step_name: str) -> None:
    with transaction(chart.Document, step_name):
        remove_rows(chart, range(len(operations_of(chart))))
        insert_cuts(chart, cuts)


def _update_rows(chart: DocumentObject, cuts: Sequence[Cut], step_name: str) -> None:
    """Change only what differs, so that the rest stays as it was typed."""
    with transaction(chart.Document, step_name):
        for obj, old, new in zip(operations_of(chart), cuts_of(chart), cuts, strict=True):
            before, after = cut_properties(old), cut_properties(new)
            assign(obj, **{name: value for name, value in after.items() if value != before[name]})


def propose_sequence(chart: DocumentObject) -> None:
    """Replace the sequence with a draft made from the blueprint."""
    layout, study = layout_of(chart), replace(study_of(chart), cuts=())
    sides = [
        s.geometry for s in layout.design.solid.surfaces if not s.geometry.locates(layout.axis)
    ]
    round_area = sum(g.area for g in sides if g.is_round and is_parallel(g.direction, layout.axis))
    turned = 2 * round_area > sum(g.area for g in sides)
    cuts = progress.run(lambda: proposal.propose(study, turned))
    replace_sequence(chart, cuts, tr("Propose a sequence"))


def balance_of(chart: DocumentObject, aim: Aim = "sum") -> Balance:
    """Return what balancing would do, and change nothing."""
    study = study_of(chart)
    return progress.run(lambda: balancing.balance(study, aim))


def apply_balance(chart: DocumentObject, aim: Aim = "sum") -> None:
    balance = balance_of(chart, aim)
    if balance.conflicts:
        names = shortlist(conflict.name for conflict in balance.conflicts)
        raise InputError(tr("No tolerances within the machines' ranges hold {names}.", names=names))
    _update_rows(chart, balance.study.cuts, tr("Balance the tolerances"))


def apply_fix(chart: DocumentObject, fix: LocatingFix) -> None:
    cuts = fixes.apply_fix(study_of(chart), fix).cuts
    _update_rows(chart, cuts, tr("Change the locating face"))


def import_sequence(chart: DocumentObject, path: str | Path) -> tuple[str, ...]:
    """Replace the sequence with that of a CSV or xlsx file. Return what was left out."""
    found = sequence.import_sequence(path, list(layout_of(chart).surfaces), display_unit())
    replace_sequence(chart, found.cuts, tr("Import the sequence"))
    return found.notes


def export_sequence(chart: DocumentObject, path: str | Path) -> None:
    sequence.write_sequence(cuts_of(chart), path, display_unit())


def export_program(chart: DocumentObject, path: str | Path, aim: Aim = "sum") -> None:
    """Write the balancing model as an .lp or .mps file."""
    write_program(balancing.balancing_program(study_of(chart), aim), path)


def set_machines(table: DocumentObject, machines: Sequence[Machine]) -> None:
    check_machines(tuple(machines))
    with transaction(table.Document, tr("Edit {name}", name=table.Label)):
        assign(table, **machine_properties(machines))
