"""The Typer application: the long flags and --help, built from the options' declaration."""

from __future__ import annotations

from inspect import Parameter, Signature
from typing import Any, NamedTuple

import typer

from sr1solver.cli.about import describe, standard_flags
from sr1solver.cli.keywords import Assignment
from sr1solver.errors import OptionError
from sr1solver.options import DECLARATIONS

# Click's class, or that of Typer's own copy of Click, which Typer does not export.
_UsageError: type[Any] = typer.BadParameter.__bases__[0]

_METAVARS = {str: "NAME", int: "N", float: "X"}
_USAGE = "solve MODEL.nl [MORE.nl ...] [--option VALUE] [option=VALUE]"
_INTRODUCTION = """\
Solve smooth nonlinear models, with or without bounds, and write MODEL.sol.
Exit code: 0 solved, 1 any other status, 2 bad usage or an unreadable file."""


class LongFlags(NamedTuple):
    """What Typer found. `words` are the models and keywords; `flags` set solver options."""

    words: list[str]
    flags: list[Assignment]
    json: bool
    plot: str | None
    jobs: int | None
    help: bool


def parse(arguments: list[str]) -> LongFlags:
    try:
        given: LongFlags = _command().main(arguments, "solve", standalone_mode=False)
    except _UsageError as error:
        raise OptionError(error.format_message()) from None
    return given


def help_text() -> str:
    command = _command()
    context = typer.Context(command, max_content_width=100)
    formatter = context.make_formatter()
    with formatter.section("Options"):
        formatter.write_dl([flag.get_help_record(context) for flag in command.params[1:]])
    standard = "\n".join(standard_flags())
    return (
        f"Usage: {_USAGE}\n\n{_INTRODUCTION}\n\n{formatter.getvalue()}\n"
        f"Flags of every AMPL solver (sr1 STUB -AMPL is the same program):\n{standard}"
    )


def _collect(
    words: list[str] | None, json: bool, plot: str | None, jobs: int | None, help: bool, **rest: Any
) -> LongFlags:
    flags = [(name, text) for name, text in rest.items() if text is not None]
    return LongFlags(words or [], flags, json, plot, jobs, help)


def _command() -> Any:
    # Solver options stay text here: their declaration converts them, as it does for keywords.
    parameters = [
        Parameter(
            "words", Parameter.KEYWORD_ONLY, default=typer.Argument(None), annotation=list[str]
        ),
        *(
            _flag(name, str, describe(declaration), metavar=_METAVARS[declaration.kind])
            for name, declaration in DECLARATIONS.items()
        ),
        _flag("json", bool, "print the result as JSON"),
        _flag("plot", str, "draw the run to a .png, .svg or .pdf file", metavar="FILE"),
        _flag("jobs", int, "solve this many models at a time (default: 1)", metavar="N"),
        _flag("help", bool, "show this text (also -h)"),
    ]

    def solve(**values: Any) -> LongFlags:
        return _collect(**values)

    solve.__signature__ = Signature(parameters)  # type: ignore[attr-defined]
    application = typer.Typer(add_completion=False, rich_markup_mode=None)
    application.command(add_help_option=False)(solve)
    return typer.main.get_command(application)


def _flag(name: str, kind: type, help: str, metavar: str | None = None) -> Parameter:
    default = False if kind is bool else None
    option = typer.Option(default, f"--{name}", help=help, metavar=metavar, show_default=False)
    return Parameter(name, Parameter.KEYWORD_ONLY, default=option, annotation=kind)
