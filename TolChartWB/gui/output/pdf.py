"""A study's sheets as one PDF, with text that can be searched."""

from pathlib import Path

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core import preferences
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import report_of
from TolChartWB.document.release.objects import ReleaseCheck, check_release
from TolChartWB.document.sheets.objects import refresh, sheets_of, title_block, today
from TolChartWB.formats.atomic import replacing
from TolChartWB.gui.qt import QtCore, QtGui
from TolChartWB.gui.widgets.painting import paint
from TolChartWB.reports.output.sheets import PAPERS, sheet_drawings
from TolChartWB.reports.release.report import release_reports


def export_pdf(study: DocumentObject, path: str | Path) -> None:
    """Write the sheets of a study or release check, whether or not they are in the document."""
    is_release, sheets = ReleaseCheck.matches(study), sheets_of(study)
    reports = release_reports(check_release(study.Document)) if is_release else [report_of(study)]
    if sheets is None:
        paper = preferences.PAPER.text
        block = title_block(study.Document, preferences.AUTHOR.text, today())
    else:
        refresh(sheets)
        paper, block = sheets.Paper, title_block(study.Document, sheets.Author, sheets.Date)
    drawings = progress.run(lambda: sheet_drawings(reports, paper, block))
    with replacing(Path(path)) as temporary:
        writer = QtGui.QPdfWriter(str(temporary))
        writer.setTitle(reports[0].name)
        writer.setCreator("TolChart")
        size = QtGui.QPageSize(QtCore.QSizeF(*PAPERS[paper][::-1]), QtGui.QPageSize.Millimeter)
        margins = QtCore.QMarginsF(0, 0, 0, 0)
        writer.setPageLayout(QtGui.QPageLayout(size, QtGui.QPageLayout.Landscape, margins))
        painter = QtGui.QPainter()
        if not painter.begin(writer):
            raise InputError(tr("{path} cannot be written. Choose another folder.", path=path))
        try:
            painter.setRenderHint(QtGui.QPainter.LosslessImageRendering)
            painter.scale(writer.resolution() / 25.4, writer.resolution() / 25.4)
            for number, drawing in enumerate(drawings):
                if number:
                    writer.newPage()
                paint(painter, drawing, 0, drawing.height)
        finally:
            painter.end()
            del painter, writer
        if b"%%EOF" not in temporary.read_bytes()[-16:]:  # Qt says nothing of a full disk.
            raise InputError(tr("{path} cannot be written. Choose another folder.", path=path))
