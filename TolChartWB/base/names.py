"""Ordering and making names the way people expect."""

import difflib
import re
from collections.abc import Container, Iterable
from functools import lru_cache

from TolChartWB.base.translation import tr


@lru_cache(maxsize=1 << 16)
def natural_key(name: str) -> tuple[str | int, ...]:
    """Sort key that puts T2 before T10.

    >>> sorted(["T10", "T2"], key=natural_key)
    ['T2', 'T10']
    """
    pieces = re.split(r"([0-9]{1,18})", name.casefold())
    return (*(int(p) if i % 2 else p for i, p in enumerate(pieces)), -1, name)


def unused_name(name: str, taken: Container[str]) -> str:
    """Return `name`, numbered if it is taken."""
    candidate, number = name, 1
    while candidate in taken:
        number += 1
        candidate = f"{name} ({number})"
    return candidate


def suggestion(name: str, known: Iterable[str]) -> str:
    """Return a sentence that offers the known name nearest to `name`, or else lists some."""
    by_case = {option.casefold(): option for option in known}
    nearest = difflib.get_close_matches(name.casefold()[:100], by_case, n=1, cutoff=0.5)
    if nearest:
        return tr('Did you mean "{name}"?', name=by_case[nearest[0]])
    options = list(by_case.values())
    if not options:
        return tr("There are none to choose from.")
    return tr("Use one of: {names}.", names=shortlist(options, 12))


def shortlist(names: Iterable[str], most: int = 8) -> str:
    """Join names with commas, counting those past `most`."""
    listed = list(names)
    text = ", ".join(listed[:most])
    if len(listed) > most:
        return tr("{names} and {count} more", names=text, count=len(listed) - most)
    return text
