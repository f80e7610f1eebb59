"""How document objects look and are edited. Each folder lists its own in `views.py`, as `VIEWS`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from TolChartWB.base.jobs import entry_module
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import Stored, class_of, tag

Draw = Callable[[DocumentObject, Any], Any]
"""From an object, and what its panel has singled out, to the picture of its overlay."""


@dataclass(frozen=True)
class ObjectView:
    icon: str
    panel: Callable[[Document, DocumentObject], Any]
    draw: Draw | None = None
    sketch: Draw | None = None
    """Draws the inputs when there is no result."""
    from_top: bool = False
    """An example of it opens in the top view."""


Views = dict[type[Stored], ObjectView]


def view_for(name: str) -> ObjectView:
    """Return the view of the objects with this type tag."""
    if (kind := class_of(name)) is None:
        raise KeyError(name)
    views: Views = entry_module("views", kind.folder()).VIEWS
    return views[kind]


def panel_for(obj: DocumentObject, document: Document = None) -> Any:
    """Return an object's panel, not yet shown. `document` is the one in use, if it differs."""
    return view_for(tag(obj)).panel(document or obj.Document, obj)
