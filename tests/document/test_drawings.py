"""TechDraw dimensions, matched to faces whose places are known from the model's construction."""

import math
import time
import warnings
from functools import cache
from pathlib import Path

import FreeCAD as App
import pytest

from tests.support.part_models import V, box, face, link, model, plate, rod, sketched_plate, solid
from TolChartWB.base.errors import InputError
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.imports.drawings import propose_drawings
from TolChartWB.document.imports.proposals import apply_import
from TolChartWB.document.parts import editing, objects
from TolChartWB.document.parts.designs import designs_of
from TolChartWB.document.parts.drawing_text import read_drawn


@cache
def qt():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)
        from PySide.QtCore import QCoreApplication, QThreadPool
    return QCoreApplication.instance() or QCoreApplication([]), QThreadPool.globalInstance()


def draw(doc, *views):
    """FreeCAD 1.0 projects on a thread."""
    app, pool = qt()
    doc.recompute()
    for _ in range(1000):
        pool.waitForDone()
        app.processEvents()
        if not pool.activeThreadCount() and all(view.getVisibleEdges() for view in views):
            return app.processEvents()
        time.sleep(0.005)
    raise AssertionError("the view was never drawn")


def view_of(source, direction=(0, 0, 1), right=(1, 0, 0), kind="Part", **values):
    doc = source.Document
    qt()
    if doc.getObject("Page") is None:
        page = doc.addObject("TechDraw::DrawPage", "Page")
        page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
        templates = Path(App.getResourceDir(), "Mod/TechDraw/Templates")
        page.Template.Template = str(next(templates.rglob("A4_Landscape_blank.svg")))
    view = doc.addObject(f"TechDraw::DrawView{kind}", "View")
    doc.Page.addView(view)
    view.Source, view.Direction, view.XDirection = [source], V(*direction), V(*right)
    view.ScaleType = "Custom"
    for name, value in values.items():
        setattr(view, name, value)
    draw(doc, view)
    return view


def edge(view, x, y):
    """Name the edge with this centre, unscaled, from the middle of the view."""
    for number in range(len(view.getVisibleEdges())):
        found = view.getEdgeBySelection(f"Edge{number}")
        if (found.CenterOfMass - V(x, y)).Length < 1e-3:
            return f"Edge{number}"
    raise AssertionError(f"no edge at {x}, {y}")


def vertex(view, x, y):
    names = (f"Vertex{number}" for number in range(100))
    return next(n for n in names if (view.getVertexBySelection(n).Point - V(x, y)).Length < 1e-3)


def dimension(view, kind, *names, over=0.1, under=None, **values):
    doc = view.Document
    obj = doc.addObject("TechDraw::DrawViewDimension", "Drawn")
    obj.Type, obj.References2D = kind, [(view, name) for name in names]
    obj.EqualTolerance, obj.OverTolerance = under is None, over
    if under is not None:
        obj.UnderTolerance = under
    for name, value in values.items():
        setattr(obj, name, value)
    doc.Page.addView(obj)
    draw(doc, view)
    return obj


def centres(proposal):
    return sorted(tuple(round(c, 6) for c in s.geometry.centre) for _, s in proposal.faces)


def imported(doc):
    proposals = propose_drawings(doc)
    apply_import(doc, proposals)
    return proposals


def bands(part):
    model = designs_of(part.Document, part)[0].part()
    found = (each.limits for each in (*model.dimensions, *model.features))
    return [(limits.lower, limits.upper) for limits in found if limits]


def unread(part):
    return [callout.features for callout in model(part.Document, part).unread]


def holed(doc):
    """Like holes at mirrored places, so that a flipped or turned view finds a wrong one."""
    shape = box(100, 40, 10)
    for x, y in ((20, 10), (20, 30), (80, 10), (80, 30)):
        shape = shape.cut(rod(8, 10, (x, y, 0)))
    return solid(doc, shape)


@pytest.fixture
def linked(doc):
    part = solid(doc, plate(20))
    view = view_of(part)
    drawn = dimension(view, "DistanceX", edge(view, 0, 20))
    imported(doc)
    return part, drawn, objects.DimensionObject.find(doc)[0]


@pytest.mark.parametrize(("angle", "scale"), [(0, 1), (90, 2), (30, 0.5)])
def test_a_scaled_and_rotated_view_of_a_placed_part(doc, angle, scale):
    part = holed(doc)
    part.Placement = App.Placement(V(7, 300, -20), App.Rotation(V(1, 0, 0), 90))
    view = view_of(part, (0, -1, 0), Scale=scale, Rotation=angle)
    c, s = math.cos(math.radians(angle)), math.sin(math.radians(angle))

    def at(x, y):
        return x * c - y * s, x * s + y * c

    dimension(view, "Diameter", edge(view, *at(-30, -10)), over=0.02, under=0)
    dimension(view, "Distance", edge(view, *at(-50, 0)), edge(view, *at(50, 0)))
    dimension(view, "Distance", vertex(view, *at(30, 10)), vertex(view, *at(30, -10)), over=0.05)
    hole, length, pitch = imported(doc)
    assert centres(hole) == [(20, 10, 5)]
    assert centres(length) == [(0, 20, 5), (100, 20, 5)]
    assert centres(pitch) == [(80, 10, 5), (80, 30, 5)]
    assert bands(part) == [(-0.1, 0.1), (-0.05, 0.05), (0, 0.02)]
    count = len(doc.Objects)
    assert [each.status for each in imported(doc)] == ["same"] * 3 and len(doc.Objects) == count


def test_a_link_and_a_part_in_a_turned_container(doc):
    part = holed(doc)
    half_turn = App.Placement(V(5, 5, 5), App.Rotation(V(0, 0, 1), 180))
    copy = link(doc, part)
    copy.Placement = half_turn
    container = doc.addObject("App::Part", "Box")
    container.addObject(part)
    container.Placement = half_turn
    for source in (copy, container):
        view = view_of(source)
        drawn = dimension(view, "Diameter", edge(view, -30, -10))
        assert centres(propose_drawings(doc)[0]) == [(80, 30, 5)]
        doc.removeObject(drawn.Name)
    # The versions differ in whether they draw a container's placement.
    part.Shape = part.Shape.cut(rod(3, 10, (30, 20, 0)))
    view = view_of(part)
    side = -1 if App.Version()[0] == "0" else 1
    dimension(view, "Diameter", edge(view, 20 * side, 0))
    assert centres(propose_drawings(doc)[0]) == [(30, 20, 5)]


@pytest.mark.parametrize("kind", ["App::Link", "App::Part"])
def test_a_link_or_container_is_drawn_without_its_own_container(doc, kind):
    part, outer = holed(doc), doc.addObject("App::Part", "Outer")
    outer.Placement = App.Placement(V(5, 5, 5), App.Rotation(V(0, 0, 1), 180))
    inner = outer.newObject(kind, "Inner")
    (inner.setLink if kind == "App::Link" else inner.addObject)(part)
    # The odd hole tells which way round TechDraw has drawn the part.
    part.Shape = part.Shape.cut(rod(3, 10, (30, 20, 0)))
    view = view_of(inner)
    for x, y in ((-20, 0), (-30, -10)):
        dimension(view, "Diameter", edge(view, x, y))
    assert [centres(each) for each in propose_drawings(doc)] == [[(30, 20, 5)], [(20, 10, 5)]]


def test_each_item_of_a_projection_group(doc):
    part = holed(doc)
    view_of(part)
    group = doc.addObject("TechDraw::DrawProjGroup", "Group")
    doc.Page.addView(group)
    group.Source, group.ScaleType = [part], "Custom"
    items = [group.addProjection(name) for name in ("Front", "Top", "Bottom")]
    draw(doc, *items)
    for item in items[1:]:
        dimension(item, "Diameter", edge(item, -30, -10))
    assert [centres(each) for each in propose_drawings(doc)] == [[(20, 10, 5)], [(20, 30, 5)]]


def test_horizontal_and_vertical_distances_between_holes(doc):
    view = view_of(holed(doc))
    ends = vertex(view, -30, -10), vertex(view, 30, 10)
    for kind in ("DistanceX", "DistanceY", "Distance"):
        dimension(view, kind, *ends)
    dimension(view, "DistanceX", vertex(view, -50, -20), ends[0])
    assert centres(imported(doc)[3]) == [(0, 20, 5), (20, 10, 5)]
    found = [(obj.Along, obj.Nominal.Value) for obj in objects.DimensionObject.find(doc)]
    diagonal = pytest.approx(math.hypot(60, 20))
    assert found == [("X", 60), ("Y", 20), ("Shortest", diagonal), ("Shortest", 20)]


def test_a_turned_part_from_the_side_and_in_section(doc):
    x = (1, 0, 0)
    shape = rod(20, 30, axis=x).fuse(rod(30, 20, (30, 0, 0), x)).cut(rod(10, 50, axis=x))
    part = solid(doc, shape)
    view = view_of(part)
    dimension(
        view, "DistanceY", edge(view, -10, 10), edge(view, -10, -10), over=0
    ).FormatSpec = "⌀%.2f g6"
    cut = {"BaseView": view, "SectionNormal": V(0, -1, 0), "SectionOrigin": V(25, 0, 0)}
    section = view_of(part, (0, -1, 0), kind="Section", **cut)
    dimension(section, "Distance", vertex(section, -25, 5), vertex(section, -25, -5), over=0.03)
    imported(doc)
    assert sorted(bands(part)) == [(-0.03, 0.03), (-0.02, -0.007)]
    found = [(obj.Kind, obj.Size.Value) for obj in objects.FeatureObject.find(doc)]
    assert found == [("shaft", 20), ("hole", 10)]


def test_a_radius_and_a_fit_on_a_slot(doc):
    part = solid(doc, plate(20).cut(box(12, 10, 10, (60, 30, 0))))
    view = view_of(part)
    dimension(view, "Radius", edge(view, -30, 0), over=0.02, under=-0.01)
    dimension(view, "DistanceX", edge(view, 16, 10), over=0.018, under=0, FormatSpec="%.2f H7")
    imported(doc)
    assert bands(part) == [(-0.02, 0.04), (0, 0.018)]
    assert [obj.Kind for obj in objects.FeatureObject.find(doc)] == ["hole", "slot"]
    assert [each.status for each in propose_drawings(doc)] == ["same"] * 2


def test_coaxial_and_coplanar_rivals_ask_for_a_pick(doc):
    clevis = box(40, 20, 30).cut(box(30, 20, 10, (10, 0, 10))).cut(rod(8, 30, (30, 10, 0)))
    part = solid(doc, clevis)
    view = view_of(part)
    dimension(view, "Diameter", edge(view, 10, 0))
    dimension(view, "DistanceX", edge(view, -20, 0), edge(view, 20, 0), over=0.2)
    bore, length = propose_drawings(doc)
    assert [(p.status, p.picks) for p in (bore, length)] == [("ambiguous", 1), ("ambiguous", 2)]
    apply_import(doc, [bore, length])
    assert bands(part) == [] and unread(part) == [(), ()]
    bore, length = propose_drawings(doc)
    assert centres(bore) == [(30, 10, 5), (30, 10, 25)]
    with pytest.raises(InputError, match="40 mm"):
        length.resolve([face(part, 0, 5, 5), face(part, 10, 5, 15)])
    ends = [face(part, 0, 5, 5), face(part, 40, 5, 25)]
    apply_import(doc, [bore.resolve([face(part, 34, 10, 25)]), length.resolve(ends)])
    again = propose_drawings(doc)
    assert [p.status for p in again] == ["same"] * 2 and centres(again[0]) == [(30, 10, 25)]
    assert unread(part) == []


def test_the_rest_of_a_pattern_is_unread_until_it_is_toleranced(doc):
    part = holed(doc)
    view = view_of(part)
    dimension(view, "Diameter", edge(view, -30, -10), FormatSpec="4x ⌀%.2f")
    assert "4× Ø8 no. 1" in imported(doc)[0].title
    (rest,) = unread(part)
    holes = [model(doc, part).feature(name).geometry.centre[:2] for name in rest]
    assert sorted(holes) == [(20, 30), (80, 10), (80, 30)]
    assert imported(doc)[0].status == "same"
    for x, y in holes:
        editing.add_feature(face(part, x + 4, y, 5), tolerance="±0.1")
    imported(doc)
    assert unread(part) == []


def test_3d_references_settle_rivals_and_true_lengths(doc):
    part = solid(doc, plate(20))
    view = view_of(part, (1, 1, 1), (1, -1, 0))

    def named(length):
        edges = enumerate(part.Shape.Edges, 1)
        return next(f"Edge{n}" for n, each in edges if abs(each.Length - length) < 1e-6)

    for kind, length in (("Distance", 40), ("Diameter", 8 * math.pi)):
        dimension(view, kind, "Edge0", References3D=[(part, named(length))], MeasureType="True")
    width, hole = imported(doc)
    assert centres(width) == [(50, 0, 5), (50, 40, 5)] and centres(hole) == [(20, 20, 5)]


def test_a_view_of_a_pad_tolerances_its_body(doc):
    body = sketched_plate(doc, 20)
    body.Placement.Base = V(3, 4, 5)
    view = view_of(body.Tip)
    dimension(view, "Diameter", edge(view, -30, 0))
    imported(doc)
    assert bands(body) == [(-0.1, 0.1)]


def test_a_section_is_centred_on_what_is_left(doc):
    part = solid(
        doc, plate(20).fuse(box(20, 40, 10, (100, 0, 10))).fuse(box(30, 5, 5, (-30, 0, 0)))
    )
    cut = {"SectionNormal": V(0, -1, 0), "SectionOrigin": V(0, 20, 0)}
    section = view_of(part, (0, -1, 0), kind="Section", BaseView=view_of(part), **cut)
    dimension(section, "DistanceX", vertex(section, -44, 0), vertex(section, -36, 0))
    assert centres(propose_drawings(doc)[0]) == [(20, 20, 5)]


def test_a_moved_dimension_takes_its_tolerance_along(doc, linked):
    part, drawn, obj = linked
    drawn.Type, drawn.References2D = "DistanceY", [(doc.View, edge(doc.View, 50, 0))]
    draw(doc, doc.View)
    assert obj.Label in imported(doc)[0].reason
    found = [(each.Nominal.Value, each.Drawing) for each in objects.DimensionObject.find(doc)]
    assert found == [(100, None), (40, drawn)] and bands(part) == [(-0.1, 0.1)]


def test_a_perspective_view_asks_and_a_lost_edge_is_listed(doc):
    part = solid(doc, plate(20))
    view = view_of(part)
    drawn = dimension(view, "Diameter", edge(view, -30, 0))
    view.Perspective = True
    (proposal,) = propose_drawings(doc)
    assert centres(proposal.resolve([face(part, 24, 20, 5)])) == [(20, 20, 5)]
    view.Perspective = False
    drawn.References2D = [(view, "Edge99")]
    assert propose_drawings(doc)[0].status == "listed"


def test_a_tolerance_that_is_not_taken_becomes_an_unread_callout(doc):
    part = solid(doc, plate(20))
    view = view_of(part)
    top, side, hole = edge(view, 0, 20), edge(view, 50, 0), edge(view, -30, 0)
    dimension(view, "DistanceX", top, over=0)
    dimension(view, "DistanceX", top, TheoreticalExact=True)
    dimension(view, "Angle", top, side)
    dimension(view, "Distance", vertex(view, -50, -20), vertex(view, 50, 20))
    dimension(view, "Diameter", hole, over=0, FormatSpec="%.2f g6")
    dimension(view, "Diameter", hole, over=0.1, under=0, FormatSpec="%.2f H7")
    dimension(view, "Diameter", hole, FormatSpec="M%.0f")
    dimension(view, "DistanceX", top, Arbitrary=True, FormatSpec="101")
    dimension(view, "DistanceY", side)
    dimension(view, "DistanceY", side, over=0.3)
    dimension(view, "DistanceY", side)
    dimension(view, "Angle", top, side, over=0)
    found = imported(doc)
    statuses = ["left out"] * 2 + ["listed"] * 6 + ["new", "listed"] + ["left out"] * 2
    assert [each.status for each in found] == statuses
    for index, value in ((3, "107.703"), (4, "g6"), (5, "H7"), (7, "101"), (9, "Drawn008")):
        assert value in found[index].reason
    assert len({each.reason for each in found}) == 10
    assert bands(part) == [(-0.1, 0.1)] and unread(part) == [()] * 7
    assert not any(each.apply for each in propose_drawings(doc))
    doc.Drawn002.OverTolerance = 0
    imported(doc)
    assert len(unread(part)) == 6


def test_the_ways_of_writing_a_tolerance(doc):
    typed = {"ArbitraryTolerances": True, "EqualTolerance": False}
    over, under = "FormatSpecOverTolerance", "FormatSpecUnderTolerance"
    for values, unit, expected in (
        ({"FormatSpec": "4x ⌀%.2w H7 THRU"}, "mm", (0, 0.021)),
        ({"FormatSpec": "%.2f x4", "OverTolerance": 1e-5}, "in", (-1e-5, 1e-5)),
        ({"FormatSpec": "%.2f +0.1 -0.2 - 4 places"}, "mm", (-0.2, 0.1)),
        ({"FormatSpec": "%.2f - 4 holes", "OverTolerance": 0.1}, "mm", (-0.1, 0.1)),
        ({"FormatSpec": "%.2f ±0,05"}, "mm", (-0.05, 0.05)),
        ({"FormatSpec": "%.3f +.002/-.001"}, "in", (-0.0254, 0.0508)),
        ({"Arbitrary": True, "FormatSpec": "19.97..19.98"}, "mm", (-0.03, -0.02)),
        ({"Arbitrary": True, "FormatSpec": "Ø20", "OverTolerance": 0.2}, "mm", (-0.2, 0.2)),
        ({"ArbitraryTolerances": True, over: "+0.1"}, "mm", (-0.1, 0.1)),
        ({**typed, over: "+0.2", under: "+0.1"}, "mm", (0.1, 0.2)),
        ({**typed, over: "H7", under: ""}, "mm", (0, 0.021)),
        ({**typed, over: "", under: "0.1"}, "mm", (-0.1, 0)),
    ):
        drawn = doc.addObject("TechDraw::DrawViewDimension", "Drawn")
        for name, value in values.items():
            setattr(drawn, name, value)
        limits = read_drawn(drawn, unit).limits(20, None)
        assert (limits.lower, limits.upper) == pytest.approx(expected), values


def test_a_change_on_the_drawing_arrives_at_once_and_is_undone(doc, linked):
    part, drawn, obj = linked
    assert bands(part) == [(-0.1, 0.1)] and drawn not in obj.OutList
    doc.openTransaction("Tighten")
    drawn.OverTolerance = 0.02
    assert bands(part) == [(-0.02, 0.02)] and obj.Tolerance.startswith("±0.02")
    doc.commitTransaction()
    doc.undo()
    assert bands(part) == [(-0.1, 0.1)] and obj.Tolerance.startswith("±0.1")
    doc.undo()
    assert bands(part) == []
    doc.redo()
    doc.redo()
    assert bands(part) == [(-0.02, 0.02)]
    drawn.FormatSpec = "%.2f h7"
    with pytest.raises(InputError, match=r"Drawn.*h7.*±0\.02"):
        bands(part)
    doc.recompute()
    assert "h7" in obj.Problem


def test_typing_is_refused_and_never_overwritten(doc, linked):
    part, drawn, obj = linked
    with pytest.raises(InputError, match=r"±0\.[12].*Drawn"):
        editing.edit(obj, Tolerance="±0.5")
    with pytest.raises(InputError, match="Drawn"):
        editing.edit(obj, End=editing.add_feature(face(part, 24, 20, 5)))
    assert bands(part) == [(-0.1, 0.1)]
    obj.Tolerance = "±0.5"
    drawn.OverTolerance = 0.2
    doc.recompute()
    assert obj.Tolerance == "±0.5" and "Drawn" in obj.Problem
    with pytest.raises(InputError, match=r"±0\.[12].*Drawn"):
        bands(part)
    assert imported(doc)[0].status == "changed" and bands(part) == [(-0.2, 0.2)]
    editing.edit(obj, Drawing=None, Tolerance="±0.5")
    drawn.OverTolerance = 0.3
    assert bands(part) == [(-0.5, 0.5)]


def test_a_deleted_dimension_leaves_its_last_tolerance(doc, linked):
    part, drawn, obj = linked
    drawn.OverTolerance = 0.2
    with transaction(doc, "Delete"):
        doc.removeObject(drawn.Name)
    assert obj.Drawing is None and bands(part) == [(-0.2, 0.2)]
    doc.undo()
    doc.Drawn.OverTolerance = 0.3
    assert bands(part) == [(-0.3, 0.3)]


def test_a_typed_dimension_is_taken_over_undone_and_saved(doc, tmp_path):
    part = solid(doc, plate(20))
    obj = editing.add_dimension(face(part, 100, 5, 5), face(part, 0, 5, 5), "±0.4")
    view = view_of(part)
    dimension(view, "DistanceX", edge(view, 0, 20))
    (proposal,) = imported(doc)
    assert (proposal.status, proposal.before) == ("changed", "±0.4")
    assert objects.DimensionObject.find(doc) == [obj]
    doc.undo()
    assert bands(part) == [(-0.4, 0.4)]
    doc.redo()
    assert bands(part) == [(-0.1, 0.1)] and obj.Drawing == doc.Drawn
    doc.saveAs(str(tmp_path / "plate.FCStd"))
    draw(doc, view)
    App.closeDocument(doc.Name)
    doc = App.openDocument(str(tmp_path / "plate.FCStd"))
    doc.Drawn.OverTolerance = 0.05
    draw(doc, doc.View)
    assert bands(doc.Plate) == [(-0.05, 0.05)]


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("%.2f ±0.01", "cm", (-0.1, 0.1)),
        ("%.2f cm ±0.01", "mm", (-0.1, 0.1)),
        ("%.2f ±0.01 cm", "in", (-0.1, 0.1)),
        ("%.2f ±0.01 mm", "cm", (-0.01, 0.01)),
        ("%.2f mm +0.02/-0,01", "m", (-0.01, 0.02)),
        ('%.3f" ±.002', "mm", (-0.0508, 0.0508)),
        ("%.4f +0.0002/0", "m", (0, 0.2)),
        ("%.4f ±0.001", "ft", (-0.3048, 0.3048)),
        ("%.2f H7", "ft-in", (0, 0.021)),
        ("%.2f ±0.01 in", "ft-in", (-0.254, 0.254)),
        ("1.997..1.998", "cm", (-0.03, -0.02)),
        ("Ø2 H7", "cm", (0, 0.021)),
        ("%.2f ±0.01", "ft-in", None),
        ("Ø20", "cm", None),
    ],
)
def test_typed_numbers_are_in_the_unit_of_the_drawing(doc, text, unit, expected):
    drawn = doc.addObject("TechDraw::DrawViewDimension", "Drawn")
    drawn.Arbitrary, drawn.FormatSpec = "%" not in text, text
    if expected is None:
        with pytest.raises(InputError):
            read_drawn(drawn, unit).limits(20, None)
    else:
        limits = read_drawn(drawn, unit).limits(20, None)
        assert (limits.lower, limits.upper) == pytest.approx(expected)


@pytest.mark.parametrize(("schema", "mm"), [(0, 0.01), (3, 0.254), (4, 0.1)])
@pytest.mark.parametrize("is_own", [False, True])
def test_the_unit_of_the_drawing_is_its_documents(doc, tmp_path, schema, mm, is_own):
    if is_own and not hasattr(doc, "UnitSystem"):
        pytest.skip("documents have had a unit system since FreeCAD 1.0")
    part = solid(doc, plate(20))
    view = view_of(part)
    dimension(view, "DistanceX", edge(view, 0, 20), over=0, FormatSpec="%.2f ±0.01")
    if is_own:
        doc.UnitSystem = schema
        doc.saveAs(str(tmp_path / "a.FCStd"))
    App.Units.setSchema(2 if is_own else schema)
    imported(doc)
    App.Units.setSchema(0)
    assert bands(part) == [pytest.approx((-mm, mm))]
