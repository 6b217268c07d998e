"""Writing a graph or a result to a file."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING, Any

from ohmic._errors import warn, with_python_errors
from ohmic._inputs import GraphOptions, input_of
from ohmic._inputs.file import FileInput
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class
from ohmic._options import execution_of, graph_format
from ohmic._outputs import FilePath, output_of
from ohmic._reducing import Reduction
from ohmic._sparsifying import Sparsified
from ohmic._vertices import LabelledVertices, Vertices
from ohmic._writable import graph_data

if TYPE_CHECKING:
    from typing_extensions import Unpack


@with_python_errors
def write(
    graph: Any,
    path: FilePath,
    *,
    labels: Sequence[Hashable] | None = None,
    directed: bool = False,
    output_format: str | None = None,
    both_directions: bool = False,
    raw_labels: bool = False,
    workers: int | None = None,
    **options: Unpack[GraphOptions],
) -> None:
    """Writes the labels, merged edges and weights of a graph, or of a result of `sparsify` or `reduce`.

    What the format cannot hold is an `OhmicWarning`. The file that the graph was read from is never replaced.

    Parameters
    ----------
    path
        Its extension chooses the format and any compression: .tsv, .csv, .parquet, .npz, .mtx, .graphml or .gml.
    labels
        For a matrix or an edge_index, or a result from one, the label of each row of that input.
    directed
        Write a graph's arcs as arcs. A result knows whether it has arcs.
    output_format
        The format, whatever the extension.
    both_directions
        Write each edge twice, once from each end.
    raw_labels
        In CSV, put no apostrophe before a label that looks like a formula.
    """
    execution = execution_of(workers)
    writer = java_class("datasets.io.GraphWriter").defaults().execution(execution)
    writer = writer.bothDirections(bool(both_directions)).rawLabels(bool(raw_labels))
    if output_format is not None:
        writer = writer.format(graph_format(output_format, "output_format"))
    if isinstance(graph, (Sparsified, Reduction)):
        kept = graph._writable
        if options or (directed and not kept.directed):
            raise ValueError(
                f"{next(iter(options), 'directed')} has no meaning for a result, which is written as it is"
            )
        output = _checked(writer, path, kept.source)
        kept = kept._replace(vertices=_named(kept.vertices, labels))
        data = graph_data(kept.graph(), kept.texts(), kept.directed)
    else:
        given = input_of(graph, options, directed)
        output = _checked(writer, path, given.source)
        loaded = given.load(execution)
        vertices = _named(given.vertices, labels)
        if isinstance(given, FileInput):
            data = given.data()
        else:
            data = graph_data(loaded, [vertices.text(vertex) for vertex in range(vertices.count)], given.directed)
    warn(interruptibly(lambda: writer.write(data, output)))


def _checked(writer: Java, path: FilePath, source: str | None) -> Java:
    output = output_of(path, source)
    writer.check(output, False)
    return output


def _named(vertices: Vertices, labels: Sequence[Hashable] | None) -> Vertices:
    if labels is None:
        return vertices
    if type(vertices) is not Vertices:
        raise ValueError("labels has no meaning for a graph whose vertices have their own")
    if len(labels) != vertices.count:
        raise ValueError(f"there are {vertices.count} vertices, but {len(labels)} labels")
    return LabelledVertices(list(labels), renumber=False)
