"""The page of limits is true, and input past a limit is refused under a cap on memory."""

import csv
import json
import os
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from tests.support.limit_cases import FILES, STUDIES
from TolChartWB.formats.text import bytes_text

ROOT = Path(__file__).parents[2]
CAP = 2**30
CONSTANTS = {
    "Size of a study": "formats.text.MAX_BYTES",
    "Values, counted": "formats.json_text.MAX_VALUES",
    "Objects": "formats.json_text.MAX_OBJECTS",
    "Characters in a name": "formats.fields.MAX_TEXT",
    "Size of a number": "tolerancing.statistics.distributions.LARGEST",
    "Characters in a typed": "tolerancing.notation.parsing.MAX_LENGTH",
    "Size of a table": "formats.tables.files.MAX_BYTES",
    "Size of a workbook": "formats.tables.xlsx.MAX_UNPACKED",
    "Rows that hold": "formats.tables.cells.MAX_ROWS",
    "Columns": "formats.tables.cells.MAX_COLUMNS",
    "Cells": "formats.tables.cells.MAX_CELLS",
    "Characters in a CSV": csv.field_size_limit(),
    "Rows and columns": "formats.tables.files.HEADER_ROWS formats.tables.files.HEADER_COLUMNS",
    "Points in a file": "metrology.study.MAX_POINTS",
    "Characters in a line of a text": "formats.points.text.MAX_LINE",
    "Characters in a line of PLY": "formats.points.base.MAX_LINE",
    "Size of a PLY": "formats.points.base.MAX_HEADER",
    "Values in a PCD": "formats.points.pcd.MAX_VALUES",
    "Nesting of QIF": "formats.points.qif.MAX_DEPTH",
    "Size of a coordinate": "tolerancing.features.fitting.points._LARGEST",
    "Least length of a Points": "document.inspection.clouds._MOST_METRES",
    "Size of a STEP": "formats.model_files.MAX_STEP_BYTES",
    "Nesting within": "formats.step.part21.MAX_DEPTH",
    "Size of an FCStd": "formats.model_files.MAX_UNPACKED",
    "Size of its": "formats.model_files.MAX_DOCUMENT_XML",
    "Gap": "document.assembly.gaps.MAX_GAP",
    "Features, dimensions": "tolerancing.drawing.part.MOST_ENTRIES",
    "Steps": "tolerancing.drawing.chains.solving.MOST_TERMS",
    "Parts and mates": "assembly.study.MAX_INSTANCES MAX_ALL_MATES",
    "Pairs": "assembly.contacts.search.MAX_PAIRS",
    "Loops asked": "assembly.study.MAX_LOOPS",
    "Requirements": "assembly.study.MAX_REQUIREMENTS MAX_SEARCHED",
    "Links of": "assembly.stackup.solving.MOST_LINKS MOST_CONVOLVED",
    "Measured": "assembly.stackup.solving.MOST_SIZES",
    "Parts, mates": "assembly.model.simulation.MAX_PARTS MAX_MATES MAX_SPREADS",
    "Quantities": "assembly.model.sources.MAX_QUANTITIES",
    "Degrees of freedom": "assembly.model.blocks.MAX_UNKNOWNS",
    "Samples of": "assembly.model.simulation.MAX_SAMPLES MAX_VALUES",
    "Samples times": "assembly.model.simulation.MAX_WORK",
    "Directions": "assembly.allocation.loops.MOST_HELD",
    "Rows of a chart": "charting.process_plan.validation.MOST_ROWS",
    "Faces": "charting.process_plan.validation.MOST_FACES MOST_MACHINES",
    "Links in": "charting.process_plan.validation.MOST_LINKS",
    "Alternative": "charting.chart.balancing.MOST_CHOICES",
    "Seconds": "optimize.solvers.MOST_SECONDS",
    "A length": "charting.process_plan.validation.LARGEST",
    "Dimensions": "charting.planar.validation.MOST_DIMENSIONS",
    "Elements": "charting.planar.validation.MOST_ITEMS",
    "Rows and blueprint": "charting.control.chart.MOST_RUN_ROWS MOST_RUN_DIMENSIONS",
    "Pieces and": "charting.control.trial.MOST_PIECES MOST_VARIATION",
    "Pieces times": "charting.control.trial.MOST_BUILT",
    "Pieces of": "metrology.validation.MAX_PIECES MAX_FINDINGS",
    "Points of all": "metrology.validation.MAX_ALL_POINTS",
    "Points times": "metrology.validation.MAX_COMPARED",
    "Setups": "machining.validation.MOST_SETUPS machining.fixtures.fixture.MOST_LOCATORS",
    "Features of": "machining.validation.MOST_FACES MOST_TOLERANCES",
    "Corners of an": "formats.studies.simulation.outlines._MOST_CORNERS",
    "Simulated parts": "machining.validation.MOST_PARTS machining.simulation.MOST_VALUES",
    "Parts that": "machining.simulation.MOST_SINGLY",
    "Simulated points": "machining.validation.MOST_POINTS machining.simulation.MOST_SITES",
    "An error": "machining.validation.MOST_ERROR",
    "Ways": "assembly.routes.search.MAX_CROSSINGS",
    "Loops listed": "assembly.loops.ranking.MAX_TIES",
    "Routes": "assembly.routes.tracing.MOST_ROUTES",
    "Loops that": "assembly.allocation.loops.MOST_LOOPS",
    "Triangles": "document.parts.pictures.MAX_TRIANGLES",
    "Corners of a chart": "reports.chart.drawing.MOST_TRACED",
    "Characters of a label": "formats.program_file._LONGEST_LABEL",
}
"""By the start of a row on the page."""


def values_of(paths):
    """A bare name is in the module of the one before it."""
    module = ""
    for path in paths.split():
        own, _, name = path.rpartition(".")
        module = own or module
        if module.startswith("document."):  # Importing it needs FreeCAD.
            source = ROOT.joinpath("TolChartWB", *module.split(".")).with_suffix(".py")
            yield float(
                re.search(rf"^{name} = (.*)", source.read_text(encoding="utf-8"), re.MULTILINE)[1]
            )
        else:
            yield getattr(import_module(f"TolChartWB.{module}"), name)


def test_the_page_gives_the_constants():
    page = (ROOT / "docs/reference/limits.md").read_text(encoding="utf-8")
    rows = dict(re.findall(r"^\| (?!What )(.*) \| (.*) \|$", page, re.MULTILINE))
    for start, paths in CONSTANTS.items():
        (title,) = [title for title in rows if title.startswith(start)]
        values = list(values_of(paths)) if isinstance(paths, str) else [paths]
        if (stated := rows.pop(title)).endswith("B"):
            assert [stated] == list(map(bytes_text, values)), title
        else:
            assert [float(n.replace(",", "")) for n in re.split(", | and ", stated)] == values, (
                title
            )
    assert not rows


SERVER = f"""
import contextlib, io, json, os, resource, sys
resource.setrlimit(resource.RLIMIT_AS, ({CAP}, {CAP}))
from TolChartWB.cli.main import main
for line in sys.stdin:
    folder, arguments = json.loads(line)
    os.chdir(folder)
    out, errors = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(errors):
        status = main(arguments)
    print(json.dumps([status, out.getvalue(), errors.getvalue()]), flush=True)
"""


@pytest.fixture(scope="module")
def capped():
    """Run the program under the cap. One process does every case, since starting is the cost."""
    # Each BLAS thread reserves address space of its own.
    env = os.environ | {"PYTHONPATH": str(ROOT), "OPENBLAS_NUM_THREADS": "1"}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", SERVER], env=env, text=True, **pipes) as server:

        def run(arguments):
            print(json.dumps([str(Path.cwd()), arguments]), file=server.stdin, flush=True)
            return json.loads(server.stdout.readline())

        yield run


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
@pytest.mark.parametrize("name", FILES | STUDIES)
def test_input_past_a_limit_is_refused_under_a_cap(name, capped, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    words, make = (FILES | STUDIES)[name]
    status, out, errors = capped(make())
    for path in tmp_path.iterdir():
        path.unlink()  # pytest keeps its folders, and these files are large.
    assert (status, out) == (2, "")
    (message,) = errors.splitlines()
    assert words.replace(",", "") in message.replace(",", "")
