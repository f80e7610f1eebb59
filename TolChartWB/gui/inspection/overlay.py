"""Measured points on the model: a deviation map, a flag on each face, and one finding's zone."""

from collections import defaultdict
from typing import Any, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.inspection.objects import design_of
from TolChartWB.document.shapes.tree import shown_instance
from TolChartWB.gui.scene.labels import Flag, Key, heading
from TolChartWB.gui.scene.live import Picture
from TolChartWB.gui.scene.shapes import placed_points
from TolChartWB.gui.scene.zones import colour_bar, draw_zone, round_factor, thinned
from TolChartWB.metrology.nominal import Patch
from TolChartWB.metrology.result import Finding, InspectionResult, SampleResult
from TolChartWB.reports.graphics.colour_map import deviation_colours, deviation_span
from TolChartWB.reports.graphics.palette import TONE_COLOURS
from TolChartWB.reports.inspection.tables import finding_heading
from TolChartWB.tolerancing import arrays
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array, vector

_MARKS = {"pass": "✓", "fail": "✗", "undecided": "?"}
_URGENCY = {"pass": 0, "undecided": 1, "fail": 2}


class FindingFocus(NamedTuple):
    """`exaggeration` scales the automatic one; 0 draws the points where they are."""

    piece: int = 0
    finding: int | None = None
    exaggeration: float = 1.0


def draw(obj: DocumentObject, focus: FindingFocus | None) -> Picture:
    result: InspectionResult = result_of(obj)
    focus, study = focus or FindingFocus(), result.study
    if not result.samples or study.nominal is None:
        return Picture(keys=[Key(obj.Label), Key(tr("No points yet"))])
    piece = result.samples[min(focus.piece, len(result.samples) - 1)]
    pose, units = shown_instance(obj.Document, design_of(obj).source).pose, Units(study.units)
    picture = Picture(keys=[heading(piece.sample.name, piece.verdict)])
    assert piece.assignment is not None
    shown = thinned(np.flatnonzero(piece.assignment.labels >= 0))
    points, labels = piece.assignment.points[shown], piece.assignment.labels[shown]
    index = {patch.name: number for number, patch in enumerate(study.nominal.patches)}

    def on(feature: str) -> Any:
        return points[
            np.isin(labels, [index.get(n, -1) for n in study.sides.get(feature, [feature])])
        ]

    if focus.finding is not None and focus.finding < len(piece.findings):
        finding = piece.findings[focus.finding]
        if finding.zone and len(own := on(finding.feature)):
            draw_zone(picture, finding, own, pose, units, focus.exaggeration)
            picture.keys.insert(1, finding_key(finding, units))
            return picture
    deviations = piece.assignment.deviations[shown]
    if len(points):
        normals = np.zeros_like(points)
        for label in np.unique(labels):
            normals[labels == label] = _normals(
                study.nominal.patches[label], points[labels == label]
            )
        _draw_map(
            picture,
            placed_points(pose, points),
            normals @ np.array(pose.rotation).T,
            deviations,
            units,
            focus.exaggeration,
        )
    for feature, finding in _worst_findings(piece).items():
        own = on(feature)
        centre = study.part.feature(feature).geometry.centre
        spot = own[np.linalg.norm(own - centre, axis=1).argmin()] if len(own) else np.array(centre)
        text = finding.label if finding.verdict == "pass" else finding_key(finding, units).text
        flag = f"{_MARKS[finding.verdict]} {text}"
        picture.flags.append(
            Flag(vector(placed_points(pose, spot)), flag, TONE_COLOURS[finding.verdict])
        )
    return picture


def _draw_map(
    picture: Picture, points: Array, normals: Array, deviations: Array, units: Units, scale: float
) -> None:
    span, size = deviation_span(deviations, units), float(np.linalg.norm(np.ptp(points, axis=0)))
    factor = round_factor(scale * 0.012 * size / span)
    # Raised until the lowest clears the solid, which would otherwise hide it.
    heights = factor * (np.clip(deviations, -span, span) + span) - deviations + size / 1000
    colours = deviation_colours(deviations, span)
    picture.scene.cloud(points + normals * heights[:, None], colours, hidden_by_parts=True)
    picture.keys.append(colour_bar(span, units))
    if factor > 1:
        picture.keys.append(Key(tr("From the model; heights {factor:g} times", factor=factor)))


def _normals(patch: Patch, points: Array) -> Array:
    if patch.geometry:
        return patch.geometry.outward(points)
    corners = patch.vertices[patch.triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    return arrays.units(normals[cKDTree(corners.mean(axis=1)).query(points)[1]])


def _worst_findings(piece: SampleResult) -> dict[str, Finding]:
    by_feature = defaultdict(list)
    for finding in piece.findings:
        if not finding.informative:
            by_feature[finding.feature].append(finding)
    return {
        feature: max(findings, key=lambda each: (_URGENCY[each.verdict], each.used or 0))
        for feature, findings in by_feature.items()
    }


def finding_key(finding: Finding, units: Units) -> Key:
    value = "" if finding.value is None else units.length(finding.value)
    text = f"{finding_heading(finding)} {value}".strip()
    return Key(text, TONE_COLOURS[finding.verdict])
