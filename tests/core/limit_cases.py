"""Input just past each limit. A case writes its files, and returns the program's arguments."""

import json
import struct
import zipfile
from pathlib import Path

from TolChartWB.assembly import stack, variation
from TolChartWB.assembly.study import MAX_LOOPS
from TolChartWB.charting import validation
from TolChartWB.charting.control_chart import MOST_RUN_ROWS
from TolChartWB.charting.control_trial import MOST_PIECES
from TolChartWB.charting.planar_validation import MOST_DIMENSIONS, MOST_ITEMS
from TolChartWB.formats import (
    cells,
    fields,
    json_text,
    model_files,
    points_base,
    points_qif,
    tables,
    text,
    xlsx_file,
)
from TolChartWB.machining.validation import MOST_PARTS, MOST_POINTS
from TolChartWB.metrology.study import MAX_POINTS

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


def study(stored, change):
    data = json.loads((STORED / f"{stored}.json").read_text(encoding="utf-8"))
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
        lambda: table(zipped("a.xlsx", {"xl/workbook.xml": xlsx_file.MAX_UNPACKED + 1})),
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
    "QIF points": (
        "20,000,000 points",
        lambda: points("a.qif", f'<Q><MeasuredPointSet count="{OVER}">'.ljust(2**19), 7 * OVER),
    ),
    "QIF nesting": ("1,000 deep", lambda: points("a.qif", "<a>" * (points_qif.MAX_DEPTH + 1))),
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
    return {"parts": data["parts"] + copies(spare, variation.MAX_PARTS + 1 - len(data["parts"]))}


def long_run(_):
    chart = json.loads((STORED / "chart.json").read_text(encoding="utf-8"))
    rows = chart["cuts"] + [{"action": "other"}] * (MOST_RUN_ROWS + 1 - len(chart["cuts"]))
    return {"plan": chart | {"cuts": rows}, "measurements": []}


STUDIES = {
    "loops": ("50 loops", past("dowelled_cover", loops=MAX_LOOPS + 1)),
    "stack links": ("limit is 100,000", past("stackup", dimensions=[0] * (stack.MOST_LINKS + 1))),
    "variation parts": ("150 parts", lambda: study("variation", many_parts)),
    "variation samples": ("1000000 samples", past("variation", samples=variation.MAX_SAMPLES + 1)),
    "chart rows": ("limit is 20,000", longer("chart", "cuts", validation.MOST_ROWS + 1)),
    "chart faces": ("limit is 5,000", longer("chart", "faces", validation.MOST_FACES + 1)),
    "plan dimensions": ("500 dimensions", longer("planarplan", "dimensions", MOST_DIMENSIONS + 1)),
    "plan elements": ("2000 each", longer("planarplan", "elements", MOST_ITEMS + 1)),
    "run rows": ("1000 rows", lambda: study("run", long_run)),
    "trial pieces": ("1000000 pieces", past("run", trial={"pieces": MOST_PIECES + 1})),
    "simulated parts": ("1,000,000 parts", past("simulation", parts=MOST_PARTS + 1)),
    "simulated points": ("400 points", past("simulation", points=MOST_POINTS + 1)),
}
