"""What an import would do, for the user to see first. Applying it is one undo step."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import transaction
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


def apply_import(document: Document, proposals: Sequence[Proposal]) -> None:
    """Apply proposals in their order. If one is refused, nothing changes."""
    with transaction(document, tr("Import tolerances")):
        for proposal in proposals:
            if proposal.apply is not None:
                proposal.apply()
