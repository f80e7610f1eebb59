"""What an import could not evaluate, as a document object."""

from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import READ_ONLY, Property, Stored, put, relabel
from TolChartWB.document.parts import unread
from TolChartWB.document.parts.objects import linked_feature

DRAWN_AS = Property(
    "DrawnAs", "LinkHidden", tr_later("The TechDraw dimension that it is"), flags=READ_ONLY
)


class Remark(Stored):
    """An unread callout: what the drawing says and no analysis reads. It is in its part's group."""

    TAG = "Remark"
    PROPERTIES = (
        Property("Feature", "XLink", tr_later("The feature that it is about, if that is known")),
        Property("Text", "String", tr_later("What the drawing says"), flags=READ_ONLY),
        Property("Reason", "String", tr_later("Why it is not evaluated"), flags=READ_ONLY),
    )
    OPTIONAL = (unread.OTHERS, unread.FEATURE_COUNT, unread.CALLOUT, DRAWN_AS)

    def migrate(self, obj: DocumentObject, version: int) -> None:
        """Format 1 kept only the first feature. Importing the file again finds the others."""
        put(obj, unread.FEATURE_COUNT, 0)

    def update(self, obj: DocumentObject) -> None:
        relabel(obj, tr("Not evaluated: {text}", text=unread.remark_text(obj)))
        if obj.Feature is not None:
            linked_feature(obj, "Feature")
