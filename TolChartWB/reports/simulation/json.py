"""The result of a machining simulation as JSON values."""

import math

from TolChartWB.machining.fixtures.fixture import contacts_of
from TolChartWB.machining.result import Outcome, SimulationResult
from TolChartWB.reports.envelope import Json, envelope
from TolChartWB.reports.inspection.json import finding_identity
from TolChartWB.reports.json_values import (
    direction_json,
    histogram_json,
    lengths_json,
)
from TolChartWB.reports.simulation.figures import plain_limits
from TolChartWB.tolerancing.units import Units


def simulation_json(result: SimulationResult) -> Json:
    """Return plain dicts and lists, with lengths in the study's units and angles in degrees."""
    study, units = result.study, Units(result.study.units)
    return {
        **envelope("simulation", result),
        "part": study.part.name,
        "parts": study.parts,
        "seed": study.seed,
        "allowed": study.allowed,
        "yield": float(result.good) if result.outcomes else None,
        "yield_interval": list(map(float, result.good_interval)) if result.outcomes else None,
        "undescribed": list(result.undescribed),
        "outcomes": [_outcome(n, each, units) for n, each in enumerate(result.outcomes, 1)],
        "setups": [_setup(result, index, units) for index in range(len(study.setups))],
        "faces": [
            {"feature": face.feature, "variation": units.number(float(face.spread.max()))}
            for face in result.faces
        ],
    }


def _outcome(number: int, outcome: Outcome, units: Units) -> Json:
    finding, percentiles = outcome.finding, outcome.percentiles
    lower, upper = map(units.number, plain_limits(finding))
    figures = {
        "mean": units.number(outcome.mean),
        "deviation": units.number(outcome.deviation),
        "percentiles": {f"{p:g}": units.number(float(v)) for p, v in percentiles.items()},
        "out": float(outcome.out),
        "out_interval": list(map(float, outcome.interval)),
        "doubtful": float(outcome.doubtful),
        "parts": outcome.parts,
        "worst_part": int(outcome.worst) + 1,
        "histogram": histogram_json(outcome.edges, outcome.counts, units),
    }
    return {
        "number": number,
        **finding_identity(finding),
        "lower": lower,
        "upper": upper,
        "assumed": finding.assumed,
        "verdict": outcome.verdict,
        "reason": outcome.reason,
        "fix": outcome.fix,
        "remedy": outcome.fix,
        **figures,
        "contributions": [
            {"source": each.source, "share": float(each.fraction)} for each in outcome.contributions
        ],
    }


def _setup(result: SimulationResult, index: int, units: Units) -> Json:
    setup, pose = result.study.setups[index], result.poses[index]
    return {
        "name": setup.name,
        "operation": setup.operation,
        "cuts": list(setup.cuts),
        "contacts": [
            {
                "locator": contact.locator.name,
                "feature": contact.locator.feature,
                "point": lengths_json(contact.point, units),
                "normal": direction_json(contact.normal),
            }
            for contact in contacts_of(result.study, setup.locators)
        ],
        "shift_deviations": lengths_json(pose[:3], units),
        "turn_deviations": [math.degrees(angle) for angle in pose[3:]],
    }
