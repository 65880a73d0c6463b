"""How options are read when the caller asked for Ipopt, by its name."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from typing import Any

from sr1solver.errors import printable

VERSION = (3, 14, 19)
"""The release of Ipopt whose options are known here."""

DEFAULTS = {"bound_relax_factor": 1e-8, "nlp_lower_bound_inf": -1e19, "nlp_upper_bound_inf": 1e19}
_SYNONYMS = {"outlev": "print_level", "maxit": "max_iter"}  # of Ipopt's command; ours differ
_USUAL_FILE = "ipopt.opt"
_FOR_THE_FILE = "of_"  # Pyomo's mark on the options that it writes to a file of its own


def ipopts_name(name: str) -> str:
    """The option that a keyword means to Ipopt."""
    plain = name.lower().removeprefix(_FOR_THE_FILE)
    return _SYNONYMS.get(plain, name)


def as_ipopt(given: Mapping[str, Any], warn: Callable[[str], object]) -> dict[str, Any]:
    """The options with Ipopt's meanings and view of bounds, and the working folder's ipopt.opt."""
    # A file's options win, so those that Pyomo would have put in one come last.
    names = sorted(given, key=_is_for_the_file)
    values = {ipopts_name(name).lower(): _unquoted(given[name]) for name in names}
    path = values.get("option_file_name")
    if path is None and not any(map(_is_for_the_file, names)) and os.path.isfile(_USUAL_FILE):
        values["option_file_name"] = _USUAL_FILE
    elif path and isinstance(path, str | os.PathLike) and not os.path.exists(path):
        warn(f"going on without the option file {printable(str(path))}: there is no such file")
        del values["option_file_name"]
    return DEFAULTS | values


def _is_for_the_file(name: str) -> bool:
    return name.lower().startswith(_FOR_THE_FILE)


def _unquoted(value: Any) -> Any:
    """Scripts quote a value for Ipopt's command line, which takes the quotes off."""
    quoted = isinstance(value, str) and len(value) > 1 and value[0] == value[-1] in "\"'"
    return value[1:-1] if quoted else value
