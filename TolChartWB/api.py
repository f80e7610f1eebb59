"""The public Python API. Names load on first use, so study files need no FreeCAD."""

import importlib
from typing import Any

from TolChartWB import released

_HOMES = {
    "base.errors": ("InputError", "TolChartError"),
    "formats.studies.files": ("read_study", "write_study"),
    "reports.analyses": ("analyse", "as_json", "report"),
    "reports.output.text": ("as_text",),
    "document.parts.editing": (
        "add_datum",
        "add_dimension",
        "add_feature",
        "add_geometric_tolerance",
        "edit",
        "remove",
        "repick",
    ),
    "document.assembly.editing": (
        "accept_deletions",
        "add_assembly_check",
        "add_mate",
        "adopt_datums",
        "suppress_mate",
    ),
    "document.stack.editing": ("add_link", "add_stack_up", "set_process"),
    "document.variation.editing": ("allocation_of", "apply_allocation", "variation_in"),
    "document.chart.stations": ("add_chart", "add_station"),
    "document.chart.sequence": (
        "add_cut",
        "apply_balance",
        "apply_fix",
        "balance_of",
        "export_program",
        "export_sequence",
        "import_sequence",
        "propose_sequence",
    ),
    "document.blank.objects": ("add_blank_size", "add_measured_blank"),
    "document.plan.editing": ("add_element", "add_meeting", "add_plan", "add_requirement"),
    "document.run.objects": ("add_run", "import_measurements", "measure"),
    "document.simulation.editing": (
        "add_locator",
        "add_setup",
        "add_simulation",
        "apply_layout",
        "improved_layout",
        "inspect_simulated",
        "locate_on",
        "save_simulated",
        "toggle_cut",
    ),
    "document.inspection.editing": (
        "add_inspection",
        "add_points",
        "align_by_pairs",
    ),
    "document.form.editing": ("add_form_check", "set_form_points"),
    "document.imports.drawings": ("propose_drawings",),
    "document.imports.pmi": ("propose_pmi",),
    "document.imports.revision.proposals": ("propose_revision",),
    "document.imports.revision.faces": ("suggested_faces",),
    "document.imports.tolerance_tables": ("export_tolerances", "propose_table"),
    "document.imports.proposals": ("apply_import",),
    "document.inspection_plan.objects": (
        "add_inspection_plan",
        "export_probe_points",
        "load_probe_results",
    ),
    "formats.tables.first_article": ("write_first_article",),
    "formats.points.files": ("read_points",),
    "charting.chart.fixes": ("find_fixes",),
    "reports.output.svg": ("write_svg",),
    "reports.output.workbook": ("write_workbook",),
    "document.files": ("open_model",),
    "document.core.results": ("result_of", "study_objects", "study_of"),
    "document.release.objects": ("check_release", "release_check_in"),
    "reports.output.html_page": ("write_html",),
    "reports.output.junit": ("write_junit",),
    "document.sheets.objects": ("add_sheets",),
    "gui.output.pdf": ("export_pdf",),
}
_HOME_OF = {name: home for home, names in _HOMES.items() for name in names}


def __getattr__(name: str) -> Any:
    if name in released.API_NAMES:
        return released.api_function(name)
    if name not in _HOME_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"TolChartWB.{_HOME_OF[name]}"), name)


def __dir__() -> list[str]:
    return sorted([*_HOME_OF, *released.API_NAMES])
