"""The Typer command: the long flags and --help, built from the options' declaration."""

from __future__ import annotations

from collections.abc import Iterable
from inspect import Parameter, Signature
from typing import Any

import typer

from sr1solver.cli.about import describe, standard_flags
from sr1solver.errors import OptionError
from sr1solver.options import DECLARATIONS, lookup, unknown_option
from sr1solver.options.declaration import Declaration

# Click's class, or that of Typer's own copy of Click, which Typer does not export.
_UsageError: type[Any] = typer.BadParameter.__bases__[0]

_METAVARS = {str: "NAME", int: "N", float: "X", tuple: "NAMES"}
_INTRODUCTION = [
    "Usage: solve MODEL.nl [MORE.nl ...] [--option VALUE] [option=VALUE]",
    "",
    "Solve smooth nonlinear models, with any bounds and constraints, and write MODEL.sol.",
    "Ipopt's options are accepted too.",
    "Exit code: 0 solved, 1 any other status, 2 bad usage or an unreadable file.",
]


def parse(arguments: list[str]) -> tuple[dict[str, Any], list[str]]:
    """The flags that were given, each as text or True, and the other words.

    This stops short of Typer's conversion. The declarations convert flags as they do keywords,
    and recent versions of Typer would import Pydantic for it, which is slower than NumPy.
    """
    given = {word[2:].partition("=")[0] for word in arguments if word.startswith("--")}
    # Too many for --help, so Ipopt's options become flags only when they are given.
    others = given - {*DECLARATIONS, "check", "json", "plot", "help"}
    command = _command(name for name in others if name.isidentifier() and lookup(name))
    try:
        flags, words, _ = command.make_parser(typer.Context(command)).parse_args(arguments)
    except _UsageError as error:
        if hasattr(error, "possibilities"):  # an unknown flag; Click's guesses know no Ipopt
            names = [flag.name for flag in command.params]
            raise unknown_option(error.option_name.lstrip("-"), names, "--") from None
        raise OptionError(error.format_message()) from None
    return flags, words


def help_lines() -> list[str]:
    command = _command()
    context = typer.Context(command, max_content_width=100)
    formatter = context.make_formatter()
    with formatter.section("Options"):
        formatter.write_dl([flag.get_help_record(context) for flag in command.params])
    return [
        *_INTRODUCTION,
        "",
        *formatter.getvalue().split("\n"),
        "Flags of every AMPL solver (sr1 STUB -AMPL is the same program):",
        *standard_flags(),
    ]


def _command(more: Iterable[str] = ()) -> Any:
    flags = [
        *(
            _flag(name, _metavar(declaration), describe(declaration))
            for name, declaration in DECLARATIONS.items()
        ),
        *(_flag(name, "VALUE", "") for name in more),
        _flag("check", "FILE", "solve nothing, but test the answer in this .sol file"),
        _flag("json", None, "print the result as JSON"),
        _flag("plot", "FILE", "draw the run to a .png, .svg or .pdf file"),
        _flag("help", None, "show this text (also -h)"),
    ]

    def solve() -> None:
        """Typer reads a command's flags from the signature of a function."""

    solve.__signature__ = Signature(flags)  # type: ignore[attr-defined]
    application = typer.Typer(add_completion=False, rich_markup_mode=None)
    application.command(add_help_option=False)(solve)
    return typer.main.get_command(application)


def _metavar(declaration: Declaration) -> str:
    return "FILE" if declaration.names_file else _METAVARS[declaration.kind]


def _flag(name: str, metavar: str | None, help: str) -> Parameter:
    """A flag without a metavar is a switch."""
    kind, default = (str, None) if metavar else (bool, False)
    option = typer.Option(default, f"--{name}", help=help, metavar=metavar, show_default=False)
    return Parameter(name, Parameter.KEYWORD_ONLY, default=option, annotation=kind)
