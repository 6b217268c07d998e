"""All the methods on one graph."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ohmic._arrays import java_ints, java_list, java_texts
from ohmic._errors import with_python_errors
from ohmic._inputs import GraphOptions, Input, input_of
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class
from ohmic._learning import known_labels
from ohmic._options import DEFAULT, Seed, at_most_one, constant, execution_of, real, seed_of, whole
from ohmic._sparsifying import Method
from ohmic._summary import fields_of

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Comparison:
    """What each method keeps at one size. Printing it names the best by each measure."""

    methods: list[dict[str, Any]]
    """A row for each method, as `pandas.DataFrame` takes them, with the fields of the command's JSON in snake case."""

    best: dict[str, list[str]]
    """For each measure, the methods that tie for the best."""

    size: int
    """The edges that each was asked for."""

    clusters: int | None = None
    """The eigenvectors in the overlap."""

    whole_graph: dict[str, float] | None = None
    """With labels, the scores of the graph itself."""

    seed: int
    warnings: tuple[str, ...]

    def __init__(self, compared: Java, given: Input, seed: int) -> None:
        vars(self).update(fields_of(compared.fields()), seed=seed)
        given.warn(compared.warnings())
        self.warnings = tuple(given.warnings)
        self._text = str(compared)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<ohmic.Comparison: {self._text}>"


@with_python_errors
def compare(
    graph: Any,
    *,
    edges: int | None = None,
    keep: float | None = None,
    methods: Iterable[Method] | None = None,
    labels: Any = None,
    clusters: int | None = None,
    seed: Seed = DEFAULT,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> Comparison:
    """Runs each sampling method and each simple rule at one size, and scores what it keeps.

    Parameters
    ----------
    edges, keep
        The number, or the fraction, of the edges to keep. With neither, the size suits the graph.
    methods
        Only these, in place of all that take the graph.
    labels
        True labels, as `label_spreading` takes them. They add the held-out `accuracy` of label spreading, and the
        adjusted Rand index of clustering, `ari`.
    clusters
        The eigenvectors in the overlap: by default one for each label, or those above the widest gap.
    """
    at_most_one(edges=edges, keep=keep)
    given, execution, number = input_of(graph, options), execution_of(workers), seed_of(seed)
    comparison = java_class("lab.compare.Comparison").defaults().seed(number).execution(execution)
    if edges is not None:
        comparison = comparison.edges(whole(edges, "edges", bits=64))
    if keep is not None:
        comparison = comparison.keep(real(keep, "keep"))
    if methods is not None:
        names: Iterable[str] = [methods] if isinstance(methods, str) else methods
        comparison = comparison.methods(
            java_list(constant("sparsify.SamplingMethod", name, "method") for name in names)
        )
    if clusters is not None:
        comparison = comparison.clusters(whole(clusters, "clusters"))
    arguments = [given.load(execution)]
    if labels is not None:
        numbers, known = known_labels(given, labels)
        arguments.append(java_class("cli.python.Bulk").byVertex(java_ints(numbers), java_texts(map(str, known))))
    return Comparison(interruptibly(lambda: comparison.compare(*arguments)), given, number)
