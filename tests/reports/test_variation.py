"""The study file, the report and the JSON of a variation in three dimensions."""

import json
import math
import xml.etree.ElementTree as ET
from dataclasses import replace

import pytest

from tests.support.stacked_assemblies import mould_base
from TolChartWB.assembly.model.study import VariationStudy
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.base.errors import InputError
from TolChartWB.formats.studies.files import study_from_dict, study_to_dict
from TolChartWB.reports.analyses import analyse, as_json, report
from TolChartWB.reports.output.sheets import sheets
from TolChartWB.reports.output.text import as_text
from TolChartWB.reports.percentages import percent_text
from TolChartWB.tolerancing.vectors import X, Z


@pytest.fixture(scope="module")
def result():
    base, ends = mould_base(), (("lower_plate", "L3"), ("top_plate", "T3"))
    more = Requirement("<Guide>", *ends, (-0.05, math.inf), X), Requirement("Lift", *ends, None, Z)
    assembly = replace(base, requirements=(*base.requirements, *more), notes=())
    return analyse(VariationStudy("Mould base", assembly, 120, 3, 0.01, notes=("Trial",)))


def test_a_study_reads_back(result):
    data = json.loads(json.dumps(study_to_dict(result.study), allow_nan=False))
    assert (data["kind"], data["samples"], data["seed"]) == ("variation", 120, 3)
    assert study_from_dict(data) == result.study


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("samples", 0, r"samples: .*1"),
        ("samples", 2.5, "samples: "),
        ("seed", -1, r"seed: .*0"),
        ("allowed", 27, "allowed: "),
        ("sample", 10, '"samples"'),
    ],
)
def test_a_bad_setting_is_named(result, key, value, message):
    with pytest.raises(InputError, match=message):
        study_from_dict(study_to_dict(result.study) | {key: value})


def test_the_rows_carry_their_subjects(result):
    shown = report(result)
    (blockers,), (spreads,) = shown.tables("blockers"), shown.tables("spreads")
    assert tuple(row.subject for row in blockers.rows) == result.blockers != ()
    assert tuple(row.subject for row in spreads.rows) == result.spreads
    assert [cell.text for cell in spreads.rows[1].cells[:3]] == ["<Guide>", "-0.050", ""]
    assert [cell.text for cell in spreads.rows[2].cells[:-1]] == ["Lift", *[""] * 8]
    assert spreads.rows[2].cells[-1].tone == "undecided"
    assert {row.subject for row in shown.tables("contributors")[0].rows} == {*result.spreads[:2]}
    assert len(shown.tables("degrees of freedom")[0].rows) == len(result.degrees_of_freedom)
    figures = map(percent_text, (result.assembly_yield, *result.interval))
    assert all(figure in shown.facts[0][1] for figure in figures)
    first = result.blockers[0].mate.first
    assert f"{first.feature} ({first.part})" in as_text(shown)


def test_the_sheet_has_a_histogram_against_each_limit(result):
    pages = sheets(report(result))
    texts = [text for page in pages for text in ET.fromstring(page).itertext()]
    assert (texts.count("Limit"), texts.count("Value (mm)")) == (3, 2)
    assert "<Guide>" in texts


def test_the_json_is_plain_and_in_the_study_units(result):
    inches = replace(result, study=replace(result.study, units="in"))
    data = json.loads(json.dumps(as_json(inches), allow_nan=False))
    aligned, guide, lift = data["requirements"]
    assert data["interval"][0] < data["together"] == result.assembly_yield < data["interval"][1]
    assert data["assembly_yield"] == data["together"]
    assert aligned["mean"] == pytest.approx(200 / 25.4, abs=1e-3)
    assert sum(aligned["histogram"]["counts"]) == round(120 * result.assembly_yield)
    assert guide["limits"] == [pytest.approx(-0.05 / 25.4), None]
    assert (lift["verdict"], lift["mean"], lift["out"]) == ("undecided", None, None)
