"""The report of an inspection."""

from collections import Counter
from collections.abc import Iterable, Iterator

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.metrology.result import InspectionResult
from TolChartWB.metrology.study import Cloud, Settings
from TolChartWB.reports.compose import compose
from TolChartWB.reports.inspection import tables
from TolChartWB.reports.inspection.figures import inspection_figures
from TolChartWB.reports.inspection.tables import measured
from TolChartWB.reports.model import Figure, Report, Table
from TolChartWB.tolerancing.units import Units

Facts = Iterator[tuple[str, str]]


def inspection_report(result: InspectionResult, units: Units) -> Report:
    """Several pieces are summed up first, and then listed one by one."""
    pieces = tables.named_pieces(result)
    findings = list(tables.finding_tables(pieces, units))
    figures = list(inspection_figures(result, units))
    overview = [tables.capability_table(result, units), *tables.piece_tables(result, units)]
    blocks: list[Table | Figure] = (
        [*overview, *figures, *findings] if len(pieces) > 1 else [*findings, *figures]
    )
    blocks += [tables.count_table(result, units), tables.extreme_table(pieces, units)]
    return compose(tr("Inspection"), result, _inspection_facts(result, units), blocks)


def _inspection_facts(result: InspectionResult, units: Units) -> Facts:
    study, pieces = result.study, result.samples
    yield tr("Part"), study.part.name
    if len(pieces) > 1:
        yield tr("Pieces"), _tally(piece.verdict for piece in pieces)
    else:
        yield tr("Piece"), pieces[0].sample.name
    findings = [finding for piece in pieces for finding in piece.findings]
    yield tr("Findings"), _tally(f.verdict for f in findings if not f.informative)
    clouds = [cloud for piece in pieces for cloud in piece.sample.clouds]
    yield (
        tr("Points"),
        tr(
            "{count} (left out: {left})",
            count=sum(len(cloud.points) for cloud in clouds),
            left=sum(sum(tables.left_out(piece).values()) for piece in pieces),
        ),
    )
    has_datums = any(finding.datums for finding in findings)
    yield from method_facts(study.settings, has_datums, clouds, units)


def _tally(verdicts: Iterable[str]) -> str:
    counts = Counter(verdicts)
    return tr(
        "{count} (pass: {passed}; fail: {failed}; undecided: {undecided})",
        count=counts.total(),
        passed=counts["pass"],
        failed=counts["fail"],
        undecided=counts["undecided"],
    )


def method_facts(settings: Settings, has_datums: bool, clouds: list[Cloud], units: Units) -> Facts:
    methods = {
        "minimum_zone": tr("Minimum zone (ISO 1101)"),
        "least_squares": tr("Least squares, which can overstate the minimum zone of ISO 1101"),
    }
    yield tr("Method"), methods[settings.method]
    datums = {
        "minimax": tr("Minimax, outside the material (ISO 5459)"),
        "constrained": tr("Constrained least squares, outside the material (ASME Y14.5.1)"),
        "least_squares": tr("Plain least squares, through the material"),
    }
    if has_datums:
        yield tr("Datums"), datums[settings.datum_method]
    uncertainty = tr("Not stated; values are judged as measured")
    if settings.uncertainty:
        uncertainty = tr(
            "±{amount} {unit}; a value nearer than this to its limit is undecided",
            amount=measured(settings.uncertainty, units),
            unit=units.name,
        )
    yield tr("Uncertainty"), uncertainty
    outliers = tr("Dropped beyond {sigma} robust deviations", sigma=f"{settings.outlier_sigma:g}")
    yield tr("Outliers"), outliers if settings.outlier_sigma else tr("Kept")
    if radii := sorted({cloud.probe_radius for cloud in clouds} - {0.0}):
        yield tr("Probe radius"), shortlist(map(units.amount, radii))
    yield tr("Unit of length"), units.name
