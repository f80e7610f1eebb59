"""The mates of an assembly between its real parts, as text and as JSON."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any

from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Mate, mate_type_name
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.cli.answer import Answer
from TolChartWB.reports.graphics.font import cell_count
from TolChartWB.tolerancing.units import Units

_MM = Units("mm")


def mate_list(study: AssemblyStudy) -> Answer:
    parts = [instance.name for instance in study.instances if not instance.assumed]
    mates = list(_entries(study))
    data = {"units": "mm", "parts": parts, "mates": mates, "notes": list(study.notes)}
    return Answer(passed=True, text="\n".join(_lines(parts, mates, study.notes)), data=data)


def _entries(study: AssemblyStudy) -> Iterator[dict[str, Any]]:
    """A pin that is not modelled is no part: the holes round it mate with each other."""
    round_pin: dict[str, list[tuple[FeatureRef, Mate]]] = defaultdict(list)
    for mate in study.mates:
        first, second = sorted(mate.features, key=lambda ref: study.instance(ref.part).assumed)
        if not study.instance(second.part).assumed:
            yield _entry(study, mate.features, [mate])
        elif not study.instance(first.part).assumed:
            round_pin[second.part].append((first, mate))
    for holes in round_pin.values():
        for (first, one), (second, other) in combinations(holes, 2):
            if first.part != second.part:
                yield _entry(study, (first, second), [one, other])


def _entry(study: AssemblyStudy, refs: Sequence[FeatureRef], mates: list[Mate]) -> dict[str, Any]:
    shapes = [study.feature(ref).geometry for ref in refs]
    return {
        "parts": [ref.part for ref in refs],
        "features": [ref.feature for ref in refs],
        "labels": [study.feature(ref).label for ref in refs],
        "type": study.type_of(mates[0]),
        "gap": max((_tidy(mate.contact.gap) for mate in mates if mate.contact), default=None),
        "sizes": [_tidy(shape.size) if shape.has_size else None for shape in shapes],
        "sources": sorted({source for mate in mates for source in mate.sources}),
        "assumed_pin": len(mates) > 1,
    }


def _tidy(length: float) -> float:
    """Drop the noise of fitting a cylinder to a B-spline, far below a micrometre."""
    return round(length, 7) + 0.0


def _lines(parts: list[str], mates: list[dict[str, Any]], notes: Sequence[str]) -> Iterator[str]:
    yield tr("Parts: {parts}. Mates: {mates}.", parts=len(parts), mates=len(mates))
    if mates:
        titles = [tr("Part"), tr("Feature"), tr("Part"), tr("Feature"), tr("Type")]
        titles += [tr("Sizes (mm)"), tr("Gap (mm)"), tr("Found from")]
        yield ""
        yield from _table(titles, [_row(mate) for mate in mates])
    mated = {name for mate in mates for name in mate["parts"]}
    if loose := [name for name in parts if name not in mated]:
        notes = [tr("No mate was found for {parts}.", parts=shortlist(loose, 20)), *notes]
    if notes:
        yield from ("", tr("Notes"), *(f"- {note}" for note in notes))


def _row(mate: dict[str, Any]) -> list[str]:
    kind = mate_type_name(mate["type"])
    return [
        *(name for pair in zip(mate["parts"], mate["labels"], strict=True) for name in pair),
        tr("{type}, assumed pin", type=kind) if mate["assumed_pin"] else kind,
        " / ".join(_MM.nominal(size) for size in mate["sizes"] if size is not None),
        "" if mate["gap"] is None else _MM.length(mate["gap"]),
        ", ".join(mate["sources"]),
    ]


def _table(titles: list[str], rows: list[list[str]]) -> Iterator[str]:
    """Keep each mate on one line, however long, so that the list can be searched and sorted."""
    widths = [max(map(cell_count, column)) for column in zip(titles, *rows, strict=True)]
    for row in (titles, ["-" * width for width in widths], *rows):
        cells = zip(row, widths, strict=True)
        yield "  ".join(text + " " * (width - cell_count(text)) for text, width in cells).rstrip()
