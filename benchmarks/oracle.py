"""The true distortion of a sparsifier, from ARPACK with CHOLMOD or SciPy. It shares no code with Ohmic."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.sparse import csgraph, linalg
from sksparse import cholmod


def read_edges(path: Path) -> pd.DataFrame:
    """A tab-separated edge list, with text in the columns u and v and numbers in w."""
    with open(path) as file:
        header = file.readline().removeprefix("# ").startswith("source\t")
    table = pd.read_csv(path, sep="\t", header=None, skiprows=int(header), dtype={0: str, 1: str}, na_filter=False)
    return pd.DataFrame({"u": table[0], "v": table[1], "w": table.get(2, 1.0)}).astype({"w": float})


def cholesky_solver(matrix: Any) -> Any:
    """A function that solves with the matrix, under either API of scikit-sparse."""
    return cholmod.cho_factor(matrix).solve if hasattr(cholmod, "cho_factor") else cholmod.cholesky(matrix)


@dataclass(frozen=True)
class Extremes:
    low: float
    high: float

    @property
    def distortion(self) -> float:
        return max(self.high - 1, 1 - self.low)

    @property
    def condition(self) -> float:
        return self.high / self.low


class Original:
    """A graph to judge sparsifiers of. A Cholesky factor loses weak edges, so its weights must span under 1e10."""

    def __init__(self, edges: pd.DataFrame) -> None:
        self.labels = pd.Index(pd.unique(edges[["u", "v"]].to_numpy().ravel()))
        self.adjacency = self._adjacency(edges)
        self.components, self.component = csgraph.connected_components(self.adjacency)
        self.ungrounded = pd.Series(self.component).duplicated().to_numpy()
        self.laplacian = self._grounded(self.adjacency)
        self.solve = self._solver(self.adjacency)

    def extremes(self, kept: pd.DataFrame) -> Extremes:
        """Each end is the largest eigenvalue of one pencil, so it has a small relative error even near 0."""
        adjacency = self._adjacency(kept)
        if adjacency.multiply(self.adjacency).count_nonzero() != adjacency.nnz or adjacency.min() < 0:
            raise ValueError("the result is not a positively weighted subgraph")
        laplacian = self._grounded(adjacency)
        high = _largest(laplacian, self.laplacian, self.solve)
        if csgraph.connected_components(adjacency)[0] > self.components:
            return Extremes(0, high)
        return Extremes(1 / _largest(self.laplacian, laplacian, self._solver(adjacency)), high)

    def _solver(self, adjacency: Any) -> Any:
        return cholesky_solver(self._grounded(adjacency))

    def _adjacency(self, edges: pd.DataFrame) -> Any:
        ends = self.labels.get_indexer(edges.u), self.labels.get_indexer(edges.v)
        once = sparse.csr_matrix((edges.w, ends), shape=(len(self.labels),) * 2)
        return once + once.T

    def _grounded(self, adjacency: Any) -> Any:
        return csgraph.laplacian(adjacency).tocsr()[self.ungrounded][:, self.ungrounded].tocsc()


class IterativeOriginal(Original):
    """For a graph whose factor would not fit. It must be well connected, as the degrees are the only preconditioner."""

    def _solver(self, adjacency: Any) -> Any:
        # Grounding would add a tiny eigenvalue and so iterations. The singular system is solved, and grounded after.
        laplacian = csgraph.laplacian(adjacency).tocsr()
        jacobi = sparse.diags(1 / laplacian.diagonal())
        grounds = np.unique(self.component, return_index=True)[1]

        def solve(side: Any) -> Any:
            currents = np.zeros(len(self.labels))
            currents[self.ungrounded] = side
            currents[grounds] = -np.bincount(self.component, currents)
            potentials, failed = linalg.cg(laplacian, currents, rtol=1e-6, maxiter=2000, M=jacobi)
            if failed:
                raise RuntimeError("conjugate gradients did not converge")
            return (potentials - potentials[grounds][self.component])[self.ungrounded]

        return solve


def _largest(numerator: Any, denominator: Any, solve: Any) -> float:
    start = np.random.default_rng(1).uniform(-1, 1, numerator.shape[0])
    inverse = linalg.LinearOperator(denominator.shape, solve)
    return float(linalg.eigsh(numerator, 1, denominator, Minv=inverse, which="LA", v0=start, ncv=50, tol=1e-3)[0][0])
