"""Text that reads in any theme, and is never taken for markup."""

import html
from typing import Any

from TolChartWB.gui.qt import Qt, QtGui, QtWidgets, Widget
from TolChartWB.reports.graphics.palette import TONE_COLOURS, Tone


def tone_colour(widget: Widget, tone: Tone) -> Any:
    """Return a tone's colour, lightened where the theme writes light on dark."""
    widget.ensurePolished()
    ink = widget.palette().color(QtGui.QPalette.Text)
    if not tone:
        return ink
    colour = QtGui.QColor(TONE_COLOURS[tone])
    if ink.lightness() > 128:
        colour.setHsl(colour.hslHue(), colour.hslSaturation(), 175)
    return colour


def overrule_theme(widget: Widget, style: str) -> None:
    """Without a theme, a style sheet would only cost the widget its native look."""
    if QtWidgets.QApplication.instance().styleSheet():
        widget.setStyleSheet(style)


def tooltip(text: str) -> str:
    return f"<p>{html.escape(text)}</p>" if text else ""


def label(text: str = "", name: str = "") -> Widget:
    widget = QtWidgets.QLabel(objectName=name, wordWrap=True, textFormat=Qt.PlainText)
    widget.setTextInteractionFlags(Qt.TextSelectableByMouse)
    widget.setText(text)
    return widget


def show_text(widget: Widget, text: str, tone: Tone = "") -> None:
    """Put text in a label, and hide the label when there is none."""
    widget.setText(text)
    widget.setVisible(bool(text))
    colour = tone_colour(widget.parentWidget() or widget, tone).name()
    style = f"QLabel {{ color: {colour}; }}" if tone else ""
    # Even the same style sheet would lay the whole panel out again.
    if style != widget.styleSheet():
        widget.setStyleSheet(style)


def notice_in(view: Widget, text: str) -> Widget:
    """Return a label across a list, tree or table, to say what to do while it has no rows."""
    notice = label(text, "empty")
    notice.setAlignment(Qt.AlignCenter)
    notice.setAttribute(Qt.WA_TransparentForMouseEvents)
    QtWidgets.QVBoxLayout(view.viewport()).addWidget(notice)
    return notice
