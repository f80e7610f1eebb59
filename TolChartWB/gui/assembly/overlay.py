"""An assembly check on the model: mates, a loop, the critical part and the datums."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from TolChartWB.assembly.loops.datum_advice import DatumAdvice
from TolChartWB.assembly.loops.ranking import Loop
from TolChartWB.assembly.result import AssemblyResult
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Mate
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.model import AssemblyModel, model_of
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.gui.scene.labels import Flag, Key, heading
from TolChartWB.gui.scene.live import Picture
from TolChartWB.gui.scene.shapes import faces_of, paint_faces, placed_points
from TolChartWB.reports.assembly.mate_table import fit_key
from TolChartWB.reports.assembly.words import loop_tightness
from TolChartWB.reports.graphics.palette import CRITICAL, DATUM, FIT_COLOURS
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import (
    Array,
    Vector,
    X,
    across,
    moved,
    norm,
    perpendicular_pair,
    ring,
    unit,
    vector,
)

_LIT = "#ff9ad5"
_MOST_FLAGGED_PARTS = 5


def draw(check: DocumentObject, focus: tuple[str, int] | None) -> Picture:
    """`focus` is ("loop", index) or ("datums", index); without it the critical loop shows."""
    model, result = model_of(check), result_of(check)
    kind, index = focus or ("loop", 0)
    picture = Picture(keys=[heading(check.Label, result.verdict)])
    _light_critical_part(picture, model, result)
    _draw_mates(picture, result)
    loop = result.loops[index] if kind == "loop" and index < len(result.loops) else None
    if kind == "datums":
        shown = [(advice.instances[0], advice) for advice in result.advice[index : index + 1]]
    else:
        advised = {name: advice for advice in result.advice for name in advice.instances}
        shown = [(name, advised[name]) for name in (loop.parts if loop else ()) if name in advised]
        shown = shown or [(advice.instances[0], advice) for advice in result.advice]
    flagged = _flag_datums(picture, model, result, shown[:_MOST_FLAGGED_PARTS])
    if loop:
        _draw_loop(picture, result, loop, index, flagged)
    return picture


def _light_critical_part(picture: Picture, model: AssemblyModel, result: AssemblyResult) -> None:
    for name in result.critical_parts:
        component = model.by_name[name]
        paint_faces(picture.scene, component.placed, faces_of(component.design), _LIT, 0.13)
    if result.critical_parts:
        text = tr("Critical part: {name}", name=shortlist(result.critical_parts, 3))
        picture.keys.append(Key(text, _LIT))


def _draw_mates(picture: Picture, result: AssemblyResult) -> None:
    marks: dict[str, list[Array]] = defaultdict(list)
    counts = Counter(map(fit_key, result.mates))
    for each in result.mates:
        marks[fit_key(each)] += mate_marks(result.study, each.mate)
    titles = {
        "planar": tr("Planar mates: {count}"),
        "unknown": tr("Fits without limits: {count}"),
        "clearance": tr("Clearance fits: {count}"),
        "transition": tr("Transition fits: {count}"),
        "press": tr("Press fits: {count}"),
    }
    for key, title in titles.items():
        if counts[key]:
            picture.scene.lines(marks[key], FIT_COLOURS[key], 2.5)
            picture.keys.append(Key(title.format(count=counts[key]), FIT_COLOURS[key]))


def mate_marks(study: AssemblyStudy, mate: Mate) -> Iterator[Array]:
    """Yield two rings near the ends of a round fit, or a diamond on a flat one."""
    first, second = map(study.placed, mate.features)
    point = mate.contact.point if mate.contact else first.centre
    if first.is_round and mate.contact:
        for along in (-0.35, 0.35):
            centre = moved(point, first.direction, along * mate.contact.length)
            yield ring(centre, first.direction, first.size)
    else:
        yield ring(point, first.direction, min(first.length, second.length, 60) / 6, corners=4)


def _on_surface(geometry: Geometry, point: Vector, towards: Vector | None) -> Vector:
    """Move a point of an axis or middle plane out to the surface."""
    side = geometry.direction
    if geometry.is_round:
        side = across(towards or X, geometry.direction)
        side = unit(side) if norm(side) > 0.1 else perpendicular_pair(geometry.direction)[0]
    return moved(point, side, geometry.size / 2)


def _spot(model: AssemblyModel, result: AssemblyResult, ref: FeatureRef) -> Vector:
    """Return a point of a feature to hang a flag on. A ring's middle is not on it."""
    geometry, end = result.study.placed(ref), model.end(ref)
    if end and (outline := end[1].outline):
        outer = max(outline.rings, key=lambda each: float(abs(each).max()))
        local = end[1].geometry.centre + outer[0].mean(axis=0) @ outline.basis
        return vector(placed_points(end[0].placed.pose, local))
    return _on_surface(geometry, geometry.centre, result.direction)


def _flag_datums(
    picture: Picture,
    model: AssemblyModel,
    result: AssemblyResult,
    shown: list[tuple[str, DatumAdvice]],
) -> set[FeatureRef]:
    flagged = set()
    for name, advice in shown:
        for datum in advice.frame:
            ref = FeatureRef(name, datum.feature)
            colour = CRITICAL if datum.feature == advice.measuring_datum else DATUM
            text = result.study.label(ref)
            picture.flags.append(Flag(_spot(model, result, ref), text, colour, datum.letter))
            flagged.add(ref)
    if flagged:
        picture.keys.append(Key(tr("Lettered flags: datums to inspect from"), DATUM))
    return flagged


def _draw_loop(
    picture: Picture, result: AssemblyResult, loop: Loop, index: int, flagged: set[FeatureRef]
) -> None:
    study, direction = result.study, result.direction
    contacts = {frozenset(mate.features): mate.contact for mate in study.mates}
    stops = [
        _on_surface(study.placed(step[0]), contact.point, direction)
        for step in loop.steps
        if (contact := contacts.get(frozenset(step)))
    ]
    if loop.closed:
        route = [*stops, stops[0]]
    else:
        # An open loop starts and ends inside its end parts.
        start, end = (
            moved(stop, direction or X, max(study.placed(ref).size, 8.0) * 0.6)
            for stop, ref in ((stops[0], loop.features[0]), (stops[-1], loop.features[-1]))
        )
        route = [start, *stops, end]
    picture.scene.rimmed_lines([route], CRITICAL, 4)
    picture.scene.dots(stops, CRITICAL, 10)
    for ref in loop.features:
        if ref not in flagged:
            geometry = study.placed(ref)
            point = _on_surface(geometry, geometry.centre, direction)
            picture.flags.append(Flag(point, study.label(ref), CRITICAL))
    title = tr("Loop {number}", number=index + 1) if index else tr("Critical loop")
    picture.keys.insert(1, Key(loop_tightness(title, loop.score), CRITICAL))
