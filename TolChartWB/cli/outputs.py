"""The files that `tolchart check` writes beside its answer."""

import argparse
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.study import ChartStudy

if TYPE_CHECKING:
    from TolChartWB.reports.model import Report
    from TolChartWB.reports.release.board import Release

T = TypeVar("T")

_SUFFIXES = {
    "report": (".html", ".htm"),
    "junit": (".xml",),
    "svg": (".svg",),
    "xlsx": (".xlsx",),
    "program": (".lp", ".mps"),
}


def add_options(parser: argparse.ArgumentParser) -> None:
    for option, text in (
        ("--report", tr("also write the release report, as one HTML page")),
        ("--junit", tr("also write JUnit XML, with a test case for each study")),
        ("--svg", tr("also write the sheets: NAME.svg, NAME-2.svg and so on")),
        ("--xlsx", tr("also write each study's workbook: NAME.xlsx, NAME-2.xlsx and so on")),
        ("--program", tr("also write each chart's balancing model, as NAME.lp or NAME.mps")),
    ):
        parser.add_argument(option, type=Path, metavar="PATH", help=text)


def wanted(arguments: argparse.Namespace) -> dict[str, str]:
    """Return each option's full path, since FreeCAD's process works in another folder."""
    files = {}
    for option, suffixes in _SUFFIXES.items():
        if (path := getattr(arguments, option, None)) is None:
            continue
        # Refused before the work is done. The ending keeps a slip from overwriting the input.
        if path.suffix.lower() not in suffixes or path.is_dir():
            raise InputError(
                tr(
                    "--{option} needs a file name that ends in {endings}, not {path}.",
                    option=option,
                    endings=tr(" or ").join(suffixes),
                    path=path,
                )
            )
        if not path.parent.is_dir():
            raise InputError(
                tr("There is no folder {path} for --{option}.", path=path.parent, option=option)
            )
        files[option] = str(path.absolute())
    return files


def write(
    files: Mapping[str, str], reports: Sequence["Report"], charts: Sequence[ChartStudy]
) -> None:
    """Write the files, starting with those that can be refused for want of a package."""
    from TolChartWB.formats.atomic import write_atomically
    from TolChartWB.formats.tables.xlsx import load_openpyxl
    from TolChartWB.reports.output.sheets import sheets
    from TolChartWB.reports.output.workbook import write_workbook

    if "xlsx" in files:
        load_openpyxl()
    if "program" in files:
        from TolChartWB.charting.chart.balancing import balancing_program
        from TolChartWB.formats.program_file import write_program

        for path, chart in _numbered(files["program"], charts):
            write_program(balancing_program(chart, chart.balance or "sum"), path)
    if "xlsx" in files:
        for path, report in _numbered(files["xlsx"], reports):
            write_workbook(report, path)
    if "svg" in files:
        pages = [sheet for report in reports for sheet in sheets(report)]
        for path, sheet in _numbered(files["svg"], pages):
            write_atomically(path, sheet)


def write_release(files: Mapping[str, str], releases: Sequence["Release"]) -> None:
    from TolChartWB.reports.output.html_page import write_html
    from TolChartWB.reports.output.junit import write_junit

    if "report" in files:
        write_html(releases, files["report"])
    if "junit" in files:
        write_junit(releases, files["junit"])


def _numbered(name: str, items: Iterable[T]) -> Iterator[tuple[Path, T]]:
    first = Path(name)
    for number, item in enumerate(items, 1):
        yield first if number == 1 else first.with_stem(f"{first.stem}-{number}"), item
