"""A machining simulation on the model: a setup's locators, and the cut faces by variation."""

from typing import NamedTuple

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of, study_of
from TolChartWB.document.inspection.objects import design_of
from TolChartWB.document.shapes.tree import shown_instance
from TolChartWB.gui.scene.labels import Flag, Key, heading
from TolChartWB.gui.scene.live import Picture
from TolChartWB.gui.scene.shapes import arrow, paint_faces, placed_points
from TolChartWB.gui.scene.zones import colour_bar
from TolChartWB.machining.fixtures.fixture import contacts_of
from TolChartWB.machining.result import SimulationResult
from TolChartWB.machining.study import Locator, SimulationStudy
from TolChartWB.reports.graphics.colour_map import deviation_colours, deviation_span
from TolChartWB.reports.graphics.palette import CRITICAL, DATUM, STOCK
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import vector


class SetupFocus(NamedTuple):
    """`proposed` are other places for the setup's locators."""

    setup: int = 0
    proposed: tuple[Locator, ...] = ()


def _locators(obj: DocumentObject, study: SimulationStudy, focus: SetupFocus) -> Picture:
    picture, design = Picture(), design_of(obj)
    pose = shown_instance(obj.Document, design.source).pose
    length = design.survey.shape.BoundBox.DiagonalLength / 10
    for setup in study.setups[focus.setup : focus.setup + 1]:
        for locators, colour, title in (
            (setup.locators, DATUM, tr("The locators of {name}", name=setup.name)),
            (focus.proposed, CRITICAL, tr("The improved layout")),
        ):
            tails = {}
            for contact in contacts_of(study, locators):
                tip = np.array(contact.point)
                tail, tip = placed_points(
                    pose, np.array([tip - length * np.array(contact.normal), tip])
                )
                arrow(picture.scene, tail, tip, colour, length / 3)
                tails[contact.locator.name] = tail
            if colour == DATUM:
                picture.flags += [Flag(vector(tail), name, colour) for name, tail in tails.items()]
            picture.keys += [Key(title, colour)] * bool(tails)
    return picture


def sketch(obj: DocumentObject, focus: SetupFocus | None) -> Picture:
    study, focus, design = study_of(obj), focus or SetupFocus(), design_of(obj)
    picture, placed = _locators(obj, study, focus), shown_instance(obj.Document, design.source)
    for setup in study.setups[focus.setup : focus.setup + 1]:
        for name in setup.cuts:
            paint_faces(picture.scene, placed, design.by_name[name].faces, STOCK, 0.35)
        picture.keys += [Key(tr("What it cuts"), STOCK)] * bool(setup.cuts)
    return picture


def draw(obj: DocumentObject, focus: SetupFocus | None) -> Picture:
    result: SimulationResult = result_of(obj)
    study, units = result.study, Units(result.study.units)
    picture = _locators(obj, study, focus or SetupFocus())
    picture.keys.insert(0, heading(obj.Label, result.verdict))
    if result.faces:
        pose = shown_instance(obj.Document, design_of(obj).source).pose
        span = deviation_span(np.array([face.spread.max() for face in result.faces]), units)
        patches = {patch.name: patch for patch in study.nominal.patches}
        for face in result.faces:
            patch, colours = patches[face.feature], deviation_colours(face.spread, span)
            picture.scene.coat(placed_points(pose, patch.vertices), patch.triangles, colours)
        picture.keys.append(Key(tr("How far the cut faces stray from the model, ±3σ:")))
        picture.keys.append(colour_bar(span, units, from_zero=True))
    return picture
