"""Making an assembly check, and changing its mates. Each function is one undo step."""

from collections.abc import Iterable, Sequence

from TolChartWB.assembly.loops.datum_advice import DatumAdvice
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly import objects as assembly_objects
from TolChartWB.document.assembly.coverage import gone_parts, record_parts
from TolChartWB.document.assembly.joints import End
from TolChartWB.document.assembly.mates import PIN, MateObject
from TolChartWB.document.assembly.mating import Pairing, check_ends, ref_of
from TolChartWB.document.assembly.model import CheckSettings, model_of
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import assign, delete, transaction
from TolChartWB.document.parts import editing as part_editing
from TolChartWB.document.parts.components import Lookup, components_in, key_of
from TolChartWB.document.parts.designs import data_of, design_with
from TolChartWB.document.parts.editing import edit, feature_on, picked_surface
from TolChartWB.document.parts.objects import features_of, source_of
from TolChartWB.document.shapes.picks import Selected, pick
from TolChartWB.tolerancing.vectors import AXES


def add_assembly_check(
    document: Document, *, end_parts: Sequence[str] = (), direction: str = "Automatic"
) -> DocumentObject:
    """Add a check of the document's assembly, or of all that is visible where it has none."""
    settings = CheckSettings.default(document)
    ends = end_keys(document, settings, end_parts)
    with transaction(document, tr("Add assembly check")):
        check = assembly_objects.AssemblyCheck.create(
            document,
            settings.name,
            Scope=settings.scope,
            LeftOut=list(settings.left_out),
            Gap=settings.gap,
            PlaneGap=settings.plane_gap,
            GeneralClass=settings.general_class,
        )
        edit(check, Direction=direction, EndParts=ends)
        record_parts(check)
    return check


def has_deletions(study: DocumentObject) -> bool:
    """Tell whether a part that a check of the study's document covered has been deleted."""
    return any(map(gone_parts, assembly_objects.AssemblyCheck.find(study.Document)))


def accept_deletions(study: DocumentObject) -> None:
    """Have a study's document go on without its deleted parts. Mates go; tolerances stay."""
    document = study.Document
    with transaction(document, tr("Go on without them")):
        for mate in MateObject.find(document):
            if any(each is not None and source_of(each) is None for each in features_of(mate)):
                delete([mate])
        for check in assembly_objects.AssemblyCheck.find(document):
            record_parts(check, keep_gone=False)


def end_keys(document: Document, settings: CheckSettings, names: Sequence[str]) -> list[str]:
    """Return the keys to store for parts given by name."""
    if len(names) not in (0, 2):
        raise InputError(tr("Give two end parts, or none."))
    components, _ = components_in(document, settings.scope, settings.left_out)
    keys = {component.name: component.key for component in components}
    for name in names:
        if name not in keys:
            hint = suggestion(name, keys)
            raise InputError(tr('There is no part "{name}". {hint}', name=name, hint=hint))
    return [keys[name] for name in names]


def direction_of(name: str) -> tuple[float, float, float]:
    if name.upper() not in AXES:
        raise InputError(tr('"{name}" is no direction. Use X, Y or Z.', name=name))
    return AXES[name.upper()]


def check_in(document: Document) -> DocumentObject:
    """Return the document's assembly check, adding one if it has none."""
    checks = assembly_objects.AssemblyCheck.find(document)
    return checks[0] if checks else add_assembly_check(document)


def picked_end(check: DocumentObject, face: Selected) -> End:
    """Return the component and the surface under a pick."""
    picked = pick(*face)
    source, surface = picked_surface([face])
    design = design_with(check.Document, source, surface)
    components, _ = components_in(check.Document, check.Scope, check.LeftOut)
    key = key_of(picked.path, design.index, len(design.survey.solids))
    component = Lookup(components).get(key, source)
    if component is None:
        raise InputError(
            tr("{part} is not in the check. Pick a face in the assembly.", part=source.Label)
        )
    return component, surface


def _as_sides(first: End, second: End) -> tuple[End, End]:
    """Read a plane as the slot or tab that it is a side of, where the other pick suits that."""

    def widths(end: End) -> list[End]:
        return [(end[0], whole) for whole in end[0].design.surfaces if end[1] in whole.sides]

    for a in widths(first) or [first]:
        for b in widths(second) or [second]:
            if {a[1].geometry.kind, b[1].geometry.kind} in ({"slot", "tab"}, {"slot", "shaft"}):
                return a, b
    return first, second


def add_mate(
    first: Selected,
    second: Selected,
    *,
    fit: str = "",
    min_clearance: str | float = "",
    max_clearance: str | float = "",
    check: DocumentObject = None,
) -> DocumentObject:
    """Mate two picked faces, by default in the first check. For a slot or tab, pick either side."""
    document = first[0].Document
    with transaction(document, tr("Add mate")):
        check = check or check_in(document)
        ends = _as_sides(picked_end(check, first), picked_end(check, second))
        check_ends(*ends)
        refs = tuple(map(ref_of, ends))
        known = (each for each in model_of(check).pairings if set(each.refs) == set(refs))
        obj = next((each.obj for each in known), None) or _mate_object(check, ends)
        wanted = {"DeclaredFit": fit, "MinClearance": min_clearance, "MaxClearance": max_clearance}
        values = {name: str(value) for name, value in wanted.items() if value != ""}
        edit(obj, Picked=True, Suppressed=False, **values)
    return obj


def edit_mates(check: DocumentObject, pairings: Iterable[Pairing], **values: object) -> None:
    """Suppress mates, or say what fit they must have."""
    chosen = list(pairings)
    with transaction(check.Document, tr("Edit mate")):
        for pairing in chosen:
            edit(pairing.obj or _mate_object(check, pairing.ends), **values)


def suppress_mate(check: DocumentObject, first: str, second: str, suppressed: bool = True) -> None:
    """Leave a mate out, or take it back. Features are named "part.feature"."""
    wanted = {first, second}
    for pairing in model_of(check).pairings:
        if {f"{ref.part}.{ref.feature}" for ref in pairing.refs} == wanted:
            edit_mates(check, [pairing], Suppressed=suppressed)
            return
    raise InputError(tr("There is no mate of {first} with {second}.", first=first, second=second))


def _mate_object(check: DocumentObject, ends: Sequence[End]) -> DocumentObject:
    document = check.Document
    values: dict[str, object] = {"SecondInstance": PIN}
    for link, (component, surface) in zip(("First", "Second"), ends, strict=False):
        values[link] = feature_on(document, component.design.source, surface)
        values[f"{link}Instance"] = component.key
    names = [*(f"{c.name}: {c.design.label(surface)}" for c, surface in ends), tr("Assumed pin")]
    label = " \N{EN DASH} ".join(names[:2])
    return MateObject.add_to(check, label, **values)


def adopt_datums(check: DocumentObject, advice: Iterable[DatumAdvice]) -> None:
    """Make recommended frames into datum objects. The drawing's own datums stay as they are."""
    document, model = check.Document, model_of(check)
    plans = []
    for each in advice:
        design = model.by_name[each.instances[0]].design
        plans.append((design.source, [(design.by_name[d.feature], d.letter) for d in each.frame]))
    with transaction(document, tr("Adopt inspection datums")):
        for source, frame in plans:
            letters = []
            for surface, letter in frame:
                feature = feature_on(document, source, surface)
                datums = data_of(document, source)["Datum"]
                datum = next((each for each in datums if each.Feature == feature), None)
                if datum is None:
                    free = all(each.Letter != letter for each in datums)
                    datum = part_editing.add_datum(feature, letter * free, for_inspection=True)
                letters.append(datum.Letter)
            assign(part_editing.part_group(document, source), InspectionFrame=letters)
