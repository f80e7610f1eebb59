"""One row of the preview of a revision."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.imports.proposals import Proposal
from TolChartWB.document.imports.revision.motion import as_pose
from TolChartWB.document.imports.revision.pairing import PlacedSolid
from TolChartWB.document.shapes.survey import (
    Survey,
)
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array, Pose, norm

Spot = tuple[Survey, Sequence[int], Pose]
"""Faces of a shape that may be in no document yet, and where that shape stands."""


@dataclass(frozen=True, eq=False)
class RevisionRow(Proposal):
    """What a revision does to a part, a `feature` or a dimension.

    An ambiguous feature is left lost. To accept one of its `suggestions`, apply that in its place.
    """

    feature: DocumentObject = None
    suggestions: tuple["RevisionRow", ...] = ()
    old_spot: Spot | None = None
    new_spot: Spot | None = None


def whole(piece: PlacedSolid, pose: Pose) -> Spot:
    numbers = [n for n, solid in piece.survey.solid_of.items() if solid == piece.solid]
    return piece.survey, numbers, pose


def described(matrix: Array, units: Units) -> str:
    angle = np.degrees(np.arccos(np.clip((np.trace(matrix[:3, :3]) - 1) / 2, -1, 1)))
    distance = units.amount(norm(as_pose(matrix).translation))
    return tr("moved by {distance} and turned by {angle}°", distance=distance, angle=f"{angle:.1f}")
