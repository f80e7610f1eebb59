"""A process in a study file: how the parts that are made lie within a tolerance."""

from TolChartWB.formats.fields import Field, Record
from TolChartWB.formats.tables.samples import read_samples
from TolChartWB.formats.units import in_units
from TolChartWB.tolerancing.processes.process import SHAPES, Process, Shape
from TolChartWB.tolerancing.statistics.distributions import check_process

PROCESS_KEYS = ("distribution", "cpk", "shift", "samples", "disputed")
_SHAPE_WORDS: dict[str, Shape] = {
    "gaussian": "normal",
    "rectangular": "uniform",
    "triangle": "triangular",
    "measured": "samples",
}


def process_from(field: Field) -> Process:
    """Read the `PROCESS_KEYS` of an object. Its other keys are the caller's to check."""
    record = field if isinstance(field, Record) else field.record(PROCESS_KEYS)
    given = record.get("samples", [])
    if isinstance(given.value, str):
        path, known = given.path(), given.source.samples
        if path not in known:
            with given.blamed():
                known[path] = read_samples(path, record.units)
        samples = known[path]
    else:
        samples = tuple(item.length() for item in given.each())
    usual = "samples" if "samples" in record else "normal"
    process = Process(
        record.get("distribution", usual).choice(SHAPES, _SHAPE_WORDS),
        record.get("cpk", Process.cpk).number(),
        record.get("shift", Process.shift).number(),
        samples,
        record.get("disputed", False).flag(),
    )
    with record.blamed():
        check_process(process)
    return process


def process_to_dict(process: Process, units: str) -> dict[str, object]:
    """Return only what differs from the default."""
    entries: dict[str, object] = {
        "distribution": (process.shape != "normal" or bool(process.samples)) and process.shape,
        "cpk": process.cpk != Process.cpk and process.cpk,
        "shift": process.shift,
        "samples": [in_units(size, units) for size in process.samples],
        "disputed": process.disputed,
    }
    return {key: value for key, value in entries.items() if value}


def own_process(record: Record) -> Process | None:
    """Read the "process" of a feature, dimension, frame or part."""
    return process_from(record["process"]) if "process" in record else None


def own_process_to_dict(process: Process | None, units: str) -> dict[str, object]:
    return {} if process is None else {"process": process_to_dict(process, units)}
