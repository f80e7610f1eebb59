"""Assembly study files: what they mean, what is refused, and the way back."""

import copy
import json
import re
from dataclasses import replace

import pytest

from tests.support.assemblies import EDGES, EXAMPLE, from_edges, hole, pose, shaft
from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.study import AssemblyStudy, Contact, FeatureRef, Instance, Mate
from TolChartWB.base.errors import InputError
from TolChartWB.formats.studies.files import read_study, study_from_dict, study_to_dict, write_study
from TolChartWB.tolerancing.drawing.entries import Datum, Dimension, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.standards.iso286 import class_limits
from TolChartWB.tolerancing.vectors import X, Y, Z, unit

TEXT = """{
"version": 1, "kind": "assembly", "units": "mm",
"parts": [
 {"name": "ring", "features": [
  {"name": "H", "type": "hole", "size": 20, "upper": 0.02, "lower": 0, "position": [5, -7]}]},
 {"name": "pin", "features": [{"name": "S", "type": "shaft", "size": 20, "tolerance": "g6"}]}],
"mates": [{"features": ["H", "S"], "fit": "clearance"}]
}"""
PIN = '{"name": "pin", '
HOLE = 'parts[0] "ring".features[0] "H"'


@pytest.fixture
def read(tmp_path):
    def edited(*changes):
        text = TEXT
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new, 1)
        (tmp_path / "fit.json").write_text(text, encoding="utf-8")
        return read_study(tmp_path / "fit.json")

    return edited


def test_meaning(read):
    study = read("[5, -7]", '[5, -7], "position_plus_minus": [0.1, 0.2]')
    ring, pin = study.parts
    assert (study.name, ring.features[0].geometry.centre) == ("fit", (5, -7, 0))
    assert ring.dimensions == (
        Dimension(None, "H", X, Limits(-0.1, 0.1)),
        Dimension(None, "H", Y, Limits(-0.2, 0.2)),
    )
    assert (pin.features[0].limits, pin.features[0].placed) == (Limits(-0.02, -0.007, "g6"), False)


@pytest.mark.parametrize(("axis", "centre"), [("X", (0, 5, -7)), ("-y", (5, 0, -7))])
def test_position_across_another_axis(read, axis, centre):
    ring = read('"position"', f'"axis": "{axis}", "position"').parts[0]
    assert ring.features[0].geometry.centre == centre


@pytest.mark.parametrize("spelling", ["in", "Inch", "INCHES", '\\"'])
def test_inches(read, spelling):
    study = read(
        '"mm"', f'"{spelling}"', '"g6"', '"±.001", "area": 1', '"fit"', '"max_clearance": 1, "fit"'
    )
    bore, pin = (part.features[0] for part in study.parts)
    assert (study.units, study.mates[0].max_clearance) == ("in", 25.4)
    assert (bore.geometry.size, bore.limits.upper, *bore.geometry.centre) == pytest.approx(
        (508, 0.508, 127, -177.8, 0)
    )
    assert (pin.limits.upper, pin.geometry.area) == pytest.approx((0.0254, 645.16))


def test_placement_turns_by_the_right_hand_then_moves(read):
    placement = '"placement": {"axis": "Z", "angle": 90, "translation": [1, 2, 3]}, '
    assert read(PIN, PIN + placement).instances[1].pose.point((10, 0, 5)) == (1, 12, 8)


def test_instances_share_a_design(read):
    second = '{"name": "pin.2", "same_as": "pin"}, '
    study = read(PIN, second + PIN, '"H", "S"]', '["ring", "H"], "pin.2.S"]')
    assert study.instances[1].part is study.instances[2].part
    assert study.mates[0].features == (("ring", "H"), ("pin.2", "S"))


REFUSED = [
    ('"upper"', '"uper"', f'{HOLE}:…"uper"…"upper"'),
    ('"kind"', '"knid"', '"knid"…"kind"'),
    ('"size": 20', '"size": 20, "size": 21', f'{HOLE}:…"size"'),
    ("20", "NaN", f"{HOLE}.size:…NaN"),
    ("20", "-Infinity", f"{HOLE}.size:…-Infinity"),
    ("20", "9" * 5000, f"{HOLE}.size:"),
    ("20", "true", f"{HOLE}.size:…true"),
    ("20", '"20,5"', f'{HOLE}.size:…"20,5"'),
    ("20", "0", f"{HOLE}.size:"),
    ("20", "[" * 200_000, ""),
    ("0.02", "0,02", "5…56…0.02"),
    ("0.02", "+0.02", "5…54…0.02"),
    ('"clearance"}', '"clearance"},', "7…56"),
    ('"parts"', '// parts\n"parts"', '3…1…"notes"'),
    ('"kind"', "“kind”", "2…15"),
    ("]\n}", "]", "7…56"),
    (TEXT, " ", ""),
    (TEXT, "[]", ""),
    ('"version": 1', '"version": 31, "new": 0', "version:…31…2"),
    ('"version": 1,', "", '"version"'),
    ('"assembly"', '"gear"', 'kind:…assembly…"gear"'),
    ('"mm"', '"cm"', 'units:…mm, in…"cm"'),
    ('"lower": 0', '"lower": 0.03', f"{HOLE}:…0.03…0.02"),
    ('"lower": 0,', "", f'{HOLE}:…"lower"'),
    ('0.02, "lower": 0', '19.98, "lower": 19.97', f"{HOLE}:"),
    ('"lower": 0', '"lower": 0, "tolerance": "H7"', f'{HOLE}:…"tolerance"…"upper"'),
    ('"g6"', '"G6"', '"S".tolerance:…"G6"…g6'),
    ('"hole"', '"plane"', f"{HOLE}.size:"),
    ('"ring"', '"\\ud800"', "parts[0]….name:"),
    ("[5, -7]", "[5]", f"{HOLE}.position:…2…1"),
    ("[5, -7]", '[5, -7], "axis": [1, 1, 0]', f'{HOLE}.position:…"centre"'),
    ("[5, -7]", '[5, -7], "axis": [0, 0, 0]', f"{HOLE}.axis:"),
    ("[5, -7]", '[5, -7], "position_plus_minus": -1', f"{HOLE}.position_plus_minus:…-1"),
    ('"g6"', '"g6", "position_plus_minus": 1', '"S".position_plus_minus:…"position"'),
    ('"S"]', '"pin.Z"]', 'mates[0].features[1]:…"pin.Z"…"pin.S"'),
    (PIN, '{"name": "b", "same_as": "pin"}, ' + PIN, 'mates[0].features[1]:…"S"…b, pin'),
    (PIN, '{"name": "b", "same_as": "b"}, ' + PIN, 'parts[1] "b".same_as:…ring, pin'),
    (PIN, PIN + '"same_as": "ring", ', '"pin":…"same_as"…"features"'),
    (PIN, '{"name": "ring", ', 'parts[1] "ring":'),
    (PIN, PIN + '"placement": {"rotation": [[2,0,0], [0,1,0], [0,0,1]]}, ', '"pin".placement:'),
    (PIN, PIN + '"dimensions": [{"from": null, "to": "S"}], ', '"pin".dimensions[0]: S'),
    (PIN, PIN + '"dimensions": [{"to": "S"}], ', '"pin".dimensions[0]:…"from"'),
    (PIN, PIN + '"general_class": "z", ', '"pin".general_class:…"z"'),
    ('"H", "S"]', '"H", "H"]', "1:…H…H…ring"),
    ('"mates"', '"end_parts": ["ring", "pn"], "mates"', 'end_parts[1]:…"pn"…"pin"'),
    ('"mates"', '"loops": 2.5, "mates"', "loops:…2.5"),
]
"""Each with the place, the keys and the values that its message names, in their order."""


@pytest.mark.parametrize(("old", "new", "words"), REFUSED, ids=[row[1][:30] for row in REFUSED])
def test_refused(read, old, new, words):
    named = ".*".join(map(re.escape, ("fit.json: ", *words.split("…"))))
    with pytest.raises(InputError, match=named):
        read(old, new)


def everything():
    """A study with every field set, and names that could be read two ways."""
    bore = replace(hole("b.c", 20, 30, length=9.5), limits=class_limits(10, "H7"))
    plate = Part(
        "Plätte",
        (*EDGES, bore),
        (*from_edges("b.c", 0.1), Dimension(None, "Base", Z)),
        (Datum("A", "Base"), Datum("B", "b.c", for_inspection=True)),
        (GeometricTolerance("b.c", "perpendicularity", 0.02, ("A",), "MMC"),),
        "fH",
        ("A", "B"),
    )
    pin = Part("Pin", (shaft("c", 1 / 3), replace(shaft("d", plus_minus=None), placed=False)))
    instances = (
        Instance("a", plate, pose((0, 0, 1), (1, 2, 3)), ("Top", "Lid")),
        Instance("a.b", pin, assumed=True),
        Instance("b", pin),
    )
    first, contact = FeatureRef("a", "b.c"), Contact((1, 2, 3), -0.01, 0.02, 5)
    mates = (
        Mate(first, FeatureRef("a.b", "c"), "press", -0.1, 0.0, contact, ("joint", "geometry")),
        Mate(FeatureRef("b", "d"), first),
    )
    settings = (("a", "b"), unit((1, 2, 0)), 7, "product")
    return AssemblyStudy("All", instances, mates, *settings, notes=("A note.",))


@pytest.mark.parametrize("study", [everything(), read_study(EXAMPLE)], ids=["all", "example"])
def test_round_trip(study, tmp_path):
    write_study(study, tmp_path / "a.json")
    back = read_study(tmp_path / "a.json")
    assert back == study and len(back.parts) == len(study.parts)
    assert check_assembly(back) == check_assembly(study)


def test_inches_are_written_as_they_were_read():
    data = study_to_dict(replace(everything(), units="in"))
    assert data["parts"][0]["features"][3]["size"] == pytest.approx(10 / 25.4)
    assert study_to_dict(study_from_dict(json.loads(json.dumps(data)))) == data


def test_the_manual_example():
    manual = (EXAMPLE.parents[1] / "docs/reference/study-files.md").read_text(encoding="utf-8")
    result = check_assembly(
        study_from_dict(json.loads(manual.split("```")[1].removeprefix("json")))
    )
    assert result.passed and result.mates[0].fit.min_clearance == 0.005


def places(value, path=()):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield (*path, key)
            yield from places(value[key], (*path, key))


@pytest.mark.parametrize(
    "wrong", [None, True, 0, -1e15, 1e-300, "", "Base", [], {}, [[]]], ids=repr
)
def test_any_wrong_value_is_checked_or_refused_in_words(wrong):
    data, refused = study_to_dict(everything()), 0
    for *path, last in places(data):
        node = changed = copy.deepcopy(data)
        for key in path:
            node = node[key]
        node[last] = wrong
        try:
            check_assembly(study_from_dict(changed))
        except InputError:
            refused += 1
    assert refused > 50


def test_unequal_limits_are_those_of_the_length_whichever_way_it_is_given():
    data = study_to_dict(read_study(EXAMPLE))
    plate = data["parts"][0]
    holes = [each["name"] for each in plate["features"]]
    for direction in ([1, 0, 0], [-1, 0, 0]):
        size = {"from": holes[0], "to": holes[2], "direction": direction}
        plate["dimensions"] = [{**size, "tolerance": "+0.2/-0.1"}]
        part = study_from_dict(data).instances[0].part
        found = next(each for each in part.dimensions if each.start == holes[0])
        assert part.distance(found.start, found.end, found.direction) > 0
