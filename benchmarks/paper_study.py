"""Sets a finished study beside the claims of Benson and Shanno's section 6, and draws its figures.

    sr1-bench MODELS --methods sr1-paper,bfgs,sr1-plain --out STUDY
    python benchmarks/paper_study.py STUDY table1.csv --figures docs/images

table1.csv is the paper's Table 1, with the columns name and n, and for each of sr1 and bfgs,
_status, _iterations, _seconds and _f. The same code computes a claim from it and from our runs.
In the paper "solved" is the solver's own word; for our runs it means verified by sr1-bench.
"""

import argparse
import csv
import math
from pathlib import Path
from statistics import fmean, geometric_mean, median

from support import print_header, print_row

from sr1solver.bench.profiles import draw_profile
from sr1solver.bench.rows import Row, read_rows
from sr1solver.bench.summary import by_method

SR1, BFGS, PLAIN = "sr1-paper", "bfgs", "sr1-plain"
NONE = "-"


def read_table(path):
    """The published runs as rows, with the paper's "solved" in the place of our "verified"."""
    with open(path, newline="", encoding="utf-8-sig") as file:
        lines = list(csv.DictReader(file))
    return by_method(
        published_row(line, prefix, method)
        for line in lines
        for prefix, method in (("sr1", SR1), ("bfgs", BFGS))
    )


def published_row(line, prefix, method):
    status = line[f"{prefix}_status"]
    figures = {}
    if status == "solved":
        figures = {
            "verified": True,
            "iterations": int(line[f"{prefix}_iterations"]),
            "solve_seconds": float(line[f"{prefix}_seconds"]),
            "f": float(line[f"{prefix}_f"]),
        }
    name, n = line["name"], int(line["n"])
    return Row(model=name, n=n, method=method, status=status, time_limit=math.inf, **figures)


def large_models(table):
    """The paper's subset: a solve took 0.1 s or more, or both codes failed and n >= 500."""

    def is_large(*rows):
        times = [row.solve_seconds for row in rows if row.verified]
        return max(times) >= 0.1 if times else rows[0].n >= 500

    return {model for model, row in table[SR1].items() if is_large(row, table[BFGS][model])}


def restricted(runs, models):
    return {
        method: {model: row for model, row in rows.items() if model in models}
        for method, rows in runs.items()
    }


def both_solved(first, second):
    pairs = [(row, second[model]) for model, row in first.items()]
    return [(one, other) for one, other in pairs if one.verified and other.verified]


def share(count, total):
    return f"{count} of {total} ({count / total:.0%})" if total else NONE


def solved(rows):
    return share(sum(row.verified for row in rows.values()), len(rows))


def agreement(first, second):
    """The table prints three decimals, so two values agree within one unit of the last."""
    pairs = both_solved(first, second)
    agreeing = sum(math.isclose(a.f, b.f, rel_tol=1e-6, abs_tol=1.001e-3) for a, b in pairs)
    return share(agreeing, len(pairs))


def contest(first, second, measure):
    """Models on which each is ahead. To solve a model is to be ahead of one who does not."""

    def cost(row):
        return getattr(row, measure) if row.verified else math.inf

    costs = [(cost(row), cost(second[model])) for model, row in first.items()]
    return f"{sum(a < b for a, b in costs)} : {sum(a > b for a, b in costs)} of {len(costs)}"


def time_per_iteration(runs):
    ratios = [
        (sr1.solve_seconds / sr1.iterations) / (bfgs.solve_seconds / bfgs.iterations)
        for sr1, bfgs in both_solved(runs[SR1], runs[BFGS])
        if sr1.iterations and bfgs.iterations and bfgs.solve_seconds
    ]
    return f"{fmean(ratios):.3f} ({median(ratios):.3f}) on {len(ratios)}" if ratios else NONE


def comparisons(runs, large):
    """The claims that Table 1 has the figures for."""
    on_large = restricted(runs, large)
    return {
        "Solved by SR1": solved(runs[SR1]),
        "Solved by BFGS": solved(runs[BFGS]),
        "SR1 and BFGS agree on the optimal value": agreement(runs[SR1], runs[BFGS]),
        "Large models, less time, SR1 : BFGS": contest(
            on_large[SR1], on_large[BFGS], "solve_seconds"
        ),
        "Large models, fewer iterations, SR1 : BFGS": contest(
            on_large[SR1], on_large[BFGS], "iterations"
        ),
        "Large models, SR1's time per iteration over BFGS's: mean (median)": time_per_iteration(
            on_large
        ),
    }


def safeguards(rows):
    """The claims that only the paper's text gives, each with its figure and ours."""
    finished = [row for row in rows.values() if row.verified]
    indefinite = [row for row in finished if row.indefinite]
    repaired = [row.repairs / row.indefinite for row in indefinite]
    return [
        ("Updates skipped on the solved models", "41", str(sum(row.skipped for row in finished))),
        (
            "Solved models that meet an indefinite H",
            "135 of 194 (70%)",
            share(len(indefinite), len(finished)),
        ),
        (
            "Indefinite steps repaired by Case III, mean over those models",
            "60%",
            f"{fmean(repaired):.0%}" if repaired else NONE,
        ),
    ]


def gain_of_repair(runs):
    """The two methods differ only where there was something to repair."""
    changed = {model for model, row in runs[SR1].items() if row.repairs}
    sr1, plain = (restricted(runs, changed)[method] for method in (SR1, PLAIN))
    pairs = both_solved(sr1, plain)
    gains = {
        f"Solved by `{PLAIN}`, which always restarts": solved(runs[PLAIN]),
        "Models with a repair, fewer evaluations, repair : restart": contest(
            sr1, plain, "evaluations"
        ),
    }
    for measure in ("iterations", "evaluations"):
        ratios = [getattr(a, measure) / getattr(b, measure) for a, b in pairs]
        gains[f"Models with a repair, {measure} over `{PLAIN}`'s: geometric mean"] = (
            f"{geometric_mean(ratios):.3f} on {len(ratios)}" if ratios else NONE
        )
    return gains


def claims(table, ours):
    """Lines of: the claim, the paper's figure, the same on our models alone, and ours."""
    large, same = large_models(table), restricted(table, ours[SR1])
    columns = [comparisons(runs, large) for runs in (table, same, ours)]
    lines = [[claim, *(column[claim] for column in columns)] for claim in columns[0]]
    lines[-1][1] = "1.048 (1.070) on 55"  # as the text has it; the table omits failed runs' times
    lines[3:3] = [
        [f"Our {name} agrees with the paper's value", NONE, NONE, agreement(ours[key], same[key])]
        for name, key in (("SR1", SR1), ("BFGS", BFGS))
    ]
    lines += [[claim, stated, NONE, found] for claim, stated, found in safeguards(ours[SR1])]
    lines += [[claim, NONE, NONE, found] for claim, found in gain_of_repair(ours).items()]
    return lines


def draw_figures(table, ours, folder, suffix):
    folder.mkdir(parents=True, exist_ok=True)
    large = large_models(table)
    figures = [
        ("solve_seconds", large & set(ours[SR1]), "Time, {} large models"),
        ("iterations", large & set(ours[SR1]), "Iterations, {} large models"),
        ("iterations", set(ours[SR1]), "Iterations, all {} models"),
    ]
    for number, (measure, models, title) in enumerate(figures, 1):
        rows = [ours[method][model] for method in (SR1, BFGS) for model in sorted(models)]
        path = folder / f"paper-figure-{number}.{suffix}"
        draw_profile(rows, measure, path, title.format(len(models)))


def read_study(folder, table):
    """Our runs on the models that the paper has too."""
    runs = by_method(read_rows(folder))
    runs = restricted({method: runs.get(method, {}) for method in (SR1, BFGS, PLAIN)}, table[SR1])
    if not (runs[SR1] and runs[SR1].keys() == runs[BFGS].keys() == runs[PLAIN].keys()):
        raise ValueError(f"{folder} is not a finished study of {SR1},{BFGS},{PLAIN}")
    return runs


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("study", type=Path, help="the --out folder of sr1-bench")
    parser.add_argument("table", type=Path, help="the paper's Table 1 as a CSV file")
    parser.add_argument("--figures", type=Path, help="a folder (default: the study's)")
    parser.add_argument("--format", choices=("png", "svg"), default="png")
    arguments = parser.parse_args()
    try:
        table = read_table(arguments.table)
        ours = read_study(arguments.study, table)
    except KeyError as column:
        parser.error(f"{arguments.table} lacks {column}")
    except (OSError, ValueError) as error:
        parser.error(str(error))
    print_header("Claim", "Paper", "Paper, on our models", "Ours")
    for line in claims(table, ours):
        print_row(*line)
    draw_figures(table, ours, arguments.figures or arguments.study, arguments.format)


if __name__ == "__main__":
    main()
