"""The assembly check, as a document object."""

from collections.abc import Callable, Collection
from dataclasses import replace

from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.study import CAP_FORMULAS, MAX_LOOPS, AssemblyStudy
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.assembly.coverage import COVERED, doubts_about
from TolChartWB.document.assembly.faults import shape_doubts
from TolChartWB.document.assembly.gaps import check_gaps
from TolChartWB.document.assembly.mates import SEPARATE, family_of
from TolChartWB.document.assembly.model import AssemblyModel, CheckSettings, model_of
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import (
    GROUP,
    HIDDEN,
    READ_ONLY,
    Property,
    assign,
    check_current,
    class_of,
    is_being_restored,
    tag,
    tagged,
)
from TolChartWB.document.parts.components import components_in
from TolChartWB.document.study import StudyObject, StudyPart
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.vectors import AXES

CHECK = Property("Check", "LinkGlobal", tr_later("The check whose mates are used"), flags=READ_ONLY)
TARGET = Property("TargetPpm", "Float", tr_later("The rejects allowed; 0 asks for the worst case"))


class AssemblyCheck(StudyObject):
    TAG = "AssemblyCheck"
    EXTENSION = GROUP
    PROPERTIES = (
        Property(
            "Scope",
            "String",
            tr_later("The name of the assembly to check, or blank for all"),
            flags=HIDDEN,
        ),
        Property("LeftOut", "StringList", tr_later("Parts that are not checked"), flags=HIDDEN),
        Property("UseGeometry", "Bool", tr_later("Find mates from the geometry"), True),
        Property("UseJoints", "Bool", tr_later("Take mates from Assembly joints"), True),
        Property("Gap", "Length", tr_later("The widest gap on each side of a shaft or tab")),
        Property("PlaneGap", "Length", tr_later("The widest gap between planes that mate")),
        Property("EndParts", "StringList", tr_later("The parts a loop joins"), flags=HIDDEN),
        Property(
            "Direction",
            "Enumeration",
            tr_later("The direction that the loops hold"),
            choices=("Automatic", *AXES, "Custom"),
        ),
        Property("CustomDirection", "Vector", tr_later("The direction, when it is Custom")),
        Property("LoopCount", "IntegerConstraint", tr_later("Loops to list"), (4, 1, MAX_LOOPS, 1)),
        Property(
            "CapFormula",
            "Enumeration",
            tr_later("Sum as in the method's equations, or product as in its tables"),
            choices=CAP_FORMULAS,
        ),
        Property("GeneralClass", "String", tr_later("The ISO 2768 class of untoleranced parts")),
        Property(
            "ClassChosen", "Bool", tr_later("That class is the drawings', and no mere default")
        ),
    )

    OPTIONAL = (COVERED, SEPARATE)

    def doubts(self, obj: DocumentObject) -> tuple[str, ...]:
        return (*doubts_about(obj), *_shape_doubts(obj))

    def edited(self, obj: DocumentObject, names: Collection[str]) -> None:
        if "GeneralClass" in names:
            assign(obj, ClassChosen=True)

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        if name == "GeneralClass" and hasattr(obj, "ClassChosen") and not is_being_restored(obj):
            obj.ClassChosen = True

    def update(self, obj: DocumentObject) -> None:
        iso2768.general_class(obj.GeneralClass)
        check_gaps(obj.Gap.Value, obj.PlaneGap.Value)

    def study(self, obj: DocumentObject) -> AssemblyStudy:
        return with_requirements(obj.Document, model_of(obj))

    def parts(self, obj: DocumentObject) -> list[StudyPart]:
        return checked_parts(obj.Document, obj)


class OnCheck(StudyObject):
    """A study of the assembly that its `Check` describes."""

    def doubts(self, obj: DocumentObject) -> tuple[str, ...]:
        return (*doubts_about(obj.Check), *_shape_doubts(obj.Check, lambda: self.rests_on(obj)))

    def rests_on(self, obj: DocumentObject) -> Collection[str]:
        """Return the instances on whose shapes its result depends."""
        return model_behind(obj).by_name

    def parts(self, obj: DocumentObject) -> list[StudyPart]:
        return checked_parts(obj.Document, obj.Check)


class Requiring(OnCheck):
    """A study that also states a requirement, which the whole assembly must meet."""

    @staticmethod
    def requirement(obj: DocumentObject, model: AssemblyModel) -> Requirement:
        raise NotImplementedError


def _shape_doubts(
    check: DocumentObject, rests_on: Callable[[], Collection[str]] | None = None
) -> tuple[str, ...]:
    if check is None:
        return ()
    reach = max(check.Gap.Value, check.PlaneGap.Value)
    return shape_doubts(check.Document, check.Scope, check.LeftOut, reach, rests_on)


def model_doubts(document: Document) -> tuple[str, ...]:
    """Name the faulty shapes of the first check, or of those that a new one would take."""
    checks = AssemblyCheck.find(document)
    settings = CheckSettings.of(checks[0]) if checks else CheckSettings.default(document)
    reach = max(settings.gap, settings.plane_gap)
    return shape_doubts(document, settings.scope, settings.left_out, reach)


def with_requirements(document: Document, model: AssemblyModel) -> AssemblyStudy:
    requirements = []
    for obj in tagged(document):
        kind = class_of(tag(obj))
        if kind and issubclass(kind, Requiring) and family_of(obj.Check) == model.family:
            check_current(obj)
            requirements.append(kind.requirement(obj, model))
    return replace(model.study, requirements=tuple(requirements))


def checked_parts(document: Document, check: DocumentObject) -> list[StudyPart]:
    """Return the parts of an assembly check, or those that a new one would take."""
    settings = CheckSettings.default(document) if check is None else CheckSettings.of(check)
    components = components_in(document, settings.scope, settings.left_out)[0]
    return [(each.name, each.design, each.placed) for each in components]


def model_behind(obj: DocumentObject) -> AssemblyModel:
    if not AssemblyCheck.matches(obj.Check):
        raise InputError(tr("The assembly check of {name} was deleted. Undo that.", name=obj.Label))
    return model_of(obj.Check)
