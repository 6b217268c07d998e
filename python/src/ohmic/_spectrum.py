"""The low spectrum of the Laplacian."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from ohmic._arrays import Floats, floats_from, integers_from
from ohmic._errors import with_python_errors
from ohmic._inputs import GraphOptions, input_of
from ohmic._interrupts import interruptibly
from ohmic._jvm import java_class
from ohmic._network import Network, analysis_options
from ohmic._options import DEFAULT, Seed, real, whole
from ohmic._scores import Precision, Quantity, Scores, precision_of

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True, eq=False)
class Eigenpairs:
    """The lowest positive eigenvalues, rising, with orthonormal eigenvectors."""

    eigenvalues: Floats
    eigenvectors: Any = field(repr=False)
    """A row for each vertex and a column for each eigenvalue: an array, a dict or a DataFrame, as suits the graph."""

    residuals: Floats
    """For each of the eigenvalues, a true one is within this fraction of it."""


@dataclass(frozen=True, eq=False)
class Cut(Precision):
    """A split of the vertices in two. Its precision is that of the eigenvalue behind it."""

    side: set[Hashable] = field(repr=False)
    """The vertices on the side of smaller volume."""

    weight: float
    """That of the edges that cross."""

    conductance: float
    """The weight over that side's volume."""


@with_python_errors
def algebraic_connectivity(
    graph: Any,
    *,
    normalised: bool = False,
    regularisation: float | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Quantity:
    """The second lowest eigenvalue of the Laplacian, which is 0 for a disconnected graph.

    `normalised` takes the normalised Laplacian. So does `regularisation`, with that fraction of the mean degree added
    to every degree.
    """
    network = _network(graph, options, normalised, regularisation, seed, workers)
    return Quantity.of(interruptibly(network.java.algebraicConnectivity))


@with_python_errors
def fiedler_vector(
    graph: Any,
    *,
    normalised: bool = False,
    regularisation: float | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Scores:
    """A unit eigenvector of the algebraic connectivity.

    `normalised` and `regularisation` are those of `algebraic_connectivity`.
    """
    network = _network(graph, options, normalised, regularisation, seed, workers)
    network.warn_if_split("the Fiedler vector only tells the largest from the rest; see laplacian_eigenpairs")
    return Scores.of(interruptibly(network.java.fiedlerVector), network.given)


@with_python_errors
def laplacian_eigenpairs(
    graph: Any,
    k: int,
    *,
    normalised: bool = False,
    regularisation: float | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Eigenpairs:
    """The k lowest positive eigenvalues of the Laplacian, and their vectors. Each component's zero is skipped.

    `normalised` and `regularisation` are those of `algebraic_connectivity`.
    """
    count = whole(k, "k")
    network = _network(graph, options, normalised, regularisation, seed, workers)
    pairs = interruptibly(lambda: network.java.eigenpairs(count))
    vectors = np.column_stack([floats_from(pairs.vector(index)) for index in range(count)])
    return Eigenpairs(
        eigenvalues=np.array([float(pairs.value(index)) for index in range(count)]),
        eigenvectors=network.given.vertices.keyed(vectors),
        residuals=np.array([float(pairs.residual(index)) for index in range(count)]),
    )


@with_python_errors
def sweep_cut(
    graph: Any,
    *,
    normalised: bool = False,
    regularisation: float | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Cut:
    """The cut of least conductance among the splits of the Fiedler vector at a threshold.

    `normalised` and `regularisation` are those of `algebraic_connectivity`.
    """
    network = _network(graph, options, normalised, regularisation, seed, workers)
    network.warn_if_split("the cut only parts the largest from the rest")
    cut = interruptibly(network.java.sweepCut)
    side = set(map(network.given.vertices.label, integers_from(java_class("cli.python.Bulk").side(cut)).tolist()))
    precision = precision_of(network.java.algebraicConnectivity())
    return Cut(side, float(cut.weight()), float(cut.conductance()), **precision)


def _network(
    graph: Any, options: GraphOptions, normalised: bool, regularisation: float | None, seed: Seed, workers: int | None
) -> Network:
    network = Network(input_of(graph, options), analysis_options(seed, workers))
    if regularisation is not None:
        network.java = network.java.normalised(real(regularisation, "regularisation"))
    elif normalised:
        network.java = network.java.normalised(0.0)
    return network
