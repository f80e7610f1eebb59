"""A machined block, and a simulated scan of it that passes some tolerances and fails others."""

import FreeCAD as App
import numpy as np
from scipy.spatial.transform import Rotation

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.examples import modelling as model
from TolChartWB.document.inspection.clouds import Loaded
from TolChartWB.document.inspection.editing import add_inspection, add_points
from TolChartWB.document.parts import editing
from TolChartWB.document.parts.designs import designs_of
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.metrology.alignment.sampling import sample_surface
from TolChartWB.tolerancing.vectors import ORIGIN, Array, X, Y, Z, unit

BORE = (30.0, 25.0, 0.0)
TOP_RISE, BORE_SHIFT, BORE_GROWTH, LOBING, NOISE = 0.06, (0.036, -0.027), 0.02, 0.012, 0.001
"""The planted errors: the top's rise along X, and the bore's offset, oversize and three lobes."""


def toleranced_block() -> DocumentObject:
    document = model.new_document(tr("Inspected block"))
    block = model.body(document, "Block")
    model.block(block, (100, 60, 30))
    model.block(block, (40, 60, 40), (80, 0, 30), cut=True)
    block.Tip.Placement.Rotation = App.Rotation(App.Vector(Y), 45)
    model.cylinder(block, 24, BORE, 30, cut=True)
    model.paint(block, (0.72, 0.75, 0.8))
    document.recompute()
    faces = {
        tr("Base"): model.flat_face(block, Z, ORIGIN),
        tr("Front"): model.flat_face(block, Y, ORIGIN),
        tr("End"): model.flat_face(block, X, ORIGIN),
        tr("Top"): model.flat_face(block, Z, (0, 0, 30)),
        tr("Chamfer"): model.flat_face(block, unit((1, 0, 1)), (80, 0, 30)),
        tr("Bore"): model.round_face(block, 24, BORE),
    }
    with transaction(document, tr("Inspected block")):
        base, front, end, top, chamfer, bore = (
            editing.add_feature(face, name=name) for name, face in faces.items()
        )
        for feature in (base, front, end):
            editing.add_datum(feature)
        editing.edit(bore, Tolerance="H10")
        editing.add_dimension(base, top, "±0.1")
        editing.add_geometric_tolerance(base, "flatness", 0.02)
        editing.add_geometric_tolerance(front, "perpendicularity", 0.05, "A")
        editing.add_geometric_tolerance(top, "flatness", 0.03)
        editing.add_geometric_tolerance(top, "parallelism", 0.04, "A")
        editing.add_geometric_tolerance(chamfer, "angularity", 0.08, "A")
        editing.add_geometric_tolerance(bore, "roundness", 0.02)
        editing.add_geometric_tolerance(bore, "position", 0.1, "ABC", "MMC")
    return block


def simulated_scan(block: DocumentObject, count: int = 60_000, seed: int = 1) -> Array:
    """Return points with the planted errors, and a fixture's plate, in an arbitrary pose."""
    random, nominal = np.random.default_rng(seed), nominal_of(designs_of(block.Document, block)[0])
    points, normals, labels = sample_surface(nominal, count, random)
    names = np.array([patch.name for patch in nominal.patches])[labels]
    excess = random.normal(0, NOISE, len(points))
    top, bore = names == tr("Top"), names == tr("Bore")
    excess[top] += TOP_RISE * (points[top, 0] / 80 - 0.5)
    angles = np.arctan2(points[bore, 1] - BORE[1], points[bore, 0] - BORE[0])
    excess[bore] -= BORE_GROWTH + LOBING * np.cos(3 * angles)
    points[bore, :2] += BORE_SHIFT
    plate = random.uniform((-20, -20, -8), (120, 80, -8), (count // 8, 3))
    scene = np.concatenate([points + excess[:, None] * normals, plate])
    return np.asarray(Rotation.random(random_state=seed).apply(scene) + np.array([240, -130, 55]))


def build() -> Document:
    block = toleranced_block()
    taken = tr("These points are simulated, with planted errors; nothing was measured.")
    with transaction(block.Document, tr("Inspected block")):
        inspection = add_inspection(model.flat_face(block, Z, ORIGIN))
        add_points(inspection, Loaded(tr("Simulated scan"), simulated_scan(block), "mm", taken))
    return block.Document
