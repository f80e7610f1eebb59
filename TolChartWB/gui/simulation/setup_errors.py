"""A simulation's page for the errors of one setup's locators and machine."""

import math
import re
from functools import partial

import FreeCAD as App

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.parts.editing import edit
from TolChartWB.document.simulation import objects
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.panels.study import Page, StudyPanel
from TolChartWB.gui.simulation.setups import SetupsPage
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.gui.widgets.editable import EditableColumn, EditableTable
from TolChartWB.reports.model import Cell, Report, Row
from TolChartWB.tolerancing.notation.parsing import parse_angle


def _three(text: str) -> list[str]:
    """Split "x; y; z". One value stands for all three."""
    items = [item.strip("± ") for item in typed.items(text)] or ["0"]
    if len(items) not in (1, 3):
        raise InputError(tr("Type one value, or three as X; Y; Z."))
    return (items * 3)[:3]


def _parse_lengths(text: str) -> App.Vector:
    return App.Vector(*typed.lengths(_three(text)))


def _show_lengths(values: App.Vector) -> str:
    return "; ".join(map(typed.editable, values))


def _parse_angles(text: str) -> App.Vector:
    items = _three(text)
    if "rad" in text.lower() and any(
        parse_angle(each) and not re.search("(?i)rad|deg|°", each) for each in items
    ):
        raise InputError(tr("A bare angle is in degrees. Type rad after each that is not."))
    return App.Vector(*map(parse_angle, items))


def _show_angles(values: App.Vector) -> str:
    degrees = (f"{math.degrees(each):.6f}".rstrip("0").removesuffix(".") for each in values)
    return "; ".join(f"{each}°" for each in degrees)


class ErrorsPage(Page):
    def __init__(self, panel: StudyPanel, setups: SetupsPage) -> None:
        super().__init__(panel, tr("Errors"))
        self._setups, self.choice = setups, widgets.DropDown("errors of", chosen=setups.choose)
        fields = {
            column: EditableColumn(
                partial(self._stored, name), partial(panel.attempt, self._store, name)
            )
            for column, name in enumerate(("PlusMinus", "Mean", "Clearance"), 1)
        }
        self.table = EditableTable(
            "locator errors",
            fields,
            stretch=4,
            empty=tr("Give the setup its locators under Setups."),
        )
        self.settings = settings = PropertyFields(panel, tr("Add a setup under Setups."))
        linear, angular = objects.MACHINE_VECTORS[:2], objects.MACHINE_VECTORS[2:]
        for name, title in zip(
            linear, (tr("Linear accuracy"), tr("Linear precision ±")), strict=True
        ):
            settings.entry(name, title, _parse_lengths, _show_lengths)
        for name, title in zip(
            angular, (tr("Angular accuracy"), tr("Angular precision ±")), strict=True
        ):
            settings.entry(name, title, _parse_angles, _show_angles)
        with settings.one_row(tr("Surface noise, tool size ±")):
            settings.length("Noise", "")
            settings.length("ToolSize", "")
        stock = widgets.button(
            tr("On raw stock, or not"), "on stock", self.action(self._toggle_stock)
        )
        stock.setToolTip(
            tr("The selected locators touch the raw surface of a face that is cut later")
        )
        hint = widgets.label(tr("Each ± is three standard deviations. Type one value, or X; Y; Z."))
        self.widget = widgets.column(
            widgets.row(self.choice, stock), self.table, settings.rows, hint
        )

    def _stored(self, name: str, locator: DocumentObject) -> str | None:
        if name == "Clearance" and locator.Kind == "point":
            return None
        return typed.editable(getattr(locator, name).Value)

    def _store(self, name: str, locators: list[DocumentObject], text: str) -> None:
        value = typed.length(text.strip("± ") or "0") if name == "Mean" else typed.size(text)
        with transaction(self.obj.Document, tr("Edit locator")):
            for locator in locators:
                edit(locator, **{name: value})

    def _toggle_stock(self) -> None:
        if not (chosen := self.table.subjects()):
            raise InputError(tr("Select the locators first."))
        on_stock = not all(each.OnStock for each in chosen)
        with transaction(self.obj.Document, tr("Edit locator")):
            for locator in chosen:
                edit(locator, OnStock=on_stock)

    def refresh(self, report: Report | None) -> None:
        setup = self.settings.obj = self._setups.current()
        self._setups.show_setups(self.choice)
        self.settings.refresh()
        rows = []
        for each in objects.LocatorObject.within(setup) if setup else []:
            errors = (
                Cell(self._stored(name, each) or "") for name in ("PlusMinus", "Mean", "Clearance")
            )
            stock = Cell(tr("on raw stock") * each.OnStock, "muted")
            rows.append(Row((Cell(each.Label), *errors, stock), each))
        titles = (tr("Locator"), tr("Variation ±"), tr("Mean"), tr("Clearance"), "")
        self.table.show_rows(titles, rows, numeric=(1, 2, 3))
