"""What it takes for an assembly to fit: no loop may be out by more than its clearance."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from TolChartWB.assembly.allocation.levers import STEP, Form, Lever, Levers, added, finest
from TolChartWB.assembly.allocation.program import Condition
from TolChartWB.assembly.allocation.stacks import extremes, link_ends
from TolChartWB.assembly.directions import hold
from TolChartWB.assembly.routes.mates import Hop, holds
from TolChartWB.assembly.routes.parts import Passages
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Mate
from TolChartWB.base import progress
from TolChartWB.base.capacity import check_count
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.fits import FitClass
from TolChartWB.tolerancing.vectors import Vector, dot, minus, moved, perpendicular_pair, scaled

_TURNS = 8
"""Directions across an axis, over half a turn. Between them a round clearance is less."""
_ROUND = math.cos(math.pi / _TURNS / 2)
MOST_LOOPS = 300
MOST_HELD = 20_000_000
"""Directions times mates."""

_MOST_STEPS = 200_000

Ring = tuple[Hop, ...]


@dataclass(frozen=True)
class Closure:
    """The most that a loop through `parts` is out one way, and its least clearance."""

    parts: tuple[str, ...]
    mismatch: Form
    clearance: Form

    def condition(self, margin: float = 1.0) -> Condition:
        return Condition(added((margin, self.mismatch), (-1.0, self.clearance)), 0.0)

    def shortfall(self) -> float:
        """Return by how much the mismatch exceeds the clearance with the finest tolerances."""
        form = self.condition().form
        return form.at(finest(form.levers))


class Loops:
    """The `closures` of an assembly's loops, and the sizes whose clearance could ease them.

    The `relieved` fits interfere at some sizes, and have to become clearance fits.
    """

    def __init__(self, levers: Levers) -> None:
        self._levers, self._study = levers, levers.study
        self.notes: dict[str, None] = {}
        self.relieved: list[Mate] = []
        self._clearances: dict[frozenset[FeatureRef], Form] = {}
        self._openers: dict[Lever, None] = {}
        self._mates = {frozenset(mate.features): mate for mate in self._study.mates}
        for mate in self._study.mates:
            fit = self._study.fit_of(mate.features)
            if fit and fit.fit_class == "clearance":
                self._give_clearance(mate)
            elif fit and mate.must_clear and self._opener(mate):
                self._relieve(mate)
        self._spared: set[Lever] = set()
        self._needed: set[Lever] = set()
        self.closures = self._all_closures()
        eased = {lever for closure in self.closures for lever in closure.clearance.levers}
        self.openers = [lever for lever in self._openers if lever in eased]
        self.reliefs = [lever for lever in map(self._opener, self.relieved) if lever]

    @property
    def spared(self) -> set[Lever]:
        """A relieved fit locates nothing, so what bears only on its loops need not be tightened."""
        return self._spared - self._needed

    def _opener(self, mate: Mate) -> Lever | None:
        sizes = map(self._levers.size, self._study.hole_first(mate.features))
        return next((each for each in sizes if each and each.opens), None)

    def _give_clearance(self, mate: Mate) -> None:
        if clearances := self._levers.clearances(mate):
            self._clearances[frozenset(mate.features)] = added((0.5, clearances[0]))
        if opener := self._opener(mate):
            self._openers[opener] = None

    def _relieve(self, mate: Mate) -> None:
        self.relieved.append(mate)
        self._give_clearance(mate)

    def _has_clearance(self, ring: Ring) -> bool:
        return any(frozenset(hop) in self._clearances for hop in ring)

    def _all_closures(self) -> list[Closure]:
        directions = dict.fromkeys(_directions(self._study))
        check_count(
            tr("Directions times mates"),
            len(directions) * len(self._study.mates),
            MOST_HELD,
            tr("Leave the assembly yield out, or study a sub-assembly."),
        )
        held = {
            direction: tuple(mate for mate in self._study.mates if self._holds(mate, direction))
            for direction in directions
        }
        rings = {mates: self._rings(mates) for mates in dict.fromkeys(held.values())}
        found: dict[object, Closure] = {
            mate: Closure(tuple(ref.part for ref in mate.features), Form(), clearance)
            for mate in self.relieved
            if (clearance := self._clearances.get(frozenset(mate.features)))
        }
        for done, (direction, mates) in enumerate(held.items()):
            progress.step(tr("Closing the loops"), done, len(held))
            crossings = _Crossings(self._levers, direction)
            for ring in rings[mates]:
                idle = any(self._mates[frozenset(hop)] in self.relieved for hop in ring)
                for closure in self._checked(ring, crossings):
                    found.setdefault((_key(closure.mismatch), _key(closure.clearance)), closure)
                    (self._spared if idle else self._needed).update(closure.mismatch.levers)
        return list(found.values())

    def _checked(self, ring: Ring, crossings: "_Crossings") -> list[Closure]:
        if not self._has_clearance(ring):
            note = tr("Loops without a clearance fit have nothing to allocate, and were left out.")
        else:
            try:
                return list(self._closures(ring, crossings))
            except InputError as error:
                note = tr("A loop was left out: {reason}", reason=error)
        self.notes[note] = None
        return []

    def _holds(self, mate: Mate, direction: Vector) -> bool:
        return all(holds(self._study.placed(ref), direction) for ref in mate.features)

    def _rings(self, mates: Sequence[Mate]) -> list[Ring]:
        """No tolerance closes a ring with no clearance: relieve its loosest transition fit."""
        rings, complete = _shortest_rings(mates)
        if not complete:
            note = tr("There are too many loops to list, so only the shortest were allocated.")
            self.notes[note] = None
        for ring in itertools.filterfalse(self._has_clearance, rings):
            loosest = {
                mate: fit.max_clearance
                for mate in (self._mates[frozenset(hop)] for hop in ring)
                if (fit := self._study.fit_of(mate.features)) and fit.fit_class == "transition"
                if mate.declared_fit != "transition" and self._opener(mate)
            }
            if loosest:
                self._relieve(max(loosest, key=loosest.__getitem__))
        return rings

    def _closures(self, ring: Ring, crossings: "_Crossings") -> Iterator[Closure]:
        loose = [hop for hop in ring if frozenset(hop) in self._clearances]
        is_round = any(self._study.feature(hop.leave).geometry.is_round for hop in loose)
        factor = _ROUND if is_round else 1.0
        clearance = added(*((factor, self._clearances[frozenset(hop)]) for hop in loose))
        floating = {ref for hop in loose for ref in hop}
        spans = [
            crossings.span(before.entry, after.leave, floating)
            for before, after in itertools.pairwise((ring[-1], *ring))
        ]
        gaps = Form(sum(map(crossings.gap, ring)))
        parts = tuple(hop.leave.part for hop in ring)
        for end, sign in enumerate((-1.0, 1.0)):
            yield Closure(
                parts, added((sign, gaps), *((sign, span[end]) for span in spans)), clearance
            )


class _Crossings:
    """The least and greatest distance between two features of a part, along one direction."""

    def __init__(self, levers: Levers, direction: Vector) -> None:
        self._levers, self._direction = levers, direction
        self._passages = Passages(levers.study, direction)
        self._spans: dict[object, tuple[Form, Form]] = {}

    def span(
        self, entry: FeatureRef, leave: FeatureRef, floating: set[FeatureRef]
    ) -> tuple[Form, Form]:
        """The MMC bonus in a clearance fit brings its own clearance, so it is left out."""
        paid = frozenset(ref.feature for ref in (entry, leave) if ref in floating)
        if (entry, leave, paid) not in self._spans:
            frames = self._levers.study.instance(entry.part).part.tolerances
            links, ends = [], []
            for step in self._passages.steps(entry, leave):
                link, terms = step.link, step.terms
                if terms and terms[0].kind == "zone" and terms[0].feature in paid:
                    zone = terms[0].limits
                    if frames[terms[0].index or 0].modifier == "MMC":
                        link, terms = replace(link, lower=zone.lower, upper=zone.upper), terms[:1]
                links.append(link)
                ends.append(link_ends(link, terms, self._levers))
            self._spans[entry, leave, paid] = extremes(links, ends)
        return self._spans[entry, leave, paid]

    def gap(self, hop: Hop) -> float:
        """Planes keep the gap that they are modelled with. A fit off centre uses up clearance."""
        study = self._levers.study
        first, second = (study.placed(ref) for ref in hop)
        return 0.0 if first.has_size else dot(minus(second.centre, first.centre), self._direction)


def _key(form: Form) -> object:
    """Forms that differ only in which way a centred band counts are the same condition."""
    factors: dict[object, float] = {}
    for (lever, end), factor in form.factors.items():
        if lever.keeps == "mean" and not lever.grades:
            factors[lever] = factors.get(lever, 0.0) + (factor if end == "upper" else -factor)
        else:
            factors[lever, end] = factor
    return round(form.now, 9), frozenset((key, round(each, 9)) for key, each in factors.items())


def _directions(study: AssemblyStudy) -> Iterator[Vector]:
    for each in dict.fromkeys(hold(study, mate) for mate in study.mates):
        if each.is_axis:
            first, second = perpendicular_pair(each.direction)
            for turn in range(_TURNS):
                angle = math.pi * turn / _TURNS
                yield moved(scaled(first, math.cos(angle)), second, math.sin(angle))
        elif each.is_fit:
            yield each.direction


def _shortest_rings(mates: Sequence[Mate]) -> tuple[list[Ring], bool]:
    """Return rings that pass through each part once, shortest first, and whether that is all.

    Each is found once: from its earliest mate, crossed forwards.
    """
    hops: dict[str, list[tuple[int, Hop]]] = defaultdict(list)
    for index, mate in enumerate(mates):
        hops[mate.first.part].append((index, Hop(mate.first, mate.second)))
        hops[mate.second.part].append((index, Hop(mate.second, mate.first)))
    rings: list[Ring] = []
    paths: list[tuple[int, Ring]] = [(i, (Hop(*mate.features),)) for i, mate in enumerate(mates)]
    steps = 0
    while paths:
        longer = []
        for earliest, path in paths:
            passed = {hop.entry.part for hop in path}
            for index, hop in hops[path[-1].entry.part]:
                steps += 1
                if index > earliest and hop.entry.part == path[0].leave.part:
                    rings.append((*path, hop))
                elif index > earliest and hop.entry.part not in passed:
                    longer.append((earliest, (*path, hop)))
            if len(rings) > MOST_LOOPS or steps > _MOST_STEPS:
                return rings, False
        paths = longer
    return rings, True


def fit_guards(levers: Levers, relieved: Sequence[Mate] = ()) -> Iterator[Condition]:
    """Keep each fit in its class, and within the clearances that are asked of it."""
    for mate in levers.study.mates:
        fit, forms = levers.study.fit_of(mate.features), levers.clearances(mate)
        if fit and forms:
            kind = "clearance" if mate in relieved else fit.fit_class
            for form, (low, high) in zip(forms, _allowed(mate, kind), strict=True):
                # A fit that is outside them already gets no worse.
                if math.isfinite(low):
                    yield Condition(added((-1.0, form)), -min(low, form.now))
                if math.isfinite(high):
                    yield Condition(form, max(high, form.now))


def _allowed(mate: Mate, kind: FitClass) -> tuple[tuple[float, float], tuple[float, float]]:
    """Return the ranges of the least and of the greatest clearance."""
    least = -math.inf if mate.min_clearance is None else mate.min_clearance
    greatest = math.inf if mate.max_clearance is None else mate.max_clearance
    if kind == "press":
        return (least, math.inf), (-math.inf, min(greatest, 0.0))
    if kind == "transition":
        return (least, -STEP), (STEP, greatest)
    return (max(least, 0.0), math.inf), (STEP, greatest)
