"""Time a document from solids to result: python -m benchmarks.document_scaling [PARTS...]

Each run has a new process, so that its caches are cold and its memory is its own. Needs Linux.
"""

import multiprocessing
import resource
import statistics
import sys
import time

from benchmarks.freecad import App, Part
from TolChartWB.document.assembly import mating
from TolChartWB.document.assembly.editing import add_assembly_check
from TolChartWB.document.core.compat import Document
from TolChartWB.document.core.results import result_of
from TolChartWB.document.examples.modelling import round_face
from TolChartWB.document.parts import editing as part_editing

SIZES = (100, 1000, 10_000)
RUNS = 3


def chain(count: int) -> Document:
    """Plates laid like bricks in two courses, with two dowels through every overlap."""
    document = App.newDocument("Chain")
    spots = [App.Vector(x, y, 0) for x in (15, 65) for y in (10, 30)]
    holes = [Part.makeCylinder(4, 10, spot) for spot in spots]
    plate, dowel = (document.addObject("Part::Feature", name) for name in ("Plate", "Dowel"))
    plate.Shape, dowel.Shape = Part.makeBox(80, 40, 10).cut(holes), Part.makeCylinder(4, 20)
    plate.Visibility = dowel.Visibility = False
    for number in range(count):
        step, role = divmod(number, 3)
        link = document.addObject("App::Link", f"Part{number}")
        link.LinkedObject = dowel if role else plate
        place = spots[role + 1] if role else App.Vector(0, 0, 10 * (step % 2))
        link.Placement.Base = place + App.Vector(50 * step, 0, 0)
    document.recompute()
    return document


def measure(count: int) -> tuple[float, ...]:
    """Return the mates, seconds to check and to re-check, new searches, and peak megabytes."""
    document = chain(count)
    start = time.process_time()
    check = add_assembly_check(document)
    result = result_of(check)
    first = time.process_time() - start
    if len(result.study.instances) != count or not result.loops:
        raise RuntimeError("The check did not find the chain.")
    dowel = part_editing.add_feature(round_face(document.Dowel, 8), tolerance="h7")
    result_of(check)
    searches, start = mating.searches, time.process_time()
    part_editing.edit(dowel, Tolerance="g6")
    result_of(check)
    again = time.process_time() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return len(result.mates), first, again, mating.searches - searches, peak


if __name__ == "__main__":
    rows, previous = [], None
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        for size in [int(argument) for argument in sys.argv[1:]] or SIZES:
            runs = [pool.apply(measure, (size,)) for _ in range(RUNS)]
            mates, first, again, searches, peak = map(statistics.median, zip(*runs, strict=True))
            growth = f"{first / previous:5.1f}x" if previous else ""
            rows.append(
                f"{size:6} {mates:6} {first:7.2f} s {growth:6} {again:7.2f} s {searches:8} "
                f"{peak:5.0f} MB"
            )
            previous = first
    print("\n Parts  Mates     Check Growth  Re-check Searches     Peak", *rows, sep="\n")
