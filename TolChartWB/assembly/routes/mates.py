"""The links of a chain across one mate: a gap in the model, and the float of a fit."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from TolChartWB.assembly.contacts.meeting import TILT
from TolChartWB.assembly.requirement import FloatMode
from TolChartWB.assembly.routes.keys import LinkKey
from TolChartWB.assembly.routes.steps import NEGLIGIBLE, Step, size_step, size_term
from TolChartWB.assembly.stackup.study import Link
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.fits import Fit
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Vector, dot, is_parallel, moved

_ROUNDING = 1e-6
"""A gap below this many mm is the rounding of a placement, and gets no link."""


class Hop(NamedTuple):
    """A mate, as a chain crosses it."""

    leave: FeatureRef
    entry: FeatureRef


def holds(geometry: Geometry, direction: Vector) -> bool:
    """Tell whether a mated feature bears straight along a direction."""
    if geometry.is_round:
        return abs(dot(geometry.direction, direction)) <= TILT
    return is_parallel(geometry.direction, direction, TILT)


def fit_of(assembly: AssemblyStudy, hop: Hop) -> Fit | None:
    """Return the clearances of a fit, or None for two planes. A size with no limits is refused."""
    if assembly.feature(hop.leave).geometry.has_size:
        for ref in assembly.hole_first(hop):
            size_term(assembly, ref)
    return assembly.fit_of(hop)


def mate_steps(
    assembly: AssemblyStudy,
    hop: Hop,
    direction: Vector,
    float_mode: FloatMode,
    point: Vector,
    offset: float,
) -> Iterator[Step]:
    """Yield a mate's links. It is left at `point`, and entered `offset` further on."""
    fit = fit_of(assembly, hop) if float_mode != "none" else None
    room = max(0.0, fit.max_clearance / 2) if fit else 0.0
    names = {"first": assembly.label(hop.leave), "second": assembly.label(hop.entry)}
    blank = Link("", 1.0, 0.0, 0.0, 0.0, kind="play", instance=hop.entry.part, span=(point, point))
    if abs(offset) > _ROUNDING:
        link = replace(
            blank,
            name=tr("Gap in the model between {first} and {second}", **names),
            sensitivity=1.0 if offset > 0 else -1.0,
            nominal=round(abs(offset), 10),
            kind="gap",
            key=LinkKey("gap", hop).text(assembly),
            span=(point, moved(point, direction, offset)),
        )
        yield _gap(link, room, names, Units(assembly.units))
    if not fit or not room:
        return
    hole, shaft = assembly.hole_first(hop)
    link = replace(
        blank,
        name=tr("Float between {first} and {second}", **names),
        key=LinkKey("play", hop).text(assembly),
    )
    sign = -1.0 if float_mode == "least" else 1.0
    if float_mode != "floating" and fit.fit_class == "clearance":
        for ref in hop:
            yield size_step(assembly, ref, sign / 2 if ref == hole else -sign / 2, direction)
        # The sizes' nominals would move the chain's nominal off the model's. This keeps it there.
        drawn = (assembly.feature(hole).geometry.size - assembly.feature(shaft).geometry.size) / 2
        if abs(drawn := round(drawn, 10)) > NEGLIGIBLE:
            yield Step(replace(link, sensitivity=sign, nominal=-drawn, lower=drawn, upper=drawn))
        return
    # A transition fit that is pushed moves by nothing when tight, so its sizes are not linear.
    floats = float_mode == "floating"
    terms = tuple(size_term(assembly, ref, 1.0 if floats else 0.5) for ref in (hole, shaft))
    link = replace(
        link,
        sensitivity=sign,
        lower=-room if floats else 0.0,
        upper=room,
        process=Process("uniform"),
        assumed=any(term.assumed for term in terms),
    )
    yield Step(link, terms)


def _gap(link: Link, room: float, names: dict[str, str], units: Units) -> Step:
    gap = units.amount(link.nominal)
    if link.nominal <= room + NEGLIGIBLE:
        note = tr(
            "{first} and {second} are modelled {gap} off centre, within their clearance. The "
            "nominal keeps that, and the float is counted from the centre.",
            gap=gap,
            **names,
        )
        return Step(replace(link, lower=-link.nominal, upper=-link.nominal), note=note)
    note = tr(
        "{first} and {second} mate, but are modelled {gap} apart. The stack keeps that gap. If "
        "they should meet, move the parts together.",
        gap=gap,
        **names,
    )
    return Step(link, note=note)
