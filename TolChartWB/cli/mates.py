"""`tolchart mates`: list the parts of a model and where they bear on each other."""

import argparse
from dataclasses import replace
from pathlib import Path
from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.cli import inputs
from TolChartWB.cli.answer import Answer
from TolChartWB.cli.freecad.process import run_in_freecad


def summary() -> str:
    return tr("List the parts of a model and their mates.")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", help=tr("an .FCStd or STEP file"))
    inputs.add_gap_options(parser)


def run(arguments: argparse.Namespace) -> Answer:
    path = inputs.existing_file(arguments.model)
    if not inputs.is_model(path):
        raise InputError(tr("{path} is not a model (.FCStd, .step, .stp).", path=path))
    return run_in_freecad(list_mates, path, **inputs.model_settings(arguments))


def list_mates(path: Path, **settings: Any) -> Answer:
    """Runs inside FreeCAD."""
    from TolChartWB.cli.mate_list import mate_list
    from TolChartWB.document.assembly.objects import model_doubts
    from TolChartWB.document.files import assembly_study, open_model

    study = assembly_study(document := open_model(path), **settings)
    return mate_list(replace(study, notes=(*model_doubts(document), *study.notes)))
