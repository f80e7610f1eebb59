"""The one table from a kind of study to its analysis, its report and its JSON."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias

from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.model.study import VariationResult, VariationStudy
from TolChartWB.assembly.result import AssemblyResult
from TolChartWB.assembly.stackup.solving import solve_stack
from TolChartWB.assembly.stackup.study import StackResult, StackStudy
from TolChartWB.assembly.study import AssemblyStudy
from TolChartWB.charting.blank.replanning import replan_blank
from TolChartWB.charting.blank.study import BlankResult, BlankStudy
from TolChartWB.charting.chart.result import ChartResult
from TolChartWB.charting.chart.solving import solve_chart
from TolChartWB.charting.control.running import control
from TolChartWB.charting.control.study import RunResult, RunStudy
from TolChartWB.charting.planar.result import PlanResult
from TolChartWB.charting.planar.solving import solve_plan
from TolChartWB.charting.planar.study import PlanStudy
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.formats.studies.files import Study
from TolChartWB.machining.result import SimulationResult
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.metrology.inspection_plan.planning import plan_inspection
from TolChartWB.metrology.inspection_plan.study import ChecklistResult, ChecklistStudy
from TolChartWB.metrology.result import FormResult, InspectionResult
from TolChartWB.metrology.study import FormStudy, InspectionStudy
from TolChartWB.reports.assembly.json import assembly_json
from TolChartWB.reports.assembly.report import assembly_report
from TolChartWB.reports.blank.json import blank_json
from TolChartWB.reports.blank.report import blank_report
from TolChartWB.reports.chart.json import chart_json
from TolChartWB.reports.chart.report import chart_report
from TolChartWB.reports.inspection.json import form_json, inspection_json
from TolChartWB.reports.inspection.report import form_report, inspection_report
from TolChartWB.reports.inspection_plan.report import checklist_json, checklist_report
from TolChartWB.reports.model import Report
from TolChartWB.reports.plan.json import plan_json
from TolChartWB.reports.plan.report import plan_report
from TolChartWB.reports.run.json import run_json
from TolChartWB.reports.run.report import run_report
from TolChartWB.reports.stack.json import stack_json
from TolChartWB.reports.stack.report import stack_report
from TolChartWB.reports.variation.json import variation_json
from TolChartWB.tolerancing.units import Units

Result: TypeAlias = (
    AssemblyResult
    | ChartResult
    | BlankResult
    | PlanResult
    | RunResult
    | InspectionResult
    | ChecklistResult
    | FormResult
    | SimulationResult
    | StackResult
    | VariationResult
)


@dataclass(frozen=True)
class _Kind:
    name: str
    analyse: Callable[[Any], Result]
    report: Callable[[Any, Units], Report]
    as_json: Callable[[Any], dict[str, Any]]


# These are imported on use, since SciPy's fitting and KD-trees are slow to load.
def _inspect(study: InspectionStudy) -> InspectionResult:
    from TolChartWB.metrology.inspection import inspect

    return inspect(study)


def _check_form(study: FormStudy) -> FormResult:
    from TolChartWB.metrology.form.checking import check_form

    return check_form(study)


def _simulate(study: SimulationStudy) -> SimulationResult:
    from TolChartWB.machining.simulation import simulate

    return simulate(study)


def _simulation_report(result: SimulationResult, units: Units) -> Report:
    from TolChartWB.reports.simulation.report import simulation_report

    return simulation_report(result, units)


def _simulation_json(result: SimulationResult) -> dict[str, Any]:
    from TolChartWB.reports.simulation.json import simulation_json

    return simulation_json(result)


def _vary(study: VariationStudy) -> VariationResult:
    from TolChartWB.assembly.model.simulation import vary

    return vary(study)


def _variation_report(result: VariationResult, units: Units) -> Report:
    from TolChartWB.reports.variation.report import variation_report

    return variation_report(result, units)


_KINDS: dict[type[Study], _Kind] = {
    AssemblyStudy: _Kind("assembly", check_assembly, assembly_report, assembly_json),
    ChartStudy: _Kind("chart", solve_chart, chart_report, chart_json),
    BlankStudy: _Kind("blank", replan_blank, blank_report, blank_json),
    PlanStudy: _Kind("plan", solve_plan, plan_report, plan_json),
    RunStudy: _Kind("run", control, run_report, run_json),
    InspectionStudy: _Kind("inspection", _inspect, inspection_report, inspection_json),
    ChecklistStudy: _Kind("checklist", plan_inspection, checklist_report, checklist_json),
    FormStudy: _Kind("form", _check_form, form_report, form_json),
    SimulationStudy: _Kind("simulation", _simulate, _simulation_report, _simulation_json),
    StackStudy: _Kind("stack", solve_stack, stack_report, stack_json),
    VariationStudy: _Kind("variation", _vary, _variation_report, variation_json),
}


def kind_of(study: Study) -> str:
    return _KINDS[type(study)].name


def analyse(study: Study) -> Result:
    """Run the analysis that a study of this kind is for."""
    return _KINDS[type(study)].analyse(study)


def report(result: Result, units: Units | None = None) -> Report:
    """Return a result as tables and figures, by default in its study's units."""
    return _KINDS[type(result.study)].report(result, units or Units(result.study.units))


def as_json(result: Result) -> dict[str, Any]:
    """Return a result as the command line's JSON, in its study's units."""
    return _KINDS[type(result.study)].as_json(result)
