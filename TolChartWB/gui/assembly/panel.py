"""The panel of an assembly check."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from TolChartWB.assembly.loops.datum_advice import DatumAdvice
from TolChartWB.assembly.loops.ranking import Loop
from TolChartWB.assembly.result import MateResult, PartScore
from TolChartWB.assembly.study import FeatureRef
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.editing import adopt_datums, edit_mates, picked_end
from TolChartWB.document.assembly.mating import Pairing
from TolChartWB.document.assembly.model import model_of
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.gui.assembly.base import DesignPanel
from TolChartWB.gui.assembly.mate_form import FitFields
from TolChartWB.gui.assembly.setup import LoopsPage, ScopePage
from TolChartWB.gui.panels.study import Page, StudyPanel
from TolChartWB.gui.panels.summaries import fact_lines
from TolChartWB.gui.parts.panel import tolerances_button
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.reports.assembly.mate_table import finding
from TolChartWB.reports.assembly.words import loop_tightness, part_tightness
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell, Column, Report, Row, Table
from TolChartWB.tolerancing.fits import fit_name

_LONGEST_HEADLINES = 150


class AssemblyPanel(DesignPanel):
    WIDTH = 380

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, obj, tr("Assembly check"), "assembly-check")
        self.mates, self.loops = MatesPage(self), LoopsPage(self)
        self.add_pages(self.mates, self.loops, DatumsPage(self), ScopePage(self))

    def headlines(self, report: Report) -> list[str]:
        lines = fact_lines(report, tr("Critical loop"), tr("Critical part"))
        if not lines or not (loop := result_of(self.obj).critical_loop):
            return lines
        if sum(map(len, lines)) > _LONGEST_HEADLINES:
            # A short screen needs the room for its tables, and Loops has the rest.
            result = result_of(self.obj)
            parts = " – ".join([*loop.parts[:5], *["…"] * bool(loop.parts[5:])])
            star = "*" * any(result.ratings[ref].assumed for ref in loop.features)
            lines[0] = tr("Critical loop: {loop}", loop=loop_tightness(parts, loop.score) + star)
            if result.critical_parts:
                first = result.parts[0]
                name = part_tightness(shortlist(result.critical_parts, 2), first.cap)
                lines[1] = tr("Critical part: {name}", name=name + "*" * first.assumed)
        return [*lines, tr("Tightness is tolerance over size: the least is critical.")]

    def show_study(self, report: Report | None) -> None:
        super().show_study(report)
        # A click on the model selects its mates, whichever tab is on show.
        if not self.mates.widget.isVisibleTo(self.tabs):
            self.mates.refresh(report)

    def light(self, subjects: list[Any]) -> None:
        model, loops = model_of(self.obj), result_of(self.obj).loops
        ends = [end for each in subjects for ref in _refs(each) if (end := model.end(ref))]
        parts = [model.by_name[each.part] for each in subjects if isinstance(each, PartScore)]
        self.picker.light(
            [*((c.placed, surface) for c, surface in ends), *((c.placed, None) for c in parts)]
        )
        if subjects and subjects[0] in loops:
            self.focus_on(("loop", loops.index(subjects[0])))

    def picked(self, face: Selected) -> None:
        (self.loops if self.loops.awaits_direction() else self.mates).picked(face)


class MatesPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Mates"))
        empty = tr("No faces mate. Widen the gaps under Settings, or join two faces with Mate.")
        self.table = widgets.TableView("mates", self._selected, 1, empty)
        self.finding = widgets.label(name="finding")
        self.fields = FitFields(partial(panel.attempt, self._edit))
        rows = widgets.form()
        self.fields.add_to(rows)
        tolerances = tolerances_button(panel, tr("Tolerance the mated faces"))
        self.widget = widgets.column(self.table, self.finding, rows, tolerances)

    def refresh(self, report: Report | None) -> None:
        self.table.show_table(self._mate_table() if report else None)
        self._show_mate()

    def _mate_table(self) -> Table:
        found = {each.mate.features: each for each in result_of(self.obj).mates}
        rows = [
            Row(self._mate_cells(pairing, found.get(pairing.refs)), pairing)
            for pairing in model_of(self.obj).pairings
        ]
        columns = (
            Column(tr("No.")),
            Column(tr("Parts and features")),
            Column(tr("Fit and clearance")),
        )
        return Table("mates", "", columns, tuple(rows))

    def _mate_cells(self, pairing: Pairing, result: MateResult | None) -> tuple[Cell, ...]:
        ends = [f"{each.design.label(surface)} ({each.name})" for each, surface in pairing.ends]
        names = "\n".join([*ends, pairing.pin.name] if pairing.pin else ends)
        if result is None:
            return Cell(""), Cell(names, "muted"), Cell(tr("suppressed"), "muted")
        tone: Tone = result.verdict or ("assumed" if result.assumed else "")
        gap = self.panel.units.length(pairing.contact.gap)
        fit = tr("planar") if result.type == "planar" else tr("no limits")
        detail = tr("gap {gap}", gap=gap)
        if result.fit:
            fit = fit_name(result.fit.fit_class)
            least, greatest = result.fit.min_clearance, result.fit.max_clearance
            detail = f"{self.panel.units.length(least)} … {self.panel.units.length(greatest)}"
        if result.assumed:
            fit = tr("{fit}, assumed", fit=fit)
        mark = {"fail": " ✗", "pass": " ✓"}.get(tone, "")
        return Cell(str(result.number)), Cell(names), Cell(f"{fit}{mark}\n{detail}", tone)

    def _selected(self, pairings: list[Pairing]) -> None:
        self._show_mate()
        self.panel.attempt(self.panel.light, pairings)

    def _show_mate(self) -> None:
        chosen = self.table.subjects()
        has_fit = all(p.ends[0][1].geometry.has_size and not p.pin for p in chosen)
        self.fields.enable(mate=bool(chosen), fit=has_fit)
        self.fields.load(chosen[0].obj if chosen else None)
        text = "" if chosen else tr("Select mates to require a fit, or to suppress them.")
        if len(chosen) == 1:
            results = (m for m in result_of(self.obj).mates if m.mate.features == chosen[0].refs)
            text = "".join(finding(each, self.panel.units) for each in results)
        widgets.show_text(self.finding, text, "fail" if chosen else "muted")

    def _edit(self, name: str, value: object) -> None:
        if name.endswith("Clearance"):
            value = typed.stored(str(value))
        edit_mates(self.obj, self.table.subjects(), **{name: value})

    def picked(self, face: Selected) -> None:
        component, surface = picked_end(self.obj, face)
        self.panel.picker.light([], select=False)
        self.table.select_where(
            lambda row: (
                isinstance(row, Pairing)
                and any(c is component and surface in (s, *s.sides) for c, s in row.ends)
            )
        )
        self._show_mate()


class DatumsPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Datums"))
        self._advice: tuple[DatumAdvice, ...] = ()
        self.design = widgets.DropDown("design", chosen=lambda _: panel.attempt(panel.refresh))
        empty = tr("Datums are chosen among mated features. Mate some parts first.")
        self.frame = widgets.TableView("frame", partial(panel.attempt, panel.light), 1, empty)
        self.comparison = widgets.label(name="comparison")
        tip = tr("Make this datum reference frame's datums, beside the drawing's own")
        self.adopt = widgets.button(tr("Adopt"), "adopt", self.action(self._adopt), "datum", tip)
        self.adopt_all = widgets.button(
            tr("Adopt for all parts"),
            "adopt all",
            self.action(lambda: adopt_datums(self.obj, self._advice)),
        )
        buttons = widgets.row(self.adopt, self.adopt_all)
        self.widget = widgets.column(self.design, self.frame, self.comparison, buttons)

    def refresh(self, report: Report | None) -> None:
        self._advice = result_of(self.obj).advice if report else ()
        index = self.design.offer_titles([each.part.name for each in self._advice])
        widgets.enable(self._advice, tr("Mate some parts first."), self.adopt, self.adopt_all)
        self.panel.focus_on(("datums", index) if self._advice else None)
        if not self._advice:
            self.frame.show_table(Table("frame", "", (), ()) if report else None)
            widgets.show_text(self.comparison, "")
            return
        advice, rows = self._advice[index], []
        ranks = (tr("Primary"), tr("Secondary"), tr("Tertiary"))
        for rank, datum in zip(ranks, advice.frame, strict=False):
            text = tr(
                "{feature}. {reason} Degrees of freedom removed: {count}.",
                feature=advice.part.label(datum.feature),
                reason=datum.reason,
                count=len(datum.removes),
            )
            tone: Tone = "critical" if datum.feature == advice.measuring_datum else ""
            rows.append(Row((Cell(f"{rank}\n{datum.letter}"), Cell(text, tone)), (advice, datum)))
        self.frame.show_rows((tr("Datum"), tr("Feature and reason")), rows)
        adopted = advice.part.inspection_frame == tuple(datum.letter for datum in advice.frame)
        widgets.enable(not adopted, tr("This part has them. Choose another above."), self.adopt)
        self.adopt.setText(tr("Adopted") if adopted else tr("Adopt"))
        widgets.show_text(self.comparison, advice.comparison)

    def _adopt(self) -> None:
        adopt_datums(self.obj, [self._advice[self.design.currentIndex()]])


def _refs(subject: Any) -> Iterator[FeatureRef]:
    if isinstance(subject, FeatureRef):
        yield subject
    elif isinstance(subject, Pairing):
        yield from subject.refs
    elif isinstance(subject, MateResult):
        yield from subject.mate.features
    elif isinstance(subject, Loop):
        yield from subject.features
    elif isinstance(subject, tuple) and subject[1] is not None:
        yield FeatureRef(subject[0].instances[0], subject[1].feature)
