"""A shaded isometric picture of solids. What is marked shows through what hides it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from TolChartWB.metrology.nominal import Indices
from TolChartWB.reports.graphics.raster import nearest, png, view_axes
from TolChartWB.tolerancing.vectors import Array

_AXES = view_axes((1.0, -1.0, 1.0))
_LIGHT = np.array((-0.3, -0.55, 0.78))
_SIZE, _MARGIN = np.array((1200.0, 760.0)), 6
_PLAIN = "#c9ced4"
_THROUGH = 0.45
"""The strength of a marked face behind another."""
_STEP = 12.0
"""Neighbours on one face that differ by more pixels of depth than this have an outline between."""


class PictureKey(NamedTuple):
    """A line of the legend."""

    text: str
    colour: str
    shows_through: bool = True


@dataclass(frozen=True)
class ModelPicture:
    png: bytes
    width: int
    height: int
    keys: tuple[PictureKey, ...] = ()


def render(
    corners: Array, faces: Indices, marks: Indices, keys: Sequence[PictureKey]
) -> ModelPicture:
    """Draw triangles, (m, 3, 3), which wind anticlockwise seen from outside.

    Each has the number of its face, and the index of its key or else -1. Earlier keys matter more.
    """
    seen = corners @ _AXES
    low, extent = seen.min(axis=(0, 1)), np.maximum(np.ptp(seen, axis=(0, 1))[:2], 1e-9)
    scale = float(np.min((_SIZE - 2 * _MARGIN) / extent))
    width, height = (int(each) + 1 for each in extent * scale + 2 * _MARGIN)
    # Rows run downwards, which turns the winding round.
    normals = np.cross(seen[:, 2] - seen[:, 0], seen[:, 1] - seen[:, 0])
    seen, lengths = (seen - low) * scale + _MARGIN, np.linalg.norm(normals, axis=1) + 1e-300
    light = 0.62 + 0.38 * np.maximum(normals @ _LIGHT * np.sign(normals[:, 2]) / lengths, 0.0)
    hues = np.array([tuple(bytes.fromhex(c[1:])) for c in (*(k.colour for k in keys), _PLAIN)])
    colours = (hues[marks] * light[:, None]).astype(np.uint8)

    def layer(chosen: Indices) -> tuple[NDArray[np.uint8], Indices]:
        owner, depth = nearest(seen[chosen], (height, width))
        white = np.full((1, 3), 255, np.uint8)
        pixels = np.concatenate([colours[chosen], white])[owner]
        pixels[_outlines(np.append(faces[chosen], -1)[owner], depth)] //= 4
        return pixels, owner

    pixels, owner = layer(facing := np.flatnonzero(normals[:, 2] > 0))
    in_front = np.append(marks[facing], -1)[owner]
    for mark in reversed([index for index, key in enumerate(keys) if key.shows_through]):
        marked, owner = layer(np.flatnonzero(marks == mark))
        hidden = (owner >= 0) & ((in_front < 0) | (in_front > mark))
        pixels[hidden] = pixels[hidden] * (1 - _THROUGH) + marked[hidden] * _THROUGH
    return ModelPicture(png(pixels), width, height, tuple(keys))


def _outlines(faces: Indices, depth: Array) -> NDArray[np.bool_]:
    depth = np.where(faces < 0, 0.0, depth)
    found = np.zeros(faces.shape, bool)
    for axis, target in ((0, found[1:]), (1, found[:, 1:])):
        target[:] |= (np.diff(faces, axis=axis) != 0) | (np.abs(np.diff(depth, axis=axis)) > _STEP)
    return found
