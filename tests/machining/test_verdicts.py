"""What holds up the verdict of a process, what it uses, and what may not sway it."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.machining import test_simulation_measures as rich
from tests.support import milled_parts as parts
from TolChartWB.machining.simulation import simulate
from TolChartWB.tolerancing.drawing.controls import DistanceControl, SizeControl
from TolChartWB.tolerancing.drawing.entries import Dimension, UnreadCallout
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance as Frame
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import Y

SOUND = Frame("Top", "parallelism", 0.1, ("A",), id="sound")


def block(*frames, setups=None, **entries):
    """One setup cuts Top and Hole, on a machine that is described."""
    setups = [parts.setup_of(tool_size=0.01)] if setups is None else setups
    study = parts.plain_block(setups, parts=2000)
    return replace(study, part=replace(study.part, tolerances=frames, **entries))


def listed(result):
    return {each.id: each.holds_up for each in result.unused}


@pytest.mark.parametrize(
    "study",
    [
        block(SOUND, setups=[]),
        block(SOUND, setups=[parts.setup_of([])]),
        block(),
        block(Frame("Side", "flatness", 0.1)),
    ],
)
def test_nothing_to_judge_is_undecided(study):
    result = simulate(study)
    assert (result.verdict, len(result.reasons)) == ("undecided", 1)
    assert all(each.finding.assumed for each in result.outcomes)
    assert list(listed(result).values()) == [False] * len(study.part.tolerances)


def test_faces_that_are_not_cut_are_listed_and_hold_nothing_up():
    study = block(
        SOUND,
        Frame("Side", "perpendicularity", 1e-6, ("A",), id="zone"),
        Frame("Side", "surface_profile", 0.1, ("A-B",), id="common"),
        dimensions=(Dimension("Front", "Side", Y, Limits(-1e-6, 1e-6), "length"),),
        unread=(UnreadCallout("Ra 0.8", features=("Side",), id="unread"),),
    )
    result = simulate(replace(study, stock=0.002))
    assert (result.verdict, result.undescribed) == ("pass", ())
    assert listed(result) == dict.fromkeys(("zone", "common", "length", "unread"), False)


@pytest.mark.parametrize(
    "study",
    [
        block(SOUND, Frame("Top", "surface_profile", 1, ("A-B",), id="x")),
        block(SOUND, Frame("Side", "surface_profile", 1, others=("Top",), id="x")),
        block(
            SOUND,
            Frame("Hole", "position", 2, ("A", "B", "C"), id="upper"),
            Frame("Hole", "position", 1, ("A",), id="x", refines="upper"),
        ),
        block(
            SOUND,
            Frame("Top", "perpendicularity", 1, ("B", "D(M)"), id="x"),
            datums=(*parts.DATUMS, replace(parts.DATUMS[0], letter="D", feature="Hole")),
        ),
        block(SOUND, unread=(UnreadCallout("Ra 0.8", "Unknown", ("Top",), "x"),)),
        block(SOUND, unread=(UnreadCallout("On no known face", "Unknown", (), "x"),)),
    ],
    ids=["common datum", "pattern", "composite", "datum modifier", "unread", "unread anywhere"],
)
def test_a_control_of_a_cut_face_that_is_not_judged_leaves_it_undecided(study):
    result = simulate(study)
    assert (result.verdict, listed(result)) == ("undecided", {"x": True})
    assert result.unused[0].reason and {each.verdict for each in result.outcomes} == {"pass"}


@pytest.mark.parametrize(("zone", "verdict"), [(0.1, "pass"), (0.005, "fail")])
def test_cutting_a_datum_decides_the_face_that_the_part_sits_on(zone, verdict):
    over = [
        replace(each, feature="Top", point=(*each.point[:2], 94.0))
        if each.feature == "Base"
        else each
        for each in parts.reference_locators()
    ]
    aside = Frame("Side", "perpendicularity", 1e-6, ("A",), id="aside")
    study = block(replace(SOUND, zone=zone), aside, setups=[parts.setup_of(["Base"], over)])
    result = simulate(study)
    assert (result.verdict, listed(result)) == (verdict, {"aside": False})


def test_only_a_setup_that_cuts_on_a_machine_without_errors_is_undescribed():
    setups = [
        parts.setup_of([], name="Idle"),
        parts.setup_of(["Top"], name="Perfect"),
        parts.setup_of(["Hole"], name="Known", tool_size=0.01),
    ]
    assert simulate(block(SOUND, setups=setups)).undescribed == ("Perfect",)


def loosened(part, control):
    def swap(entries, old, **values):
        return tuple(replace(each, **values) if each is old else each for each in entries)

    if isinstance(control, SizeControl):
        return replace(part, features=swap(part.features, control.feature, limits=Limits(-2, 2)))
    if isinstance(control, DistanceControl):
        return replace(part, dimensions=swap(part.dimensions, control.entry, limits=Limits(-2, 2)))
    return replace(part, tolerances=swap(part.tolerances, control.entry, zone=2.0))


@pytest.mark.parametrize("build", [rich.block, rich.plate])
def test_every_control_that_is_called_used_changes_its_row(build, monkeypatch):
    monkeypatch.setattr(
        "TolChartWB.machining.batch.causes.contributions_to", lambda _, m: [[]] * len(m)
    )
    study = replace(build(0.0), parts=2)
    study = replace(study, setups=study.setups[:2])
    result = simulate(study)
    rows = {each.finding.control.id: each.finding.upper for each in result.outcomes}
    used = [c for c in study.part.controls if not c.assumed and c.id not in listed(result)]
    assert len(used) > 3 and result.unused
    for control in used:
        changed = simulate(replace(study, part=loosened(study.part, control))).outcomes
        (row,) = (each for each in changed if each.finding.control.id == control.id)
        assert row.finding.upper > rows[control.id] + 1


def renamed(study, names):
    """Rename and reorder the features and the locators, and keep their ids."""
    part = study.part
    new = dict(zip((each.name for each in part.features), names, strict=False))
    part = replace(
        part,
        features=tuple(
            sorted((replace(f, name=new[f.name]) for f in part.features), key=lambda f: f.name)
        ),
        datums=tuple(replace(each, feature=new[each.feature]) for each in part.datums),
        tolerances=tuple(replace(each, feature=new[each.feature]) for each in part.tolerances),
    )
    patches = tuple(
        replace(each, name=new.get(each.name, each.name)) for each in study.nominal.patches
    )
    (setup,) = study.setups
    named = zip(setup.locators, names, strict=False)
    locators = (replace(each, name=name, feature=new[each.feature]) for each, name in named)
    setup = replace(
        setup,
        name=names[0],
        locators=tuple(sorted(locators, key=lambda each: each.name)),
        cuts=tuple(sorted(map(new.get, setup.cuts))),
    )
    return replace(
        study, part=part, nominal=replace(study.nominal, patches=patches), setups=(setup,)
    )


@settings(max_examples=3, derandomize=True)
@given(st.lists(st.text("AZaz19é", min_size=1, max_size=4), min_size=7, max_size=7, unique=True))
def test_renaming_and_reordering_change_no_figure(names):
    frames = SOUND, Frame("Hole", "position", 0.1, ("A", "B", "C"), "MMC")
    study = block(*frames, setups=[parts.setup_of(noise=0.01, tool_size=0.01)])
    study = replace(study, parts=20, stock=0.02, points=9)
    before, after = (
        np.array([(each.mean, each.deviation) for each in simulate(one).outcomes])
        for one in (study, renamed(study, names))
    )
    assert after == pytest.approx(before, rel=1e-6)
