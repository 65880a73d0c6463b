"""Options as cyipopt takes them, in our terms."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from typing import Any

from sr1solver.errors import OptionError
from sr1solver.options import Options, convert, declared
from sr1solver.options.ipopt.stand_in import as_ipopt, ipopts_name

_WITH_HESSIAN = ("auto", "newton", "arc")


class _RefusedOption(OptionError, TypeError):
    """Also what a script catches when cyipopt refuses an option."""


def checked(keyword: str | bytes, value: Any) -> tuple[str, Any]:
    """The option's plain name, and its value. Either may be given as bytes."""
    try:
        name, declaration = declared(ipopts_name(str(_text(keyword))))
        convert(name, declaration, _text(value))
    except OptionError as error:
        raise _RefusedOption(*error.args) from None
    return name, _text(value)


def _text(value: Any) -> Any:
    return value.decode() if isinstance(value, bytes) else value


def settled(given: Mapping[str, Any], has_hessian: bool) -> tuple[dict[str, Any], Options]:
    """The keywords for a solve, and what they come to. As in Ipopt, a given Hessian is used."""
    exact = {"hessian_approximation": "exact"} if has_hessian else {}
    keywords = as_ipopt({**exact, **given}, _warn)
    options = Options.parse(keywords)
    # "auto" would put the Hessian off until first derivatives have proved slow.
    if has_hessian and options.method == "auto" and "method" not in keywords:
        keywords["method"] = "newton"
    return keywords, options


def uses_hessian(options: Options) -> bool:
    return options.method in _WITH_HESSIAN


def _warn(message: str) -> None:
    warnings.warn(f"sr1: {message}", stacklevel=5)
