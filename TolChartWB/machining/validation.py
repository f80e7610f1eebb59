"""Refusing a simulation that is too large, or whose numbers cannot be used."""

from TolChartWB.base.capacity import check_count
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.metrology.validation import check_settings
from TolChartWB.tolerancing.statistics.counting import check_allowed, check_seed

MOST_PARTS = 1_000_000
MOST_POINTS = 400
MOST_ERROR = 1000.0
MOST_SETUPS = 200
MOST_FACES = 5_000
MOST_TOLERANCES = 4_000
"""Feature control frames and dimensions."""


def check_study(study: SimulationStudy) -> None:
    if not 2 <= study.parts <= MOST_PARTS:
        raise InputError(tr("Simulate from 2 to {most:,} parts.", most=MOST_PARTS))
    if not 9 <= study.points <= MOST_POINTS:
        raise InputError(tr("Judge from 9 to {most} points a face.", most=MOST_POINTS))
    part, simpler = study.part, tr("Simplify the part.")
    faces = sum(patch.geometry is not None for patch in study.nominal.patches)
    drawn = len(part.controls.zones) + len(part.controls.distances)
    check_count(tr("Setups"), len(study.setups), MOST_SETUPS, tr("Merge those of one clamping."))
    check_count(tr("Features of a simulated part"), faces, MOST_FACES, simpler)
    check_count(
        tr("Tolerances and dimensions of a simulated part"), drawn, MOST_TOLERANCES, simpler
    )
    check_settings(study.settings)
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
