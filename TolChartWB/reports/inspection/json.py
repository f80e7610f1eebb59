"""The result of an inspection as JSON values."""

from collections.abc import Iterable

from TolChartWB.metrology.result import (
    Capability,
    Finding,
    FormResult,
    InspectionResult,
    SampleResult,
)
from TolChartWB.metrology.zone import Zone
from TolChartWB.reports.envelope import Json, envelope
from TolChartWB.reports.inspection.tables import finding_title, left_out
from TolChartWB.reports.json_values import (
    direction_json,
    finite,
    lengths_json,
)
from TolChartWB.tolerancing.units import Units


def inspection_json(result: InspectionResult) -> Json:
    """Return plain dicts and lists, with lengths in the study's units."""
    units = Units(result.study.units)
    return judged_envelope("inspection", result, units) | {
        "part": result.study.part.name,
        "pieces": [_piece(piece, units) for piece in result.samples],
        "capability": [_capability(result, entry, units) for entry in result.capability],
    }


def judged_envelope(kind: str, result: InspectionResult | FormResult, units: Units) -> Json:
    settings = result.study.settings
    return {
        **envelope(kind, result),
        "method": settings.method,
        "datum_method": settings.datum_method,
        "uncertainty": units.number(settings.uncertainty),
    }


def _piece(piece: SampleResult, units: Units) -> Json:
    alignment = None
    if found := piece.assignment:
        alignment = {
            "rotation": list(map(direction_json, found.pose.rotation)),
            "translation": lengths_json(found.pose.translation, units),
            "rms": units.number(float(found.rms)),
            "ambiguous": bool(found.ambiguous),
        }
    return {
        "name": piece.sample.name,
        "passed": piece.verdict == "pass",
        "verdict": piece.verdict,
        "points": sum(len(cloud.points) for cloud in piece.sample.clouds),
        "left_out": left_out(piece),
        "alignment": alignment,
        "faces": [
            {
                "name": face.name,
                "label": face.label,
                "points": int(face.count),
                "outliers": int(face.dropped),
                "coverage": finite(face.coverage),
            }
            for face in piece.faces
        ],
        "findings": findings_json(piece.findings, units),
    }


def findings_json(findings: Iterable[Finding], units: Units) -> list[Json]:
    return [{"number": n, **_finding(finding, units)} for n, finding in enumerate(findings, 1)]


def finding_identity(finding: Finding) -> Json:
    """Return the keys that say which characteristic a finding is of."""
    return {
        "id": finding.control.id if finding.control else None,
        "feature": finding.feature,
        "label": finding.label,
        "characteristic": finding.characteristic,
        "title": finding_title(finding),
        "datums": list(finding.datums),
        "modifier": finding.tolerance.modifier or None if finding.tolerance else None,
        "from": finding.start or None,
    }


def _finding(finding: Finding, units: Units) -> Json:
    lengths = ("value", "nominal", "lower", "upper", "bonus", "least_squares", "with_outliers")
    extremes = () if finding.extremes is None else finding.extremes
    return {
        **finding_identity(finding),
        **{key: units.number(getattr(finding, key)) for key in lengths},
        "used": finite(finding.used),
        "verdict": finding.verdict,
        "reason": finding.reason,
        "method": finding.method,
        "points": int(finding.count),
        "assumed": finding.assumed,
        "informative": finding.informative,
        "extremes": [lengths_json(point, units) for point in extremes],
        "zone": _zone(finding.zone, units) if finding.zone else None,
    }


def _zone(zone: Zone, units: Units) -> Json:
    return {
        "kind": zone.kind,
        "point": lengths_json(zone.point, units),
        "direction": direction_json(zone.direction),
        "low": units.number(zone.low),
        "high": units.number(zone.high),
    }


def _capability(result: InspectionResult, entry: Capability, units: Units) -> Json:
    finding = result.samples[0].findings[entry.index]
    lengths = ("mean", "deviation", "least", "greatest")
    return {
        "number": entry.index + 1,
        "feature": finding.feature,
        "characteristic": finding.characteristic,
        "pieces": entry.count,
        **{key: units.number(getattr(entry, key)) for key in lengths},
        "cp": finite(entry.cp),
        "cpk": finite(entry.cpk),
    }
