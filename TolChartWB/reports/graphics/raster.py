"""Triangles as pixels, for pictures that are made without a display."""

import struct
import zlib
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from TolChartWB.metrology.nominal import Indices
from TolChartWB.tolerancing.vectors import Array, Vector

_PIXELS_AT_ONCE = 2_000_000


def view_axes(eye: Vector) -> Array:
    """Return right, down and towards the eye as columns, with Z up."""
    toward = np.array(eye) / np.linalg.norm(eye)
    right = np.cross((0.0, 0.0, 1.0), toward)
    right /= np.linalg.norm(right)
    return np.column_stack((right, np.cross(right, toward), toward))


def nearest(corners: Array, shape: tuple[int, int]) -> tuple[Indices, Array]:
    """Return each pixel's nearest triangle, or -1, and its nearness.

    `corners`, (m, 3, 3), are column, row and nearness, all in pixels and within `shape`.
    """
    owner = np.full(shape[0] * shape[1], -1, np.int64)
    depth = np.full(len(owner), -np.inf)
    for start, end in _batches(corners):
        which, rows, columns, depths = _fragments(corners[start:end])
        pixels = rows * shape[1] + columns
        # Of several writes to a pixel one stays, so those that are nearer still go again.
        while len(nearer := np.flatnonzero(depths > depth[pixels])):
            which, pixels, depths = which[nearer], pixels[nearer], depths[nearer]
            depth[pixels] = depths
            stayed = depth[pixels] == depths
            owner[pixels[stayed]] = which[stayed] + start
    return owner.reshape(shape), depth.reshape(shape)


def png(pixels: NDArray[np.uint8]) -> bytes:
    """Return (rows, columns, 3) pixels as a PNG file."""

    def chunk(name: bytes, data: bytes) -> bytes:
        checksum = struct.pack(">I", zlib.crc32(name + data))
        return struct.pack(">I", len(data)) + name + data + checksum

    height, width, _ = pixels.shape
    lines = np.pad(pixels.reshape(height, -1), ((0, 0), (1, 0)))
    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0))
    body = chunk(b"IDAT", zlib.compress(lines.tobytes()))
    return b"\x89PNG\r\n\x1a\n" + header + body + chunk(b"IEND", b"")


def _batches(corners: Array) -> Iterator[tuple[int, int]]:
    areas = np.cumsum(np.prod(np.ptp(corners[..., :2], axis=1) + 3, axis=1))
    ends = np.flatnonzero(np.diff(areas // _PIXELS_AT_ONCE)) + 1
    yield from zip([0, *ends], [*ends, len(corners)], strict=True)


def _fragments(corners: Array) -> tuple[Indices, Indices, Indices, Array]:
    """Return the triangle, row, column and nearness of every pixel that a triangle covers."""
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    in_view = np.flatnonzero(np.abs(normals[:, 2]) > 1e-6 * np.linalg.norm(normals, axis=1))
    corners, normals = corners[in_view], normals[in_view]
    which, rows = _whole_numbers(corners[..., 1].min(axis=1), corners[..., 1].max(axis=1))
    starts, ends = corners[which], np.roll(corners, 1, axis=1)[which]
    with np.errstate(divide="ignore", invalid="ignore"):
        fractions = (rows[:, None] - starts[..., 1]) / (ends - starts)[..., 1]
        xs = starts[..., 0] + fractions * (ends - starts)[..., 0]
    crosses = (fractions >= 0) & (fractions <= 1)
    left, right = xs.min(1, where=crosses, initial=1e9), xs.max(1, where=crosses, initial=-1e9)
    origin, slopes = corners[which, 0], -normals[which, :2] / normals[which, 2:]
    at_zero = origin[:, 2] + slopes[:, 1] * (rows - origin[:, 1]) - slopes[:, 0] * origin[:, 0]
    span, columns = _whole_numbers(left, right)
    return in_view[which][span], rows[span], columns, at_zero[span] + slopes[span, 0] * columns


def _whole_numbers(low: Array, high: Array) -> tuple[Indices, Indices]:
    """Return every whole number in each range, after the index of its range."""
    first = np.ceil(low).astype(np.int64)
    counts = np.maximum(np.floor(high).astype(np.int64) - first + 1, 0)
    which = np.repeat(np.arange(len(low), dtype=np.int64), counts)
    return which, np.arange(len(which)) + (first - np.cumsum(counts) + counts)[which]
