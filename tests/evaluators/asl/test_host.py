"""The ASL leaves the process alive and as it was. Each case has a process of its own."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from sr1solver.errors import OptionError
from sr1solver.evaluators.asl import host
from sr1solver.evaluators.asl.library import find_library
from tests.nl.writer import Model, square

pytestmark = pytest.mark.usefixtures("asl")
START = """
import sys, numpy as np, sr1solver
read = lambda: sr1solver.read_nl(sys.argv[1], "asl")
"""


def printed(path, program, **environment):
    command = [sys.executable, "-c", START + program, path]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | environment)
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


def test_long_doubles_keep_their_precision(tmp_path):
    program = (
        "last_bit = lambda: print(np.longdouble(2**62) + 1 - 2**62)\n"
        "last_bit(); p = read(); p.evaluate(p.x0); p.hessian(p.x0); last_bit()"
    )
    before, after = printed(Model(1, [square("x0")]).write(tmp_path), program)
    assert after == before


@pytest.mark.skipif(sys.platform != "linux" or not shutil.which("cc"), reason="needs GNU ld")
def test_a_newer_library_is_asked_in_the_way_that_does_not_exit(tmp_path):
    name, newer = find_library()._name, tmp_path / "newer.so"
    library = [name, f"-Wl,-rpath,{Path(name).parent}"] if "/" in name else [f"-l:{name}"]
    link = ["-Wl,--no-as-needed", *library]
    source = Path(__file__).with_name("newer.c")
    subprocess.run(["cc", "-shared", "-fPIC", "-o", newer, source, *link], check=True)
    program = "p = read(); print(p.hessian(p.x0).values, p.hessian_product(p.x0)(np.ones(1)))"
    path = Model(1, [square("x0")]).write(tmp_path)
    assert printed(path, program, SR1_ASL=str(newer)) == ["[nan]", "[nan]"]


def test_a_hessian_too_large_for_the_library_is_left_to_products(problem_of):
    size = 70_000
    total = ("sum", *(f"x{index}" for index in range(size)))
    problem = problem_of(square(total), "asl", size)
    assert problem.hessian(problem.x0) is None
    assert (problem.hessian_product(problem.x0)(problem.x0 + 1) == 2 * size).all()


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_lack_of_memory_is_an_exception(tmp_path):
    program = (
        "import resource, pathlib\np = read()\n"
        "used = int(pathlib.Path('/proc/self/statm').read_text().split()[0]) * 4096\n"
        "resource.setrlimit(resource.RLIMIT_AS, (used + 2**24,) * 2)\n"
        "try: p.hessian(p.x0)\nexcept MemoryError: print('raised')"
    )
    terms = (("*", ("sin", f"x{i}"), f"x{i + 1}") for i in range(30_000))
    assert printed(Model(30_001, [("sum", *terms)]).write(tmp_path), program) == ["raised"]


def test_a_path_that_c_cannot_open_never_reaches_the_library(problem_of, monkeypatch):
    monkeypatch.setattr(host, "_spellings", lambda path: [os.fsencode(path + "?")])
    assert problem_of(square("x0"), "auto").evaluator == "builtin"
    with pytest.raises(OptionError, match="the C library cannot open it"):
        problem_of(square("x0"), "asl")
