"""The tolerances that an allocation may change, and figures that are linear in their limits."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from TolChartWB.assembly.allocation.study import Retolerance
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Mate
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import natural_key
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.optimize.sparse import weighted_sum
from TolChartWB.tolerancing.drawing.entries import Dimension
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.standards import iso286
from TolChartWB.tolerancing.vectors import direction_name

FINEST, COARSEST = 4, 13
"""The ISO 286 grades between which machining is taken to hold a tolerance."""
STEP = 0.001
_STEPS = {"mm": STEP, "in": 0.00005 * 25.4}
_LEAST_SIZE = 1.0
_DIGITS = "0123456789"

End = Literal["lower", "upper"]


@dataclass(frozen=True, eq=False)
class Lever:
    """One tolerance of one design, which `count` instances have. `size` sets its ISO grades.

    Its value is its band, or half of that where it is a ±. It `keeps` its mean or one limit.
    One with `grades` takes one of those. `opens` is the way its band moves to add clearance.
    A new value is a whole number of `step`, so that a drawing can state it exactly.
    """

    change: Retolerance
    size: float
    count: int
    keeps: Literal["mean", "lower", "upper"] = "mean"
    grades: tuple[Limits, ...] = ()
    opens: float = 0.0
    step: float = STEP

    @property
    def before(self) -> Limits:
        return self.change.before

    def value(self, band: float) -> float:
        return band / 2 if self.keeps == "mean" and self.change.kind != "zone" else band

    def grade(self, number: int) -> float:
        size = min(max(self.size, _LEAST_SIZE), iso286.MAX_SIZE)
        return self.value(iso286.grade_width(size, number))

    @property
    def range(self) -> tuple[float, float]:
        """What is on the drawing already is taken to be within reach."""
        now = self.value(self.before.band)
        finest = round(math.ceil(self.grade(FINEST) / self.step - 1e-6) * self.step, 9)
        return min(finest, now), max(self.grade(COARSEST), now)

    @cached_property
    def unit_step(self) -> tuple[Limits, Limits]:
        """The limits at a value of zero and of one."""
        return self.limits(0.0), self.limits(1.0)

    def limits(self, value: float, opened: float = 0.0) -> Limits:
        band = value / self.value(1.0)
        starts = {
            "mean": self.before.shift - band / 2,
            "lower": self.before.lower,
            "upper": self.before.upper - band,
        }
        lower = starts[self.keeps] + self.opens * opened
        return Limits(round(lower, 12) + 0.0, round(lower + band, 12) + 0.0)


Setting = Mapping[Lever, Limits]
"""The limits of the levers that have been moved."""


@dataclass(frozen=True)
class Form:
    """A figure that is `now` on the drawing, and changes by a factor with each limit."""

    now: float = 0.0
    factors: Mapping[tuple[Lever, End], float] = field(default_factory=dict)

    def at(self, setting: Setting) -> float:
        return self.now + sum(
            factor * (getattr(setting[lever], end) - getattr(lever.before, end))
            for (lever, end), factor in self.factors.items()
            if lever in setting
        )

    def change(self, lever: Lever, start: Limits, end: Limits) -> float:
        lower, upper = self.factors.get((lever, "lower"), 0), self.factors.get((lever, "upper"), 0)
        return lower * (end.lower - start.lower) + upper * (end.upper - start.upper)

    @property
    def levers(self) -> list[Lever]:
        return list(dict.fromkeys(lever for lever, _ in self.factors))


def added(*terms: tuple[float, Form]) -> Form:
    """Sum forms, each times its weight."""
    now = sum((weight * form.now for weight, form in terms), 0.0)
    factors = weighted_sum([(weight, form.factors) for weight, form in terms])
    return Form(now, {key: factor for key, factor in factors.items() if abs(factor) > SLACK})


def limit_forms(limits: Limits, lever: Lever | None) -> tuple[Form, Form]:
    """Return a tolerance's lower and upper limit, which are fixed without a lever."""
    if lever is None:
        return Form(limits.lower), Form(limits.upper)
    return Form(limits.lower, {(lever, "lower"): 1.0}), Form(limits.upper, {(lever, "upper"): 1.0})


class Levers:
    """Hands out one lever for each tolerance of a design, and none for a locked design."""

    def __init__(self, study: AssemblyStudy, locked: Iterable[str]) -> None:
        self.study, self._step = study, _STEPS[study.units]
        fixed = [*map(study.instance, locked), *(i for i in study.instances if i.assumed)]
        self._locked = {id(instance.part) for instance in fixed}
        self._counts = Counter(id(instance.part) for instance in study.instances)
        self._firsts = {id(each.part): each.name for each in reversed(study.instances)}
        self._made: dict[tuple[int, object], Lever] = {}
        self._fits: dict[tuple[int, str], list[Mate]] = {}
        for mate in study.mates:
            for ref in mate.features:
                self._fits.setdefault((id(self._part(ref.part)), ref.feature), []).append(mate)

    def size(self, ref: FeatureRef) -> Lever | None:
        part, feature = self._part(ref.part), self.study.feature(ref)
        limits = self.study.size_limits(ref)
        if limits is None or id(part) in self._locked:
            return None
        key, geometry = (id(part), feature.name), feature.geometry
        if key not in self._made:
            title = tr("Size of {feature}", feature=feature.label)
            change = Retolerance(self._firsts[id(part)], title, "size", limits, limits, ref.feature)
            lever = Lever(change, geometry.size, self._counts[id(part)], step=self._step)
            if limits.code:
                lever = replace(lever, grades=_grades(geometry.size, limits))
            elif key in self._fits:
                lever = replace(
                    lever,
                    keeps="lower" if geometry.is_internal else "upper",
                    opens=1.0 if geometry.is_internal else -1.0,
                )
            self._made[key] = lever
        return self._made[key]

    def dimension(self, instance: str, dimension: Dimension, limits: Limits) -> Lever | None:
        """`dimension` is one of the part's own, or a distance whose `limits` are only assumed."""
        part = self._part(instance)
        index = next((i for i, each in enumerate(part.dimensions) if each is dimension), None)
        length = abs(part.distance(dimension.start, dimension.end, dimension.direction))
        title = dimension_title(part, dimension)
        change = Retolerance("", title, "dimension", limits, limits, index=index)
        if index is None:
            change = replace(change, dimension=dimension)
        size = max(length, part.feature(dimension.end).geometry.size)
        return self._lever(part, ("dimension", dimension if index is None else index), change, size)

    def zone(self, instance: str, index: int) -> Lever | None:
        part = self._part(instance)
        tolerance = part.tolerances[index]
        geometry, limits = (
            part.feature(tolerance.feature).geometry,
            Limits.symmetric(tolerance.zone / 2),
        )
        title = tr(
            "{kind} of {feature}", kind=tolerance.title, feature=part.label(tolerance.feature)
        )
        change = Retolerance("", title, "zone", limits, limits, tolerance.feature, index)
        return self._lever(part, ("zone", index), change, geometry.size or geometry.length)

    def clearances(self, mate: Mate) -> tuple[Form, Form] | None:
        """Return a fit's least and greatest clearance. Planes, and unknown sizes, have none."""
        fit = self.study.fit_of(mate.features)
        if fit is None:
            return None
        hole, shaft = (
            limit_forms(Limits(0.0, 0.0), self.size(ref))
            for ref in self.study.hole_first(mate.features)
        )
        return (
            added((1.0, Form(fit.min_clearance)), (1.0, hole[0]), (-1.0, shaft[1])),
            added((1.0, Form(fit.max_clearance)), (1.0, hole[1]), (-1.0, shaft[0])),
        )

    def _part(self, instance: str) -> Part:
        return self.study.instance(instance).part

    def _lever(self, part: Part, key: object, change: Retolerance, size: float) -> Lever | None:
        if id(part) in self._locked:
            return None
        change = replace(change, instance=self._firsts[id(part)])
        lever = Lever(change, size, self._counts[id(part)], step=self._step)
        if change.before.code:
            length = size
            if change.kind == "dimension":
                each = change.dimension or part.dimensions[change.index or 0]
                length = abs(part.distance(each.start, each.end, each.direction))
            lever = replace(lever, grades=_grades(length, change.before))
        return self._made.setdefault((id(part), key), lever)


def dimension_title(part: Part, dimension: Dimension) -> str:
    start = part.label(dimension.start) if dimension.start else tr("the origin")
    names = {"start": start, "end": part.label(dimension.end)}
    ends = (part.feature(name).geometry for name in (dimension.start, dimension.end) if name)
    if all(geometry.is_round for geometry in ends):
        axis = direction_name(dimension.direction)
        return tr("From {start} to {end} along {axis}", axis=axis, **names)
    return tr("From {start} to {end}", **names)


def _grades(size: float, limits: Limits) -> tuple[Limits, ...]:
    """Return the classes of the same letter. The standard does not define each at every size."""
    found = {limits.code: limits}
    for grade in range(FINEST, COARSEST + 1):
        with suppress(InputError):
            other = iso286.class_limits(size, f"{limits.code.rstrip(_DIGITS)}{grade}")
            found.setdefault(other.code, other)
    return tuple(sorted(found.values(), key=lambda each: each.band))


def finest(levers: Iterable[Lever], opened: Mapping[Lever, float] | None = None) -> Setting:
    """Return the tightest limits that each may have."""
    return {
        lever: lever.grades[0]
        if lever.grades
        else lever.limits(lever.range[0], (opened or {}).get(lever, 0.0))
        for lever in levers
    }


def changes_of(study: AssemblyStudy, setting: Setting) -> tuple[Retolerance, ...]:
    changes = []
    for lever, after in setting.items():
        if (
            max(abs(after.lower - lever.before.lower), abs(after.upper - lever.before.upper))
            > SLACK
        ):
            new = lever.change.dimension and replace(lever.change.dimension, limits=after)
            changes.append(replace(lever.change, after=after, dimension=new))
    return tuple(sorted(changes, key=lambda change: _order(study, change)))


def _order(study: AssemblyStudy, change: Retolerance) -> tuple[object, ...]:
    """Go by ids: the order in which dimensions are added may break a tie between chains."""
    part, new = study.instance(change.instance).part, change.dimension
    names = filter(None, (new.start, new.end) if new else (change.feature,))
    ids = [natural_key(part.feature(name).id) for name in names]
    return (
        study.part_order(change.instance),
        change.kind == "size",
        change.kind,
        ids,
        change.index or 0,
    )


def with_changes(study: AssemblyStudy, changes: Iterable[Retolerance]) -> AssemblyStudy:
    """Return the assembly with the changes made. Instances of one design stay so."""
    parts = {id(part): part for part in study.parts}
    for change in changes:
        design = id(study.instance(change.instance).part)
        parts[design] = _changed(parts[design], change)
    instances = tuple(replace(each, part=parts[id(each.part)]) for each in study.instances)
    return replace(study, instances=instances)


def _changed(part: Part, change: Retolerance) -> Part:
    if change.kind == "size":
        features = (
            replace(each, limits=change.after) if each.name == change.feature else each
            for each in part.features
        )
        return replace(part, features=tuple(features))
    if change.dimension:
        return replace(part, dimensions=(*part.dimensions, change.dimension))
    assert change.index is not None
    if change.kind == "zone":
        frames = list(part.tolerances)
        frames[change.index] = replace(frames[change.index], zone=round(change.after.band, 12))
        return replace(part, tolerances=tuple(frames))
    dimensions = list(part.dimensions)
    dimensions[change.index] = replace(dimensions[change.index], limits=change.after)
    return replace(part, dimensions=tuple(dimensions))
