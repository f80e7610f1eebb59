"""The panel of a stack-up, and the form that picks its two ends."""

from functools import partial

from TolChartWB.assembly.stackup.figures import ppm_text
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.core.stored import owner_of
from TolChartWB.document.parts.editing import edit
from TolChartWB.document.stack import editing
from TolChartWB.document.stack.objects import StackUp
from TolChartWB.document.variation.editing import variation_in
from TolChartWB.gui.assembly.base import DesignPanel
from TolChartWB.gui.assembly.mate_form import InstanceForm
from TolChartWB.gui.core import commands
from TolChartWB.gui.panels.form import axis_options
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.panels.study import Page, SettingsPage, StudyPanel
from TolChartWB.gui.parts.panel import tolerances_button
from TolChartWB.gui.stack.links import LinksPage
from TolChartWB.gui.stack.overlay import LinkFocus
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.reports.model import Report


class EndsForm(InstanceForm):
    """Starts a stack-up, or with `stack` picks its ends again."""

    def __init__(self, document: Document, stack: DocumentObject = None) -> None:
        super().__init__(document, None, tr("Stack-up"), "stack-up", (tr("From"), tr("To")))
        self._stack = stack
        self.limits = (
            widgets.TextBox("least", tr("least")),
            widgets.TextBox("greatest", tr("greatest")),
        )
        self.direction = widgets.DropDown("direction", axis_options("Automatic", tr("Automatic")))
        if stack is None:
            self.rows.addRow(tr("Limits"), widgets.row(*self.limits))
            self.rows.addRow(tr("Direction"), self.direction)
        self.hint.setText(
            tr(
                "Click two parallel faces, or two axes. A gap counts above zero. To reach a face "
                "inside, hide what covers it: it stays in the check."
            )
        )

    def apply(self) -> None:
        for slot in self.slots:
            self.resolve(slot)
        first, second = (slot.target for slot in self.slots)
        if self._stack is not None:
            editing.set_ends(self._stack, first, second)
            return
        least, greatest = (typed.stored(entry.text()) for entry in self.limits)
        stack = editing.add_stack_up(first, second, least, greatest, direction=self.direction.value)
        self.then_open(stack)


class StackPanel(DesignPanel):
    WIDTH = 430

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, owner_of(obj, StackUp), tr("Stack-up"), "stack-up")
        self.add_pages(LinksPage(self), RequirementPage(self), AdvicePage(self))

    def headlines(self, report: Report) -> list[str]:
        if not report.blocks:
            return []
        result, length = result_of(self.obj), self.units.length
        lines = [
            text.format(low=length(low), high=length(high))
            for text, (low, high) in (
                (tr("Worst case: {low} to {high}"), result.worst_case),
                (tr("RSS: {low} to {high}"), result.rss),
            )
        ]
        if result.reject_ppm is not None:
            cpk = "" if result.cpk is None else f", Cpk {result.cpk:.2f}"
            lines.append(tr("Rejects: {ppm}", ppm=ppm_text(result.reject_ppm)) + cpk)
        return lines

    def light(self, subjects: list[object]) -> None:
        self.focus_on(LinkFocus(next((each for each in subjects if isinstance(each, int)), None)))


class RequirementPage(SettingsPage):
    def __init__(self, panel: StudyPanel) -> None:
        settings = PropertyFields(panel)
        settings.entry("Label", tr("Name"), str.strip)
        with settings.one_row(tr("Limits")):
            settings.notation("Least", "", tr("least"))
            settings.notation("Greatest", "", tr("greatest"))
        settings.ppm("TargetPpm", tr("Rejects allowed, ppm"), tr("none: the worst case decides"))
        settings.choice("Direction", tr("Direction"), axis_options("Automatic", tr("Automatic")))
        floats = (
            ("floating", tr("Floating")),
            ("none", tr("Centred: no float")),
            ("least", tr("Pushed to the least")),
            ("greatest", tr("Pushed to the greatest")),
        )
        settings.choice("Play", tr("In clearance fits"), floats)
        self.route = widgets.DropDown(
            "route", chosen=lambda key: panel.attempt(edit, panel.obj, Route=key)
        )
        views = (
            ("", tr("The chain")),
            ("least", tr("Parts at the least")),
            ("greatest", tr("Parts at the greatest")),
        )
        self.view = widgets.DropDown(
            "show", views, lambda worst: panel.focus_on(LinkFocus(None, worst))
        )
        settings.rows.addRow(tr("Chain"), self.route)
        settings.rows.addRow(tr("Show"), self.view)
        document = panel.document
        settings.rows.addRow(
            widgets.row(
                widgets.button(
                    tr("Ends…"), "ends", lambda: panel.visit(EndsForm(document, panel.obj))
                ),
                tolerances_button(panel),
                widgets.button(tr("Allocate…"), "allocate", partial(panel.attempt, self._allocate)),
            )
        )
        super().__init__(panel, settings, title=tr("Requirement"))

    def _allocate(self) -> None:
        commands.edit(variation_in(self.obj.Document))
        for panel in commands.open_panels:
            panel.tabs.setCurrentIndex(1)

    def left(self) -> None:
        self.view.choose("")

    def refresh(self, report: Report | None) -> None:
        super().refresh(report)
        try:
            found = editing.routes_of(self.obj)
        except InputError:
            found = ()
        titles = (
            (each.key, f"±{self.panel.units.length(each.band / 2)}: {' – '.join(each.parts)}")
            for each in found
        )
        self.route.offer([("", tr("The tightest")), *titles], self.obj.Route)


class AdvicePage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Fixes"))
        self.advice = widgets.label(name="advice")
        self.widget = widgets.column(self.advice)
        self.widget.layout().addStretch()

    def refresh(self, report: Report | None) -> None:
        advice = result_of(self.obj).advice if report else ()
        none = tr("There is none. A stack-up that misses its limits gets suggested fixes here.")
        self.advice.setText("\n\n".join(advice) or none)
