import xml.etree.ElementTree as ET

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.report_cases import AWKWARD
from TolChartWB.base.errors import InputError
from TolChartWB.reports.graphics.drawing import Drawing, Pen
from TolChartWB.reports.graphics.font import cell_count, text_width
from TolChartWB.reports.graphics.palette import FIT_COLOURS, FIT_DASHES, TONE_COLOURS
from TolChartWB.reports.graphics.wrapping import elide, in_font, plain, share_width, wrap
from TolChartWB.reports.model import Figure
from TolChartWB.reports.output.svg import drawing_svg, figure_svg
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units

SVG = "{http://www.w3.org/2000/svg}"


@pytest.mark.parametrize(
    ("unit", "mm", "text"),
    [
        ("mm", 20, "20.000"),
        ("mm", -0.0065, "-0.0065"),
        ("mm", 20 + 0.0065, "20.0065"),
        ("mm", 0.0008, "0.0008"),
        ("mm", 0.1 + 0.2, "0.300"),
        ("mm", 0.012345, "0.012"),
        ("mm", -0.00001, "0.000"),
        ("in", 0.001, "0.00004"),
        ("in", -1e-7, "0.00000"),
    ],
)
def test_lengths(unit, mm, text):
    assert Units(unit).length(mm) == text


@pytest.mark.parametrize(
    ("unit", "limits", "text"),
    [
        ("mm", Limits(-0.01, 0.01), "±0.010"),
        ("mm", Limits(0, 0.021), "+0.021/0"),
        ("mm", Limits(-0.013, 0, "h6"), "h6 (0/-0.013)"),
        ("mm", Limits(-0.0065, 0.0065, "js6"), "js6 (±0.0065)"),
        ("mm", Limits(-0.02, -0.02), "-0.020/-0.020"),
        ("mm", Limits(-1e-12, 1e-12), "0"),
        ("in", Limits(-0.0254, 0.0508), "+0.00200/-0.00100"),
    ],
)
def test_limits(unit, limits, text):
    assert Units(unit).limits(limits) == text


def test_a_nominal_keeps_the_zeros_before_its_point():
    assert [Units().nominal(mm) for mm in (100, 0, 22.5)] == ["100", "0", "22.5"]


def test_an_unknown_unit_is_refused():
    with pytest.raises(InputError, match="Use mm or in"):
        Units("cm")


def test_cjk_is_wide_and_accents_take_no_room():
    assert text_width("軸", 1) >= 1
    assert text_width("u\u0308", 1) == text_width("u", 1)
    assert cell_count("軸u\u0308") == 3


@given(st.text(max_size=200), st.floats(4, 80))
def test_wrapping_fits_and_loses_nothing(text, width):
    measure = in_font(3)
    lines = wrap(text, width, measure)
    assert max(map(measure, lines)) <= width + 1e-5
    assert "".join(lines).replace(" ", "") == plain(text).replace(" ", "")


def test_cut_text_says_so():
    assert elide("lower plate", 6, len) == "lower…"
    assert wrap("one two three four", 5, len, most=2) == ["one", "two…"]


def test_columns_never_exceed_their_width():
    assert share_width([[5, 40, 40]], 25) == [5, 10, 10]


@pytest.mark.parametrize("text", [*AWKWARD[:4], "]]>", "&amp;"])
def test_text_stays_text(text):
    drawing = Drawing(50, 10)
    drawing.text(1, 5, f"\x00{text}\ud800\uffff")
    root = ET.fromstring(drawing_svg(drawing).encode())
    assert [element.text for element in root.iter(SVG + "text")] == [text]


def test_svg_is_true_to_size_in_tenths_of_a_millimetre():
    inner, drawing = Drawing(10, 10), Drawing(100, 50)
    inner.circle(1, 2, 0.5, None, "#ff0000")
    inner.arrow(0, 0, 10, 0, Pen(dashes=(1, 0.5)), head=2)
    inner.text(0, 5, "A", 2.5, anchor="middle", bold=True, rotation=90)
    drawing.place(inner, 20, 30)
    root = ET.fromstring(drawing_svg(drawing))
    circle, shaft, head, text = (element.attrib for element in root[0])
    assert (root.get("width"), root.get("viewBox")) == ("100.00mm", "0 0 1000 500")
    assert (circle["cx"], circle["cy"], circle["r"]) == ("210", "320", "5")
    assert (shaft["points"], shaft["stroke-dasharray"]) == ("200,300 280,300", "10,5")
    assert head["points"] == "300,300 280,305 280,295"
    assert (text["font-size"], text["transform"]) == ("25", "rotate(-90 200 350)")


def test_turned_text_has_a_turned_box():
    drawing = Drawing(50, 50)
    drawing.text(10, 40, "Operation", rotation=90)
    assert drawing.items[0].box.top == pytest.approx(40 - text_width("Operation", 2.7))


def test_a_figure_is_one_picture_on_screen():
    figure = Figure("f", "F", lambda width, _: [Drawing(width, 30), Drawing(width, 40)])
    root = ET.fromstring(figure_svg(figure, 120))
    assert (root.get("width"), root.get("height")) == ("120.00mm", "80.00mm")


def test_fits_can_be_told_apart_in_grey():
    assert len({FIT_DASHES[key] for key in FIT_COLOURS}) == len(FIT_COLOURS)


@pytest.mark.parametrize("colour", TONE_COLOURS.values())
def test_tones_have_the_contrast_that_small_text_needs(colour):
    red, green, blue = (((c / 255 + 0.055) / 1.055) ** 2.4 for c in bytes.fromhex(colour[1:]))
    assert 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05) >= 4.5
