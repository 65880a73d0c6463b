"""A JAX trajectory model through `Problem`, beside the real cyipopt with the same derivatives.

    python benchmarks/trajectory.py [--steps 50 200 1000] [--repeats 5]

It needs jax, and cyipopt for the comparison. The times are of the CPU, after JAX has compiled the
functions, and the least of the repeats. Set OMP_NUM_THREADS=1, so that no idle thread counts.
"""

import argparse
import time
from collections import Counter
from importlib.util import find_spec

import jax
import jax.numpy as jnp
import numpy as np

import sr1solver.cyipopt

jax.config.update("jax_enable_x64", True)

STATES, CONTROLS = 4, 2  # position (2), heading and speed; acceleration and steering
STAGE = STATES + CONTROLS
HORIZON, WHEELBASE = 10.0, 2.5
START, GOAL = [0, 0, 0, 0], [30, 10, 0, 0]
OBSTACLE, RADIUS = jnp.array([15.0, 4.0]), 3.0


def rates(stage):
    _, _, heading, speed, acceleration, steering = stage
    turning = speed * jnp.tan(steering) / WHEELBASE
    return jnp.array([speed * jnp.cos(heading), speed * jnp.sin(heading), turning, acceleration])


class Car:
    """Drive round an obstacle with the least effort. The dynamics follow the trapezoidal rule."""

    def __init__(self, steps):
        self.calls, step = Counter(), HORIZON / steps
        self.pairs = pairs = STAGE * np.arange(steps)[:, None] + np.arange(2 * STAGE)

        def cost(pair):
            return step / 2 * (pair[4] ** 2 + pair[10] ** 2 + 10 * (pair[5] ** 2 + pair[11] ** 2))

        def rows(pair):
            now, then = pair[:STAGE], pair[STAGE:]
            defect = then[:STATES] - now[:STATES] - step / 2 * (rates(now) + rates(then))
            return jnp.append(defect, jnp.sum((then[:2] - OBSTACLE) ** 2))

        def lagrangian(pair, multipliers, factor):
            return factor * cost(pair) + multipliers @ rows(pair)

        # Every step has the same pattern, which a random point shows.
        pair, weights = np.random.default_rng(0).random((2, 2 * STAGE))
        self.slopes = slopes = np.nonzero(jax.jacfwd(rows)(pair))
        self.curves = curves = np.nonzero(np.tril(jax.hessian(lagrangian)(pair, weights[:5], 1.0)))
        hessians = jax.vmap(jax.hessian(lagrangian), (0, 0, None))

        def objective(x):
            return jax.vmap(cost)(x[pairs]).sum()

        self.functions = {
            "objective": objective,
            "gradient": jax.grad(objective),
            "constraints": lambda x: jax.vmap(rows)(x[pairs]),
            "jacobian": lambda x: jax.vmap(jax.jacfwd(rows))(x[pairs])[:, slopes[0], slopes[1]],
            "hessian": lambda x, y, factor: hessians(x[pairs], y.reshape(steps, -1), factor)[
                :, curves[0], curves[1]
            ],
        }
        for name, function in self.functions.items():
            setattr(self, name, self.counted(name, jax.jit(function)))

        upper = np.tile([np.inf, np.inf, np.inf, 8, 2, 0.5], (steps + 1, 1))
        lower = -upper
        lower[0, :STATES] = upper[0, :STATES] = START
        lower[-1, :STATES] = upper[-1, :STATES] = GOAL
        self.limits = {
            "lb": lower.ravel(),
            "ub": upper.ravel(),
            "cl": np.tile([0] * STATES + [RADIUS**2], steps),
            "cu": np.tile([0] * STATES + [np.inf], steps),
        }
        self.x0 = np.linspace([0, 0, 0.3, 3, 0, 0], [30, 10, 0.3, 3, 0, 0], steps + 1).ravel()

    def counted(self, name, function):
        def call(*arguments):
            self.calls[name] += 1
            return function(*arguments)

        return call

    def jacobianstructure(self):
        first_rows = (STATES + 1) * np.arange(len(self.pairs))[:, None]
        return (first_rows + self.slopes[0]).ravel(), self.pairs[:, self.slopes[1]].ravel()

    def hessianstructure(self):
        return self.pairs[:, self.curves[0]].ravel(), self.pairs[:, self.curves[1]].ravel()


def solve(module, car):
    """The CPU seconds, and cyipopt's `info`."""
    car.calls.clear()
    started = time.process_time()
    problem = module.Problem(car.x0.size, car.limits["cl"].size, car, **car.limits)
    problem.add_option("print_level", 0)
    problem.add_option("sb", "yes")
    _, info = problem.solve(car.x0)
    return time.process_time() - started, info, dict(car.calls)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--steps", type=int, nargs="+", default=[50, 200, 1000])
    parser.add_argument("--repeats", type=int, default=5)
    arguments = parser.parse_args()
    modules = {"sr1": sr1solver.cyipopt}
    if find_spec("cyipopt"):
        import cyipopt

        modules["cyipopt"] = cyipopt
    print("| Steps | Solver | Status | Objective | Jacobians | Hessians | Seconds | Ratio |")
    print("|---|---|---|---|---|---|---|---|")
    for steps in arguments.steps:
        car = Car(steps)
        # The solvers take turns, and the first round compiles.
        rounds = [
            {name: solve(module, car) for name, module in modules.items()}
            for _ in range(arguments.repeats + 1)
        ][1:]
        least = {name: min(each[name][0] for each in rounds) for name in modules}
        for name, (_, info, calls) in rounds[0].items():
            ratio = f"{least[name] / least['cyipopt']:.2f}" if "cyipopt" in least else ""
            print(
                f"| {steps} | {name} | {info['status']} | {info['obj_val']:.7f} |"
                f" {calls['jacobian']} | {calls['hessian']} | {least[name]:.3f} | {ratio} |"
            )


if __name__ == "__main__":
    main()
