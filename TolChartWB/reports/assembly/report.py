"""The report of an assembly check."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import groupby

from TolChartWB.assembly.loops.ranking import Loop
from TolChartWB.assembly.result import AssemblyResult
from TolChartWB.assembly.study import AssemblyStudy
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.reports.assembly.datum_tables import datum_table, position_table
from TolChartWB.reports.assembly.dimension_tables import dimension_tables
from TolChartWB.reports.assembly.mate_table import mate_table
from TolChartWB.reports.assembly.mating_map import mating_map
from TolChartWB.reports.assembly.requirements import requirement_table
from TolChartWB.reports.assembly.words import (
    loop_tightness,
    part_tightness,
    score_text,
    tightness_meaning,
)
from TolChartWB.reports.cells import (
    count_cell,
    footnote,
    marked,
)
from TolChartWB.reports.compose import compose
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell, Column, Figure, Report, Row, Table
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import direction_name


def assembly_report(result: AssemblyResult, units: Units) -> Report:
    """Turn a result into tables and the mating map. A table with no rows is left out."""
    blocks: tuple[Table | Figure, ...] = (
        Figure("map", tr("Assembly Mating Map"), partial(mating_map, result, units)),
        requirement_table(result, units),
        _loop_table(result),
        _part_table(result),
        mate_table(result, units),
        datum_table(result),
        position_table(result, units),
        *dimension_tables(result.study, units),
    )
    return compose(tr("Assembly check"), result, _facts(result, units), blocks)


def loop_text(study: AssemblyStudy, loop: Loop) -> str:
    """Name a loop's features in order, and their parts if the names alone are ambiguous."""
    if any(study.feature(r).description or study.short_name(r) != r.feature for r in loop.features):
        return _route(study, loop)
    refs = loop.features + (loop.features[:1] if loop.closed else ())
    return " – ".join(ref.feature for ref in refs)


def _route(study: AssemblyStudy, loop: Loop) -> str:
    """Name each part on a loop with the features by which the loop enters and leaves it."""
    refs = list(loop.features)
    if loop.closed and refs[-1].part == refs[0].part:
        refs.insert(0, refs.pop())
    stops = [
        f"{part} ({', '.join(study.feature(ref).label for ref in own)})"
        for part, own in groupby(refs, lambda ref: ref.part)
    ]
    return " – ".join([*stops, refs[0].part] if loop.closed else stops)


def _facts(result: AssemblyResult, units: Units) -> Iterator[tuple[str, str]]:
    study = result.study
    yield tr("Direction"), _direction(result)
    yield tr("End parts"), ", ".join(study.end_parts) if study.end_parts else tr("none")
    yield tr("Critical loop"), _critical_loop(result)
    yield tr("Critical part"), _critical_part(result)
    if result.parts:
        yield tr("Tightness"), tightness_meaning()
    yield (
        tr("Parts"),
        tr("{count} (designs: {designs})", count=len(study.instances), designs=len(study.parts)),
    )
    yield (
        tr("Mates"),
        tr(
            "{count} (holding the direction: {holding}; not as required: {failed})",
            count=len(result.mates),
            holding=sum(mate.counts for mate in result.mates),
            failed=sum(mate.verdict == "fail" for mate in result.mates),
        ),
    )
    yield tr("Unit of length"), units.name


def _direction(result: AssemblyResult) -> str:
    if result.direction is None:
        return tr("none")
    name = direction_name(result.direction)
    return name if result.study.direction else tr("{direction} (automatic)", direction=name)


def _critical_loop(result: AssemblyResult) -> str:
    loop = result.critical_loop
    if loop is None:
        return tr("none")
    text = loop_tightness(loop_text(result.study, loop), loop.score)
    text = _flagged(text, any(result.ratings[ref].assumed for ref in loop.features))
    ties = sum(other.rank == 1 for other in result.loops)
    if result.more_ties and ties == len(result.loops):
        return tr("{loop} (more than {count} loops tie)", loop=text, count=ties)
    return tr("{loop} ({count} loops tie)", loop=text, count=ties) if ties > 1 else text


def _critical_part(result: AssemblyResult) -> str:
    if not result.critical_parts:
        return tr("none")
    first, *others = result.critical_parts
    text = part_tightness(first, result.parts[0].cap)
    text = _flagged(text, result.parts[0].assumed)
    return (
        tr("{part} (ties with {others})", part=text, others=shortlist(others)) if others else text
    )


def _flagged(fact: str, assumed: bool) -> str:
    return tr("{fact} on assumed tolerances", fact=fact) if assumed else fact


def _rank(rank: int | None, ranks: Counter[int | None]) -> Cell:
    if rank is None:
        return Cell("–", "muted")
    text = tr("{rank} (tie)", rank=rank) if ranks[rank] > 1 else str(rank)
    return Cell(text, "critical" if rank == 1 else "", rank)


def _loop_table(result: AssemblyResult) -> Table:
    ranks: Counter[int | None] = Counter(loop.rank for loop in result.loops)
    if result.more_ties:
        ranks[result.loops[-1].rank] += 1
    rows = []
    for number, loop in enumerate(result.loops, 1):
        tone: Tone = "critical" if number == 1 else ""
        assumed = any(result.ratings[ref].assumed for ref in loop.features)
        cells = (
            count_cell(number, tone),
            _rank(loop.rank, ranks),
            Cell(_route(result.study, loop), tone),
            marked(score_text(loop.score), assumed, loop.score, tone),
        )
        rows.append(Row(cells, loop))
    columns = (
        Column(tr("Loop")),
        Column(tr("Rank")),
        Column(tr("Parts and features")),
        Column(tr("Tightness (TDf)"), True),
    )
    note = footnote(
        rows,
        tr("Tightness sums tolerance over size along a loop. The least is the critical loop."),
        tr("More loops tie with the last than are listed.") if result.more_ties else "",
    )
    return Table("loops", tr("Loops"), columns, tuple(rows), note)


def _part_table(result: AssemblyResult) -> Table:
    ranks = Counter(score.rank for score in result.parts)
    rows = []
    for score in result.parts:
        tone: Tone = "critical" if score.rank == 1 else ""
        datum = result.measuring_datums.get(score.part)
        cells = (
            _rank(score.rank, ranks),
            Cell(score.part, tone),
            Cell(result.study.instance(score.part).part.label(datum) if datum else ""),
            count_cell(score.feature_count),
            marked(score_text(score.cap), score.assumed, score.cap, tone),
        )
        rows.append(Row(cells, score))
    columns = (
        Column(tr("Rank")),
        Column(tr("Part")),
        Column(tr("Measuring datum")),
        Column(tr("Mated features"), True),
        Column(tr("Part tightness (CAP)"), True),
    )
    note = footnote(
        rows,
        tr(
            "Part tightness averages tolerance over size across a part's mated features. Only "
            "parts on the critical loop are ranked, and the least is the critical part."
        ),
    )
    return Table("parts", tr("Parts"), columns, tuple(rows), note)
