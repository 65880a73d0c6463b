"""Models with sparse rows, written as users of SciPy write them, in any size."""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.optimize import NonlinearConstraint


class Rows(NamedTuple):
    fun: Any
    lower: Any
    upper: Any
    jac: Any


class Model(NamedTuple):
    fun: Any  # with its gradient
    x0: Any
    rows: list[Rows]
    bounds: Any = None

    def arguments(self, jacobian, calls):
        """For `minimize`. `calls` gets an item for each call of the first rows' function."""

        def constraint(rows):
            def fun(x):
                if rows is self.rows[0]:
                    calls.append(None)
                return rows.fun(x)

            generic = rows.jac(self.x0 + np.linspace(0.1, 0.2, self.x0.size) ** 2)
            given = {
                "sparse": {"jac": rows.jac},
                "dense": {"jac": lambda x: rows.jac(x).toarray()},
                "pattern": {"finite_diff_jac_sparsity": generic},
                "none": {},
            }[jacobian if generic.shape[0] > 1 else "sparse"]
            return NonlinearConstraint(fun, rows.lower, rows.upper, **given)

        constraints = [constraint(rows) for rows in self.rows]
        given = {"fun": self.fun, "x0": self.x0, "jac": True, "bounds": self.bounds}
        return given | {"constraints": constraints}


def chain(size):
    """Links of one length that hang between two points."""
    links = size // 2 + 1
    steps = sparse.eye(links, links - 1) - sparse.eye(links, links - 1, k=-1)

    def spans(z):
        return np.diff(np.r_[0, z[: links - 1], 1]), np.diff(np.r_[0, z[links - 1 :], 0])

    rows = Rows(
        lambda z: sum(side**2 for side in spans(z)),
        (2 / links) ** 2,
        (2 / links) ** 2,
        lambda z: sparse.hstack([sparse.diags(2 * side) @ steps for side in spans(z)]),
    )
    along, weight = np.arange(1, links) / links, np.repeat([0.0, 1.0], links - 1)
    return Model(lambda z: (weight @ z, weight), np.r_[along, 2 * along * (along - 1)], [rows])


def oscillator(size, free_time=False):
    """Van der Pol's, steered to rest, by trapezoidal collocation. The last variable is the time."""
    count = size // 3
    ahead, here = sparse.eye(count - 1, count, k=1), sparse.eye(count - 1, count)
    rise, mean = (ahead - here).tocsr(), ((ahead + here) / 2 / (count - 1)).tocsr()

    def split(z):
        p, v, u = z[:-1].reshape(3, count)
        return p, v, u, z[-1], (1 - p * p) * v - p + u

    def defects(z):
        p, v, _, time, force = split(z)
        return np.r_[rise @ p - time * (mean @ v), rise @ v - time * (mean @ force)]

    def jacobian(z):
        p, v, _, time, force = split(z)
        by_p, by_v = (time * mean @ sparse.diags(d) for d in (-2 * p * v - 1, 1 - p * p))
        by_time = [sparse.csr_matrix(-(mean @ rate)[:, None]) for rate in (v, force)]
        return sparse.bmat(
            [[rise, -time * mean, None, by_time[0]], [-by_p, rise - by_v, -time * mean, by_time[1]]]
        )

    def cost(z):
        squares, time = z[:-1] @ z[:-1] / count, z[-1]
        return time * squares + 2 / time, np.r_[2 * time * z[:-1] / count, squares - 2 / time**2]

    bounds = [(None, None)] * (2 * count) + [(-0.75, 1)] * count + [(1 if free_time else 5, 5)]
    bounds[0], bounds[count] = (1, 1), (0, 0)
    if free_time:
        bounds[count - 1] = (0, 0)
    return Model(cost, np.r_[np.zeros(3 * count), 5], [Rows(defects, 0, 0, jacobian)], bounds)


def heat_fit(size):
    """A smooth source q for which -laplace(u) + u^3 = q fits some data, on a square."""
    side = int((size / 2) ** 0.5)
    line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], (side, side))
    stencil = sparse.kronsum(line, line).tocsr()
    count, laplace = side * side, stencil * (side + 1) ** 2
    wave = np.sin(np.pi * np.arange(1, side + 1) / (side + 1))
    data = 2 * np.outer(wave, wave**2).ravel()

    def misfit(z):
        error, q = z[:count] - data, z[count:]
        pull = 1e-6 * (laplace @ q)
        return (error @ error + q @ pull) / count, 2 * np.r_[error, pull] / count

    rows = Rows(
        lambda z: laplace @ z[:count] + z[:count] ** 3 - z[count:],
        0,
        0,
        lambda z: sparse.hstack([laplace + sparse.diags(3 * z[:count] ** 2), -sparse.eye(count)]),
    )
    return Model(misfit, np.zeros(2 * count), [rows])


def discs(size, coupling="none", budget=None):
    """Points in unit discs, each drawn to a target; `budget` adds one row in all variables."""
    place = np.arange(size) / size
    target = 1 + np.sin(7 * place) * np.tile([1, -0.5], size // 2)
    factors = np.cos(np.outer(np.arange(12 if coupling == "factors" else 3), 3 * place))

    def coupled(x):
        if coupling == "band":
            gaps = np.diff(x)
            return np.sum(gaps**2 + gaps**4), -np.diff(np.r_[0, 2 * gaps + 4 * gaps**3, 0])
        if coupling in ("low rank", "factors"):
            loads = factors @ x
            return loads @ loads / size, 2 * loads @ factors / size
        if coupling == "softmax":
            total = np.exp(x).sum()
            return size * np.log(total / size), size * np.exp(x) / total
        if coupling == "dense":
            sums = np.cumsum(x) / size
            return sums @ sums, 2 * np.cumsum(sums[::-1])[::-1] / size
        return 0.0, 0.0

    def fun(x):
        (more, slopes), gaps = coupled(x), x - target
        return np.sum(np.cosh(gaps)) + more, np.sinh(gaps) + slopes

    pairs = sparse.kron(sparse.eye(size // 2), np.ones((1, 2))).tocsr()
    rows = [Rows(lambda x: pairs @ x**2, -np.inf, 1, lambda x: pairs @ sparse.diags(2 * x))]
    if budget:
        total, slopes = {
            "separable": (lambda x: np.exp(x).sum(), np.exp),
            "norm": (lambda x: 2.6 * np.sqrt(size * (1 + x @ x)), None),
        }[budget]
        slopes = slopes or (lambda x: 2.6 * x * np.sqrt(size / (1 + x @ x)))
        rows.append(Rows(total, -np.inf, 1.5 * size, lambda x: sparse.csr_matrix(slopes(x))))
    return Model(fun, np.zeros(size), rows)


MODELS = {
    "chain": chain,
    "control": oscillator,
    "free time": lambda size: oscillator(size, free_time=True),
    "heat": heat_fit,
    "discs": discs,
    "budget": lambda size: discs(size, budget="separable"),
    "norm budget": lambda size: discs(size, "band", "norm"),
    **{
        kind: lambda size, kind=kind: discs(size, kind)
        for kind in ("band", "low rank", "factors", "softmax", "dense")
    },
}
