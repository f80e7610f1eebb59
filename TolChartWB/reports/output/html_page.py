"""Release checks as one HTML page, which loads nothing and runs nothing."""

import base64
import html
import os
from collections.abc import Iterator, Mapping, Sequence

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import verdict_name, worst
from TolChartWB.formats.atomic import write_atomically
from TolChartWB.reports.graphics.model_picture import ModelPicture
from TolChartWB.reports.graphics.palette import TONE_COLOURS
from TolChartWB.reports.graphics.wrapping import plain
from TolChartWB.reports.marks import state_name
from TolChartWB.reports.model import Cell, Figure, Report, Table
from TolChartWB.reports.output.svg import inline_svg, whole_figure
from TolChartWB.reports.release.board import Release, tally
from TolChartWB.reports.release.report import summary_report

_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_FIGURE_WIDTH = 270.0
_STYLE = """
body { font: 15px/1.45 "DejaVu Sans", Verdana, sans-serif; color: #111; background: #fff;
  max-width: 1100px; margin: 0 auto; padding: 16px 24px; overflow-wrap: break-word }
h1 { font-size: 1.6em } h2 { font-size: 1.35em } h3 { font-size: 1.05em; margin: 1.6em 0 .4em }
section + section { border-top: 2px solid #111; margin-top: 2.5em }
a { color: #0b57a4 } .top { float: right; font-size: .85em; margin: 1.6em 0 0 1em }
.verdict { display: inline-block; border: 2px solid; padding: 2px 12px; font-weight: bold;
  text-transform: uppercase; margin: 0 0 .6em }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 2px 18px }
dt { font-weight: bold } dd { margin: 0 }
.wide { overflow-x: auto } table { border-collapse: collapse; width: 100%; font-size: .86em }
th, td { border-bottom: 1px solid #ccc; padding: 4px 8px; text-align: left; vertical-align: top }
th { background: #e8e8e8 } .number { text-align: right } td.number { white-space: nowrap }
td.fail, td.critical { font-weight: bold } .note { color: #555; font-size: .85em }
figure { margin: 0 } svg { max-width: 100%; height: auto }
img { display: block; max-width: 100%; max-height: 480px; margin: 0 auto 6px }
.key { white-space: nowrap; margin-right: 1.5em; font-size: .86em }
.key span { display: inline-block; width: 12px; height: 12px; border: 1px solid; margin-right: 6px }
@media print { section + section { break-before: page; border: 0 } .top { display: none }
  tr, figure { break-inside: avoid } h3 { break-after: avoid } .wide { overflow: visible } }
""" + "".join(f".{tone} {{ color: {colour} }}\n" for tone, colour in TONE_COLOURS.items() if tone)


def write_html(releases: Release | Sequence[Release], path: str | os.PathLike[str]) -> None:
    """Write one release check, or several, as a page that needs no other file."""
    lines = _page([releases] if isinstance(releases, Release) else releases)
    write_atomically(os.fspath(path), "\n".join(lines) + "\n")


def _text(text: str) -> str:
    return html.escape(plain(text))


def _page(releases: Sequence[Release]) -> Iterator[str]:
    names = ", ".join(release.name for release in releases)
    yield '<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">'
    yield f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
    yield '<meta name="viewport" content="width=device-width, initial-scale=1">'
    yield f"<title>{_text(tr('{title}: {name}', title=tr('Release check'), name=names))}</title>"
    yield f"<style>{_STYLE}</style>\n</head>\n<body>"
    if len(releases) > 1:
        yield from _index(releases)
    for number, release in enumerate(releases, 1):
        home = f"file-{number}"
        anchors: dict[object, str] = {e: f"{home}-{n}" for n, e in enumerate(release.chapters, 1)}
        yield f'<section id="{home}">'
        yield from _report(summary_report(release), "h1", release.picture, anchors)
        for entry in release.chapters:
            yield f'</section>\n<section id="{anchors[entry]}">'
            yield f'<a class="top" href="#{home}">{_text(tr("Back to the summary"))}</a>'
            yield from _report(entry.report, "h2", entry.picture, {}, state_name(entry.state))
        yield "</section>"
    yield "</body>\n</html>"


def _index(releases: Sequence[Release]) -> Iterator[str]:
    verdict = worst(release.verdict for release in releases)
    yield f"<section>\n<h1>{_text(tr('Release check'))}</h1>"
    yield f'<p class="verdict {verdict}">{_text(verdict_name(verdict))}</p>\n<table>'
    yield f"<tr>{''.join(f'<th>{_text(t)}</th>' for t in (tr('State'), tr('File'), tr('Studies')))}"
    order = ("fail", "undecided", "pass")
    for number, each in sorted(enumerate(releases, 1), key=lambda e: order.index(e[1].verdict)):
        state = Cell(tr("Not read") if each.error else verdict_name(each.verdict), each.verdict)
        link, studies = f"file-{number}", Cell(each.error or tally(each.entries))
        yield f"<tr>{_cell(state)}{_cell(Cell(each.name), link=link)}{_cell(studies)}</tr>"
    yield "</table>\n</section>"


def _report(
    report: Report,
    heading: str,
    picture: ModelPicture | None,
    links: Mapping[object, str],
    word: str = "",
) -> Iterator[str]:
    title = report.heading
    yield f"<{heading}>{_text(title)}</{heading}>"
    yield f'<p class="verdict {report.verdict}">{_text(word or verdict_name(report.verdict))}</p>'
    yield from _list("ul", report.reasons, report.verdict)
    yield f"<dl>{''.join(f'<dt>{_text(a)}</dt><dd>{_text(b)}</dd>' for a, b in report.facts)}</dl>"
    # The board comes before the picture, to be on the first screen.
    first = 1 if links else 0
    for block in report.blocks[:first]:
        yield from _block(block, links)
    if picture:
        yield from _picture(picture, report.name)
    for block in report.blocks[first:]:
        yield from _block(block, links)
    if report.notes:
        yield f"<h3>{_text(tr('Notes'))}</h3>"
        yield from _list("ol", report.notes, "notes")


def _list(tag: str, sentences: Sequence[str], style: str) -> Iterator[str]:
    if sentences:
        yield f'<{tag} class="{style}">{"".join(f"<li>{_text(s)}</li>" for s in sentences)}</{tag}>'


def _picture(picture: ModelPicture, name: str) -> Iterator[str]:
    data, words = base64.b64encode(picture.png).decode(), tr("The model of {name}", name=name)
    yield f"<h3>{_text(tr('Model'))}</h3>"
    yield f'<figure><img alt="{_text(words)}" src="data:image/png;base64,{data}"><figcaption>'
    for text, colour, _ in picture.keys:
        yield f'<span class="key"><span style="background: {colour}"></span>{_text(text)}</span>'
    yield "</figcaption></figure>"


def _block(block: Table | Figure, links: Mapping[object, str]) -> Iterator[str]:
    yield f"<h3>{_text(block.title)}</h3>"
    if isinstance(block, Figure):
        drawing = whole_figure(block, max(block.natural_width, _FIGURE_WIDTH))
        yield f"<figure>{inline_svg(drawing)}</figure>"
        return
    table = block.without_empty_columns()
    yield '<div class="wide"><table><thead><tr>'
    yield "".join(_cell(Cell(each.title), each.numeric, tag="th") for each in table.columns)
    yield "</tr></thead><tbody>"
    for row in table.rows:
        link = links.get(row.subject, "") if links else ""
        pairs = enumerate(zip(row.cells, table.columns, strict=True))
        cells = (_cell(cell, column.numeric, link if i == 1 else "") for i, (cell, column) in pairs)
        yield f"<tr>{''.join(cells)}</tr>"
    yield "</tbody></table></div>"
    if table.note:
        yield f'<p class="note">{_text(table.note)}</p>'


def _cell(cell: Cell, numeric: bool = False, link: str = "", tag: str = "td") -> str:
    style = " ".join(filter(None, (cell.tone, "number" if numeric else "")))
    text = f'<a href="#{link}">{_text(cell.text)}</a>' if link else _text(cell.text)
    return f'<{tag} class="{style}">{text}</{tag}>' if style else f"<{tag}>{text}</{tag}>"
