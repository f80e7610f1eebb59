"""Input just past each limit. A case writes its files, and returns the program's arguments."""

import json
import struct
import zipfile
from pathlib import Path

import numpy as np

from TolChartWB.assembly.model import simulation
from TolChartWB.assembly.stackup import solving
from TolChartWB.assembly.study import MAX_ALL_MATES, MAX_INSTANCES, MAX_LOOPS, MAX_REQUIREMENTS
from TolChartWB.charting.control.chart import MOST_RUN_DIMENSIONS, MOST_RUN_ROWS
from TolChartWB.charting.control.trial import MOST_PIECES
from TolChartWB.charting.planar.validation import MOST_DIMENSIONS, MOST_ITEMS
from TolChartWB.charting.process_plan import validation
from TolChartWB.formats import fields, json_text, model_files, text
from TolChartWB.formats.points import base as points_base
from TolChartWB.formats.points import qif
from TolChartWB.formats.tables import cells, xlsx
from TolChartWB.formats.tables import files as tables
from TolChartWB.machining.fixtures.fixture import MOST_LOCATORS
from TolChartWB.machining.validation import (
    MOST_FACES,
    MOST_PARTS,
    MOST_POINTS,
    MOST_SETUPS,
    MOST_TOLERANCES,
)
from TolChartWB.metrology.study import MAX_POINTS
from TolChartWB.metrology.validation import MAX_PIECES
from TolChartWB.tolerancing.drawing.part import MOST_ENTRIES

STORED = Path(__file__).parents[1] / "fixtures" / "v1"
STEP = b"ISO-10303-21;\nHEADER;ENDSEC;DATA;\n"
STEP_END = b"ENDSEC;END-ISO-10303-21;\n"
POINTS = b"1.5 2.5 3.5\n2.5 1.5 3.5\n"
VERTICES = "element vertex {}\nproperty float x\nproperty float y\nproperty float z\nend_header\n"
PCD = "FIELDS x y z n\nSIZE 4 4 4 4\nTYPE F F F F\nCOUNT 1 1 1 {}\nPOINTS {}\nDATA {}\n"


def saved(name, content, size=0, end=b""):
    """Write a file in the current folder. With a `size`, a hole stands before its `end`."""
    with Path(name).open("wb") as file:
        file.write(content.encode() if isinstance(content, str) else content)
        if size:
            file.truncate(size - len(end))
            file.seek(0, 2)
            file.write(end)
    return name


def zipped(name, sizes):
    """Write a zip file whose directory declares these sizes."""
    with zipfile.ZipFile(name, "w") as archive:
        for member, size in sizes.items():
            archive.writestr(member, "")
            archive.getinfo(member).file_size = size
    return name


def loaded(stored):
    return json.loads((STORED / f"{stored}.json").read_text(encoding="utf-8"))


def study(stored, change):
    data = loaded(stored)
    return "check", saved("study.json", json.dumps(data | change(data)))


def table(name):
    link = {"name": "a", "nominal": 1, "plus_minus": 0.1, "samples": name}
    return study("stackup", lambda _: {"dimensions": [link]})


def points(*file):
    return "form", saved(*file), "--shape", "plane"


def ply(kind, count, size=0):
    return points("a.ply", f"ply\nformat {kind} 1.0\n" + VERTICES.format(count), size)


def stl(facets):
    return points("a.stl", bytes(80) + struct.pack("<I", facets), 84 + 50 * facets)


def loose_facets(count):
    """A binary STL file in which no two facets share a vertex."""
    step = 50_000
    facets = np.zeros(step, [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    facets["corners"][..., 0] = np.arange(3 * step).reshape(-1, 3)
    with Path("a.stl").open("wb") as file:
        file.write(bytes(80) + struct.pack("<I", count))
        for done in range(0, count, step):
            facets["corners"][..., 1] = done
            file.write(facets[: count - done].data)
    return "form", "a.stl", "--shape", "plane"


def copies(entry, count):
    return [entry | {"name": f"n{number}"} for number in range(count)]


OVER = MAX_POINTS + 1
FILES = {
    "study bytes": ("64 MB", lambda: ("check", saved("a.json", "{", text.MAX_BYTES + 1))),
    "study values": (
        "12,000,000 values",
        lambda: ("check", saved("a.json", "[" + "[]," * json_text.MAX_VALUES + "[]]")),
    ),
    "study objects": (
        "1,000,000 objects",
        lambda: ("check", saved("a.json", "[" + "{}," * json_text.MAX_OBJECTS + "{}]")),
    ),
    "study nesting": ("nested too deeply", lambda: ("check", saved("a.json", "[" * 10**6))),
    "study text": (
        "100,000 characters",
        lambda: study("stackup", lambda _: {"name": "x" * (fields.MAX_TEXT + 1)}),
    ),
    "study number": ("1e+15", lambda: study("stackup", lambda _: {"limits": [0, 2e15]})),
    "table bytes": ("16 MB", lambda: table(saved("a.csv", "1\n", tables.MAX_BYTES + 1))),
    "table rows": ("200,000 rows", lambda: table(saved("a.csv", "1\n" * (cells.MAX_ROWS + 1)))),
    "table columns": ("16,384 columns", lambda: table(saved("a.csv", "1;" * cells.MAX_COLUMNS))),
    "table cells": (
        "4,000,000 cells",
        lambda: table(saved("a.csv", ("1" + ";" * 999 + "\n") * (cells.MAX_CELLS // 1000 + 1))),
    ),
    "table cell": ("131,072 characters", lambda: table(saved("a.csv", "x" * 131_073))),
    "workbook unpacked": (
        "unpacked, the limit is 64 MB",
        lambda: table(zipped("a.xlsx", {"xl/workbook.xml": xlsx.MAX_UNPACKED + 1})),
    ),
    "text points": ("20,000,000 points", lambda: points("a.xyz", b"1 2\n" * OVER)),
    "text line": ("32,768 characters", lambda: points("a.xyz", POINTS * 10**4, 2**32, POINTS)),
    "PLY points": ("20,000,000 points", lambda: ply("binary_little_endian", OVER, 13 * OVER)),
    "PLY line": ("1,048,576 characters", lambda: ply("ascii", 10, 2**32)),
    "PLY header": ("256 kB", lambda: points("a.ply", "ply\n" + "#" * points_base.MAX_HEADER)),
    "PCD points": (
        "20,000,000 points",
        lambda: points("a.pcd", PCD.format(1, OVER, "binary"), 17 * OVER),
    ),
    "PCD values": ("65,536 values", lambda: points("a.pcd", PCD.format(2**16, 1, "ascii"))),
    "STL facets": ("20,000,000 points", lambda: stl(2 * OVER)),
    "STL vertices": ("20,000,000 points", lambda: loose_facets(MAX_POINTS // 3 + 1)),
    "QIF points": (
        "20,000,000 points",
        lambda: points("a.qif", f'<Q><MeasuredPointSet count="{OVER}">'.ljust(2**19), 7 * OVER),
    ),
    "coordinate": (
        "1e+12",
        lambda: points("a.xyz", POINTS + b"0 0 0\n1 1 1.1e12\n"),
    ),
    "QIF nesting": ("1,000 deep", lambda: points("a.qif", "<a>" * (qif.MAX_DEPTH + 1))),
    "STEP bytes": (
        "1 GB",
        lambda: ("mates", saved("a.step", STEP, model_files.MAX_STEP_BYTES + 1, STEP_END)),
    ),
    "STEP nesting": (
        "32 deep",
        lambda: (
            "pmi",
            saved("a.stp", STEP + b"#1=DATUM" + b"(" * 33 + b")" * 33 + b";" + STEP_END),
        ),
    ),
    "STEP memory": (
        "not enough memory to read a.step",
        lambda: ("pmi", saved("a.step", STEP, model_files.MAX_STEP_BYTES, STEP_END)),
    ),
    "document unpacked": (
        "8 GB",
        lambda: (
            "check",
            zipped("a.FCStd", {"Document.xml": 1, "Shape.brp": model_files.MAX_UNPACKED}),
        ),
    ),
    "document objects": (
        "512 MB",
        lambda: ("check", zipped("a.FCStd", {"Document.xml": model_files.MAX_DOCUMENT_XML + 1})),
    ),
}


def past(stored, **keys):
    return lambda: study(stored, lambda _: keys)


def longer(stored, key, count):
    """Add copies of a list's first entry until it has `count`."""

    def change(data):
        first, more = data[key][0], count - len(data[key])
        return {key: data[key] + (copies(first, more) if "name" in first else [first] * more)}

    return lambda: study(stored, change)


def many_parts(data):
    spare = {"features": [{"name": "Spare", "type": "plane"}]}
    return {"parts": data["parts"] + copies(spare, simulation.MAX_PARTS + 1 - len(data["parts"]))}


def run_of(key, count, entry=None):
    chart = loaded("chart")
    more = [entry or chart[key][0]] * (count - len(chart[key]))
    return lambda: study("run", lambda _: {"plan": chart | {key: chart[key] + more}} | UNMEASURED)


def new(kind, **keys):
    return "check", saved(
        "study.json", json.dumps({"version": 1, "kind": kind, "units": "mm", **keys})
    )


def comb(count):
    """A part whose faces are each dimensioned from the one before."""
    faces = [
        {"name": f"F{i}", "type": "plane", "axis": "X" if i else "-X", "centre": [i, 0, 0]}
        for i in range(count)
    ]
    steps = [
        {"from": f"F{i}", "to": f"F{i + 1}", "direction": "X", "plus_minus": 0.01}
        for i in range(count - 1)
    ]
    return {"features": faces, "dimensions": steps}


def long_chain(count):
    stop = {"name": "G", "type": "plane", "axis": "-X", "centre": [count - 1, 0, 0]}
    parts = [{"name": "a", **comb(count)}, {"name": "b", "features": [stop]}]
    return new("assembly", parts=parts, mates=[{"features": [f"a.F{count - 1}", "b.G"]}])


def with_part(stored, key, count, entry=None, **keys):
    """Give the one part of a study `count` like entries in a list."""

    def change(data):
        return {"part": data["part"] | {key: [entry or data["part"][key][0]] * count}, **keys}

    return lambda: study(stored, change)


def requirements(count, **keys):
    def change(data):
        return {"requirements": copies(data["requirements"][0] | {"extra": []}, count), **keys}

    return lambda: study("variation", change)


def many_locators(data):
    setup = data["setups"][0]
    return {"setups": [setup | {"locators": copies(setup["locators"][0], MOST_LOCATORS + 1)}]}


def scans(pieces, clouds):
    """An inspection whose every cloud is one file of just over half the points a piece may have."""
    count = MAX_POINTS // 2 + 1
    cloud = {"feature": "Plane 5", "file": ply("binary_little_endian", count, 13 * count)[1]}
    return study("inspection", lambda _: {"pieces": [{"clouds": [cloud] * clouds}] * pieces})


def many_corners():
    corners = [[i, i * i, 0] for i in range(501)]
    face = {"name": "Top", "type": "plane", "axis": "Z", "outline": corners}
    return new("simulation", part={"features": [face]}, setups=[])


UNMEASURED = {"measurements": []}
HOLE = {"name": "a", "type": "hole", "size": 5}
LINK = {"name": "a", "nominal": 1, "plus_minus": 0.1}
PIECE = {"clouds": [{"feature": "Plane 5", "points": [[0, 0, 0]]}]}
STUDIES = {
    "loops": ("50 loops", past("dowelled_cover", loops=MAX_LOOPS + 1)),
    "stack links": ("limit is 100,000", past("stackup", dimensions=[0] * (solving.MOST_LINKS + 1))),
    "variation parts": ("150 parts", lambda: study("variation", many_parts)),
    "variation samples": ("1000000 samples", past("variation", samples=simulation.MAX_SAMPLES + 1)),
    "chart rows": ("limit is 20,000", longer("chart", "cuts", validation.MOST_ROWS + 1)),
    "chart faces": ("limit is 5,000", longer("chart", "faces", validation.MOST_FACES + 1)),
    "plan dimensions": ("500 dimensions", longer("planarplan", "dimensions", MOST_DIMENSIONS + 1)),
    "plan elements": ("2000 each", longer("planarplan", "elements", MOST_ITEMS + 1)),
    "run rows": ("1000 rows", run_of("cuts", MOST_RUN_ROWS + 1, {"action": "other"})),
    "trial pieces": ("1000000 pieces", past("run", trial={"pieces": MOST_PIECES + 1})),
    "simulated parts": ("1,000,000 parts", past("simulation", parts=MOST_PARTS + 1)),
    "simulated points": ("400 points", past("simulation", points=MOST_POINTS + 1)),
    "typed tolerance": (
        "100 characters",
        with_part("inspection", "features", 1, HOLE | {"tolerance": "1" * 101}),
    ),
    "part entries": ("limit is 50,000", with_part("inspection", "features", MOST_ENTRIES + 1, 1)),
    "chain steps": ("20,000,000 links", lambda: long_chain(6326)),
    "parts": ("limit is 100,000", past("dowelled_cover", parts=[0] * (MAX_INSTANCES + 1))),
    "mates": ("limit is 200,000", past("dowelled_cover", mates=[0] * (MAX_ALL_MATES + 1))),
    "requirements": ("limit is 2,000", requirements(MAX_REQUIREMENTS + 1)),
    "links not normal": (
        "limit is 5,000",
        past(
            "stackup",
            dimensions=copies(LINK | {"distribution": "uniform"}, solving.MOST_CONVOLVED + 1),
        ),
    ),
    "variation requirements": ("limit is 500", requirements(simulation.MAX_SPREADS + 1)),
    "variation values": ("limit is 100,000,000", requirements(101, samples=990_100)),
    "chart dimensions": ("limit is 20,000", longer("chart", "blueprint", validation.MOST_ROWS + 1)),
    "chart machines": (
        "limit is 1,000",
        past("chart", machines=[0] * (validation.MOST_MACHINES + 1)),
    ),
    "chart length": (
        "within 1 km",
        lambda: study(
            "chart",
            lambda d: {
                "faces": [*d["faces"], d["faces"][0] | {"name": "Far", "position": 1_000_001}]
            },
        ),
    ),
    "plan requirements": ("2000 each", longer("planarplan", "requirements", MOST_ITEMS + 1)),
    "run dimensions": ("limit is 5,000", run_of("blueprint", MOST_RUN_DIMENSIONS + 1)),
    "trial scatter": ("0 to 100", past("run", trial={"pieces": 1, "scatter": 101})),
    "pieces": ("limit is 10,000", past("inspection", pieces=[0] * (MAX_PIECES + 1))),
    "findings": (
        "limit is 1,000,000",
        with_part("inspection", "tolerances", 1001, pieces=[PIECE] * 1000),
    ),
    "points of a piece": ("limit is 20,000,000", lambda: scans(1, 2)),
    "points of all pieces": ("limit is 100,000,000", lambda: scans(10, 1)),
    "simulated features": (
        "limit is 5,000",
        lambda: new("simulation", part={"features": [0] * (MOST_FACES + 1)}, setups=[]),
    ),
    "setups": ("limit is 200", past("simulation", setups=[0] * (MOST_SETUPS + 1))),
    "locators": ("limit is 100", lambda: study("simulation", many_locators)),
    "simulated tolerances": (
        "limit is 4,000",
        with_part("simulation", "tolerances", MOST_TOLERANCES + 1),
    ),
    "simulated values": ("967,741 parts", with_part("simulation", "tolerances", 31, parts=967_742)),
    "corners": ("500 corners", many_corners),
    "machine error": ("up to 1000", past("simulation", stock=1001)),
}
