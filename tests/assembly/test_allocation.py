"""Allocating tolerances to requirements, against answers that are worked out another way."""

import itertools
import math
import re
from dataclasses import replace
from statistics import NormalDist

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog

from tests.support.assemblies import dimension, hole, plane, shaft, study
from tests.support.stacked_assemblies import shaft_in_case, spacer
from TolChartWB.assembly.allocation.allocating import allocate
from TolChartWB.assembly.allocation.study import AllocationAim
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.routes.tracing import stack_of
from TolChartWB.assembly.stackup.solving import solve_stack
from TolChartWB.assembly.study import Instance
from TolChartWB.base.errors import InputError
from TolChartWB.tolerancing.drawing.entries import Datum, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.standards.iso286 import class_limits, grade_width
from TolChartWB.tolerancing.vectors import Pose, X

LENGTHS = (208, 1.75, 23, 20, 200, 20, 23)
FINEST, USUAL, COARSEST = (np.array([grade_width(n, it) for n in LENGTHS]) for it in (4, 7, 13))
ROOM = 0.7
"""The end play's mean is 0.4, which is 0.35 from the nearer limit."""
BOUGHT = ("ring", "bearing1", "bearing2")


def offer(assembly, aim="loosest", **options):
    return allocate(assembly, AllocationAim(aim, together=False, **options))


def bands(assembly):
    return np.array([each.part.dimensions[0].limits.band for each in assembly.instances])


def solved(assembly, index=0):
    return solve_stack(stack_of(assembly, assembly.requirements[index]), advise=False)


def asking(assembly, **changes):
    return replace(assembly, requirements=(replace(assembly.requirements[0], **changes),))


def test_the_loosest_tolerances_match_an_independent_program():
    lows = np.ceil(FINEST / 0.002 - 1e-6) * 0.002
    rows = np.vstack([np.column_stack([-np.eye(7), COARSEST - lows]), [1] * 7 + [0]])
    best = linprog([0] * 7 + [-1], rows, [*-lows, ROOM], bounds=(0, None))
    found = offer(shaft_in_case())
    short = best.x[:7] - bands(found.study)
    assert short.min() >= -1e-9
    assert short.max() < 0.002
    assert solved(found.study).passed
    assert solved(found.study).mean == pytest.approx(0.4)
    (compared,) = found.comparisons
    assert (compared.before, compared.met) == ("0.017 mm to 0.783 mm", True)
    assert not found.conflicts
    assert re.search("IT4.*IT13", found.notes[0])


def test_the_cheapest_tolerances_cost_what_lagrange_gives():
    least = np.sqrt(USUAL).sum() ** 2 / ROOM
    found = offer(shaft_in_case(), "cheapest").study
    assert least <= (USUAL / bands(found)).sum() < 1.015 * least
    assert solved(found).passed


def test_the_cheapest_for_a_reject_rate_cost_what_lagrange_gives():
    reach = -NormalDist().inv_cdf(3e-6 / 2)
    shape = np.cbrt(USUAL)
    least = (USUAL / (shape * 3 * 0.4 / reach * 2 / np.linalg.norm(shape))).sum()
    found = offer(asking(shaft_in_case(), limits=(0.0, 0.8)), "cheapest", target_ppm=3).study
    assert least <= (USUAL / bands(found)).sum() < 1.02 * least
    assert 2 < solved(found).reject_ppm <= 3


@pytest.mark.parametrize("process", [Process(), Process("uniform"), Process(cpk=1.33, shift=0.25)])
@pytest.mark.parametrize("target", [3, 2700])
def test_a_reject_rate_is_met_with_little_to_spare(process, target):
    assembly = asking(shaft_in_case(), limits=(0.1, math.inf))
    links = stack_of(assembly, assembly.requirements[0]).links
    assembly = asking(assembly, processes=tuple((link.key, process) for link in links))
    found = offer(assembly, target_ppm=target)
    assert target / 5 < solved(found.study).reject_ppm <= target
    assert found.comparisons[0].met


@settings(max_examples=12, deadline=None, derandomize=True)
@given(st.floats(0.0, 0.39), st.floats(0.41, 1.5), st.sampled_from(["loosest", "cheapest"]))
def test_an_offer_passes_in_whole_micrometres_or_is_a_conflict(low, high, aim):
    found = offer(asking(shaft_in_case(), limits=(low, high)), aim)
    assert solved(found.study).passed == (not found.conflicts) == found.comparisons[0].met
    for change in found.changes:
        assert change.after.shift == pytest.approx(change.before.shift)
        assert change.after.plus_minus == pytest.approx(round(change.after.plus_minus, 3))


def test_locked_and_assumed_parts_stay():
    assembly = shaft_in_case()
    instances = (replace(each, assumed=each.name == "sleeve1") for each in assembly.instances)
    found = offer(replace(assembly, instances=tuple(instances)), locked=BOUGHT)
    assert {change.instance for change in found.changes} == {"shaft", "case", "sleeve2"}
    assert bands(found.study).sum() == pytest.approx(ROOM, abs=0.006)
    assert solved(found.study).passed


def test_what_cannot_be_met_is_named_with_the_amount_and_the_rest_is_offered():
    assembly = shaft_in_case()
    tight = replace(assembly.requirements[0], name="Tight", limits=(0.3, 0.5))
    ring = Requirement("Ring", ("ring", "Left"), ("ring", "Right"), (1.7, 1.74), X)
    found = offer(replace(assembly, requirements=(tight, ring)), locked=("bearing1", "bearing2"))
    # The bearings' ±0.06 twice, and IT4 for the rest, against ±0.1.
    assert [each.split()[0] for each in found.conflicts] == ["Tight"]
    assert " 0.042 mm" in found.conflicts[0]
    assert [each.met for each in found.comparisons] == [False, True]
    assert [(c.instance, c.after) for c in found.changes] == [("ring", Limits(-0.05, -0.01))]


def test_a_requirement_without_a_chain_or_limits_is_named():
    assembly = shaft_in_case()
    free = replace(assembly.requirements[0], name="Free", limits=None)
    found = offer(replace(assembly, mates=(), requirements=(*assembly.requirements, free)))
    assert [each.startswith("End play") for each in found.conflicts] == [True]
    assert not found.comparisons
    assert any("Free" in note for note in found.notes)
    assert not found.changes


def washers():
    washer, cap = spacer("washer", 0, 10, -0.1, 0.1), spacer("cap", 30, 40, -0.1, 0.1)
    stacked = [Instance(f"w{i}", washer, Pose(translation=(10.0 * i, 0, 0))) for i in range(3)]
    mates = study([replace(washer, name=f"w{i}") for i in range(3)] + [cap], (
        "w0.Right w1.Left", "w1.Right w2.Left", "w2.Right cap.Left",
    ))  # fmt: skip
    height = Requirement("Height", ("w0", "Left"), ("cap", "Right"), (39.8, 40.2), X)
    return replace(mates, instances=(*stacked, Instance("cap", cap)), requirements=(height,))


def test_a_design_used_three_times_is_one_tolerance():
    found = offer(washers())
    assert [(c.instance, c.after.plus_minus) for c in found.changes] == [
        ("cap", 0.05),
        ("w0", 0.05),
    ]
    assert len(found.study.parts) == 2
    assert [change.instance for change in offer(washers(), locked=("w2",)).changes] == []


def test_a_tolerance_in_two_requirements_meets_both():
    assembly = washers()
    pair = Requirement("Pair", ("w0", "Left"), ("w1", "Right"), (19.92, 20.08), X)
    found = offer(replace(assembly, requirements=(*assembly.requirements, pair)))
    assert [c.after.plus_minus for c in found.changes] == [0.08, 0.04]
    assert solved(found.study, 0).passed
    assert solved(found.study, 1).passed


def test_an_assumed_distance_gets_a_dimension():
    assembly = washers()
    bare = Instance("cap", replace(assembly.instance("cap").part, dimensions=()))
    found = offer(replace(assembly, instances=(*assembly.instances[:3], bare)))
    change = found.changes[0]
    assert (change.index, change.before) == (None, Limits(-0.2, 0.2))
    assert change.dimension.limits == change.after
    assert bands(found.study).sum() == pytest.approx(0.4, abs=0.008)
    assert solved(found.study).passed


def test_a_pass_on_a_class_that_nobody_chose_is_noted():
    assembly = asking(washers(), limits=(39.5, 40.5))
    bare = Instance("cap", replace(assembly.instance("cap").part, dimensions=()))
    found = offer(replace(assembly, instances=(*assembly.instances[:3], bare)), locked=("cap",))
    (reason,) = solved(found.study).reasons
    assert f"Height: {reason}" in found.notes


def journal(bore, pin, limits, float_mode="floating", **options):
    parts = (
        Part("housing", (replace(hole("Bore", size=20), limits=bore),)),
        Part("axle", (replace(shaft("Pin", size=20), limits=pin),)),
    )
    run = Requirement(
        "Runout", ("housing", "Bore"), ("axle", "Pin"), limits, X, float_mode=float_mode
    )
    assembly = study(parts, ["housing.Bore axle.Pin"], requirements=(run,))
    return replace(assembly, mates=(replace(assembly.mates[0], **options),))


@pytest.mark.parametrize("letters", [("H", "g"), ("F", "h"), ("E", "js")])
@pytest.mark.parametrize("most", [0.036, 0.05, 0.11])
def test_iso_classes_keep_their_letters_and_take_the_cheapest_grades(letters, most):
    def cost(pair):
        return sum(1 / limits.band for limits in pair)

    classes = [[class_limits(20, f"{letter}{n}") for n in range(4, 14)] for letter in letters]
    allowed = [
        (bore, pin)
        for bore, pin in itertools.product(*classes)
        if bore.upper - pin.lower <= 2 * most + 1e-9 and bore.lower >= pin.upper
    ]
    found = offer(journal(classes[0][4], classes[1][3], (-most, most)), "cheapest").study
    pair = tuple(each.part.features[0].limits for each in found.instances)
    assert pair in allowed
    assert cost(pair) == pytest.approx(min(map(cost, allowed)))
    assert solved(found).passed


@pytest.mark.parametrize("float_mode", ["floating", "greatest"])
def test_a_fit_keeps_its_least_clearance(float_mode):
    found = offer(journal(Limits(0.01, 0.1), Limits(-0.1, -0.01), (-0.03, 0.03), float_mode))
    assert [c.after for c in found.changes] == [Limits(-0.03, -0.01), Limits(0.01, 0.03)]
    assert solved(found.study).passed


def test_a_fit_stays_within_the_clearance_asked_of_it():
    loose = journal(Limits(0, 0.01), Limits(-0.02, -0.01), (-1, 1), max_clearance=0.05)
    pin, bore = (change.after for change in offer(loose).changes)
    assert bore.upper - pin.lower == pytest.approx(0.05)


def test_a_zone_and_its_bonus_divide_the_room():
    features = plane("Edge", (0, 0, 0), (-1, 0, 0)), hole("Bore", 30), hole("Other", 60)
    part = Part(
        "plate",
        features,
        (dimension("Edge", "Other", X, 0.1),),
        (Datum("A", "Edge"),),
        (GeometricTolerance("Bore", "position", 0.2, ("A",), "MMC"),),
    )
    place = Requirement("Place", ("plate", "Edge"), ("plate", "Bore"), (29.95, 30.05), X)
    found = offer(study([part], [], requirements=(place,)))
    assert [(c.kind, c.after.band) for c in found.changes] == [("zone", 0.05), ("size", 0.05)]
    assert solved(found.study).worst_case == pytest.approx((29.95, 30.05))


@pytest.mark.parametrize(
    ("options", "message"),
    [({"target_ppm": 0}, "above 0"), ({"locked": ("caes",)}, 'no part "caes"')],
)
def test_a_bad_aim_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        offer(shaft_in_case(), **options)


@pytest.mark.parametrize("aim", ["loosest", "cheapest"])
def test_a_study_in_inches_gets_tolerances_that_an_inch_drawing_can_state(aim):
    found = offer(replace(shaft_in_case(), units="in"), aim)
    steps = np.array([change.after.plus_minus for change in found.changes]) / (0.00005 * 25.4)
    assert len(steps) >= 5 and steps == pytest.approx(steps.round(), abs=1e-6)
    assert solved(found.study).verdict == "pass"
