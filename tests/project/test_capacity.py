"""Each limit on size lets a study through that just meets it, and refuses one past it."""

import re
import subprocess
import sys
import tracemalloc
from dataclasses import replace
from importlib import import_module

import numpy as np
import pytest

from tests.support.assemblies import EXAMPLE, dimension, guided_plates, ladder, plane
from tests.support.chart_plans import random_plan
from tests.support.milled_parts import plain_block, setup_of
from tests.support.planar_plans import inclined_hole
from tests.support.stacked_assemblies import shaft_in_case
from TolChartWB.assembly.allocation.allocating import allocate
from TolChartWB.assembly.allocation.study import AllocationAim
from TolChartWB.assembly.contacts import search as contacts
from TolChartWB.assembly.model import simulation as variation
from TolChartWB.assembly.model.study import VariationStudy
from TolChartWB.assembly.routes import search as route_search
from TolChartWB.assembly.stackup.convolution import Sum
from TolChartWB.assembly.stackup.study import Link, StackStudy
from TolChartWB.base.errors import InputError
from TolChartWB.charting.control.running import forget
from TolChartWB.charting.control.study import RunStudy, Trial
from TolChartWB.charting.process_plan.study import BlueprintDimension, ChartFace, ChartStudy, Cut
from TolChartWB.formats.points import base as points_base
from TolChartWB.formats.points import distinct as points_distinct
from TolChartWB.formats.points.files import count_ahead, write_points
from TolChartWB.formats.studies.files import read_study
from TolChartWB.machining import simulation
from TolChartWB.metrology.study import Cloud, MeasuredPart, Settings
from TolChartWB.reports.analyses import analyse, report
from TolChartWB.reports.chart import drawing as chart_drawing
from TolChartWB.reports.graphics.drawing import Path, Text
from TolChartWB.reports.model import Figure
from TolChartWB.tolerancing.drawing.chains import solving as chains
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import FEATURE_TYPES
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.vectors import Pose, X

PLAIN = Link("plain", 1, 1, -0.1, 0.1)
MEASURED = replace(PLAIN, process=Process("samples", samples=(0.9, 1.0, 1.1)))
FLAT = GeometricTolerance("Top", "flatness", 0.1)


def stack():
    return analyse(StackStudy("Stack", (PLAIN, MEASURED, MEASURED)))


def check():
    return analyse(shaft_in_case())


def vary():
    return analyse(VariationStudy("Play", shaft_in_case(), samples=10))


def chart():
    return analyse(replace(random_plan(1, 3, 1, plating=False), balance="cost"))


def run():
    forget()
    return analyse(RunStudy("Run", random_plan(1)))


def trial():
    forget()
    return analyse(RunStudy("Run", inclined_hole(), trial=Trial(10)))


def inspection():
    study = read_study(EXAMPLE.with_name("inspected_block.json"))
    points = np.array([(x, y, 0.0) for x in (5, 40, 75) for y in (5, 25, 45)])
    piece = MeasuredPart("Piece", (Cloud("Base", points, "Base"),))
    part = replace(study.part, tolerances=study.part.tolerances[:1])
    return replace(study, part=part, nominal=None, samples=(piece, piece))


def inspect():
    return analyse(inspection())


def simulate():
    return analyse(plain_block(tolerances=[FLAT], parts=10))


def allocation():
    return allocate(guided_plates(2), AllocationAim())


def built():
    plan = inclined_hole()
    operations = {each.operation for each in plan.dimensions}
    return 10 * len(operations) * (len(plan.elements) + len(plan.requirements))


@pytest.mark.parametrize(
    ("constant", "size", "job"),
    [
        ("tolerancing.drawing.part.MOST_ENTRIES", 2, check),
        ("tolerancing.drawing.chains.solving.MOST_TERMS", 7, check),
        ("assembly.study.MAX_INSTANCES", 7, check),
        ("assembly.study.MAX_ALL_MATES", 6, check),
        ("assembly.study.MAX_REQUIREMENTS", 1, check),
        ("assembly.study.MAX_SEARCHED", 6, check),
        ("assembly.allocation.loops.MOST_HELD", 8 * 4, allocation),
        ("assembly.stackup.solving.MOST_LINKS", 3, stack),
        ("assembly.stackup.solving.MOST_CONVOLVED", 2, stack),
        ("assembly.stackup.solving.MOST_SIZES", 6, stack),
        ("assembly.model.simulation.MAX_SPREADS", 1, vary),
        ("assembly.model.simulation.MAX_VALUES", 10, vary),
        ("charting.process_plan.validation.MOST_MACHINES", 10, chart),
        ("charting.chart.balancing.MOST_CHOICES", 3, chart),
        ("charting.control.chart.MOST_RUN_DIMENSIONS", 4, run),
        ("charting.control.trial.MOST_BUILT", built(), trial),
        ("metrology.validation.MAX_PIECES", 2, inspect),
        ("metrology.validation.MAX_POINTS", 9, inspect),
        ("metrology.validation.MAX_ALL_POINTS", 18, inspect),
        ("metrology.validation.MAX_FINDINGS", 2 * 4, inspect),
        ("metrology.validation.MAX_COMPARED", 2000 * 4, inspect),
        ("machining.validation.MOST_SETUPS", 1, simulate),
        ("machining.validation.MOST_FACES", 7, simulate),
        ("machining.validation.MOST_TOLERANCES", 1, simulate),
        ("machining.fixtures.fixture.MOST_LOCATORS", 6, simulate),
    ],
)
def test_a_limit_is_inclusive(monkeypatch, constant, size, job):
    module, _, name = f"TolChartWB.{constant}".rpartition(".")
    monkeypatch.setattr(import_module(module), name, size)
    job()
    monkeypatch.setattr(import_module(module), name, size - 1)
    with pytest.raises(InputError):
        job()


def offered(job):
    with pytest.raises(InputError) as refusal:
        job()
    return int(re.findall(r"\d[\d,]*", str(refusal.value))[-1].replace(",", ""))


def test_a_variation_names_the_samples_that_it_can_draw(monkeypatch):
    monkeypatch.setattr(variation, "MAX_WORK", 10_000)
    study = VariationStudy("Play", shaft_in_case())
    most = offered(lambda: analyse(study))
    assert analyse(replace(study, samples=most)).assembly_yield == 1
    assert offered(lambda: analyse(replace(study, samples=most + 1))) == most


def test_a_simulation_names_the_parts_that_it_can_judge_singly(monkeypatch):
    monkeypatch.setattr(simulation, "MOST_SINGLY", 104)
    straight = GeometricTolerance("Top", "straightness", 0.1)
    study = plain_block([setup_of(("Top",), noise=0.001)], [straight, FLAT])
    most = offered(lambda: analyse(study))
    assert (simulation.single_parts(most), simulation.single_parts(most + 1)) == (52, 53)


def test_too_many_single_parts_are_refused_before_the_first_is_judged(monkeypatch):
    monkeypatch.delattr(simulation, "checks_of")
    straight = [GeometricTolerance("Top", "straightness", 0.1)] * 99
    study = plain_block([setup_of(("Top",), noise=0.001)], [FLAT, *straight], parts=200_000)
    assert offered(lambda: analyse(study)) == 125_049


def test_too_many_quantities_are_refused(monkeypatch):
    monkeypatch.setattr("TolChartWB.assembly.model.sources.MAX_QUANTITIES", 3)
    with pytest.raises(InputError, match=r"\b3\b"):
        vary()


def test_a_long_chain_is_refused_before_any_is_added_up(monkeypatch):
    faces = tuple(plane(f"F{i}", (i, 0, 0), X) for i in range(100))
    part = Part("comb", faces, tuple(dimension(f"F{i}", f"F{i + 1}", X, 0.1) for i in range(99)))
    monkeypatch.setattr(chains, "MOST_TERMS", 99 * 100 // 2)
    assert len(chains.Chains(part).along("F99", X)) == 99
    monkeypatch.setattr(chains, "MOST_TERMS", 99 * 100 // 2 - 1)
    monkeypatch.delattr(chains.DeferredSum, "form")
    with pytest.raises(InputError, match=r"comb.*4,949"):
        chains.Chains(part)


@pytest.mark.parametrize("kind", [np.float32, np.float64])
def test_distinct_points_are_the_first_of_each_up_to_the_limit(monkeypatch, kind):
    generator = np.random.default_rng(1)
    points = (
        generator.integers(0, 12, (30_000, 3)) * generator.choice([-0.1, 0.1], (30_000, 3))
    ).astype(kind)
    expected = list(dict.fromkeys(map(tuple, points.tolist())))  # Here too, -0 equals 0.

    def told_apart(limit):
        monkeypatch.setattr(points_base, "MAX_POINTS", limit)
        census, distinct = points_distinct.Census(), points_distinct.Distinct(len(points), kind)
        for block in np.array_split(points, 7):
            census.add(block)
            distinct.add(block)
        census.check()
        return list(map(tuple, distinct.finish().tolist()))

    assert told_apart(len(expected)) == expected
    with pytest.raises(InputError, match=f"{len(expected) - 1:,}"):
        told_apart(len(expected) - 1)


@pytest.mark.parametrize(("suffix", "least"), [(".ply", 3000), (".xyz", 2000), (".csv", 2000)])
def test_points_counted_ahead_are_no_more_than_there_are(tmp_path, suffix, least):
    path = (tmp_path / "cloud").with_suffix(suffix)
    write_points(path, np.random.default_rng(1).normal(size=(3000, 3)), "1 scan")
    assert least <= count_ahead(path) <= 3000


def test_each_piece_of_a_very_large_chart_sketches_its_own_faces(monkeypatch):
    names = [f"F{i}" for i in range(1, 150)]
    faces = (
        ChartFace("F0", 0, -1),
        *(ChartFace(name, 10.0 * i, 1) for i, name in enumerate(names, 1)),
    )
    drawn = tuple(BlueprintDimension("F0", name, Limits(-0.2, 0.2)) for name in names)
    whole = report(
        analyse(ChartStudy("Comb", faces, drawn, tuple(Cut("F0", name, 0.05) for name in names)))
    )
    figure = next(block for block in whole.blocks if isinstance(block, Figure))

    def contents():
        shapes = [shape for piece in figure.draw(380.0, 250.0) for shape in piece.shapes()]
        corners = max(len(shape.points) for shape in shapes if isinstance(shape, Path))
        return corners, [shape for shape in shapes if isinstance(shape, Text)]

    corners, texts = contents()
    monkeypatch.setattr(chart_drawing, "MOST_TRACED", 1000)
    fewer, same = contents()
    assert fewer < corners / 2
    assert same == texts


def test_a_search_with_too_many_ways_leaves_its_requirement_undecided(monkeypatch):
    monkeypatch.setattr(route_search, "MAX_CROSSINGS", 5)
    gap = replace(shaft_in_case().requirements[0], first=("p0", "S1"), second=("p5", "H2"))
    (result,) = analyse(ladder(6, requirements=(gap,))).requirements
    assert result.verdict == "undecided"
    assert re.search(r"\b5\b", result.reasons[0])


def test_parts_in_one_place_are_refused_before_their_mates_are_measured(monkeypatch):
    monkeypatch.setattr(contacts, "MAX_PAIRS", 99)
    hole, shaft = (
        contacts.Body((contacts.Surface(FEATURE_TYPES[kind](size=5, length=9), (1,)),), Pose())
        for kind in ("hole", "shaft")
    )
    assert len(contacts.find_contacts([hole] * 9 + [shaft] * 11, 0.1, 0.1).touches) == 99
    with pytest.raises(InputError, match=r"\b99\b"):
        contacts.find_contacts([hole] * 10 + [shaft] * 10, 0.1, 0.1)


def test_the_tail_of_a_long_stack_holds_one_term_at_a_time():
    total = Sum.of([replace(PLAIN, process=Process("uniform"))] * 100)
    total.below(90.1)
    tracemalloc.start()
    total.below(90.1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1_000_000  # All 100 terms take 4.8 MB.


@pytest.mark.parametrize("uncertainty", [-0.05, float("nan")])
def test_an_uncertainty_that_would_widen_the_limits_is_refused(uncertainty):
    for study in (inspection(), plain_block(tolerances=[FLAT])):
        with pytest.raises(InputError):
            analyse(replace(study, settings=Settings(uncertainty=uncertainty)))


def test_the_table_of_analyses_loads_without_scipy():
    code = "import sys, TolChartWB.reports.analyses; sys.exit('scipy' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], cwd=EXAMPLE.parents[1], check=True)
