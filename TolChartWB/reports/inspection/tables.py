"""The tables of an inspection: findings, the points behind them, and capability."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.metrology.result import NEAR_EDGE, TOO_FAR, Finding, InspectionResult, SampleResult
from TolChartWB.metrology.study import Method
from TolChartWB.reports.cells import (
    ASSUMED,
    EMPTY,
    count_cell,
    footnote,
    marked,
    numeric_columns,
    text_columns,
    verdict_cell,
)
from TolChartWB.reports.graphics.control_frames import control_frame
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell, Column, Row, Table
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.controls import DistanceControl, SizeControl, ZoneControl
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance
from TolChartWB.tolerancing.drawing.words import frame_words
from TolChartWB.tolerancing.units import Units

_MOST_COLUMNS = 9
_MOST_EXTREMES = 8
_NO_VALUE = Cell("–", "muted")

Pieces = Sequence[tuple[str, Sequence[Finding]]]
"""Each piece's name, empty if it is the only one, and its findings."""


def finding_title(finding: Finding) -> str:
    """Name a characteristic in a few words, such as "Flatness" or "Position A|B|C MMC"."""
    if finding.characteristic == "size":
        return tr("Size")
    if finding.characteristic == "distance":
        return tr("Distance from {start}", start=finding.start_label or tr("origin"))
    title = tr(CHARACTERISTICS[finding.characteristic].title)
    modifier = finding.tolerance.modifier if finding.tolerance else ""
    return " ".join(filter(None, (title, "|".join(finding.datums), modifier)))


def finding_heading(finding: Finding) -> str:
    return f"{finding.label}: {finding_title(finding)}".strip(": ")


def method_name(method: Method) -> str:
    return tr("Minimum zone") if method == "minimum_zone" else tr("Least squares")


def measured(mm: float, units: Units) -> str:
    """Write a measured length to a tenth of a micrometre, or a hundred-thousandth of an inch."""
    decimals = 4 if units.name == "mm" else 5
    return f"{round(units.value(mm), decimals) + 0.0:.{decimals}f}"


def point_text(point: Sequence[float], units: Units) -> str:
    return "({})".format(",\u00a0".join(measured(value, units) for value in point))


def measured_cell(mm: float | None, units: Units, tone: Tone = "") -> Cell:
    return EMPTY if mm is None else Cell(measured(mm, units), tone, units.value(mm))


def left_out(piece: SampleResult) -> dict[str, int]:
    """Count the points that no finding uses, by the reason."""
    labels = piece.assignment.labels if piece.assignment else np.empty(0)
    return {
        "too_far": int(np.count_nonzero(labels == TOO_FAR)),
        "near_edge": int(np.count_nonzero(labels == NEAR_EDGE)),
        "outliers": sum(face.dropped for face in piece.faces),
    }


def named_pieces(result: InspectionResult) -> Pieces:
    several = len(result.samples) > 1
    return [(piece.sample.name if several else "", piece.findings) for piece in result.samples]


def finding_tables(pieces: Pieces, units: Units) -> Iterator[Table]:
    """Yield a table a piece. A row's subject is the index of its piece, and of its finding."""
    columns = (
        Column(tr("No.")),
        Column(tr("Feature")),
        Column(tr("Requirement")),
        Column(tr("Value"), True),
        Column(tr("Limit"), True),
        Column(tr("Used"), True),
        Column(tr("Verdict")),
        Column(tr("Method")),
        Column(tr("Least squares"), True),
        Column(tr("With outliers"), True),
        Column(tr("Points"), True),
        Column(tr("Reason")),
    )
    for piece, (name, findings) in enumerate(pieces):
        rows = tuple(
            Row((*_naming(index, finding, units), *_outcome(finding, units)), (piece, index))
            for index, finding in enumerate(findings)
        )
        aside = tr("A verdict in brackets is for information, and does not count.")
        note = footnote(rows, aside if any(f.informative for f in findings) else "")
        title = tr("Findings: {piece}", piece=name) if name else tr("Findings")
        yield Table("findings", title, columns, rows, note)


def extreme_table(pieces: Pieces, units: Units) -> Table:
    rows = tuple(
        Row(
            (
                Cell(name),
                count_cell(index + 1),
                Cell(finding_heading(finding)),
                Cell(shortlist((point_text(p, units) for p in finding.extremes), _MOST_EXTREMES)),
            ),
            (piece, index),
        )
        for piece, (name, findings) in enumerate(pieces)
        for index, finding in enumerate(findings)
        if finding.extremes is not None and len(finding.extremes)
    )
    titles = (tr("Piece"), tr("No."), tr("Characteristic"), tr("Points (X, Y, Z)"))
    return Table("extremes", tr("Points that set each value"), text_columns(*titles), rows)


def count_table(result: InspectionResult, units: Units) -> Table:
    settings, rows = result.study.settings, []
    reasons = {
        "too_far": tr("Left out: over {reach} from the model", reach=units.amount(settings.reach)),
        "near_edge": tr(
            "Left out: within {margin} of an edge", margin=units.amount(settings.edge_margin)
        ),
        "outliers": tr("Left out: outliers"),
    }
    for (name, _), piece in zip(named_pieces(result), result.samples, strict=True):
        for face in piece.faces:
            coverage = EMPTY if face.coverage is None else Cell(f"{100 * face.coverage:.0f}%")
            dropped = count_cell(face.dropped) if face.dropped else EMPTY
            rows.append(
                Row(
                    (
                        Cell(name),
                        Cell(face.label or face.name),
                        count_cell(face.count),
                        coverage,
                        dropped,
                    )
                )
            )
        rows += [
            Row(
                (Cell(name), Cell(reasons[key], "muted"), count_cell(count), EMPTY, EMPTY),
                joined=True,
            )
            for key, count in left_out(piece).items()
            if (settings.outlier_sigma if key == "outliers" else piece.assignment)
        ]
    columns = (
        Column(tr("Piece")),
        Column(tr("Face")),
        Column(tr("Points"), True),
        Column(tr("Coverage"), True),
        Column(tr("Outliers"), True),
    )
    return Table("counts", tr("Points on each face"), columns, tuple(rows))


def capability_table(result: InspectionResult, units: Units) -> Table:
    rows = []
    for entry in result.capability:
        across = [piece.findings[entry.index] for piece in result.samples]
        failed = sum(finding.verdict == "fail" for finding in across)
        figures = (entry.mean, entry.deviation, entry.least, entry.greatest)
        cells = (
            *_naming(entry.index, across[0], units),
            count_cell(entry.count),
            count_cell(failed, "fail" if failed and not across[0].informative else ""),
            *(measured_cell(figure, units) for figure in figures),
            *(_NO_VALUE if c is None else Cell(f"{c:.2f}", value=c) for c in (entry.cp, entry.cpk)),
        )
        rows.append(Row(cells, entry))
    numbers = (tr("Pieces"), tr("Failed"), tr("Mean"), tr("Std. dev."), tr("Least"), tr("Greatest"))
    columns = (
        *text_columns(tr("No."), tr("Feature"), tr("Requirement")),
        *numeric_columns(*numbers, tr("Cp"), tr("Cpk")),
    )
    note = footnote(rows, tr("Cp and Cpk take the values as normal. Cp needs two limits."))
    return Table("capability", tr("Capability"), columns, tuple(rows), note)


def piece_tables(result: InspectionResult, units: Units) -> Iterator[Table]:
    """Yield each piece's values side by side, in as many tables as keep them readable."""
    count = len(result.samples[0].findings)
    if len(result.samples) < 2 or not count:
        return
    for chunk in np.array_split(np.arange(count), -(-count // _MOST_COLUMNS)):
        indices = chunk.tolist()
        rows = []
        for piece in result.samples:
            own = {index + 1: piece.findings[index] for index in indices}
            missed = [str(n) for n, f in own.items() if f.verdict != "pass" and not f.informative]
            values = (_value(finding, units) for finding in own.values())
            rows.append(Row((Cell(piece.sample.name), *values, Cell(", ".join(missed)))))
        first = result.samples[0].findings
        columns = (
            Column(tr("Piece")),
            *(Column(tr("No. {number}", number=index + 1), True) for index in indices),
            Column(tr("Not passed")),
        )
        title = tr(
            "Values by piece: numbers {first} to {last}", first=indices[0] + 1, last=indices[-1] + 1
        )
        key = "; ".join(f"{i + 1}\u00a0{finding_heading(first[i])}" for i in indices)
        varies = any(piece.findings[i].bonus for piece in result.samples for i in indices)
        bonus = tr("A limit with a bonus differs from piece to piece.") if varies else ""
        yield Table("pieces", title, columns, tuple(rows), f"{key}. {bonus}".strip())


def _naming(index: int, finding: Finding, units: Units) -> tuple[Cell, ...]:
    return count_cell(index + 1), Cell(finding.label), _requirement(finding, units)


def _requirement(finding: Finding, units: Units) -> Cell:
    control = finding.control
    if isinstance(control, SizeControl | DistanceControl):
        return _length_requirement(control, units)
    if isinstance(control, ZoneControl):
        tolerance, diameter = control.entry, control.is_round
    elif finding.upper is None:
        return Cell(finding_title(finding))
    else:
        tolerance = GeometricTolerance(finding.feature, finding.characteristic, finding.upper)
        diameter = finding.zone is not None and finding.zone.is_solid
    tolerance = replace(tolerance, datums=finding.datums)
    words = frame_words(tolerance, diameter, units)
    return Cell(words, drawing=control_frame(tolerance, diameter, units))


def _length_requirement(control: SizeControl | DistanceControl, units: Units) -> Cell:
    text = f"{units.nominal(control.nominal)}\u00a0{units.limits(control.limits)}"
    text += ASSUMED if control.assumed else ""
    if isinstance(control, DistanceControl):
        start = control.start.label if control.start else tr("origin")
        text = tr("{distances} from {start}", distances=text, start=start)
    else:
        text = control.feature.geometry.size_sign + text
    return Cell(text, "assumed" if control.assumed else "")


def _tone(finding: Finding) -> Tone:
    if finding.informative:
        return "muted"
    return "" if finding.verdict == "pass" else finding.verdict


def _value(finding: Finding, units: Units) -> Cell:
    if finding.value is None:
        return _NO_VALUE
    return measured_cell(finding.value, units, _tone(finding))


def _outcome(finding: Finding, units: Units) -> tuple[Cell, ...]:
    verdict = verdict_cell(finding.verdict)
    if finding.informative:
        verdict = Cell(f"({verdict.text})", "muted")
    elif finding.upper is None and finding.verdict == "pass":
        verdict = EMPTY
    return (
        _value(finding, units),
        _limit(finding, units),
        _used(finding),
        verdict,
        Cell(method_name(finding.method)),
        measured_cell(finding.least_squares, units),
        measured_cell(finding.with_outliers, units),
        count_cell(finding.count),
        Cell(finding.reason),
    )


def _limit(finding: Finding, units: Units) -> Cell:
    if finding.upper is None:
        return EMPTY
    upper = measured(finding.upper, units)
    if finding.lower is not None:
        text = tr("{lower} to {upper}", lower=measured(finding.lower, units), upper=upper)
        return marked(text, finding.assumed)
    if finding.bonus:
        upper = tr("{limit} (bonus {bonus})", limit=upper, bonus=measured(finding.bonus, units))
    return marked(upper, finding.assumed, units.value(finding.upper))


def _used(finding: Finding) -> Cell:
    if finding.used is None:
        return EMPTY
    percent = round(100 * finding.used)
    # Rounding must not make a value over its limit look as if it were on it.
    text = ">100%" if percent == 100 and finding.used > 1 + 1e-6 else f"{percent}%"
    return Cell(text, _tone(finding))
