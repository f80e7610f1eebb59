"""The datums that a feature control frame refers to."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.entries import Feature

Boundary = Literal["", "MMB", "LMB"]

_BOUNDARIES: dict[str, Boundary] = {"M": "MMB", "L": "LMB"}
_WRITTEN = re.compile(r"([A-Z]{1,3}(?:-[A-Z]{1,3})*)(?:\(([ML])\))?")


@dataclass(frozen=True)
class DatumReference:
    """One compartment: a datum feature, or several that make a common datum, and a modifier."""

    letters: tuple[str, ...]
    features: tuple[Feature, ...]
    modifier: Boundary = ""

    @property
    def text(self) -> str:
        return "-".join(self.letters) + (f"({self.modifier[0]})" if self.modifier else "")

    @property
    def is_plain(self) -> bool:
        """Tell whether it is one feature, regardless of its size."""
        return len(self.features) == 1 and not self.modifier

    @property
    def feature(self) -> Feature:
        """Its one feature. Asking this of a common datum is an error, not its first half."""
        (only,) = self.features
        return only


def split_modifier(text: str) -> tuple[str, Boundary]:
    """
    >>> split_modifier("A-B(M)"), split_modifier("C")
    (('A-B', 'MMB'), ('C', ''))
    """
    written = _WRITTEN.fullmatch(text)
    return (written[1], _BOUNDARIES.get(written[2], "")) if written else (text, "")


def read_reference(text: str, feature_of: Callable[[str], Feature]) -> DatumReference:
    """Resolve a compartment such as "A", "A-B" or "B(M)". `feature_of` looks a letter up."""
    try:
        # A study file may letter a datum as it likes, even "A-B".
        return DatumReference((text,), (feature_of(text),))
    except InputError:
        if not (written := _WRITTEN.fullmatch(text)):
            raise
    letters = tuple(written[1].split("-"))
    features = tuple(map(feature_of, letters))
    if written[2] and not all(feature.geometry.has_size for feature in features):
        raise InputError(
            tr("Datum {text} has no size, so it takes no modifier. Remove it.", text=written[1])
        )
    return DatumReference(letters, features, _BOUNDARIES.get(written[2], ""))
