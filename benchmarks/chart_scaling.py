"""Time the solving and balancing of tolerance charts: python -m benchmarks.chart_scaling"""

import os
import random
import statistics
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from scipy.optimize import linprog

from TolChartWB.charting.chart.balancing import balancing_program
from TolChartWB.charting.chart.chains import balance_dimensions
from TolChartWB.charting.chart.fixes import find_fixes
from TolChartWB.charting.chart.result import ChartResult
from TolChartWB.charting.chart.solving import solve_chart
from TolChartWB.charting.process_plan.study import BlueprintDimension, ChartFace, ChartStudy, Cut
from TolChartWB.tolerancing.limits import Limits


def chart(cuts: int, faces: int, room: float = 1.8) -> ChartStudy:
    """Each cut locates on a face made before it, at random, and every removal has a cap.

    The limits are `room` times the stacks, give or take a third.
    """
    rng = random.Random(1)
    stations = tuple(ChartFace(f"F{i}", 40.0 * i, rng.choice([-1, 1])) for i in range(faces))
    names = [face.name for face in rng.sample(stations, faces)]
    pairs = [(rng.choice(names[:i]), names[i]) for i in range(1, faces)]
    pairs += [tuple(rng.sample(names, 2)) for _ in range(cuts - len(pairs))]
    rows = tuple(
        Cut(*pair, 0.01, "turning", plus_minus_range=(0.005, 0.05), weight=rng.randint(1, 4))
        for pair in pairs
    )
    blueprint = tuple(
        BlueprintDimension(rng.choice(names[:i]), names[i], Limits(0, 0)) for i in range(1, faces)
    )
    loose = solve_chart(ChartStudy("Random", stations, blueprint, rows))
    return replace(
        loose.study,
        blueprint=tuple(
            replace(
                each.dimension,
                limits=Limits.symmetric(each.chain.plus_minus * room * rng.uniform(0.67, 1.33)),
            )
            for each in loose.resultants
        ),
        cuts=tuple(
            replace(cut.cut, max_removal=0.5 + 6 * cut.removal.plus_minus if cut.removal else None)
            for cut in loose.cuts
        ),
    )


def links(result: ChartResult) -> int:
    chains = [cut.removal.chain for cut in result.cuts if cut.removal]
    return sum(len(chain.rows) for chain in chains + [each.chain for each in result.resultants])


def seconds(job: Callable[[], object], runs: int = 5) -> float:
    """The median processor time, with that of CBC."""

    def clock() -> float:
        return time.process_time() + os.times().children_user + os.times().children_system

    times = []
    for _ in range(runs):
        start = clock()
        job()
        times.append(clock() - start)
    return statistics.median(times)


def bare_solve(study: ChartStudy) -> Callable[[], object]:
    program = balancing_program(study, "sum")
    costs, bounds = [-c for c in program.costs], list(zip(program.lows, program.highs, strict=True))
    return partial(linprog, costs, program.matrix(), program.row_highs, bounds=bounds)


def scaling() -> None:
    print("cuts  faces  links  solve  bare LP  solve and sum  target  per link  solve and even")
    for cuts in (100, 300, 1000, 10_000):
        study, runs = chart(cuts, cuts // 5), 5 if cuts <= 1000 else 1
        summed, even = replace(study, balance="sum"), replace(study, balance="even")
        result = solve_chart(summed)
        assert result.passed, result.reasons[0]
        plain, whole, spread = (
            seconds(partial(solve_chart, s), runs) for s in (study, summed, even)
        )
        bare, count = seconds(bare_solve(study), runs), links(result)
        print(
            f"{cuts} {cuts // 5} {count}  {plain:.3f} s  {bare:.3f} s  {whole:.3f} s  "
            f"{3 * bare + 0.2:.2f} s  {1e6 * whole / count:.0f} µs  {spread:.3f} s",
            flush=True,
        )


def editing() -> None:
    for cuts, faces in ((30, 12), (1000, 200)):
        study, failing = chart(cuts, faces), solve_chart(chart(cuts, faces, room=1.0))
        count = sum(not each.passed for each in failing.resultants)
        print(f"{cuts} cuts on {faces} faces")
        for name, job in (
            ("solve", partial(solve_chart, study)),
            ("balance dimensions", partial(balance_dimensions, failing)),
            (f"fixes for {count} dimensions", partial(find_fixes, failing)),
            ("solve and least cost", partial(solve_chart, replace(study, balance="cost"))),
        ):
            print(f"  {name:32}{1000 * seconds(job, 5 if cuts < 100 else 1):8.1f} ms", flush=True)


if __name__ == "__main__":
    scaling()
    editing()
