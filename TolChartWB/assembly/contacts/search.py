"""Mates from geometry alone: coaxial holes and shafts, and opposed planes that touch."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import cKDTree

from TolChartWB.assembly.contacts.meeting import TILT, measure, tidy
from TolChartWB.assembly.contacts.outlines import Outline, shared_point
from TolChartWB.assembly.study import Contact
from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import (
    DISTANCE_SLACK,
    Array,
    Pose,
    Vector,
    dot,
    minus,
    norm,
    vector,
)

__all__ = ["TILT", "Body", "ContactSearch", "Surface", "Touch", "find_contacts", "measure"]

MAX_PAIRS = 1_000_000
"""Of faces of one kind that are close and lined up, as are those of parts in one place."""

_LEAST_OVERLAP = 0.01
_NEAR_MISS = 0.125
"""A radial gap under this fraction of the diameter is worth a note even when it is no mate."""


@dataclass(frozen=True, eq=False)
class Surface:
    """A feature as found on a solid: its faces by number, a plane's outline, a slot's sides."""

    geometry: Geometry
    faces: tuple[int, ...]
    outline: Outline | None = None
    sides: tuple["Surface", ...] = ()

    @property
    def reach(self) -> float:
        """A radius about the centre that holds the whole feature."""
        if self.outline is not None:
            return float(np.hypot(*np.abs(self.outline.boxes).max(axis=(0, 1))))
        if self.sides:
            centre = self.geometry.centre
            return max(s.reach + norm(minus(s.geometry.centre, centre)) for s in self.sides)
        return (self.geometry.length + self.geometry.size) / 2


@dataclass(frozen=True)
class Body:
    surfaces: tuple[Surface, ...]
    pose: Pose


Site = tuple[int, Surface]
"""A surface on the body with that index."""


@dataclass(frozen=True)
class Touch:
    first: Site
    second: Site
    contact: Contact


@dataclass(frozen=True)
class ContactSearch:
    """`near_misses` are a free hole and shaft, one in the other, that differ by over the gap."""

    touches: tuple[Touch, ...]
    near_misses: tuple[Touch, ...]


def find_contacts(bodies: Sequence[Body], gap: float, plane_gap: float) -> ContactSearch:
    """Find every mate. `gap` is on each side of a shaft or tab; `plane_gap` is between planes."""
    fits, misses = [], []
    for hole, shaft in _neighbours(bodies, "hole", "shaft", gap):
        a, b = (surface.geometry.placed(bodies[index].pose) for index, surface in (hole, shaft))
        contact = measure(a, b)
        if contact.length >= _LEAST_OVERLAP and contact.offset <= gap + DISTANCE_SLACK:
            if _is_seated(contact, gap, min(a.size, b.size)):
                fits.append(Touch(hole, shaft, contact))
            elif abs(contact.gap) <= _NEAR_MISS * a.size:
                misses.append(Touch(hole, shaft, contact))
    fits = _without_screened(fits)
    used = {site for touch in fits for site in (touch.first, touch.second)}
    misses = [miss for miss in misses if miss.first not in used and miss.second not in used]
    flats = [
        Touch(first, second, found)
        for kinds, within in ((("slot", "tab"), gap), (("plane", "plane"), plane_gap))
        for first, second in _neighbours(bodies, *kinds, within)
        if (found := _flat_contact(bodies, first, second, within))
    ]
    return ContactSearch((*fits, *flats), tuple(misses))


def _is_seated(contact: Contact, gap: float, diameter: float) -> bool:
    # On very small features the gap is no guide: the shaft must still be in the hole.
    return abs(contact.gap) <= gap + DISTANCE_SLACK and contact.offset < diameter / 2


def _neighbours(
    bodies: Sequence[Body], first_kind: str, second_kind: str, gap: float
) -> Iterator[tuple[Site, Site]]:
    """Yield the pairs of surfaces, on different bodies, that are close and lined up."""
    sites, centres, directions, reaches = _gather(bodies, {first_kind, second_kind})
    if len(sites) < 2:
        return
    owners = np.array([index for index, _ in sites])
    is_first = np.array([surface.geometry.kind == first_kind for _, surface in sites])
    slack = gap + DISTANCE_SLACK
    tree = cKDTree(centres)
    partners: list[tuple[int, NDArray[np.intp]]] = []
    count = 0
    for i in range(len(sites)):
        progress.step(tr("Finding mates"), i, 2 * len(sites))
        # The larger of a pair looks for the smaller, so small features search small balls.
        j = np.array(tree.query_ball_point(centres[i], 2 * reaches[i] + slack, return_sorted=True))
        smaller = (reaches[j] < reaches[i]) | ((reaches[j] == reaches[i]) & (j > i))
        j = j[smaller & (owners[j] != owners[i])]
        if not len(j):
            continue
        between = centres[j] - centres[i]
        along, cosine = between @ directions[i], directions[j] @ directions[i]
        apart = (between * between).sum(axis=1)
        keep = apart <= (reaches[i] + reaches[j] + slack) ** 2
        allowed = slack + TILT * np.sqrt(apart)
        if first_kind == "plane":
            keep &= (-cosine >= np.cos(TILT)) & (np.abs(along) <= allowed)
        else:
            offset = apart - along**2 if first_kind == "hole" else along**2
            keep &= (np.abs(cosine) >= np.cos(TILT)) & (offset <= allowed**2)
            keep &= is_first[j] != is_first[i]
        partners.append((i, j[keep]))
        if (count := count + len(partners[-1][1])) > MAX_PAIRS:
            raise InputError(
                tr(
                    "Over {most:,} pairs of faces could mate. Remove parts that lie in the same "
                    "place, narrow the gap, or study a sub-assembly.",
                    most=MAX_PAIRS,
                )
            )
    for done, (i, others) in enumerate(partners):
        progress.step(tr("Finding mates"), len(sites) + done, len(sites) + len(partners))
        for other in others:
            yield (sites[i], sites[other]) if is_first[i] else (sites[other], sites[i])


def _gather(bodies: Sequence[Body], kinds: set[str]) -> tuple[list[Site], Array, Array, Array]:
    sites = [
        (index, surface)
        for index, body in enumerate(bodies)
        for surface in body.surfaces
        if surface.geometry.kind in kinds
    ]
    reach = {surface: surface.reach for surface in {surface for _, surface in sites}}
    return (
        sites,
        np.array([bodies[i].pose.point(s.geometry.centre) for i, s in sites]),
        np.array([bodies[i].pose.turn(s.geometry.direction) for i, s in sites]),
        np.array([reach[surface] for _, surface in sites]),
    )


def _without_screened(fits: list[Touch]) -> list[Touch]:
    """Drop a shaft and hole that a thin sleeve keeps apart over their whole overlap."""
    in_hole, round_shaft = defaultdict(list), defaultdict(set)
    for touch in fits:
        in_hole[touch.first].append(touch)
        round_shaft[touch.second].add(touch.first[0])

    def is_screened(touch: Touch) -> bool:
        covered = 0.0
        for outer in in_hole[touch.first]:
            if outer.contact.gap < touch.contact.gap and (
                outer.second[0] in round_shaft[touch.second]
            ):
                apart = norm(minus(outer.contact.point, touch.contact.point))
                lengths = outer.contact.length, touch.contact.length
                covered += max(0.0, min(sum(lengths) / 2 - apart, *lengths))
        return covered >= touch.contact.length - _LEAST_OVERLAP / 2

    return [touch for touch in fits if not is_screened(touch)]


def _flat_contact(bodies: Sequence[Body], first: Site, second: Site, gap: float) -> Contact | None:
    (i, a), (j, b) = first, second
    pose_a, pose_b = bodies[i].pose, bodies[j].pose
    if not a.sides:
        found = _overlap(a, pose_a, b, pose_b)
        return found if found and abs(found.gap) <= gap + DISTANCE_SLACK else None
    contact = measure(a.geometry.placed(pose_a), b.geometry.placed(pose_b))
    close = max(abs(contact.gap), contact.offset) <= gap + DISTANCE_SLACK
    touching = any(_overlap(p, pose_a, q, pose_b) for p in a.sides for q in b.sides)
    return contact if close and touching else None


def _overlap(a: Surface, pose_a: Pose, b: Surface, pose_b: Pose) -> Contact | None:
    """Lay the outline of `b` on the plane of `a`, and measure the gap where they share area."""
    if a.outline is None or b.outline is None:
        return None
    axes_a = a.outline.basis @ np.array(pose_a.rotation).T
    axes_b = b.outline.basis @ np.array(pose_b.rotation).T
    centre_a, centre_b = pose_a.point(a.geometry.centre), pose_b.point(b.geometry.centre)
    other = np.concatenate(b.outline.rings) @ (axes_b @ axes_a.T)
    shared = shared_point(a.outline, other + axes_a @ minus(centre_b, centre_a))
    if shared is None:
        return None
    point: Vector = vector(centre_a + shared @ axes_a)
    return Contact(point, tidy(dot(minus(point, centre_b), pose_b.turn(b.geometry.direction))))
