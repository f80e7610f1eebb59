"""Checking a blank's sizes, and putting them in the place of the chart's blank rows."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist, suggestion
from TolChartWB.base.translation import tr
from TolChartWB.charting.blank.study import BlankSize, BlankStudy
from TolChartWB.charting.process_plan.blueprint import COPLANAR
from TolChartWB.charting.process_plan.forest import SpanningForest
from TolChartWB.charting.process_plan.plan import Plan
from TolChartWB.charting.process_plan.study import ChartFace, ChartStudy, Cut
from TolChartWB.charting.process_plan.validation import LARGEST, row_error
from TolChartWB.tolerancing.units import Units

_UNIT_SLIPS = (25.4, 1 / 25.4, 1000.0, 0.001)


class MeasuredBlank:
    """`plan` has a row for each size, and then the chart's other rows.

    `positions` places the blank's faces, from `base`. `sources` gives, for each of the plan's rows
    that comes from the chart, its row there.
    """

    def __init__(self, study: BlankStudy, chart: ChartStudy, base: str) -> None:
        self.study, self.base = study, base
        self._faces = {face.name: face for face in chart.faces}
        self.positions = {base: 0.0}
        measured = self._blank_rows(chart)
        kept = [row for row, cut in enumerate(chart.cuts) if cut.action != "blank"]
        self.sources = dict(enumerate(kept, len(measured)))
        cuts = (*measured, *self._machining_rows(chart, kept))
        try:
            self.plan = Plan(replace(chart, cuts=cuts, balance=None, units=study.units, notes=()))
        except InputError as error:
            raise InputError(self.renumbered(str(error))) from None

    def renumbered(self, text: str) -> str:
        """Make a sentence about a row of the plan name the chart's row, or the measured size."""
        number = re.search("[0-9]{1,9}", text)
        row = int(number[0]) - 1 if number else 0
        rest = text.removeprefix(str(row_error(row, "")))
        if rest == text:
            return text
        if row in self.sources:
            return str(row_error(self.sources[row], rest))
        return tr("The blank: {text}", text=rest)

    def _blank_rows(self, chart: ChartStudy) -> list[Cut]:
        sizes = self.study.sizes
        along = [face.position for face in chart.faces]
        for size in sizes:
            _check_size(size, self._faces, max(along) - min(along), Units(self.study.units))
        names = list(dict.fromkeys([self.base, *(n for s in sizes for n in (s.start, s.end))]))
        index = {name: i for i, name in enumerate(names)}
        forest = SpanningForest(len(names), [(index[s.start], index[s.end]) for s in sizes])
        if forest.left_out:
            size = sizes[forest.left_out[0]]
            up, down = forest.path(index[size.start], index[size.end])
            others = shortlist(_name(sizes[forest.edges[node]]) for node in up + down)
            text = tr("It closes a loop with {others}. Remove one of them.", others=others)
            raise _size_error(size, text)
        rows = []
        for node in forest.order[1:]:
            if forest.parents[node] < 0:
                break
            size = sizes[forest.edges[node]]
            start, end = names[forest.parents[node]], names[node]
            way = _direction(size, self._faces) * (1 if end == size.end else -1)
            self.positions[end] = self.positions[start] + way * size.size
            rows.append(
                Cut(start, end, size.plus_minus, action="blank", working=size.size, locked=True)
            )
        needed = dict.fromkeys([*names, *_blank_faces(chart), *_missed_ends(chart, names)])
        if missed := [name for name in needed if name not in self.positions]:
            raise InputError(
                tr(
                    "The blank's sizes do not join {faces} to the base face {base}. Add a size "
                    "that does.",
                    faces=shortlist(missed),
                    base=self.base,
                )
            )
        return rows

    def _machining_rows(self, chart: ChartStudy, kept: list[int]) -> list[Cut]:
        """Give each pass over a face its minimum stock. An axis keeps its machine's, if any."""
        passes: Counter[str] = Counter()
        rows = []
        for row in kept:
            cut = chart.cuts[row]
            if cut.action == "cut":
                axis = not self._faces[cut.cut_face].outward
                self._check_cut(row, cut, axis)
                if cut.min_stock is None and not (axis and cut.machine.strip()):
                    stock = by_pass(self.study.pass_minimums, passes[cut.cut_face])
                    cut = replace(cut, min_stock=stock)
                passes[cut.cut_face] += 1
            rows.append(cut)
        return rows

    def _check_cut(self, row: int, cut: Cut, axis: bool) -> None:
        if cut.working is not None:
            text = tr(
                "Its working dimension is fixed, and a measured blank needs to work them all out. "
                "Clear it, and locate the cut on another face if it is a depth."
            )
            raise row_error(row, text)
        if axis and cut.cut_face in self.positions:
            text = tr(
                "The axis {name} is measured on the blank and recut here, but its radial stock is "
                "unknown. Leave it out of the blank's sizes.",
                name=cut.cut_face,
            )
            raise row_error(row, text)


def by_pass(values: tuple[float, ...], number: int) -> float:
    return values[min(number, len(values) - 1)]


def check_settings(study: BlankStudy) -> None:
    if not study.pass_minimums or not all(0 <= v <= LARGEST for v in study.pass_minimums):
        raise InputError(tr("Give the minimum stock of at least one pass, each zero or more."))
    if not study.split or not all(1 / LARGEST <= v <= LARGEST for v in study.split):
        raise InputError(tr("Give the split as numbers above zero, such as 5, 2, 1."))
    if study.step and not 1e-6 <= study.step <= LARGEST:
        raise InputError(
            tr("Round working dimensions to a step of 0.000001 mm or more, or 0 for no rounding.")
        )


def _blank_faces(chart: ChartStudy) -> list[str]:
    """Name the faces of the chart's own blank, but for cored holes that are recut."""
    faces = {face.name: face for face in chart.faces}
    rows = [cut for cut in chart.cuts if cut.action == "blank"]
    recut = {cut.cut_face for cut in chart.cuts if cut.action == "cut"}
    named = (name for cut in rows for name in (cut.locating_face, cut.cut_face))
    return [name for name in named if faces[name].outward or name not in recut]


def _missed_ends(chart: ChartStudy, measured: list[str]) -> list[str]:
    """Name each end of the part that no measured face bounds, so that it could lie in the air."""
    missed = []
    for way in (-1, 1):
        edge = max(way * face.position for face in chart.faces) - COPLANAR
        ends = [f.name for f in chart.faces if f.outward == way and way * f.position > edge]
        if ends and set(ends).isdisjoint(measured):
            missed.append(ends[0])
    return missed


def _name(size: BlankSize) -> str:
    return f"{size.start}-{size.end}"


def _size_error(size: BlankSize, text: str) -> InputError:
    return InputError(tr("Blank size {name}: {text}", name=_name(size), text=text))


def _check_size(
    size: BlankSize, faces: Mapping[str, ChartFace], length: float, units: Units
) -> None:
    for name in (size.start, size.end):
        if name not in faces:
            hint = suggestion(name, faces)
            raise _size_error(size, tr('There is no face "{name}". {hint}', name=name, hint=hint))
    if size.start == size.end:
        raise _size_error(size, tr("It joins a face to itself. Choose two faces."))
    if not (0 <= size.size <= LARGEST and 0 <= size.plus_minus <= LARGEST):
        raise _size_error(size, tr("Give a size and a measuring ± from zero to 1 km."))
    finished = abs(faces[size.end].position - faces[size.start].position)
    # A shallow step can differ many times over from the blank's, so small gaps are let be.
    if abs(size.size - finished) > 0.1 * length and any(
        finished / 2 < size.size * factor < finished * 2 for factor in _UNIT_SLIPS
    ):
        text = tr(
            "It is {size}, but the finished faces are {finished} apart. Check its unit: lengths "
            "here are in {unit}.",
            size=units.amount(size.size),
            finished=units.amount(finished),
            unit=units.name,
        )
        raise _size_error(size, text)


def _direction(size: BlankSize, faces: Mapping[str, ChartFace]) -> int:
    """The blank's faces lie in their finished order. Coplanar ones part as their stock does."""
    start, end = faces[size.start], faces[size.end]
    gap = end.position - start.position
    if abs(gap) <= COPLANAR:
        gap = end.outward - start.outward
        if not gap and size.size:
            text = tr(
                "Its faces finish in one plane, so it does not say which stands out. Measure each "
                "from another face."
            )
            raise _size_error(size, text)
    return -1 if gap < 0 else 1
