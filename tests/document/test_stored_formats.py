"""Files of format version 1 must always open. Never write the fixtures again: add new ones."""

import re
import shutil
import zipfile
from collections import Counter
from pathlib import Path

import pytest

from tests.support.part_models import plate, reshape
from TolChartWB.assembly.check import check_assembly
from TolChartWB.base.errors import InputError
from TolChartWB.document.core.results import state_of
from TolChartWB.document.core.stored import Stored, tag, tagged
from TolChartWB.document.files import open_model, studies
from TolChartWB.document.sheets import objects as sheets
from TolChartWB.formats.studies.files import read_study
from TolChartWB.reports.analyses import as_json

V1 = Path(__file__).parent.parent / "fixtures" / "v1"


@pytest.fixture
def saved(tmp_path):
    return open_model(shutil.copy(V1 / "dowelled_cover.FCStd", tmp_path))


def assert_known(study):
    result = as_json(check_assembly(study))
    fits = [m for m in result["mates"] if m["type"] == "cylindrical"]
    # ISO 286 at 8 mm, in micrometres: H7 is 0 to 15, F8 is 13 to 35, m6 is 6 to 15.
    assert [(m["features"][0], m["min_clearance"], m["max_clearance"]) for m in fits] == [
        (name, pytest.approx((low - 15) / 1000), pytest.approx((high - 6) / 1000))
        for name, low, high in [("B1", 0, 15), ("B2", 0, 15), ("C1", 13, 35), ("C2", 13, 35)]
    ]
    assert (fits[2]["declared_fit"], fits[2]["required_max_clearance"]) == ("transition", 0.03)
    assert result["critical_loop"]["features"] == ["C1", "dowel.D", "B1"]
    assert result["critical_loop"]["score"] == pytest.approx((22 + 9 + 15) / 8 / 1000)
    assert (len(result["mates"]), result["critical_part"], result["passed"]) == (5, "dowel", True)
    base, cover = (study.instance(name).part for name in ("base", "cover"))
    assert base.feature("width").limits.lower == pytest.approx(-0.062)
    assert [(d.start, d.end, d.limits.upper) for d in base.dimensions] == [("B1", "B2", 0.01)]
    assert [(d.letter, d.feature) for d in cover.datums] == [("A", "seat"), ("B", "C1")]
    assert [(t.zone, t.datums, t.modifier) for t in cover.tolerances] == [(0.03, ("A", "B"), "MMC")]
    assert (base.general_class, cover.general_class) == ("mK", "fH")


def test_the_study_file_gives_its_known_result():
    assert_known(read_study(V1 / "dowelled_cover.json"))


def test_the_document_opens_whole_and_gives_its_known_result(saved):
    assert Counter(map(tag, tagged(saved))) == {
        "Tolerances": 1,
        "Part": 3,
        "Feature": 8,
        "Datum": 4,
        "Dimension": 1,
        "GeometricTolerance": 1,
        "Mate": 1,
        "AssemblyCheck": 1,
        "Sheets": 1,
    }
    for obj in tagged(saved):
        obj.touch()
    saved.recompute()
    assert all(isinstance(obj.Proxy, Stored) and not obj.Problem for obj in tagged(saved))
    assert_known(*studies(saved))


def test_its_faces_and_sheets_still_follow_edits(saved):
    def sheet_text():
        return "".join(sheets.symbol_of(page).Symbol for page in sheets.pages_of(saved.Sheets))

    reshape(saved.base, plate(20, 83))
    assert saved.Dimension.Nominal.Value == 63
    assert state_of(InputError()) not in sheet_text()
    reshape(saved.base, plate(20))
    assert state_of(InputError()) in sheet_text()


def test_the_document_names_no_folder_or_person(saved):
    with zipfile.ZipFile(saved.FileName) as archive:
        text = b"".join(map(archive.read, archive.namelist()))
    assert not re.search(rb'"(/[a-z]+/|[A-Z]:[/\\])', text)
    assert saved.CreatedBy == saved.LastModifiedBy == ""
