"""Typed access to parsed JSON, with errors that name the place."""

import json
import math
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import TypeVar

import numpy as np

from TolChartWB.base.capacity import check_count
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.formats.units import MM_PER
from TolChartWB.tolerancing.statistics.distributions import LARGEST
from TolChartWB.tolerancing.vectors import AXES, Array, Vector, norm, scaled, unit, vector

T = TypeVar("T", bound=str)

MAX_TEXT = 100_000
_SURROGATE = re.compile("[\ud800-\udfff]")
_DIRECTIONS = {
    sign + name: scaled(axis, factor)
    for sign, factor in (("", 1.0), ("+", 1.0), ("-", -1.0))
    for name, axis in AXES.items()
}


class _PlacedError(InputError):
    """An error that names its place already."""


@dataclass
class StudySource:
    """A study file's folder and version, and what has been read from the files that it names."""

    folder: Path = Path()
    samples: dict[Path, tuple[float, ...]] = field(default_factory=dict)
    points: int = 0
    version: int = 1


@dataclass(frozen=True)
class Field:
    """A value, where it stands in the file, the unit of the file's lengths, and its source.

    >>> Field({"sizes": [1, True]}).record({"sizes"})["sizes"].items()[1].number()
    Traceback (most recent call last):
    TolChartWB.formats.fields._PlacedError: sizes[1]: Expected a number, not true.
    """

    value: object
    place: str = ""
    units: str = "mm"
    source: StudySource = field(default_factory=StudySource)

    def error(self, problem: object) -> InputError:
        return _PlacedError(f"{self.place}: {problem}" if self.place else str(problem))

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Put this place on any input error that has none yet."""
        try:
            yield
        except _PlacedError:
            raise
        except InputError as error:
            raise self.error(error) from None

    def record(self, keys: Collection[str] | None) -> "Record":
        """Read an object that may hold only these keys, or any with None."""
        if not isinstance(self.value, dict):
            raise self._expected(tr("an object in braces"))
        name = self.value.get("name")
        place = self.place
        if place and isinstance(name, str):
            place = f"{place} {_shown(name)}"
        record = Record(self.value, place, self.units, self.source)
        for key in getattr(self.value, "repeated", ()):
            raise record.error(tr("The key {key} is given twice. Remove one.", key=_shown(key)))
        for key in self.value:
            if keys is not None and key not in keys:
                hint = suggestion(key, keys)
                raise record.error(tr("Unknown key {key}. {hint}", key=_shown(key), hint=hint))
        return record

    def at_most(self, most: int) -> "Field":
        """Refuse a list by its length, since reading a long one takes many seconds."""
        if isinstance(self.value, list):
            with self.blamed():
                check_count(tr("Entries"), len(self.value), most, tr("Split the study."))
        return self

    def items(self, count: int | None = None) -> list["Field"]:
        return list(self.each(count))

    def each(self, count: int | None = None) -> Iterator["Field"]:
        """Go through a list that may be long, where a field for every item would be too many."""
        if not isinstance(self.value, list):
            raise self._expected(tr("a list in square brackets"))
        if count is not None and len(self.value) != count:
            raise self.error(
                tr("Expected {count} values, not {found}.", count=count, found=len(self.value))
            )
        return (
            Field(v, f"{self.place}[{i}]", self.units, self.source)
            for i, v in enumerate(self.value)
        )

    def by_name(self) -> dict[str, "Field"]:
        """Return a list's records by their "name", which none may share."""
        entries: dict[str, Field] = {}
        for item in self.each():
            name = item.record(None)["name"].name()
            if name in entries:
                raise item.error(tr("The name {name} is used twice. Rename one.", name=name))
            entries[name] = item
        return entries

    def text(self) -> str:
        if not isinstance(self.value, str) or _SURROGATE.search(self.value):
            raise self._expected(tr("text in quotes"))
        if len(self.value) > MAX_TEXT:
            raise self._expected(tr("text of up to {limit:,} characters", limit=MAX_TEXT))
        return self.value

    def texts(self) -> tuple[str, ...]:
        """Read a list of texts, or one alone."""
        items = [self] if isinstance(self.value, str) else self.each()
        return tuple(item.text() for item in items)

    def name(self) -> str:
        if not self.text().strip():
            raise self._expected(tr("a name"))
        return self.text()

    def label(self) -> str:
        """Read text that may be typed as a number, as an operation's is."""
        return self.text() if isinstance(self.value, str) else f"{self.number():.15g}"

    def choice(self, options: Collection[T], synonyms: Mapping[str, T] | None = None) -> T:
        """Read one of some words, in any case."""
        known = {**(synonyms or {}), **{option.casefold(): option for option in options}}
        word = self.text().strip().casefold().replace(" ", "_")
        if word not in known:
            listed = ", ".join(filter(None, options))
            raise self._expected(tr("one of {options}", options=listed))
        return known[word]

    def flag(self) -> bool:
        if not isinstance(self.value, bool):
            raise self._expected(tr("true or false"))
        return self.value

    def number(self) -> float:
        if isinstance(self.value, str):
            raise self._expected(tr("a number without quotes"))
        if isinstance(self.value, bool) or not isinstance(self.value, int | float):
            raise self._expected(tr("a number"))
        if not abs(self.value) <= LARGEST:
            raise self._expected(ordinary_number(self.value))
        return float(self.value) + 0.0

    def integer(self) -> int:
        if not self.number().is_integer():
            raise self._expected(tr("a whole number"))
        return int(self.number())

    def at_least(self, least: int) -> int:
        if self.integer() < least:
            raise self.error(tr("Give {least} or more.", least=least))
        return self.integer()

    def fraction(self) -> float:
        if not 0 < self.number() < 1:
            raise self.error(tr("Give a fraction above 0 and below 1, such as 0.0027 for 0.27%."))
        return self.number()

    def length(self, power: int = 1) -> float:
        """Read a signed length in mm, or an area with a `power` of 2."""
        return self.number() * MM_PER[self.units] ** power

    def extent(self, power: int = 1) -> float:
        """Read a length that cannot be negative."""
        if self.number() < 0:
            raise self._expected(tr("zero or more"))
        return self.length(power)

    def point(self) -> Vector:
        return vector(item.length() for item in self.items(3))

    def pairs(self) -> tuple[tuple[float, float], ...]:
        """Read a list of points in a plane, in mm."""
        pairs = (item.items(2) for item in self.each())
        return tuple((x.length(), y.length()) for x, y in pairs)

    def span(self, read: Callable[["Field"], float]) -> tuple[float, float]:
        """Read [low, high]."""
        low, high = map(read, self.items(2))
        if low > high:
            raise self.error(tr("The range is reversed. Give the lower value first."))
        return low, high

    def points(self) -> Array:
        """Read a list of points in mm, (n, 3)."""
        return self.triples() * MM_PER[self.units]

    def triples(self) -> Array:
        """Read rows of three numbers, (n, 3). Only a faulty list is gone through one by one."""
        rows = self.value
        if (
            isinstance(rows, list)
            and all(isinstance(row, list) and len(row) == 3 for row in rows)
            and set(map(type, chain.from_iterable(rows))) == {float}
        ):
            found = np.array(rows)
            if (np.abs(found) <= LARGEST).all():
                return found
        numbers = [[item.number() for item in row.items(3)] for row in self.each()]
        return np.array(numbers, dtype=float).reshape(-1, 3)

    def path(self) -> Path:
        """Read the name of a file, from the study's folder. Either slash parts its folders."""
        if "\0" in self.name():
            raise self._expected(tr("a file name"))
        return self.source.folder / self.name().replace("\\", "/")

    def direction(self) -> Vector:
        """Read "X", "-Z" and the like, or three components, as a unit vector."""
        if isinstance(self.value, str):
            if self.value.strip().upper() not in _DIRECTIONS:
                raise self._expected(tr('"X", "Y", "Z", "-Z" or three numbers'))
            return _DIRECTIONS[self.value.strip().upper()]
        found = vector(item.number() for item in self.items(3))
        if norm(found) < 1e-12:
            raise self.error(tr("A direction cannot be zero."))
        # Scaling a unit vector again would change its last digit on every save.
        return found if abs(norm(found) - 1) < 1e-12 else unit(found)

    def _expected(self, wanted: str) -> InputError:
        found = _shown(self.value)
        return self.error(tr("Expected {wanted}, not {found}.", wanted=wanted, found=found))


@dataclass(frozen=True)
class Record(Field):
    """An object. A key that holds null counts as left out."""

    value: Mapping[str, object]

    def __contains__(self, key: str) -> bool:
        return self.value.get(key) is not None

    def __getitem__(self, key: str) -> Field:
        if key not in self:
            raise self.error(tr('The key "{key}" is missing.', key=key))
        return self.get(key, None)

    def get(self, key: str, default: object) -> Field:
        """Return a field, or one in its place that holds the default."""
        value = self.value[key] if key in self else default
        return Field(value, f"{self.place}.{key}" if self.place else key, self.units, self.source)

    def at_most_one(self, *keys: str) -> None:
        given = [key for key in keys if key in self]
        if len(given) > 1:
            raise self.error(
                tr('Give "{first}" or "{second}", not both.', first=given[0], second=given[1])
            )


def ordinary_number(found: float) -> str:
    if abs(found) < math.inf:
        return tr("a finite number of ordinary size, up to {limit:g}", limit=LARGEST)
    return tr("a finite number of ordinary size")


def direction_to_json(direction: Vector) -> str | list[float]:
    """Write a direction as `Field.direction` reads it."""
    named = (name for name, axis in _DIRECTIONS.items() if axis == direction)
    return next(named, None) or list(vector(direction))


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return tr("an object")
    if isinstance(value, list):
        return tr("a list")
    if isinstance(value, str):
        short = value if len(value) <= 60 else value[:60] + "…"
        return json.dumps(_SURROGATE.sub("?", short), ensure_ascii=False)
    return json.dumps(value).removesuffix(".0")
