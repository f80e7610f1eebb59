"""Positions and their worst cases, against hand derivations and brute force."""

import itertools
import math
import random

import numpy as np
import pytest

from tests.support.assemblies import EDGES, dimension, from_edges, hole, plane, shaft
from TolChartWB.base.errors import InputError
from TolChartWB.optimize.sparse import weighted_sum
from TolChartWB.tolerancing.drawing.chains.location import Locations
from TolChartWB.tolerancing.drawing.chains.solving import Chains
from TolChartWB.tolerancing.drawing.chains.sources import worst_case
from TolChartWB.tolerancing.drawing.chains.zones import features_with_several_zones, locating_zones
from TolChartWB.tolerancing.drawing.entries import Datum, Dimension, Feature, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import X, Y, Z, unit

CORNER = ("Base", "Left", "Front")
ABC = tuple(map(Datum, "ABC", CORNER))


def worst(part, name, datums, direction):
    found = Locations(part).spread_in_frame(part.feature(name), datums, unit(direction))
    return pytest.approx((found.limits.lower, found.limits.upper), abs=1e-9), found.assumed


def drawn(plus_minus):
    return (-plus_minus, plus_minus), False


def assumed(plus_minus):
    return (-plus_minus, plus_minus), True


def position(name, zone, datums, modifier=""):
    return GeometricTolerance(name, "position", zone, tuple(datums), modifier)


def steps(*levels):
    return tuple(plane(f"F{i}", (0, 0, z), Z) for i, z in enumerate(levels))


def test_shared_dimensions_cancel():
    chain = [dimension(f"F{a}", f"F{b}", Z, t) for a, b, t in [(0, 1, 1), (1, 2, 0.1), (1, 3, 0.2)]]
    part = Part("p", steps(0, 10, 20, 30), tuple(chain))
    assert worst(part, "F3", ("F0",), Z) == drawn(1.2)
    assert worst(part, "F3", ("F2",), Z) == drawn(0.3)


@pytest.mark.parametrize("direction", [Z, (0, 0, -1)])
@pytest.mark.parametrize("ends", [("F0", "F1"), ("F1", "F0")])
@pytest.mark.parametrize(("level", "band"), [(10, (0, 0.1)), (-10, (-0.1, 0))])
def test_a_plus_deviation_lengthens_the_distance(level, band, ends, direction):
    link = Dimension(*ends, direction, Limits(0, 0.1))
    part = Part("p", steps(0, level), (link,), (Datum("A", "F0"),))
    assert worst(part, "F1", ("F0",), Z) == (band, False)


@pytest.mark.parametrize("datum", ["F0", "F1"])
def test_a_plus_deviation_on_no_distance_follows_the_dimension(datum):
    link = Dimension("F0", "F1", (0, 0, -1), Limits(0, 0.1))
    part = Part("p", steps(0, 0), (link,), (Datum("A", datum),))
    assert worst(part, "F1", ("F0",), Z) == ((-0.1, 0), False)


def test_a_closed_chain_follows_the_tighter_way():
    loose = dimension("F0", "F2", Z, 0.5)
    chain = (loose, dimension("F0", "F1", Z, 0.1), dimension("F1", "F2", Z, 0.1))
    part = Part("p", steps(0, 10, 20), chain)
    assert worst(part, "F2", ("F0",), Z) == drawn(0.2)
    assert Locations(part).redundant_dimensions() == [loose]


def test_a_chain_of_2000_dimensions():
    chain = tuple(dimension(f"F{i}", f"F{i + 1}", Z, 0.01) for i in range(2000))
    locator = Locations(Part("p", steps(*range(2001)), chain))
    assert locator.locations(locator.part.feature("F2000"))[0].spread.limits.upper == pytest.approx(
        20
    )


def test_what_is_not_dimensioned_takes_the_general_class():
    part = Part("p", (*EDGES, hole("H", 20, 50)), (dimension("Left", "H", X, 0.01),))
    assert worst(part, "H", CORNER, X) == drawn(0.01)
    assert worst(part, "H", CORNER, Y) == assumed(0.3)


def test_coaxial_features_take_the_general_runout():
    assert worst(Part("p", (hole("H"), shaft("S", size=20))), "S", ("H",), X) == assumed(0.1)


def test_an_oblique_face_is_not_taken_as_exact():
    part = Part("p", (*EDGES, plane("Bevel", (90, 70, 5), (1, 1, 0), area=100)))
    assert worst(part, "Bevel", CORNER, (1, 1, 0)) == assumed(0.3)


def test_a_centre_distance_does_not_locate_its_holes_on_the_plate():
    holes = hole("H1", 20, 20), hole("H2", 50, 60)
    part = Part("p", (*EDGES, *holes), (dimension("H1", "H2", (3, 4, 0), 0.01),))
    assert worst(part, "H1", CORNER, X) == assumed(0.2)
    assert worst(part, "H2", ("H1",), (3, 4, 0)) == drawn(0.01)


@pytest.mark.parametrize("ends", [("H1", "H2"), ("H2", "H1")])
def test_a_centre_distance_does_not_displace_the_dimensions_from_the_edges(ends):
    holes = hole("H1", 20, 20), hole("H2", 50, 60)
    links = (*from_edges("H1", 0.05), dimension(*ends, (3, 4, 0), 0.01))
    part = Part("p", (*EDGES, *holes), links)
    assert worst(part, "H1", CORNER, X) == drawn(0.05)
    assert worst(part, "H1", CORNER, Y) == drawn(0.05)
    assert worst(part, "H2", CORNER, (3, 4, 0)) == drawn(0.6 * 0.05 + 0.8 * 0.05 + 0.01)
    assert not Locations(part).redundant_dimensions()


def test_two_holes_may_each_be_dimensioned_from_the_other():
    links = dimension("H1", "H2", X, 0.1), dimension("H2", "H1", Y, 0.2)
    part = Part("p", (hole("H1"), hole("H2", 30, 40)), links)
    assert worst(part, "H2", ("H1",), (3, 4, 0)) == drawn(0.6 * 0.1 + 0.8 * 0.2)


def test_round_zones_add_the_same_in_every_direction():
    zones = position("H1", 0.1, "ABC"), position("H2", 0.04, "ABC")
    part = Part("p", (*EDGES, hole("H1", 20, 20), hole("H2", 50, 60)), (), ABC, zones)
    assert worst(part, "H1", CORNER, (1, 2, 0)) == drawn(0.05)
    assert worst(part, "H2", ("H1",), (3, 4, 0)) == drawn(0.07)


@pytest.mark.parametrize("modifier", ["MMC", "LMC"])
def test_a_modifier_adds_its_bonus(modifier):
    zones = (position("H", 0.1, "ABC", modifier),)
    part = Part("p", (*EDGES, hole("H", 20, 20, plus_minus=0.03)), (), ABC, zones)
    assert worst(part, "H", CORNER, X) == drawn((0.1 + 0.06) / 2)


def test_runout_locates_an_axis():
    runout = GeometricTolerance("S", "circular_runout", 0.02, ("A",))
    part = Part("p", (hole("H"), shaft("S", size=20)), (), (Datum("A", "H"),), (runout,))
    assert worst(part, "S", ("H",), Y) == drawn(0.01)


@pytest.mark.parametrize("datums", ["A", ""])
def test_a_pattern_floats_where_its_datums_leave_it_free(datums):
    holes = hole("H1", 20, 20), hole("H2", 80, 20), hole("H3", 50, 60)
    zones = tuple(position(feature.name, 0.02, datums) for feature in holes)
    part = Part("p", (*EDGES, *holes), (), ABC[:1], zones)
    assert worst(part, "H1", CORNER, X) == assumed(0.2)
    assert worst(part, "H2", ("H1",), X) == drawn(0.02)
    assert worst(part, "H3", ("Base", "H1", "H2"), Y) == drawn(0.01 + 0.005 + 0.005)
    placed = Part("p", part.features, from_edges("H1", 0.05), ABC[:1], zones)
    assert worst(placed, "H2", CORNER, X) == drawn(0.07)
    assert not Locations(placed).redundant_dimensions()


def test_a_zone_rides_on_its_datum_holes():
    holes = hole("H1", 20, 20), hole("H2", 80, 20), hole("H3", 140, 20)
    links = (*from_edges("H1", 0.1), *from_edges("H2", 0.2))
    datums = Datum("A", "Base"), Datum("B", "H1"), Datum("C", "H2")
    part = Part("p", (*EDGES, *holes), links, datums, (position("H3", 0.02, "ABC"),))
    assert worst(part, "H3", ("Base", "H1", "H2"), Y) == drawn(0.01)
    assert worst(part, "H3", CORNER, Y) == drawn(0.01 + 2 * 0.2 + 0.1)
    found = Locations(part).locations(holes[2])
    assert [(f.reference, f.distance, f.spread.limits.upper) for f in found] == [
        ("H1", 120, 0.01),
        ("H1", 0, 0.01),
    ]


def test_datums_that_depend_on_each_other_are_refused():
    datums = Datum("A", "H1"), Datum("B", "H2")
    zones = position("H1", 0.1, "B"), position("H2", 0.1, "A")
    with pytest.raises(InputError, match=r"\bp: H1\b"):
        Locations(Part("p", (hole("H1"), hole("H2", 30)), (), datums, zones))


def test_a_feature_without_a_position_is_no_reference():
    loose = Feature("H0", hole("").geometry, placed=False)
    part = Part("p", (loose, hole("H1", 500), hole("H2", 520)), (), (Datum("A", "H0"),))
    found = Locations(part).locations(part.feature("H2"))
    assert [(f.reference, f.distance) for f in found] == [("H1", 20), ("H1", 0)]
    with pytest.raises(InputError, match=r"\bp: H0\b"):
        Part("p", part.features, (dimension("H0", "H1", X, 0.1),))


def in_exact_frame(points, nominal):
    """Put the first hole and the line to the second where they are drawn. Points are complex."""
    turn = (points[:, 1] - points[:, 0]) / (nominal[1] - nominal[0])
    return (points - points[:, :1]) / (turn / abs(turn))[:, None] + nominal[0]


@pytest.mark.parametrize("seed", range(25))
def test_against_every_tolerance_at_its_extremes(seed):
    rng = random.Random(seed)
    xy = np.array([rng.sample(range(-200, 200, 25), 4) for _ in "xy"], float).T
    links, order = [], []
    for axis, direction in enumerate((X, Y)):
        tree = [None, *rng.sample(range(4), 4)]
        for place, child in enumerate(tree[1:], 1):
            parent = rng.choice(tree[:place])
            limits = Limits(*sorted(rng.uniform(-0.002, 0.002) for _ in range(2)))
            ends = [None if parent is None else f"H{parent}", f"H{child}"]
            links.append(Dimension(*(rng.sample(ends, 2) if ends[0] else ends), direction, limits))
            order.append((axis, parent, child))
    extremes = np.array(list(itertools.product(*((d.limits.lower, d.limits.upper) for d in links))))
    made = np.zeros((len(extremes), 4, 2))
    for (axis, parent, child), error in zip(order, extremes.T, strict=True):
        start = 0 if parent is None else made[:, parent, axis]
        length = xy[child, axis] - (0 if parent is None else xy[parent, axis])
        made[:, child, axis] = start + math.copysign(1, length) * (abs(length) + error)
    errors = in_exact_frame(made @ [1, 1j], xy @ [1, 1j]) - xy @ [1, 1j]

    holes = tuple(hole(f"H{i}", *point) for i, point in enumerate(xy))
    locator = Locations(Part("p", holes, tuple(links)))
    for index, feature in enumerate(holes):
        for direction, seen in ((X, errors[:, index].real), (Y, errors[:, index].imag)):
            limits = locator.spread_in_frame(feature, ("H0", "H1"), direction).limits
            assert (limits.lower, limits.upper) == pytest.approx((seen.min(), seen.max()), abs=1e-5)


def test_round_zones_against_points_on_their_rims():
    nominal = np.array([20 + 20j, 90 + 50j, 40 + 110j])
    radii = np.array([0.002, 0.003, 0.001])
    rim = np.exp(2j * np.pi * np.arange(48) / 48)
    made = nominal + np.array(list(itertools.product(rim, repeat=3))) * radii
    errors = (in_exact_frame(made, nominal) - nominal)[:, 2]
    holes = tuple(hole(f"H{i}", p.real, p.imag) for i, p in enumerate(nominal))
    zones = tuple(position(f"H{i}", 2 * radius, "ABC") for i, radius in enumerate(radii))
    part = Part("p", (*EDGES, *holes), (), ABC, zones)
    for direction, seen in ((X, errors.real), (Y, errors.imag)):
        found = Locations(part).spread_in_frame(holes[2], ("Base", "H0", "H1"), direction)
        assert found.limits.upper == pytest.approx(seen.max(), rel=3e-3)


@pytest.mark.parametrize("seed", range(8))
def test_any_drawing_is_honoured_and_nothing_is_exact_for_free(seed):
    """Mix oblique, reversed and surplus dimensions with zones to whole and partial frames."""
    rng = random.Random(seed)
    for _ in range(15):
        spots = zip(*(rng.sample(range(10, 200, 7), 5) for _ in "xy"), strict=True)
        holes = [hole(f"H{i}", x, y) for i, (x, y) in enumerate(spots)]
        links = [rng.choice(from_edges(h.name, 0.05)) for h in rng.choices(holes, k=3)]
        for a, b in (rng.sample(holes, 2) for _ in range(rng.randint(0, 5))):
            between = tuple(np.subtract(b.geometry.centre, a.geometry.centre))
            links.append(dimension(a.name, b.name, rng.choice([X, Y, between]), 0.02))
        frames = ["", "A", "AB", "ABC", "AD"]
        zones = [position(h.name, 0.03, rng.choice(frames)) for h in rng.sample(holes[1:], 2)]
        part = Part("p", (*EDGES, *holes), tuple(links), (*ABC, Datum("D", "H0")), tuple(zones))
        locator, chains = Locations(part), Chains(part)
        unused = list(map(id, locator.redundant_dimensions()))
        for link in (link for link in links if id(link) not in unused):
            ends = [chains.along(name, link.direction) for name in (link.end, link.start)]
            found = worst_case(weighted_sum(zip((1, -1), ends, strict=True)))
            assert (found.limits.upper, found.assumed) == (pytest.approx(link.limits.upper), False)
        for feature, direction in itertools.product(holes, (X, Y)):
            assert locator.spread_in_frame(feature, CORNER, direction).limits.upper >= 0.0149


def test_a_zone_that_is_passed_over_is_named():
    zones = tuple(GeometricTolerance("H", "position", zone) for zone in (0.1, 0.3))
    part = Part("plate", (hole("H"), hole("G", 30)), tolerances=zones)
    assert features_with_several_zones(part) == ["H"]
    assert locating_zones(part)["H"].source.limits.band == pytest.approx(0.1)
