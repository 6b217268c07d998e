"""Centralities, and other measures that are exact on small graphs and may be estimated on large ones."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING, Any

from ohmic._arrays import floats_from
from ohmic._errors import with_python_errors
from ohmic._inputs import GraphOptions, input_of
from ohmic._interrupts import interruptibly
from ohmic._jvm import java_class
from ohmic._network import Network, analysis_options
from ohmic._options import DEFAULT, Seed, whole
from ohmic._scores import EdgeScores, Quantity, Scores

if TYPE_CHECKING:
    from typing_extensions import Unpack


@with_python_errors
def current_flow_closeness_centrality(
    graph: Any,
    *,
    exact: bool = False,
    error: float | None = None,
    samples: int | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Scores:
    """For each vertex, 1 over the sum of its resistances to the others in its component, as in NetworkX.

    By default values are exact where that is cheap, and otherwise estimated. `exact` never estimates, `error` works
    until the typical relative error is at most that, and `samples` estimates from that many random solves.
    """
    network = Network(input_of(graph, options), analysis_options(seed, workers, exact, error, samples))
    network.warn_if_split("closeness compares only within one, and is highest in the smallest")
    return Scores.of(interruptibly(network.java.closeness), network.given)


@with_python_errors
def current_flow_betweenness_centrality(
    graph: Any,
    *,
    exact: bool = False,
    error: float | None = None,
    samples: int | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Scores:
    """For each vertex, the mean current through it, over unit flows between all pairs of others, as in NetworkX.

    `exact`, `error` and `samples` are those of `current_flow_closeness_centrality`.
    """
    network = Network(input_of(graph, options), analysis_options(seed, workers, exact, error, samples))
    return Scores.of(interruptibly(network.java.betweenness), network.given)


@with_python_errors
def edge_current_flow_betweenness_centrality(
    graph: Any,
    *,
    exact: bool = False,
    error: float | None = None,
    samples: int | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> EdgeScores:
    """For each edge, its absolute current summed over all pairs and divided by (n - 1)(n - 2), as in NetworkX.

    `exact`, `error` and `samples` are those of `current_flow_closeness_centrality`.
    """
    network = Network(input_of(graph, options), analysis_options(seed, workers, exact, error, samples))
    return EdgeScores.of(interruptibly(network.java.edgeBetweenness), network.given)


@with_python_errors
def kirchhoff_index(
    graph: Any,
    *,
    within_components: bool = False,
    exact: bool = False,
    error: float | None = None,
    samples: int | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Quantity:
    """The sum of the resistances of all pairs, which NetworkX calls the effective graph resistance.

    It is infinite for a disconnected graph, unless `within_components` leaves out the pairs that no path joins.
    `exact`, `error` and `samples` are those of `current_flow_closeness_centrality`.
    """
    network = Network(input_of(graph, options), analysis_options(seed, workers, exact, error, samples))
    measure = network.java.kirchhoffIndexWithinComponents if within_components else network.java.kirchhoffIndex
    return Quantity.of(interruptibly(measure))


@with_python_errors
def commute_time(
    graph: Any,
    u: Hashable,
    v: Hashable,
    *,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> float:
    """The expected steps of a random walk from u to v and back: never estimated, and infinite across components."""
    network = Network(input_of(graph, options), analysis_options(seed, workers))
    ends = network.number(u, "u"), network.number(v, "v")
    return float(interruptibly(lambda: network.java.commuteTime(*ends)))


@with_python_errors
def commute_times(
    graph: Any,
    u: Hashable,
    *,
    exact: bool = False,
    error: float | None = None,
    samples: int | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Scores:
    """The `commute_time` from u to every vertex.

    `exact`, `error` and `samples` are those of `current_flow_closeness_centrality`.
    """
    network = Network(input_of(graph, options), analysis_options(seed, workers, exact, error, samples))
    start = network.number(u, "u")
    return Scores.of(interruptibly(lambda: network.java.commuteTimesFrom(start)), network.given)


@with_python_errors
def resistance_embedding(
    graph: Any,
    n_components: int,
    *,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Scores:
    """A row of coordinates for each vertex, whose squared distances are unbiased estimates of resistances.

    Each coordinate takes one solve, and the result's `error` is the most that their typical relative error is.
    """
    count = whole(n_components, "n_components")
    network = Network(input_of(graph, options), analysis_options(seed, workers))
    rows = interruptibly(lambda: network.java.embedding(count))
    network.warn_if_split("each is centred on the origin, and a distance between two of them means nothing")
    points = floats_from(java_class("cli.python.Bulk").flat(rows)).reshape(-1, count)
    error = float(java_class("analytics.ElectricalNetwork").embeddingError(count))
    return Scores(network.given.vertices.keyed(points), exact=False, samples=count, error=error)
