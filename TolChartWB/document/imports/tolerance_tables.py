"""Every part's dimensions and tolerances out to a table, and the edited table back."""

from collections import defaultdict
from pathlib import Path

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist, unused_name
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, display_unit
from TolChartWB.document.imports.proposals import Proposal
from TolChartWB.document.imports.table_entries import entries_of
from TolChartWB.document.imports.table_proposals import TableRow, left_out, pair_frames
from TolChartWB.document.parts.designs import Design, designs_of, part_data
from TolChartWB.document.shapes.tree import tree_of
from TolChartWB.formats.tables.tolerances import read_tolerance_table, write_tolerance_table
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS


def export_tolerances(document: Document, path: str | Path) -> None:
    """Write .csv or .xlsx, with a row for every size, toleranced or not."""
    units = display_unit()
    entries = [e for name, d in _designs(document).items() for e in entries_of(name, d, units)]
    write_tolerance_table(path, entries, units)


def propose_table(document: Document, path: str | Path) -> list[Proposal]:
    """Return a proposal for each row, in their order. Nothing changes until they are applied."""
    lines, designs = read_tolerance_table(path), _designs(document)
    found: dict[int, Proposal] = {}
    groups: dict[object, list[TableRow]] = defaultdict(list)
    for line in lines:
        try:
            row = TableRow(document, designs, line)
            groups[row.key].append(row)
        except InputError as error:
            found[line.row.line] = left_out(line, error)
    for rows in groups.values():
        if rows[0].line.kind in CHARACTERISTICS:
            found |= pair_frames(rows)
        elif rows[1:]:
            numbers = shortlist(str(row.line.row.line) for row in rows)
            problem = tr("Rows {rows} are about the same thing. Keep one.", rows=numbers)
            found |= {row.line.row.line: left_out(row.line, problem) for row in rows}
        else:
            found[rows[0].line.row.line] = rows[0].proposal()
    return [found[number] for number in sorted(found)]


def _designs(document: Document) -> dict[str, Design]:
    """Name each solid once, however many links show it."""
    part_data(document)
    sources = {placed.source.FullName: placed.source for placed in tree_of(document).placed}
    designs: dict[str, Design] = {}
    for source in sources.values():
        for design in designs_of(document, source):
            name = design.named(source.Label.strip())
            if source.Document != document:
                name = f"{name} ({source.Document.Label})"
            designs[unused_name(name, designs)] = design
    if not designs:
        raise InputError(tr("The document has no solids. Model or import an assembly first."))
    return designs
