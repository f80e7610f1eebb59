"""Time fits and minimum zones beside their baselines: python -m benchmarks.zones [PART...]

The parts are flatness, cylindricity, fits (which needs engeom) and scaling.
"""

import statistics
import sys
import time
import tracemalloc
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.optimize import linprog
from scipy.spatial import ConvexHull
from scipy.spatial.transform import Rotation

from TolChartWB.metrology.fitting.zones import cylindricity, flatness
from TolChartWB.metrology.form.checking import check_form
from TolChartWB.metrology.study import Cloud, FormStudy
from TolChartWB.tolerancing.features.fitting.least_squares import fit_cylinder, fit_plane
from TolChartWB.tolerancing.features.fitting.points import frame_about
from TolChartWB.tolerancing.vectors import Array

TURN = Rotation.from_rotvec([0.4, -0.9, 0.3]).as_matrix()
SHIFT = np.array([120.0, -45.0, 300.0])


def face(count: int) -> Array:
    """A wavy 100 by 60 face with 2 µm of noise."""
    rng = np.random.default_rng(1)
    x, y = rng.uniform(0, 100, count), rng.uniform(0, 60, count)
    z = 0.005 * np.sin(x / 15) * np.cos(y / 11) + rng.normal(0, 0.002, count)
    return np.column_stack([x, y, z]) @ TURN + SHIFT


def bore(count: int) -> tuple[Array, Array]:
    """A three-lobed bore, 40 across and 60 long, with 2 µm of noise, and its normals."""
    rng = np.random.default_rng(2)
    turns = rng.uniform(0, 2 * np.pi, count)
    normals = np.column_stack([np.cos(turns), np.sin(turns), np.zeros(count)])
    points = normals * (20 + 0.003 * np.cos(3 * turns) + rng.normal(0, 0.002, count))[:, None]
    points[:, 2] = rng.uniform(0, 60, count)
    return points @ TURN + SHIFT, normals @ TURN


def timed(job: Callable[[], object], runs: int = 1) -> tuple[float, object]:
    times = []
    for _ in range(runs):
        start = time.process_time()
        value = job()
        times.append(time.process_time() - start)
    return statistics.median(times), value


def compare(name: str, ours: Callable[[], object], theirs: Callable[[], object], runs: int) -> None:
    (quick, found), (slow, expected) = timed(ours, max(runs, 5)), timed(theirs, runs)
    print(
        f"{name}: {1000 * quick:.2f} ms against {1000 * slow:.2f} ms, {slow / quick:.1f} times; "
        f"{found:.9f} and {expected:.9f}",
        flush=True,
    )


def least_range(rows: Array, offsets: Array) -> Array:
    ones, zeros = np.ones((len(rows), 1)), np.zeros((len(rows), 1))
    matrix = np.block([[rows, -ones, zeros], [-rows, zeros, ones]])
    cost = [0] * rows.shape[1] + [1, -1]
    return linprog(cost, matrix, np.concatenate([-offsets, offsets]), bounds=(None, None)).x[:-2]


def flatness_by_linprog(points: Array, hull: bool) -> float:
    centred = points - points.mean(axis=0)
    local = centred @ np.linalg.eigh(centred.T @ centred)[1]
    if hull:
        local = local[ConvexHull(local).vertices]
    normal = np.append(1.0, least_range(local[:, 1:], local[:, 0]))
    return float(np.ptp(local @ normal) / np.linalg.norm(normal))


def cylindricity_by_linprog(points: Array, point: Array, direction: Array) -> float:
    width = np.inf
    while True:
        frame = frame_about(direction)
        x, y, z = frame @ (points - point).T
        radii = np.hypot(x, y)
        if np.ptp(radii) > width - 1e-9:
            return float(min(width, np.ptp(radii)))
        width = np.ptp(radii)
        step = least_range(-np.column_stack([x, y, x * z, y * z]) / radii[:, None], radii)
        point, direction = point + step[:2] @ frame[:2], frame[2] + step[2:] @ frame[:2]


def time_flatness() -> None:
    points = face(10**6)
    for name, hull in (("hull, then linprog", True), ("linprog", False)):
        baseline = partial(flatness_by_linprog, points, hull)
        compare(f"flatness 1e6, {name}", lambda: flatness(points).width, baseline, 1)


def time_cylindricity() -> None:
    points = bore(10**5)[0]
    fit = fit_cylinder(points)
    baseline = partial(cylindricity_by_linprog, points, np.array(fit.point), fit.direction)
    compare("cylindricity 1e5, sequential LP", lambda: cylindricity(points).width, baseline, 1)


def time_fits() -> None:
    from engeom.geom3 import Cylinder3, Plane3

    flat = face(10**6)
    compare(
        "plane 1e6, engeom",
        lambda: abs(fit_plane(flat).direction[2]),
        lambda: abs(Plane3.from_fit(flat).c),
        9,
    )
    for count, runs in ((10**5, 5), (10**3, 101)):
        points, normals = bore(count)
        compare(
            f"cylinder {count}, engeom",
            lambda p=points: fit_cylinder(p).diameter,
            lambda p=points, n=normals: 2 * Cylinder3.from_consensus(p, n, 0.02, seed=1).r,
            runs,
        )


def time_scaling() -> None:
    def whole(shape: str) -> Callable[[Array], object]:
        return lambda points: check_form(FormStudy("Form", Cloud("Cloud", points), shape))

    for make, counts, jobs in (
        (face, (10**6, 10**7), {"plane": fit_plane, "flatness": flatness, "form": whole("plane")}),
        (
            lambda count: bore(count)[0],
            (10**5, 10**6),
            {"cylinder": fit_cylinder, "cylindricity": cylindricity, "form": whole("cylinder")},
        ),
    ):
        for count in counts:
            points = make(count)
            for name, job in jobs.items():
                seconds = timed(partial(job, points), 3)[0]
                tracemalloc.start()
                job(points)
                peak = tracemalloc.get_traced_memory()[1] / count
                tracemalloc.stop()
                print(f"{name} {count}: {1000 * seconds:.0f} ms, {peak:.0f} bytes a point")


if __name__ == "__main__":
    parts = {
        "flatness": time_flatness,
        "cylindricity": time_cylindricity,
        "fits": time_fits,
        "scaling": time_scaling,
    }
    for part in sys.argv[1:] or parts:
        parts[part]()
