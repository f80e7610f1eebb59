"""The stack job: its analysis, its report, and its place in a release check."""

from collections.abc import Iterable, Iterator

from TolChartWB.assembly.stackup.solving import solve_stack
from TolChartWB.assembly.stackup.study import StackResult
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.reports.job import Analysis
from TolChartWB.reports.lacks import (
    Lack,
)
from TolChartWB.reports.marks import (
    DATUM_FACE,
    IN_CHAIN,
    STATE_COLOURS,
    Marking,
    Place,
)
from TolChartWB.reports.stack.json import stack_json
from TolChartWB.reports.stack.report import stack_report


def _lacks(result: StackResult) -> Iterator[Lack]:
    study = result.study
    if study.limits is None:
        yield "untoleranced", study.name, tr("The stack-up has no limits"), ""
    for link in study.links:
        if link.assumed:
            yield "assumed", study.name, tr("Links with a general tolerance"), link.name


def _markings(result: StackResult, ends: Iterable[Place]) -> Iterable[Marking]:
    colour = DATUM_FACE if result.passed else STATE_COLOURS[result.verdict]
    yield Marking(tr("The two ends"), colour, frozenset(ends))
    chain = frozenset((link.instance, "") for link in result.study.links if link.instance)
    yield Marking(tr("Parts in the chain"), IN_CHAIN, chain)


ANALYSIS = Analysis[StackResult](
    title=tr_later("Stack-up"),
    method=tr_later(
        "Worst case and root sum square of independent links along one direction. "
        "Rejects come from the distribution of the sum, without sampling."
    ),
    analyse=solve_stack,
    report=stack_report,
    as_json=stack_json,
    headlines=(1, 0, -1),
    lacks=_lacks,
    markings=_markings,
)
