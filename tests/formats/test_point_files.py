"""Text tables of points, and what all formats share."""

import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from tests.support.refusals import numbers_in, refusal
from TolChartWB.base.errors import InputError
from TolChartWB.formats.errors import (
    AmbiguousError,
    DamagedError,
    EmptyFileError,
    ForeignFileError,
    NotFiniteError,
    TruncatedError,
)
from TolChartWB.formats.points import base as points_base
from TolChartWB.formats.points import text as points_text
from TolChartWB.formats.points.files import preview_points, read_points, write_points

POINTS = [[10.5, 2.25, -0.125], [3.75, 40.5, 0.5], [-6.25, 7.5, 0.25], [8.5, -9.75, 1.5]]


def rows(pattern, points=POINTS):
    return "".join(
        pattern.format(i=i, x=x, y=y, z=z) + "\n" for i, (x, y, z) in enumerate(points, 1)
    )


PLAIN = rows("{x} {y} {z}")


@pytest.fixture
def saved(tmp_path):
    def save(text, name="points.txt", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return save


@pytest.mark.parametrize(
    ("name", "count", "first"),
    [
        ("linuxcnc_RawProbeLog.txt", 551, [0, 0, -0.012167]),
        ("vision_cmm_granite.csv", 100, [10, 10, 0.001]),
        ("freecad_bunny.asc", 397, [0.0054216, 0.11349, 0.040749]),
        ("leica_7col.pts", 19, [3.980972, -2.006119, -0.010086]),
        ("binary_tiny.ply", 3, [-1, 0, 0]),
        ("ascii_extra_columns.ply", 1, [-2.64944, -13.0955, 0.00640115]),
        ("lamppost.pcd", 1771, [-10, 0, 0]),
    ],
)
def test_published_files(public, name, count, first):
    found = read_points(public / "point_files" / name)
    assert (found.points.shape, found.points.dtype) == ((count, 3), np.float64)
    assert found.points[0].tolist() == first
    assert preview_points(public / "point_files" / name).columns == found.columns


# A title, the pattern of a row, a footer, and the unit.
TABLES = [
    ("", "{x} {y} {z}", "", ""),
    ("", "  {x},  {y},  {z},", "", ""),
    ("", "{x}\t{y}\t{z}\n", "", ""),
    ("", "{x}|{y}|{z}", "", ""),
    ("", "{x:e} {y:+.6E} {z} # probed", "", ""),
    ("Plate 12\n2024-01-05 10:00\nUnits: inches\n\n", "{x} {y} {z}", "End of data\n", "in"),
    ("// scanned\n//X Y Z R G B\n", "{x} {y} {z} 1 2 3", "", ""),
    ("Scan in progress\n", "{x} {y} {z}", "", ""),
    ("Angle plate scan\n", "{x} {y} {z}", "", ""),
    ("Coordinates in mm\n", "{x} {y} {z}", "", "mm"),
    ("Units in [mm]\n", "{x} {y} {z}", "", "mm"),
    ("INCH\n", "{x} {y} {z}", "", "in"),
    ("X in part,Y in part,Z in part\n", "{x},{y},{z}", "", ""),
    ("X in mm,Y in mm,Z in mm\n", "{x},{y},{z}", "", "mm"),
    ("z,ID,Y,x\n", "{z},{i},{y},{x}", "", ""),
    ("#,X,Y,Z\n", "{i},{x},{y},{z}", "", ""),
    ("nx ny nz x y z\n", "0 0 1 {x} {y} {z}", "", ""),
    ("No X [µm] Y [µm] Z [µm]\n", "{i} {x} {y} {z}", "", "um"),
    ("Point No Y X Z\n", "{i} {y} {x} {z}", "", ""),
    ("Name;Y;X;Z\n;cm;cm;cm\n", "P {i};{y};{x};{z};", ";;;;\n", "cm"),
    ("x_m,y_m,z_m\n", "{x},{y},{z}", "", "m"),
    ("X nom,Y nom,Z nom,X act,Y act,Z act\n", "1,2,3,{x},{y},{z}", "", ""),
    ('"Name","X","Y","Z"\n', '"Top, {i}","{x}","{y}","{z}"', "", ""),
    ("name,x,y,z\n", "P{i},{x},{y},{z}", "Mean,1.0,2.0,3.0\nMax,1.0,2.0,3.0\n", ""),
    ("name,x,y,z\n", "P{i},{x},{y},{z}", "#P5,1.0,2.0,3.0\n", ""),
    ("name,x,y,z\n", "*P{i},{x},{y},{z}", "", ""),
    ("", "{i} {x} {y} {z}", "", ""),
    ("", "{x} {y} {z} 0.6 0 0.8", "", ""),
    ("", "{x} {y} {z} 0.6 0 0.8 255 0 17", "", ""),
    ("", "{x} {y} {z} 0.{i} 255 0 17", "", ""),
    ("", "{x} {y} {z} -10{i}", "", ""),
    ("", "Z {z} X {x} Y {y}", "", ""),
    ("", "{x} mm {y} mm {z} mm", "", "mm"),
]


@pytest.mark.parametrize(("repeats", "at_once"), [(1, 1000), (100, 1000), (100, 0)])
@pytest.mark.parametrize(("title", "pattern", "footer", "unit"), TABLES)
def test_layouts(saved, monkeypatch, title, pattern, footer, unit, repeats, at_once):
    monkeypatch.setattr(points_text, "_ROWS_AT_ONCE", at_once)
    monkeypatch.setattr(points_text, "_BLOCK", 512)
    path = saved(title + rows(pattern, POINTS * repeats) + footer)
    found, preview = read_points(path), preview_points(path)
    assert found.points.tolist() == POINTS * repeats
    assert (found.unit, preview.unit, preview.columns) == (unit, unit, found.columns)


@pytest.mark.parametrize(
    "pattern", ["{x};{y};{z}", "{x}\t{y}\t{z}", "{x} {y} {z}", '"{x}","{y}","{z}"']
)
def test_decimal_commas(saved, pattern):
    text = rows(pattern, POINTS * 30).replace(".", ",")
    assert read_points(saved(text)).points.tolist() == POINTS * 30


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1251", "shift_jis"]
)
def test_encodings(saved, encoding, end):
    text = ("No 1 Деталь\nx y z\n" + PLAIN).replace("\n", end)
    assert read_points(saved(text, encoding=encoding)).points.tolist() == POINTS


def test_two_columns_lie_in_z_0(saved):
    found = read_points(saved("y,x\n" + rows("{y},{x}")))
    assert found.points.tolist() == [[x, y, 0] for x, y, _ in POINTS]
    assert found.columns == (1, 0, None) and "2 (x)" in found.taken


def test_mixed_units_come_out_in_mm(saved):
    found = read_points(saved("X (mm),Y (mm),Z (um)\n" + rows("{x},{y},{z}")))
    assert found.points == pytest.approx(np.array(POINTS) * [1, 1, 0.001])
    (note,) = found.notes
    assert found.unit == "mm" and "mm, mm, um" in note


@pytest.mark.parametrize(
    ("title", "pattern", "columns", "why"),
    [
        ("", "0.{i}7 {x} {y} {z}", (1, 2, 3), " 4 "),
        ("", "{x} {y} {z} {y}", (0, 1, 2), " 4 "),
        ("", "7 {x} {y} {z}", (1, 2, 3), " 4 "),
        ("", "{y} {x} {z} {x} {y} {z}", (3, 4, 5), " 6 "),
        ("", "0.6 0 0.8 {x} {y} {z}", (3, 4, 5), " 6 "),
        ("x,y,z,x,y,z\n", "1,2,3,{x},{y},{z}", (3, 4, 5), " x."),
        ("x,y,height\n", "{x},{y},{z}", (0, 1, 2), " z."),
        ("radius,angle,height\n", "{x},{y},{z}", (0, 1, 2), "x, y"),
    ],
)
def test_ambiguous_columns_are_asked_for(saved, title, pattern, columns, why):
    path = saved(title + rows(pattern))
    preview = preview_points(path)
    assert (preview.columns, len(preview.rows)) == (None, 4)
    assert why in f" {preview.question}"
    with pytest.raises(AmbiguousError, match=f"{re.escape(preview.question)}.*--columns"):
        read_points(path)
    assert read_points(path, columns).points.tolist() == POINTS


def test_an_index_may_be_x(saved):
    with pytest.raises(AmbiguousError):
        read_points(saved(rows("{i} {x} {y}")))
    raster = "".join(f"{x} {y}.5 0.25 0.75\n" for y in range(2) for x in range(500))
    with pytest.raises(AmbiguousError):
        read_points(saved(raster))


@pytest.mark.parametrize("number", [1, 2, 150, 390, 401])
@pytest.mark.parametrize(
    "line", ["1.5 2.5", "1.5 2.5 3.5 4.5", "1.5 2.x 3.5", "1.5 nan 3.5", "1 2 1e999", "1,234.5 2 3"]
)
def test_a_bad_line_is_named(saved, monkeypatch, line, number):
    monkeypatch.setattr(points_text, "_BLOCK", 512)
    lines = (PLAIN * 100).splitlines()
    lines.insert(number - 1, line)
    with pytest.raises(DamagedError, match=rf"points.txt: \D*{number} ") as caught:
        read_points(saved("\n".join(lines)))
    assert caught.value.line == number


@pytest.mark.parametrize(
    ("text", "kind", "line"),
    [
        ("", EmptyFileError, 0),
        ("x,y,z\n", EmptyFileError, 0),
        ("\0\1\2\0\0\0\7", ForeignFileError, 0),
        (PLAIN + "probe changed\n" + PLAIN, DamagedError, 5),
        (PLAIN + "-8.", DamagedError, 5),
        ("1,5;2,5;3,5\n" * 3 + "1.234;2,5;3,5\n", DamagedError, 4),
        ("x,y,z\n1.5,,3.5\n" + rows("{x},{y},{z}"), DamagedError, 2),
        ("x,y,z\n1.5,,\n" + rows("{x},{y},{z}"), DamagedError, 2),
        (rows("{x},{y},{z},", POINTS * 30) + "1,5,2,3\n" + "1.5,2,3,\n" * 90, DamagedError, 121),
        (rows("P{i},{x},{y},{z}") + "Mean,1,2,3\n" + "P9,1,2,3\n" * 90, DamagedError, 5),
        ("999999999999\n" + PLAIN, TruncatedError, 0),
    ],
    ids=range(11),
)
def test_bad_files(saved, text, kind, line):
    error = refusal(read_points, saved(text))
    assert (type(error), error.line) == (kind, line)


def test_what_is_left_out_or_doubtful_is_noted(saved):
    def noted(text):
        return numbers_in(*read_points(saved(text)).notes)

    assert noted(PLAIN) == []
    assert noted(PLAIN + "Operator: 7\n") == [[5]]
    assert noted("#1 2 3\n" + PLAIN + "# 4 5 6\n" + PLAIN * 30) == [[2]]
    assert noted("3\n" + PLAIN) == [[3, 4]]
    whole = rows("{x} {y} {z:.4f}")
    assert (noted(whole), noted(whole[:-3])) == ([], [[]])


def test_a_pts_file_of_several_scans(saved):
    scan = "4\n" + rows("{x} {y} {z} 0.{i}")
    found = read_points(saved(scan * 2, "scans.pts"))
    assert (found.points.tolist(), found.notes) == (POINTS * 2, ())


def test_lines_that_grow_shorter(saved, monkeypatch):
    monkeypatch.setattr(points_text, "_ROWS_AT_ONCE", 0)
    text = rows("{x:.40f} {y:.40f} {z:.40f}", POINTS * 300) + PLAIN * 5000
    assert read_points(saved(text)).points.tolist() == POINTS * 5300


def test_too_many_lines_are_refused_before_any_is_parsed(saved, monkeypatch):
    for module in (points_base, points_text):
        monkeypatch.setattr(module, "MAX_POINTS", 10_000)
    assert refusal(read_points, saved("1 2 nan\n" + PLAIN * 5000)).limit == 10_000


def test_a_file_at_the_limit_is_read_whatever_stands_round_its_points(saved, monkeypatch):
    for module in (points_base, points_text):
        monkeypatch.setattr(module, "MAX_POINTS", 10_000 * len(POINTS))
    text = f"Scan 7\n{10_000 * len(POINTS)}\n" + PLAIN * 10_000 + "\n" * 500 + "End\n"
    assert read_points(saved(text)).points.tolist() == POINTS * 10_000


def test_lines_are_numbered_across_a_long_blank_stretch(saved):
    error = refusal(read_points, saved(PLAIN + "\n" * 300_000 + "1.5 2.5\n" + PLAIN))
    assert error.line == 300_001 + len(POINTS)


@pytest.mark.parametrize("error", ["#DIV/0!", "#N/A", "#NAME?"])
def test_a_row_lost_to_a_failed_formula_is_noted(saved, error):
    found = read_points(saved(f"{PLAIN}{error} 1.5 2.5\n{PLAIN}"))
    assert numbers_in(*found.notes) == [[1]]


def test_choices_that_do_not_fit_the_file(saved):
    path = saved(PLAIN)
    for columns in [(0, 1, 3), (0, 0, 1), (-1, 0, 1)]:
        with pytest.raises(InputError, match=r" 1 .* 3\."):
            read_points(path, columns)
    with pytest.raises(InputError, match="QIF"):
        read_points(path, point_set="1")


@pytest.mark.parametrize("suffix", [".xyz", ".csv", ".ply"])
@given(
    arrays(
        float,
        st.tuples(st.integers(1, 6), st.just(3)),
        elements=st.floats(allow_nan=False, allow_infinity=False),
    )
)
def test_written_points_read_back_exactly(tmp_path_factory, suffix, points):
    path = tmp_path_factory.getbasetemp() / f"written{suffix}"
    write_points(path, points, "Simulated, Ø20\nend_header\n1 2 3\nunits: in")
    found = read_points(path)
    assert (found.points.tolist(), found.unit) == (points.tolist(), "in")


def test_a_refused_write_keeps_the_old_file(saved):
    path = saved(PLAIN, "points.xyz")
    with pytest.raises(NotFiniteError, match=" 1 "):
        write_points(path, np.full((2, 3), np.nan))
    with pytest.raises(InputError, match=r"points\.stl.*\.xyz"):
        write_points(path.with_suffix(".stl"), POINTS)
    assert [file.read_text() for file in path.parent.iterdir()] == [PLAIN]


@pytest.mark.parametrize("mark", [",", ";", " "])
@pytest.mark.parametrize("gap", ["P9,1.5,2.5,n/a", "P9,N/A,N/A,N/A", "P9,1.5,---,2.5"])
@pytest.mark.parametrize("place", [0, 2, 4])
def test_a_row_that_was_not_measured_is_left_out_and_named(tmp_path, mark, gap, place):
    path, lines = tmp_path / "a.csv", rows("P{i},{x},{y},{z}").splitlines()
    lines.insert(place, gap)
    path.write_text("\n".join(["Name,X,Y,Z", *lines, ""]).replace(",", mark))
    found = read_points(path)
    assert found.points.tolist() == POINTS
    assert numbers_in(*found.notes) == [[1, place + 2]]
    path.write_text("Name,X,Y,Z\n" + "\n".join(lines).replace(gap, "P9,1.5,2.5,n/b"))
    assert isinstance(refusal(read_points, path), DamagedError)
