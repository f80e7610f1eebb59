"""Feature control frames with the symbols of ISO 1101 drawn as paths, since few fonts have them."""

from collections.abc import Callable

from TolChartWB.reports.graphics.drawing import BODY_TEXT, Drawing, Pen, Point, baseline
from TolChartWB.reports.graphics.font import text_width
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS, Stroke, arc
from TolChartWB.tolerancing.drawing.datums import Boundary, split_modifier
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance
from TolChartWB.tolerancing.units import Units

FRAME_HEIGHT = 4.8
_MIDDLE = FRAME_HEIGHT / 2
_PAD = 1.0
_SIGN = 3.2
"""The room that Ø or a circled letter takes."""
_PEN = Pen(width=0.22)

_DIAMETER = (arc(0.95), ((-0.85, -1.35), (0.85, 1.35)))
_MODIFIERS: dict[str, tuple[Stroke, ...]] = {
    "M": (arc(1.55), ((-0.75, -0.8), (-0.75, 0.8), (0, -0.3), (0.75, 0.8), (0.75, -0.8))),
    "L": (arc(1.55), ((-0.45, 0.85), (-0.45, -0.8), (0.65, -0.8))),
}


def control_frame(tolerance: GeometricTolerance, diameter: bool, units: Units) -> Drawing:
    """Draw a frame: the symbol, the zone with its Ø and modifier, and a compartment a datum."""
    frame = Drawing(FRAME_HEIGHT + 0.6, FRAME_HEIGHT)
    place = _placer(frame.width / 2)
    characteristic = CHARACTERISTICS[tolerance.characteristic]
    for stroke in characteristic.strokes:
        frame.polyline(map(place, stroke), _PEN)
    for tail, tip in characteristic.arrows:
        frame.arrow(*place(tail), *place(tip), _PEN, head=1.6)
    _divide(frame)
    frame.width += _PAD
    if diameter:
        frame.width -= 0.4
        _add_sign(frame, _DIAMETER)
    zone = units.length(tolerance.zone)
    _add_text(frame, zone, text_width(zone, BODY_TEXT))
    if tolerance.modifier:
        frame.width += 0.5
        _add_sign(frame, _MODIFIERS[tolerance.modifier[0]])
    frame.width += _PAD
    for text in tolerance.datums:
        _divide(frame)
        _add_datum(frame, *split_modifier(text))
    frame.rect(0, 0, frame.width, FRAME_HEIGHT, _PEN)
    return frame


def _add_datum(frame: Drawing, letters: str, modifier: Boundary) -> None:
    width = text_width(letters, BODY_TEXT) + 2 * _PAD
    _add_text(frame, letters, width if modifier else max(FRAME_HEIGHT, width))
    if modifier:
        frame.width -= _PAD / 2
        _add_sign(frame, _MODIFIERS[modifier[0]])
        frame.width += _PAD


def _placer(x: float) -> Callable[[Point], Point]:
    return lambda point: (x + point[0], _MIDDLE - point[1])


def _divide(frame: Drawing) -> None:
    frame.line(frame.width, 0, frame.width, FRAME_HEIGHT, _PEN)


def _add_sign(frame: Drawing, strokes: tuple[Stroke, ...]) -> None:
    for stroke in strokes:
        frame.polyline(map(_placer(frame.width + _SIGN / 2), stroke), _PEN)
    frame.width += _SIGN


def _add_text(frame: Drawing, text: str, width: float) -> None:
    frame.text(frame.width + width / 2, baseline(_MIDDLE), text, anchor="middle")
    frame.width += width
