"""Giving an object its new shape, and its features their new faces.

A new shape is laid in the old one's coordinates, so that links, directions and points still hold.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np
import Part

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.imports.proposals import Status
from TolChartWB.document.imports.revision import faces
from TolChartWB.document.imports.revision.change import RevisionRow, described
from TolChartWB.document.imports.revision.motion import is_still
from TolChartWB.document.imports.revision.pairing import Pair
from TolChartWB.document.parts import objects
from TolChartWB.document.parts.designs import data_of
from TolChartWB.document.shapes.matching import Match
from TolChartWB.document.shapes.survey import (
    Survey,
    are_identical,
    between,
    label_of,
    survey_of,
    survey_shape,
)
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.part import dimension_direction
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import AXES, DISTANCE_SLACK, dot, minus


class Revised:
    """One object that holds a shape, and the pairs of all its solids and instances."""

    def __init__(self, source: DocumentObject, pairs: Sequence[Pair]) -> None:
        self.source, self.old, self.units = source, survey_of(source), Units(display_unit())
        self.pose = pairs[0].old.pose
        self.pairs = sorted(
            (pair for pair in pairs if pair.old.at is pairs[0].old.at), key=lambda p: p.old.solid
        )
        self._taken: dict[tuple[int, ...], str] = {}
        traits = {pair.old.solid: pair.new.traits for pair in self.pairs}
        if len(self.pairs) < len(self.old.solids):
            raise InputError(
                tr(
                    "{name} is one shape of {count} solids, and the file has only {found} of them. "
                    "Import assemblies without merging them, so that a part can go.",
                    name=source.Label,
                    count=len(self.old.solids),
                    found=len(self.pairs),
                )
            )
        if any(pair.new.traits != traits[pair.old.solid] for pair in pairs):
            message = tr("The links to {name} are different parts in the file. Make one a copy.")
            raise InputError(message.format(name=source.Label))

    @cached_property
    def _solids(self) -> list[Survey]:
        return [faces.laid(pair.new, pair.motion.matrix) for pair in self.pairs]

    @cached_property
    def new(self) -> Survey:
        """A solid of a compound has no placement, so it is moved within the shape."""
        if len(self.pairs) == 1:
            return self._solids[0]
        moved = (faces.laid(pair.new, pair.shift @ pair.motion.matrix) for pair in self.pairs)
        return survey_shape(Part.Compound([each.shape.copy() for each in moved]))

    def _in_new(self, index: int, found: Match) -> Match:
        before = sum(len(each.topology) for each in self._solids[:index])
        by_face = self.new.by_face
        return Match(
            found.surface and by_face[before + found.surface.faces[0]],
            tuple(by_face[before + each.faces[0]] for each in found.suggestions),
        )

    def _features(self) -> list[DocumentObject]:
        return data_of(self.source.Document, self.source)["Feature"]

    def changes(self) -> Iterator[RevisionRow]:
        yield self._part_change()
        if not self._features():
            return
        was = {obj: objects.found_in(self.old, obj) for obj in self._features()}
        known = {
            surface: self._in_new(index, found)
            for index, pair in enumerate(self.pairs)
            for surface, found in faces.matches_of(pair).items()
        }
        lost = [obj for obj, surface in was.items() if surface is None]
        matches = {
            obj: faces.joined([known[side] for side in surface.sides or (surface,)])
            for obj, surface in was.items()
            if surface
        }
        taken = {found.surface.faces for found in matches.values() if found.surface}
        matches |= zip(lost, faces.guessed(lost, self.new, taken), strict=True)
        matches = faces.shared_out(matches)
        for obj, found in matches.items():
            yield self._feature_change(obj, was[obj], found)
        for obj in data_of(self.source.Document, self.source)["Dimension"]:
            ends = (
                matches[end].surface if end in matches else None for end in (obj.Start, obj.End)
            )
            yield from self._dimension_change(obj, *ends)

    def _doubt(self) -> str:
        if not all(pair.is_certain for pair in self.pairs):
            return tr("Another solid of the file could be this part too.")
        if not all(pair.motion.found for pair in self.pairs):
            return tr(
                "Too few faces are unchanged to lay the new shape on the old, so it keeps the "
                "file's origin and axes. Check where it stands."
            )
        if any(pair.motion.rivals for pair in self.pairs):
            return tr(
                "The new shape fits on the old in more than one way. Check which way round it is."
            )
        return ""

    def _part_change(self) -> RevisionRow:
        a, b = self.old.shape, self.new.shape
        is_same = are_identical(self.old, self.new) and abs(a.Area - b.Area) <= 1e-7 * a.Area
        reason, matrix = self._doubt(), self.pairs[0].motion.matrix
        status: Status = "listed" if reason else "same" if is_same else "changed"
        if len(self.pairs) == 1 and not is_still(matrix):
            status = "listed" if reason else "changed"
            note = tr("The file has another origin or other axes. To lie on the old shape it is")
            reason = f"{note} {described(matrix, self.units)}. {reason}".strip()
        return RevisionRow(
            self.source.Label,
            status,
            tr("{count} faces", count=len(self.new.topology)),
            tr("{count} faces", count=len(self.old.topology)),
            reason,
            apply=self._replace,
            new_spot=(self.new, range(1, len(self.new.topology) + 1), self.pose),
        )

    def _replace(self) -> None:
        if not self.source.Shape.isPartner(self.old.shape):
            message = tr("{name} has changed since the file was read. Start again.")
            raise InputError(message.format(name=self.source.Label))
        for obj in self._features():
            faces.hold(obj)
        shape = Part.Shape(self.new.shape)
        shape.Placement = self.source.Placement
        self.source.Shape = shape
        self._taken.clear()

    def _label(self, surface: Surface) -> str:
        return surface.geometry.label(self.units) if surface.sides else label_of(self.new, surface)

    def _feature_change(
        self, obj: DocumentObject, old: Surface | None, found: Match
    ) -> RevisionRow:
        label = objects.feature_label(obj)
        before = label if old is None or old.sides else label_of(self.old, old)
        lost = RevisionRow(
            ", ".join(filter(None, (f"{label} ({self.source.Label})", obj.Tolerance))),
            "ambiguous",
            before=before,
            feature=obj,
            old_spot=(self.old, old.faces, self.pose) if old else None,
        )

        def on(new: Surface, status: Status, reason: str) -> RevisionRow:
            spot, apply = (self.new, new.faces, self.pose), partial(self._carry, obj, new)
            after = self._label(new)
            return replace(
                lost, status=status, after=after, reason=reason, apply=apply, new_spot=spot
            )

        if old and found.surface:
            reason = self._difference(old, found.surface)
            return on(found.surface, "changed" if reason else "same", reason)
        options = tuple(
            on(new, "changed", self._difference(old, new) if old else "")
            for new in found.suggestions
        )
        why = self._doubt() if old else tr("It had lost its face before.")
        why = why or tr("No face matches it for certain.")
        if not options:
            return replace(lost, reason=f"{why} {tr('No free face is of its kind.')}")
        first = options[0]
        reason = f"{why} {tr('Suggested: {face}.', face=first.after)} {first.reason}".strip()
        return replace(
            lost, after=first.after, reason=reason, suggestions=options, new_spot=first.new_spot
        )

    def _difference(self, old: Surface, new: Surface) -> str:
        a, b, amount = old.geometry, new.geometry, self.units.amount
        offset = minus(b.centre, a.centre)
        apart = float(np.linalg.norm([dot(offset, normal) for normal in a.normals]))
        notes = []
        if abs(a.size - b.size) > DISTANCE_SLACK:
            text = tr("Its size was {old} and is {new}: check its tolerance.")
            notes.append(text.format(old=amount(a.size), new=amount(b.size)))
        if apart > DISTANCE_SLACK:
            notes.append(tr("It is {distance} from where it was.", distance=amount(apart)))
        elif not a.is_in_line(b):
            notes.append(tr("It is turned."))
        return " ".join(notes)

    def _carry(self, obj: DocumentObject, surface: Surface) -> None:
        if not self.source.Shape.isPartner(self.new.shape):
            raise InputError(tr("Apply the new shape of {name} first.", name=self.source.Label))
        if (other := self._taken.setdefault(surface.faces, obj.Label)) != obj.Label:
            message = tr("{first} and {second} cannot both be {face}. Choose another for one.")
            raise InputError(
                message.format(first=other, second=obj.Label, face=self._label(surface))
            )
        by_face = survey_of(self.source).by_face
        sides = [by_face[side.faces[0]] for side in surface.sides or (surface,)]
        objects.point_at(obj, self.source, between(*sides) if surface.sides else sides[0])

    def _dimension_change(
        self, obj: DocumentObject, start: Surface | None, end: Surface | None
    ) -> Iterator[RevisionRow]:
        if start is None or end is None:
            return
        ends = (Feature(obj.Start.Label, start.geometry), Feature(obj.End.Label, end.geometry))
        before = self.units.amount(abs(obj.Nominal.Value))
        spot = self.new, start.faces + end.faces, self.pose
        try:
            direction = dimension_direction(*ends, AXES.get(obj.Along))
        except InputError as error:
            yield RevisionRow(obj.Label, "listed", "", before, str(error), new_spot=spot)
            return
        nominal = abs(dot(minus(end.geometry.centre, start.geometry.centre), direction))
        if abs(nominal - abs(obj.Nominal.Value)) > DISTANCE_SLACK:
            reason = tr("Its nominal has changed: check its tolerance.")
            after = self.units.amount(nominal)
            yield RevisionRow(obj.Label, "changed", after, before, reason, new_spot=spot)
