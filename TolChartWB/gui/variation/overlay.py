"""The mates that block an assembly, on the model."""

from TolChartWB.assembly.model.study import VariationResult
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.gui.assembly.overlay import mate_marks
from TolChartWB.gui.scene.labels import Flag, Key, heading
from TolChartWB.gui.scene.live import Picture
from TolChartWB.reports.graphics.palette import TONE_COLOURS
from TolChartWB.reports.percentages import percent_text
from TolChartWB.tolerancing.vectors import vector

_MOST_FLAGGED = 12


def draw(obj: DocumentObject, focus: object) -> Picture:
    result: VariationResult = result_of(obj)
    picture = Picture(keys=[heading(obj.Label, result.verdict)])
    text = tr("Assembly yield: {percent}", percent=percent_text(result.assembly_yield))
    picture.keys.append(Key(text))
    for blocker in result.blockers[:_MOST_FLAGGED]:
        marks = list(mate_marks(result.study.assembly, blocker.mate))
        picture.scene.rimmed_lines(marks, TONE_COLOURS["fail"], 3)
        first, second = blocker.mate.features
        text = f"{first.part} – {second.part}: {percent_text(blocker.fraction)}"
        picture.flags.append(Flag(vector(marks[0][0]), text, TONE_COLOURS["fail"]))
    if result.blockers:
        picture.keys.append(Key(tr("Mates that block, and how often"), TONE_COLOURS["fail"]))
    return picture
