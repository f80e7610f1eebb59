"""Time the assembly check at 1,000 and 10,000 parts: python -m benchmarks.check_scaling"""

import itertools
import time
from dataclasses import replace

from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Instance, Mate
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import FEATURE_TYPES
from TolChartWB.tolerancing.features.cylinder import Hole, Shaft
from TolChartWB.tolerancing.limits import Limits

BAND = Limits.symmetric(0.01)


def row(count: int) -> AssemblyStudy:
    """Instances of one design, each joined to the next by two fits."""
    features = tuple(
        Feature(f"{kind}{size}", FEATURE_TYPES[kind]((5.0 * size, 0.0, 0.0), size=size), BAND)
        for kind in ("hole", "shaft")
        for size in (10, 20)
    )
    part, names = Part("link", features), [f"p{i}" for i in range(count)]
    mates = tuple(
        Mate(FeatureRef(a, f"hole{size}"), FeatureRef(b, f"shaft{size}"))
        for a, b in itertools.pairwise(names)
        for size in (10, 20)
    )
    return AssemblyStudy("Row", tuple(Instance(name, part) for name in names), mates)


def end_to_end(count: int) -> AssemblyStudy:
    return replace(row(count), end_parts=("p0", f"p{count - 1}"))


def designs(count: int) -> AssemblyStudy:
    study = row(count)
    own = tuple(replace(i, part=replace(i.part, name=i.name)) for i in study.instances)
    return replace(study, instances=own)


def pinned_plates(count: int) -> AssemblyStudy:
    """Two plates with a hole for every pin."""
    holes = tuple(
        Feature(f"H{i}", Hole((20.0 * (i % 100), 20.0 * (i // 100), 0.0), size=8), BAND)
        for i in range(count - 2)
    )
    plate, pin = Part("plate", holes), Part("pin", (Feature("S", Shaft(size=8), BAND),))
    plates = Instance("top", plate), Instance("low", plate)
    mates = tuple(
        Mate(FeatureRef(p.name, h.name), FeatureRef(h.name, "S")) for p in plates for h in holes
    )
    return AssemblyStudy("Plates", (*plates, *(Instance(h.name, pin) for h in holes)), mates)


def seconds(study: AssemblyStudy) -> float:
    start = time.process_time()
    check_assembly(study)
    return time.process_time() - start


if __name__ == "__main__":
    for build in (row, end_to_end, pinned_plates, designs):
        times = (f"{seconds(build(count)):6.1f} s" for count in (1000, 10_000))
        print(f"{build.__name__:14}", *times, flush=True)
