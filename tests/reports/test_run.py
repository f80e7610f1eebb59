import json
import math
from dataclasses import replace
from itertools import combinations

import pytest

from tests.support.mentions import mentions
from tests.support.report_cases import meet, texts
from TolChartWB.base.paths import EXAMPLES
from TolChartWB.charting.control.study import Measurement, RunStudy, Trial
from TolChartWB.charting.process_plan.study import Band
from TolChartWB.cli.main import main
from TolChartWB.formats.studies.files import read_study
from TolChartWB.formats.studies.run import step_kinds
from TolChartWB.formats.tables.measurements import read_measurements
from TolChartWB.reports.analyses import analyse, as_json, report
from TolChartWB.reports.output.sheets import sheet_drawings
from TolChartWB.reports.output.workbook import write_workbook
from TolChartWB.reports.plan.cells import limits_text
from TolChartWB.reports.run.tables import next_text
from TolChartWB.tolerancing.units import Units

EXAMPLE = EXAMPLES / "inclined_hole.json"
RUN = read_study(EXAMPLE)
LOST = replace(RUN, measurements=(*RUN.measurements[:3], Measurement("L_NB", 55.106)))
FRESH = RunStudy("Plug 1", read_study(EXAMPLES / "steel_plug.json"))
FRESH = replace(FRESH, units=FRESH.plan.units)

# Huang and Zhong (2006), recomputed with exact derivatives: L_NB and L_NE, value and width.
EXACT = {
    (): (55.11633832, 0.043414806, 24.53570169, 0.075, 0.2767327284),
    ("y_C", "x_N", "y_N"): (55.17615883, 0.111204067, 24.47208953, 0.151240106, 0.3683738422),
    ("L_NB",): (55.15, 0.0, 24.45698673, 0.215449733, 0.3025816267),
}


def check(capsys, *arguments):
    status = main(["check", *map(str, arguments), "--json"])
    output = capsys.readouterr()
    return status, json.loads(output.out)["studies"][0] if output.out else output.err


def steps(study):
    (table,) = report(analyse(study)).tables("steps")
    return {row.subject.name: [cell.text for cell in row.cells] for row in table.rows}


def test_the_example_reproduces_all_three_stages(capsys):
    status, run = check(capsys, EXAMPLE)
    assert (status, run["next_step"]) == (0, "L_NE")
    assert run["gain"] == pytest.approx(0.215449733 / 0.075)
    plans = {tuple(stage["after"]): stage["plan"] for stage in run["stages"]}
    for after, expected in EXACT.items():
        solved = [item for item in plans[after]["dimensions"] if item["solved"]]
        found = [item[key] for item in solved for key in ("value", "width")]
        assert [*found, plans[after]["objective"]] == pytest.approx(expected, abs=1e-6)
        assert plans[after]["tolerances"]["T_a2"] == pytest.approx(math.degrees(0.00034))


def test_a_table_replaces_a_runs_measurements(tmp_path, capsys):
    (tmp_path / "cmm.csv").write_text("Step,Value\nx_N,-25.02\ny_N,28.02\ny_C,-25.14\n")
    status, run = check(capsys, EXAMPLE, "--measurements", tmp_path / "cmm.csv")
    assert (status, run["next_step"]) == (0, "L_NB")
    status, message = check(
        capsys, EXAMPLES / "mould_base.json", "--measurements", tmp_path / "cmm.csv"
    )
    assert (status, mentions(message, "--measurements")) == (2, True)


def test_a_chart_runs_with_a_table(tmp_path, capsys):
    first = as_json(analyse(FRESH))["steps"][0]
    value = first["planned"]["value"]
    (tmp_path / "cmm.csv").write_text(f"Cut,Actual\n{first['name']},{value}\n")
    _, run = check(capsys, EXAMPLES / "steel_plug.json", "--measurements", tmp_path / "cmm.csv")
    assert run["steps"][0]["measured"] == pytest.approx(value)
    assert run["next_step"] == run["steps"][1]["name"]


def test_the_sheet_leads_with_the_next_cut():
    (_, cut), (_, gain), *_ = report(analyse(RUN)).facts
    assert mentions(cut, "30 L_NE 24.457 ±0.1077")
    assert mentions(gain, "2.87 ±0.0375")
    rows = steps(RUN)
    assert rows["L_NB"][5:] == ["55.121 to 55.231", "55.150", "×2.56", "in band"]
    assert [rows[name][-1] for name in ("y_C", "L_NE")] == ["outside band", "next"]


def test_a_lost_piece_says_where_and_why():
    assert mentions(next_text(analyse(LOST), Units()), "x_C")
    rows = steps(LOST)
    assert (rows["L_NB"][-1], rows["L_NE"][-1], rows["L_NE"][4]) == ("lost here", "lost", "")


def test_limits_are_never_rounded_outwards():
    assert limits_text(Band(10.0, 0.1), "length", Units()) == "9.950 to 10.050"
    assert limits_text(Band(-10.0, 0.0218), "length", Units()) == "-10.010 to -9.990"
    assert limits_text(Band(10.0005, 0.0004), "length", Units()) == "10.0003 to 10.0007"


def test_a_trial_gives_yields_with_intervals():
    result = analyse(replace(RUN, trial=Trial(200)))
    (table,) = report(result).tables("yields")
    assert table.rows[1].cells[1].text == f"{result.yields.controlled:.2%}"
    assert as_json(result)["yields"]["fixed_interval"] == list(result.yields.fixed_interval)


def test_the_workbook_reads_back_as_measurements(tmp_path):
    write_workbook(report(analyse(RUN)), tmp_path / "run.xlsx")
    found = read_measurements(tmp_path / "run.xlsx", step_kinds(RUN.plan), "mm")
    assert set(found) == set(RUN.measurements)


@pytest.mark.parametrize("study", [RUN, LOST, FRESH], ids=["run", "lost", "fresh"])
@pytest.mark.parametrize("paper", ["A3", "A4"])
def test_no_text_overlaps_and_there_is_room_to_write(study, paper):
    sheets = sheet_drawings(report(analyse(study)), paper)
    assert "Measured" in [text.text for text in texts(sheets[0])]
    for sheet in sheets:
        boxes = [text.box for text in texts(sheet)]
        assert not [pair for pair in combinations(boxes, 2) if meet(*pair)]
