"""Machining a measured blank forward, cut by cut, with nothing taken from the chart's chains."""

import random
from dataclasses import replace

import numpy as np
from hypothesis import example, given, settings
from hypothesis import strategies as st

from TolChartWB.charting.blank.replanning import replan_blank
from TolChartWB.charting.blank.study import BlankSize, BlankStudy
from TolChartWB.charting.process_plan.study import BlueprintDimension, ChartFace, ChartStudy, Cut
from TolChartWB.tolerancing.limits import Limits


def random_study(seed):
    """Also return where the blank's faces lie."""
    rng = random.Random(seed)
    count = rng.randint(2, 5)
    sides = [-1, *(rng.choice((-1, 1)) for _ in range(count - 2)), 1]
    faces = [ChartFace("ABCDE"[i], 30 * i + round(rng.random(), 2), s) for i, s in enumerate(sides)]
    rng.shuffle(faces)
    blueprint = [
        BlueprintDimension(
            face.name, rng.choice(faces[:i]).name, Limits(-rng.choice((0, 0.3)), 0.5)
        )
        for i, face in enumerate(faces[1:], 1)
    ]
    blank = {
        face.name: face.position + face.outward * rng.uniform(0.4, 3.5)
        for face in faces
        if face.name in ("A", "ABCDE"[count - 1]) or rng.random() < 0.7
    }
    names = list(blank)
    pairs = [(name, rng.choice(names[:i])) for i, name in enumerate(names[1:], 1)]
    sizes = [BlankSize(a, b, abs(blank[a] - blank[b]), rng.choice((0, 0.05))) for a, b in pairs]
    order = [face.name for face in faces for _ in range(rng.randint(1, 3))]
    rng.shuffle(order)
    cuts = []
    for name in order[rng.random() < 0.2 :][:10]:
        locating = rng.choice([other for other in names if other != name])
        free = rng.choice((None, (0.005, 0.2)))
        cuts.append(Cut(locating, name, rng.randint(5, 80) / 1000, plus_minus_range=free))
        names += [name] * (name not in names)
    if rng.random() < 0.3:
        plated = Cut(cut_face=rng.choice(names), plus_minus=0.004, action="plate", thickness=0.023)
        cuts.append(plated)
    chart = ChartStudy("Random", tuple(faces), tuple(blueprint), tuple(cuts))
    step, adjust = rng.choice((0, 0.05, 0.05, 0.5)), rng.random() < 0.5
    return BlankStudy("Random", chart, tuple(sizes), step=step, adjust=adjust), blank


def machine(result, blank):
    """Return each cut's least removal and the finished faces, for every mix of limits."""
    study = result.study
    faces = {face.name: face for face in study.chart.faces}
    count = len(study.sizes) + len(result.cuts)
    corners = iter(np.indices((2,) * count).reshape(count, -1))
    at = {study.sizes[0].end: 0.0}
    for size in study.sizes:
        error = (2 * next(corners) - 1) * size.plus_minus
        at[size.start] = at[size.end] + blank[size.start] - blank[size.end] + error
    removals = {}
    for cut in result.cuts:
        row = study.chart.cuts[cut.row]
        face = faces[row.cut_face]
        size = cut.nominal + cut.limits.lower + next(corners) * cut.limits.band
        if row.action == "plate":
            at[face.name] = at[face.name] + face.outward * size
            continue
        way = np.sign(face.position - faces[row.locating_face].position)
        new = at[row.locating_face] + way * size
        if face.name in at:
            removals[cut.row] = (face.outward * (at[face.name] - new)).min()
        at[face.name] = new
    return removals, at


def check(seed):
    study, blank = random_study(seed)
    result = replan_blank(study)
    unrounded = replan_blank(replace(study, step=0))
    assert result.verdict == unrounded.verdict
    if result.chart is None:
        assert any(each.short > 0 for each in result.allowances)
        return result
    removals, at = machine(result, blank)
    for cut in result.cuts:
        row = study.chart.cuts[cut.row]
        low, high = (study.adjust and row.plus_minus_range) or (row.plus_minus, row.plus_minus)
        assert low - 1e-12 <= cut.limits.plus_minus <= high + 1e-12
        if cut.row in removals:
            assert abs(removals[cut.row] - cut.least) < 1e-8
            assert removals[cut.row] > cut.required - 1e-8
    places = {face.name: face.position for face in study.chart.faces}
    held = True
    for each in (d for d in study.chart.blueprint if d.start in at and d.end in at):
        off = abs(at[each.end] - at[each.start]) - abs(places[each.end] - places[each.start])
        held &= each.limits.lower - 1e-8 < np.min(off) and np.max(off) < each.limits.upper + 1e-8
    assert held == (result.verdict != "fail")
    return result


@settings(max_examples=100, deadline=None, derandomize=True)
@given(st.integers(0, 10**6))
@example(391)  # Adjusting leaves the base's passes narrower than its general error.
def test_cuts_at_their_limits_leave_the_stock_and_meet_the_blueprint(seed):
    check(seed)


def test_the_random_blanks_both_pass_and_fall_short():
    results = [check(seed) for seed in range(30)]
    assert sum(result.passed for result in results) >= 10
    assert any(result.chart is None for result in results)
