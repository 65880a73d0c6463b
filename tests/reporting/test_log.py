import io
import math
import re
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from sr1solver import Iteration, Result, Status, __version__
from sr1solver.reporting import log
from sr1solver.reporting.log import Log, sol_message
from sr1solver.result import Event

RESULT = Result(
    status=Status.IL,
    message="reached the limit",
    x=np.zeros(2),
    fun=1.5,
    jac=np.ones(2),
    gradient_norm=1.0,
    method="newton",
    evaluator="builtin",
    nit=1,
    nfev=7,
    nhev=2,
    repairs=3,
)


def printed(outlev, iterations, events=lambda nit: (), result=RESULT):
    stream = io.StringIO()
    run = Log(outlev, stream)
    for nit in range(iterations + 1):
        run(Iteration(nit, nit + 1, RESULT.x, 1.0, 1.0, 1.0, "newton", events(nit)))
    run.finish(result)
    return stream.getvalue()


def rows(text):
    return {int(line.split()[0]): line for line in text.splitlines() if re.match(r" +\d+ ", line)}


@pytest.fixture(autouse=True)
def no_clock(monkeypatch):
    monkeypatch.setattr(log, "_LONGEST_SILENCE", math.inf)


def test_each_level_prints_more():
    assert printed(0, 25) == ""
    assert rows(printed(1, 25)) == {}
    assert list(rows(printed(2, 25))) == [*range(11), 20, 25]
    assert list(rows(printed(3, 25))) == list(range(26))


def test_a_long_run_stays_short_and_loses_no_event():
    def events(nit):
        return (Event.REPAIR,) * (nit % 7 == 3) + (Event.RESTART,) * (nit % 1000 == 999)

    table = rows(printed(2, 23_456, events))
    assert len(table) < 45
    counts = Counter()
    for name, count in re.findall(r"(repair|restart)(?: x(\d+))?", " ".join(table.values())):
        counts[name] += int(count or 1)
    assert counts == {"repair": len(range(3, 23_457, 7)), "restart": 23}


def test_a_handover_always_gets_its_row():
    table = rows(printed(2, 200, lambda nit: (Event.HANDOVER,) * (nit == 137)))
    assert table[137].endswith("handover to newton")


def test_a_pipe_gets_a_row_after_a_long_silence(monkeypatch):
    monkeypatch.setattr(log, "_LONGEST_SILENCE", -1)
    assert 13 in rows(printed(2, 25))


def test_the_summary_names_the_method_that_finished():
    text = printed(1, 1)
    assert "IL: reached the limit\n" in text
    assert "1 iteration, 7 evaluations, 2 Hessian evaluations, finished by newton\n" in text
    assert "3 repairs\n" in text


def test_what_was_never_evaluated_is_left_out():
    result = replace(RESULT, fun=math.nan, gradient_norm=math.nan, nfev=0)
    assert printed(2, -1, result=result) == "\nstatus     IL: reached the limit\n"
    assert sol_message(result) == f"sr1 {__version__}: IL; reached the limit"


def test_columns_line_up_in_any_script():
    stream = io.StringIO()
    Log(0, stream).values("name", ["速度", "e\u0301", "abcde"], np.array([1.0, -2.0, 3.0]))
    assert stream.getvalue().splitlines()[2:] == ["速度    1", "e\u0301      -2", "abcde   3"]
