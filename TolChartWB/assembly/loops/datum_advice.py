"""The datums to inspect a part from: those by which the assembly locates it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from TolChartWB.assembly.loops.ratings import Rating, tightness
from TolChartWB.base.names import natural_key
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.chains.location import Location, Locations
from TolChartWB.tolerancing.drawing.chains.sources import WorstCase
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.frames import DatumFrame, DegreesOfFreedom
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.vectors import Vector, dot, is_parallel, minus


@dataclass(frozen=True)
class FrameDatum:
    feature: str
    letter: str
    removes: DegreesOfFreedom
    reason: str


@dataclass(frozen=True)
class RestatedPosition:
    """A coordinate in the new frame, with the worst case that the drawing allows it."""

    feature: str
    direction: Vector
    distance: float
    spread: WorstCase
    drawn: Location | None


@dataclass(frozen=True)
class DatumAdvice:
    """`alternatives` are the part's other features on the same loop."""

    part: Part
    instances: tuple[str, ...]
    measuring_datum: str
    alternatives: tuple[str, ...]
    frame: tuple[FrameDatum, ...]
    left_free: DegreesOfFreedom
    positions: tuple[RestatedPosition, ...]
    differs: bool
    comparison: str


def advise(
    locator: Locations,
    instances: Sequence[str],
    ratings: Mapping[str, Rating | None],
    choices: Sequence[str],
    why: str,
    met: Mapping[str, float],
) -> DatumAdvice:
    """Build a frame round the tightest of `choices`.

    `ratings` holds every mated feature, and `met` the length of the largest that it meets.
    """
    part = locator.part

    def order(name: str) -> tuple[object, ...]:
        return tightness(ratings[name], part.feature(name))

    measuring, *alternatives = sorted(choices, key=order)
    mated = [part.feature(name) for name in sorted(ratings, key=order)]
    reasons = _choose_frame(locator, part.feature(measuring), mated, why, met)
    names = tuple(reasons)
    frame = locator.frame(names)
    letters = _letters(part, names)
    differs, comparison = _compare(part, names)
    return DatumAdvice(
        part=part,
        instances=tuple(instances),
        measuring_datum=measuring,
        alternatives=tuple(alternatives),
        frame=tuple(
            FrameDatum(name, letters[name], frame.removed_by(index), reasons[name])
            for index, name in enumerate(names)
        ),
        left_free=frame.left_free,
        positions=_restate(locator, names, sorted(mated, key=lambda f: natural_key(f.id))),
        differs=differs,
        comparison=comparison,
    )


def _choose_frame(
    locator: Locations, measuring: Feature, mated: list[Feature], why: str, met: Mapping[str, float]
) -> dict[str, str]:
    """Return the datum features in order of precedence, each with its reason."""

    def seat(feature: Feature) -> tuple[float, float]:
        """A large face that only bolt heads touch does not seat the part."""
        own = feature.geometry.length
        other = own if feature.geometry.is_round else met[feature.name] or own
        return round(min(own, other), 3), round(own, 3)

    # Of an axis and a plane normal to it, the longer one sets the orientation better.
    partners = [
        other
        for other in mated
        if other.geometry.is_round != measuring.geometry.is_round
        and is_parallel(other.geometry.direction, measuring.geometry.direction)
        and other.geometry.length > measuring.geometry.length * (1 + 1e-6) > 0
    ]
    reasons: dict[str, str] = {}
    if partners:
        primary = max(partners, key=seat)
        if primary.geometry.is_round:
            reason = tr("The longest mated axis normal to {name}: it steadies the part better.")
        else:
            reason = tr("The largest mated face normal to {name}: the part seats on it.")
        reasons[primary.name] = reason.format(name=measuring.label)
    reasons[measuring.name] = why
    while len(reasons) < 3:
        frame = locator.frame(tuple(reasons))
        others = [other for other in mated if other.name not in reasons and other.placed]
        merits = [(_merit(locator, frame, other), other) for other in others]
        merit, best = max(merits, key=lambda entry: entry[0], default=((0, 0.0, 0.0), measuring))
        if not merit[0] or not measuring.placed:
            break
        removes = locator.frame((*reasons, best.name)).removed_by(len(reasons))
        if removes.rotations and best.geometry.is_round:
            reasons[best.name] = tr("It stops the turning with the least angular error.")
        elif removes.rotations:
            reasons[best.name] = tr("The mated face that stops the turning best.")
        elif best.geometry.is_round:
            reasons[best.name] = tr("The best-located mated axis that stops the sliding.")
        else:
            reasons[best.name] = tr("The best-located mated face that stops the sliding.")
    return reasons


def _merit(locator: Locations, frame: DatumFrame, feature: Feature) -> tuple[int, float, float]:
    """Rank by degrees of freedom removed, then by leverage over uncertainty, then by size."""
    count, leverage = frame.grip(feature.geometry)
    if not count:
        return 0, 0.0, 0.0
    size = locator.part.controls.size_of(feature.name)
    bands = [size.limits if size else None] if feature.geometry.has_size else []
    bands += [location.spread.limits for location in locator.locations(feature)]
    doubt = sum(limits.band if limits else 1e3 for limits in bands)
    return count, float(f"{leverage / (doubt + 1e-6):.6g}"), round(feature.geometry.area, 3)


def _restate(
    locator: Locations, datums: tuple[str, ...], mated: list[Feature]
) -> tuple[RestatedPosition, ...]:
    """Subtract the frame's own motion from each feature's, so that shared dimensions cancel."""
    if not all(locator.part.feature(name).placed for name in datums):
        return ()
    frame = locator.frame(datums)
    origin = frame.origin
    positions = []
    for feature in mated:
        if not feature.placed:
            continue
        centre = feature.geometry.centre
        drawn = {location.direction: location for location in locator.locations(feature)}
        positions += [
            RestatedPosition(
                feature.name,
                direction,
                dot(minus(centre, origin), direction),
                locator.spread_in_frame(feature, datums, direction),
                drawn.get(direction),
            )
            for direction in locator.directions(feature)
            if frame.fixes(centre, direction)
        ]
    return tuple(positions)


def _letters(part: Part, names: tuple[str, ...]) -> dict[str, str]:
    """Keep the letters that features have, and give the others the next free ones."""
    letters = {datum.feature.name: datum.text for datum in reversed(part.controls.datums)}
    taken = {datum.text for datum in part.controls.datums}
    for name in names:
        if name not in letters:
            letters[name] = next_letter(taken)
            taken.add(letters[name])
    return letters


def next_letter(taken: set[str]) -> str:
    """Return the first free datum letter. ISO 5459 leaves out I, O, Q and X."""
    alphabet = "ABCDEFGHJKLMNPRSTUVWYZ"
    repeats = range(1, len(taken) // len(alphabet) + 2)
    return next(c * n for n in repeats for c in alphabet if c * n not in taken)


def _compare(part: Part, names: tuple[str, ...]) -> tuple[bool, str]:
    frames = Counter(zone.datums for zone in part.controls.zones if zone.datums)
    in_order = sorted(frames, key=lambda frame: [datum.text for datum in frame])
    datums = max(in_order, key=lambda frame: (len(frame), frames[frame]), default=())
    datums = datums or part.controls.drawing_datums[:3]
    drawn = tuple(feature.name for datum in datums for feature in datum.features)
    listed = ", ".join(f"{d.text} ({', '.join(f.label for f in d.features)})" for d in datums)
    if not drawn:
        return True, tr("The drawing names no datums.")
    if drawn == names and len(drawn) == len(datums):
        return False, tr("The same as the drawing's datums.")
    if set(drawn) == set(names):
        return True, tr("The drawing has them in another order: {datums}.", datums=listed)
    new = [part.label(name) for name in names if name not in drawn]
    if not new:
        return True, tr("The drawing uses more datums: {datums}.", datums=listed)
    return True, tr(
        "Differs from the drawing, which uses {datums} and not {new}.",
        datums=listed,
        new=", ".join(new),
    )
