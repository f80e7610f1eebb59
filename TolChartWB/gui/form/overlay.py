"""A form check's points, in their zone."""

import numpy as np

from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.gui.inspection.overlay import FindingFocus, finding_key
from TolChartWB.gui.scene.labels import heading
from TolChartWB.gui.scene.live import Picture
from TolChartWB.gui.scene.zones import draw_zone, thinned
from TolChartWB.metrology.result import FormResult
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Pose


def draw(obj: DocumentObject, focus: FindingFocus | None) -> Picture:
    result: FormResult = result_of(obj)
    focus, units = focus or FindingFocus(), Units(result.study.units)
    finding = result.findings[min(focus.finding or 0, len(result.findings) - 1)]
    picture = Picture(keys=[heading(obj.Label, result.verdict), finding_key(finding, units)])
    points = result.points[thinned(np.arange(len(result.points)))]
    draw_zone(picture, finding, points, Pose(), units, focus.exaggeration)
    picture.scene.count_in_fit(points)
    return picture
