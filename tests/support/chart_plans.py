"""Charts for the tests: published, hand-sized and random."""

import random
from dataclasses import replace

from TolChartWB.charting.process_plan.study import BlueprintDimension, ChartFace, ChartStudy, Cut
from TolChartWB.tolerancing.limits import Limits


def dimension(start, end, plus_minus):
    return BlueprintDimension(start, end, Limits.symmetric(plus_minus))


def published(data):
    return ChartStudy(
        data["id"],
        tuple(ChartFace(f["name"], f["position"], int(f["outward"] + "1")) for f in data["faces"]),
        tuple(dimension(d["from"], d["to"], d["plus_minus"]) for d in data["blueprint"]),
        tuple(
            Cut(
                c["locating_face"],
                c["cut_face"],
                c["plus_minus"],
                c["machine"] or "",
                min_stock=c["min_stock"],
            )
            for c in data["cuts"]
        ),
        stack_multiplier=data["stock_rule"]["stack_multiplier"],
    )


def shaft(*cuts, **options):
    """Ends A and C, 50 apart, and a shoulder B at 30 that looks the way C does."""
    faces = ChartFace("A", 0, -1), ChartFace("B", 30, 1), ChartFace("C", 50, 1)
    blueprint = dimension("A", "B", 0.1), dimension("A", "C", 0.2)
    return replace(ChartStudy("Shaft", faces, blueprint, cuts), **options)


def edited(study, row, **changes):
    cuts = list(study.cuts)
    cuts[row] = replace(cuts[row], **changes)
    return replace(study, cuts=tuple(cuts))


def random_plan(seed, faces=5, recuts=5, plating=True):
    """Faces lie far enough apart to keep their order. Some are axes, and some are plated."""
    rng = random.Random(seed)
    stations = [
        ChartFace(f"F{i}", 60.0 * i + rng.uniform(0, 20), rng.choice([-1, 1, -1, 1, 0]))
        for i in range(faces)
    ]
    names = [face.name for face in rng.sample(stations, faces)]
    blueprint = []
    for i in range(1, faces):
        lower = rng.uniform(-0.2, 0.1)
        limits = Limits(lower, lower + rng.uniform(0.1, 0.5))
        blueprint.append(
            BlueprintDimension(*rng.sample([names[i], rng.choice(names[:i])], 2), limits)
        )
    rng.shuffle(names)
    made, cuts = [names.pop()], []
    while names or recuts:
        again = len(made) > 1 and rng.random() < recuts / (recuts + len(names))
        face = rng.choice(made) if again else names.pop()
        recuts -= again
        plus_minus = rng.randint(2, 50) / 1000
        if again and plating and stations[int(face[1:])].outward and rng.random() < 0.2:
            cuts.append(Cut("", face, plus_minus, action="plate", thickness=0.1))
        else:
            locating = rng.choice([name for name in made if name != face])
            cuts.append(Cut(locating, face, plus_minus, "turning", weight=rng.randint(1, 4)))
        made += [] if again else [face]
    return ChartStudy("Random", tuple(stations), tuple(blueprint), tuple(cuts))


def machine(result, errors):
    """Make the part row by row, each off its working dimension by its error.

    Returns where the faces end up, and the metal that each recut takes off.
    """
    faces = {face.name: face for face in result.study.faces}
    at, removed = {}, {}
    for row, error in zip(result.cuts, errors, strict=True):
        cut, size = row.cut, row.working + error
        face = faces[cut.cut_face]
        if cut.action == "plate":
            at[face.name] += face.outward * size
            continue
        side = 1 if face.position > faces[cut.locating_face].position else -1
        new = at.setdefault(cut.locating_face, 0.0) + side * size
        if face.name in at:
            moved = at[face.name] - new
            removed[row.row] = face.outward * moved if face.outward else row.removal.basic - moved
        at[face.name] = new
    return at, removed
