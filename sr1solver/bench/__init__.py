"""`sr1-bench`: run solvers over a folder of .nl files, judge their answers, and report."""

# Every timed process imports this package, so it imports nothing until `main` runs.

__all__ = ["main"]


def main() -> None:
    """The `sr1-bench` command."""
    from sr1solver.bench.command import application

    application(prog_name="sr1-bench")
