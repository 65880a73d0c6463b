"""Many starts: where they lie, what they find, and how they share the limits."""

import math
import os
import shutil
import signal
import sys
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from sr1solver import Status, read_nl, solve
from sr1solver.solver.multistart.starts import spread
from tests.cli.support import (
    finish,
    posix,
    read_sol,
    run,
    start_solving,
    strict_json,
    write_slow_nl,
)
from tests.docs import code_blocks
from tests.nl.writer import Model, square

# Four minima, all with f = 0.
HIMMELBLAU = (
    "+",
    square(("sum", square("x0"), "x1", -11)),
    square(("sum", "x0", square("x1"), -7)),
)
# Minima near 1 and near -1, and the second is the lower.
TILTED = ("+", square(("-", square("x0"), 1)), ("*", 0.3, "x0"))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(objective, variables, **parts):
    return Model(variables, [objective], **parts).write(Path())


def himmelblau():
    return write(HIMMELBLAU, 2, bounds={0: (-5, 5), 1: (-5, 5)}, start={0: 1.0, 1: 1.0})


def summary(result):
    return (result.status, [*result.x], result.nit, result.nfev, result.message)


@pytest.mark.parametrize("sign", [1, -1])
def test_it_leaves_the_nearest_minimum_for_the_best(sign):
    path = write(("*", sign, TILTED), 1, start={0: 2.0}, maximize=sign < 0)
    once, often = solve(path, gtol=1e-9), solve(path, starts=10, gtol=1e-9)
    assert (once.starts, once.minima, often.starts, often.minima) == (1, None, 10, 2)
    assert often.success and often.x[0] == approx(min(np.roots([4, 0, -4, 0.3])))
    assert 1 <= often.times_found < 10 and often.nfev > once.nfev
    assert f"2 distinct {'minima' if sign > 0 else 'maxima'}" in often.message


def test_minima_of_one_height_are_told_apart():
    result = solve(himmelblau(), starts=30)
    assert (result.minima, result.times_found) == (4, 30)


@pytest.mark.parametrize(
    "objective",
    [("+", ("^", "x0", 4), ("^", "x1", 6)), square(("sum", "x0", "x1", -3))],
    ids=["flat", "valley"],
)
def test_a_minimum_without_a_sharp_place_counts_once(objective):
    result = solve(write(objective, 2, start={0: 1.0, 1: 1.0}), starts=8, gtol=1e-6)
    assert (result.minima, result.times_found) == (1, 8)


def test_the_first_start_is_the_given_one_and_the_seed_chooses_the_rest():
    def starts(seed):
        seen = []
        solve(himmelblau(), starts=4, seed=seed, callback=seen.append)
        return [[*iteration.x] for iteration in seen if iteration.nit == 0]

    first, again, other = starts(1), starts(1), starts(2)
    assert first == again and first[0] == other[0] == [1, 1]
    assert len(first) == 4 and not any(x in other for x in first[1:])


def test_starts_cover_the_bounds_or_surround_the_start_in_its_units():
    bounds = {0: (10, 30), 2: (0, math.inf), 3: (5, 5), 4: (-1e20, 1e20)}
    with read_nl(write(0, 5, bounds=bounds, start={1: 1e-6, 2: 1e3})) as problem:
        boxed, small, positive, fixed, wide = np.array([*spread(problem, 20, 0)]).T
    assert sorted(boxed.astype(int)) == list(range(10, 30))
    assert -9e-6 <= small.min() < 0 and 2e-6 < small.max() <= 11e-6
    assert 0 < positive.min() < 1e3 and 2e3 < positive.max() <= 11e3
    assert (fixed == 5).all() and 1 < abs(wide).max() <= 10


def test_a_start_outside_the_domain_is_drawn_in():
    result = solve(write(("-", "x0", ("log", "x0")), 1, start={0: 2.0}), starts=12)
    assert (result.minima, result.times_found) == (1, 12)


def test_other_starts_rescue_a_model_that_is_undefined_at_its_own():
    result = solve(write(("-", "x0", ("log", "x0")), 1), starts=6)
    assert result.success and result.x[0] == approx(1, abs=1e-4)
    assert "ended as EVAL" in result.message


def test_a_solved_point_wins_but_an_unbounded_start_is_reported():
    cubic = ("-", ("^", "x0", 3), ("*", 3, "x0"))
    result = solve(write(cubic, 1, start={0: 1.1}), starts=10)
    assert result.success and result.x[0] == approx(1, abs=1e-4)
    assert "ended as UNBOUNDED, and an unsolved one reached a better objective" in result.message


def test_what_no_start_can_mend_is_tried_once():
    result = solve(write(TILTED, 1, bounds={0: (2, 1)}), starts=50)
    assert (result.status, result.starts) == (Status.INFEASIBLE, 1)


@pytest.mark.parametrize(("limit", "used", "most"), [("maxit", "nit", 90), ("maxfev", "nfev", 160)])
def test_the_limits_hold_for_all_starts_together(limit, used, most):
    result = solve(himmelblau(), starts=100, **{limit: most})
    assert result.success and getattr(result, used) <= most
    assert 3 < result.starts < 100 and "not tried because a limit was reached" in result.message


def test_a_time_limit_that_has_passed_leaves_the_given_start():
    result = solve(himmelblau(), starts=100, timelimit=0)
    assert (result.status, result.starts, [*result.x]) == (Status.TIME, 1, [1, 1])


@pytest.mark.parametrize("limits", [{}, {"maxit": 70}, {"maxfev": 130}])
def test_jobs_do_not_change_the_answer(limits, evaluator):
    keywords = {"starts": 12, "evaluator": evaluator, **limits}
    path = himmelblau()
    assert summary(solve(path, jobs=3, **keywords)) == summary(solve(path, **keywords))


def test_jobs_work_without_fork(monkeypatch):
    path = himmelblau()
    alone = solve(path, starts=4)
    monkeypatch.setattr("sr1solver.processes.worker._FORKS", False)
    assert summary(solve(path, starts=4, jobs=2)) == summary(alone)


def test_a_callback_stops_all_the_starts():
    begun = []

    def stop_in_the_third(iteration):
        begun.extend([iteration] * (iteration.nit == 0))
        if len(begun) == 3:
            raise StopIteration

    result = solve(himmelblau(), starts=10, jobs=2, callback=stop_in_the_third)
    assert (result.status, result.starts) == (Status.INTERRUPTED, 3)
    assert result.fun == approx(0, abs=1e-9)


def test_the_shell_shows_the_starts_and_gives_one_json_object():
    done = run("solve", himmelblau(), "--starts", 30, "--jobs", 2, "--json", "outlev=2")
    record = strict_json(done.stdout)
    assert (record["starts"], record["minima"], done.returncode) == (30, 4, 0)
    assert "  start   evals" in done.stderr and "solved, best so far" in done.stderr
    assert "\nstarts     30 starts found 4 distinct minima" in done.stderr
    assert "4 distinct minima" in read_sol("model.sol").message


@posix
@pytest.mark.parametrize("send", ["kill", "killpg"])
def test_ctrl_c_writes_the_best_point_of_the_workers(send):
    write_slow_nl("slow.nl")
    process = start_solving("solve", "slow.nl", "starts=9", "jobs=2", sols=["slow.sol"])
    getattr(os, send)(process.pid, signal.SIGINT)
    done = finish(process)
    assert (done.returncode, done.stderr) == (1, "")
    assert read_sol("slow.sol").code == Status.INTERRUPTED


@pytest.mark.skipif(sys.platform != "linux", reason="only a forked worker inherits the patch")
def test_a_worker_that_dies_costs_no_earlier_result(monkeypatch):
    from sr1solver.solver.multistart import pool

    def die_unless_first(problem, start, *others, solve_from=pool.solve_from):
        return solve_from(problem, start, *others) if start.x is None else os._exit(3)

    monkeypatch.setattr(pool, "solve_from", die_unless_first)
    result = solve(himmelblau(), starts=9, jobs=2)
    assert result.success and "8 more not tried because a process died" in result.message


@posix
def test_the_commands_of_the_page_run(examples):
    shutil.copytree(examples, "ampl_models")
    for block in code_blocks("starts", "sh"):
        assert run("sh", "-c", block).returncode == 0
