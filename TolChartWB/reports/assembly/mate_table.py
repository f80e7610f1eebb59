"""The table of an assembly's mates and their fits."""

from TolChartWB.assembly.result import AssemblyResult, MateResult
from TolChartWB.assembly.study import AssemblyStudy, Mate, mate_type_name
from TolChartWB.base.translation import tr
from TolChartWB.reports.cells import EMPTY, footnote, length_cell, marked
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell, Column, Row, Table
from TolChartWB.tolerancing.fits import fit_name
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK


def mate_table(result: AssemblyResult, units: Units) -> Table:
    critical = critical_mates(result)
    rows = tuple(_row(result.study, mate, mate.number in critical, units) for mate in result.mates)
    columns = (
        Column(tr("No.")),
        Column(tr("Feature")),
        Column(tr("Mates with")),
        Column(tr("Type")),
        Column(tr("Gap"), True),
        Column(tr("Least clearance"), True),
        Column(tr("Greatest clearance"), True),
        Column(tr("Fit")),
        Column(tr("Required")),
        Column(tr("Counts")),
        Column(tr("Source")),
        Column(tr("Finding")),
    )
    has_gaps = any(mate.mate.contact for mate in result.mates)
    note = footnote(
        rows,
        tr("Clearance is on the diameter or width; below zero it is interference."),
        tr("The gap is as modelled, on each side.") if has_gaps else "",
        tr("A mate counts if it holds the direction checked."),
    )
    return Table("mates", tr("Mates and fits"), columns, rows, note)


def critical_mates(result: AssemblyResult) -> set[int]:
    """Return the numbers of the mates that the critical loop crosses."""
    steps = set(map(frozenset, result.critical_loop.steps)) if result.critical_loop else set()
    return {mate.number for mate in result.mates if frozenset(mate.mate.features) in steps}


def fit_key(mate: MateResult) -> str:
    """Return a mate's key in the palette's FIT_COLOURS."""
    if mate.fit:
        return mate.fit.fit_class
    return "planar" if mate.type == "planar" else "unknown"


def finding(mate: MateResult, units: Units) -> str:
    """Say how a fit contradicts what is asked of it, or why that cannot be told."""
    asked, fit, sentences = mate.mate, mate.fit, []
    if fit and mate.wrong_class and asked.declared_fit:
        sentences.append(
            tr(
                "Declared {declared}, but it is a {real} fit.",
                declared=fit_name(asked.declared_fit),
                real=fit_name(fit.fit_class),
            )
        )
    if fit and mate.too_tight and asked.min_clearance is not None:
        excess = units.length(asked.min_clearance - fit.min_clearance)
        sentences.append(tr("Too tight by {excess}.", excess=excess))
    if fit and mate.too_loose and asked.max_clearance is not None:
        excess = units.length(fit.max_clearance - asked.max_clearance)
        sentences.append(tr("Too loose by {excess}.", excess=excess))
    if mate.verdict == "undecided":
        sentences.append(tr("Undecided until both sizes have a tolerance."))
    if asked.contact and asked.contact.offset > DISTANCE_SLACK and mate.type != "planar":
        offset = units.length(asked.contact.offset)
        if float(offset):
            sentences.append(tr("Modelled {offset} off centre.", offset=offset))
    return " ".join(sentences)


def _row(study: AssemblyStudy, mate: MateResult, critical: bool, units: Units) -> Row:
    fit, contact = mate.fit, mate.mate.contact

    def tone(broken: bool) -> Tone:
        return mate.verdict if broken and mate.verdict else ""

    fit_cells = (EMPTY, EMPTY, EMPTY if mate.type == "planar" else Cell(tr("unknown"), "undecided"))
    if fit:
        fit_cells = (
            length_cell(fit.min_clearance, units, mate.assumed, tone(mate.too_tight)),
            length_cell(fit.max_clearance, units, mate.assumed, tone(mate.too_loose)),
            marked(fit_name(fit.fit_class), mate.assumed, tone=tone(mate.wrong_class)),
        )
    counts = Cell(tr("yes")) if mate.counts else Cell(tr("no"), "muted")
    cells = (
        Cell(str(mate.number), "critical" if critical else ""),
        *(Cell(study.label(ref)) for ref in mate.mate.features),
        Cell(mate_type_name(mate.type)),
        length_cell(contact.gap, units) if contact else EMPTY,
        *fit_cells,
        Cell(_required(mate.mate, units), "pass" if mate.verdict == "pass" else ""),
        Cell(tr("critical"), "critical") if critical else counts,
        Cell(_sources(mate.mate)),
        Cell(finding(mate, units), tone(mate.verdict != "pass")),
    )
    return Row(cells, mate)


def _required(mate: Mate, units: Units) -> str:
    asked = [fit_name(mate.declared_fit)] if mate.declared_fit else []
    for sign, clearance in (("≥", mate.min_clearance), ("≤", mate.max_clearance)):
        if clearance is not None:
            asked.append(sign + units.length(clearance))
    return ", ".join(asked)


def _sources(mate: Mate) -> str:
    names = {"picked": tr("picked"), "geometry": tr("geometry"), "joint": tr("joint")}
    return ", ".join(names.get(source, source) for source in mate.sources)
