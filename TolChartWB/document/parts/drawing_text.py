"""The tolerance that a TechDraw dimension states, in TolChart's notation."""

import re
from dataclasses import dataclass
from decimal import Decimal

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.notation.parsing import parse_length, parse_tolerance, with_unit

DIMENSION = "TechDraw::DrawViewDimension"
SIZES = ("Diameter", "Radius")
_LENGTHS = ("Distance", "DistanceX", "DistanceY", "DistanceZ")
_DIAMETER_SIGNS = "Øø\u2300\u2205"
_NUMBER = r"(?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)"
_CODE = r"[A-Za-z]{1,2}[0-9]{1,2}(?![.,]?[0-9])"
_VALUE = re.compile(r"%[-+ #0]*[0-9]*(?:\.[0-9]*)?[aefgrwAEFGRW]")
_COUNT = re.compile(r"\s*([0-9]{1,4})\s*[xX\u00d7]\s*")
_CLASSES = re.compile(rf"[\s(]*({_CODE}(?:[\s/]*{_CODE})*)")
_DEVIATIONS = re.compile(
    rf"[\s(]*((?:0\s*/\s*)?(?:±\s*|\+/?-\s*|\+\s*|[-\u2212]){_NUMBER}"
    rf"(?:(?:\s*/\s*[-+\u2212]?|\s*[-+\u2212]|\s+(?=0)){_NUMBER})?"
    r'(?:\s*(?:[cmu\u00b5\u03bc]?m|inch(?:es)?|in|ft|thou)\b|\s*["\'])?)(?!\w|[.,][0-9])'
)
_PLAIN_SIZE = re.compile(rf"\s*[R{_DIAMETER_SIGNS}]?\s*({_NUMBER})\s*")
_UNIT_NAME = r"""(?:(?:[cmu\u00b5\u03bc]?m|inch(?:es)?|in|ft|thou)\b|["'])"""
_UNIT = rf"(?<![A-Za-z]){_UNIT_NAME}"
# Not the "in" of "in 4 places".
_VALUES_UNIT = re.compile(rf"\s*({_UNIT_NAME})(?=\s*(?:$|[-+±(\u22120]|{_CODE}))")
_SCALED = {"cm": (10, "mm"), "m": (1000, "mm"), "ft": (12, "in"), "'": (12, "in")}
"""The units of a drawing that the notation lacks."""
# Tables round js and JS to whole micrometres.
_TABLE_SLACK = 0.00051


@dataclass(frozen=True)
class Drawn:
    """`text` is blank without a tolerance. `also` is a second statement of it, which must agree.

    `size` is a number typed in place of the measured one, with its rounding.
    """

    text: str
    also: str = ""
    size: tuple[float, float] | None = None

    def limits(self, nominal: float, internal: bool | None) -> Limits | None:
        if self.size and abs(self.size[0] - nominal) > self.size[1]:
            message = tr("Its text says {text:g} mm, and the model {size:g} mm. Correct one.")
            raise InputError(message.format(text=self.size[0], size=nominal))
        limits = parse_tolerance(self.text, nominal, internal=internal)
        other = parse_tolerance(self.also, nominal, internal=internal)
        if limits and other:
            apart = max(abs(limits.lower - other.lower), abs(limits.upper - other.upper))
            if apart > _TABLE_SLACK:
                raise InputError(
                    tr(
                        "It says both {text}, which is {upper:+g}/{lower:+g} mm, and {other}. "
                        "Correct one on the drawing.",
                        text=self.text,
                        upper=limits.upper,
                        lower=limits.lower,
                        other=self.also,
                    )
                )
        return limits


def has_diameter_sign(dimension: DocumentObject) -> bool:
    return any(sign in dimension.FormatSpec for sign in _DIAMETER_SIGNS)


def count_of(dimension: DocumentObject) -> int:
    """Return the 4 of "4x Ø6", or 1."""
    found = _COUNT.match(dimension.FormatSpec)
    return int(found[1]) if found else 1


def has_tolerance(dimension: DocumentObject) -> bool:
    """Tell whether a dimension states a tolerance, though it may not be one that can be read."""
    try:
        return bool(read_drawn(dimension, "mm").text)
    except InputError:
        numbers = dimension.OverTolerance.Value or dimension.UnderTolerance.Value
        written = _DEVIATIONS.match(_after_value(dimension.FormatSpec))
        stated = numbers or written or dimension.ArbitraryTolerances or "±" in dimension.FormatSpec
        return bool(stated and not dimension.TheoreticalExact)


def read_drawn(dimension: DocumentObject, unit: str) -> Drawn:
    """Read a dimension. `unit` is that of numbers typed as text. A radius gives its diameter's."""
    _check_kind(dimension)
    # A unit that is typed after the value stands for the whole text.
    if own := re.search(_VALUE.pattern + _VALUES_UNIT.pattern, dimension.FormatSpec):
        unit = {'"': "in", "inch": "in", "inches": "in"}.get(own[1], own[1])
    written, size = _written(dimension, unit)
    typed = _typed_tolerances(dimension) if dimension.ArbitraryTolerances else ""
    if dimension.Type == "Radius":
        if written or typed:
            raise InputError(tr("A radius takes only Over Tolerance and Under Tolerance."))
        size = (2 * size[0], 2 * size[1]) if size else None
    texts = [_in_notation(text, unit) for text in (written, typed) if text]
    if not dimension.ArbitraryTolerances and (numbers := _numbers(dimension)):
        texts.append(with_unit(numbers, "mm"))
    text, also, *_ = *texts, "", ""
    return Drawn(text, also, size)


def _in_notation(text: str, unit: str) -> str:
    """Return text from a drawing in `unit` as it is stored: in bare mm, or with its unit.

    >>> _in_notation("+0.02/-0,01", "cm"), _in_notation("Ø2 H7", "cm"), _in_notation("±.1 ft", "mm")
    ('+0.2/-0.1', 'Ø20 H7', '±1.2 in')
    """
    named = set(re.findall(_UNIT, text))
    if named and named.isdisjoint(_SCALED):
        return text.strip()
    if not (named or re.search(_NUMBER, re.sub(_CODE, "", text))):
        return text.strip()
    unit = next(iter(named), unit)
    if len(named) > 1 or unit not in ("mm", "in", *_SCALED):
        raise InputError(
            tr('The unit of "{text}" is not clear. Type mm or in after it.', text=text)
        )
    if unit not in _SCALED:
        return with_unit(text, unit)
    factor, unit = _SCALED[unit]

    def scaled(token: re.Match[str]) -> str:
        if not token[1]:
            return token[0]
        return f"{(Decimal(token[1].replace(',', '.')) * factor).normalize():f}"

    text = re.sub(rf"{_CODE}|\.\.|({_NUMBER})", scaled, re.sub(_UNIT, "", text))
    return with_unit(text, unit)


def _check_kind(dimension: DocumentObject) -> None:
    if not dimension.isDerivedFrom(DIMENSION):
        raise InputError(tr("It is not a dimension."))
    if dimension.Type.startswith("Angle"):
        raise InputError(tr("It is an angle. Give the face an angularity tolerance instead."))
    if dimension.Type not in (*_LENGTHS, *SIZES):
        raise InputError(tr("It is not a length, diameter or radius."))
    if dimension.TheoreticalExact:
        raise InputError(tr("It is theoretically exact, and so has no tolerance of its own."))
    if dimension.Inverted:
        raise InputError(tr("Its value is shown negative. Turn Inverted off."))
    if re.search("[\u2312\u25e0]", dimension.FormatSpec):
        raise InputError(tr("It is the length of an arc."))


def _written(dimension: DocumentObject, unit: str) -> tuple[str, tuple[float, float] | None]:
    """Return the tolerance in the format text, and a size typed there with its rounding."""
    text = dimension.FormatSpec
    if count := _COUNT.match(text):
        text = text[count.end() :]
    if re.match(r"\s*M\s*[%0-9]", text):
        raise InputError(tr("It is a thread."))
    if dimension.Arbitrary:
        plain = _PLAIN_SIZE.fullmatch(text)
        if not plain:
            return text.strip(), None
        decimals = len(plain[1].replace(",", ".").partition(".")[2])
        step = parse_length(_in_notation("1", unit)) / 10 ** max(decimals, 1)
        return "", (parse_length(_in_notation(plain[1], unit)), step / 2 + 1e-9)
    after = _after_value(text)
    found = _CLASSES.match(after) or _DEVIATIONS.match(after)
    # "x4" is a class, but far more often a count.
    if not found or re.fullmatch("[xX][0-9]+", found[1]):
        return "", None
    return found[1], None


def _after_value(text: str) -> str:
    after = _VALUE.split(text, maxsplit=1)[-1]
    return after[unit.end() :] if (unit := _VALUES_UNIT.match(after)) else after


def _typed_tolerances(dimension: DocumentObject) -> str:
    over, under = (
        str(text).strip("() ")
        for text in (dimension.FormatSpecOverTolerance, dimension.FormatSpecUnderTolerance)
    )
    if dimension.EqualTolerance:
        return re.sub(rf"^[-+]?\s*(?={_NUMBER}$)", "±", over)
    if over and under:
        return f"{over}/{under}"
    # Alone, a number without a sign would be read as ±.
    if re.fullmatch(_NUMBER, over or under):
        return f"+{over}" if over else f"-{under}"
    return over or under


def _numbers(dimension: DocumentObject) -> str:
    factor = 2 if dimension.Type == "Radius" else 1
    over = round(factor * dimension.OverTolerance.Value, 9)
    under = -over if dimension.EqualTolerance else round(factor * dimension.UnderTolerance.Value, 9)
    if not over and not under:
        return ""
    if over < under:
        raise InputError(tr("Its over tolerance is below its under tolerance. Swap them."))
    upper, lower = (f"{n:+.9f}".rstrip("0").rstrip(".") if n else "0" for n in (over, under))
    return f"±{upper[1:]}" if over == -under else f"{upper}/{lower}"
