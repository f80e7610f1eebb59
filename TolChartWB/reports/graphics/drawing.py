"""A vector picture in mm, with x to the right and y down."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from TolChartWB.reports.graphics.font import text_width
from TolChartWB.reports.graphics.wrapping import plain

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

INK = "#000000"
SMALL_TEXT = 2.5
BODY_TEXT = 2.7
CAP_HEIGHT = 0.73
"""The height of a capital letter, as a fraction of the font size."""


class Pen(NamedTuple):
    """`dashes` are the lengths drawn and skipped in turn."""

    colour: str = INK
    width: float = 0.25
    dashes: tuple[float, ...] = ()


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


class Path(NamedTuple):
    points: tuple[Point, ...]
    pen: Pen | None
    fill: str | None = None
    closed: bool = False


class Circle(NamedTuple):
    x: float
    y: float
    radius: float
    pen: Pen | None
    fill: str | None = None


class Text(NamedTuple):
    """One line. `y` is its baseline; `rotation` is in degrees, anticlockwise about (x, y)."""

    x: float
    y: float
    text: str
    size: float
    colour: str
    anchor: Anchor
    bold: bool
    rotation: float

    @property
    def box(self) -> Box:
        """The upright box round the letters."""
        width = text_width(self.text, self.size, self.bold)
        start = -width * {"start": 0.0, "middle": 0.5, "end": 1.0}[self.anchor]
        cos, sin = math.cos(math.radians(self.rotation)), math.sin(math.radians(self.rotation))
        corners = [(u, v * self.size) for u in (start, start + width) for v in (-0.8, 0.22)]
        xs = [self.x + u * cos + v * sin for u, v in corners]
        ys = [self.y - u * sin + v * cos for u, v in corners]
        return Box(min(xs), min(ys), max(xs), max(ys))


class Image(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    png: bytes


class Inset(NamedTuple):
    x: float
    y: float
    drawing: "Drawing"


Shape = Path | Circle | Text | Image
THIN = Pen()


@dataclass
class Drawing:
    """Shapes in the order that they are painted."""

    width: float
    height: float
    items: list[Shape | Inset] = field(default_factory=list)

    def line(self, x1: float, y1: float, x2: float, y2: float, pen: Pen = THIN) -> None:
        self.items.append(Path(((x1, y1), (x2, y2)), pen))

    def polyline(self, points: Iterable[Point], pen: Pen = THIN) -> None:
        self.items.append(Path(tuple(points), pen))

    def polygon(self, points: Iterable[Point], fill: str | None, pen: Pen | None = None) -> None:
        self.items.append(Path(tuple(points), pen, fill, True))

    def rect(
        self,
        x: float,
        y: float,
        width: float,
        height: float,
        pen: Pen | None = THIN,
        fill: str | None = None,
    ) -> None:
        self.polygon(((x, y), (x + width, y), (x + width, y + height), (x, y + height)), fill, pen)

    def circle(
        self, x: float, y: float, radius: float, pen: Pen | None = THIN, fill: str | None = None
    ) -> None:
        self.items.append(Circle(x, y, radius, pen, fill))

    def arrow(
        self, x1: float, y1: float, x2: float, y2: float, pen: Pen = THIN, head: float = 2.5
    ) -> None:
        """Draw a line with a filled head, whose tip is at the second point."""
        length = math.hypot(x2 - x1, y2 - y1)
        if not length:
            return
        dx, dy = (min(head, length) * step / length for step in (x2 - x1, y2 - y1))
        x, y = x2 - dx, y2 - dy
        self.line(x1, y1, x, y, pen)
        self.polygon(((x2, y2), (x - dy / 4, y + dx / 4), (x + dy / 4, y - dx / 4)), pen.colour)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float = BODY_TEXT,
        *,
        colour: str = INK,
        anchor: Anchor = "start",
        bold: bool = False,
        rotation: float = 0.0,
    ) -> None:
        """Write one line with its baseline at `y`; `baseline` centres it on a height."""
        if text := plain(text).strip():
            self.items.append(Text(x, y, text, size, colour, anchor, bold, rotation))

    def image(self, x: float, y: float, width: float, height: float, png: bytes) -> None:
        self.items.append(Image(x, y, width, height, png))

    def place(self, other: "Drawing", x: float, y: float) -> None:
        """Put another drawing in, with its top left corner at a point."""
        self.items.append(Inset(x, y, other))

    def shapes(self, x: float = 0.0, y: float = 0.0) -> Iterator[Shape]:
        """Yield every shape, those of placed drawings too, moved by (x, y)."""
        for item in self.items:
            if isinstance(item, Inset):
                yield from item.drawing.shapes(x + item.x, y + item.y)
            elif not (x or y):
                yield item
            elif isinstance(item, Path):
                yield item._replace(points=tuple((u + x, v + y) for u, v in item.points))
            else:
                yield item._replace(x=item.x + x, y=item.y + y)


def baseline(middle: float, size: float = BODY_TEXT) -> float:
    """Return the baseline that centres capitals and digits on a height."""
    return middle + size * CAP_HEIGHT / 2


def stacked(drawings: Iterable[Drawing], gap: float = 0.0) -> Drawing:
    """Return drawings one under another."""
    whole = Drawing(0.0, 0.0)
    for drawing in drawings:
        top = whole.height + gap if whole.items else 0.0
        whole.place(drawing, 0.0, top)
        whole.width, whole.height = max(whole.width, drawing.width), top + drawing.height
    return whole
