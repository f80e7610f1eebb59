"""Reading datums, dimensions and geometric tolerances from STEP AP242."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import DamagedError
from TolChartWB.formats.step.geometry import FACES, Face, length_unit, measure, read_face
from TolChartWB.formats.step.leftovers import ISO_2768, Leftover, leftovers
from TolChartWB.formats.step.model import (
    Aspect,
    Pmi,
    PmiCallout,
    PmiDatum,
    PmiDimension,
    PmiTolerance,
    Reference,
    number,
)
from TolChartWB.formats.step.part21 import Entity, Exchange, Ref, Typed, read_exchange
from TolChartWB.formats.step.products import StepSolid, solids_of
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.vectors import Vector

_UNREAD = ("coaxiality", "concentricity", "line_profile", "symmetry")
"""The characteristics of STEP that become unread callouts."""
_TOLERANCES = {f"{name.upper()}_TOLERANCE": name for name in sorted({*CHARACTERISTICS, *_UNREAD})}
_LANDMARK_FACES = 24
_LINK = "SHAPE_ASPECT_RELATIONSHIP"
_PLAIN = "GEOMETRIC_TOLERANCE"
_WITH_DATUMS = "GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE"
_SIZES = (
    *("DIMENSIONAL_SIZE", "ANGULAR_SIZE", "DIMENSIONAL_SIZE_WITH_PATH"),
    "DIMENSIONAL_SIZE_WITH_DATUM_FEATURE",
)
_LOCATIONS = (
    *("DIMENSIONAL_LOCATION", "ANGULAR_LOCATION", "DIMENSIONAL_LOCATION_WITH_PATH"),
    *("DIRECTED_DIMENSIONAL_LOCATION", "DIMENSIONAL_LOCATION_WITH_DATUM_FEATURE"),
)
_TARGETS = ("DATUM_TARGET", "PLACED_DATUM_TARGET_FEATURE")
_CENTRES = {"CENTRE_OF_SYMMETRY", "DERIVED_SHAPE_ASPECT"}
_SHORT = {
    "MAXIMUM_MATERIAL_REQUIREMENT": "MMC",
    "MAXIMUM_MATERIAL_CONDITION": "MMC",
    "LEAST_MATERIAL_REQUIREMENT": "LMC",
    "LEAST_MATERIAL_CONDITION": "LMC",
}


def read_pmi(path: str | Path) -> Pmi:
    """Return a file's semantic PMI, which is empty if it has none."""
    return pmi_of(read_exchange(path))


def pmi_of(file: Exchange) -> Pmi:
    reader = _Reader(file)
    with file.checked():
        reader.link()
        datums = sorted(map(reader.datum, reader.each("DATUM")), key=lambda datum: datum.label)
        dimensions = tuple(map(reader.dimension, reader.each(*_SIZES, *_LOCATIONS)))
        tolerances = tuple(map(reader.tolerance, reader.each(_PLAIN, _WITH_DATUMS, *_TOLERANCES)))
        callouts = (*reader.envelopes, *map(reader.callout, leftovers(file, reader.accounted())))
        landmarks = {shell: reader.landmarks(shell) for shell in reader.scales}
        return Pmi(tuple(datums), dimensions, tolerances, landmarks, callouts)


def has_requirements(file: Exchange) -> bool:
    """Tell whether a file's PMI asks anything of a part. PMI that cannot be read may."""
    try:
        items = pmi_of(file).items
    except DamagedError:
        return True
    stated = (item for item in items if not isinstance(item, PmiDatum))
    return not all(isinstance(item, PmiDimension) and item.is_informative for item in stated)


def no_pmi(path: str | Path) -> str:
    return tr(
        "{path} holds no PMI that a program can read (no semantic PMI). Export it as STEP AP242 "
        "with semantic PMI.",
        path=path,
    )


def _words(name: str) -> str:
    return _SHORT.get(name) or name.lower().replace("_", " ")


def _listed(value: Any) -> list[Any]:
    """Return the members of a set, which may be typed, absent or a lone value."""
    if isinstance(value, Typed):
        value = value.values[0]
    return value if isinstance(value, list) else [] if value is None else [value]


class _Reader:
    """The links of the file run towards what they describe, so they are turned round first."""

    def __init__(self, file: Exchange) -> None:
        self.file = file
        self.usages: dict[int, list[tuple[Ref, Ref]]] = defaultdict(list)
        self.members: dict[int, list[int]] = defaultdict(list)
        self.owners: dict[int, list[int]] = defaultdict(list)
        self.values: dict[int, list[Ref]] = defaultdict(list)
        self.ranges: dict[int, list[Ref]] = defaultdict(list)
        self.zone_notes: dict[int, list[str]] = defaultdict(list)
        self.zone_forms: dict[int, str] = {}
        self.segments: dict[int, str] = {}
        self.shells: dict[int, int] = {}
        self.scales: dict[int, float] = {}
        self.faces: dict[int, Face] = {}
        self.aspects: dict[int, Aspect] = {}
        self.read: set[int] = set()
        self.links: dict[int, list[int]] = defaultdict(list)
        self.enveloped: set[int] = set()
        self.envelopes: list[PmiCallout] = []

    def each(self, *names: str) -> Iterator[Entity]:
        """Yield instances that are then accounted for."""
        for entity in self.file.each(*names):
            self.read.add(entity.number)
            yield entity

    def accounted(self) -> set[int]:
        """Return what was read, with what gives it its values."""
        return self.read | {link for each in self.read for link in self.links.get(each, ())}

    def link(self) -> None:
        for usage in self.file.each(
            "GEOMETRIC_ITEM_SPECIFIC_USAGE", "ITEM_IDENTIFIED_REPRESENTATION_USAGE"
        ):
            _, _, aspect, within, items = usage.attributes("ITEM_IDENTIFIED_REPRESENTATION_USAGE")
            self.usages[aspect.number] += [(item, within) for item in _listed(items)]
        for link in self.file.each(
            "SHAPE_ASPECT_RELATIONSHIP",
            "SHAPE_ASPECT_DERIVING_RELATIONSHIP",
            "FEATURE_FOR_DATUM_TARGET_RELATIONSHIP",
        ):
            first, second = link.attributes(_LINK)[2:4]
            if "DATUM" in self.file[second].parts:
                self.owners[second.number].append(first.number)
            elif "DATUM" in self.file[first].parts:
                self.owners[first.number].append(second.number)
            elif link.name == "FEATURE_FOR_DATUM_TARGET_RELATIONSHIP":
                self.members[second.number].append(first.number)
            else:
                self.members[first.number].append(second.number)
        for link in self.file.each("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION"):
            dimension, values = link.attributes(link.name)
            principle, items = self.file[values].attributes("REPRESENTATION")[:2]
            self.values[dimension.number] += items
            self.links[dimension.number].append(link.number)
            if "envelope" in str(principle).lower():
                self.enveloped.add(dimension.number)
        for link in self.file.each("PLUS_MINUS_TOLERANCE"):
            limits, dimension = link.attributes(link.name)
            self.ranges[dimension.number].append(limits)
            self.links[dimension.number].append(link.number)
        for link in self.file.each("GEOMETRIC_TOLERANCE_RELATIONSHIP"):
            name, _, upper, lower = link.attributes(link.name)
            if "composite" in name.lower():
                self.segments.setdefault(upper.number, "upper")
                self.segments[lower.number] = "lower"
                self.read.add(link.number)
        for shell in self.file.each("CLOSED_SHELL", "OPEN_SHELL") if self.usages else ():
            faces = shell.attributes("CONNECTED_FACE_SET", 1)[0]
            self.shells.update((face.number, shell.number) for face in faces)
        self._link_zones()

    def _link_zones(self) -> None:
        for zone in self.file.each("TOLERANCE_ZONE", "TOLERANCE_ZONE_WITH_DATUM"):
            tolerances, form = zone.attributes("TOLERANCE_ZONE", 4)[:2]
            for ref in tolerances:
                self.links[ref.number].append(zone.number)
                self.zone_forms[ref.number] = self.file[form].attributes("")[0].lower()
                if "TOLERANCE_ZONE_WITH_DATUM" in zone.parts:
                    self.zone_notes[ref.number].append("oriented zone")
        for definition in self.file.each(
            "PROJECTED_ZONE_DEFINITION", "NON_UNIFORM_ZONE_DEFINITION"
        ):
            values = definition.attributes("TOLERANCE_ZONE_DEFINITION")
            note = _words(definition.name.removesuffix("_DEFINITION"))
            if len(values) > 3:
                note += " " + number(measure(self.file, values[3]))
            for ref in self.file[values[0]].attributes("TOLERANCE_ZONE", 4)[0]:
                self.zone_notes[ref.number].append(note)
                self.links[ref.number].append(definition.number)

    def aspect(self, *starts: int) -> Aspect:
        """Gather the faces of shape aspects and of all their members."""
        if len(starts) == 1 and starts[0] in self.aspects:
            return self.aspects[starts[0]]
        queue, seen, faces, whole = list(starts), set(starts), {}, True
        for each in queue:
            entity = self.file[Ref(each)]
            members = self.members[each] + [end.number for end in self._ends(entity) if end]
            derived = {"APEX", "EXTENSION", "GEOMETRIC_INTERSECTION", "PARALLEL_OFFSET", "TANGENT"}
            if not (members or self.usages[each]) or not derived.isdisjoint(entity.parts):
                whole = False
            for ref, within in self.usages[each]:
                if self.file[ref].name in FACES:
                    faces[ref.number] = self._face(ref, within)
                elif not (members and _CENTRES & entity.parts.keys()):
                    whole = False
            queue += [member for member in dict.fromkeys(members) if member not in seen]
            seen.update(members)
        found = Aspect(tuple(faces.values()), whole)
        if len(starts) == 1:
            self.aspects[starts[0]] = found
        return found

    def _face(self, ref: Ref, within: Ref) -> Face:
        if ref.number not in self.faces:
            shell, scale = self.shells.get(ref.number, 0), length_unit(self.file, within)
            self.faces[ref.number] = read_face(self.file, self.file[ref], shell, scale)
            self.scales[shell] = scale
        return self.faces[ref.number]

    def landmarks(self, shell: int) -> tuple[Vector, ...]:
        """Return vertices from all over a shell, toleranced or not."""
        faces = [face for face in self.faces.values() if face.shell == shell]
        refs = self.file[Ref(shell)].attributes("CONNECTED_FACE_SET", 1)[0] if shell else []
        sample = (self.file[ref] for ref in refs[:: len(refs) // _LANDMARK_FACES + 1])
        scale = self.scales[shell]
        faces += [read_face(self.file, each, shell, scale) for each in sample if each.name in FACES]
        return tuple(dict.fromkeys(vertex for face in faces for vertex in face.vertices))

    def _ends(self, entity: Entity) -> list[Ref]:
        """Return the aspects of a dimension, and none for anything else."""
        if not entity.parts.keys().isdisjoint(_LOCATIONS):
            return self._location(entity)[2:4]
        return self._size(entity)[:1] if not entity.parts.keys().isdisjoint(_SIZES) else []

    def _location(self, entity: Entity) -> list[Any]:
        values = entity.attributes(_LINK)
        # One that is a datum feature too has that one's four attributes first.
        is_second = entity.name.endswith("DATUM_FEATURE") and isinstance(values[3], str)
        return values[4:] if is_second else values

    def _size(self, entity: Entity) -> list[Any]:
        return entity.attributes("DIMENSIONAL_SIZE", 4 * entity.name.endswith("DATUM_FEATURE"))

    def _label(self, ref: Ref) -> str:
        return str(self.file[ref].attributes("DATUM", 4)[0]).strip()

    def datum(self, entity: Entity) -> PmiDatum:
        label, owners = self._label(Ref(entity.number)), self.owners[entity.number]
        targets = []
        for owner in (self.file[Ref(each)] for each in owners):
            if not owner.parts.keys().isdisjoint(_TARGETS):
                name = str(owner.attributes("DATUM_TARGET", 4)[0]).removeprefix(label)
                shape = owner.attributes("SHAPE_ASPECT")[1] or ""
                targets.append(f"{label}{name} {shape}".strip())
        if self.usages[entity.number]:
            # Some exporters put the faces on the datum, and leave its feature empty.
            owners = [entity.number, *(each for each in owners if self.aspect(each).faces)]
        return PmiDatum(label, self.aspect(*owners), tuple(sorted(targets)))

    def dimension(self, entity: Entity) -> PmiDimension:
        ends = self._ends(entity)
        name = (self._size(entity)[1:] if len(ends) == 1 else self._location(entity))[0]
        values, notes = self._values(entity)
        low, high = values.pop("lower limit", None), values.pop("upper limit", None)
        nominal = values.pop("nominal value", None)
        if nominal is None and len(values) == 1:
            nominal = values.popitem()[1]
        if (low is None) != (high is None):
            values["minimum" if high is None else "maximum"] = low or high or 0.0
        notes += [f"{key} {number(value)}" for key, value in values.items()]
        if any(part.endswith("WITH_PATH") for part in entity.parts):
            notes.append("along a path")
        limits, fit = None if low is None or high is None else (low, high), ""
        for given in (self.file[ref] for ref in self.ranges[entity.number]):
            first, second, *rest = given.attributes(given.name)
            if given.name == "LIMITS_AND_FITS":
                letters = {"hole": first.upper(), "shaft": first.lower()}.get(second.lower(), first)
                grade = rest[0].upper().removeprefix("IT")
                fit = letters if letters[-1:].isdigit() else letters + grade
            elif nominal is not None:
                lower, upper = sorted(measure(self.file, ref) for ref in (first, second))
                limits = nominal + lower, nominal + upper
            else:
                notes += [number(measure(self.file, ref), "+") for ref in (first, second)]
        dimension = PmiDimension(
            name.lower(),
            tuple(self.aspect(end.number) if end else Aspect(whole=False) for end in ends),
            any(part.startswith("ANGULAR") for part in entity.parts),
            nominal,
            limits,
            fit,
            tuple(notes),
        )
        if entity.number in self.enveloped:
            text = tr("Envelope requirement of {size}", size=name.lower())
            self.envelopes.append(PmiCallout(text, self.aspect(entity.number)))
        return dimension

    @cached_property
    def solids(self) -> list[StepSolid]:
        return solids_of(self.file)

    def callout(self, leftover: Leftover) -> PmiCallout:
        """Find the faces that it is on, or else the part."""
        near = self._near(leftover.on)
        aspects = [each for each in near if self.usages.get(each) or self.members.get(each)]
        if (aspect := self.aspect(*aspects)).faces:
            return PmiCallout(leftover.text, aspect)
        own = [solid for solid in self.solids if solid.product in near]
        is_certain = bool(own) or len({solid.product for solid in self.solids}) <= 1
        for solid in own or self.solids:
            self.scales.setdefault(solid.shell, length_unit(self.file, solid.representation))
        shells = tuple(solid.shell for solid in own or self.solids)
        general = self._general_class(leftover.defaults) if is_certain else ""
        return PmiCallout(leftover.text, Aspect(whole=False), shells, general)

    def _near(self, starts: tuple[int, ...]) -> list[int]:
        """Follow references as far as shape aspects and parts, and not into datum systems."""
        queue, seen = list(starts), set(starts)
        for each in queue:
            kinds = " ".join(self.file[Ref(each)].parts)
            is_end = self.usages.get(each) or self.members.get(each) or kinds == "DATUM_SYSTEM"
            if not (is_end or kinds == "PRODUCT_DEFINITION"):
                further = [other for other in self.file.references(each) if other not in seen]
                seen.update(further)
                queue += further
        return queue

    def _general_class(self, texts: tuple[str, ...]) -> str:
        """A bare letter is a class of ISO 2768 only if the file names that standard."""
        documents = (str(each.attributes("")) for each in self.file.all("DOCUMENT"))
        if len(texts) != 1 or not any(map(ISO_2768.search, (*texts, *documents))):
            return ""
        try:
            iso2768.general_class(texts[0])
        except InputError:
            return ""
        return texts[0].strip()

    def _values(self, dimension: Entity) -> tuple[dict[str, float], list[str]]:
        values, notes = {}, []
        for ref in self.values[dimension.number]:
            item = self.file[ref]
            name, *rest = item.attributes("REPRESENTATION_ITEM")
            if "MEASURE_REPRESENTATION_ITEM" in item.parts:
                values[name.lower()] = measure(self.file, ref)
                for each in item.parts.get("QUALIFIED_REPRESENTATION_ITEM", [[]])[0]:
                    notes += self.file[each].parts.get("TYPE_QUALIFIER", [])
            elif item.name == "COMPOUND_REPRESENTATION_ITEM":
                notes += [self.file[each].attributes("")[1] for each in _listed(rest[0])]
            else:
                notes.append(rest[0] if item.name.startswith("DESCRIPTIVE") else name or item.name)
        return values, list(map(str, notes))

    def tolerance(self, entity: Entity) -> PmiTolerance:
        name, _, magnitude, target = entity.attributes(_PLAIN)[:4]
        systems = [ref for each in entity.attributes(_WITH_DATUMS, 4)[:1] for ref in _listed(each)]
        return PmiTolerance(
            next((_TOLERANCES[part] for part in entity.parts if part in _TOLERANCES), "unknown"),
            str(name or ""),
            None if magnitude is None else round(measure(self.file, magnitude), 9),
            self.aspect(target.number),
            self._frame([self.file[ref] for ref in systems]),
            (*self._modifiers(entity), *self.zone_notes[entity.number]),
            self.zone_forms.get(entity.number, ""),
            self.segments.get(entity.number, ""),
            bool(self._ends(self.file[target])),
        )

    def _modifiers(self, tolerance: Entity) -> Iterator[str]:
        """Yield every other part of a tolerance in words, so that an unknown one is not lost."""
        for part, values in tolerance.parts.items():
            if part in (_PLAIN, _WITH_DATUMS) or part in _TOLERANCES:
                continue
            if part in ("GEOMETRIC_TOLERANCE_WITH_MODIFIERS", "MODIFIED_GEOMETRIC_TOLERANCE"):
                names = _listed(values[0])
                yield from (_words(n) for n in names if n != "REGARDLESS_OF_FEATURE_SIZE")
            else:
                title = _words(part.replace(_PLAIN, "").strip("_").removeprefix("WITH_"))
                yield " ".join((title, *(self._said(v) for v in values if v is not None)))

    def _said(self, value: Any) -> str:
        return number(measure(self.file, value)) if isinstance(value, Ref) else _words(str(value))

    def _frame(self, systems: list[Entity]) -> tuple[Reference, ...]:
        if all(system.name == "DATUM_SYSTEM" for system in systems):
            cells = (ref for system in systems for ref in system.attributes("", 4)[0])
            return tuple(map(self._compartment, cells))
        # Files from before AP242 number their datum references.
        ranked = sorted((each.attributes("") for each in systems), key=lambda values: values[0])
        return tuple(
            Reference((self._label(datum),), tuple(map(_words, rest))) for _, datum, *rest in ranked
        )

    def _compartment(self, ref: Ref) -> Reference:
        base, modifiers = self.file[ref].attributes("GENERAL_DATUM_REFERENCE", 4)
        labels, given = [], list(_listed(modifiers))
        for member in _listed(base):
            if self.file[member].name == "DATUM_REFERENCE_ELEMENT":
                datum, own = self.file[member].attributes("", 4)
                given += _listed(own)
                labels.append(self._label(datum))
            else:
                labels.append(self._label(member))
        said = (
            self.file[each].attributes("") if isinstance(each, Ref) else _listed(each)
            for each in given
        )
        return Reference(tuple(labels), tuple(" ".join(map(self._said, each)) for each in said))
