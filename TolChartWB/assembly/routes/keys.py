"""The keys by which a chain and its links are stored.

A key is made of ids, and says so by its mark. One without the mark is made of names, as a person
types it and as format 1 stored it. It is read, and never written.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple
from urllib.parse import unquote

from TolChartWB.assembly.study import AssemblyStudy, FeatureRef

DIRECT = "direct"
"""The chain that stays within one part."""
_MARK = "id="
_ACROSS = ("play", "gap")
_FIELDS = {"size": 1, "position": 1, "orientation": 1, "basic": 2, "dimension": 3}


class LinkKey(NamedTuple):
    """A link by what it joins. A dimension has an `axis`, and only one end if from the origin."""

    kind: str
    refs: tuple[FeatureRef, ...]
    axis: str = ""

    def text(self, assembly: AssemblyStudy) -> str:
        ids = list(map(assembly.ids, self.refs))
        if self.kind in _ACROSS:
            return _MARK + _joined([self.kind, *(each for pair in sorted(ids) for each in pair)])
        fields = [feature for _, feature in ids]
        if self.kind == "dimension":
            fields = [*sorted(["", *fields])[-2:], self.axis]
        return _MARK + _joined([ids[0][0], self.kind, *fields])


def route_key(assembly: AssemblyStudy, hops: Iterable[Sequence[FeatureRef]]) -> str:
    words = ["=".join(_joined(assembly.ids(ref)) for ref in hop) for hop in hops]
    return _MARK + "/".join(words) if words else DIRECT


class KeyReader:
    """Finds what keys name. `present` gives the id that an instance has now, for a stored one."""

    def __init__(self, assembly: AssemblyStudy, present: Callable[[str], str] = str) -> None:
        self._present = present
        self._by_id = {each.id: each for each in assembly.instances}
        self._by_name = {each.name: each for each in assembly.instances}

    def route(self, key: str) -> list[tuple[FeatureRef, ...]] | None:
        """Return the two features of each mate on a chain, or None if any is not known."""
        if key == DIRECT:
            return []
        hops = []
        for word in key.removeprefix(_MARK).split("/"):
            ends = [_split(end) for end in word.split("=")]
            if list(map(len, ends)) != [2, 2] or not (hop := self._refs(key, ends)):
                return None
            hops.append(hop)
        return hops

    def link(self, key: str) -> LinkKey | None:
        first, *rest = _split(key.removeprefix(_MARK))
        if rest and _FIELDS.get(rest[0]) == len(rest) - 1:
            kind, *names = rest
            axis = names.pop() if kind == "dimension" else ""
            if refs := self._refs(key, [(first, name) for name in names if name]):
                return LinkKey(kind, refs, axis)
        if first in _ACROSS and len(rest) == 4 and (refs := self._refs(key, [rest[:2], rest[2:]])):
            return LinkKey(first, refs)
        return None

    def _refs(self, key: str, pairs: Iterable[Sequence[str]]) -> tuple[FeatureRef, ...]:
        by_id, refs = key.startswith(_MARK), []
        for part, name in pairs:
            instance = self._by_id.get(self._present(part)) if by_id else self._by_name.get(part)
            features = instance.part.features if instance else ()
            feature = next((f for f in features if name == (f.id if by_id else f.name)), None)
            if instance is None or feature is None:
                return ()
            refs.append(FeatureRef(instance.name, feature.name))
        return tuple(refs)


def _joined(fields: Iterable[str]) -> str:
    """Join with dots, so that no two lists give one key."""
    return ".".join(
        each.replace("%", "%25").replace(".", "%2E").replace("/", "%2F").replace("=", "%3D")
        for each in fields
    )


def _split(text: str) -> list[str]:
    return list(map(unquote, text.split(".")))
