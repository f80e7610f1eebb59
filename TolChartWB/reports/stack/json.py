"""A stack-up as JSON values, with lengths in the study's units."""

from TolChartWB.assembly.stackup.study import StackResult
from TolChartWB.reports.envelope import Json, envelope
from TolChartWB.reports.json_values import (
    limits_json,
)
from TolChartWB.tolerancing.units import Units


def stack_json(result: StackResult) -> Json:
    study, units = result.study, Units(result.study.units)
    number = units.number
    return {
        **envelope("stack", result),
        "unchosen_class": list(result.unchosen_class),
        "limits": limits_json(study.limits, units),
        "target_ppm": study.target_ppm,
        "nominal": number(result.nominal),
        "mean": number(result.mean),
        "deviation": number(result.deviation),
        "worst_case": list(map(number, result.worst_case)),
        "rss": list(map(number, result.rss)),
        "reject_ppm": result.reject_ppm,
        "cp": result.cp,
        "cpk": result.cpk,
        "links": [
            {
                "name": link.name,
                "kind": link.kind,
                "sensitivity": link.sensitivity,
                "nominal": number(link.nominal),
                "lower": number(link.lower),
                "upper": number(link.upper),
                "distribution": link.process.shape,
                "assumed": link.assumed,
            }
            for link in study.links
        ],
        "contributors": [
            {
                "index": item.index,
                "name": study.links[item.index].name,
                "worst_share": item.worst_contribution,
                "variance_share": item.variance_contribution,
            }
            for item in result.contributors
        ],
        "advice": list(result.advice),
    }
