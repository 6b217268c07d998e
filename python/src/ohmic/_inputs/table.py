"""Tables with a row for each edge, of pandas or Arrow."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Hashable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ohmic._arrays import Entries, Floats, Integers, reals, weight_type
from ohmic._errors import warn
from ohmic._inputs.base import GraphOptions, Input, is_instance
from ohmic._jvm import Java
from ohmic._vertices import LabelledVertices

_USUAL_NAMES = {"source": ("source", "src", "from"), "target": ("target", "dst", "to"), "weight": ("weight",)}
_MEMBERSHIP_NAMES = _USUAL_NAMES | {"source": ("member", "source"), "target": ("group", "target")}


class SeriesVertices(LabelledVertices):
    """Vertices whose values come back in a Series, or a DataFrame if each has several."""

    @classmethod
    def of_index(cls, index: Any) -> SeriesVertices:
        if not index.is_unique:
            raise ValueError(f"the label {index[index.duplicated()].tolist()[0]!r} names more than one row")
        return cls(index.tolist(), renumber=False)

    def keyed(self, values: NDArray[Any]) -> Any:
        import pandas as pd

        return (pd.Series if values.ndim == 1 else pd.DataFrame)(values, pd.Index(self.labels, tupleize_cols=False))


class TableInput(Input):
    """Its entries are its rows, whose repeats merge as those of a file do."""

    NAME = "a table"
    OPTIONS = ("weight", "source", "target", "duplicates")
    VERTICES: type[LabelledVertices] = LabelledVertices

    def __init__(self, graph: Any, options: GraphOptions, directed: bool) -> None:
        super().__init__(graph, options, directed)
        self._source, self._target, self._weight = self._choose_columns()

    @abstractmethod
    def _names(self) -> list[Hashable]: ...

    @abstractmethod
    def _encode(self, *names: Hashable) -> tuple[Integers, list[Hashable]]:
        """A code for each cell, column by column, which is -1 for a missing one, and the label of each code."""

    @abstractmethod
    def _numbers(self, name: Hashable) -> NDArray[Any] | None:
        """A column with NaN for its missing values, or None if it is not of numbers."""

    def _choose_columns(self) -> tuple[Hashable, Hashable, Hashable | None]:
        names = self._names()
        given: dict[str, Any] = dict(self.options)
        chosen: dict[str, Hashable | None] = {}
        free = [name for name in names if name not in [given.get(role) for role in _USUAL_NAMES]]
        for role, usual in (_MEMBERSHIP_NAMES if given.get("memberships") else _USUAL_NAMES).items():
            chosen[role] = given.get(role, next((name for name in free if str(name).lower() in usual), None))
            if chosen[role] is not None and names.count(chosen[role]) != 1:
                raise ValueError(f"{role} must name one column of {names}, but is {chosen[role]!r}")
        others = [name for name in names if name not in chosen.values()]
        for role in ("source", "target"):
            if chosen[role] is None:
                if not others:
                    raise ValueError(f"a table of edges needs columns of sources and targets, but has only {names}")
                chosen[role] = others.pop(0)
        if chosen["source"] == chosen["target"]:
            raise ValueError(f"source and target are both the column {chosen['source']!r}")
        if chosen["weight"] is None and "weight" not in given:
            unused = [name for name in others if self._numbers(name) is not None]
            if unused:
                warn([f"no column is named 'weight', so all weights are 1; give weight={unused[0]!r} or weight=None"])
        return chosen["source"], chosen["target"], chosen["weight"]

    def _number(self, *names: Hashable) -> tuple[LabelledVertices, Integers]:
        """The vertices in these columns, by first appearance as the command has them, and each cell's number."""
        cells, labels = self._encode(*names)
        ends = cells.reshape(len(names), -1)
        if np.any(ends < 0):
            row, column = np.argwhere(ends.T < 0)[0]
            raise ValueError(f"row {row} has no {names[column]!r}")
        first_cell = np.full(len(labels), ends.size)
        np.minimum.at(first_cell, ends.T.ravel(), np.arange(ends.size))
        codes = np.argsort(first_cell)
        vertices = self.VERTICES([labels[code] for code in codes.tolist()])
        number_of_code = vertices.number_of_place[np.argsort(codes)]
        return vertices, number_of_code[ends]

    def _weights(self) -> NDArray[Any] | None:
        if self._weight is None:
            return None
        weights = self._numbers(self._weight)
        if weights is None:
            raise ValueError(f"the column {self._weight!r} must hold numbers")
        return weights

    def _to_java(self, execution: Java) -> Java:
        weights = self._weights()
        self._weight_type = weight_type(None if weights is None else weights.dtype)
        self.vertices, (sources, targets) = self._number(self._source, self._target)
        rows = self._rows_to_java(sources, targets, None if weights is None else reals(weights, "the weights"))
        self._warn_of_directions(rows)
        return rows

    def memberships(self) -> tuple[LabelledVertices, Integers, Integers, Floats | None]:
        """Takes the sources for members and the targets for groups: the members, and each row's numbers and weight."""
        vertices, members = self._number(self._source)
        _, groups = self._number(self._target)
        weights = self._weights()
        return vertices, members[0], groups[0], None if weights is None else reals(weights, "the weights")

    def _new_weights(self, weights: Floats) -> dict[Hashable, NDArray[Any]]:
        return {"weight" if self._weight is None else self._weight: weights.astype(self._weight_type)}

    def _new_columns(self, vertices: Integers, edges: Entries) -> dict[Hashable, Any]:
        labels = [self.vertices.label(vertex) for vertex in vertices.tolist()]
        return {
            self._source: [labels[end] for end in edges.sources.tolist()],
            self._target: [labels[end] for end in edges.targets.tolist()],
            **self._new_weights(edges.weights),
        }


class PandasInput(TableInput):
    VERTICES = SeriesVertices

    def _names(self) -> list[Hashable]:
        return list(self.original.columns)

    def _encode(self, *names: Hashable) -> tuple[Integers, list[Hashable]]:
        import pandas as pd

        codes, labels = pd.factorize(pd.concat([self.original[name] for name in names]))
        return codes, labels.tolist()

    def _numbers(self, name: Hashable) -> NDArray[Any] | None:
        column = self.original[name].infer_objects()
        if column.ndim != 1 or (column.dtype.kind not in "biuf" and len(column)):
            return None
        return np.asarray(column.to_numpy(dtype=weight_type(column.dtype), na_value=np.nan))

    def with_kept(self, places: Integers, entries: Entries) -> Any:
        table = self.original.iloc[places].copy()
        for name, weights in self._new_weights(entries.weights).items():
            table[name] = weights
        return table

    def on_vertices(self, vertices: Integers, edges: Entries) -> Any:
        return type(self.original)(self._new_columns(vertices, edges))


class ArrowInput(TableInput):
    def _names(self) -> list[Hashable]:
        return list(self.original.schema.names)

    def _encode(self, *names: Hashable) -> tuple[Integers, list[Hashable]]:
        import pyarrow as pa
        import pyarrow.compute as pc

        columns = [pa.chunked_array([self.original.column(name)]) for name in names]
        kind = columns[0].type.value_type if pa.types.is_dictionary(columns[0].type) else columns[0].type
        ends = pa.chunked_array([chunk for column in columns for chunk in column.cast(kind).chunks], kind)
        labels = ends.unique().drop_null()
        return pc.index_in(ends, labels).fill_null(-1).to_numpy(), labels.to_pylist()

    def _numbers(self, name: Hashable) -> NDArray[Any] | None:
        import pyarrow as pa

        column = self.original.column(name)
        kinds = (pa.types.is_integer, pa.types.is_floating, pa.types.is_decimal, pa.types.is_boolean)
        if not any(is_kind(column.type) for is_kind in kinds):
            return None
        return np.asarray(column if column.type == pa.float32() else column.cast(pa.float64(), safe=False))

    def with_kept(self, places: Integers, entries: Entries) -> Any:
        import pyarrow as pa

        table = self.original.take(places)
        for name, weights in self._new_weights(entries.weights).items():
            names, column = self._names(), pa.array(weights)
            table = (
                table.set_column(names.index(name), name, column)
                if name in names
                else table.append_column(name, column)
            )
        return table

    def on_vertices(self, vertices: Integers, edges: Entries) -> Any:
        return type(self.original).from_pydict(self._new_columns(vertices, edges))


def table_kind(value: object) -> type[TableInput] | None:
    if is_instance(value, "pyarrow", "Table") or is_instance(value, "pyarrow", "RecordBatch"):
        return ArrowInput
    return PandasInput if is_instance(value, "pandas", "DataFrame") else None
