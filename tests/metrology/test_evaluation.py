"""Findings against closed forms and planted errors. Other tests share its builders."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from TolChartWB.metrology.evaluation.findings import evaluate
from TolChartWB.metrology.study import DATUM_METHODS, Settings
from TolChartWB.tolerancing.drawing.entries import Datum, Dimension, Feature
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance as Tolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.cylinder import Hole, Shaft
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.features.width import Slot
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import X, Y, Z, perpendicular_pair

H = 0.5**0.5
SHAPES = {
    "base": Plane((50, 70, 0), (0, 0, -1), length=140),
    "left": Plane((0, 70, 47), (-1, 0, 0), length=140),
    "front": Plane((50, 0, 32), (0, -1, 0), length=100),
    "top": Plane((50, 70, 94), Z, length=140),
    "back": Plane((50, 134, 47), Y, length=100),
    "slope": Plane((50, 15, 79), (0, -H, H), length=100),
    "bore": Hole((50, 29, 79), Z, 20, 30),
    "dowel": Hole((80, 69, 79), Z, 10, 30),
    "boss": Shaft((50, 29, 114), Z, 40, 40),
    "slot": Slot((20, 100, 80), X, 12, 40),
}
LETTERS = {"A": "base", "B": "left", "C": "front", "D": "bore", "E": "dowel", "F": "slot"}
ABC = ("A", "B", "C")


def block(*tolerances, dimensions=(), **limits):
    features = tuple(Feature(name, shape, limits.get(name)) for name, shape in SHAPES.items())
    datums = tuple(Datum(*item) for item in LETTERS.items())
    return Part("block", features, dimensions, datums, tolerances)


def on(name, u, v, error=0.0):
    """Points of a feature: u goes round or across, v along, both from -0.5 to 0.5."""
    shape = SHAPES[name]
    a, b, d = (np.array(each) for each in (*perpendicular_pair(shape.direction), shape.direction))
    if shape.is_round:
        radial = np.outer(np.cos(2 * np.pi * u), a) + np.outer(np.sin(2 * np.pi * u), b)
        radius = shape.size / 2 + error + 0 * u
        return shape.centre + radius[:, None] * radial + np.outer(v * shape.length, d)
    flat = shape.centre + shape.length * (np.outer(v, a) + np.outer(u, b) / 2)
    if not shape.has_size:
        return flat + np.outer(error + 0 * u, d)
    return np.vstack([flat + np.outer(s * shape.size / 2 + error + 0 * u, d) for s in (1, -1)])


def grid(name, count=12, rows=5):
    u = np.linspace(-0.5, 0.5, count, endpoint=not SHAPES[name].is_round)
    return tuple(each.ravel() for each in np.meshgrid(u, np.linspace(-0.5, 0.5, rows)))


def at_random(count, seed=0):
    return np.random.default_rng(seed).uniform(-0.5, 0.5, (2, count))


def perfect(**changed):
    return {name: on(name, *grid(name)) for name in SHAPES} | changed


def rough(seed, count=60):
    rng = np.random.default_rng(seed)
    points = {}
    for name, shape in SHAPES.items():
        found = on(name, *at_random(count, rng.integers(1 << 30))) - shape.centre
        found = Rotation.from_rotvec(rng.normal(0, 5e-4, 3)).apply(found) + shape.centre
        points[name] = found + rng.normal(0, 0.02, 3) + rng.normal(0, 0.004, found.shape)
    return points


def disturbed(points, seed=0, angle=0.0175, shift=1.0):
    turn, move = np.random.default_rng(seed).normal(size=(2, 3))
    rotation = Rotation.from_rotvec(angle * turn / np.linalg.norm(turn))
    return {n: rotation.apply(p) + shift * move / np.linalg.norm(move) for n, p in points.items()}


def find(tolerance, points, settings=None, **limits):
    return evaluate(block(tolerance, **limits), disturbed(points), {}, settings)[0]


def value(name, characteristic, points, datums="", modifier=""):
    found = find(Tolerance(name, characteristic, 0.1, tuple(datums), modifier), points)
    assert found.value is not None, found.reason
    return found.value


def near(expected, slack=1e-7):
    return pytest.approx(expected, abs=slack)


EVERY = (
    *(Tolerance(name, "flatness", 0.1) for name in ("top", "slot")),
    *(Tolerance(name, "straightness", 0.1) for name in ("top", "boss", "slot")),
    Tolerance("bore", "roundness", 0.1),
    Tolerance("bore", "cylindricity", 0.1),
    Tolerance("top", "parallelism", 0.1, ("A",)),
    Tolerance("dowel", "parallelism", 0.1, ("B",)),
    Tolerance("dowel", "parallelism", 0.1, ("D",)),
    Tolerance("back", "perpendicularity", 0.1, ("A",)),
    Tolerance("slot", "perpendicularity", 0.1, ("A",), "MMC"),
    Tolerance("slope", "angularity", 0.1, ("A", "F")),
    Tolerance("bore", "position", 0.1, ABC, "MMC"),
    Tolerance("dowel", "position", 0.1, ("A", "D"), "LMC"),
    Tolerance("slot", "position", 0.1, ("A", "D", "E")),
    Tolerance("back", "position", 0.1, ("D", "E")),
    Tolerance("boss", "position", 0.1, ("F", "A", "C")),
    Tolerance("bore", "position", 0.1),
    Tolerance("dowel", "position", 0.1),
    Tolerance("boss", "surface_profile", 0.1),
    Tolerance("slope", "surface_profile", 0.1, ("A", "D")),
    Tolerance("boss", "circular_runout", 0.1, ("D",)),
    Tolerance("boss", "total_runout", 0.1, ("A", "D")),
    Tolerance("top", "total_runout", 0.1, ("D",)),
)
DIMENSIONS = (
    Dimension("base", "top", Z, Limits(-0.1, 0.1)),
    Dimension("bore", "dowel", (0.6, 0.8, 0.0), Limits(-0.1, 0.1)),
    Dimension("bore", "dowel", X, Limits(-0.1, 0.1)),
    Dimension("bore", "back", Y),
    Dimension(None, "slot", X),
)


def test_a_perfect_part_has_no_errors():
    findings = evaluate(block(*EVERY, dimensions=DIMENSIONS), disturbed(perfect()))
    assert len(findings) == len(EVERY) + 4 + len(DIMENSIONS)
    for finding in findings:
        assert finding.verdict == "pass", finding
        assert finding.value == near(finding.nominal or 0), finding


@pytest.mark.parametrize(("seed", "datum_method"), list(enumerate(DATUM_METHODS)))
def test_nothing_depends_on_the_rough_alignment(seed, datum_method):
    part, settings = block(*EVERY, dimensions=DIMENSIONS), Settings(datum_method=datum_method)
    points = rough(seed, 250)
    first, second = (evaluate(part, disturbed(points, pose), {}, settings) for pose in (1, 2))
    for a, b in zip(first, second, strict=True):
        assert a.value is not None, a
        assert (a.value, a.least_squares, a.bonus) == near((b.value, b.least_squares, b.bonus)), a


@given(st.integers(0, 10_000))
def test_looser_controls_never_read_more(seed):
    points = rough(seed, 15)
    chain = (
        Tolerance("slope", "flatness", 0.1),
        Tolerance("slope", "angularity", 0.1, ("A",)),
        Tolerance("slope", "angularity", 0.1, ("A", "B")),
        Tolerance("slope", "surface_profile", 0.1, ABC),
    )
    findings = evaluate(block(*chain), {n: points[n] for n in ("slope", "base", "left", "front")})
    assert np.all(np.diff([finding.value for finding in findings]) > -1e-9)
    assert all(finding.value <= finding.least_squares + 1e-9 for finding in findings)


@pytest.mark.parametrize(
    ("modifier", "name", "growth", "bonus"),
    [
        ("MMC", "bore", 0.03, 0.03),
        ("LMC", "bore", 0.03, 0.07),
        ("MMC", "boss", 0.03, 0.07),
        ("LMC", "boss", 0.03, 0.03),
        ("MMC", "bore", -0.02, 0.0),
        ("MMC", "bore", 0.3, 0.1),
    ],
)
def test_the_bonus_is_the_departure_from_the_limit_of_size(modifier, name, growth, bonus):
    points = perfect(**{name: on(name, *grid(name), growth / 2) + np.array([0.045, 0.06, 0])})
    found = find(Tolerance(name, "position", 0.1, ABC, modifier), points, **{name: Limits(0, 0.1)})
    assert (found.value, found.bonus, found.upper) == near((0.15, bonus, 0.1 + bonus))
    assert found.verdict == ("pass" if bonus > 0.05 else "fail")


def test_the_mating_size_gives_the_bonus_and_keeps_a_size_from_passing():
    u, v = grid("bore", 36)
    points = {"bore": on("bore", u, v, 0.02 + 0.025 * np.cos(6 * np.pi * u))}
    part = block(Tolerance("bore", "position", 0.1, ABC, "MMC"), bore=Limits(-0.005, 0.1))
    position, size, *_ = evaluate(part, perfect(**points))
    assert (size.value, size.mating_size, size.least_material_size) == near((20.04, 19.99, 20.09))
    assert (size.verdict, position.bonus) == ("undecided", 0)
    assert "19.99 mm" in size.reason and "20.09 mm" in size.reason


def test_an_axis_is_judged_over_the_whole_length():
    u, v = grid("bore")
    points = on("bore", u, 0.25 * v - 0.2) - (50, 29, 64)
    points = perfect(
        bore=Rotation.from_rotvec([0, 0.001, 0]).apply(points) + np.array([50, 29, 64])
    )
    assert value("bore", "position", points, "ABC") == near(2 * 30 * np.tan(0.001))
    assert value("bore", "perpendicularity", points, "A") == near(30 * np.sin(0.001))
    assert value("bore", "parallelism", points, "B") == near(30 * np.sin(0.001))
    assert value("bore", "parallelism", points, "C") == near(0)
    tilt, whole = (find(Tolerance("bore", "position", 0.1, d), points) for d in (("A",), ABC))
    assert tilt.value == near(30 * np.sin(0.001))
    assert tilt.reason and not whole.reason


def test_a_slot_is_judged_by_its_median_plane():
    u, v = grid("slot")
    bowed = perfect(slot=on("slot", u, v, 0.08 * v**2))
    assert value("slot", "flatness", bowed) == near(0.02)
    leaning = perfect(slot=on("slot", u, 0.8 * v, 0.01 + 0.04 * 0.8 * v))
    assert value("slot", "position", leaning, "ABC") == near(0.06)
    assert value("slot", "parallelism", leaning, "B") == near(0.04)
    first, second = np.split(leaning.pop("slot"), 2)
    part = block(Tolerance("slot", "position", 0.1, ABC))
    sides = evaluate(part, leaning | {"p": second, "q": first}, {"slot": ("p", "q")})[0]
    assert (sides.value, sides.count) == (near(0.06), 120)


def test_open_degrees_of_freedom_are_optimised():
    points = perfect()
    points["dowel"] = points["dowel"] + (0.3, -0.1, 0)
    stretch = np.hypot(30.3, 39.9) - 50
    assert value("dowel", "position", points, "AD") == near(2 * stretch)
    pair = (Tolerance("bore", "position", 0.05), Tolerance("dowel", "position", 0.15))
    first, second = evaluate(block(*pair), disturbed(points))[:2]
    assert (first.value, second.value) == near((stretch - 0.05, stretch + 0.05), 1e-6)


@pytest.mark.parametrize("places", [grid("bore", 36), at_random(4000), at_random(150)])
def test_taper_and_tilt_do_not_leak_into_roundness(places):
    u, v = places
    assert value("bore", "roundness", {"bore": on("bore", u, v, 0.1 * v)}) == near(0, 2e-5)
    lobed = {"bore": on("bore", u, v, 0.1 * v + 0.005 * np.cos(6 * np.pi * u))}
    assert value("bore", "roundness", lobed) == pytest.approx(0.01, rel=0.03 + 20 / len(u))


def test_roundness_reports_the_worst_section():
    u, v = grid("bore", 36)
    points = {"bore": on("bore", u, v, 0.01 * np.cos(4 * np.pi * u) * (v == 0.25))}
    found = evaluate(block(Tolerance("bore", "roundness", 0.1)), points)[0]
    assert (found.value, np.ptp(found.trace.deviations)) == near((0.02, 0.02))
    assert found.zone.point == near((50, 29, 86.5))
    assert found.extremes[:, 2] == near(86.5)


@pytest.mark.parametrize(("scanned", "slack"), [(False, 1e-6), (True, 1e-3)])
def test_straightness_sees_a_bow_and_not_a_twist_or_lobes(scanned, slack):
    u, v = at_random(6000) if scanned else grid("top")
    face = {"top": on("top", u, v, 0.08 * v**2 + 0.1 * u * v + 0.2 * u**2)}
    assert value("top", "straightness", face) == near(0.02, slack)
    u, v = at_random(6000) if scanned else grid("boss")
    shaft = {"boss": on("boss", u, v, 0.08 * v**2 + 0.05 * np.cos(6 * np.pi * u))}
    assert value("boss", "straightness", shaft) == near(0.02, slack)


def test_straightness_with_a_modifier_is_of_the_axis():
    u, v = grid("boss")
    barrel = on("boss", u, v, 0.2 * v**2)
    bent = {"boss": barrel + np.outer(0.08 * v**2, X)}
    assert value("boss", "straightness", bent, modifier="MMC") == near(0.02)


def test_profile_holds_the_size_and_with_datums_the_place():
    points = perfect(boss=on("boss", *grid("boss"), 0.01) + np.array([0.02, 0, 0]))
    assert value("boss", "surface_profile", points) == near(0.02)
    assert value("boss", "surface_profile", points, "ABC") == near(0.06)


@pytest.mark.parametrize(("scanned", "slack"), [(False, 1e-7), (True, 2e-3)])
def test_runout_radial_and_axial(scanned, slack):
    u, v = at_random(8000) if scanned else grid("boss")
    points = perfect(boss=on("boss", u, v, 0.05 * v) + np.array([0.02, 0, 0]))
    assert value("boss", "circular_runout", points, "D") == near(0.04, slack)
    assert value("boss", "total_runout", points, "D") == near(0.09, slack)
    radius = 30 + 20 * v
    x, y = radius * np.cos(2 * np.pi * u), radius * np.sin(2 * np.pi * u)
    points["top"] = np.column_stack([50 + x, 29 + y, 94 + 0.0005 * x + 0.1 * v])
    assert value("top", "circular_runout", points, "D") == near(0.04, slack)
    assert value("top", "total_runout", points, "D") == near(0.13, slack)


def test_distances_and_the_general_class():
    points = perfect()
    points["top"], points["dowel"] = points["top"] + (0, 0, 0.15), points["dowel"] + (0.03, 0, 0)
    del points["back"]
    findings = evaluate(block(dimensions=DIMENSIONS), disturbed(points))[4:]
    assert [f.value for f in findings] == near([94.15, np.hypot(30.03, 40), 30.03, 20])
    assert [f.verdict for f in findings] == ["fail", "pass", "pass", "pass"]
    assert [f.assumed for f in findings] == [False, False, False, True]


def test_the_inspection_frame_stands_beside_the_drawing():
    part = replace(block(Tolerance("boss", "position", 0.1, ABC)), inspection_frame=("A", "D"))
    points = perfect()
    points["bore"] = points["bore"] + (0.1, 0, 0)
    drawn, beside = evaluate(part, points, {}, Settings(inspection_frame=True))[:2]
    assert (drawn.value, beside.value) == near((0, 0.2))
    assert (beside.informative, beside.datums) == (True, ("A", "D"))


WANDERING = np.outer(range(0, 90, 10), X) + np.random.default_rng(0).normal(
    0, (1, 0.02, 1e-3), (9, 3)
)
RING = on("bore", *grid("bore", 12, 1))


@pytest.mark.parametrize(
    ("tolerance", "changed", "named"),
    [
        (Tolerance("top", "flatness", 1), {"top": np.empty((0, 3))}, "top"),
        (Tolerance("top", "flatness", 1), {"top": np.eye(3)}, "(3)"),
        (Tolerance("top", "flatness", 1), {"top": np.full((9, 3), np.nan)}, "top"),
        (Tolerance("top", "parallelism", 1, ("A",)), {"base": np.outer(range(9), X)}, "A: base"),
        (Tolerance("bore", "cylindricity", 1), {"bore": RING}, "bore"),
        (Tolerance("bore", "perpendicularity", 1, ("A",)), {"bore": RING}, "bore"),
        (Tolerance("boss", "total_runout", 1, ("D",)), {"bore": RING}, "D: "),
        (Tolerance("dowel", "total_runout", 1, ("D",)), {}, ""),
        (Tolerance("bore", "position", 1), {}, ""),
        (Tolerance("slope", "parallelism", 1, ("A",)), {}, ""),
        (Tolerance("top", "flatness", 1), {"top": WANDERING}, "top"),
        (Tolerance("top", "parallelism", 1, ("A",)), {"base": WANDERING}, "A: base"),
        (Tolerance("boss", "straightness", 0.001), {"boss": rough(0)["boss"]}, ""),
        (Tolerance("slot", "straightness", 1, (), "MMC"), {}, ""),
        (Tolerance("slot", "flatness", 1), {"slot": perfect()["slot"][:60]}, "slot"),
        (Tolerance("boss", "straightness", 1), {"boss": on("boss", *grid("boss", 8, 2))}, "boss"),
        (
            Tolerance("bore", "position", 0.1, ABC, "MMC"),
            {"bore": on("bore", *(at_random(50) * [[0.4], [1]])) + np.array([0.06, 0, 0])},
            "MMC",
        ),
    ],
)
def test_what_cannot_be_told_is_undecided(tolerance, changed, named):
    found = evaluate(block(tolerance), perfect(**changed))[0]
    assert found.verdict == "undecided"
    assert found.reason and named in found.reason
    # Only the two that could still have passed keep their value.
    assert (found.value is None) == (tolerance.zone == 1)
    if changed:
        assert evaluate(block(tolerance), perfect())[0].verdict == "pass"


@pytest.mark.parametrize("count", [1, 2, 3, 4, 5, 7])
@pytest.mark.parametrize("same", [False, True])
def test_scant_points_raise_nothing(count, same):
    points = {n: p[np.zeros(count, int) if same else np.arange(count)] for n, p in rough(1).items()}
    for finding in evaluate(block(*EVERY, dimensions=DIMENSIONS), points):
        assert np.isfinite(finding.value) if finding.value is not None else finding.reason


@pytest.mark.parametrize(("lower", "verdict"), [(-0.005, "fail"), (-0.015, "pass")])
def test_a_class_with_the_envelope_requirement_holds_the_mating_size(lower, verdict):
    u, v = grid("bore", 36)
    points = perfect(bore=on("bore", u, v, 0.02 + 0.025 * np.cos(6 * np.pi * u)))
    part = replace(block(bore=Limits(lower, 0.1)), general_class="mK-E")
    size = next(found for found in evaluate(part, points) if found.feature == "bore")
    assert (size.mating_size, size.verdict) == (near(19.99), verdict)
