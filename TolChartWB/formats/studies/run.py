"""The study file of one piece under sequential control: its plan, and what was measured."""

from collections.abc import Mapping
from dataclasses import asdict, replace

from TolChartWB.base.translation import tr
from TolChartWB.charting.control.study import Measurement, RunStudy, Trial
from TolChartWB.charting.planar.study import PlanStudy
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.formats.fields import Field, Record
from TolChartWB.formats.studies import chart
from TolChartWB.formats.studies import plan as plan_file
from TolChartWB.formats.studies.part import filled
from TolChartWB.formats.studies.plan import Kind, known_name, read_value, read_width, value_to_json
from TolChartWB.formats.studies.study_format import StudyFormat
from TolChartWB.formats.units import MM_PER, SPELLINGS

KEYS = ("plan", "measurements", "trial", "notes")


def step_kinds(plan: ChartStudy | PlanStudy) -> dict[str, Kind]:
    """Return what a measurement may name: a plan's dimensions, or a chart's rows."""
    if isinstance(plan, PlanStudy):
        return {dimension.name: dimension.kind for dimension in plan.dimensions}
    return {str(row): "length" for row in range(1, len(plan.cuts) + 1)}


def read_run(record: Record, name: str) -> RunStudy:
    plan = _plan(record["plan"], name)
    steps = step_kinds(plan)
    measurements: dict[str, Measurement] = {}
    for item in record.get("measurements", []).items():
        found = _measurement(item, steps)
        if measurements.setdefault(found.step, found) is not found:
            raise item.error(tr("{step} is measured twice. Remove one.", step=found.step))
    return RunStudy(
        name,
        plan,
        tuple(measurements.values()),
        _trial(record["trial"]) if "trial" in record else None,
        record.units,
        record.get("notes", []).texts(),
    )


def _plan(field: Field, default_name: str) -> ChartStudy | PlanStudy:
    is_chart = field.record(None)["kind"].choice(("chart", "plan")) == "chart"
    keys = chart.KEYS if is_chart else plan_file.KEYS
    # With a version allowed, a chart's or plan's own file can be pasted in whole.
    record = field.record(("version", "kind", "name", "units", *keys))
    record = replace(record, units=record.get("units", field.units).choice(MM_PER, SPELLINGS))
    name = record.get("name", default_name).text()
    return chart.read_chart(record, name) if is_chart else plan_file.read_plan(record, name)


def _measurement(field: Field, steps: Mapping[str, Kind]) -> Measurement:
    record = field.record(("step", "value", "plus_minus"))
    named = record["step"]
    if not isinstance(named.value, str):
        named = replace(named, value=str(named.integer()))
    step = known_name(named, steps)
    doubt = read_width(record.get("plus_minus", 0), steps[step])
    return Measurement(step, read_value(record["value"], steps[step]), doubt)


def _trial(field: Field) -> Trial:
    record = field.record(("pieces", "variation", "scatter", "seed"))
    released = "scatter" in record and "variation" not in record
    return Trial(
        record.get("pieces", Trial.pieces).integer(),
        record.get("scatter" if released else "variation", Trial.variation).extent(0),
        record.get("seed", Trial.seed).integer(),
    )


def run_to_dict(study: RunStudy) -> dict[str, object]:
    plan, steps = study.plan, step_kinds(study.plan)
    if isinstance(plan, ChartStudy):
        kind, inputs = "chart", chart.chart_to_dict(plan)
    else:
        kind, inputs = "plan", plan_file.plan_to_dict(plan)
    units = filled({"units": plan.units != study.units and plan.units})
    return {
        **filled({"notes": list(study.notes)}),
        "measurements": [
            _measurement_to_dict(item, steps.get(item.step, "length"), study.units)
            for item in study.measurements
        ],
        **filled({"trial": study.trial and asdict(study.trial)}),
        "plan": {"kind": kind, "name": plan.name, **units, **inputs},
    }


def _measurement_to_dict(measurement: Measurement, kind: Kind, units: str) -> dict[str, object]:
    return {
        "step": measurement.step,
        "value": value_to_json(measurement.value, kind, units),
        **filled({"plus_minus": value_to_json(measurement.plus_minus, kind, units)}),
    }


FORMAT = StudyFormat[RunStudy](KEYS, read_run, lambda study, _: run_to_dict(study))
