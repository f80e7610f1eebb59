"""A study made ready to work on: its tree, and every number that a row leaves to the machine."""

import math
from copy import copy
from dataclasses import replace

from TolChartWB.charting.process_plan.blueprint import Blueprint
from TolChartWB.charting.process_plan.capability import Shop
from TolChartWB.charting.process_plan.placement import StatePlacement
from TolChartWB.charting.process_plan.study import ChartStudy, Cut
from TolChartWB.charting.process_plan.tree import RootedTree
from TolChartWB.charting.process_plan.validation import check_study


class Plan:
    """`tolerances` is by row. `min_stocks`, `recut_paths` and `recut_links` are by new state."""

    def __init__(self, study: ChartStudy) -> None:
        check_study(study)
        self.study = study
        self.blueprint = Blueprint(study)
        self.shop = Shop(study, self.blueprint)
        self.tree = tree = RootedTree(study)
        self.recut_paths: dict[int, tuple[list[int], list[int]]] = {}
        self.recut_links: dict[int, list[int]] = {}
        rows = tree.rows
        for state in range(1, len(rows)):
            if study.cuts[rows[state]].action == "cut" and tree.previous[state] >= 0:
                up, down = self.recut_paths[state] = tree.path(tree.previous[state], state)
                self.recut_links[state] = [rows[node] for node in up + down]
        self._read_rows()

    def with_cuts(self, cuts: tuple[Cut, ...]) -> "Plan":
        """Return the plan of cuts that differ from these only in tolerances and machines."""
        plan = copy(self)
        plan.study = replace(self.study, cuts=cuts)
        plan._read_rows()
        return plan

    def _read_rows(self) -> None:
        cuts, rows = self.study.cuts, self.tree.rows
        self.tolerances: list[float] = [
            0.0 if cut.action == "other" else self.shop.plus_minus(row, cut)
            for row, cut in enumerate(cuts)
        ]
        self.min_stocks: dict[int, float] = {
            state: self.shop.min_stock(rows[state], cuts[rows[state]]) for state in self.recut_links
        }

    def outward(self, state: int) -> int:
        return self.blueprint.faces[self.tree.faces[state]].outward

    def basic_removals(self) -> dict[int, float]:
        """Apply the stock rule: minimum stock plus a multiple of the removal's stack."""
        multiplier, tolerance = self.study.stack_multiplier, self.tolerances.__getitem__
        return {
            state: self.min_stocks[state] + multiplier * math.fsum(map(tolerance, links))
            for state, links in self.recut_links.items()
        }

    def place(self) -> StatePlacement:
        return StatePlacement(self.study.cuts, self.blueprint, self.tree, self.basic_removals())
