"""Replanning one piece after each measurement. See docs/methods/control.md."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import groupby

from TolChartWB.base import progress
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.control.checks import checked, label
from TolChartWB.charting.control.model import Controllable, Setting
from TolChartWB.charting.control.study import Measurement, RunResult, RunStep, RunStudy, Stage
from TolChartWB.charting.control.trial import model_of, simulate
from TolChartWB.charting.process_plan.study import Band, ChartStudy
from TolChartWB.tolerancing.units import Units

Group = tuple[tuple[int, Measurement], ...]
"""The measurements of one row or operation, each with its step's index."""


@dataclass(frozen=True, eq=False)
class _State:
    """The piece after some measurements. `finished` holds where its first steps lie.

    `offered` is the band of each later step, if it has one. `merged` says that this stage takes
    the place of the one before. `lost_after` names the measurements that lost each requirement.
    """

    stage: Stage
    setting: Setting
    offered: tuple[Band | None, ...]
    finished: tuple[Band, ...] = ()
    measured: frozenset[int] = frozenset()
    merged: bool = False
    lost_after: Mapping[str, tuple[str, ...]] = field(default_factory=dict)


def control(study: RunStudy) -> RunResult:
    """Re-aim and loosen what is left of a piece, stage by stage.

    Raises `InputError` for a plan that cannot be solved, or a measurement that cannot be meant.
    """
    model, words = model_of(study.plan), _Words(study)
    measurements = checked(study.measurements, model.steps, words.units, words.chart)
    states = [_start(model)]
    for _, group in groupby(measurements, key=lambda each: model.ranks[each[0]]):
        progress.step(tr("Replanning"), len(states[-1].measured), len(measurements))
        state = _advance(model, states[-1], tuple(group))
        if state.merged:
            states.pop()
        states.append(state)
    last = states[-1]
    steps, count = last.stage.steps, len(last.finished)
    reasons = tuple(words.failures(model, last)) if last.stage.lost else last.setting.doubts
    coming = steps[count].aimed if count < len(steps) else None
    planned = steps[count].planned.width if coming else 0.0
    return RunResult(
        study,
        tuple(state.stage for state in states),
        count if coming else None,
        coming.width / planned if coming and planned else None,
        "fail" if last.stage.lost else "undecided" if reasons else "pass",
        reasons,
        (*study.notes, *words.notes(states)),
        simulate(study.plan, study.trial) if study.trial else None,
        study.plan.unused,
    )


def forget() -> None:
    """Drop the plans, stages and yields that are kept to make the next measurement quick."""
    for kept in (model_of, simulate, _start, _advance):
        kept.cache_clear()


@lru_cache(maxsize=8)
def _start(model: Controllable) -> _State:
    fixed = model.fixed
    lost = tuple(miss.name for miss in fixed.misses)
    if model.failures and not lost:
        lost = (tr("the fixed plan"),)
    steps = tuple(replace(step, aimed=None) for step in model.steps) if lost else model.steps
    return _State(Stage((), steps, lost, fixed.plan), fixed, fixed.bands)


@lru_cache(maxsize=1024)
def _advance(model: Controllable, before: _State, group: Group) -> _State:
    start = len(before.finished)
    count = bisect_right(model.ranks, model.ranks[group[0][0]])
    merged = bool(before.measured) and not any(model.aimable[start:count])
    given = dict(group)
    steps, finished = list(before.stage.steps[:start]), list(before.finished)
    for index in range(start, count):
        step = _finish(model.steps[index], before.offered[index], given.get(index))
        steps.append(step)
        if index in given:
            finished.append(Band(given[index].value, 2 * given[index].plus_minus))
        else:
            finished.append(step.aimed or step.planned)
    measured = before.measured.union(given)
    after = (*(before.stage.after if merged else ()), *(each.step for each in given.values()))
    # A step cut with no band and never measured could be anywhere, so the piece stays lost.
    blind = any(step.state == "done" and step.aimed is None for step in steps)
    setting = before.setting if blind else model.replan(finished, measured, before.setting)
    lost = tuple(miss.name for miss in setting.misses)
    bands: Sequence[Band | None] = [None] * len(model.steps) if lost else setting.bands
    steps += [
        RunStep(step.name, step.title, step.operation, step.kind, "to do", step.planned, band)
        for step, band in zip(model.steps[count:], bands[count:], strict=True)
    ]
    return _State(
        Stage(after, tuple(steps), lost, setting.plan),
        setting,
        _offered(model, before, bands, count),
        tuple(finished),
        measured,
        merged,
        {name: before.lost_after.get(name, after) for name in lost},
    )


def _offered(
    model: Controllable, before: _State, bands: Sequence[Band | None], count: int
) -> tuple[Band | None, ...]:
    """Steps before the next aim may have been made before the measuring, to their earlier band.

    The wider of the two bands holds either way.
    """
    offered = list(bands)
    for _, group in groupby(range(count, len(bands)), key=model.ranks.__getitem__):
        indices = list(group)
        if any(model.aimable[index] for index in indices):
            break
        for index in indices:
            either = filter(None, (bands[index], before.offered[index]))
            offered[index] = max(either, key=lambda band: band.width, default=None)
    return tuple(offered)


def _finish(step: RunStep, band: Band | None, measurement: Measurement | None) -> RunStep:
    if measurement is None:
        return replace(step, state="done", aimed=band)
    outside = band is not None and abs(measurement.value - band.value) > band.width / 2 + SLACK
    return replace(step, state="measured", aimed=band, measured=measurement.value, outside=outside)


class _Words:
    """The sentences of a run, in its unit."""

    def __init__(self, study: RunStudy) -> None:
        self.units, self.chart = Units(study.units), isinstance(study.plan, ChartStudy)

    def failures(self, model: Controllable, state: _State) -> Iterator[str]:
        if not state.measured:
            for text in model.failures:
                yield tr("The fixed plan fails: {text}", text=text)
            return
        for miss in state.setting.misses:
            yield tr(
                "After {steps} the piece cannot be saved: at best, {name} is missed by {excess}.",
                steps=self._list(state.lost_after[miss.name]),
                name=miss.name,
                excess=self.units.length_or_angle(miss.excess, miss.angle),
            )

    def notes(self, states: Sequence[_State]) -> Iterator[str]:
        last = states[-1]
        for step in last.stage.steps:
            if step.outside and step.aimed and step.measured is not None:
                angle = step.kind == "angle"
                yield tr(
                    "The measurement of {name} is {off} from its aim, outside its band of ±{half}.",
                    name=label(step.name, self.chart),
                    off=self.units.length_or_angle(abs(step.measured - step.aimed.value), angle),
                    half=self.units.length_or_angle(step.aimed.width / 2, angle),
                )
        for miss in last.setting.past:
            yield tr(
                "A finished cut may have missed {name} by {excess}. Look at its face.",
                name=miss.name,
                excess=self.units.amount(miss.excess),
            )
        if done := [step.name for step in last.stage.steps if step.state == "done" and step.aimed]:
            yield tr(
                "Not measured, and taken to lie within the bands shown: {steps}.",
                steps=self._list(done),
            )
        if not last.stage.lost and any(state.stage.lost for state in states):
            yield tr("An earlier stage could not promise a good piece. Later measurements do.")

    def _list(self, names: Sequence[str]) -> str:
        return shortlist((label(name, self.chart) for name in names), 12)
