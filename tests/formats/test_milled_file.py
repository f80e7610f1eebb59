import json
import math
from dataclasses import asdict, replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from TolChartWB.base.errors import InputError
from TolChartWB.formats.studies.files import read_study, study_from_dict, study_to_dict, write_study
from TolChartWB.machining.study import Locator, MachineErrors, Setup
from TolChartWB.metrology.study import Settings

EXAMPLE = Path(__file__).parents[2] / "examples/milled_block.json"
BLOCK = read_study(EXAMPLE)
POLYGON = 24 * math.sin(math.pi / 24)
"""The area of the 48-gon that stands for a circle of radius 1."""


def edited(path=None, value=None):
    data = place = json.loads(EXAMPLE.read_text(encoding="utf-8"))
    if path:
        *keys, last = (int(key) if key.isdigit() else key for key in path.split("."))
        for key in keys:
            place = place[key]
        place[last] = value
    return data


def areas(study):
    """Each patch's triangles as vectors of area."""
    corners = {patch.name: patch.vertices[patch.triangles.T] for patch in study.nominal.patches}
    return {name: np.cross(b - a, c - a) / 2 for name, (a, b, c) in corners.items()}


def leaves(value):
    if isinstance(value, dict):
        value = list(value.items())
    if isinstance(value, list | tuple | np.ndarray):
        return [leaf for item in value for leaf in leaves(item)]
    return [value]


def test_the_example_is_the_published_block():
    corners = np.vstack([patch.vertices for patch in BLOCK.nominal.patches])
    assert np.ptp(corners, axis=0) == pytest.approx((100, 134, 94))
    assert [(setup.name, *setup.cuts) for setup in BLOCK.setups] == [
        *(("Op 10", "Slope"), ("Op 20", "Top"), ("Op 30", "Side"), ("Op 40", "Hole"))
    ]
    assert {t.characteristic: t.zone for t in BLOCK.part.tolerances} == {
        "angularity": 0.2,
        "flatness": 0.25,
        "parallelism": 0.12,
        "perpendicularity": 0.12,
        "roundness": 0.25,
    }
    assert (BLOCK.stock, BLOCK.part.feature("Hole").limits.upper) == (1, 0.2)
    assert {each.plus_minus for setup in BLOCK.setups for each in setup.locators} == {0.01}


def test_a_hole_across_an_edge_notches_both_faces():
    found = {name: np.linalg.norm(each, axis=1).sum() for name, each in areas(BLOCK).items()}
    segment = 100 * math.acos(0.1) - math.sqrt(99)
    assert found["Top"] == pytest.approx(100 * 104 - segment, abs=0.5)
    assert found["Slope"] == pytest.approx(math.sqrt(2) * (3000 - 100 * math.pi + segment), abs=1)


@settings(max_examples=10, deadline=None, derandomize=True)
@given(st.integers(12, 88), st.integers(12, 120), st.sampled_from([1, 7, 20]))
def test_the_surface_is_closed_wherever_a_through_hole_is(x, y, size):
    hole = {"name": "Hole", "type": "hole", "size": size, "centre": [x, y, 47], "length": 94}
    study = study_from_dict(edited("part.features.7", hole))
    found = areas(study)
    assert np.vstack(list(found.values())).sum(axis=0) == pytest.approx((0, 0, 0), abs=1e-6)
    assert found["Base"][:, 2].sum() == pytest.approx(POLYGON * size**2 / 4 - 13400)
    for patch in study.nominal.patches[:7]:
        assert (found[patch.name] @ patch.geometry.direction > 0).all()


def test_a_hollow_outline_is_not_filled_in():
    comb = [(0, 0), (100, 0), (100, 90), (51, 90), (51, 2), (50, 2), (50, 90), (0, 90), (0, 0)]
    study = study_from_dict(edited("part.features.0.outline", [[x, y, -1] for x, y in comb]))
    assert np.abs(areas(study)["Base"]).sum() == pytest.approx(9000 - 88)


@pytest.mark.parametrize("units", ["mm", "in"])
def test_every_field_reads_back(units, tmp_path):
    locators = (
        Locator("Pin", "Hole", (50, 29, 70), "round pin", 0.02, -0.003, 0.01),
        Locator("Ромб", "Hole", (50, 29, 80), "diamond pin", 0),
        Locator("Pad", "Top", (5, 50, 94), on_stock=True, id="Locator007"),
    )
    machine = MachineErrors((1, -2, 3), (4, 5, 6), (1e-4, -2e-4, 0), (0, 3e-5, 4e-5), 0.007, 0.008)
    study = replace(
        BLOCK,
        setups=(Setup("First", locators, ("Side", "Top"), machine, "10a"), Setup("Idle", (), ())),
        sides={"Hole": ("Left", "Right")},
        parts=77,
        seed=0,
        points=9,
        allowed=0.05,
        units=units,
        settings=Settings("least_squares", "constrained", 0.2, 2, 3, 0.001, True),
    )
    write_study(study, tmp_path / "block.json")
    back = read_study(tmp_path / "block.json")
    assert leaves(asdict(back)) == pytest.approx(leaves(asdict(study)), abs=1e-10)


def test_inches_scale_lengths_but_not_angles():
    data = edited("setups.0.machine", {"linear_precision": 0.001, "angular_accuracy": [0, 0, 90]})
    study = study_from_dict(data | {"units": "in"})
    assert study.setups[0].machine.linear_precision == pytest.approx([0.0254] * 3)
    assert study.setups[0].machine.angular_accuracy == pytest.approx((0, 0, math.pi / 2))
    assert study.nominal.patches[4].vertices[:, 2] == pytest.approx(94 * 25.4)
    assert (study.stock, study.setups[0].locators[0].point) == (25.4, (254, 254, 0))


BOW = [[0, 0, 0], [100, 134, 0], [100, 0, 0], [0, 100, 0]]


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        ("setups.1.cuts", ["Tpo"], r'setups\[1\].cuts\[0\]: .*"Tpo"'),
        ("setups.0.locators.2.plus_minus", -1, r'"L3".plus_minus: '),
        ("setups.0.locators.2.type", "vee", "point, round pin, diamond pin"),
        ("setups.0.machine.noize", 1, '"noise"'),
        ("setups.0.machine.angular_precision", [1, 2], r"angular_precision: .*3"),
        ("setups", [], "setups: "),
        ("allowed", 5, r"allowed: .*0.0027"),
        ("parts", 0, r"parts: .*2"),
        ("part.features.0.outline", None, r'Base.*"outline"'),
        ("part.features.0.outline", BOW, '"Base".outline: '),
        ("part.features.0.outline", BOW[:2], r"outline: .*3.*500"),
        ("part.features.0.outline.2", [100, 134, 1], r'"Base".outline: .*"axis".*"centre"'),
        ("part.features.0.axis", "Z", r'"axis".*Base.*Left'),
        ("part.features.0.axis", None, r'"Base": .*"axis"'),
        ("part.features.7.outline", BOW, '"Hole".outline: '),
        ("part.features.7.length", None, r'Hole.*"centre".*"length"'),
        ("part.features.7.centre", [2, 60, 79], r'Hole.*"nominal"'),
        ("nominal", study_to_dict(BLOCK)["nominal"], "nominal: "),
    ],
)
def test_a_fault_names_its_place(path, value, message):
    with pytest.raises(InputError, match=message):
        study_from_dict(edited(path, value))


def test_an_operation_may_be_a_number():
    data = study_to_dict(BLOCK)
    data["setups"][0]["operation"] = 15.0  # As JSON is parsed.
    assert study_from_dict(data).setups[0].operation == "15"
