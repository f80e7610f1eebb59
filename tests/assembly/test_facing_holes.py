import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.contacts.facing_holes import misaligned_holes
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Instance, Mate
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.cylinder import Hole
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.vectors import Pose, Z, vector


def plates(moved, size=3.4, sunk=0.0, pose=None):
    """A lid on a bracket, with two holes in each. The lid's second is the one that differs."""

    def plate(name, up, second, size, sunk):
        face = Feature("Seat", Plane((25, 10, 0), (0, 0, -up), length=50, area=1000))
        first = Feature("First", Hole((10, 10, 2 * up), Z, 3.4, 4))
        other = Feature("Second", Hole((second, 10, up * (2 + sunk)), Z, size, 4))
        return Instance(name, Part(name, (face, first, other)), pose or Pose())

    parts = plate("Lid", 1, 40 + moved, size, sunk), plate("Bracket", -1, 40, 3.4, 0)
    return AssemblyStudy(
        "Box", parts, (Mate(FeatureRef("Lid", "Seat"), FeatureRef("Bracket", "Seat")),)
    )


@given(st.floats(0.05, 3), st.tuples(*[st.floats(-3, 3)] * 3))
def test_holes_out_of_line_leave_the_check_undecided(moved, turn):
    pose = Pose(tuple(map(vector, Rotation.from_rotvec(turn).as_matrix())), (5, -70, 900))
    study = plates(moved, pose=pose)
    ((first, second, apart),) = misaligned_holes(study)
    assert (first.feature, second.feature, apart) == ("Second", "Second", pytest.approx(moved))
    assert check_assembly(study).verdict == "undecided"


@pytest.mark.parametrize("study", [plates(0), plates(8), plates(1, size=20), plates(1, sunk=5)])
def test_holes_in_line_apart_unlike_or_blind_hold_nothing_up(study):
    assert check_assembly(study).passed
