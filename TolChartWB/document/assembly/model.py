"""From a document to an assembly study."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from TolChartWB.assembly.contacts.search import TILT, ContactSearch, Surface
from TolChartWB.assembly.study import AssemblyStudy, CapFormula, FeatureRef, Instance
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import natural_key, shortlist, unused_name
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.coverage import gone_parts
from TolChartWB.document.assembly.gaps import check_gaps
from TolChartWB.document.assembly.joints import read_joints
from TolChartWB.document.assembly.mates import family_of, mates_of
from TolChartWB.document.assembly.mating import Pairing, Pairings, ends_of, search_geometry
from TolChartWB.document.core import preferences
from TolChartWB.document.core.changes import remembered
from TolChartWB.document.core.compat import Document, DocumentObject, display_unit
from TolChartWB.document.core.results import check_whole
from TolChartWB.document.core.stored import adopt
from TolChartWB.document.parts.components import (
    Component,
    Lookup,
    components_in,
    default_scope,
    hidden_parts,
)
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import (
    AXES,
    DISTANCE_SLACK,
    Vector,
    dot,
    is_parallel,
    norm,
    vector,
)


@dataclass(frozen=True)
class CheckSettings:
    """What an assembly check stores. `end_parts` are components' keys."""

    name: str
    scope: str
    left_out: tuple[str, ...]
    gap: float
    plane_gap: float
    general_class: str
    units: str = "mm"
    use_geometry: bool = True
    use_joints: bool = True
    end_parts: tuple[str, ...] = ()
    direction: Vector | None = None
    loop_count: int = 4
    cap_formula: CapFormula = "sum"
    family: str = ""
    gone: tuple[str, ...] = ()
    class_chosen: bool = False

    @classmethod
    def default(cls, document: Document) -> "CheckSettings":
        scope = default_scope(document)
        return cls(
            tr("Assembly check"),
            scope,
            tuple(hidden_parts(document, scope)),
            preferences.GAP.number,
            preferences.PLANE_GAP.number,
            preferences.GENERAL_CLASS.text,
            display_unit(),
        )

    @classmethod
    def of(cls, check: DocumentObject) -> "CheckSettings":
        check_whole(check)
        custom = vector(check.CustomDirection) if check.Direction == "Custom" else None
        if custom is not None and norm(custom) < DISTANCE_SLACK:
            raise InputError(tr("The custom direction is zero. Pick a face or edge for it."))
        return cls(
            check.Label,
            check.Scope,
            tuple(check.LeftOut),
            check.Gap.Value,
            check.PlaneGap.Value,
            check.GeneralClass,
            display_unit(),
            check.UseGeometry,
            check.UseJoints,
            tuple(check.EndParts),
            custom or AXES.get(check.Direction),
            check.LoopCount,
            check.CapFormula,
            family_of(check),
            tuple(gone_parts(check).values()),
            check.ClassChosen,
        )


@dataclass(frozen=True, eq=False)
class AssemblyModel:
    """A study, with the way back from its names to the document. `pairings` has every mate."""

    study: AssemblyStudy
    components: tuple[Component, ...]
    pairings: tuple[Pairing, ...]
    family: str = ""

    @cached_property
    def by_name(self) -> dict[str, Component]:
        return {component.name: component for component in self.components}

    @cached_property
    def lookup(self) -> Lookup:
        return Lookup(self.components)

    def end(self, ref: FeatureRef) -> tuple[Component, Surface] | None:
        """Return where a feature is in the document. An assumed pin is nowhere."""
        component = self.by_name.get(ref.part)
        return (component, component.design.by_name[ref.feature]) if component else None


def model_of(check: DocumentObject) -> AssemblyModel:
    return assembly_model(check.Document, CheckSettings.of(check))


def assembly_model(document: Document, settings: CheckSettings) -> AssemblyModel:
    return remembered(("assembly", document.Name, settings), lambda: _build(document, settings))


def _build(document: Document, settings: CheckSettings) -> AssemblyModel:
    check_gaps(settings.gap, settings.plane_gap)
    components, notes = components_in(document, settings.scope, settings.left_out)
    if settings.gone:
        notes.append(tr("No longer in the model: {parts}.", parts=shortlist(settings.gone)))
    lookup = Lookup(components)
    designs = dict.fromkeys(component.design for component in components)
    parts = {
        design: design.part(settings.general_class, settings.class_chosen) for design in designs
    }
    pairings = _pair(document, settings, components, lookup, notes)
    live = [pairing for pairing in pairings if not pairing.suppressed]
    common = _common_groups(components)
    instances, ids = [], set[str]()
    for c in components:
        # The solids of a mirrored container all have the mirror's key.
        ids.add(own := unused_name(c.key, ids))
        place = c.placed.pose, c.placed.group[common:]
        instances.append(Instance(c.name, parts[c.design], *place, id=own))
    instances += {each.pin.name: each.pin for each in live if each.pin}.values()
    study = AssemblyStudy(
        name=settings.name,
        instances=tuple(instances),
        mates=tuple(pairing.as_mate() for pairing in live),
        end_parts=_end_parts(settings, lookup),
        direction=settings.direction,
        loop_count=settings.loop_count,
        cap_formula=settings.cap_formula,
        units=settings.units,
        notes=(*_mate_notes(settings, pairings), *notes),
    )
    return AssemblyModel(study, tuple(components), tuple(pairings), settings.family)


def _pair(
    document: Document,
    settings: CheckSettings,
    components: Sequence[Component],
    lookup: Lookup,
    notes: list[str],
) -> list[Pairing]:
    gaps = settings.gap, settings.plane_gap
    # Joints need the search too, to tell a modelled pin from a missing one.
    search = search_geometry(document, components, *gaps)
    touches = [(ends_of(touch, components), touch.contact) for touch in search.touches]
    found = Pairings()
    for ends, contact in touches if settings.use_geometry else ():
        found.add(ends, "geometry", contact)
    if settings.use_joints:
        fits = [ends for ends, _ in touches if ends[0][1].geometry.is_round]
        joints = read_joints(document, settings.scope, components, fits, gaps)
        for ends in joints.pairs:
            found.add(ends, "joint")
        taken = {component.name for component in components}
        for holes in joints.pins:
            found.add_pin(holes, taken, settings.general_class)
        notes += joints.notes
    for obj in mates_of(document, settings.family):
        adopt(obj)
        if note := found.apply(obj, lookup):
            notes.append(note)
    order = {component: index for index, component in enumerate(components)}
    pairings = sorted(
        found,
        key=lambda each: (
            not each.ends[0][1].geometry.has_size,
            [(order[c], natural_key(c.design.ids[surface])) for c, surface in each.ends],
        ),
    )
    if settings.use_geometry:
        notes += _near_misses(search, components, pairings, Units(settings.units))
    return pairings


def _common_groups(components: Sequence[Component]) -> int:
    """Count the containers that hold everything, and so group nothing."""
    levels = zip(*(component.placed.group for component in components), strict=False)
    differing = [len(set(labels)) > 1 for labels in levels]
    return differing.index(True) if True in differing else len(differing)


def _end_parts(settings: CheckSettings, lookup: Lookup) -> tuple[str, str] | None:
    if len(settings.end_parts) != 2 or not all(settings.end_parts):
        return None
    names = []
    for key in settings.end_parts:
        component = lookup.get(key)
        if component is None:
            raise InputError(
                tr(
                    "An end part was deleted or left out: {part}. Choose the end parts again, "
                    "under Loops.",
                    part=shortlist(settings.gone) or key,
                )
            )
        names.append(component.name)
    return names[0], names[1]


def _near_misses(
    search: ContactSearch,
    components: Sequence[Component],
    pairings: Sequence[Pairing],
    units: Units,
) -> list[str]:
    known = {frozenset(pairing.ends) for pairing in pairings}
    misses = [
        f"{Pairing(ends, miss.contact).label} ({units.length(miss.contact.gap)})"
        for miss in search.near_misses
        if frozenset(ends := ends_of(miss, components)) not in known
    ]
    message = tr("Coaxial, but not mated as the gap on each side is wider: {mates}.")
    return [message.format(mates=shortlist(misses, 4))] if misses else []


def _mate_notes(settings: CheckSettings, pairings: Sequence[Pairing]) -> Iterator[str]:
    units = Units(settings.units)
    if settings.use_geometry:
        yield tr(
            "Mates were searched within {gap} {unit} on each side of a shaft or tab, and "
            "{plane_gap} {unit} between planes.",
            gap=units.length(settings.gap),
            plane_gap=units.length(settings.plane_gap),
            unit=units.name,
        )
    live = [pairing for pairing in pairings if not pairing.suppressed]
    if pins := {pairing.pin.name for pairing in live if pairing.pin}:
        yield tr(
            "Pins assumed where a joint joins two holes: {count}. Each is as thick as its "
            "narrowest hole and takes the general class.",
            count=len(pins),
        )
    if apart := [each.label for each in live if _is_apart(each, settings)]:
        yield tr("Mated, though they do not meet in the model: {mates}.", mates=shortlist(apart, 4))
    if suppressed := [each.label for each in pairings if each.suppressed]:
        yield tr("Suppressed: {mates}.", mates=shortlist(suppressed, 4))


def _is_apart(pairing: Pairing, settings: CheckSettings) -> bool:
    if pairing.pin or "geometry" in pairing.sources:
        return False
    a, b = (component.geometry(surface) for component, surface in pairing.ends)
    contact = pairing.contact
    limit = (settings.gap if a.has_size else settings.plane_gap) + DISTANCE_SLACK
    if a.is_round == b.is_round:
        aligned = is_parallel(a.direction, b.direction, TILT)
    else:
        aligned = abs(dot(a.direction, b.direction)) <= TILT
    missed = a.is_round and contact.length <= 0
    return missed or not aligned or max(abs(contact.gap), contact.offset) > limit
