"""PLY, PCD, STL and QIF. The files are built here, byte by byte, from each format's rules."""

import base64
import struct

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.refusals import numbers_in, refusal
from TolChartWB.base.errors import InputError
from TolChartWB.formats.errors import (
    AmbiguousError,
    DamagedError,
    ForeignFileError,
    NotFiniteError,
)
from TolChartWB.formats.points import base as points_base
from TolChartWB.formats.points.files import preview_points, read_points
from TolChartWB.formats.points.pcd import decompress

POINTS = [[10.5, 2.25, -0.125], [3.75, 40.5, 0.5], [-6.25, 7.5, 0.25], [8.5, -9.75, 1.5]]
PLY_ORDERS = {"ascii": "", "binary_little_endian": "<", "binary_big_endian": ">"}


def ply(kind, count=4, lists=False, points=POINTS):
    header = (
        f"ply\nformat {kind} 1.0\nelement camera 1\nproperty list uchar float view\n"
        f"element vertex {count}\nproperty double z\n"
        + "property list uchar short seen\n"
        * lists
        + "property float x\nproperty uchar red\nproperty float y\n"
        "element face 2\nproperty list uchar int vertex_indices\nend_header\n"
    )
    records = [("B2f", 2, 0.5, 1.5)]
    for i, (x, y, z) in enumerate(points):
        records.append((f"dB{i}hfBf", z, i, *range(i), x, 9, y) if lists else ("dfBf", z, x, 9, y))
    records += [("B3i", 3, 0, 1, 2), ("B4i", 4, 0, 1, 2, 3)]
    if order := PLY_ORDERS[kind]:
        return header.encode() + b"".join(struct.pack(order + c, *v) for c, *v in records)
    return (header + "".join(" ".join(map(str, v)) + "\n" for _, *v in records)).encode()


def pcd(kind, count=4, points=POINTS):
    header = (
        "# .PCD v0.7\nVERSION 0.7\nFIELDS h y x z\nSIZE 2 4 4 8\nTYPE U F F F\nCOUNT 2 1 1 1\n"
        f"WIDTH {count}\nHEIGHT 1\nPOINTS {count}\nDATA {kind}\n"
    ).encode()
    if kind == "ascii":
        return header + "".join(f"7 7 {y} {x} {z}\n" for x, y, z in points).encode()
    if kind == "binary":
        return header + b"".join(struct.pack("<2Hffd", 7, 7, y, x, z) for x, y, z in points)
    (x, y, z), n = zip(*points, strict=True), len(points)
    rest = struct.pack(f"<{n}f{n}f{n}d", *y, *x, *z)
    # The sevens are one literal and a long reference to it; the rest is in literal runs.
    packed = b"\x01\x07\x00" + bytes([0xE0, 4 * n - 11, 1])
    packed += b"".join(b"\x0f" + rest[i : i + 16] for i in range(0, len(rest), 16))
    return header + struct.pack("<II", len(packed), 20 * n) + packed


def stl(kind, count=2, points=POINTS):
    facets = [points[:3], points[1:]]
    if kind == "binary":
        body = b"".join(struct.pack("<12fH", 0, 0, 1, *np.ravel(f), 0) for f in facets)
        return b"solid with a facet".ljust(80) + struct.pack("<I", count) + body
    loops = ("".join(f"  vertex {x} {y} {z}\n" for x, y, z in facet) for facet in facets)
    body = "".join(f"facet normal 0 0 1\n outer loop\n{v} endloop\nendfacet\n" for v in loops)
    return f"solid a\n{body}endsolid a\n".encode()


def qif(kind, count=4, points=POINTS, unit="inch", factor=0.0254, more=""):
    body = "<Points><!-- 1 2 3 -->" + " ".join(map(str, np.ravel(points))) + "</Points>"
    if kind == "binary":
        coded = base64.b64encode(np.array(points, "<f8").tobytes()).decode()
        body = f"<BinaryPoints>{coded}</BinaryPoints>"
    return (
        '<QIFDocument xmlns="http://qifstandards.org/xsd/qif3"><FileUnits><PrimaryUnits>'
        f"<LinearUnit><UnitName>{unit}</UnitName><UnitConversion><Factor>{factor}</Factor>"
        "</UnitConversion></LinearUnit></PrimaryUnits></FileUnits>"
        f'<MeasuredPointSet id="7" count="{count}">{body}<Compensated>false</Compensated>'
        f"<ProbeRadius>0.125</ProbeRadius></MeasuredPointSet>{more}</QIFDocument>"
    ).encode()


FILES = [
    *((ply, kind) for kind in PLY_ORDERS),
    *((pcd, kind) for kind in ("ascii", "binary", "binary_compressed")),
    *((build, kind) for build in (stl, qif) for kind in ("ascii", "binary")),
]
each_file = pytest.mark.parametrize(("build", "kind"), FILES)


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("points")

    def save(build, data):
        path = folder / f"{len(list(folder.iterdir()))}.{build.__name__}"
        path.write_bytes(data)
        return path

    return save


@each_file
def test_points(saved, build, kind):
    path = saved(build, build(kind))
    points = read_points(path).points
    assert (points.tolist(), points.dtype, points.flags.writeable) == (POINTS, np.float64, True)
    assert preview_points(path).columns == (0, 1, 2)


@each_file
@pytest.mark.parametrize("count", [1, 5, 19_000_000, 4_000_000_000])
def test_a_wrong_count(saved, build, kind, count):
    data = build(kind, count)
    if (build, kind) == (stl, "ascii"):
        data = data.replace(b"endsolid a", b"")
    with pytest.raises(DamagedError):
        read_points(saved(build, data))


@each_file
@pytest.mark.parametrize("fraction", [0.3, 0.6, 0.8, 0.92])
def test_a_truncated_file(saved, build, kind, fraction):
    data = build(kind)
    with pytest.raises(DamagedError):
        read_points(saved(build, data[: int(fraction * len(data))]))


@each_file
def test_nan(saved, build, kind):
    path = saved(build, build(kind, points=[*POINTS[:3], [1.0, np.nan, 2.0]]))
    if build in (pcd, ply):
        found = read_points(path)
        assert found.points.tolist() == POINTS[:3]
        assert numbers_in(*found.notes) == [[1]]
    else:
        error = refusal(read_points, path)
        is_text = kind == "ascii" and build is stl
        assert isinstance(error, NotFiniteError)
        assert error.line in ((4, 13) if is_text else (2,) if build is stl else (4,))


@each_file
def test_the_limit(saved, monkeypatch, build, kind):
    monkeypatch.setattr(points_base, "MAX_POINTS", 3)
    assert refusal(read_points, saved(build, build(kind))).limit == 3


@each_file
@given(place=st.floats(0, 0.999), byte=st.integers(0, 255))
def test_a_damaged_byte_gives_points_or_a_message(saved, build, kind, place, byte):
    data = bytearray(build(kind))
    data[int(place * len(data))] = byte
    path = saved(build, data)
    try:
        points = read_points(path).points
    except InputError as error:
        message = str(error)
    else:
        message = str(path) if np.isfinite(points).all() else ""
    assert message.startswith(str(path))


@pytest.mark.parametrize("kind", PLY_ORDERS)
def test_ply_vertices_with_lists(saved, kind):
    assert read_points(saved(ply, ply(kind, lists=True))).points.tolist() == POINTS


def test_lzf():
    assert decompress(b"\x02abc\x20\x02\xe0\x03\x00\x00d", 19) == b"abcabc" + b"c" * 12 + b"d"
    for damaged in (b"\x02ab", b"\x00a\x20\x05", b"\x00a\xe0", b"\x04abcde"):
        with pytest.raises(ValueError, match=r"start|early|length"):
            decompress(damaged, 4)


def test_the_qif_sample(public):
    path = public / "qif" / "QIF_PTS_SAMPLE.QIF"
    preview, one, every = preview_points(path), read_points(path, None, "797"), read_points(path)
    assert (preview.sets[:5], preview.unit) == (("29", "262", "510", "797", "12"), "mm")
    assert (len(one.points), one.probe_radius, one.notes) == (18, 2.49978271104, ())
    assert one.points[0].tolist() == [-10.68167127504, 10.64337662543, -4.49374276264]
    assert len(every.points) == 3 * 219 + 18 + 8 + 2 + 6
    assert len(every.notes) >= 1
    with pytest.raises(InputError, match=r" 5\..* 29, 262"):
        read_points(path, point_set="5")


def test_qif_units(saved):
    found = read_points(saved(qif, qif("ascii")))
    assert (found.unit, found.probe_radius) == ("in", 0.125)
    found = read_points(saved(qif, qif("ascii", unit="dm", factor=0.1)))
    assert (found.unit, found.probe_radius, found.points[0, 0]) == ("mm", 12.5, 1050)


def test_a_long_qif_set_is_read_in_pieces(saved):
    points = np.random.default_rng(1).normal(size=(12_000, 3))
    assert np.array_equal(read_points(saved(qif, qif("ascii", 12_000, points))).points, points)


def test_qif_sets_of_different_probes_are_not_mixed(saved):
    more = (
        '<MeasuredPointSet id="8"><Points>1 2 3</Points><Compensated>true</Compensated>'
        "<ProbeRadius>2</ProbeRadius></MeasuredPointSet>"
    )
    path = saved(qif, qif("ascii", more=more))
    assert read_points(path, point_set="8").probe_radius == 0
    with pytest.raises(AmbiguousError, match="7, 8"):
        read_points(path)


def test_qif_entities_are_not_expanded(saved):
    data = b'<!DOCTYPE QIFDocument [<!ENTITY a "10.5">]>' + qif("ascii").replace(b"10.5", b"&a;")
    with pytest.raises(ForeignFileError, match="DOCTYPE"):
        read_points(saved(qif, data))


@pytest.mark.parametrize("kind", PLY_ORDERS)
def test_infinity_is_no_missing_vertex(saved, kind):
    points = [[np.nan] * 3, *POINTS[:2], [1.0, np.inf, 2.0]]
    error = refusal(read_points, saved(ply, ply(kind, points=points)))
    assert (type(error), error.line) == (NotFiniteError, 4)


def linear_unit(name, factor):
    conversion = f"<UnitConversion><Factor>{factor}</Factor></UnitConversion>"
    return f"<LinearUnit><UnitName>{name}</UnitName>{conversion}</LinearUnit>"


FILE_UNITS = (
    f"<FileUnits><PrimaryUnits>{linear_unit('mm', 0.001)}</PrimaryUnits>"
    f"<OtherUnits>{linear_unit('inch', 0.0254)}{linear_unit('hand', 0.1016)}</OtherUnits>"
    "</FileUnits>"
)
TURN = (
    "<Rotation><XDirection>0 1 0</XDirection><YDirection>-1 0 0</YDirection>"
    "<ZDirection>0 0 1</ZDirection></Rotation>"
)


def point_set(attributes="", inside="", name=1):
    start = f'<MeasuredPointSet id="{name}" count="1" {attributes}>'
    return f"{start}{inside}<Points>1 2 3</Points></MeasuredPointSet>"


def transform(inside, attributes=""):
    return f'<Transforms><Transform id="9" {attributes}>{inside}</Transform></Transforms>'


def in_mm(saved, *parts, name=""):
    path = saved(qif, f"<QIFDocument>{''.join(parts)}</QIFDocument>".encode())
    found = read_points(path, point_set=name)
    assert found.unit == preview_points(path).unit
    return (found.points * points_base.POINT_UNITS[found.unit]).ravel()


@pytest.mark.parametrize(
    ("units", "attributes", "inside", "size"),
    [
        (FILE_UNITS, "", "", 1),
        (FILE_UNITS, 'linearUnit="inch"', "", 25.4),
        (FILE_UNITS, 'linearUnit="hand"', "", 101.6),
        (FILE_UNITS, "", f"<Units>{linear_unit('cm', 0.01)}</Units>", 10),
        ("", 'linearUnit="a"', f"<Units>{linear_unit('a', 2)}{linear_unit('b', 3)}</Units>", 2000),
        ("", 'linearUnit="inch"', "", 25.4),
        ("", "", "", 1000),
    ],
)
def test_the_unit_of_a_qif_set(saved, units, attributes, inside, size):
    found = in_mm(saved, units, point_set(attributes, inside))
    assert found == pytest.approx(size * np.array([1, 2, 3]))


@pytest.mark.parametrize("key", ["TranformId", "TransformId"])
@pytest.mark.parametrize(
    ("moved", "expected"),
    [
        (transform(f"{TURN}<Origin>10 20 30</Origin>"), (-40.8, 45.4, 106.2)),
        (transform("<Origin>1 0 0</Origin>", 'linearUnit="inch"'), (50.8, 50.8, 76.2)),
        (transform(TURN), (-50.8, 25.4, 76.2)),
    ],
)
def test_a_qif_transform_moves_its_set_alone(saved, key, moved, expected):
    sets = point_set('linearUnit="inch"', f"<{key}>9</{key}>") + point_set(name=2)
    assert in_mm(saved, FILE_UNITS, sets, moved) == pytest.approx([*expected, 1, 2, 3])


@pytest.mark.parametrize(
    ("attributes", "inside", "moved"),
    [
        ('linearUnit="cubit"', "", ""),
        ("", "<TranformId>8</TranformId>", TURN),
        ("", '<TranformId xId="4">9</TranformId>', TURN),
        ("", "<TranformId>9</TranformId>", TURN.replace("-1", "1")),
        ("", "<TranformId>9</TranformId>", TURN.replace("-1", "-2")),
        ("", "<TranformId>9</TranformId>", "<Origin>1 2</Origin>"),
    ],
)
def test_a_qif_unit_or_transform_that_cannot_be_applied(saved, attributes, inside, moved):
    with pytest.raises(DamagedError):
        in_mm(saved, FILE_UNITS, transform(moved), point_set(attributes, inside))


def test_qif_sets_of_different_coordinate_systems_are_not_mixed(saved):
    sets = point_set(inside="<CoordinateSystemId>4</CoordinateSystemId>") + point_set(name=2)
    assert in_mm(saved, FILE_UNITS, sets, name="1").tolist() == [1, 2, 3]
    with pytest.raises(AmbiguousError):
        in_mm(saved, FILE_UNITS, sets)
