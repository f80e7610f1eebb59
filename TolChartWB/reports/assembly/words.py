"""How the tightness of a loop and of a part is written."""

from TolChartWB.base.translation import tr


def score_text(value: float) -> str:
    # By the product formula it is near 1e-6, where seven decimals would hide the ranking.
    return f"{value:.4e}" if 0 < value < 1e-5 else f"{value:.7f}"


def loop_tightness(loop: str, score: float) -> str:
    return tr("{loop}, tightness (TDf) {score}", loop=loop, score=score_text(score))


def part_tightness(part: str, score: float) -> str:
    return tr("{part}, part tightness (CAP) {score}", part=part, score=score_text(score))


def tightness_meaning() -> str:
    return tr(
        "Tolerance over size, summed along a loop (TDf) or averaged over a part's mated features "
        "(CAP). The least is the tightest, and so the critical one."
    )
