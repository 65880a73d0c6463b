"""The verdicts of sr1-bench, for answers that a script has found in its own process."""

from sr1solver.bench.assessment import assess
from sr1solver.bench.rows import Row
from sr1solver.bench.verdicts import judged, read_references

VERDICTS = ("verified", "at_best", "false_claim")


def assessed_row(model, x, **fields):
    """A row with the model's own values at x, ready for `judged`."""
    f, gradient, *_ = assess(model, x) or (None, None)
    return Row(
        model=model.name, n=model.n, maximize=model.maximize, f=f, gradient=gradient, **fields
    )


def judged_answer(model, x, duals, code):
    """A row with its verdicts, by the reference.csv beside the model."""
    f, gradient, violation = assess(model, x, duals) or (None, None, None)
    found = {"f": f, "gradient": gradient, "violation": violation, "maximize": model.maximize}
    row = Row(model=model.name, method="", status="", code=code, time_limit=0, **found)
    return judged([row], read_references(model.path.parent))[0]


def count_verdicts(rows):
    return [sum(getattr(row, verdict) for row in rows) for verdict in VERDICTS]
