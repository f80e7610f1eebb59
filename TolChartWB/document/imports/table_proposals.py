"""What a row of a tolerance table would change."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import cast

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.imports.proposals import Proposal
from TolChartWB.document.imports.table_entries import class_holders, modifier_of
from TolChartWB.document.parts import editing
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.parts.drawing_links import check_typed
from TolChartWB.formats.tables.tolerances import ToleranceRow
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.entries import MODIFIERS, Feature, GeometricTolerance, Modifier
from TolChartWB.tolerancing.drawing.labels import is_numbered
from TolChartWB.tolerancing.drawing.part import dimension_direction
from TolChartWB.tolerancing.drawing.rules import check_tolerance
from TolChartWB.tolerancing.notation.parsing import parse_length, parse_tolerance
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.vectors import AXES, dot, minus

_USED = {
    "part": ("general",),
    "size": ("tolerance",),
    "distance": ("to", "along", "tolerance"),
    "datum": ("datums",),
    **dict.fromkeys(CHARACTERISTICS, ("tolerance", "datums", "modifier")),
}
"""The cells that each kind of row reads."""
_EDITED = ("to", "along", "tolerance", "datums", "modifier", "general")
_KEYBOARD = str.maketrans("\u2212\u00d7\u2300\u2205", "-xøø")


def _title(line: ToleranceRow, labels: Sequence[str] = ()) -> str:
    first, second, *_ = *(labels or (line.text("feature"), line.text("to"))), ""
    what = " ".join(filter(None, (line.text("kind").replace("_", " "), first)))
    if second:
        what = tr("{start} to {end}", start=what, end=second)
    return f"{line.text('part')}: {what}"


def left_out(line: ToleranceRow, problem: object) -> Proposal:
    after = line.text("tolerance") or line.text("general")
    return Proposal(_title(line), "left out", after, reason=str(line.row.error(problem)))


def _known(name: str, known: Sequence[str], message: str) -> str:
    if name not in known:
        raise InputError(tr(message, name=name[:60], hint=suggestion(name, known)))
    return name


def _typed(label: str) -> str:
    """Write a label as a keyboard would."""
    return " ".join(label.casefold().translate(_KEYBOARD).split())


def _surface_called(design: Design, text: str) -> Surface:
    """Find a feature by its stored name, or else by a label that only it has."""
    by_name = {name.strip(): surface for name, surface in design.by_name.items()}
    if text in by_name:
        return by_name[text]
    labels = {surface: design.label(surface) for surface in design.surfaces}
    generated = (each for each in labels if is_numbered(design.names[each]))
    found = [each for each in generated if _typed(labels[each]) == _typed(text)]
    if len(found) != 1:
        hint = suggestion(text, (*labels.values(), *by_name))
        raise InputError(tr('There is no feature "{name}". {hint}', name=text[:60], hint=hint))
    return found[0]


def _means(read: Callable[[str], object], text: str, meaning: object) -> bool:
    """Tell whether stored text has this meaning. What can no longer be read has none."""
    try:
        return read(text) == meaning
    except InputError:
        return False


class TableRow:
    """A row with its part and faces. Rows with one `key` are about the same thing."""

    def __init__(self, document: Document, designs: dict[str, Design], line: ToleranceRow) -> None:
        self.document, self.line = document, line
        part = _known(
            line.text("part"), list(designs), tr_later('There is no part "{name}". {hint}')
        )
        kind = _known(line.kind, list(_USED), tr_later('"{name}" is no kind of row. {hint}'))
        for key in (key for key in _EDITED if line.text(key) and key not in _USED[kind]):
            problem = tr('A row of the kind "{kind}" does not take "{text}" there. Clear the cell.')
            raise InputError(problem.format(kind=kind, text=line.text(key)[:60]))
        self.design = design = designs[part]
        keys = {"part": (), "distance": ("feature", "to")}.get(kind, ("feature",))
        self.surfaces = [_surface_called(design, line.text(key)) for key in keys]
        self.labels = list(map(design.label, self.surfaces))
        self.along = line.text("along").upper()
        if self.along:
            _known(self.along, list(AXES), tr_later('"{name}" is no direction. {hint}'))
        self.key = design.source.FullName, kind, frozenset(self.surfaces), self.along
        self.features = [design.feature_objects.get(surface) for surface in self.surfaces]

    def proposal(self) -> Proposal:
        kinds = {"part": self._part, "size": self._size, "distance": self._distance}
        try:
            return kinds.get(self.line.kind, self._datum)()
        except InputError as error:
            return left_out(self.line, error)

    def offer(
        self, before: str | None, after: str, apply: Callable[[], object] | None = None
    ) -> Proposal:
        """Without `apply` nothing changes, and without `before` the tolerance is new."""
        faces = tuple((self.design.source, surface) for surface in self.surfaces)
        proposal = Proposal(
            _title(self.line, self.labels), "same", after, before or "", faces=faces
        )
        if apply is None:
            return proposal
        return replace(proposal, status="new" if before is None else "changed", apply=apply)

    def made(self, surface: Surface) -> DocumentObject:
        return editing.feature_on(self.document, self.design.source, surface)

    def _part(self) -> Proposal:
        holders = class_holders(self.design)
        old = holders[0].GeneralClass if holders else ""
        new = self.line.text("general") if self.line.has("general") else old
        if new == old or (new and _means(iso2768.general_class, old, iso2768.general_class(new))):
            return self.offer(old, old)

        def apply() -> None:
            for group in holders or [editing.part_group(self.document, self.design.source)]:
                editing.edit(group, GeneralClass=new)

        return self.offer(old, new or tr("the default class"), apply)

    def _datum(self) -> Proposal:
        drawn = (d for d in self.design.objects_of("Datum") if d.Feature == self.features[0])
        letter = next((datum.Letter for datum in drawn), "")
        if not letter or (self.line.has("datums") and self.line.datums != (letter,)):
            raise InputError(tr("A table changes no datum. Add or letter it on the model."))
        return self.offer(letter, letter)

    def _limits(
        self,
        obj: DocumentObject | None,
        old: str | None,
        nominal: float,
        internal: bool | None,
        put: Callable[[str], object],
    ) -> Proposal:
        def read(text: str) -> object:
            return parse_tolerance(text, nominal, internal=internal)

        self.line.check_nominal(nominal)
        new = self.line.tolerance
        meaning = read(new)
        if old is not None and _means(read, old, meaning):
            return self.offer(old, old)
        self.line.check_not_calculated()
        if obj is not None:
            check_typed(obj, new)
        return self.offer(old or None, new or tr("the general class"), lambda: put(new))

    def _size(self) -> Proposal:
        surface, obj = self.surfaces[0], self.features[0]
        geometry = surface.geometry
        if not geometry.has_size:
            raise InputError(tr("A plane has no size. Tolerance a dimension to it instead."))
        if obj is None:
            self.line.check_place(geometry.centre)
        return self._limits(
            obj,
            "" if obj is None else obj.Tolerance,
            geometry.size,
            geometry.is_internal,
            lambda text: editing.edit(self.made(surface), Tolerance=text),
        )

    def _distance(self) -> Proposal:
        start, end = (Feature(self.design.label(s), s.geometry) for s in self.surfaces)
        if len(set(self.surfaces)) == 1:
            raise InputError(tr("Both ends are {name}. Pick two different faces.", name=end.name))
        direction = dimension_direction(start, end, AXES.get(self.along))
        nominal = round(dot(minus(end.geometry.centre, start.geometry.centre), direction), 9)
        along = self.along or "Shortest"
        drawn = (
            obj
            for obj in self.design.objects_of("Dimension")
            if {obj.Start, obj.End} == set(self.features) and obj.Along == along
        )
        if (obj := next(drawn, None)) is not None:
            return self._limits(
                obj, obj.Tolerance, nominal, None, lambda text: editing.edit(obj, Tolerance=text)
            )

        def add(text: str) -> None:
            first, second = map(self.made, self.surfaces)
            editing.add_dimension(first, second, text, along=along)

        return self._limits(None, None, nominal, None, add)

    def wanted(self, like: DocumentObject | None) -> GeometricTolerance:
        """Return the row's frame. A column that the table lacks is as in `like`."""
        line = self.line
        if not line.tolerance:
            raise InputError(
                tr("The zone is blank. Type it, or delete the feature control frame on the model.")
            )
        datums, modifier = line.datums, line.text("modifier").upper()
        if like is not None:
            datums = datums if line.has("datums") else tuple(like.Datums)
            modifier = modifier if line.has("modifier") else modifier_of(like)
        if modifier:
            _known(modifier, MODIFIERS[1:], tr_later('"{name}" is no modifier. {hint}'))
        letters = [datum.Letter for datum in self.design.objects_of("Datum")]
        for letter in (each for each in datums if each not in letters):
            editing.check_plain_datum(letter)
            _known(letter, letters, tr_later('There is no datum "{name}". {hint}'))
        zone, name = parse_length(line.tolerance), self.labels[0]
        frame = GeometricTolerance(name, line.kind, zone, datums, cast(Modifier, modifier))
        check_tolerance(frame, self.surfaces[0].geometry)
        return frame

    def has_datums_of(self, obj: DocumentObject) -> bool:
        return not self.line.has("datums") or self.line.datums == tuple(obj.Datums)

    def repeats(self, obj: DocumentObject) -> bool:
        frame = self.wanted(obj)
        alike = (frame.datums, frame.modifier) == (tuple(obj.Datums), modifier_of(obj))
        return alike and _means(parse_length, obj.Zone, frame.zone)

    def frame(self, obj: DocumentObject | None) -> Proposal:
        frame, zone = self.wanted(obj), self.line.tolerance
        after = " ".join(filter(None, (zone, frame.modifier, *frame.datums)))

        def apply() -> None:
            if obj is None:
                feature, kind = self.made(self.surfaces[0]), frame.characteristic
                editing.add_geometric_tolerance(feature, kind, zone, frame.datums, frame.modifier)
            else:
                modifier = frame.modifier or "None"
                editing.edit(obj, Zone=zone, Datums=list(frame.datums), Modifier=modifier)

        if obj is None:
            return self.offer(None, after, apply)
        before = " ".join(filter(None, (obj.Zone, modifier_of(obj), *obj.Datums)))
        return self.offer(before, before) if self.repeats(obj) else self.offer(before, after, apply)


def pair_frames(rows: list[TableRow]) -> dict[int, Proposal]:
    """Pair one feature's rows of one characteristic with its frames, whatever their order."""
    first, found = rows[0], dict[int, Proposal]()
    free = [
        obj
        for obj in first.design.objects_of("GeometricTolerance")
        if obj.Feature == first.features[0] and obj.Characteristic == first.line.kind
    ]
    faulty = False

    def settle(row: TableRow, test: Callable[[TableRow, DocumentObject], bool] | None) -> None:
        fits = [obj for obj in free if test and test(row, obj)]
        try:
            if test is None and (free or faulty):
                raise InputError(
                    tr("It is not clear which feature control frame this is. Edit it on the model.")
                )
            if test is None:
                found[row.line.row.line] = row.frame(None)
            elif len(fits) == 1 or (fits and test is TableRow.repeats):
                found[row.line.row.line] = row.frame(fits[0])
                free.remove(fits[0])
        except InputError as error:
            found[row.line.row.line] = left_out(row.line, error)

    seen: dict[GeometricTolerance, int] = {}
    for row in rows:
        number = row.line.row.line
        try:
            earlier = seen.setdefault(row.wanted(free[0] if free else None), number)
        except InputError as error:
            found[number], faulty = left_out(row.line, error), bool(free)
            continue
        if earlier != number:
            found[number] = left_out(row.line, tr("It repeats row {row}.", row=earlier))
    # A faulty row may be the one that a frame belongs to, so then nothing is paired by default.
    for test in (TableRow.repeats, TableRow.has_datums_of, lambda row, obj: not faulty, None):
        for row in rows:
            if row.line.row.line not in found:
                settle(row, test)
    return found
