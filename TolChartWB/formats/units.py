"""The length units of a study file, and its degrees."""

import math

MM_PER = {"mm": 1.0, "in": 25.4}
SPELLINGS = {
    **dict.fromkeys(("mm", "millimetre", "millimetres", "millimeter", "millimeters"), "mm"),
    **dict.fromkeys(("in", "in.", "inch", "inches", '"'), "in"),
}


def in_degrees(angle: float) -> float:
    """Convert radians for writing, without the noise of the conversion."""
    return float(f"{math.degrees(angle):.15g}")


def in_units(length: float, units: str, power: int = 1) -> float:
    """Convert mm, or mm² with a `power` of 2, for writing. Millimetres keep every digit.

    >>> in_units(0.0508, "in")
    0.002
    """
    value = float(length) if units == "mm" else float(f"{length / MM_PER[units] ** power:.15g}")
    return int(value) if value.is_integer() else value
