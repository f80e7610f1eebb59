"""Where a tilt at a mate, which one direction leaves out, would matter at the ends."""

from collections.abc import Iterator

from TolChartWB.assembly.contacts.meeting import measure
from TolChartWB.assembly.reading import plain_zones
from TolChartWB.assembly.routes.mates import Hop, fit_of
from TolChartWB.assembly.routes.search import ChainSearch, Path
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.controls import DistanceControl
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Vector, across, dot, minus, moved, norm

_WORTH_SAYING = 0.1
"""The fraction of the stack's worst case that a tilt must add."""


def lever_notes(search: ChainSearch, path: Path, band: float) -> Iterator[str]:
    assembly, units = search.assembly, Units(search.assembly.units)
    for hop in path:
        if not all(assembly.feature(ref).placed for ref in hop):
            continue
        slack = _slack(search, hop)
        if slack <= 0:
            continue
        length, overhang, end = _lever(search, hop)
        if length > 0 and slack * overhang / length > _WORTH_SAYING * band / 2 + 1e-9:
            yield tr(
                "One direction may not be enough: {end} lies {overhang} beyond the contact "
                "of {first} and {second}, which is {length} long. Unless other mates stop "
                "it, tilt there could add ±{added}. Check the variation in three "
                "dimensions.",
                end=assembly.label(end),
                first=assembly.label(hop.leave),
                second=assembly.label(hop.entry),
                overhang=units.amount(overhang),
                length=units.amount(length),
                added=units.amount(slack * overhang / length),
            )


def _slack(search: ChainSearch, hop: Hop) -> float:
    """Return how far one end of a contact can rise above the other."""
    if not search.assembly.feature(hop.leave).geometry.has_size:
        return sum(_rise(search.assembly, ref, hop) for ref in hop)
    fit = fit_of(search.assembly, hop) if search.float_mode != "none" else None
    return fit.max_clearance if fit else 0.0


def _rise(assembly: AssemblyStudy, ref: FeatureRef, hop: Hop) -> float:
    """A face leans by its tightest zone, else by the band of a dimension, else by its flatness."""
    part, length = assembly.instance(ref.part).part, assembly.feature(ref).geometry.length
    own = plain_zones(part, ref.feature)
    zones = [zone.width for zone in own if zone.datums]
    distances = (
        each for each in part.controls.on(ref.feature) if isinstance(each, DistanceControl)
    )
    bands = [d.limits.band for d in distances if not d.assumed and d.end.name == ref.feature]
    forms = [zone.width for zone in own] or [iso2768.flatness(length, part.general_class) or 0.0]
    contact = min(assembly.feature(other).geometry.length for other in hop)
    return min(zones or bands or forms) * contact / length if length else 0.0


def _lever(search: ChainSearch, hop: Hop) -> tuple[float, float, FeatureRef]:
    """Return the length of a contact, how far the furthest end is beyond it, and which that is."""
    a, b = map(search.assembly.placed, hop)
    is_bore = a.is_round and b.is_round
    smaller = min(a, b, key=lambda geometry: geometry.length)
    contact = measure(a, b)
    centre, length = (
        (contact.point, contact.length) if is_bore else (smaller.centre, smaller.length)
    )
    reaches = []
    for end, point in _measured_points(search):
        arm = across(minus(point, centre), search.direction)
        reaches.append((abs(dot(arm, a.direction)) if is_bore else norm(arm), end))
    reach, end = max(reaches, key=lambda each: each[0])
    return length, max(0.0, reach - length / 2), end


def _measured_points(search: ChainSearch) -> Iterator[tuple[FeatureRef, Vector]]:
    """Yield the tips of an axis, and the middle of a face. Of two faces, the smaller counts."""
    ends = {ref: search.assembly.placed(ref) for ref in (search.first, search.second)}
    shortest = min(geometry.length for geometry in ends.values())
    for ref, geometry in ends.items():
        if geometry.is_round:
            for reach in (-geometry.length / 2, geometry.length / 2):
                yield ref, moved(geometry.centre, geometry.direction, reach)
        elif geometry.length <= shortest:
            yield ref, geometry.centre
