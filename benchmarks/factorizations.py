"""Times other factorizations against ours on the sparse Hessians of a folder's models.

    python benchmarks/factorizations.py FOLDER

Each Hessian is taken at the start and shifted until it is positive definite. A time covers one
factorization and one solve, with the ordering reused where the library allows it.
"""

import argparse
import timeit
from pathlib import Path
from statistics import geometric_mean

import numpy as np
import qdldl
import scipy.sparse
from scipy.sparse.linalg import splu
from support import print_header, print_row

from sr1solver import read_nl
from sr1solver.hessians.by_elements import ElementHessians
from sr1solver.linear.ldl import SymmetricSystem
from sr1solver.linear.shifted import is_sparse

LARGEST_DENSE = 2000


def definite_hessian(path):
    with read_nl(path) as problem, np.errstate(all="ignore"):
        size, elements = problem.x0.size, problem.elements()
        if elements is None:
            return None
        hessians = ElementHessians(elements, size, count=lambda: None)
        hessians.measure(problem.x0, np.ones(size))
        hessian = hessians.assemble()
    if not is_sparse(hessian) or hessian.signs.size:
        return None
    upper = scipy.sparse.csc_matrix((hessian.upper.values, hessian.upper[:2]), shape=(size, size))
    whole = upper + scipy.sparse.triu(upper, 1).T
    return (whole + (1 + 2 * abs(whole).sum(axis=0).max()) * scipy.sparse.identity(size)).tocsc()


def candidates(matrix):
    right, upper = np.ones(matrix.shape[0]), scipy.sparse.triu(matrix)
    ours = SymmetricSystem(right.size, upper.row, upper.col)
    # Without pivoting, SuperLU's diagonal shows whether the matrix is definite.
    symmetric = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0}
    found = {
        "ours": lambda: (ours.factor(upper.data, 0 * right), ours.solve(right)),
        "SuperLU, symmetric": lambda: splu(
            matrix, **symmetric, options={"SymmetricMode": True}
        ).solve(right),
        "SuperLU, defaults": lambda: splu(matrix).solve(right),
    }
    columns = upper.tocsc()
    kept = qdldl.Solver(columns, upper=True)
    found["QDLDL"] = lambda: (kept.update(columns, upper=True), kept.factors(), kept.solve(right))
    if right.size <= LARGEST_DENSE:
        dense = matrix.toarray()
        found[f"dense Cholesky, n <= {LARGEST_DENSE}"] = lambda: np.linalg.cholesky(dense)
    return found


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    ratios = {}
    for path in sorted(parser.parse_args().folder.glob("*.nl")):
        if (matrix := definite_hessian(path)) is not None:
            times = {
                name: min(timeit.repeat(action, number=1, repeat=3))
                for name, action in candidates(matrix).items()
            }
            for name, seconds in times.items():
                ratios.setdefault(name, []).append(seconds / times["ours"])
    print_header("Factorization", "Models", "Time over ours", "Least", "Most")
    for name, each in ratios.items():
        figures = (f"{figure(each):.1f}" for figure in (geometric_mean, min, max))
        print_row(name, len(each), *figures)


if __name__ == "__main__":
    main()
