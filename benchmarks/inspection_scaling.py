"""Time a whole inspection at 1e6 and 1e7 points: python -m benchmarks.inspection_scaling"""

import time
import tracemalloc
from dataclasses import replace

import numpy as np
from scipy.spatial.transform import Rotation

from benchmarks.deviations import add_block
from benchmarks.freecad import App
from TolChartWB.document.parts.designs import designs_of
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.metrology.alignment.sampling import sample_surface
from TolChartWB.metrology.inspection import inspect
from TolChartWB.metrology.nominal import Nominal
from TolChartWB.metrology.study import Cloud, InspectionStudy, MeasuredPart
from TolChartWB.tolerancing.drawing.entries import Datum, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part

BATCH = 500_000


def toleranced(part: Part) -> Part:
    def facing(*direction: int) -> str:
        planes = (f for f in part.features if f.geometry.kind == "plane")
        return next(f.name for f in planes if np.dot(f.geometry.direction, direction) > 0.9)

    bottom, top, front, end = facing(0, 0, -1), facing(0, 0, 1), facing(0, -1, 0), facing(-1, 0, 0)
    return replace(
        part,
        datums=(Datum("A", bottom), Datum("B", front), Datum("C", end)),
        tolerances=(
            GeometricTolerance(bottom, "flatness", 0.1),
            GeometricTolerance(top, "parallelism", 0.1, ("A",)),
            GeometricTolerance(front, "perpendicularity", 0.1, ("A",)),
            GeometricTolerance("Hole 1", "cylindricity", 0.1),
            GeometricTolerance("Hole 1", "position", 0.1, ("A", "B", "C")),
        ),
    )


def scan(nominal: Nominal, count: int) -> np.ndarray:
    rng, turn = np.random.default_rng(1), Rotation.from_rotvec((1.1, -2.0, 0.7))
    points = np.empty((count, 3))
    for start in range(0, count, BATCH):
        exact, normals, _ = sample_surface(nominal, BATCH, rng)
        points[start : start + BATCH] = turn.apply(
            exact + normals * rng.normal(0, 0.005, (BATCH, 1))
        )
    return points + 1000


def main() -> None:
    document = App.newDocument()
    design = designs_of(document, add_block(document))[0]
    nominal, part = nominal_of(design), toleranced(design.part())

    def run(points: np.ndarray) -> str:
        piece = MeasuredPart("Scan", (Cloud("Scan", points),))
        result = inspect(InspectionStudy("Block", part, (piece,), nominal))
        return f"{len(result.samples[0].findings)} findings, {result.verdict}"

    times = []
    for count in (1_000_000, 10_000_000):
        points = scan(nominal, count)
        start = time.process_time()
        outcome = run(points)
        times.append(time.process_time() - start)
        # Tracing slows it, so memory has a run of its own.
        tracemalloc.start()
        run(points)
        peak = tracemalloc.get_traced_memory()[1] + points.nbytes
        tracemalloc.stop()
        print(f"{count:,} points: {times[-1]:.1f} s, {peak / count:.0f} bytes a point; {outcome}")
    print(f"{times[1] / times[0]:.1f} times the time")


if __name__ == "__main__":
    main()
