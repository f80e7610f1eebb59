"""A part's probe points out to a table, and their measured values back as an inspection."""

import math
from collections.abc import Sequence
from pathlib import Path

import FreeCAD as App
import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject, display_unit
from TolChartWB.document.core.stored import assign, holder_of, transaction
from TolChartWB.document.inspection import clouds, objects
from TolChartWB.document.inspection.editing import add_measured_piece
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.parts.editing import check_linkable, existing_feature
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.document.shapes.tree import matrix_of
from TolChartWB.formats.tables.probes import ProbeReading, read_probe_table, write_probe_table
from TolChartWB.metrology.alignment.registration import pose_from_pairs
from TolChartWB.metrology.alignment.surfaces import surface_of
from TolChartWB.metrology.inspection_plan.probing import probe_points
from TolChartWB.metrology.nominal import Patch
from TolChartWB.tolerancing.vectors import Array

_OFF_FACE = 0.02
"""How far, in mm, rounding may have moved a nominal point: three decimals of an inch."""


def export_probe_points(
    document: Document, design: Design, features: Sequence[str], path: str | Path
) -> None:
    """Write .csv or .xlsx in the part's own coordinates. A slot or tab gives both its sides."""
    faces = [face for name in features for face in design.sides.get(name, (name,))]
    if not faces:
        part = design.named(design.source.Label)
        raise InputError(tr("{part} has nothing to probe. Add a tolerance first.", part=part))
    write_probe_table(path, probe_points(nominal_of(design), faces), display_unit())


def load_probe_results(
    document: Document, design: Design, path: str | Path, probe_radius: float = 0.0
) -> DocumentObject:
    """Return an inspection of the measured rows: a new one, unless one holds them already.

    With a `probe_radius`, in mm, they are the probe's centres.
    """
    if not 0 <= probe_radius < math.inf:
        raise InputError(tr("The probe radius must be zero or more."))
    check_linkable(document, design.source)
    table = read_probe_table(path)
    by_feature: dict[str, list[ProbeReading]] = {}
    for touch in table.measured:
        by_feature.setdefault(touch.feature, []).append(touch)
    patches = {patch.name: patch for patch in nominal_of(design).patches if patch.geometry}
    pairs = np.vstack([_pairs(patches, each, probe_radius) for each in by_feature.values()])
    if len(table.measured) < 3:
        name = Path(path).name
        raise InputError(
            tr("{name} has too few points to align. Measure at least three.", name=name)
        )
    points = {name: np.array([t.measured for t in each]) for name, each in by_feature.items()}
    if (known := _holding(document, design, points, probe_radius)) is not None:
        return known
    notes = [tr("From {file}.", file=Path(path).name)]
    if table.blank:
        notes.append(tr("Rows left blank and skipped: {count}.", count=table.blank))
    start = None
    try:
        start = App.Placement(matrix_of(pose_from_pairs(pairs[:, :3], pairs[:, 3:])))
    except InputError:
        notes.append(tr("The nominal points do not give the pose, so it is sought."))
    loaded: dict[str, clouds.Loaded] = {}
    for name, found in points.items():
        label = tr("{name} points", name=design.label(design.by_name[name]))
        taken = "" if loaded else " ".join(notes)
        loaded[name] = clouds.Loaded(label, found, "mm", taken, probe_radius)
    with transaction(document, tr("Load probe results")):
        label = tr("{part} inspection", part=design.named(design.source.Label))
        piece = add_measured_piece(document, design, label, Path(path).stem, loaded)
        if start is not None:
            assign(piece, Start=start, Aligned=True)
    return holder_of(piece)


def _pairs(patches: dict[str, Patch], touches: Sequence[ProbeReading], radius: float) -> Array:
    """Return one feature's measured points beside where the probe should have been, (n, 6)."""
    name = touches[0].feature
    if name not in patches:
        hint = suggestion(name, patches)
        problem = tr('There is no feature "{name}" to probe. {hint}', name=name, hint=hint)
        raise touches[0].row.error(problem, "feature")
    paired = [touch for touch in touches if touch.nominal is not None]
    if not paired:
        return np.empty((0, 6))
    nominal = np.array([touch.nominal for touch in paired])
    heights, normals, insets = surface_of(patches[name]).measure(nominal)
    if (off := np.maximum(np.abs(heights), -insets) > _OFF_FACE).any():
        raise paired[int(off.argmax())].row.error(
            tr(
                "The nominal point is not on {name}. The table is of another part, or the model "
                "has changed: export the probe points again.",
                name=name,
            )
        )
    return np.hstack([[touch.measured for touch in paired], nominal + radius * normals])


def _holding(
    document: Document, design: Design, points: dict[str, Array], radius: float
) -> DocumentObject | None:
    """Return the inspection that has these very points as a piece."""
    features = [existing_feature(document, design.source, design.by_name[n]) for n in points]
    for inspection in objects.Inspection.find(document):
        for piece in objects.pieces_of(inspection):
            held = objects.clouds_of(piece)
            if len(held) == len(points) and all(
                cloud.OnFeature
                and (cloud.Feature, cloud.ProbeRadius.Value) == (feature, radius)
                and np.array_equal(clouds.points_of(cloud), found)
                for cloud, feature, found in zip(held, features, points.values(), strict=True)
            ):
                return inspection
    return None
