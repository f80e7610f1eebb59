"""Whether contacts locate a part, and in words what they leave free or hold twice."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from TolChartWB.errors import InputError
from TolChartWB.language import tr
from TolChartWB.machining.fixture_contacts import SLACK, Contact, point_text
from TolChartWB.names import shortlist
from TolChartWB.tolerancing.geometry import ANGLE_SLACK, Array, direction_name, vector
from TolChartWB.tolerancing.twists import influence, split
from TolChartWB.tolerancing.units import Units

_SAME = 10 * ANGLE_SLACK


def _null(rows: Array) -> Array:
    """Return orthonormal rows that span what `rows` send to nothing."""
    return split(rows, np.eye(rows.shape[1]))[1].T


def _within(span: Array, direction: Array) -> bool:
    return bool(np.linalg.norm(direction - span @ direction @ span) < _SAME)


def _name(direction: Array) -> str:
    return direction_name(vector(direction / np.linalg.norm(direction)))


class Restraint:
    """Contacts about their own middle and in their own size, so that neither sways the rank."""

    def __init__(self, contacts: Sequence[Contact]) -> None:
        self.contacts = contacts
        points = np.array([each.point for each in contacts])
        self.normals = np.array([each.normal for each in contacts])
        self.middle = points.mean(axis=0)
        self.size = max(float(np.abs(points - self.middle).max()), 1.0)
        self.points = (points - self.middle) / self.size
        self.rows = influence(self.points, self.normals)
        self.free = _null(self.rows)

    def freedoms(self, units: Units) -> list[str]:
        """Name one motion for each freedom that is open."""
        named: list[str] = []
        held = self.rows
        for motion, words in self._motions(units):
            if len(named) == len(self.free):
                break
            grown = np.vstack([held, motion / np.linalg.norm(motion)])
            if len(_null(grown)) < len(_null(held)):
                held = grown
                named.append(words)
        return named

    def _motions(self, units: Units) -> Iterator[tuple[Array, str]]:
        """Yield free motions, the plainest first."""
        slides = _null(self.normals)
        for way in (*np.eye(3), *slides):
            if _within(slides, way):
                yield np.r_[way, 0, 0, 0], tr("sliding along {way}", way=_name(way))
        turns = _null(_null(self.free[:, 3:]))
        axes = [axis for axis in (*np.eye(3), *self.normals, *turns) if _within(turns, axis)]
        for axis in axes:
            if all(_within(slides, way) for way in np.cross(axis, np.eye(3))):
                yield self._turn(axis), tr("turning about {axis}", axis=_name(axis))
        lines = [line for line in self._lines() if _within(turns, line[1])]
        for point, axis, words in lines:
            if _within(self.free, motion := np.r_[np.cross(point, axis), axis]):
                yield motion, tr("turning about {axis}", axis=words)
        for point, axis, words in lines:
            motion = self._turn(axis)
            slide = motion[:3] - np.cross(point, axis)
            slide -= slides @ slide @ slides
            if np.linalg.norm(slide) > ANGLE_SLACK:
                text = tr("turning about {axis} while sliding along {way}")
                yield motion, text.format(axis=words, way=_name(slide))
        for axis in axes:
            motion = self._turn(axis)
            through = vector(self.middle + self.size * np.cross(axis, motion[:3]))
            text = (
                tr("turning about the line along {axis} through {point}")
                if abs(motion[:3] @ axis) < _SAME
                else tr("screwing about the line along {axis} through {point}")
            )
            yield motion, text.format(axis=_name(axis), point=point_text(through, units))

    def _turn(self, axis: Array) -> Array:
        """Return the free motion that turns about a direction with the least sliding."""
        inverse = np.linalg.pinv(self.free[:, 3:].T, ANGLE_SLACK)
        found: Array = inverse @ axis @ self.free
        return found

    def _lines(self) -> Iterator[tuple[Array, Array, str]]:
        """Yield each round pin's axis, and the line of a face's locators where they are in one."""
        for i, j in combinations(range(len(self.contacts)), 2):
            first, second = self.contacts[i].locator, self.contacts[j].locator
            between = self.points[j] - self.points[i]
            apart = np.linalg.norm(between)
            if first is second:
                axis = np.cross(self.normals[i], self.normals[j])
                yield self.points[i], axis, tr("the axis of {pin}", pin=first.name)
            elif first.feature == second.feature and apart * self.size > SLACK:
                rows = [each.locator.feature == first.feature for each in self.contacts]
                arms = np.cross(self.points[rows] - self.points[i], between / apart)
                if np.abs(arms).max() > _SAME:
                    continue
                words = tr("the line through {first} and {second}")
                words = words.format(first=first.name, second=second.name)
                yield self.points[i], between / apart, words

    def redundancies(self) -> list[str]:
        """Say of each locator that adds nothing to those before it why, and what to do."""
        kept: list[int] = []
        said: dict[str, str] = {}
        for row, contact in enumerate(self.contacts):
            if len(_null(self.rows[[*kept, row]])) < 6 - len(kept):
                kept.append(row)
                continue
            shares = np.abs(np.linalg.lstsq(self.rows[kept].T, self.rows[row], rcond=None)[0])
            others = [self.contacts[kept[k]] for k in np.flatnonzero(shares > _SAME * shares.max())]
            said.setdefault(contact.locator.name, self._redundancy(contact, others))
        return list(said.values())

    def _redundancy(self, contact: Contact, others: list[Contact]) -> str:
        locator = contact.locator
        names = dict.fromkeys(each.locator.name for each in others if each.locator is not locator)
        words = {"name": locator.name, "others": shortlist(names)}
        if locator.kind == "round pin" and any(
            each.locator.kind == "round pin" and each.locator is not locator for each in others
        ):
            return tr("{name} is redundant as a second round pin: make it a diamond pin.", **words)
        if len(self.contacts) > 6 and not len(self.free):
            return tr("{name} is redundant with {others}: remove one of them.", **words)
        if len(others) == 2 and all(
            abs(np.dot(each.normal, contact.normal)) > 1 - 1e-8 for each in others
        ):
            return tr("{name} is in line with {others}: move it off that line.", **words)
        return tr(
            "{name} is redundant with {others}: move it to where it stops that motion.", **words
        )


def check_located(contacts: Sequence[Contact], units: Units) -> None:
    """Refuse contacts that do not hold each of the six freedoms exactly once."""
    if not contacts:
        raise InputError(
            tr(
                "There are no locators, so the part is free to slide and turn every way. "
                "Pick three locating faces, or place six locators."
            )
        )
    restraint = Restraint(contacts)
    said = []
    if freedoms := restraint.freedoms(units):
        said.append(tr("The locators leave the part {motions}.", motions=", ".join(freedoms)))
    if len(contacts) != 6:
        said.append(tr("It takes 6 contacts, and they make {count}.", count=len(contacts)))
    if freedoms or len(contacts) > 6:
        said += restraint.redundancies()
    if len(contacts) < 6:
        said.append(tr("Add a locator against each motion."))
    if said:
        raise InputError(" ".join(said))
