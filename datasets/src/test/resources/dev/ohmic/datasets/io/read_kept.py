"""Checks the kept rows with pyarrow and NetworkX."""

import sys
from pathlib import Path

import networkx as nx
import pyarrow.parquet as pq

folder = Path(sys.argv[1])
given = pq.read_table(folder / "types.parquet")
kept = pq.read_table(folder / "kept-types.parquet")
assert kept.select(given.column_names).equals(given.slice(1)), kept
assert kept.select(["row", "new_weight"]).to_pylist() == [{"row": 2, "new_weight": 8.0}]
assert pq.read_table(folder / "kept-polars.parquet")["weight"].to_pylist() == [300]

first = {"zip": "007", "n": 3, "x": 0.5, "a\tb\nc": "<p>\r\n\t&", "row": 1, "new_weight": 2.0}
second = {"zip": "12", "x": 1000.0, "a\tb\nc": "1", "row": 2, "new_weight": 4.0}
assert pq.read_table(folder / "kept.parquet").to_pylist() == [
    {"source": "b", "target": "a", "weight": 2, **first},
    {"source": "b", "target": "c", "weight": 4, "n": None, **second},
]
xml = nx.read_graphml(folder / "kept.graphml")
assert xml["a"]["b"] == {"weight": 2, "original_weight": 2, **first}, xml["a"]["b"]
assert xml["b"]["c"] == {"weight": 4, "original_weight": 4, **second}, xml["b"]["c"]
gml = nx.read_gml(folder / "kept.gml")
first["a_b_c"] = first.pop("a\tb\nc")
assert gml["a"]["b"] == {"weight": 2, "original_weight": 2, **first}, gml["a"]["b"]
