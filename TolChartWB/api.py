"""The public Python API. Names load on first use, so study files need no FreeCAD."""

import importlib
from typing import Any

_HOMES = {
    "errors": ("InputError", "TolChartError"),
    "formats.study_file": ("read_study", "write_study"),
    "reports.analyses": ("analyse", "as_json", "report"),
    "reports.text": ("as_text",),
    "document.part_editing": (
        "add_datum",
        "add_dimension",
        "add_feature",
        "add_geometric_tolerance",
        "edit",
        "remove",
        "repick",
    ),
    "document.assembly_editing": (
        "accept_deletions",
        "add_assembly_check",
        "add_mate",
        "adopt_datums",
        "suppress_mate",
    ),
    "document.stack_editing": (
        "add_link",
        "add_stack_up",
        "allotment_of",
        "apply_allotment",
        "set_process",
        "variation_in",
    ),
    "document.station_editing": ("add_chart", "add_station"),
    "document.sequence_editing": (
        "add_cut",
        "apply_balance",
        "apply_remedy",
        "balance_of",
        "export_program",
        "export_sequence",
        "import_sequence",
        "propose_sequence",
    ),
    "document.blank_objects": ("add_blank_size", "add_measured_blank"),
    "document.plan_editing": ("add_element", "add_meeting", "add_plan", "add_requirement"),
    "document.run_objects": ("add_run", "import_measurements", "measure"),
    "document.simulation_editing": (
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
    "document.inspection_editing": (
        "add_form_check",
        "add_inspection",
        "add_points",
        "align_by_pairs",
        "set_form_points",
    ),
    "document.drawings": ("propose_drawings",),
    "document.pmi": ("propose_pmi",),
    "document.tolerance_tables": ("export_tolerances", "propose_table"),
    "document.importing": ("apply_import",),
    "document.inspection_plan": (
        "add_inspection_plan",
        "export_probe_points",
        "load_probe_results",
    ),
    "formats.first_article": ("write_first_article",),
    "formats.points": ("read_points",),
    "charting.remedies": ("find_remedies",),
    "reports.svg": ("write_svg",),
    "reports.workbook": ("write_workbook",),
    "document.files": ("open_model",),
    "document.results": ("result_of", "study_objects", "study_of"),
    "document.release": ("check_release", "release_check_in"),
    "reports.html_page": ("write_html",),
    "reports.junit": ("write_junit",),
    "document.sheets": ("add_sheets",),
    "gui.pdf": ("export_pdf",),
}
_HOME_OF = {name: home for home, names in _HOMES.items() for name in names}


def __getattr__(name: str) -> Any:
    if name not in _HOME_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"TolChartWB.{_HOME_OF[name]}"), name)


def __dir__() -> list[str]:
    return sorted(_HOME_OF)
