"""What the drawing says, as a flag on each feature: datums, sizes, GD&T and remarks."""

import textwrap
from collections import defaultdict

import numpy as np

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.imports.objects import Remark
from TolChartWB.document.parts.designs import Design, designs_of, part_data
from TolChartWB.document.parts.editing import general_class_in
from TolChartWB.document.parts.objects import source_of
from TolChartWB.document.parts.unread import short_text
from TolChartWB.document.shapes.tree import Placed, shown_instance
from TolChartWB.gui.scene.labels import Flag, Key
from TolChartWB.gui.scene.live import Picture
from TolChartWB.gui.scene.scene import LINK
from TolChartWB.gui.scene.shapes import mesh_of
from TolChartWB.gui.widgets import typed
from TolChartWB.reports.cells import size_text
from TolChartWB.reports.graphics.palette import DATUM, TONE_COLOURS
from TolChartWB.tolerancing.drawing.words import frame_words
from TolChartWB.tolerancing.vectors import Vector, vector

_LONGEST = 46


def spot_on(placed: Placed, surface: Surface) -> Vector:
    """Return a point of a feature to hang a flag on. Its centre may be in a hole."""
    points, corners, _ = mesh_of(placed, surface.faces)
    middles, centre = (
        points[np.array(corners)].mean(axis=1),
        placed.pose.point(surface.geometry.centre),
    )
    return vector(middles[np.linalg.norm(middles - centre, axis=1).argmin()])


def draw(folder: DocumentObject, focus: object) -> Picture:
    document = folder.Document
    picture = Picture(keys=[Key(tr("Tolerances on the model"))])
    for key, data in part_data(document).items():
        for design in (
            designs_of(document, source_of(data["Feature"][0])) if key and data["Feature"] else ()
        ):
            picture.flags += _flags(document, design)
    picture.keys += [Key(tr("Datums"), DATUM), Key(tr("Sizes and GD&T"), LINK)]
    if remarks := Remark.find(document):
        text = tr("Not evaluated, and listed in the tree: {count}", count=len(remarks))
        picture.keys.append(Key(text, TONE_COLOURS["undecided"]))
    return picture


def _flags(document: Document, design: Design) -> list[Flag]:
    part, units = design.part(general_class_in(document)), typed.units()
    placed, flags = shown_instance(document, design.source), []
    controls = part.controls
    letters = {datum.feature.name: datum.text for datum in controls.datums}
    said: dict[str, list[str]] = defaultdict(list)
    for size in (each for each in controls.sizes if not each.assumed):
        nominal = size_text(size.feature.geometry, units)
        said[size.feature.name].append(f"{nominal} {units.limits(size.limits)}")
    for zone in controls.zones:
        for feature in zone.features:
            said[feature.name].append(frame_words(zone.entry, zone.is_round, units))
    for distance in (each for each in controls.distances if not each.assumed):
        start = distance.start
        text = tr(
            "{size} {limits} from {start}",
            size=units.nominal(abs(distance.nominal)),
            limits=units.limits(distance.entry.limits or distance.limits),
            start=letters.get(start.name, start.label) if start else tr("the origin"),
        )
        said[distance.end.name].append(text)
    for name in {*letters, *said}:
        text = (
            shortlist(said[name], 2)
            if len(", ".join(said[name][:2])) < _LONGEST
            else shortlist(said[name], 1)
        )
        colour = DATUM if name in letters else LINK
        flags.append(
            Flag(spot_on(placed, design.by_name[name]), text, colour, letters.get(name, ""))
        )
    drawn = {obj.FullName: surface for surface, obj in design.feature_objects.items()}
    for remark in Remark.find(document):
        if remark.Feature is not None and remark.Feature.FullName in drawn:
            spot = spot_on(placed, drawn[remark.Feature.FullName])
            text = textwrap.shorten(short_text(remark), _LONGEST, placeholder="…")
            flags.append(Flag(spot, text, TONE_COLOURS["undecided"]))
    return sorted(flags, key=lambda flag: (not flag.letter, flag.text, flag.point))
