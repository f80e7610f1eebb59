"""Putting a study, or the release check, on sheets or in a file."""

from collections.abc import Callable
from pathlib import Path

from TolChartWB.base import progress
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import report_of, study_of
from TolChartWB.document.release.objects import ReleaseCheck, check_release
from TolChartWB.document.sheets.objects import add_sheets
from TolChartWB.formats.studies.files import write_study
from TolChartWB.gui.core import commands
from TolChartWB.gui.core.current import current_study
from TolChartWB.gui.output.pdf import export_pdf
from TolChartWB.gui.widgets import dialogs
from TolChartWB.reports.output.html_page import write_html
from TolChartWB.reports.output.junit import write_junit
from TolChartWB.reports.output.svg import write_svg
from TolChartWB.reports.output.workbook import write_workbook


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
