"""Probe points as a table: out with empty measured columns, and back with them filled."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.tables.cells import Value
from TolChartWB.formats.tables.files import DataRow, Heading, read_table, write_table
from TolChartWB.formats.units import MM_PER
from TolChartWB.metrology.inspection_plan.probing import Probe
from TolChartWB.tolerancing.vectors import Vector, vector

_HEADINGS = (
    Heading("id", ("ID", "Point")),
    Heading("feature", ("Feature",), required=True),
    *(Heading(f"nominal {axis}", (f"Nominal {axis}", f"{axis} nominal")) for axis in "XYZ"),
    *(
        Heading(f"measured {a}", (f"Measured {a}", f"{a} measured", f"Actual {a}"), required=True)
        for a in "XYZ"
    ),
)


@dataclass(frozen=True)
class ProbeReading:
    """One measured row, in mm. `nominal` is None where the table has none."""

    row: DataRow
    feature: str
    nominal: Vector | None
    measured: Vector


@dataclass(frozen=True)
class ProbeReadings:
    """`blank` counts the rows that were not measured."""

    measured: tuple[ProbeReading, ...]
    blank: int


def write_probe_table(path: str | Path, probes: Sequence[Probe], units: str = "mm") -> None:
    titles = ["ID", "Feature", *(f"Nominal {axis} ({units})" for axis in "XYZ"), *"IJK"]
    titles += [f"Measured {axis} ({units})" for axis in "XYZ"]
    rows: list[list[Value]] = []
    for number, probe in enumerate(probes, 1):
        place = (length / MM_PER[units] for length in probe.point)
        figures = (round(value, 7) + 0.0 for value in (*place, *probe.normal))
        rows.append([number, probe.feature, *figures, None, None, None])
    write_table(path, titles, rows, tr("Probe points"))


def read_probe_table(path: str | Path) -> ProbeReadings:
    table = read_table(path, _HEADINGS)
    if any(key not in table.scales for key in table.columns if key.startswith("measured")):
        raise InputError(
            tr(
                '{place} states no unit. Put it in the titles, as in "Measured X (mm)".',
                place=table.place,
            )
        )
    touches, seen = [], dict[tuple[str, str], int]()
    for row in table.rows:
        if (measured := _point(row, "measured")) is None:
            continue
        feature, name = row.text("feature"), row.text("id")
        if not feature:
            raise row.error(tr("The point has no feature. Name it."), "feature")
        if name and (first := seen.setdefault((feature, name), row.line)) != row.line:
            problem = tr("Row {row} is the same point. Keep one piece to a file.", row=first)
            raise row.error(problem, "id")
        touches.append(ProbeReading(row, feature, _point(row, "nominal"), measured))
    if not touches:
        raise InputError(
            tr(
                "{place} holds no measured values. Fill in Measured X, Y and Z.",
                place=table.place,
            )
        )
    named = sum(bool(row.text("feature")) for row in table.rows)
    return ProbeReadings(tuple(touches), named - len(touches))


def _point(row: DataRow, role: str) -> Vector | None:
    values = {key: row.length(key, "mm") for key in (f"{role} {axis}" for axis in "XYZ")}
    missing = [key for key, value in values.items() if value is None]
    if 0 < len(missing) < 3:
        raise row.error(tr("A coordinate is missing. Give all three, or none."), missing[0])
    return None if missing else vector(value or 0.0 for value in values.values())
