"""The mould base as solids, against the figures recomputed from Lai and Yuen (2012)."""

import FreeCAD as App
import pytest

from TolChartWB.assembly.check import check_assembly
from TolChartWB.document import files
from TolChartWB.document.assembly import mating
from TolChartWB.document.assembly.editing import adopt_datums, check_in, suppress_mate
from TolChartWB.document.core.results import result_of, study_of
from TolChartWB.document.examples import mould_base
from TolChartWB.document.parts import editing as part_editing
from TolChartWB.document.parts.designs import data_of
from TolChartWB.formats.studies.files import read_study, write_study
from TolChartWB.reports.analyses import as_json


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    document = mould_base.build()
    path = tmp_path_factory.mktemp("mould") / "mould.FCStd"
    document.saveAs(str(path))
    App.closeDocument(document.Name)
    return path


@pytest.fixture
def check(saved):
    document = files.open_model(saved)
    document.UndoMode = 1
    return check_in(document)


@pytest.fixture
def expected(case):
    return case("mould_base")["recomputed"]["consistent_model"]


def printed(ref):
    """The paper numbers the features of guides 3 and 4, which here are links to guide 2."""
    return ref.feature if "plate" in ref.part else ref.feature[0] + ref.part[-1] + ref.feature[2]


def fits(result):
    return {tuple(map(printed, m.mate.features)): m for m in result.mates if m.fit}


def feature(check, part, name):
    features = data_of(check.Document, check.Document.getObject(part))["Feature"]
    return next(obj for obj in features if obj.FeatureName == name)


def figures(result):
    """Every name and number of a result that does not say where the model stands."""
    names = (
        [m.mate.features for m in result.mates],
        [(m.counts, m.verdict) for m in result.mates],
        [loop.features for loop in result.loops],
        [(score.part, score.rank) for score in result.parts],
        [(a.instances, [d.feature for d in a.frame]) for a in result.advice],
        result.measuring_datums,
        result.reasons,
    )
    numbers = [
        *(loop.score for loop in result.loops),
        *(score.cap for score in result.parts),
        *(v for m in result.mates if m.fit for v in (m.fit.min_clearance, m.fit.max_clearance)),
        *(p.distance for a in result.advice for p in a.positions),
        *(p.spread.limits.band for a in result.advice for p in a.positions if p.spread.limits),
    ]
    return names, numbers


def assert_same(result, other):
    (names, numbers), (other_names, other_numbers) = figures(result), figures(other)
    assert names == other_names
    assert numbers == pytest.approx(other_numbers, rel=1e-8, abs=1e-9)


def test_the_geometry_gives_the_twenty_fits(check, expected):
    found = fits(result_of(check))
    assert len(found) == 20
    assert set(found) == {(fit["hole"], fit["shaft"]) for fit in expected["fits"]}
    for fit in expected["fits"]:
        mate = found[fit["hole"], fit["shaft"]]
        assert mate.mate.sources == ("geometry",)
        assert mate.fit.min_clearance == pytest.approx(fit["min_clearance"], abs=1e-9)
        assert mate.fit.max_clearance == pytest.approx(fit["max_clearance"], abs=1e-9)
        assert mate.mate.declared_fit == fit["declared_fit"]
        assert (mate.fit.fit_class, mate.wrong_class) == (fit["actual_fit"], not fit["agrees"])
    assert (found["T1", "B11"].fit.fit_class, found["T1", "B11"].verdict) == ("press", "fail")


def test_loops_and_the_critical_part(check, expected):
    result = result_of(check)
    assert [loop.rank for loop in result.loops] == [1, 2, 2, 2]
    found = {tuple(map(printed, loop.features)): loop.score for loop in result.loops}
    wanted = {tuple(loop["features"]): loop["TDf"] for loop in expected["loops"]}
    assert found == pytest.approx(wanted, rel=1e-8)
    assert result.critical_parts == ("top_plate",)
    assert result.measuring_datums == expected["common_measuring_datum"]
    for formula, key in (("sum", "equations_as_stated"), ("product", "products_as_tabulated")):
        part_editing.edit(check, CapFormula=formula)
        caps = {score.part: score.cap for score in result_of(check).parts}
        assert caps == pytest.approx(expected[key]["CAP"], rel=1e-8)


def test_the_exported_study_gives_the_same_result(check, tmp_path):
    write_study(study_of(check), tmp_path / "study.json")
    result = check_assembly(read_study(tmp_path / "study.json"))
    assert_same(result, result_of(check))
    assert as_json(result)["notes"] == as_json(result_of(check))["notes"]


@pytest.mark.parametrize(("axis", "angle"), [((0, 0, 1), 0), ((1, 0, 0), 90), ((1, 2, 3), 37)])
def test_moving_the_whole_model_changes_nothing(check, axis, angle):
    before, document = result_of(check), check.Document
    move = App.Placement(App.Vector(1234.5, -678.9, 42), App.Rotation(App.Vector(axis), angle))
    for instance in before.study.instances:
        obj = document.getObject(instance.name)
        obj.Placement = move.multiply(obj.Placement)
    document.recompute()
    after = result_of(check)
    assert after.study.instance("pin4").pose != before.study.instance("pin4").pose
    assert_same(after, before)


def test_a_new_tolerance_changes_the_result_without_a_new_search(check):
    before, searches = result_of(check).critical_loop.score, mating.searches
    part_editing.edit(feature(check, "top_plate", "T1"), Tolerance="±0.02")
    loops = result_of(check).loops
    assert {loop.features[0].feature for loop in loops if loop.rank == 1} == {"T3", "T5", "T7"}
    assert loops[-1].score == pytest.approx(before + 0.03 / 19.99)
    check.Document.undo()
    assert result_of(check).critical_loop.score == before
    assert mating.searches == searches


def test_a_suppressed_mate_survives_a_new_search_and_reopening(check, tmp_path):
    suppress_mate(check, "bush1.B13", "pin1.P11")
    result_of(check)
    searches, document = mating.searches, check.Document
    document.pin1.Placement.Base += App.Vector(0, 0, -0.01)
    document.recompute()
    assert ("B13", "P11") not in fits(result_of(check))
    assert mating.searches == searches + 1
    document.saveAs(str(tmp_path / "again.FCStd"))
    App.closeDocument(document.Name)
    check = check_in(files.open_model(tmp_path / "again.FCStd"))
    result = result_of(check)
    assert len(fits(result)) == 19
    assert any("B13 (bush1)" in note and "P11 (pin1)" in note for note in result.notes)
    assert "bush1" not in result.critical_loop.parts
    suppress_mate(check, "bush1.B13", "pin1.P11", suppressed=False)
    assert fits(result_of(check))["B13", "P11"].mate.declared_fit == "clearance"


def test_adopting_the_datums_adds_objects_and_keeps_the_figures(check):
    before, document = result_of(check), check.Document
    count = len(document.Objects)
    adopt_datums(check, before.advice)
    after = result_of(check)
    assert_same(after, before)
    for advice in before.advice:
        part = after.study.instance(advice.instances[0]).part
        assert part.inspection_frame == tuple(datum.letter for datum in advice.frame)
        for datum in advice.frame:
            assert part.datum_feature(datum.letter).name == datum.feature
        assert part.drawing_datums == advice.part.drawing_datums
    adopted = len(document.Objects)
    adopt_datums(check, after.advice)
    assert len(document.Objects) == adopted > count
    while document.UndoCount:
        document.undo()
    assert len(document.Objects) == count
