"""Tables of Arrow, and of any library that exports an Arrow stream, as Polars does."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from ohmic._arrays import Integers
from ohmic._inputs.base import is_instance
from ohmic._inputs.frames import Frame, text


class ArrowFrame(Frame):
    def __init__(self, given: Any) -> None:
        self._given = given
        table = pa.Table.from_batches([given]) if isinstance(given, pa.RecordBatch) else given
        table = table if isinstance(table, pa.Table) else pa.table(table)
        self._schema = table.schema
        self._table = table.cast(pa.schema(map(_without_views, table.schema), table.schema.metadata))
        # A table that came from pandas says which columns were its index. A range is stored as its limits.
        stored = (table.schema.pandas_metadata or {}).get("index_columns", [])
        index: list[tuple[Hashable, Any]] = []
        for level in stored:
            if isinstance(level, dict) and level["name"] not in (None, *table.column_names):
                counted = np.arange(level["start"], level["stop"], level["step"])
                index += [(level["name"], pa.chunked_array([counted]))] if counted.size == len(table) else []
            elif level in table.column_names:
                index.append((None if level.startswith("__index_level_") else level, self._table.column(level)))
        columns = zip(table.column_names, self._table.columns, strict=True)
        super().__init__(len(table), index, [(name, column) for name, column in columns if name not in stored])

    def _cells(self, column: Any, start: int, stop: int) -> list[Any]:
        return list(column[start:stop].to_pylist())

    def _codes(self, column: Any) -> tuple[Integers, list[Any]]:
        if pa.types.is_dictionary(column.type):
            column = column.cast(column.type.value_type)
        if pa.types.is_nested(column.type) or pa.types.is_null(column.type):
            return np.full(len(column), -1), []
        values = column.unique().drop_null()
        return pc.index_in(column, values).fill_null(-1).to_numpy(), values.to_pylist()

    def _floats(self, column: Any) -> NDArray[Any] | None:
        kinds = (pa.types.is_integer, pa.types.is_floating, pa.types.is_decimal, pa.types.is_boolean)
        if not any(is_kind(column.type) for is_kind in kinds):
            return None
        return np.asarray(column if column.type == pa.float32() else column.cast(pa.float64(), safe=False))

    def some_rows(self, rows: Integers) -> Any:
        return self._like_given(self._table.take(rows).cast(self._schema))

    def take(self, rows: Integers, column: int | None, weights: NDArray[Any]) -> Any:
        table, name = self._table.take(rows).cast(self._schema), "weight" if column is None else self.names[column]
        if name in table.column_names:
            return self._like_given(table.set_column(table.column_names.index(name), name, [weights]))
        return self._like_given(table.append_column(name, [weights]))

    def of_columns(self, columns: dict[Hashable, Any]) -> Any:
        return self._like_given(pa.table({text(name): _array(cells) for name, cells in columns.items()}))

    def of_grid(self, rows: Sequence[Hashable] | None, columns: Sequence[Hashable], cells: NDArray[Any]) -> Any:
        side: dict[Hashable, Any] = {} if rows is None else {self.names[0]: rows}
        return self.of_columns(side | dict(zip(columns, cells.T, strict=True)))

    def _like_given(self, table: Any) -> Any:
        if isinstance(self._given, pa.RecordBatch):
            return pa.RecordBatch.from_arrays([each.combine_chunks() for each in table.columns], schema=table.schema)
        return type(self._given)(table) if is_instance(self._given, "polars", "DataFrame") else table


def _array(cells: Any) -> Any:
    """Labels that share no type of Arrow's become text."""
    try:
        return pa.array(cells)
    except (pa.ArrowException, OverflowError):
        return pa.array(map(text, cells))


def _without_views(field: Any) -> Any:
    """Arrow cannot take rows from views of strings, however deep they lie."""
    kind = field.type
    if str(kind) in ("string_view", "binary_view"):
        kind = pa.large_string() if str(kind) == "string_view" else pa.large_binary()
    elif pa.types.is_dictionary(kind):
        kind = pa.dictionary(kind.index_type, _without_views(field.with_type(kind.value_type)).type, kind.ordered)
    elif pa.types.is_struct(kind):
        kind = pa.struct(map(_without_views, kind))
    elif pa.types.is_large_list(kind):
        kind = pa.large_list(_without_views(kind.value_field))
    elif pa.types.is_list(kind) or pa.types.is_fixed_size_list(kind):
        kind = pa.list_(_without_views(kind.value_field), getattr(kind, "list_size", -1))
    return field.with_type(kind)
