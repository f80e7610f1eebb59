"""A report as drawing sheets, each with a border and a title block to sign."""

from collections.abc import Sequence
from dataclasses import dataclass

from TolChartWB import __version__
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import verdict_name
from TolChartWB.reports.graphics.drawing import INK, SMALL_TEXT, Drawing, Pen
from TolChartWB.reports.graphics.palette import TONE_COLOURS
from TolChartWB.reports.graphics.wrapping import elide, in_font, wrap
from TolChartWB.reports.model import Report
from TolChartWB.reports.output.paging import flow
from TolChartWB.reports.output.svg import drawing_svg

PAPERS = {
    "A4": (297.0, 210.0),
    "A3": (420.0, 297.0),
    "A2": (594.0, 420.0),
    "Letter": (279.4, 215.9),
    "Tabloid": (431.8, 279.4),
}
"""Width and height in mm."""

_FILING_MARGIN, _MARGIN = 20.0, 10.0
"""As ISO 5457 has them."""
_INSET = 3.5
_ROW = 10.5
_BORDER = Pen(INK, 0.7)


@dataclass(frozen=True)
class TitleBlock:
    model: str = ""
    author: str = ""
    date: str = ""


_UNSIGNED = TitleBlock()


def sheets(
    reports: Report | Sequence[Report], paper: str = "A3", title_block: TitleBlock = _UNSIGNED
) -> list[str]:
    """Return one whole-page SVG a sheet."""
    return [drawing_svg(sheet) for sheet in sheet_drawings(reports, paper, title_block)]


def blank_template(paper: str) -> str:
    """Return an empty page, for TechDraw to lay a sheet on."""
    return drawing_svg(Drawing(*_paper_size(paper)))


def sheet_drawings(
    reports: Report | Sequence[Report], paper: str = "A3", title_block: TitleBlock = _UNSIGNED
) -> list[Drawing]:
    """Each report starts a sheet, and the sheets are numbered through."""
    size = _paper_size(paper)
    width, height = size[0] - _FILING_MARGIN - _MARGIN, size[1] - 2 * _MARGIN
    pages = [
        (report, page)
        for report in ([reports] if isinstance(reports, Report) else reports)
        for page in flow(report, width - 2 * _INSET, height - 2 * _ROW - 2 * _INSET)
    ]
    drawings = []
    for number, (report, page) in enumerate(pages, 1):
        sheet = Drawing(*size)
        sheet.place(page, _FILING_MARGIN + _INSET, _MARGIN + _INSET)
        block = _title_block(report, title_block, width, number, len(pages), paper)
        sheet.place(block, _FILING_MARGIN, _MARGIN + height - block.height)
        sheet.rect(_FILING_MARGIN, _MARGIN, width, height, _BORDER)
        drawings.append(sheet)
    return drawings


def _paper_size(paper: str) -> tuple[float, float]:
    if paper not in PAPERS:
        hint = suggestion(paper, PAPERS)
        raise InputError(tr('There is no paper "{name}". {hint}', name=paper, hint=hint))
    return PAPERS[paper]


def _title_block(
    report: Report, given: TitleBlock, width: float, number: int, count: int, paper: str
) -> Drawing:
    """Draw two rows of boxes along the foot of the sheet."""
    block = Drawing(width, 2 * _ROW)
    rest = width - 62.0
    verdict = verdict_name(report.verdict).upper()
    sheet = tr("{number} of {count}", number=number, count=count)
    rows = (
        (
            (tr("Title"), report.title, 0.2 * rest),
            (tr("Study"), report.name, 0.4 * rest),
            (tr("Model"), given.model, 0.4 * rest),
            (tr("Verdict"), verdict, 32.0),
            (tr("Made with"), f"TolChart {__version__}", 30.0),
        ),
        (
            (tr("Date"), given.date, 0.2 * rest),
            (tr("Prepared by"), given.author, 0.8 * rest / 3),
            (tr("Checked by, date"), "", 0.8 * rest / 3),
            (tr("Approved by, date"), "", 0.8 * rest / 3),
            (tr("Paper"), paper, 32.0),
            (tr("Sheet"), sheet, 30.0),
        ),
    )
    for row, boxes in enumerate(rows):
        left = 0.0
        for column, (label, text, box_width) in enumerate(boxes):
            colour = TONE_COLOURS[report.verdict] if (row, column) == (0, 3) else INK
            bold = row == 0 and column in (0, 1, 3)
            block.place(_box(label, text, box_width, colour, bold), left, row * _ROW)
            left += box_width
    block.line(0, 0, width, 0, _BORDER)
    return block


def _box(label: str, text: str, width: float, colour: str, bold: bool) -> Drawing:
    box, room = Drawing(width, _ROW), width - 3.0
    box.rect(0, 0, width, _ROW, Pen(INK, 0.35))
    label = elide(label, room, in_font(SMALL_TEXT))
    box.text(1.5, 3.1, label, SMALL_TEXT, colour=TONE_COLOURS["muted"])
    for size in (3.5, 3.0, SMALL_TEXT):
        lines = wrap(text, room, in_font(size, bold), 2)
        if len(lines) == 1:
            break
    for line, y in zip(lines, (8.2,) if len(lines) == 1 else (6.3, 9.3), strict=True):
        box.text(1.5, y, line, size, colour=colour, bold=bold)
    return box
