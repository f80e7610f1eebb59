"""The verdicts of a variation, each with the sentences that give its reason."""

from collections.abc import Sequence

from TolChartWB.assembly.model.sources import ErrorSource
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict
from TolChartWB.tolerancing.statistics.counting import judge_fraction, wilson


def yield_verdict(
    blocked: int, count: int, allowed: float, felt: Sequence[ErrorSource], doubts: Sequence[str]
) -> tuple[Verdict, str]:
    """`felt` are the tolerances that bear on it. With any `doubts` it cannot pass."""
    counted = tr("{blocked} of {count} assemblies do not fit.", blocked=blocked, count=count)
    verdict, words = _doubted(*_compared(blocked, count, allowed), felt, doubts)
    return verdict, f"{counted} {words}"


def requirement_verdict(
    out: int,
    count: int,
    allowed: float,
    target: float | None,
    felt: Sequence[ErrorSource],
    doubts: Sequence[str],
) -> tuple[Verdict, str]:
    counted = tr(
        "{out} of the {count} assemblies that fit are out of limits.", out=out, count=count
    )
    verdict, words = _compared(out, count, allowed if target is None else target / 1e6)
    if target is None and out:
        verdict, words = "fail", tr("Without a target in ppm, none may be.")
    verdict, words = _doubted(verdict, words, felt, doubts)
    return verdict, f"{counted} {words}"


def on_unchosen_class(felt: Sequence[ErrorSource]) -> tuple[str, ...]:
    return tuple(each.name for each in felt if each.assumed and not each.class_chosen)


def _compared(bad: int, count: int, allowed: float) -> tuple[Verdict, str]:
    verdict, percent = (
        judge_fraction(bad, count, allowed),
        tr("{percent:.4g}%", percent=100 * allowed),
    )
    if verdict == "pass":
        return verdict, tr("That is within the {percent} allowed.", percent=percent)
    if verdict == "fail":
        return verdict, tr("That is more than the {percent} allowed.", percent=percent)
    low, high = wilson(bad, count)
    return verdict, tr(
        "The interval, {low:.4g}% to {high:.4g}%, includes the {percent} allowed. Draw more "
        "samples.",
        low=100 * low,
        high=100 * high,
        percent=percent,
    )


def _doubted(
    verdict: Verdict, words: str, felt: Sequence[ErrorSource], doubts: Sequence[str]
) -> tuple[Verdict, str]:
    if guessed := [each.name for each in felt if each.guessed]:
        text = tr("It depends on what is guessed: {names}. Model or dimension those.")
        return "undecided", text.format(names=shortlist(guessed, 5))
    return ("undecided", " ".join(doubts)) if verdict == "pass" and doubts else (verdict, words)
