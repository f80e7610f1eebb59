"""All that touches PuLP, which is optional and differs from version 2.6 to 4."""

import math
import re
import unicodedata
import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np

from TolChartWB.base.errors import TolChartError
from TolChartWB.base.packages import install_commands, missing_package
from TolChartWB.base.translation import tr
from TolChartWB.optimize.arrays import Array
from TolChartWB.optimize.program import LinearProgram

_STATUSES = {1: "optimal", -1: "infeasible", -2: "unbounded", -3: "unknown", -7: "optimal"}
"""-7 is version 4's "within the gap", and the gap asked for is zero."""
_KEYWORDS = re.compile(
    r"e.*|inf.*|nan|free|s_?t_?|subject|such|to|that|bounds?|bin.*|gen.*|int.*|semi.*|sos.*"
    r"|min|max|m..imi[sz]e|m..imum|obj|rhs|ranges|bnd|mark.*|name|rows|columns",
    re.IGNORECASE,
)
"""What a reader of LP or MPS files may take for a keyword, or for a number's exponent."""


class CbcError(TolChartError):
    """The CBC program is there, but does not run, or not with this PuLP."""


def safe_names(names: Iterable[str], taken: set[str]) -> list[str]:
    """Return distinct names that LP and MPS files can hold, and add them to `taken`.

    >>> safe_names(["A-B", "A B", "1st", "End"], set())
    ['A_B', 'A_B_2', 'x_1st', 'x_End']
    """
    safe = []
    for name in names:
        plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
        stem = re.sub(r"[^A-Za-z0-9]+", "_", plain).strip("_")[:60]
        if not stem[:1].isalpha() or _KEYWORDS.fullmatch(stem):
            stem = f"x_{stem}"
        candidate = stem
        while candidate in taken:
            candidate = f"{candidate}_{len(taken) + 1}"
        taken.add(candidate)
        safe.append(candidate)
    return safe


def has_cbc() -> bool:
    try:
        return _cbc(_pulp()) is not None
    except TolChartError:
        return False


def to_pulp(program: LinearProgram, minimize: bool = False) -> tuple[Any, list[Any]]:
    """Return the `LpProblem` and its variables. `minimize` negates an objective to be maximised."""
    pulp = _pulp()
    sense = pulp.LpMaximize if program.maximize and not minimize else pulp.LpMinimize
    problem = pulp.LpProblem(safe_names([program.name], set())[0], sense)
    make = getattr(problem, "add_variable", None) or pulp.LpVariable
    expression = getattr(pulp.LpAffineExpression, "from_list", pulp.LpAffineExpression)
    taken: set[str] = set()
    variables = [
        make(name, _finite(low), _finite(high), pulp.LpInteger if integer else pulp.LpContinuous)
        for name, low, high, integer in zip(
            safe_names(program.variables, taken),
            program.lows,
            program.highs,
            program.integers,
            strict=True,
        )
    ]

    def total(columns: Iterable[int], factors: Iterable[float]) -> Any:
        pairs = [(variables[c], float(f)) for c, f in zip(columns, factors, strict=True)]
        # The file formats have no empty row.
        return expression(pairs or [(variable, 0.0) for variable in variables[:1]])

    way = -1.0 if program.maximize and minimize else 1.0
    problem += total(range(len(variables)), (way * cost + 0.0 for cost in program.costs))
    matrix = program.matrix()
    for row, name in enumerate(program.rows):
        span = slice(*matrix.indptr[row : row + 2])
        terms = total(matrix.indices[span], matrix.data[span])
        low, high = float(program.row_lows[row]), float(program.row_highs[row])
        if low == high:
            problem += terms == high, safe_names([name], taken)[0]
            continue
        if math.isfinite(high):
            problem += terms <= high, safe_names([name], taken)[0]
        if math.isfinite(low):
            problem += terms >= low, safe_names([name], taken)[0]
    return problem, variables


def run_cbc(program: LinearProgram, seconds: float) -> tuple[str, Array]:
    """Return "optimal", "infeasible", "unbounded", "unknown" or "stopped", and the values."""
    pulp = _pulp()
    solver = _cbc(pulp, timeLimit=seconds, gapRel=0, gapAbs=0)
    if solver is None:
        raise TolChartError(
            tr(
                "PuLP has no CBC solver. Install with: {command}",
                command=install_commands(["pulp[cbc]"])[0],
            )
        )
    problem, variables = to_pulp(program, minimize=True)
    try:
        outcome = problem.solve(solver)
    except (pulp.PulpSolverError, OSError) as error:
        raise CbcError(tr("The CBC solver failed: {error}", error=error)) from None
    status = _STATUSES.get(int(getattr(outcome, "status", outcome)), "stopped")
    # Before version 4, a search that was cut short is also called optimal.
    if status == "optimal" and getattr(problem, "sol_status", 1) != 1:
        status = "stopped"
    if status != "optimal":
        return status, np.zeros(0)
    # A variable that is in no row and costs nothing comes back without a value.
    values = np.array([variable.varValue or 0.0 for variable in variables])
    return "optimal", np.clip(values, program.lows, program.highs)


def _pulp() -> Any:
    try:
        import pulp
    except ImportError:
        raise TolChartError(missing_package("pulp")) from None
    return pulp


def _cbc(pulp: Any, **options: float) -> Any:
    for name in ("COIN_CMD", "PULP_CBC_CMD"):
        if hasattr(pulp, name):
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", DeprecationWarning)  # The bundled CBC, in 3.3.
                try:
                    solver = getattr(pulp, name)(msg=False, **options)
                except pulp.PulpSolverError:  # Debian's PuLP has the class without its program.
                    continue
            if solver.available():
                return solver
    return None


def _finite(bound: float) -> float | None:
    return float(bound) if math.isfinite(bound) else None
