"""Problems whose elements are given by hand."""

import numpy as np

from sr1solver.problem import Elements, Problem, SparseMatrix


class Sum(Problem, Elements):
    """The sum of batches (width, function, rows of A). A function gives f and its gradients."""

    evaluator = "python"

    def __init__(self, batches, x0, lower=-np.inf, upper=np.inf):
        from scipy.sparse import csr_matrix, vstack

        self.batches = [(width, function, csr_matrix(rows)) for width, function, rows in batches]
        self.stacked = vstack([rows for _, _, rows in self.batches]).tocoo()
        self.matrix = SparseMatrix(
            self.stacked.row.astype(np.intp), self.stacked.col.astype(np.intp), self.stacked.data
        ).shaped(*self.stacked.shape)
        self.widths = np.concatenate(
            [np.full(rows.shape[0] // width, width) for width, _, rows in self.batches]
        )
        self.owners = np.full(self.widths.size, -1)
        self.x0 = np.array(x0, dtype=float)
        self.lower, self.upper = lower + 0 * self.x0, upper + 0 * self.x0

    def inputs(self, x):
        return self.stacked @ x

    def lifted(self, inputs):
        total, gradients, first = 0.0, [], 0
        for width, function, rows in self.batches:
            values, slopes = function(inputs[first : first + rows.shape[0]].reshape(-1, width))
            total, first = total + values.sum(), first + rows.shape[0]
            gradients.append(slopes.ravel())
        return total, np.concatenate(gradients)

    def gradients(self, inputs):
        return self.lifted(inputs)[1]

    def evaluate(self, x):
        f, gradients = self.lifted(self.inputs(x))
        return f, self.stacked.T @ gradients

    def elements(self):
        return self


def picks(columns, size):
    """Rows of A that each pick one variable."""
    from scipy.sparse import identity

    return identity(size, format="csr")[np.ravel(columns)]


def quadratics(matrices, centres=0.0):
    def function(u):
        gradients = np.einsum("eij,ej->ei", matrices, u - centres)
        return (gradients * (u - centres)).sum(axis=1) / 2, gradients

    return function


def square(u):
    return u * u, 2 * u


def bends(u):
    """Rosenbrock's function of each pair."""
    x, y = u.T
    bend = y - x * x
    return 100 * bend**2 + (1 - x) ** 2, np.stack([2 * (x - 1) - 400 * x * bend, 200 * bend], 1)


def sphere(u):
    """(|u|^2 - 1)^2, whose Hessian is a diagonal plus rank one."""
    excess = (u * u).sum(axis=1, keepdims=True) - 1
    return excess**2, 4 * excess * u


def chain(size):
    """Rows for each pair of neighbours."""
    return picks(np.stack([np.arange(size - 1), np.arange(1, size)], 1), size)
