"""A linear program with named variables and rows, some of whose variables may be integers."""

import math
from collections.abc import Iterable, Sequence
from copy import copy

import numpy as np
from scipy import sparse


class LinearProgram:
    """Optimise `costs` · x, with each variable and each row between its low and its high.

    Variables and rows are referred to by the index that adding them returns. Bounds and costs are
    plain lists, which may be changed between solves.

    >>> program = LinearProgram("Gap", maximize=True)
    >>> a, b = (program.add_variable(name, high=0.1, cost=1) for name in "ab")
    >>> program.add_row("gap", [a, b], [1, 2], high=0.15)
    0
    >>> program.matrix().toarray().tolist()
    [[1.0, 2.0]]
    """

    def __init__(self, name: str, maximize: bool = False) -> None:
        self.name = name
        self.maximize = maximize
        self.variables: list[str] = []
        self.lows: list[float] = []
        self.highs: list[float] = []
        self.costs: list[float] = []
        self.integers: list[bool] = []
        self.rows: list[str] = []
        self.row_lows: list[float] = []
        self.row_highs: list[float] = []
        self._starts = [0]
        self._columns: list[int] = []
        self._factors: list[float] = []

    def add_variable(
        self,
        name: str,
        low: float = 0.0,
        high: float = math.inf,
        cost: float = 0.0,
        integer: bool = False,
    ) -> int:
        self.variables.append(name)
        self.lows.append(low)
        self.highs.append(high)
        self.costs.append(cost)
        self.integers.append(integer)
        return len(self.variables) - 1

    def add_row(
        self,
        name: str,
        variables: Sequence[int],
        factors: Iterable[float] | None = None,
        low: float = -math.inf,
        high: float = math.inf,
    ) -> int:
        """Factors are 1 unless given. Those of a variable that is listed twice add up."""
        listed = [1.0] * len(variables) if factors is None else list(factors)
        if len(listed) != len(variables):
            raise ValueError(f"row {name} needs one factor for each variable")
        self.rows.append(name)
        self.row_lows.append(low)
        self.row_highs.append(high)
        self._columns += variables
        self._factors += listed
        self._starts.append(len(self._columns))
        return len(self.rows) - 1

    def terms(self, row: int) -> tuple[list[int], list[float]]:
        """Return a row's variables and factors, as they were added."""
        start, end = self._starts[row : row + 2]
        return self._columns[start:end], self._factors[start:end]

    def matrix(self) -> sparse.csr_matrix:
        """The factors, (rows, variables) float."""
        matrix = sparse.csr_matrix(
            (np.array(self._factors, float), np.array(self._columns, np.int32), self._starts),
            shape=(len(self.rows), len(self.variables)),
        )
        matrix.sum_duplicates()
        return matrix

    def copy(self) -> "LinearProgram":
        twin = copy(self)
        vars(twin).update({name: copy(value) for name, value in vars(self).items()})
        return twin
