"""Chains found on a model, against published cases and sums by hand."""

import math
import re
from dataclasses import replace

import pytest

from tests.support.assemblies import dimension, hole, mate, plane, shaft, study
from tests.support.stacked_assemblies import modelled_value, mould_base, shaft_in_case, spacer
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.routes.search import NoChain
from TolChartWB.assembly.routes.tracing import (
    direction_of,
    routes,
    sources_of,
    stack_of,
    worst_shifts,
)
from TolChartWB.assembly.stackup.solving import solve_stack
from TolChartWB.assembly.stackup.study import Link
from TolChartWB.base.errors import InputError
from TolChartWB.tolerancing.drawing.entries import Datum, Feature
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance as Zone
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.width import Slot
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.vectors import X, Y, Z

approx = pytest.approx


def between(first, second, **options):
    return Requirement("Gap", tuple(first.split(".")), tuple(second.split(".")), **options)


def worst(assembly, requirement):
    """The worst case, once the nominal and the sources of every band are seen to agree."""
    stack = stack_of(assembly, requirement)
    result = solve_stack(stack, advise=False)
    assert result.nominal == approx(modelled_value(assembly, requirement), abs=1e-9)
    for link, use in zip(stack.links, sources_of(assembly, requirement), strict=True):
        drawn = sum(term.factor * term.limits.band for term in use.terms)
        assert use.fixed + drawn == approx(link.upper - link.lower)
        assert use.fixed == 0 or link.kind == "play"
    return approx(result.worst_case, abs=1e-9)


def notes(assembly, requirement):
    return " ".join(stack_of(assembly, requirement).notes)


def pinned(pin=9.9, x=0.0, length=0.0):
    """A pin in a hole of 10 ±0.01, which is 30 ±0.05 from an edge."""
    edge = plane("Edge", (-30, 0, 0), (-1, 0, 0))
    plate = Part("plate", (edge, hole("H", length=20)), (dimension("Edge", "H", X, 0.05),))
    return study([plate, Part("pin", (shaft("S", x, size=pin, length=length),))], ["plate.H pin.S"])


def test_two_faces_find_the_seven_links_of_the_shaft_in_its_case():
    assembly = shaft_in_case()
    (gap,) = assembly.requirements
    links = stack_of(assembly, gap).links
    assert [k.sensitivity * k.nominal for k in links] == [-23, 20, -200, 20, -23, -1.75, 208]
    assert re.fullmatch("case.*Left.*Right", links[2].name)
    assert [k.span[1][0] - k.span[0][0] for k in links] == [
        k.sensitivity * k.nominal for k in links
    ]
    assert worst(assembly, gap) == (0.017, 0.783)
    assert worst_shifts(assembly, gap, True)["shaft"] == approx(0.783 - 0.25 - 0.036)
    assert worst_shifts(assembly, gap, False)["shaft"] == approx(0.017 - 0.25 + 0.036)


@pytest.mark.parametrize(("float_mode", "half"), [("none", 0.03), ("floating", 0.07)])
def test_one_guide_of_the_mould_base(float_mode, half):
    assembly = mould_base()
    aligned = replace(assembly.requirements[0], float_mode=float_mode)
    assert worst(assembly, aligned) == (200 - half, 200 + half)
    assert "pin1" not in {k.instance for k in stack_of(assembly, aligned).links if k.kind != "play"}


def test_a_stored_route_is_kept_or_refused():
    assembly = mould_base()
    found = routes(assembly, assembly.requirements[0])
    assert [route.band for route in found] == [0.14] * 4 + [0.994] * 4
    chosen = replace(assembly.requirements[0], route=found[4].key)
    assert worst(assembly, chosen) == (200 - 0.497, 200 + 0.497)
    fewer = tuple(m for m in assembly.mates if m.first.feature != "L2")
    for broken in (
        (replace(assembly, mates=fewer), chosen),
        (assembly, replace(chosen, second=("bush1", "B11"))),
    ):
        with pytest.raises(NoChain) as refusal:
            stack_of(*broken)
        assert refusal.value.why == "gone"


@pytest.mark.parametrize(
    ("pin", "float_mode", "expected"),
    [
        (9.9, "floating", (29.89, 30.11)),
        (9.9, "none", (29.95, 30.05)),
        (9.9, "greatest", (29.99, 30.11)),
        (9.9, "least", (29.89, 30.01)),
        (10.0, "floating", (29.94, 30.06)),
        (10.0, "least", (29.94, 30.05)),
        (10.1, "floating", (29.95, 30.05)),
        (10.1, "greatest", (29.95, 30.05)),
    ],
)
def test_float(pin, float_mode, expected):
    assert (
        worst(pinned(pin), between("plate.Edge", "pin.S", direction=X, float_mode=float_mode))
        == expected
    )


def test_float_names_both_sizes_and_the_least_clearance():
    use = sources_of(pinned(), between("plate.Edge", "pin.S"))[1]
    assert [(t.instance, t.feature, t.factor) for t in use.terms] == [
        ("plate", "H", 1),
        ("pin", "S", 1),
    ]
    assert use.fixed == approx(0.08)


def test_a_pin_pushed_through_two_holes_counts_its_size_once():
    parts = Part("a", (hole("H"),)), Part("pin", (shaft("S", size=9.9),)), Part("b", (hole("H"),))
    assembly, asked = (
        study(parts, ["a.H pin.S", "pin.S b.H"]),
        between("a.H", "b.H", float_mode="greatest"),
    )
    sizes = [k for k in stack_of(assembly, asked).links if k.kind == "size"]
    assert [k.sensitivity for k in sizes] == [0.5, -1, 0.5]
    assert worst(assembly, asked) == (0.08, 0.12)
    assert worst_shifts(assembly, asked, True) == approx({"a": 0, "pin": 0.06, "b": 0.12})
    assert re.search(r"H \(a\) .*H \(b\) .* X", notes(assembly, asked))
    assert direction_of(replace(assembly, direction=Y), asked) == Y


def test_a_gap_in_the_model_is_a_link_with_a_note():
    parts = spacer("a", 0, 10, -0.1, 0.1), spacer("b", 10.03, 20.03, -0.1, 0.1)
    assembly, asked = study(parts, ["a.Right b.Left"]), between("a.Left", "b.Right", direction=X)
    assert [k.kind for k in stack_of(assembly, asked).links] == ["dimension", "gap", "dimension"]
    assert worst(assembly, asked) == (19.83, 20.23)
    assert "0.03 mm" in notes(assembly, asked)


def test_a_pin_modelled_off_centre_still_floats_about_the_centre():
    assembly, asked = pinned(x=0.05), between("plate.Edge", "pin.S", direction=X)
    assert worst(assembly, asked) == (29.89, 30.11)
    assert "0.05 mm" in notes(assembly, asked)


def framed(*tolerances, dimensions=()):
    features = (
        plane("Base", (0, 0, 0), (0, 0, -1)),
        plane("Left", (0, 0, 0), (-1, 0, 0)),
        plane("Front", (0, 0, 0), (0, -1, 0)),
        plane("Right", (80, 0, 0), X),
        hole("H1", 20, 10),
        hole("H2", 50, 10),
    )
    datums = Datum("A", "Base"), Datum("B", "Left"), Datum("C", "Front")
    return study([Part("p", features, dimensions, datums, tolerances)], [])


ABC = ("A", "B", "C")


def test_zones_with_their_bonus():
    assembly = framed(
        Zone("H1", "position", 0.1, ABC, "MMC"),
        Zone("H1", "perpendicularity", 0.05, ("A",)),
        Zone("H2", "position", 0.2, ABC),
        Zone("Right", "surface_profile", 0.3, ABC),
    )
    assert worst(assembly, between("p.H1", "p.H2")) == (29.84, 30.16)
    assert worst(assembly, between("p.H2", "p.Right", direction=X)) == (29.75, 30.25)
    assert "perpendicularity:H1" in {
        c.id for c in stack_of(assembly, between("p.H1", "p.H2")).unused
    }
    assert "H1 (p)" in notes(assembly, between("p.H1", "p.H2"))
    terms = sources_of(assembly, between("p.H1", "p.H2"))[0].terms
    assert [(t.kind, t.feature, t.index) for t in terms] == [
        ("zone", "H1", 0),
        ("size", "H1", None),
    ]


def test_orientation_adds_to_a_dimension_and_common_dimensions_cancel():
    drawn = (dimension("Left", "H1", X, 0.5), dimension("H1", "H2", X, 0.02))
    leaning = Zone("H2", "perpendicularity", 0.04, ("A",)), Zone("H1", "parallelism", 1, ("C",))
    assert worst(framed(*leaning, dimensions=drawn), between("p.H1", "p.H2")) == (29.96, 30.04)


def test_a_general_tolerance_is_marked_and_offered_as_a_dimension():
    assembly, asked = framed(), between("p.Left", "p.Right")
    assert worst(assembly, asked) == (-80.3, -79.7)
    ((term,),) = (use.terms for use in sources_of(assembly, asked))
    assert (term.index, term.dimension.start, term.dimension.end) == (None, "Left", "Right")
    assert [link.assumed for link in stack_of(assembly, asked).links] == [True]
    assert re.search("ISO 2768.*Left.*Right", notes(assembly, asked))


def test_the_sides_of_a_slot_follow_its_size():
    features = (
        plane("Edge", (0, 0, 0), (-1, 0, 0), area=5000),
        Feature("Slot", Slot((25, 0, 0), X, 10, 20), Limits(0, 0.04)),
        plane("Near", (20, 0, 0), X),
        plane("Far", (30, 0, 0), (-1, 0, 0)),
    )
    for to, far in (("Slot", (29.9, 30.12)), ("Near", (29.9, 30.14))):
        assembly = study([Part("p", features, (dimension("Edge", to, X, 0.1),))], [])
        assert worst(assembly, between("p.Near", "p.Far")) == (10, 10.04)
        assert worst(assembly, between("p.Edge", "p.Far", direction=X)) == far


def test_links_by_hand_and_processes():
    assembly = shaft_in_case()
    growth, even = Link("Growth", -1, 0.01, 0, 0.01), Process("uniform")
    processes = (("case.dimension.Left.Right.X", even), ("gone", even))
    stack = stack_of(
        assembly, replace(assembly.requirements[0], extra=(growth,), processes=processes)
    )
    assert [k.instance for k in stack.links if k.process == even] == ["case"]
    assert stack.links[-1] == growth
    assert ["gone" in note for note in stack.notes] == [True]


def test_an_overhang_is_warned_of_with_what_tilt_adds():
    asked = between("plate.Edge", "pin.S")
    assert "±0.24 mm" in notes(pinned(length=100), asked)  # c a / L = 0.12 * 40 / 20
    assert not notes(pinned(length=20), asked)


def test_an_end_far_from_a_seat_is_warned_of():
    arm = spacer("arm", 10, 20, -0.01, 0.01)
    arm = replace(arm, features=(arm.features[0], plane("Right", (20, 220, 0), X, length=5)))
    assembly = study([spacer("post", 0, 10, -0.01, 0.01), arm], ["post.Right arm.Left"])
    assert re.search(
        r"Right \(arm\) \w+ 200 mm", notes(assembly, between("post.Left", "arm.Right"))
    )


def test_ends_that_touch_stack_to_nothing():
    assert worst(shaft_in_case(), between("shaft.Left", "ring.Left")) == (0, 0)


def slanted():
    normal = (math.cos(0.3), math.sin(0.3), 0)
    faces = (plane("End", (0, 0, 0), X), plane("Seat", (5, 0, 0), normal))
    return study([Part("a", faces), Part("b", faces)], [mate("a.Seat", "b.Seat")])


def sliding():
    end = plane("End", (0, 0, 0), Z)
    return study([Part("a", (end, hole("H"))), Part("b", (end, shaft("S")))], ["a.H b.S"])


@pytest.mark.parametrize(
    ("assembly", "why"),
    [(replace(sliding(), mates=()), "apart"), (sliding(), "sliding"), (slanted(), "slanted")],
)
def test_ends_that_no_chain_joins(assembly, why):
    with pytest.raises(NoChain) as refusal:
        stack_of(assembly, between("a.End", "b.End"))
    assert refusal.value.why == why


@pytest.mark.parametrize(
    ("assembly", "asked", "named"),
    [
        (slanted(), between("a.End", "b.Seat"), r"End \(a\) .*Seat \(b\)"),
        (sliding(), between("a.End", "b.S"), r"End \(a\) .*S \(b\)"),
        (sliding(), between("a.End", "b.End", direction=X), r"End \(a\) .* X"),
        (sliding(), between("a.End", "a.End"), r"End \(a\)"),
        (sliding(), between("a.End", "b.Ends"), '"Ends"'),
    ],
)
def test_ends_that_have_no_distance_are_named(assembly, asked, named):
    with pytest.raises(InputError, match=named) as refusal:
        stack_of(assembly, asked)
    assert not isinstance(refusal.value, NoChain)


def test_recentring_does_not_change_a_design_that_the_chain_crosses_twice():
    assembly = shaft_in_case()
    requirement = replace(assembly.requirements[0], limits=(0.2, 1.2))
    links = stack_of(assembly, requirement).links
    # The bearings become the widest links, which are the first choice for a change.
    wide = tuple(replace(k, lower=-0.3) if "bearing" in k.instance else k for k in links)
    stack = replace(stack_of(assembly, requirement), links=wide, limits=(-0.6, 0.6))
    fix = solve_stack(stack).fixes[0]
    (moved,) = (a for a, b in zip(wide, fix.links, strict=True) if a.nominal != b.nominal)
    assert moved.instance == "case"
