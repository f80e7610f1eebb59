import itertools

import FreeCAD as App
import numpy as np
import Part
import pytest

from TolChartWB.base.errors import InputError
from TolChartWB.document.core.results import report_of, result_of
from TolChartWB.document.examples import inspected_block, mould_base
from TolChartWB.document.inspection.objects import Inspection
from TolChartWB.document.inspection_plan.objects import InspectionPlan, add_inspection_plan
from TolChartWB.document.parts.designs import designs_of
from TolChartWB.document.parts.views import views_of
from TolChartWB.formats.studies.files import read_study, write_study
from TolChartWB.reports.analyses import analyse, as_json
from TolChartWB.reports.graphics.drawing import Circle, Text
from TolChartWB.reports.output.sheets import sheet_drawings


def test_the_top_plate_is_ballooned_with_no_labels_overlapping(tmp_path):
    document = mould_base.build()
    plan = add_inspection_plan((document.top_plate, "Face1"))
    result = result_of(plan)
    assert [datum.feature for datum in result.frame[1:]] == ["T1", "T5"]
    # Eight bores with a size and two distances each, and four floors.
    assert [item.critical for item in result.items] == [True] * 3 + [False] * 25
    assert {item.feature for item in result.items[:3]} == {"T1"}
    assert "bush1" in result.items[0].reason and "B11" in result.items[0].reason
    assert (result.items[0].lower, result.items[0].upper) == pytest.approx((19.97, 19.98))
    assert {item.view for item in result.items} == {"-Z", "-Y"}
    for paper in ("A4", "A3"):
        numbers = []
        for sheet in sheet_drawings(report_of(plan), paper):
            shapes = list(sheet.shapes())
            numbers += [int(b.text) for a, b in itertools.pairwise(shapes) if isinstance(a, Circle)]
            boxes = [shape.box for shape in shapes if isinstance(shape, Text)]
            for a, b in itertools.combinations(boxes, 2):
                assert (
                    max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom) > 0
                )
        assert sorted(numbers) == list(range(1, 29))
    write_study(result.study, tmp_path / "plan.json")
    assert as_json(analyse(read_study(tmp_path / "plan.json"))) == as_json(result)

    linked = result_of(add_inspection_plan((document.bush3, "Face1")))
    assert linked.study.instances == ("bush2", "bush3", "bush4")


def test_views_are_in_the_parts_own_coordinates_and_hide_what_is_behind(doc):
    block = doc.addObject("Part::Feature", "Block")
    bore = Part.makeCylinder(3, 4, App.Vector(10, 5, 6))
    block.Shape = Part.makeBox(40, 20, 10).cut(bore)
    block.Placement = App.Placement(App.Vector(7, 8, 9), App.Rotation(10, 20, 30))
    views = {view.side: view for view in views_of(designs_of(doc, block)[0])}

    def box(lines):
        points = np.concatenate(lines)
        return pytest.approx([*points.min(axis=0), *points.max(axis=0)], abs=0.02)

    def curves(lines):
        return [line for line in lines if len(line) > 2]

    assert box(views["-Y"].visible) == [0, 0, 40, 10]
    assert box(views["+Y"].visible) == [-40, 0, 0, 10]
    assert box(views["+X"].visible) == [0, 0, 20, 10]
    assert box(curves(views["+Z"].visible)) == [7, 2, 13, 8]
    assert box(curves(views["-Z"].hidden)) == [7, -8, 13, -2]
    assert not curves(views["-Z"].visible)
    assert {((7, 6), (7, 10)), ((13, 6), (13, 10))} <= set(views["-Y"].hidden)


def test_an_inspection_of_the_part_fills_the_plan_in():
    document = inspected_block.build()
    (inspection,) = Inspection.find(document)
    result = result_of(add_inspection_plan((inspection.Source, "Face1")))
    findings = result_of(inspection).samples[0].findings
    expected = sorted((f.feature, f.value, f.verdict) for f in findings if not f.informative)
    assert sorted((item.feature, item.value, item.verdict) for item in result.items) == expected
    assert result.verdict == "fail"


def test_a_plan_follows_its_part_and_is_one_undo_step(doc):
    pin = doc.addObject("Part::Cylinder", "Pin")
    doc.recompute()
    add_inspection_plan((pin, "Face1"))
    doc.undo()
    assert not InspectionPlan.find(doc)
    plan = add_inspection_plan((pin, "Face1"))
    assert [(item.nominal, item.assumed) for item in result_of(plan).items] == [(4, True)]
    pin.Radius = 5
    doc.recompute()
    assert result_of(plan).items[0].requirement == "Ø10 ±0.200"
    doc.removeObject("Pin")
    with pytest.raises(InputError, match="Pin"):
        result_of(plan)
