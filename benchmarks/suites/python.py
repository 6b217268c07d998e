"""What the Python package adds to the same call from Java."""

import importlib
import sys

import numpy as np
import pandas as pd
from scipy import sparse

from harness import ROOT, graph, java, row, seconds

RUNS = 7  # As in SolverTimes.


def run() -> None:
    sys.path.append(str(ROOT / "python" / "src"))
    package = importlib.import_module("ohmic")
    edges = pd.read_csv(graph("blocks"), sep="\t", header=None, usecols=[0, 1]).to_numpy(np.int32)
    size = int(edges.max()) + 1
    upper = sparse.csr_array((np.ones(len(edges)), tuple(edges.T)), shape=(size, size))
    matrix = upper + upper.T

    theirs = java("SolverTimes", "sparsify", graph("blocks"))
    cold = seconds(lambda: package.sparsify(matrix), 1)
    ours = seconds(lambda: package.sparsify(matrix), RUNS)
    if package.sparsify(matrix).kept_edges != theirs["keptEdges"]:
        raise RuntimeError("Python and Java did not do the same work")
    for what, mine, key, target in (
        ("blocks from a SciPy matrix / Java's call on arrays", ours, "arrays", 1.15),
        ("the same / Java's call on a WeightedGraph that is built already", ours, "built", None),
        ("the first call, with the start of the JVM / Java's first call", cold, "cold", None),
    ):
        row(what, mine / theirs[key], at_most=target, detail=f"{mine:.2f} s, {theirs[key]:.2f} s")
