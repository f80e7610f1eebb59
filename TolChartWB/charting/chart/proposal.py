"""A first draft of a sequence, from the blueprint alone.

Every face is roughed from an end of the part, and then finished from the face that the blueprint
dimensions it from. The draft grinds last if the blueprint can bear the longer chains. Otherwise
each face is finished once, so that every dimension is one cut.
"""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.chart.balancing import Balancer
from TolChartWB.charting.process_plan.blueprint import Blueprint
from TolChartWB.charting.process_plan.capability import LONGEST, Shop, grade_plus_minus
from TolChartWB.charting.process_plan.forest import SpanningForest
from TolChartWB.charting.process_plan.machines import Machine
from TolChartWB.charting.process_plan.order import crossings
from TolChartWB.charting.process_plan.plan import Plan
from TolChartWB.charting.process_plan.study import ChartStudy, Cut
from TolChartWB.charting.process_plan.validation import check_study
from TolChartWB.tolerancing.limits import Limits

_STEP = 0.001
_ROUNDS = 6


def propose(study: ChartStudy, turned: bool) -> tuple[Cut, ...]:
    """Draft the cuts of a turned or a milled part. The study's own cuts are ignored.

    Operations are numbered 10, 20, ... by set-up. A dimension that no machine can hold gets the
    tightest that there is, and fails.
    """
    study = replace(study, cuts=(), balance=None, step=study.step or _STEP)
    check_study(study)
    if len(study.faces) < 2:
        return ()
    if not study.machines:
        raise InputError(tr("The machine table is empty. Add a machine."))
    draft = _Draft(study, turned)
    for grind_last in (True, False):
        unroughed: set[str] = set()
        for _ in range(_ROUNDS):
            plan = draft.plan(unroughed, grind_last)
            # A narrow groove or a shallow step has no room for stock.
            if crowded := _crowded(plan) - unroughed:
                unroughed |= crowded
                continue
            balanced = Balancer(plan, "even").balance
            if not balanced.conflicts:
                return balanced.study.cuts
            break
    plan = draft.plan({face.name for face in study.faces}, grind_last=False)
    return Balancer(plan, "even").balance.study.cuts


def _crowded(plan: Plan) -> set[str]:
    positions = plan.place().positions
    found = crossings(plan.blueprint, plan.tree, positions, plan.tolerances)
    return {plan.tree.faces[state] for each in found for state in (each.left, each.right)}


class _Draft:
    """`_parents` holds the face that each is finished from, and `_needs` the ± it must hold."""

    def __init__(self, study: ChartStudy, turned: bool) -> None:
        self._blueprint = Blueprint(study)
        self._faces = self._blueprint.faces
        self._shop = Shop(study, self._blueprint)
        self._table = sorted(study.machines, key=lambda machine: machine.cost)
        self._ladders = {
            True: self._ladder("turning" if turned else "milling", "grinding", "lapping"),
            False: self._ladder("drilling", "boring", "grinding", "lapping"),
        }
        self._parents: dict[str, str] = {}
        self._needs: dict[str, float] = {}
        self._root = self._follow_blueprint(study)
        self._machines = {name: self._machine_for(name) for name in self._faces}
        self._fine = {name for name in self._faces if self._is_fine(name)}
        for name in [name for name in self._faces if name in self._fine]:
            self._prepare_locating_face(name)
        self._study = self._within_reach(study)

    def plan(self, unroughed: Collection[str], grind_last: bool) -> Plan:
        machines = dict(self._machines)
        if grind_last:
            machines |= {name: self._coarse(name) for name in self._fine}
        stages = [self._roughing(unroughed)]
        locating = dict(self._parents)
        # The root is finished from a rough face, or else taken as supplied.
        rough = [cut.cut_face for cut in stages[0] if cut.cut_face != self._root]
        if rough:
            locating[self._root] = max(rough, key=lambda name: self._size(name, self._root))
        stages.append(self._finishing(locating, machines))
        if grind_last:
            locating = {
                name: self._parents.get(name, "") for name in self._faces if name in self._fine
            }
            if self._root in locating:
                children = [name for name, parent in self._parents.items() if parent == self._root]
                locating[self._root] = min(children, key=self._needs.__getitem__)
            stages.append(self._finishing(locating, self._machines))
        cuts, last, number = [], None, 0
        for stage, listed in enumerate(stages):
            for cut in listed:
                set_up = stage, cut.machine, self._faces[cut.cut_face].outward
                number, last = number + 10 * (set_up != last), set_up
                cuts.append(replace(cut, operation=str(number)))
        return Plan(replace(self._study, cuts=tuple(cuts)))

    def _ladder(self, *names: str) -> list[Machine]:
        """The usual machines from coarse to fine, and then the rest of the table."""
        usual = [machine for machine in map(self._shop.find, names) if machine]
        if self._shop.find(names[0]) is None:
            return self._table
        return usual + [machine for machine in self._table if machine not in usual]

    def _follow_blueprint(self, study: ChartStudy) -> str:
        """Root the blueprint's tree at the plane with the most dimensions, and return that."""
        counts = dict.fromkeys(self._faces, 0)
        for dimension in study.blueprint:
            counts[dimension.start] += 1
            counts[dimension.end] += 1
        names = sorted(counts, key=lambda name: (not self._faces[name].outward, -counts[name]))
        index, ranked = {name: i for i, name in enumerate(names)}, self._blueprint.ranked
        pairs = [(index[dimension.start], index[dimension.end]) for dimension in ranked]
        forest = SpanningForest(len(names), pairs + [(0, i) for i in range(1, len(names))])
        for node in forest.order[1:]:
            edge = forest.edges[node]
            self._parents[names[node]] = names[forest.parents[node]]
            self._needs[names[node]] = (
                ranked[edge].limits.plus_minus if edge < len(ranked) else math.inf
            )
        # A redundant dimension is held by the cuts of its loop, which share its tolerance.
        for edge in forest.left_out:
            if edge < len(ranked):
                up, down = forest.path(*pairs[edge])
                loop = [names[node] for node in up + down]
                stack, allowed = (
                    sum(self._needs[name] for name in loop),
                    ranked[edge].limits.plus_minus,
                )
                for name in loop if stack > allowed else ():
                    self._needs[name] *= allowed / stack
        return names[0]

    def _size(self, first: str, second: str) -> float:
        return self._blueprint.distance(first, second)

    def _tightest(self, name: str, machine: Machine) -> float:
        size = min(self._size(name, self._parents.get(name, name)), LONGEST)
        return grade_plus_minus(size, machine.tightest_grade)

    def _holds(self, name: str, machine: Machine) -> bool:
        return self._tightest(name, machine) <= self._needs.get(name, math.inf) + SLACK

    def _ladder_of(self, name: str) -> list[Machine]:
        return self._ladders[bool(self._faces[name].outward)]

    def _machine_for(self, name: str) -> Machine:
        ladder = self._ladder_of(name)
        able = (machine for machine in ladder if self._holds(name, machine))
        return next(able, min(ladder, key=lambda machine: machine.tightest_grade))

    def _coarse(self, name: str) -> Machine:
        """The machine that finishes a plane, or bores a hole, before any grinding."""
        ladder = self._ladder_of(name)
        return ladder[0] if self._faces[name].outward else ladder[:2][-1]

    def _is_fine(self, name: str) -> bool:
        return self._machines[name] not in (self._ladder_of(name)[0], self._coarse(name))

    def _prepare_locating_face(self, name: str) -> None:
        """A ground size is taken from a ground face."""
        parent, grinder = self._parents[name], self._shop.find("grinding")
        plane = self._faces[parent].outward
        if grinder and plane and parent not in self._fine and self._holds(parent, grinder):
            self._machines[parent] = grinder
            self._fine.add(parent)

    def _within_reach(self, study: ChartStudy) -> ChartStudy:
        """Ease what no machine can hold, so that the rest is still balanced."""
        blueprint = []
        for dimension in study.blueprint:
            start, end, limits = dimension.start, dimension.end, dimension.limits
            name = end if self._parents.get(end) == start else start
            if self._parents.get(name) in (start, end):
                least = max(self._tightest(name, self._machines[name]), limits.plus_minus)
                limits = Limits(limits.shift - least, limits.shift + least)
            blueprint.append(replace(dimension, limits=limits))
        return replace(study, blueprint=tuple(blueprint))

    def _roughing(self, unroughed: Collection[str]) -> list[Cut]:
        """Rough each side from its own end, and then drill the holes that will be bored."""
        faces = sorted(self._faces.values(), key=lambda face: face.position)
        faces = [face for face in faces if face.name not in unroughed]
        planes = [face for face in faces if face.outward]
        if len(planes) < 2:
            return []
        left, right = planes[0].name, planes[-1].name
        pairs = [(right, left)] + [(left, f.name) for f in planes[1:-1] if f.outward < 0]
        pairs += [(left, right)] + [(right, f.name) for f in planes[-2:0:-1] if f.outward > 0]
        cuts = [self._cut(start, end, self._ladders[True][0]) for start, end in pairs]
        drill = self._ladders[False][0]
        bored = [f.name for f in faces if not f.outward and self._machines[f.name] != drill]
        return cuts + [self._cut(left, name, drill) for name in bored]

    def _finishing(self, locating: Mapping[str, str], machines: Mapping[str, Machine]) -> list[Cut]:
        """Cut each face after the one that locates it, staying in a set-up while it has work."""
        waiting: dict[str, list[str]] = {}
        ready: dict[tuple[float, str, int], list[str]] = {}

        def release(name: str) -> None:
            machine, outward = machines[name], self._faces[name].outward
            rank = (
                machine.cost if outward else max(machine.cost, self._ladders[True][0].cost + SLACK)
            )
            ready.setdefault((rank, machine.name, outward), []).append(name)

        for name, face in locating.items():
            if face in locating and name != self._root:
                waiting.setdefault(face, []).append(name)
            else:
                release(name)
        cuts = []
        while ready:
            set_up = min(ready)
            for name in ready[set_up]:
                cuts.append(self._cut(locating[name], name, machines[name]))
                for child in waiting.get(name, ()):
                    release(child)
            del ready[set_up]
        return cuts

    def _cut(self, locating: str, face: str, machine: Machine) -> Cut:
        """Start at the tightest ± of the machine, from which balancing widens it."""
        size = min(self._size(locating, face), LONGEST)
        return Cut(locating, face, grade_plus_minus(size, machine.tightest_grade), machine.name)
