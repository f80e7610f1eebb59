"""Variation in three dimensions, against closed forms and one linear program a sample."""

import math
import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from scipy.optimize import linprog

from tests.support.assemblies import (
    EXAMPLE,
    compose,
    dimension,
    ladder,
    mate,
    plane,
    pose,
    poses,
    study,
)
from TolChartWB.assembly.model import solver as variation_solver
from TolChartWB.assembly.model.blocks import Model
from TolChartWB.assembly.model.joints import Linkage
from TolChartWB.assembly.model.simulation import vary
from TolChartWB.assembly.model.sources import Deviations
from TolChartWB.assembly.model.study import VariationStudy
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.stackup.study import Link
from TolChartWB.assembly.study import FeatureRef
from TolChartWB.base import progress
from TolChartWB.base.errors import Cancelled, InputError
from TolChartWB.formats.studies.files import read_study
from TolChartWB.optimize import batch
from TolChartWB.tolerancing.drawing.entries import Datum, Dimension, Feature, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import FEATURE_TYPES
from TolChartWB.tolerancing.features.width import Slot
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.vectors import X, Y, Z

EXACT = Limits(0.0, 0.0)
CUT = 0.98658
"""The deviation of a unit normal that is cut off at three."""
CORNERS = ((0, 0), (80, 0), (80, 60), (0, 60))
GUIDE = Requirement("Guide", ("lower_plate", "L1"), ("top_plate", "T1"), (-0.02, 0.02), X)


def bore(name, size, x=0.0, y=0.0, z=0.0, length=10.0, limits=EXACT, kind="hole", axis=Z):
    return Feature(name, FEATURE_TYPES[kind]((x, y, z), axis, size, length), limits)


def pin(*args, **options):
    return bore(*args, kind="shaft", **options)


def drawn(name, features, errors=None, **options):
    """A part whose axes are exactly placed, but for `errors` along X."""
    dimensions = [
        Dimension(None, f.name, axis, Limits.symmetric((errors or {}).get(f.name, 0) * (axis == X)))
        for f in features
        for axis in (X, Y, Z)
        if f.geometry.locates(axis)
    ]
    return Part(name, tuple(features), tuple(dimensions), **options)


def run(assembly, *requirements, samples=2000, **options):
    assembly = replace(assembly, requirements=requirements)
    return vary(VariationStudy("Test", assembly, samples, **options))


def two_pins(c1, c2, s, **second):
    base = drawn("base", [pin("P1", 8), pin("P2", 8, 100, **second)], {"P2": 3 * s})
    lid = drawn("lid", [bore("H1", 8 + 2 * c1), bore("H2", 8 + 2 * c2, 100)])
    return study([base, lid], ["lid.H1 base.P1", "lid.H2 base.P2"])


def overhung(c, length, a):
    housing = drawn("housing", [bore("Bore", 20 + c, length=length)])
    tip = pin("Tip", 10, z=length / 2 + a, length=2)
    shaft = drawn("shaft", [pin("Journal", 20, length=length + 10), tip])
    return study([housing, shaft], ["housing.Bore shaft.Journal"])


def tip(**options):
    return Requirement("Tip", ("housing", "Bore"), ("shaft", "Tip"), direction=X, **options)


def bolted(hole_size, fixed, zone=0.2, bolt=8.0):
    def plate(name, make, size, z):
        features = tuple(make(f"F{i}", size, *at, z) for i, at in enumerate(CORNERS))
        frames = tuple(GeometricTolerance(f.name, "position", zone) for f in features)
        return Part(name, features, tolerances=frames)

    top = plate("top", bore, hole_size, 10)
    if fixed:
        return study([top, plate("low", pin, bolt, 10)], [f"top.F{i} low.F{i}" for i in range(4)])
    bolts = [Part(f"b{i}", (pin("S", bolt, *at, 5, 30),)) for i, at in enumerate(CORNERS)]
    mates = [f"{name}.F{i} b{i}.S" for i in range(4) for name in ("top", "low")]
    return study([top, plate("low", bore, hole_size, 0), *bolts], mates)


def stepped(name, faces, errors):
    """Planes at (x, height, facing), each dimensioned from the first."""
    features = [plane(n, (x, 0, z), (0, 0, up), 20, 400) for n, (x, z, up) in faces.items()]
    first = features[0].name
    return Part(name, tuple(features), tuple(dimension(first, n, Z, e) for n, e in errors.items()))


@pytest.mark.parametrize(("c1", "c2", "s"), [(0.01, 0.02, 0.03), (0.0, 0.01, 0.02)])
def test_two_pins_follow_the_error_function(c1, c2, s):
    result = run(two_pins(c1, c2, s), samples=4000)
    assert result.interval[0] < math.erf((c1 + c2) / (s * math.sqrt(2))) < result.interval[1]
    assert result.verdict == "fail"
    if c1:
        assert [b.fraction for b in result.blockers] == pytest.approx(
            [1 - result.assembly_yield] * 2
        )


@pytest.mark.parametrize(("float_mode", "sign"), [("greatest", 1), ("least", -1), ("none", 0)])
def test_an_overhung_shaft_moves_by_its_lever(float_mode, sign):
    (spread,) = run(overhung(0.04, 30, 45), tip(float_mode=float_mode), samples=5).spreads
    assert spread.mean == pytest.approx(sign * (0.04 / 2 + 0.04 * 45 / 30), abs=2e-6)


def test_a_floating_shaft_is_uniform_in_its_clearance():
    result = run(overhung(0.04, 30, 45), tip(limits=(-0.06, 0.06), target_ppm=1e5))
    (spread,) = result.spreads
    assert spread.deviation == pytest.approx(0.08 / math.sqrt(3), rel=0.03)
    assert spread.interval[0] < 0.25 < spread.interval[1]
    assert spread.counts.sum() == 2000
    assert [fraction for _, fraction in spread.contributors] == [1.0]
    assert (result.assembly_yield, result.verdict) == (1.0, "fail")
    assert re.fullmatch("shaft .* Z .* Z .*housing.", *result.degrees_of_freedom)


@pytest.mark.parametrize(
    ("options", "samples", "verdict"),
    [
        ({"limits": (-0.08, 0.08), "float_mode": "greatest"}, 2000, "pass"),
        ({"limits": (-0.08, 0.08)}, 100, "undecided"),
        ({"limits": (-0.079, 0.079)}, 2000, "fail"),
        ({"limits": (-0.079, 0.079), "target_ppm": 5e4}, 2000, "pass"),
        ({"limits": (-0.1, 0.1), "target_ppm": 3}, 2000, "undecided"),
        ({"limits": (0.1, -0.1)}, 2000, "undecided"),
        ({}, 2000, "pass"),
    ],
)
def test_verdicts(options, samples, verdict):
    assert run(overhung(0.04, 30, 45), tip(**options), samples=samples).verdict == verdict


@pytest.mark.parametrize(("fixed", "needed"), [(False, 8.2), (True, 8.4)])
def test_the_fastener_formulas(fixed, needed):
    def blocked_at_the_edge(size):
        model = Model(Linkage(bolted(size, fixed)))
        deviations = model.linkage.deviations
        values = np.zeros((300, deviations.count))
        values[:, 0] = 1
        generator = np.random.default_rng(1)
        for each in deviations.tolerances:
            if each.name.startswith("Position") and not each.assumed:
                angle = generator.integers(0, 4, 300) * np.pi / 2
                values[:, each.columns] = 0.1 * np.column_stack([np.cos(angle), np.sin(angle)])
        return model.blocking(values).any()

    assert not blocked_at_the_edge(needed)
    assert blocked_at_the_edge(needed - 0.005)
    assert run(bolted(needed, fixed), samples=300).assembly_yield == 1
    assert run(bolted((8 + needed) / 2 - 0.03, fixed), samples=300).assembly_yield < 1


@pytest.mark.parametrize(("modifier", "bonus"), [("", 0), ("MMC", 1), ("LMC", -1)])
def test_an_axis_stays_in_its_zone_with_the_bonus_of_its_size(modifier, bonus):
    features = (bore("A", 30, length=40), bore("H", 8, limits=Limits(0, 0.3)))
    frame = GeometricTolerance("H", "position", 0.1, ("A",), modifier)
    deviations = Deviations(study([Part("p", features, (), (Datum("A", "A"),), (frame,))], []))
    ref = FeatureRef("p", "H")
    lengths = [
        deviations.size(ref),
        *(deviations.at(ref, (0, 0, z), d) for z in (-5, 5) for d in (X, Y)),
    ]
    values = deviations.draw(1, 0, 20000)
    size, *ends = (values[:, list(terms)] @ list(terms.values()) for terms in lengths)
    zone = 0.1 + {0: 0, 1: size, -1: 0.3 - size}[bonus]
    used = 2 * np.maximum(np.hypot(*ends[:2]), np.hypot(*ends[2:])) / zone
    assert 0.99 < used.max() <= 1 + 1e-12
    assert 0 <= size.min() < size.max() <= 0.3
    assert size.std() == pytest.approx(0.05 * CUT, rel=0.02)


def test_a_tolerance_is_drawn_from_its_process():
    features = (bore("A", 30, length=40), bore("H", 8, limits=Limits(0, 0.3)))
    frame = GeometricTolerance("H", "position", 0.3, ("A",))
    drawn = Deviations(study([Part("p", features, (), (Datum("A", "A"),), (frame,))], []))
    ref = FeatureRef("p", "H")
    lengths = drawn.size(ref), drawn.at(ref, (0, 0, 0), X)

    def deviations():
        values = drawn.draw(1, 0, 20000)
        return [(values[:, list(terms)] @ list(terms.values())).std() for terms in lengths]

    assert deviations() == pytest.approx([0.05, 0.05], rel=0.04)
    drawn.tolerances[:] = [replace(t, process=Process("uniform")) for t in drawn.tolerances]
    assert deviations() == pytest.approx([0.15 / math.sqrt(3)] * 2, rel=0.02)


def test_a_press_fit_carries_a_tilt_on():
    features = [plane("Face", (0, 0, -5), (0, 0, -1)), bore("Bore", 19.9), bore("Mark", 40, z=50)]
    frame = GeometricTolerance("Bore", "perpendicularity", 0.02, ("A",))
    housing = drawn("housing", features, datums=(Datum("A", "Face"),), tolerances=(frame,))
    shaft = drawn("shaft", [pin("Journal", 20), pin("Tip", 10, z=50)])
    assembly = study([housing, shaft], ["housing.Bore shaft.Journal"])
    (spread,) = run(assembly, replace(tip(), first=("housing", "Mark"))).spreads
    assert 0.08 < spread.greatest <= 0.02 * 50 / 10
    assert [("Bore (housing)" in name, part) for name, part in spread.contributors] == [(True, 1)]


def test_seated_planes_stack_and_name_their_contributors():
    low = stepped("low", {"Foot": (0, 0, -1), "Top": (0, 10, 1)}, {"Top": 0.3})
    high = stepped("high", {"Seat": (0, 10, -1), "Roof": (0, 15, 1)}, {"Roof": 0.6})
    height = Requirement("Height", ("low", "Foot"), ("high", "Roof"), direction=Z)
    assembly = study([low, high], ["low.Top high.Seat"])
    (spread,) = run(assembly, height, samples=20000).spreads
    assert spread.mean == pytest.approx(15, abs=0.005)
    assert spread.deviation == pytest.approx(math.hypot(0.1, 0.2) * CUT, rel=0.02)
    found = {re.search(r"\w+ \(\w+\)", name)[0]: part for name, part in spread.contributors}
    assert found == pytest.approx({"Roof (high)": 0.8, "Top (low)": 0.2}, abs=0.01)

    shim = Link("Shim", -2, 1, 0, 0.6, Process("uniform"))
    (spread,) = run(assembly, replace(height, extra=(shim,)), samples=20000).spreads
    assert spread.mean == pytest.approx(15 - 2.6, abs=0.01)
    assert spread.contributors[0] == ("Shim", pytest.approx(0.12 / 0.169, abs=0.01))
    (spread,) = run(assembly, replace(height, extra=(replace(shim, lower=1),))).spreads
    assert (spread.verdict, spread.mean) == ("undecided", None)


def test_a_gap_in_the_model_is_kept():
    low = stepped("low", {"Top": (0, 10, 1)}, {})
    high = stepped("high", {"Seat": (0, 10.04, -1)}, {})
    gap = Requirement("Gap", ("low", "Top"), ("high", "Seat"))
    result = run(study([low, high], ["low.Top high.Seat"]), gap, samples=3)
    assert result.spreads[0].mean == pytest.approx(0.04)
    assert "Seat (high)" in result.notes[0]


def test_of_two_planes_in_parallel_the_higher_seats():
    low = stepped("low", {"A": (0, 0, 1), "B": (0, 5, 1)}, {"B": 0.03})
    high = stepped("high", {"C": (0, 0, -1), "D": (0, 5, -1)}, {"D": 0.0})
    gap = Requirement("Gap", ("low", "A"), ("high", "C"))
    result = run(study([low, high], ["low.A high.C", "low.B high.D"]), gap)
    assert result.assembly_yield == 1
    assert result.spreads[0].least == pytest.approx(0, abs=1e-6)
    assert result.spreads[0].mean == pytest.approx(0.01 / math.sqrt(2 * math.pi), rel=0.08)


def test_a_part_between_two_planes_blocks_when_it_is_too_thick():
    fork = stepped("fork", {"A": (0, 0, 1), "B": (0, 5.01, -1)}, {"B": 0.0})
    leaf = stepped("leaf", {"C": (0, 0, -1), "D": (0, 5, 1)}, {"D": 0.03})
    low, high = run(study([fork, leaf], ["fork.A leaf.C", "fork.B leaf.D"])).interval
    assert low < 0.8423 < high


def test_a_pin_in_a_slot_takes_up_the_spacing_error():
    assembly = two_pins(0.0, 0.0, 0.05)
    slot = Feature("H2", Slot((100, 0, 0), Y, 8.0, 12), EXACT)
    lid = drawn("lid", [bore("H1", 8), slot])
    assert run(study([assembly.parts[0], lid], assembly.mates)).verdict == "pass"


def test_two_press_fits_in_a_loop_are_undecided():
    result = run(two_pins(-0.01, -0.01, 0.01))
    assert (result.assembly_yield, result.verdict) == (1, "undecided")
    assert "P2 (base)" in result.notes[0]


def test_a_fit_that_must_clear_blocks_when_it_interferes():
    assembly = overhung(-0.01, 30, 45)
    assert run(assembly).assembly_yield == 1
    clear = (mate("housing.Bore", "shaft.Journal", declared_fit="clearance"),)
    result = run(replace(assembly, mates=clear), tip())
    assert (result.assembly_yield, result.blockers[0].fraction) == (0, 1)
    assert (result.spreads[0].verdict, result.spreads[0].mean) == ("undecided", None)


@pytest.mark.parametrize(("clearance", "verdict"), [(0.5, "pass"), (0.02, "fail")])
def test_the_general_class_holds_nothing_up(clearance, verdict):
    """The second pin is Ø8 ±0.2, so it cannot be sure of a hole that is 0.04 larger."""
    assembly = two_pins(clearance, clearance, 0.02, limits=None)
    result = run(assembly)
    assert result.verdict == verdict
    assert ["P2 (base)" in name for name in result.unchosen_class] == [True]
    assert ("P2 (base)" in result.reasons[0]) == result.passed
    base, lid = assembly.instances
    chosen = replace(base, part=replace(base.part, class_chosen=True))
    result = run(replace(assembly, instances=(chosen, lid)))
    assert (result.verdict, result.unchosen_class, len(result.reasons)) == (verdict, (), 1)


def test_a_stand_in_or_a_size_without_limits_leaves_it_undecided():
    assembly = two_pins(0.5, 0.5, 0.01)
    base, lid = assembly.instances
    assert run(assembly).passed
    result = run(replace(assembly, instances=(replace(base, assumed=True), lid)))
    assert (result.assembly_yield, result.verdict) == (1, "undecided")
    for size, verdict in ((0.6, "pass"), (0.4, "undecided")):
        pins = drawn("base", [pin("P1", 8), pin("P2", size, 100, limits=None)])
        assert run(study([pins, lid.part], assembly.mates)).verdict == verdict


def test_a_requirement_on_a_free_motion_is_undecided():
    housing = drawn("housing", [bore("Bore", 20.1), plane("Face", (0, 0, 5), Z)])
    shaft = drawn("shaft", [pin("Journal", 20), plane("End", (0, 0, 9), Z)])
    reach = Requirement("Reach", ("housing", "Face"), ("shaft", "End"), (3, 5))
    (spread,) = run(study([housing, shaft], ["housing.Bore shaft.Journal"]), reach).spreads
    assert (spread.verdict, spread.mean) == ("undecided", None)
    assert re.search("shaft .* Z", spread.reason)


def test_a_slightly_skew_model_gains_no_degree_of_freedom():
    straight = two_pins(0.01, 0.02, 0.03)
    lid = drawn("lid", [bore("H1", 8.02), bore("H2", 8.04, 100, axis=(1e-5, 0, 1))])
    skew = study([straight.parts[0], lid], straight.mates)
    assert run(skew).assembly_yield == pytest.approx(run(straight).assembly_yield, abs=0.005)


@settings(max_examples=5, deadline=None, derandomize=True)
@given(poses)
def test_the_place_of_the_assembly_does_not_matter(motion):
    assembly = two_pins(0.01, 0.02, 0.03)
    moved = tuple(replace(i, pose=compose(motion, i.pose)) for i in assembly.instances)
    here, there = (run(a, samples=400) for a in (assembly, replace(assembly, instances=moved)))
    assert there.assembly_yield == pytest.approx(here.assembly_yield, abs=0.006)


def test_mould_bases_agree_with_a_linear_program_on_all_the_unknowns():
    linkage = Linkage(read_study(EXAMPLE))
    values = linkage.deviations.draw(3, 0, 25)
    marks = Model(linkage).blocking(values)

    def goes_together(sample, without):
        def length(terms):
            return sample[list(terms)] @ list(terms.values())

        rows, limits = [], []
        cos, sin = variation_solver.COS, variation_solver.SIN
        for joint in (j for j, out in zip(linkage.joints, without, strict=True) if not out):
            pick = slice(None, None, 16 if joint.nature == "press" else 1)
            for u, v in joint.points:
                rows.append((np.outer(cos, u.motion) + np.outer(sin, v.motion))[pick])
                off = cos * length(u.error) + sin * length(v.error)
                limits.append((max(length(joint.clearance), 0) - off)[pick])
        costs = np.zeros(linkage.width)
        return linprog(costs, np.vstack(rows), np.concatenate(limits), bounds=(None, None)).success

    assert 5 < marks.any(axis=1).sum() < 20
    for sample, blocking in zip(values, marks, strict=True):
        assert goes_together(sample, [False] * len(blocking)) == (not blocking.any())
        assert not blocking.any() or goes_together(sample, blocking)


def test_half_the_mould_bases_go_together_and_the_pin_heads_block_the_rest():
    assembly = read_study(EXAMPLE)
    result = run(assembly, samples=600)
    assert 0.44 < result.assembly_yield < 0.56
    assert {b.mate.first.part for b in result.blockers[:8]} == {"lower_plate"}
    stems = tuple(m for m in assembly.mates if m.declared_fit != "press")
    assert run(replace(assembly, mates=stems), samples=300).assembly_yield > 0.99


def test_chunks_requirements_and_the_fallback_solver_change_nothing(monkeypatch):
    assembly = replace(read_study(EXAMPLE), requirements=(GUIDE,))
    job = VariationStudy("Test", assembly, 12)
    whole, pieces = vary(job), vary(job, chunk=5)
    assert run(assembly, samples=12).blockers == whole.blockers == pieces.blockers
    assert vary(replace(job, seed=2)).spreads[0].mean != whole.spreads[0].mean
    assert pieces.spreads[0].mean == pytest.approx(whole.spreads[0].mean, abs=1e-9)
    monkeypatch.setattr(batch, "_STEPS_AN_UNKNOWN", 0)
    alone = vary(job)
    assert alone.assembly_yield == whole.assembly_yield
    assert alone.spreads[0].mean == pytest.approx(whole.spreads[0].mean, abs=1e-6)


def test_a_run_can_be_cancelled(monkeypatch):
    class Impatient(progress.Watcher):
        def step(self, stage, done, total):
            if done:
                raise Cancelled

    monkeypatch.setattr(progress, "_watcher", Impatient())
    with pytest.raises(Cancelled):
        run(two_pins(0.01, 0.01, 0.01), samples=10**6)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"samples": 0}, "1000000"),
        ({"samples": 10**7}, "1000000"),
        ({"seed": -1}, "seed"),
        ({"allowed": math.nan}, None),
        ({"assembly": ladder(1)}, None),
        ({"assembly": ladder(200)}, "150"),
    ],
)
def test_bad_studies_are_refused(change, message):
    with pytest.raises(InputError, match=message):
        vary(replace(VariationStudy("Test", two_pins(0, 0, 0)), **change))


@pytest.mark.parametrize("motion", [pose((0, 0, 0), (30, 0, 0)), pose((0, 0, 0), (0, 0, 30))])
def test_parts_that_lie_apart_are_refused(motion):
    assembly = two_pins(0, 0, 0)
    base, lid = assembly.instances
    with pytest.raises(InputError, match=r"H1 \(lid\) .*P1 \(base\)"):
        run(replace(assembly, instances=(base, replace(lid, pose=motion))))
