"""The distortion of any graph against another."""

from __future__ import annotations

import contextlib
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from ohmic._arrays import java_ints
from ohmic._errors import with_python_errors
from ohmic._inputs import GraphOptions, Input, as_frame, input_of, kind_of
from ohmic._inputs.file import FileInput
from ohmic._inputs.frames import Frame
from ohmic._inputs.matrix import SparseInput
from ohmic._inputs.table import TableInput
from ohmic._jvm import Java, java_class
from ohmic._options import DEFAULT, Seed, at_most_one, execution_of, real, seed_of, whole
from ohmic._sparsifying import Sparsified
from ohmic._summary import Measured

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Verification(Measured):
    """The measured distortion of one graph against another."""

    streamed: bool
    """Whether the graph's edges were read in passes, and not held in memory."""

    within_epsilon: bool | None = None
    """Whether the bound is within the epsilon given, if one was."""

    within_condition: bool | None = None
    """Whether the bound on the condition number is within the one given, if one was."""


@with_python_errors
def verify(
    graph: Any,
    sparsifier: Any,
    epsilon: float | None = None,
    *,
    condition: float | None = None,
    clusters: int | None = None,
    directed: bool = False,
    failure_probability: float | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Verification:
    """Measures the distortion of a sparsifier, from any tool and of any type, against its graph.

    Vertices are matched by label, or by position if the sparsifier has no labels. With `epsilon` or `condition`, the
    meter works harder if that could bring its bound within them. With `clusters`, it also measures the overlap of that
    many eigenvectors. The `options` apply to the sparsifier too if it is of the same kind, but not if it is a file.
    A symmetric matrix has its repeats merged already, so `duplicates` leaves such a sparsifier as it is.
    A graph in a file that is too large for the heap is streamed, as by `sparsify`.
    """
    at_most_one(epsilon=epsilon, condition=condition)
    given = input_of(graph, options, directed)
    execution = execution_of(workers)
    verifier = java_class("sparsify.Verifier").defaults().directed(bool(directed))
    verifier = verifier.seed(seed_of(seed)).execution(execution)
    if epsilon is not None:
        verifier = verifier.epsilon(real(epsilon, "epsilon"))
    if condition is not None:
        verifier = verifier.condition(real(condition, "condition"))
    if clusters is not None:
        verifier = verifier.clusters(whole(clusters, "clusters"))
    if failure_probability is not None:
        verifier = verifier.failureProbability(real(failure_probability, "failure_probability"))
    if isinstance(given, FileInput):
        given.reader = given.reader.spillAbove(verifier.edgesInMemory())
    given.cross(execution)
    with contextlib.closing(given):
        second = input_of(graph, options, directed) if sparsifier is graph else _second(given, sparsifier)
        summary = given.verify(verifier, _onto(given, second, execution))
    given.warnings += second.warnings
    return Verification(given.account(summary), given, [f"graph: {summary.graph()}"])


def _onto(first: Input, second: Input, execution: Java) -> Java:
    """The sparsifier as a WeightedGraph on the first graph's vertex numbers."""
    if isinstance(first, FileInput) and isinstance(second, FileInput):
        second.read_onto(first)
        return second.load(execution)
    loaded, count = second.load(execution), first.vertices.count
    if second.vertices.labels is not None:
        numbers = first.vertices.numbers(second.vertices.labels, "the sparsifier")
    elif second.vertices.count == count or (second.vertices.count < count and "num_nodes" in second.OPTIONS):
        numbers = first.vertices.array_order()[: second.vertices.count]
    else:
        raise ValueError(f"the graph has {count} vertices, but the sparsifier has {second.vertices.count}")
    if first.directed:
        numbers, count = np.concatenate([numbers, numbers + count]), 2 * count
    return java_class("cli.python.Bulk").renumbered(loaded, java_ints(numbers), count)


def _second(first: Input, sparsifier: Any) -> Input:
    """A sparsifier has its own weights, even if its graph's were ignored or given apart."""
    graph = as_frame(sparsifier.graph if isinstance(sparsifier, Sparsified) else sparsifier)
    options: dict[str, Any] = {}
    if isinstance(graph, Frame) and isinstance(first, TableInput):
        roles = first.roles_in(graph)
        options = roles | {"missing": first.options.get("missing")} if roles else {}
    elif isinstance(graph, Frame) and isinstance(first, SparseInput):
        options = {"format": first.options.get("format")}
    elif kind_of(graph) is type(first) and not isinstance(first, FileInput):
        options = {name: value for name, value in first.options.items() if name != "duplicates"}
        if not isinstance(options.get("weight"), (str, int)):
            options.pop("weight", None)
    second = input_of(graph, cast(GraphOptions, options), first.directed)
    # A matrix or a file says nothing of how a list of rows repeats its pairs.
    if isinstance(second, SparseInput):
        second.rule_if_unsymmetric = first.options.get("duplicates", "auto")
    elif "duplicates" in first.options and not isinstance(first, (SparseInput, FileInput)):
        second.options["duplicates"] = first.options["duplicates"]
    return second
