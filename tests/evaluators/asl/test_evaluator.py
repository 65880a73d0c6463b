import gc
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

from sr1solver.errors import OptionError, UnsupportedError
from sr1solver.evaluators.asl.unsupported import MAX_DEPTH
from sr1solver.nl import asl_available, read_nl
from tests.nl.checks import flat
from tests.nl.writer import Model, every_segment, square


def nest(depth):
    expression = "x0"
    for _ in range(depth):
        expression = ("sin", expression)
    return expression


@pytest.mark.parametrize("setting", ["none", "/no/such/library.so", __file__])
def test_without_the_library(monkeypatch, problem_of, setting):
    monkeypatch.setenv("SR1_ASL", setting)
    assert not asl_available()
    assert problem_of("x0", "auto").evaluator == "builtin"
    with pytest.raises(OptionError, match="apt install libamplsolver0"):
        problem_of("x0", "asl")


def test_auto_takes_the_library(asl, problem_of):
    assert problem_of("x0", "auto").evaluator == "asl"


@pytest.mark.parametrize(
    ("expression", "variables", "cause"),
    [
        (("logistic", "x0"), 1, "the operator logistic"),
        (3.5, 0, "without variables"),
        (nest(MAX_DEPTH + 1), 1, "nested more than"),
    ],
    ids=["operator", "empty", "deep"],
)
def test_what_the_library_cannot_do(asl, problem_of, expression, variables, cause):
    with pytest.raises(UnsupportedError, match=cause):
        problem_of(expression, "asl", variables)
    assert problem_of(expression, "auto", variables).evaluator == "builtin"


def test_the_deepest_expression_fits_a_small_stack(asl, tmp_path):
    script = (
        "import sys, threading, sr1solver\n"
        "def run():\n"
        "    problem = sr1solver.read_nl(sys.argv[1], 'asl')\n"
        "    print(problem.evaluate(problem.x0)[1], problem.hessian(problem.x0).values)\n"
        "threading.stack_size(1 << 20)\n"
        "threading.Thread(target=run).start()\n"
    )
    path = Model(1, [nest(MAX_DEPTH)]).write(tmp_path)
    output = subprocess.check_output([sys.executable, "-c", script, path], text=True)
    assert output.replace("-", "") == "[1.] [0.]\n"


def test_models_in_threads_do_not_disturb_each_other(evaluator, tmp_path):
    def work(k):
        model = Model(1, [("*", k, ("log", "x0"))])
        path = model.write(tmp_path, name=f"{k}.nl")
        for _ in range(10):
            with read_nl(path, evaluator) as problem:
                for x in [1, -1] * 20:
                    found = flat(problem, [x])
                    assert found.tolist() == [0, k] if x > 0 else np.isnan(found).all()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(1, 9)))


def test_a_closed_problem_raises(evaluator, problem_of):
    problem = problem_of(square("x0"), evaluator)
    product = problem.hessian_product(problem.x0)
    problem.close()
    problem.close()
    with pytest.raises(ValueError, match="closed"):
        problem.evaluate(problem.x0)
    if product:
        with pytest.raises(ValueError, match="closed"):
            product(problem.x0)


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_closing_or_dropping_frees_everything(asl, tmp_path, monkeypatch):
    def cycles(count):
        for cycle in range(count):
            problem = read_nl(path, "asl")
            problem.hessian(problem.x0)
            if cycle % 2:
                problem.close()
        del problem
        gc.collect()
        pages = int(Path("/proc/self/statm").read_text().split()[1])
        return pages * os.sysconf("SC_PAGESIZE"), len(os.listdir("/proc/self/fd"))

    monkeypatch.setenv("TMPDIR", str(tmp_path))
    path = Model(50, [("sum", *(square(f"x{i}") for i in range(50)))]).write(tmp_path, "b<")
    (memory, files), (memory_after, files_after) = cycles(50), cycles(1000)
    assert memory_after - memory < 2e6  # an instance takes some 50 kB
    assert files_after == files
    assert list(tmp_path.iterdir()) == [path]


def test_a_missing_temporary_folder_is_passed_over(asl, tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path / "missing"))
    assert read_nl(every_segment().write(tmp_path)).evaluator == "asl"
