"""Numbers in fields. A bare length is typed in the user's unit, and is stored meaning mm."""

import re
from collections.abc import Sequence

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import display_unit
from TolChartWB.tolerancing.notation.parsing import (
    MAX_LENGTH,
    parse_length,
    parse_number,
    with_unit,
)
from TolChartWB.tolerancing.units import Units

_OWN_UNIT = {"mm": "mm", "in": 'in|inch|inches|"'}
_FINE_UNIT = {"mm": "[uµμ]m", "in": "thou"}


def units() -> Units:
    return Units(display_unit())


def titled(title: str) -> str:
    """Return a heading that says what the bare lengths below it are in."""
    return tr("{title} ({unit})", title=title, unit=tr("inches") if _in_inches() else "mm")


def _in_inches() -> bool:
    return display_unit() == "in"


def _is_bare(text: str) -> bool:
    return 0 < len(text) <= MAX_LENGTH and with_unit(text, "in") != text


def stored(text: str) -> str:
    """Return typed lengths as they are stored, meaning the same under any unit schema."""
    text = text.strip()
    if _in_inches() and text.endswith(" mm") and _is_bare(bare := text[:-3].strip()):
        return bare
    return with_unit(text, display_unit()) if text else ""


def shown(text: str) -> str:
    """Return stored lengths for a field, so that `stored` reads them back unchanged."""
    return f"{text.strip()} mm" if _in_inches() and _is_bare(text.strip()) else text


def shown_frame(text: str) -> str:
    """Return a stored tolerance that may end in a modifier and datums, as "0.05 MMC A B"."""
    tail = re.search(r"( (?!(IN|INCH|INCHES|MM|UM|THOU)\b)[A-Z][-A-Z]*)*$", text)
    split = tail.start() if tail else len(text)
    return shown(text[:split]) + text[split:]


def editable(mm: float) -> str:
    """Write a bare length finely enough to survive an edit of its neighbour."""
    return units().amount(mm).partition(" ")[0]


def length(text: str) -> float:
    return parse_length(text, unit=display_unit())


def size(text: str) -> float:
    """Read a length that cannot be negative. Blank is zero."""
    if (value := length(text.strip("± ") or "0")) < 0:
        raise InputError(tr('"{text}" is negative. Type it without a sign.', text=text))
    return value


def items(text: str) -> list[str]:
    """Split a list. A comma parts items only before a space, since it may be a decimal one."""
    return [item for item in re.split(r"[:;]|,\s", text) if item.strip()]


def lengths(texts: Sequence[str], *, last_is_error: bool = False) -> list[float]:
    """Read the lengths of one field. "1; 2 mm" is refused where the 1 would be an inch."""
    unit, values = display_unit(), list(map(length, texts))
    own = _OWN_UNIT[unit] + f"|{_FINE_UNIT[unit]}" * last_is_error
    given = [text.strip() for text, value in zip(texts, values, strict=True) if value]
    foreign = [t for t in given if not _is_bare(t) and not re.search(f"(?i)({own})$", t)]
    if foreign and any(map(_is_bare, given)):
        raise InputError(
            tr('"{text}" has a unit, and its neighbour has none. Give each one.', text=foreign[0])
        )
    return values


def large_number(text: str) -> float:
    """Read a number that may run to thousands, where "1.000" and "1,000" have two readings."""
    text = re.sub(r"\s", "", text)
    if re.fullmatch("[1-9][0-9]{0,2}[.,][0-9]{3}", text):
        raise InputError(
            tr(
                '"{text}" can be read in two ways. Type {whole}, or {fraction} for the fraction.',
                text=text,
                whole=re.sub("[.,]", "", text),
                fraction=f"{text}0",
            )
        )
    return parse_number(text)


def count_text(count: int) -> str:
    """Group digits with a space: to some, 12,000 is twelve."""
    return f"{count:,}".replace(",", "\N{NO-BREAK SPACE}")


def size_examples() -> str:
    return "H7   ±0.0005   +0.001/-0.0005" if _in_inches() else "H7   ±0.01   +0.02/-0.01"


def distance_examples() -> str:
    return "±0.002   +0.005/0" if _in_inches() else "±0.05   +0.1/0"


def zone_example() -> str:
    return "0.002" if _in_inches() else "0.05"
