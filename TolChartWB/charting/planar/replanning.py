"""Aiming a plan in a plane and allocating its tolerances, given what is already made."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.planar.aiming import aimed
from TolChartWB.charting.planar.geometry import Array, Linear, PlanGeometry
from TolChartWB.charting.planar.result import Place, PlanChain, PlanResult
from TolChartWB.charting.planar.study import PlanStudy
from TolChartWB.charting.planar.validation import equal_groups
from TolChartWB.charting.planar.zones import point_zones
from TolChartWB.charting.process_plan.study import Band
from TolChartWB.charting.process_plan.unjudged import unjudged_notes
from TolChartWB.optimize.aiming import Aiming, Aims, Window, aim
from TolChartWB.optimize.allocation import ToleranceRange
from TolChartWB.tolerancing.drawing.usage import doubts_from
from TolChartWB.tolerancing.units import Units

MOST_OVERSHOOT = 0.01
"""The fraction of its width by which the exact geometry may pass a limit that the chains meet."""
_SKEW = 0.1
"""Lines whose angle has a greater sine have no distance."""


@dataclass(frozen=True)
class Known:
    """A piece part made: where its `finished` dimensions lie, and which of them are `measured`.

    `allocated` holds the tolerances that they were cut with, and `fixed` is the fixed plan.
    """

    finished: Mapping[str, Band] = field(default_factory=dict)
    measured: Collection[str] = ()
    allocated: Mapping[str, float] = field(default_factory=dict)
    fixed: PlanResult | None = None


class Replan:
    """Solves what is left of a checked plan. `aiming` is the model that gave the `result`."""

    def __init__(self, geometry: PlanGeometry, known: Known) -> None:
        self._geometry, self._known, self._study = geometry, known, geometry.study
        dimensions, finished = self._study.dimensions, known.finished
        self._units = Units(self._study.units)
        self._left = [each for each in dimensions if each.name not in finished]
        self._free = [geometry.rows[each.name] for each in self._left if each.solved]
        self._tolerances = self._bounded()
        self._columns = {each.name: column for column, each in enumerate(self._tolerances)}
        self._made = np.array(
            [finished[each.name].width if each.name in finished else 0.0 for each in dimensions]
        )
        start = dict(known.fixed.values) if known.fixed else {d.name: d.value for d in dimensions}
        start.update({name: band.value for name, band in finished.items()})
        values, linear = aimed(geometry, np.array(list(start.values()), float), self._free)
        self.aiming = self._aiming(linear, ())
        aims = aim(self.aiming)
        if aims.conflicts and linear.factors[list(aims.conflicts)][:, self._free].any():
            values, linear, aims = self._off_centre(values, linear, aims)
        self.result = self._result(values, linear, aims)

    def _bounded(self) -> list[ToleranceRange]:
        """Leave out the tolerances of what is measured, and lock those of what is only finished."""
        known, users = self._known, defaultdict(list)
        for dimension in self._study.dimensions:
            for name in dimension.tolerances:
                users[name].append(dimension.name)
        tolerances = []
        for each in self._study.tolerances:
            unmeasured = [name for name in users[each.name] if name not in known.measured]
            low, high = each.low, (known.measured and each.replan_high) or each.high
            if any(name in known.finished for name in unmeasured):
                low = high = known.allocated[each.name]
            if unmeasured or not users[each.name]:
                tolerances.append(ToleranceRange(each.name, low, high, each.weight))
        return tolerances

    def _groups(self) -> Iterator[list[int]]:
        """Yield the columns that must come out the same, where they still can."""
        for group in equal_groups(self._study):
            columns = [self._columns[name] for name in group if name in self._columns]
            members = [self._tolerances[column] for column in columns]
            if members and max(each.low for each in members) <= min(each.high for each in members):
                yield columns

    def _aiming(self, linear: Linear, movable: Collection[int]) -> Aiming:
        geometry, fixed, windows = self._geometry, self._known.fixed, []
        uses = {
            geometry.rows[each.name]: [self._columns[name] for name in each.tolerances]
            for each in self._left
        }
        rooms = (geometry.widths - np.abs(linear.factors) @ self._made) / 2
        for index, requirement in enumerate(self._study.requirements):
            widths: defaultdict[int, float] = defaultdict(float)
            shifts = {}
            for row in np.flatnonzero(linear.factors[index]).tolist():
                factor = float(linear.factors[index, row])
                for column in uses.get(row, ()):
                    widths[column] += abs(factor)
                if row in movable:
                    shifts[row] = factor
            room, miss = float(rooms[index]), float(linear.values[index]) - requirement.target
            windows.append(Window(requirement.name, room + miss, room - miss, widths, shifts, True))
        equal = [(group[0], other) for group in self._groups() for other in group[1:]]
        if fixed is None:
            return Aiming(self._study.name, self._tolerances, windows, equal)
        wanted = {column: fixed.tolerances[name] for name, column in self._columns.items()}
        soonest = min((each.operation for each in self._left), default=0)
        coming = (each for each in self._left if each.operation == soonest)
        first = {self._columns[name] for each in coming for name in each.tolerances}
        return Aiming(self._study.name, self._tolerances, windows, equal, wanted, first)

    def _off_centre(self, values: Array, linear: Linear, aims: Aims) -> tuple[Array, Linear, Aims]:
        """Where a dimension serves two requirements, least squares can miss an aim that holds."""
        moved, there, free = values.copy(), linear, set(self._free)
        for _ in range(8):
            found = aim(self._aiming(there, free))
            if found.conflicts:
                return values, linear, found
            if all(abs(shift) < SLACK / 100 for shift in found.shifts.values()):
                break
            for row, shift in found.shifts.items():
                moved[row] += shift
            there = self._geometry.linear(moved)
        found = aim(self._aiming(there, ()))
        return (values, linear, aims) if found.conflicts else (moved, there, found)

    def _tightest(self) -> list[float]:
        lows = [each.low for each in self._tolerances]
        for group in self._groups():
            low = max(lows[column] for column in group)
            for column in group:
                lows[column] = low
        return lows

    def _result(self, values: Array, linear: Linear, aims: Aims) -> PlanResult:
        study, rows = self._study, self._geometry.rows
        allocated = self._tightest() if aims.conflicts else aims.widths
        tolerances = dict(zip(self._columns, allocated, strict=True))
        widths = self._made.copy()
        for each in self._left:
            widths[rows[each.name]] = math.fsum(tolerances[name] for name in each.tolerances)
        where = {name: figure.place() for name, figure in linear.figures.items()}
        if self._known.fixed is None:
            _check_parallel(study, where)
        chains = tuple(self._chains(linear, widths))
        failures = [self._failure(chain) for chain in chains if not chain.passed]
        doubts = [] if failures else list(self._doubts(values, linear, widths))
        doubts += [] if failures else [text for _, text in doubts_from(study.unused)]
        return PlanResult(
            study,
            dict(zip(rows, values.tolist(), strict=True)),
            dict(zip(rows, widths.tolist(), strict=True)),
            tolerances,
            math.fsum(each.weight * tolerances[each.name] for each in self._tolerances),
            where,
            chains,
            tuple(point_zones(study, linear, where, widths)),
            "fail" if failures else "undecided" if doubts else "pass",
            (*failures, *doubts),
            (*study.notes, *unjudged_notes(study.unused), *self._notes()),
            {study.requirements[index].name: miss for index, miss in aims.conflicts.items()},
            study.unused,
        )

    def _chains(self, linear: Linear, widths: Array) -> Iterator[PlanChain]:
        names = list(self._geometry.rows)
        for requirement, value, row in zip(
            self._study.requirements, linear.values.tolist(), linear.factors, strict=True
        ):
            factors = {names[column]: float(row[column]) for column in np.flatnonzero(row)}
            stack = float(np.abs(row) @ widths)
            over = abs(value - requirement.target) + (stack - requirement.width) / 2
            # The solver's own rounding comes on top of the slack.
            yield PlanChain(requirement, value, factors, stack, over <= 1.2 * SLACK)

    def _failure(self, chain: PlanChain) -> str:
        requirement, units = chain.requirement, self._units
        angle = requirement.measure == "angle"
        return tr(
            "{name} comes out at {made} ±{stack} at the tightest tolerances, and the blueprint "
            "asks for {target} ±{allowed}.",
            name=requirement.name,
            made=units.length_or_angle(chain.value, angle),
            stack=units.length_or_angle(chain.stack / 2, angle),
            target=units.length_or_angle(requirement.target, angle),
            allowed=units.length_or_angle(requirement.width / 2, angle),
        )

    def _doubts(self, values: Array, linear: Linear, widths: Array) -> Iterator[str]:
        """Try each chain's two worst corners on the exact geometry."""
        geometry, requirements = self._geometry, self._study.requirements
        if not requirements:
            yield tr("The plan has no requirements. Add some.")
            return
        reach = (np.where(linear.factors < 0, -0.5, 0.5) * widths).T
        corners = geometry.measure(values[:, None] + np.hstack([reach, -reach]))
        misses = np.abs(corners - geometry.targets[:, None]).max(axis=1) - geometry.widths / 2
        for requirement, over in zip(requirements, misses.tolist(), strict=True):
            if not over <= MOST_OVERSHOOT * requirement.width:
                yield tr(
                    "{name} is far from linear over these tolerances, and can pass its limit by "
                    "{over}. Tighten the angles, or let the lines meet nearer a right angle.",
                    name=requirement.name,
                    over=self._units.length_or_angle(over, requirement.measure == "angle"),
                )

    def _notes(self) -> Iterator[str]:
        if exact := [each.name for each in self._study.dimensions if not each.tolerances]:
            yield tr(
                "Dimensions with no tolerance, taken as exact: {names}.", names=shortlist(exact)
            )


def _check_parallel(study: PlanStudy, where: Mapping[str, Place]) -> None:
    for requirement in study.requirements:
        first, second = where[requirement.first].direction, where[requirement.second].direction
        if requirement.measure != "distance" or first is None or second is None:
            continue
        if abs(math.sin(second - first)) > _SKEW:
            raise InputError(
                tr(
                    "Requirement {name}: the lines {first} and {second} are not parallel, so they "
                    "have no distance. Measure to a point of {second}.",
                    name=requirement.name,
                    first=requirement.first,
                    second=requirement.second,
                )
            )
