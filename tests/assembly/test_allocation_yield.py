"""Allocating tolerances so that every assembly fits."""

import re
from dataclasses import replace

import pytest

from tests.support.assemblies import dimension, hole, shaft, study
from tests.support.stacked_assemblies import mould_base
from TolChartWB.assembly.allocation.allocating import allocate
from TolChartWB.assembly.allocation.study import AllocationAim
from TolChartWB.assembly.model.simulation import vary
from TolChartWB.assembly.model.study import VariationStudy
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.vectors import X, Y


def two_pins(clearance, plus_minus=0.01):
    """Holes and pins 50 apart, with this least clearance at both."""

    def part(name, make, size):
        features = tuple(
            make(label, x, size=size, plus_minus=plus_minus) for label, x in (("A", 0), ("B", 50))
        )
        return Part(name, features, (dimension("A", "B", X, 0.2), dimension("A", "B", Y, 0.002)))

    parts = part("cover", hole, 10 + clearance + 2 * plus_minus), part("base", shaft, 10)
    return study(parts, ["cover.A base.A", "cover.B base.B"])


def spacing(assembly):
    return sum(each.part.dimensions[0].limits.plus_minus for each in assembly.instances)


def test_two_pins_may_be_out_by_their_least_play():
    found = allocate(two_pins(0.1), AllocationAim("cheapest"))
    assert 0.05 < spacing(found.study) <= 0.1
    assert {change.kind for change in found.changes} == {"dimension"}
    (compared,) = found.comparisons
    assert compared.met
    assert compared.before != compared.after == "2000 of 2000 assemblies"


def test_clearance_grows_only_when_the_finest_tolerances_are_not_enough():
    found = allocate(two_pins(0.002), AllocationAim())
    least = [found.study.fit_of(mate.features).min_clearance for mate in found.study.mates]
    # IT4 over 50 mm is 0.007, so each spacing is ±0.004.
    assert spacing(found.study) == pytest.approx(0.008)
    assert 0.008 <= sum(least) / 2 <= 0.011
    grown = [change for change in found.changes if change.kind == "size"]
    assert any(f"{each.feature} ({each.instance})" in " ".join(found.notes) for each in grown)
    assert found.comparisons[0].met


def test_tilt_that_the_loops_leave_out_is_found_by_sampling():
    def at(feature, z):
        x, y, _ = feature.geometry.centre
        return replace(feature, geometry=replace(feature.geometry, centre=(x, y, z)))

    def plate(name, size, z):
        holes = tuple(at(hole(n, x, size=size, length=10), z) for n, x in (("A", 0), ("B", 50)))
        frames = tuple(GeometricTolerance(n, "position", 0.3) for n in "AB")
        return Part(name, holes, tolerances=frames)

    pins = (Part(n, (at(shaft("S", x, length=200), 100),)) for n, x in (("A", 0), ("B", 50)))
    mates = [f"{name}.{n} {n}.S" for name in ("base", "cover") for n in "AB"]
    assembly = study([plate("base", 9.95, 5), plate("cover", 10.42, 45), *pins], mates)
    found = allocate(assembly, AllocationAim())
    zones = [change.after.band for change in found.changes if change.kind == "zone"]
    assert found.comparisons[0].met
    # The loop alone allows four zones of 0.196.
    assert len(zones) == 4
    assert max(zones) < 0.15


def test_locked_parts_that_cannot_fit_are_named():
    found = allocate(two_pins(0.1), AllocationAim(locked=("cover", "base")))
    assert not found.changes
    assert not found.comparisons[0].met
    # Two spacings of ±0.2, less the clearance of 0.1, of which 2% is held back.
    assert re.search(r"cover, base .* 0\.3019 mm", found.conflicts[0])


def test_an_assembly_that_cannot_be_sampled_says_so():
    found = allocate(replace(two_pins(0.1), mates=()), AllocationAim())
    assert len(found.conflicts) == 1
    assert not found.comparisons


def test_the_mould_base_is_made_to_fit():
    before = mould_base()
    found = allocate(before, AllocationAim())
    assert [each.met for each in found.comparisons] == [False, True]
    assert found.conflicts[0].startswith("Plates align")
    again = VariationStudy("Again", replace(found.study, requirements=()), 500, seed=7)
    assert vary(again).assembly_yield == 1
    assert len(found.study.parts) == len(before.parts)
    assert not any("L9" in change.title for change in found.changes)
    for mate in before.mates:
        if mate.declared_fit != "press":
            assert (
                found.study.fit_of(mate.features).fit_class
                == before.fit_of(mate.features).fit_class
            )


def test_bought_guides_leave_the_other_loops_to_be_closed():
    found = allocate(mould_base(), AllocationAim(locked=("bush1", "bush2", "pin1", "pin2")))
    assert re.search("(bush|pin)[12]", found.conflicts[0])
    assert {change.instance for change in found.changes} == {"top_plate", "lower_plate"}
    fitting = found.comparisons[1]
    assert int(fitting.before.split()[0]) < 1200 < 1950 < int(fitting.after.split()[0])
