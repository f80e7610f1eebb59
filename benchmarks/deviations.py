"""Time deviations from a solid against the Inspection workbench: python -m benchmarks.deviations"""

import statistics
import time

import numpy as np

from benchmarks.freecad import App, Part
from TolChartWB.document.parts.designs import designs_of
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.metrology.alignment.assignment import assign
from TolChartWB.metrology.alignment.nearest import nearest
from TolChartWB.metrology.alignment.sampling import sample_surface
from TolChartWB.metrology.study import Cloud, MeasuredPart, Settings

COUNT = 100_000
RUNS = 5
REACH = 1.0


def add_block(document: App.Document) -> App.DocumentObject:
    """Add a block with one hole, which has seven faces."""
    block = document.addObject("Part::Feature", "Block")
    block.Shape = Part.makeBox(100, 60, 30).cut(Part.makeCylinder(10, 30, App.Vector(30, 25, 0)))
    document.recompute()
    return block


def by_tolchart(points: np.ndarray, aligning: bool) -> tuple[float, np.ndarray]:
    """Time a new solid, so that recognising and meshing its faces are included."""
    document = App.newDocument()
    block = add_block(document)
    start = time.process_time()
    nominal = nominal_of(designs_of(document, block)[0])
    if aligning:
        sample = MeasuredPart("Scan", (Cloud("Scan", points),))
        deviations = assign(sample, nominal, Settings(reach=REACH)).deviations
    else:
        found = nearest(nominal, points, REACH)
        deviations = np.copysign(found.distances, found.heights)
    return time.process_time() - start, deviations


def by_workbench(points: np.ndarray) -> tuple[float, np.ndarray]:
    document = App.newDocument()
    block = add_block(document)
    cloud = document.addObject("Points::Feature", "Scan")
    kernel = cloud.Points.copy()
    kernel.addPoints([tuple(point) for point in points.tolist()])
    cloud.Points = kernel
    inspection = document.addObject("Inspection::Feature", "Inspection")
    inspection.Actual, inspection.Nominals, inspection.SearchRadius = cloud, [block], REACH
    start = time.process_time()
    document.recompute()
    return time.process_time() - start, np.array(inspection.Distances)


def main() -> None:
    document, rng = App.newDocument(), np.random.default_rng(1)
    nominal = nominal_of(designs_of(document, add_block(document))[0])
    points, normals, _ = sample_surface(nominal, COUNT, rng)
    points += normals * rng.normal(0, 0.02, (COUNT, 1))
    slow, theirs = by_workbench(points)
    print(f"Inspection workbench: {slow:.1f} s")
    for name, aligning in (("Deviations", False), ("Aligned and assigned too", True)):
        runs = [by_tolchart(points, aligning) for _ in range(RUNS)]
        fast = statistics.median(seconds for seconds, _ in runs)
        print(f"{name}: {fast:.3f} s, {slow / fast:.0f} times faster")
        if not aligning:
            print(
                f"  largest difference: {np.abs(np.abs(runs[0][1]) - np.abs(theirs)).max():.4f} mm"
            )


if __name__ == "__main__":
    main()
