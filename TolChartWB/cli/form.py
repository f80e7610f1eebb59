"""`tolchart form`: the form of one measured feature, and its orientation to a datum plane."""

import argparse
import math
import re
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.cli import inputs, outputs
from TolChartWB.cli.answer import Answer
from TolChartWB.cli.values import length, number

# What needs numpy is imported on use, so that the other verbs start without it.
if TYPE_CHECKING:
    from TolChartWB.formats.points.files import Columns
    from TolChartWB.metrology.study import Cloud, FormStudy

SHAPES = ("plane", "line", "circle", "cylinder")
UNITS = ("mm", "cm", "m", "um", "in")
METHODS = ("minimum_zone", "least_squares")
DATUM_METHODS = ("minimax", "constrained", "least_squares")
_ROUND = ("circle", "cylinder")


def summary() -> str:
    return tr("Find the flatness, straightness, roundness or cylindricity of measured points.")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("points", metavar="POINTS", help=tr("a text table, or a PLY, PCD, STL or QIF file"))
    add("--shape", required=True, type=_word, choices=SHAPES, help=tr("what the points lie on"))
    add(
        "--limit",
        type=length,
        metavar="LENGTH",
        help=tr("the tolerance of form, or of orientation with a datum (mm, or 0.002in)"),
    )
    add("--uncertainty", type=length, metavar="LENGTH", help=tr("expanded measuring uncertainty"))
    add("--method", type=_word, choices=METHODS, help=tr("what is judged; minimum_zone by default"))
    add(
        "--outliers",
        type=_sigma,
        metavar="SIGMA",
        help=tr("drop the points that lie this many robust standard deviations out"),
    )
    add("--svg", type=Path, metavar="PATH", help=tr("also write the sheets, as NAME.svg and so on"))
    _add_reading(parser.add_argument_group(tr("reading the points")))
    _add_datum(parser.add_argument_group(tr("orientation to a datum plane")))


def _add_reading(options: argparse._ActionsContainer) -> None:
    add = options.add_argument
    add("--unit", type=_word, choices=UNITS, help=tr("by default the file's own, or else mm"))
    add("--columns", type=_columns, metavar="X,Y[,Z]", help=tr("a table's columns, counted from 1"))
    add("--set", default="", metavar="ID", help=tr("the point set of a QIF file"))
    add("--probe-radius", type=length, metavar="LENGTH", help=tr("for points at a probe's centre"))
    side = options.add_mutually_exclusive_group()
    for option, internal, text in (
        ("--bore", True, tr("the probe was inside the circle or cylinder")),
        ("--boss", False, tr("the probe was outside it")),
    ):
        side.add_argument(option, dest="internal", action="store_const", const=internal, help=text)


def _add_datum(options: argparse._ActionsContainer) -> None:
    add = options.add_argument
    add("--datum", metavar="POINTS", help=tr("the points of the datum plane"))
    add("--angle", type=_angle, metavar="DEG", help=tr("0 for parallel, 90 for perpendicular"))
    add("--datum-method", type=_word, choices=DATUM_METHODS, help=tr("minimax by default"))
    add("--datum-columns", type=_columns, metavar="X,Y[,Z]", help=tr("as --columns, for the datum"))
    add("--datum-set", default="", metavar="ID", help=tr("as --set, for the datum"))


def run(arguments: argparse.Namespace) -> Answer:
    from TolChartWB.reports import analyses
    from TolChartWB.reports.output.text import as_text

    _check_options(arguments)
    files = outputs.wanted(arguments)
    study, sources = _study(arguments)
    result = analyses.analyse(study)
    report = analyses.report(result)
    outputs.write(files, [report], [])
    return Answer(result.passed, as_text(report).rstrip("\n"), analyses.as_json(result) | sources)


def _check_options(given: argparse.Namespace) -> None:
    if (given.datum is None) != (given.angle is None):
        raise InputError(tr("Give --datum and --angle together: 0 is parallel, 90 perpendicular."))
    if given.datum is None and (given.datum_method or given.datum_columns or given.datum_set):
        raise InputError(tr("--datum-method, --datum-columns and --datum-set need --datum."))
    if given.internal is not None and given.shape not in _ROUND:
        raise InputError(tr("--bore and --boss are for a circle or a cylinder."))
    if given.probe_radius and given.shape in _ROUND and given.internal is None:
        raise InputError(tr("With --probe-radius, say which side the probe was: --bore or --boss."))
    if given.limit == 0:
        raise InputError(tr("--limit must be above zero."))


def _study(given: argparse.Namespace) -> tuple["FormStudy", dict[str, Any]]:
    """Return the study, and the JSON that says how its files were read."""
    from TolChartWB.metrology.study import FormStudy, Settings

    notes: list[str] = []
    cloud, source = _cloud(given.points, given.columns, given.set, given.unit, notes)
    sources, datum = {"source": source}, None
    if given.probe_radius is not None:
        cloud = replace(cloud, probe_radius=given.probe_radius)
    elif cloud.probe_radius and given.shape in _ROUND and given.internal is None:
        cloud = replace(cloud, probe_radius=0.0)
        notes.append(tr("The diameter is that of the probe's centres. Give --bore or --boss."))
    if given.datum is not None:
        columns = given.datum_columns or _shared_columns(given)
        datum, sources["datum_source"] = _cloud(
            given.datum, columns, given.datum_set, given.unit, notes
        )
        if given.probe_radius is not None:
            datum = replace(datum, probe_radius=given.probe_radius)
    chosen = {
        "method": given.method,
        "datum_method": given.datum_method,
        "outlier_sigma": given.outliers,
        "uncertainty": given.uncertainty,
    }
    study = FormStudy(
        name=cloud.name,
        cloud=cloud,
        shape=given.shape,
        datum=datum,
        angle=math.radians(given.angle or 0),
        limit=given.limit,
        internal=given.internal,
        settings=Settings(**{key: value for key, value in chosen.items() if value is not None}),
        notes=tuple(notes),
    )
    return study, sources


def _cloud(
    name: str, columns: "Columns | None", point_set: str, unit: str | None, notes: list[str]
) -> tuple["Cloud", dict[str, Any]]:
    """Read a file into mm, and add what was taken to `notes`."""
    from TolChartWB.formats.points.files import POINT_UNITS, read_points
    from TolChartWB.metrology.study import Cloud

    path = inputs.existing_file(name)
    found = read_points(path, columns, point_set)
    if unit and found.unit not in ("", unit):
        said = tr("The unit is {unit}, as given, and not its {own}.", unit=unit, own=found.unit)
    elif unit:
        said = tr("The unit is {unit}, as given.", unit=unit)
    elif found.unit:
        said = tr("The unit is {unit}, as it states.", unit=found.unit)
    else:
        said = tr("It states no unit, so mm is assumed; --unit gives another.")
    unit = unit or found.unit or "mm"
    notes += [f"{path.name}: {note}" for note in (f"{found.taken} {said}", *found.notes)]
    points = found.points
    points *= POINT_UNITS[unit]
    source = {
        "file": str(path),
        "columns": [column + 1 for column in found.columns if column is not None],
        "unit": unit,
        "points": len(points),
    }
    radius = found.probe_radius * POINT_UNITS[unit]
    return Cloud(path.name, points, probe_radius=radius, z=found.z), source


def _shared_columns(given: argparse.Namespace) -> "Columns | None":
    """Return --columns for a datum file that is laid out like the feature's."""
    from TolChartWB.formats.points.files import preview_points

    if given.columns is None:
        return None
    layouts = {
        (preview.titles, tuple(map(len, preview.rows[:1])))
        for preview in map(preview_points, (given.points, given.datum))
    }
    columns: Columns = given.columns
    return columns if len(layouts) == 1 else None


def _word(text: str) -> str:
    return text.lower().replace("-", "_").replace("\u00b5", "u").replace("\u03bc", "u")


def _columns(text: str) -> "Columns":
    if not re.fullmatch(r"[1-9]\d{0,3}(?:[,; ]+[1-9]\d{0,3}){1,2}", text.strip()):
        raise argparse.ArgumentTypeError(tr("give two or three numbers from 1, such as 2,3,4"))
    x, y, *z = (int(word) - 1 for word in re.findall(r"\d+", text))
    return x, y, z[0] if z else None


def _angle(text: str) -> float:
    return number(text.removesuffix("°"), 0, 180)


def _sigma(text: str) -> float:
    return number(text, 0, 100)
