"""Fits, directions, datum advice, messages, and what must not change a result."""

import random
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
    ("features", "letters", "words"),
    [
        ([], "ABC", "names no datums"),
        (["Base", "H1", "H2"], "ABC", "The same as"),
        (["H1", "Base", "H2"], "BAC", "another order"),
        (["Base", "Left", "Front"], "ADE", "uses A (Base), B (Left), C (Front) and not H1, H2"),
    ],
)
def test_comparison_with_the_drawing(features, letters, words):
    advice = advice_for(dowelled(tuple(map(Datum, "ABC", features))), "cover")
    assert "".join(datum.letter for datum in advice.frame) == letters
    assert words in advice.comparison
    assert advice.differs == (words != "The same as")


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
    assert (across.verdict, along.verdict) == ("pass", "undecided")
    assert "assumed tolerances. Tolerance Top (body)." in along.reasons[0]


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


def test_a_fit_on_an_assumed_tolerance_is_undecided():
    bare = Part("pin", (shaft("S", size=9, plus_minus=None),))
    result = check_assembly(study([RING, bare], [mate("ring.H", "pin.S", min_clearance=0)]))
    assert (result.mates[0].fit.min_clearance, result.mates[0].verdict) == (0.79, "undecided")
    assert "ISO 2768-mK" in result.notes[0]


EXACT = Part("pin", (shaft("S", plus_minus=0), shaft("T", 30)))
TWO_HOLES = Part("ring", (hole("H"), hole("G", 30)))
ENDS = {"end_parts": ("ring", "pin")}


@pytest.mark.parametrize(
    ("parts", "mates", "options", "words"),
    [
        ([RING, PIN], [], ENDS, "ring and pin are not connected"),
        ([RING, PIN], [], {}, "parts are not connected"),
        ([], [], {}, "parts are not connected"),
        ([RING, PIN], ["ring.H pin.S"], {}, "close no ring. Choose two end parts"),
        ([RING, PIN], ["ring.H pin.S"], {"direction": Y}, "hold direction Y close no ring"),
        ([RING, PIN], ["ring.H pin.S"], {**ENDS, "direction": Z}, "do not hold direction Z"),
        ([RING, EXACT], ["ring.H pin.S"], ENDS, "without a tolerance band"),
        ([TWO_HOLES, EXACT], ["ring.H pin.S", "ring.G pin.T"], {}, "without a tolerance band"),
    ],
)
def test_no_loop_says_why(parts, mates, options, words):
    result = check_assembly(study(parts, mates, **options))
    assert (result.verdict, result.critical_loop, result.critical_part) == ("undecided", None, None)
    assert words in result.reasons[0]


def test_notes_name_what_was_left_out():
    unplaced = Part("pin", (replace(PIN.features[0], placed=False),))
    links = dimension(None, "H", X, 0.1), dimension(None, "H", X, 0.2)
    parts = [replace(RING, dimensions=links), unplaced, replace(RING, name="washer")]
    notes = "\n".join(check_assembly(study(parts, ["ring.H pin.S"], **ENDS)).notes)
    assert "Not connected to pin by any mate: washer." in notes
    assert "rated by size alone and not restated: S (pin)." in notes
    assert "Part ring: the dimension from the origin to H was not used" in notes


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: Limits(0.02, 0.01), "limits are reversed"),
        (lambda: study([TWO_HOLES], ["ring.H ring.G"]), "Mate 1: H and G are on the same part"),
        (lambda: study([RING, PIN], ["ring.H pin.S", "pin.S ring.H"]), "Mate 2: It repeats"),
        (lambda: study([RING, replace(RING, name="b")], ["ring.H b.H"]), "cannot mate with"),
        (lambda: study([RING, RING], []), "Two parts are named ring"),
        (lambda: study([RING], [], end_parts=("ring", "rign")), 'Did you mean "ring"'),
        (lambda: study([RING], [], end_parts=("ring", "ring")), "Both end parts"),
        (lambda: study([RING], [], direction=(0, 0, 0)), "cannot be zero"),
        (
            lambda: study([RING, PIN], [mate("ring.H", "pin.S", min_clearance=1, max_clearance=0)]),
            "clearances are reversed",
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
