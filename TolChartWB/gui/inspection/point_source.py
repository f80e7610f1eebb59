"""The fields that say where points come from, and how they are read."""

from pathlib import Path

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.inspection.clouds import (
    Columns,
    Loaded,
    likely_unit,
    load_points,
    point_objects,
)
from TolChartWB.formats.points.files import POINT_UNITS, SUFFIXES, preview_points
from TolChartWB.gui.panels.base import Panel
from TolChartWB.gui.qt import QtWidgets, Widget
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import dialogs, typed
from TolChartWB.reports.model import Cell, Row

_NO_Z = "none"


def unit_choice() -> widgets.DropDown:
    return widgets.DropDown("unit", ((name, name.replace("um", "µm")) for name in POINT_UNITS))


def probe_radius(text: str) -> float | None:
    radius = typed.length(text) if text.strip() else None
    if radius is not None and radius < 0:
        raise InputError(tr("A probe's radius cannot be negative."))
    return radius


class PointSource:
    """Adds its rows to a form. With `several`, many files may be read alike."""

    def __init__(self, panel: Panel, rows: Widget, *, several: bool = False) -> None:
        self._panel, self._rows, self._several = panel, rows, several
        self._paths: list[Path] = []
        self._object = ""
        self._found: Columns | None = None
        self.file = widgets.button(
            tr("Choose a file…"), "file", lambda: panel.attempt(self._choose)
        )
        self.file.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        found = [(obj.Name, obj.Label) for obj in point_objects(panel.document)]
        self.objects = widgets.DropDown("object", found, self._take_object)
        self.objects.choose("")
        self.sets = widgets.DropDown("point set")
        self.sample = widgets.TableView("sample")
        self.sample.setFixedHeight(7 * self.sample.fontMetrics().height())
        self.columns = [widgets.DropDown(f"column {axis}") for axis in "xyz"]
        self._axes = QtWidgets.QWidget()
        self._axes.setLayout(widgets.row(*self.columns))
        self._axes.layout().setContentsMargins(0, 0, 0, 0)
        self.unit, self.probe = (
            unit_choice(),
            widgets.TextBox("probe", tr("none, or as in the file")),
        )
        self.probe.setToolTip(tr("Give it where the points are the centres of a probe's ball"))
        self.said = widgets.label(name="reading")
        rows.addRow(tr("Points"), self.file)
        rows.addRow(tr("or from"), self.objects)
        rows.addRow(tr("Point set"), self.sets)
        rows.addRow(self.sample)
        rows.addRow(tr("X, Y and Z"), self._axes)
        rows.addRow(tr("Unit"), self.unit)
        rows.addRow(tr("Probe radius"), self.probe)
        rows.addRow(self.said)
        widgets.show_rows(rows, bool(found), self.objects)
        widgets.show_rows(rows, False, self.sets, self.sample, self._axes, self.said)

    @property
    def is_chosen(self) -> bool:
        return bool(self._paths or self._object)

    def _take_object(self, name: str) -> None:
        self._paths, self._object = [], name
        self.file.setText(tr("Choose a file…"))
        source = self._panel.document.getObject(name)
        self.unit.choose(likely_unit(source) if source else "mm")
        widgets.show_rows(self._rows, False, self.sets, self.sample, self._axes, self.said)

    def _choose(self) -> None:
        document = self._panel.document
        paths = dialogs.ask_to_open(document, tr("Points"), tuple(SUFFIXES), several=self._several)
        if not paths:
            return
        preview, *others = map(preview_points, paths)
        for path, other in zip(paths[1:], others, strict=True):
            if (other.titles, other.columns, other.unit) != (
                preview.titles,
                preview.columns,
                preview.unit,
            ):
                message = tr("{file} is laid out otherwise than {first}. Load it on its own.")
                raise InputError(message.format(file=path.name, first=paths[0].name))
        self._paths, self._object, self._found = paths, "", preview.columns
        self.objects.choose("")
        self.file.setText(shortlist((path.name for path in paths), 2).replace("&", "&&"))
        self.sets.offer([("", tr("All together")), *((name, name) for name in preview.sets)], "")
        widgets.show_rows(self._rows, len(preview.sets) > 1, self.sets)
        widgets.show_rows(self._rows, bool(preview.rows), self.sample, self._axes)
        self._show_sample(preview.titles, preview.rows, preview.columns)
        # Where inches are in use, a file is as likely to be in either.
        self.unit.choose(preview.unit or ("mm" if self._panel.units.name == "mm" else ""))
        unit = tr("The unit is the file's.")
        if not preview.unit:
            unit = (
                tr("The file states no unit: check it.")
                if self.unit.value
                else tr("The file states no unit: choose it.")
            )
        said = " ".join(filter(None, (preview.question and tr("Choose the columns."), unit)))
        widgets.show_text(
            self.said, said, "undecided" if preview.question or not preview.unit else ""
        )
        self.said.setToolTip(widgets.tooltip(preview.question))

    def _show_sample(
        self, titles: tuple[str, ...], rows: tuple[tuple[str, ...], ...], columns: Columns | None
    ) -> None:
        count = max(map(len, rows), default=0)
        names = [f"{i + 1} {titles[i] if i < len(titles) else ''}".strip() for i in range(count)]
        cells = (tuple(map(Cell, (*row, *[""] * (count - len(row))))) for row in rows)
        self.sample.show_rows(names, map(Row, cells), numeric=range(count))
        options = [(str(i), name) for i, name in enumerate(names)]
        for axis, choice in enumerate(self.columns):
            chosen = (
                "" if columns is None else _NO_Z if columns[axis] is None else str(columns[axis])
            )
            choice.offer([*options, *[(_NO_Z, tr("none"))] * (axis == 2)], chosen)

    def _chosen_columns(self) -> Columns | None:
        if not self.sample.table.rows:
            return None
        x, y, z = (choice.value for choice in self.columns)
        if not (x and y and z):
            raise InputError(tr("Choose the columns that hold X, Y and Z."))
        chosen = int(x), int(y), None if z == _NO_Z else int(z)
        # To leave "none" as it was offered is no choice to do without z.
        return None if z == _NO_Z and chosen == self._found else chosen

    def load(self) -> list[Loaded]:
        radius, unit = probe_radius(self.probe.text()), self.unit.value
        if self._object:
            source = self._panel.document.getObject(self._object)
            return [load_points(source, unit=unit, probe_radius=radius)]
        if not self._paths:
            raise InputError(tr("Choose a file of points first."))
        if not unit:
            raise InputError(tr("Choose the unit of the points."))
        columns, point_set = self._chosen_columns(), self.sets.value
        return [
            load_points(path, unit=unit, columns=columns, point_set=point_set, probe_radius=radius)
            for path in self._paths
        ]
