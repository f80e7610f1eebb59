"""Time the machining simulation beside a loop over exact parts: python -m benchmarks.simulation"""

import resource
import time
from dataclasses import replace

import numpy as np
from scipy.spatial.transform import Rotation

from tests.support import milled_parts as parts
from TolChartWB.machining.batch.block import PartBlock
from TolChartWB.machining.batch.checks import checks_of, read
from TolChartWB.machining.batch.piece import Batch
from TolChartWB.machining.batch.process import Machining
from TolChartWB.machining.simulation import simulate
from TolChartWB.metrology.evaluation.findings import evaluate
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance as Frame
from TolChartWB.tolerancing.drawing.usage import Usage
from TolChartWB.tolerancing.twists import influence

LOOPED = 40


def block(count, noise):
    """The block's four setups, and its six characteristics with the position of its hole."""
    machine = {"linear_precision": (0.005,) * 3, "angular_precision": (5e-5,) * 3, "noise": noise}
    cuts = enumerate(("Slope", "Top", "Side", "Hole"), 1)
    setups = [parts.setup_of([cut], name=f"Op {k}0", **machine) for k, cut in cuts]
    frames = (
        Frame("Slope", "angularity", 0.2, ("A",)),
        Frame("Top", "flatness", 0.25),
        Frame("Top", "parallelism", 0.12, ("A",)),
        Frame("Side", "perpendicularity", 0.12, ("A",)),
        Frame("Hole", "roundness", 0.25),
        Frame("Hole", "position", 0.1, ("A", "B", "C")),
    )
    return parts.finished_block(setups, frames, parts=count)


def loop(study):
    """Return the seconds a part of turning and judging singly, and the largest difference."""
    process = Machining(study)
    made = PartBlock(process, 0)
    batch = Batch(made)
    checks = checks_of(process, Usage(study.part.controls))
    batched = np.array([read(c.finding, c.measure, batch).values for c in checks])
    forms = {
        name: made.deviations(name) - made.skin(name).twist @ influence(at.points, at.normals).T
        for name, at in process.sites.items()
    }
    twists = {name: made.skin(name).twist for name in forms}
    start, gap = time.process_time(), 0.0
    for index in range(LOOPED):
        points = {}
        for name, at in process.sites.items():
            twist, cut = twists[name][index], at.points + forms[name][index, :, None] * at.normals
            points[name] = Rotation.from_rotvec(twist[3:]).apply(cut) + twist[:3]
        values = [finding.value for finding in evaluate(study.part, points)]
        gap = max(gap, np.abs(values - batched[:, index]).max())
    return (time.process_time() - start) / LOOPED, gap


def seconds(study):
    start = time.process_time()
    simulate(study)
    return time.process_time() - start


def main():
    print("| Errors | 10,000 parts | 100,000 parts | Loop, scaled | Faster | Largest difference |")
    print("|---|---|---|---|---|---|")
    for name, noise in (("Rigid", 0.0), ("With noise", 0.005)):
        study = block(100_000, noise)
        each, gap = loop(study)
        few, many, looped = (
            seconds(replace(study, parts=10_000)),
            seconds(study),
            each * study.parts,
        )
        print(
            f"| {name} | {few:.2f} s | {many:.1f} s | {looped:.0f} s | {looped / many:.0f} × "
            f"| {gap:.1e} mm |",
            flush=True,
        )
    taken = seconds(block(1_000_000, 0.005))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"A million parts with noise: {taken:.0f} s, and {peak:.0f} MB for the whole process")


if __name__ == "__main__":
    main()
