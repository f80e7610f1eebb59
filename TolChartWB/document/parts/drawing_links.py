"""Features and dimensions whose tolerance is that of a TechDraw dimension.

Analyses read the drawing itself. `Tolerance` is a copy, to show and to outlive the dimension, and
`DrawnTolerance` is what was last copied, so that typing can be told from a change on the drawing.
"""

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import Document, DocumentObject, display_unit, drawing_unit
from TolChartWB.document.core.stored import (
    HIDDEN,
    READ_ONLY,
    Property,
    add_property,
    assign,
    is_newer,
    tagged,
)
from TolChartWB.document.parts.drawing_text import read_drawn
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.notation.parsing import parse_tolerance, restated

# Added when an object is first linked.
_PROPERTIES = (
    # A hidden link is no edge of the dependency graph, so it cannot close a cycle.
    Property("Drawing", "LinkHidden", tr_later("The TechDraw dimension that sets the tolerance")),
    Property(
        "DrawnTolerance", "String", tr_later("What the drawing said"), flags=READ_ONLY | HIDDEN
    ),
    Property("DrawingUnit", "String", tr_later("The unit of text on the drawing, such as mm")),
)


def drawing_of(obj: DocumentObject) -> DocumentObject | None:
    """Return the TechDraw dimension that an object follows."""
    return obj.Drawing if hasattr(obj, "DrawnTolerance") else None


def linked_objects(document: Document) -> list[DocumentObject]:
    return [obj for obj in tagged(document) if drawing_of(obj) is not None and not is_newer(obj)]


def link(obj: DocumentObject, dimension: DocumentObject) -> None:
    """Have an object take a dimension's tolerance from now on. Call within a transaction."""
    for entry in _PROPERTIES:
        add_property(obj, entry)
    unit = obj.DrawingUnit if obj.Drawing == dimension else drawing_unit(dimension.Document)
    text = read_drawn(dimension, unit).text
    assign(obj, Drawing=dimension, DrawingUnit=unit, DrawnTolerance=text, Tolerance=text)


def follow(obj: DocumentObject) -> None:
    """Copy the drawing's tolerance, but never over one that was typed."""
    if drawing_of(obj) is None:
        return
    try:
        text = read_drawn(obj.Drawing, obj.DrawingUnit).text
    except InputError:
        # `limits_of` gives the reason, and the last tolerance that made sense stays.
        return
    if obj.Tolerance in (text, obj.DrawnTolerance):
        assign(obj, DrawnTolerance=text, Tolerance=text)


def check_typed(obj: DocumentObject, text: object) -> None:
    """Refuse a tolerance for a linked object, unless it is the drawing's."""
    if drawing_of(obj) is not None and text != obj.DrawnTolerance:
        raise InputError(
            tr(
                'The tolerance "{text}" comes from {dimension} on the drawing. Change it there, '
                "or clear the Drawing property of {name} to type another.",
                text=restated(obj.DrawnTolerance, display_unit()),
                dimension=obj.Drawing.Label,
                name=obj.Label,
            )
        )


def check_edit(obj: DocumentObject, values: dict[str, object]) -> None:
    """Refuse what would part a linked object from what its drawing says."""
    if drawing_of(obj) is None or "Drawing" in values:
        return
    check_typed(obj, values.get("Tolerance", obj.DrawnTolerance))
    for name in values.keys() & {"Start", "End", "Along"}:
        if getattr(obj, name) is not None and getattr(obj, name) != values[name]:
            message = tr(
                "{name} stands for {dimension} on the drawing. Clear its Drawing property to "
                "measure something else."
            )
            raise InputError(message.format(name=obj.Label, dimension=obj.Drawing.Label))


def limits_of(obj: DocumentObject, nominal: float, internal: bool | None = None) -> Limits | None:
    """Return the limits of a feature or dimension: the drawing's, if it is linked."""
    if drawing_of(obj) is None:
        return parse_tolerance(obj.Tolerance, nominal, internal=internal)
    try:
        drawn = read_drawn(obj.Drawing, obj.DrawingUnit)
        limits = drawn.limits(nominal, internal)
    except InputError as error:
        message = tr("{dimension} on the drawing: {error}")
        raise InputError(message.format(dimension=obj.Drawing.Label, error=error)) from None
    if obj.Tolerance != drawn.text:
        check_typed(obj, obj.Tolerance)
    return limits
