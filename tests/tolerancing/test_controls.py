from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from TolChartWB.base.errors import InputError
from TolChartWB.formats.studies.part import part_to_dict
from TolChartWB.tolerancing.drawing.bonus import Bonus
from TolChartWB.tolerancing.drawing.chains.zones import locating_zones
from TolChartWB.tolerancing.drawing.entries import (
    Datum,
    Dimension,
    Feature,
    GeometricTolerance,
    UnreadCallout,
)
from TolChartWB.tolerancing.drawing.labels import labelled
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.drawing.usage import Usage, doubts_from
from TolChartWB.tolerancing.features.cylinder import Hole, Shaft
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import X, Y, Z

HOLES = [
    Feature(f"Hole {n}", Hole((20 * n, 20, 5), Z, 6.6, 10), Limits(0, 0.2)) for n in (1, 2, 3, 4)
]
FACES = [
    Feature("Plane 1", Plane((50, 20, 0), (0, 0, -1))),
    Feature("Plane 2", Plane((0, 20, 5), (-1, 0, 0))),
    Feature("Plane 3", Plane((50, 0, 5), (0, -1, 0))),
    Feature("Plane 4", Plane((50, 20, 10), Z)),
]
BORE = Feature("Hole 5", Hole((50, 60, 5), Z, 20, 10))
DATUMS = tuple(map(Datum, "ABCD", ("Plane 1", "Plane 2", "Plane 3", "Hole 5")))
PATTERN = GeometricTolerance(
    "Hole 1",
    "position",
    0.5,
    ("A", "B", "C"),
    "MMC",
    "upper",
    others=("Hole 2", "Hole 3", "Hole 4"),
)


def plate(*tolerances, dimensions=(), **more):
    features = labelled([*FACES, *HOLES, BORE], Units())
    return Part("Plate", features, dimensions, DATUMS, tolerances, **more)


def counts(control):
    bounded = control.bounds(control.features[-1])
    return len(bounded.translations), len(bounded.rotations)


@pytest.mark.parametrize(
    ("feature", "characteristic", "datums", "bounded"),
    [
        ("Hole 1", "position", "ABC", (2, 2)),
        ("Hole 1", "position", "AB", (1, 2)),
        ("Hole 1", "position", "A", (0, 2)),
        ("Hole 1", "perpendicularity", "ABC", (0, 2)),
        ("Hole 1", "parallelism", "B", (0, 1)),
        ("Hole 1", "cylindricity", "", (0, 0)),
        ("Plane 4", "surface_profile", "A", (1, 2)),
        ("Plane 4", "surface_profile", "", (0, 0)),
        ("Plane 4", "parallelism", "A", (0, 2)),
        ("Plane 4", "perpendicularity", "B", (0, 1)),
        ("Plane 4", "total_runout", "D", (0, 2)),
    ],
)
def test_a_zone_bounds_what_its_datums_fix(feature, characteristic, datums, bounded):
    (zone,) = plate(GeometricTolerance(feature, characteristic, 0.1, tuple(datums))).controls.zones
    assert counts(zone) == bounded


def test_a_dimension_bounds_a_shift_and_the_tilts_that_feed_it():
    drawn = Dimension("Plane 1", "Plane 4", Z, Limits(0, 0.1)), Dimension("Plane 2", "Hole 1", X)
    thickness, place = plate(dimensions=drawn).controls.distances
    assert (counts(thickness), thickness.nominal, thickness.assumed) == ((1, 2), 10, False)
    assert (counts(place), place.limits, place.assumed) == ((1, 1), Limits(-0.2, 0.2), True)
    assert np.abs(place.bounds(place.end).rotations[0]) == pytest.approx(Y)


def test_a_composite_frame_on_a_pattern_frees_translations_only():
    lower = replace(PATTERN, zone=0.1, datums=("A", "B"), id="lower", refines="upper")
    first, second = plate(PATTERN, lower).controls.zones
    assert second.refines is first and len(second.features) == 4
    assert (counts(first), counts(second)) == ((2, 2), (0, 2))
    assert "4× Ø6.6" in first.words(Units())
    assert counts(plate(PATTERN, replace(lower, refines="")).controls.zones[1]) == (1, 2)


@pytest.mark.parametrize(
    "change", [{"zone": 0.6}, {"datums": ("B",)}, {"others": ()}, {"refines": "none"}]
)
def test_a_lower_segment_must_refine_its_upper_one(change):
    lower = replace(PATTERN, zone=0.1, datums=("A",), id="lower", refines="upper")
    with pytest.raises(InputError, match="Plate"):
        plate(PATTERN, replace(lower, **change))


def test_a_common_datum_is_the_axis_through_both_journals():
    places = {"Left": 0, "Right": 100, "Seat": 25}
    features = tuple(Feature(name, Shaft((x, 0, 0), X, 20, 10)) for name, x in places.items())
    runout = GeometricTolerance("Seat", "circular_runout", 0.02, ("A-B",))
    part = Part("Shaft", features, (), (Datum("A", "Left"), Datum("B", "Right")), (runout,))
    (zone,) = part.controls.zones
    assert [each.name for each in zone.datums[0].features] == ["Left", "Right"]
    assert counts(zone) == (2, 2)
    assert [motion[1, 1] for motion in zone.frame.motion_at((25, 0, 0))] == pytest.approx(
        [0.75, 0.25]
    )
    with pytest.raises(ValueError):
        _ = zone.datums[0].feature


def test_a_datum_of_size_takes_a_modifier_and_a_plane_does_not():
    single = GeometricTolerance("Hole 1", "position", 0.1, ("A", "D(M)"))
    (zone,) = plate(single).controls.zones
    assert [(each.text, each.modifier) for each in zone.datums] == [("A", ""), ("D(M)", "MMB")]
    for datums in (("A(M)",), ("A-Q",)):
        with pytest.raises(InputError, match="Plate"):
            plate(replace(single, datums=datums))


@pytest.mark.parametrize(
    "change", [{"datums": ("A", "D(M)")}, {"datums": ("B-C",)}, {"others": ("Hole 2",)}]
)
def test_chains_take_no_zone_that_they_would_misread(change):
    plain = replace(PATTERN, others=())
    assert set(locating_zones(plate(plain))) == {"Hole 1"}
    assert not locating_zones(plate(replace(plain, **change)))


@given(st.floats(-0.3, 0.5), st.booleans(), st.sampled_from(["MMC", "LMC"]))
def test_the_bonus_is_the_departure_from_the_named_limit(deviation, internal, modifier):
    most_material, least_material = (-0.1, 0.3) if internal else (0.3, -0.1)
    limit = most_material if modifier == "MMC" else least_material
    bonus = Bonus.of(modifier, internal, Limits(-0.1, 0.3))
    assert bonus.at(deviation) == pytest.approx(abs(min(max(deviation, -0.1), 0.3) - limit))
    assert bonus.at(np.array([deviation]))[0] == bonus.at(deviation)
    assert Bonus.of("", internal, Limits(-0.1, 0.3)).at(deviation) == 0


def test_a_process_is_the_tolerances_own_or_else_the_parts():
    own, usual = Process("uniform"), Process(cpk=1.33)
    controls = plate(replace(PATTERN, process=own), process=usual).controls
    assert (controls.zones[0].process, controls.size_of("Hole 1").process) == (own, usual)


def test_every_callout_is_used_or_listed():
    callout = UnreadCallout("Line profile 0.1", "Not known", ("Plane 4",))
    controls = plate(PATTERN, PATTERN, unread=(callout,)).controls
    assert len({each.id for each in controls}) == len(list(controls)) == 8
    usage = Usage(controls)
    usage.use(*controls.sizes[1:], controls.zones[0])
    unused = usage.unused(Units(), lambda control: control in controls.on("Plane 4"))
    assert [(each.id, each.holds_up) for each in unused] == [
        ("upper#2", False),
        ("size:Hole 1", False),
        ("unread:Plane 4", True),
    ]
    assert [verdict for verdict, _ in doubts_from(unused)] == ["undecided"]
    assert not doubts_from(unused[:2])


def test_labels_say_what_a_feature_is_and_leave_a_given_name():
    part = plate()
    assert [part.label(name) for name in ("Hole 2", "Hole 5", "Plane 4")] == [
        "4× Ø6.6 no. 2",
        "Ø20 bore",
        "+Z face at 10",
    ]
    ends = [Feature(f"Plane {x}", Plane((x, 0, 0), X)) for x in (0, 32, 50)]
    turned = [*ends, Feature("Journal", Shaft((16, 0, 0), X, 25.4, 32))]
    assert [each.label for each in labelled(turned, Units())][1::2] == ["Shoulder at 32", "Journal"]
    assert labelled([BORE], Units("in"))[0].label == "Ø0.7874 bore"


def test_an_id_outlasts_a_renaming_and_is_written():
    part = Part("Ring", (replace(BORE, name="Seat"),))
    assert part.controls.sizes[0].id == "size:Hole 5"
    assert part_to_dict(part, "Ring", "mm")["features"][0]["id"] == "Hole 5"
