"""Stack-ups, variation and allocation on modelled assemblies."""

import FreeCAD as App
import pytest

from tests.support.part_models import V, box, solid
from TolChartWB import api
from TolChartWB.assembly.routes.search import NoChain
from TolChartWB.document.examples import stack_ups
from TolChartWB.document.examples.modelling import flat_face
from TolChartWB.document.sheets.objects import pages_of, symbol_of
from TolChartWB.document.stack import editing as stack_editing

X, Z = (1, 0, 0), (0, 0, 1)


@pytest.fixture
def end_play():
    document = stack_ups.end_play()
    document.UndoMode = 1
    return document.StackUp


def test_two_faces_find_the_textbook_s_seven_links(end_play, case, tmp_path):
    (expected,) = (each for each in case("textbook_stacks") if each["name"] == "shaft_in_case")
    result = api.result_of(end_play)

    def signed(sensitivity, nominal, lower, upper):
        return sorted(round(sensitivity * (nominal + each), 9) for each in (lower, upper))

    assert sorted(
        signed(k.sensitivity, k.nominal, k.lower, k.upper) for k in result.study.links
    ) == sorted(
        signed(d["sensitivity"], d["nominal"], d["lower"], d["upper"]) for d in expected["dims"]
    )
    assert result.worst_case == pytest.approx((0.017, 0.783)) and result.verdict == "fail"
    api.write_study(api.study_of(end_play), tmp_path / "stack.json")
    assert api.analyse(api.read_study(tmp_path / "stack.json")).reject_ppm == pytest.approx(
        result.reject_ppm
    )
    assert "0.783" in symbol_of(pages_of(api.add_sheets(end_play))[0]).Symbol
    assert "End play" in api.as_text(api.report(api.result_of(end_play.Check)))


def test_links_by_hand_and_their_processes_are_stored(end_play, tmp_path):
    growth = api.add_link(end_play, "Thermal growth", 0.05, "±0.01")
    api.set_process(end_play, growth.Name, Scatter="uniform")
    case_link = next(k for k in api.study_of(end_play).links if k.instance == "Case")
    api.set_process(end_play, case_link.key, Cpk=2.0)
    end_play.Document.saveAs(str(tmp_path / "shaft.FCStd"))
    App.closeDocument(end_play.Document.Name)
    result = api.result_of(api.open_model(tmp_path / "shaft.FCStd").StackUp)
    normals = (0.036, 0.03, 0.06, 0.06, 0.026, 0.026, 0.145 / 2)
    assert result.worst_case == pytest.approx((0.057, 0.843))
    assert result.deviation**2 == pytest.approx(sum((t / 3) ** 2 for t in normals) + 0.01**2 / 3)


def test_allocation_is_one_undo_step_and_spares_bought_parts(end_play):
    document = end_play.Document
    variation = api.variation_in(document)
    api.edit(variation, Bought=["Bearing", "Ring"], Together=False)
    allocation, steps = api.allocation_of(variation), document.UndoCount
    assert allocation.changes and not {"Bearing", "Bearing2", "Ring"} & {
        c.instance for c in allocation.changes
    }
    api.apply_allocation(variation, allocation)
    assert api.result_of(end_play).passed and document.UndoCount == steps + 1
    document.undo()
    assert api.result_of(end_play).worst_case == pytest.approx((0.017, 0.783))


def test_four_guides():
    document = stack_ups.four_guides()
    stack, variation = document.StackUp, document.Variation
    assert api.result_of(stack).worst_case == pytest.approx((-0.07, 0.07))
    assert api.result_of(stack).verdict == "fail" and len(stack_editing.routes_of(stack)) >= 4
    api.edit(stack, Play="none")
    assert api.result_of(stack).worst_case == pytest.approx((-0.03, 0.03))
    api.edit(stack, Play="floating")
    assert api.result_of(variation).assembly_yield < 0.997 and api.result_of(variation).blockers
    api.apply_allocation(variation, api.allocation_of(variation))
    assert api.result_of(variation).assembly_yield == 1


def test_faces_that_make_no_stack_are_refused(doc):
    first, second = solid(doc, box(10, 10, 10)), solid(doc, box(10, 10, 10, (0, 0, 30)), "Apart")
    top = flat_face(first, Z, (0, 0, 10))
    with pytest.raises(api.InputError, match="Apart"):
        api.add_stack_up(top, flat_face(second, X, (0, 0, 0)))
    with pytest.raises(NoChain):
        api.add_stack_up(top, flat_face(second, Z, (0, 0, 30)))
    with pytest.raises(api.InputError):
        api.add_stack_up(top, flat_face(first, Z, (0, 0, 0)), 2, 1)
    assert doc.Objects == [first, second]


def test_a_gap_in_the_model_is_named(doc):
    lower, upper = solid(doc, box(40, 40, 10)), solid(doc, box(40, 40, 5), "Upper")
    upper.Placement.Base = V(0, 0, 10.03)
    doc.recompute()
    stack = api.add_stack_up(
        flat_face(lower, Z, (0, 0, 0)), flat_face(upper, Z, (0, 0, 5)), direction="Z"
    )
    result = api.result_of(stack)
    assert result.nominal == pytest.approx(15.03) and "0.03" in " ".join(result.notes)
    assert "gap" in {link.kind for link in result.study.links}
