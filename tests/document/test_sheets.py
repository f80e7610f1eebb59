"""TechDraw pages that follow the model."""

import xml.etree.ElementTree as ET

import FreeCAD as App
import pytest

from TolChartWB.base.errors import InputError
from TolChartWB.document import files
from TolChartWB.document.assembly.editing import add_assembly_check
from TolChartWB.document.examples import modelling as model
from TolChartWB.document.parts.editing import add_feature, edit
from TolChartWB.document.sheets import objects as sheets


@pytest.fixture
def pages(doc):
    """The sheets of a shaft 20 g6 in a bore 20 H7."""
    ring, shaft = model.body(doc, "Ring"), model.body(doc, "Shaft")
    model.cylinder(ring, 40, (0, 0, 0), 10)
    model.cylinder(ring, 20, (0, 0, 0), 10, cut=True)
    model.cylinder(shaft, 20, (0, 0, -5), 30)
    doc.recompute()
    add_feature(model.round_face(ring, 20), name="Bore", tolerance="H7")
    add_feature(model.round_face(shaft, 20), name="Journal", tolerance="g6")
    return sheets.add_sheets(add_assembly_check(doc, end_parts=("Ring", "Shaft")), "A4")


def text(pages):
    symbols = (sheets.symbol_of(page).Symbol for page in sheets.pages_of(pages))
    return " ".join(" ".join(w for svg in symbols for w in ET.fromstring(svg).itertext()).split())


def journal(document):
    return next(obj for obj in document.Objects if getattr(obj, "FeatureName", "") == "Journal")


def test_the_pages_follow_a_tolerance_and_its_undo(pages, doc):
    before = text(pages)
    assert all(word in before for word in ("Bore", "Journal", "0.007", "0.041"))
    edit(journal(doc), Tolerance="f7")
    assert "0.062" in text(pages)
    assert "0.007" not in text(pages)
    doc.undo()
    assert text(pages) == before
    doc.redo()
    assert "0.062" in text(pages)


def test_the_pages_follow_the_geometry(pages, doc):
    doc.Shaft.Tip.Radius = 9.9
    doc.recompute()
    assert "0.207" in text(pages)


def test_a_lost_face_replaces_every_figure_with_the_reason(pages, doc):
    model.block(doc.Shaft, (50, 50, 50), (-25, -25, -10))
    doc.recompute()
    assert journal(doc).Problem and journal(doc).Problem in text(pages)
    assert "0.041" not in text(pages)
    doc.Shaft.Tip.Height = 1
    doc.Shaft.Tip.Placement.Base.z = -6
    doc.recompute()
    assert not journal(doc).Problem
    assert "0.041" in text(pages)


@pytest.mark.parametrize("keep_pages", [True, False])
def test_deleting_the_study_is_said_on_the_pages(pages, doc, keep_pages):
    for page in [] if keep_pages else sheets.pages_of(pages):
        doc.removeObject(page.Name)
    doc.removeObject(pages.Study.Name)
    doc.recompute()
    sheets.refresh(pages)
    assert pages.Label in text(pages)
    assert "0.041" not in text(pages)


@pytest.mark.parametrize("piece", ["view", "template"])
def test_a_deleted_piece_of_a_page_comes_back(pages, doc, piece):
    before, page = text(pages), sheets.pages_of(pages)[0]
    doc.removeObject((sheets.symbol_of(page) if piece == "view" else page.Template).Name)
    doc.recompute()
    sheets.refresh(pages)
    assert text(pages) == before
    assert page.Template.Width.Value == 297


def test_another_paper_resizes_the_pages_and_keeps_the_users_views(pages, doc):
    last = sheets.pages_of(pages)[-1]
    count, note = len(sheets.pages_of(pages)), doc.addObject("TechDraw::DrawViewAnnotation", "Note")
    last.addView(note)
    assert sheets.add_sheets(pages.Study, "A2") == pages
    assert len(sheets.refresh(pages)) < count
    assert {page.Template.Width.Value for page in sheets.pages_of(pages)} == {594}
    assert note in last.Views
    assert "Journal" not in sheets.symbol_of(last).Symbol
    with pytest.raises(InputError, match="A3"):
        sheets.add_sheets(pages.Study, "B5")


def test_an_unchanged_result_keeps_its_date(pages, doc, monkeypatch):
    signed = pages.Date
    monkeypatch.setattr(sheets, "today", lambda: "2099-01-02")
    doc.Ring.touch()
    doc.recompute()
    assert pages.Date == signed
    edit(journal(doc), Tolerance="f7")
    assert "2099-01-02" in text(pages)


def test_the_pages_still_follow_after_reopening(pages, doc, tmp_path):
    doc.saveAs(str(tmp_path / "fit.FCStd"))
    App.closeDocument(doc.Name)
    document = files.open_model(tmp_path / "fit.FCStd")
    (pages,) = sheets.Sheets.find(document)
    assert "0.041" in text(pages)
    edit(journal(document), Tolerance="f7")
    assert "0.062" in text(pages)
    assert "fit.FCStd" in text(pages)
    assert {page.Template.Width.Value for page in sheets.pages_of(pages)} == {297}
