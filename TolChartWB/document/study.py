"""What the document object of every job's study answers for."""

from typing import Any, ClassVar

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import Stored
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.shapes.faults import fault_text
from TolChartWB.document.shapes.history import has_failed
from TolChartWB.document.shapes.tree import Placed, shown_instance

StudyPart = tuple[str, Design, Placed]
"""An instance's name, or "" for a study's one part; its design; and where it stands."""


class StudyObject(Stored):
    """A job has one, in `document/<job>/objects.py`."""

    IS_DRAWN: ClassVar[bool] = False
    """Its report is a drawing of the part, and so needs no picture of the model."""

    def study(self, obj: DocumentObject) -> Any:
        """Return the study that the object describes, as the model stands now."""
        raise NotImplementedError

    def parts(self, obj: DocumentObject) -> list[StudyPart]:
        """Return the parts that the study covers."""
        return []

    def ends(self, obj: DocumentObject) -> list[tuple[str, str]]:
        """Return the instances and features that it measures between."""
        return []


class PartStudy(StudyObject):
    """A study of one part."""

    def design(self, obj: DocumentObject) -> Design:
        raise NotImplementedError

    def parts(self, obj: DocumentObject) -> list[StudyPart]:
        design = self.design(obj)
        return [("", design, shown_instance(obj.Document, design.source))]

    def doubts(self, obj: DocumentObject) -> tuple[str, ...]:
        try:
            design = self.design(obj)
        except InputError:  # The study tells of that itself.
            return ()
        source = design.source
        if not has_failed(source):
            fault = fault_text(design.survey, design.index)
            return (tr(fault, parts=design.named(source.Label)),) if fault else ()
        text = tr("FreeCAD cannot recompute {part}, so this is of its last good shape. Repair it.")
        return (text.format(part=source.Label),)
