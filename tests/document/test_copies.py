"""A copy of a study is whole, and apart from its original."""

import FreeCAD as App
import pytest

from tests.support import kept_studies as kept
from tests.support.part_models import link, reopen
from TolChartWB import api
from TolChartWB.document.chart.members import operations_of
from TolChartWB.document.core.stored import members_of, tag, tagged


def paste(target, objects, whole):
    target.openTransaction("Paste")
    copies = target.copyObject(objects, whole)
    target.commitTransaction()
    return copies


@pytest.mark.parametrize("elsewhere", [False, True], ids=["beside", "elsewhere"])
@pytest.mark.parametrize("whole", [False, True], ids=["alone", "with dependencies"])
@pytest.mark.parametrize("kind", kept.FILES)
def test_a_copy_gives_the_same_result_or_says_what_it_lacks(kind, whole, elsewhere, tmp_path):
    study = kept.study_of_kind(kind, tmp_path)
    copy = kept.check_copy(
        study, lambda target: paste(target, study, whole), whole=whole, elsewhere=elsewhere
    )
    name, said = copy.Name, kept.first_word(copy)
    for obj in [*members_of(study), study]:
        obj.Document.removeObject(obj.Name)
    assert kept.first_word(copy)[0] == said[0]
    again = reopen(copy.Document, tmp_path / "copy.FCStd")
    assert kept.first_word(again.getObject(name))[0] == said[0]


@pytest.mark.parametrize("name", kept.PARTS)
def test_a_whole_document_is_pasted_after_its_original_is_closed(name, tmp_path):
    document, other = kept.opened(name, tmp_path), App.newDocument("Other")
    expected = sorted(map(str, map(kept.figures, api.study_objects(document))))
    other.copyObject(document.Objects)
    App.closeDocument(document.Name)
    assert sorted(map(str, map(kept.figures, api.study_objects(other)))) == expected
    kept.assert_tidy(other)


def test_an_assembly_study_goes_elsewhere_with_its_parts(tmp_path):
    stack, other = kept.study_of_kind("StackUp", tmp_path), App.newDocument("Other")
    parts = [obj for obj in stack.Document.Objects if not tag(obj)]
    other.copyObject([stack, *parts], True)
    kept.assert_same(other.StackUp, kept.figures(stack))
    kept.assert_same(other.AssemblyCheck, kept.figures(stack.Check))


def test_a_paste_takes_nothing_that_has_the_same_name(tmp_path):
    chart = kept.study_of_kind("Chart", tmp_path)
    (tmp_path / "twin").mkdir()
    twin = kept.study_of_kind("Chart", tmp_path / "twin")
    api.edit(operations_of(twin)[-1], Tolerance="0.4")
    own = kept.figures(twin)
    kept.assert_partly_pasted(twin.Document.copyObject(chart))
    kept.assert_same(twin.Document.copyObject(chart, True), kept.figures(chart))
    kept.assert_same(twin, own)
    assert own != kept.figures(chart)


def test_a_copied_check_has_mates_of_its_own(tmp_path):
    check = kept.study_of_kind("AssemblyCheck", tmp_path)
    expected, copy = kept.figures(check), check.Document.copyObject(check)
    api.edit(copy.Group[0], DeclaredFit="press")
    assert api.result_of(copy).verdict == "fail"
    kept.assert_same(check, expected)


def test_tolerances_are_not_doubled_on_their_own_part(tmp_path):
    check = kept.study_of_kind("AssemblyCheck", tmp_path)
    document, expected = check.Document, kept.figures(check)
    count = len(document.Objects)
    for obj in (document.Feature, document.Dimension, document.Mate, document.Part):
        document.copyObject(obj)
        document.recompute()
    assert len(document.Objects) == count
    kept.assert_same(check, expected)


def test_a_copied_part_keeps_the_general_class_of_its_document(tmp_path):
    chart, other = kept.study_of_kind("Chart", tmp_path), App.newDocument("Other")
    api.edit(api.add_assembly_check(chart.Document), GeneralClass="fH")
    api.edit(chart.Document.Dimension, Tolerance="")
    kept.assert_same(other.copyObject(chart, True), kept.figures(chart))


def test_a_part_in_a_linked_file_is_copied_with_the_tolerances_in_that_file(doc, tmp_path):
    home = kept.opened("measured_blank", tmp_path)
    doc.saveAs(str(tmp_path / "assembly.FCStd"))
    chart = api.add_chart((link(doc, home.Shaft), home.Feature.Faces[1][0]))
    api.propose_sequence(chart)
    expected, count = kept.figures(chart), len(home.Objects)
    features = [obj for obj in chart.OutListRecursive if tag(obj)]
    for objects, whole in (([chart], True), ([chart, *features], False)):
        paste(doc, objects, whole)
        kept.assert_same(api.study_objects(doc)[-1], expected)
    kept.assert_same(chart, expected)
    assert len(api.study_objects(doc)) == 3 and len(home.Objects) == count


def test_copied_sheets_leave_the_pages_to_their_owner(tmp_path):
    document = kept.opened("dowelled_cover", tmp_path)
    pages, copy = document.Sheets.Group, document.copyObject(document.Sheets)
    document.recompute()
    assert copy.Group and not set(copy.Group) & set(pages)
    assert document.Sheets.Group[0] == pages[0]
    assert all(not obj.Problem for obj in tagged(document))
