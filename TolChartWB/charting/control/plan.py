"""A plan in a plane, under sequential control."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property

import numpy as np

from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.control.model import Miss, Setting
from TolChartWB.charting.control.study import RunStep
from TolChartWB.charting.planar.aiming import corrections
from TolChartWB.charting.planar.geometry import Array, PlanGeometry
from TolChartWB.charting.planar.replanning import Known, Replan
from TolChartWB.charting.planar.result import PlanResult
from TolChartWB.charting.planar.solving import solve_plan
from TolChartWB.charting.planar.study import PlanStudy
from TolChartWB.charting.process_plan.study import Band
from TolChartWB.optimize.aiming import Aiming


class ControlledPlan:
    def __init__(self, study: PlanStudy) -> None:
        self._result, self._geometry = solve_plan(study), PlanGeometry(study)
        self._order = sorted(study.dimensions, key=lambda each: each.operation)
        self._rows = [self._geometry.rows[each.name] for each in self._order]
        self._values = np.array(list(self._result.values.values()), float)
        self.fixed = self._setting(self._result, {})
        self.failures = self._result.reasons if self._result.verdict == "fail" else ()
        self.ranks = tuple(each.operation for each in self._order)
        self.aimable = tuple(each.solved for each in self._order)
        self.steps = tuple(
            RunStep(each.name, each.name, str(each.operation), each.kind, "to do", band, band)
            for each, band in zip(self._order, self.fixed.bands, strict=True)
        )

    def replan(self, finished: Sequence[Band], measured: Collection[int], last: Setting) -> Setting:
        return self._setting(self._replan(finished, measured, last).result, last.allocated or {})

    def aiming(self, finished: Sequence[Band], measured: Collection[int], last: Setting) -> Aiming:
        return self._replan(finished, measured, last).aiming

    def make(self, errors: Array, controlled: bool) -> Array:
        geometry, rows = self._geometry, np.array(self._rows, int)
        sets = np.repeat(self._values[:, None], errors.shape[1], axis=1)
        for rank in dict.fromkeys(self.ranks):
            if controlled and rank in self._corrections:
                free, matrix = self._corrections[rank]
                # The factors change so little that the fixed plan's serve every round.
                for _ in range(3):
                    misses = geometry.measure(sets) - geometry.targets[:, None]
                    sets[free] += matrix @ (misses / geometry.widths[:, None])
            now = np.equal(self.ranks, rank)
            sets[rows[now]] += errors[now]
        return np.asarray(sets[rows])

    def good(self, made: Array) -> Array:
        geometry = self._geometry
        misses = geometry.measure(made[np.argsort(self._rows)]) - geometry.targets[:, None]
        return np.asarray((np.abs(misses) <= geometry.widths[:, None] / 2 + SLACK).all(axis=0))

    @cached_property
    def _corrections(self) -> dict[int, tuple[list[int], Array]]:
        """For each later operation with something to aim: the dimensions left, and their step."""
        factors, found = self._geometry.linear(self._values).factors, {}
        solved = [each for each in self._order if each.solved]
        for rank in {each.operation for each in solved} - set(self.ranks[:1]):
            free = [self._geometry.rows[each.name] for each in solved if each.operation >= rank]
            found[rank] = free, corrections(self._geometry, factors[:, free])
        return found

    def _replan(self, finished: Sequence[Band], measured: Collection[int], last: Setting) -> Replan:
        bands = {self._order[index].name: band for index, band in enumerate(finished)}
        names = {self._order[index].name for index in measured}
        return Replan(self._geometry, Known(bands, names, last.allocated or {}, self._result))

    def _setting(self, result: PlanResult, before: Mapping[str, float]) -> Setting:
        bands = (Band(result.values[each.name], result.widths[each.name]) for each in self._order)
        angles = {each.name for each in result.study.requirements if each.measure == "angle"}
        misses = (Miss(name, excess, name in angles) for name, excess in result.conflicts.items())
        doubts = result.reasons if result.verdict == "undecided" else ()
        return Setting(tuple(bands), tuple(misses), doubts, result, {**before, **result.tolerances})
