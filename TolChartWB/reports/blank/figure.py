"""The finished section inside its blank, with each face's allowance."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from TolChartWB.base.translation import tr
from TolChartWB.charting.blank.study import BlankResult, GeneralAllowance
from TolChartWB.charting.process_plan.blueprint import Blueprint
from TolChartWB.charting.process_plan.study import ChartFace
from TolChartWB.reports.graphics.drawing import INK, SMALL_TEXT, Drawing, Pen, Point
from TolChartWB.reports.graphics.font import text_width
from TolChartWB.reports.graphics.palette import FAIL_TINT, PAPER, STOCK, TONE_COLOURS
from TolChartWB.reports.graphics.section import FACE_PEN, Outline, hatching, spread, stepped_outline
from TolChartWB.reports.graphics.wrapping import elide, in_font, wrap
from TolChartWB.tolerancing.units import Units

_MARGIN = 4.0
_JOG = 8.0
_LINE = 3.6
_SAME = 1e-3
_BLANK_PEN = Pen(STOCK, 0.35, (1.8, 0.7))
_SHORT_PEN = Pen(TONE_COLOURS["fail"], 0.9)


def blank_drawings(result: BlankResult, units: Units, width: float, height: float) -> list[Drawing]:
    """Return the picture, repeated where one width does not hold every face's label."""
    labels = [_label(each, units) for each in result.allowances]
    pitch = 3.0 + max((text_width(t, SMALL_TEXT) for lines in labels for t in lines[1:]), default=9)
    count = max(1, int(width / pitch))
    return [
        _drawing(result, units, result.allowances[start : start + count], pitch, width, height)
        for start in range(0, max(len(labels), 1), count)
    ]


def _label(allowance: GeneralAllowance, units: Units) -> list[str]:
    lines = [
        allowance.face,
        tr("mean {value}", value=units.length(allowance.mean)),
        tr("least {value}", value=units.length(allowance.least)),
    ]
    if allowance.short:
        lines.append(tr("short {value}", value=units.length(allowance.short)))
    return lines


def _drawing(
    result: BlankResult,
    units: Units,
    shown: Sequence[GeneralAllowance],
    pitch: float,
    width: float,
    height: float,
) -> Drawing:
    chart, blank = result.study.chart, dict(result.positions)
    faces = sorted(chart.faces, key=lambda face: face.position)
    finished = Blueprint(chart).finished
    given = [outline for outline in chart.section if len(outline) > 2]
    outlines: Sequence[Outline] = given or [stepped_outline(faces)]
    part = [_moved(outline, faces, finished) for outline in outlines]
    rough = [_moved(outline, faces, finished | blank) for outline in outlines]
    xs = [x for outline in part + rough for x, _ in outline] + [*blank.values(), *finished.values()]
    ys = [y for outline in part for _, y in outline]
    left, top, depth = min(xs), max(ys), max(max(ys) - min(ys), _SAME)
    along = (width - 2 * _MARGIN) / max(max(xs) - left, _SAME)
    note = tr(
        "Hatched: the finished part. Dashed: the blank's measured faces. Only lengths along the "
        "axis are to scale."
    )
    if any(each.short for each in shown):
        note += " " + tr("Thick: a face of the blank that is short.")
    notes = wrap(note, width, in_font(SMALL_TEXT))
    below = _JOG + _LINE * (1 + max((len(_label(each, units)) for each in shown), default=0))
    tallest = min(60.0, height - below - _LINE * len(notes) - 2.0)
    tall = max(min(max(depth * along, 16.0) if given else 40.0, tallest), 4.0)

    def placed(point: Point) -> Point:
        return _MARGIN + (point[0] - left) * along, 1.0 + (top - point[1]) * tall / depth

    drawing = Drawing(width, 2.0 + tall + below + _LINE * len(notes))
    part = [list(map(placed, outline)) for outline in part]
    for outline in rough:
        drawing.polygon(map(placed, outline), FAIL_TINT, _BLANK_PEN)
    for outline in part:
        drawing.polygon(outline, PAPER)
    for start, end in hatching(part, 3.0):
        drawing.line(*start, *end, Pen("#505050", 0.13))
    for outline in part:
        drawing.polygon(outline, None, Pen(INK, 0.45))
    anchors = [placed(((blank[each.face] + finished[each.face]) / 2, 0))[0] for each in shown]
    centres = spread(anchors, pitch, pitch / 2, width - pitch / 2)
    for each, anchor, centre in zip(shown, anchors, centres, strict=True):
        edge, at = (placed((where[each.face], 0))[0] for where in (blank, finished))
        spans = [
            (a[1], b[1])
            for outline in part
            for a, b in pairwise([*outline, outline[0]])
            if abs(a[0] - at) < _SAME > abs(b[0] - at)
        ]
        # The part hides a face of the blank that lies inside it.
        for first, second in spans if each.short or each.mean < 0 else ():
            drawing.line(edge, first, edge, second, _SHORT_PEN)
        foot, y = tall + 3.0, tall + _JOG
        start_y = max((max(span) for span in spans), default=tall + 1.0)
        drawing.polyline(
            [(anchor, start_y), (anchor, foot), (centre, y - 1), (centre, y)], FACE_PEN
        )
        colour = TONE_COLOURS["fail" if each.short else ""]
        for index, line in enumerate(_label(each, units)):
            text = elide(line, pitch - 1.0, in_font(SMALL_TEXT, not index))
            y += _LINE
            drawing.text(
                centre, y, text, SMALL_TEXT, colour=colour, anchor="middle", bold=not index
            )
    for index, line in enumerate(notes, 1):
        y = 1.0 + tall + below + _LINE * index
        drawing.text(0.0, y, line, SMALL_TEXT, colour=TONE_COLOURS["muted"])
    return drawing


def _moved(outline: Outline, faces: Sequence[ChartFace], to: Mapping[str, float]) -> list[Point]:
    """Carry each corner that lies on a face along with it."""

    def moved(x: float, y: float) -> Point:
        on = [face for face in faces if face.outward and abs(face.position - x) < _SAME]
        on.sort(key=lambda f: not (f.span and f.span[0] - _SAME <= y <= f.span[1] + _SAME))
        return (to[on[0].name] if on else x), y

    return [moved(*point) for point in outline]
