"""The result of an assembly check as JSON values."""

from TolChartWB.assembly.loops.datum_advice import DatumAdvice, RestatedPosition
from TolChartWB.assembly.loops.ranking import Loop
from TolChartWB.assembly.result import AssemblyResult, MateResult
from TolChartWB.reports.assembly.mate_table import finding
from TolChartWB.reports.assembly.requirements import requirement_json
from TolChartWB.reports.envelope import Json, envelope
from TolChartWB.tolerancing.drawing.chains.sources import WorstCase
from TolChartWB.tolerancing.drawing.frames import DegreesOfFreedom
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Vector

_DECIMALS = 12


def assembly_json(result: AssemblyResult) -> Json:
    """Return plain dicts and lists, with lengths in the study's units."""
    study, units = result.study, Units(result.study.units)
    loops = [_loop(result, loop) for loop in result.loops]
    return {
        **envelope("assembly", result),
        "unchosen_class": list(result.unchosen_class),
        "direction": _vector(result.direction) if result.direction else None,
        "end_parts": list(study.end_parts) if study.end_parts else None,
        "critical_loop": loops[0] if loops else None,
        "critical_part": result.critical_part,
        "measuring_datums": dict(result.measuring_datums),
        "mates": [_mate(result, mate, units) for mate in result.mates],
        "requirements": [requirement_json(entry, units) for entry in result.requirements],
        "loops": loops,
        "ties": {
            "critical_loops": sum(loop.rank == 1 for loop in result.loops),
            "more_loops": result.more_ties,
            "critical_parts": list(result.critical_parts),
        },
        "parts": [
            {
                "name": score.part,
                "cap": score.cap,
                "rank": score.rank,
                "feature_count": score.feature_count,
                "assumed": score.assumed,
            }
            for score in result.parts
        ],
        "datum_frames": [_frame(advice, units) for advice in result.advice],
    }


def _vector(direction: Vector) -> list[float]:
    return [round(value, _DECIMALS) + 0.0 for value in direction]


def _loop(result: AssemblyResult, loop: Loop) -> Json:
    return {
        "features": [result.study.short_name(ref) for ref in loop.features],
        "score": loop.score,
        "parts": list(loop.parts),
        "rank": loop.rank,
        "closed": loop.closed,
        "assumed": any(result.ratings[ref].assumed for ref in loop.features),
    }


def _mate(result: AssemblyResult, checked: MateResult, units: Units) -> Json:
    mate, fit = checked.mate, checked.fit
    return {
        "number": checked.number,
        "features": [result.study.short_name(ref) for ref in mate.features],
        "parts": [ref.part for ref in mate.features],
        "labels": [result.study.feature(ref).label for ref in mate.features],
        "type": checked.type,
        "gap": units.number(mate.contact.gap if mate.contact else None),
        "min_clearance": units.number(fit.min_clearance if fit else None),
        "max_clearance": units.number(fit.max_clearance if fit else None),
        "fit": fit.fit_class if fit else None,
        "declared_fit": mate.declared_fit,
        "required_min_clearance": units.number(mate.min_clearance),
        "required_max_clearance": units.number(mate.max_clearance),
        "verdict": checked.verdict,
        "finding": finding(checked, units),
        "assumed": checked.assumed,
        "counts": checked.counts,
        "sources": list(mate.sources),
    }


def _frame(advice: DatumAdvice, units: Units) -> Json:
    return {
        "part": advice.part.name,
        "instances": list(advice.instances),
        "measuring_datum": advice.measuring_datum,
        "alternatives": list(advice.alternatives),
        "datums": [
            {
                "letter": datum.letter,
                "feature": datum.feature,
                "removes": _motions(datum.removes),
                "reason": datum.reason,
            }
            for datum in advice.frame
        ],
        "left_free": _motions(advice.left_free),
        "differs": advice.differs,
        "comparison": advice.comparison,
        "positions": [_position(position, units) for position in advice.positions],
    }


def _motions(free: DegreesOfFreedom) -> Json:
    return {
        "translations": list(map(_vector, free.translations)),
        "rotations": list(map(_vector, free.rotations)),
    }


def _position(position: RestatedPosition, units: Units) -> Json:
    drawn = None
    if location := position.drawn:
        drawn = {"from": location.reference, **_distance(location.distance, location.spread, units)}
    return {
        "feature": position.feature,
        "direction": _vector(position.direction),
        **_distance(position.distance, position.spread, units),
        "drawn": drawn,
    }


def _distance(distance: float, spread: WorstCase, units: Units) -> Json:
    limits = spread.limits
    return {
        "distance": units.number(distance),
        "lower": units.number(limits.lower if limits else None),
        "upper": units.number(limits.upper if limits else None),
        "assumed": spread.assumed,
    }
