"""The panel that gives an assembly's yield, and allocates its tolerances."""

from collections import Counter
from functools import partial
from typing import Any

from TolChartWB.assembly.allocation.study import Allocation
from TolChartWB.assembly.model.study import Blocker, VariationResult
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.objects import model_behind
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import result_of, study_of
from TolChartWB.document.variation.editing import allocation_of, apply_allocation
from TolChartWB.gui.assembly.base import DesignPanel
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.panels.study import Page, SettingsPage, StudyPanel
from TolChartWB.gui.panels.summaries import percentage_line, spread_cells, spread_titles
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.reports.model import Cell, Report, Row
from TolChartWB.reports.percentages import percent_text


class VariationPanel(DesignPanel):
    WIDTH = 450

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, obj, tr("Assembly yield"), "assembly-yield")
        settings = PropertyFields(self)
        settings.integer("Samples", tr("Assemblies"))
        settings.integer("Seed", tr("Seed"))
        settings.percent("Allowed", tr("May not fit, %"))
        self.add_pages(
            OutcomePage(self), AllocationPage(self), BoughtPage(self), SettingsPage(self, settings)
        )

    def headlines(self, report: Report) -> list[str]:
        if not report.blocks and not report.facts:
            return []
        result = result_of(self.obj)
        return [percentage_line(tr("Assembly yield"), result.assembly_yield, result.interval)]

    def light(self, subjects: list[Any]) -> None:
        model = model_behind(self.obj)
        refs = (ref for each in subjects if isinstance(each, Blocker) for ref in each.mate.features)
        self.picker.light((end[0].placed, end[1]) for ref in refs if (end := model.end(ref)))


class OutcomePage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Outcome"))
        self.blockers = widgets.TableView(
            "blockers",
            partial(panel.attempt, panel.light),
            0,
            tr("No mate blocked. Allocate shows whether looser tolerances would do."),
        )
        self.spreads = widgets.TableView(
            "spreads",
            lambda _: self._describe(),
            0,
            tr("Add a Stack-up to see its distribution here."),
        )
        self.detail = widgets.label(name="spread")
        self.widget = widgets.column(self.blockers, self.spreads, self.detail)

    def refresh(self, report: Report | None) -> None:
        self._result: VariationResult | None = result_of(self.obj) if report else None
        if self._result is None:
            self.blockers.show_table(None)
            self.spreads.show_table(None)
        else:
            blockers = []
            for blocker in self._result.blockers:
                names = self._result.study.assembly.mate_label(blocker.mate)
                blockers.append(Row((Cell(names), Cell(percent_text(blocker.fraction))), blocker))
            self.blockers.show_rows(
                (tr("Mates that block"), tr("How often")), blockers, numeric=(1,)
            )
            spreads = (
                Row(spread_cells(each.requirement.name, each, self.panel.units), each)
                for each in self._result.spreads
            )
            self.spreads.show_rows(spread_titles(tr("Stack-up")), spreads, numeric=(1, 2, 3))
        self._describe()

    def _describe(self) -> None:
        lines = list(self._result.degrees_of_freedom[:2]) if self._result else []
        for each in self.spreads.subjects()[:1]:
            lines = [
                each.reason,
                *(f"{name}: {fraction:.0%}" for name, fraction in each.contributors[:3]),
            ]
        widgets.show_text(self.detail, "\n".join(filter(None, lines)))


class AllocationPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Allocate"))
        self._offer: Allocation | None = None
        self._offered_for: object = None
        self.settings = PropertyFields(panel)
        aims = (
            ("loosest", tr("The loosest tolerances")),
            ("cheapest", tr("The cheapest tolerances")),
        )
        self.settings.choice("Aim", tr("Find"), aims)
        self.settings.ppm("TargetPpm", tr("Rejects allowed, ppm"), tr("none: the worst case"))
        self.settings.switch("Together", tr("The parts must also assemble"))
        empty = tr("No change is on offer. Set the aim, and press Find tolerances.")
        self.table = widgets.TableView("changes", None, 0, empty)
        self.outcome = widgets.label(name="allocated")
        self.apply = widgets.button(tr("Apply"), "apply", self.action(self._apply))
        find = widgets.button(tr("Find tolerances"), "find", self.action(self._find))
        # On a short screen the page scrolls, and the buttons stay where they were.
        self.widget = widgets.column(
            self.settings.rows, widgets.row(find, self.apply), self.outcome, self.table
        )

    def _inputs(self) -> object:
        try:
            study = study_of(self.obj)
        except InputError:
            return None
        return study.assembly, self.obj.Aim, self.obj.TargetPpm, self.obj.Together, self.obj.Bought

    def _find(self) -> None:
        self._offer, self._offered_for = allocation_of(self.obj), self._inputs()
        self.refresh(None)

    def _apply(self) -> None:
        if self._offer:
            count = len(self._offer.changes)
            apply_allocation(self.obj, self._offer)
            self.panel.tell(tr("Tolerances changed: {count}. Undo takes them back.", count=count))

    def refresh(self, report: Report | None) -> None:
        self.settings.refresh()
        if self._offer and self._offered_for != self._inputs():
            self._offer = None
        offer, units, rows = self._offer, self.panel.units, []
        for change in offer.changes if offer else ():
            texts = (
                units.length(x.band) if change.kind == "zone" else units.limits(x)
                for x in (change.before, change.after)
            )
            rows.append(Row((Cell(f"{change.instance}: {change.title}"), *map(Cell, texts))))
        self.table.show_rows((tr("Tolerance"), tr("Before"), tr("After")), rows, numeric=(1, 2))
        self.table.setMinimumHeight(self.table.fontMetrics().lineSpacing() * (13 if rows else 4))
        lines = [tr("This meets every stack-up at once. Nothing changes until you apply it.")]
        if offer:
            lines = [
                f"{'✓' if c.met else '✗'} {c.name}: {c.before} → {c.after}"
                for c in offer.comparisons[:6]
            ]
            lines += offer.conflicts[:3]
            if self.obj.TargetPpm:
                lines.append(tr("A stack-up is judged by its own rejects allowed: set them too."))
            self.outcome.setToolTip(widgets.tooltip(" ".join((*offer.conflicts, *offer.notes))))
        widgets.show_text(
            self.outcome, "\n".join(lines), "undecided" if offer and offer.conflicts else ""
        )
        widgets.enable(rows, tr("Press Find tolerances first."), self.apply)


def _counted(name: str, others: int) -> str:
    return tr("{name}, and {count} more like it", name=name, count=others) if others else name


class BoughtPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Bought"))
        empty = tr("The assembly check has no parts. See its Settings.")
        self.parts = widgets.Ticks("bought", self._ticked, empty)
        hint = tr("Tick the parts that are bought in. New tolerances leave them alone.")
        self.widget = widgets.column(widgets.label(hint), self.parts)

    def refresh(self, report: Report | None) -> None:
        try:
            components = model_behind(self.obj).components
        except InputError:
            components = ()
        firsts = {each.design: each for each in reversed(components)}
        bought = {each.design for each in components if each.key in self.obj.Bought}
        listed = [each for each in components if firsts[each.design] is each]
        self._bought = [each.key for each in listed if each.design in bought]
        copies = Counter(each.design for each in components)
        self.parts.offer(
            (each.key, _counted(each.name, copies[each.design] - 1), each.key in self._bought)
            for each in listed
        )

    def _ticked(self, key: str, bought: bool) -> None:
        self._bought = [each for each in self._bought if each != key] + [key] * bought
        self.panel.set(Bought=self._bought)
