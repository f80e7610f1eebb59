"""Unequal limits on a dimension from the origin are those of its length, in every analysis."""

from dataclasses import replace

import numpy as np
import pytest

from tests.support.milled_parts import plain_block, setup_of
from TolChartWB.formats.studies.files import study_from_dict
from TolChartWB.reports.analyses import analyse
from TolChartWB.tolerancing.drawing.chains.location import Locations
from TolChartWB.tolerancing.drawing.entries import Dimension
from TolChartWB.tolerancing.limits import Limits

GRID = [(u, v) for u in (2, 10, 18) for v in (2, 10, 18)]


def inspection(length):
    """A block on the minus side of X, whose end is drawn at 20.0 to 20.1 from the origin."""
    faces = {
        "Base": ("-Z", [-10, 10, 0], [[-u, v, 0] for u, v in GRID]),
        "Front": ("-Y", [-10, 0, 10], [[-u, 0, v] for u, v in GRID]),
        "Start": ("X", [0, 10, 10], [[0, u, v] for u, v in GRID]),
        "End": ("-X", [-20, 10, 10], [[-length, u, v] for u, v in GRID]),
    }
    part = {
        "name": "Block",
        "features": [
            {"name": name, "type": "plane", "axis": axis, "centre": centre, "length": 20}
            for name, (axis, centre, _) in faces.items()
        ],
        "datums": [{"letter": a, "feature": b} for a, b in zip("ABC", faces, strict=False)],
        "dimensions": [{"from": None, "to": "End", "direction": "X", "tolerance": "20.0..20.1"}],
    }
    clouds = [{"feature": name, "points": points} for name, (_, _, points) in faces.items()]
    top = {"version": 1, "kind": "inspection", "units": "mm"}
    return study_from_dict({**top, "part": part, "pieces": [{"clouds": clouds}]})


@pytest.mark.parametrize(("length", "verdict"), [(19.95, "fail"), (20.05, "pass"), (20.15, "fail")])
def test_an_inspection_holds_the_length_to_the_limits_drawn(length, verdict):
    (finding,) = analyse(inspection(length)).samples[0].findings
    assert (finding.lower, finding.value, finding.upper) == pytest.approx((-20.1, -length, -20))
    assert finding.verdict == verdict


def test_the_assembly_check_reads_them_the_same_way():
    part = inspection(20).part
    (location,) = Locations(part).locations(part.feature("End"))
    limits = location.spread.limits
    assert location.distance + np.array([limits.lower, limits.upper]) == pytest.approx([-20.1, -20])


@pytest.mark.parametrize(("error", "out"), [(0.05, 0.0), (-0.05, 1.0)])
def test_a_simulation_does_too(error, out):
    study = plain_block([setup_of(("Top",), linear_accuracy=(0, 0, error))], parts=100)
    downwards = Dimension(None, "Top", (0, 0, -1), Limits(0, 0.1))
    study = replace(study, part=replace(study.part, dimensions=(downwards,)))
    assert [outcome.out for outcome in analyse(study).outcomes] == [out]
