"""The tables of a plan in a plane."""

from collections.abc import Iterator

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict
from TolChartWB.charting.planar.result import PlanChain, PlanResult
from TolChartWB.charting.planar.study import Amount, Element, PlanarRequirement, PlanStudy
from TolChartWB.charting.process_plan.study import Band
from TolChartWB.reports.cells import (
    EMPTY,
    verdict_cell,
)
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell, Column, Row, Table
from TolChartWB.reports.plan.cells import (
    half_cell,
    half_text,
    kind_of,
    limits_text,
    shown,
    value_cell,
    value_text,
)
from TolChartWB.tolerancing.units import Units


def dimension_table(result: PlanResult, units: Units) -> Table:
    tolerances = {tolerance.name: tolerance for tolerance in result.study.tolerances}
    rows = []
    for dimension in sorted(result.study.dimensions, key=lambda item: item.operation):
        name, kind = dimension.name, dimension.kind
        band = Band(result.values[name], result.widths[name])
        own = [tolerances[key] for key in dimension.tolerances]
        low, high = (
            half_text(width, kind, units)
            for width in (sum(item.low for item in own), sum(item.high for item in own))
        )
        cells = (
            Cell(name),
            Cell(str(dimension.operation)),
            value_cell(band.value, kind, units),
            half_cell(band.width, kind, units),
            Cell(limits_text(band, kind, units)),
            Cell(tr("{low} to {high}", low=low, high=high), "muted"),
            Cell(tr("solved") if dimension.solved else ""),
        )
        rows.append(Row(cells, name))
    columns = (
        Column(tr("Dimension")),
        Column(tr("Operation"), True),
        Column(tr("Value"), True),
        Column("±", True),
        Column(tr("Limits"), True),
        Column(tr("Range of ±"), True),
        Column(tr("Note")),
    )
    note = tr("A solved dimension is aimed at the requirements. Limits are rounded inwards.")
    return Table("dimensions", tr("Working dimensions"), columns, tuple(rows), note)


def links(result: PlanResult, chain: PlanChain, units: Units) -> list[tuple[str, float, float]]:
    """Return each link's dimension, its factor in the units shown, and its contribution."""
    scale = shown(1.0, kind_of(chain.requirement), units)
    return [
        (
            dimension.name,
            factor * scale / shown(1.0, dimension.kind, units),
            abs(factor) * result.widths[dimension.name] / chain.stack if chain.stack else 0.0,
        )
        for dimension in result.study.dimensions
        if abs(factor := chain.factors.get(dimension.name, 0.0)) > 1e-9
    ]


def chain_table(result: PlanResult, units: Units) -> Table:
    columns = (
        Column(tr("Requirement")),
        Column(tr("Target"), True),
        Column(tr("Allowed ±"), True),
        Column(tr("Off target"), True),
        Column(tr("Stack ±"), True),
        Column(tr("Verdict")),
        Column(tr("Link")),
        Column(tr("Factor"), True),
        Column(tr("Contribution"), True),
    )
    rows = tuple(row for chain in result.chains for row in _chain_rows(result, chain, units))
    sentences = [
        tr(
            "A factor is the change in the requirement for one {unit}, or one degree, of the link.",
            unit=units.name,
        ),
        *(_zone_text(chain.requirement, units) for chain in result.chains),
    ]
    return Table("chains", tr("Chains"), columns, rows, " ".join(filter(None, sentences)))


def _chain_rows(result: PlanResult, chain: PlanChain, units: Units) -> Iterator[Row]:
    requirement, kind = chain.requirement, kind_of(chain.requirement)
    verdict: Verdict = "pass" if chain.passed else "fail"
    tone: Tone = "" if chain.passed else "fail"
    off = value_cell(chain.value - requirement.target, kind, units, tone)
    head = (
        Cell(requirement.name),
        value_cell(requirement.target, kind, units),
        half_cell(requirement.width, kind, units),
        off if off.text.strip("0.°") else EMPTY,
        half_cell(chain.stack, kind, units, tone),
        verdict_cell(verdict),
    )
    tails = [
        (Cell(name), Cell(f"{factor:+.4f}", value=factor), Cell(f"{contribution:.0%}"))
        for name, factor, contribution in links(result, chain, units)
    ] or [(EMPTY,) * 3]
    yield Row((*head, *tails[0]), chain)
    under = [_measure_text(requirement)]
    if requirement.zone is not None and requirement.length:
        zone, length = units.nominal(requirement.zone), units.nominal(requirement.length)
        under.append(tr("zone {zone} over {length}", zone=zone, length=length))
    for index in range(1, max(len(tails), len(under) + 1)):
        said = Cell(under[index - 1], "muted") if index <= len(under) else EMPTY
        tail = tails[index] if index < len(tails) else (EMPTY,) * 3
        yield Row((said, *(EMPTY,) * 5, *tail), chain, joined=True)


def _measure_text(requirement: PlanarRequirement) -> str:
    first, second = requirement.first, requirement.second
    if requirement.measure == "along":
        line = requirement.line
        return tr("{first} to {second} along {line}", first=first, second=second, line=line)
    what = {"distance": tr("distance"), "angle": tr("angle")}.get(requirement.measure)
    what = what or requirement.measure
    return tr("{what}, {first} to {second}", what=what, first=first, second=second)


def _zone_text(requirement: PlanarRequirement, units: Units) -> str:
    if requirement.zone is None or not requirement.length:
        return ""
    return tr(
        "{name}: a zone of {zone} over {length} is taken as ±{angle}.",
        name=requirement.name,
        zone=units.amount(requirement.zone),
        length=units.amount(requirement.length),
        angle=half_text(requirement.width, "angle", units),
    )


def element_table(study: PlanStudy, units: Units) -> Table:
    rows = tuple(
        Row((Cell(element.name), Cell(element_text(element, units))), element)
        for element in study.elements
    )
    return Table("elements", tr("Elements"), (Column(tr("Element")), Column(tr("Built as"))), rows)


def element_text(element: Element, units: Units) -> str:
    """Say how an element is built."""

    def amount(value: Amount, kind: str = "length") -> str:
        return value if isinstance(value, str) else value_text(value, kind, units)

    point, line = element.point, element.line
    if element.type == "origin":
        return tr("The origin")
    if element.type == "x_axis":
        return tr("The x axis")
    if element.type == "point_xy":
        dx, dy = amount(element.dx), amount(element.dy)
        return tr("Point {dx} in x and {dy} in y from {point}", dx=dx, dy=dy, point=point)
    if element.type == "intersection":
        return tr("Point where {line} meets {other}", line=line, other=element.other)
    if element.type == "foot":
        return tr("Foot of the perpendicular from {point} to {line}", point=point, line=line)
    angle, offset = amount(element.angle, "angle"), amount(element.offset)
    if element.type == "line_across":
        way = tr("Line perpendicular to {line}", line=line)
        if element.angle:
            way = tr(
                "Line perpendicular to the direction at {angle} to {line}", angle=angle, line=line
            )
        where = tr("{offset} along that direction from {point}", offset=offset, point=point)
    else:
        way = tr("Line parallel to {line}", line=line)
        if element.angle:
            way = tr("Line at {angle} to {line}", angle=angle, line=line)
        where = tr("{offset} to the left of {point}", offset=offset, point=point)
        if element.side < 0:
            where = tr("{offset} to the right of {point}", offset=offset, point=point)
    if not element.offset:
        where = tr("through {point}", point=point)
    return f"{way}, {where}"
