"""The three outcomes that every check has."""

from collections.abc import Iterable
from typing import Any, Literal

from TolChartWB.base.translation import tr

Verdict = Literal["pass", "fail", "undecided"]

SLACK = 1e-9
"""Lengths in mm that differ by less than this are equal, so a value at its limit passes."""

_WORST_FIRST: tuple[Verdict, ...] = ("fail", "undecided", "pass")


class Judged:
    """A result with a verdict. Unless it is a pass, the first of the `reasons` is why."""

    verdict: Verdict
    reasons: tuple[str, ...]
    unused: tuple[Any, ...] = ()
    """The controls that it does not rest on. A result of a drawing makes this a field."""

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"


def worst_first(reasons: Iterable[tuple[Verdict, str]]) -> tuple[str, ...]:
    """Put the reasons for failing before the doubts, and keep their order otherwise.

    >>> worst_first([("pass", "a"), ("undecided", "b"), ("fail", "c"), ("fail", "d")])
    ('c', 'd', 'b', 'a')
    """
    return tuple(text for _, text in sorted(reasons, key=lambda each: _WORST_FIRST.index(each[0])))


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    found = set(verdicts)
    return "fail" if "fail" in found else "undecided" if "undecided" in found else "pass"


def verdict_name(verdict: Verdict) -> str:
    return {"pass": tr("Pass"), "fail": tr("Fail"), "undecided": tr("Undecided")}[verdict]
