import json
import math
import xml.etree.ElementTree as ET

import numpy as np
import pytest

from TolChartWB.cli import form as verb
from TolChartWB.cli.main import main
from TolChartWB.formats.points.files import POINT_UNITS, write_points
from TolChartWB.metrology import study

GRID = np.array([(x, y, 0.0) for x in (0, 50, 100) for y in (0, 20, 40)])
# Raised in the middle, so the flatness is 0.02.
BUMP = GRID + np.outer(np.arange(9) == 4, [0, 0, 0.02])


@pytest.fixture
def form(capsys):
    def run(path, shape, *options, status=0):
        found = main(["form", str(path), "--shape", shape, *map(str, options), "--json"])
        output = capsys.readouterr()
        assert found == status, output.err
        assert not (output.out if status == 2 else output.err)
        return output.err if status == 2 else json.loads(output.out)

    return run


@pytest.fixture
def saved(tmp_path):
    def save(points, name="face.xyz", comment=""):
        write_points(tmp_path / name, points, comment)
        return tmp_path / name

    return save


@pytest.fixture
def sample(public):
    return public / "qif" / "QIF_PTS_SAMPLE.QIF"


def test_the_choices_are_the_studys():
    assert (verb.SHAPES, verb.METHODS) == (study.SHAPES, study.METHODS)
    assert (study.DATUM_METHODS, tuple(POINT_UNITS)) == (verb.DATUM_METHODS, verb.UNITS)


@pytest.mark.parametrize("name", ["cir18", "cyl4", "cyl10", "cyl17", "lin10", "pla6"])
def test_nist_fits(public, form, name):
    shape = next(shape for shape in verb.SHAPES if shape.startswith(name[:3]))
    fit = form(public / "fits" / f"{name}.ds", shape)["least_squares"]
    answer = np.loadtxt(public / "fits" / f"{name}.fit")
    assert fit["point"] == pytest.approx(answer[:3], abs=1e-7)
    assert np.linalg.norm(np.cross(fit["direction"], answer[3:6])) < 1e-8
    assert [fit[key] for key in fit if key == "diameter"] == pytest.approx(answer[6:], abs=1e-8)


@pytest.mark.parametrize(
    ("number", "zone", "spread"), [(1, 0.37276, 0.40475), (2, 0.07883, 0.0929)]
)
def test_cmm_flatness(public, form, number, zone, spread):
    data = form(public / "form" / f"flatness_cmm_{number}.csv", "plane")
    assert data["points"] == 25
    assert data["minimum_zone"] == pytest.approx(zone, abs=5e-6)
    assert data["least_squares"]["range"] == pytest.approx(spread, abs=5e-6)


@pytest.mark.parametrize(
    ("count", "zone"), [(24, 0.038230943982), (39, 0.008537464355), (100, 0.957419945646)]
)
def test_published_roundness(public, form, count, zone):
    data = form(public / "form" / f"roundness_{count}pts.csv", "circle")
    assert (data["points"], data["minimum_zone"]) == (count, pytest.approx(zone, abs=1e-9))


def test_qif_flatness(sample, form):
    data = form(sample, "plane", "--set", 12)
    assert data["minimum_zone"] == pytest.approx(0.00676025187, abs=1e-9)


@pytest.mark.parametrize(
    ("name", "shape", "diameter"),
    [
        (29, "circle", 12.091599179),
        (262, "circle", 12.095569951),
        (510, "circle", 12.068425921),
        (797, "cylinder", 30.110940798),
    ],
)
def test_qif_diameters(sample, form, name, shape, diameter):
    fit = form(sample, shape, "--set", name, "--bore", *in_xy(shape))["least_squares"]
    assert fit["diameter"] == pytest.approx(diameter, abs=1e-8)


def in_xy(shape):
    """The sample's circles are judged in the XY plane, and not in their own."""
    return ("--columns", "1,2") if shape == "circle" else ()


@pytest.mark.parametrize(
    ("name", "zone", "y", "position"),
    [(262, 0.023337199995, -4.35, 0.305735910303), (510, 0.081326375416, 43.05, 0.500918966209)],
)
def test_qif_circularity_and_position(sample, form, name, zone, y, position):
    data = form(sample, "circle", "--set", name, *in_xy("circle"))
    assert data["minimum_zone"] == pytest.approx(zone, abs=1e-9)
    centre = data["least_squares"]["point"][:2]
    assert 2 * math.dist(centre, (-33.05, y)) == pytest.approx(position, abs=1e-7)
    assert any("--bore or --boss" in note for note in data["notes"])


@pytest.mark.parametrize("angle", [0, 30, 90])
def test_orientation(form, saved, angle):
    # Turned 0.001 rad too far across its 40 mm width.
    turn = math.radians(angle) + 0.001
    face = GRID @ [[1, 0, 0], [0, math.cos(turn), math.sin(turn)], [0, 0, 0]] + [0, 0, 30]
    data = form(saved(face), "plane", "--datum", saved(GRID, "datum.ply"), "--angle", angle)
    assert data["orientation"] == pytest.approx(40 * math.sin(0.001), abs=1e-7)
    assert data["minimum_zone"] == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize(
    ("options", "verdict"),
    [
        (("--limit", "0,02"), "pass"),
        (("--limit", "0.0005in"), "fail"),
        (("--limit", 0.021, "--uncertainty", 0.002), "undecided"),
    ],
)
def test_limits(form, saved, options, verdict):
    assert form(saved(BUMP), "plane", *options, status=verdict != "pass")["verdict"] == verdict


def test_units(form, saved):
    path = saved(BUMP, comment="Units: in")
    assert form(path, "plane")["minimum_zone"] == pytest.approx(0.508)
    data = form(path, "plane", "--unit", "cm")
    assert (data["minimum_zone"], data["source"]["unit"]) == (pytest.approx(0.2), "cm")
    assert "cm, as given, and not its in" in data["notes"][0]


def test_columns_are_asked_for_and_serve_a_like_datum(form, saved, tmp_path):
    path = tmp_path / "log.txt"
    np.savetxt(path, np.column_stack([np.arange(9) / 7, BUMP]))
    assert "--columns" in form(path, "plane", status=2)
    for datum, columns in [(path, [2, 3, 4]), (saved(GRID), [1, 2, 3])]:
        data = form(path, "plane", "--columns", "2,3,4", "--datum", datum, "--angle", 0)
        assert data["orientation"] == pytest.approx(0.02)
        assert (data["source"]["columns"], data["datum_source"]["columns"]) == ([2, 3, 4], columns)


@pytest.mark.parametrize(("side", "diameter"), [("--bore", 23), ("--boss", 17)])
def test_probe_radius(form, saved, side, diameter):
    ring = [(10 * math.cos(t), 10 * math.sin(t), 0) for t in range(7)]
    fit = form(saved(ring), "circle", "--probe-radius", 1.5, side)["least_squares"]
    assert fit["diameter"] == pytest.approx(diameter)


def test_outliers(form, saved):
    points = np.random.default_rng(1).uniform(-1, 1, (200, 3)) * [50, 50, 0.005]
    points[7, 2] = 1
    data = form(saved(points), "plane", "--outliers", 4)
    assert (data["source"]["points"], data["points"]) == (200, 199)
    assert data["minimum_zone"] <= 0.01


def test_text_and_sheet(saved, capsys, tmp_path):
    arguments = ["form", str(saved(BUMP)), "--shape", "plane", "--svg", str(tmp_path / "face.svg")]
    assert main([*arguments, "--method", "least-squares"]) == 0
    text = " ".join(capsys.readouterr().out.split())
    assert "columns 1 (x), 2 (y) and 3 (z). It states no unit, so mm is assumed" in text
    assert ET.parse(tmp_path / "face.svg").getroot().tag.endswith("svg")


@pytest.mark.parametrize(
    ("points", "options", "message"),
    [
        (GRID[:2], ["plane"], "points"),
        (GRID[:3], ["plane"], "line"),
        (GRID, ["plane", "--angle", "90"], "--datum and --angle together"),
        (GRID, ["plane", "--datum", "none.xyz", "--angle", "0"], "no file none.xyz"),
        (GRID, ["plane", "--datum", "none.xyz", "--angle", "nan"], "not a number"),
        (GRID, ["plane", "--datum-method", "minimax"], "need --datum"),
        (GRID, ["plane", "--bore"], "circle or a cylinder"),
        (GRID, ["circle", "--probe-radius", "1"], "--bore or --boss"),
        (GRID, ["plane", "--columns", "0,1,2"], "from 1"),
        (GRID, ["plane", "--limit", "-1"], "negative"),
        (GRID, ["plane", "--svg", "face.xyz"], "ends in .svg"),
    ],
)
def test_bad_input(form, saved, points, options, message):
    assert message in form(saved(points), *options, status=2)


@pytest.mark.parametrize("pattern", ["Point,X,Y\n{i},{x},{y}", "\n{x} {y}", "Y;X\n{y};{x}"])
def test_points_without_z_are_no_plane_or_cylinder(tmp_path, form, saved, pattern):
    path, (header, row) = tmp_path / "ring.csv", pattern.split("\n")
    ring = [(10 * math.cos(turn), 10 * math.sin(turn)) for turn in np.arange(0.1, 6.2, 0.5)]
    lines = (row.format(i=i, x=x, y=y) for i, (x, y) in enumerate(ring, 1))
    path.write_text("\n".join([header, *lines]))
    for shape in ("plane", "cylinder"):
        assert path.name in form(path, shape, "--limit", 0.005, status=2)
    assert path.name in form(saved(BUMP), "plane", "--datum", path, "--angle", 0, status=2)
    assert form(path, "circle", "--limit", 0.005)["verdict"] == "pass"


def test_two_chosen_columns_measure_a_plane_and_never_pass_it(form, saved):
    assert form(saved(BUMP), "plane", "--columns", "1,2")["minimum_zone"] == pytest.approx(0)
    options = "--limit", 0.05, "--columns"
    assert form(saved(BUMP), "plane", *options, "1,2", status=1)["verdict"] == "undecided"
    assert form(saved(BUMP), "plane", *options, "1,2,3")["verdict"] == "pass"
