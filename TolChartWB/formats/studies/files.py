"""Study files: JSON with a version, a kind, a name and units round the inputs of that kind."""

import hashlib
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.jobs import JOB_OF_KIND, Study, entry_module, kind_of
from TolChartWB.base.translation import tr
from TolChartWB.formats.atomic import replacing
from TolChartWB.formats.fields import Field, StudySource
from TolChartWB.formats.json_text import format_json, is_crowded, parse_json
from TolChartWB.formats.points.files import write_points
from TolChartWB.formats.studies.study_format import Store, StudyFormat
from TolChartWB.formats.text import MAX_BYTES, naming, read_text
from TolChartWB.formats.units import MM_PER, SPELLINGS
from TolChartWB.tolerancing.vectors import Array

VERSION = 2
"""What is written. Every earlier version is read too."""
_ENVELOPE = ("version", "kind", "name", "units")
_MOST_INLINE = 1000
"""A cloud with more points is written to a file of its own."""


def format_of(job: str) -> StudyFormat[Any]:
    found: StudyFormat[Any] = entry_module("format", job).FORMAT
    return found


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
    record = Field(data, source=StudySource(Path(folder))).record(None)
    # A newer file may well hold keys that are unknown here, so its version is judged first.
    if "version" in record:
        _read_version(record["version"])
    # Without a kind, a misspelt key is the likelier fault, and any kind's keys may be meant.
    kinds = [record["kind"].choice(JOB_OF_KIND)] if "kind" in record else JOB_OF_KIND
    keys = (key for kind in kinds for key in format_of(JOB_OF_KIND[kind]).keys)
    record = record.record([*_ENVELOPE, *keys])
    read = format_of(JOB_OF_KIND[record["kind"].choice(JOB_OF_KIND)]).read
    record.source.version = _read_version(record["version"])
    units = record["units"].choice(MM_PER, SPELLINGS)
    study: Study = read(replace(record, units=units), record.get("name", default_name).text())
    return study


def study_to_dict(study: Study, store: Store | None = None) -> dict[str, object]:
    """Return what `study_from_dict` reads, with lengths in the study's `units`."""
    kind = kind_of(study.JOB)
    envelope = {"version": VERSION, "kind": kind, "name": study.name, "units": study.units}
    return envelope | format_of(study.JOB).to_dict(study, store)


def _read_version(field: Field) -> int:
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
    return version
