"""DataFrames of pandas."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ohmic._arrays import Integers, weight_type
from ohmic._inputs.frames import Frame, FrameVertices


class SeriesVertices(FrameVertices):
    """Vertices whose values come back in a Series, or a DataFrame if each has several."""

    def keyed(self, values: NDArray[Any]) -> Any:
        return (pd.Series if values.ndim == 1 else pd.DataFrame)(values, pd.Index(self.labels, tupleize_cols=False))


class PandasFrame(Frame):
    VERTICES = SeriesVertices

    def __init__(self, table: Any) -> None:
        self._table, index = table, table.index
        # Two or three rows of edges with no header have the same labels both ways too.
        headless_rows = isinstance(index, pd.RangeIndex) and index.start == 0 and len(index) <= 3
        if headless_rows and table.shape == (3, 3):
            headless_rows = not table.equals(table.T)
        self.same_labels_both_ways = len(index) > 0 and index.equals(table.columns) and not headless_rows
        levels: list[tuple[Hashable, Any]]
        if self.same_labels_both_ways:
            levels = [(None, index.to_flat_index())]
        else:
            levels = [(name, index.get_level_values(level)) for level, name in enumerate(index.names)]
        levels = [(name, pd.Series(level)) for name, level in levels if name is None or name not in table.columns]
        super().__init__(len(table), levels, list(table.items()))

    def _cells(self, column: Any, start: int, stop: int) -> list[Any]:
        cells = column.iloc[start:stop]
        return [None if gap else cell for cell, gap in zip(cells.tolist(), cells.isna().tolist(), strict=True)]

    def _codes(self, column: Any) -> tuple[Integers, list[Any]]:
        codes, values = pd.factorize(column)
        return codes, values.tolist()

    def _floats(self, column: Any) -> NDArray[Any] | None:
        if column.dtype.kind not in "biuf":
            return None
        return np.asarray(column.to_numpy(dtype=weight_type(column.dtype), na_value=np.nan))

    def row_labels(self) -> list[Hashable]:
        return list(self._table.index.tolist())

    def some_rows(self, rows: Integers) -> Any:
        return self._table.iloc[rows].copy()

    def take(self, rows: Integers, column: int | None, weights: NDArray[Any]) -> Any:
        table = self.some_rows(rows)
        table["weight" if column is None else self.names[column]] = weights
        return table

    def of_columns(self, columns: dict[Hashable, Any]) -> Any:
        return type(self._table)(columns)

    def of_grid(self, rows: Sequence[Hashable] | None, columns: Sequence[Hashable], cells: NDArray[Any]) -> Any:
        table = type(self._table)(cells, columns=_like(self._table.columns, columns))
        if rows is not None and self.index_width:
            table.index = _like(self._table.index, rows)
        elif rows is not None:
            table.insert(0, self.names[0], rows)
        return table


def _like(axis: Any, labels: Sequence[Hashable]) -> Any:
    """Labels in the type of an axis, if it has them all."""
    places = {label: place for place, label in enumerate(axis)}
    if all(label in places for label in labels):
        return axis[[places[label] for label in labels]]
    return pd.Index(labels, name=axis.name)
