"""Sparsification."""

from __future__ import annotations

import contextlib
from collections.abc import Hashable
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

import numpy as np

from ohmic._arrays import Entries, Floats, Integers, java_ints, plain
from ohmic._errors import with_python_errors
from ohmic._inputs import GraphOptions, Input, input_of
from ohmic._inputs.file import FileInput
from ohmic._jvm import Java, java_class
from ohmic._options import DEFAULT, Seed, at_most_one, constant, execution_of, real, seed_of, whole
from ohmic._outputs import FilePath
from ohmic._reporting import ReportFiles
from ohmic._summary import Measured
from ohmic._writable import Writable

if TYPE_CHECKING:
    from typing_extensions import Unpack

Sampling: TypeAlias = Literal["balanced", "with-replacement", "independent", "uniform", "weight", "stretch", "barrier"]
Method: TypeAlias = Sampling | Literal["strongest", "local-jaccard", "local-degree", "disparity"]


class Sparsified(Measured):
    """A sparsifier and what is known of it. It holds nothing of Java's, so it can be pickled."""

    graph: Any
    """The kept edges at new weights, in the type given. A path, points or memberships give a CSR array."""

    indices: Integers
    """The rising positions of the kept entries in the input. An edge that it lists both ways has two."""

    weights: Floats
    """The new weight at each of `indices`."""

    sources: Integers
    """The number of the first vertex at each of `indices`."""

    targets: Integers
    """The number of the second."""

    labels: list[Hashable] | None
    """The label of each vertex by number, unless the input has only numbers."""

    method: str
    unchanged: bool
    unchanged_because: str | None = None
    verified: bool
    fixed_edges: int = 0
    extra_components: int
    kernels: str
    streamed: bool
    passes: int

    grown_from_edges: int | None = None
    """With no target, the edges that epsilon 0.5 would have kept, if faint clusters took more."""

    growth_limited: bool | None = None
    """Whether that growth stopped at its limit."""

    original_weights: bool = False
    """Whether the kept edges have the weights that they had."""

    lambda_min_bound: float | None = None
    """With original weights, the share of its weight that every cut is proven to keep."""

    connectivity: float | None = None
    """The algebraic connectivity of the result, if that was maximised."""

    connectivity_limit: float | None = None
    """What no choice of this size can pass."""

    def __init__(self, given: Input, places: Integers, kept: Entries, merged: Java, account: Java) -> None:
        self._writable = Writable.of(merged, given)
        self.indices = given.indices(places)
        self.sources, self.targets, self.weights = kept
        self.labels = given.vertices.labels
        super().__init__(account, given, [f"graph: {account.graph()}"])
        self.graph = (given.subgraph if self.original_weights else given.with_kept)(places, kept)


@with_python_errors
def sparsify(
    graph: Any,
    epsilon: float | None = None,
    *,
    edges: int | None = None,
    keep: float | None = None,
    condition: float | None = None,
    clusters: int | None = None,
    fixed: Any = None,
    directed: bool = False,
    original_weights: bool = False,
    maximise: Literal["share", "connectivity"] | None = None,
    method: Method | None = None,
    effort: Literal["normal", "high"] | None = None,
    verify: bool = True,
    failure_probability: float | None = None,
    report: FilePath | None = None,
    figures: FilePath | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Sparsified:
    """Keeps a few reweighted edges that behave like the whole graph, and measures how well.

    Give at most one of `epsilon`, `edges`, `keep` and `condition`. With none, and no `clusters`, epsilon is 0.5,
    and more edges are kept if faint clusters need them. The other defaults are the command's too.

    Parameters
    ----------
    graph
        A SciPy sparse matrix or array, a square NumPy array, a NetworkX graph, a pandas, Polars or Arrow table,
        a tuple (edge_index, edge_weight), or a path. It is never changed. Loops are dropped, unless they are arcs.
    epsilon
        The distortion allowed: every cut and Laplacian eigenvalue stays within a factor 1 ± epsilon.
    edges, keep
        The number, or the fraction, of the edges to keep.
    condition
        Keep the fewest edges whose condition number against the graph is at most this.
    clusters
        Keep the fewest edges that keep this many spectral clusters. With a size, only measure their overlap.
    fixed
        Edges that must stay at their own weights: pairs of vertices, or a boolean mask over the input's entries.
    directed
        Keep arcs as arcs. The bound is then on every vertex's outflow and inflow, and not on directed cuts.
    original_weights
        Keep edges as they are, and make the share that every cut keeps as large as possible.
    maximise
        With original weights and a size, "connectivity" chooses for the algebraic connectivity instead.
    method, effort
        How edges are chosen. "high" effort chooses and reweights for longer.
    verify
        With False, nothing is measured and so nothing is promised.
    failure_probability
        The chance that the bound may be wrong.
    report
        Write a page of plots to this .html file, which needs no network.
    figures
        Write each of its figures into this folder, as SVG, PNG and CSV.
    seed
        A whole number, as the command takes; a generator to draw one from; or None for NumPy's global one.
    workers
        The number of threads; all cores by default. No result depends on it.
    **options
        How to take the graph: `weight`, `source`, `target`, `format`, `missing`, `duplicates` and `num_nodes`; or
        `points=True` with `columns`, `bandwidth`, `neighbours`, `cosine` and `standardise`; or `memberships=True` with
        `newman`. See `GraphOptions`.
    """
    given = input_of(graph, options, directed)
    execution = execution_of(workers)
    sparsifier = (
        _sized(epsilon, edges, keep, condition, clusters)
        .directed(bool(directed))
        .originalWeights(bool(original_weights))
        .verify(bool(verify))
        .seed(seed_of(seed))
        .execution(execution)
    )
    if maximise is not None:
        sparsifier = sparsifier.maximise(constant("sparsify.Objective", maximise, "maximise"))
    if method is not None:
        sparsifier = sparsifier.method(constant("sparsify.SamplingMethod", method, "method"))
    if effort is not None:
        sparsifier = sparsifier.effort(constant("sparsify.Effort", effort, "effort"))
    if failure_probability is not None:
        sparsifier = sparsifier.failureProbability(real(failure_probability, "failure_probability"))
    files = None if report is None and figures is None else ReportFiles(given, report, figures)
    if isinstance(given, FileInput):
        given.reader = given.reader.spillAbove(sparsifier.edgesInMemory())
    given.cross(execution)
    with contextlib.closing(given):
        if fixed is not None:
            sparsifier = sparsifier.fixed(*map(java_ints, _fixed_pairs(given, fixed)))
        places, kept, result = given.sparsify(sparsifier)
        account = given.account(result.summary()).withClusterOption("clusters=K")
        if files is not None:
            files.write(result, account, sparsifier)
    return Sparsified(given, places, kept, result.graph(), account)


def _sized(
    epsilon: float | None, edges: int | None, keep: float | None, condition: float | None, clusters: int | None
) -> Java:
    """The Sparsifier for a target."""
    at_most_one(epsilon=epsilon, edges=edges, keep=keep, condition=condition)
    kind = java_class("sparsify.Sparsifier")
    if edges is not None:
        sparsifier = kind.edges(whole(edges, "edges", bits=64))
    elif keep is not None:
        sparsifier = kind.keep(real(keep, "keep"))
    elif condition is not None:
        sparsifier = kind.condition(real(condition, "condition"))
    elif epsilon is None and clusters is not None:
        sparsifier = kind.clusters(whole(clusters, "clusters"))
    else:
        sparsifier = kind.defaults() if epsilon is None else kind.epsilon(real(epsilon, "epsilon"))
    return sparsifier if clusters is None else sparsifier.clusterCount(whole(clusters, "clusters"))


def _fixed_pairs(given: Input, fixed: Any) -> tuple[Integers, Integers]:
    is_list_of_flags = isinstance(fixed, list) and fixed and isinstance(fixed[0], (bool, np.bool_))
    if not (is_list_of_flags or (hasattr(fixed, "shape") and plain(fixed).dtype == bool)):
        return given.vertices.pairs(fixed, "fixed")
    entries = given.entries()
    mask = given.marked(plain(fixed), entries)
    if mask.shape != entries.weights.shape:
        raise ValueError(f"fixed must mark each of {entries.weights.size} entries, but its shape is {mask.shape}")
    mask = mask & (entries.weights > 0) & (given.directed | (entries.sources != entries.targets))
    return entries.sources[mask], entries.targets[mask]
