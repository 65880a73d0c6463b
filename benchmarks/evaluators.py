"""Times the built-in reader and evaluator against the AMPL Solver Library.

    python benchmarks/evaluators.py FOLDER [speed] [choice] [guard] [growth]

speed   evaluation and reading, on the folder's models of 500 variables or more
choice  evaluation by evaluator=auto and by the built-in one, on all the folder's models
guard   what checking a file and rewriting it for the ASL adds to a whole `sr1` process
growth  time and memory up to a million terms, on generated models
"""

import ctypes
import math
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from support import apart, peak_memory

from sr1solver.evaluators.asl.library import find_library
from sr1solver.nl import read_model, read_nl

LARGE = 500


def best_time(action, repeats):
    times = []
    for _ in range(repeats):
        start = time.process_time()
        action()
        times.append(time.process_time() - start)
    return min(times)


def bare_read(path):
    """The library's own reading of the original file, with no check."""
    library, stub = find_library(), bytes(path.with_suffix(""))
    handle = ctypes.c_void_p(library.ASL_alloc(2))
    library.fg_read_ASL(handle, ctypes.c_void_p(library.jac0dim_ASL(handle, stub, len(stub))), 0)
    library.ASL_free(ctypes.byref(handle))


def evaluation_time(problem, calls=20):
    # The points alternate because the ASL does no work at the point that it saw last.
    points = [problem.x0 + 0.01, problem.x0 + 0.02] * (calls // 2)
    return best_time(lambda: list(map(problem.evaluate, points)), 5) / calls


def summarize(title, ratios, worst):
    name = worst(ratios, key=ratios.get)
    mean = statistics.geometric_mean(ratios.values())
    print(f"{title}: geometric mean {mean:.2f}, worst {ratios[name]:.2f} ({name})")


def speed(paths):
    print(f"{'model':12}{'ASL us':>10}{'built-in':>10}{'ASL read ms':>13}{'built-in':>10}")
    evaluation, reading = {}, {}
    for path in paths:
        with read_nl(path, "asl") as asl, read_nl(path, "builtin") as builtin:
            theirs, ours = evaluation_time(asl), evaluation_time(builtin)
        bare = best_time(lambda path=path: bare_read(path), 5)
        read = best_time(lambda path=path: read_nl(path, "builtin"), 5)
        evaluation[path.stem], reading[path.stem] = theirs / ours, read / bare
        print(f"{path.stem:12}{theirs * 1e6:10.0f}{ours * 1e6:10.0f}", end="")
        print(f"{bare * 1e3:13.1f}{read * 1e3:10.1f}")
    summarize("evaluation, times as fast as the ASL", evaluation, min)
    summarize("reading and preparing, times as long as the ASL", reading, max)


def choice(paths):
    speeds = {"auto": {}, "builtin": {}}
    for path in paths:
        for name, ratios in speeds.items():
            with read_nl(path, "asl") as asl, read_nl(path, name) as other:
                ratios[path.stem] = evaluation_time(asl) / evaluation_time(other)
    for name, ratios in speeds.items():
        summarize(f"evaluator={name}, times as fast as the ASL", ratios, min)


def guard(paths):
    """Both readings are timed in a new process, where memory and caches are cold."""
    ratios = {}
    command = shutil.which("sr1", path=Path(sys.executable).parent) or "sr1"
    with tempfile.TemporaryDirectory() as folder:
        for path in paths:
            copy = shutil.copy(path, folder)
            start = time.perf_counter()
            solve = [command, copy, "-AMPL", "evaluator=asl", "timelimit=10"]
            subprocess.run(solve, check=True, capture_output=True)
            whole = time.perf_counter() - start
            guarded, bare = (
                min(apart(costs, kind, path)[0] for _ in range(2)) for kind in ("asl", "bare")
            )
            ratios[path.stem] = whole / (whole - guarded + bare)
    summarize("whole process, times as long as without the guard", ratios, max)


def one_shape(terms):
    yield f"o54\n{terms}\n"
    for i in range(terms):
        yield f"o5\no1\nv{i}\no2\nn0.5\nv{(i + 1) % terms}\nn2\n"


def many_shapes(terms):
    """Random trees of up to 12 operators: nearly every term has a shape of its own."""
    choose = random.Random(0)
    yield f"o54\n{terms}\n"
    for _ in range(terms):
        owed, operators = 1, choose.randint(1, 12)
        while owed:
            if operators and (owed == 1 or choose.random() < 0.5):
                opcode = choose.choice((0, 1, 2, 16, 37, 41, 46, 49))
                owed, operators = owed + (opcode < 3), operators - 1
                yield f"o{opcode}\n"
            else:
                owed -= 1
                yield f"v{choose.randrange(terms)}\n" if choose.random() < 0.8 else "n0.5\n"


def deep_sum(terms):
    yield "o0\n" * (terms - 1)
    yield from (f"o5\nv{i}\nn2\n" for i in range(terms))


def deep_nest(terms):
    """sin(x0 + sin(x1 + ...)), in which no two nodes can be evaluated together."""
    yield from (f"o41\no0\nv{i}\n" for i in range(terms // 2))
    yield "n1\n"


def write_model(path, size, expression):
    header = f"g3 1 1 0\n{size} 0 1\n0 1\n0 0\n0 {size} 0\n0 0\n0 0 0 0 0\n0 {size}\n0 0\n"
    with path.open("w") as file:
        file.write(header + "0 0 0 0 0\nb\n" + "3\n" * size + "O0 0\n")
        file.writelines(expression(size))
        file.write(f"G0 {size}\n")
        file.writelines(f"{i} 0\n" for i in range(size))


def growth(_):
    print(f"{'model':12}{'size':>9}{'read s':>9}{'eval ms':>9}{'MB':>7}   per term: us, ns, bytes")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "generated.nl")
        for expression, largest in (
            (one_shape, 6),
            (many_shapes, 6),
            (deep_sum, 6),
            (deep_nest, 5),
        ):
            for size in (10**power for power in range(largest - 2, largest + 1)):
                write_model(path, size, expression)
                read, call, memory = apart(costs, "builtin", path)
                print(
                    f"{expression.__name__:12}{size:9}{read:9.2f}{call * 1e3:9.2f}"
                    f"{memory / 1e6:7.0f}{read / size * 1e6:16.1f}{call / size * 1e9:7.0f}"
                    f"{memory / size:7.0f}",
                    flush=True,
                )


def costs(kind, path):
    """The times to read and to evaluate, and the memory taken."""
    find_library()
    memory, start = peak_memory(), time.process_time()
    problem = bare_read(Path(path)) if kind == "bare" else read_nl(path, kind)
    read = time.process_time() - start
    call = evaluation_time(problem, calls=2) if kind == "builtin" else math.nan
    return read, call, peak_memory() - memory


def main(folder, *chosen):
    parts = {"speed": speed, "choice": choice, "guard": guard, "growth": growth}
    if find_library() is None and chosen != ("growth",):
        sys.exit("the comparison needs the AMPL Solver Library")
    paths = sorted(Path(folder).glob("*.nl"))
    large = [path for path in paths if read_model(path).header.variables >= LARGE]
    for name in chosen or parts:
        parts[name](paths if name == "choice" else large)


if __name__ == "__main__":
    if len(sys.argv) < 2 or not Path(sys.argv[1]).is_dir():
        sys.exit(__doc__)
    main(*sys.argv[1:])
