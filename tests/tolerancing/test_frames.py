"""What each datum of a frame removes, by hand."""

import numpy as np
import pytest

from tests.support.assemblies import EDGES, hole
from TolChartWB.tolerancing.drawing.frames import DatumFrame
from TolChartWB.tolerancing.vectors import X, Y, Z, direction_name

BASE, LEFT, FRONT = (feature.geometry for feature in EDGES)
BORE, DOWEL = hole("", 20, 30).geometry, hole("", 80, 30).geometry
CROSS = hole("", 20, 30, axis=X).geometry


def spelled(freedoms):
    """Translations in small letters, rotations in capitals."""
    moves = "".join(map(direction_name, freedoms.translations)).lower()
    return moves + "".join(map(direction_name, freedoms.rotations))


@pytest.mark.parametrize(
    ("features", "removed", "free", "origin"),
    [
        ([BASE, FRONT, LEFT], ["zXY", "yZ", "x"], "", (0, 0, 0)),
        ([BASE, BORE, DOWEL], ["zXY", "xy", "Z"], "", (20, 30, 0)),
        ([BORE, BASE, LEFT], ["xyXY", "z", "Z"], "", (20, 30, 0)),
        ([BASE, LEFT, BORE], ["zXY", "xZ", "y"], "", (0, 30, 0)),
        ([BORE, CROSS], ["xyXY", "zZ"], "", (20, 30, 0)),
        ([BORE, DOWEL], ["xyXY", "Z"], "z", (20, 30, 0)),
        ([BORE, BORE], ["xyXY", ""], "zZ", (20, 30, 0)),
        ([BASE, BASE], ["zXY", ""], "xyZ", (50, 40, 0)),
    ],
)
def test_freedoms(features, removed, free, origin):
    frame = DatumFrame(features)
    assert [spelled(frame.removed_by(index)) for index in range(len(features))] == removed
    assert spelled(frame.left_free) == free
    assert frame.origin == pytest.approx(origin)


def test_a_clocking_hole_turns_the_frame_by_its_lever():
    _, bore, dowel = DatumFrame([BASE, BORE, DOWEL]).motion_at((140, 60, 0))
    # The point is 120 along and 30 across from the bore; the dowel is 60 along.
    assert dowel[:2, :2] == pytest.approx(np.array([[0, -0.5], [0, 2]]))
    assert bore[:2, :2] == pytest.approx(np.array([[1, 0.5], [0, -1]]))


def test_an_axis_alone_fixes_only_the_radius():
    frame = DatumFrame([BORE])
    assert [frame.fixes(DOWEL.centre, axis) for axis in (X, Y, Z)] == [True, False, False]
    assert list(map(direction_name, frame.holds(DOWEL))) == ["X"]
