"""Fits, directions, datum advice, messages, and what must not change a result."""

import random
import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.assemblies import (
    EDGES,
    EXAMPLE,
    compose,
    dimension,
    from_edges,
    hole,
    mate,
    plane,
    poses,
    redrawn,
    shaft,
    study,
)
from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.loops.datum_advice import next_letter
from TolChartWB.base.errors import InputError
from TolChartWB.formats.studies.files import read_study, study_from_dict, study_to_dict
from TolChartWB.tolerancing.drawing.entries import Datum, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import X, Y, Z, direction_name

RING, PIN = Part("ring", (hole("H"),)), Part("pin", (shaft("S", size=9.95),))


def dowelled(datums=(), length=10, **options):
    """A cover seated on a body, with two dowels and a loose screw."""
    holes = (
        hole("H1", 20, 20, plus_minus=0.005, length=length),
        hole("H2", 80, 20, length=length),
        hole("H3", 50, 65, plus_minus=0.1, length=length),
    )
    links = (*from_edges("H1", 0.01), *from_edges("H2", 0.02), *from_edges("H3", 0.1))
    flat = GeometricTolerance("Base", "flatness", 0.02)
    cover = Part("cover", (*EDGES, *holes), links, datums, (flat,))
    pins = [shaft(f"S{i}", *h.geometry.centre[:2], size=9.9) for i, h in enumerate(holes, 1)]
    body = Part("body", (plane("Top", (50, 40, 0), Z), *pins))
    mates = ["cover.Base body.Top", *(f"cover.H{i} body.S{i}" for i in (1, 2, 3))]
    return study([cover, body], mates, **options)


def advice_for(assembly, name):
    return next(a for a in check_assembly(assembly).advice if a.part.name == name)


def test_a_plate_seats_on_its_face_and_clocks_on_the_second_dowel():
    advice = advice_for(dowelled(), "cover")
    assert advice.measuring_datum == "H1"
    assert [(d.letter, d.feature, len(d.removes)) for d in advice.frame] == [
        ("A", "Base", 3),
        ("B", "H1", 2),
        ("C", "H2", 1),
    ]
    found = {
        (p.feature, direction_name(p.direction)): (p.distance, p.spread.limits.upper)
        for p in advice.positions
    }
    assert found["H2", "X"] == pytest.approx((60, 0.03))
    assert found["H2", "Y"] == pytest.approx((0, 0))
    # H3 is 30 along and 45 across a line of 60, which both dowels can turn.
    assert found["H3", "X"] == pytest.approx((30, 0.1 + 0.01 + 45 / 60 * (0.01 + 0.02)))
    assert found["H3", "Y"] == pytest.approx((45, 0.1 + 0.01 / 2 + 0.02 / 2))


def test_a_long_bore_comes_before_its_shoulder():
    frame = advice_for(dowelled(length=300), "cover").frame
    assert (frame[0].feature, len(frame[0].removes)) == ("H1", 4)
    assert {d.feature for d in frame} == {"H1", "H2", "Base"}


@pytest.mark.parametrize(
    ("features", "letters", "differs", "named"),
    [
        ([], "ABC", True, []),
        (["Base", "H1", "H2"], "ABC", False, []),
        (["H1", "Base", "H2"], "BAC", True, ["H1", "Base", "H2"]),
        (["Base", "Left", "Front"], "ADE", True, ["Base", "Left", "Front", "H1", "H2"]),
    ],
)
def test_comparison_with_the_drawing(features, letters, differs, named):
    advice = advice_for(dowelled(tuple(map(Datum, "ABC", features))), "cover")
    assert "".join(datum.letter for datum in advice.frame) == letters
    assert re.findall(r"Base|Left|Front|H\d", advice.comparison) == named
    assert advice.differs == differs


def test_datum_letters():
    assert next_letter(set("ABCDEFGH")) == "J"
    assert next_letter(set("ABCDEFGHJKLMNPRSTUVWYZ")) == "AA"


def test_only_mates_that_hold_the_direction_count():
    across, along = (
        check_assembly(dowelled(end_parts=("cover", "body"), direction=d)) for d in (None, Z)
    )
    assert [mate.counts for mate in across.mates] == [False, True, True, True]
    assert [mate.counts for mate in along.mates] == [True, False, False, False]
    assert along.critical_loop.score == pytest.approx(0.02 / 100 + 0.2 / 100)
    assert {score.part: score.cap for score in along.parts} == pytest.approx(
        {"cover": 2 * 0.0002, "body": 2 * 0.002}
    )
    assert across.passed and along.passed
    assert (across.unchosen_class, along.unchosen_class) == ((), ("Top (body)",))


@pytest.mark.parametrize(
    ("wanted", "verdict"),
    [
        ({}, None),
        ({"declared_fit": "clearance"}, "pass"),
        ({"declared_fit": "press"}, "fail"),
        ({"min_clearance": 0.03, "max_clearance": 0.07}, "pass"),
        ({"min_clearance": 0.030001}, "fail"),
        ({"max_clearance": 0.069999}, "fail"),
        ({"max_clearance": 0.0}, "fail"),
    ],
)
def test_a_fit_of_30_to_70_micrometres(wanted, verdict):
    joint = mate("pin.S", "ring.H", **wanted)
    result = check_assembly(study([RING, PIN], [joint], end_parts=("ring", "pin")))
    assert result.mates[0].verdict == verdict
    assert result.passed == (verdict != "fail")


@pytest.mark.parametrize(
    ("size", "least", "verdict"), [(9, 0.79, "pass"), (9, 0.8, "fail"), (0.4, 0, "undecided")]
)
def test_a_fit_is_judged_by_the_general_class_where_that_gives_limits(size, least, verdict):
    """Ø10 ±0.01 on Ø9 ±0.2 clears by 0.79. ISO 2768 has nothing for a size below 0.5."""
    bare = Part("pin", (shaft("S", size=size, plus_minus=None),))
    result = check_assembly(study([RING, bare], [mate("ring.H", "pin.S", min_clearance=least)]))
    assert (result.mates[0].verdict, result.verdict) == (verdict, verdict)
    assert "S (pin)" in result.reasons[0]


EXACT = Part("pin", (shaft("S", plus_minus=0), shaft("T", 30)))
TWO_HOLES = Part("ring", (hole("H"), hole("G", 30)))
WASHER = replace(RING, name="washer")
ENDS = {"end_parts": ("ring", "pin")}


@pytest.mark.parametrize(
    ("parts", "mates", "options", "verdict", "loose"),
    [
        ([RING], [], {}, "pass", ()),
        ([], [], {}, "undecided", ()),
        ([RING, PIN], [], ENDS, "undecided", ("ring",)),
        ([RING, PIN], [], {}, "undecided", ("ring",)),
        ([RING, PIN], ["ring.H pin.S"], {}, "pass", ()),
        ([RING, PIN, WASHER], ["ring.H pin.S"], {}, "undecided", ("washer",)),
        ([RING, PIN], ["ring.H pin.S"], {"direction": Y}, "pass", ()),
        ([RING, PIN], ["ring.H pin.S"], {**ENDS, "direction": Z}, "undecided", ()),
        ([RING, EXACT], ["ring.H pin.S"], ENDS, "pass", ()),
        ([TWO_HOLES, EXACT], ["ring.H pin.S", "ring.G pin.T"], {}, "pass", ()),
    ],
)
def test_no_loop_is_no_fault_but_a_loose_part_is(parts, mates, options, verdict, loose):
    result = check_assembly(study(parts, mates, **options))
    assert (result.critical_loop, result.critical_part) == (None, None)
    assert (result.verdict, result.loose) == (verdict, loose)
    assert bool(result.reasons) == (verdict != "pass")
    assert result.notes or result.reasons


def test_what_was_left_out_is_named():
    unplaced = Part("pin", (replace(PIN.features[0], placed=False),))
    links = dimension(None, "H", X, 0.1), dimension(None, "H", X, 0.2)
    parts = [replace(RING, dimensions=links), unplaced, WASHER]
    result = check_assembly(study(parts, ["ring.H pin.S"], **ENDS))
    assert (result.verdict, result.loose) == ("undecided", ("washer",))
    assert result.critical_loop and "washer" in result.reasons[0]
    assert any("S (pin)" in note for note in result.notes)
    (redundant,) = (each for each in result.unused if each.part == "ring")
    assert (redundant.id, redundant.holds_up) == ("distance:H#2", False) and redundant.reason


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: Limits(0.02, 0.01), "0.02"),
        (lambda: study([TWO_HOLES], ["ring.H ring.G"]), "1: H .* G .* ring"),
        (lambda: study([RING, PIN], ["ring.H pin.S", "pin.S ring.H"]), " 2: "),
        (lambda: study([RING, replace(RING, name="b")], ["ring.H b.H"]), "1: H .* H "),
        (lambda: study([RING, RING], []), "ring"),
        (lambda: study([RING], [], end_parts=("ring", "rign")), '"rign".*"ring"'),
        (lambda: study([RING], [], end_parts=("ring", "ring")), "ring"),
        (lambda: study([RING], [], direction=(0, 0, 0)), None),
        (
            lambda: study([RING, PIN], [mate("ring.H", "pin.S", min_clearance=1, max_clearance=0)]),
            " 1: ",
        ),
    ],
)
def test_refused(build, words):
    with pytest.raises(InputError, match=words):
        build()


MOULD = read_study(EXAMPLE)
STUDIES = [MOULD, replace(MOULD, end_parts=None), dowelled()]
studies = st.sampled_from(STUDIES)
few = settings(max_examples=15)


def assert_same_answer(first, second):
    (words, numbers), (other_words, other_numbers) = map(answer, (first, second))
    assert words == other_words
    assert numbers == pytest.approx(other_numbers, rel=1e-7, abs=1e-9)


def answer(assembly):
    result = check_assembly(assembly)
    fits = {frozenset(m.mate.features): (m.fit, m.counts, m.verdict) for m in result.mates}
    words = [fits, result.verdict, result.measuring_datums]
    words += [(loop.features, loop.rank) for loop in result.loops]
    words += [(score.part, score.rank) for score in result.parts]
    numbers = [loop.score for loop in result.loops] + [score.cap for score in result.parts]
    for advice in result.advice:
        words += [(datum.feature, len(datum.removes)) for datum in advice.frame]
        numbers += sorted(abs(position.distance) for position in advice.positions)
        numbers += sorted(position.spread.limits.band for position in advice.positions)
    return words, numbers


@few
@given(studies, poses)
def test_moving_the_model_changes_nothing(assembly, motion):
    moved = tuple(replace(i, pose=compose(motion, i.pose)) for i in assembly.instances)
    assert_same_answer(assembly, replace(assembly, instances=moved))


@few
@given(poses)
def test_drawing_the_parts_in_other_coordinates_changes_nothing(motion):
    assembly = dowelled()
    moved = tuple(replace(i, part=redrawn(i.part, motion)) for i in assembly.instances)
    assert_same_answer(assembly, replace(assembly, instances=moved))


@pytest.mark.parametrize("assembly", STUDIES)
def test_changing_units_changes_nothing(assembly):
    assert_same_answer(assembly, study_from_dict(study_to_dict(replace(assembly, units="in"))))


@few
@given(studies, st.integers(0, 10**6))
def test_reordering_the_input_changes_nothing(assembly, seed):
    rng = random.Random(seed)

    def shuffled(items):
        return tuple(rng.sample(list(items), len(items)))

    parts = {
        id(part): replace(
            part, features=shuffled(part.features), dimensions=shuffled(part.dimensions)
        )
        for part in assembly.parts
    }
    instances = [replace(i, part=parts[id(i.part)]) for i in assembly.instances]
    mates = [
        replace(m, **dict(zip(("first", "second"), shuffled(m.features), strict=True)))
        for m in assembly.mates
    ]
    other = replace(assembly, instances=shuffled(instances), mates=shuffled(mates))
    assert_same_answer(assembly, other)


def test_a_cover_seats_on_its_housing_and_not_under_its_bolt():
    down = (0, 0, -1)
    faces = plane("Top", (0, 0, 9), Z, 101), plane("Joint", (0, 0, 0), down, 100)
    cover = Part("cover", (shaft("Spigot", length=3), *faces))
    housing = Part("housing", (hole("Bore", length=40), plane("Rim", (0, 0, 0), Z, 100)))
    bolt = Part("bolt", (plane("Head", (30, 0, 9), down, 10),))
    mates = ["cover.Spigot housing.Bore", "cover.Joint housing.Rim", "cover.Top bolt.Head"]
    advice = check_assembly(study([cover, housing, bolt], mates)).advice
    frame = next(each.frame for each in advice if each.part is cover)
    assert [datum.feature for datum in frame] == ["Joint", "Spigot"]
