"""TechDraw pages that show a study's report, and follow the model."""

import datetime as dt
import hashlib
import tempfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError, TolChartError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core import preferences
from TolChartWB.document.core.changes import remembered
from TolChartWB.document.core.compat import Document, DocumentObject, refit_symbol, set_symbol
from TolChartWB.document.core.results import is_study, out_of_date, report_of
from TolChartWB.document.core.stored import (
    GROUP,
    HIDDEN,
    OUTPUT,
    READ_ONLY,
    SHOWN,
    Property,
    Stored,
    transaction,
)
from TolChartWB.document.release.objects import ReleaseCheck, board_of, illustrated_board
from TolChartWB.reports.model import Report
from TolChartWB.reports.output import sheets as layout
from TolChartWB.reports.release.board import SourceFile
from TolChartWB.reports.release.report import release_reports


class Sheets(Stored):
    TAG = "Sheets"
    EXTENSION = GROUP
    PROPERTIES = (
        Property("Study", "LinkGlobal", tr_later("The study that is shown"), flags=READ_ONLY),
        Property("Paper", "Enumeration", tr_later("The sheet size"), choices=tuple(layout.PAPERS)),
        Property("Author", "String", tr_later("The name in the title block")),
        Property("Date", "String", tr_later("When the content last changed"), flags=SHOWN),
        Property("Digest", "String", tr_later("What the pages show"), flags=HIDDEN | OUTPUT),
    )

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        super().onDocumentRestored(obj)
        for view in filter(None, map(symbol_of, pages_of(obj))):
            refit_symbol(view)


def sheets_of(study: DocumentObject) -> DocumentObject | None:
    return next((obj for obj in Sheets.find(study.Document) if obj.Study == study), None)


def add_sheets(study: DocumentObject, paper: str = "") -> DocumentObject:
    """Put a study's report on TechDraw pages, or return those that it has, on this paper."""
    reports_of(study)
    obj = sheets_of(study)
    paper = paper or (obj.Paper if obj else preferences.PAPER.text)
    if paper not in layout.PAPERS:
        raise InputError(tr("The paper must be one of: {names}.", names=", ".join(layout.PAPERS)))
    if obj is None:
        with transaction(study.Document, tr("Add sheets")):
            label = tr("{name} sheets", name=study.Label)
            values = {"Study": study, "Paper": paper, "Author": preferences.AUTHOR.text}
            obj = Sheets.create(study.Document, label, **values)
            refresh(obj)
    elif paper != obj.Paper:
        with transaction(study.Document, tr("Edit {name}", name=obj.Label)):
            obj.Paper = paper
    return obj


def pages_of(obj: DocumentObject) -> list[DocumentObject]:
    return [page for page in obj.Group if page.isDerivedFrom("TechDraw::DrawPage")]


def symbol_of(page: DocumentObject) -> DocumentObject | None:
    return next((view for view in page.Views if view.Name.startswith("TolChartView")), None)


def refresh_all(document: Document) -> None:
    for obj in Sheets.find(document):
        refresh(obj)


def refresh(obj: DocumentObject) -> list[str]:
    """Redraw the pages if the result has changed, and return them as SVG."""
    try:
        if not (is_study(obj.Study) or ReleaseCheck.matches(obj.Study)):
            raise InputError(tr("Its study was deleted. Delete these sheets too."))
        reports = reports_of(obj.Study)
        svgs = draw(obj.Document, reports, obj.Paper, obj.Author, obj.Date)
    except progress.Closed:
        raise
    except TolChartError as error:
        reports = [out_of_date(obj.Study or obj, error)]
        svgs = draw(obj.Document, reports, obj.Paper, obj.Author, obj.Date)
    pages = pages_of(obj)
    whole = len(pages) >= len(svgs) and all(page.Template and symbol_of(page) for page in pages)
    if whole and _digest(svgs) == obj.Digest:
        return svgs
    if obj.Date != today():
        svgs = draw(obj.Document, reports, obj.Paper, obj.Author, today())
    _fill(obj, pages, svgs)
    obj.Date, obj.Digest = today(), _digest(svgs)
    obj.purgeTouched()
    return svgs


def today() -> str:
    return dt.datetime.now().astimezone().date().isoformat()


def title_block(document: Document, author: str, date: str) -> layout.TitleBlock:
    return layout.TitleBlock(Path(document.FileName).name or document.Label, author, date)


def reports_of(study: DocumentObject) -> list[Report]:
    """Return what the sheets of a study, or of the release check, show."""
    if not ReleaseCheck.matches(study):
        return [report_of(study)]
    document = study.Document
    remark = tr("A file cannot hold its own checksum. The exported PDF and HTML give it.")

    def gather() -> list[Report]:
        release = illustrated_board(document)
        return release_reports(replace(release, sources=(SourceFile(release.name, remark=remark),)))

    return remembered(("release reports", document.Name, id(board_of(document))), gather)


def draw(
    document: Document, reports: Sequence[Report], paper: str, author: str, date: str
) -> list[str]:
    block = title_block(document, author, date)
    key = ("sheets", *map(id, reports), paper, block)
    # The reports are kept with their sheets, so that their ids are not reused.
    return remembered(
        key, lambda: (reports, progress.run(lambda: layout.sheets(reports, paper, block)))
    )[1]


def _digest(svgs: list[str]) -> str:
    return hashlib.sha256("".join(svgs).encode()).hexdigest()


def _fill(obj: DocumentObject, pages: list[DocumentObject], svgs: list[str]) -> None:
    document = obj.Document
    while len(pages) < len(svgs):
        page = document.addObject("TechDraw::DrawPage", "TolChartPage")
        name = (obj.Study or obj).Label
        page.Label = tr("{name} sheet {number}", name=name, number=len(pages) + 1)
        # Otherwise each page would open as a tab with the document.
        page.Visibility = False
        obj.addObject(page)
        pages.append(page)
    while len(pages) > len(svgs) and _is_spare(pages[-1]):
        page = pages.pop()
        for each in filter(None, (*page.Views, page.Template, page)):
            document.removeObject(each.Name)
    blank = layout.blank_template(obj.Paper)
    for index, page in enumerate(pages):
        _show(page, svgs[index] if index < len(svgs) else blank, obj.Paper)


def _is_spare(page: DocumentObject) -> bool:
    """A page with the user's own views is blanked instead, as is one whose tab may be open."""
    is_open = page.ViewObject is not None and page.ViewObject.Visibility
    return not is_open and page.Views in ([], [symbol_of(page)])


def _show(page: DocumentObject, svg: str, paper: str) -> None:
    width, height = layout.PAPERS[paper]
    if page.Template is None:
        page.Template = page.Document.addObject("TechDraw::DrawSVGTemplate", "TolChartTemplate")
    template = page.Template
    if not template.PageResult or abs(template.Width.Value - width) > 0.01:
        # Embedded, so that the document names no file that another computer may lack.
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, f"{template.Name}.svg")
            path.write_text(layout.blank_template(paper), encoding="utf-8")
            template.Width, template.Height, template.Orientation = width, height, "Landscape"
            template.PageResult = str(path)
    view = symbol_of(page)
    if view is None:
        view = page.Document.addObject("TechDraw::DrawViewSymbol", "TolChartView")
        view.Symbol, view.Label = svg, tr("{name} content", name=page.Label)
        page.addView(view)
    set_symbol(view, svg)
    # On an open page, 0.20 leaves a locked view where it was.
    view.LockPosition = False
    view.X, view.Y, view.LockPosition = width / 2, height / 2, True
    for each in (template, view, page):
        each.recompute()
        each.purgeTouched()
