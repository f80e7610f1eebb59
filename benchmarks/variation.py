"""Time mould bases in three dimensions against `linprog`: python -m benchmarks.variation"""

import time
import tracemalloc
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from TolChartWB.assembly.model.blocks import Model
from TolChartWB.assembly.model.joints import Linkage
from TolChartWB.assembly.model.simulation import vary
from TolChartWB.assembly.model.solver import COS, SIN
from TolChartWB.assembly.model.study import VariationStudy
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.formats.studies.files import read_study

SAMPLES, TIMED = 10_000, 300
GUIDE = Requirement("Guide", ("lower_plate", "L1"), ("top_plate", "T1"), (-0.02, 0.02))


def baseline(assembly):
    """Return the seconds a sample of `linprog` on the ready, condensed matrix, and agreements."""
    model = Model(Linkage(assembly))
    values = model.linkage.deviations.draw(1, 0, TIMED)
    listed = [(block, *block.gauges.listed()) for block in model.fitting]
    matrix = sparse.block_diag([sparse.csr_matrix(rows) for *_, rows in listed], "csc")
    limits = []
    for block, gauge, side, _ in listed:
        du, dv, radius = (each[:, gauge] for each in block.sides(values))
        limits.append(radius - COS[side] * du - SIN[side] * dv)
    costs, start = np.zeros(matrix.shape[1]), time.process_time()
    fits = [linprog(costs, matrix, b, bounds=(None, None)).success for b in np.hstack(limits)]
    seconds = (time.process_time() - start) / TIMED
    print(f"{matrix.shape[0]} rows, {matrix.shape[1]} unknowns, {1000 * seconds:.1f} ms a sample")
    return seconds, int((fits == ~model.blocking(values).any(axis=1)).sum())


def timed(assembly, samples):
    start = time.process_time()
    result = vary(VariationStudy("Mould base", assembly, samples))
    return time.process_time() - start, result


def peak(assembly, samples):
    tracemalloc.start()
    vary(VariationStudy("Mould base", assembly, samples))
    most = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return most / 1e6


if __name__ == "__main__":
    mould = read_study("examples/mould_base.json")
    asked = replace(mould, requirements=(GUIDE,))
    mould = replace(mould, requirements=())
    each, same = baseline(mould)
    seconds, result = timed(mould, SAMPLES)
    print(f"{SAMPLES} samples: {seconds:.1f} s; linprog, scaled: {each * SAMPLES:.0f} s")
    print(f"{each * SAMPLES / seconds:.0f} times faster; {same} of {TIMED} verdicts the same")
    print(f"{result.assembly_yield:.1%} fit, within {np.round(result.interval, 3)}")
    print("| Samples | With one requirement | Peak memory |")
    for count in (2000, 10_000):
        print(f"| {count} | {timed(asked, count)[0]:.1f} s | {peak(asked, count):.1f} MB |")
