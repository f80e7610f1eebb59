"""Refusing a simulation that is too large, or whose numbers cannot be used."""

from TolChartWB.errors import InputError
from TolChartWB.language import tr
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.tolerancing.statistics import check_allowed, check_seed

MOST_PARTS = 1_000_000
MOST_POINTS = 400
MOST_ERROR = 1000.0


def check_study(study: SimulationStudy) -> None:
    if not 2 <= study.parts <= MOST_PARTS:
        raise InputError(tr("Simulate from 2 to {most:,} parts.", most=MOST_PARTS))
    if not 9 <= study.points <= MOST_POINTS:
        raise InputError(tr("Judge from 9 to {most} points a face.", most=MOST_POINTS))
    check_seed(study.seed)
    check_allowed(study.allowed)
    errors = [(tr("The stock"), [study.stock], [0.0])]
    for setup in study.setups:
        m = setup.machine
        spreads = [*m.linear_precision, *m.angular_precision, m.noise, m.tool_size]
        errors.append((setup.name, spreads, [*m.linear_accuracy, *m.angular_accuracy]))
        errors += [
            (f"{setup.name}, {each.name}", [each.plus_minus, each.clearance], [each.mean])
            for each in setup.locators
        ]
    for name, spreads, means in errors:
        if not all(0 <= error <= MOST_ERROR for error in (*spreads, *map(abs, means))):
            raise InputError(
                tr(
                    "{name}: give each error as a number up to {most:g}, and no ± below zero.",
                    name=name,
                    most=MOST_ERROR,
                )
            )
