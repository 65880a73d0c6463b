"""Limits inside a factorization. Each run is a process of its own, since a failure may abort it."""

import sys
import threading

import pytest

from sr1solver.linear.guard import factorizing, watched
from tests.linear.processes import GRIDS, output

# Random rows fill the factor: it has 1e12 multiplications and takes several gigabytes.
FILLING = """
import numpy as np, scipy.optimize, scipy.sparse, sr1solver
n, random = 40_000, np.random.default_rng(0)
places = np.arange(n // 2).repeat(10), random.integers(0, n, 5 * n)
matrix = scipy.sparse.csr_matrix((random.normal(size=5 * n), places), shape=(n // 2, n))
rows = scipy.optimize.LinearConstraint(matrix, 1, 1)

def solve(**options):
    result = sr1solver.minimize(
        lambda x: (x @ x, 2 * x), np.ones(n), jac=True, constraints=rows, **options
    )
    print(result.status, result.nit, result.fun == n, result.message)
"""
# The factorization acts on the run as soon as it begins, however fast the machine is.
WHEN_FACTORIZING = """
import signal
from sr1solver.linear import libraries
from sr1solver.model.budget import Budget

def watched(work, cancel=None, watched=libraries.watched):
    def begin():
        if cancel:
            {action}
        work()
        print("finished" * bool(cancel), end="")
    return watched(begin if cancel else work, cancel)

libraries.watched, libraries.require_memory = watched, lambda *needed: None
"""


@pytest.mark.parametrize(
    ("action", "status"),
    [("Budget.seconds = 1e9", "TIME"), ("signal.raise_signal(signal.SIGINT)", "INTERRUPTED")],
)
def test_a_limit_ends_a_factorization_and_keeps_the_point(action, status):
    code = FILLING.replace("40_000", "16_000") + WHEN_FACTORIZING.format(action=action)
    assert output(f"{code}\nsolve(timelimit=1e6)").startswith(f"{status} 0 True")


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_factor_that_would_not_fit_ends_the_run_with_its_size():
    cap = """
import resource
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 700_000_000,) * 2)
solve()
"""
    text = output(FILLING + cap)
    assert text.startswith("MEMORY 0 True a factorization needs")
    assert "MB are free" in text


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_limit_on_addresses_changes_nothing_if_the_factors_fit():
    """rslab would map a stack of 2 GiB for these rows, and leave the analysis none."""
    code = """
import resource
def used():
    return int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
def solved():
    system, *entries = grid(60_000, 1)
    system.factor(*entries)
    return type(system._static), bool(system._pivoted), system.solve(entries[1]).tobytes()
grid(1000, 1)
answers = set()
for room in 350e6, 2**31 + 1e7, 2**31 + 1e8, 2**32:
    resource.setrlimit(resource.RLIMIT_AS, (used() + int(room), -1))
    answers.add(solved())
    np.empty(int(room / 16))
resource.setrlimit(resource.RLIMIT_AS, (-1, -1))
print(answers == {solved()})
"""
    assert output(GRIDS + code) == "True\n"


def test_work_is_done_in_place_if_no_thread_can_start(monkeypatch):
    def refuse(thread):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(threading.Thread, "start", refuse)
    assert watched(threading.get_ident) == threading.get_ident()


def test_a_solve_in_a_worker_thread_leaves_nothing_that_another_may_not_collect(examples):
    code = f"""
import gc, threading, sr1solver
gc.disable()
results = []
for name in "vessel", "flowsheet", "obstacle":
    path = {str(examples)!r} + f"/{{name}}.nl"
    thread = threading.Thread(target=lambda: results.append(sr1solver.solve(path, method="newton")))
    thread.start()
    thread.join()
print([result.success for result in results])
del results
gc.collect()
"""
    assert output(code) == "[True, True, True]\n"


def test_watched_work_gives_its_result_or_its_error():
    assert watched(lambda: 3) == 3
    with pytest.raises(ZeroDivisionError):
        watched(lambda: 1 / 0)


def test_a_failed_check_cancels_the_work():
    cancelled = threading.Event()

    def check():
        raise TimeoutError

    with factorizing(check), pytest.raises(TimeoutError):
        watched(cancelled.wait, cancelled.set)
    assert cancelled.is_set()
