"""The command line of `sr1-bench`."""

import signal
import sys
from collections.abc import Sequence
from contextlib import nullcontext
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console as RichConsole
from rich.progress import MofNCompleteColumn, Progress, TimeElapsedColumn

from sr1solver.bench.errors import StudyError
from sr1solver.bench.models import find_models
from sr1solver.bench.rows import FILE_NAME, Row, write_file
from sr1solver.bench.runs import Run
from sr1solver.bench.solvers import Competitor, StudySettings, parse_solvers
from sr1solver.bench.study import Study
from sr1solver.bench.summary import summarize
from sr1solver.bench.verdicts import read_references
from sr1solver.errors import NlError, OptionError, missing_packages
from sr1solver.options import Options
from sr1solver.reporting.console import Console, columns

_LONGEST_LIMIT = 1e6  # seconds; timers overflow far beyond it

application = typer.Typer(add_completion=False, rich_markup_mode=None)

_METHODS_HELP = (
    "Comma-separated: a method of sr1, lbfgsb, scipy-bfgs, slsqp, or the name or path of ipopt"
    " or another AMPL solver. Each may have keywords and a label, as in"
    " sr1:gtol=1e-6:label=tight."
)
_GTOL_HELP = "Gradient tolerance for all. [default: sr1's own rule, and 1e-6 for the peers]"
_BASELINE_HELP = "The label to compare with. [default: the first peer, or else the first method]"
_SIZE_HELP = "Leave out models with fewer variables and constraints together."
_REDO_HELP = "Replace stored rows that crashed, or had other settings or another model file."


@application.command(no_args_is_help=True)
def bench(
    folder: Annotated[Path, typer.Argument(help="Has .nl files, and perhaps a reference.csv.")],
    methods: Annotated[str, typer.Option(help=_METHODS_HELP)] = "sr1,auto,lbfgsb",
    out: Annotated[Path, typer.Option(help="For results.csv and report.html.")] = Path("study"),
    time_limit: Annotated[float, typer.Option(help="Seconds for each run.")] = 10,
    jobs: Annotated[int, typer.Option(min=1, help="Runs at a time; 1 gives the best times.")] = 1,
    gtol: Annotated[float | None, typer.Option(help=_GTOL_HELP)] = None,
    evaluator: Annotated[str, typer.Option(help="auto, asl or builtin.")] = "auto",
    baseline: Annotated[str | None, typer.Option(help=_BASELINE_HELP)] = None,
    only: Annotated[str, typer.Option(help="Comma-separated model names or patterns.")] = "",
    min_n: Annotated[int, typer.Option(help="Leave out models with fewer variables.")] = 0,
    min_size: Annotated[int, typer.Option(help=_SIZE_HELP)] = 0,
    redo: Annotated[bool, typer.Option("--redo", help=_REDO_HELP)] = False,
) -> None:
    """Run solvers over a folder of .nl files, judge each answer, and write a report.

    The same command resumes a study that was interrupted.
    """
    for name in ("SIGTERM", "SIGHUP"):  # the solvers must not outlive the study
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(getattr(signal, name), signal.default_int_handler)
    errors = Console(sys.stderr)
    try:
        conditions = _conditions(time_limit, gtol, evaluator)
        solvers = parse_solvers(methods, conditions)
        baseline = _baseline(solvers, baseline)
        patterns = [each.strip() for each in only.split(",") if each]
        models = find_models(folder, patterns, min_n, min_size)
        runs = [Run(model, solver, time_limit, jobs) for model in models for solver in solvers]
        study = Study(out, runs, read_references(folder), redo)
        _carry_out(study, len(runs), jobs)
        _report(study.rows(), f"Study of {folder.resolve().name}", out, baseline, conditions)
    except (StudyError, OptionError, NlError, OSError) as error:
        errors.print(f"sr1-bench: {error}")
        raise typer.Exit(2) from None
    except KeyboardInterrupt:
        errors.print("sr1-bench: interrupted; the same command resumes the study")
        raise typer.Exit(130) from None


def _conditions(time_limit: float, gtol: float | None, evaluator: str) -> StudySettings:
    if find_spec("matplotlib") is None:
        raise missing_packages("the report", "matplotlib")
    if not 0 < time_limit <= _LONGEST_LIMIT:
        raise StudyError(f"--time-limit must be above 0 and at most 1e6, not {time_limit:g}")
    options = Options.parse({"gtol": gtol, "evaluator": evaluator})
    return StudySettings(time_limit, options.gtol, options.evaluator)


def _baseline(solvers: Sequence[Competitor], chosen: str | None) -> str:
    labels = [solver.label for solver in solvers]
    if chosen is None:
        return next((solver.label for solver in solvers if not solver.ours), labels[0])
    if chosen not in labels:
        raise StudyError(f"--baseline must be one of {', '.join(labels)}, not {chosen!r}")
    return chosen


def _carry_out(study: Study, total: int, jobs: int) -> None:
    """With a progress bar on a terminal, and elsewhere a line for each run."""
    plain, done = Console(sys.stderr), total - len(study.pending)
    if done:
        plain.print(f"{done} of {total} runs are already done")
    bar = Progress(
        *Progress.get_default_columns()[:2],
        MofNCompleteColumn(),
        TimeElapsedColumn(),
        console=RichConsole(stderr=True),
        refresh_per_second=2,
        transient=True,
    )
    task = bar.add_task("runs", total=total, completed=done)

    def advance(row: Row) -> None:
        bar.advance(task)
        if not plain.live:
            plain.print(f"{bar.tasks[0].completed}/{total} {row.model} {row.method}: {row.status}")

    with bar if plain.live else nullcontext():
        study.carry_out(jobs, advance)


def _report(
    rows: list[Row], title: str, out: Path, baseline: str, conditions: StudySettings
) -> None:
    from sr1solver.bench.report import render_report  # needs the extra, and is slow to import

    summary = summarize(rows, baseline, conditions.peer_gtol)
    write_file(out / "report.html", render_report(title, rows, summary).encode(errors="replace"))
    console = Console()
    for table in summary:
        alignments = "<".ljust(len(table.headings), ">")
        lines = columns([table.headings, *table.lines], alignments)
        console.print(table.title, *lines, table.note, "")
    console.print(f"Wrote {out / FILE_NAME} and {out / 'report.html'}")
