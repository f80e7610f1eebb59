"""The keys that the JSON of every result starts with."""

from dataclasses import asdict
from typing import Any

Json = dict[str, Any]


def envelope(kind: str, result: Any) -> Json:
    return {
        "kind": kind,
        "name": result.study.name,
        "passed": result.passed,
        "verdict": result.verdict,
        "reasons": list(result.reasons),
        "notes": list(result.notes),
        "unused": [asdict(each) | {"features": list(each.features)} for each in result.unused],
        "units": result.study.units,
    }
