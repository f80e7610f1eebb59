"""Plans in a plane: chains, zones, invariance and refusals."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import ConvexHull

from tests.support.mentions import mentions, refused
from tests.support.planar_plans import changed, closed_form, inclined_hole, two_masters
from TolChartWB.charting.planar.solving import places, solve_plan
from TolChartWB.charting.planar.study import (
    Element,
    PlanarRequirement,
    PlanDimension,
    PlanStudy,
    PlanTolerance,
)

HOLE = inclined_hole()


def at(study, values):
    dimensions = tuple(replace(each, value=values[each.name]) for each in study.dimensions)
    return places(replace(study, dimensions=dimensions))


def added(study, **more):
    return replace(study, **{key: (*getattr(study, key), *items) for key, items in more.items()})


def measured(requirement, where):
    """Each measure again, from the places alone."""
    first, second = where[requirement.first], where[requirement.second]
    if requirement.measure == "angle":
        return second.direction - first.direction
    start, end = complex(*first.point), complex(*second.point)
    if second.direction is not None:
        way = np.exp(1j * second.direction)
        end = 1j * (end / way).imag * way
    if requirement.measure == "along":
        return ((end - start) * np.exp(-1j * where[requirement.line].direction)).real
    if requirement.measure == "distance" and first.direction is not None:
        return ((end - start) * np.exp(-1j * first.direction)).imag
    return {"x": (end - start).real, "y": (end - start).imag}.get(
        requirement.measure, abs(end - start)
    )


@given(st.floats(0.5, 2.5), st.floats(-0.5, 0.5), st.floats(30, 70))
def test_chains_are_the_finite_differences(alpha, skew, reach):
    study = added(
        HOLE,
        elements=[Element("beside", "line_along", "E", "hole", offset=3.0)],
        requirements=[
            PlanarRequirement("points", "distance", "N", "F", 60, 1),
            PlanarRequirement("to a point", "distance", "face", "C", 54, 1),
            PlanarRequirement("to a line", "distance", "hole", "beside", 54, 1),
        ],
    )
    values = {each.name: each.value for each in study.dimensions}
    values |= {"alpha1": alpha, "alpha2": alpha + skew, "L_NB": reach}
    fixed = (replace(each, value=values[each.name], solved=False) for each in study.dimensions)
    chains = solve_plan(replace(study, dimensions=tuple(fixed))).chains
    assert [chain.value for chain in chains[:5]] == pytest.approx(closed_form(**values))
    for name in values:
        up, down = (at(study, values | {name: values[name] + h}) for h in (1e-6, -1e-6))
        for chain in chains:
            rise = measured(chain.requirement, up) - measured(chain.requirement, down)
            slope = math.remainder(rise, math.tau) / 2e-6
            assert chain.factors.get(name, 0.0) == pytest.approx(slope, abs=1e-6, rel=1e-7)


def test_zones_are_the_hulls_of_every_corner():
    result = solve_plan(HOLE)
    corners = [
        at(HOLE, {n: v + s * result.widths[n] for (n, v), s in zip(result.values.items(), signs)})  # noqa: B905
        for signs in itertools.product((-0.5, 0.5), repeat=7)
    ]
    angles = np.linspace(0, math.tau, 72)
    ways = np.array([np.cos(angles), np.sin(angles)])
    assert [zone.name for zone in result.zones] == list("NBECF")
    for zone in result.zones:
        reached = np.array([corner[zone.name].point for corner in corners])
        outline = np.array(zone.outline)
        assert (outline @ ways).max(axis=0) == pytest.approx((reached @ ways).max(axis=0), abs=4e-5)
        x, y = (outline - zone.point).T
        area = (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
        assert area == pytest.approx(ConvexHull(outline).volume)


def test_the_allowed_zone_is_closed_only_by_requirements_on_the_point_alone():
    zones = {zone.name: zone.allowed for zone in solve_plan(HOLE).zones}
    box = [(7.93, -25.15), (8.07, -25.15), (8.07, -25.0), (7.93, -25.0)]
    assert np.array(zones.pop("C")) == pytest.approx(np.array(box))
    assert not any(zones.values())


def test_a_third_requirement_cuts_the_allowed_zone():
    diagonal = Element("D", "line_along", "O", "A", angle=math.pi / 4)
    along = PlanarRequirement(
        "d", "along", "C", "O", 17.075 / math.sqrt(2), 0.19 / math.sqrt(2), "D"
    )
    zones = solve_plan(added(HOLE, elements=[diagonal], requirements=[along])).zones
    assert ConvexHull(zones[3].allowed).volume == pytest.approx(0.14 * 0.15 - 0.05**2)


def turned(angle):
    """The inclined hole on a frame turned by `angle`, with its pin located by two lines."""
    elements = (
        HOLE.elements[0],
        Element("X", "x_axis"),
        Element("A", "line_along", "O", "X", angle=angle),
        Element("Y", "line_across", "O", "A"),
        Element("across", "line_across", "O", "A", offset="x_N"),
        Element("along", "line_along", "O", "A", offset="y_N"),
        Element("N", "intersection", line="across", other="along"),
        HOLE.elements[2],
        *HOLE.elements[4:],
    )
    study = changed(replace(HOLE, elements=elements), "x_C", measure="along", line="A")
    first, second, *others = study.requirements
    return replace(study, requirements=(first, replace(second, measure="along", line="Y"), *others))


@given(st.floats(-10, 10))
def test_turning_the_frame_changes_nothing(angle):
    plain, result = solve_plan(HOLE), solve_plan(turned(angle))
    assert result.passed
    assert result.values == pytest.approx(plain.values, abs=1e-9)
    assert result.tolerances == pytest.approx(plain.tolerances, abs=1e-9)
    for ours, theirs in zip(result.chains, plain.chains, strict=True):
        assert ours.factors == pytest.approx(theirs.factors)
    point = complex(*plain.places["F"].point) * np.exp(1j * angle)
    assert complex(*result.places["F"].point) == pytest.approx(point)


def test_renaming_and_reordering_change_nothing():
    lists = HOLE.dimensions, HOLE.tolerances, HOLE.elements, HOLE.requirements
    names = dict.fromkeys(each.name for items in lists for each in items)
    new = {name: f"{{{99 - number}}} é" for number, name in enumerate(names)}

    def renamed(item):
        if isinstance(item, tuple):
            return tuple(map(renamed, item))
        if hasattr(item, "name"):
            return replace(item, **{key: renamed(value) for key, value in vars(item).items()})
        return new.get(item, item)

    backwards = {key: getattr(HOLE, key)[::-1] for key in ("dimensions", "tolerances")}
    plain, result = solve_plan(HOLE), solve_plan(renamed(replace(HOLE, **backwards)))
    assert result.values == pytest.approx({new[name]: v for name, v in plain.values.items()})
    assert result.widths == pytest.approx({new[name]: v for name, v in plain.widths.items()})


@pytest.mark.parametrize("turns", [-2, -1, 1])
def test_angles_wrap(turns):
    study = changed(HOLE, "hole_angularity", target=math.pi / 3 + turns * math.tau)
    result = solve_plan(changed(study, "alpha2", value=math.pi / 3 - turns * math.tau))
    assert result.passed
    assert result.widths == pytest.approx(solve_plan(HOLE).widths)


@given(st.floats(0.2, 2.6), st.floats(-0.9, 0.9), st.floats(-500, 500))
def test_angles_are_solved_from_afar(alpha, skew, reach):
    study = changed(changed(HOLE, "L_NB", value=reach), "alpha1", value=alpha, solved=True)
    result = solve_plan(changed(study, "alpha2", value=alpha + skew, solved=True))
    assert result.values == pytest.approx(solve_plan(HOLE).values)


def test_an_aim_that_holds_is_found_where_least_squares_miss_it():
    # The limits overlap from 10.05 to 10.1, and least squares give 10.05.
    result = solve_plan(two_masters())
    assert result.passed
    assert (result.values["x"], result.widths["x"]) == pytest.approx((10.075, 0.05))


def test_a_plan_that_cannot_hold_names_the_requirement():
    result = solve_plan(changed(HOLE, "face_perpendicularity", width=0.0006))
    assert result.verdict == "fail"
    assert result.tolerances == {each.name: each.low for each in HOLE.tolerances}
    assert result.conflicts == pytest.approx({"face_perpendicularity": 0.00004})
    assert [chain.passed for chain in result.chains] == [True] * 4 + [False]
    assert mentions(result.reasons[0], "face_perpendicularity 90° ±0.0194806°")


def test_a_chain_with_no_first_order_term_is_not_trusted():
    study = PlanStudy(
        "Swing",
        (PlanDimension("a", "angle", 1, 0.0, ("T",)),),
        (PlanTolerance("T", 0.1, 0.1),),
        (
            *HOLE.elements[:2],
            Element("far", "line_across", "O", "A", angle="a", offset=100.0),
            Element("P", "foot", "O", "far"),
        ),
        (PlanarRequirement("reach", "x", "O", "P", 100.0, 0.1),),
    )
    result = solve_plan(study)
    assert result.verdict == "undecided"
    assert mentions(result.reasons[0], "reach 0.075")


def test_an_unfinished_plan_is_undecided_and_has_places():
    assert solve_plan(replace(HOLE, requirements=())).verdict == "undecided"
    assert solve_plan(PlanStudy("Empty", (), (), (), ())).verdict == "undecided"
    where = places(replace(HOLE, requirements=(), tolerances=()))
    assert where["B"].point == pytest.approx((-25 + 25 * math.sqrt(3), 3))
    assert where["face"].direction == pytest.approx(math.radians(150))


def test_places_refuse_an_element_that_cannot_be_built():
    with refused("C hole W"):
        places(changed(HOLE, "alpha1", value=math.pi))


LOOSE = PlanDimension("spare", "length", 40, 1.0, (), solved=True)


@pytest.mark.parametrize(
    ("study", "words"),
    [
        (replace(HOLE, requirements=HOLE.requirements[:2]), "L_NE 1"),
        (replace(HOLE, requirements=HOLE.requirements[1:]), "L_NB L_NE 1"),
        (changed(HOLE, "x_N", solved=True), "x_N L_NB L_NE 1"),
        (added(HOLE, dimensions=[LOOSE]), "spare"),
        (changed(HOLE, "alpha1", value=0.0), "C hole W"),
        (changed(HOLE, "alpha1", value=3.141592654), "C hole W"),
        (changed(HOLE, "W", point="N"), "W N N"),
        (changed(HOLE, "N", point="N"), "N"),
        (changed(HOLE, "B", line="N"), "B N"),
        (changed(HOLE, "B", point="W"), "B W"),
        (changed(HOLE, "B", line="whole"), "B whole hole"),
        (changed(HOLE, "B", line=""), "B"),
        (changed(HOLE, "B", type="feet"), "B feet foot"),
        (changed(HOLE, "B", name="N"), "N"),
        (changed(HOLE, "hole", side=0), "hole 1 -1"),
        (changed(HOLE, "hole", angle="x_N"), "hole x_N"),
        (changed(HOLE, "hole", offset="alpha1"), "hole alpha1"),
        (changed(HOLE, "hole", offset=math.inf), "hole inf"),
        (changed(HOLE, "x_N", value=math.nan), "x_N nan"),
        (changed(HOLE, "x_N", tolerances=("T",)), "x_N T"),
        (changed(HOLE, "T_NB", high=0.01), "T_NB 0.01 0.03"),
        (changed(HOLE, "T_NB", replan_high=0.05), "T_NB 0.05 0.075"),
        (changed(HOLE, "T_Nx", low=0.03, high=0.04), "T_Nx T_Ny"),
        (changed(HOLE, "x_C", width=0.0), "x_C 0.0"),
        (changed(HOLE, "x_C", first="C"), "x_C C"),
        (changed(HOLE, "x_C", measure="angle"), "x_C O"),
        (changed(HOLE, "x_C", measure="distance", second="W"), "x_C W"),
        (changed(HOLE, "hole_angularity", measure="distance"), "hole_angularity A hole"),
        (
            added(
                HOLE,
                elements=[Element("twin", "point_xy", "N")],
                requirements=[PlanarRequirement("r", "distance", "N", "twin", 0.0, 0.1)],
            ),
            "r N twin",
        ),
        (replace(HOLE, dimensions=HOLE.dimensions * 72), "500"),
    ],
)
def test_refusals(study, words):
    with refused(words):
        solve_plan(study)
