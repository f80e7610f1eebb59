"""A part's inspection plan, as a document object."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from TolChartWB.assembly.study import AssemblyStudy
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.coverage import covered, doubts_about
from TolChartWB.document.assembly.model import model_of
from TolChartWB.document.assembly.objects import AssemblyCheck
from TolChartWB.document.core.changes import kept
from TolChartWB.document.core.compat import Document, DocumentObject, display_unit
from TolChartWB.document.core.results import result_of, study_of
from TolChartWB.document.inspection.editing import add_part_study
from TolChartWB.document.inspection.objects import PART, Inspection, clouds_of, design_of, pieces_of
from TolChartWB.document.inspection_plan import probing
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.parts.editing import general_class_in
from TolChartWB.document.parts.views import rims_of, views_of
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.document.shapes.tree import Tree, tree_of
from TolChartWB.document.study import PartStudy
from TolChartWB.metrology.inspection_plan.planning import plan_inspection, unusable_check
from TolChartWB.metrology.inspection_plan.study import ChecklistResult, ChecklistStudy
from TolChartWB.metrology.study import InspectionStudy


class InspectionPlan(PartStudy):
    """Stores only its part: the rest follows the tolerances, the check and the inspection."""

    TAG = "InspectionPlan"
    PROPERTIES = PART
    IS_DRAWN = True

    def study(self, obj: DocumentObject) -> ChecklistStudy:
        design = design_of(obj)
        notes: list[str] = []
        part = design.part(general_class_in(obj.Document))
        assembly, instances = _assembly(obj.Document, design, notes)
        values = obj.Label, part, assembly, instances, _inspection(obj, notes), design.sides
        rest = views_of(design), display_unit(), tuple(notes), rims_of(design)
        return kept(obj, "study", (*values, *rest), ChecklistStudy)

    def prepare(
        self, obj: DocumentObject, study: ChecklistStudy
    ) -> Callable[[], ChecklistResult] | None:
        # A plan reads one piece, so an inspection of several could be the slower way.
        if study.inspection is None or len(study.inspection.samples) != 1:
            return None
        return partial(plan_inspection, study, result_of(_measured(obj)[-1]))

    def doubts(self, obj: DocumentObject) -> tuple[str, ...]:
        checks = filter(AssemblyCheck.matches, drawn_on(obj, tree_of(obj.Document)))
        found = (doubt for check in checks for doubt in doubts_about(check))
        return tuple(dict.fromkeys((*super().doubts(obj), *found)))

    def design(self, obj: DocumentObject) -> Design:
        return design_of(obj)


def drawn_on(plan: DocumentObject, tree: Tree) -> list[DocumentObject]:
    """Return the check and the inspection that a plan's result rests on, where it has them."""
    checks = [
        check
        for check in AssemblyCheck.find(plan.Document)
        if any(placed.source == plan.Source for placed in covered(check, tree))
    ]
    return [*checks[:1], *_measured(plan)[-1:]]


def add_inspection_plan(face: Selected) -> DocumentObject:
    """Plan the inspection of the part that a face is on."""
    return add_part_study(
        InspectionPlan,
        face,
        tr("Add inspection plan"),
        lambda part: tr("{part} inspection plan", part=part),
    )


def export_probe_points(plan: DocumentObject, path: str | Path) -> None:
    """Write points for the plan's datums and characteristics, as .csv or .xlsx."""
    probing.export_probe_points(plan.Document, design_of(plan), result_of(plan).features, path)


def load_probe_results(
    plan: DocumentObject, path: str | Path, probe_radius: float = 0.0
) -> DocumentObject:
    """Return an inspection of the plan's part, from its probe points as they were measured."""
    return probing.load_probe_results(plan.Document, design_of(plan), path, probe_radius)


def _assembly(
    document: Document, design: Design, notes: list[str]
) -> tuple[AssemblyStudy | None, tuple[str, ...]]:
    """Return the first check that has the part in it, and the part's names there."""
    for check in AssemblyCheck.find(document):
        try:
            model = model_of(check)
        except InputError as error:
            notes.append(unusable_check(check.Label, error))
            continue
        names = tuple(
            each.name
            for each in model.components
            if (each.design.source, each.design.index) == (design.source, design.index)
        )
        if names:
            return model.study, names
    return None, ()


def _measured(plan: DocumentObject) -> list[DocumentObject]:
    """Return the inspections of the plan's part that have points, the newest last."""
    return [
        each
        for each in Inspection.find(plan.Document)
        if (each.Source, each.Solid) == (plan.Source, plan.Solid)
        and any(map(clouds_of, pieces_of(each)))
    ]


def _inspection(plan: DocumentObject, notes: list[str]) -> InspectionStudy | None:
    """Return the newest inspection of the plan's part that has points."""
    measured = _measured(plan)
    if not measured:
        return None
    newest = measured[-1]
    study: InspectionStudy = study_of(newest)
    if measured[1:] or study.samples[1:]:
        notes.append(
            tr(
                "The results are those of {piece} alone, the first piece of {inspection}.",
                piece=study.samples[0].name,
                inspection=newest.Label,
            )
        )
    return study
