"""The first reason of a result that does not pass is the one that matters most."""

from dataclasses import replace

from tests.support.assemblies import EXAMPLE
from tests.support.milled_parts import plain_block
from tests.support.stacked_assemblies import shaft_in_case
from TolChartWB.assembly.model.study import VariationStudy
from TolChartWB.formats.studies.files import read_study
from TolChartWB.reports.analyses import analyse
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance


def test_a_failed_requirement_comes_before_a_loose_part():
    assembly = shaft_in_case()
    spare = replace(assembly.instances[0], name="spare", id="spare")
    result = analyse(replace(assembly, instances=(*assembly.instances, spare)))
    assert result.verdict == "fail"
    assert ["End play" in each for each in result.reasons] == [True, False]
    assert "spare" in result.reasons[1]


def test_a_failed_requirement_comes_before_the_assembly_yield():
    assembly = shaft_in_case()
    narrow = replace(assembly.requirements[0], limits=(0.39, 0.41))
    result = analyse(VariationStudy("Play", replace(assembly, requirements=(narrow,))))
    assert result.verdict == "fail"
    assert result.reasons[0].startswith("End play: ")
    assert result.reasons[1].startswith("0 of 2000 ")


def test_an_inspection_starts_with_what_is_furthest_out():
    result = analyse(read_study(EXAMPLE.with_name("inspected_block.json")))
    assert [reason.split()[0] for reason in result.reasons] == [
        "Position",  # 0.1022 of 0.05
        "Parallelism",  # 0.0359 of 0.02
        "Roundness",  # 0.0124 of 0.008
    ]


def test_a_simulation_starts_with_what_scraps_most():
    tolerances = (
        GeometricTolerance("Top", "flatness", 0.1),
        GeometricTolerance("Top", "parallelism", 0.02, ("A",)),
        GeometricTolerance("Hole", "position", 0.0001, ("A", "B", "C")),
    )
    result = analyse(plain_block(tolerances=tolerances, parts=1000))
    assert [outcome.verdict for outcome in result.outcomes[:3]] == ["undecided", "fail", "fail"]
    names = [reason.split()[0] for reason in result.reasons[:3]]
    assert names == ["Position", "Parallelism", "Flatness"]
