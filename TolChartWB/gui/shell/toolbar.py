"""The toolbar and the menu: which commands there are, and in what order."""

import importlib
from collections.abc import Callable
from functools import partial

import FreeCAD as App
import FreeCADGui as Gui

from TolChartWB.base.translation import tr
from TolChartWB.gui.shell.commands import Command
from TolChartWB.gui.shell.kinds import KINDS, load


def _panel(kind: str) -> Callable[[], object]:
    return lambda: load(KINDS[kind].panel)(App.ActiveDocument).show()


def _form(name: str) -> Callable[[], object]:
    return lambda: load(f"panels.{name}")(App.ActiveDocument).show()


def _action(name: str, module: str = "actions") -> Callable[[], object]:
    return lambda: load(f"{module}:{name}")()  # noqa: PLW0108, loads on first use


def _tools() -> list[Command | None]:
    """Return the commands in the order of the work. None is a separator."""
    return [
        Command(
            "AssemblyCheck",
            "assembly-check",
            tr("Check assembly"),
            tr("Find the mates, the critical loop and part, and the datums to inspect from"),
            _action("check_assembly"),
        ),
        None,
        Command(
            "Tolerances",
            "tolerances",
            tr("Tolerance table"),
            tr("See and type the tolerances of every part in one table"),
            _panel("Tolerances"),
        ),
        Command(
            "Feature",
            "feature",
            tr("Feature"),
            tr("Name and tolerance a plane, hole or shaft, or a slot or tab by its two sides"),
            _panel("Feature"),
        ),
        Command(
            "Datum", "datum", tr("Datum"), tr("Make a face a datum of its part"), _panel("Datum")
        ),
        Command(
            "Dimension",
            "dimension",
            tr("Dimension"),
            tr("Tolerance the distance between two faces or axes of one part"),
            _panel("Dimension"),
        ),
        Command(
            "GeometricTolerance",
            "geometric-tolerance",
            tr("Geometric tolerance"),
            tr("Put a position, flatness or other feature control frame on a face"),
            _panel("GeometricTolerance"),
        ),
        Command(
            "Mate",
            "mate",
            tr("Mate"),
            tr("Mate two faces on different parts, and say what fit they must have"),
            _panel("Mate"),
        ),
        None,
        Command(
            "ImportDrawings",
            "import-drawing",
            tr("Tolerances from drawings"),
            tr("Take the toleranced dimensions of the TechDraw pages, and keep them linked"),
            _action("from_drawings", "panels.importing"),
        ),
        Command(
            "ImportPmi",
            "import-pmi",
            tr("Tolerances from STEP…"),
            tr("Take the datums and tolerances of a STEP AP242 file"),
            _action("from_pmi", "panels.importing"),
            needs_document=False,
        ),
        Command(
            "ImportTable",
            "import-table",
            tr("Tolerances from a table…"),
            tr("Take back the tolerance table, as edited in a spreadsheet"),
            _action("from_table", "panels.importing"),
        ),
        None,
        Command(
            "StackUp",
            "stack-up",
            tr("Stack-up"),
            tr("The worst case and the rejects of a gap or an alignment between two faces"),
            _form("stack:EndsForm"),
        ),
        Command(
            "Variation",
            "together",
            tr("Will it go together?"),
            tr("Simulate the assembly in three dimensions, and find tolerances that work"),
            _action("simulate_assembly"),
        ),
        None,
        Command(
            "Chart",
            "tolerance-chart",
            tr("Tolerance chart"),
            tr("List a part's cuts along one axis, and see whether they can hold the drawing"),
            _form("chart_forms:NewChartForm"),
        ),
        Command(
            "MeasuredBlank",
            "blank",
            tr("Measured blank"),
            tr("Replan the selected chart's cuts for the blank that you have measured"),
            _action("measure_blank"),
        ),
        Command(
            "PlanarPlan",
            "plan",
            tr("Plan in a plane"),
            tr("Working dimensions and tolerances for inclined holes and faces"),
            _form("plan:NewPlanForm"),
        ),
        Command(
            "Run",
            "run",
            tr("Sequential control"),
            tr("Follow one piece through a chart or plan, and re-aim after each measurement"),
            _action("start_run"),
        ),
        Command(
            "Simulation",
            "simulation",
            tr("Simulate machining"),
            tr("Will this fixture and machine hold the part's geometric tolerances?"),
            _form("simulation:NewSimulationForm"),
        ),
        None,
        Command(
            "InspectionPlan",
            "inspection-plan",
            tr("Inspection plan"),
            tr("A part's ballooned drawing, first-article report and probe points"),
            _form("inspection_plan:NewInspectionPlanForm"),
        ),
        Command(
            "Inspection",
            "inspection",
            tr("Inspect a part"),
            tr("Load a scan or a probe log, and see each tolerance pass or fail"),
            _form("point_forms:NewInspectionForm"),
        ),
        Command(
            "FormCheck",
            "points",
            tr("Check form"),
            tr("Flatness, roundness and the like of points that have no model"),
            _form("point_forms:FormPointsForm"),
            needs_document=False,
        ),
        None,
        Command(
            "ReleaseCheck",
            "release",
            tr("Release check"),
            tr("Run every study, see the worst first and what is still assumed, and report it"),
            _action("check_for_release"),
        ),
        Command(
            "Sheets",
            "sheet",
            tr("TechDraw sheets"),
            tr("Put the selected study on TechDraw sheets that follow the model"),
            _action("make_sheets"),
        ),
        Command(
            "Export",
            "export",
            tr("Export…"),
            tr("Save the selected study as PDF sheets, a workbook, a picture or a study file"),
            _action("export"),
        ),
    ]


def _examples() -> list[Command]:
    examples = (
        (
            "MouldBase",
            "mould_base:build",
            tr("Mould base"),
            tr("Two plates on four guides: mates, fits, the critical loop and datums"),
        ),
        (
            "EndPlay",
            "stack_ups:end_play",
            tr("Shaft in its case"),
            tr("The stack-up of an end play, through seven parts"),
        ),
        (
            "FourGuides",
            "stack_ups:four_guides",
            tr("Four guides"),
            tr("How often the mould base goes together, and tolerances with which it would"),
        ),
        (
            "SteelPlug",
            "turned_parts:steel_plug",
            tr("Steel plug"),
            tr("The tolerance chart of a turned and ground plug"),
        ),
        (
            "TwentyThreeCuts",
            "turned_parts:twenty_three_cuts",
            tr("Shaft of 23 cuts"),
            tr("A tolerance chart with ten faces and many recuts"),
        ),
        (
            "MeasuredBlank",
            "replanning:measured_blank",
            tr("Measured blank"),
            tr("A shaft's cuts, replanned for the blank as measured"),
        ),
        (
            "InclinedHole",
            "replanning:inclined_hole",
            tr("Inclined hole"),
            tr("A plan in a plane, half way through its sequential control"),
        ),
        (
            "MilledBlock",
            "milled_block:build",
            tr("Milled block"),
            tr("Four setups on a 3-2-1 fixture, simulated"),
        ),
        (
            "PlannedPlate",
            "mould_base:planned",
            tr("Top plate's inspection plan"),
            tr("Numbered characteristics, a ballooned drawing and probe points"),
        ),
        (
            "InspectedBlock",
            "inspected_block:build",
            tr("Inspected block"),
            tr("A simulated scan that passes some tolerances and fails others"),
        ),
        (
            "Release",
            "release:build",
            tr("Mould base for release"),
            tr("Five studies on one board, with what is still assumed"),
        ),
    )
    return [
        Command(f"Example{name}", "example", text, tip, partial(_example, module), False)
        for name, module, text, tip in examples
    ]


def _example(reference: str) -> None:
    module, name = reference.split(":")
    build = getattr(importlib.import_module(f"TolChartWB.document.examples.{module}"), name)
    load("actions:open_example")(build)


def register() -> tuple[list[str], list[str]]:
    """Add every command to FreeCAD. Return the names of the tools and of the examples."""

    def add(command: Command | None) -> str:
        if command is None:
            return "Separator"
        Gui.addCommand(f"TolChart_{command.name}", command)
        return f"TolChart_{command.name}"

    return [add(each) for each in _tools()], [add(each) for each in _examples()]
