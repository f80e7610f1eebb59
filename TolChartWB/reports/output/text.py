"""A report as plain text for a terminal."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import verdict_name
from TolChartWB.reports.graphics.font import cell_count
from TolChartWB.reports.graphics.wrapping import longest_word, plain, share_width, wrap
from TolChartWB.reports.model import Report, Table

_GAP = "  "
_LONGEST_WORD = 18
_PROSE = 26
"""A column of sentences that would get less than this goes under its rows instead."""


def as_text(report: Report, width: int = 110) -> str:
    """Return the summary, the tables and the notes. Figures are left out."""
    title = report.heading
    facts = ((tr("Verdict"), verdict_name(report.verdict)), *report.facts)
    indent = min(max(cell_count(plain(label)) for label, _ in facts), width // 3)
    summary = [line for fact in facts for line in _row(fact, (indent, width - indent - len(_GAP)))]
    sections = [wrap(title, width, cell_count), summary, list(_bullets(report.reasons, width))]
    sections += [list(_table(block, width)) for block in report.blocks if isinstance(block, Table)]
    if report.notes:
        sections.append([tr("Notes"), *_bullets(report.notes, width)])
    text = "\n\n".join("\n".join(lines) for lines in sections if lines)
    return text.replace("\u00a0", " ") + "\n"


def _bullets(sentences: Iterable[str], width: int, mark: str = "- ") -> Iterator[str]:
    for sentence in sentences:
        for index, line in enumerate(wrap(sentence, width - len(mark), cell_count)):
            yield (" " * len(mark) if index else mark) + line


def _table(table: Table, width: int) -> Iterator[str]:
    table = table.without_empty_columns()
    titles = [column.title for column in table.columns]
    numeric = [column.numeric for column in table.columns]
    rows = [[plain(cell.text) for cell in row.cells] for row in table.rows]
    widths = _widths(titles, rows, width)
    shown = len(widths)
    yield from wrap(table.title, width, cell_count)
    yield from _row(titles[:shown], widths, numeric)
    yield _GAP.join("-" * column for column in widths)
    for row in rows:
        yield from _row(row[:shown], widths, numeric)
        below = zip(titles[shown:], row[shown:], strict=True)
        if said := [tr("{title}: {name}", title=title, name=text) for title, text in below if text]:
            yield from _bullets(["; ".join(said)], width, "      ")
    if table.note:
        yield from wrap(table.note, width, cell_count)


def _widths(titles: list[str], rows: list[list[str]], width: int) -> list[int]:
    """Return the widths of as many of the first columns as can be read side by side."""
    words, whole, prose = [], [], []
    for index, title in enumerate(titles):
        texts = {row[index] for row in rows}
        word = max(longest_word(text, cell_count) for text in (title, *texts))
        words.append(max(1, min(word, _LONGEST_WORD)))
        whole.append(max(map(cell_count, texts), default=0))
        prose.append(max(words[-1], _PROSE if whole[-1] > 1.4 * _PROSE else 0))
    shown = len(titles)
    while shown > 1 and sum(prose[:shown]) + len(_GAP) * (shown - 1) > width:
        shown -= 1
    wishes = [row[:shown] for row in (prose, whole, list(map(cell_count, titles)))]
    return [int(portion) for portion in share_width(wishes, width - len(_GAP) * (shown - 1))]


def _row(
    texts: Sequence[str], widths: Sequence[int], numeric: Sequence[bool] = ()
) -> Iterator[str]:
    cells = [wrap(text, width, cell_count) for text, width in zip(texts, widths, strict=True)]
    for line in zip_longest(*cells, fillvalue=""):
        padded = []
        for index, text in enumerate(line):
            space = " " * (widths[index] - cell_count(text))
            padded.append(space + text if numeric and numeric[index] else text + space)
        yield _GAP.join(padded).rstrip()
