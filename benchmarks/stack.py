"""Time stack-ups beside a million samples in dimstack: python -m benchmarks.stack"""

import statistics
import time
from dataclasses import replace
from functools import partial

import numpy as np
from dimstack.dist import Normal, Uniform

from TolChartWB.assembly.stackup.solving import solve_stack
from TolChartWB.assembly.stackup.study import Link, StackStudy
from TolChartWB.tolerancing.processes.process import Process

SAMPLES = 1_000_000


def stack(count):
    """Normal and uniform links in turn, the shapes that dimstack has, with limits at 3 sigma."""
    halves = np.random.default_rng(0).uniform(0.01, 0.1, count).tolist()
    links = tuple(
        Link(f"L{i}", (-1) ** (i // 2), 10, -half, half, Process(("normal", "uniform")[i % 2]))
        for i, half in enumerate(halves)
    )
    free = solve_stack(StackStudy("Stack", links))
    limits = free.mean - 3 * free.deviation, free.mean + 3 * free.deviation
    return StackStudy("Stack", links, limits, target_ppm=5000)


def sampled_ppm(study):
    total = np.zeros(SAMPLES)
    for link in study.links:
        if link.process.shape == "normal":
            shape = Normal(link.nominal, link.upper / 3)
        else:
            shape = Uniform(link.nominal + link.lower, link.nominal + link.upper)
        total += link.sensitivity * shape.sample(SAMPLES)
    return 1e6 * np.mean((total < study.limits[0]) | (total > study.limits[1]))


def timed(action, repeats):
    times = []
    for _ in range(repeats):
        start = time.process_time()
        value = action()
        times.append(time.process_time() - start)
    return 1000 * statistics.median(times), value


def main():
    print("| Links | dimstack | Rejects | `solve_stack` | Rejects | Ratio | With advice |")
    for count in (20, 200):
        study = stack(count)
        baseline, ppm = timed(partial(sampled_ppm, study), 3)
        own, result = timed(partial(solve_stack, study), 9)
        advised, _ = timed(partial(solve_stack, replace(study, target_ppm=3)), 3)
        print(
            f"| {count} | {baseline:.0f} ms | {ppm:.0f} ± {1.96 * ppm**0.5:.0f} ppm | {own:.1f} ms "
            f"| {result.reject_ppm:.0f} ppm | {baseline / own:.0f} | {advised:.0f} ms |"
        )


if __name__ == "__main__":
    main()
