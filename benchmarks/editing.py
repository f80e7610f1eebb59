"""Time entering tolerances and following an edit: python -m benchmarks.editing [holes|parts] [N...]

Each tolerance is one call of the API. Beside it stands what FreeCAD takes for as many objects with
the same links, undo steps and recomputes, and no code of ours. Each run has a new process, and
the fastest of TOLCHART_RUNS counts.
"""

import multiprocessing
import os
import sys
import time
from collections.abc import Callable
from typing import Any

from benchmarks.freecad import App, Part

# To import these would start our observer in FreeCAD's own runs too.
Document = Any
DocumentObject = Any
Shape = Any

SIZES = {"holes": (100, 1000), "parts": (30, 300)}
RUNS = int(os.environ.get("TOLCHART_RUNS", "3"))
Face = tuple[DocumentObject, str]


def plate(holes: int, thickness: float) -> Shape:
    side = int(holes**0.5) + 1
    spots = [App.Vector(10 + 10 * (n % side), 10 + 10 * (n // side), 0) for n in range(holes)]
    corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]
    outline = Part.makePolygon([App.Vector(x, y, 0) * (10 * side + 10) for x, y in corners])
    rims = [Part.Wire(Part.makeCircle(2, spot, App.Vector(0, 0, -1))) for spot in spots]
    face = Part.Face(outline)
    face.cutHoles(rims)
    return face.extrude(App.Vector(0, 0, thickness))


def model(kind: str, count: int) -> tuple[Document, list[Face], Shape]:
    """Return a document, its holes, and a thicker shape for its first part."""
    document, faces = App.newDocument("Editing"), []
    document.UndoMode = 1
    parts, holes = (1, count) if kind == "holes" else (count, 1)
    for number in range(parts):
        part = document.addObject("Part::Feature", f"Plate{number}")
        part.Shape = plate(holes, 10 + number / 100)
        part.Placement.Base.z = 20 * number
        rounds = (isinstance(face.Surface, Part.Cylinder) for face in part.Shape.Faces)
        faces += [(part, f"Face{n}") for n, is_round in enumerate(rounds, 1) if is_round]
    document.recompute()
    if len(faces) != count:
        raise RuntimeError("The model does not have its holes.")
    return document, faces, plate(holes, 11)


def enter_ours(document: Document, faces: list[Face]) -> Callable[[], None]:
    from TolChartWB import api

    add_feature = api.add_feature

    def enter() -> None:
        for face in faces:
            add_feature(face, tolerance="H7")

    return enter


def enter_plain(document: Document, faces: list[Face]) -> Callable[[], None]:
    def group(name: str) -> DocumentObject:
        obj = document.addObject("App::FeaturePython", name)
        obj.addExtension("App::GroupExtensionPython")
        return obj

    def enter() -> None:
        folder, groups = group("Tolerances"), {}
        for number, (part, face) in enumerate(faces):
            document.openTransaction("Add")
            if part.Name not in groups:
                groups[part.Name] = holder = group("Part")
                holder.addProperty("App::PropertyXLink", "Source")
                holder.Source = part
                folder.addObject(holder)
            obj = document.addObject("App::FeaturePython", "Feature")
            obj.addProperty("App::PropertyXLinkSub", "Faces")
            obj.Faces, obj.Label = (part, [face]), f"Bore {number} ({part.Label})"
            groups[part.Name].addObject(obj)
            document.recompute()
            document.commitTransaction()

    return enter


def measure(kind: str, count: int, ours: bool) -> tuple[float, float]:
    """Return the seconds to enter all tolerances, and to follow one edit of the first part."""
    document, faces, thicker = model(kind, count)
    enter = (enter_ours if ours else enter_plain)(document, faces)
    start = time.process_time()
    enter()
    entered = time.process_time()
    faces[0][0].Shape = thicker
    document.recompute()
    followed = time.process_time()
    features = [obj for obj in document.Objects if hasattr(obj, "Faces")]
    if len(features) != count or (ours and abs(features[0].Extent.Value - 11) > 1e-6):
        raise RuntimeError("The tolerances were not entered, or did not follow the edit.")
    return entered - start, followed - entered


if __name__ == "__main__":
    kinds, given = sys.argv[1:2] or SIZES, [int(argument) for argument in sys.argv[2:]]
    rows = []
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        for kind in kinds:
            before: list[float] = []
            for size in given or SIZES[kind]:
                ours, plain = (
                    [min(times) for times in zip(*runs, strict=True)]
                    for runs in (
                        [pool.apply(measure, (kind, size, own)) for _ in range(RUNS)]
                        for own in (True, False)
                    )
                )
                times = [ours[0], plain[0], ours[1], plain[1]]
                growths = [f"{a / b:5.1f}x" for a, b in zip(times, before, strict=False)]
                cells = zip(times, growths or [""] * 4, strict=True)
                rows.append(f"{size:5} {kind}" + "".join(f"{t:9.3f} s {g:6}" for t, g in cells))
                before = times
    titles = "Enter", "FreeCAD", "Follow", "FreeCAD"
    print("\n" + " " * 11 + "".join(f"{title:>11}{'':7}" for title in titles), *rows, sep="\n")
