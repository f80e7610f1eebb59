import numpy as np
import pytest

from tests.support.milled_parts import finished_nominal, flat_patch, plain_nominal
from tests.support.refusals import assert_refused
from TolChartWB.base.errors import InputError
from TolChartWB.formats.tables.probes import read_probe_table, write_probe_table
from TolChartWB.metrology.inspection_plan.probing import probe_points
from TolChartWB.metrology.nominal import Nominal

HEADER = "ID,Feature,Measured X (in),Measured Y (in),Measured Z (in)\n"


def arrays(nominal, name, **options):
    probes = probe_points(nominal, [name], **options)
    return np.array([p.point for p in probes]), np.array([p.normal for p in probes])


@pytest.mark.parametrize("margin", [1.0, 8.0])
def test_a_plane_is_spanned_clear_of_its_edges_and_hole(margin):
    points, normals = arrays(plain_nominal(), "Top", margin=margin)
    x, y, z = points.T
    assert len(points) == 16 and np.allclose(z, 94) and np.allclose(normals, (0, 0, 1))
    assert np.min([x, 100 - x, y, 140 - y, np.hypot(x - 50, y - 29) - 10]) >= margin
    assert np.ptp(x) > 98 - 2 * margin and np.ptp(y) > 138 - 2 * margin
    assert np.sort(np.linalg.norm(points - points[:, None], axis=2))[:, 1].min() > 15


def test_a_hole_gets_three_even_rings_with_normals_towards_its_axis():
    points, normals = arrays(plain_nominal(), "Hole")
    assert np.allclose(points[:, :2] + 10 * normals[:, :2], (50, 29))
    rings = points.reshape(3, 8, 3)
    assert np.allclose(rings.mean(axis=1), [(50, 29, z) for z in (65, 79, 93)], atol=0.1)


def test_rings_stay_below_a_slanted_rim():
    _, y, z = arrays(finished_nominal(), "Hole")[0].T
    assert len(z) == 24 and (z <= np.minimum(94, 64 + y) - 1).all() and np.ptp(z) > 15


def test_a_narrow_face_takes_less_margin():
    rib = flat_patch("Rib", (0, 0, 1), [(0, 0, 0), (50, 0, 0), (50, 0.8, 0), (0, 0.8, 0)])
    points = arrays(Nominal((rib,), 0.002), "Rib")[0]
    assert len(points) == 9 and np.abs(points[:, 1] - 0.4).max() < 0.2


def test_points_do_not_depend_on_what_else_is_asked():
    both = probe_points(plain_nominal(), ["Top", "Hole", "Top"])
    assert both[16:] == probe_points(plain_nominal(), ["Hole"])


def test_an_unknown_feature_and_a_bad_margin_are_refused():
    with pytest.raises(InputError, match=r'"Tpo".*"Top"'):
        probe_points(plain_nominal(), ["Tpo"])
    with pytest.raises(InputError):
        probe_points(plain_nominal(), ["Top"], margin=float("nan"))


def test_an_unfilled_table_is_not_read_as_nominal(tmp_path):
    write_probe_table(tmp_path / "p.csv", probe_points(plain_nominal(), ["Top"]))
    with pytest.raises(InputError, match=r"p\.csv"):
        read_probe_table(tmp_path / "p.csv")


def test_inches_are_converted_and_blank_rows_counted(tmp_path):
    (tmp_path / "p.csv").write_text(HEADER + "1,Top,1,0,-2\n2,Top,,,\n")
    table = read_probe_table(tmp_path / "p.csv")
    assert [t.measured for t in table.measured] == [(25.4, 0, -50.8)] and table.blank == 1


def test_a_faulty_table_is_refused_by_its_row(tmp_path):
    def read(text):
        (tmp_path / "p.csv").write_text(text)
        read_probe_table(tmp_path / "p.csv")

    cases = [
        (HEADER + "1,Top,1,,2\n", r"\b2\b.*\bD\b"),
        (HEADER + "1,Top,1,nan,2\n", r"\b2\b.*\bD\b"),
        (HEADER + "1,,1,1,2\n", r"\b2\b.*\bB\b"),
        (HEADER + "1,Top,1,1,2\n1,Top,1,1,3\n", r"\b3\b.*\b2\b"),
        (HEADER.replace(" (in)", "") + "1,Top,1,1,2\n", r"p\.csv"),
        ("Feature,X,Y,Z\nTop,1,2,3\n", "Measured X"),
    ]
    assert_refused(read, cases)
