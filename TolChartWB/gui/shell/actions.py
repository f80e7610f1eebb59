"""What the commands do that is more than opening a panel."""

from collections.abc import Callable
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.editing import check_in
from TolChartWB.document.assembly.objects import AssemblyCheck
from TolChartWB.document.blank.objects import add_measured_blank
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import is_study, report_of, study_objects, study_of
from TolChartWB.document.core.stored import tag
from TolChartWB.document.release.objects import ReleaseCheck, check_release, release_check_in
from TolChartWB.document.run.objects import add_run
from TolChartWB.document.sheets import Sheets, add_sheets
from TolChartWB.document.stack.editing import variation_in
from TolChartWB.formats.studies.files import write_study
from TolChartWB.gui.shell import commands
from TolChartWB.gui.shell.pdf import export_pdf
from TolChartWB.gui.widgets import dialogs
from TolChartWB.reports.output.html_page import write_html
from TolChartWB.reports.output.junit import write_junit
from TolChartWB.reports.output.svg import write_svg
from TolChartWB.reports.output.workbook import write_workbook


def assembly_check() -> DocumentObject:
    selected = filter(AssemblyCheck.matches, Gui.Selection.getSelection())
    return next(selected, None) or check_in(App.ActiveDocument)


def check_assembly() -> None:
    commands.edit(assembly_check())


def check_for_release() -> None:
    # It refuses a document of a newer format, before anything is added to it.
    study_objects(App.ActiveDocument)
    commands.edit(release_check_in(App.ActiveDocument))


def simulate_assembly() -> None:
    commands.edit(variation_in(App.ActiveDocument))


def measure_blank() -> None:
    chart = current_study(("Chart",), tr("There is no chart yet. Start with Tolerance chart."))
    commands.edit(add_measured_blank(chart))


def start_run() -> None:
    missing = tr("There is no chart or plan yet. Start with Tolerance chart or Plan in a plane.")
    commands.edit(add_run(current_study(("Chart", "PlanarPlan"), missing)))


def current_study(kinds: tuple[str, ...] = (), missing: str = "") -> DocumentObject:
    """Return the study, of any kind or of these, that is selected, or open, or the only one."""
    chosen = [*Gui.Selection.getSelection(), *(panel.obj for panel in commands.open_panels)]
    for obj in filter(None, chosen):
        study = obj.Study if Sheets.matches(obj) else obj
        if tag(study) in kinds or (not kinds and (is_study(study) or ReleaseCheck.matches(study))):
            return study
    studies = [obj for obj in study_objects(App.ActiveDocument) if tag(obj) in kinds or not kinds]
    if not studies:
        raise InputError(missing or tr("There is no study yet. Start with Check assembly."))
    if len(studies) > 1:
        hint = "" if kinds else tr("For all of them in one report, use Release check.")
        message = tr("The document has several studies. Select one in the tree.")
        raise InputError(f"{message} {hint}".strip())
    return studies[0]


def make_sheets(study: DocumentObject = None) -> None:
    commands.edit(add_sheets(study or current_study()))


def export(study: DocumentObject = None) -> None:
    study = study or current_study()
    if ReleaseCheck.matches(study):
        _export_release(study)
        return
    report = report_of(study)
    writers: dict[str, tuple[str, Callable[[Path], None]]] = {
        ".pdf": (tr("PDF sheets"), lambda path: export_pdf(study, path)),
        ".xlsx": (tr("Excel workbook"), lambda path: write_workbook(report, path)),
        ".svg": (tr("SVG picture"), lambda path: write_svg(report, path)),
        ".json": (tr("Study file"), lambda path: write_study(study_of(study), path)),
    }
    dialogs.ask_to_save(study, writers)


def _export_release(obj: DocumentObject) -> None:
    def html(path: Path) -> None:
        release = check_release(obj.Document)
        progress.run(lambda: write_html(release, path))

    writers: dialogs.Writers = {
        ".pdf": (tr("PDF sheets"), lambda path: export_pdf(obj, path)),
        ".html": (tr("Web page"), html),
        ".xml": (tr("JUnit XML"), lambda path: write_junit(check_release(obj.Document), path)),
    }
    dialogs.ask_to_save(obj, writers)


def open_example(build: Callable[[], Document]) -> None:
    document = build()
    document.clearUndos()
    view = Gui.getDocument(document.Name).ActiveView
    view.setAnimationEnabled(False)
    is_plan = any(tag(obj) == "PlanarPlan" for obj in study_objects(document))
    (view.viewTop if is_plan else view.viewIsometric)()
    view.fitAll()
    commands.edit([*study_objects(document), *ReleaseCheck.find(document)][-1])
    Gui.updateGui()
    view.fitAll()
