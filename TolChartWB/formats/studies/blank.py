"""The study file of a measured blank: a chart's keys, and the blank's own."""

from dataclasses import replace

from TolChartWB.base.translation import tr
from TolChartWB.charting.blank.study import BlankSize, BlankStudy
from TolChartWB.formats.fields import Field, Record
from TolChartWB.formats.studies import chart as chart_file
from TolChartWB.formats.studies.study_format import StudyFormat
from TolChartWB.formats.units import in_units

KEYS = (*chart_file.KEYS, "sizes", "pass_minimums", "split", "working_step", "adjust")


def read_blank(record: Record, name: str) -> BlankStudy:
    chart = chart_file.read_chart(record, name)
    faces = [face.name for face in chart.faces]
    study = BlankStudy(
        name,
        replace(chart, notes=()),
        tuple(_size(item, faces) for item in record.get("sizes", []).items()),
        adjust=record.get("adjust", BlankStudy.adjust).flag(),
        units=record.units,
        notes=chart.notes,
    )
    if "pass_minimums" in record:
        minimums = tuple(item.extent() for item in _by_pass(record["pass_minimums"]))
        study = replace(study, pass_minimums=minimums)
    if "split" in record:
        study = replace(study, split=tuple(map(_weight, _by_pass(record["split"]))))
    if "working_step" in record:
        study = replace(study, step=record["working_step"].extent())
    return study


def _by_pass(field: Field) -> list[Field]:
    if not field.items():
        raise field.error(tr("Give a number for the first pass at least."))
    return field.items()


def _weight(field: Field) -> float:
    if field.number() <= 0:
        raise field.error(tr("Give the split as numbers above zero, such as 5, 2, 1."))
    return field.number()


def _size(field: Field, faces: list[str]) -> BlankSize:
    record = field.record(("from", "to", "size", "plus_minus"))
    start, end = (chart_file.face_name(record[key], faces) for key in ("from", "to"))
    return BlankSize(start, end, record["size"].extent(), record["plus_minus"].extent())


def blank_to_dict(study: BlankStudy) -> dict[str, object]:
    units = study.units
    notes = tuple(dict.fromkeys((*study.notes, *study.chart.notes)))
    return chart_file.chart_to_dict(replace(study.chart, units=units, notes=notes)) | {
        "sizes": [
            {
                "from": size.start,
                "to": size.end,
                "size": in_units(size.size, units),
                "plus_minus": in_units(size.plus_minus, units),
            }
            for size in study.sizes
        ],
        "pass_minimums": [in_units(stock, units) for stock in study.pass_minimums],
        "split": list(study.split),
        "working_step": in_units(study.step, units),
        "adjust": study.adjust,
    }


FORMAT = StudyFormat[BlankStudy](KEYS, read_blank, lambda study, _: blank_to_dict(study))
