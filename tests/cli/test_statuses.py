"""Each status, provoked through the real command. INTERRUPTED is in test_interrupts.py."""

import math
import re
import shutil

import pyomo.environ as pyo
import pytest

from sr1solver import Status
from tests.cli.support import ROSENBROCK, read_sol, run, strict_json, write_nl
from tests.docs import table

SQUARE = "o5 v0 n2"

CAUSES = [
    (Status.SOLVED, (SQUARE, [0]), ""),
    # (x^2 - 2)^2 times 1e20, from the double nearest to its minimum.
    (Status.SOLVED_TO_ROUNDING, ("o2 n1e20 o5 o1 o5 v0 n2 n2 n2", [math.sqrt(2)]), ""),
    (Status.INFEASIBLE, (SQUARE, [1], ["0 2 1"]), ""),
    (Status.UNBOUNDED, (f"o16 {SQUARE}", [1]), ""),
    (Status.IL, (ROSENBROCK, [-1.2, 1]), "maxit=1"),
    (Status.IL, (ROSENBROCK, [-1.2, 1]), "maxfev=2"),
    (Status.TIME, (ROSENBROCK, [-1.2, 1]), "timelimit=0"),
    # 2 round(x, 300) - x rises with x, but its derivative says that it falls.
    (Status.LINE, ("o1 o2 n2 o57 v0 n300 v0", [1]), ""),
    (Status.EVAL, ("o43 v0", [-1]), ""),
    (Status.UNSUPPORTED, (SQUARE, [1], None, 1), ""),
    (Status.UNSUPPORTED, (SQUARE, [1], ["2 0.5"]), "method=sr1-paper"),
]


def check_ending(status, stub, *keywords):
    assert run("sr1", stub, "-AMPL", *keywords).returncode == 0
    sol = read_sol(f"{stub}.sol")
    assert sol.code == status
    assert re.match(rf"sr1 \S+: {status}\b", sol.message)
    assert sol.x
    assert all(map(math.isfinite, sol.x))
    done = run("solve", stub, *keywords)
    assert (done.returncode, done.stderr) == (0 if status.success else 1, "")
    assert re.search(rf"^status +{status}: \w", done.stdout, re.MULTILINE)


@pytest.mark.parametrize(
    ("status", "model", "keywords"), CAUSES, ids=[cause[0].name for cause in CAUSES]
)
def test_a_cause_gives_its_status(status, model, keywords):
    write_nl("model.nl", *model)
    check_ending(status, "model", *keywords.split())


def test_an_impossible_tolerance_gives_conv(examples):
    # Rounding decides whether such a run ends with CONV or LINE, so try several.
    stubs = ["thomson", "obstacle", "cooling_fit", "fermat", "likelihood", "powell"]
    for stub in stubs:
        shutil.copy(examples / f"{stub}.nl", ".")
    records = strict_json(run("solve", *stubs, "gtol=0", "maxit=5000", "--json").stdout)
    endings = {record["status"]: stub for stub, record in zip(stubs, records, strict=True)}
    check_ending(Status.CONV, endings["CONV"], "gtol=0")


def test_a_disc_and_a_line_that_misses_it_are_locally_infeasible():
    model = pyo.ConcreteModel()
    model.x, model.y = pyo.Var(initialize=0.5), pyo.Var(initialize=0.2)
    model.cost = pyo.Objective(expr=model.x)
    model.disc = pyo.Constraint(expr=model.x**2 + model.y**2 <= 1)
    model.line = pyo.Constraint(expr=model.x + model.y == 3)
    model.write("model.nl")
    check_ending(Status.LOCALLY_INFEASIBLE, "model")


def test_no_status_is_left_out():
    apart = {Status.CONV, Status.LOCALLY_INFEASIBLE, Status.INTERRUPTED, Status.MEMORY}
    assert {cause[0] for cause in CAUSES} | apart == set(Status)


def test_the_statuses_page_follows_the_enum():
    rows = table("statuses", "Status")
    assert [row[:3] for row in rows] == [[str(s), str(s.value), s.meaning] for s in Status]
    assert all(remedy for *_, remedy in rows)


def test_the_jump_page_maps_every_status():
    named = [name for row in table("jump", "Status") for name in row[0].split(", ")]
    assert set(named) == set(map(str, Status))
