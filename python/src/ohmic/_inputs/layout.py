"""Asks Java what a frame's columns are for, so that a frame is the same graph as its file."""

from __future__ import annotations

import re
from collections.abc import Hashable
from typing import Any, NamedTuple

import jpype
import numpy as np

from ohmic._arrays import Floats, Integers, integers_from, java_doubles, java_ints, java_texts
from ohmic._inputs.base import GraphOptions
from ohmic._inputs.frames import HEAD, Frame, text
from ohmic._jvm import Java, java_class
from ohmic._options import graph_format

_ADVICE_FOR_FILES = re.compile(r"(;|, and) [^;]*--(bipartite|weights|format (adjlist|edge-index))[^;]*")


class EdgeColumns(NamedTuple):
    """The roles in a table with an edge to a row. An end may span columns."""

    source: list[int]
    target: list[int]
    weight: int | None
    direction: int | None
    warnings: list[str]


class Grid(NamedTuple):
    """A table with a weight to a cell, without its margins."""

    kind: str
    """The name of Java's TableShape.Kind."""

    rows: Integers
    columns: list[int]
    row_labels: list[Hashable] | None
    cells: Floats
    warnings: list[str]


class PointColumns(NamedTuple):
    coordinates: Floats
    labels: list[Hashable] | None
    notes: list[str]
    warnings: list[str]


def layout_of(frame: Frame, options: GraphOptions) -> EdgeColumns | Grid:
    given: dict[str, Any] = dict(options)
    name = given.get("format") or ("adjacency" if frame.same_labels_both_ways else None)
    if name not in (None, "edges", "adjacency"):
        raise ValueError(f"a table's format must be 'edges' or 'adjacency', not {name!r}")
    head = zip(*(frame.cells(column, 0, HEAD) for column in range(len(frame.names))), strict=True)
    layout = java_class("cli.python.FrameLayout")(
        java_texts(map(text, frame.names)),
        "".join(text(cell).replace("\0", " ") + "\0" for row in head for cell in row),
        frame.rows,
        None if name is None else graph_format(name),
        *(_column_name(frame, given.get(role), role) for role in ("source", "target", "weight")),
        given.get("weight", "") is None,
        bool(given.get("memberships")),
    )
    warnings = [_ADVICE_FOR_FILES.sub("", str(warning)) for warning in layout.warnings]
    if layout.shape is not None:
        return _grid(frame, layout.shape, warnings)
    edges = layout.edges
    weight, direction = (None if column < 0 else int(column) for column in (edges.weight(), edges.direction()))
    # A frame gets its other columns back, so they are worth a warning only with advice on a choice that is in doubt.
    is_sure = weight is not None and text(frame.names[weight]).lower() == "weight"
    warnings = [each for each in warnings if not each.startswith("did not use") or (";" in each and not is_sure)]
    return EdgeColumns(list(map(int, edges.source())), list(map(int, edges.target())), weight, direction, warnings)


def _column_name(frame: Frame, name: Any, option: str) -> str | None:
    """Java would take a number that is no column's name for a place."""
    if isinstance(name, list):
        return ",".join(text(frame.names[frame.place(part, option)]) for part in name)
    return name if name is None or isinstance(name, str) else text(frame.names[frame.place(name, option)])


def _grid(frame: Frame, shape: Java, warnings: list[str]) -> Grid:
    columns = [column for column in range(int(shape.namedRows()), len(frame.names)) if column != shape.margin()]
    cells = np.column_stack([frame.numbers(column) for column in columns])
    rows, labels = np.arange(frame.rows), frame.cells(0) if shape.namedRows() else None
    layout = java_class("cli.python.FrameLayout")
    margin = -1 if labels is None else int(layout.marginRow(shape, java_texts(map(text, labels))))
    if labels is not None and margin >= 0:
        name, rows = labels.pop(margin), np.delete(rows, margin)
        if not layout.sumsUp(java_doubles(cells[margin]), java_doubles(np.nansum(cells[rows], axis=0))):
            raise ValueError(f"the row {name!r} does not sum up the others; remove it, or if it is a vertex rename it")
        cells = cells[rows]
    return Grid(str(shape.kind().name()), rows, columns, labels, cells, warnings)


def points_of(frame: Frame, names: list[Hashable], drops_gaps: bool) -> PointColumns:
    chosen = [frame.place(name, "columns") for name in names]
    columns = range(len(frame.names))
    numbers = {
        column: frame.numbers(column)
        for column in columns
        if column in chosen or (column >= frame.index_width and frame.holds_numbers(column))
    }
    values = jpype.JArray(jpype.JDouble, 2)(len(columns))
    for column in columns:
        values[column] = java_doubles(numbers.get(column, np.empty(0)))
    last_row = (text(cell) for column in columns for cell in frame.cells(column, max(0, frame.rows - 1)))
    roles = java_class("cli.python.FramePoints")(
        java_texts(map(text, frame.names)), values, java_texts(last_row), frame.rows, java_ints(np.array(chosen))
    )
    coordinates = np.column_stack([numbers[column] for column in integers_from(roles.coordinates).tolist()])
    rows = np.arange(int(roles.rowCount))
    if drops_gaps:
        rows = rows[~np.isnan(coordinates[rows]).any(axis=1)]
    labels = _names_of_points(frame, integers_from(roles.naming), rows)
    return PointColumns(coordinates[rows], labels, list(map(str, roles.notes)), list(map(str, roles.warnings)))


def _names_of_points(frame: Frame, candidates: Integers, rows: Integers) -> list[Hashable] | None:
    for column in candidates.tolist():
        try:
            codes, labels = frame.labels(column)
        except TypeError:  # It holds lists or the like.
            continue
        if np.all(codes[rows] >= 0) and np.unique(codes[rows]).size == rows.size:
            return [labels[code] for code in codes[rows].tolist()]
    own = frame.row_labels()
    if own is not None:
        return [own[row] for row in rows.tolist()]
    return rows.tolist() if rows.size < frame.rows else None
