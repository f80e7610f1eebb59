"""What is remembered until a document changes. This loads when FreeCAD starts."""

from collections.abc import Callable, Collection
from typing import Any, TypeVar

import FreeCAD as App

from TolChartWB.base import progress
from TolChartWB.document.core import stored
from TolChartWB.document.core.compat import Document, DocumentObject, is_present

T = TypeVar("T")

listeners: list[Callable[[], None]] = []
"""Called after a change that could alter a result."""
redrawing: set[str] = set()
"""The document whose sheets are being redrawn, at the end of its recompute."""


_memory: dict[tuple[object, ...], Any] = {}
_of_parts: dict[tuple[object, ...], Any] = {}
_per_document: dict[str, dict[object, Any]] = {}
_followed: dict[tuple[object, ...], tuple[Any, set[DocumentObject]]] = {}
"""Each with the objects that were made or edited since it was last asked for."""
_leaving: list[DocumentObject] = []
"""FreeCAD tells of a deletion before it happens."""


def forget() -> None:
    stored.saving.clear()  # A save that fails is never said to have finished.
    _of_parts.clear()
    forget_studies()


def forget_studies() -> None:
    """Keep what is `of_parts`."""
    stored.upgrades.waiting.clear()
    _memory.clear()
    tell_listeners()


def note_edit(obj: DocumentObject) -> None:
    """Take note of a new or changed object, for what is `followed`."""
    if stored.is_unsteady(obj.Document):
        _followed.clear()
    elif obj.TypeId == stored.PLAIN:
        for _, edited in _followed.values():
            edited.add(obj)


def note_deletion(obj: DocumentObject) -> None:
    _followed.clear()
    _leaving[:] = [*filter(is_present, _leaving), obj]


def forget_all() -> None:
    """Forget what is `followed` too, after more than an edit."""
    _followed.clear()
    _leaving.clear()
    forget()


def forget_object(obj: DocumentObject) -> None:
    _per_document.get(obj.Document.Name, {}).pop(("kept", obj.Name), None)


def forget_document(document: Document) -> None:
    _per_document.pop(document.Name, None)


def tell_listeners() -> None:
    for listener in listeners:
        listener()


def remembered(key: tuple[object, ...], compute: Callable[[], T], *, of_parts: bool = False) -> T:
    """Return what `compute` gave for this key, unless a document has changed since.

    What is `of_parts` reads no step of a process, and so outlasts a change to one.
    """
    memory = _of_parts if of_parts else _memory
    if key not in memory:
        with progress.busy():
            value = compute()
        memory[key] = value
    return memory[key]  # type: ignore[no-any-return]


def followed(
    key: tuple[object, ...],
    make: Callable[[], T],
    follow: Callable[[T, Collection[DocumentObject]], bool],
) -> T:
    """Return what was made for this key, once `follow` has brought it up to date with the edits.

    It is made anew if that returns False, and after an undo, a deletion, a paste or the loading of
    a file. It may rest only on the properties of our own objects, and on what `follow` checks.
    """
    value, edited = _followed.pop(key, (None, set()))
    if value is None or not follow(value, edited):
        value = make()
    _leaving[:] = filter(is_present, _leaving)
    if not _leaving and not any(map(stored.is_unsteady, App.listDocuments().values())):
        _followed[key] = value, set()
    return value  # type: ignore[no-any-return]


def kept(obj: DocumentObject, name: str, values: tuple[Any, ...], make: Callable[..., T]) -> T:
    """Return `make(*values)`: the very same as last time for this object, if the values are."""
    cache = cache_of(obj.Document).setdefault(("kept", obj.Name), {})
    if name not in cache or cache[name][0] != values:
        cache.pop(name, None)
        cache[name] = values, make(*values)
    return cache[name][1]  # type: ignore[no-any-return]


def drop_kept(name: str, is_stale: Callable[[Any], bool]) -> None:
    for cache in _per_document.values():
        for key, entries in cache.items():
            is_kept = isinstance(key, tuple) and key[0] == "kept"
            if is_kept and name in entries and is_stale(entries[name][1]):
                del entries[name]


def cache_of(document: Document) -> dict[object, Any]:
    """Return a store that lasts until the document is closed. Its entries check themselves."""
    return _per_document.setdefault(document.Name, {})
