"""Time mate finding against face-by-face booleans: python -m benchmarks.find_mates MODEL.step"""

import itertools
import statistics
import sys
import time

from benchmarks.freecad import App, Part
from TolChartWB.document import files
from TolChartWB.document.core.compat import Document
from TolChartWB.document.shapes.tree import tree_of

Pairs = set[frozenset[str]]
RUNS = 5


def by_tolchart(path: str) -> tuple[float, Pairs]:
    """Time a newly imported document, so that every face is recognised afresh."""
    document = files.open_model(path)
    start = time.process_time()
    study = files.assembly_study(document)
    seconds = time.process_time() - start
    App.closeDocument(document.Name)
    return seconds, {frozenset((mate.first.part, mate.second.part)) for mate in study.mates}


def boxed_faces(document: Document) -> dict[str, list[tuple[App.BoundBox, Part.Face]]]:
    found = {}
    for placed in tree_of(document).placed:
        root, *steps = placed.path
        shape = Part.getShape(document.getObject(root), "".join(f"{step}." for step in steps))
        found[placed.name] = [(face.BoundBox, face) for face in shape.Faces]
        for box, _ in found[placed.name]:
            box.enlarge(1e-3)
    return found


def by_booleans(path: str) -> tuple[float, Pairs]:
    """Intersect every two faces, of different parts, whose bounding boxes meet."""
    faces = boxed_faces(files.open_model(path))
    start = time.process_time()
    pairs = {
        frozenset((a, b))
        for a, b in itertools.combinations(faces, 2)
        for (box, face), (other_box, other) in itertools.product(faces[a], faces[b])
        if box.intersect(other_box) and face.common(other).Area > 1e-6
    }
    return time.process_time() - start, pairs


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    runs = [by_tolchart(sys.argv[1]) for _ in range(RUNS)]
    (first, found), median = runs[0], statistics.median(seconds for seconds, _ in runs)
    baseline, expected = by_booleans(sys.argv[1])
    print(f"Booleans          {baseline:7.3f} s  {len(expected)} pairs")
    for name, seconds in (("first", first), ("median", median)):
        print(f"TolChart, {name:7} {seconds:7.3f} s  {len(found)} pairs  {baseline / seconds:.0f}x")
    print(f"Found by one only: {sorted(map(sorted, found ^ expected))}")
