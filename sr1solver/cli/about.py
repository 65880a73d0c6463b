"""The standard flags that print something and exit: -v, -=, -? and -!."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable

from sr1solver import __version__
from sr1solver.options.declaration import Declaration
from sr1solver.options.keywords import KEYWORDS
from sr1solver.reporting.console import columns
from sr1solver.status import Status

STANDARD_FLAGS = {
    "-o PATH": "write the .sol file to this file or folder",
    "-oFILE.sol": "the same, but the file ends with x, as CasADi needs",
    "-s": "write the .sol file even if wantsol says not to",
    "-e": "do not echo the keywords",
    "-v": "show the version (also --version)",
    "-=": "list the keywords",
    "-!": "list the result codes",
    "-?": "show the usage as an AMPL solver",
    "--": "end the flags",
}


def program() -> str:
    """The name that the command was called by."""
    name = os.path.splitext(os.path.basename(sys.argv[0]))[0]
    return "solve" if name == "__main__" else name


def version() -> list[str]:
    # Pyomo takes the first dotted number for the solver's version.
    ours = f"sr1 {__version__} ({sys.platform}, Python {sys.version.split()[0]})"
    if program() != "ipopt":
        return [ours]
    from sr1solver.options.ipopt.stand_in import VERSION

    # Its newer interface runs a program as Ipopt only if the line starts like this.
    return [f"Ipopt {'.'.join(map(str, VERSION))} is the interface; the solver is {ours}"]


def describe(declaration: Declaration) -> str:
    """An option's help, with its choices and its default."""
    choices = f": {', '.join(declaration.choices)}" if declaration.choices else ""
    default = "" if declaration.default is None else f" (default: {declaration.default})"
    return declaration.help + choices + default


def standard_flags() -> list[str]:
    return [f"  {line}" for line in columns(list(STANDARD_FLAGS.items()), "<<")]


def usage() -> list[str]:
    return [
        "usage: sr1 [flags] stub [-AMPL] [keyword=value ...]",
        "",
        *standard_flags(),
        "",
        "Keywords are read from $sr1_options first. --help adds the flags for use in a shell.",
        "Ipopt's options are keywords too.",
    ]


def keywords() -> list[str]:
    return columns([(name, describe(KEYWORDS[name])) for name in sorted(KEYWORDS)], "<<")


def result_codes() -> list[str]:
    return columns([(str(status.value), str(status), status.meaning) for status in Status], "><<")


TEXTS: dict[str, Callable[[], list[str]]] = {
    "-v": version,
    "--version": version,
    "-=": keywords,
    "-?": usage,
    "-!": result_codes,
}
