"""The run of one piece through a chart or a plan, and its measurements, as document objects."""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.charting.control import study as run_study
from TolChartWB.document.chart.members import operations_of
from TolChartWB.document.chart.objects import Chart
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.core.results import result_of, study_of
from TolChartWB.document.core.serials import free_label
from TolChartWB.document.core.stored import (
    GROUP,
    READ_ONLY,
    Property,
    Stored,
    assign,
    delete,
    relabel,
    transaction,
)
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.plan import objects as plan_objects
from TolChartWB.document.plan.members import PlanDimensionObject, dimension_name
from TolChartWB.document.study import PartStudy
from TolChartWB.formats.tables.measurements import read_measurements

_TRIAL = run_study.Trial()


class Run(PartStudy):
    """Its label starts with the piece's serial number. Holds its measurements."""

    TAG = "Run"
    EXTENSION = GROUP
    PROPERTIES = (
        Property(
            "Plan", "LinkGlobal", tr_later("The chart or plan that it follows"), flags=READ_ONLY
        ),
        Property("Simulate", "Bool", tr_later("Also simulate the yield with and without control")),
        Property("Pieces", "Integer", tr_later("How many pieces to simulate"), _TRIAL.pieces),
        Property(
            "Scatter",
            "Float",
            tr_later("Their process variation, over what the fixed plan allows"),
            _TRIAL.variation,
        ),
        Property("Seed", "Integer", tr_later("The same seed gives the same pieces"), _TRIAL.seed),
    )

    def study(self, obj: DocumentObject) -> run_study.RunStudy:
        names = {step.Name: name for name, step in steps_of(obj).items()}
        measurements = []
        for each in measurements_of(obj):
            if each.Step is None or each.Step.Name not in names:
                raise InputError(tr("The step of {name} is gone. Delete it.", name=each.Label))
            measurements.append(
                run_study.Measurement(names[each.Step.Name], each.Value, each.Uncertainty)
            )
        trial = run_study.Trial(obj.Pieces, obj.Scatter, obj.Seed) if obj.Simulate else None
        return run_study.RunStudy(
            serial_of(obj), study_of(obj.Plan), tuple(measurements), trial, display_unit()
        )

    def design(self, obj: DocumentObject) -> Design:
        design: Design = obj.Plan.Proxy.design(obj.Plan)
        return design


class MeasurementObject(Stored):
    """In mm or radians."""

    TAG = "Measurement"
    ONLY_IN_STUDIES = True
    PROPERTIES = (
        Property("Step", "LinkGlobal", tr_later("The cut or dimension measured"), flags=READ_ONLY),
        Property("Value", "Float", tr_later("What was measured, in mm or radians")),
        Property("Uncertainty", "Float", tr_later("The measuring ±, in mm or radians")),
    )

    def update(self, obj: DocumentObject) -> None:
        if obj.Step is not None:
            relabel(obj, tr("{step}, measured", step=obj.Step.Label))


def measurements_of(run: DocumentObject) -> list[DocumentObject]:
    return MeasurementObject.within(run)


def steps_of(run: DocumentObject) -> dict[str, DocumentObject]:
    """Return what can be measured, by the name that the study knows it by."""
    plan = run.Plan
    if Chart.matches(plan):
        return {
            str(row): obj for row, obj in enumerate(operations_of(plan), 1) if obj.Action != "other"
        }
    if not plan_objects.PlanarPlan.matches(plan):
        raise InputError(tr("The chart or plan of {name} was deleted. Undo that.", name=run.Label))
    dimensions = PlanDimensionObject.within(plan)
    return {dimension_name(obj): obj for obj in dimensions if obj.Aim != "exact"}


def kind_of(step: DocumentObject) -> Literal["length", "angle"]:
    return "angle" if getattr(step, "Role", "") == "angle" else "length"


def add_run(plan: DocumentObject, serial: str = "") -> DocumentObject:
    """Start one piece through a chart or a plan in a plane."""
    result_of(plan)
    count = sum(run.Plan == plan for run in Run.find(plan.Document))
    with transaction(plan.Document, tr("Add run")):
        run = Run.create(plan.Document, Run.TAG, Plan=plan)
        set_serial(run, serial or tr("Piece {number}", number=count + 1))
    return run


def serial_of(run: DocumentObject) -> str:
    label: str = run.Label
    return label.partition(f" ({run.Plan.Label})")[0] if run.Plan else label


def set_serial(run: DocumentObject, serial: str) -> None:
    """One piece may run through several charts, whose names then tell its runs apart."""
    steps_of(run)
    if not (label := serial.strip()):
        raise InputError(tr("Type the piece's serial number."))
    if free_label(run.Document, label, run) != label:
        label = free_label(run.Document, f"{label} ({run.Plan.Label})", run)
    with transaction(run.Document, tr("Set the serial number")):
        run.Label = label


def measure(
    run: DocumentObject, step: str | int, value: float | None, plus_minus: float = 0.0
) -> None:
    """Enter or correct a measurement, or with None take it back. A row counts from 1."""
    if value is not None:
        _enter(run, [run_study.Measurement(str(step), value, plus_minus)])
        return
    with transaction(run.Document, tr("Delete measurement")):
        steps = None, steps_of(run).get(str(step))
        delete(obj for obj in measurements_of(run) if obj.Step in steps)


def import_measurements(run: DocumentObject, path: str | Path) -> int:
    """Enter the measurements of a CSV or xlsx file, and return how many."""
    kinds = {name: kind_of(step) for name, step in steps_of(run).items()}
    # A piece that has a serial number of its own takes no other piece's rows.
    named = not run.Label.startswith(tr("Piece {number}", number=""))
    found = read_measurements(path, kinds, display_unit(), serial_of(run), insist=named)
    _enter(run, found)
    return len(found)


def _enter(run: DocumentObject, measurements: Iterable[run_study.Measurement]) -> None:
    """A value that cannot be right, as one in the wrong unit, is refused and changes nothing."""
    steps = steps_of(run)
    with transaction(run.Document, tr("Enter measurement")):
        for each in measurements:
            if each.step not in steps:
                hint = suggestion(each.step, steps)
                raise InputError(tr('There is no step "{name}". {hint}', name=each.step, hint=hint))
            obj = next((m for m in measurements_of(run) if m.Step == steps[each.step]), None)
            obj = obj or MeasurementObject.add_to(run, Step=steps[each.step])
            assign(obj, Value=each.value, Uncertainty=each.plus_minus)
        result_of(run)
