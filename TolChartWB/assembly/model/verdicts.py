"""The verdicts of a variation, each with the sentences that give its reason."""

from collections.abc import Sequence

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict
from TolChartWB.tolerancing.statistics.counting import judge_fraction, wilson


def together_verdict(
    blocked: int, count: int, allowed: float, assumed: Sequence[str], strained: bool
) -> tuple[Verdict, str]:
    """`assumed` names the tolerances that bear on it. Press fits in a loop leave it `strained`."""
    counted = tr(
        "{blocked} of {count} assemblies do not go together.", blocked=blocked, count=count
    )
    verdict, words = _doubted(*_compared(blocked, count, allowed), assumed, strained)
    return verdict, f"{counted} {words}"


def requirement_verdict(
    out: int,
    count: int,
    allowed: float,
    target: float | None,
    assumed: Sequence[str],
    strained: bool,
) -> tuple[Verdict, str]:
    counted = tr(
        "{out} of the {count} assemblies that go together are out of limits.", out=out, count=count
    )
    verdict, words = _compared(out, count, allowed if target is None else target / 1e6)
    if target is None and out:
        verdict, words = "fail", tr("Without a target in ppm, none may be.")
    verdict, words = _doubted(verdict, words, assumed, strained)
    return verdict, f"{counted} {words}"


def _compared(bad: int, count: int, allowed: float) -> tuple[Verdict, str]:
    verdict, share = judge_fraction(bad, count, allowed), tr("{share:.4g}%", share=100 * allowed)
    if verdict == "pass":
        return verdict, tr("That is within the {share} allowed.", share=share)
    if verdict == "fail":
        return verdict, tr("That is more than the {share} allowed.", share=share)
    low, high = wilson(bad, count)
    return verdict, tr(
        "The interval, {low:.4g}% to {high:.4g}%, includes the {share} allowed. Draw more samples.",
        low=100 * low,
        high=100 * high,
        share=share,
    )


def _doubted(
    verdict: Verdict, words: str, assumed: Sequence[str], strained: bool
) -> tuple[Verdict, str]:
    if assumed:
        names = shortlist(assumed, 5)
        return "undecided", tr(
            "This rests on assumed tolerances: {names}. Enter them.", names=names
        )
    if verdict == "pass" and strained:
        return "undecided", tr("Press fits strain the parts, which is not modelled.")
    return verdict, words
