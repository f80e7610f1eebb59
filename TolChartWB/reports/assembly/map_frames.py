"""The frames of the mating map: one a part, with a row for each mated feature."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from TolChartWB.assembly.result import AssemblyResult, MateResult
from TolChartWB.assembly.study import FeatureRef, Instance
from TolChartWB.base.translation import tr
from TolChartWB.reports.assembly.dimension_tables import (
    distances_to,
    length_limits,
    size_tolerance,
    zones_on,
)
from TolChartWB.reports.cells import kind_and_size, limits_cell
from TolChartWB.reports.graphics.drawing import SMALL_TEXT
from TolChartWB.reports.graphics.wrapping import in_font, longest_word, share_width, wrap
from TolChartWB.reports.model import Cell
from TolChartWB.tolerancing.drawing.words import frame_words
from TolChartWB.tolerancing.units import Units

PITCH = 3.8
"""The height of a line. Every height in the map is a whole number of lines."""
PAD = 1.0
ON_LOOP = "●"
CRITICAL_PART = "★"
VERDICT_MARKS = {"fail": "!", "undecided": "?"}

REGULAR, BOLD = in_font(SMALL_TEXT), in_font(SMALL_TEXT, bold=True)
_MOST_TEXT_LINES = 4
_MATES_A_ROW = 6
_FRAGMENT_LINES = 18
_TALLEST_FRAME = 60


@dataclass(frozen=True)
class MapRow:
    """A feature's label, size and tolerance in wrapped lines. Each mate has a line of its own."""

    ref: FeatureRef
    cells: tuple[list[str], ...]
    tolerance: Cell
    mates: tuple[MateResult, ...]
    on_loop: bool

    @property
    def lines(self) -> int:
        return max(len(self.mates), *map(len, self.cells))


@dataclass(frozen=True, eq=False)
class MapFrame:
    """A part, or as many of its rows as make a frame of a handy height."""

    instance: Instance
    title: list[str]
    rows: tuple[MapRow, ...]
    critical: bool

    @property
    def lines(self) -> int:
        return len(self.title) + sum(row.lines for row in self.rows)


class FrameMaker:
    """Wraps the text of an assembly into frames that all have the same columns."""

    def __init__(self, result: AssemblyResult, units: Units, most_width: float) -> None:
        self._result = result
        self._on_loop = set(result.critical_loop.features) if result.critical_loop else set()
        self._critical = set(result.critical_parts)
        self._mates: dict[str, dict[FeatureRef, list[MateResult]]] = defaultdict(dict)
        for mate in result.mates:
            for ref in mate.mate.features:
                self._mates[ref.part].setdefault(ref, []).append(mate)
        self._cells = {ref: self._texts(ref, units) for own in self._mates.values() for ref in own}
        self.assumed = any(cells[2].tone == "assumed" for cells in self._cells.values())

        digits = "0" * len(str(len(result.study.instances) + len(result.mates) // 4))
        self.number_width = BOLD(f"#{digits}") + 2 * PAD
        self.mate_width = BOLD(f"{len(result.mates)}! →#{digits}") + 2 * PAD
        words, whole = [8.0, 0.0, 8.0], [14.0, 0.0, 14.0]
        for ref, cells in self._cells.items():
            for index, cell in enumerate(cells):
                measure = BOLD if index == 0 and ref in self._on_loop else REGULAR
                word = longest_word(cell.text, measure)
                words[index] = max(words[index], min(word, 24.0) if index else min(word, 14.0))
                whole[index] = max(whole[index], measure(cell.text))
        widths = share_width([words, whole], most_width - self.mate_width - 6 * PAD)
        self.cell_widths = [width + 2 * PAD for width in widths]
        self.width = sum(self.cell_widths) + self.mate_width

    def frames(self, most_lines: int) -> Iterator[MapFrame]:
        """Yield every part's frame; a part taller than `most_lines` gives several."""
        for instance in self._result.study.instances:
            refs = sorted(self._mates[instance.name], key=self._result.study.order)
            rows = tuple(row for ref in refs for row in self._rows(ref))
            whole = self._frame(instance, instance.name, rows)
            if whole.lines <= min(most_lines, _TALLEST_FRAME):
                yield whole
                continue
            fragments = _split(rows, min(_FRAGMENT_LINES, most_lines // 2 - len(whole.title)))
            for number, fragment in enumerate(fragments, 1):
                name = f"{instance.name} ({number}/{len(fragments)})"
                yield self._frame(instance, name, fragment)

    def _frame(self, instance: Instance, name: str, rows: tuple[MapRow, ...]) -> MapFrame:
        critical = instance.name in self._critical
        if instance.assumed:
            name = tr("{part} (assumed)", part=name)
        if not rows:
            name = tr("{part} (no mates)", part=name)
        if critical:
            name = f"{CRITICAL_PART}\u00a0{name}"
        title = wrap(name, self.width - self.number_width - 2 * PAD, BOLD, _MOST_TEXT_LINES)
        return MapFrame(instance, title, rows, critical)

    def _rows(self, ref: FeatureRef) -> Iterator[MapRow]:
        on_loop, cells, mates = ref in self._on_loop, self._cells[ref], self._mates[ref.part][ref]
        measures = (BOLD if on_loop else REGULAR, REGULAR, REGULAR)
        first, second, third = self.cell_widths
        widths = first if cells[1].text else first + second, second, third
        wrapped = tuple(
            wrap(cell.text, width - 2 * PAD, measure, _MOST_TEXT_LINES)
            for cell, width, measure in zip(cells, widths, measures, strict=True)
        )
        step = _MATES_A_ROW if len(mates) > 2 * _MATES_A_ROW else len(mates)
        for start in range(0, len(mates), step):
            yield MapRow(ref, wrapped, cells[2], tuple(mates[start : start + step]), on_loop)

    def _texts(self, ref: FeatureRef, units: Units) -> tuple[Cell, Cell, Cell]:
        part = self._result.study.instance(ref.part).part
        feature = part.feature(ref.feature)
        tolerance = size_tolerance(part, feature, units)
        if (size := part.controls.size_of(feature.name)) and size.limits.code:
            tolerance = Cell(size.limits.code)
        elif not feature.geometry.has_size:
            drawn = [
                limits_cell(length_limits(each), units)
                for each in distances_to(part, feature)
                if not each.assumed
            ]
            zones = zones_on(part, feature)
            drawn += [Cell(frame_words(each.entry, each.is_round, units)) for each in zones]
            tolerance = drawn[0] if drawn else Cell(tr("general") + "*", "assumed")
        name = f"{ON_LOOP}\u00a0{feature.label}" if ref in self._on_loop else feature.label
        # A description already says what it is, and how large.
        shape = "" if feature.description else kind_and_size(feature.geometry, units)
        return Cell(name), Cell(shape), tolerance


def _split(rows: tuple[MapRow, ...], most_lines: int) -> list[tuple[MapRow, ...]]:
    fragments: list[list[MapRow]] = []
    used = 0
    for row in rows:
        if not fragments or used + row.lines > most_lines:
            fragments.append([])
            used = 0
        fragments[-1].append(row)
        used += row.lines
    return [tuple(fragment) for fragment in fragments]
