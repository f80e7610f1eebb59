"""What a row takes from the machine table."""

from functools import lru_cache

from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.process_plan.blueprint import Blueprint
from TolChartWB.charting.process_plan.machines import Machine
from TolChartWB.charting.process_plan.study import ChartStudy, Cut
from TolChartWB.charting.process_plan.validation import machine_key, row_error
from TolChartWB.tolerancing.standards.iso286 import grade_width

LONGEST = 3150.0
"""ISO 286 has no grades beyond this size, in mm."""


@lru_cache(maxsize=1 << 14)
def grade_plus_minus(size: float, grade: int) -> float:
    """Half the grade's width. Coplanar faces count among the smallest sizes.

    >>> grade_plus_minus(25, 6)
    0.0065
    """
    return grade_width(max(size, 3.0), grade) / 2


class Shop:
    """The machine table, read at the finished distance between a row's two faces."""

    def __init__(self, study: ChartStudy, blueprint: Blueprint) -> None:
        self._machines = {machine_key(machine.name): machine for machine in study.machines}
        self._blueprint = blueprint

    def find(self, name: str) -> Machine | None:
        return self._machines.get(machine_key(name))

    def alternatives(self, machine: Machine) -> list[Machine]:
        """Return those of a machine's alternatives that are in the table."""
        keys = dict.fromkeys(map(machine_key, machine.alternatives))
        return [found for key in keys if (found := self.find(key)) and found is not machine]

    def costed(self, row: int, cut: Cut) -> Machine | None:
        """Return the machine that prices a row. Plating, and a blank without one, cost nothing."""
        if cut.action != "cut":
            return self.find(cut.machine) if cut.action == "blank" else None
        machine = self.find(cut.machine)
        if machine is None:
            text = tr(
                "Its cost is unknown. Choose a machine from the table, or lock the row. {hint}",
                hint=self._hint(cut),
            )
            raise row_error(row, text)
        return machine

    def range(self, cut: Cut, machine: Machine) -> tuple[float, float] | None:
        """The tightest and loosest ± that a machine holds, unless the size is off the table."""
        size = self._blueprint.distance(cut.locating_face, cut.cut_face)
        if size > LONGEST + SLACK:
            return None
        return (
            grade_plus_minus(size, machine.tightest_grade),
            grade_plus_minus(size, machine.loosest_grade),
        )

    def free_range(self, cut: Cut) -> tuple[float, float] | None:
        """The range in which a row's ± may be changed: its own, or else that of a cut's machine."""
        if cut.locked or cut.action == "other":
            return None
        if cut.plus_minus_range is not None or cut.action != "cut":
            return cut.plus_minus_range
        machine = self.find(cut.machine)
        return self.range(cut, machine) if machine else None

    def plus_minus(self, row: int, cut: Cut, locating_face: str | None = None) -> float:
        """Return a row's ±, or what it would be from another locating face."""
        if cut.plus_minus is not None:
            return cut.plus_minus
        given = cut.plus_minus_range
        if given and (cut.action == "plate" or self.find(cut.machine) is None):
            return given[0]
        machine = self._needed(row, cut, tr("tolerance"))
        size = self._blueprint.distance(locating_face or cut.locating_face, cut.cut_face)
        if size > LONGEST + SLACK:
            if given:
                return given[0]
            raise row_error(row, tr("ISO 286 has no grades above 3150 mm. Give the tolerance."))
        usual = grade_plus_minus(size, machine.grade)
        return min(max(usual, given[0]), given[1]) if given else usual

    def min_stock(self, row: int, cut: Cut) -> float:
        if cut.min_stock is not None:
            return cut.min_stock
        return self._needed(row, cut, tr("minimum stock")).min_stock

    def _needed(self, row: int, cut: Cut, what: str) -> Machine:
        machine = self.find(cut.machine)
        if machine is not None:
            return machine
        if not cut.machine.strip():
            raise row_error(row, tr("Give its {what}, or choose a machine.", what=what))
        raise row_error(
            row,
            tr(
                'The machine table has no "{name}", so give the {what} or choose another '
                "machine. {hint}",
                name=cut.machine,
                what=what,
                hint=self._hint(cut),
            ),
        )

    def _hint(self, cut: Cut) -> str:
        return suggestion(cut.machine, (machine.name for machine in self._machines.values()))
