"""Time and peak memory on the optimal control example, from a thousand variables to a million.

    python benchmarks/control.py [--largest N] [keyword=value ...]

The keywords are the solver's options. Each solve has its own process, with BLAS on one thread,
and follows a solve of a tiny model, so that imports are not counted. Time includes reading. Memory
is the growth of the process's peak. Both are linear if the last two columns stay level.
"""

import argparse
import runpy
import tempfile
import time
from pathlib import Path

from support import apart, peak_memory, print_header

from sr1solver import solve

GENERATOR = Path(__file__).parent.parent / "ampl_models" / "generate.py"
SIZES = (1_000, 3_000, 10_000, 30_000, 100_000, 300_000, 1_000_000)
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
        f" | {peak / 1e6:.0f} | {1e6 * seconds / size:.0f} | {(peak - before) / size:,.0f} |"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("options", nargs="*", metavar="keyword=value")
    parser.add_argument("--largest", type=int, default=SIZES[-1], help="variables")
    arguments = parser.parse_args()
    options = dict(argument.partition("=")[::2] for argument in arguments.options)
    print_header(
        "n", "Status", "f", "Iterations", "Seconds", "Peak MB", "µs a variable", "Bytes a variable"
    )
    with tempfile.TemporaryDirectory() as folder:
        tiny = apart(generate, folder, TINY)
        for size in (size for size in SIZES if size <= arguments.largest):
            print(apart(measure, tiny, apart(generate, folder, size), options), flush=True)


if __name__ == "__main__":
    main()
