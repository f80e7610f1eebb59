"""Lengths and numbers as the values of options."""

import argparse
from collections.abc import Callable

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.notation.parsing import parse_length, parse_number


def length(text: str) -> float:
    value = _parsed(parse_length, text)
    if value < 0:
        raise argparse.ArgumentTypeError(tr("it cannot be negative"))
    return value


def number(text: str, low: float, high: float) -> float:
    value = _parsed(parse_number, text)
    if not low <= value <= high:
        raise argparse.ArgumentTypeError(tr("it must be from {low} to {high}", low=low, high=high))
    return value


def _parsed(parse: Callable[[str], float], text: str) -> float:
    try:
        return parse(text)
    except InputError as error:
        raise argparse.ArgumentTypeError(str(error).removesuffix(".")) from None
