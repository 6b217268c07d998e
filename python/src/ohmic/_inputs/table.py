"""Frames with a row for each edge."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ohmic._arrays import Entries, Floats, Integers, reals, weight_type
from ohmic._inputs.base import GraphOptions, Input
from ohmic._inputs.frames import Frame, key, text
from ohmic._inputs.layout import EdgeColumns
from ohmic._jvm import Java
from ohmic._vertices import LabelledVertices

_End: TypeAlias = tuple[Integers, list[Hashable]]
"""A code for each row, which is -1 for a gap, and the label of each code."""


class TableInput(Input):
    """Its entries are the rows that have both ends. Their repeats merge as those of a file do."""

    NAME = "a table"
    OPTIONS = ("weight", "source", "target", "duplicates", "format", "missing")

    def __init__(self, frame: Frame, roles: EdgeColumns, options: GraphOptions, directed: bool) -> None:
        super().__init__(frame, options, directed)
        self.warn(roles.warnings)
        self._frame, self._roles = frame, roles
        self._ends = self._end(roles.source), self._end(roles.target)
        gaps = (self._ends[0][0] < 0) | (self._ends[1][0] < 0)
        if gaps.any() and options.get("missing") != "drop":
            row = int(gaps.argmax())
            end = (
                self._name(roles.source, "source") if self._ends[0][0][row] < 0 else self._name(roles.target, "target")
            )
            raise ValueError(f"row {row} has no {end!r}; missing='drop' drops such rows")
        self._rows = np.flatnonzero(~gaps)
        if gaps.any():
            self.lines.append(f"dropped {gaps.sum():,} of the rows for a missing end")
        self._weights = None if roles.weight is None else frame.numbers(roles.weight)[self._rows]
        self._weight_type = weight_type(None if self._weights is None else self._weights.dtype)
        usual = (column for column, name in enumerate(frame.names) if text(name).lower() == "weight")
        self._new_weights = next(usual, None) if roles.weight is None else roles.weight

    def _end(self, columns: list[int]) -> _End:
        parts = [self._frame.labels(column) for column in columns]
        if len(parts) == 1:
            return parts[0]
        cells = np.column_stack([codes for codes, _ in parts])
        whole, codes = (cells >= 0).all(axis=1), np.full(len(cells), -1)
        distinct, inverse = np.unique(cells[whole], axis=0, return_inverse=True)
        codes[whole] = inverse.ravel()
        return codes, [":".join(text(parts[at][1][code]) for at, code in enumerate(row)) for row in distinct.tolist()]

    def _name(self, columns: list[int], otherwise: str) -> Hashable:
        name = self._frame.names[columns[0]]
        return otherwise if len(columns) > 1 or name is None else name

    def _number(self, *ends: _End) -> tuple[LabelledVertices, Integers]:
        """The vertices at these ends, by first appearance as the command has them, and each cell's number."""
        shared: dict[Hashable, int] = {}
        labels = [label for _, own in ends for label in own]
        first_alike = np.array([shared.setdefault(key(label), at) for at, label in enumerate(labels)], dtype=np.int64)
        starts = np.cumsum([0, *(len(own) for _, own in ends)])
        cells = np.stack([first_alike[starts[at] + codes[self._rows]] for at, (codes, _) in enumerate(ends)])
        first_cell = np.full(len(labels), cells.size)
        np.minimum.at(first_cell, cells.T.ravel(), np.arange(cells.size))
        used = np.argsort(first_cell)[: np.count_nonzero(first_cell < cells.size)]
        vertices = self._frame.VERTICES([labels[code] for code in used.tolist()])
        number_of_code = np.empty(len(labels), dtype=np.int64)
        number_of_code[used] = vertices.number_of_place
        return vertices, number_of_code[cells]

    def _real_weights(self) -> Floats | None:
        return None if self._weights is None else reals(self._weights, "the weights")

    def _to_java(self, execution: Java) -> Java:
        self.vertices, (sources, targets) = self._number(*self._ends)
        # Gephi's column says of each row whether it is directed.
        kinds = [] if self._roles.direction is None else self._frame.labels(self._roles.direction)[1]
        undirected = [text(kind)[:1] in ("U", "u", "M", "m") for kind in kinds]
        if self.directed and any(undirected):
            raise ValueError("directed=True is given, but some rows say that they are undirected; list those both ways")
        adds = bool(undirected) and all(undirected) and self._weights is not None
        rows = self._rows_to_java(sources, targets, self._real_weights(), "sum" if adds else "auto", self._rows)
        self._warn_of_directions(rows)
        return rows

    def memberships(self) -> tuple[LabelledVertices, Integers, Integers, Floats | None]:
        """Takes the sources for members and the targets for groups: the members, and each row's numbers and weight."""
        (vertices, members), (_, groups) = map(self._number, self._ends)
        return vertices, members[0], groups[0], self._real_weights()

    def roles_in(self, other: Frame) -> dict[str, Any]:
        """The options that read a sparsifier as this table was read, for those of its columns that it has."""
        names = self._frame.names
        ends = {"source": self._roles.source, "target": self._roles.target}
        roles: dict[str, Any] = {role: [names[column] for column in columns] for role, columns in ends.items()}
        if not all(name is not None and name in other.names for end in roles.values() for name in end):
            return {}
        roles = {role: end if len(end) > 1 else end[0] for role, end in roles.items()}
        return roles | ({"weight": self._weight_name()} if self._weight_name() in other.names else {})

    def _weight_name(self) -> Hashable:
        return "weight" if self._new_weights is None else self._frame.names[self._new_weights]

    def indices(self, places: Integers) -> Integers:
        return self._rows[places]

    def marked(self, mask: NDArray[Any], entries: Entries) -> NDArray[Any]:
        return mask[self._rows] if mask.shape == (self._frame.rows,) else super().marked(mask, entries)

    def with_kept(self, places: Integers, entries: Entries) -> Any:
        return self._frame.take(self._rows[places], self._new_weights, entries.weights.astype(self._weight_type))

    def subgraph(self, places: Integers, entries: Entries) -> Any:
        if np.array_equal(entries.weights, np.ones(places.size) if self._weights is None else self._weights[places]):
            return self._frame.some_rows(self._rows[places])
        return self.with_kept(places, entries)

    def on_vertices(self, vertices: Integers, edges: Entries) -> Any:
        labels = [self.vertices.label(vertex) for vertex in vertices.tolist()]
        return self._frame.of_columns(
            {
                self._name(self._roles.source, "source"): [labels[end] for end in edges.sources.tolist()],
                self._name(self._roles.target, "target"): [labels[end] for end in edges.targets.tolist()],
                self._weight_name(): edges.weights.astype(self._weight_type),
            }
        )
