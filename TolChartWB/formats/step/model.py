"""The semantic PMI of a STEP file, as the file states it. Lengths are mm and angles radians."""

import math
from dataclasses import dataclass

from TolChartWB.base.translation import tr
from TolChartWB.formats.step.geometry import Face
from TolChartWB.tolerancing.vectors import Vector


@dataclass(frozen=True)
class Aspect:
    """What an annotation points at. It is not `whole` if it points at more than faces."""

    faces: tuple[Face, ...] = ()
    whole: bool = True


@dataclass(frozen=True, eq=False)
class PmiDatum:
    label: str
    aspect: Aspect
    targets: tuple[str, ...] = ()

    @property
    def aspects(self) -> tuple[Aspect, ...]:
        return (self.aspect,)

    @property
    def text(self) -> str:
        return _with(tr("Datum {letter}", letter=self.label), self.targets)


@dataclass(frozen=True)
class Reference:
    """One compartment of a datum reference frame. A common datum has several labels."""

    labels: tuple[str, ...]
    modifiers: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return "-".join(self.labels)


@dataclass(frozen=True, eq=False)
class PmiTolerance:
    """A feature control frame, or one segment of a composite one.

    `modifiers` holds all that qualifies the zone. `of_size` says that it hangs on a size.
    """

    type: str
    name: str
    value: float | None
    aspect: Aspect
    frame: tuple[Reference, ...] = ()
    modifiers: tuple[str, ...] = ()
    zone_form: str = ""
    segment: str = ""
    of_size: bool = False

    @property
    def aspects(self) -> tuple[Aspect, ...]:
        return (self.aspect,)

    @property
    def is_diameter(self) -> bool:
        return self.zone_form in ("cylindrical or circular", "cylindrical", "within a cylinder")

    @property
    def text(self) -> str:
        zone = "?" if self.value is None else "Ø" * self.is_diameter + number(self.value)
        head = _with(f"{self.type.replace('_', ' ').capitalize()} {zone}", self.modifiers)
        return " | ".join((head, *(_with(each.label, each.modifiers) for each in self.frame)))


@dataclass(frozen=True, eq=False)
class PmiDimension:
    """A size, with one aspect, or a location, with two. `limits` are values, not deviations."""

    type: str
    aspects: tuple[Aspect, ...]
    is_angle: bool
    nominal: float | None
    limits: tuple[float, float] | None = None
    fit: str = ""
    modifiers: tuple[str, ...] = ()

    @property
    def is_informative(self) -> bool:
        """Tell whether it is marked as basic or for reference, and so sets no limits."""
        marked = bool(self.modifiers) and set(self.modifiers) <= {"theoretical", "auxiliary"}
        return marked and not (self.limits or self.fit)

    def shown(self, value: float) -> float:
        """Return a value in mm or degrees."""
        return round(math.degrees(value) if self.is_angle else value, 6)

    @property
    def text(self) -> str:
        sign = "°" * self.is_angle
        words = [self.type.capitalize()]
        if self.nominal is not None:
            words.append(number(self.shown(self.nominal)) + sign)
        if self.fit:
            words.append(self.fit)
        if self.limits:
            words.append("[" + "..".join(number(self.shown(v)) + sign for v in self.limits) + "]")
        return _with(" ".join(words), self.modifiers)


@dataclass(frozen=True, eq=False)
class PmiCallout:
    """Any other requirement. One that names no face is on the solids with these `shells`.

    `general_class` is set where it is their default tolerance, and a class of ISO 2768.
    """

    text: str
    aspect: Aspect
    shells: tuple[int, ...] = ()
    general_class: str = ""

    @property
    def aspects(self) -> tuple[Aspect, ...]:
        return (self.aspect,)


Item = PmiDatum | PmiDimension | PmiTolerance | PmiCallout


@dataclass(frozen=True)
class Pmi:
    """`landmarks` are vertices of each toleranced shell, which tell it from similar solids."""

    datums: tuple[PmiDatum, ...]
    dimensions: tuple[PmiDimension, ...]
    tolerances: tuple[PmiTolerance, ...]
    landmarks: dict[int, tuple[Vector, ...]]
    callouts: tuple[PmiCallout, ...] = ()

    @property
    def items(self) -> tuple[Item, ...]:
        return (*self.datums, *self.dimensions, *self.tolerances, *self.callouts)


def faces_of(item: Item) -> list[Face]:
    return list(dict.fromkeys(face for aspect in item.aspects for face in aspect.faces))


def number(value: float, sign: str = "") -> str:
    """Write a number to a nanometre, with no exponent and no trailing zeros."""
    return f"{round(value, 6) + 0.0:{sign}.6f}".rstrip("0").rstrip(".")


def _with(text: str, notes: tuple[str, ...]) -> str:
    return f"{text} ({', '.join(notes)})" if notes else text
