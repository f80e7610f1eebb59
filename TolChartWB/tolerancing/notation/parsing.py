"""Read tolerances and lengths as designers type them. Text with two readings is refused."""

import math
import re
from decimal import Decimal

from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.limits import Limits, ToleranceError
from TolChartWB.tolerancing.notation.limits import limits_of
from TolChartWB.tolerancing.notation.tokens import MAX_LENGTH, in_units, scan, tidy
from TolChartWB.tolerancing.units import check_unit

__all__ = [
    "MAX_LENGTH",
    "parse_angle",
    "parse_length",
    "parse_number",
    "parse_tolerance",
    "restated",
    "with_unit",
]


def parse_tolerance(
    text: str, nominal: float, *, unit: str = "mm", internal: bool | None = None
) -> Limits | None:
    """Return the deviations in mm that `text` sets on a nominal in mm, or None for blank text.

    `unit` is what bare numbers mean. `internal` is True for a hole or slot, False for a shaft or
    tab, and None for a distance.

    >>> parse_tolerance("19.97..19.98", 20)
    Limits(lower=-0.03, upper=-0.02, code='')
    """
    check_unit(unit)
    if not text.strip():
        return None
    entry = scan(text)
    if not math.isfinite(nominal):
        raise ToleranceError(
            tr(
                'The nominal of "{text}" is {nominal}. Give a finite size.',
                text=entry.text,
                nominal=nominal,
            ),
            "no size",
        )
    return limits_of(entry, nominal, unit, internal)


def parse_length(text: str, *, unit: str = "mm") -> float:
    """Return one signed length in mm.

    >>> parse_length("Ø12,5"), parse_length('-2"')
    (12.5, -50.8)
    """
    check_unit(unit)
    entry = scan(text)
    if not re.fullmatch("Ø?[-+n]", entry.shape):
        raise ToleranceError(
            tr(
                '"{text}" is not a length. Type one number, such as 12.5 or 0.5 in.',
                text=entry.text,
            ),
            "unreadable",
        )
    return tidy(in_units(entry.numbers, unit)[0].mm)


def parse_number(text: str) -> float:
    """Return a plain number, with a decimal point or comma."""
    if not re.fullmatch(r"[-+]?([0-9]{1,15}[.,]?[0-9]{0,15}|[.,][0-9]{1,15})", text.strip()):
        raise ToleranceError(
            tr('"{text}" is not a number. Type one, such as 1.5.', text=text[:40]), "unreadable"
        )
    return float(text.replace(",", "."))


def parse_angle(text: str) -> float:
    """Return radians from degrees, or from a number that ends in "rad".

    >>> round(parse_angle("90°"), 4), parse_angle("0,002 rad")
    (1.5708, 0.002)
    """
    number, radians = re.subn(r"rad\s*$", "", text.replace("−", "-"), flags=re.IGNORECASE)
    value = parse_number(re.sub(r"(°|deg)\s*$", "", number))
    return value if radians else math.radians(value)


def with_unit(text: str, unit: str) -> str:
    """Return the text to store, so that it means the same whatever the reader's unit.

    >>> with_unit("+.002/-.001", "in"), with_unit(" H7 ", "in")
    ('+.002/-.001 in', 'H7')
    """
    check_unit(unit)
    text = text.strip()
    if unit == "mm":
        return text
    entry = scan(text)
    bare = entry.numbers and not entry.codes and not any(n.unit for n in entry.numbers)
    return f"{text} in" if bare else text


def restated(text: str, unit: str) -> str:
    """Return stored text in `unit`, if it is bare mm that are exact in five decimals of an inch.

    TechDraw and STEP hand over an inch drawing's tolerances in that way.

    >>> restated("0/-0.0508", "in"), restated("±0.01", "in"), restated("±0.0254", "mm")
    ('0/-0.002 in', '±0.01', '±0.0254')
    """
    if len(text) > MAX_LENGTH or not re.fullmatch(r"[-+±/. 0-9]+", text) or "..." in text:
        return text
    pieces = re.split(r"((?<![.0-9])\.[0-9]+|[0-9]+(?:\.[0-9]+)?)", text.strip())
    inches = [Decimal(digits) / Decimal("25.4") for digits in pieces[1::2]]
    scaled = [each.scaleb(5) for each in inches]
    if unit != "in" or not inches or any(each != each.to_integral_value() for each in scaled):
        return text
    pieces[1::2] = (f"{each.normalize():f}" for each in inches)
    return f"{''.join(pieces)} in"
