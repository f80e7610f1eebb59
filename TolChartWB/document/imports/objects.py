"""What an import could not evaluate, as a document object."""

from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import READ_ONLY, Property, Stored, relabel
from TolChartWB.document.parts.objects import linked_feature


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
