"""The mould base with studies of several kinds, ready for its release check."""

from TolChartWB.base.translation import tr
from TolChartWB.document.chart.sequence import propose_sequence
from TolChartWB.document.chart.stations import add_chart
from TolChartWB.document.core.compat import Document
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.examples import modelling as model
from TolChartWB.document.examples.stack_ups import four_guides
from TolChartWB.document.inspection_plan.objects import add_inspection_plan
from TolChartWB.document.parts.editing import add_dimension
from TolChartWB.document.release.objects import release_check_in
from TolChartWB.tolerancing.vectors import ORIGIN, Z

_THICKNESS = 30


def build() -> Document:
    document = four_guides()
    with transaction(document, tr("Release check")):
        back = model.flat_face(document.top_plate, Z, ORIGIN)
        face = model.flat_face(document.top_plate, Z, (0, 0, _THICKNESS))
        add_dimension(back, face, "±0.1")
        propose_sequence(add_chart(back))
        add_inspection_plan(back)
        release_check_in(document).Revision = "A"
    return document
