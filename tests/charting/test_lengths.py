"""What a chart makes of a drawing's controls: a row, or a listed control that may hold it up."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from TolChartWB import api
from TolChartWB.charting.blank.study import BlankSize, BlankStudy
from TolChartWB.charting.chart.lengths import DrawnLengths
from TolChartWB.charting.chart.proposal import propose
from TolChartWB.charting.control.study import Measurement, RunStudy
from TolChartWB.charting.process_plan.study import ChartFace, ChartStudy, Cut
from TolChartWB.tolerancing.drawing.entries import (
    Datum,
    Dimension,
    Feature,
    GeometricTolerance,
    UnreadCallout,
)
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.drawing.usage import waits_only_on_unused
from TolChartWB.tolerancing.features.cylinder import Hole, Shaft
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.features.width import Tab
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import X, Y, Z

BACK = (-1.0, 0.0, 0.0)
FEATURES = (
    Feature("left", Plane((0, 0, 0), BACK, length=20)),
    Feature("step", Plane((30, 0, 0), X, length=20)),
    Feature("right", Plane((50, 0, 0), X, length=10)),
    Feature("bottom", Plane((8, 0, 0), BACK, length=5)),
    Feature("flat", Plane((15, 9, 0), Y, length=30)),
    Feature("journal", Shaft((15, 0, 0), X, 20, 30)),
    Feature("cross", Hole((40, 0, 0), Z, 3, 10)),
)
DATUMS = Datum("L", "left"), Datum("J", "journal"), Datum("S", "step"), Datum("F", "flat")
FACES = ChartFace("A", 0, -1), ChartFace("B", 30, 1), ChartFace("C", 50, 1)
LETTERS = {"left": "A", "step": "B", "right": "C"}
CUTS = Cut("A", "B", 0.02), Cut("B", "C", 0.03)
"""A to C is held to ±0.05."""
STEP = Dimension("left", "step", X, Limits.symmetric(0.1), "step")
LENGTH = Dimension("left", "right", X, Limits.symmetric(0.1), "length")


def zone(feature, characteristic, width, *datums, **more):
    return GeometricTolerance(feature, characteristic, width, datums, id="it", **more)


def pin(*entries, dimensions=(STEP, LENGTH), features=FEATURES):
    def of(kind):
        return tuple(each for each in entries if isinstance(each, kind))

    own = {each.name: each for each in (*features, *of(Feature))}
    tolerances, unread = of(GeometricTolerance), of(UnreadCallout)
    dimensions = (*dimensions, *of(Dimension))
    return Part("Pin", tuple(own.values()), dimensions, DATUMS, tolerances, unread=unread)


def charted(part, cuts=CUTS, letters=LETTERS, axis=X, sides=None, faces=FACES):
    lengths = DrawnLengths(part.controls, axis, faces, letters, sides or {})
    return ChartStudy("Pin", faces, tuple(lengths.rows), cuts, unused=lengths.unused(cuts, Units()))


def listed(result):
    return {each.id: each.holds_up for each in result.unused}


@pytest.mark.parametrize(
    ("entry", "holds_up"),
    [
        (zone("right", "flatness", 0.5), True),
        (zone("left", "flatness", 0.5), False),
        (zone("right", "circular_runout", 0.5, "J"), True),
        (zone("journal", "circular_runout", 0.5, "S"), False),
        (zone("right", "parallelism", 0.5, "L"), True),
        (zone("flat", "perpendicularity", 0.5, "S"), False),
        (zone("right", "surface_profile", 0.5), True),
        (zone("right", "surface_profile", 0.5, "L-S"), True),
        (zone("right", "surface_profile", 0.5, "L", "J(M)"), True),
        (zone("right", "surface_profile", 0.5, "L", others=("step",)), True),
        (zone("bottom", "surface_profile", 0.5, "S"), True),
        (zone("bottom", "surface_profile", 0.5, "L"), False),
        (zone("cross", "position", 0.5, "J", "S"), True),
        (zone("cross", "position", 0.5, "J", "L"), False),
        (Dimension("bottom", "right", X, Limits.symmetric(0.5), "it"), True),
        (Dimension("bottom", "left", X, Limits.symmetric(0.5), "it"), False),
        (UnreadCallout("Ra 0.4", features=("right",), id="it"), True),
        (UnreadCallout("Ra 0.4", features=("journal",), id="it"), False),
        (UnreadCallout("Ra 0.4", id="it"), True),
    ],
)
def test_only_a_control_that_the_cuts_bear_on_holds_the_verdict_up(entry, holds_up):
    result = api.analyse(charted(pin(entry)))
    assert listed(result) == {"it": holds_up} and len(result.resultants) == 2
    assert result.verdict == ("undecided" if holds_up else "pass")
    assert waits_only_on_unused(result) == holds_up
    assert result.unused[0].part == "Pin" and result.unused[0].reason


@pytest.mark.parametrize(("action", "verdict"), [("cut", "undecided"), ("blank", "pass")])
def test_a_face_of_the_blank_is_not_cut(action, verdict):
    cuts = replace(CUTS[0], action=action), CUTS[1]
    assert api.analyse(charted(pin(zone("step", "flatness", 0.5)), cuts)).verdict == verdict


@pytest.mark.parametrize(("feature", "verdict"), [("cross", "undecided"), ("journal", "pass")])
def test_a_diameter_holds_up_only_the_chart_that_cuts_it(feature, verdict):
    sized = next(replace(f, limits=Limits(0, 0.01)) for f in FEATURES if f.name == feature)
    part = pin(sized, Dimension("left", "cross", X, Limits.symmetric(0.1)))
    cuts, faces = (*CUTS, Cut("A", "H", 0.05)), (*FACES, ChartFace("H", 40, 0))
    result = api.analyse(charted(part, cuts, LETTERS | {"cross": "H"}, faces=faces))
    assert (result.verdict, list(listed(result))) == (verdict, [f"size:{feature}"])


@pytest.mark.parametrize("characteristic", ["surface_profile", "position"])
@pytest.mark.parametrize(
    "dimensions", [(STEP,), (STEP, LENGTH), (STEP, replace(LENGTH, limits=None))]
)
@pytest.mark.parametrize(("width", "verdict"), [(0.1, "pass"), (0.099, "fail")])
def test_a_zone_to_a_datum_plane_is_a_length(characteristic, dimensions, width, verdict):
    result = api.analyse(
        charted(pin(zone("right", characteristic, width, "L"), dimensions=dimensions))
    )
    last = result.resultants[-1]
    assert (last.mean, last.allowed, last.chain.plus_minus) == pytest.approx((50, width / 2, 0.05))
    assert (result.verdict, result.unused) == (verdict, ())


@pytest.mark.parametrize("primary", ["J", "F"])
@pytest.mark.parametrize(("width", "verdict"), [(0.1, "undecided"), (0.099, "fail")])
def test_a_zone_that_another_datum_orients_can_fail_but_not_pass(primary, width, verdict):
    part = pin(zone("right", "surface_profile", width, primary, "L"), dimensions=(STEP,))
    result = api.analyse(charted(part))
    assert (result.verdict, listed(result)) == (verdict, {"it": True})
    assert waits_only_on_unused(result) == (verdict == "undecided")


def test_a_zone_hides_no_other_doubt():
    tight = zone("right", "surface_profile", 0.1, "L")
    redundant = Dimension("step", "right", X, Limits.symmetric(0.1))
    assumed = pin(tight, dimensions=(replace(STEP, limits=None),))
    for part in (pin(tight, redundant), assumed, pin(zone("right", "flatness", 1), redundant)):
        result = api.analyse(charted(part))
        assert result.verdict == "undecided" and not waits_only_on_unused(result)


def test_a_zone_is_balanced_and_proposed_for():
    study = charted(pin(zone("right", "surface_profile", 0.04, "L")))
    assert not api.analyse(study).passed
    assert api.analyse(replace(study, cuts=propose(study, turned=True))).passed
    free = tuple(replace(cut, plus_minus_range=(0.001, 0.1)) for cut in CUTS)
    balanced = api.analyse(replace(study, cuts=free, balance="sum"))
    assert sum(cut.plus_minus for cut in balanced.cuts) == pytest.approx(0.02)


@pytest.mark.parametrize(("machine", "verdict"), [("turning", "pass"), ("sawing", "fail")])
def test_the_shipped_machine_table_describes_a_machine(machine, verdict):
    result = api.analyse(charted(pin(), (CUTS[0], Cut("A", "C", machine=machine))))
    assert (result.verdict, [cut.assumed for cut in result.cuts]) == (verdict, [False, True])
    with pytest.raises(api.InputError, match="Old lathe"):
        api.analyse(charted(pin(), (CUTS[0], Cut("A", "C", machine="Old lathe"))))


@pytest.mark.parametrize(("feature", "verdict"), [("right", "undecided"), ("flat", "pass")])
def test_blanks_runs_and_files_inherit_the_list(feature, verdict, tmp_path):
    chart = charted(pin(zone(feature, "flatness", 0.5), zone("step", "position", 0.1, "L")))
    loose = replace(chart, cuts=(replace(CUTS[0], plus_minus=0.09), CUTS[1]))
    rescued = RunStudy("2", loose, (Measurement("1", 30.0),))
    assert api.analyse(loose).verdict == "fail"
    blank = BlankStudy("Blank", chart, (BlankSize("A", "C", 53, 0.05),))
    for study in (chart, blank, RunStudy("1", chart), rescued):
        api.write_study(study, tmp_path / "study.json")
        result = api.analyse(api.read_study(tmp_path / "study.json"))
        assert (result.verdict, result.unused) == (verdict, chart.unused)
        assert waits_only_on_unused(result) == (verdict == "undecided")
        assert len(api.report(result).tables("unused")[0].rows) == 1


RICH = pin(
    Feature("collar", Tab((15, 0, 0), X, 30, 20), Limits(-0.2, 0)),
    Feature("journal", FEATURES[5].geometry, Limits(-0.02, 0)),
    Dimension("right", "step", X, Limits(0, 0.3), "back"),
    Dimension("bottom", "right", X, Limits.symmetric(0.2), "depth"),
    Dimension("journal", "flat", Y, Limits.symmetric(0.2), "across"),
    replace(zone("right", "surface_profile", 0.4, "L"), id="profile"),
    replace(zone("step", "position", 0.3, "L", "J"), id="position"),
    replace(zone("step", "total_runout", 0.02, "J"), id="runout"),
    replace(zone("collar", "position", 0.3, "L"), id="median"),
    UnreadCallout("Ra 0.4", features=("step",), id="finish"),
    dimensions=(LENGTH,),
)


def figures(part, letters=LETTERS, axis=X):
    named = {feature.id: feature.name for feature in part.features}
    sides = {named["collar"]: (named["left"], named["step"])}
    letters = {named[key]: letter for key, letter in letters.items()}
    result = api.analyse(charted(part, letters=letters, axis=axis, sides=sides))
    rows = (
        (r.dimension.start, r.dimension.end, r.mean, r.allowed, r.made) for r in result.resultants
    )
    rounded = sorted((*row[:2], *np.round(row[2:], 9)) for row in rows)
    return result.verdict, rounded, listed(result)


def changed(part, control):
    def edit(entries, **values):
        entry = getattr(control, "entry", None) or control.feature
        return tuple(replace(each, **values) if each is entry else each for each in entries)

    if hasattr(control, "width"):
        return replace(part, tolerances=edit(part.tolerances, zone=control.width / 2))
    limits = Limits(-0.011, 0.013)
    features, dimensions = (edit(each, limits=limits) for each in (part.features, part.dimensions))
    return replace(part, features=features, dimensions=dimensions)


def test_each_used_control_changes_a_row_and_no_other_does():
    _, rows, unused = figures(RICH)
    assert ("B", "C", 20.15, 0.15) in [row[:4] for row in rows]
    stated = [each for each in RICH.controls if not each.assumed and each.id != "finish"]
    moving = {each.id for each in stated if figures(changed(RICH, each))[1] != rows}
    assert moving == {each.id for each in stated} - set(unused)
    assert moving == {"length", "back", "profile", "position", "size:collar"}
    assert {key for key, holds_up in unused.items() if not holds_up} == {"size:journal", "across"}


@given(st.randoms(use_true_random=False), st.integers(0, 1000))
def test_names_order_and_placement_change_nothing(random, seed):
    def shuffled(entries):
        return tuple(random.sample(list(entries), len(entries)))

    def turned(vector):
        return tuple(Rotation.random(random_state=seed).apply(vector).tolist())

    def placed(geometry):
        centre = tuple(np.add(turned(geometry.centre), seed).tolist())
        return replace(geometry, centre=centre, direction=turned(geometry.direction))

    old = [feature.name for feature in RICH.features]
    new = dict(zip(old, shuffled(old), strict=True))
    part = Part(
        "Other",
        shuffled(
            [replace(f, name=new[f.name], geometry=placed(f.geometry)) for f in RICH.features]
        ),
        shuffled(
            [
                replace(d, start=new[d.start], end=new[d.end], direction=turned(d.direction))
                for d in RICH.dimensions
            ]
        ),
        shuffled([replace(datum, feature=new[datum.feature]) for datum in RICH.datums]),
        shuffled([replace(each, feature=new[each.feature]) for each in RICH.tolerances]),
        unread=(replace(RICH.unread[0], features=(new["step"],)),),
    )
    assert figures(part, axis=turned(X)) == figures(RICH)
