"""Clouds with known zones, and exhaustive searches that share no code with the product."""

from itertools import combinations

import numpy as np
from scipy.optimize import minimize, minimize_scalar
from scipy.spatial.transform import Rotation


def posed(points, seed, far=100.0):
    """Return the points in a random pose, and where X, Y and Z have gone, as rows."""
    rng = np.random.default_rng(seed)
    turn = Rotation.from_quat(rng.normal(size=4)).as_matrix()
    return points @ turn + far * rng.choice([-1, 1], 3) * rng.uniform(0.5, 1, 3), turn


def slab(length, breadth, width, count, seed):
    """Each corner is on both planes, so no tilt narrows the zone."""
    corners = [(x, y, z) for x in (0, 1) for y in (0, 1) for z in (0, 1)]
    inside = np.random.default_rng(seed).uniform(size=(count, 3))
    return np.vstack([inside * [1, 1, 0.3], corners]) * [length, breadth, width]


def on_cylinder(radii, turns, heights):
    return np.column_stack([radii * np.cos(turns), radii * np.sin(turns), heights])


def shell(radius, length, degrees, width, count, seed):
    """Points alternate between the two cylinders round both ends; the rest are lopsided within."""
    rng = np.random.default_rng(seed)
    turns = np.concatenate([np.tile(np.arange(12) / 12, 2), rng.uniform(size=count)])
    depths = np.concatenate([np.arange(24) % 2, rng.uniform(size=count) * turns[24:]])
    heights = np.concatenate([np.repeat([0, 1], 12), rng.uniform(size=count)])
    return on_cylinder(radius + width * depths, np.radians(degrees) * turns, length * heights)


def rough(radius, length, degrees, noise, count, seed):
    rng = np.random.default_rng(seed)
    turns, heights = rng.uniform(0, np.radians(degrees), count), rng.uniform(0, length, count)
    return on_cylinder(radius + rng.uniform(-noise, noise, count), turns, heights)


def exhaustive_flatness(points):
    edges = np.array([a - b for a, b in combinations(points, 2)])
    normals = np.cross(edges[:, None], edges[None]).reshape(-1, 3)
    lengths = np.linalg.norm(normals, axis=1)
    normals = normals[lengths > 1e-12] / lengths[lengths > 1e-12, None]
    return np.ptp(normals @ (points - points[0]).T, axis=1).min()


def exhaustive_roundness(xy):
    best = np.inf
    for (a, b), (c, d) in combinations(combinations(xy, 2), 2):
        matrix = 2 * np.array([a - b, c - d])
        if abs(np.linalg.det(matrix)) > 1e-12:
            centre = np.linalg.solve(matrix, [a @ a - b @ b, c @ c - d @ d])
            best = min(best, np.ptp(np.hypot(*(xy - centre).T)))
    return best


def exhaustive_circle(xy):
    centres = [(a + b) / 2 for a, b in combinations(xy, 2)]
    for a, b, c in combinations(xy, 3):
        centres.append(
            np.linalg.solve(2 * np.array([a - b, a - c]), [a @ a - b @ b, a @ a - c @ c])
        )
    return 2 * min(np.hypot(*(xy - centre).T).max() for centre in centres)


def swept_orientation(points, angle):
    """About Z: a fine sweep, with its lowest dips refined."""

    def width(turn):
        rise = np.cos(angle) + 0 * turn
        normals = np.array([np.sin(angle) * np.cos(turn), np.sin(angle) * np.sin(turn), rise])
        return np.ptp(points @ normals, axis=0)

    turns = np.linspace(0, 2 * np.pi, 20_000)
    return min(
        minimize_scalar(
            lambda step, t=turn: width(t + step),
            bounds=(-4e-4, 4e-4),
            method="bounded",
            options={"xatol": 1e-13},
        ).fun
        for turn in turns[np.argsort(width(turns))[:5]]
    )


def distances(points, x):
    """From the axis through (x0, x1, 0) along (x2, x3, 1)."""
    direction = np.array([x[2], x[3], 1.0])
    crossed = np.cross(points - [x[0], x[1], 0.0], direction)
    return np.linalg.norm(crossed, axis=1) / np.linalg.norm(direction)


def searched_axis(points, weights, shift, lean, starts=12):
    """Minimise weights·(largest, smallest distance) from random axes near Z."""
    rng, best = np.random.default_rng(0), np.inf
    for _ in range(starts):
        x = rng.normal(size=4) * [shift, shift, lean, lean]
        found = distances(points, x)
        y = minimize(
            lambda y: y[4:] @ weights,
            [*x, found.max(), found.min()],
            method="SLSQP",
            constraints={
                "type": "ineq",
                "fun": lambda y: np.append(y[4] - (d := distances(points, y)), d - y[5]),
            },
            options={"ftol": 1e-13, "maxiter": 80},
        ).x
        found = distances(points, y)
        best = min(best, weights[0] * found.max() + weights[1] * found.min())
    return best
