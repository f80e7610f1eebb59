"""Importing the toleranced dimensions of a document's TechDraw pages."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

import FreeCAD as App

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject, display_unit, drawing_unit
from TolChartWB.document.core.stored import delete, put
from TolChartWB.document.imports import drawing_matches as matches
from TolChartWB.document.imports import drawing_views as views
from TolChartWB.document.imports.drawing_matches import DrawingMatch
from TolChartWB.document.imports.objects import DRAWN_AS, Remark
from TolChartWB.document.imports.proposals import Proposal, Status
from TolChartWB.document.imports.remarks import Listed
from TolChartWB.document.parts import drawing_links as links
from TolChartWB.document.parts import editing, objects
from TolChartWB.document.parts.designs import data_of, design_with, part_data
from TolChartWB.document.parts.drawing_text import (
    DIMENSION,
    SIZES,
    count_of,
    has_diameter_sign,
    has_tolerance,
    read_drawn,
)
from TolChartWB.document.shapes.picks import Selected, pick
from TolChartWB.document.shapes.survey import between
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import AXES, dot, is_parallel


def _amount(mm: float) -> str:
    units = Units(display_unit())
    return f"{units.nominal(mm)} {units.name}"


def propose_drawings(document: Document) -> list[Proposal]:
    """Return a proposal for each dimension on the document's drawings. Nothing changes yet."""
    part_data(document)
    reader, dimensions = _Reader(document), document.findObjects(DIMENSION)
    proposals = []
    with progress.busy():
        for number, dimension in enumerate(dimensions):
            progress.step(tr("Matching dimensions"), number, len(dimensions))
            try:
                proposals.append(reader.propose(dimension))
            except InputError as error:
                proposals.append(reader.refuse(dimension, error))
    return proposals


class _Repeated(InputError):
    """Another dimension says the same of the same faces."""


class _Reader:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.linked = links.linked_objects(document)
        self.shown: dict[str, list[views.Shown]] = {}
        self.claimed: dict[DrawingMatch, DocumentObject] = {}
        self.remarks = {getattr(obj, "DrawnAs", None): obj for obj in Remark.find(document)}

    def refuse(self, dimension: DocumentObject, error: InputError) -> Proposal:
        is_callout = has_tolerance(dimension) and not isinstance(error, _Repeated)
        listed = self._listed(dimension, str(error)) if is_callout else None
        status: Status = "listed" if listed else "left out"
        apply = self._listing(dimension, listed)
        return Proposal(dimension.Label, status, reason=str(error), apply=apply)

    def _listed(self, dimension: DocumentObject, reason: str) -> Listed | None:
        """Return the remark for a dimension, if it is drawn on one part alone."""
        shown = (views.solids_in(view) for view, _ in dimension.References2D)
        sources = {source for solids in shown for source, _ in solids}
        if len(sources) > 1 and dimension.References3D:
            with suppress(InputError):
                picks = (pick(obj, n) for obj, names in dimension.References3D for n in names)
                sources = {each.source for each in picks}
        if len(sources) != 1:
            return None
        return Listed(self.document, sources.pop(), _on_drawing(dimension), reason)

    def _listing(
        self, dimension: DocumentObject, listed: Listed | None
    ) -> Callable[[], object] | None:
        """Return what brings a dimension's remark up to date, or deletes it, if anything must."""
        old = self.remarks.get(dimension)
        if listed is None:
            return old and partial(delete, [old])
        if (
            old
            and listed.is_kept_in(old)
            and (old.Text, old.Reason) == (listed.text, listed.reason)
        ):
            return None

        def apply() -> None:
            remark = listed.keep(old)
            put(remark, DRAWN_AS, dimension if remark.Document == self.document else None)

        return apply

    def _rest_of_pattern(self, dimension: DocumentObject, match: DrawingMatch) -> Listed | None:
        """Return the remark for the other members of "4x Ø6" that have no tolerance."""
        if count_of(dimension) == 1:
            return None
        reason = tr("Only the dimensioned one of the pattern takes this tolerance.")
        listed = Listed(self.document, match.source, _on_drawing(dimension), reason)
        first, *second = match.surfaces
        design = design_with(self.document, match.source, first)
        label = first.geometry.label(Units())
        alike = [each for each in design.surfaces if each.geometry.label(Units()) == label]
        if second or len(alike) < count_of(dimension):
            return listed
        owners = {each: design.feature_objects.get(each) for each in alike if each != first}
        bare = tuple(each for each, obj in owners.items() if not (obj and obj.Tolerance.strip()))
        return (
            replace(listed, surfaces=bare, is_complete=True, callout=listed.text) if bare else None
        )

    def propose(self, dimension: DocumentObject) -> Proposal:
        text = read_drawn(dimension, self._unit(dimension)).text
        if not text:
            raise InputError(tr("It has no tolerance, so the general class applies."))
        value = _value(dimension)
        found = self._find(dimension, value)
        if found is None or len(found) > 1:
            # An earlier pick stands for as long as it fits.
            kept = [m for obj in self._followers(dimension) for m in _match_of(obj, value)]
            if not kept:
                return self._ambiguous(dimension, text, value, found or [])
            found = kept
        if not found:
            raise InputError(
                tr(
                    "No planes or axes of one part are {value} apart where it is drawn, and "
                    "no hole or shaft there has that size. Update the page, and dimension faces "
                    "that the view shows edge on.",
                    value=_amount(value),
                )
            )
        return self._matched(dimension, found[0])

    def _followers(self, dimension: DocumentObject) -> list[DocumentObject]:
        return [obj for obj in self.linked if obj.Drawing == dimension]

    def _unit(self, dimension: DocumentObject) -> str:
        kept = (obj.DrawingUnit for obj in self._followers(dimension))
        return str(next(kept, drawing_unit(self.document)))

    def _find(self, dimension: DocumentObject, value: float) -> list[DrawingMatch] | None:
        """Return the matches, or None where the view cannot be traced back to the model."""
        if dimension.References3D:
            return matches.from_model(dimension, value)
        view = dimension.References2D[0][0]
        names = [name for _, names in dimension.References2D for name in names if name]
        if not names or not views.can_trace(view) or dimension.TypeId.endswith("Extent"):
            return None
        elements = views.elements_of(view, names)
        if view.Name not in self.shown:
            self.shown[view.Name] = views.shown_in(view)
        return matches.from_view(dimension, elements, self.shown[view.Name], value)

    def _ambiguous(
        self, dimension: DocumentObject, text: str, value: float, rivals: list[DrawingMatch]
    ) -> Proposal:
        def resolve(faces: Sequence[Selected]) -> Proposal:
            return self._matched(dimension, _picked(dimension, faces, value))

        is_size = dimension.Type in SIZES or has_diameter_sign(dimension)
        listed = self._listed(dimension, tr("Its faces were not picked. Import it again."))
        return Proposal(
            dimension.Label,
            "ambiguous",
            after=text,
            reason=tr("It fits {count} choices of faces.", count=len(rivals))
            if rivals
            else tr("Its faces cannot be told from this kind of view or dimension."),
            faces=tuple(dict.fromkeys((m.source, s) for m in rivals for s in m.surfaces)),
            apply=self._listing(dimension, listed),
            resolve=resolve,
            picks=len(rivals[0].surfaces) if rivals else 1 if is_size else 2,
        )

    def _matched(self, dimension: DocumentObject, match: DrawingMatch) -> Proposal:
        document, source = self.document, match.source
        drawn = read_drawn(dimension, self._unit(dimension))
        measured = matches.span(match.surfaces, match.along) if match.surfaces[1:] else None
        nominal = round(measured[1], 9) if measured else match.surfaces[0].geometry.size
        limits = drawn.limits(nominal, None)
        obj, size = _target(document, match, is_fit=bool(limits and limits.code))
        if size is not None:
            drawn.limits(nominal, size.geometry.is_internal)
        is_linked = obj is not None and obj in self.linked
        linked_to = obj.Drawing if obj and is_linked else None
        owner: DocumentObject = linked_to or self.claimed.setdefault(match, dimension)
        if owner != dimension:
            message = tr("{other} tolerances the same faces already. Keep one of the two.")
            theirs = None
            with suppress(InputError):
                theirs = read_drawn(owner, self._unit(owner)).limits(nominal, None)
            raise (_Repeated if theirs == limits else InputError)(message.format(other=owner.Label))
        # A link from the part's file back to this one would make each depend on the other.
        home = next((group.Document for group in data_of(document, source)["Part"]), document)
        can_link = (home if obj is None else obj.Document) == document
        former = [each for each in self._followers(dimension) if each != obj]
        listing = self._listing(dimension, rest := self._rest_of_pattern(dimension, match))

        def apply() -> None:
            for each in former:
                editing.edit(each, Drawing=None, Tolerance="")
            target = obj or _create(document, match, size)
            if can_link:
                links.link(target, dimension)
            editing.edit(target, Tolerance=drawn.text)
            if listing:
                listing()

        before = "" if obj is None else obj.Tolerance
        same = before == drawn.text and not (former or listing) and (is_linked or not can_link)
        status: Status = "same" if same else "changed" if before else "new"
        notes = [tr("It no longer tolerances {name}.", name=each.Label) for each in former]
        if not can_link:
            notes.append(tr("The part is toleranced in another file: this is a copy, not a link."))
        if rest:
            notes.append(rest.reason)
        return Proposal(
            tr(
                "{dimension}: {faces} of {part}, {value}",
                dimension=dimension.Label,
                faces=", ".join(editing.surface_label(document, source, s) for s in match.surfaces),
                part=source.Label,
                value=_amount(nominal),
            ),
            status,
            after=drawn.text,
            before=before,
            reason=" ".join(notes),
            faces=tuple((source, surface) for surface in match.surfaces),
            apply=None if same else apply,
        )


def _on_drawing(dimension: DocumentObject) -> str:
    return tr("{dimension} of the drawing", dimension=dimension.Label)


def _value(dimension: DocumentObject) -> float:
    """Return the length or diameter that the drawing shows."""
    attached = dimension.References2D or dimension.References3D
    try:
        value = abs(float(dimension.getRawValue())) if attached else 0.0
    except App.Base.FreeCADError:
        value = 0.0
    if value <= matches.VALUE_SLACK:
        raise InputError(tr("It measures nothing. Update its page, or repair the dimension."))
    return 2 * value if dimension.Type == "Radius" else value


def _match_of(obj: DocumentObject, value: float) -> list[DrawingMatch]:
    """Return the faces of a linked object, if they still measure `value`."""
    features = objects.features_of(obj)
    if any(feature is None for feature in features):
        return []
    try:
        whole = [objects.surface_of(feature) for feature in features]
    except InputError:
        return []
    surfaces = whole[0].sides if len(whole) == 1 and whole[0].sides else whole
    way = AXES.get(getattr(obj, "Along", ""))
    return matches.fitting(objects.source_of(obj), surfaces, value, way)[:1]


def _picked(dimension: DocumentObject, faces: Sequence[Selected], value: float) -> DrawingMatch:
    picks = [pick(*face) for face in faces]
    if len(picks) > 2 or len({each.source.FullName for each in picks}) != 1:
        raise InputError(tr("Pick one hole or shaft, or two faces of one part."))
    source, surfaces = picks[0].source, list(dict.fromkeys(each.surface for each in picks))
    way = None if dimension.References3D else matches.page_direction(dimension, source)
    found = matches.fitting(source, surfaces, value, way)
    if not found or (dimension.Type in SIZES and len(surfaces) > 1):
        message = tr("That is not the {value} of {dimension}. Pick the faces that it measures.")
        raise InputError(message.format(value=_amount(value), dimension=dimension.Label))
    if len(found) > 1:
        message = tr("{dimension} fits more than one direction. Add that dimension by hand.")
        raise InputError(message.format(dimension=dimension.Label))
    return found[0]


def _target(
    document: Document, match: DrawingMatch, *, is_fit: bool
) -> tuple[DocumentObject | None, Surface | None]:
    """Return the object that holds this tolerance already, and the feature if it is a size."""
    if len(match.surfaces) == 1:
        surface = match.surfaces[0]
        return editing.existing_feature(document, match.source, surface), surface
    ends = {editing.existing_feature(document, match.source, each) for each in match.surfaces}
    ours = matches.span(match.surfaces, match.along)
    for obj in data_of(document, match.source)["Dimension"]:
        if None not in ends and {obj.Start, obj.End} == ends:
            theirs = matches.span(match.surfaces, obj.Along)
            if ours and theirs and is_parallel(ours[0], theirs[0]):
                return obj, None
    a, b = (surface.geometry for surface in match.surfaces)
    if not (a.has_size or b.has_size) and dot(a.direction, b.direction) < 0:
        width = between(*match.surfaces)
        obj = editing.existing_feature(document, match.source, width)
        if is_fit or obj is not None:
            return obj, width
    return None, None


def _create(document: Document, match: DrawingMatch, size: Surface | None) -> DocumentObject:
    if size is not None:
        return editing.feature_on(document, match.source, size)
    start, end = (editing.feature_on(document, match.source, each) for each in match.surfaces)
    return editing.add_dimension(start, end, along=match.along)
