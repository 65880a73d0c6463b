"""The ten lines of text that begin every variant of the format."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import NamedTuple

from sr1solver.errors import NlError, quote
from sr1solver.nl.format.source import not_nl

# Lines 2 to 10: what each counts, and how many of its numbers are required and possible.
_LINES = (
    ("variables, constraints and objectives", 3, 6),
    ("nonlinear constraints and objectives", 2, 6),
    ("network constraints", 2, 2),
    ("nonlinear variables", 2, 3),
    ("network variables and functions", 2, 4),
    ("discrete variables", 2, 5),
    ("nonzeros", 2, 2),
    ("name lengths", 2, 2),
    ("defined variables", 5, 5),
)
_LINE = re.compile(rb"([^\r\n]*)(\r*\n|\r|\Z)")


class Header(NamedTuple):
    """What a .nl file declares of itself."""

    letter: str
    """g for text; b, z or h for the binary variants."""
    options: tuple[int, ...]
    vbtol: float | None
    counts: tuple[tuple[int, ...], ...]
    """The numbers of lines 2 to 10, with 0 for those left out."""
    variables: int
    constraints: int
    objectives: int
    logical_constraints: int
    nonlinear_constraints: int
    nonlinear_objectives: int
    nonlinear_variables: int
    complementarities: int
    functions: int
    arithmetic: int
    """The byte order: 0 unstated, 1 little-endian, 2 big-endian."""
    discrete_variables: int
    jacobian_nonzeros: int
    gradient_nonzeros: int
    defined_variables: int


class _Lines:
    """The lines of a file that hold more than a comment."""

    def __init__(self, path: Path, data: bytes) -> None:
        self.path, self.data = path, data
        self.number = self.offset = 0

    def take(self) -> list[bytes]:
        """The words of the next line; none at the end of the file."""
        while self.offset < len(self.data) and (line := _LINE.match(self.data, self.offset)):
            self.number, self.offset = self.number + 1, line.end()
            if words := line[1].partition(b"#")[0].split(maxsplit=12):
                return words
        return []

    def error(self, cause: str) -> NlError:
        return NlError(f"{self.path}, line {self.number}: {cause}")


def parse_header(path: Path, data: bytes) -> tuple[Header, int, int]:
    """The header, and the bytes and the lines that it takes."""
    lines = _Lines(path, data)
    words = lines.take()
    if not words or words[0][:1] not in b"gbzhGBZH" or words[0][1:].strip(b"0123456789"):
        raise not_nl(path, data)
    options, vbtol = _options(lines, b" ".join(words)[1:].split())
    counts, numbers = [], []
    for what, required, possible in _LINES:
        counts.append(_counts(lines, what, required, possible))
        numbers.append(lines.number)
    header = _name_counts(chr(words[0][0]).lower(), options, vbtol, tuple(counts))
    for line, cause in _contradictions(header, len(data) - lines.offset):
        raise NlError(f"{path}, line {numbers[line - 2]}: {cause}")
    return header, lines.offset, lines.number


def _options(lines: _Lines, words: list[bytes]) -> tuple[tuple[int, ...], float | None]:
    try:
        count = int(words[0]) if words else 0
        options = tuple(int(word) for word in words[1 : count + 1])
        vbtol = None
        if options[1:2] == (3,):
            vbtol = float(words[count + 1]) if len(words) > count + 1 else 0.0
        if len(options) == count <= 9 and math.isfinite(vbtol or 0):
            return options, vbtol
    except ValueError:
        pass
    raise lines.error("expected a count of at most 9 and that many options, as in `g3 1 1 0`")


def _counts(lines: _Lines, what: str, required: int, possible: int) -> tuple[int, ...]:
    words = lines.take()
    if not words:
        raise lines.error("the file ends inside its header")
    counts = []
    for word in words[:possible]:
        if not word.isdigit() or len(word) > 30:
            break
        counts.append(int(word))
    # Words may follow the numbers, but a number that is not a count is damage.
    rest = words[len(counts) : possible]
    if len(counts) < required or (rest and rest[0][:1] in b"+-.0123456789"):
        raise lines.error(f"expected the header's counts of {what}, not {quote(b' '.join(words))}")
    return (*counts, *[0] * (possible - len(counts)))


def _name_counts(
    letter: str, options: tuple[int, ...], vbtol: float | None, counts: tuple[tuple[int, ...], ...]
) -> Header:
    sizes, nonlinear, _, (in_rows, in_objectives, in_both), other, discrete, nonzeros = counts[:7]
    return Header(
        letter,
        options,
        vbtol,
        counts,
        variables=sizes[0],
        constraints=sizes[1],
        objectives=sizes[2],
        logical_constraints=sizes[5],
        nonlinear_constraints=nonlinear[0],
        nonlinear_objectives=nonlinear[1],
        # Writers differ on whether the objectives' count includes the constraints' variables.
        nonlinear_variables=max(in_rows, in_objectives, in_rows + in_objectives - in_both),
        complementarities=nonlinear[2] + nonlinear[3],
        functions=other[1],
        arithmetic=other[2],
        discrete_variables=sum(discrete),
        jacobian_nonzeros=nonzeros[0],
        gradient_nonzeros=nonzeros[1],
        defined_variables=sum(counts[8]),
    )


def _contradictions(header: Header, body_size: int) -> list[tuple[int, str]]:
    """The lines that cannot be true, with the causes. Every declared item takes a byte at least."""
    declared = (
        (2, header.variables, "variables"),
        (2, header.constraints, "constraints"),
        (2, header.objectives, "objectives"),
        (2, header.logical_constraints, "logical constraints"),
        (6, header.functions, "functions"),
        (8, header.jacobian_nonzeros + header.gradient_nonzeros, "nonzeros"),
        (10, header.defined_variables, "defined variables"),
    )
    parts = (
        (3, header.nonlinear_constraints, "nonlinear constraints", header.constraints),
        (3, header.nonlinear_objectives, "nonlinear objectives", header.objectives),
        (3, header.complementarities, "complementarity constraints", header.constraints),
        (4, sum(header.counts[2]), "network constraints", header.constraints),
        (5, max(header.counts[3]), "nonlinear variables", header.variables),
        (7, header.discrete_variables, "discrete variables", header.variables),
    )
    room = f"more than the {body_size} bytes after it can hold; the file may be cut off"
    found = [
        (line, f"the header declares {count} {what}, {room}")
        for line, count, what in declared
        if count > body_size
    ]
    found += [
        (line, f"the header declares {count} {what} out of {total}")
        for line, count, what, total in parts
        if count > total
    ]
    if header.letter != "g" and header.arithmetic > 2:
        found.append((6, f"the binary number format {header.arithmetic} is unknown"))
    return found


def format_header(
    letter: str, options: tuple[int, ...], vbtol: float | None, counts: tuple[tuple[int, ...], ...]
) -> bytes:
    """The ten lines."""
    first = (f"{letter}{len(options)}", *options, *([] if vbtol is None else [vbtol]))
    lines = [first, *(("", *line) for line in counts)]
    return "".join(" ".join(map(str, line)) + "\n" for line in lines).encode()
