import json
import math
from dataclasses import fields, is_dataclass, replace
from pathlib import Path

import numpy as np
import pytest

from TolChartWB.base.errors import InputError
from TolChartWB.formats.studies import files as study_file
from TolChartWB.formats.studies.files import read_study, study_from_dict, study_to_dict, write_study
from TolChartWB.metrology.study import Cloud, FormStudy, MeasuredPart, Settings
from TolChartWB.reports.analyses import analyse, as_json
from TolChartWB.tolerancing.features.cylinder import Hole
from TolChartWB.tolerancing.vectors import Pose

EXAMPLE = Path(__file__).parents[2] / "examples/inspected_block.json"
BLOCK = read_study(EXAMPLE)
SETTINGS = Settings("least_squares", "constrained", 0.0, 2.5, 4.0, 0.002, True)


def cloud(count, seed=0, **others):
    return Cloud("Scan é", np.random.default_rng(seed).normal(1e5, 30, (count, 3)), **others)


def everything():
    first, second, *others = BLOCK.nominal.patches
    patches = (
        replace(first, geometry=None),
        replace(second, name="Fillet", geometry=None, edges=()),
        replace(second, name="Side", geometry=Hole((1, 2, 3), (0.6, 0, 0.8), 4, 5, 6)),
        *others,
    )
    turned = Pose(((0, 1, 0), (-1, 0, 0), (0, 0, 1)), (1, 2, 3))
    samples = (
        MeasuredPart("1", (cloud(5000), cloud(7, feature="Top", probe_radius=1.5)), turned),
        MeasuredPart("2", (cloud(3000, 1),), Pose()),
        MeasuredPart("", (cloud(4),)),
    )
    nominal, sides = replace(BLOCK.nominal, patches=patches), {"Bore": ("Left", "Right")}
    return replace(BLOCK, samples=samples, nominal=nominal, sides=sides, settings=SETTINGS)


def leaves(value):
    if is_dataclass(value):
        value = [getattr(value, field.name) for field in fields(value)]
    if isinstance(value, np.ndarray):
        return [value.dtype.kind, *value.shape, *value.ravel().tolist()]
    if isinstance(value, dict):
        value = list(value.items())
    if isinstance(value, list | tuple):
        return [len(value), *(leaf for item in value for leaf in leaves(item))]
    return [value]


STUDIES = {
    "inspection": everything(),
    "no model": replace(
        BLOCK, nominal=None, samples=(MeasuredPart("1", (cloud(9, feature="Top"),)),)
    ),
    "form": FormStudy("F", cloud(9), "circle", limit=0.0, internal=False, notes=("Note.",)),
    "datum": FormStudy("F", cloud(2000), "plane", cloud(5), math.radians(30), 0.1, None, SETTINGS),
}


@pytest.mark.parametrize("units", ["mm", "in"])
@pytest.mark.parametrize("name", STUDIES)
def test_a_study_reads_back_from_a_moved_folder(name, units, tmp_path):
    study = replace(STUDIES[name], units=units)
    (tmp_path / "a").mkdir()
    write_study(study, tmp_path / "a/study.json")
    found = leaves(read_study((tmp_path / "a").rename(tmp_path / "b") / "study.json"))
    assert found == (leaves(study) if units == "mm" else pytest.approx(leaves(study), abs=1e-10))


def test_an_exported_study_gives_the_same_result(tmp_path):
    write_study(BLOCK, tmp_path / "a.json")
    assert as_json(analyse(read_study(tmp_path / "a.json"))) == as_json(analyse(BLOCK))


def test_only_large_clouds_get_files_and_old_studies_keep_theirs(tmp_path):
    write_study(everything(), tmp_path / "a.json")
    assert sorted(path.suffix for path in tmp_path.iterdir()) == [".json", ".ply", ".ply"]
    (tmp_path / "a.json").rename(tmp_path / "old.json")
    write_study(FormStudy("F", cloud(5000, 9), "plane"), tmp_path / "a.json")
    assert leaves(read_study(tmp_path / "old.json")) == leaves(everything())
    assert leaves(study_from_dict(study_to_dict(everything()))) == leaves(everything())


def test_a_failed_write_leaves_the_folder_as_it_was(tmp_path, monkeypatch):
    (tmp_path / "a.json").write_text("before")
    broken = cloud(2000, 1)
    broken.points[5] = np.nan
    with pytest.raises(InputError, match="NaN"):
        write_study(FormStudy("F", cloud(2000), "plane", broken), tmp_path / "a.json")
    monkeypatch.setattr(study_file, "MAX_BYTES", 1000)
    with pytest.raises(InputError):
        write_study(everything(), tmp_path / "a.json")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a.json": "before"}


def form_file(tmp_path, text, units="mm", **keys):
    (tmp_path / "logs").mkdir()
    (tmp_path / "logs/top.csv").write_text(text)
    entry = {"file": "logs\\top.csv", **keys}
    data = {"version": 1, "kind": "form", "units": units, "shape": "plane", "cloud": entry}
    (tmp_path / "f.json").write_text(json.dumps(data))
    return read_study(tmp_path / "f.json")


@pytest.mark.parametrize(
    ("text", "keys", "first", "note"),
    [
        ("1,2,3\n4,5,7\n", {"units": "in"}, (25.4, 50.8, 76.2), ", in,"),
        ("1,2,3\n4,5,7\n", {"unit": "um"}, (0.001, 0.002, 0.003), ""),
        ("Units: cm\n1,2,3\n4,5,7\n", {"units": "in"}, (10, 20, 30), ""),
        ("Units: cm\n1,2,3\n4,5,7\n", {"unit": "mm"}, (1, 2, 3), " cm"),
        ("9,1,2,3\n8,4,5,7\n", {"unit": "mm", "columns": [4, 3, 2]}, (3, 2, 1), ""),
        ("z,y,x\n1,2,3\n4,5,7\n", {"unit": "mm"}, (3, 2, 1), "top.csv"),
    ],
)
def test_a_point_file_takes_its_unit_and_columns(text, keys, first, note, tmp_path):
    study = form_file(tmp_path, text, **keys)
    assert study.cloud.points[0] == pytest.approx(first)
    assert note in " ".join(study.notes)


CLOUD = ("pieces", 0, "clouds", 0)


@pytest.mark.parametrize(
    ("place", "value", "message"),
    [
        ((*CLOUD, "points", 3), [1, 2], r"points\[3\]:"),
        ((*CLOUD, "points", 3, 1), math.nan, r"points\[3\]\[1\]:"),
        ((*CLOUD, "points", 3, 1), True, r"points\[3\]\[1\]:"),
        ((*CLOUD, "points", 3, 1), "2", r"points\[3\]\[1\]:"),
        ((*CLOUD, "file"), "a.xyz", '"points".*"file"'),
        ((*CLOUD, "feature"), "Tpo", '"Top"'),
        ((*CLOUD, "probe_radius"), -1, "probe_radius:"),
        (CLOUD, {}, '"points".*"file"'),
        (CLOUD, {"file": "gone.xyz"}, r"clouds\[0\].file: .*gone.xyz"),
        (CLOUD, {"file": "a\0.xyz"}, r"\.file:"),
        (CLOUD, {"file": "a.xyz", "columns": [0, 1, 2]}, r"\.columns:"),
        (CLOUD, {"file": "a.xyz", "unit": "yard"}, r"\.unit:.*mm"),
        (("pieces",), [], "pieces:"),
        (("nominal",), None, '"feature".*"nominal"'),
        (("nominal", "patches", 2, "triangles", 1, 0), 4, r"triangles\[1\]: .*0.*3"),
        (("nominal", "patches", 2, "triangles", 1, 0), 0.5, r"triangles\[1\]"),
        (("settings", "uncertanty"), 1, '"uncertainty"'),
        (("sides",), {"Bore": ["Left", "Rihgt"]}, '"Right"'),
    ],
)
def test_a_fault_is_named_with_its_place(place, value, message, tmp_path):
    data = holder = json.loads(EXAMPLE.read_text(encoding="utf-8"))
    for key in place[:-1]:
        holder = holder[key]
    holder[place[-1]] = value
    (tmp_path / "a.xyz").write_text("0 0 0\n")
    (tmp_path / "a.json").write_text(json.dumps(data))
    with pytest.raises(InputError, match=message):
        read_study(tmp_path / "a.json")


def test_a_datum_and_its_angle_go_together():
    data = study_to_dict(STUDIES["datum"])
    for key, message in (("angle", '"angle"'), ("datum", '"datum"')):
        with pytest.raises(InputError, match=message):
            study_from_dict(data | {key: None})
