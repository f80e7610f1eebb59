"""A chart's page for balancing: before and after, applied on request."""

from functools import partial
from typing import cast

from TolChartWB.base.errors import TolChartError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.chart.result import Balance
from TolChartWB.charting.process_plan.study import Aim
from TolChartWB.document.chart import sequence as editing
from TolChartWB.document.chart.stations import machine_table
from TolChartWB.gui.chart.machines import MachinesPanel
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.panels.study import Page, StudyPanel
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import dialogs
from TolChartWB.reports.cells import length_cell
from TolChartWB.reports.model import Cell, Column, Report, Row, Table


class BalancePage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Balance"))
        aims = (
            ("sum", tr("The greatest weighted sum")),
            ("even", tr("The most even use of capability")),
            ("cost", tr("The least cost, choosing machines")),
        )
        self.aim = widgets.DropDown("aim", aims, lambda _: panel.refresh())
        self.settings = PropertyFields(panel)
        self.settings.rows.addRow(tr("Aim"), self.aim)
        self.settings.length("Step", tr("Round ± down to"))
        self.settings.number("StackMultiplier", tr("Removal is least stock + its ± ×"))
        self.outcome = widgets.label(name="outcome")
        self.table = widgets.TableView(
            "balance", panel.light, 1, tr("Add cuts under Sequence, or unlock some.")
        )
        self.apply = widgets.button(tr("Apply"), "apply", self.action(self._apply))
        buttons = widgets.row(
            self.apply,
            widgets.button(tr("Machines…"), "machines", self.action(self._machines), "machines"),
            widgets.button(tr("Save model…"), "program", self.action(self._export)),
        )
        self.widget = widgets.column(self.settings.rows, self.outcome, self.table, buttons)

    @property
    def _aim(self) -> Aim:
        return cast(Aim, self.aim.value)

    def refresh(self, report: Report | None) -> None:
        self.settings.refresh()
        balance, problem = None, ""
        try:
            balance = editing.balance_of(self.obj, self._aim) if report else None
        except TolChartError as error:
            problem = str(error)
        changed = balance is not None and any(
            abs(c.plus_minus - c.plus_minus_before) > 1e-9 or c.machine != c.machine_before
            for c in balance.changes
        )
        widgets.enable(changed, tr("There is nothing to change. Try another aim."), self.apply)
        self.table.show_table(self._table(balance) if balance else None)
        failed = problem or (balance and balance.conflicts)
        text = self._outcome(balance, changed) if balance else problem
        widgets.show_text(self.outcome, text, "fail" if failed else "")

    def _outcome(self, balance: Balance, changed: bool) -> str:
        if balance.conflicts:
            return tr(
                "Even the tightest tolerances pass these limits. Unlock a row, use a finer "
                "machine, or change a locating face."
            )
        if not balance.changes:
            return tr("There is no unlocked cut to balance. Add one under Sequence.")
        if not changed:
            return tr("The tolerances are balanced.")
        length = self.panel.units.length
        text, show = {
            "sum": (tr("The weighted sum goes from {before} to {after}."), length),
            "even": (
                tr("The cut nearest its tightest has {after} of its range; now it has {before}."),
                "{:.0%}".format,
            ),
            "cost": (tr("The cost goes from {before} to {after}."), "{:.2f}".format),
        }[balance.aim]
        text = text.format(before=show(balance.objective_before), after=show(balance.objective))
        if loose := [
            str(c.row + 1) for c in balance.changes if c.plus_minus_before > c.high + SLACK
        ]:
            text += " " + tr(
                "A ± above its range is tightened (row {rows}): lock the row to keep it.",
                rows=shortlist(loose),
            )
        return text

    def _table(self, balance: Balance) -> Table:
        units = self.panel.units
        if balance.conflicts:
            columns = Column(""), Column(tr("Limit")), Column(tr("Over by ±"), True)
            rows = (
                Row((Cell("✗", "fail"), Cell(c.name), length_cell(c.excess, units, tone="fail")))
                for c in balance.conflicts
            )
            return Table("conflicts", "", columns, tuple(rows))
        titles = (tr("Row"), tr("Machine"), tr("Before ±"), tr("After ±"), tr("Range"))
        changes = (
            Row(
                (
                    Cell(str(c.row + 1)),
                    Cell(" → ".join(dict.fromkeys((c.machine_before, c.machine)))),
                    length_cell(c.plus_minus_before, units),
                    length_cell(c.plus_minus, units),
                    Cell(f"{units.nominal(c.low)} … {units.nominal(c.high)}", "muted"),
                ),
                c,
            )
            for c in balance.changes
        )
        return Table("", "", tuple(Column(t, i != 1) for i, t in enumerate(titles)), tuple(changes))

    def _apply(self) -> None:
        editing.apply_balance(self.obj, self._aim)

    def _machines(self) -> None:
        self.panel.visit(MachinesPanel(self.obj.Document, machine_table(self.obj)))

    def _export(self) -> None:
        write = partial(editing.export_program, self.obj, aim=self._aim)
        titles = {".lp": tr("Linear program"), ".mps": tr("MPS model")}
        dialogs.ask_to_save(self.obj, {suffix: (title, write) for suffix, title in titles.items()})
