"""`tolchart check`: run every study in study files and models."""

import argparse
from dataclasses import asdict
from pathlib import Path
from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.study import AIMS
from TolChartWB.cli import inputs, outputs
from TolChartWB.cli.answer import Answer
from TolChartWB.cli.freecad.process import run_in_freecad


def summary() -> str:
    return tr("Run the studies in study files and models.")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", metavar="FILE", nargs="+", help=tr("a study (.json), an .FCStd or STEP file")
    )
    outputs.add_options(parser)
    parser.add_argument(
        "--balance",
        type=str.lower,
        choices=AIMS,
        help=tr("balance each chart: for the greatest sum, the most even use, or the least cost"),
    )
    parser.add_argument(
        "--measurements",
        metavar="TABLE",
        help=tr("re-aim a chart, plan or run study file from the measurements in a CSV or xlsx"),
    )
    parser.add_argument("--serial", help=tr("the piece to take from a table of several"))
    for_models = parser.add_argument_group(tr("options for models"))
    inputs.add_gap_options(for_models)
    for_models.add_argument(
        "--ends",
        dest="end_parts",
        nargs=2,
        metavar=("A", "B"),
        help=tr("the parts that loops run between"),
    )
    for_models.add_argument(
        "--direction",
        type=str.upper,
        choices=("X", "Y", "Z"),
        help=tr("the direction that loops are for"),
    )


def run(arguments: argparse.Namespace) -> Answer:
    names = list(dict.fromkeys(arguments.files))
    if len(names) == 1:
        inputs.existing_file(names[0])
    models = [Path(name) for name in names if inputs.is_model(Path(name))]
    settings, table = inputs.model_settings(arguments), arguments.measurements
    files = outputs.wanted(arguments)
    if arguments.serial is not None and table is None:
        raise InputError(tr("--serial picks a piece from --measurements. Give that too."))
    if models and table is not None:
        raise InputError(
            tr("--measurements is for study files. Export the chart or plan to one first.")
        )
    # FreeCAD's process works in another folder.
    paths = {name: str(Path(name).absolute()) if models else name for name in names}
    request = inputs.Request(paths, files, settings, arguments.balance, table, arguments.serial)
    if models:
        return run_in_freecad(check_files, models[0], **asdict(request))
    return check_files(None, **asdict(request))


def check_files(first_model: Path | None, **request: Any) -> Answer:
    """Runs inside FreeCAD if there is a model, so the analyses are imported only here."""
    from TolChartWB.cli.checking import check

    return check(inputs.Request(**request))
