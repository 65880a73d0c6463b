"""Time and peak memory on the optimal control example, from a thousand variables to 100,000.

    python benchmarks/control.py [keyword=value ...]

The keywords are the solver's options. Each solve has its own process, with BLAS on one thread,
and follows a solve of a tiny model, so that imports are not counted. Time includes reading. Memory
is the growth of the process's peak. Both are linear if the last two columns stay level.
"""

import multiprocessing
import os
import runpy
import sys
import tempfile
import time
from pathlib import Path

from evaluators import peak_memory

from sr1solver import solve

GENERATOR = Path(__file__).parent.parent / "ampl_models" / "generate.py"
SIZES = (1_000, 3_000, 10_000, 30_000, 100_000)
TINY = 300


def generate(folder, variables):
    script = runpy.run_path(str(GENERATOR))
    folder = Path(folder, str(variables))
    folder.mkdir()
    script["write"](script["control"], folder, variables=variables)
    return folder / "control.nl"


def measure(tiny, path, options):
    solve(tiny, **options)
    before, started = peak_memory(), time.perf_counter()
    result = solve(path, **options)
    seconds, peak, size = time.perf_counter() - started, peak_memory(), result.x.size
    return (
        f"| {size:,} | {result.status} | {result.fun:.7f} | {result.nit} | {seconds:.2f}"
        f" | {peak / 1e6:.0f} | {1e6 * seconds / size:.0f} | {(peak - before) / size / 1e3:.1f} |"
    )


def apart(function, *arguments):
    with multiprocessing.get_context("spawn").Pool(1) as process:
        return process.apply(function, arguments)


def main():
    os.environ["OMP_NUM_THREADS"] = "1"
    options = dict(argument.split("=", 1) for argument in sys.argv[1:])
    print("| n | Status | f | Iterations | Seconds | Peak MB | µs a variable | kB a variable |")
    print("|---|---|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        tiny = apart(generate, folder, TINY)
        for size in SIZES:
            print(apart(measure, tiny, apart(generate, folder, size), options), flush=True)


if __name__ == "__main__":
    main()
