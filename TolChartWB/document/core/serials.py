"""Labels that carry a serial number."""

from itertools import count

from TolChartWB.document.core.compat import Document, DocumentObject


def free_label(document: Document, label: str, obj: DocumentObject = None) -> str:
    """Return the label, with a number in brackets if an object other than `obj` has it.

    FreeCAD would count up its last digits instead, and so turn one serial number into another.
    """
    tried = (f"{label} ({number})" if number > 1 else label for number in count(1))
    return next(each for each in tried if document.getObjectsByLabel(each) in ([], [obj]))
