"""An inspection plan on the model: its datums, its numbers, and the points to probe."""

from collections import defaultdict

import numpy as np

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.inspection.objects import design_of
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.document.shapes.tree import shown_instance
from TolChartWB.gui.parts.overlay import spot_on
from TolChartWB.gui.scene.labels import Flag, Key
from TolChartWB.gui.scene.live import Picture
from TolChartWB.gui.scene.scene import LINK
from TolChartWB.gui.scene.shapes import paint_faces, placed_points
from TolChartWB.metrology.inspection_plan.probing import probe_points
from TolChartWB.reports.graphics.palette import CRITICAL, DATUM, STOCK


def draw(obj: DocumentObject, focus: int | None) -> Picture:
    """`focus` is an item, whose feature is lit with its probe points."""
    result, design = result_of(obj), design_of(obj)
    placed, picture = shown_instance(obj.Document, design.source), Picture(keys=[Key(obj.Label)])
    letters = {each.feature: each.letter for each in result.frame}
    items = defaultdict(list)
    for each in result.items:
        items[each.feature].append(each)
    for name in dict.fromkeys([*letters, *items]):
        colour = (
            CRITICAL
            if any(each.critical for each in items[name])
            else DATUM
            if name in letters
            else LINK
        )
        numbers = shortlist((str(each.number) for each in items[name]), 4)
        picture.flags.append(
            Flag(spot_on(placed, design.by_name[name]), numbers, colour, letters.get(name, ""))
        )
    picture.keys += [Key(tr("On the critical loop"), CRITICAL), Key(tr("Datums"), DATUM)]
    if focus is not None and focus < len(result.items):
        surface = design.by_name[result.items[focus].feature]
        paint_faces(picture.scene, placed, surface.faces, STOCK, 0.3)
        names = [design.names[side] for side in surface.sides or (surface,)]
        points = np.array([probe.point for probe in probe_points(nominal_of(design), names)])
        picture.scene.dots(placed_points(placed.pose, points.reshape(-1, 3)), STOCK, 7)
        picture.keys.append(Key(tr("The points to probe"), STOCK))
    return picture
