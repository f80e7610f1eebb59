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
