"""--check: testing an answer in place of solving."""

from __future__ import annotations

from sr1solver.api.checking import check_model
from sr1solver.cli.failures import FAILURES, NOT_SOLVED, SOLVED, NoResult, complain
from sr1solver.cli.records import check_record, print_json
from sr1solver.cli.request import CommandLine
from sr1solver.errors import OptionError, UnsupportedError
from sr1solver.files import find_model
from sr1solver.nl import read_model
from sr1solver.nl.sol.answers import read_answer
from sr1solver.optimality.report import Check
from sr1solver.options import Options
from sr1solver.processes.interrupts import Interrupts
from sr1solver.reporting.console import Console


def check_answer(request: CommandLine, sol: str, options: Options, interrupts: Interrupts) -> int:
    if len(request.models) > 1 or request.plot is not None or request.sol is not None:
        raise OptionError(
            "--check tests one answer and writes nothing: give one model, and no -o or --plot"
        )
    path = find_model(request.models[0])
    outcome: Check | NoResult
    try:
        model = read_model(path)
        outcome = check_model(model, read_answer(sol, model, "check"), options)
        interrupts.check()
    except (*FAILURES, UnsupportedError) as error:
        outcome = NoResult.of(error)
    if request.json:
        print_json(check_record(path, sol, outcome))
    if isinstance(outcome, NoResult):
        complain(outcome.message)
        return outcome.exit_code
    if options.outlev and not request.json:
        Console().print(*outcome.lines())
    return SOLVED if outcome.passed else NOT_SOLVED
