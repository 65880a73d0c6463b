import gc
import os
import weakref
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from sr1solver.linear.guard import factorizing
from sr1solver.linear.ldl import SymmetricSystem
from sr1solver.linear.lu import SquareSystem
from sr1solver.linear.threads import ThreadBound
from tests.linear.processes import GRIDS, output


class Thing:
    pass


def elsewhere(work, *arguments):
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(work, *arguments).result()


def chain(size):
    return SymmetricSystem(size, np.arange(1, size), np.arange(size - 1)), np.ones(size - 1)


def test_the_ordering_is_kept_from_run_to_run():
    system, values = chain(50)
    system.factor(values, np.ones(50))
    solver = id(system._pivoted._delaying._held.get()), system._pivoted
    for shift in range(3, 6):
        system.forget()
        with factorizing():
            assert system.factor(values, np.full(50, float(shift))) == 0
        assert (id(system._pivoted._delaying._held.get()), system._pivoted) == solver
        assert system._pivoted._delaying._held.get().symbolic_call_count == 1


@pytest.mark.parametrize("size", [5, 1500])
def test_a_system_passes_between_threads_with_its_latest_factors(size):
    (system, values), right = chain(size), np.cos(np.arange(size))
    for shift in 3.0, -4.0:
        system.factor(values, np.full(size, 9.0))
        assert elsewhere(system.factor, values, np.full(size, shift)) == size * (shift < 0)
        for solution in system.solve(right), elsewhere(system.solve, right):
            assert np.convolve(solution, [1, shift, 1], "same") == pytest.approx(right)


def test_a_square_system_passes_between_threads():
    system, places = SquareSystem(2), (np.array([0, 1]), np.array([1, 0]))
    system.factor(*places, np.ones(2))
    assert elsewhere(system.factor, *places, np.array([2.0, 4.0]))
    assert system.solve(np.array([2.0, 2.0])).tolist() == [0.5, 1.0]


@pytest.mark.parametrize("size", [5, 1500])
def test_two_systems_work_at_once(size):
    def work(sign):
        system, values = chain(size)
        for shift in sign * np.arange(3.0, 100):
            assert system.factor(values, np.full(size, shift)) == size * (sign < 0)
            assert system.times(system.solve(np.ones(size))) == pytest.approx(1)

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(work, [1, -1]))


def test_an_object_is_freed_only_by_its_own_thread_and_none_piles_up():
    holders, things = [ThreadBound()], []
    for _ in range(3):
        holders[0].set(thing := Thing())
        things.append(weakref.ref(thing))
        del thing
        assert elsewhere(holders[0].get) is None
        elsewhere(holders.clear)
        holders.append(ThreadBound())
    assert [thing() is None for thing in things] == [True, True, False]


def test_an_object_ends_with_its_holder_or_its_thread():
    holder, first, second = ThreadBound(), Thing(), Thing()
    alive = weakref.WeakSet([first, second])
    elsewhere(holder.set, first)
    ThreadBound().set(second)
    del first, second
    gc.collect()
    assert not alive


@pytest.mark.parametrize("shape", ["20, 2", "50_000, 1", "15, 3"], ids=["feral", "qdldl", "rslab"])
def test_python_ends_quietly_while_a_daemon_factors(shape):
    code = f"""
import threading
busy = threading.Event()
def work():
    system, *entries = grid({shape})
    while True:
        system.factor(*entries)
        busy.set()
threading.Thread(target=work, daemon=True).start()
busy.wait()
"""
    assert output(GRIDS + code) == ""


def test_python_ends_quietly_after_a_limit_has_left_work_behind():
    code = """
from sr1solver.linear import guard
import rslab
matrix = scipy.sparse.identity(100, format="csc")
def work():
    for _ in range(1000):
        rslab.ldlt(matrix, threads=1)
    print("ended")
def check():
    raise TimeoutError
guard.PAUSE = 0
try:
    with guard.factorizing(check):
        guard.watched(work)
except TimeoutError:
    print("left")
"""
    assert output(GRIDS + code) == "left\nended\n"


def test_an_exit_handler_can_still_have_a_daemon_factor():
    code = """
import atexit, threading
go = threading.Event()
def work():
    go.wait()
    system, *entries = grid(3, 2)
    print(system.factor(*entries))
thread = threading.Thread(target=work, daemon=True)
thread.start()
atexit.register(lambda: (go.set(), thread.join()))
"""
    assert output(code + GRIDS) == "0\n"


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_forked_process_can_factor():
    code = """
import os, signal, threading, warnings
from concurrent.futures import ThreadPoolExecutor
warnings.simplefilter("ignore", DeprecationWarning)
def count(width, dimensions):
    kept.append(found := grid(width, dimensions))
    return found[0].factor(*found[1:])
kept, pool = [], ThreadPoolExecutor(1)
pool.submit(count, 3, 2).result()
count(2000, 1)
if not os.fork():
    signal.alarm(60)
    print(count(2000, 1), kept[0][0].factor(*kept[0][1:]), flush=True)
    os._exit(0)
os.wait()
"""
    assert output(GRIDS + code) == "0 0\n"
