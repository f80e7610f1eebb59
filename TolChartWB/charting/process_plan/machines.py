"""The machine table: what each process holds, takes off and costs."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Machine:
    """Grades are ISO 286 IT numbers; the band is the grade's whole width at the cut's size.

    A cut costs `cost` at the loosest grade, rising in proportion to `tight_cost` at the tightest.
    `alternatives` are the machines that could make its cuts instead.
    """

    name: str
    grade: int
    tightest_grade: int
    loosest_grade: int
    min_stock: float
    cost: float = 1.0
    tight_cost: float = 1.0
    alternatives: tuple[str, ...] = ()


DEFAULT_MACHINES = (
    Machine("turning", 6, 6, 11, 0.5, 1.0, 3.0, ("grinding",)),
    Machine("milling", 9, 7, 12, 0.5, 1.2, 3.5, ("grinding",)),
    Machine("grinding", 5, 4, 8, 0.2, 3.0, 8.0, ("lapping",)),
    Machine("drilling", 11, 10, 13, 0.5, 0.6, 1.2, ("boring",)),
    Machine("boring", 7, 6, 10, 0.2, 2.0, 4.5, ("grinding",)),
    Machine("shaping", 10, 9, 12, 0.5, 1.0, 2.0, ("milling",)),
    Machine("sawing", 13, 12, 15, 1.0, 0.4, 0.8, ("milling",)),
    Machine("diamond turning", 4, 3, 6, 0.2, 5.0, 10.0, ("grinding",)),
    Machine("superfinishing", 4, 3, 5, 0.2, 6.0, 11.0, ("lapping",)),
    Machine("lapping", 2, 1, 4, 0.2, 9.0, 18.0, ("grinding",)),
)
