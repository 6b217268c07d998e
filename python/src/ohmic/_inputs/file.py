"""Files and bundled samples, which Java reads."""

from __future__ import annotations

import errno
import os
from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np

from ohmic._arrays import Entries, Integers, integers_from
from ohmic._inputs.base import GraphOptions, Input, is_sample
from ohmic._inputs.matrix import adjacency
from ohmic._inputs.raster import QUANTITY, Cells, RasterInput, with_joins
from ohmic._interrupts import interruptibly
from ohmic._jvm import Java, java_class
from ohmic._options import constant, graph_format, real
from ohmic._vertices import LabelledVertices, integers_in


class FileVertices(LabelledVertices):
    """A label in a file is text, so 7 and "7" name the same vertex."""

    def __init__(self, labels: Java) -> None:
        bulk = java_class("cli.python.Bulk")
        if labels.areIntegers():
            super().__init__(integers_from(bulk.integers(labels)).tolist(), renumber=False)
            return
        text = bytes(memoryview(bulk.joined(labels))).decode()
        ends = np.cumsum(integers_from(bulk.lengths(labels))).tolist()
        texts = [text[start:end] for start, end in zip([0, *ends], ends, strict=False)]
        super().__init__(integers_in(texts) or texts, renumber=False)

    def numbers(self, labels: Iterable[Any], what: str) -> Integers:
        by_text: dict[str, Hashable] = {str(label): label for label in self.labels}
        return super().numbers([by_text.get(str(label), label) for label in labels], what)


def existing(path: str | os.PathLike[str]) -> str:
    """An absolute path, as the JVM does not follow `os.chdir`. Python's own errors say why one cannot be read."""
    os.stat(path)
    if not os.access(path, os.R_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), os.fspath(path))
    return os.path.join(os.getcwd(), path)


class FileInput(Input):
    """Its entries are its merged edges, in the order of `ohmic convert`. A result is a CSR array."""

    NAME = "a file"
    OPTIONS = ("weight", "source", "target", "duplicates", "min_weight", "format", "missing", *RasterInput.OPTIONS)

    def __init__(self, graph: Any, options: GraphOptions, directed: bool) -> None:
        super().__init__(graph, options, directed)
        self._name = graph if is_sample(graph) else existing(graph)
        self.reader = java_class("datasets.io.GraphReader").defaults().directed(directed)
        given: dict[str, Any] = dict(options)
        if given.get("weight", "") is None:
            self.reader = self.reader.unweighted(True)
        for column in ("source", "target", "weight"):
            if given.get(column) is not None:
                parts = given[column] if isinstance(given[column], list) else [given[column]]
                self.reader = getattr(self.reader, column)(",".join(map(str, parts)))
        if given.get("format") is not None:
            self.reader = self.reader.format(graph_format(given["format"]))
        if given.get("cells") is not None:
            self.reader = self.reader.resistances(constant(QUANTITY, given["cells"], "cells").name() == "RESISTANCE")
        self.reader = with_joins(self.reader, options).dropMissing(given.get("missing") == "drop")
        if given.get("min_weight") is not None:
            self.reader = self.reader.minWeight(real(given["min_weight"], "min_weight"))
        if "duplicates" in given:
            self.reader = self.reader.duplicates(constant("graph.Duplicates", given["duplicates"], "duplicates"))

    def read(self, execution: Java) -> Java:
        """A GraphFile."""
        kind, reader = java_class("cli.python.GraphFile"), self.reader.execution(execution)
        file = interruptibly(lambda: kind(reader, self._name))
        self.warn(file.data.report().warnings())
        return file

    def _to_java(self, execution: Java) -> Java:
        file = self.read(execution)
        place = file.data.georeference().orElse(None)
        if place is not None:
            cells = integers_from(java_class("cli.python.Bulk").vertices(file.data, place))
            self.vertices = Cells(cells.reshape(place.rows(), place.columns()))
        elif self.options.get("cells") is not None:
            raise ValueError(f"cells is given, but {self._name} is no raster")
        else:
            self.vertices = FileVertices(file.labels())
        return file

    def data(self) -> Java:
        """The GraphData that was read."""
        return self._given.data

    def close(self) -> None:
        self.data().close()

    def read_onto(self, first: FileInput) -> None:
        """Makes this be read as a second graph on the vertices of a first, which has been loaded."""
        self.reader = java_class("datasets.io.GraphReader").onto(first.data())

    def with_kept(self, places: Integers, entries: Entries) -> Any:
        return adjacency(self.vertices.count, entries, mirror=not self.directed)

    def on_vertices(self, vertices: Integers, edges: Entries) -> Any:
        return adjacency(vertices.size, edges, mirror=True)
