"""Runs the installed commands, and writes the small models that the tests give them."""

import json
import os
import shutil
import signal
import subprocess
import sys
import sysconfig
import time
from pathlib import Path
from typing import NamedTuple

import pytest

from sr1solver.nl.sol import reading

TIMEOUT = 120  # seconds; only a hang gets near it
SCRIPTS = sysconfig.get_path("scripts")
ROSENBROCK = "o0 o2 n100 o5 o1 v1 o5 v0 n2 n2 o5 o1 n1 v0 n2"

posix = pytest.mark.skipif(os.name != "posix", reason="needs Unix's shell, signals or files")


def environment(**extra):
    """This process's environment, with the commands on PATH and without the user's settings."""
    settings = {"sr1_options", "solve_options", "solver_msg", "PYTHONUNBUFFERED"}
    kept = {name: value for name, value in os.environ.items() if name not in settings}
    return kept | {"PATH": SCRIPTS + os.pathsep + os.environ["PATH"]} | extra


def start(*argv, env=None, prelude=None, **popen):
    """Start `solve` or `sr1`. `prelude` is Python to run in its process first."""
    argv = list(map(str, argv))
    if prelude is not None:
        script = f"import os, sys\n{prelude}\nfrom sr1solver.cli import main\nsys.exit(main())"
        argv = [sys.executable, "-c", script, *argv[1:]]
    defaults = {
        "stdout": subprocess.PIPE,
        "stderr": subprocess.PIPE,
        "encoding": "utf-8",
        "start_new_session": True,
    }
    if os.name == "posix":  # a test suite run in the background would pass on "ignore Ctrl-C"
        defaults["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    else:  # Windows seeks a command along this process's PATH, and writes in its own code page
        argv[0] = shutil.which(argv[0], path=SCRIPTS) or argv[0]
        env = {"PYTHONIOENCODING": "utf-8"} | (env or {})
    return subprocess.Popen(argv, env=environment(**(env or {})), **(defaults | popen))


def finish(process):
    with process:
        try:
            stdout, stderr = process.communicate(timeout=TIMEOUT)
        finally:
            process.kill()
    assert "Traceback" not in (stderr or ""), stderr
    return subprocess.CompletedProcess(process.args, process.returncode, stdout, stderr)


def run(*argv, **settings):
    return finish(start(*argv, **settings))


def refusal(*argv, **settings):
    """The one line with which the command refuses its arguments."""
    done = run(*argv, **settings)
    assert (done.returncode, done.stdout) == (2, ""), done
    (line,) = done.stderr.splitlines()
    return line


def wait_until(condition):
    deadline = time.monotonic() + TIMEOUT
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def strict_json(text):
    def refuse(constant):
        raise AssertionError(f"{constant} is not JSON")

    return json.loads(text, parse_constant=refuse)


class Sol(NamedTuple):
    message: str
    x: list
    code: int
    suffixes: dict


def read_sol(path):
    """A .sol file as Pyomo's new reader sees it, or as ours does where Pyomo is too old for one."""
    try:
        from pyomo.contrib.solver.solvers.asl_sol_reader import parse_asl_sol_file
    except ImportError:
        return _read_sol_without_pyomo(Path(path).read_bytes())
    with open(path, encoding="utf-8") as file:
        data = parse_asl_sol_file(file)
    return Sol(data.message, data.primals, data.solve_code, data.var_suffixes)


def _read_sol_without_pyomo(data):
    sol, suffixes = reading.read_sol(data, 0), {}
    for section in data.decode().split("\nsuffix ")[1:]:
        _, name, *entries = section.splitlines()
        suffixes[name] = {int(index): float(value) for index, value in map(str.split, entries)}
    return Sol(sol.message, sol.x.tolist(), sol.code, suffixes)


def write_nl(path, objective, x0, bounds=None, integers=0):
    """A model in the form that JuMP writes. `objective` is prefix notation, split by spaces."""
    n = len(x0)
    header = ["g3 1 1 0", f" {n} 0 1 0 0 0", " 0 1", " 0 0", f" 0 {n} 0", " 0 0 0 1"]
    header += [f" 0 0 0 0 {integers}", f" 0 {n}", " 0 0", " 0 0 0 0 0"]
    body = ["O0 0", *objective.split(), f"x{n}", *(f"{i} {x}" for i, x in enumerate(x0))]
    body += ["b", *(bounds or ["3"] * n), f"G0 {n}", *(f"{i} 0" for i in range(n))]
    Path(path).write_text("\n".join(header + body) + "\n")
    return path


def write_slow_nl(path, n=10_000):
    """The chained Rosenbrock function, for which every method needs some n iterations."""
    terms = (f"o0 o2 n100 o5 o1 v{i + 1} o5 v{i} n2 n2 o5 o1 n1 v{i} n2" for i in range(n - 1))
    return write_nl(path, f"o54 {n - 1} {' '.join(terms)}", [-1.2, 1] * (n // 2))


def start_solving(*argv, sols, **settings):
    """Start the command, and wait until it iterates, which is when it removes old .sol files."""
    for sol in sols:
        Path(sol).write_text("stale")
    process = start(*argv, **settings)
    wait_until(lambda: process.poll() is not None or not any(map(os.path.exists, sols)))
    return process
