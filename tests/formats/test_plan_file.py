import json
import math
import re
from dataclasses import astuple, replace

import pytest

from tests.support.mentions import refused
from TolChartWB.base.paths import ADDON, EXAMPLES
from TolChartWB.charting.control.study import Measurement, RunStudy, Trial
from TolChartWB.cli.main import main
from TolChartWB.formats.studies.files import read_study, study_from_dict, study_to_dict, write_study

RUN = read_study(EXAMPLES / "inclined_hole.json")
CHART = read_study(EXAMPLES / "steel_plug.json")


def leaves(value):
    return [x for item in value for x in leaves(item)] if isinstance(value, tuple) else [value]


def every_field(units):
    plan = RUN.plan
    exact = replace(plan.elements[4], name="stop", angle=-0.25, offset=3.5)
    corner = replace(plan.elements[3], name="corner", dx=-2.0, dy=0.0)
    plan = replace(plan, elements=(*plan.elements, exact, corner), notes=("Rev C",), units=units)
    measurements = (*RUN.measurements, Measurement("alpha1", 1.0473, 0.0001))
    return replace(RUN, plan=plan, measurements=measurements, trial=Trial(50, 2, 0), units=units)


@pytest.mark.parametrize("units", ["mm", "in"])
def test_every_field_reads_back(units, tmp_path):
    run = every_field(units)
    of_chart = RunStudy("7", CHART, (Measurement("2", 25.4, 0.01),), units=units)
    for study in (run, run.plan, of_chart):
        write_study(study, tmp_path / "study.json")
        found = read_study(tmp_path / "study.json")
        assert leaves(astuple(found)) == pytest.approx(leaves(astuple(study)), abs=1e-11)
        assert study_to_dict(found) == study_to_dict(study)


def test_inches_scale_lengths_but_not_degrees():
    run = study_from_dict(study_to_dict(RUN) | {"units": "in"})
    tolerances = {item.name: item for item in run.plan.tolerances}
    assert run.measurements[0].value == pytest.approx(-25.02 * 25.4)
    assert (tolerances["T_NB"].low, tolerances["T_a1"].low) == pytest.approx((0.762, 0.00034))
    assert run.plan.dimensions[4].value == pytest.approx(math.pi / 3)
    assert run.plan.requirements[3].width == pytest.approx(2 * 0.04 / 32)


@pytest.mark.parametrize(
    ("where", "change", "words"),
    [
        (("dimensions", 0), {"tolerances": "T_cY"}, "dimensions[0] T_cY T_Cy"),
        (("dimensions", 0), {"tolerances": "T_a1"}, "dimensions T_a1"),
        (("dimensions", 1), {"name": "y_C"}, "dimensions[1] y_C"),
        (("tolerances", 0), {"width_range": [2, 1]}, "tolerances[0] width_range"),
        (("elements", 3), {"offset": 1}, "elements[3] offset"),
        (("elements", 4), {"angle": "alpha"}, "elements[4] angle alpha"),
        (("requirements", 2), {"line": None}, "requirements[2] line"),
        (("requirements", 3), {"length": 0}, "requirements[3] length"),
        (("requirements", 4), {"zone": 0.05}, "requirements[4] width 0.0796881°"),
        (("requirements", 0), {"zone": 0.05, "length": 9}, "requirements[0] zone"),
    ],
)
def test_a_fault_in_a_plan_is_named(where, change, words):
    data = study_to_dict(RUN)
    data["plan"][where[0]][where[1]] |= change
    with refused(words):
        study_from_dict(data)


@pytest.mark.parametrize(
    ("steps", "words"),
    [(["LNB"], "measurements[0].step LNB L_NB"), (["x_N", "x_N"], "measurements[1] x_N")],
)
def test_a_fault_in_a_measurement_is_named(steps, words):
    measurements = [{"step": step, "value": 1} for step in steps]
    with refused(words):
        study_from_dict(study_to_dict(RUN) | {"measurements": measurements})


def test_the_manuals_plan_and_table(tmp_path, capsys):
    page = (ADDON / "docs/reference/plan-files.md").read_text(encoding="utf-8")
    for kind in ("json", "csv"):
        text = re.search(f"```{kind}\n(.*?)```", page, re.DOTALL)[1]
        (tmp_path / f"ramp.{kind}").write_text(text, encoding="utf-8")
    command = ["check", str(tmp_path / "ramp.json"), "--json"]
    assert main(command) == 0
    (plan,) = json.loads(capsys.readouterr().out)["studies"]
    assert plan["dimensions"][1]["value"] == pytest.approx(12)
    assert main([*command, "--measurements", str(tmp_path / "ramp.csv"), "--serial", "42"]) == 0
    (run,) = json.loads(capsys.readouterr().out)["studies"]
    assert run["steps"][1]["aimed"]["value"] == pytest.approx(24 * math.sin(math.radians(30.01)))
