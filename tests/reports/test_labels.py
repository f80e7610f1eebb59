"""Awkward labels come out as that text, from every kind of study and in every output."""

import csv
import json
import re
import shutil
import subprocess
import xml.etree.ElementTree as ET
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

from TolChartWB.base.jobs import JOB_OF_KIND
from TolChartWB.charting.chart.balancing import balancing_program
from TolChartWB.charting.process_plan.machines import DEFAULT_MACHINES
from TolChartWB.formats.program_file import write_program
from TolChartWB.formats.studies.files import read_study, study_from_dict, write_study
from TolChartWB.formats.tables.files import Heading, read_table, write_table
from TolChartWB.formats.tables.first_article import write_first_article
from TolChartWB.formats.tables.measurements import read_measurements
from TolChartWB.formats.tables.probes import read_probe_table, write_probe_table
from TolChartWB.formats.tables.sequence import read_sequence, write_sequence
from TolChartWB.metrology.inspection_plan.probing import Probe
from TolChartWB.reports.analyses import analyse, as_json, report
from TolChartWB.reports.graphics.font import cell_count
from TolChartWB.reports.model import Cell, Column, Row, Table
from TolChartWB.reports.output.sheets import sheets
from TolChartWB.reports.output.text import as_text
from TolChartWB.reports.output.workbook import write_workbook

LABELS = ("=1+1", "<b>&", "Ø20 Büchse", "軸")
CONTROLS = "\x1b[31m\x00\x0b\ufffe"
STORED = {
    data["kind"]: data
    for path in (Path(__file__).parents[1] / "fixtures" / "v1").glob("*.json")
    if (data := json.loads(path.read_text(encoding="utf-8")))
}
_KEYWORDS = ("kind", "type", "shape", "action", "axis", "direction", "measure", "units", "letter")


def relabelled(kind):
    """Return a study whose nth name is a label, then § and n. Its title has every label."""
    names = {}

    def walk(value, key, change):
        if isinstance(value, dict):
            keyed = key in ("sides", "rims", "processes")
            return {change(k, "") if keyed else k: walk(v, k, change) for k, v in value.items()}
        if isinstance(value, list):
            return [walk(item, key, change) for item in value]
        return change(value, key) if isinstance(value, str) and key not in _KEYWORDS else value

    def collect(text, key):
        if key in ("name", "design", "operation", "machine", "note"):
            names.setdefault(text, f"{LABELS[len(names) % 4]}§{len(names)}§")
        return text

    def rename(text, _):
        return names.get(text) or ".".join(names.get(part, part) for part in text.split("."))

    walk(STORED[kind], "", collect)
    for machine in DEFAULT_MACHINES:  # A row finds its capability by this name.
        names.pop(machine.name, None)
    title = " ".join(f"{label}§{number}§" for number, label in enumerate(LABELS))
    return study_from_dict(walk(STORED[kind], "", rename) | {"name": title, "notes": [CONTROLS]})


def assert_intact(texts):
    """Each name that is shown to its end has its whole label. Lines may break anywhere."""
    whole = re.sub(r"\s", "", "".join(texts))
    ends = list(re.finditer(r"§(\d+)§", whole))
    assert {int(end[1]) % 4 for end in ends} == {0, 1, 2, 3}
    for end in ends:
        label = LABELS[int(end[1]) % 4].replace(" ", "")
        assert whole[: end.start()].endswith(label), whole[end.start() - 30 : end.end()]


def workbook_texts(path):
    cells = [c for sheet in openpyxl.load_workbook(path) for row in sheet.rows for c in row]
    assert "f" not in {cell.data_type for cell in cells}
    return [cell.value for cell in cells if isinstance(cell.value, str)]


def table_texts(path):
    if path.suffix == ".xlsx":
        return workbook_texts(path)
    with path.open(encoding="utf-8-sig", newline="") as file:
        cells = [cell for row in csv.reader(file) for cell in row]
    assert not any(cell.startswith("=") for cell in cells)
    return cells


@pytest.mark.parametrize("kind", JOB_OF_KIND)
def test_every_output_of_every_kind(kind, tmp_path):
    write_study(relabelled(kind), tmp_path / "study.json")
    result = analyse(read_study(tmp_path / "study.json"))
    made = report(result)
    assert_intact([json.dumps(as_json(result), ensure_ascii=False)])
    assert_intact([text := as_text(made, width=2000)])
    assert all(line.isprintable() for line in text.split("\n"))
    pages = [ET.fromstring(sheet) for sheet in sheets(made)]
    assert_intact(text for page in pages for text in page.itertext())
    write_workbook(made, tmp_path / "report.xlsx")
    assert_intact(workbook_texts(tmp_path / "report.xlsx"))


def test_wide_letters_keep_columns_in_line():
    rows = tuple(Row((Cell(label), Cell("|"))) for label in (*LABELS, "軸受" * 4, "Bu\u0308chse"))
    table = Table("t", "T", (Column("Name"), Column("|")), rows)
    text = as_text(replace(report(analyse(relabelled("stack"))), blocks=(table,)))
    assert {cell_count(line) for line in text.splitlines() if line.endswith("|")} == {19}


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_tables_and_reading_them_back(suffix, tmp_path):
    path, chart = tmp_path / f"table{suffix}", relabelled("chart")
    write_sequence(chart.cuts, path, "mm")
    assert_intact(table_texts(path))
    assert read_sequence(path, [face.name for face in chart.faces], "mm") == chart.cuts

    write_first_article(analyse(relabelled("checklist")), path)
    written = table_texts(path)
    assert any("§" in text for text in written)
    assert_intact([*written, relabelled("checklist").name])

    write_probe_table(path, [Probe(label, 1, (0, 0, 0), (0, 0, 1)) for label in LABELS])
    table = read_table(path, [Heading("feature", ("Feature",), required=True)])
    assert tuple(row.text("feature") for row in table.rows) == LABELS
    write_table(path, table.titles, [[*row.values[:8], 1, 2, 3] for row in table.rows])
    assert tuple(touch.feature for touch in read_probe_table(path).measured) == LABELS

    write_table(path, ["Serial", "Step", "Measured"], [[x, x, n] for n, x in enumerate(LABELS)])
    for number, label in enumerate(LABELS):
        (found,) = read_measurements(path, dict.fromkeys(LABELS, "length"), "mm", label)
        assert (found.step, found.value) == (label, number)


@pytest.mark.parametrize("suffix", [".lp", ".mps"])
def test_a_linear_program_has_a_key_to_its_names(suffix, tmp_path):
    path, program = tmp_path / f"a{suffix}", balancing_program(relabelled("chart"), "sum")
    write_program(program, path)
    lines = path.read_text(encoding="utf-8").splitlines()
    key = dict(line[2:].split(" is ", 1) for line in lines if line.startswith(("\\ ", "* ")))
    assert_intact(key.values())
    model = " ".join(line for line in lines if not line.startswith(("\\ ", "* ")))
    assert model.isascii()
    assert set(key) <= set(re.findall(r"\w+", model))
    assert set(program.rows) <= set(key.values())
    if shutil.which("cbc"):
        assert b"Optimal" in subprocess.check_output(["cbc", path, "-solve"])
