"""The assembly job: its analysis, its report, and its place in a release check."""

from collections.abc import Iterable, Iterator

from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.result import AssemblyResult
from TolChartWB.assembly.study import AssemblyStudy
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.reports.assembly.json import assembly_json
from TolChartWB.reports.assembly.report import assembly_report
from TolChartWB.reports.job import Analysis
from TolChartWB.reports.lacks import (
    Lack,
    assumed_distance,
    missing_size,
)
from TolChartWB.reports.marks import (
    CRITICAL_PART,
    DATUM_FACE,
    STATE_COLOURS,
    Marking,
    Place,
)


def _mated_sizes(study: AssemblyStudy) -> Iterator[Lack]:
    for ref in dict.fromkeys(ref for mate in study.mates for ref in mate.features):
        instance, feature = study.instance(ref.part), study.feature(ref)
        size = instance.part.controls.size_of(ref.feature)
        if instance.assumed:
            yield "assumed", study.name, tr("Pins that are not modelled"), instance.name
        elif feature.geometry.has_size and (size is None or size.assumed):
            yield missing_size(instance.part, feature.name)


def _lacks(result: AssemblyResult) -> Iterator[Lack]:
    study = result.study
    yield from _mated_sizes(study)
    for ref, rating in result.ratings.items():
        instance, sized = study.instance(ref.part), study.feature(ref).geometry.has_size
        if not instance.assumed and (rating.positions_assumed if sized else rating.assumed):
            yield assumed_distance(instance.part, ref.feature)


def _markings(result: AssemblyResult, ends: Iterable[Place]) -> Iterator[Marking]:
    failed = (ref for each in result.mates if each.verdict == "fail" for ref in each.mate.features)
    yield Marking(tr("Fits that are not as required"), STATE_COLOURS["fail"], frozenset(failed))
    datums = frozenset(result.measuring_datums.items())
    yield Marking(tr("Measuring datums on the critical loop"), DATUM_FACE, datums)
    text = tr("Critical part: {name}", name=shortlist(result.critical_parts, 3))
    yield Marking(text, CRITICAL_PART, frozenset((name, "") for name in result.critical_parts))


ANALYSIS = Analysis[AssemblyResult](
    title=tr_later("Assembly check"),
    method=tr_later(
        "Fits by their limits (ISO 286). Critical loop, critical part and measuring "
        "datums after Lai and Yuen (2012). Tightness (TDf) and part tightness (CAP) are "
        "tolerance over size, and only rank. ISO 2768 stands in where no tolerance is given."
    ),
    analyse=check_assembly,
    report=assembly_report,
    as_json=assembly_json,
    headlines=(2, 3),
    lacks=_lacks,
    markings=_markings,
)
