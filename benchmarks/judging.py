"""The verdicts of sr1-bench, for answers that a script has found in its own process."""

from sr1solver.bench.assessment import assess
from sr1solver.bench.rows import Row

VERDICTS = ("verified", "at_best", "false_claim")


def assessed_row(model, x, **fields):
    """A row with the model's own values at x, ready for `judged`."""
    f, gradient, *_ = assess(model, x) or (None, None)
    return Row(
        model=model.name, n=model.n, maximize=model.maximize, f=f, gradient=gradient, **fields
    )


def count_verdicts(rows):
    return [sum(getattr(row, verdict) for row in rows) for verdict in VERDICTS]
