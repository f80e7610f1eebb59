import math
from dataclasses import replace

import pytest

from TolChartWB.tolerancing.drawing.labels import describe
from TolChartWB.tolerancing.features.cylinder import Hole, Shaft
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Pose, X, Z

DOWN, SLOPE = (0, 0, -1), (0.5**0.5, 0, 0.5**0.5)
BRACKET = {
    Plane((50, 25, 0), DOWN): "−Z face at 0",
    Plane((12.4, 25, 10), Z): "+Z face at 10 near X12",
    Plane((87.6, 25, 10), Z): "+Z face at 10 near X88",
    Plane((0, 25, 5), (-1, 0, 0)): "−X face at 0",
    Plane((99, 10, 9), SLOPE): "+X face tilted 45° near Y10",
    Plane((99, 40, 9), SLOPE): "+X face tilted 45° near Y40",
    Plane((50, 0, 5), (0, -1, 0)): "−Y face at 0",
    Hole((90, 25, 5), Z, 6.6, 10): "2× Ø6.6 no. 2",
    Hole((10, 25, 5), Z, 6.6, 10): "2× Ø6.6 no. 1",
}


@pytest.mark.parametrize("step", [1, -1])
def test_like_features_are_told_apart_whatever_their_order(step):
    geometries = list(BRACKET)[::step]
    assert describe(geometries, Units()) == [BRACKET[each] for each in geometries]


def test_a_part_far_from_its_origin_is_measured_from_its_own_faces():
    def labels(*shift):
        return describe([each.placed(Pose(translation=shift)) for each in BRACKET], Units())

    assert labels(2345.678, -871.5, 1200.25) == list(BRACKET.values())
    assert labels(0, 0, 40)[0] == "−Z face at 40"


def test_faces_in_one_place_are_numbered():
    ring = Plane((0, 0, 10), Z, area=50)
    assert len(set(describe([ring, replace(ring, area=80)], Units("in")))) == 2


def test_only_a_ring_of_a_turned_part_is_a_shoulder():
    ends = [Plane((0, 0, 0), (-1, 0, 0)), Plane((50, 0, 0), X)]
    rounds = [Shaft((16, 0, 0), X, 30, 32), Hole((45, 0, 0), X, 8, 10)]
    step, floor = Plane((32, 0, 0), X, area=300), Plane((40, 0, 0), X, area=16 * math.pi)
    turned = [step, floor, *ends, *rounds]
    assert describe(turned, Units())[:2] == ["Shoulder at 32", "+X face at 40"]
    pads = [Plane((50 + n, 60, 0), X) for n in range(4)]
    assert describe([*turned, *pads], Units())[0] == "+X face at 32"
