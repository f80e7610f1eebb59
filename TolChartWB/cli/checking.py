"""The work of `tolchart check`: each file becomes a release check, and those the answer."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from TolChartWB.base.errors import InputError, TolChartError
from TolChartWB.base.jobs import Study
from TolChartWB.base.translation import tr
from TolChartWB.charting.control.study import RunStudy
from TolChartWB.charting.planar.study import PlanStudy
from TolChartWB.charting.process_plan.study import Aim, ChartStudy
from TolChartWB.cli import inputs, outputs
from TolChartWB.cli.answer import Answer
from TolChartWB.formats.checksums import file_checksum
from TolChartWB.formats.points.files import SUFFIXES
from TolChartWB.formats.studies.files import read_study
from TolChartWB.formats.studies.run import step_kinds
from TolChartWB.formats.tables.measurements import read_measurements
from TolChartWB.reports import analyses
from TolChartWB.reports.graphics.wrapping import plain
from TolChartWB.reports.output.text import as_text
from TolChartWB.reports.release.board import Release, SourceFile
from TolChartWB.reports.release.open_points import open_points
from TolChartWB.reports.release.report import entry_json, entry_of, file_json, summary_report


def check(request: inputs.Request) -> Answer:
    releases = [_release(name, Path(path), request) for name, path in request.paths.items()]
    errors = " ".join(release.error for release in releases if release.error)
    if all(release.error for release in releases):
        raise InputError(errors)
    studies = (e.result.study for release in releases for e in release.entries if e.result)
    plans = (study.plan if isinstance(study, RunStudy) else study for study in studies)
    charts = [plan for plan in plans if isinstance(plan, ChartStudy)]
    if (request.aim or "program" in request.outputs) and not charts:
        raise InputError(tr("--balance and --program are for tolerance charts, and there is none."))
    outputs.write(request.outputs, [e.report for each in releases for e in each.entries], charts)
    outputs.write_release(request.outputs, releases)
    if errors:
        raise InputError(errors)
    return Answer(
        passed=all(release.passed for release in releases),
        text=_text(releases, request),
        data=_data(releases, request),
    )


def _release(name: str, path: Path, request: inputs.Request) -> Release:
    try:
        inputs.existing_file(str(path))
        release = (_of_model if inputs.is_model(path) else _of_study_file)(path, request)
        if not request.is_release:
            return replace(release, name=name)
        own = [SourceFile(name, file_checksum(path))]
        own += [SourceFile(table, file_checksum(Path(table)))] if (table := request.table) else []
        return replace(release, name=name, sources=(*own, *release.sources))
    except TolChartError as error:
        named = len(request.paths) == 1 or path.name in str(error)
        return Release(name, error=str(error) if named else f"{name}: {error}")


def _of_model(path: Path, request: inputs.Request) -> Release:
    from TolChartWB.document.files import check_model

    return check_model(
        path,
        partial(_balanced, aim=request.aim),
        request.settings,
        strict=not request.is_release,
        pictures="report" in request.outputs,
    )


def _of_study_file(path: Path, request: inputs.Request) -> Release:
    has_model = any(inputs.is_model(Path(name)) for name in request.paths)
    study = _read_study_file(path, {} if has_model else request.settings)
    if request.table is not None:
        study = _measured(study, inputs.existing_file(request.table), request.serial)
    entries = (entry_of(analyses.analyse(_balanced(study, request.aim))),)
    return Release(path.name, entries, open_points(entries))


def _read_study_file(path: Path, settings: dict[str, Any]) -> Study:
    if path.suffix.lower() in SUFFIXES:
        raise InputError(
            tr(
                "{path} is not a study (.json) or a model. For points, use tolchart form.",
                path=path,
            )
        )
    if path.suffix.lower() not in (".json", ""):
        raise InputError(
            tr("{path} is not a study (.json) or a model (.FCStd, .step, .stp).", path=path)
        )
    if settings:
        raise InputError(
            tr(
                "--gap, --plane-gap, --ends and --direction are for models. A study file lists "
                'its mates, and has the keys "end_parts" and "direction".'
            )
        )
    return read_study(path)


def _measured(study: Study, table: Path, serial: str | None) -> RunStudy:
    """Return a run of the study. The table takes the place of a run's own measurements."""
    if isinstance(study, ChartStudy | PlanStudy):
        study = RunStudy(study.name, study, units=study.units)
    if not isinstance(study, RunStudy):
        raise InputError(tr("--measurements is for a study of the kind chart, plan or run."))
    name, steps = serial or study.name, step_kinds(study.plan)
    found = read_measurements(table, steps, study.units, name, insist=bool(serial))
    return replace(study, name=name, measurements=found)


def _balanced(study: Study, aim: Aim | None) -> Study:
    if aim is None:
        return study
    if isinstance(study, RunStudy) and isinstance(study.plan, ChartStudy):
        return replace(study, plan=replace(study.plan, balance=aim))
    return replace(study, balance=aim) if isinstance(study, ChartStudy) else study


def _text(releases: Sequence[Release], request: inputs.Request) -> str:
    """The boards come last, where a terminal and a CI's log leave the reader."""
    texts = [as_text(e.report) for release in releases for e in release.entries if e.result]
    for release in releases if request.is_release or len(texts) > 1 else ():
        summary = summary_report(release)
        texts.append(
            as_text(replace(summary, blocks=(*summary.tables("board"), *summary.tables("open"))))
        )
        # As sha256sum prints them: a table would break a checksum across lines.
        texts.append("\n".join(f"{each.sha256}  {plain(each.name)}" for each in release.sources))
    return "\n\n".join(text.rstrip("\n") for text in texts if text)


def _data(releases: Sequence[Release], request: inputs.Request) -> dict[str, Any]:
    if not request.is_release:
        return {"studies": [analyses.as_json(entry.result) for entry in releases[0].entries]}
    studies = [
        entry_json(entry) | {"file": release.name}
        for release in releases
        for entry in release.entries
    ]
    return {"studies": studies, "files": list(map(file_json, releases))}
