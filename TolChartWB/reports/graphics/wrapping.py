"""Fitting text into a width, whether that is measured in mm or in terminal cells."""

import re
from collections.abc import Callable, Sequence

from TolChartWB.reports.graphics.font import text_width

Measure = Callable[[str], float]

_SLACK = 1e-6
_BREAKS = re.compile("[\t\n\v\f\r\x85\u2028\u2029]+")
_UNPRINTABLE = re.compile("[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def plain(text: str) -> str:
    """Return one line without the characters that XML forbids or a terminal would obey."""
    return text if text.isprintable() else _UNPRINTABLE.sub("", _BREAKS.sub(" ", text))


def in_font(size: float, bold: bool = False) -> Measure:
    return lambda text: text_width(text, size, bold)


def wrap(text: str, width: float, measure: Measure, most: int | None = None) -> list[str]:
    """Break text into lines, losing nothing unless it needs more than `most` of them.

    >>> wrap("guide pin, lower_plate", 9, len)
    ['guide', 'pin,', 'lower_', 'plate']
    """
    text, width = plain(text), width + _SLACK
    if measure(text) <= width:
        return [text]
    lines, line = [], ""
    for word in filter(None, text.split(" ")):
        if line and measure(line) + measure(" ") + measure(word) <= width:
            line += " " + word
            continue
        if line:
            lines.append(line)
        *whole, line = _break_word(word, width, measure)
        lines += whole
    lines.append(line)
    if most is not None and len(lines) > most:
        lines[most - 1 :] = [elide(lines[most - 1] + "…", width, measure)]
    return lines


def elide(text: str, width: float, measure: Measure) -> str:
    """Cut text to one line, ending in an ellipsis where something was cut."""
    text = plain(text)
    if measure(text) <= width + _SLACK:
        return text
    return text[: _reach(text, 0, width - measure("…"), measure)].rstrip("…") + "…"


def longest_word(text: str, measure: Measure) -> float:
    return max(map(measure, plain(text).split(" ")))


def share_width(wishes: Sequence[Sequence[float]], width: float) -> list[float]:
    """Divide a width among columns. Each row of `wishes` is granted in turn, while room lasts.

    Of the row that does not fit, the modest wishes are granted and the rest get equal widths.

    >>> share_width([[2, 2, 2], [3, 50, 90]], 23)
    [3.0, 10.0, 10.0]
    """
    granted = [0.0] * len(wishes[0])
    for row in wishes:
        wanted = [float(max(pair)) for pair in zip(granted, row, strict=True)]
        if sum(wanted) > width:
            low, high = 0.0, max(wanted)
            for _ in range(40):
                level = (low + high) / 2
                fits = sum(_levelled(granted, wanted, level)) <= width
                low, high = (level, high) if fits else (low, level)
            return _levelled(granted, wanted, round(low, 7))
        granted = wanted
    return granted


def _levelled(least: list[float], most: list[float], level: float) -> list[float]:
    return [max(low, min(high, level)) for low, high in zip(least, most, strict=True)]


def _break_word(word: str, width: float, measure: Measure) -> list[str]:
    pieces, start = [], 0
    while (stop := max(_reach(word, start, width, measure), start + 1)) < len(word):
        joint = max(word.rfind(mark, start, stop) for mark in "_/")
        if joint >= (start + stop) // 2 - 1 and joint > start:
            stop = joint + 1
        pieces.append(word[start:stop])
        start = stop
    return [*pieces, word[start:]]


def _reach(text: str, start: int, width: float, measure: Measure) -> int:
    for index in range(start, len(text)):
        width -= measure(text[index])
        if width < 0:
            return index
    return len(text)
