"""The layouts that a part's group keeps for its features: the present one, and any lost one's."""

from collections.abc import Collection, Iterable

from TolChartWB.base.translation import tr_later
from TolChartWB.document.core.changes import cache_of
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import HIDDEN, OUTPUT, Property, assign
from TolChartWB.document.shapes.layout import FaceLayout, read_layout

_TIP = tr_later("How to find the faces")
PROPERTIES = (
    Property("Layouts", "StringList", _TIP, flags=HIDDEN | OUTPUT),
    # Apart, so that asking for one does not copy them all.
    Property("LayoutKeys", "StringList", _TIP, flags=HIDDEN | OUTPUT),
)


def count(group: DocumentObject) -> int:
    return len(group.LayoutKeys)


def keep(group: DocumentObject, layout: FaceLayout) -> None:
    if layout.key not in group.LayoutKeys:
        _store(group, _texts(group) | {layout.key: layout.text})


def keep_only(group: DocumentObject, keys: Collection[str]) -> None:
    _store(group, {key: text for key, text in _texts(group).items() if key in keys})


def kept_in(groups: Iterable[DocumentObject], key: str) -> FaceLayout | None:
    for group in groups:
        if key in getattr(group, "LayoutKeys", ()):
            read: dict[str, FaceLayout | None] = cache_of(group.Document).setdefault(
                _slot(group), {}
            )
            if key not in read:
                read[key] = read_layout(_texts(group).get(key, ""), key)
            return read[key]
    return None


def _texts(group: DocumentObject) -> dict[str, str]:
    return dict(zip(group.LayoutKeys, group.Layouts, strict=False))


def _store(group: DocumentObject, texts: dict[str, str]) -> None:
    assign(group, LayoutKeys=list(texts), Layouts=list(texts.values()))
    read = cache_of(group.Document).get(_slot(group), {})
    for key in read.keys() - texts.keys():
        del read[key]


def _slot(group: DocumentObject) -> tuple[str, str]:
    return "layouts", group.Name
