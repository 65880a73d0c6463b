"""Times the candidates for Newton's factorization on the sparse Hessians of a folder's models.

    python benchmarks/factorizations.py FOLDER

Each Hessian is taken at the start and shifted until it is positive definite. A time covers one
factorization and one solve, with the ordering reused where the library allows it. Needs the ASL.
"""

import argparse
import timeit
from pathlib import Path
from statistics import geometric_mean

import numpy as np
import qdldl
import scipy.sparse
from scipy.sparse.linalg import splu

from sr1solver import read_nl
from sr1solver.methods.second_order.newton import is_sparse

LARGEST_DENSE = 2000


def definite_hessian(path):
    with read_nl(path) as problem:
        size, hessian = problem.x0.size, problem.hessian(problem.x0)
    if not is_sparse(hessian, size) or not np.isfinite(hessian.values).all():
        return None
    upper = scipy.sparse.csc_matrix((hessian.values, hessian[:2]), shape=(size, size))
    whole = upper + scipy.sparse.triu(upper, 1).T
    return (whole + (1 + 2 * abs(whole).sum(axis=0).max()) * scipy.sparse.identity(size)).tocsc()


def candidates(matrix):
    right, upper = np.ones(matrix.shape[0]), scipy.sparse.triu(matrix, format="csc")
    kept = qdldl.Solver(upper, upper=True)
    # Without pivoting, SuperLU's diagonal shows whether the matrix is definite, as QDLDL's does.
    symmetric = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0}
    found = {
        "QDLDL": lambda: (kept.update(upper, upper=True), kept.factors(), kept.solve(right)),
        "QDLDL, ordering anew": lambda: qdldl.Solver(upper, upper=True).solve(right),
        "SuperLU, symmetric": lambda: splu(
            matrix, **symmetric, options={"SymmetricMode": True}
        ).solve(right),
        "SuperLU, defaults": lambda: splu(matrix).solve(right),
    }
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
                ratios.setdefault(name, []).append(seconds / times["QDLDL"])
    print("| Factorization | Models | Time over QDLDL's | Least | Most |\n|---|---|---|---|---|")
    for name, each in ratios.items():
        figures = (f"{figure(each):.1f}" for figure in (geometric_mean, min, max))
        print(f"| {name} | {len(each)} | {' | '.join(figures)} |")


if __name__ == "__main__":
    main()
