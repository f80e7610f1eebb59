"""Time the release report beside its analysis: python -m benchmarks.release [PARTS...]

Each run has a new process, so that its caches are cold and its memory is its own. Needs Linux.
"""

import multiprocessing
import resource
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

from benchmarks.document_scaling import chain
from TolChartWB import api

SIZES = (100, 1000, 10_000)


def measure(count: int) -> tuple[float, ...]:
    """Return seconds for the analysis, the check and the page; the page's and the peak MB."""
    document = chain(count)
    times = [time.process_time()]
    api.result_of(api.add_assembly_check(document))
    times.append(time.process_time())
    release = api.check_release(document)
    times.append(time.process_time())
    if release.picture is None:
        raise RuntimeError("The model was not drawn.")
    with tempfile.TemporaryDirectory() as folder:
        api.write_html(release, page := Path(folder, "release.html"))
        times.append(time.process_time())
        size = page.stat().st_size / 1e6
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return *(end - start for start, end in pairwise(times)), size, peak


if __name__ == "__main__":
    line = "{:6} {:7.2f} s {:7.2f} s {:7.2f} s {:6.1f} MB {:5.0f} MB"
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        sizes = [int(argument) for argument in sys.argv[1:]] or SIZES
        rows = [line.format(size, *pool.apply(measure, (size,))) for size in sizes]
    print("\n Parts  Analysis     Check      HTML      Page     Peak", *rows, sep="\n")
