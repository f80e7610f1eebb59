"""The links of a chain within one part, from the feature it enters by to the one it leaves by."""

import math
from collections.abc import Iterator

from TolChartWB.assembly.reading import plain_zones, runs_backwards
from TolChartWB.assembly.routes.keys import LinkKey
from TolChartWB.assembly.routes.steps import NEGLIGIBLE, Step, Term, size_step, size_term
from TolChartWB.assembly.stackup.study import Link, LinkKind
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Instance
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.optimize.sparse import weighted_sum
from TolChartWB.tolerancing.drawing.chains.solving import Drawings
from TolChartWB.tolerancing.drawing.chains.sources import Gains, Source, worst_case
from TolChartWB.tolerancing.drawing.chains.zones import is_chained, zone_source
from TolChartWB.tolerancing.drawing.controls import ZoneControl
from TolChartWB.tolerancing.drawing.entries import Dimension, Feature, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import Vector, direction_name, is_perpendicular, moved


def orientation_of(part: Part, name: str, direction: Vector) -> ZoneControl | None:
    """Return the tightest tolerance on how a feature leans towards a direction of the part."""
    is_round = part.feature(name).geometry.is_round

    def applies(zone: ZoneControl) -> bool:
        if not zone.characteristic.orients:
            return False
        datum = zone.datums[0].feature.geometry
        # An axis that is only parallel to a plane may turn freely within that plane.
        flat = zone.characteristic.key == "parallelism" and len(zone.datums) == 1
        sideways = not datum.is_round and is_perpendicular(datum.direction, direction)
        return not (is_round and flat and sideways)

    return min(filter(applies, plain_zones(part, name)), key=lambda z: z.width, default=None)


class Passages:
    """The ways through the parts of an assembly, along one direction."""

    def __init__(self, assembly: AssemblyStudy, direction: Vector) -> None:
        self._assembly, self._direction = assembly, direction
        self._drawings = Drawings(sides=True)
        self._errors: dict[FeatureRef, Gains] = {}

    def band(self, entry: FeatureRef, leave: FeatureRef) -> float | None:
        """Return the worst case between two features of a part, or None if it is not known."""
        if entry == leave:
            return 0.0
        if not (self._assembly.feature(entry).placed and self._assembly.feature(leave).placed):
            return None
        limits = worst_case(self._gains(entry, leave)).limits
        return limits.band if limits else None

    def steps(self, entry: FeatureRef, leave: FeatureRef) -> list[Step]:
        """Return the links in order. A feature that serves both ways has none."""
        if entry == leave:
            return []
        instance = self._assembly.instance(entry.part)
        for ref in (entry, leave):
            instance.part.check_placed(ref.feature)
        gains, inward = self._gains(entry, leave), self._error(entry)
        steps = [
            self._step(instance, source, gains[source], source in inward)
            for source in dict.fromkeys([*reversed(inward), *gains])
            if abs(gains[source]) > NEGLIGIBLE
        ]
        distance = instance.part.distance(entry.feature, leave.feature, self._local(instance))
        basic = round(distance - sum(s.link.sensitivity * s.link.nominal for s in steps), 10)
        if abs(basic) > NEGLIGIBLE:
            start = self._assembly.placed(entry).centre
            first, second = (instance.part.label(ref.feature) for ref in (entry, leave))
            names = {"part": entry.part, "first": first, "second": second}
            link = Link(
                tr("{part}: basic distance from {first} to {second}", **names),
                math.copysign(1.0, basic),
                abs(basic),
                0.0,
                0.0,
                kind="dimension",
                key=LinkKey("basic", (entry, leave)).text(self._assembly),
                instance=entry.part,
                span=(start, moved(start, self._direction, basic)),
            )
            before = sum(abs(gains[source]) > NEGLIGIBLE for source in inward)
            steps.insert(before, Step(link))
        return steps

    def step_with(self, key: LinkKey) -> Step | None:
        """Return the link that is one tolerance, whether or not a chain takes it."""
        if key.kind == "size":
            is_sized = self._assembly.size_limits(key.refs[0])
            return size_step(self._assembly, key.refs[0], 1, self._direction) if is_sized else None
        instance, text = self._assembly.instance(key.refs[0].part), key.text(self._assembly)
        refs = (ref for ref in key.refs if is_chained(self._assembly.feature(ref)))
        for ref in refs if key.kind in ("dimension", "position", "orientation") else ():
            for source in self._error(ref):
                step = self._step(instance, source, 1, False) if source.limits else None
                if step and step.link.key == text:
                    return step
        return None

    def notes(self, entry: FeatureRef, leave: FeatureRef) -> Iterator[str]:
        """Name the orientation tolerances that a zone holds already."""
        instance = self._assembly.instance(entry.part)
        for ref in (entry, leave) if entry != leave else ():
            zone = self._drawings[instance.part].zones.get(ref.feature)
            leaning = orientation_of(instance.part, ref.feature, self._local(instance))
            if zone and leaning and leaning.entry is not zone.source.origin:
                yield tr(
                    "{characteristic} of {feature} adds nothing: the feature stays "
                    "within the zone that locates it.",
                    characteristic=leaning.characteristic.title,
                    feature=self._assembly.label(ref),
                )

    def _local(self, instance: Instance) -> Vector:
        return instance.pose.inverse().turn(self._direction)

    def _error(self, ref: FeatureRef) -> Gains:
        if ref not in self._errors:
            instance = self._assembly.instance(ref.part)
            part, local = instance.part, self._local(instance)
            chains = self._drawings[part]
            gains = dict(chains.along(ref.feature, local))
            leaning = orientation_of(part, ref.feature, local)
            if leaning and ref.feature not in chains.zones:
                gains[zone_source(leaning)] = 1.0
            self._errors[ref] = gains
        return self._errors[ref]

    def _gains(self, entry: FeatureRef, leave: FeatureRef) -> Gains:
        return weighted_sum([(1.0, self._error(leave)), (-1.0, self._error(entry))])

    def _step(self, instance: Instance, source: Source, gain: complex, inward: bool) -> Step:
        origin = source.origin
        if isinstance(origin, Feature):
            ref = FeatureRef(instance.name, origin.name)
            return size_step(self._assembly, ref, round(gain.real, 12), self._direction)
        if isinstance(origin, GeometricTolerance):
            return self._zone(instance, origin, round(-abs(gain) if inward else abs(gain), 12))
        assert origin is not None
        return self._dimension(instance, origin, source, round(gain.real, 12))

    def _zone(self, instance: Instance, tolerance: GeometricTolerance, gain: float) -> Step:
        ref, zone = FeatureRef(instance.name, tolerance.feature), tolerance.zone
        label = instance.part.label(ref.feature)
        index = instance.part.tolerances.index(tolerance)
        terms = [Term(ref.part, "zone", Limits.symmetric(zone / 2), 1.0, ref.feature, index)]
        names = {"part": ref.part, "characteristic": tolerance.title}
        name = tr("{part}: {characteristic} of {feature}", feature=label, **names)
        if tolerance.modifier:
            terms.append(size_term(self._assembly, ref))
            name = tr("{name}, with its {modifier} bonus", name=name, modifier=tolerance.modifier)
        half = sum(term.limits.plus_minus for term in terms)
        located = self._drawings[instance.part].zones.get(ref.feature)
        kind: LinkKind = "position" if located else "orientation"
        centre = self._assembly.placed(ref).centre
        link = Link(
            name,
            gain,
            0.0,
            -half,
            half,
            instance.part.process_of(tolerance),
            kind=kind,
            assumed=any(term.assumed for term in terms),
            key=LinkKey(kind, (ref,)).text(self._assembly),
            instance=ref.part,
            span=(centre, centre),
        )
        return Step(link, tuple(terms), entry=tolerance)

    def _dimension(self, instance: Instance, drawn: Dimension, source: Source, gain: float) -> Step:
        part, limits = instance.part, source.limits
        start = part.label(drawn.start) if drawn.start else tr("origin")
        end = part.label(drawn.end)
        name = tr("{part}: {first} to {second}", part=instance.name, first=start, second=end)
        if limits is None:
            raise InputError(
                tr("{name} has no tolerance, and ISO 2768 gives none. Tolerance it.", name=name)
            )
        index = next((i for i, other in enumerate(part.dimensions) if other is drawn), None)
        length = part.distance(drawn.start, drawn.end, drawn.direction)
        gain = -gain if runs_backwards(part, source) else gain
        points = part.centre(drawn.start), part.centre(drawn.end)
        ends = [
            instance.pose.point(p) for p in (moved(points[1], drawn.direction, -length), points[1])
        ]
        forward = part.distance(drawn.start, drawn.end, self._local(instance))
        if forward * gain < 0:
            ends.reverse()
        refs = tuple(FeatureRef(instance.name, n) for n in (drawn.start, drawn.end) if n)
        link = Link(
            name,
            gain,
            round(abs(length), 10),
            limits.lower,
            limits.upper,
            part.process_of(drawn),
            kind="dimension",
            assumed=source.assumed,
            key=LinkKey("dimension", refs, direction_name(drawn.direction)).text(self._assembly),
            instance=instance.name,
            span=(ends[0], ends[1]),
        )
        term = Term(instance.name, "dimension", limits, 1.0, "", index, drawn, source.assumed)
        return Step(link, (term,), entry=drawn)
