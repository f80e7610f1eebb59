"""The pivoting core: steps of the dual simplex method, for min costs·x with rows·x ≤ limits.

A basis is n rows that hold as equations. It starts optimal for those rows alone, and each step
takes in a violated row and keeps it so. The front ends, `dense` and `batch`, find that row.
"""

import numpy as np

from TolChartWB.optimize.arrays import Array, Flags, Indices

_TIE = 1e-14
"""Added to each dual value, so that of rows that nearly tie, the largest pivot leaves."""


class Basis:
    """One basis, or a stack of them along a first axis.

    `held`, (..., n), numbers its rows. `edges[..., i, :]` is how x moves with the limit of row i,
    and `duals[..., i]` how fast the cost falls with it.
    """

    def __init__(self, table: Array, held: Indices) -> None:
        # Edges and dual values lie side by side, so that one update serves both.
        self._table, self.held = table, held
        self.edges, self.duals = table[..., :-1], table[..., -1]
        self._each = () if held.ndim == 1 else (np.arange(len(held)),)

    @classmethod
    def of(cls, costs: Array, rows: Array, held: Indices) -> "Basis":
        """Make one basis from its rows, (n, n), and their numbers."""
        inverse = np.linalg.inv(rows)
        table = np.empty((len(costs), len(costs) + 1))
        table[:, :-1], table[:, -1] = inverse.T, -costs @ inverse
        return cls(table, held)

    def repeated(self, count: int) -> "Basis":
        return Basis(np.tile(self._table, (count, 1, 1)), np.tile(self.held, (count, 1)))

    def only(self, kept: Flags) -> "Basis":
        return Basis(self._table[kept], self.held[kept])

    def weights(self, row: Array) -> Array:
        """Write a row, (..., n), as a sum of the rows held. With none above 0, it cannot be met."""
        return np.asarray(
            np.einsum("sij,sj->si", self.edges, row) if self._each else self.edges @ row
        )

    def exchange(self, number: Indices | int, weights: Array, usable: Flags) -> Array:
        """Take in a row, in place of the `usable` one whose dual value first falls to zero.

        Return the new row's edge: moving back along it by the row's excess reaches the new vertex.
        """
        np.maximum(self.duals, 0.0, out=self.duals)
        leaving = (*self._each, (weights * usable / (self.duals + _TIE)).argmax(axis=-1))
        line: Array = (self._table[leaving].T / weights[leaving]).T
        if self._each:  # For a stack, einsum is quicker than broadcasting over short rows.
            self._table -= np.einsum("si,sj->sij", weights, line)
        else:
            self._table -= weights[:, None] * line
        self._table[leaving], self.held[leaving] = line, number
        return line[..., :-1]
