"""Writing a linear program for other solvers to read."""

import math
from collections.abc import Iterator
from pathlib import Path

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.atomic import replacing
from TolChartWB.optimize.program import LinearProgram
from TolChartWB.optimize.pulp_bridge import safe_names, to_pulp

_LONGEST_LABEL = 60
"""Some solvers read no long line, even in a comment."""


def write_program(program: LinearProgram, path: str | Path) -> None:
    """Write an `.lp` or a free-format `.mps` file, whole or not at all.

    Solvers disagree on how MPS marks a maximum, so there it is written as the minimum of the
    negated objective. Names are plain ASCII, and comments give the labels that they stand for.
    """
    suffix = Path(path).suffix.lower()
    if suffix not in (".lp", ".mps"):
        raise InputError(tr("Cannot write {path}: end its name with .lp or .mps.", path=path))
    if not program.variables:
        raise InputError(tr("Cannot write {path}: the model has no variables.", path=path))
    problem, _ = to_pulp(program, minimize=suffix == ".mps")
    with replacing(path) as temporary:
        (problem.writeLP if suffix == ".lp" else problem.writeMPS)(str(temporary))
        first, rest = temporary.read_text(encoding="ascii").split("\n", 1)
        mark = "\\" if suffix == ".lp" else "*"
        key = [f"{mark} {line}" for line in _key(program)]
        temporary.write_text("\n".join([first, *key, rest]), encoding="utf-8")


def _key(program: LinearProgram) -> Iterator[str]:
    """Yield the label of each name that has lost more than its blanks to the format."""
    labels = list(program.variables)
    for name, low, high in zip(program.rows, program.row_lows, program.row_highs, strict=True):
        labels += [name] * sum(map(math.isfinite, {low, high}))
    names = safe_names([program.name], set()) + safe_names(labels, set())
    for name, label in zip(names, [program.name, *labels], strict=True):
        if name != label.replace(" ", "_"):
            shown = "".join(c if c.isprintable() else " " for c in label[:_LONGEST_LABEL])
            yield f"{name} is {shown}"
