"""Spectral clustering and label spreading."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from ohmic._arrays import Floats, Integers, floats_from, integers_from, java_ints, java_list, plain
from ohmic._errors import warn, with_python_errors
from ohmic._inputs import GraphOptions, Input, input_of
from ohmic._inputs.implied import PointsInput
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class, jdk_class
from ohmic._network import Network, analysis_options
from ohmic._options import DEFAULT, Seed, real, whole

if TYPE_CHECKING:
    from typing_extensions import Unpack

_UNLABELLED = -1
"""As in scikit-learn."""


@dataclass(frozen=True, eq=False)
class Clustering:
    """A partition of the vertices."""

    labels: Any = field(repr=False)
    """The cluster of each vertex, from 0 for the largest: an array, a dict or a Series, as suits the graph."""

    sizes: Integers
    eigenvalues: Floats
    unplaced: int
    """The number of vertices on which the eigenvectors vanish, and which joined the nearest cluster."""

    regularisation: float
    """As it was given or chosen."""

    notes: tuple[str, ...]
    """How the graph was read or, for points, which was built."""


@dataclass(frozen=True, eq=False)
class SpreadLabels:
    """A label for each vertex that one can reach."""

    labels: Any = field(repr=False)
    """By vertex. One that no label reaches has -1 among integers, and None among other labels."""

    confidence: Any = field(repr=False)
    """By vertex, its label's share of its scores: 1 if it was given, and 0 if there is none. It is no probability."""

    unreached: list[Hashable]
    notes: tuple[str, ...]
    """How the graph was read or, for points, which was built."""


@with_python_errors
def spectral_clustering(
    graph: Any,
    n_clusters: int,
    *,
    regularisation: float | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Clustering:
    """Spectral clustering. A weight is a similarity.

    `regularisation` is the fraction of the mean degree that is added to every degree. By default it is what the
    graph needs. Points with no `bandwidth` or `neighbours` get the graph that suits them.
    """
    given = input_of(graph, options)
    count = whole(n_clusters, "n_clusters")
    optional = jdk_class("util.OptionalDouble")
    fraction = optional.empty() if regularisation is None else optional.of(real(regularisation, "regularisation"))
    network = _network(given, seed, workers, lambda kind, points, analysis: kind.forClusters(points, count, analysis))
    bulk = java_class("cli.python.Bulk")
    twins = bulk.twins(given.points.firstIdentical() if isinstance(given, PointsInput) else java_ints(np.empty(0)))
    found = interruptibly(lambda: network.clusters(count, fraction, twins))
    assignment = integers_from(bulk.assignment(found, given.vertices.count))
    warn(found.warnings())
    sizes = np.array([found.size(cluster) for cluster in range(found.count())], dtype=np.int64)
    return Clustering(
        labels=given.vertices.keyed(assignment),
        sizes=sizes,
        eigenvalues=floats_from(found.eigenvalues()),
        unplaced=int(found.unplacedCount()),
        regularisation=float(found.regularisation()),
        notes=given.notes(),
    )


@with_python_errors
def label_spreading(
    graph: Any, labels: Any, *, workers: int | None = None, **options: Unpack[GraphOptions]
) -> SpreadLabels:
    """Extends the labels of some vertices to all that they can reach. A weight is a similarity.

    `labels` is a mapping by vertex, or an array with one for every vertex. In either, -1, None and NaN mean no label.
    """
    given = input_of(graph, options)
    network, vertices = (
        _network(given, DEFAULT, workers, lambda kind, points, _: kind.forLabels(points)),
        given.vertices,
    )
    numbers, known = known_labels(given, labels)
    classes = {label: code for code, label in enumerate(dict.fromkeys(known))}
    codes = java_ints(np.array([classes[label] for label in known], dtype=np.int32))
    bulk = java_class("cli.python.Bulk")
    spread = interruptibly(lambda: network.spreadLabels(bulk.byVertex(java_ints(numbers), codes)))
    unreached = [vertices.label(vertex) for vertex in integers_from(spread.unreached()).tolist()]
    if unreached:
        warn([f"no label can reach {len(unreached):,} of the vertices, such as {unreached[0]!r}"])
    # The last place is for the code -1.
    if all(isinstance(label, (int, np.integer)) and not isinstance(label, bool) for label in classes):
        by_code = np.array([*classes, _UNLABELLED])
    else:
        by_code = np.fromiter([*classes, None], dtype=object)
    return SpreadLabels(
        labels=vertices.keyed(by_code[integers_from(bulk.classes(spread, vertices.count))]),
        confidence=vertices.keyed(floats_from(bulk.confidences(spread, vertices.count))),
        unreached=unreached,
        notes=given.notes(),
    )


def _network(given: Input, seed: Seed, workers: int | None, suited: Callable[[Java, Java, Java], Java]) -> Java:
    """`suited` gives the graph of points, from the class PointGraph, the Points and the options."""
    options = analysis_options(seed, workers)
    if isinstance(given, PointsInput):
        given.suited = lambda points: suited(java_class("analytics.PointGraph"), points, options)
    return Network(given, options).java


def known_labels(given: Input, labels: Any) -> tuple[Integers, list[Hashable]]:
    """The vertices that have labels, and those labels."""
    vertices = given.vertices
    if hasattr(labels, "dropna"):
        labels = labels.dropna()
    if hasattr(labels, "keys"):
        numbers = vertices.numbers(labels.keys(), "labels")
        values = [label for _, label in labels.items()]
        if np.unique(numbers).size < numbers.size:
            raise ValueError("labels has a vertex twice")
    else:
        numbers = vertices.array_order()
        values = plain(labels).tolist() if hasattr(labels, "shape") else list(labels)
        if len(values) != vertices.count:
            raise ValueError(f"there are {vertices.count} vertices, but {len(values)} labels")
    classes = java_class("datasets.table.Classes")
    texts = {label: str(label) for label in values if label is not None and label == label}
    given.warn(classes.warnings(java_list(dict.fromkeys(texts.values()))))
    real_labels = {label for label, text in texts.items() if not classes.isNone(text)}
    places = [place for place, label in enumerate(values) if label in real_labels]
    return numbers[places], [values[place] for place in places]
