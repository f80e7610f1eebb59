"""The report of one cloud's form."""

import math

from TolChartWB.base.translation import tr
from TolChartWB.metrology.result import FormResult
from TolChartWB.metrology.zone import Zone
from TolChartWB.reports.compose import compose
from TolChartWB.reports.form.figures import form_figures
from TolChartWB.reports.inspection import tables
from TolChartWB.reports.inspection.report import Facts, method_facts
from TolChartWB.reports.inspection.tables import measured, point_text
from TolChartWB.reports.model import Figure, Report, Table
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Vector


def form_report(result: FormResult, units: Units) -> Report:
    pieces = [("", result.findings)]
    blocks: list[Table | Figure] = [
        *tables.finding_tables(pieces, units),
        *form_figures(result, units),
        tables.extreme_table(pieces, units),
    ]
    return compose(tr("Form check"), result, _form_facts(result, units), blocks)


def _form_facts(result: FormResult, units: Units) -> Facts:
    study, fit = result.study, result.least_squares
    shapes = {
        "plane": tr("Plane"),
        "line": tr("Line"),
        "circle": tr("Circle"),
        "cylinder": tr("Cylinder"),
    }
    yield tr("Shape"), shapes[study.shape]
    yield tr("Points"), str(len(result.points))
    yield tr("Minimum zone"), units.amount(result.minimum_zone)
    if zone := result.findings[0].zone:
        yield tr("Zone"), _zone_text(zone, units)
    yield tr("Least-squares range"), units.amount(fit.range)
    yield tr("Least-squares fit"), _placement(fit.point, fit.direction, units)
    if fit.diameter is not None:
        yield tr("Least-squares diameter"), measured(fit.diameter, units)
    if study.datum:
        angle = f"{math.degrees(study.angle):.6g}"
        yield tr("Datum"), tr("{name}, at {angle}°", name=study.datum.name, angle=angle)
    clouds = [study.cloud, *filter(None, [study.datum])]
    yield from method_facts(study.settings, study.datum is not None, clouds, units)


def _placement(point: Vector, direction: Vector, units: Units) -> str:
    components = ",\u00a0".join(f"{round(value, 7) + 0.0:.7f}" for value in direction)
    return tr(
        "point {point}, direction ({direction})",
        point=point_text(point, units),
        direction=components,
    )


def _zone_text(zone: Zone, units: Units) -> str:
    where = _placement(zone.point, zone.direction, units)
    if zone.kind == "planes":
        width = measured(zone.high - zone.low, units)
        return tr("Two planes {width} apart; {where}", width=width, where=where)
    inner, outer = (measured(2 * radius, units) for radius in (zone.low, zone.high))
    if zone.kind == "axis":
        return tr("Within Ø{outer}; {where}", outer=outer, where=where)
    return tr("Between Ø{inner} and Ø{outer}; {where}", inner=inner, outer=outer, where=where)
