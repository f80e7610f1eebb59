"""Which overlay is on show."""

from collections.abc import Iterable

from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import study_objects
from TolChartWB.document.parts.objects import Tolerances


def show_drawn(document: Document, *, shown: bool = True) -> None:
    """Show the tolerances on the model in place of any study's overlay, or hide them."""
    for folder in Tolerances.find(document):
        folder.ViewObject.Proxy.overlay.switch(shown)
    for study in study_objects(document) if shown else ():
        study.ViewObject.Visibility = False


def show_only(objects: Iterable[DocumentObject], name: str) -> None:
    """Show the overlay of the object with this name, and hide those of the others."""
    for obj in objects:
        if obj.ViewObject.Visibility != (obj.Name == name):
            obj.ViewObject.Visibility = obj.Name == name


def is_drawn_shown(document: Document) -> bool:
    return any(folder.ViewObject.Proxy.overlay.is_on() for folder in Tolerances.find(document))
