"""The controls that a machining plan does not judge, and which of them hold its verdict up."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.controls import Control, ZoneControl
from TolChartWB.tolerancing.drawing.usage import UnusedControl, Usage
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Vector, is_perpendicular

Sides = Mapping[str, tuple[str, str]]
"""The two planes of each slot and tab, all by name."""


def unjudged(
    usage: Usage, cut: Iterable[str], sides: Sides, moves: Sequence[Vector], units: Units
) -> tuple[UnusedControl, ...]:
    """List what was not used. The features named in `cut` are machined, along `moves`."""
    faces = {face for name in cut for face in sides.get(name, (name,))}

    def is_cut(name: str) -> bool:
        return not faces.isdisjoint(sides.get(name, (name,)))

    def holds_up(control: Control) -> bool:
        if not control.features or any(is_cut(each.name) for each in control.features):
            return True
        # Cutting a datum moves what is located from it, as cutting one end of a dimension does.
        return (
            isinstance(control, ZoneControl)
            and any(is_cut(each.name) for datum in control.datums for each in datum.features)
            and any(
                not is_perpendicular(held, move)
                for feature in control.features
                for held in control.bounds(feature).translations
                for move in moves
            )
        )

    reasons = {
        True: tr("The cuts do not show it. Simulate or inspect the part."),
        False: tr("Its faces are not cut here."),
    }
    listed = usage.unused(units, holds_up)
    return tuple(replace(each, reason=each.reason or reasons[each.holds_up]) for each in listed)


def unjudged_notes(unused: Sequence[UnusedControl]) -> list[str]:
    if not unused:
        return []
    texts = shortlist(each.text for each in sorted(unused, key=lambda each: not each.holds_up))
    note = tr("On the drawing, but not judged here: {controls}.", controls=texts)
    if any(each.holds_up for each in unused):
        note += " " + tr("Tolerances not used, in the results, gives the next step for each.")
    return [note]
