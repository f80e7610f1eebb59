"""The sparse linear form: a plain dict from each variable, of any kind, to its factor.

Variables keep the order in which they first appear. A complex factor holds two coordinates.
"""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Generic, TypeVar

import numpy as np

from TolChartWB.optimize.arrays import Array

Variable = TypeVar("Variable", bound=Hashable)
Factor = TypeVar("Factor", float, complex)

_NEGLIGIBLE = 1e-9
_COUNTED = 1e-6


def weighted_sum(
    terms: Iterable[tuple[float, Mapping[Variable, Factor]]],
) -> dict[Variable, Factor]:
    """Sum forms, each times its weight, so that the variables which they have in common can cancel.

    >>> weighted_sum([(1.0, {"a": 1.0, "b": 2.0}), (-2.0, {"b": 1.0, "c": 0.5})])
    {'a': 1.0, 'b': 0.0, 'c': -1.0}
    """
    total: dict[Variable, Factor] = {}
    for weight, form in terms:
        if weight == 1.0 and not total:
            total = dict(form)
        else:
            for variable, factor in form.items():
                total[variable] = total.get(variable, 0.0) + weight * factor
    return total


def dense_rows(forms: Sequence[Mapping[int, float]], width: int) -> Array:
    """Return the matrix, (forms, width), of forms whose variables are column numbers."""
    matrix = np.zeros((len(forms), width))
    for row, form in zip(matrix, forms, strict=True):
        row[list(form)] = list(form.values())
    return matrix


class DeferredSum(Generic[Variable]):
    """A sum that is counted before it is added up, since long chains of them take gigabytes.

    It is other sums, each times a weight, and then `own` factors, which replace theirs. `new` says
    that the variables of `own` are in none of the others. It will have at least `least` variables.
    A term whose weight is only rounding is left out.
    """

    __slots__ = ("_kept", "_own", "_terms", "least")

    def __init__(
        self,
        terms: Iterable[tuple[float, "DeferredSum[Variable]"]] = (),
        own: dict[Variable, complex] | None = None,
        new: bool = True,
    ) -> None:
        self._terms: tuple[tuple[float, DeferredSum[Variable]], ...] = tuple(terms)
        self._own: dict[Variable, complex] = own or {}
        self._kept: dict[Variable, complex] | None = None
        counts = (term.least for weight, term in self._terms if abs(weight) >= _COUNTED)
        own_count = len(self._own)
        self.least: int = max(max(counts, default=0) + new * own_count, own_count)

    def form(self) -> dict[Variable, complex]:
        if self._kept is not None:
            return self._kept
        total = weighted_sum(
            (weight, term.form()) for weight, term in self._terms if abs(weight) >= _NEGLIGIBLE
        )
        total.update(self._own)
        return total

    def keep(self) -> dict[Variable, complex]:
        """Add it up for good. Done in the order that sums were made, this recurses little."""
        self._kept = self.form()
        self._terms, self._own = (), {}
        return self._kept
