"""Data frames of any library, as named columns. What a column is for is decided elsewhere."""

from __future__ import annotations

import decimal
import numbers
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ohmic._arrays import Integers
from ohmic._vertices import LabelledVertices

HEAD = 100
"""The rows that show what a column is for."""


def text(cell: object) -> str:
    """A cell or a name as CSV would hold it."""
    return "" if cell is None or (isinstance(cell, float) and cell != cell) else str(cell)


def key(label: Hashable) -> Hashable:
    """As in a file, 7 and "7" are one vertex, and "007" is another."""
    return str(label) if isinstance(label, (int, np.integer)) else label


class FrameVertices(LabelledVertices):
    def numbers(self, labels: Iterable[Any], what: str) -> Integers:
        by_key = {key(label): label for label in self.labels}
        listed = labels.tolist() if hasattr(labels, "tolist") else labels
        return super().numbers([by_key.get(key(label), label) for label in listed], what)


class Frame(ABC):
    """Columns are counted from 0, and those of an index come first. One without a name has None."""

    VERTICES: type[FrameVertices] = FrameVertices

    same_labels_both_ways = False

    def __init__(self, rows: int, index: list[tuple[Hashable, Any]], columns: list[tuple[Hashable, Any]]) -> None:
        self.rows = rows
        self._counter: Any = None
        if len(index) == 1 and index[0][0] is None and self._only_counts(index[0][1], [name for name, _ in columns]):
            self._counter, index = index[0][1], []
        self.index_width = len(index)
        self.names = [name for name, _ in index + columns]
        self._columns = [column for _, column in index + columns]

    @abstractmethod
    def _cells(self, column: Any, start: int, stop: int) -> list[Any]:
        """Python's own values, with None for a gap."""

    @abstractmethod
    def _codes(self, column: Any) -> tuple[Integers, list[Any]]:
        """A code for each cell, which is -1 for a gap, and the value of each code."""

    @abstractmethod
    def _floats(self, column: Any) -> NDArray[Any] | None:
        """The values with NaN for a gap, if the type is one of numbers."""

    @abstractmethod
    def some_rows(self, rows: Integers) -> Any:
        """Some rows in the caller's type."""

    @abstractmethod
    def take(self, rows: Integers, column: int | None, weights: NDArray[Any]) -> Any:
        """Some rows in the caller's type, with these weights in a column, or in a new one named "weight"."""

    @abstractmethod
    def of_columns(self, columns: dict[Hashable, Any]) -> Any:
        """A new table in the caller's type."""

    @abstractmethod
    def of_grid(self, rows: Sequence[Hashable] | None, columns: Sequence[Hashable], cells: NDArray[Any]) -> Any:
        """A new table in the caller's type with a weight to a cell. The rows' names go where this one has them."""

    def row_labels(self) -> list[Hashable] | None:
        """What the caller calls the rows, where no column names them."""
        return None if self._counter is None else self._cells(self._counter, 0, self.rows)

    def _only_counts(self, index: Any, names: list[Hashable]) -> bool:
        """Whole numbers with no name are left from counting the rows, filtered or not, unless the columns have them."""
        labels = self._cells(index, 0, 2 * len(names) + 1)
        if not all(isinstance(label, int) for label in labels):
            return False
        if names == list(range(len(names))):
            return sorted(labels) != names or not (self.same_labels_both_ways or len(names) > 3)
        if labels == list(range(len(labels))) and text(names[0]) not in map(text, labels):
            return True
        return 2 * len(set(map(text, labels)) & set(map(text, names))) <= len(labels)

    def cells(self, column: int, start: int = 0, stop: int | None = None) -> list[Any]:
        return self._cells(self._columns[column], start, self.rows if stop is None else stop)

    def labels(self, column: int) -> tuple[Integers, list[Hashable]]:
        """A code for each cell, which is -1 if it is empty or NaN, and the label of each code."""
        codes, values = self._codes(self._columns[column])
        if any(isinstance(value, (float, decimal.Decimal)) for value in values):
            floats = self._floats(self._columns[column])
            exact = 2.0 ** (np.finfo(np.float64 if floats is None else floats.dtype).nmant + 1)
            if any(isinstance(value, float) and abs(value) >= exact for value in values):
                raise ValueError(
                    f"the column {self.names[column]!r} holds floats too large to tell labels apart;"
                    " load it as integers or as text"
                )
            values = [int(v) if isinstance(v, (float, decimal.Decimal)) and v % 1 == 0 else v for v in values]
        gaps = np.array([value == "" or value != value for value in values] + [True])
        return np.where(gaps[codes], -1, codes), values

    def holds_numbers(self, column: int) -> bool:
        return all(cell is None or isinstance(cell, numbers.Number) for cell in self.cells(column, 0, HEAD))

    def numbers(self, column: int) -> NDArray[Any]:
        """In single precision if the column is, and with NaN for a gap."""
        floats = self._floats(self._columns[column])
        if floats is not None:
            return floats
        try:
            codes, values = self._codes(self._columns[column])
            return np.array([*map(float, values), np.nan])[codes]
        except (TypeError, ValueError):
            raise ValueError(f"the column {self.names[column]!r} must hold numbers") from None

    def place(self, name: Hashable, option: str) -> int:
        if self.names.count(name) != 1:
            raise ValueError(f"{option} must name one column of {self.names}, but is {name!r}")
        return self.names.index(name)

    def vertices(self, labels: Sequence[Hashable]) -> FrameVertices:
        """A vertex for each of some rows or columns, in their order."""
        seen = set()
        for label in labels:
            if not text(label):
                raise ValueError("a row or a column of the table has no label")
            if key(label) in seen:
                raise ValueError(f"the label {label!r} names more than one row")
            seen.add(key(label))
        return self.VERTICES(labels, renumber=False)
