"""Time reading PMI against FreeCAD's import of the same file: python -m benchmarks.pmi FILE..."""

import statistics
import sys
import time
from pathlib import Path

from benchmarks.freecad import App
from TolChartWB.document.files import open_model
from TolChartWB.document.imports.pmi import propose_pmi
from TolChartWB.formats.step.pmi import read_pmi

RUNS = 5


def once(path: str) -> tuple[float, float, float]:
    """Return the seconds to import, to read the PMI, and to read and attach it."""
    start = time.process_time()
    document = open_model(path)
    imported = time.process_time()
    read_pmi(path)
    read = time.process_time()
    propose_pmi(document, path)
    attached = time.process_time()
    App.closeDocument(document.Name)
    return imported - start, read - imported, attached - read


def main() -> None:
    print(
        "| File | FreeCAD's import | Reading the PMI | Reading and attaching |\n|---|---|---|---|"
    )
    for path in sys.argv[1:]:
        columns = zip(*(once(path) for _ in range(RUNS)), strict=True)
        cells = " | ".join(f"{statistics.median(column):.3f} s" for column in columns)
        print(f"| `{Path(path).name}` | {cells} |")


if __name__ == "__main__":
    main()
