"""Seeded random expressions over every operator."""

from tests.nl.writer import Model

SMOOTH = ["tanh", "tan", "sinh", "sin", "exp", "cosh", "cos", "atan", "asinh", "neg"]
UNARY = [*SMOOTH, "abs", "floor", "ceil"]
POSITIVE = ["sqrt", "log", "log10", "acosh"]
INSIDE_ONE = ["atanh", "asin", "acos"]
BINARY = ["+", "-", "*", "/", "mod", "less", "div", "atan2"]
COMPARISONS = ["<", "<=", "=", ">=", ">", "!="]
COUNTING = ["atleast", "atmost", "exactly", "!atleast", "!atmost", "!exactly"]


class Generator:
    """Most expressions are defined near 0, and a few are not."""

    def __init__(self, random, variables):
        self.random, self.variables = random, variables

    def leaf(self):
        if self.random.random() < 0.75:
            return f"x{self.random.randrange(self.variables)}"
        return round(self.random.uniform(-2, 2), 3) or 1.0

    def several(self, make, depth, least=1):
        return [make(depth) for _ in range(self.random.randint(least, 4))]

    def number(self, depth):
        if depth == 0:
            return self.leaf()
        pick, below = self.random.choice, depth - 1

        def part():
            return self.number(self.random.randint(0, below))

        def positive():
            return ("+", 1.25, ("^", part(), 2)) if self.random.random() < 0.9 else part()

        forms = [
            *[lambda: (pick(UNARY), part())] * 4,
            *[lambda: (pick(BINARY), part(), part())] * 5,
            lambda: (pick(POSITIVE), positive()),
            lambda: (pick(INSIDE_ONE), ("*", 0.9, ("sin", part()))),
            lambda: ("^", part(), pick([-5, -2, -1, 0, 1, 2, 3, 4, 7])),
            lambda: (pick(["^", "^c"]), positive(), pick([0.5, -1.5, 2.25])),
            lambda: pick([("^", positive(), part()), ("c^", 1.75, part())]),
            lambda: (pick(["sum", "min", "max"]), *self.several(self.number, below)),
            lambda: (pick(["round", "trunc", "precision"]), part(), pick([-1, 0, 1, 2])),
            lambda: ("if", self.logical(below), part(), part()),
            lambda: ("*", self.logical(below), part()),
            lambda: ("count", *self.several(self.logical, below)),
            lambda: ("numberof", *self.several(self.whole, below)),
            lambda: ("plterm", -2, -0.75, 0.5, -0.25, 1.5, 0.5, 3, f"x{pick(range(2))}"),
        ]
        return pick(forms)()

    def whole(self, depth):
        return self.random.choice([("floor", self.number(depth)), self.leaf()])

    def logical(self, depth):
        pick, below = self.random.choice, max(depth - 1, 0)
        forms = [lambda: (pick(COMPARISONS), self.number(below), self.number(below))]
        forms += [self.leaf] * (self.random.random() < 0.3)
        if depth:
            forms += [
                lambda: (pick(["or", "and", "iff"]), self.logical(below), self.logical(below)),
                lambda: ("not", self.logical(below)),
                lambda: ("implies", *(self.logical(below) for _ in range(3))),
                lambda: (pick(["forall", "exists"]), *self.several(self.logical, below)),
                lambda: (pick(["alldiff", "!alldiff"]), *self.several(self.whole, below)),
                lambda: (
                    pick(COUNTING),
                    self.leaf(),
                    ("count", *self.several(self.logical, below)),
                ),
            ]
        return pick(forms)()


def random_model(random, variables=4):
    generator, defined = Generator(random, variables), []
    for _ in range(random.choice([0, 0, 1, 3])):
        linear = {i: random.uniform(-1, 1) for i in range(variables) if random.random() < 0.3}
        defined.append((linear, generator.number(random.randint(0, 2))))
        generator.variables += 1
    objective = ("sum", *generator.several(generator.number, 3))
    return Model(variables, [objective], {0: 0.5}, random.random() < 0.3, defined=defined)
