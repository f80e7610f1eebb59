"""What a remark, the document object of an unread callout, says and is on."""

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import HIDDEN, READ_ONLY, Property, tag
from TolChartWB.document.parts.objects import FeatureObject, feature_label

OTHERS = Property("Others", "LinkList", tr_later("Its further features"), flags=READ_ONLY)
# A list of links shrinks unnoticed when a feature is deleted.
FEATURE_COUNT = Property(
    "FeatureCount",
    "Integer",
    tr_later("How many features it is on, or 0 if they are not all known"),
    flags=READ_ONLY | HIDDEN,
)
CALLOUT = Property(
    "Callout", "String", tr_later("What it says, without its faces"), flags=READ_ONLY | HIDDEN
)


def remarks_in(groups: list[DocumentObject]) -> list[DocumentObject]:
    return [obj for group in groups for obj in group.Group if tag(obj) == "Remark"]


def linked_features(remark: DocumentObject) -> list[DocumentObject]:
    return list(filter(FeatureObject.matches, (remark.Feature, *getattr(remark, "Others", ()))))


def known_features(remark: DocumentObject) -> list[DocumentObject]:
    """Return all the features that it is on, or none if any is unknown or was deleted."""
    found = linked_features(remark)
    return found if len(found) == getattr(remark, "FeatureCount", 1) else []


def short_text(remark: DocumentObject) -> str:
    """For a flag or a row, which shows the features by other means."""
    return str(getattr(remark, "Callout", "") or remark.Text)


def remark_text(remark: DocumentObject) -> str:
    """Name its features by their labels, where they are all that it is on."""
    features, callout = known_features(remark), getattr(remark, "Callout", "")
    if not (features and callout):
        return str(remark.Text)
    return tr("{text} on {faces}", text=callout, faces=shortlist(map(feature_label, features), 4))
