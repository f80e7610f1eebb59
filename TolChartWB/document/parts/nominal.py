"""A solid's surface as arrays, for inspection."""

import MeshPart
import numpy as np

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Shape
from TolChartWB.document.parts.designs import Design
from TolChartWB.metrology.alignment.mesh import Mesh
from TolChartWB.metrology.nominal import Nominal, Patch
from TolChartWB.tolerancing.features.base import Geometry

_ANGLE = 0.2
_DEFLECTION = 0.002
_RELATIVE_DEFLECTION = 1e-5


def nominal_of(design: Design) -> Nominal:
    """Return a patch for each surface, then for each ignored face.

    The same object comes back while the shape and the names are unchanged.
    """
    solid, key = design.solid, ("nominal", design.index)
    groups: list[tuple[str, Geometry | None, tuple[int, ...]]] = [
        (design.names[surface], surface.geometry, surface.faces) for surface in solid.surfaces
    ]
    groups += [(f"Face{number}", None, (number,)) for number in solid.ignored]
    known = design.survey.notes.get(key)
    if not isinstance(known, Nominal):
        # Meshing a shape changes how it is drawn, and its bounding box.
        shape = design.survey.shape.copy()
        size = shape.Solids[design.index].BoundBox.DiagonalLength
        deflection = max(_DEFLECTION, _RELATIVE_DEFLECTION * size)
        # The faces keep this mesh. Their own, with its finer angle, has many times the triangles.
        MeshPart.meshFromShape(
            Shape=shape.Solids[design.index],
            LinearDeflection=0.9 * deflection,
            AngularDeflection=_ANGLE,
        )
        faces, patches = shape.Faces, list[Patch]()
        for name, geometry, numbers in groups:
            progress.step(tr("Meshing faces"), len(patches), len(groups))
            mesh = _mesh({number: faces[number - 1] for number in numbers}, deflection)
            patches.append(Patch(name, geometry, mesh.vertices, mesh.triangles, mesh.polylines()))
        known = Nominal(tuple(patches), deflection)
    elif [patch.name for patch in known.patches] != [name for name, _, _ in groups]:
        renamed = (
            Patch(name, old.geometry, old.vertices, old.triangles, old.edges)
            for old, (name, _, _) in zip(known.patches, groups, strict=True)
        )
        known = Nominal(tuple(renamed), known.deflection)
    design.survey.notes[key] = known
    return known


def _mesh(faces: dict[int, Shape], deflection: float) -> Mesh:
    vertices: list[tuple[float, float, float]] = []
    triangles = []
    for number, face in faces.items():
        points, corners = face.tessellate(10 * deflection)
        if not corners:
            raise InputError(
                tr(
                    "Face{number} cannot be meshed. Repair it: Part, Check geometry shows how it "
                    "is faulty.",
                    number=number,
                )
            )
        triangles.append(np.array(corners, dtype=np.int64) + len(vertices))
        vertices += [(point.x, point.y, point.z) for point in points]
    return Mesh(np.array(vertices), np.concatenate(triangles))
