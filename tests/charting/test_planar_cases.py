"""The inclined hole of Huang and Zhong (2006), against its exact model and the paper's own rows."""

from dataclasses import replace

import pytest

from tests.support.mentions import mentions
from tests.support.planar_plans import inclined_hole, measurements
from TolChartWB.charting.control.running import control
from TolChartWB.charting.control.study import Measurement, RunStudy
from TolChartWB.charting.planar.solving import solve_plan
from TolChartWB.optimize.allocation import Budget, StackLimit, ToleranceRange, allocate

HEAVY = ("T_NB", "T_NE", "T_a1", "T_a2")


@pytest.fixture(scope="module")
def case(case):
    return case("sequential")


def run(**values):
    return control(RunStudy("1", inclined_hole(), measurements(**values)))


@pytest.mark.parametrize("number", [1, 2, 3])
def test_each_stage_is_the_exact_model(case, number):
    exact = case["recomputed"]["exact_model"][f"stage{number}"]
    result = run(**case["inputs"]["stages"][2]["measured"])
    assert [stage.after for stage in result.stages] == [(), ("y_C", "x_N", "y_N"), ("L_NB",)]
    plan = result.stages[number - 1].plan
    assert plan.passed
    assert plan.values == pytest.approx(exact["dimensions"], abs=1e-7)
    assert plan.tolerances == pytest.approx(exact["tolerances"], abs=1e-8)
    assert plan.objective == pytest.approx(exact["objective"], abs=1e-8)
    for name, point in exact["points"].items():
        assert plan.places[name].point == pytest.approx(point, abs=1e-6)
    for chain in plan.chains:
        name = chain.requirement.name
        row = zip(exact["jacobian"]["columns"], exact["jacobian"]["rows"][name], strict=True)
        assert chain.factors == pytest.approx({key: f for key, f in row if f}, abs=1e-6)
        assert chain.value == pytest.approx(exact["predicted"][name], abs=1e-7)
        assert chain.stack == pytest.approx(exact["stack"][name], abs=1e-8)


def test_the_next_cut_at_stages_two_and_three():
    first = {"x_N": -25.02, "y_N": 28.02, "y_C": -25.14}
    for result, name, value, width, planned in (
        (run(**first), "L_NB", 55.176, 0.1112, 0.043414806),
        (run(**first, L_NB=55.15), "L_NE", 24.457, 0.21545, 0.075),
    ):
        step = result.stages[-1].steps[result.next_step]
        assert (step.name, result.verdict, result.reasons) == (name, "pass", ())
        assert step.aimed.value == pytest.approx(value, abs=5e-4)
        assert step.aimed.width == pytest.approx(width, abs=5e-6)
        assert result.gain == pytest.approx(width / planned, rel=1e-4)
        assert {s.name for s in result.stages[-1].steps if s.outside} == set(first)
    assert mentions(result.notes[1], "x_N 0.02 0.0175")


def test_the_papers_setting_loses_the_piece():
    result = run(x_N=-25.02, y_N=28.02, y_C=-25.14, L_NB=55.106)
    assert [stage.lost for stage in result.stages] == [(), (), ("x_C",)]
    assert (result.verdict, result.next_step, result.gain) == ("fail", None, None)
    # 7.91899 against a limit of 7.93, and half of the 0.0116 that the bored angle adds.
    assert [mentions(reason, "L_NB x_C 0.0168") for reason in result.reasons] == [True]
    assert [s.aimed for s in result.stages[-1].steps if s.state == "to do"] == [None, None]


def test_the_papers_target_for_the_plane_makes_its_measurement_scrap():
    plan = inclined_hole()
    x_c, y_c, *others = plan.requirements
    plan = replace(
        plan,
        requirements=(x_c, replace(y_c, target=-25), *others),
        dimensions=(replace(plan.dimensions[0], value=-25), *plan.dimensions[1:]),
    )
    result = control(RunStudy("1", plan, (Measurement("y_C", -25.14),)))
    assert result.stages[0].plan.values["L_NB"] == pytest.approx(55.07883832)
    assert result.stages[1].plan.conflicts == pytest.approx({"y_C": 0.13 / 2})


@pytest.mark.parametrize("weight", ["1", "1.4", "1.5", "2", "4"])
def test_table_5_of_the_exact_model(case, weight):
    exact, plan = case["recomputed"]["exact_model"]["table5"][weight], inclined_hole()
    weighted = (replace(t, weight=float(weight)) if t.name in HEAVY else t for t in plan.tolerances)
    result = solve_plan(replace(plan, tolerances=tuple(weighted)))
    assert result.objective == pytest.approx(exact["objective"], abs=1e-8)
    if exact["unique"]:
        assert result.tolerances == pytest.approx(exact["tolerances"], abs=1e-8)


def by_the_papers_rows(case, number, weight=1.4):
    inputs, paper = case["inputs"], case["recomputed"]["paper_model"][f"stage{number}"]
    names, bounds = list(paper["tolerances"]), inputs["stages"][number - 1]["bounds"]
    tolerances = [ToleranceRange(n, *bounds[n], weight if n in HEAVY else 1.0) for n in names]
    widths = {each["id"]: each["width"] for each in inputs["plan"]["requirements"]}
    limits = [
        StackLimit(name, [names.index(key) for key in row], widths[name], list(row.values()))
        for name, row in paper["rows"].items()
    ]
    equal = [(names.index(a), names.index(b)) for a, b in inputs["equal_tolerances"] if a in names]
    values = allocate(Budget("Paper", tolerances, limits, equal)).values
    objective = sum(each.weight * value for each, value in zip(tolerances, values, strict=True))
    return dict(zip(names, values, strict=True)), objective


def assert_printed(found, columns, printed, tied):
    row = dict(zip(columns, printed, strict=True))
    for name in set(columns) - set(tied):
        assert found[name] == pytest.approx(row[name], abs=1e-8 if "_a" in name else 1e-3)
    assert found["T_Nx"] + found["T_pin_x"] == pytest.approx(row["T_Nx"] + row["T_pin_x"], abs=1e-3)


def test_table_3_from_the_papers_rows(case):
    paper, table, found = case["recomputed"]["paper_model"], case["published"]["table3"], {}
    for number in (1, 2, 3):
        values, objective = by_the_papers_rows(case, number)
        assert objective == pytest.approx(paper[f"stage{number}"]["objective"], abs=1e-8)
        found |= values
    tied = paper["stage1"]["range_over_tied_optima"]
    assert_printed(found, table["columns"], table["sequential"], tied)


@pytest.mark.parametrize("weight", ["1", "1.4", "1.5", "2", "4"])
def test_table_5_from_the_papers_rows(case, weight):
    paper, table = case["recomputed"]["paper_model"]["table5"][weight], case["published"]["table5"]
    found, objective = by_the_papers_rows(case, 1, float(weight))
    assert objective == pytest.approx(paper["objective"], abs=1e-8)
    assert_printed(found, table["columns"], table["rows"][weight], paper["range_over_tied_optima"])
