"""How an assembly's features, mates and scores are written for people."""

from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Mate
from TolChartWB.base.translation import tr


def feature_text(study: AssemblyStudy, ref: FeatureRef) -> str:
    return f"{ref.part}: {study.feature(ref).label}"


def mate_text(study: AssemblyStudy, mate: Mate) -> str:
    return " – ".join(feature_text(study, ref) for ref in mate.features)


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
