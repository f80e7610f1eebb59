import json
from dataclasses import asdict, replace

import pytest

from tests.support.mentions import mentions, refused
from TolChartWB.base.paths import EXAMPLES
from TolChartWB.charting.process_plan.machines import Machine
from TolChartWB.charting.process_plan.study import BlueprintDimension, ChartFace, ChartStudy, Cut
from TolChartWB.cli.main import main
from TolChartWB.formats.studies.files import read_study, study_from_dict, write_study
from TolChartWB.tolerancing.limits import Limits

PLUG = EXAMPLES / "steel_plug.json"
CASES = {"chart_1": [], "chart_1b": ["A-D"], "chart_2": [], "chart_4": ["A-I", "H-K", "A-L"]}
EVERYTHING = ChartStudy(
    "Büchse",
    (ChartFace("A", 0.0, -1, (-5.0, 5.0)), ChartFace("H", 20.0, 0), ChartFace("B", 40.1, 1)),
    (
        BlueprintDimension("B", "A", Limits(-0.1, 0.0), assumed=True),
        BlueprintDimension("A", "H", Limits(0.0, 0.021, "H7")),
    ),
    (
        Cut("A", "B", 0.5, action="blank", working=43.0, locked=True),
        Cut("B", "A", None, "lathe", "010", min_stock=0.0, max_removal=3.0, weight=0.0),
        Cut("A", "H", 0.01, plus_minus_range=(0.005, 0.05), weight=2.5),
        Cut(action="other", note="Harden"),
        Cut("A", "B", 0.02, "hone", plus_minus_range=(0.0, 0.05), locked=True),
        Cut("", "B", 0.002, action="plate", thickness=0.01),
    ),
    (Machine("lathe", 8, 7, 11, 0.4, 1.5, 2.5, ("hone",)), Machine("hone", 4, 4, 5, 0.0)),
    0.0,
    "even",
    0.001,
    (((0.0, -5.0), (0.0, 5.0), (40.1, 5.0)),),
    notes=("A note.",),
)


def case_file(data):
    return {
        "version": 1,
        "kind": "chart",
        "units": "mm",
        "blueprint": data["blueprint"],
        "stack_multiplier": data["stock_rule"]["stack_multiplier"],
        "faces": [{k: f[k] for k in ("name", "position", "outward")} for f in data["faces"]],
        "cuts": [{k: v for k, v in cut.items() if k != "no"} for cut in data["cuts"]],
    }


@pytest.fixture
def check(tmp_path, capsys):
    def run(data, *options):
        path = data
        if isinstance(data, dict):
            path = tmp_path / "study.json"
            path.write_text(json.dumps(data))
        status = main(["check", str(path), "--json", *map(str, options)])
        output = capsys.readouterr()
        return status, json.loads(output.out)["studies"][0] if output.out else output.err

    return run


def near(value):
    return pytest.approx(value, abs=1e-9)


def cuts_of(stack):
    return sorted(link["cut"] for link in stack["chain"])


def assert_matches(found, expected):
    assert [(c["from_state"], c["to_state"], c["working"]) for c in found["cuts"]] == [
        (c["from_state"], c["to_state"], near(c["basic"])) for c in expected["working_dimensions"]
    ]
    assert [
        (cut["number"], r["basic"], r["plus_minus"], r["least"], cuts_of(r))
        for cut in found["cuts"]
        if (r := cut["removal"])
    ] == [
        (r["cut"], near(r["basic"]), near(r["plus_minus"]), near(r["least"]), r["chain"])
        for r in expected["stock_removals"]
    ]
    assert [
        (r["from"], r["to"], r["plus_minus"], cuts_of(r), r["passed"]) for r in found["resultants"]
    ] == [
        (r["from"], r["to"], near(r["plus_minus"]), r["chain"], r["within_blueprint"])
        for r in expected["resultants"]
    ]
    assert {s["name"]: s["position"] for s in found["states"]} == near(expected["state_positions"])
    balance = {(b["from"], b["to"]): b for b in found["balance_dimensions"]}
    for item in expected["balance_dimensions"]:
        for key in ("nominal", "plus_minus"):
            assert balance[item["from"], item["to"]][key] == near(item[key])


@pytest.mark.parametrize(("name", "failing"), CASES.items())
def test_published_charts_from_the_command_line(name, failing, case, check):
    status, found = check(case_file(case(name)))
    assert_matches(found, case(name)["recomputed"])
    assert [f"{r['from']}-{r['to']}" for r in found["resultants"] if not r["passed"]] == failing
    assert (status, found["kind"], found["passed"]) == (bool(failing), "chart", not failing)


@pytest.mark.parametrize(
    ("name", "example"), [("chart_1", "steel_plug"), ("chart_2", "twenty_three_cuts")]
)
def test_the_examples_are_the_published_charts(name, example, case, check):
    status, found = check(EXAMPLES / f"{example}.json")
    assert_matches(found, case(name)["recomputed"])
    assert status == 0 and "Wongwian" in found["notes"][0]


def test_the_contracts_study_is_read_with_its_cuts_locked(contract, case, check):
    assert_matches(check(contract / "chart.json")[1], case("chart_1")["recomputed"])
    cuts = read_study(contract / "chart.json").cuts
    assert all(cut.locked for cut in cuts) and cuts[0].operation == "10"


def test_the_fix_is_in_the_json(case, check):
    fixes = check(case_file(case("chart_1b")))[1]["fixes"]
    assert [{"cut": 5, "locating_face": "D"}] in [fix["changes"] for fix in fixes]


def test_lengths_come_out_in_the_files_unit(case, check):
    assert_matches(
        check(case_file(case("chart_1")) | {"units": "inch"})[1], case("chart_1")["recomputed"]
    )


def test_only_cuts_with_a_range_are_balanced(case, check):
    data = case_file(case("chart_1")) | {"balance": "sum"}
    data["cuts"][8]["plus_minus_range"] = [0.001, 0.5]
    status, found = check(data)
    # Cut 9 alone makes B-C, which may take 0.02.
    assert [cut["plus_minus"] for cut in found["cuts"]] == near([0.008] * 5 + [0.005] * 3 + [0.02])
    assert status == 0 and [change["cut"] for change in found["balancing"]["changes"]] == [9]


def test_a_conflict_is_named(case, check):
    data = case_file(case("chart_1"))
    data["cuts"][8]["plus_minus_range"] = [0.03, 0.5]
    status, found = check(data, "--balance", "sum")
    (conflict,) = found["balancing"]["conflicts"]
    assert (status, conflict["name"], conflict["excess"]) == (1, "B-C", near(0.01))


@pytest.mark.parametrize(("aim", "name"), [("sum", "a.lp"), ("even", "a.MPS"), ("cost", "a.lp")])
def test_balancing_and_files_from_the_command_line(aim, name, check, tmp_path):
    program, book = tmp_path / name, tmp_path / "plug.xlsx"
    status, found = check(PLUG, "--balance", aim, "--program", program, "--xlsx", book)
    assert (status, found["balancing"]["aim"], len(found["balancing"]["changes"])) == (0, aim, 9)
    assert program.read_text().split()[-1] in ("End", "ENDATA")
    assert book.read_bytes().startswith(b"PK")


@pytest.mark.parametrize(
    ("path", "options", "words"),
    [
        (PLUG, ["--xlsx", "a.json"], ".xlsx"),
        (PLUG, ["--program", "a.txt"], ".lp .mps"),
        (PLUG, ["--xlsx", "nowhere/a.xlsx"], "nowhere"),
        (PLUG, ["--balance", "best"], "best"),
        (EXAMPLES / "mould_base.json", ["--balance", "sum", "--svg", "a.svg"], "--balance"),
    ],
)
def test_bad_options_write_nothing(path, options, words, check, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, error = check(path, *options)
    assert status == 2 and mentions(error, words) and not list(tmp_path.iterdir())


def leaves(value):
    if isinstance(value, dict | tuple):
        items = value.values() if isinstance(value, dict) else value
        return [leaf for item in items for leaf in leaves(item)]
    return [value]


def test_every_field_reads_back(tmp_path):
    write_study(EVERYTHING, tmp_path / "a.json")
    assert read_study(tmp_path / "a.json") == EVERYTHING
    inches = replace(EVERYTHING, units="in")
    write_study(inches, tmp_path / "a.json")
    assert leaves(asdict(read_study(tmp_path / "a.json"))) == near(leaves(asdict(inches)))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"nominal": 12.0', '"nominal": 12.5', "blueprint[1].nominal B-C 12.5 12"),
        (', "plus_minus": 0.12', "", "blueprint[0] plus_minus"),
        ('"plus_minus": 0.12', '"upper": -0.1, "lower": 0.1', "blueprint[0] 0.1 -0.1"),
        ('"to": "B"', '"to": "b"', "blueprint[0].to b B"),
        ('"name": "B"', '"name": "A"', "faces[1] A"),
        ('"outward": "-"', '"outward": "left"', "outward axis left"),
        ('"locating_face": "D", ', "", "cuts[0] locating_face"),
        ('"min_stock"', '"minstock"', "cuts[3] minstock min_stock"),
        ('"plus_minus": 0.008', '"plus_minus": -0.008', "cuts[0].plus_minus -0.008"),
        ('"operation": 10', '"operation": true', "cuts[0].operation"),
        ('_range": "machine"', '_range": [0.2, 0.1]', "cuts[0].plus_minus_range"),
        ('_range": "machine"', '_range": "lathe"', "cuts[0].plus_minus_range machine"),
        ('"plus_minus_range": "machine"', '"locked": false', "cuts[0].locked plus_minus_range"),
        ('"stack_multiplier": 2', '"balance": "best"', "balance sum even cost best"),
    ],
)
def test_bad_input_names_its_place(old, new, words):
    with refused(words):
        study_from_dict(json.loads(PLUG.read_text().replace(old, new, 1)))
