"""The study file of a form check."""

import math

from TolChartWB.base.translation import tr
from TolChartWB.formats.fields import Record
from TolChartWB.formats.studies.inspection import (
    Json,
    cloud_to_dict,
    read_cloud,
    read_settings,
    settings_to_dict,
)
from TolChartWB.formats.studies.study_format import Store, StudyFormat
from TolChartWB.formats.units import in_degrees, in_units
from TolChartWB.metrology.study import (
    SHAPES,
    FormStudy,
)

KEYS = ("shape", "cloud", "datum", "angle", "limit", "internal", "settings", "notes")


def read_form(record: Record, name: str) -> FormStudy:
    notes = list(record.get("notes", []).texts())
    shape, settings = record["shape"].choice(SHAPES), read_settings(record.get("settings", {}))
    if "angle" in record and "datum" not in record:
        raise record["angle"].error(tr('An angle is from a datum plane. Add "datum".'))
    angle = record["angle"].number() if "datum" in record else 0.0
    return FormStudy(
        name=name,
        cloud=read_cloud(record["cloud"], name, notes),
        shape=shape,
        datum=read_cloud(record["datum"], tr("Datum"), notes) if "datum" in record else None,
        angle=math.radians(angle),
        limit=record["limit"].extent() if "limit" in record else None,
        internal=record["internal"].flag() if "internal" in record else None,
        settings=settings,
        units=record.units,
        notes=tuple(notes),
    )


def form_to_dict(study: FormStudy, store: Store | None = None) -> Json:
    units = study.units
    entries: Json = {
        "notes": list(study.notes) or None,
        "shape": study.shape,
        "angle": in_degrees(study.angle) if study.datum else None,
        "limit": None if study.limit is None else in_units(study.limit, units),
        "internal": study.internal,
        "settings": settings_to_dict(study.settings, units),
        "cloud": cloud_to_dict(study.cloud, units, store),
        "datum": study.datum and cloud_to_dict(study.datum, units, store),
    }
    return {key: value for key, value in entries.items() if value is not None}


FORMAT = StudyFormat[FormStudy](KEYS, read_form, form_to_dict)
