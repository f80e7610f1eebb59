"""The convex outline of a flat feature."""

from dataclasses import dataclass

import numpy as np

from TolChartWB.tolerancing.vectors import Array, Pose, Vector, vector

MOST_CORNERS = 16


@dataclass(frozen=True)
class Hull:
    """Corners in turn, measured from a feature's centre along two `axes` in its plane."""

    axes: tuple[Vector, Vector]
    corners: tuple[tuple[float, float], ...]

    @classmethod
    def around(cls, axes: Array, corners: Array, slack: float = 0.0) -> "Hull":
        """Take a convex polygon, (n, 2). One of many corners becomes a simpler one that holds it.

        Such a polygon stands for a curve, which may bulge `slack` past it.
        """
        if len(corners) > MOST_CORNERS:
            turns = np.arange(MOST_CORNERS) * (2 * np.pi / MOST_CORNERS)
            normals = np.column_stack([np.cos(turns), np.sin(turns)])
            reach = (normals @ corners.T).max(axis=1) + slack
            along = (np.roll(reach, -1) - reach * np.cos(turns[1])) / np.sin(turns[1])
            corners = reach[:, None] * normals + along[:, None] * normals[:, ::-1] * (-1, 1)
        rounded = (np.round(corners, 9) + 0.0).tolist()
        return cls((vector(axes[0]), vector(axes[1])), tuple(dict.fromkeys(map(tuple, rounded))))

    def turned(self, pose: Pose) -> "Hull":
        return Hull((pose.turn(self.axes[0]), pose.turn(self.axes[1])), self.corners)

    def points(self, centre: Vector) -> Array:
        return np.asarray(centre + np.array(self.corners) @ np.array(self.axes))


def convex_corners(points: Array) -> Array:
    """Return the corners of a convex hull, (k, 2); of points in a line, those of their box."""
    # SciPy is slow to load, and only the survey of a solid needs it here.
    from scipy.spatial import ConvexHull, QhullError

    try:
        return np.asarray(points[ConvexHull(points).vertices])
    except QhullError:
        return np.array([points.min(axis=0), points.max(axis=0)])


def longest_extent(hull: Array, slack: float) -> float:
    """Return the long side of the smallest rectangle round a hull, or a disc's diameter."""
    if len(hull) == 2:
        return float(np.hypot(*np.ptp(hull, axis=0)))
    if len(hull) > 12:
        system = np.column_stack([2 * hull, np.ones(len(hull))])
        centre = np.linalg.lstsq(system, (hull**2).sum(axis=1), rcond=None)[0][:2]
        radii = np.hypot(*(hull - centre).T)
        if np.ptp(radii) < slack:
            return round(2 * float(radii.mean()), 6)
    sides = np.roll(hull, -1, axis=0) - hull
    sides = sides[np.argsort(-np.hypot(*sides.T), kind="stable")[:200]]
    sides /= np.hypot(*sides.T)[:, None]
    along, athwart = (np.ptp(hull @ axes.T, axis=0) for axes in (sides, sides[:, ::-1] * (-1, 1)))
    area = along * athwart
    return round(float(np.maximum(along, athwart)[area <= area.min() * (1 + 1e-9)].max()), 6)
