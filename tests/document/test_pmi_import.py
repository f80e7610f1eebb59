import json
import re
from collections import Counter
from dataclasses import replace

import FreeCAD as App
import Part
import pytest

from TolChartWB import api
from TolChartWB.base.errors import InputError
from TolChartWB.cli.main import main
from TolChartWB.document.core.stored import upgrade
from TolChartWB.document.files import open_model
from TolChartWB.document.imports.objects import Remark
from TolChartWB.document.imports.pmi import proposals_of, propose_pmi
from TolChartWB.document.imports.pmi_faces import match_solids
from TolChartWB.document.imports.proposals import apply_import
from TolChartWB.document.parts import editing as part_editing
from TolChartWB.document.parts.designs import designs_of
from TolChartWB.document.parts.objects import FeatureObject, GeometricToleranceObject
from TolChartWB.formats.step.pmi import no_pmi, read_pmi

METRIC, INCH = "pmi/nist_ctc_01_asme1_ap242.stp", "pmi/nist_ctc_03_asme1_ap242.stp"


def imported(document, path, source):
    apply_import(document, propose_pmi(document, path))
    return designs_of(document, source)[0].part()


def solid_in(document):
    return next(obj for obj in document.findObjects("Part::Feature") if obj.Shape.Solids)


def frames(part):
    shapes = {each.name: each.geometry for each in part.features}
    return Counter(
        (t.characteristic, t.zone, "".join(t.datums), shapes[t.feature].kind)
        for t in part.tolerances
    )


def test_the_metric_part_is_imported_once_in_one_step(public):
    document = open_model(public / METRIC)
    document.UndoMode, count = 1, len(document.Objects)
    part = imported(document, public / METRIC, solid_in(document))
    assert frames(part) == {
        ("flatness", 0.2, "", "plane"): 1,
        ("perpendicularity", 1.5, "A", "plane"): 1,
        ("position", 0.75, "ABC", "slot"): 2,
        ("surface_profile", 0.5, "A", "plane"): 6,
    }
    features = {each.name: each for each in part.features}
    hole = next(features[each.feature] for each in part.datums if each.letter == "B")
    assert (hole.geometry.size, hole.limits.lower, hole.limits.upper) == (35, -0.2, 0)
    zones = {re.search("[0-9.]+", each.text)[0]: each for each in part.unread if "|" in each.text}
    assert set(zones) == {"1.25", "0.5"} and all(each.reason for each in part.unread)
    assert set(zones["0.5"].features) == {t.feature for t in part.tolerances if t.zone == 0.5}
    assert part.label(zones["0.5"].features[0]) in zones["0.5"].text
    assert len({each.label for each in part.features}) == len(part.features)
    assert {each.status for each in propose_pmi(document, public / METRIC)} == {"same"}
    document.undo()
    assert len(document.Objects) == count


def profiled(part):
    """The features of the unread callout that six faces are to keep their places."""
    return next(each.features for each in part.unread if " 0.5 |" in each.text)


def test_an_unread_callout_that_loses_a_feature_is_on_none(public):
    document = open_model(public / METRIC)
    document.UndoMode, solid = 1, solid_in(document)
    names = profiled(imported(document, public / METRIC, solid))
    assert len(names) == 6
    for name in (names[0], names[3]):
        (feature,) = (obj for obj in FeatureObject.find(document) if obj.FeatureName == name)
        part_editing.remove(feature)
        assert profiled(designs_of(document, solid)[0].part()) == ()
        count = len(Remark.find(document))
        assert len(profiled(imported(document, public / METRIC, solid))) == 6
        assert len(Remark.find(document)) == count


def test_a_remark_of_format_1_is_on_no_feature_until_it_is_imported_again(public, tmp_path):
    document = open_model(public / METRIC)
    imported(document, public / METRIC, solid_in(document))
    for obj in Remark.find(document):
        for name in ("Others", "FeatureCount", "Callout"):
            obj.setPropertyStatus(name, "-LockDynamic")
            obj.removeProperty(name)
        obj.TolChartSchema = 1
    upgrade()
    assert profiled(designs_of(document, solid_in(document))[0].part()) == ()
    imported(document, public / METRIC, solid_in(document))
    document.saveAs(path := str(tmp_path / "part.FCStd"))
    App.closeDocument(document.Name)
    document = App.openDocument(path)
    assert len(profiled(designs_of(document, solid_in(document))[0].part())) == 6


def test_a_callout_on_more_than_faces_is_on_no_known_feature(public):
    document = open_model(public / METRIC)
    (match,) = match_solids(document, read_pmi(public / METRIC))
    item = next(each for each in match.items if getattr(each, "value", 0) == 0.5)
    match.items[:] = [replace(item, aspect=replace(item.aspect, whole=False))]
    (proposals,) = proposals_of(document, match).values()
    apply_import(document, proposals)
    assert profiled(designs_of(document, match.source)[0].part()) == ()


def test_inches_patterns_and_an_edited_zone(public):
    document = open_model(public / INCH)
    part = imported(document, public / INCH, solid_in(document))
    assert frames(part)["position", 1.27, "DBC", "hole"] == 4
    sizes = Counter(round(each.geometry.size / 25.4, 3) for each in part.features if each.limits)
    assert sizes == {0.438: 4, 0.625: 4, 2: 1, 1.5: 1, 1.065: 1}
    part_editing.edit(GeometricToleranceObject.find(document)[0], Zone="9")
    found = (each for each in propose_pmi(document, public / INCH) if each.status != "same")
    change, reference = sorted(found, key=lambda each: each.status)
    assert (reference.status, reference.apply) == ("left out", None)
    assert (change.status, change.before, change.after) == ("changed", "9 MMC", "1.27 MMC")
    assert imported(document, public / INCH, solid_in(document)) == part


def test_faces_are_found_when_merged_reordered_and_moved(public, doc):
    original = open_model(public / METRIC)
    expected = imported(original, public / METRIC, solid_in(original))
    faces = solid_in(original).Shape.removeSplitter().Faces
    doc.addObject("Part::Box")
    source = doc.addObject("Part::Feature")
    source.Shape = Part.Solid(Part.Shell(faces[::-1]))
    source.Placement = App.Placement(App.Vector(5, 6, 7), App.Rotation(10, 20, 30))
    doc.recompute()
    found = imported(doc, public / METRIC, source)

    def sized(part):
        return {
            (tuple(round(c, 3) for c in each.geometry.centre), each.limits)
            for each in part.features
            if each.limits
        }

    assert (frames(found), sized(found)) == (frames(expected), sized(expected))


def test_a_location_and_a_fit(public, tmp_path):
    document = open_model(public / METRIC)
    text = (public / METRIC).read_text()
    text = re.sub(r"#58=[^;]*;", "#58=LIMITS_AND_FITS('H','hole','7','');", text)
    source = solid_in(document)
    width = source.Shape.Face38.distToShape(source.Shape.Face42)[0]
    extra = (
        f"#9001=MEASURE_REPRESENTATION_ITEM('nominal value',LENGTH_MEASURE({width}),#4361);"
        "#9002=SHAPE_DIMENSION_REPRESENTATION('',(#9001),#4351);"
        "#9003=DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#24,#9002);"
        "#9004=PLUS_MINUS_TOLERANCE(#59,#24);#58="
    )
    (tmp_path / "a.stp").write_text(text.replace("#58=", extra))
    part = imported(document, tmp_path / "a.stp", source)
    assert [(each.limits.lower, each.limits.upper) for each in part.dimensions] == [(0, 0.2)]
    fits = [each.limits for each in part.features if each.limits and each.limits.code]
    assert [(each.code, each.upper) for each in fits] == [("H7", 0.025)]
    assert {each.status for each in propose_pmi(document, tmp_path / "a.stp")} == {"same"}


@pytest.mark.parametrize(
    ("name", "has_pmi"), [(METRIC, True), ("pmi/nist_ctc_01_asme1_ap203.stp", False)]
)
def test_refusals(public, doc, name, has_pmi):
    doc.addObject("Part::Box")
    doc.recompute()
    with pytest.raises(InputError, match=name) as caught:
        propose_pmi(doc, public / name)
    assert (str(caught.value) != no_pmi(public / name)) == has_pmi


def test_the_command(public, tmp_path, capfd):
    assert main(["pmi", str(public / METRIC), "--json"]) == 0
    data = json.loads(capfd.readouterr().out)
    assert data["datums"] == ["A", "B", "C"]
    assert sorted((t["value"], len(t["faces"])) for t in data["tolerances"]) == [
        *((0.2, 1), (0.5, 6), (0.75, 2), (0.75, 2), (1.25, 2), (1.5, 1))
    ]
    assert main(["pmi", str(public / "pmi/nist_ctc_01_asme1_ap203.stp")]) == 0
    assert no_pmi(public / "pmi/nist_ctc_01_asme1_ap203.stp") in capfd.readouterr().out
    (tmp_path / "cut.stp").write_bytes((public / METRIC).read_bytes()[:90_000])
    assert main(["pmi", str(tmp_path / "cut.stp")]) == 2
    assert "cut.stp" in capfd.readouterr().err


def test_studies_name_what_is_not_evaluated(public):
    document = open_model(public / METRIC)
    solid = solid_in(document)
    imported(document, public / METRIC, solid)
    for add in (api.add_inspection, api.add_simulation, api.add_inspection_plan):
        unused = api.result_of(add((solid, "Face98"))).unused
        assert sum("Surface profile 1.25" in each.text for each in unused) >= 1


def test_the_first_article_report_has_a_blank_row_for_what_is_not_evaluated(public, tmp_path):
    document = open_model(public / METRIC)
    solid = solid_in(document)
    imported(document, public / METRIC, solid)
    api.write_study(api.study_of(api.add_inspection_plan((solid, "Face98"))), tmp_path / "p.json")
    api.write_first_article(api.analyse(api.read_study(tmp_path / "p.json")), tmp_path / "p.csv")
    lines = (tmp_path / "p.csv").read_text("utf-8-sig").splitlines()
    assert sum("other means" in line for line in lines) == len(Remark.find(document)) > 0
