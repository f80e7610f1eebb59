import math

import pytest

from tests.support.refusals import refusal
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.standards.iso2768 import flatness, general_class, linear, runout


@pytest.mark.parametrize(
    ("text", "general"),
    [
        ("f", "fH"),
        ("m", "mK"),
        ("c", "cL"),
        ("V", "vL"),
        ("MK", "mK"),
        (" mh ", "mH"),
        ("ISO 2768-mK", "mK"),
        ("ISO 2768-1 f", "fH"),
        ("DIN ISO\u00a02768 \u2013 cK", "cK"),
    ],
)
def test_general_class(text, general):
    assert general_class(text) == general


@pytest.mark.parametrize("text", ["", "K", "Km", "mX", "mK-F", "ISO 2768", "ISO 286-m", "medium"])
def test_unknown_class(text):
    error = refusal(general_class, text)
    assert error.fault == "no class" and f'"{text}"' in str(error)


@pytest.mark.parametrize(
    ("general", "values"),
    [
        ("fH", [0.05, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, None]),
        ("mK", [0.1, 0.1, 0.2, 0.3, 0.5, 0.8, 1.2, 2]),
        ("cL", [0.2, 0.3, 0.5, 0.8, 1.2, 2, 3, 4]),
        ("vL", [None, 0.5, 1, 1.5, 2.5, 4, 6, 8]),
    ],
)
def test_linear(general, values):
    bounds = [0.5, 3, 6, 30, 120, 400, 1000, 2000, 4000]
    for row, value in enumerate(values):
        for size in (bounds[row] + 2e-6, bounds[row + 1], bounds[row + 1] + 9e-7):
            assert linear(size, general) == (value and Limits.symmetric(value)), size


@pytest.mark.parametrize(
    ("size", "given"), [(0.5, True), (0.5 - 9e-7, True), (0.49, False), (0, False), (4001, False)]
)
def test_ends_of_the_linear_table(size, given):
    assert (linear(size, "m") is not None) == given


@pytest.mark.parametrize(
    ("general", "values", "circular"),
    [
        ("mH", [0.02, 0.05, 0.1, 0.2, 0.3, 0.4], 0.1),
        ("mK", [0.05, 0.1, 0.2, 0.4, 0.6, 0.8], 0.2),
        ("mL", [0.1, 0.2, 0.4, 0.8, 1.2, 1.6], 0.5),
    ],
)
def test_geometric(general, values, circular):
    bounds = [0, 10, 30, 100, 300, 1000, 3000]
    for row, value in enumerate(values):
        for length in (bounds[row] + 2e-6, bounds[row + 1] + 9e-7):
            assert flatness(length, general) == value
    assert flatness(3001, general) is None
    assert runout(general) == circular


@pytest.mark.parametrize("function", [linear, flatness])
@pytest.mark.parametrize("size", [math.nan, math.inf])
def test_size_must_be_finite(function, size):
    assert refusal(function, size, "mK").fault == "no size"


@pytest.mark.parametrize("text", ["ISO 2768-mK-E", "DIN ISO 2768 - m - E", "mKE", "mK \u24ba"])
def test_the_envelope_requirement_stays_with_its_class(text):
    assert general_class(text) == general_class(general_class(text)) == "mK-E"
    assert (linear(20, text), flatness(50, text)) == (linear(20, "mK"), flatness(50, "mK"))
