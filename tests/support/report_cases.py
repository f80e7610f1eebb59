"""Assemblies to report on, and checks of what is drawn."""

from functools import cache
from itertools import pairwise
from pathlib import Path as FilePath

from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.study import AssemblyStudy, Contact, FeatureRef, Instance, Mate
from TolChartWB.formats.studies.files import read_study
from TolChartWB.reports.graphics.drawing import Box, Path, Text
from TolChartWB.tolerancing.drawing.entries import Datum, Dimension, Feature, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.cylinder import Hole, Shaft
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import X, Z

AWKWARD = ("=1+1", "<b>&", "Ø20 Büchse", "軸", "{0} \x1b[31m\x00red\nline\ud800", "W" * 150)
H7, G6 = Limits(0, 0.015, "H7"), Limits(-0.014, -0.005, "g6")


@cache
def mould_base():
    return check_assembly(read_study(FilePath(__file__).parents[2] / "examples/mould_base.json"))


def hole(name, x, y=20, limits=H7):
    return Feature(name, Hole((x, y, 5), Z, 10, 10, 300), limits)


def plane(name, z, length=120):
    return Feature(name, Plane((50, 20, z), (0, 0, 1 if z else -1), 0, length, 4000))


def pin(name="Dowel", feature="Shank", limits=G6):
    return Part(name, (Feature(feature, Shaft((0, 0, 0), Z, 10, 30, 900), limits),))


def mate(first, second, **asked):
    contact = Contact((0, 0, 0), 0.0)
    refs = FeatureRef(*first), FeatureRef(*second)
    return Mate(*refs, contact=contact, sources=("geometry",), **asked)


def plate(name):
    features = (plane("Underside", 0), plane("Top face", 10), hole("Dowel hole 1", 10))
    features += (hole("Dowel hole 2", 90), hole("Bearing seat, drive side", 50, limits=None))
    return Part(
        name,
        (*features, hole("Unused", 70, limits=None)),
        (
            Dimension("Underside", "Top face", Z, Limits.symmetric(0.02)),
            Dimension("Dowel hole 1", "Dowel hole 2", X),
        ),
        (Datum("A", "Underside"), Datum("B", "Dowel hole 1")),
        (
            GeometricTolerance("Underside", "flatness", 0.02),
            GeometricTolerance("Bearing seat, drive side", "position", 0.05, ("A", "B"), "MMC"),
        ),
    )


def stages(count):
    """A tower of sub-assemblies of five parts each, doweled together, with long names."""
    dowel, spindle = pin(), pin("Spindle", "Journal", Limits(0.015, 0.024, "p6"))
    cover = Part("Cover", (plane("Seat", 0, 60), hole("Bore", 50, limits=Limits(0, 0.036, "H9"))))
    instances, mates, names = [], [], []
    for n in range(1, count + 1):
        name = f"Intermediate_gearbox_housing_plate_rev_C_{n}" if n % 3 == 0 else f"Plate {n}"
        names.append(name)
        group = () if n == 1 else (f"Gearbox {(n + 2) // 4}", f"Stage {n}")
        parts = {name: plate(name), f"Cover {n}": cover, f"Spindle {n}": spindle}
        parts |= {f"Dowel {n}.{k}": dowel for k in (1, 2)}
        instances += [Instance(key, part, group=group) for key, part in parts.items()]
        journal = (f"Spindle {n}", "Journal")
        mates += [
            mate((name, "Bearing seat, drive side"), journal, declared_fit="press"),
            mate((f"Cover {n}", "Bore"), journal, min_clearance=0.005 if n % 4 == 0 else None),
            mate((f"Cover {n}", "Seat"), (name, "Top face")),
        ]
        for holder in names[-2:]:
            mates += [
                mate((holder, f"Dowel hole {k}"), (f"Dowel {n}.{k}", "Shank")) for k in (1, 2)
            ]
        if n > 1:
            mates.append(mate((names[-2], "Top face"), (name, "Underside")))
    return check_assembly(AssemblyStudy("Gear tower", tuple(instances), tuple(mates)))


def pin_board(count, one_hole=False):
    """One plate full of pins, which closes no loop."""
    holes = [
        hole(f"Bore{n}", 15 * (n % 20), 15 * (n // 20)) for n in range(1 if one_hole else count)
    ]
    dowel = pin()
    instances = [Instance(f"Pin {n}", dowel) for n in range(count)]
    instances.append(Instance("Board", Part("Board", tuple(holes))))
    mates = [
        mate(("Board", holes[n % len(holes)].name), (f"Pin {n}", "Shank")) for n in range(count)
    ]
    return check_assembly(AssemblyStudy("Pin board", tuple(instances), tuple(mates)))


def awkward(units="mm"):
    """A chain of parts whose names, features and groups are hard to print."""
    instances = [
        Instance(name, Part(name, (hole(name, 10), *pin().features)), group=(name,))
        for name in AWKWARD
    ]
    mates = [mate((a, a), (b, "Shank"), declared_fit="press") for a, b in pairwise(AWKWARD)]
    study = AssemblyStudy(
        " ".join(AWKWARD),
        (*instances, Instance("Loose", pin(), assumed=True)),
        tuple(mates),
        (AWKWARD[0], AWKWARD[-1]),
        units=units,
        notes=AWKWARD,
    )
    return check_assembly(study)


def unmated():
    return check_assembly(AssemblyStudy("Alone", (Instance("Dowel", pin()),), ()))


CASES = {
    "mould base": mould_base,
    "50 parts": cache(lambda: stages(10)),
    "200 holes": cache(lambda: pin_board(200)),
    "one hole, 90 mates": cache(lambda: pin_board(90, one_hole=True)),
    "awkward names": awkward,
    "no mates": unmated,
}


def texts(drawing):
    return [shape for shape in drawing.shapes() if isinstance(shape, Text)]


def meet(a, b):
    return a.left < b.right and b.left < a.right and a.top < b.bottom and b.top < a.bottom


def box_of(points):
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def segments(path):
    return [box_of(pair) for pair in pairwise(path.points + path.points[: path.closed])]


def collisions(drawing):
    """Return the texts that touch another text, or that a line strikes through."""
    entries = [(text.box, text.text) for text in texts(drawing)]
    for shape in drawing.shapes():
        if isinstance(shape, Path) and shape.pen:
            entries += [(box, None) for box in segments(shape)]
    found, open_entries = [], []
    for box, text in sorted(entries, key=lambda entry: entry[0].top):
        open_entries = [entry for entry in open_entries if entry[0].bottom > box.top]
        found += [(text, t) for other, t in open_entries if (text or t) and meet(box, other)]
        open_entries.append((box, text))
    return found


def outside(drawing, width, height):
    """Return the shapes that reach beyond a size."""
    boxes = [(s, s.box if isinstance(s, Text) else box_of(s.points)) for s in drawing.shapes()]
    return [
        shape
        for shape, box in boxes
        if min(box.left, box.top, width - box.right, height - box.bottom) < -1e-4
    ]
