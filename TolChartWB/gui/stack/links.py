"""A stack-up's page for its links, with their contributions and distributions."""

from functools import partial
from typing import Any

from TolChartWB.assembly.stackup.study import Link
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.objects import model_behind
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.parts.editing import edit
from TolChartWB.document.stack import editing
from TolChartWB.document.stack.keys import process_home
from TolChartWB.document.stack.objects import HandLink, LinkProcess, requirement_of
from TolChartWB.formats.tables.samples import read_samples
from TolChartWB.gui.panels.study import Page, StudyPanel
from TolChartWB.gui.stack.overlay import LinkFocus
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import dialogs, typed
from TolChartWB.gui.widgets.editable import EditableColumn, EditableTable
from TolChartWB.reports.cells import EMPTY, limits_cell
from TolChartWB.reports.model import Cell, Report, Row
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.notation.parsing import parse_number


class LinksPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Links"))
        self._links: dict[str, Link] = {}
        fields = {
            column: EditableColumn(
                partial(self._stored, name), partial(panel.attempt, self._store, name)
            )
            for column, name in enumerate(("Sensitivity", "Label", "Size", "Tolerance"))
        }
        remove = self.action(self._remove)
        self.table = EditableTable(
            "links",
            fields,
            self._selected,
            1,
            {"Delete": remove},
            tr("No chain joins the ends. Mate the parts, or pick other ends under Requirement."),
        )
        self.table.setToolTip(tr("Type over a dimension's limits to change them on its part"))
        shapes = (
            ("normal", tr("Normal")),
            ("uniform", tr("Uniform")),
            ("triangular", tr("Triangular")),
            ("samples", tr("Measured samples…")),
        )
        self.shape = widgets.DropDown(
            "link distribution", shapes, partial(panel.attempt, self._set_shape)
        )
        self.numbers = {
            n: widgets.TextBox(n, "", partial(panel.attempt, self._set_number, n))
            for n in ("Cpk", "Shift")
        }
        self.numbers["Shift"].setToolTip(tr("The mean's shift, as a fraction of the half band"))
        rows = widgets.form(
            (tr("Distribution"), self.shape),
            (tr("Cpk, mean shift"), widgets.row(*self.numbers.values())),
        )
        self.delete = widgets.button(tr("Delete"), "delete link", remove)
        add = widgets.button(tr("Add a link by hand"), "add link", self.action(self._add))
        add.setToolTip(tr("For what the model lacks, such as thermal growth. Type over its row"))
        self.home = widgets.label(name="distribution home")
        self.widget = widgets.column(self.table, rows, self.home, widgets.row(add, self.delete))

    def refresh(self, report: Report | None) -> None:
        units, rows, self._links = self.panel.units, [], {}
        if report:
            result = result_of(self.obj)
            variances = {each.index: each.variance_contribution for each in result.contributors}
            for index, link in enumerate(result.study.links):
                self._links[link.key] = link
                cells = (
                    Cell({1: "+", -1: "−"}.get(link.sensitivity, f"{link.sensitivity:+.3g}")),
                    Cell(link.name),
                    Cell(units.nominal(link.nominal)),
                    limits_cell(Limits(link.lower, link.upper), units, link.assumed),
                    Cell(f"{variances.get(index, 0):.0%}"),
                )
                rows.append(Row(cells, link.key))
        else:
            # What the user added may be the very thing that is in error.
            own = [(each.Name, each) for each in HandLink.within(self.obj)]
            own += [(each.Key, each) for each in LinkProcess.within(self.obj)]
            rows = [Row((EMPTY, Cell(obj.Label), *[EMPTY] * 3), key) for key, obj in own]
        self.table.show_rows(
            ("", tr("Link"), tr("Size"), tr("Limits"), tr("Contribution")), rows, numeric=(2, 3, 4)
        )
        self._selected(self.table.subjects())

    def _selected(self, keys: list[Any]) -> None:
        link = self._links.get(keys[0]) if keys else None
        widgets.enable(link, tr("Select a link first."), self.shape)
        self.shape.choose(link.process.shape if link else "normal")
        is_normal = link and link.process.shape == "normal"
        widgets.enable(
            is_normal, tr("Select a link whose distribution is normal."), *self.numbers.values()
        )
        for name, entry in self.numbers.items():
            entry.setText(f"{getattr(link.process, name.lower()):g}" if link else "")
        widgets.show_text(self.home, self._home_text(link) if link else "", "muted")
        by_hand = any(map(self._by_hand, keys))
        is_own = by_hand or any(editing.process_for(self.obj, key) for key in keys)
        self.delete.setText(tr("Reset distribution") if is_own and not by_hand else tr("Delete"))
        needs = tr("Select a link that was added by hand, or one with a distribution of its own.")
        widgets.enable(is_own, needs, self.delete)
        self.panel.focus_on(LinkFocus(self.table.selected_rows()[0] if link else None))

    def _home_text(self, link: Link) -> str:
        model = model_behind(self.obj)
        if home := process_home(model, requirement_of(self.obj, model), link.key):
            text = tr("The distribution is that of the tolerance on {part}, in every study.")
            return text.format(part=home.part.name)
        return tr("The distribution holds in this stack-up only.")

    def _by_hand(self, key: str) -> DocumentObject:
        return next((each for each in HandLink.within(self.obj) if each.Name == key), None)

    def _stored(self, name: str, key: str) -> str | None:
        if (obj := self._by_hand(key)) is None:
            is_drawn = name == "Tolerance" and key in self._links
            text = editing.link_tolerance(self.obj, key) if is_drawn else None
            return text and typed.shown(text)
        if name == "Sensitivity":
            return f"{obj.Sensitivity:+g}"
        return str(obj.Label) if name == "Label" else typed.shown(getattr(obj, name))

    def _store(self, name: str, keys: list[str], text: str) -> None:
        if name == "Tolerance":
            with transaction(self.obj.Document, tr("Edit link")):
                for key in keys:
                    self._tolerance(key, typed.stored(text))
            return
        value: object = text
        if name == "Sensitivity":
            value = {"+": 1.0, "-": -1.0}.get(text) or parse_number(text)
        elif name != "Label":
            value = typed.stored(text)
        edit(self._by_hand(keys[0]), **{name: value})

    def _tolerance(self, key: str, text: str) -> None:
        if obj := self._by_hand(key):
            edit(obj, Tolerance=text)
        else:
            editing.tolerance_link(self.obj, key, text)

    def _set_process(self, **values: object) -> None:
        with transaction(self.obj.Document, tr("Edit link")):
            for key in self.table.subjects():
                editing.set_process(self.obj, key, **values)
            result_of(self.obj)

    def _set_shape(self, shape: str) -> None:
        if shape != "samples":
            self._set_process(Distribution=shape)
            return
        for path in dialogs.ask_to_open(
            self.obj.Document, tr("Measured sizes"), (".csv", ".txt", ".xlsx")
        ):
            self._set_process(
                Distribution=shape, Samples=list(read_samples(path, self.panel.units.name))
            )
        self._selected(self.table.subjects())

    def _set_number(self, name: str, text: str) -> None:
        self._set_process(**{name: parse_number(text)})

    def _add(self) -> None:
        editing.add_link(self.obj, tr("New link"))
        self.panel.refresh()
        self.table.go_to(len(self.table.table.rows) - 1, 1)
        self.table.scrollToBottom()

    def _remove(self) -> None:
        if not self.delete.isEnabled():
            raise InputError(
                tr("Only a link by hand, or a link's own distribution, can be deleted.")
            )
        editing.remove_link(self.obj, self.table.subjects()[0])
