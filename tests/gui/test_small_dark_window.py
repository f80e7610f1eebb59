"""Every panel in a dark theme, on a 1366 x 768 screen, in inches, in German, with odd labels."""

import html
import itertools
import re
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import pytest
import user

from TolChartWB import api
from TolChartWB.base.errors import InputError
from TolChartWB.document.core import preferences
from TolChartWB.document.core.results import study_objects
from TolChartWB.document.core.stored import tag
from TolChartWB.document.examples import (
    inspected_block,
    milled_block,
    replanning,
    stack_ups,
)
from TolChartWB.document.examples.modelling import flat_face, round_face
from TolChartWB.gui.core import commands
from TolChartWB.gui.core.views import view_for
from TolChartWB.gui.panels.form import PickForm
from TolChartWB.gui.qt import Qt, QtCore, QtGui, QtWidgets, is_overlaid
from TolChartWB.gui.scene.shading import shades
from TolChartWB.gui.shell.preferences import PreferencePage
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed

ODD = "=1+1 <b>& Ø20 Büchse 軸 {0}"
SCREEN = QtCore.QSize(1366, 704)  # Less a title bar and a task bar.
Z = (0, 0, 1)


@pytest.fixture(scope="module", autouse=True)
def _window():
    window, locale = Gui.getMainWindow(), QtCore.QLocale()
    size, style = window.size(), user.app.styleSheet()
    themes = Path(App.getResourceDir(), "Gui", "Stylesheets")
    settings = App.ParamGet("User parameter:BaseApp/Preferences/MainWindow")
    files = [p for name in ("FreeCAD Dark", "Behave-dark") for p in themes.glob(f"{name}.qss")]
    if files:
        user.app.setStyleSheet(re.sub(r"@Theme\w+", "#1c2a3a", files[0].read_text("utf-8")))
    else:
        # 1.1 makes every theme from one style sheet.
        settings.SetString("Theme", "FreeCAD Dark")
        settings.SetString("StyleSheet", "FreeCAD.qss")
        user.wait(1)
    Gui.setLocale("German")
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    window.resize(SCREEN)
    user.wait(0.3)
    # Earlier tests had a wider screen.
    docks = window.findChildren(QtWidgets.QDockWidget)
    left = [d for d in docks if d.isVisible() and window.dockWidgetArea(d) == Qt.LeftDockWidgetArea]
    window.resizeDocks(left, [300] * len(left), Qt.Horizontal)
    yield
    for name in () if files else ("Theme", "StyleSheet"):
        settings.RemString(name)
    user.app.setStyleSheet(style)
    Gui.setLocale("English")
    QtCore.QLocale.setDefault(locale)
    window.resize(size)


@pytest.fixture(autouse=True)
def _inches():
    # In 1.0 a new document takes its unit from the preference.
    units = App.ParamGet("User parameter:BaseApp/Preferences/Units")
    units.SetInt("UserSchema", 3)
    App.Units.setSchema(3)
    yield
    units.SetInt("UserSchema", 0)


def above(widget, kind):
    # A search from the window, since PySide disowns what is below a parent that it lets go.
    return next(w for w in Gui.getMainWindow().findChildren(kind) if w.isAncestorOf(widget))


def check_page():
    panel = user.panel()
    for _ in range(3):
        panel.room.fit()
        user.app.processEvents()
    form, where = panel.form, panel.form.windowTitle()
    assert where.endswith("(inches)")
    area = above(form, QtWidgets.QScrollArea)
    assert Gui.getMainWindow().size() == SCREEN and area.width() < 560, where
    assert form.width() <= area.viewport().width(), where
    assert not area.verticalScrollBar().maximum(), where
    for each in filter(QtWidgets.QWidget.isVisible, form.findChildren(QtWidgets.QWidget)):
        name = f"{where}: {each.objectName()}"
        assert "<b>&" not in each.toolTip(), name
        if not each.isEnabled():
            assert each.toolTip(), name
        if isinstance(each, QtWidgets.QLabel) and "<b>" in each.text():
            assert each.textFormat() == Qt.PlainText, name
        elif isinstance(each, QtWidgets.QAbstractButton):
            assert "<b>& " not in each.text(), name
        elif isinstance(each, widgets.TableView) and not each.table.rows:
            notice = each.findChild(QtWidgets.QLabel, "empty")
            assert notice.isVisible() and notice.text(), name


def check_panel():
    tabs = user.panel().form.findChild(QtWidgets.QTabWidget)
    for index in range(tabs.count() if tabs else 1):
        if tabs:
            tabs.setCurrentIndex(index)
        check_page()


def figures(obj):
    """Return an object's stored texts and numbers."""
    values = {entry.name: getattr(obj, entry.name) for entry in obj.Proxy.PROPERTIES}
    return {name: value for name, value in values.items() if isinstance(value, str | float)}


def small_simulation():
    document = milled_block.build()
    document.Simulation.Parts = 20
    return document


def small_inspection():
    block = inspected_block.toleranced_block()
    inspection = api.add_inspection(flat_face(block, Z, (0, 0, 30)))
    api.add_points(inspection, inspected_block.simulated_scan(block, 2000))
    return block.Document


@pytest.mark.parametrize(
    "build",
    [
        stack_ups.end_play,
        replanning.measured_blank,
        replanning.inclined_hole,
        small_simulation,
        small_inspection,
    ],
)
def test_every_panel_fits_keeps_labels_and_changes_no_figure(build):
    document = build()
    study = study_objects(document)[-1]
    document.Label = study.Label = ODD
    for number, obj in enumerate(document.Objects):
        if obj.TypeId in ("PartDesign::Body", "Part::Feature", "App::Link"):
            obj.Label = f"{ODD} {number}"
    for obj in {view_for(tag(obj)).panel: obj for obj in document.Objects if tag(obj)}.values():
        before = figures(obj)
        user.double_click(obj)
        check_panel()
        user.finish("Ok" if isinstance(user.panel(), PickForm) else "Close")
        assert not commands.open_panels and figures(obj) == before


def test_new_studies_say_what_to_do(doc):
    for name in ("Feature", "Datum", "Dimension", "GeometricTolerance", "Mate", "StackUp"):
        user.run(name)
        check_panel()
    for name in ("Chart", "PlanarPlan", "Simulation", "InspectionPlan", "Inspection"):
        user.click(flat_face(doc.block, Z, (0, 0, 20)))
        user.run(name)
        check_panel()
        user.finish()
        check_panel()
    doc.pin.Placement.Base.x = 100
    for name in ("AssemblyCheck", "Variation", "Tolerances", "ReleaseCheck", "FormCheck"):
        user.run(name)
        check_panel()


def test_odd_labels_are_shown_as_typed(doc):
    doc.pin.Label = ODD
    feature = api.add_feature(round_face(doc.pin, 10), name=f"f {ODD}", tolerance="g6")
    user.run("AssemblyCheck")
    doc.AssemblyCheck.Label = f"c {ODD}"
    user.press("results")
    name = f"f {ODD} ({ODD})"
    assert name in user.rows("mates")[0][1]
    cell = user.widget("mates").model().index(0, 1)
    assert html.escape(name) in cell.data(Qt.ToolTipRole)
    assert user.widget("design").findText(ODD) >= 0
    user.choose("design", ODD)
    picture = doc.AssemblyCheck.ViewObject.Proxy.overlay.picture
    assert picture.keys[0].text.startswith(f"c {ODD}") and picture.flags[0].text == name
    user.double_click(feature)
    assert user.widget("face 1").text() == feature.Label.replace("&", "&&")
    assert user.widget("name").text() == f"f {ODD}"


def pixels(widget):
    image = widget.grab().toImage().convertToFormat(QtGui.QImage.Format_RGBA8888)
    return np.frombuffer(bytes(image.bits()), np.uint8).reshape(-1, 4)[:, :3].astype(int)


def test_a_failure_is_light_red_and_the_width_is_given_back(doc):
    api.add_feature(round_face(doc.pin, 10), tolerance="s6")
    api.add_feature(round_face(doc.block, 10), tolerance="H7")
    user.run("AssemblyCheck")
    dock = above(user.panel().form, QtWidgets.QDockWidget)
    user.select_row("mates", 0)
    user.choose("fit", "clearance")
    user.select_rows("mates")
    user.screenshot("dark-theme")
    for name in ("mates", "verdict"):
        red, _, blue = pixels(user.widget(name)).T
        assert ((red > 200) & (blue < 130)).sum() > 20, name
    Gui.getMainWindow().resizeDocks([dock], [410], Qt.Horizontal)
    user.settle()
    model = Gui.getMainWindow().centralWidget()
    own = model.width()
    user.run("Tolerances")
    assert model.width() < own
    user.finish("Close")
    user.wait(0.3)
    assert model.width() == own or is_overlaid(dock)


def test_a_form_refuses_its_fields_once_the_unit_has_changed(doc):
    user.click(round_face(doc.pin, 10))
    user.run("Feature")
    user.fill("tolerance", "±0.001")
    App.Units.setSchema(0)
    user.wait(0.5)
    assert user.panel().form.windowTitle() == "Feature (mm)"
    user.finish()
    assert "unit has changed" in user.text("message") and doc.getObject("Feature") is None


def test_a_long_verdict_is_cut_short(doc):
    user.run("AssemblyCheck")
    verdict, whole = user.widget("verdict"), "Fail. " + "It is out of its limits. " * 40
    widgets.show_text(verdict, whole, "fail")
    check_page()
    assert verdict.height() < 4.5 * verdict.fontMetrics().lineSpacing()
    assert verdict.property("text").endswith("See Notes.") and whole in verdict.toolTip()


def test_a_zone_in_mm_is_marked_and_retyped_in_inches(doc):
    frame = api.add_geometric_tolerance(round_face(doc.pin, 10), "cylindricity", "0.05")
    user.run("Tolerances")
    (row,) = (each for each in user.panel().tree.every_item() if each.line.obj == frame)
    assert row.text(2) == "0.05 mm"
    user.panel().tree.setCurrentItem(row)
    user.type_in_table("0,002")
    assert frame.Zone == "0,002 in"


def test_gaps_in_the_preferences_take_either_decimal_mark():
    page = PreferencePage()
    try:
        for text, mm in (("0.05", 1.27), ("0,01", 0.254), ("0,3 mm", 0.3), ("wide", 0.3)):
            page.loadSettings()
            page.gap.selectAll()
            user.keys(page.gap, text)
            page.saveSettings()
            assert preferences.GAP.number == pytest.approx(mm)
    finally:
        preferences.GAP.set(preferences.GAP.default)


def test_typed_numbers_have_one_reading():
    for text in ("0.05", "±0,05", "+0.02/-0.01", "19.97..19.98", "H7", "0.002 in", "5 µm", ""):
        assert typed.stored(typed.shown(text)) == text
    frames = ("0.05 MMC A B", "0.002 in A", "20 H7", "A")
    assert list(map(typed.shown_frame, frames)) == ["0.05 mm MMC A B", *frames[1:]]
    assert typed.lengths(typed.items("0,5; 1.000, 2 in")) == [12.7, 25.4, 50.8]
    assert typed.lengths(["1", "2 thou"], last_is_error=True) == [25.4, 0.0508]
    assert typed.lengths(["0", "2 mm"]) == [0, 2]
    with pytest.raises(InputError, match="neighbour"):
        typed.lengths(["1", "2 mm"])
    assert list(map(typed.large_number, ("1000", "1 000", "0,125", "3,4"))) == [
        1e3,
        1e3,
        0.125,
        3.4,
    ]
    for text in ("1.000", "2,700"):
        with pytest.raises(InputError, match="two ways"):
            typed.large_number(text)
    assert typed.count_text(12_000) == "12\N{NO-BREAK SPACE}000"


def test_the_faces_of_a_turned_cloud_get_different_shades():
    random = np.random.default_rng(1)
    faces = random.random((3, 1000, 3)) * (1 - np.eye(3))[:, None]
    turn = np.linalg.qr(random.normal(size=(3, 3)))[0]
    colours = np.median(shades(faces.reshape(-1, 3) @ turn).reshape(3, -1, 3), axis=1)
    assert all(np.linalg.norm(a - b) > 0.25 for a, b in itertools.combinations(colours, 2))
