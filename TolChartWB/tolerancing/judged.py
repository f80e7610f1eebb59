"""What the results of all the analyses have in common."""

from collections.abc import Iterable

from TolChartWB.verdict import Verdict

_WORST_FIRST: tuple[Verdict, ...] = ("fail", "undecided", "pass")


class Judged:
    """A result with a verdict. Unless it is a pass, the first of the `reasons` is why."""

    verdict: Verdict
    reasons: tuple[str, ...]

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"


def worst_first(reasons: Iterable[tuple[Verdict, str]]) -> tuple[str, ...]:
    """Put the reasons for failing before the doubts, and keep their order otherwise.

    >>> worst_first([("pass", "a"), ("undecided", "b"), ("fail", "c"), ("fail", "d")])
    ('c', 'd', 'b', 'a')
    """
    return tuple(text for _, text in sorted(reasons, key=lambda each: _WORST_FIRST.index(each[0])))
