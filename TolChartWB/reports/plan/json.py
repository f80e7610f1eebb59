"""A solved plan as JSON values: lengths in the study's units, and angles in degrees."""

from collections.abc import Iterable

from TolChartWB.charting.planar.result import PlanChain, PlanResult
from TolChartWB.formats.studies.plan import tolerance_kinds
from TolChartWB.reports.envelope import Json, envelope
from TolChartWB.reports.plan.cells import kind_of, number
from TolChartWB.reports.plan.tables import links
from TolChartWB.tolerancing.units import Units


def plan_json(result: PlanResult) -> Json:
    return envelope("plan", result) | solution_json(result, Units(result.study.units))


def solution_json(result: PlanResult, units: Units) -> Json:
    kinds = tolerance_kinds(result.study.dimensions)

    def point(pair: Iterable[float]) -> list[float]:
        return [number(value, "length", units) for value in pair]

    return {
        "dimensions": [
            {
                "name": item.name,
                "kind": item.kind,
                "operation": item.operation,
                "solved": item.solved,
                "value": number(result.values[item.name], item.kind, units),
                "width": number(result.widths[item.name], item.kind, units),
                "plus_minus": number(result.widths[item.name] / 2, item.kind, units),
            }
            for item in result.study.dimensions
        ],
        "tolerances": {
            name: number(width, kinds.get(name, "length"), units)
            for name, width in result.tolerances.items()
        },
        "objective": result.objective,
        "chains": [_chain(result, chain, units) for chain in result.chains],
        "elements": [
            {
                "name": name,
                "point": point(place.point),
                "direction": place.direction and number(place.direction, "angle", units),
            }
            for name, place in result.places.items()
        ],
        "zones": [
            {
                "name": zone.name,
                "outline": list(map(point, zone.outline)),
                "allowed": list(map(point, zone.allowed)),
            }
            for zone in result.zones
        ],
    }


def _chain(result: PlanResult, chain: PlanChain, units: Units) -> Json:
    requirement, kind = chain.requirement, kind_of(chain.requirement)
    return {
        "name": requirement.name,
        "kind": kind,
        "target": number(requirement.target, kind, units),
        "width": number(requirement.width, kind, units),
        "zone": units.number(requirement.zone),
        "length": units.number(requirement.length),
        "value": number(chain.value, kind, units),
        "stack": number(chain.stack, kind, units),
        "passed": chain.passed,
        "links": [
            {"dimension": name, "factor": factor, "contribution": part, "share": part}
            for name, factor, part in links(result, chain, units)
        ],
    }
