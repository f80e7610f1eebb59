"""Errors that are counted before they are added up, since long chains take gigabytes."""

from collections.abc import Iterable

from TolChartWB.tolerancing.drawing.chains.sources import Gains, weighted_sum

_COUNTED = 1e-6
"""A term with a smaller factor may be dropped from the sum."""


class Sum:
    """Other sums, each times a factor, then `own` gains. It will have at least `least` terms.

    `new` says that the sources of `own` are in none of the others.
    """

    __slots__ = ("_kept", "_own", "_terms", "least")

    def __init__(
        self, terms: Iterable[tuple[float, "Sum"]] = (), own: Gains | None = None, new: bool = True
    ) -> None:
        self._terms, self._own = tuple(terms), own or {}
        self._kept: Gains | None = None
        counts = (term.least for factor, term in self._terms if abs(factor) >= _COUNTED)
        own_count = len(self._own)
        self.least: int = max(max(counts, default=0) + new * own_count, own_count)

    def gains(self) -> Gains:
        if self._kept is not None:
            return self._kept
        total = weighted_sum((factor, term.gains()) for factor, term in self._terms)
        total.update(self._own)
        return total

    def keep(self) -> Gains:
        """Add it up for good. Done in the order that sums were made, this recurses little."""
        self._kept = self.gains()
        self._terms, self._own = (), {}
        return self._kept
