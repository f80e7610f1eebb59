"""Study files: JSON with a version, a kind, a name and units round the inputs of that kind."""

import hashlib
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Generic, TypeAlias, TypeVar

from TolChartWB.assembly.model.study import VariationStudy
from TolChartWB.assembly.stackup.study import StackStudy
from TolChartWB.assembly.study import AssemblyStudy
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.blank.study import BlankStudy
from TolChartWB.charting.control.study import RunStudy
from TolChartWB.charting.planar.study import PlanStudy
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.formats.atomic import replacing
from TolChartWB.formats.fields import Field, Record, Source
from TolChartWB.formats.json_text import format_json, is_crowded, parse_json
from TolChartWB.formats.points.files import write_points
from TolChartWB.formats.studies import (
    assembly,
    blank,
    chart,
    inspection,
    inspection_plan,
    plan,
    run,
    stack,
    variation,
)
from TolChartWB.formats.studies.inspection import Store
from TolChartWB.formats.studies.simulation import file as simulation_file
from TolChartWB.formats.text import MAX_BYTES, naming, read_text
from TolChartWB.formats.units import MM_PER, SPELLINGS
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.metrology.inspection_plan.study import ChecklistStudy
from TolChartWB.metrology.study import FormStudy, InspectionStudy
from TolChartWB.tolerancing.vectors import Array

VERSION = 1
_ENVELOPE = ("version", "kind", "name", "units")
_MOST_INLINE = 1000
"""A cloud with more points is written to a file of its own."""

Study: TypeAlias = (
    AssemblyStudy
    | ChartStudy
    | BlankStudy
    | PlanStudy
    | RunStudy
    | InspectionStudy
    | ChecklistStudy
    | FormStudy
    | SimulationStudy
    | StackStudy
    | VariationStudy
)
S = TypeVar("S", bound=Study)


@dataclass(frozen=True)
class StudyKind(Generic[S]):
    """How one kind of study is stored. `read` is given the file's keys and the study's name."""

    study_type: type[S]
    keys: tuple[str, ...]
    read: Callable[[Record, str], S]
    to_dict: Callable[[S, Store | None], dict[str, object]]


KINDS: dict[str, StudyKind[Any]] = {
    "assembly": StudyKind(
        AssemblyStudy,
        assembly.KEYS,
        assembly.read_assembly,
        lambda study, _: assembly.assembly_to_dict(study),
    ),
    "chart": StudyKind(
        ChartStudy,
        chart.KEYS,
        chart.read_chart,
        lambda study, _: chart.chart_to_dict(study),
    ),
    "blank": StudyKind(
        BlankStudy,
        blank.KEYS,
        blank.read_blank,
        lambda study, _: blank.blank_to_dict(study),
    ),
    "plan": StudyKind(
        PlanStudy,
        plan.KEYS,
        plan.read_plan,
        lambda study, _: plan.plan_to_dict(study),
    ),
    "run": StudyKind(
        RunStudy,
        run.KEYS,
        run.read_run,
        lambda study, _: run.run_to_dict(study),
    ),
    "inspection": StudyKind(
        InspectionStudy,
        inspection.INSPECTION_KEYS,
        inspection.read_inspection,
        inspection.inspection_to_dict,
    ),
    "checklist": StudyKind(
        ChecklistStudy,
        inspection_plan.KEYS,
        inspection_plan.read_checklist,
        inspection_plan.checklist_to_dict,
    ),
    "form": StudyKind(
        FormStudy,
        inspection.FORM_KEYS,
        inspection.read_form,
        inspection.form_to_dict,
    ),
    "simulation": StudyKind(
        SimulationStudy,
        simulation_file.KEYS,
        simulation_file.read_simulation,
        lambda study, _: simulation_file.simulation_to_dict(study),
    ),
    "stack": StudyKind(
        StackStudy,
        stack.KEYS,
        stack.read_stack,
        lambda study, _: stack.stack_to_dict(study),
    ),
    "variation": StudyKind(
        VariationStudy,
        variation.KEYS,
        variation.read_variation,
        lambda study, _: variation.variation_to_dict(study),
    ),
}


def read_study(path: str | Path) -> Study:
    """Read a study. Any fault in the file is an `InputError` that names the file and the place."""
    text = read_text(path)
    with naming(path):
        return study_from_dict(parse_json(text), Path(path).stem, Path(path).parent)


def write_study(study: Study, path: str | Path) -> None:
    """Write a study, and its large clouds beside it, all or none.

    A cloud's file is named after its content, so it never replaces points that a study relies on.
    """
    path = Path(path)
    clouds: dict[Path, Array] = {}

    def store(points: Array) -> str | None:
        if len(points) <= _MOST_INLINE:
            return None
        digest = hashlib.sha256(points.astype("<f8", order="C", copy=False).data).hexdigest()
        name = "{}-{}.ply".format(path.stem[:50].replace("\\", "_"), digest[:12])
        clouds[path.parent / name] = points
        return name

    text = format_json(study_to_dict(study, store)) + "\n"
    if len(data := text.encode()) > MAX_BYTES or is_crowded(text):
        raise InputError(
            tr(
                "{name} is too large for a study file. Export fewer pieces or faces.",
                name=study.name,
            )
        )
    with ExitStack() as undo:
        with replacing(path) as temporary:
            temporary.write_bytes(data)
            for file, points in clouds.items():
                is_new = not file.exists()
                write_points(file, points, "Units: mm")
                if is_new:
                    undo.callback(file.unlink)
        undo.pop_all()


def study_from_dict(data: object, default_name: str = "", folder: str | Path = "") -> Study:
    """Build a study from parsed JSON, in mm whatever its `units`. Point files are in `folder`."""
    record = Field(data, source=Source(Path(folder))).record(None)
    # A newer file may well hold keys that are unknown here, so its version is judged first.
    if "version" in record:
        _check_version(record["version"])
    kinds = [KINDS[record["kind"].choice(KINDS)]] if "kind" in record else list(KINDS.values())
    record = record.record([*_ENVELOPE, *(key for kind in kinds for key in kind.keys)])
    kind = KINDS[record["kind"].choice(KINDS)]
    _check_version(record["version"])
    units = record["units"].choice(MM_PER, SPELLINGS)
    study: Study = kind.read(replace(record, units=units), record.get("name", default_name).text())
    return study


def study_to_dict(study: Study, store: Store | None = None) -> dict[str, object]:
    """Return what `study_from_dict` reads, with lengths in the study's `units`."""
    name, kind = next(item for item in KINDS.items() if isinstance(study, item[1].study_type))
    envelope = {"version": VERSION, "kind": name, "name": study.name, "units": study.units}
    return envelope | kind.to_dict(study, store)


def _check_version(field: Field) -> None:
    version = field.integer()
    if version > VERSION:
        raise field.error(
            tr(
                "The file is of version {version}, and this TolChart reads up to version {known}. "
                "Update TolChart.",
                version=version,
                known=VERSION,
            )
        )
    if version < 1:
        raise field.error(tr("There is no such version. Use {known}.", known=VERSION))
