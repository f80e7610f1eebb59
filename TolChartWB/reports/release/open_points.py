"""What the results of a release check assume, and what they lack."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from TolChartWB.base.names import natural_key
from TolChartWB.base.translation import tr
from TolChartWB.reports.lacks import (
    OPEN_KINDS,
    Lack,
    OpenKind,
)
from TolChartWB.reports.release.board import Entry, OpenPoint


def open_points(entries: Sequence[Entry], others: Iterable[Lack] = ()) -> tuple[OpenPoint, ...]:
    """Gather the lacks of each result, then the `others`, so that each is said once."""
    names: dict[tuple[OpenKind, str, str], set[str]] = defaultdict(set)
    studies: dict[tuple[OpenKind, str, str], dict[str, None]] = defaultdict(dict)
    for entry in entries:
        for kind, place, what, name in entry.analysis.lacks(entry.result) if entry.result else ():
            names[kind, place, what].add(name)
            studies[kind, place, what][entry.name] = None
    for kind, place, what, name in (*_used_by_none(entries), *others):
        names[kind, place, what].add(name)
    # Copies of one part lack the same, and share a line.
    alike = defaultdict(list)
    for key in sorted(names, key=lambda k: (OPEN_KINDS.index(k[0]), natural_key(k[1]), k[2])):
        own = tuple(sorted(filter(None, names[key]), key=natural_key))
        alike[key[0], key[2], own, tuple(studies[key])].append(key[1])
    return tuple(OpenPoint(key[0], tuple(places), *key[1:]) for key, places in alike.items())


def _used_by_none(entries: Sequence[Entry]) -> Iterator[Lack]:
    solved = [entry for entry in entries if entry.result is not None]
    for control in (each for entry in solved for each in entry.result.unused):
        if not any(other.uses(control) for other in solved):
            what = tr("On the drawing, and used by no study")
            yield "not_evaluated", control.part, what, control.text
