"""An assembly's variation in three dimensions as JSON values."""

from TolChartWB.assembly.model.study import Spread, VariationResult
from TolChartWB.reports.envelope import Json, envelope
from TolChartWB.reports.json_values import (
    finite,
    histogram_json,
    limits_json,
)
from TolChartWB.tolerancing.units import Units


def variation_json(result: VariationResult) -> Json:
    """Return plain dicts and lists, with lengths in the study's units."""
    study, units = result.study, Units(result.study.units)
    numbers = {mate: number for number, mate in enumerate(study.assembly.mates, 1)}
    return {
        **envelope("variation", result),
        "unchosen_class": list(result.unchosen_class),
        "samples": study.samples,
        "seed": study.seed,
        "allowed": study.allowed,
        "assembly_yield": float(result.assembly_yield),
        "together": float(result.assembly_yield),
        "interval": list(map(float, result.interval)),
        "blockers": [
            {
                "mate": numbers[blocker.mate],
                "parts": [ref.part for ref in blocker.mate.features],
                "features": [ref.feature for ref in blocker.mate.features],
                "labels": [study.assembly.feature(ref).label for ref in blocker.mate.features],
                "share": float(blocker.fraction),
            }
            for blocker in result.blockers
        ],
        "requirements": [_spread(spread, units) for spread in result.spreads],
        "degrees_of_freedom": list(result.degrees_of_freedom),
        "freedoms": list(result.degrees_of_freedom),
    }


def _spread(spread: Spread, units: Units) -> Json:
    limits, has_figures = spread.requirement.limits, spread.mean is not None
    lengths = {
        "mean": spread.mean,
        "deviation": spread.deviation,
        "least": spread.least,
        "greatest": spread.greatest,
    }
    return {
        "name": spread.requirement.name,
        "verdict": spread.verdict,
        "reason": spread.reason,
        "limits": limits_json(limits, units),
        **{key: units.number(finite(mm)) if has_figures else None for key, mm in lengths.items()},
        "out": float(spread.out) if has_figures and limits else None,
        "interval": list(map(float, spread.interval)) if has_figures and limits else None,
        "histogram": histogram_json(spread.edges, spread.counts, units),
        "contributors": [
            {"name": name, "share": float(fraction)} for name, fraction in spread.contributors
        ],
    }
