"""What an inspection makes of each control: a value, or its name among those not used."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from tests.metrology.test_evaluation import ABC, DIMENSIONS, EVERY, block, near, perfect, rough
from tests.metrology.test_inspection import FLAT, bowed, piece, run
from TolChartWB import api
from TolChartWB.metrology.inspection_plan.study import ChecklistStudy
from TolChartWB.reports.analyses import analyse, as_json
from TolChartWB.tolerancing.drawing.controls import DistanceControl, SizeControl
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance as Tolerance
from TolChartWB.tolerancing.drawing.entries import UnreadCallout
from TolChartWB.tolerancing.drawing.labels import labelled, numbered_name
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Pose, vector

LOOSE = Limits(-0.2, 0.2)
UPPER = Tolerance("bore", "position", 0.2, ABC, id="upper")


def rich():
    tolerances = (replace(each, id=f"t{n}") for n, each in enumerate(EVERY))
    dimensions = (replace(each, id=f"d{n}", limits=LOOSE) for n, each in enumerate(DIMENSIONS))
    return block(*tolerances, dimensions=tuple(dimensions), bore=LOOSE, boss=LOOSE, slot=LOOSE)


def as_text(result):
    return " ".join(api.as_text(api.report(result)).split())


def plan_of(result):
    return analyse(ChecklistStudy("Plan", result.study.part, inspection=result.study))


@pytest.mark.parametrize(
    "odd",
    [
        Tolerance("bore", "position", 0.1, ABC, others=("dowel",)),
        Tolerance("top", "parallelism", 0.1, ("A-D",)),
        Tolerance("dowel", "position", 0.1, ("A", "D(M)")),
        Tolerance("bore", "position", 0.1, ("A",), refines="upper"),
    ],
    ids=["pattern", "common datum", "datum shift", "composite"],
)
def test_what_is_not_inspected_is_named_and_never_half_read(odd):
    assert run(block(UPPER), piece(perfect())).passed
    result = run(block(UPPER, replace(odd, id="odd")), piece(perfect()))
    plain, found = result.samples[0].findings[:2]
    assert (plain.verdict, found.verdict, found.value) == ("pass", "undecided", None)
    for each in (result, plan_of(result)):
        assert each.verdict == "undecided"
        assert [(control.id, control.holds_up) for control in each.unused] == [("odd", True)]
        assert as_json(each)["unused"][0]["text"] in as_text(each)


@pytest.mark.parametrize(("depth", "verdict"), [(0.01, "undecided"), (0.05, "fail")])
def test_an_unread_callout_keeps_a_measured_part_from_passing(depth, verdict):
    part = replace(block(FLAT), unread=(UnreadCallout("R2 MAX", id="radius"),))
    result = run(part, piece(bowed(depth)))
    assert (result.verdict, result.samples[0].verdict) == (verdict, verdict)
    assert [each.id for each in result.unused] == ["radius"]
    assert "R2 MAX" in result.reasons[-1]
    assert run(block(FLAT), piece(bowed(depth))).passed == (verdict == "undecided")


def test_a_stated_size_with_no_points_holds_up_and_a_general_one_does_not():
    assert run(block(FLAT), piece(bowed(0.01))).passed
    result = run(block(FLAT, bore=LOOSE), piece(bowed(0.01)))
    assert (result.verdict, [each.features for each in result.unused]) == ("undecided", [("bore",)])


def loosened(part, control):
    if isinstance(control, SizeControl):
        wider = replace(control.feature, limits=Limits(-0.3, 0.3))
        features = (wider if each is control.feature else each for each in part.features)
        return replace(part, features=tuple(features))
    if isinstance(control, DistanceControl):
        key, wider = "dimensions", replace(control.entry, limits=Limits(-0.3, 0.3))
    else:
        key, wider = "tolerances", replace(control.entry, zone=2 * control.width)
    return replace(
        part, **{key: tuple(wider if e is control.entry else e for e in getattr(part, key))}
    )


def test_changing_any_control_that_is_called_used_changes_its_finding_and_its_item():
    part, measured = rich(), piece(rough(0))

    def rows(part):
        result, plan = run(part, measured), analyse(ChecklistStudy("Plan", part))
        findings = {f.control.id: f.used for f in result.samples[0].findings}
        return result.unused, findings, {item.control.id: item.upper for item in plan.items}

    unused, findings, items = rows(part)
    used = [c for c in part.controls if not c.assumed and c.id not in {u.id for u in unused}]
    assert len(used) > 15
    for control in used:
        changed = loosened(part, control)
        # For speed, a trial leaves out the frames that this one is not judged with.
        same = control.characteristic.key if control in part.controls.zones else ""
        own = tuple(each for each in changed.tolerances if each.characteristic == same)
        _, new_findings, new_items = rows(replace(changed, tolerances=own))
        assert new_findings[control.id] != pytest.approx(findings[control.id])
        assert new_items[control.id] > items[control.id]


def disguised(part, names, order, pose):
    features = [
        replace(each, name=names[each.name], geometry=each.geometry.placed(pose))
        for each in part.features
    ]
    dimensions = [
        replace(
            each, start=names[each.start], end=names[each.end], direction=pose.turn(each.direction)
        )
        for each in part.dimensions
    ]
    tolerances = [replace(each, feature=names[each.feature]) for each in part.tolerances]
    datums = [replace(each, feature=names[each.feature]) for each in part.datums]
    lists = {
        "features": features,
        "dimensions": dimensions,
        "datums": datums,
        "tolerances": tolerances,
    }
    return replace(part, **{key: tuple(order(each)) for key, each in lists.items()})


@settings(max_examples=4, deadline=None, derandomize=True)
@given(st.integers(0, 999))
def test_renaming_reordering_and_moving_change_no_value(seed):
    rng, part, points = np.random.default_rng(seed), rich(), rough(seed)
    part = replace(part, dimensions=tuple(each for each in part.dimensions if each.start))
    names = dict(zip(points, map(str, rng.permutation(list(points))), strict=True))
    turn = Rotation.random(random_state=seed).as_matrix()
    pose = Pose(tuple(map(vector, turn)), vector(rng.normal(size=3) * 100))
    other = disguised(part, names, lambda each: [each[i] for i in rng.permutation(len(each))], pose)
    moved = {names[name]: points[name] for name in reversed(points)}
    before, after = (
        {f.control.id: f.value for f in run(*each).samples[0].findings}
        for each in ((part, piece(points)), (other, piece(moved, seed)))
    )
    assert after == near(before, 1e-5)

    renamed = disguised(part, names, list, Pose())
    numbers = (
        [i.control.id for i in analyse(ChecklistStudy("", p)).items] for p in (part, renamed)
    )
    assert next(numbers) == next(numbers)


def test_people_read_labels_and_files_keep_names():
    part = block(Tolerance("bore", "position", 0.1, ABC), dimensions=DIMENSIONS[:1], dowel=LOOSE)
    names = {f.name: numbered_name(f.geometry.kind, n) for n, f in enumerate(part.features, 1)}
    part = disguised(part, names, list, Pose())
    part = replace(part, features=labelled(part.features, Units()))
    result = run(part, piece({names[n]: p for n, p in perfect().items() if n != "dowel"}))
    first = as_json(result)["pieces"][0]["findings"][0]
    assert (first["feature"], first["label"]) == ("Hole 7", "Ø20 bore")
    for text in map(as_text, (result, plan_of(result))):
        assert "Ø20" in text and not any(name in text for name in names.values())
