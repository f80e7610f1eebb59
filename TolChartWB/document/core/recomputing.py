"""The recompute that ends an edit. FreeCAD's own sorts the whole document each time."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from graphlib import CycleError, TopologicalSorter

from TolChartWB.document.core.compat import Document, DocumentObject, is_present

before_hooks: list[Callable[[Document], None]] = []
after_hooks: list[Callable[[Document], None]] = []
"""What observes FreeCAD's recompute, and is not told of one that goes object by object."""
_MOST = 50
"""With more objects to recompute, FreeCAD's sorting hardly counts."""
_watching: list[set[DocumentObject]] = []


def note_edit(obj: DocumentObject) -> None:
    for edited in _watching:
        edited.add(obj)


@contextmanager
def watching() -> Iterator[set[DocumentObject]]:
    """Yield a set that collects the objects which are made, changed or deleted meanwhile."""
    _watching.append(set())
    try:
        yield _watching[-1]
    finally:
        _watching.pop()


def recompute(
    document: Document, edited: set[DocumentObject], is_ours: Callable[[DocumentObject], bool]
) -> None:
    """Recompute what was edited and what rests on it, or the whole document if more is due."""
    due = _due(document, edited, is_ours)
    if due:
        for hook in before_hooks:
            hook(document)
    for obj in due:
        if not (is_present(obj) and obj.recompute()):
            break
        obj.purgeTouched()
        # So that the whole recompute would still reach them, if it comes to that.
        for user in obj.InList:
            user.touch()
    if not due or document.isTouched() or document.mustExecute():
        document.recompute()
        return
    for hook in after_hooks:
        hook(document)


def _due(
    document: Document, edited: set[DocumentObject], is_ours: Callable[[DocumentObject], bool]
) -> list[DocumentObject]:
    """Return objects in the order to recompute them, or none if that is better left to FreeCAD."""
    if document.RecomputesFrozen or document.Recomputing or document.Partial:
        return []
    if len(edited) > _MOST or not all(map(is_present, edited)):
        return []
    users: dict[DocumentObject, list[DocumentObject]] = {}
    waiting = sorted(edited, key=lambda obj: obj.ID)
    while waiting:
        if (obj := waiting.pop()) not in users:
            if obj.Document != document or not is_ours(obj) or len(users) == _MOST:
                return []
            users[obj] = obj.InList
            waiting += users[obj]
    try:
        return list(TopologicalSorter(users).static_order())[::-1]
    except CycleError:
        return []
