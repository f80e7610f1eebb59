"""Each batched characteristic against `metrology`, on the same simulated points."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import linprog

from tests.support import milled_parts as parts
from TolChartWB.machining.batch.block import PartBlock
from TolChartWB.machining.batch.checks import checks_of, findings_of, read
from TolChartWB.machining.batch.fits import BatchFit
from TolChartWB.machining.batch.piece import Batch
from TolChartWB.machining.batch.process import Machining
from TolChartWB.machining.pieces import inspection_of
from TolChartWB.machining.simulation import simulate
from TolChartWB.metrology.inspection import inspect
from TolChartWB.metrology.study import Settings
from TolChartWB.metrology.words import finding_name
from TolChartWB.tolerancing.drawing.entries import Datum, Dimension, Feature
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance as Frame
from TolChartWB.tolerancing.drawing.usage import Usage
from TolChartWB.tolerancing.features.width import Tab
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import X, Y, Z

HOLE = Limits(lower=-0.01, upper=0.01)


def checks_on(process):
    return checks_of(process, Usage(process.study.part.controls))


def machine(noise):
    return {
        "linear_precision": (0.004,) * 3,
        "angular_precision": (4e-5,) * 3,
        "tool_size": 0.004,
        "noise": noise,
    }


def with_dimensions(study, *dimensions):
    drawn = tuple(Dimension(*each, HOLE) for each in dimensions)
    return replace(study, part=replace(study.part, dimensions=drawn))


def block(noise):
    cuts = (("Base", "Left", "Front"), ("Slope", "Top"), ("Side", "Hole"))
    setups = [
        parts.setup_of(
            names,
            [replace(each, on_stock=not k) for each in parts.reference_locators(0.004)],
            f"Op {k}",
            **machine(noise),
        )
        for k, names in enumerate(cuts)
    ]
    frames = [
        Frame("Top", "flatness", 0.01),
        Frame("Top", "parallelism", 0.01, ("A",)),
        Frame("Slope", "angularity", 0.01, ("A",)),
        Frame("Slope", "angularity", 0.01, ("A", "B")),
        Frame("Side", "perpendicularity", 0.01, ("A",)),
        Frame("Side", "position", 0.01, ("A", "B", "C")),
        Frame("Slope", "surface_profile", 0.01, ("A",)),
        Frame("Hole", "surface_profile", 0.01),
        Frame("Hole", "roundness", 0.01),
        Frame("Hole", "cylindricity", 0.01),
        Frame("Hole", "perpendicularity", 0.01, ("A",), "LMC"),
        Frame("Hole", "parallelism", 0.01, ("B",)),
        Frame("Hole", "position", 0.01, ("A", "B", "C"), "MMC"),
        Frame("Hole", "position", 0.01, ("B", "A")),
    ]
    study = parts.finished_block(setups, frames, limits={"Hole": HOLE}, stock=0.005)
    return with_dimensions(study, ("Base", "Top", Z), ("Hole", "Side", Y), (None, "Hole", X))


def plate(noise):
    """Its holes are datums, and its long walls are a tab."""
    first = parts.locators_at(
        [("Base", p) for p in ((5, 5, 0), (115, 5, 0), (60, 75, 0))]
        + [("Wall1", (10, 0, 10)), ("Wall1", (110, 0, 10)), ("Wall4", (0, 40, 10))],
        plus_minus=0.002,
        on_stock=True,
    )
    later = [replace(each, on_stock=False) for each in first]
    cuts = (("Width", "Base", "Wall4"), ("Hole1", "Top"), ("Hole2", "Wall2"))
    setups = [
        parts.setup_of(names, later if k else first, f"Op {k}", **machine(noise))
        for k, names in enumerate(cuts)
    ]
    study = parts.study_of(parts.plate_nominal(), setups, sides={"Width": ("Wall1", "Wall3")})
    tab = Feature("Width", Tab((60, 40, 10), Y, 80, 120, 2400), HOLE)
    datums = (Datum("A", "Base"), Datum("B", "Hole1"), Datum("C", "Hole2"), Datum("D", "Width"))
    frames = (
        Frame("Wall2", "position", 0.01, ("A", "B", "C")),
        Frame("Width", "position", 0.01, ("A", "B", "C"), "MMC"),
        Frame("Width", "perpendicularity", 0.01, ("A",)),
        Frame("Hole2", "position", 0.01, ("A", "B")),
        Frame("Hole2", "position", 0.01, ("A", "D")),
        Frame("Hole2", "parallelism", 0.01, ("B",)),
        Frame("Top", "total_runout", 0.01, ("B",)),
        Frame("Hole1", "total_runout", 0.01, ("A", "B")),
        Frame("Hole1", "circular_runout", 0.01, ("A", "B")),
    )
    part = replace(
        study.part, features=(*study.part.features, tab), datums=datums, tolerances=frames
    )
    return with_dimensions(
        replace(study, part=part),
        ("Hole1", "Hole2", X),
        ("Hole1", "Hole2", Y),
        ("Width", "Hole2", Y),
    )


def gaps(study, count):
    """Yield each characteristic's name, and how far the batch is from `metrology`."""
    process = Machining(study)
    batch, singly = Batch(PartBlock(process, 0)), list(findings_of(process, count))
    for check in checks_on(process):
        if not check.measure:
            loose = (study.settings.method, check.finding.feature, check.finding.datums)
            assert loose == ("least_squares", "Width", ("A",))
            continue
        readings = read(check.finding, check.measure, batch)
        for index, findings in enumerate(singly):
            found = findings[check.place]
            gap = abs(readings.values[index] - found.value)
            if check.measure.bonus:
                gap += abs(batch[check.measure.bonus][index] - found.bonus)
            judged = (readings.failed[index], readings.passed[index])
            gap += judged != (found.verdict == "fail", found.verdict == "pass")
            yield (finding_name(found), found.datums, index), gap


@pytest.mark.parametrize("build", [block, plate])
@pytest.mark.parametrize(
    ("noise", "settings"),
    [
        (0.0, Settings()),
        (0.002, Settings(uncertainty=0.001)),
        (0.002, Settings("least_squares", "least_squares")),
    ],
)
def test_batches_agree_with_metrology(build, noise, settings):
    found = gaps(replace(build(noise), settings=settings), 2)
    assert not {name: gap for name, gap in found if gap > 2e-5}


@pytest.mark.parametrize("seed", range(3))
def test_minimum_zones_on_a_grid_are_those_of_linprog(seed):
    x, y = (each.ravel() for each in np.meshgrid(np.arange(5.0), np.arange(4.0)))
    slopes, ones = np.column_stack([x, y, x * 0 + 1]), np.ones((40, 1))
    heights = np.random.default_rng(seed).integers(-3, 4, (200, 20)).astype(float)
    widths = np.ptp(BatchFit(slopes).solve(heights, "width")[1], axis=1)
    for row, width in zip(heights[:10], widths, strict=False):
        rows = np.hstack([np.vstack([slopes, -slopes]), -ones])
        best = linprog([0, 0, 0, 2], rows, np.r_[row, -row], bounds=(None, None))
        assert width == pytest.approx(best.fun, abs=1e-6)


def test_a_saved_part_inspects_to_the_same_values():
    study = replace(block(0.002), parts=1500)
    process = Machining(study)
    batch = Batch(PartBlock(process, 1))
    values = [read(c.finding, c.measure, batch).values[234] for c in checks_on(process)]
    findings = inspect(inspection_of(study, 1234)).samples[0].findings
    assert [finding.value for finding in findings] == pytest.approx(values, abs=2e-5)


def test_rough_stock_does_not_skew_a_saved_part():
    frames = [
        Frame("Side", "perpendicularity", 0.1, ("A",)),
        Frame("Top", "parallelism", 1, ("A",)),
    ]
    study = parts.finished_block(tolerances=frames, stock=1.0)
    assert max(gap for _, gap in gaps(study, 4)) < 2e-5


def test_the_distance_between_crossed_axes():
    nominal, turn = parts.plain_nominal(), np.array([X, Z, (0, -1, 0)])
    hole = next(patch for patch in nominal.patches if patch.name == "Hole")
    geometry = replace(hole.geometry, centre=(80, 79, 29), direction=Y)
    vertices = (hole.vertices - hole.geometry.centre) @ turn.T + geometry.centre
    cross = replace(hole, name="Cross", geometry=geometry, vertices=vertices)
    setups = [parts.setup_of([name], name=name, **machine(0.002)) for name in ("Hole", "Cross")]
    study = parts.study_of(replace(nominal, patches=(*nominal.patches, cross)), setups)
    assert max(gap for _, gap in gaps(with_dimensions(study, ("Hole", "Cross", X)), 3)) < 2e-6


def test_constrained_datums_are_batched_only_where_they_lie_flat():
    frames = [Frame("Top", "parallelism", 1, ("A",)), Frame("Hole", "position", 1, ("A", "B"))]
    study = parts.plain_block(None, frames, settings=Settings(datum_method="constrained"))
    assert [bool(check.measure) for check in checks_on(Machining(study))] == [True, False, True]


def test_what_has_no_batch_is_judged_by_metrology_on_fewer_parts():
    setups = [parts.setup_of(["Top"], noise=0.01)]
    study = parts.plain_block(setups, [Frame("Top", "straightness", 0.1)], parts=60, points=9)
    result = simulate(study)
    (outcome,) = result.outcomes
    worst = inspect(inspection_of(study, outcome.worst)).samples[0].findings[0]
    assert (outcome.parts, outcome.verdict) == (50, "undecided")
    assert outcome.edges[-1] == pytest.approx(worst.value)
    assert " 50 " in result.notes[0]
