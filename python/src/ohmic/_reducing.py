"""Kron reduction."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import TYPE_CHECKING, Any

import numpy as np

from ohmic._arrays import Entries, Integers, floats_from, java_doubles, java_ints, reals
from ohmic._errors import with_python_errors
from ohmic._inputs import GraphOptions, Input, input_of
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class
from ohmic._options import DEFAULT, Seed, execution_of, real, seed_of
from ohmic._summary import Measured
from ohmic._writable import Writable

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Reduction(Measured):
    """A network reduced to its terminals. Its distortion is against the exact reduction."""

    graph: Any
    """The graph on the terminals, in the type that was given. In a matrix or an edge_index, vertex i is terminal i."""

    terminals: list[Hashable]
    exact: bool
    components_without_terminals: int
    isolated_terminals: int

    def __init__(self, given: Input, terminals: Integers, reduction: Java) -> None:
        super().__init__(given.account(reduction.summary()), given, [])
        self._vertices, self._reduction = given.vertices, reduction
        self._numbers = terminals
        self._order = np.argsort(terminals)
        self.terminals = [given.vertices.label(vertex) for vertex in terminals.tolist()]
        self._writable = Writable.of(reduction.graph(), given, terminals[self._order])
        sources, targets, weights = self._writable.edges
        self.graph = given.on_vertices(terminals, Entries(self._order[sources], self._order[targets], weights))

    @with_python_errors
    def extend(self, potentials: Any) -> Any:
        """The potential of every vertex of the original, when the terminals are held at these.

        They are a mapping by terminal, or an array in the order of `terminals`. A component with no terminal gets NaN.
        """
        if hasattr(potentials, "keys"):
            if sorted(self._vertices.numbers(potentials.keys(), "potentials")) != sorted(self._numbers):
                raise ValueError("potentials must have a value for each terminal, and for no other vertex")
            values = self._vertices.values(potentials, "potentials")[self._numbers]
        else:
            values = reals(potentials, "potentials")
        if values.shape != self._numbers.shape:
            raise ValueError(f"there are {self._numbers.size} terminals, but potentials has the shape {values.shape}")
        held = java_doubles(values[self._order])
        return self._vertices.keyed(floats_from(interruptibly(lambda: self._reduction.extend(held))))


@with_python_errors
def reduce(
    graph: Any,
    terminals: Iterable[Hashable],
    epsilon: float | None = None,
    *,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Reduction:
    """Reduces a network to some of its vertices, with the same resistances between them.

    This is Kron reduction, the Schur complement of the Laplacian. It usually joins every pair of terminals. With
    `epsilon`, the result is a sparsifier of it with at most that distortion.
    """
    given = input_of(graph, options)
    kind, execution, number = java_class("sparsify.KronReducer"), execution_of(workers), seed_of(seed)
    reducer = kind.exact() if epsilon is None else kind.epsilon(real(epsilon, "epsilon"))
    loaded = given.load(execution)
    numbers = given.vertices.numbers(terminals, "terminals")
    # The command takes them in the order of the graph, and a sparsifier depends on that.
    rising, counts = np.unique(numbers, return_counts=True)
    if rising.size < numbers.size:
        raise ValueError(f"terminals has the vertex {given.vertices.label(rising[counts > 1][0])!r} twice")
    reduction = interruptibly(lambda: reducer.seed(number).execution(execution).reduce(loaded, java_ints(rising)))
    size = {"vertices": loaded.vertexCount(), "edges": loaded.edgeCount(), "components": loaded.components().count()}
    given.fields |= {name: int(count) for name, count in size.items()}
    return Reduction(given, numbers, reduction)
