import csv
import math
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.refusals import refusal
from TolChartWB.tolerancing.standards.iso286 import class_limits, grade_width, look_up
from TolChartWB.tolerancing.standards.iso286_tables import GRADES, SHAFT_LOWER, SHAFT_UPPER

# (class, upper bound): the right value in µm of cells that the public files have wrong.
CORRECTED = {
    ("E7", 355): (182, 125),
    ("E7", 400): (182, 125),
    ("K6", 10): (2, -7),
    ("f6", 140): (-43, -68),
    ("f6", 160): (-43, -68),
    ("f6", 180): (-43, -68),
}
SHAFTS = SHAFT_UPPER | SHAFT_LOWER


def microns(size, code):
    limits = class_limits(size, code)
    return round(limits.upper * 1000, 6), round(limits.lower * 1000, 6)


def read(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


@pytest.mark.parametrize("name", ["iso_holes.csv", "iso_shafts.csv"])
def test_every_public_class(public, name):
    _, overs, bounds, *rows = read(public / "iso286" / name)
    assert len(rows) == 37
    for code, *cells in rows:
        for over, bound, cell in zip(overs[1:], bounds[1:], cells, strict=True):
            expected = CORRECTED.get((code, int(bound)), tuple(map(float, cell.split())))
            for size in (float(over) + 0.001, float(bound)):
                assert microns(size, code) == expected, (code, size)


def test_every_public_grade(public):
    _, *rows = read(public / "iso286" / "it_grades_um.csv")
    assert len(rows) == 41
    for over, bound, *cells in rows:
        for grade, cell in enumerate(cells, start=1):
            # The file has 98 here; other tables have 96, and the formula gives 94.
            expected = 96 if grade == 5 and float(over) >= 2500 else float(cell)
            for size in (float(over) + 0.001, float(bound)):
                assert grade_width(size, grade) == pytest.approx(expected / 1000), (grade, size)


@pytest.mark.parametrize(
    ("size", "code", "upper", "lower"),
    [
        (2, "a11", -270, -330),
        (1, "c11", -60, -120),
        (8, "cd7", -56, -71),
        (50, "CD10", 200, 100),
        (20, "ef7", -28, -49),
        (5, "FG5", 11, 6),
        (20, "js7", 10.5, -10.5),
        (2, "JS1", 0.4, -0.4),
        (2, "j8", 8, -6),
        (450, "J8", 66, -31),
        (20, "k3", 4, 0),
        (20, "k4", 8, 2),
        (20, "k8", 33, 0),
        (600, "k6", 44, 0),
        (3, "K7", 0, -10),
        (3, "K9", 0, -25),
        (20, "K3", -0.5, -4.5),
        (600, "K7", 0, -70),
        (3, "M7", -2, -12),
        (250, "M6", -8, -37),
        (251, "M6", -9, -41),
        (315, "M6", -9, -41),
        (316, "M6", -10, -46),
        (20, "M9", -8, -60),
        (600, "M7", -26, -96),
        (1, "N8", -4, -18),
        (3, "N9", -4, -29),
        (4, "N9", 0, -30),
        (500, "N9", 0, -155),
        (600, "N9", -44, -219),
        (3, "P7", -6, -16),
        (8, "P9", -15, -51),
        (500, "P7", -45, -108),
        (501, "P7", -78, -148),
        (25, "S7", -27, -48),
        (25, "t6", 54, 41),
        (25, "U7", -40, -61),
        (25, "U8", -48, -81),
        (500, "zc11", 3000, 2600),
        (3150, "s6", 1535, 1400),
        (3150, "D10", 1380, 520),
    ],
)
def test_rules_and_special_cases(size, code, upper, lower):
    assert microns(size, code) == (upper, lower)


@pytest.mark.parametrize(
    ("size", "codes"),
    [
        (1, "a11 b11 A11 B11 N9 h14 JS18"),
        (1 + 5e-7, "a11"),
        (4, "j8 K9 K2 P1"),
        (14, "v6 V7"),
        (18, "y6 Y7"),
        (24, "t6 T7 j4 j9 J5 J9"),
        (51, "cd7 ef7 fg7 CD7 EF7 FG7"),
        (501, "a11 b11 C11 j6 J7 K9 v6 x6 y6 z6 za6 zb6 ZC8"),
    ],
)
def test_undefined_classes(size, codes):
    for code in codes.split():
        error = refusal(class_limits, size, code)
        assert error.fault == "undefined" and f'"{code}"' in str(error)


@pytest.mark.parametrize(
    ("size", "code", "fault"),
    [
        *((20, code, "no class") for code in ["", "H", "Q7", "IT7", "jS7", "Za7"]),
        *((20, code, "no grade") for code in ["H0", "H01", "H07", "H19"]),
        *((size, "H7", "no size") for size in [0, -5, 3150.01, math.nan, math.inf]),
    ],
)
def test_refusals(size, code, fault):
    assert refusal(class_limits, size, code).fault == fault


def test_unknown_grade():
    error = refusal(grade_width, 20, 19)
    assert error.fault == "no grade" and "IT19" in str(error)


@pytest.mark.parametrize(
    ("size", "width"), [(30, 0.021), (30 + 9e-7, 0.021), (30 + 2e-6, 0.025), (3150 + 9e-7, 0.21)]
)
def test_modelling_noise_stays_in_its_range(size, width):
    assert grade_width(size, 7) == width


def test_code_is_kept_and_zero_has_no_sign():
    assert class_limits(20, "Js7").code == "JS7"
    assert repr(class_limits(20, "H7")) == "Limits(lower=0.0, upper=0.021, code='H7')"


def ranges(column):
    """Yield each range's mean size and value. Up to 3 mm the tables leave the formulas."""
    for (over, bound), value in zip(pairwise(column.bounds), column.values[1:], strict=True):
        if value is not None:
            yield math.sqrt(over * bound), abs(value)


def test_grades_are_near_their_formula():
    factors = [7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500]
    for grade, factor in enumerate(factors, start=5):
        for size, value in ranges(GRADES[f"IT{grade}"]):
            unit = 0.45 * size ** (1 / 3) + 0.001 * size if size <= 500 else 0.004 * size + 2.1
            assert value == pytest.approx(factor * unit, rel=0.1), (grade, size)


def formula(letter, size):
    def it(grade):
        return grade_width(size, grade) * 1000

    if letter in ("cd", "ef", "fg", "r"):
        first, second = "ps" if letter == "r" else letter
        return math.sqrt(formula(first, size) * formula(second, size))
    small = size <= 500
    return {
        "a": 265 + 1.3 * size if size <= 120 else 3.5 * size,
        "b": 140 + 0.85 * size if size <= 160 else 1.8 * size,
        "c": 52 * size**0.2 if size <= 40 else 95 + 0.8 * size,
        "d": 16 * size**0.44,
        "e": 11 * size**0.41,
        "f": 5.5 * size**0.41,
        "g": 2.5 * size**0.34,
        "h": 0,
        "k": 0.6 * size ** (1 / 3) if small else 0,
        "m": it(7) - it(6) if small else 0.024 * size + 12.6,
        "n": 5 * size**0.34 if small else 0.04 * size + 21,
        "p": it(7) + 2 if small else 0.072 * size + 37.8,
        "s": it(8) + 2 if size <= 50 else it(7) + 0.4 * size,
        "t": it(7) + 0.63 * size,
        "u": it(7) + size,
        "v": it(7) + 1.25 * size,
        "x": it(7) + 1.6 * size,
        "y": it(7) + 2 * size,
        "z": it(7) + 2.5 * size,
        "za": it(8) + 3.15 * size,
        "zb": it(9) + 4 * size,
        "zc": it(10) + 5 * size,
    }[letter]


@pytest.mark.parametrize("letter", SHAFTS)
def test_deviations_are_near_their_formula(letter):
    for size, value in ranges(SHAFTS[letter]):
        slack = 15 if size < 40 else 2  # Small sizes are tabulated above their formula.
        assert value == pytest.approx(formula(letter, size), rel=0.06, abs=slack), size


def test_tables_grow_with_grade_and_letter():
    for size in SHAFT_LOWER["r"].bounds:
        for columns in (GRADES, SHAFTS):
            row = [v for column in columns.values() if (v := look_up(column, size)) is not None]
            assert row == sorted(row), size


@settings(derandomize=True, deadline=None)
@given(st.floats(24.1, 500), st.sampled_from(sorted(SHAFT_LOWER)), st.integers(5, 7))
def test_shaft_basis_fit_equals_its_hole_basis_twin(size, letter, grade):
    if (letter, grade) == ("m", 6) and 250 < size <= 315.001:
        return

    def clearances(hole, shaft):
        hole, shaft = microns(size, f"{hole}{grade}"), microns(size, f"{shaft}{grade - 1}")
        return hole[0] - shaft[1], hole[1] - shaft[0]

    assert clearances("H", letter) == clearances(letter.upper(), "h")
