"""The errors that a user can cause. Each message is one line that names the cause."""

from collections.abc import Callable, Sequence


class OptionError(ValueError):
    """An option is unknown, out of range, or needs something that is not installed."""


class NlError(ValueError):
    """A file is not a readable .nl file."""


class UnsupportedError(ValueError):
    """A sound model asks for something that this solver cannot honour."""


def missing_packages(feature: str, *packages: str) -> OptionError:
    """The error for a feature that needs packages which sr1solver does not bring by itself."""
    return OptionError(
        f"{feature} needs {' and '.join(packages)}: run pip install {' '.join(packages)}"
    )


def printable(text: str) -> str:
    """A user's text as one line that is safe in a terminal, a table and XML.

    Control characters, marks that reorder text and a file name's undecodable bytes become
    Python's escapes. Text that has been through here once is not changed again.
    """
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() else repr(each)[1:-1] for each in text)


class Unavailable(Exception):
    """An analysis of an answer cannot be made. The user sees the reason as a remark."""


def listed(indices: Sequence[int], name: Callable[[int], str], most: int) -> str:
    """Such as "a, b and c", or "a, b and 7 more"."""
    names = [name(index) for index in indices[:most]]
    *others, last = names + [f"{len(indices) - most} more"] * (len(indices) > most)
    return f"{', '.join(others)} and {last}" if others else last


def quote(text: bytes) -> str:
    """A piece of a file, short and printable enough for a one-line message."""
    return repr(text[:40].decode(errors="replace") + "..." * (len(text) > 40))
