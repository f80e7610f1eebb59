"""A plan's elements, dimensions and requirements, as document objects."""

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import HIDDEN, READ_ONLY, Property, Stored, relabel

PICKED = ("axis", "origin", "point", "line")
MEASURES = ("x", "y", "along", "distance", "angle")


class PlanElement(Stored):
    TAG = "PlanElement"
    PROPERTIES = (
        Property("ElementName", "String", tr_later("The name in the plan")),
        Property(
            "Kind",
            "Enumeration",
            tr_later("How it is built"),
            flags=READ_ONLY,
            choices=(*PICKED, "intersection", "foot"),
        ),
        Property("Feature", "XLink", tr_later("The face or axis that it stands for")),
        Property("Base", "LinkGlobal", tr_later("The point it is made from, or the first line")),
        Property("Other", "LinkGlobal", tr_later("The line that it lies on")),
    )

    def update(self, obj: DocumentObject) -> None:
        if not obj.ElementName.strip():
            raise InputError(tr("It has no name. Give it one."))
        relabel(obj, obj.ElementName)


class PlanDimensionObject(Stored):
    """Widths are full ones, in mm or radians."""

    TAG = "PlanDimension"
    ONLY_IN_STUDIES = True
    PROPERTIES = (
        Property("DimensionName", "String", tr_later("Blank names it after its element")),
        Property("Element", "LinkGlobal", tr_later("The element that it places"), flags=READ_ONLY),
        Property(
            "Role",
            "Enumeration",
            tr_later("What of the element it gives"),
            flags=READ_ONLY | HIDDEN,
            choices=("dx", "dy", "offset", "angle"),
        ),
        Property("Operation", "Integer", tr_later("The number of the operation that makes it")),
        Property(
            "Aim",
            "Enumeration",
            tr_later("Cut as in the model, solved from the requirements, or taken as exact"),
            choices=("model", "solved", "exact"),
        ),
        Property("Tightest", "Float", tr_later("The tightest that the process holds")),
        Property("Loosest", "Float", tr_later("The loosest that the fixed plan may give")),
        Property("Replanned", "Float", tr_later("The loosest once something is measured")),
        Property("ExtraTightest", "Float", tr_later("A second tolerance, such as a pin's fit")),
        Property("ExtraLoosest", "Float", tr_later("The loosest of that second tolerance")),
        Property("Weight", "Float", tr_later("How much the allocation favours it"), 1.0),
        Property("SameAs", "LinkGlobal", tr_later("A dimension whose tolerance it must equal")),
    )

    def update(self, obj: DocumentObject) -> None:
        relabel(obj, dimension_name(obj))


class PlanRequirement(Stored):
    TAG = "PlanRequirement"
    PROPERTIES = (
        Property("Measure", "Enumeration", tr_later("What is measured"), choices=MEASURES),
        Property("Base", "LinkGlobal", tr_later("The element measured from")),
        Property("Other", "LinkGlobal", tr_later("The element measured to")),
        Property("Line", "LinkGlobal", tr_later("The line measured along")),
        Property("Tolerance", "String", tr_later("As on the drawing; for an angle, the zone")),
        Property("Length", "Length", tr_later("What an angle's zone spans; 0 takes the feature's")),
    )

    def update(self, obj: DocumentObject) -> None:
        relabel(obj, requirement_name(obj))


def element_name(obj: DocumentObject, link: str) -> str:
    element = getattr(obj, link)
    if not PlanElement.matches(element):
        raise InputError(
            tr("{name} rests on an element that was deleted. Delete it.", name=obj.Label)
        )
    return str(element.ElementName)


def dimension_name(obj: DocumentObject) -> str:
    prefix = {"dx": "x", "dy": "y", "offset": "L", "angle": "a"}[obj.Role]
    return str(obj.DimensionName.strip()) or f"{prefix}_{element_name(obj, 'Element')}"


def requirement_name(obj: DocumentObject) -> str:
    text = {
        "x": tr("x from {first} to {second}"),
        "y": tr("y from {first} to {second}"),
        "angle": tr("Angle from {first} to {second}"),
    }.get(obj.Measure, tr("{first} to {second}"))
    return text.format(first=element_name(obj, "Base"), second=element_name(obj, "Other"))
