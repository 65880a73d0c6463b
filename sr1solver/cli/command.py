"""From the command line to an exit code."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace

from sr1solver.cli import about
from sr1solver.cli.failures import FAILURES, NoResult, complain
from sr1solver.cli.request import CommandLine
from sr1solver.errors import OptionError
from sr1solver.files import discard_answer, find_model, sol_path
from sr1solver.options import Options, keywords
from sr1solver.processes.interrupts import Interrupts
from sr1solver.reporting.console import Console
from sr1solver.reporting.levels import QUIET, SUMMARY, THINNED, WRITE_SOL


def run_command(arguments: Sequence[str], interrupts: Interrupts) -> int:
    try:
        return _serve(CommandLine(arguments), interrupts)
    except FAILURES as error:
        failure = NoResult.of(error)
        complain(failure.message)
        return failure.exit_code


def _serve(request: CommandLine, interrupts: Interrupts) -> int:
    if request.text is not None:
        Console().print(*request.text)
        return 0
    if not request.models:
        raise OptionError("no model given; run solve MODEL.nl, or solve --help")
    options = _settle_for_client(request) if request.ampl else _settle_options(request)
    if request.check is not None:
        from sr1solver.cli.checking import check_answer

        return check_answer(request, request.check, options, interrupts)
    if request.is_batch(options):
        if request.plot is not None:
            raise OptionError("--plot draws one run: give one model, and no --jobs")
        if options.ipopt.output_file and len(request.models) > 1:
            raise OptionError("output_file holds the log of one run: give one model")
        from sr1solver.cli.batch import solve_batch

        return solve_batch(request, options, interrupts)
    from sr1solver.cli.single import solve_single

    return solve_single(request, options, interrupts)


def _settle_for_client(request: CommandLine) -> Options:
    """A client reads whatever .sol file it finds, even after a refused keyword."""
    sol, start = sol_path(find_model(request.models[0]), request.sol), None
    try:
        options = _settle_options(request)
        start = options.start
        return options
    finally:
        discard_answer(sol, start)


def _settle_options(request: CommandLine) -> Options:
    """Gather the options from the environment, keywords and flags, and print what they ask for."""
    settings = keywords.Settings()
    program = about.program()
    rename: Callable[[str], str] = str
    if program == "ipopt":
        from sr1solver.options.ipopt import stand_in

        rename = stand_in.ipopts_name
        settings.read_variable("ipopt_options", rename=rename)
    settings.read_environment(program)
    settings.assign(keywords.parse(request.phrases), rename)
    echo = [settings.phrase(name) for name in settings.values if name not in dict(request.flags)]
    settings.assign(request.flags)
    show_version = settings.values.pop("version", None)
    if program == "ipopt":
        # Our own flags and $sr1_options keep our meanings.
        ours = {name: value for name, value in settings.values.items() if rename(name) != name}
        ipopts = {name: value for name, value in settings.values.items() if name not in ours}
        settings.values = stand_in.as_ipopt(ipopts, complain) | ours
    options = _with_defaults(Options.parse(settings.values), request)
    Console(sys.stderr if request.json else None).print(
        *(echo if options.outlev and request.echo and not _messages_muted() else []),
        *settings.replies,
        *(about.version() if show_version else []),
    )
    return options


def _with_defaults(options: Options, request: CommandLine) -> Options:
    """Fill in the two options whose defaults depend on who is calling."""
    outlev, wantsol = options.outlev, options.wantsol
    if outlev is None and (request.ampl or request.json):
        # A .sol file has no place for sensitivities.
        outlev = SUMMARY if options.sensitivity and not request.json else QUIET
    elif outlev is None:
        outlev = SUMMARY if request.is_batch(options) else THINNED
    if wantsol is None or request.ampl:
        wantsol = WRITE_SOL
    return replace(options, outlev=outlev, wantsol=wantsol | WRITE_SOL * request.force_sol)


def _messages_muted() -> bool:
    """Whether AMPL's option solver_msg is even, which silences a solver's echo."""
    value = os.environ.get("solver_msg", "")  # noqa: SIM112 (AMPL's own spelling)
    return value.isdecimal() and int(value) % 2 == 0
