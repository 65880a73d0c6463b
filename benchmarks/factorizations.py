"""Times other factorizations against ours on the sparse Hessians of a folder's models.

    python benchmarks/factorizations.py FOLDER [--leave-out]

Each Hessian is taken at the start and shifted until it is positive definite. A time covers one
factorization and one solve, with the ordering reused where the library allows it.

With --leave-out, the models are solved instead: with all three libraries, and then without each.
"""

import argparse
import time
import timeit
from pathlib import Path
from statistics import geometric_mean
from unittest.mock import patch

import numpy as np
import qdldl
import scipy.sparse
from scipy.sparse.linalg import splu
from support import print_header, print_row

from sr1solver import read_nl, solve
from sr1solver.hessians.by_elements import ElementHessians
from sr1solver.linear import ldl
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


def without_feral(system, *arguments, build=SymmetricSystem.__init__):
    with patch.object(ldl, "SMALL", 1):
        build(system, *arguments)
    system._pivoted = None


def without_rslab(system, *arguments, build=SymmetricSystem.__init__):
    build(system, *arguments)
    if isinstance(system._static, ldl.Supernodal):
        system._static, system._pivoted = None, ldl.Pivoted(system._matrix)


def without_qdldl(system, *arguments, build=SymmetricSystem.__init__):
    with patch.object(ldl, "HEAVY", 0):
        build(system, *arguments)


def leave_out(paths):
    builders = {
        "All three": SymmetricSystem.__init__,
        "Without feral": without_feral,
        "Without QDLDL": without_qdldl,
        "Without rslab": without_rslab,
    }
    print_header("Model: status, iterations, seconds", *builders)
    for path in paths:
        cells = []
        for builder in builders.values():
            with patch.object(SymmetricSystem, "__init__", builder):
                start = time.process_time()
                result = solve(path, maxit=300)
            cells.append(f"{result.status}, {result.nit}, {time.process_time() - start:.2f}")
        print_row(path.stem, *cells)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--leave-out", action="store_true")
    arguments = parser.parse_args()
    paths, ratios = sorted(arguments.folder.glob("*.nl")), {}
    if arguments.leave_out:
        leave_out(paths)
        return
    for path in paths:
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
