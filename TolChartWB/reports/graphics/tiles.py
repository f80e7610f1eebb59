"""A figure of small titled panels, set in rows."""

from collections.abc import Sequence

from TolChartWB.base.verdicts import Verdict
from TolChartWB.reports.graphics.drawing import BODY_TEXT, INK, Drawing, stacked
from TolChartWB.reports.graphics.palette import TONE_COLOURS
from TolChartWB.reports.graphics.wrapping import elide, in_font

_LEAST_PANEL = 75.0
_GAP = 5.0
_HEADING = 4.6


def panel_width(width: float) -> float:
    return (width + _GAP) / max(1, int((width + _GAP) / (_LEAST_PANEL + _GAP))) - _GAP


def titled(title: str, *drawings: Drawing, width: float, verdict: Verdict = "pass") -> Drawing:
    heading = Drawing(width, _HEADING)
    colour = INK if verdict == "pass" else TONE_COLOURS[verdict]
    heading.text(0, 3.0, elide(title, width, in_font(BODY_TEXT, True)), colour=colour, bold=True)
    return stacked([heading, *drawings])


def tiled(panels: Sequence[Drawing], width: float, height: float) -> list[Drawing]:
    """Set panels in rows, and the rows in as few pieces as the height allows."""
    pitch = panel_width(width) + _GAP
    across, pieces = round((width + _GAP) / pitch), [Drawing(width, 0.0)]
    for start in range(0, len(panels), across):
        row = panels[start : start + across]
        tall = max(panel.height for panel in row)
        if pieces[-1].items and pieces[-1].height + _GAP / 2 + tall > height:
            pieces.append(Drawing(width, 0.0))
        top = pieces[-1].height + _GAP / 2 * bool(pieces[-1].items)
        for index, panel in enumerate(row):
            pieces[-1].place(panel, index * pitch, top)
        pieces[-1].height = top + tall
    return pieces
