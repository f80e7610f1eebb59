"""The limits that a typed tolerance means: a class, two sizes, or deviations."""

import re
from dataclasses import replace

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.tolerancing.limits import Limits, ToleranceError
from TolChartWB.tolerancing.notation.tokens import LOOKALIKES, Number, TypedText, in_units, tidy
from TolChartWB.tolerancing.standards.iso286 import BOUND_SLACK, class_limits

# In "20 ±10 µm" the size is in mm.
_SIZE_UNIT = {"um": "mm", "thou": "in"}


def limits_of(entry: TypedText, nominal: float, unit: str, internal: bool | None) -> Limits:
    written = next((number.unit for number in entry.numbers if number.unit), unit)
    entry = replace(entry, unit=_SIZE_UNIT.get(written, written))
    if entry.codes:
        limits = _iso_class(entry, nominal, internal)
    elif sizes := _limit_sizes(entry, nominal, unit):
        limits = _absolute_limits(entry, nominal, *sizes)
    else:
        limits = _deviations(entry, nominal, unit)
    _check_leaves_a_size(entry, limits, nominal, internal)
    return limits


def _iso_class(entry: TypedText, nominal: float, internal: bool | None) -> Limits:
    if re.fullmatch("Ø?n?c[/_]?c", entry.shape):
        raise ToleranceError(
            tr(
                '"{text}" is a fit of two parts. Type {first} and {second} each on its own part.',
                text=entry.text,
                first=entry.codes[0],
                second=entry.codes[1],
            ),
            "fit",
        )
    if not re.fullmatch("Ø?n?c", entry.shape):
        raise _unreadable(entry)
    limits = class_limits(nominal, entry.codes[0])
    if internal is not None and internal != limits.code.isupper():
        raise _wrong_side(limits.code)
    if entry.numbers:
        # A class is stored without a unit, so its size may have been typed in either.
        sizes = [in_units(entry.numbers, unit)[0] for unit in ("mm", "in")]
        _check_nominal(entry, min(sizes, key=lambda size: abs(size.mm - nominal)), nominal, limits)
    return limits


def _limit_sizes(entry: TypedText, nominal: float, unit: str) -> tuple[float, float] | None:
    """Return the lower and upper size, if the text gives sizes and not deviations."""
    if re.fullmatch("Ø?[-+n]~Ø?[-+n]", entry.shape):
        low, high = in_units(entry.numbers, unit)
        return low.mm, high.mm
    if not re.fullmatch("Ø?n(/Ø?n|_Øn|-)", entry.shape):
        return None
    first, second = (abs(number.mm) for number in in_units(entry.numbers, unit))
    if not all(abs(size - nominal) < nominal / 2 for size in (first, second)):
        return None
    # Drawings stack the larger size on top, so both orders are in use around a slash.
    return (second, first) if "/" in entry.shape and first > second else (first, second)


def _absolute_limits(entry: TypedText, nominal: float, low: float, high: float) -> Limits:
    if low > high + SLACK:
        raise ToleranceError(
            tr(
                'The limits "{text}" are reversed. Type the smaller size first, as in '
                "19.97..19.98.",
                text=entry.text,
            ),
            "reversed",
        )
    miss = max(low - nominal, nominal - high)
    if miss > high - low + max(0.1, 0.01 * abs(nominal)) + SLACK:
        raise ToleranceError(
            tr(
                'The limits "{text}" are far from the modelled size, {nominal}. If the '
                "model was resized, type the new limits; type deviations as +0.02/-0.01.",
                text=entry.text,
                nominal=entry.amount(nominal),
            ),
            "far off",
        )
    return Limits(tidy(min(low, high) - nominal), tidy(high - nominal))


def _deviations(entry: TypedText, nominal: float, unit: str) -> Limits:
    """Read one or two deviations, with or without a size before them."""
    shape, numbers = entry.shape, entry.numbers
    if shape == "Øn":
        raise _size_as_tolerance(entry, nominal)
    starts_with_zero = shape.startswith("n") and float(numbers[0].digits) == 0
    # The dash of "0 -0.02" is a minus, but that of "0-0.02" may also mean "to".
    has_plain_minus = re.search(r"\s-\S", entry.text.translate(LOOKALIKES))
    if shape == "n-" and starts_with_zero and not has_plain_minus:
        raise _needs_signs(entry, nominal)
    is_pair = starts_with_zero and len(numbers) == 2 and "±" not in shape
    if not is_pair and re.fullmatch("Ø?n([-+±]|[-+n]/?[-+n])", shape):
        size, *rest = numbers
        deviations = in_units(tuple(rest), size.unit or unit)
        shared = deviations[-1].unit
        limits = _band(entry, deviations, nominal)
        size = replace(size, unit=size.unit or _SIZE_UNIT.get(shared, shared))
        _check_nominal(entry, size, nominal, limits)
        return limits
    if not re.fullmatch("[-+±n]|[-+n]/?[-+n]", shape):
        raise _unreadable(entry)
    limits = _band(entry, in_units(numbers, unit), nominal)
    # A bare 19.98 on a size of 20 stops just short of zero, but is surely a size.
    if shape == "n" and limits.upper > 0.9 * abs(nominal) > BOUND_SLACK:
        raise _size_as_tolerance(entry, nominal)
    return limits


def _band(entry: TypedText, deviations: list[Number], nominal: float) -> Limits:
    values = [tidy(number.mm) for number in deviations]
    signs = [number.sign for number in deviations]
    if signs in ([""], ["±"]):
        return Limits(tidy(-values[0]), values[0])
    if any(value and not sign for value, sign in zip(values, signs, strict=True)):
        raise _needs_signs(entry, nominal)
    if len(values) == 1:
        return Limits(min(values[0], 0.0), max(values[0], 0.0))
    if values[0] < values[1] and not values[0] <= 0 <= values[1]:
        raise ToleranceError(
            tr(
                'The deviations "{text}" are reversed. Type the upper one first, as in +0.02/0 or '
                "-0.01/-0.02, and check the signs.",
                text=entry.text,
            ),
            "reversed",
        )
    return Limits(min(values), max(values))


def _check_nominal(entry: TypedText, size: Number, nominal: float, limits: Limits) -> None:
    # The deviations go on the modelled size, so rounding may not use up the tolerance.
    if abs(size.mm - nominal) > min(size.rounding, limits.plus_minus) + BOUND_SLACK:
        raise ToleranceError(
            tr(
                'The size in "{text}" is not the modelled size, {nominal}. Correct the '
                "model, or type the tolerance without a size.",
                text=entry.text,
                nominal=entry.amount(nominal),
            ),
            "other size",
        )


def _check_leaves_a_size(
    entry: TypedText, limits: Limits, nominal: float, internal: bool | None
) -> None:
    if abs(nominal) <= BOUND_SLACK:
        return
    shrink = -limits.lower if nominal > 0 else limits.upper
    # A gap may double; a hole that does is micrometres typed as mm, or a lost decimal point.
    growth = limits.upper if internal is not None and not limits.code else 0.0
    if max(shrink, growth) >= abs(nominal) - SLACK:
        raise _size_as_tolerance(entry, nominal)


def _unreadable(entry: TypedText) -> InputError:
    return ToleranceError(
        tr(
            '"{text}" is not a tolerance. Type a class (H7), deviations (±0.01 or +0.02/-0.01) or '
            "limits (19.97..19.98).",
            text=entry.text,
        ),
        "unreadable",
    )


def _needs_signs(entry: TypedText, nominal: float) -> InputError:
    return ToleranceError(
        tr(
            '"{text}" is neither signed deviations nor two sizes near the modelled '
            "{nominal}. Type deviations as +0.02/-0.01, or limits as 19.97..19.98.",
            text=entry.text,
            nominal=entry.amount(nominal),
        ),
        "unsigned",
    )


def _size_as_tolerance(entry: TypedText, nominal: float) -> InputError:
    return ToleranceError(
        tr(
            '"{text}" is too large a tolerance for a size of {nominal}. If it is a size, '
            "type the tolerance instead, such as ±0.1; otherwise check its unit.",
            text=entry.text,
            nominal=entry.amount(nominal),
        ),
        "too large",
    )


def _wrong_side(code: str) -> InputError:
    if code.islower():
        return ToleranceError(
            tr(
                '"{code}" is a shaft class, but this is a hole or slot. Holes take capitals: did '
                "you mean {fix}?",
                code=code,
                fix=code.upper(),
            ),
            "wrong side",
        )
    return ToleranceError(
        tr(
            '"{code}" is a hole class, but this is a shaft or tab. Shafts take small letters: did '
            "you mean {fix}?",
            code=code,
            fix=code.lower(),
        ),
        "wrong side",
    )
