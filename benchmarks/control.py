"""Time the replanning after a measurement, and trials: python -m benchmarks.control"""

import statistics
import time
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from benchmarks.chart_scaling import chart
from tests.support.planar_plans import inclined_hole
from TolChartWB.charting.control.running import control, forget
from TolChartWB.charting.control.study import Measurement, RunStudy, Trial
from TolChartWB.charting.control.trial import model_of, simulate
from TolChartWB.charting.planar.study import PlanStudy
from TolChartWB.charting.process_plan.study import Band
from TolChartWB.optimize.aiming import aiming_program


def median_ms(action, repeats=15):
    times = []
    for number in range(repeats):
        start = time.process_time()
        action(number)
        times.append(time.process_time() - start)
    return 1000 * statistics.median(times)


def holes(count):
    """Inclined holes that share their operations and nothing else."""
    one = inclined_hole()
    keys = "dimensions", "tolerances", "elements", "requirements"
    names = {each.name for key in keys for each in getattr(one, key)}

    def numbered(item, number):
        if isinstance(item, tuple):
            return tuple(numbered(each, number) for each in item)
        if hasattr(item, "name"):
            return replace(item, **{k: numbered(v, number) for k, v in vars(item).items()})
        return f"{item}.{number}" if item in names else item

    lists = {
        key: tuple(numbered(each, n) for n in range(count) for each in getattr(one, key))
        for key in (*keys, "equal")
    }
    return PlanStudy("Holes", **lists)


def bare(plan, taken):
    """Return a call of `linprog` on the ready matrices of the stage after `taken`."""
    model = model_of(plan)
    finished = [Band(each.value, 0.0) for each in taken]
    program = aiming_program(model.aiming(finished, range(len(taken)), model.fixed))
    matrix, lows, highs = program.matrix(), np.array(program.row_lows), np.array(program.row_highs)
    lower = np.isfinite(lows)
    rows, limits = sparse.vstack([matrix, -matrix[lower]]), np.concatenate([highs, -lows[lower]])
    costs, bounds = -np.array(program.costs), np.column_stack([program.lows, program.highs])
    return lambda _: linprog(costs, rows, limits, bounds=bounds, method="highs")


def measure(title, plan, count):
    """The last of `count` measurements is new at each call, and the earlier ones are not."""
    taken = ()
    for index in range(count):
        step = control(RunStudy("1", plan, taken)).stages[-1].steps[index]
        taken += (Measurement(step.name, step.aimed.value + 0.2 * step.aimed.width),)

    def enter(number, doubt=0.0):
        new = Measurement(taken[-1].step, taken[-1].value + 1e-6 * (number + 1), doubt)
        return control(RunStudy("1", plan, (*taken[:-1], new)))

    def afresh(number):
        forget()
        enter(number)

    assert enter(-1).passed and not enter(-1, 500.0).passed
    solving = median_ms(bare(plan, taken))
    saved, lost = median_ms(enter), median_ms(lambda number: enter(number, 500.0))
    whole = median_ms(afresh, 3)
    trial = median_ms(lambda number: simulate(plan, Trial(seed=number)), 3)
    print(
        f"| {title} | {count} | {solving:.1f} ms | {5 * solving + 10:.0f} ms | {saved:.1f} ms "
        f"| {lost:.1f} ms | {whole:.0f} ms | {trial:.0f} ms |"
    )


if __name__ == "__main__":
    print("| Plan | Measured | `linprog` | Target | Saved | Lost | Afresh | 10,000 pieces |")
    measure("Inclined hole", holes(1), 3)
    measure("Ten inclined holes", holes(10), 30)
    measure("30 cuts", chart(30, 10), 1)
    measure("30 cuts", chart(30, 10), 15)
    measure("300 cuts", chart(300, 100), 1)
    measure("300 cuts", chart(300, 100), 150)
