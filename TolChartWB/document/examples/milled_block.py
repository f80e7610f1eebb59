"""A block that four setups mill and drill, modelled from its study file.

The block and its operations are from Feng (2004), A CAD based Computer-Aided Tolerancing Model for
the Machining Process. The locators and the surface and tool errors are ours.
"""

import math

import FreeCAD as App

from TolChartWB.base.paths import EXAMPLES
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.study import Cut
from TolChartWB.document.chart.sequence import insert_cuts
from TolChartWB.document.chart.stations import add_chart, add_station
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import assign, transaction
from TolChartWB.document.examples import modelling as model
from TolChartWB.document.parts import editing as part_editing
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.document.simulation import editing as simulation_editing
from TolChartWB.document.simulation.objects import SetupCut
from TolChartWB.formats.studies.files import read_study
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.tolerancing.vectors import X


def published() -> SimulationStudy:
    study = read_study(EXAMPLES / "milled_block.json")
    assert isinstance(study, SimulationStudy)
    return study


def toleranced_block() -> tuple[DocumentObject, dict[str, Selected]]:
    """Return the block with its tolerances and its sequence, and its faces by name."""
    part, document = published().part, model.new_document(tr("Milled block"))
    block, hole = model.body(document, "Block"), part.feature("Hole").geometry
    model.block(block, (100, 134, 94))
    model.block(block, (100, 30 * math.sqrt(2), 40), (0, 0, 64), cut=True)
    block.Tip.Placement.Rotation = App.Rotation(App.Vector(X), 45)
    x, y, z = hole.centre
    model.cylinder(block, hole.size, (x, y, z - hole.length / 2), 100, cut=True)
    model.paint(block, (0.72, 0.75, 0.8))
    document.recompute()
    faces = {
        each.name: model.round_face(block, hole.size, hole.centre)
        if each.geometry.is_round
        else model.flat_face(block, each.geometry.direction, each.geometry.centre)
        for each in part.features
    }
    with transaction(document, tr("Milled block")):
        for each in part.features:
            tolerance = f"{each.limits.upper:+g}/{each.limits.lower:+g}" if each.limits else ""
            part_editing.add_feature(faces[each.name], name=each.name, tolerance=tolerance)
        for datum in part.datums:
            part_editing.add_datum(faces[datum.feature], datum.letter)
        for t in part.tolerances:
            part_editing.add_geometric_tolerance(
                faces[t.feature], t.characteristic, t.zone, t.datums, t.modifier
            )
        _add_sequence(faces)
    return block, faces


def _add_sequence(faces: dict[str, Selected]) -> None:
    """Chart the height. Only the top's operation moves a face of that chart."""
    chart = add_chart(faces["Base"], find_faces=False)
    top = add_station(chart, faces["Top"])
    part_editing.add_dimension(faces["Base"], faces["Top"], "±0.5")
    rows = (
        Cut(operation="10", machine="milling", action="other", note=tr("the slope")),
        Cut("A", top, operation="20", machine="milling"),
        Cut(operation="30", machine="milling", action="other", note=tr("the side")),
        Cut(operation="40", machine="drilling", action="other", note=tr("the hole")),
    )
    insert_cuts(chart, rows)


def build() -> Document:
    study, (block, faces) = published(), toleranced_block()
    with transaction(block.Document, study.name):
        simulation = simulation_editing.add_simulation(faces["Base"])
        assign(
            simulation, Stock=study.stock, Parts=study.parts, Seed=study.seed, Points=study.points
        )
        for each in study.setups:
            setup = simulation_editing.add_setup(simulation)
            simulation_editing.locate_on(setup, [])
            for locator in each.locators:
                obj = simulation_editing.add_locator(setup, faces[locator.feature], locator.point)
                assign(obj, PlusMinus=locator.plus_minus)
            if not SetupCut.within(setup):
                simulation_editing.toggle_cut(setup, faces[each.cuts[0]])
            assign(setup, Noise=each.machine.noise, ToolSize=each.machine.tool_size)
    return block.Document
