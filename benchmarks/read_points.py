"""Time the point reader beside numpy.loadtxt: python -m benchmarks.read_points [--large]"""

import sys
import tempfile
import time
import tracemalloc
from functools import partial
from pathlib import Path

import numpy as np

from TolChartWB.formats.points.files import read_points

MILLION = 1_000_000


def seconds(job):
    start = time.process_time()
    job()
    return time.process_time() - start


def compare(name, ours, baseline, runs):
    """The two take turns, so that a busy machine slows both alike."""
    pairs = [(seconds(ours), seconds(baseline)) for _ in range(runs)]
    own, other = np.min(pairs, axis=0)
    tracemalloc.start()
    count = len(ours().points)
    peak = tracemalloc.get_traced_memory()[1] / count
    tracemalloc.stop()
    print(f"| {name} | {own:.2f} s | {other:.2f} s | {own / other:.2f} | {peak:.0f} |", flush=True)


def main(folder):
    points = np.random.default_rng(1).uniform(-500, 500, (MILLION, 3))
    text = "%.6f %.6f %.6f\n" * MILLION % tuple(points.ravel().tolist())
    plain, other = folder / "plain.xyz", folder / "other.csv"
    ours, loadtxt = partial(read_points, plain), partial(np.loadtxt, plain)
    plain.write_text(text)
    assert np.array_equal(ours().points, loadtxt())

    print("| File | TolChart | `numpy.loadtxt` | Ratio | Peak bytes a point |\n" + "|---" * 5 + "|")
    compare("1e6 lines, spaces", ours, loadtxt, 7)
    other.write_text("x,y,z\n" + text.replace(" ", ","))
    as_csv = partial(np.loadtxt, other, delimiter=",", skiprows=1)
    compare("1e6 lines, CSV with titles", partial(read_points, other), as_csv, 7)
    other.write_text(text.replace(" ", ";").replace(".", ","))
    compare("1e6 lines, decimal commas", partial(read_points, other), loadtxt, 7)
    if "--large" in sys.argv:
        with plain.open("a") as file:
            file.writelines([text] * 9)
        compare("1e7 lines, spaces", ours, loadtxt, 2)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
