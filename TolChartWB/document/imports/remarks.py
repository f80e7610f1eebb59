"""Keeping a callout that an import cannot read, so that no verdict passes over it."""

from dataclasses import dataclass

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import assign, put
from TolChartWB.document.imports.objects import Remark
from TolChartWB.document.parts import editing, unread


@dataclass(frozen=True, eq=False)
class Listed:
    """A remark to be made. If `is_complete`, the `surfaces` are all the features that it is on.

    `callout` is its text without its faces, where each of those belongs to one of the surfaces.
    """

    document: Document
    source: DocumentObject
    text: str
    reason: str
    surfaces: tuple[Surface, ...] = ()
    is_complete: bool = False
    callout: str = ""

    def is_kept_in(self, remark: DocumentObject | None) -> bool:
        """Tell whether a remark is on the same features already."""
        own = self.surfaces if self.is_complete else ()
        features = {editing.existing_feature(self.document, self.source, each) for each in own}
        return remark is not None and set(unread.known_features(remark)) == features

    def keep(self, remark: DocumentObject | None) -> DocumentObject:
        """Make the remark, or bring this one up to date. Call within a transaction."""
        group = editing.part_group(self.document, self.source)
        surfaces = self.surfaces if self.is_complete else self.surfaces[:1]
        features = [editing.feature_on(self.document, self.source, each) for each in surfaces]
        remark = remark or Remark.add_to(group)
        assign(remark, Feature=next(iter(features), None), Text=self.text, Reason=self.reason)
        put(remark, unread.OTHERS, [f for f in features[1:] if f.Document == remark.Document])
        put(remark, unread.FEATURE_COUNT, len(features) if self.is_complete else 0)
        put(remark, unread.CALLOUT, self.callout)
        return remark
