"""Writes the examples' .nl and .col files with Pyomo: python generate.py [FOLDER]

Each function is the twin of the .mod file of the same name, which describes the model.
"""

import itertools
import math
import sys
from pathlib import Path

import pyomo.environ as pyo
from pyomo.repn.plugins.nl_writer import NLWriter

MOST_NAMES = 100  # a larger model gets no .col file


def rosenbrock(m):
    m.x = pyo.Var(initialize=-1.2)
    m.y = pyo.Var(initialize=1)
    m.f = pyo.Objective(expr=100 * (m.y - m.x**2) ** 2 + (1 - m.x) ** 2)


def rosenbrock_10000(m):
    m.x = pyo.Var(pyo.RangeSet(10_000), initialize=lambda _, i: -1.2 if i % 2 else 1)
    x = m.x
    m.f = pyo.Objective(
        expr=sum(100 * (x[i + 1] - x[i] ** 2) ** 2 + (1 - x[i]) ** 2 for i in range(1, 10_000, 2))
    )


def wood(m):
    m.x = pyo.Var(pyo.RangeSet(4), initialize=lambda _, i: -3 if i % 2 else -1)
    x = m.x
    m.f = pyo.Objective(
        expr=100 * (x[2] - x[1] ** 2) ** 2
        + (1 - x[1]) ** 2
        + 90 * (x[4] - x[3] ** 2) ** 2
        + (1 - x[3]) ** 2
        + 10 * (x[2] + x[4] - 2) ** 2
        + 0.1 * (x[2] - x[4]) ** 2
    )


def powell(m):
    m.x = pyo.Var(pyo.RangeSet(4), initialize={1: 3, 2: -1, 3: 0, 4: 1})
    x = m.x
    m.f = pyo.Objective(
        expr=(x[1] + 10 * x[2]) ** 2
        + 5 * (x[3] - x[4]) ** 2
        + (x[2] - 2 * x[3]) ** 4
        + 10 * (x[1] - x[4]) ** 4
    )


def cooling_fit(m):
    readings = {0: 90.3, 5: 74.1, 10: 62.9, 15: 52.8, 20: 46.0, 30: 35.3, 45: 27.6, 60: 23.3}
    m.room = pyo.Var(initialize=15)
    m.excess = pyo.Var(initialize=60)
    m.rate = pyo.Var(initialize=0.1)
    m.squares = pyo.Objective(
        expr=sum((m.room + m.excess * pyo.exp(-m.rate * t) - y) ** 2 for t, y in readings.items())
    )


def likelihood(m):
    sample = [2, 4, 4, 4, 5, 5, 7, 9]
    m.mu = pyo.Var(initialize=0)
    m.sigma = pyo.Var(initialize=1)
    m.log_likelihood = pyo.Objective(
        expr=sum(
            -pyo.log(m.sigma * math.sqrt(2 * math.pi)) - ((y - m.mu) / m.sigma) ** 2 / 2
            for y in sample
        ),
        sense=pyo.maximize,
    )


def profit(m):
    m.labour = pyo.Var(bounds=(0, None), initialize=1)
    m.capital = pyo.Var(bounds=(0, 16), initialize=1)
    m.profit = pyo.Objective(
        expr=12 * m.labour**0.5 * m.capital**0.25 - 2 * m.labour - m.capital, sense=pyo.maximize
    )


def obstacle(m):
    n, weight, depth = 100, 8, 0.25
    m.u = pyo.Var(pyo.RangeSet(0, n), bounds=(-depth, None), initialize=0)
    m.u[0].fix(0)
    m.u[n].fix(0)
    m.energy = pyo.Objective(
        expr=n / 2 * sum((m.u[i] - m.u[i - 1]) ** 2 for i in range(1, n + 1))
        + weight / n * sum(m.u[i] for i in range(1, n))
    )


def fermat(m):
    towns = [(0, 0), (4, 0), (0, 3)]
    m.x = pyo.Var(initialize=3)
    m.y = pyo.Var(initialize=3)
    m.distance = pyo.Objective(
        expr=sum(pyo.sqrt((m.x - a) ** 2 + (m.y - b) ** 2) for a, b in towns)
    )


def thomson(m):
    m.charges = pyo.RangeSet(6)
    m.polar = pyo.Var(m.charges, initialize=lambda _, i: 0.4 * i)
    m.azimuth = pyo.Var(m.charges, initialize=lambda _, i: 2 * i)

    def cosine(i, j):
        a, b, turn = m.polar[i], m.polar[j], m.azimuth[i] - m.azimuth[j]
        return pyo.cos(a) * pyo.cos(b) + pyo.sin(a) * pyo.sin(b) * pyo.cos(turn)

    pairs = itertools.combinations(m.charges, 2)
    m.energy = pyo.Objective(expr=sum(1 / pyo.sqrt(2 - 2 * cosine(i, j)) for i, j in pairs))


EXAMPLES = [
    rosenbrock,
    rosenbrock_10000,
    wood,
    powell,
    cooling_fit,
    likelihood,
    profit,
    obstacle,
    fermat,
    thomson,
]


def write(example, folder):
    model = pyo.ConcreteModel(example.__name__)
    example(model)
    declared = list(model.component_data_objects(pyo.Var))
    with open(folder / f"{model.name}.nl", "w", newline="\n") as file:
        info = NLWriter().write(model, file, column_order=declared, linear_presolve=False)
    if len(info.variables) <= MOST_NAMES:
        names = "".join(f"{variable.name}\n" for variable in info.variables)
        (folder / f"{model.name}.col").write_text(names, newline="\n")


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    folder.mkdir(parents=True, exist_ok=True)
    for example in EXAMPLES:
        write(example, folder)
