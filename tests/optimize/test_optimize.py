"""The linear-program model, its solvers and files, and the allocation built on it."""

import itertools
import math
import random
import shutil
import subprocess
import sys

import pulp
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.chart_plans import random_plan
from TolChartWB.base.errors import InputError, TolChartError
from TolChartWB.charting.chart.balancing import balance, balancing_program
from TolChartWB.charting.process_plan.study import AIMS
from TolChartWB.formats.program_file import write_program
from TolChartWB.optimize.allocation import Budget, StackLimit, ToleranceRange, allocate, round_down
from TolChartWB.optimize.errors import UnboundedError
from TolChartWB.optimize.program import LinearProgram
from TolChartWB.optimize.pulp_bridge import CbcError
from TolChartWB.optimize.selection import CostedProcess, cheapest
from TolChartWB.optimize.solvers import solve

both_solvers = pytest.mark.parametrize("solver", ["scipy", "pulp"])


def small(integer=False):
    """Has awkward names, and every kind of row and bound."""
    program = LinearProgram("Small ± model", maximize=True)
    x = program.add_variable("End", cost=5, integer=integer)
    y = program.add_variable("1 é <= y\n", cost=4, integer=integer)
    z = program.add_variable("End", -math.inf, math.inf, cost=-0.5)
    program.add_variable("idle", 1, 2)
    program.add_row("st", [x, y, x], [3, 4, 3], high=24)
    program.add_row("A-B", [x, y], [1, 2], low=1, high=6)
    program.add_row("A B", [x, z], low=0, high=0)
    program.add_row("empty", [], high=1)
    return program


@both_solvers
@pytest.mark.parametrize(
    ("integer", "values", "best"), [(False, [3, 1.5], 22.5), (True, [4, 0], 22)]
)
def test_small_program(solver, integer, values, best):
    solution = solve(small(integer), solver)
    assert (list(solution.values[:2]), solution.objective) == (
        pytest.approx(values),
        pytest.approx(best),
    )
    assert 1 <= solution.values[3] <= 2


@both_solvers
@pytest.mark.parametrize("integer", [False, True])
def test_infeasible(solver, integer):
    program = small(integer)
    program.lows[0] = 5
    assert solve(program, solver) is None


def test_unbounded():
    with pytest.raises(UnboundedError):
        allocate(Budget("Open", [ToleranceRange("a", 0)], []))


@pytest.mark.parametrize("aim", AIMS)
@pytest.mark.parametrize("seed", [0, 1, 3])
def test_pulp_and_scipy_agree_on_a_chart(aim, seed):
    study = random_plan(seed, faces=6, recuts=8)
    program, best = balancing_program(study, aim), balance(study, aim).objective
    for solver in ("scipy", "pulp"):
        assert solve(program, solver).objective == pytest.approx(best, rel=1e-6)


@pytest.mark.skipif(not shutil.which("cbc"), reason="needs the cbc program")
@pytest.mark.parametrize("suffix", [".lp", ".MPS"])
@pytest.mark.parametrize("model", [*AIMS, False, True])
def test_cbc_finds_the_same_optimum_in_the_file(tmp_path, suffix, model):
    program = balancing_program(random_plan(0), model) if model in AIMS else small(model)
    path, answer = tmp_path / f"model{suffix}", tmp_path / "answer"
    write_program(program, path)
    assert list(tmp_path.iterdir()) == [path]
    subprocess.run(["cbc", path, "-solve", "-solution", answer], check=True, capture_output=True)
    status = answer.read_text().splitlines()[0].split()
    assert status[0] == "Optimal"
    assert abs(float(status[-1])) == pytest.approx(solve(program).objective, rel=1e-6)


@pytest.mark.parametrize("name", ["model.txt", "nowhere/model.lp", "folder.lp"])
def test_bad_path(tmp_path, name):
    (tmp_path / "folder.lp").mkdir()
    with pytest.raises(InputError):
        write_program(small(), tmp_path / name)
    assert [path.name for path in tmp_path.iterdir()] == ["folder.lp"]


def test_without_pulp(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pulp", None)
    assert solve(small(integer=True)).objective == pytest.approx(22)
    with pytest.raises(TolChartError, match="pulp"):
        write_program(small(), tmp_path / "model.lp")
    assert not list(tmp_path.iterdir())


def test_scipy_stands_in_for_a_cbc_that_fails(tmp_path, monkeypatch):
    """As when PuLP 2 meets the newest CBC, which no longer knows its options."""
    (tmp_path / "cbc").write_text("#!/bin/sh\n")
    (tmp_path / "cbc").chmod(0o755)
    broken = pulp.COIN_CMD(path=str(tmp_path / "cbc"), msg=False)
    monkeypatch.setattr(pulp, "COIN_CMD", lambda **options: broken)
    assert solve(small(integer=True)).objective == pytest.approx(22)
    with pytest.raises(CbcError):
        solve(small(integer=True), "pulp")


def three(*limits, equal=()):
    tolerances = [ToleranceRange(name, 0.1, 1.1, weight) for weight, name in enumerate("abc", 1)]
    return Budget("Three", tolerances, limits, equal)


@pytest.mark.parametrize(
    ("aim", "equal", "values"),
    [
        ("sum", [], [0.2, 0.4, 1.1]),
        ("sum", [(0, 1)], [0.2, 0.2, 1.1]),
        ("even", [], [0.3, 0.3, 1.1]),
        ("even", [(0, 2)], [0.3, 0.3, 0.3]),
    ],
)
def test_allocation(aim, equal, values):
    second = StackLimit("bc", [1, 2], 1.5 if not equal else 1.3)
    budget = three(StackLimit("ab", [0, 1], 0.6), second, equal=equal)
    assert allocate(budget, aim).values == pytest.approx(values)


@given(st.integers(0, 10**6))
def test_even_by_stages_matches_even_by_filling(seed):
    rng = random.Random(seed)
    tolerances = [
        ToleranceRange(str(i), rng.uniform(0, 0.01), rng.uniform(0.02, 0.2)) for i in range(8)
    ]
    limits = [StackLimit("", rng.sample(range(8), 3), rng.uniform(0.03, 0.3)) for _ in range(5)]
    # A negative factor calls for the general method, though this limit never binds.
    slack = StackLimit("", [0], 1.0, [-1.0])
    staged = allocate(Budget("", tolerances, [*limits, slack]), "even")
    assert staged.values == pytest.approx(allocate(Budget("", tolerances, limits), "even").values)


@pytest.mark.parametrize("aim", ["sum", "even"])
@pytest.mark.parametrize(
    ("short", "conflicts"), [(0, {}), (5e-10, {}), (1e-8, {1: 1e-8}), (0.1, {1: 0.1})]
)
def test_a_stack_at_its_limit_passes(aim, short, conflicts):
    found = allocate(three(StackLimit("a", [0], 1), StackLimit("all", [0, 1, 2], 0.3 - short)), aim)
    assert found.conflicts == pytest.approx(conflicts)
    assert found.values == pytest.approx(() if conflicts else [0.1] * 3)


def test_rounding_spares_a_tolerance_that_a_limit_needs():
    budget = three(StackLimit("a - b", [0, 1], -0.35, [1, -1]))
    assert round_down(budget, [0.3, 0.67, 0.79], 0.1) == (0.3, 0.67, 0.7)


@both_solvers
def test_cheapest_among_single_grades(solver):
    def grades(*costs):
        return [CostedProcess(f"G{i}", 0.1 * i, 0.1 * i, c, c) for i, c in enumerate(costs, 1)]

    processes = {0: grades(9, 5, 4), 1: grades(9, 8, 2)}
    found, chosen = cheapest(three(StackLimit("ab", [0, 1], 0.45)), processes, solver)
    assert (chosen[0].name, chosen[1].name) == ("G1", "G3")
    assert found.values[:2] == pytest.approx([0.1, 0.3])
    found, _ = cheapest(three(StackLimit("ab", [0, 1], 0.15)), processes, solver)
    assert found.conflicts == pytest.approx({0: 0.05})


@both_solvers
@pytest.mark.parametrize("seed", range(12))
def test_a_cheaper_choice_that_just_misses_a_limit(solver, seed):
    """The limit is a hair under, or just at, what the best choice for it needs."""
    draw, program = random.Random(seed), LinearProgram("Near", maximize=True)
    most, sizes = draw.choice((1, 3)), [draw.randint(1, 9) / 100 for _ in range(4)]
    gains = [size * draw.uniform(90, 110) for size in sizes]
    picks = [program.add_variable("n", high=most, cost=gain, integer=True) for gain in gains]
    choices = [
        [sum(n * each for n, each in zip(counts, values, strict=True)) for values in (sizes, gains)]
        for counts in itertools.product(range(most + 1), repeat=4)
    ]
    reached = draw.choice(choices[1:])[0]
    program.add_row("gap", picks, sizes)
    for miss in (0, 1e-8, 1e-7):
        program.row_highs[0] = limit = reached - miss
        best = max(gain for size, gain in choices if size <= limit + 1e-12)
        assert solve(program, solver).objective == pytest.approx(best)


@both_solvers
def test_very_many_choices_that_miss_alike(solver):
    program = LinearProgram("Alike", maximize=True)
    picks = [program.add_variable("n", high=1, cost=1 + n / 100, integer=True) for n in range(10)]
    program.add_row("gap", picks, [0.1] * 10, high=0.5 - 1e-8)
    assert solve(program, solver).objective == pytest.approx(4.3)


@both_solvers
def test_a_near_miss_is_infeasible_where_there_is_no_other_choice(solver):
    program = LinearProgram("Only")
    pick = program.add_variable("n", high=1, integer=True)
    program.add_row("gap", [pick], [0.1], low=0.05, high=0.1 - 1e-8)
    assert solve(program, solver) is None
