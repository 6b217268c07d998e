"""Laplacian and SDDM systems."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy import sparse

from ohmic._arrays import floats_from, java_doubles, java_ints, reals
from ohmic._errors import with_python_errors
from ohmic._inputs import GraphOptions, input_of
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, any_class, java_class, jdk_class
from ohmic._options import DEFAULT, Seed, execution_of, real, seed_of, whole
from ohmic._vertices import Vertices

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True, eq=False)
class Solution:
    """The answer to a solve. Of several right-hand sides, each figure is the worst."""

    x: Any
    """An array if b was one, and otherwise keyed like the graph. For a Laplacian its mean is 0 on each component."""

    energy_error_bound: float
    """A proven bound on the relative error in the energy norm."""

    residual: float
    """The relative residual, in the Euclidean norm."""

    iterations: int


class LaplacianSolver:
    """Solves L x = b many times with one factorisation. Threads may share it.

    `graph` holds the edges' weights, and is not the Laplacian. With `sddm=True` it is the matrix of the system itself:
    symmetric and diagonally dominant, with no positive entry off its diagonal, as a Laplacian is.
    """

    @with_python_errors
    def __init__(
        self,
        graph: Any,
        *,
        sddm: bool = False,
        seed: Seed = DEFAULT,
        workers: int | None = None,
        **options: Unpack[GraphOptions],
    ) -> None:
        kind, execution = java_class("solvers.LaplacianSolver"), execution_of(workers)
        if sddm:
            if options:
                raise ValueError(f"{next(iter(options))} has no meaning with sddm=True")
            matrix = _compressed_rows(graph)
            solver = interruptibly(lambda: kind.ofSddm(matrix))
            self._vertices = Vertices(int(solver.size()))
        else:
            given = input_of(graph, options)
            solver = kind.of(given.load(execution))
            self._vertices = given.vertices
        self._solver = solver.seed(seed_of(seed)).execution(execution)

    @with_python_errors
    def solve(
        self, b: Any, *, rtol: float | None = None, maxiter: int | None = None, project: bool = False
    ) -> Solution:
        """Solves for a vector, for each column of a matrix, or for a mapping by vertex in which zeros may be left out.

        It stops once the relative error in the energy norm is proven to be at most `rtol`, and raises an
        `AccuracyError` if it cannot. For a Laplacian b must sum to 0 on each component, unless `project` subtracts its
        mean there. `rtol` and `maxiter` have the defaults of `ohmic solve`.
        """
        unbalanced = java_class("solvers.UnbalancedException")
        solver = self._solver.projecting(bool(project))
        if rtol is not None:
            solver = solver.tolerance(real(rtol, "rtol"))
        if maxiter is not None:
            solver = solver.iterationLimit(whole(maxiter, "maxiter"))
        values = self._vertices.values(b, "b")
        if values.ndim > 2 or 0 in values.shape[1:]:
            raise ValueError(f"b must be a vector or a matrix of columns, but its shape is {values.shape}")
        sides = jdk_class("util.ArrayList")()
        for column in np.atleast_2d(values.T):
            sides.add(java_doubles(column))
        try:
            solutions = list(interruptibly(lambda: solver.solveAll(sides)))
        except unbalanced as fault:
            total, vertex = float(fault.sum()), self._vertices.label(int(fault.vertex()))
        else:
            x = np.column_stack([floats_from(each.potentials()) for each in solutions]).reshape(values.shape)
            return Solution(
                x=self._vertices.keyed(x) if hasattr(b, "keys") else x[self._vertices.array_order()],
                energy_error_bound=max(float(each.energyErrorBound()) for each in solutions),
                residual=max(float(each.residual()) for each in solutions),
                iterations=max(int(each.iterations()) for each in solutions),
            )
        raise ValueError(
            f"the right-hand side sums to {total}, not 0, on the component of vertex {vertex!r};"
            " project=True subtracts its mean"
        )


def solve(
    graph: Any,
    b: Any,
    *,
    rtol: float | None = None,
    maxiter: int | None = None,
    project: bool = False,
    sddm: bool = False,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Solution:
    """Solves L x = b for a graph's Laplacian, and proves how accurate x is. See `LaplacianSolver` and its `solve`."""
    solver = LaplacianSolver(graph, sddm=sddm, seed=seed, workers=workers, **options)
    return solver.solve(b, rtol=rtol, maxiter=maxiter, project=project)


def _compressed_rows(matrix: Any) -> Java:
    if np.ndim(matrix) != 2 and not sparse.issparse(matrix):
        raise ValueError("with sddm=True the system must be a SciPy or NumPy matrix")
    rows = sparse.csr_array(matrix, copy=True)
    rows.sum_duplicates()
    arrays = java_doubles(reals(rows.data, "a matrix's entries")), java_ints(rows.indices), java_ints(rows.indptr)
    return any_class("org.la4j.matrix.sparse.CRSMatrix")(*map(int, rows.shape), int(rows.nnz), *arrays)
