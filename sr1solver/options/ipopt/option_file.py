"""Ipopt's option file: names and values between any white space, and comments after #."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from sr1solver.errors import OptionError, printable

_IPOPTS_DEFAULTS = {
    "bound_relax_factor": 1e-8,
    "nlp_lower_bound_inf": -1e19,
    "nlp_upper_bound_inf": 1e19,
}
_DEFAULT = "ipopt.opt"
_TOKEN = re.compile(r'#.*|"([^"\n]*)"|([^\s#]\S*)')
_FORTRAN_NUMBER = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+))[dD]([+-]?\d+)")


def read(path: str) -> dict[str, str]:
    """Of two values for a name the first holds, as in Ipopt. Raises OptionError."""
    if not os.path.isfile(path):
        raise OptionError(f"cannot read the option file {printable(path)}: there is no such file")
    try:
        text = Path(path).read_text(encoding="utf-8-sig", errors="replace")
    except OSError as error:
        raise OptionError(f"cannot read the option file {path}: {error.strerror}") from None
    words = [match[match.lastindex] for match in _TOKEN.finditer(text) if match.lastindex]
    if len(words) % 2:
        words.append("")  # which the name's own check refuses, after any mistake before it
    values: dict[str, str] = {}
    for name, value in zip(words[::2], words[1::2], strict=True):
        number = _FORTRAN_NUMBER.fullmatch(value)
        values.setdefault(name.lower(), "e".join(number.groups()) if number else value)
    return values


def with_ipopts_defaults(given: Mapping[str, Any]) -> dict[str, Any]:
    """For a run under Ipopt's name: its view of bounds, and the working folder's ipopt.opt.

    Ipopt would not read that after an option with OF_, for which Pyomo writes a file of its own.
    """
    names = [name.lower() for name in given]
    has_own = any(name == "option_file_name" or name.startswith("of_") for name in names)
    file = {"option_file_name": _DEFAULT} if os.path.isfile(_DEFAULT) and not has_own else {}
    return {**_IPOPTS_DEFAULTS, **given, **file}
