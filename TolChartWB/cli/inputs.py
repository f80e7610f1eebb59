"""The files and options that several verbs take."""

import argparse
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.study import Aim
from TolChartWB.cli import values

_MODEL_SUFFIXES = (".fcstd", ".step", ".stp")
_SETTINGS = ("gap", "plane_gap", "end_parts", "direction")


@dataclass(frozen=True)
class Request:
    """What `check` was asked. `paths` are by the names as typed, and `outputs` by option."""

    paths: dict[str, str]
    outputs: dict[str, str]
    settings: dict[str, Any]
    aim: Aim | None
    table: str | None
    serial: str | None

    @property
    def is_release(self) -> bool:
        """A release check goes on past a study or a file in error, and gives checksums."""
        return len(self.paths) > 1 or "report" in self.outputs or "junit" in self.outputs


def existing_file(name: str) -> Path:
    path = Path(name)
    if path.is_dir():
        raise InputError(tr("{path} is a folder. Give a file.", path=path))
    if not path.exists():
        raise InputError(tr("There is no file {path}.", path=path))
    return path


def is_model(path: Path) -> bool:
    return path.suffix.lower() in _MODEL_SUFFIXES


def add_gap_options(options: argparse._ActionsContainer) -> None:
    options.add_argument(
        "--gap",
        type=values.length,
        metavar="LENGTH",
        help=tr("the widest gap, on each side, at which a hole and a shaft mate (mm, or 0.01in)"),
    )
    options.add_argument(
        "--plane-gap",
        type=values.length,
        metavar="LENGTH",
        help=tr("the widest gap at which two planes mate"),
    )


def model_settings(arguments: argparse.Namespace) -> dict[str, Any]:
    """Return the options given that override a model's own settings."""
    return {key: value for key in _SETTINGS if (value := getattr(arguments, key, None)) is not None}
