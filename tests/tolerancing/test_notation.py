import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.refusals import refusal
from TolChartWB.base.errors import InputError
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.notation.parsing import (
    parse_length,
    parse_tolerance,
    restated,
    with_unit,
)

ON_20_MM = {
    (0, 0.021): ["H7", "Ø20 H7", "\u230020H7", "20 mm H7", "0.7874 H7"],
    (-0.02, -0.007): ["g6", "20g6"],
    (-0.053, -0.04): ["20e6"],
    (0.041, 0.054): ["20 u6"],
    (-0.0105, 0.0105): ["js7", "Js7", "JS7"],
    (-0.01, 0.01): [
        *["±0.01", "+-0.01", "+/-0.01", "+/- 0.01", "0.01", "0,01", ".01", "1e-2", "0.01 MM"],
        *["10 µm", "10\u03bcm", "10um", "20 ±0.01", "Ø20.00+-0.01", "20 ±10 µm", "±\u00a00.01"],
    ],
    (-0.01, 0.02): [
        *["+0.02/-0.01", "+0.02 -0.01", "+0,02-0,01", "-0.01/+0.02", "+0.02\u202f\u22120.01"],
        *["+20/-10 µm", "+20 µm/-10", "+0.02 mm/-10 um", "20 +0.02/-0.01", "19.99..20.02"],
    ],
    (0, 0.02): [
        *["+0.02/0", "+0.02 0", "+0.02/-0", "-0/+0.02", "+0.02", "20+0.02", "20-20.02"],
        *["0/+0.02", "0 +0.02", "Ø20 0/+0.02", "0/+20 µm"],
    ],
    (-0.02, 0): [
        *["0/-0.02", "0 -0.02", "-0.02", "20-0.02", "20 -0.02", "Ø20 0/-0.02"],
        *["-0.02/0", "-0.02 0", "Ø20 -0.02/0"],
    ],
    (-0.02, -0.01): ["-0.01/-0.02", "20 -0.01 -0.02"],
    (-0.03, -0.02): [
        *["19.97..19.98", "19,97 .. 19,98", "19.97...19.98", "19.97…19.98", "19.98/19.97"],
        *["19.97/19.98", "19.97-19.98", "19.97 \u2013 19.98", "Ø19.97-Ø19.98"],
    ],
    (-0.0508, 0.0508): ['.002"', "0.002 in", "2 thou", "±.002\u2033", ".787 ±.002 in"],
    (0, 0): ["0", "±0"],
}


@pytest.mark.parametrize(
    ("text", "expected"), [(text, band) for band, texts in ON_20_MM.items() for text in texts]
)
def test_notations(text, expected):
    limits = parse_tolerance(text, 20)
    assert (limits.lower, limits.upper) == expected


REFUSED_ON_20_MM = {
    "reversed": ["19.98..19.97", "19.98-19.97", "-0.02/-0.01", "+0.01/+0.02"],
    "far off": ["24.97..24.98", "19.97..19.98 in", "-0.01..0.02", "20.3/20.29"],
    "other size": ["Ø25 H7", "1 H7", "20.1 ±0.1", "1 ±0.1 in", "39.97-39.98"],
    "too large": ["20", "19.98", "25", "±20", "0/-21", "Ø20", "1 in", "0..20"],
    "unsigned": [
        "0.02/0.01",
        "+0.02/0.01",
        "0/0.02",
        "0-0.02",
        "0 - 0.02",
        "20 0.1",
        "1/64",
    ],
    "fit": ["H7/g6", "Ø20 H7/g6", "H7g6", "H7-g6"],
    "no class": ["Q7", "IT7"],
    "undefined": ["t6"],
    "unreadable": [
        *["nan", "inf", "±inf", "1e+999", "abc", "±", "±-0.1", "1.2.3", "1,000.5", "2 mil", "5%"],
        *["+1/0/-1", "H7 ±0.1", "±0.1/±0.2", "19...21", "0.1²", "{text}", "0.1 \u0131n", "Ø"],
    ],
    "too long": ["0." + "0" * 99],
}


@pytest.mark.parametrize(
    ("text", "fault"),
    [(text, fault) for fault, texts in REFUSED_ON_20_MM.items() for text in texts],
)
def test_refusals_quote_the_text(text, fault):
    with pytest.raises(InputError, match=re.escape(text[:20])) as error:
        parse_tolerance(text, 20)
    assert error.value.fault == fault


@pytest.mark.parametrize("text", ["", "  ", "\u00a0"])
def test_blank(text):
    assert parse_tolerance(text, 20) is None


@pytest.mark.parametrize(
    ("text", "nominal", "expected"),
    [
        ("33.33 ±0.1", 100 / 3, (-0.1, 0.1)),
        ("20 ±0", 20 + 1e-7, (0, 0)),
        ("0.5", 0, (-0.5, 0.5)),
        ("0 ±0.5", 0, (-0.5, 0.5)),
        ("-0.1..0.3", 0, (-0.1, 0.3)),
        ("0.1", -20, (-0.1, 0.1)),
        ("+0.3/0", 0.2, (0, 0.3)),
        ("20.21..20.22", 20, (0.21, 0.22)),
        (".748...750 in", 19.05, (-0.0508, 0)),
    ],
)
def test_other_nominals(text, nominal, expected):
    assert parse_tolerance(text, nominal) == Limits(*expected)


@pytest.mark.parametrize(
    ("text", "nominal", "options", "fault", "shown"),
    [
        ("20 ±0.5", 20.4, {}, "other size", "20.4 mm"),
        ("20 H7", 20.04, {}, "other size", "20.04 mm"),
        ("20.211..20.221", 20, {}, "far off", "20 mm"),
        ("g6", 20, {"internal": True}, "wrong side", "G6"),
        ("H7", 20, {"internal": False}, "wrong side", "h7"),
        ("+21/0", 20, {"internal": True}, "too large", "20 mm"),
        ("c11", 0.1, {}, "too large", "0.1 mm"),
        ("±0.1", math.nan, {}, "no size", "nan"),
        ("±0.1", 20, {"unit": "cm"}, None, "cm"),
    ],
)
def test_refusals_in_context(text, nominal, options, fault, shown):
    error = refusal(parse_tolerance, text, nominal, **options)
    assert getattr(error, "fault", None) == fault and shown in str(error)


def test_class_on_its_own_side():
    assert parse_tolerance("Js7", 20, internal=True).code == "JS7"
    assert parse_tolerance("g6", 20, internal=False).code == "g6"


@pytest.mark.parametrize(
    ("text", "stored", "expected"),
    [
        (" .002 ", ".002 in", (-0.0508, 0.0508)),
        ("+.002/-.001", "+.002/-.001 in", (-0.0254, 0.0508)),
        ("1 ±.002", "1 ±.002 in", (-0.0508, 0.0508)),
        ("0.998-0.999", "0.998-0.999 in", (-0.0508, -0.0254)),
        ("1 ±2 thou", "1 ±2 thou", (-0.0508, 0.0508)),
        ('1" ±.002', '1" ±.002', (-0.0508, 0.0508)),
        ("25.4 mm ±0.1", "25.4 mm ±0.1", (-0.1, 0.1)),
        ("H7", "H7", (0, 0.021)),
        ("Ø1 H7", "Ø1 H7", (0, 0.021)),
    ],
)
def test_inch_entries_read_the_same_once_stored(text, stored, expected):
    assert with_unit(text, "in") == stored
    for entry, unit in [(text, "in"), (stored, "in"), (stored, "mm")]:
        limits = parse_tolerance(entry, 25.4, unit=unit)
        assert (limits.lower, limits.upper) == expected


@pytest.mark.parametrize(("text", "unit"), [(" ", "in"), (" 0.1 ", "mm"), ("abc", "in")])
def test_with_unit_only_trims(text, unit):
    assert with_unit(text, unit) == text.strip()


@pytest.mark.parametrize(
    ("text", "unit", "length"),
    [
        ("12,5", "mm", 12.5),
        ("Ø 20", "mm", 20),
        ("\u22123", "mm", -3),
        ("+2", "in", 50.8),
        ("2 mm", "in", 2),
        ('.5"', "mm", 12.7),
        ("1e-05", "mm", 1e-5),
    ],
)
def test_length(text, unit, length):
    assert parse_length(text, unit=unit) == length


@pytest.mark.parametrize("text", ["", "±1", "1 000", "1/2", "H7", "20e6", "nan", "1e+999", "2 ft"])
def test_not_a_length(text):
    assert refusal(parse_length, text).fault == "unreadable"


@settings(derandomize=True, deadline=None)
@given(st.integers(2, 3000), st.integers(-999, 999), st.integers(0, 999))
def test_deviations_round_trip(nominal, lower, band):
    limits = Limits(lower / 1000, (lower + band) / 1000)
    assert parse_tolerance(f"{limits.upper:+.3f}/{limits.lower:+.3f}", nominal) == limits


PIECES = [*'+-±/., Ø"', "..", "0", "1", "20", "0.02", ".79", "e", "H7", "in", "mm", "um"]


@settings(derandomize=True, deadline=None, max_examples=500)
@given(st.lists(st.sampled_from(PIECES), max_size=6).map("".join) | st.text(max_size=8))
def test_any_text_is_read_or_refused_and_storing_keeps_its_meaning(text):
    def outcome(text, unit):
        try:
            return parse_tolerance(text, 20, unit=unit)
        except InputError:
            return "refused"

    stored = with_unit(text, "in")
    assert outcome(text, "in") == outcome(stored, "in") == outcome(stored, "mm")


@pytest.mark.parametrize("text", ["3..4", "±0,6", "0.3 ±0.001", "0.002/0.001"])
def test_a_refusal_quotes_the_size_in_the_writers_unit(text):
    for typed, unit, size in ((text, "in", "0.25 in"), (f"{text} in", "mm", "0.25 in")):
        with pytest.raises(InputError, match=size):
            parse_tolerance(typed, 6.35, unit=unit, internal=True)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.integers(0, 999), st.integers(1, 999), st.sampled_from([0.000254, 0.001]))
def test_restating_in_inches_keeps_the_limits(upper, lower, step):
    for form in ("+{:.6f}/-{:.6f}", "±{1:.6f}", "{2:.6f}..{3:.6f}"):
        text = form.format(upper * step, lower * step, 25.4 - lower * step, 25.4 + upper * step)
        inches = restated(text, "in")
        assert inches.endswith(" in") or (step == 0.001 and inches == text)
        before, after = (parse_tolerance(each, 25.4) for each in (text, inches))
        assert (after.lower, after.upper) == pytest.approx((before.lower, before.upper), abs=1e-11)
