import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.report_cases import collisions, outside, plate, texts
from TolChartWB.metrology.nominal import Nominal, Patch
from TolChartWB.reports.graphics.colour_map import deviation_colours, deviation_span
from TolChartWB.reports.graphics.control_frames import control_frame
from TolChartWB.reports.graphics.drawing import Path, stacked
from TolChartWB.reports.graphics.part_view import PartView
from TolChartWB.reports.graphics.plots import Marker, histogram
from TolChartWB.reports.model import Cell, Column, Report, Row, Table
from TolChartWB.reports.output.paging import flow
from TolChartWB.reports.output.text import as_text
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance
from TolChartWB.tolerancing.drawing.words import frame_words, has_round_zone
from TolChartWB.tolerancing.units import Units


def test_every_frame_is_distinct_and_needs_no_special_glyph():
    frames = [
        control_frame(GeometricTolerance("F", key, 0.05, ("A", "BB"), modifier), sign, Units())
        for key in CHARACTERISTICS
        for modifier in ("", "MMC", "LMC")
        for sign in (False, True)
    ]
    assert len({tuple(frame.shapes()) for frame in frames}) == len(frames)
    for frame in frames:
        assert [text.text for text in texts(frame)] == ["0.050", "A", "BB"]
        assert collisions(frame) == outside(frame, frame.width, frame.height) == []


def test_a_datum_modifier_is_a_circled_letter_in_its_compartment():
    def drawn(datum):
        return control_frame(GeometricTolerance("F", "position", 0.1, (datum, "C")), True, Units())

    frames = [drawn(datum) for datum in ("A-B", "A-B(M)", "A-B(L)")]
    assert len({tuple(frame.shapes()) for frame in frames}) == 3
    assert frames[0].width < frames[1].width == frames[2].width
    for frame in frames:
        assert [text.text for text in texts(frame)] == ["0.100", "A-B", "C"]
        assert collisions(frame) == outside(frame, frame.width, frame.height) == []


@pytest.mark.parametrize(("count", "drawn"), [(1, True), (3, True), (40, False)])
def test_sheets_draw_frames_that_fit_and_text_keeps_the_words(count, drawn):
    frames = [(zone.entry, zone.is_round, Units()) for zone in plate("Plate").controls.zones[1:]]
    drawing = stacked(control_frame(*frame) for frame in frames * count)
    cell = Cell("; ".join(frame_words(*frame) for frame in frames * count), drawing=drawing)
    table = Table("t", "T", (Column("Frames"),), (Row((cell,)),) * 3)
    report = Report("Check", "Study", "pass", (), (), (table,), ())
    (page,) = flow(report, 383, 249)
    assert ("MMC" not in " ".join(text.text for text in texts(page))) == drawn
    assert collisions(page) == []
    assert "Position Ø0.050 MMC to A|B" in as_text(report)


@pytest.mark.parametrize(
    ("feature", "key", "modifier", "signed"),
    [
        ("Dowel hole 2", "perpendicularity", "", True),
        ("Dowel hole 2", "straightness", "MMC", True),
        ("Dowel hole 2", "straightness", "", False),
        ("Dowel hole 2", "total_runout", "", False),
        ("Top face", "position", "", False),
    ],
)
def test_only_the_zone_of_an_axis_is_a_diameter(feature, key, modifier, signed):
    tolerance = GeometricTolerance(feature, key, 0.1, (), modifier)
    assert has_round_zone(tolerance, plate("Plate").feature(feature).geometry) == signed


def test_colours_run_from_blue_to_red_and_darken_with_size():
    colours = deviation_colours([-9, -2, -1, 0, 1, 2, 9, math.nan], 2.0)
    assert colours[1, 2] > colours[1, 0]
    assert colours[5, 0] > colours[5, 2]
    assert (colours[[0, 6]] == colours[[1, 5]]).all()
    assert np.sign(np.diff(colours[1:6] @ (0.21, 0.72, 0.07))).tolist() == [1, 1, -1, -1]
    assert colours[7].tolist() == [0.5] * 3


@pytest.mark.parametrize(
    ("values", "span"),
    [([], 1e-4), ([math.nan], 1e-4), ([0.02], 0.02), ([-0.021], 0.03), ([0.01] * 999 + [5], 0.01)],
)
def test_the_span_is_round_and_ignores_strays(values, span):
    assert deviation_span(np.float32(values)) == span


def bars(drawing):
    return [s.points for s in drawing.shapes() if isinstance(s, Path) and s.fill]


def test_bars_and_limits_stand_where_their_values_are():
    drawing = histogram([0] * 30 + [10] * 10, (150, 50), ("x", "n"), [Marker(15, "Limit")])
    first, last = bars(drawing)
    assert (first[2][1] - first[0][1]) / (last[2][1] - last[0][1]) == pytest.approx(3)
    (limit,) = (s for s in drawing.shapes() if isinstance(s, Path) and s.pen.dashes)
    zero, ten = first[0][0], last[1][0]
    assert (limit.points[0][0] - zero) / (ten - zero) == pytest.approx(1.5)


_VALUES = st.floats(-1e6, 1e6) | st.floats(-1e-3, 1e-3)


@given(st.lists(_VALUES | st.just(math.nan)), st.lists(_VALUES, max_size=4), st.integers(70, 300))
def test_any_histogram_is_legible(values, limits, width):
    markers = [Marker(value, "Upper limit") for value in limits]
    drawing = histogram(values, (width, 55), ("Gap (mm)", "Parts"), markers)
    assert collisions(drawing) == outside(drawing, width, 55) == []
    assert bool(bars(drawing)) == bool(np.isfinite(values).any())


def test_a_view_hides_what_lies_behind():
    def square(z):
        corners = np.array([(0, 0, z), (10, 0, z), (10, 10, z), (0, 10, z)], dtype=float)
        return Patch(
            "", None, corners, np.array([(0, 1, 2), (0, 2, 3)]), (corners[[0, 1, 2, 3, 0]],)
        )

    view = PartView(Nominal((square(0), square(4)), 0.0), (1, -1, 1), 90, 90)
    x, y = np.mgrid[0.5:10, 0.5:10].reshape(2, -1)
    shown = view.shows(np.c_[x, y, 0 * x], np.zeros(100, np.int32), 0 * x)
    # The line of sight from (x, y, 0) meets the upper square's plane at (x + 4, y - 4).
    assert (shown == ((x > 6) | (y < 4))).all()
    side = np.linalg.norm(np.diff(view.project(np.array([(0.0, 0, 0), (1, 0, 0)]))[:, :2], axis=0))
    length = sum(np.linalg.norm(np.diff(line, axis=0), axis=1).sum() for line in view.edges())
    assert length / side == pytest.approx(40 + 40 - 2 * 6, abs=0.3)
