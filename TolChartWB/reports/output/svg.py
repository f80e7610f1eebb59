"""Drawings as SVG Tiny, which is as much as Qt and so TechDraw can show."""

import base64
import os
from functools import lru_cache
from html import escape

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.atomic import write_atomically
from TolChartWB.reports.graphics.drawing import (
    Circle,
    Drawing,
    Image,
    Path,
    Pen,
    Shape,
    Text,
    stacked,
)
from TolChartWB.reports.graphics.font import FONT
from TolChartWB.reports.model import Figure, Report

_NAMESPACE = "http://www.w3.org/2000/svg"
_XLINK = "http://www.w3.org/1999/xlink"
_SCALE = 10
"""User units in a mm. Qt spaces letters badly at small or fractional font sizes."""
_ENDLESS = 1e6
_MARGIN = 2.0
_MOST_SIBLINGS = 24
"""TechDraw 0.20 takes time as the square of a group's length: over a minute for a colour map."""


def drawing_svg(drawing: Drawing, background: str | None = None) -> str:
    """Return a drawing at its true size."""
    width, height = _units(drawing.width), _units(drawing.height)
    size = f'width="{drawing.width:.2f}mm" height="{drawing.height:.2f}mm"'
    lines = [
        f'<svg xmlns="{_NAMESPACE}" version="1.1" {size} viewBox="0 0 {width} {height}">',
        f'<g font-family="{FONT}" stroke="none" stroke-linejoin="round" stroke-linecap="butt">',
    ]
    if background:
        lines.append(f'<rect width="{width}" height="{height}" fill="{background}"/>')
    elements = list(map(_element, drawing.shapes()))
    while len(elements) > _MOST_SIBLINGS:
        groups = (elements[i : i + _MOST_SIBLINGS] for i in range(0, len(elements), _MOST_SIBLINGS))
        elements = ["\n".join(["<g>", *group, "</g>"]) for group in groups]
    return "\n".join([*lines, *elements, "</g>", "</svg>", ""])


def inline_svg(drawing: Drawing) -> str:
    """Return a drawing as an element of an HTML page, whose reader may lack our font."""
    svg = drawing_svg(drawing).replace(f' xmlns="{_NAMESPACE}"', "", 1)
    return svg.replace(f'font-family="{FONT}"', f'font-family="{FONT}, Verdana, sans-serif"', 1)


def figure_svg(figure: Figure, width: float = 240.0) -> str:
    return drawing_svg(whole_figure(figure, width), "#ffffff")


def whole_figure(figure: Figure, width: float) -> Drawing:
    """Return a figure as one tall picture, at most `width` mm wide."""
    pieces = stacked(figure.draw(width - 2 * _MARGIN, _ENDLESS), gap=6.0)
    picture = Drawing(pieces.width + 2 * _MARGIN, pieces.height + 2 * _MARGIN)
    picture.place(pieces, _MARGIN, _MARGIN)
    return picture


def write_svg(report: Report, path: str | os.PathLike[str]) -> None:
    """Write a report's first figure as one picture."""
    figure = next((block for block in report.blocks if isinstance(block, Figure)), None)
    if figure is None:
        raise InputError(tr("{name} has no figure to write.", name=report.name))
    write_atomically(os.fspath(path), figure_svg(figure, figure.natural_width))


def _element(shape: Shape) -> str:
    if isinstance(shape, Path):
        points = " ".join([f"{_units(x)},{_units(y)}" for x, y in shape.points])
        tag = "polygon" if shape.closed else "polyline"
        return f'<{tag} points="{points}" {_paint(shape.pen, shape.fill)}/>'
    if isinstance(shape, Circle):
        return (
            f'<circle cx="{_units(shape.x)}" cy="{_units(shape.y)}" r="{_units(shape.radius)}" '
            f"{_paint(shape.pen, shape.fill)}/>"
        )
    if isinstance(shape, Image):
        x, y, width, height = map(_units, shape[:4])
        return (
            f'<image xmlns:xlink="{_XLINK}" x="{x}" y="{y}" width="{width}" height="{height}" '
            f'xlink:href="data:image/png;base64,{base64.b64encode(shape.png).decode()}"/>'
        )
    return _text(shape)


def _text(text: Text) -> str:
    x, y = _units(text.x), _units(text.y)
    style = f'font-size="{round(text.size * _SCALE)}" fill="{text.colour}"'
    if text.anchor != "start":
        style += f' text-anchor="{text.anchor}"'
    if text.bold:
        style += ' font-weight="bold"'
    if text.rotation:
        style += f' transform="rotate({-text.rotation:g} {x} {y})"'
    return f'<text x="{x}" y="{y}" {style}>{escape(text.text, quote=False)}</text>'


@lru_cache(maxsize=256)
def _paint(pen: Pen | None, fill: str | None) -> str:
    paint = f'fill="{fill or "none"}"'
    if pen:
        paint += f' stroke="{pen.colour}" stroke-width="{_units(pen.width)}"'
        if pen.dashes:
            paint += f' stroke-dasharray="{",".join(map(_units, pen.dashes))}"'
    return paint


@lru_cache(maxsize=1 << 12)
def _units(mm: float) -> str:
    return f"{mm * _SCALE + 0.0:.1f}".removesuffix(".0")
