"""Effective resistances."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ohmic._arrays import Floats, Integers, floats_from, java_ints
from ohmic._errors import with_python_errors
from ohmic._inputs import GraphOptions, input_of
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class
from ohmic._options import DEFAULT, Seed, at_most_one, execution_of, real, seed_of, whole
from ohmic._scores import by_pair

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True, eq=False)
class Resistances:
    """A resistance for each entry of a graph, in its order, or for each pair that was asked for."""

    resistances: Floats
    """0 for a loop, infinite for a pair in two components, and NaN for an entry that a weight of 0 made no edge."""

    leverages: Floats | None = field(repr=False)
    """For entries, the merged edge's weight times its resistance: the chance that a random spanning tree holds it."""

    sources: Integers = field(repr=False)
    targets: Integers = field(repr=False)
    labels: list[Hashable] | None = field(repr=False)
    """The label of each vertex by number, unless the input has only numbers."""

    keys: list[Hashable] | None = field(repr=False)
    """For the entries of a multigraph, the key of each."""

    exact: bool
    method: str
    projections: int
    typical_error: float
    """An estimate, on the high side, of the root-mean-square relative error."""

    error_bound: float
    """A bound on every relative error, except with `failure_probability`. It is infinite if none is proven."""

    failure_probability: float

    def to_dict(self) -> dict[tuple[Hashable, ...], float]:
        """The resistances by pair of labels and a multigraph's key, as `networkx.set_edge_attributes` takes them."""
        return by_pair(self.resistances, self.sources, self.targets, self.labels, self.keys)


@with_python_errors
def resistances(
    graph: Any,
    pairs: Any = None,
    *,
    exact: bool = False,
    epsilon: float | None = None,
    projections: int | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Resistances:
    """The effective resistance of every edge, or of the given pairs of vertices. A weight is a conductance.

    By default values are exact where that is cheap, and otherwise estimated. `exact` never estimates, `epsilon` keeps
    every value within that relative error, and `projections` estimates from that many random projections.
    """
    given = input_of(graph, options)
    execution = execution_of(workers)
    method = _method(exact, epsilon, projections).seed(seed_of(seed)).execution(execution)
    loaded = given.load(execution) if pairs is None else given.operand(execution)
    if pairs is None:
        found = interruptibly(lambda: method.ofEdges(loaded))
        sources, targets, _ = given.entries()
        values, leverages = given.by_entry(found.resistances()), given.by_entry(found.leverages())
    else:
        sources, targets = given.vertices.pairs(pairs, "pairs")
        found = interruptibly(lambda: method.ofPairs(loaded, java_ints(sources), java_ints(targets)))
        values, leverages = floats_from(found.resistances()), None
    accuracy = found.accuracy()
    return Resistances(
        resistances=values,
        leverages=leverages,
        sources=sources,
        targets=targets,
        labels=given.vertices.labels,
        keys=given.keys() if pairs is None else None,
        exact=bool(accuracy.isExact()),
        method=str(accuracy.method()),
        projections=int(accuracy.projections()),
        typical_error=float(accuracy.typicalError()),
        error_bound=float(accuracy.errorBound()),
        failure_probability=float(accuracy.failureProbability()),
    )


def _method(exact: bool, epsilon: float | None, projections: int | None) -> Java:
    at_most_one(exact=exact, epsilon=epsilon, projections=projections)
    kind = java_class("solvers.resistance.Resistances")
    if epsilon is not None:
        return kind.epsilon(real(epsilon, "epsilon"))
    if projections is not None:
        return kind.projections(whole(projections, "projections"))
    return kind.exact() if exact else kind.automatic()
