"""Programs that run in a process of their own, since a failure may abort it."""

import subprocess
import sys

# A grid's matrix: of QDLDL in one dimension, and of rslab in three.
GRIDS = """
import numpy as np, scipy.sparse
from sr1solver.linear.ldl import SymmetricSystem

def grid(width, dimensions):
    whole = line = scipy.sparse.diags([-np.ones(width - 1)], [-1])
    for _ in range(dimensions - 1):
        whole = scipy.sparse.kronsum(whole, line)
    whole = whole.tocoo()
    system = SymmetricSystem(whole.shape[0], whole.row, whole.col)
    return system, whole.data, np.full(whole.shape[0], 7.0)
"""


def output(code):
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=200)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout
