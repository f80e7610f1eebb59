"""What importing the semantic PMI of a STEP file would add to a document."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.imports import pmi_rules as rules
from TolChartWB.document.imports.pmi_faces import PmiMatch, match_solids
from TolChartWB.document.imports.proposals import Proposal, Status
from TolChartWB.document.imports.remarks import Listed
from TolChartWB.document.parts import editing, unread
from TolChartWB.document.parts.designs import data_of, part_data
from TolChartWB.document.parts.drawing_links import drawing_of
from TolChartWB.formats.step.model import (
    Item,
    PmiCallout,
    PmiDatum,
    PmiDimension,
    PmiTolerance,
    faces_of,
    number,
)
from TolChartWB.formats.step.pmi import no_pmi, read_pmi
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance
from TolChartWB.tolerancing.notation.parsing import parse_length
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.units import Units

Claim = tuple[object, str]
"""A place in the tolerance model, and what the file puts there."""


def propose_pmi(document: Document, path: str | Path, *, unit: str = "mm") -> list[Proposal]:
    """Return what a file's PMI would add to the solids that it describes, datums first.

    The titles' lengths are in `unit`.
    """
    pmi = read_pmi(path)
    if not pmi.items:
        raise InputError(no_pmi(path))
    part_data(document)
    matches = match_solids(document, pmi)
    if not matches:
        raise InputError(
            tr(
                "No solid of this document has the faces that {path} tolerances. Import the "
                "file's solid first, with File > Import.",
                path=path,
            )
        )
    found = (pair for match in matches for pair in proposals_of(document, match, unit).items())
    ordered = sorted(found, key=lambda pair: not isinstance(pair[0], PmiDatum))
    return [proposal for _, proposals in ordered for proposal in proposals]


def proposals_of(
    document: Document, match: PmiMatch, unit: str = "mm"
) -> dict[Item, list[Proposal]]:
    """Return each item's proposals: one for each member, or one that lists it with a reason."""
    planner = _Planner(document, match, Units(unit))
    return {item: planner.propose(item) for item in match.items}


class _Planner:
    def __init__(self, document: Document, match: PmiMatch, units: Units) -> None:
        self.units = units
        self.document, self.match, self.source = document, match, match.source
        self.data = data_of(document, match.source)
        self.letters: dict[str, Surface] = {}
        self.claims: dict[object, str] = {}
        # Callouts that read alike are one remark, whose features are known only if all theirs are.
        self.incomplete = {
            (item.text, *match.numbers(faces_of(item)))
            for item in match.items
            if not all(map(match.is_found, item.aspects))
        }

    def propose(self, item: Item) -> list[Proposal]:
        try:
            if isinstance(item, PmiDatum):
                return [self._datum(item)]
            if isinstance(item, PmiTolerance):
                return self._tolerance(item)
            if isinstance(item, PmiCallout):
                return [self._general_class(item)]
            if item.is_informative:
                reason = tr("A basic or reference dimension requires nothing by itself.")
                return [Proposal(_callout(item, self.units), "left out", reason=reason)]
            return self._sizes(item) if len(item.aspects) == 1 else [self._location(item)]
        except InputError as reason:
            return [self._listed(item, str(reason))]

    def _existing(self, surface: Surface) -> DocumentObject | None:
        return editing.existing_feature(self.document, self.source, surface)

    def _feature(self, surface: Surface) -> DocumentObject:
        return editing.feature_on(self.document, self.source, surface)

    def _labels(self, surfaces: Iterable[Surface]) -> str:
        return shortlist(
            (editing.surface_label(self.document, self.source, s) for s in surfaces), 4
        )

    def _claim(self, claims: list[Claim]) -> list[bool]:
        """Refuse a second value for one place. Tell of each claim whether it is the first."""
        if any(self.claims.get(place, value) != value for place, value in claims):
            raise InputError(tr("The file gives the same feature another value before this one."))
        first = [place not in self.claims for place, _ in claims]
        self.claims.update(claims)
        return first

    def _proposal(
        self,
        item: Item,
        surfaces: Iterable[Surface],
        change: tuple[str, str],
        apply: Callable[[], object],
        is_first: bool,
    ) -> Proposal:
        before, after = change
        surfaces = list(surfaces)
        status: Status = "changed" if before else "new"
        if before == after or not is_first:
            status = "same"
        return Proposal(
            _on(_callout(item, self.units), self._labels(surfaces)),
            status,
            after,
            before,
            faces=tuple((self.source, surface) for surface in surfaces),
            apply=None if status == "same" else apply,
        )

    def _datum(self, datum: PmiDatum) -> Proposal:
        surface, letter = rules.datum_surface(self.match, datum), datum.label
        feature, before = self._existing(surface), ""
        for other in self.data["Datum"]:
            is_here = feature is not None and other.Feature == feature
            if is_here != (other.Letter == letter):
                raise InputError(tr("The part has {name} already.", name=other.Label))
            if is_here and other.ForInspection:
                raise InputError(tr("{name} is marked for inspection only.", name=other.Label))
            before = letter if is_here else before
        self.letters.pop(letter, None)
        first = self._claim([(("datum", surface.faces), letter), (letter, str(surface.faces))])
        self.letters[letter] = surface

        def apply() -> None:
            editing.add_datum(self._feature(surface), letter)

        return self._proposal(datum, [surface], (before, letter), apply, first[0])

    def _general_class(self, callout: PmiCallout) -> Proposal:
        if not callout.general_class:
            raise InputError(tr("This kind of requirement is not evaluated."))
        after = iso2768.general_class(callout.general_class)
        (first,) = self._claim([("general class", after)])
        holders = [group for group in self.data["Part"] if group.GeneralClass.strip()]
        before = holders[0].GeneralClass if holders else ""
        with suppress(InputError):
            before = iso2768.general_class(before)

        def apply() -> None:
            for group in holders or [editing.part_group(self.document, self.source)]:
                editing.edit(group, GeneralClass=callout.general_class)

        return self._proposal(callout, [], (before, after), apply, first)

    def _sizes(self, dimension: PmiDimension) -> list[Proposal]:
        members = rules.sizes(self.match, dimension)
        firsts = self._claim([(("size", surface.faces), text) for surface, text in members])

        def apply(surface: Surface, text: str) -> None:
            editing.edit(self._feature(surface), Tolerance=text)

        proposals = []
        for (surface, text), first in zip(members, firsts, strict=True):
            feature = self._existing(surface)
            _check_unlinked(feature, text)
            change = (feature.Tolerance if feature else "", text)
            action = partial(apply, surface, text)
            proposals.append(self._proposal(dimension, [surface], change, action, first))
        return proposals

    def _location(self, dimension: PmiDimension) -> Proposal:
        start, end, along, text = rules.location(self.match, dimension)
        (first,) = self._claim([((frozenset((start.faces, end.faces)), along), text)])
        ends = {self._existing(start), self._existing(end)}
        alike = (d for d in self.data["Dimension"] if {d.Start, d.End} == ends and d.Along == along)
        old = None if None in ends else next(alike, None)
        _check_unlinked(old, text)

        def apply() -> None:
            if old is None:
                editing.add_dimension(self._feature(start), self._feature(end), text, along=along)
            else:
                editing.edit(old, Tolerance=text)

        change = (old.Tolerance if old else "", text)
        return self._proposal(dimension, [start, end], change, apply, first)

    def _tolerance(self, tolerance: PmiTolerance) -> list[Proposal]:
        frame, surfaces = rules.frames(self.match, tolerance)
        for letter in frame.datums:
            if letter not in self.letters:
                raise InputError(tr("Its datum {letter} is not evaluated.", letter=letter))
        after = f"{number(frame.zone)} {frame.modifier}".strip()
        if CHARACTERISTICS[tolerance.type].family == "location" and not frame.datums:
            # The model fits all of a part's positions that have no datum as one pattern.
            pattern = str([surface.faces for surface in surfaces])
            if self.claims.setdefault("free pattern", pattern) != pattern:
                raise InputError(tr("Only one pattern of a part can be located with no datum."))
        firsts = self._claim([((s.faces, tolerance.type, frame.datums), after) for s in surfaces])
        proposals = []
        for surface, first in zip(surfaces, firsts, strict=True):
            feature = self._existing(surface)
            alike = {
                _zone(obj): obj
                for obj in self.data["GeometricTolerance"]
                if feature is not None
                and (obj.Feature, obj.Characteristic) == (feature, frame.characteristic)
                and tuple(obj.Datums) == frame.datums
            }
            before = after if after in alike else next(iter(alike), "")
            action = partial(self._put_frame, surface, frame, alike.get(before))
            proposals.append(self._proposal(tolerance, [surface], (before, after), action, first))
        if rules.loses_spacing(frame, [self.letters[each] for each in frame.datums], surfaces):
            reason = tr(
                "Its datums do not fix its members, and each is evaluated alone: their places "
                "relative to each other are not."
            )
            proposals.append(self._listed(tolerance, reason))
        return proposals

    def _put_frame(self, surface: Surface, frame: GeometricTolerance, old: DocumentObject) -> None:
        zone = number(frame.zone)
        if old is None:
            editing.add_geometric_tolerance(
                self._feature(surface), frame.characteristic, zone, frame.datums, frame.modifier
            )
        else:
            editing.edit(old, Zone=zone, Modifier=frame.modifier or "None")

    def _listed(self, item: Item, reason: str) -> Proposal:
        surfaces = tuple(self.match.surfaces(faces_of(item)))
        numbers = self.match.numbers(faces_of(item))
        faces = ", ".join(f"Face{each}" for each in numbers)
        # A remark is known by its text, whichever unit it was imported in.
        callouts = {unit: _callout(item, Units(unit)) for unit in ("mm", "in")}
        texts = {unit: _on(callout, faces) for unit, callout in callouts.items()}
        if texts["in"] != texts["mm"]:
            for each in (texts, callouts):
                each["in"] = tr("{text} (inches)", text=each["in"])
        is_complete = (item.text, *numbers) not in self.incomplete
        is_plain = is_complete and set(numbers) <= {n for each in surfaces for n in each.faces}
        text, callout = texts[self.units.name], callouts[self.units.name] * is_plain
        listed = Listed(self.document, self.source, text, reason, surfaces, is_complete, callout)

        def kept() -> DocumentObject | None:
            remarks = unread.remarks_in(data_of(self.document, self.source)["Part"])
            return next((obj for obj in remarks if obj.Text in texts.values()), None)

        title = _on(callout, self._labels(surfaces)) if callout else text
        proposal = Proposal(
            title,
            "listed",
            reason=reason,
            faces=tuple((self.source, surface) for surface in surfaces),
            apply=lambda: listed.keep(kept()),
        )
        is_kept = listed.is_kept_in(kept())
        return replace(proposal, status="same", apply=None) if is_kept else proposal


def _on(callout: str, faces: str) -> str:
    return tr("{text} on {faces}", text=callout, faces=faces) if faces else callout


def _callout(item: Item, units: Units) -> str:
    if isinstance(item, PmiTolerance) and item.value is not None:
        item = replace(item, value=units.value(item.value))
    elif isinstance(item, PmiDimension) and not item.is_angle:
        nominal = None if item.nominal is None else units.value(item.nominal)
        limits = item.limits and (units.value(item.limits[0]), units.value(item.limits[1]))
        item = replace(item, nominal=nominal, limits=limits)
    return item.text


def _check_unlinked(obj: DocumentObject | None, text: str) -> None:
    if obj is not None and obj.Tolerance != text and (drawn := drawing_of(obj)):
        raise InputError(tr("{name} on the drawing gives it another tolerance.", name=drawn.Label))


def _zone(obj: DocumentObject) -> str:
    try:
        zone = number(parse_length(obj.Zone))
    except InputError:
        zone = obj.Zone
    return zone if obj.Modifier == "None" else f"{zone} {obj.Modifier}"
