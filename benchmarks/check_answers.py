"""How many right answers pass `--check`: ours, with and without their duals, and a peer's.

    python benchmarks/check_answers.py FOLDER... [--peer IPOPT] [--keep FOLDER]

An answer counts if its solver says solved, and a peer's only if sr1-bench's judge verifies it.
"""

import argparse
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

from judging import judged_answer
from support import print_header, print_row

from sr1solver import check, solve
from sr1solver.bench.models import find_models
from sr1solver.nl import write_text_copy
from sr1solver.nl.sol.reading import read_sol

KINDS = "ours", "ours without duals", "the peer's"


def answers(model, peer, folder, limit):
    """Those that count, each with its kind. A .sol file that was kept is not made again."""
    if (result := solve(model.path, timelimit=limit)).success:
        yield KINDS[0], result
        yield KINDS[1], result.x
    if peer is None:
        return
    copy = folder / f"{model.path.parent.name}-{model.name}.nl"
    if not (sol := copy.with_suffix(".sol")).exists():
        write_text_copy(model.path, copy)
        command = [peer, copy, "-AMPL", f"max_cpu_time={limit}"]
        subprocess.run(command, capture_output=True, check=False)
    if sol.exists():
        answer = read_sol(sol.read_bytes(), model.n)
        if answer.code < 200 and judged_answer(model, answer.x, answer.duals, answer.code).verified:
            yield KINDS[2], sol


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--peer", help="its executable")
    parser.add_argument("--keep", type=Path, help="a folder for the peer's answers")
    parser.add_argument("--time-limit", type=float, default=20.0)
    arguments = parser.parse_args()
    passed, counted = Counter(), Counter()
    with tempfile.TemporaryDirectory() as scratch:
        where = arguments.peer, arguments.keep or Path(scratch), arguments.time_limit
        for model in (each for folder in arguments.folders for each in find_models(folder)):
            for kind, answer in () if model.refusal else answers(model, *where):
                outcome = check(model.path, answer)
                counted[kind] += 1
                passed[kind] += outcome.passed
                if not outcome:
                    print(f"{model.name}, {kind}: {outcome.message}", flush=True)
    print_header("Answers", "Checked", "Passed")
    for kind in counted:
        print_row(kind, counted[kind], passed[kind])


if __name__ == "__main__":
    main()
