"""What the check, a stack-up and the variation do not use, and when that holds them up."""

from dataclasses import replace

import numpy as np
import pytest

from tests.support.assemblies import EDGES, dimension, hole, mate, plane, shaft, study
from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.model.joints import Linkage
from TolChartWB.assembly.model.simulation import vary
from TolChartWB.assembly.model.spreads import requirement_row
from TolChartWB.assembly.model.study import VariationStudy
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.routes.tracing import stack_of
from TolChartWB.assembly.stackup.solving import solve_stack
from TolChartWB.base.errors import InputError
from TolChartWB.formats.studies.files import study_from_dict, study_to_dict
from TolChartWB.tolerancing.drawing.entries import Datum, Dimension, Feature, UnreadCallout
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance as Zone
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.features.width import Slot, Tab
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import X, Y, Z

ABC = ("A", "B", "C")
PLATE = Part(
    "plate",
    (
        *EDGES,
        plane("Top", (50, 40, 10), Z, area=7000),
        plane("Right", (100, 40, 5), X, area=700),
        hole("H1", 20, 20, length=10),
        hole("H2", 80, 20, length=10),
        hole("Spare", 50, 60, length=10),
    ),
    (
        dimension("Base", "Top", Z, 0.1),
        dimension("Left", "Right", X, 0.2),
        dimension("H1", "H2", X, 0.03),
        dimension("H1", "H2", X, 0.5),
        dimension("Front", "H2", Y, 0.04),
    ),
    tuple(map(Datum, ABC, ("Base", "Left", "Front"))),
    (
        Zone("H1", "position", 0.1, ABC, "MMC"),
        Zone("H1", "cylindricity", 0.005),
        Zone("H2", "perpendicularity", 0.02, ("A",)),
        Zone("Spare", "position", 0.4, ABC),
        Zone("Base", "flatness", 0.02),
        Zone("Top", "parallelism", 0.05, ("A",)),
    ),
    class_chosen=True,
)
PINS = shaft("S1", 20, 20, size=9, length=10), shaft("S2", 80, 20, size=9, length=10)
BODY = Part("body", (plane("Seat", (50, 40, 0), Z), *PINS), class_chosen=True)
REACH = Requirement("Reach", ("plate", "Left"), ("plate", "H2"), (79, 81), X)


def assembled(plate=PLATE, requirement=REACH):
    mates = "plate.Base body.Seat", "plate.H1 body.S1", "plate.H2 body.S2"
    return study([plate, BODY], mates, requirements=(requirement,))


def stacked(assembly):
    return solve_stack(stack_of(assembly, assembly.requirements[0]))


def varied(assembly):
    return vary(VariationStudy("Test", assembly, 100, allowed=0.1))


def check_values(assembly):
    result = check_assembly(assembly)
    positions = [(p.spread, p.drawn) for advice in result.advice for p in advice.positions]
    fits = [each.fit for each in result.mates]
    return result.ratings, positions, fits, result.requirements[0].stack.worst_case


def drawn_rows(assembly):
    linkage = Linkage(assembly)
    requirement_row(linkage, assembly.requirements[0])
    return np.round(linkage.deviations.draw(1, 0, 5), 12).tolist()


ANALYSES = {
    "check": (check_assembly, check_values),
    "stack": (stacked, lambda assembly: stacked(assembly).worst_case),
    "variation": (varied, drawn_rows),
}
each_analysis = pytest.mark.parametrize("analysis", ANALYSES)


def tightened(part, control):
    def changed(entry):
        if part.controls.made_from(entry) is not control:
            return entry
        if isinstance(entry, Zone):
            return replace(entry, zone=0.9 * entry.zone)
        return replace(entry, limits=Limits(0.9 * entry.limits.lower, 0.9 * entry.limits.upper))

    groups = "features", "dimensions", "tolerances"
    return replace(part, **{name: tuple(map(changed, getattr(part, name))) for name in groups})


@each_analysis
def test_a_control_changes_a_value_just_if_it_is_called_used(analysis):
    analyse, values = ANALYSES[analysis]
    result, before = analyse(assembled()), values(assembled())
    unused = {each.id for each in result.unused if each.part == "plate"}
    moving = {c.id for c in PLATE.controls if values(assembled(tightened(PLATE, c))) != before}
    assert moving == {control.id for control in PLATE.controls} - unused
    assert {"position:H1", "size:H1", "distance:H1:H2"} <= moving
    assert {"cylindricity:H1", "position:Spare", "distance:H1:H2#2"} <= unused
    assert result.passed


class Dome(Plane):
    """A type of feature that is neither flat nor a cylinder."""

    is_flat = False


DOME = Feature("Dome", Dome((60, 40, 5), X, 0, 10, 50))


def with_zone(*given, **options):
    return {"tolerances": (*PLATE.tolerances, Zone(*given, **options))}


CANNOT_BE_FOLLOWED = {
    "callout": lambda name: {"unread": (UnreadCallout("Ø0.1 CZ", features=(name,)),)},
    "pattern": lambda name: with_zone("Right", "position", 2, ABC, others=(name,)),
    "common datum": lambda name: with_zone(name, "position", 2, ("A-B", "C")),
    "tilt to a common datum": lambda name: with_zone(name, "perpendicularity", 2, ("A-B",)),
    "profile of a hole": lambda name: with_zone(name, "surface_profile", 2, ABC),
    "from another type": lambda name: {
        "features": (*PLATE.features, DOME),
        "dimensions": (*PLATE.dimensions, Dimension("Dome", name, X, Limits(-2, 2))),
    },
}


@each_analysis
@pytest.mark.parametrize("what", CANNOT_BE_FOLLOWED)
def test_what_cannot_be_followed_holds_up_only_what_depends_on_it(analysis, what):
    results = [
        ANALYSES[analysis][0](assembled(replace(PLATE, **CANNOT_BE_FOLLOWED[what](name))))
        for name in ("H2", "Spare")
    ]
    assert [result.verdict for result in results] == ["undecided", "pass"]
    assert [sum(each.holds_up for each in result.unused) for result in results] == [1, 0]
    assert len(results[0].unused) == len(results[1].unused)


@each_analysis
@pytest.mark.parametrize(
    ("features", "verdict"), [((), "undecided"), (("Front",), None), (("Top",), "pass")]
)
def test_a_callout_on_no_known_feature_or_on_a_datum(analysis, features, verdict):
    """H1 is located from Front, which mates with nothing."""
    plate = replace(PLATE, unread=(UnreadCallout("See note 4", features=features),))
    assert ANALYSES[analysis][0](assembled(plate)).verdict == (verdict or "undecided")


def test_a_callout_on_a_part_off_the_chain_holds_up_its_mates_alone():
    body = replace(BODY, unread=(UnreadCallout("See note 4"),))
    assembly = study([PLATE, body], assembled().mates, requirements=(REACH,))
    result = check_assembly(assembly)
    assert (result.verdict, result.requirements[0].verdict) == ("undecided", "pass")


@pytest.mark.parametrize(("feature", "verdict"), [("Wall", "undecided"), ("Top", "pass")])
def test_a_callout_on_the_side_of_a_mated_slot(feature, verdict):
    faces = plane("Wall", (-5, 0, 0), X), plane("Top", (0, 0, 9), Z)
    slot = Feature("Slot", Slot((0, 0, 0), X, 10, 20), Limits(0, 0.1))
    guide = Part("guide", (slot, *faces), unread=(UnreadCallout("10 CT", features=(feature,)),))
    key = Part("key", (Feature("Tab", Tab((0, 0, 0), X, 10, 20), Limits(-0.1, 0)),))
    assert check_assembly(study([guide, key], ["guide.Slot key.Tab"])).verdict == verdict


@pytest.mark.parametrize(
    ("limits", "drawn", "verdict"),
    [(None, False, "pass"), (Limits(-1, 1), False, "undecided"), (Limits(-1, 1), True, "pass")],
)
def test_the_general_class_does_not_stand_in_for_a_slot_s_size(limits, drawn, verdict):
    """The variation cannot tie the walls to the slot, whose ±1 would not meet 10 ±0.7."""
    walls = plane("Near", (45, 40, 5), X, 20, 50), plane("Far", (55, 40, 5), (-1, 0, 0), 20, 50)
    slot = Feature("Slot", Slot((50, 40, 5), X, 10, 20), limits)
    links = (dimension("Near", "Far", X, 0.1),) * drawn
    plate = replace(
        PLATE, features=(*PLATE.features, slot, *walls), dimensions=(*PLATE.dimensions, *links)
    )
    width = Requirement("Width", ("plate", "Near"), ("plate", "Far"), (9.3, 10.7))
    assert varied(assembled(plate, width)).spreads[0].verdict == verdict


def test_a_doubt_does_not_hide_a_failure():
    plate = replace(PLATE, **CANNOT_BE_FOLLOWED["callout"]("H2"))
    assert stacked(assembled(plate, replace(REACH, limits=(80, 81)))).verdict == "fail"


def test_the_stack_s_file_keeps_what_holds_it_up():
    stack = stacked(assembled(replace(PLATE, **CANNOT_BE_FOLLOWED["callout"]("H2")))).study
    again = study_from_dict(study_to_dict(stack))
    assert (again.unused, solve_stack(again).verdict) == (stack.unused, "undecided")


def test_no_chain_ends_on_another_type_of_feature():
    plate = replace(PLATE, features=(*PLATE.features, DOME))
    assembly = assembled(plate, replace(REACH, second=("plate", "Dome")))
    with pytest.raises(InputError, match="Dome"):
        stacked(assembly)
    assert check_assembly(assembly).verdict == varied(assembly).verdict == "undecided"
    with pytest.raises(InputError, match="Dome"):
        study([plate, BODY], [mate("plate.Dome", "body.Seat")])
