"""Writes the examples' .nl, .col and .row files with Pyomo: python generate.py [FOLDER]

Each function is the twin of the .mod file of the same name, which describes the model.
"""

import itertools
import math
import sys
from pathlib import Path

import pyomo.environ as pyo
from pyomo.mpec import Complementarity, complements

from sr1solver.options import Options
from sr1solver.pyomo.writer import translate

MOST_NAMES = 100  # a larger model gets no files of names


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


def portfolio(m):
    assets = {  # yield, beta, own risk
        "bonds": (0.03, 0.1, 0.04),
        "utilities": (0.06, 0.5, 0.10),
        "property": (0.05, 0.9, 0.14),
        "industry": (0.09, 1.0, 0.12),
        "health": (0.10, 0.8, 0.16),
        "software": (0.13, 1.4, 0.25),
    }
    m.share = pyo.Var(list(assets), bounds=(0, 0.4), initialize=0)
    gains, exposures, risks = (
        [figures[column] * m.share[name] for name, figures in assets.items()] for column in range(3)
    )
    m.variance = pyo.Objective(expr=(0.15 * sum(exposures)) ** 2 + sum(each**2 for each in risks))
    m.budget = pyo.Constraint(expr=sum(m.share.values()) == 1)
    m.target = pyo.Constraint(expr=sum(gains) >= 0.08)


def vessel(m):
    m.shell = pyo.Var(bounds=(0.1, 10), initialize=1)
    m.head = pyo.Var(bounds=(0.1, 10), initialize=1)
    m.radius = pyo.Var(bounds=(10, 200), initialize=50)
    m.span = pyo.Var(bounds=(10, 200), initialize=50)
    m.cost = pyo.Objective(
        expr=0.6224 * m.shell * m.radius * m.span
        + 1.7781 * m.head * m.radius**2
        + 3.1661 * m.shell**2 * m.span
        + 19.84 * m.shell**2 * m.radius
    )
    m.shell_stress = pyo.Constraint(expr=m.shell - 0.0193 * m.radius >= 0)
    m.head_stress = pyo.Constraint(expr=m.head - 0.00954 * m.radius >= 0)
    m.volume = pyo.Constraint(expr=math.pi * m.radius**2 * (m.span + 4 / 3 * m.radius) >= 1296000)


def control(m, variables=10_000):
    steps = variables // 3
    h, times = 5 / steps, range(1, steps + 1)
    m.position = x = pyo.Var(range(steps + 1), initialize=0)
    m.speed = v = pyo.Var(range(steps + 1), initialize=0)
    m.force = u = pyo.Var(times, bounds=(-0.75, 0.75), initialize=0)
    x[0].fix(1)
    v[0].fix(0)
    m.effort = pyo.Objective(expr=h * sum(x[k] ** 2 + v[k] ** 2 + u[k] ** 2 for k in times))
    m.motion = pyo.Constraint(times, rule=lambda _, k: x[k] == x[k - 1] + h * v[k - 1])
    m.dynamics = pyo.Constraint(
        times,
        rule=lambda _, k: v[k] == v[k - 1] + h * ((1 - x[k - 1] ** 2) * v[k - 1] - x[k - 1] + u[k]),
    )


def flowsheet(m):
    m.feed = pyo.Var(initialize=2)
    m.mixed = pyo.Var(bounds=(0, 6), initialize=3)
    m.vapour = pyo.Var(bounds=(0, None), initialize=1)
    m.liquid = pyo.Var(bounds=(0, None), initialize=2)
    m.recycle = pyo.Var(bounds=(0, None), initialize=1)
    m.purge = pyo.Var(bounds=(0, None), initialize=1)
    m.z = pyo.Var(bounds=(0, 1), initialize=0.3)
    m.y = pyo.Var(bounds=(0, 1), initialize=0.7)
    m.x = pyo.Var(bounds=(0, 1), initialize=0.2)
    m.inlet = pyo.Var(bounds=(290, 420), initialize=320)
    m.temperature = t = pyo.Var(bounds=(300, 420), initialize=350)
    m.supply = pyo.Var(bounds=(0, 5e5), initialize=1.3e5)
    m.pressure = pyo.Var(bounds=(5e4, None), initialize=1e5)
    m.duty = pyo.Var(bounds=(0, None), initialize=1e6)
    light, heavy = 1e5 * pyo.exp(4000 * (1 / 330 - 1 / t)), 1e5 * pyo.exp(4900 * (1 / 390 - 1 / t))
    m.profit = pyo.Objective(
        expr=m.vapour * (0.9 * m.y - 0.3) - 4e-8 * m.duty - 0.002 * m.recycle, sense=pyo.maximize
    )
    rows = {
        "throughput": (m.feed == 2, 1),
        "mixer_mass": (m.mixed == m.feed + m.recycle, 1),
        "mixer_light": (m.mixed * m.z == 0.4 * m.feed + m.recycle * m.x, 1),
        "mixer_heat": (m.mixed * m.inlet == 300 * m.feed + m.recycle * t, 1e-3),
        "heater_drop": (m.pressure == m.supply - 3e4, 1e-5),
        "flash_mass": (m.mixed == m.vapour + m.liquid, 1),
        "flash_light": (m.mixed * m.z == m.vapour * m.y + m.liquid * m.x, 1),
        "flash_heat": (m.duty == 2500 * m.mixed * (t - m.inlet) + 6e5 * m.vapour, 1e-6),
        "light_equilibrium": (m.y * m.pressure == m.x * light, 1e-5),
        "heavy_equilibrium": ((1 - m.y) * m.pressure == (1 - m.x) * heavy, 1e-5),
        "split": (m.recycle == 0.6 * m.liquid, 1),
        "splitter_mass": (m.liquid == m.recycle + m.purge, 1),
    }
    m.scaling_factor = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    for name, (relation, factor) in rows.items():
        m.add_component(name, row := pyo.Constraint(expr=relation))
        if factor != 1:
            m.scaling_factor[row] = factor
    factors = (m.inlet, 1e-2), (t, 1e-2), (m.supply, 1e-5), (m.pressure, 1e-5), (m.duty, 1e-6)
    for variable, factor in factors:
        m.scaling_factor[variable] = factor


def market(m):
    plants = {"wind": (0, 0, 60), "coal": (20, 0.1, 50), "gas": (28, 0.2, 80), "oil": (70, 0.3, 40)}
    m.output = pyo.Var(list(plants))
    m.price = pyo.Var(initialize=30)

    def margin(m, plant):
        (cost, rise, capacity), output = plants[plant], m.output[plant]
        return complements(pyo.inequality(0, output, capacity), cost + rise * output - m.price)

    m.margin = Complementarity(list(plants), rule=margin)
    supply = sum(m.output.values())
    m.clearing = Complementarity(expr=complements(m.price >= 1, supply >= 900 / pyo.sqrt(m.price)))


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
    portfolio,
    vessel,
    control,
    flowsheet,
    market,
]


def write(example, folder, **sizes):
    model = pyo.ConcreteModel(example.__name__)
    example(model, **sizes)
    declared = list(model.component_data_objects(pyo.Var))
    # Pyomo's writer, but for the pairs, which that refuses.
    settings = {"column_order": declared, "linear_presolve": False, "scale_model": False}
    info, texts = translate(model, settings, Options())
    (folder / f"{model.name}.nl").write_text(texts[".nl"], newline="\n")
    if len(info.variables) <= MOST_NAMES:
        names = "".join(f"{variable.name}\n" for variable in info.variables)
        (folder / f"{model.name}.col").write_text(names, newline="\n")
        if info.constraints:
            names = "".join(f"{row.name}\n" for row in [*info.constraints, *info.objectives])
            (folder / f"{model.name}.row").write_text(names, newline="\n")


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    folder.mkdir(parents=True, exist_ok=True)
    for example in EXAMPLES:
        write(example, folder)
