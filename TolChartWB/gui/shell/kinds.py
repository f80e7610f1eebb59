"""How each kind of document object looks and is edited. Modules load on first use."""

import importlib
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Kind:
    """Each is "module:name" in this package. `sketch` draws the inputs when there is no result."""

    icon: str
    panel: str
    overlay: str = ""
    sketch: str = ""


KINDS = {
    "Tolerances": Kind("tolerances", "parts.panel:TolerancePanel", "parts.overlay:draw"),
    "Remark": Kind("problem", "parts.panel:TolerancePanel"),
    "InspectionPlan": Kind(
        "inspection-plan",
        "inspection_plan.panel:InspectionPlanPanel",
        "inspection_plan.overlay:draw",
    ),
    "Part": Kind("part", "parts.panel:TolerancePanel"),
    "Feature": Kind("feature", "parts.forms:FeatureForm"),
    "Datum": Kind("datum", "parts.forms:DatumForm"),
    "Dimension": Kind("dimension", "parts.forms:DimensionForm"),
    "GeometricTolerance": Kind("geometric-tolerance", "parts.forms:FrameForm"),
    "Mate": Kind("mate", "assembly.mate_form:MateForm"),
    "AssemblyCheck": Kind(
        "assembly-check", "assembly.panel:AssemblyPanel", "assembly.overlay:draw"
    ),
    "StackUp": Kind("stack-up", "stack.panel:StackPanel", "stack.overlay:draw"),
    "HandLink": Kind("dimension", "stack.panel:StackPanel"),
    "LinkProcess": Kind("tolerances", "stack.panel:StackPanel"),
    "Variation": Kind("together", "variation.panel:VariationPanel", "stack.overlay:draw_variation"),
    "Chart": Kind(
        "tolerance-chart", "chart.panel:ChartPanel", "chart.overlay:draw", "chart.overlay:sketch"
    ),
    "Stations": Kind("feature", "chart.panel:ChartPanel"),
    "Station": Kind("feature", "chart.panel:ChartPanel"),
    "Operation": Kind("operation", "chart.forms:OperationForm"),
    "Machines": Kind("machines", "chart.machines:MachinesPanel"),
    "MeasuredBlank": Kind(
        "blank",
        "blank.panel:BlankPanel",
        "plan.overlay:draw_blank",
        "plan.overlay:sketch_blank",
    ),
    "BlankSize": Kind("dimension", "blank.panel:SizeForm"),
    "PlanarPlan": Kind(
        "plan", "plan.panel:PlanPanel", "plan.overlay:draw_plan", "plan.overlay:sketch_plan"
    ),
    "PlanElement": Kind("feature", "plan.panel:PlanPanel"),
    "PlanDimension": Kind("operation", "plan.panel:PlanPanel"),
    "PlanRequirement": Kind("dimension", "plan.panel:PlanPanel"),
    "Run": Kind("run", "run.panel:RunPanel", "plan.overlay:draw_run"),
    "Measurement": Kind("dimension", "run.panel:RunPanel"),
    "Simulation": Kind(
        "simulation",
        "simulation.panel:SimulationPanel",
        "simulation.overlay:draw",
        "simulation.overlay:sketch",
    ),
    "Setup": Kind("setup", "simulation.panel:SimulationPanel"),
    "Locator": Kind("locator", "simulation.panel:SimulationPanel"),
    "SetupCut": Kind("operation", "simulation.panel:SimulationPanel"),
    "Inspection": Kind("inspection", "inspection.panel:InspectionPanel", "inspection.overlay:draw"),
    "Piece": Kind("part", "inspection.panel:InspectionPanel"),
    "Cloud": Kind("points", "inspection.point_forms:CloudForm"),
    "FormCheck": Kind("points", "form.panel:FormCheckPanel", "inspection.overlay:draw_form"),
    "ReleaseCheck": Kind("release", "release.panel:ReleasePanel", "release.overlay:draw"),
    "Sheets": Kind("sheet", "panels.sheets:SheetsPanel"),
}


def load(reference: str) -> Any:
    module, name = reference.split(":")
    return getattr(importlib.import_module(f"TolChartWB.gui.{module}"), name)
