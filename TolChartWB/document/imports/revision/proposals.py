"""What a new revision would do. The objects stay, and their shapes change."""

from collections import defaultdict
from pathlib import Path

from TolChartWB.base import progress
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import check_document
from TolChartWB.document.imports.revision.change import RevisionRow
from TolChartWB.document.imports.revision.pairing import (
    Pair,
    Revision,
    imported_pieces,
    no_solid,
    pairings,
    product_of,
    read_revision,
)
from TolChartWB.document.imports.revision.places import comings_and_goings, moves
from TolChartWB.document.imports.revision.shapes import Revised


def propose_revision(
    document: Document, path: str | Path, within: DocumentObject = None
) -> list[RevisionRow]:
    """Say what replacing the imported solids, or those `within` an object, would do."""
    check_document(document)
    imported_pieces(document, within)
    return changes_for(document, read_revision(Path(path)), within)


def changes_for(
    document: Document, new: Revision, within: DocumentObject = None
) -> list[RevisionRow]:
    with progress.busy():
        found = pairings(document, new.pieces, within)
        by_source: dict[DocumentObject, list[Pair]] = defaultdict(list)
        for pair in (pair for pairing in found for pair in pairing.pairs):
            by_source[pair.old.at.source].append(pair)
        changes: list[RevisionRow] = []
        for done, (source, pairs) in enumerate(by_source.items()):
            progress.step(tr("Matching faces"), done, len(by_source))
            changes += Revised(source, pairs).changes()
        changes += moves(document, [pair for pairs in by_source.values() for pair in pairs])
        for pairing in found:
            changes += comings_and_goings(document, pairing, set(by_source))
        missing = {piece.product for pairing in found for piece in pairing.missing}
        for name in new.surfaces:
            if product_of(name) in missing:
                raise no_solid(name)
            reason = tr("It has faces but no solid, and is not imported.")
            changes.append(RevisionRow(name, "left out", tr("no solid"), reason=reason))
        return changes
