"""The requirements of an assembly check, as a table and as JSON values."""

from TolChartWB.assembly.result import AssemblyResult, RequirementResult
from TolChartWB.assembly.stackup.figures import NO_LIMITS, ppm_text
from TolChartWB.assembly.stackup.study import StackResult
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.reports.cells import (
    EMPTY,
    footnote,
    length_cell,
    optional_length,
    verdict_cell,
)
from TolChartWB.reports.envelope import Json
from TolChartWB.reports.json_values import (
    limits_json,
)
from TolChartWB.reports.model import Cell, Column, Row, Table
from TolChartWB.reports.stack.json import stack_json
from TolChartWB.tolerancing.units import Units


def requirement_table(result: AssemblyResult, units: Units) -> Table:
    """A row's subject is the requirement's index."""
    rows = []
    for index, entry in enumerate(result.requirements):
        asked = entry.requirement
        limits = (optional_length(limit, units) for limit in asked.limits or NO_LIMITS)
        cells = (
            Cell(asked.name),
            Cell(" – ".join(_end_text(result.study, *end) for end in (asked.first, asked.second))),
            *limits,
            *(_figures(entry.stack, units) if entry.stack else (EMPTY,) * 4),
            verdict_cell(entry.verdict),
        )
        rows.append(Row(cells, index))
    columns = (
        Column(tr("Requirement")),
        Column(tr("Between")),
        Column(tr("Lower limit"), True),
        Column(tr("Upper limit"), True),
        Column(tr("Least"), True),
        Column(tr("Greatest"), True),
        Column(tr("Rejects"), True),
        Column(tr("Largest contributor")),
        Column(tr("Verdict")),
    )
    note = footnote(rows, tr("Least and greatest are the worst case along one direction."))
    return Table("requirements", tr("Requirements"), columns, tuple(rows), note)


def _end_text(study: AssemblyStudy, part: str, feature: str) -> str:
    try:
        return study.label(FeatureRef(part, feature))
    except InputError:  # The requirement's reasons say that it is lost.
        return f"{feature} ({part})"


def _figures(stack: StackResult, units: Units) -> tuple[Cell, ...]:
    links, ppm = stack.study.links, stack.reject_ppm
    assumed = any(link.assumed for link in links)
    largest = [links[c.index].name for c in stack.contributors[:1] if c.worst_contribution > 0]
    return (
        *(length_cell(value, units, assumed) for value in stack.worst_case),
        EMPTY if ppm is None else Cell(ppm_text(ppm), value=ppm),
        Cell("".join(largest)),
    )


def requirement_json(entry: RequirementResult, units: Units) -> Json:
    """Return a requirement's verdict, with its whole stack-up where it has one."""
    asked = entry.requirement
    return {
        "name": asked.name,
        "from": list(asked.first),
        "to": list(asked.second),
        "limits": limits_json(asked.limits, units),
        "passed": entry.verdict == "pass",
        "verdict": entry.verdict,
        "reasons": list(entry.reasons),
        "stack": stack_json(entry.stack) if entry.stack else None,
    }
