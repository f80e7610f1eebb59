"""The parts that an assembly check has covered, so that it can name those that go.

Nothing links a check to its parts, and so nothing breaks when one is deleted.
"""

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import HIDDEN, OUTPUT, Property, put
from TolChartWB.document.shapes.history import History
from TolChartWB.document.shapes.tree import Placed, Tree, tree_of, walk

COVERED = Property("Covered", "Map", tr_later("The parts that were checked"), flags=HIDDEN | OUTPUT)


def _is_wanted(check: DocumentObject, key: str) -> bool:
    within = not check.Scope or f"{key}.".startswith(f"{check.Scope}.")
    return within and key not in check.LeftOut


def covered(check: DocumentObject, tree: Tree) -> list[Placed]:
    return [placed for placed in tree.placed if _is_wanted(check, placed.key)]


def _last_step(key: str) -> str:
    """Return the end of a path: an object's name, with its index where it is an array."""
    tokens = key.split(".")
    return ".".join(tokens[-2:]) if tokens[-1].isdigit() else tokens[-1]


def _is_consumed(document: Document, key: str) -> bool:
    history, steps = History(document), map(document.getObject, key.split("."))
    return any(history.consumer(obj) or history.is_aside(obj) for obj in steps if obj is not None)


def gone_parts(check: DocumentObject, tree: Tree | None = None) -> dict[str, str]:
    """Return names by key. A part that was moved in the tree, or cut or filleted, is not gone."""
    known = getattr(check, COVERED.name, None)
    if not known:
        return {}
    present = {placed.key for placed in (tree or tree_of(check.Document)).placed}
    moved = {_last_step(key) for key in present - known.keys()}
    return {
        key: name
        for key, name in known.items()
        if key not in present
        and _last_step(key) not in moved
        and _is_wanted(check, key)
        and not _is_consumed(check.Document, key)
    }


def record_parts(check: DocumentObject, *, keep_gone: bool = True) -> None:
    # Not `tree_of`, whose progress dialog must not open in the middle of a deletion.
    tree = walk(check.Document)
    known = getattr(check, COVERED.name, {})
    # PartDesign takes a feature out of its body just before deleting it. That makes it no part.
    parts = {
        placed.key: placed.name
        for placed in covered(check, tree)
        if placed.key in known or not placed.source.isDerivedFrom("PartDesign::Feature")
    }
    put(check, COVERED, parts | (gone_parts(check, tree) if keep_gone else {}))


def doubts_about(check: DocumentObject) -> tuple[str, ...]:
    """Say which parts a result from this check is without."""
    message = tr(
        "Deleted from the model, and so not checked: {parts}. Undo that, or press Go on without "
        "them.",
        parts=shortlist(gone := gone_parts(check).values()),
    )
    return (message,) if gone else ()
