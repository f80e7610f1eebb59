"""What an import would do, for the user to see first. Applying it is one undo step."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import READ_ONLY, Property, Stored, relabel, transaction
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.parts.objects import linked_feature
from TolChartWB.document.shapes.picks import Selected

Status = Literal["new", "changed", "same", "ambiguous", "listed", "left out"]


@dataclass(frozen=True, eq=False)
class Proposal:
    """One tolerance that an import found. `faces` are solids with their surfaces, to light.

    One that is `listed` is kept as a remark, and not evaluated. An ambiguous one has `resolve`,
    which takes `picks` clicked faces and returns the proposal that they make.
    """

    title: str
    status: Status
    after: str = ""
    before: str = ""
    reason: str = ""
    faces: tuple[tuple[DocumentObject, Surface], ...] = ()
    apply: Callable[[], object] | None = None
    resolve: Callable[[Sequence[Selected]], "Proposal"] | None = None
    picks: int = 0


class Remark(Stored):
    """What the drawing says and no analysis reads. It stands in its part's group."""

    TAG = "Remark"
    PROPERTIES = (
        Property("Feature", "XLink", tr_later("The feature that it is about, if that is known")),
        Property("Text", "String", tr_later("What the drawing says"), flags=READ_ONLY),
        Property("Reason", "String", tr_later("Why it is not evaluated"), flags=READ_ONLY),
    )

    def update(self, obj: DocumentObject) -> None:
        relabel(obj, tr("Not evaluated: {text}", text=obj.Text))
        if obj.Feature is not None:
            linked_feature(obj, "Feature")


def remarks_on(design: Design) -> tuple[str, ...]:
    return tuple(obj.Text for group in design.data["Part"] for obj in Remark.within(group))


def remark_notes(design: Design) -> tuple[str, ...]:
    """Say what a verdict on this part leaves out."""
    texts = shortlist(remarks_on(design), 30)
    return (tr("Also on the drawing, and not evaluated: {texts}.", texts=texts),) if texts else ()


def apply_import(document: Document, proposals: Sequence[Proposal]) -> None:
    """Apply proposals in their order. If one is refused, nothing changes."""
    with transaction(document, tr("Import tolerances")):
        for proposal in proposals:
            if proposal.apply is not None:
                proposal.apply()
