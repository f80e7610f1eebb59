"""From places in the model to pixels of the 3D view."""

from typing import Any

import FreeCADGui as Gui
import numpy as np

from TolChartWB.tolerancing.vectors import Array


def view_of(document_name: str) -> Any:
    """Return a document's first 3D view, or None."""
    return next(iter(Gui.getDocument(document_name).mdiViewsOfType("Gui::View3DInventor")), None)


def project(view: Any, points: Any) -> Array:
    """Return each point's pixels from the top left, and its depth, (n, 3)."""
    width, height = view.getSize()
    aspect = width / max(height, 1)
    volume = view.getCameraNode().getViewVolume(aspect)
    if aspect < 1:
        volume.scale(1 / max(aspect, 0.01))
    matrix = np.array(volume.getMatrix().getValue())
    clip = np.reshape(points, (-1, 3)) @ matrix[:3] + matrix[3]
    with np.errstate(all="ignore"):
        fractions = np.clip(np.nan_to_num(clip[:, :3] / clip[:, 3:], nan=-9.0), -9, 9)
    return np.asarray((fractions * (0.5, -0.5, 1) + (0.5, 0.5, 0)) * (width, height, 1))
