"""A plain writer of .nl files in every variant, which shares no code with the reader.

An expression is a number, "x3" for variable 3, bytes for a string, or (operator, *operands), where
the operator is a name in OPCODES, or a function's number for a call.
"""

import struct
from dataclasses import dataclass, field
from math import inf

# fmt: off
OPCODES = {
    "+": 0, "-": 1, "*": 2, "/": 3, "mod": 4, "^": 5, "less": 6, "min": 11, "max": 12, "floor": 13,
    "ceil": 14, "abs": 15, "neg": 16, "or": 20, "and": 21, "<": 22, "<=": 23, "=": 24, ">=": 28,
    ">": 29, "!=": 30, "not": 34, "if": 35, "tanh": 37, "tan": 38, "sqrt": 39, "sinh": 40,
    "sin": 41, "log10": 42, "log": 43, "exp": 44, "cosh": 45, "cos": 46, "atanh": 47, "atan2": 48,
    "atan": 49, "asinh": 50, "asin": 51, "acosh": 52, "acos": 53, "sum": 54, "div": 55,
    "precision": 56, "round": 57, "trunc": 58, "count": 59, "numberof": 60, "numberofs": 61,
    "atleast": 62, "atmost": 63, "plterm": 64, "ifs": 65, "exactly": 66, "!atleast": 67,
    "!atmost": 68, "!exactly": 69, "forall": 70, "exists": 71, "implies": 72, "iff": 73,
    "alldiff": 74, "!alldiff": 75, "^c": 76, "^2": 77, "c^": 78, "logistic": 79, "signpow": 80,
}
LISTS = {"min", "max", "sum", "count", "numberof", "numberofs", "forall", "exists", "alldiff",
         "!alldiff", "plterm"}
# fmt: on
FORMS = ("g", "b<", "b>", "z<", "z>", "h<", "h>")


@dataclass
class Model:
    """Rows are (linear part, low, high) or with an expression after those."""

    variables: int
    objectives: list = field(default_factory=list)
    linear: dict = field(default_factory=dict)
    maximize: bool = False
    start: dict = field(default_factory=dict)
    bounds: dict = field(default_factory=dict)
    rows: list = field(default_factory=list)
    defined: list = field(default_factory=list)
    functions: list = field(default_factory=list)
    suffixes: list = field(default_factory=list)
    options: str = "3 1 1 0"
    pairs: dict = field(default_factory=dict)
    """The flags and the variable of each row that complements one, in place of its limits."""
    integers: int = 0
    """So many variables at the end."""

    def write(self, folder, form="g", name="model.nl"):
        path = folder / name
        path.write_bytes(self.encode(form))
        return path

    def encode(self, form="g"):
        n, nonlinear = self.variables, sum(len(row) > 3 for row in self.rows)
        header = (
            f"{form[0]}{self.options}\n {n} {len(self.rows)} {len(self.objectives)} 0 0\n"
            f" {nonlinear} {len(self.objectives)}\n 0 0\n {n} {n} {n}\n"
            f" 0 {len(self.functions)} {' <>'.index(form[1:] or ' ')} 1\n 0 0 {self.integers} 0 0\n"
            f" {sum(len(row[0]) for row in self.rows)} {n * len(self.objectives)}\n 0 0\n"
            f" {len(self.defined)} 0 0 0 0\n"
        )
        line = _text_line if form == "g" else _binary_line
        return header.encode() + b"".join(line(form, *record) for record in self._records())

    def _records(self):
        """A letter, the fields' types and the fields, for each line of the text form."""
        n = self.variables
        for number, (name, kind, arguments) in enumerate(self.functions):
            yield "F", "iiiN", number, kind, arguments, name
        for name, kind, values in self.suffixes:
            yield "S", "iiN", kind, len(values), name
            yield from (("", "id" if kind & 4 else "ii", *pair) for pair in values.items())
        for number, (linear, expression) in enumerate(self.defined):
            yield "V", "iii", n + number, len(linear), 0
            yield from _pairs(linear)
            yield from _nodes(expression)
        for number, row in enumerate(self.rows):
            yield "C", "i", number
            yield from _nodes(row[3] if len(row) > 3 else 0)
        for number, expression in enumerate(self.objectives):
            yield "O", "ii", number, int(self.maximize)
            yield from _nodes(expression)
        if self.start:
            yield "x", "i", len(self.start)
            yield from _pairs(self.start)
        if self.rows:
            yield "r", ""
            for number, row in enumerate(self.rows):
                flags, variable = self.pairs.get(number, (None, 0))
                yield _bound(*row[1:3]) if flags is None else ("5", "ii", flags, variable + 1)
        yield "b", ""
        yield from (_bound(*self.bounds.get(i, (-inf, inf))) for i in range(n))
        yield from self._linear_parts()

    def _linear_parts(self):
        n = self.variables
        if self.rows and n:
            yield "k", "i", n - 1
            for column in range(n - 1):
                yield "", "i", sum(i <= column for row in self.rows for i in row[0])
        for number, row in enumerate(self.rows):
            if row[0]:
                yield "J", "ii", number, len(row[0])
                yield from _pairs(row[0])
        for number in range(len(self.objectives) if n else 0):
            yield "G", "ii", number, n
            yield from _pairs({i: self.linear.get(i, 0) for i in range(n)})


def _pairs(values):
    return (("", "id", *pair) for pair in values.items())


def _bound(low, high):
    if low == high:
        return "4", "d", low
    if low == -inf:
        return ("3", "") if high == inf else ("1", "d", high)
    return ("2", "d", low) if high == inf else ("0", "dd", low, high)


def _nodes(expression):
    stack = [expression]
    while stack:
        node = stack.pop()
        if isinstance(node, tuple):
            name, *operands = node
            stack += reversed(operands)
            if isinstance(name, int):
                yield "f", "ii", name, len(operands)
                continue
            yield "o", "o", OPCODES[name]
            if name in LISTS:
                yield "", "i", len(operands) // (2 if name == "plterm" else 1)
        elif isinstance(node, str):
            yield "v", "i", int(node[1:])
        elif isinstance(node, bytes):
            yield "h", "H", node
        elif isinstance(node, int):
            yield ("s", "s", node) if abs(node) < 100 else ("l", "l", node)
        else:
            yield "n", "d", node


def _text_line(form, letter, types, *fields):
    if letter == "h":
        return b"h%d:%s\n" % (len(fields[0]), fields[0])
    words = " ".join(map(str, fields))
    gap = " " if letter.isdigit() and words else ""
    return f"{'n' if letter in ('s', 'l') else letter}{gap}{words}\n".encode()


def _binary_line(form, letter, types, *fields):
    integer = "q" if form[0] == "h" else "i"
    codes = {"i": integer, "o": "i" if form[0] == "b" else "h", "d": "d", "s": "h", "l": "i"}
    data = letter.encode()
    for kind, value in zip(types, fields, strict=True):
        if kind in "NH":
            text = value if kind == "H" else value.encode()
            data += struct.pack(form[1] + (integer if kind == "H" else "i"), len(text)) + text
        else:
            data += struct.pack(form[1] + codes[kind], value)
    return data


def square(expression):
    return "^", expression, 2


def every_segment():
    """A small model with every segment that a solvable one can have, ending in a G segment."""
    return Model(
        3,
        [("sum", square(("-", "x4", 1.5)), ("*", 1000, square("x2")), ("max", "x1", -7)), "x0"],
        linear={0: 0.25, 2: -3},
        start={0: 0.5, 2: -1.25},
        bounds={0: (-4, 4), 1: (-inf, 9)},
        rows=[({0: 2}, -6, inf), ({}, -1, 1), ({2: -1}, -5, 5.5)],
        defined=[({1: 2}, ("sin", "x0")), ({0: -1, 2: 0.5}, ("*", "x3", "x3"))],
        suffixes=[("sstatus", 0, {0: 1, 2: 3}), ("scale", 5, {1: 2.5})],
    )
