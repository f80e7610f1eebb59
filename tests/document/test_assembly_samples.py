"""Assemblies that others made, from the file to a loop and datums."""

import shutil
from collections import Counter

import pytest

from TolChartWB.document import files
from TolChartWB.document.assembly.editing import add_assembly_check, adopt_datums, end_keys
from TolChartWB.document.assembly.model import CheckSettings
from TolChartWB.document.core.results import report_of, result_of
from TolChartWB.document.parts.editing import edit


def kind(name):
    return name.rstrip("0123456789_")


def test_a_step_assembly_gives_a_loop_and_datums(public):
    check = add_assembly_check(files.open_model(public / "assemblies" / "as1-oc-214.stp"))
    result = result_of(check)
    names = Counter(kind(instance.name) for instance in result.study.instances)
    assert names == {"plate": 1, "l-bracket": 2, "rod": 1, "bolt": 6, "nut": 8}

    def pairs(mate_type):
        mates = (m.mate for m in result.mates if m.type == mate_type)
        found = {frozenset(ref.part for ref in mate.features) for mate in mates}
        return Counter(" ".join(sorted(map(kind, pair))) for pair in found)

    bolted = {"bolt l-bracket": 6, "bolt plate": 6, "bolt nut": 6}
    assert pairs("cylindrical") == bolted | {"l-bracket rod": 2, "nut rod": 2}
    seated = {"bolt l-bracket": 6, "nut plate": 6, "l-bracket nut": 2, "l-bracket plate": 2}
    assert pairs("planar") == seated
    # Two bolts and four holes, each 10 ±0.2 in ISO 2768-m.
    assert result.critical_loop.score == pytest.approx(6 * 0.4 / 10)
    parts = Counter(map(kind, result.critical_loop.parts))
    assert parts == {"plate": 1, "l-bracket": 1, "bolt": 2}
    assert result.passed and result.unchosen_class
    (plate,) = (advice for advice in result.advice if advice.instances == ("plate",))
    assert [datum.feature.split()[0] for datum in plate.frame] == ["Plane", "Hole", "Hole"]
    assert (plate.left_free.translations, plate.left_free.rotations) == ((), ())
    adopt_datums(check, [plate])
    assert result_of(check).loops == result.loops
    assert report_of(check).reasons == result.reasons


def test_an_assembly4_model_gives_datums_and_a_way_between_two_bearings(public, tmp_path):
    for path in (public / "assemblies" / "asm4_shaft_bearings").iterdir():
        shutil.copyfile(path, tmp_path / path.name)
    document = files.open_model(tmp_path / "asm_tuto1.FCStd")
    check = add_assembly_check(document)
    result = result_of(check)
    # A shaft, and three bearings of sixteen solids each.
    assert len(result.study.instances) == 1 + 3 * 16
    seats = [m.mate for m in result.mates if m.type == "cylindrical"]
    assert [mate.second.part for mate in seats] == ["axis"] * 3
    rings = [mate.first.part for mate in seats]
    assert [name.split("/")[0] for name in rings] == ["bearing_1", "bearing_2", "bearing_3"]
    assert (result.loops, result.verdict) == ((), "undecided")
    assert len(result.loose) == 3 * 15
    (axis,) = (advice for advice in result.advice if advice.instances == ("axis",))
    assert [datum.feature.split()[0] for datum in axis.frame] == ["Plane", "Shaft"]

    edit(check, EndParts=end_keys(document, CheckSettings.of(check), rings[::2]))
    result = result_of(check)
    assert result.critical_loop.parts == (rings[0], "axis", rings[2])
    adopt_datums(check, result.advice)
    assert result_of(check).loops == result.loops
    assert result_of(check).study.instance("axis").part.inspection_frame == ("A", "B")
