"""Typed text as numbers, classes and marks."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal

from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.limits import ToleranceError

MAX_LENGTH = 100

_MM_PER = {"mm": 1.0, "um": 0.001, "in": 25.4, "thou": 0.0254}
_SPELLINGS = {
    "mm": "mm",
    "um": "um",
    "\N{MICRO SIGN}m": "um",
    "\N{GREEK SMALL LETTER MU}m": "um",
    "inches": "in",
    "inch": "in",
    "in": "in",
    '"': "in",
    "thou": "thou",
}
LOOKALIKES = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("\u2033\u201c\u201d", '"')
    | dict.fromkeys("\u00f8\u2300\u2205\u03a6\u03c6", "Ø")
)
# An exponent needs its sign, because "20e6" is a 20 mm shaft of class e6.
_TOKEN = re.compile(
    r"\s*(?:(?P<sign>[-+±]?)\s*"
    r"(?P<digits>(?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)(?:[eE][-+][0-9]{1,3})?)(?![.,]?[0-9])"
    rf"(?:\s*(?P<unit>(?ai:{'|'.join(_SPELLINGS)})))?"
    r"|(?P<code>[A-Za-z]{1,2}[0-9]+)|(?P<mark>\.\.|[/Ø-]))"
)
# A third dot is an ellipsis in "19.97...19.98" and a decimal point in ".748...750".
_ELLIPSIS = re.compile(r"\.\.\.(?=[-+\s]|[0-9]+[.,][0-9])|…")
_DOTS_OR_POINT = re.compile(r"(?<![.,0-9])[0-9]+(?:[.,][0-9]+)?\.\.\.[0-9]")


@dataclass(frozen=True)
class Number:
    sign: str
    digits: str
    unit: str

    @property
    def mm(self) -> float:
        value = float(self.digits) * _MM_PER[self.unit]
        return -value if self.sign == "-" else value

    @property
    def rounding(self) -> float:
        """Half the last digit typed, in mm. Drawings drop a trailing zero, so 20 is 20.0."""
        exponent = min(int(Decimal(self.digits).as_tuple().exponent), -1)
        return 0.5 * 10.0**exponent * _MM_PER[self.unit]


@dataclass(frozen=True)
class TypedText:
    """Typed text, taken apart.

    `shape` has a character a token: n for an unsigned number, its sign for a signed one, c for a
    class, ~ for "..", _ for a lone dash, and / and Ø for themselves. "Ø20 +0.02/0" is "Øn+/n".
    `unit` is the one that the writer thinks in, for messages.
    """

    text: str
    shape: str
    numbers: tuple[Number, ...] = ()
    codes: tuple[str, ...] = ()
    unit: str = "mm"

    def amount(self, mm: float) -> str:
        return f"{mm / _MM_PER[self.unit]:.10g} {self.unit}"


def scan(text: str) -> TypedText:
    """Split text into tokens. Text that does not split has the shape "?"."""
    text = text.strip()
    if len(text) > MAX_LENGTH:
        raise ToleranceError(
            tr(
                '"{start}…" is too long. Keep it to {most} characters.',
                start=text[:20],
                most=MAX_LENGTH,
            ),
            "too long",
        )
    rest = re.sub(r"\+\s*/?\s*-", "±", text.translate(LOOKALIKES))
    rest = _ELLIPSIS.sub(".. ", rest).strip()
    if _DOTS_OR_POINT.search(rest):
        return TypedText(text, "?")
    shape, numbers, codes = "", [], []
    while rest:
        token = _TOKEN.match(rest)
        if token is None:
            return TypedText(text, "?")
        rest = rest[token.end() :]
        if token["digits"]:
            digits = token["digits"].replace(",", ".")
            if float(digits) > 1e100:  # Later arithmetic must stay finite too.
                return TypedText(text, "?")
            unit = _SPELLINGS[token["unit"].lower()] if token["unit"] else ""
            numbers.append(Number(token["sign"], digits, unit))
            shape += token["sign"] or "n"
        elif token["code"]:
            codes.append(token["code"])
            shape += "c"
        else:
            shape += {"..": "~", "-": "_"}.get(token["mark"], token["mark"])
    return TypedText(text, shape, tuple(numbers), tuple(codes))


def in_units(numbers: tuple[Number, ...], unit: str) -> list[Number]:
    """Give each bare number its partner's unit, or failing that `unit`."""
    shared = next((number.unit for number in numbers if number.unit), unit)
    return [replace(number, unit=number.unit or shared) for number in numbers]


def tidy(length: float) -> float:
    """Drop binary noise and the sign of zero."""
    return round(length, 12) + 0.0
