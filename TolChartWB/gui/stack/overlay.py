"""A stack-up on the model, as arrows and parts at their worst."""

from typing import NamedTuple

import numpy as np

from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.routes import tracing
from TolChartWB.assembly.stackup.study import StackResult
from TolChartWB.assembly.study import FeatureRef
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.model import AssemblyModel
from TolChartWB.document.assembly.objects import model_behind
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.parts.components import Component
from TolChartWB.document.stack.objects import requirement_of
from TolChartWB.gui.scene.labels import Flag, Key, heading
from TolChartWB.gui.scene.live import Picture
from TolChartWB.gui.scene.scene import LINK, THIN
from TolChartWB.gui.scene.shapes import arrow, faces_of, mesh_of, paint_faces
from TolChartWB.gui.scene.zones import round_factor
from TolChartWB.reports.graphics.palette import CRITICAL, STOCK
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array, perpendicular_pair, vector

_MOST_FLAGGED = 12


class LinkFocus(NamedTuple):
    """`worst` is "least" or "greatest", to show the parts as they then lie."""

    link: int | None = None
    worst: str = ""


def _outline(component: Component) -> list[Array]:
    return mesh_of(component.placed, faces_of(component.design))[2]


def draw(obj: DocumentObject, focus: LinkFocus | None) -> Picture:
    result: StackResult = result_of(obj)
    model, focus, units = model_behind(obj), focus or LinkFocus(), Units(result.study.units)
    requirement, links = requirement_of(obj, model), result.study.links
    low, high = map(units.length, result.worst_case)
    picture = Picture(keys=[heading(obj.Label, result.verdict)])
    picture.keys.append(Key(tr("Worst case {low} to {high}", low=low, high=high), CRITICAL))
    ends = [
        end
        for ref in (requirement.first, requirement.second)
        if (end := model.end(FeatureRef(*ref)))
    ]
    for component, surface in ends:
        paint_faces(picture.scene, component.placed, surface.faces, CRITICAL, 0.5)
    parts = {each for each, _ in ends} | {
        model.by_name[k.instance] for k in links if k.instance in model.by_name
    }
    corners = np.concatenate([edge for part in parts for edge in _outline(part)])
    along = np.array(tracing.direction_of(model.study, requirement))
    size = float(np.linalg.norm(np.ptp(corners, axis=0)))
    if focus.worst:
        _draw_worst(picture, model, requirement, focus.worst == "greatest", along * size)
        return picture
    up, pitch = np.array(perpendicular_pair(vector(along))[1]), size / 30
    height, flagged = (
        float((corners @ up).max()),
        {c.index for c in result.contributors[:_MOST_FLAGGED]},
    )
    for index, link in enumerate(links):
        if link.span is None:
            continue
        colour, (start, end) = STOCK if index == focus.link else LINK, np.array(link.span)
        spot = end
        if abs((end - start) @ along) > 1e-6:
            height += pitch
            tail = start + up * (height - start @ up)
            tip = tail + along * ((end - start) @ along)
            picture.scene.lines([[start, tail], [end, tip]], THIN, 1)
            arrow(picture.scene, tail, tip, colour, pitch * 0.8)
            spot = (tail + tip) / 2
        if index == focus.link or (focus.link is None and index in flagged):
            limits = units.limits(Limits(link.lower, link.upper)) + "*" * link.assumed
            size_text = units.nominal(link.nominal) if link.nominal else ""
            text = " ".join(
                filter(
                    None, (link.name if focus.link == index else link.instance, size_text, limits)
                )
            )
            picture.flags.append(Flag(vector(spot), text, colour))
    picture.keys.append(Key(tr("The links of the chain"), LINK))
    return picture


def _draw_worst(
    picture: Picture, model: AssemblyModel, requirement: Requirement, greatest: bool, reach: Array
) -> None:
    shifts = tracing.worst_shifts(model.study, requirement, greatest)
    size, units = float(np.linalg.norm(reach)), Units(model.study.units)
    factor = round_factor(0.08 * size / max((*map(abs, shifts.values()), 1e-6)))
    for name, shift in shifts.items():
        if name in model.by_name and abs(shift) > 1e-9:
            edges = [edge + reach / size * factor * shift for edge in _outline(model.by_name[name])]
            picture.scene.lines(edges, STOCK, 1.5)
            text = f"{name} {'+' * (shift > 0)}{units.length(shift)}"
            picture.flags.append(Flag(vector(max(edges, key=lambda e: e[0, 2])[0]), text, STOCK))
    text = (
        tr("Parts at the greatest, moved {factor:g} times")
        if greatest
        else tr("Parts at the least, moved {factor:g} times")
    )
    picture.keys.append(Key(text.format(factor=factor), STOCK))
