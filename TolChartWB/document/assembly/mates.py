"""The mates that the user had a hand in, as document objects."""

from TolChartWB.assembly.study import check_clearances
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import HIDDEN, READ_ONLY, Property, Stored, holder_of
from TolChartWB.document.parts.objects import linked_feature, surface_of
from TolChartWB.tolerancing.fits import FIT_CLASSES, FitClass
from TolChartWB.tolerancing.notation.parsing import parse_length

PIN = "assumed pin"
"""Stands for the second part of a mate with a pin that is not modelled."""
SEPARATE = Property(
    "Separate", "Bool", tr_later("A copy, with mates and stack-ups of its own"), flags=HIDDEN
)
_PATH_TIP = tr_later("Which instance of the part")


class MateObject(Stored):
    """Mates that the search finds need no object until they are suppressed or asked to fit."""

    TAG = "Mate"
    PROPERTIES = (
        Property("First", "XLink", tr_later("One feature"), flags=READ_ONLY),
        Property("Second", "XLink", tr_later("The other feature"), flags=READ_ONLY),
        Property("FirstInstance", "String", _PATH_TIP, flags=READ_ONLY | HIDDEN),
        Property("SecondInstance", "String", _PATH_TIP, flags=READ_ONLY | HIDDEN),
        Property("Picked", "Bool", tr_later("Keep the mate even if the search does not find it")),
        Property("Suppressed", "Bool", tr_later("Leave the mate out, whatever finds it")),
        Property(
            "DeclaredFit",
            "Enumeration",
            tr_later("The class of fit that is meant"),
            choices=("any", *FIT_CLASSES),
        ),
        Property("MinClearance", "String", tr_later("The least clearance allowed, or blank")),
        Property("MaxClearance", "String", tr_later("The greatest clearance allowed, or blank")),
    )

    def update(self, obj: DocumentObject) -> None:
        links = ("First",) if obj.SecondInstance == PIN else ("First", "Second")
        planar = not all(surface_of(linked_feature(obj, link)).geometry.has_size for link in links)
        if any(value is not None for value in requirements(obj)):
            if planar:
                raise InputError(tr("Two planes have no fit. Remove the fit class and clearance."))
            if obj.SecondInstance == PIN:
                raise InputError(tr("An assumed pin has no fit to judge. Model the pin first."))


def requirements(obj: DocumentObject) -> tuple[FitClass | None, float | None, float | None]:
    """Return a mate's declared class, and its least and greatest allowed clearance."""
    try:
        least, greatest = (
            parse_length(text) if text.strip() else None
            for text in (obj.MinClearance, obj.MaxClearance)
        )
        check_clearances(least, greatest)
    except InputError as error:
        raise InputError(tr("Mate {name}: {error}", name=obj.Label, error=error)) from None
    return (None if obj.DeclaredFit == "any" else obj.DeclaredFit), least, greatest


def family_of(check: DocumentObject) -> str:
    """Return a copy's name, or "" for the other checks, which have mates in common."""
    return str(check.Name) if getattr(check, SEPARATE.name, False) else ""


def mates_of(document: Document, family: str) -> list[DocumentObject]:
    return [obj for obj in MateObject.find(document) if family_of(holder_of(obj)) == family]
