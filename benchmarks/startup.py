"""Whole-process time and peak memory of the commands, beside `python -c "import numpy"`.

    python benchmarks/startup.py FOLDER [--rounds N]

FOLDER holds the CUTE models rosenbr.nl, srosenbr.nl and woods.nl. The commands take turns, so that
a change in the machine's load touches them all. Each ratio is the median over the rounds.
"""

import argparse
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

from support import print_header, print_row

MODELS = ("rosenbr.nl", "srosenbr.nl", "woods.nl")
SCRIPTS = Path(sysconfig.get_path("scripts"))
BASELINE = 'python -c "import numpy"'
BYTES_PER_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


class Case(NamedTuple):
    argv: list
    target: str = ""
    variables: tuple = ()


class Measurement(NamedTuple):
    seconds: float
    megabytes: float


def cases():
    import_numpy = [sys.executable, "-c", "import numpy"]
    found = {
        BASELINE: Case(import_numpy),
        # The commands start no BLAS threads. This row shows how much of their lead that is.
        "the same, one BLAS thread": Case(import_numpy, variables=(("OMP_NUM_THREADS", "1"),)),
    }
    large = "3, under 150 MB"
    for line, target in [
        ("sr1 -v", ""),
        ("sr1 rosenbr -AMPL", "1.4"),
        ("sr1 rosenbr -AMPL evaluator=builtin", "1.4"),
        ("solve srosenbr.nl", large),
        ("solve srosenbr.nl evaluator=builtin", large),
        ("solve woods.nl", large),
        ("solve woods.nl evaluator=builtin", large),
        ("solve woods.nl --json", ""),
    ]:
        program, *arguments = line.split()
        found[line] = Case([SCRIPTS / program, *arguments], target)
    return found


def measure(case, folder):
    # An installed package has its bytecode, which a checkout may not: let all keep theirs here.
    environment = os.environ | {"PYTHONPYCACHEPREFIX": f"{folder}/bytecode"} | dict(case.variables)
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    started = time.perf_counter()
    process = subprocess.Popen(case.argv, cwd=folder, env=environment, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, case.argv)
    return Measurement(seconds, usage.ru_maxrss * BYTES_PER_RSS_UNIT / 1e6)


def report(commands, rounds):
    print_header("Command", "ms", "Ratio", "Peak MB", "Target ratio")
    for name, case in commands.items():
        milliseconds = 1000 * median(one[name].seconds for one in rounds)
        ratio = median(one[name].seconds / one[BASELINE].seconds for one in rounds)
        megabytes = max(one[name].megabytes for one in rounds)
        print_row(name, f"{milliseconds:.0f}", f"{ratio:.2f}", f"{megabytes:.0f}", case.target)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, help=f"a folder with {', '.join(MODELS)}")
    parser.add_argument("--rounds", type=int, default=21, help="runs of each command (default: 21)")
    arguments = parser.parse_args()
    if missing := [name for name in MODELS if not (arguments.folder / name).is_file()]:
        parser.error(f"{arguments.folder} has no {', '.join(missing)}")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    commands = cases()
    with tempfile.TemporaryDirectory() as scratch:
        for name in MODELS:
            shutil.copy(arguments.folder / name, scratch)
        _warm_up, *rounds = (
            {name: measure(case, scratch) for name, case in commands.items()}
            for _ in range(1 + arguments.rounds)
        )
    report(commands, rounds)


if __name__ == "__main__":
    main()
