"""Requirements in the assembly's file, its check and its report."""

import json
import math
from dataclasses import replace

import pytest

from tests.support.stacked_assemblies import mould_base, shaft_in_case
from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.routes.tracing import routes
from TolChartWB.assembly.stackup.study import Link
from TolChartWB.base.errors import InputError
from TolChartWB.formats.studies.files import study_from_dict, study_to_dict
from TolChartWB.reports.assembly.json import assembly_json
from TolChartWB.reports.assembly.report import assembly_report
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import X


def test_requirements_survive_the_file():
    assembly = shaft_in_case()
    (plain,) = assembly.requirements
    full = replace(
        plain,
        limits=(0.0, math.inf),
        direction=X,
        route=routes(assembly, plain)[0].key,
        float_mode="least",
        extra=(Link("Growth", -1, 0.01, 0, 0.01),),
        processes=(("a", Process("uniform")), ("b", Process())),
        target_ppm=3.4,
    )
    written = json.dumps(study_to_dict(replace(assembly, requirements=(plain, full))))
    assert study_from_dict(json.loads(written)).requirements == (plain, full)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"limits": [1, 0]}, "1 mm.*0 mm"),
        ({"to": "shaft.Rihgt"}, '"shaft.Right"'),
        ({"play": "loose"}, "floating"),
        ({"target_ppm": 0}, "ppm"),
        ({"processes": {"a": {"cpkk": 1}}}, '"cpk"'),
    ],
)
def test_a_faulty_requirement_is_named(change, message):
    data = study_to_dict(shaft_in_case())
    data["requirements"][0] |= change
    with pytest.raises(InputError, match=rf'requirements\[0\] "End play".*{message}'):
        study_from_dict(data)


def test_requirements_count_in_the_verdict_and_are_listed():
    base = mould_base()
    (tight,) = base.requirements
    loose = replace(tight, limits=(199.93, 200.07))
    lost = replace(tight, name="Lost", second=("top_plate", "Gone"))
    without = check_assembly(replace(base, requirements=()))
    assert check_assembly(replace(base, requirements=(loose,))).verdict == without.verdict
    assert check_assembly(replace(base, requirements=(lost,))).verdict != "pass"
    result = check_assembly(replace(base, requirements=(loose, lost, tight)))
    assert result.verdict == "fail"
    assert any('"Lost"' in reason and '"Gone"' in reason for reason in result.reasons)
    assert all(any(n in each for each in result.notes) for n in result.requirements[0].stack.notes)
    assert result.requirements[0].stack.notes
    blocks = assembly_report(result, Units("mm")).blocks
    (table,) = (block for block in blocks if block.key == "requirements")
    verdicts = [(row.subject, row.cells[-1].text) for row in table.rows]
    assert verdicts == [(0, "Pass"), (1, "Undecided"), (2, "Fail")]
    listed = json.loads(json.dumps(assembly_json(result), allow_nan=False))["requirements"]
    assert listed[1]["stack"] is None
    assert listed[2]["stack"]["worst_case"] == pytest.approx([199.93, 200.07])
