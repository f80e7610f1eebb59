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
    "Tolerances": Kind(
        "tolerances", "panels.tolerance_table:TolerancePanel", "overlays.tolerances:draw"
    ),
    "Remark": Kind("problem", "panels.tolerance_table:TolerancePanel"),
    "InspectionPlan": Kind(
        "inspection-plan",
        "panels.inspection_plan:InspectionPlanPanel",
        "overlays.inspection_plan:draw",
    ),
    "Part": Kind("part", "panels.tolerance_table:TolerancePanel"),
    "Feature": Kind("feature", "panels.part_forms:FeatureForm"),
    "Datum": Kind("datum", "panels.part_forms:DatumForm"),
    "Dimension": Kind("dimension", "panels.part_forms:DimensionForm"),
    "GeometricTolerance": Kind("geometric-tolerance", "panels.part_forms:FrameForm"),
    "Mate": Kind("mate", "panels.mate_form:MateForm"),
    "AssemblyCheck": Kind(
        "assembly-check", "panels.assembly:AssemblyPanel", "overlays.assembly:draw"
    ),
    "StackUp": Kind("stack-up", "panels.stack:StackPanel", "overlays.stack:draw"),
    "HandLink": Kind("dimension", "panels.stack:StackPanel"),
    "LinkProcess": Kind("tolerances", "panels.stack:StackPanel"),
    "Variation": Kind(
        "together", "panels.variation:VariationPanel", "overlays.stack:draw_variation"
    ),
    "Chart": Kind(
        "tolerance-chart", "panels.chart:ChartPanel", "overlays.chart:draw", "overlays.chart:sketch"
    ),
    "Stations": Kind("feature", "panels.chart:ChartPanel"),
    "Station": Kind("feature", "panels.chart:ChartPanel"),
    "Operation": Kind("operation", "panels.chart_forms:OperationForm"),
    "Machines": Kind("machines", "panels.machines:MachinesPanel"),
    "MeasuredBlank": Kind(
        "blank",
        "panels.blank:BlankPanel",
        "overlays.replan:draw_blank",
        "overlays.replan:sketch_blank",
    ),
    "BlankSize": Kind("dimension", "panels.blank:SizeForm"),
    "PlanarPlan": Kind(
        "plan", "panels.plan:PlanPanel", "overlays.replan:draw_plan", "overlays.replan:sketch_plan"
    ),
    "PlanElement": Kind("feature", "panels.plan:PlanPanel"),
    "PlanDimension": Kind("operation", "panels.plan:PlanPanel"),
    "PlanRequirement": Kind("dimension", "panels.plan:PlanPanel"),
    "Run": Kind("run", "panels.run:RunPanel", "overlays.replan:draw_run"),
    "Measurement": Kind("dimension", "panels.run:RunPanel"),
    "Simulation": Kind(
        "simulation",
        "panels.simulation:SimulationPanel",
        "overlays.simulation:draw",
        "overlays.simulation:sketch",
    ),
    "Setup": Kind("setup", "panels.simulation:SimulationPanel"),
    "Locator": Kind("locator", "panels.simulation:SimulationPanel"),
    "SetupCut": Kind("operation", "panels.simulation:SimulationPanel"),
    "Inspection": Kind(
        "inspection", "panels.inspection:InspectionPanel", "overlays.inspection:draw"
    ),
    "Piece": Kind("part", "panels.inspection:InspectionPanel"),
    "Cloud": Kind("points", "panels.point_forms:CloudForm"),
    "FormCheck": Kind(
        "points", "panels.form_check:FormCheckPanel", "overlays.inspection:draw_form"
    ),
    "ReleaseCheck": Kind("release", "panels.release:ReleasePanel", "overlays.release:draw"),
    "Sheets": Kind("sheet", "panels.sheets:SheetsPanel"),
}


def load(reference: str) -> Any:
    module, name = reference.split(":")
    return getattr(importlib.import_module(f"TolChartWB.gui.{module}"), name)
