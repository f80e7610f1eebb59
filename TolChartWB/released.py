"""The names that release 0.2.0 documented, or saved in documents, and where they are now.

Nothing is imported until an old name is used. This loads when FreeCAD starts.
"""

import importlib
import sys
from collections.abc import Callable, Sequence
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

_MODULES: dict[str, dict[str, str]] = {
    "assembly.allot": {"assembly.allocation.allocating": "allot=allocate"},
    "assembly.allotment": {"assembly.allocation.study": "AllotmentAim=AllocationAim"},
    "machining.fixture": {"machining.fixtures.fixture": "Fixture"},
    "formats.points": {
        "formats.points.files": "POINT_UNITS SUFFIXES Columns PointFile Preview count_ahead "
        "preview_points read_points write_points"
    },
    "formats.study_file": {
        "formats.studies.files": "read_study write_study study_from_dict study_to_dict"
    },
    "formats.sequence_table": {
        "formats.tables.sequence": "ImportedSequence import_sequence read_sequence "
        "sequence_from_text sequence_to_text write_sequence"
    },
    "formats.tables": {
        "formats.tables.files": "DataRow DataTable Heading read_table read_tables "
        "read_worksheets table_from_text table_to_text write_table"
    },
    # A document of format 1 names the module and the class of each object's proxy.
    "document.assembly_objects": {
        "document.assembly.objects": "AssemblyCheck",
        "document.assembly.mates": "Mate=MateObject",
    },
    "document.blank_objects": {
        "document.blank.objects": "BlankSize=BlankSizeObject MeasuredBlank=MeasuredBlankObject"
    },
    "document.chart_objects": {
        "document.chart.objects": "Chart",
        "document.chart.members": "Machines Operation Station Stations",
    },
    "document.clouds": {"document.inspection.clouds": "Cloud=CloudObject"},
    "document.importing": {"document.imports.objects": "Remark"},
    "document.inspection_objects": {
        "document.form.objects": "FormCheck",
        "document.inspection.objects": "Inspection Piece=PieceObject",
    },
    "document.inspection_plan": {"document.inspection_plan.objects": "InspectionPlan"},
    "document.part_objects": {
        "document.parts.objects": "Datum=DatumObject Dimension=DimensionObject "
        "Feature=FeatureObject GeometricTolerance=GeometricToleranceObject "
        "Part=PartObject Tolerances"
    },
    "document.plan_objects": {
        "document.plan.objects": "PlanarPlan",
        "document.plan.members": "PlanDimension=PlanDimensionObject PlanElement PlanRequirement",
    },
    "document.release": {"document.release.objects": "ReleaseCheck"},
    "document.run_objects": {"document.run.objects": "Measurement=MeasurementObject Run"},
    "document.sheets": {"document.sheets.objects": "Sheets"},
    "document.simulation_objects": {
        "document.simulation.objects": "Locator=LocatorObject Setup=SetupObject SetupCut Simulation"
    },
    "document.stack_objects": {
        "document.stack.objects": "HandLink LinkProcess StackUp",
        "document.variation.objects": "Variation",
    },
    "gui.view_providers": {"gui.shell.view_providers": "ViewProvider"},
}
"""By old module: each present module, and the names that it has. `Old=New` is a renamed one."""


def _apply_allotment(variation: Any, allotment: Any) -> None:
    _present("apply_allocation")(variation, allotment)


def _apply_remedy(chart: Any, remedy: Any) -> None:
    _present("apply_fix")(chart, remedy)


API_NAMES: dict[str, str | Callable[..., Any]] = {
    "allotment_of": "allocation_of",
    "apply_allotment": _apply_allotment,
    "apply_remedy": _apply_remedy,
    "find_remedies": "find_fixes",
}
"""Each old name in `api` with its present one, or with a function that takes the old keywords."""


def api_function(old: str) -> Any:
    found = API_NAMES[old]
    return _present(found) if isinstance(found, str) else found


def _present(name: str) -> Any:
    return getattr(importlib.import_module("TolChartWB.api"), name)


def _forwarder(old: str) -> Callable[[str], Any]:
    homes = {
        entry.partition("=")[0]: (home, entry.rpartition("=")[2])
        for home, entries in _MODULES[old].items()
        for entry in entries.split()
    }

    def forward(name: str) -> Any:
        if name not in homes:
            raise AttributeError(f"module 'TolChartWB.{old}' has no attribute {name!r}")
        home, present = homes[name]
        return getattr(importlib.import_module(f"TolChartWB.{home}"), present)

    return forward


class _Gone(Loader):
    """Makes a module that has only the old names."""

    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__getattr__"] = _forwarder(module.__name__.partition(".")[2])


class _Reused(SourceFileLoader):
    """Loads what has the name today, and adds the old names to it."""

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _Gone().exec_module(module)


class _OldNameFinder(MetaPathFinder):
    def find_spec(
        self, fullname: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, old = fullname.partition(".")
        if package != "TolChartWB" or old not in _MODULES:
            return None
        spec = PathFinder.find_spec(fullname, path)
        if spec and spec.origin:
            spec.loader = _Reused(fullname, spec.origin)
            return spec
        # FreeCAD restores a proxy only from a file within an add-on's folder.
        spec = ModuleSpec(fullname, _Gone(), origin=__file__)
        spec.has_location = True
        return spec


def install() -> None:
    """Answer to the old names, in place of any copy of TolChart that was loaded before."""
    others = [each for each in sys.meta_path if type(each).__module__ != __name__]
    sys.meta_path[:] = [_OldNameFinder(), *others]
