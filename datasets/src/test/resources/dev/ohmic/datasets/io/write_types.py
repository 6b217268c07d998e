"""Writes Parquet with many types, and folders of parts."""

import datetime
import decimal
import sys
import uuid
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

folder = Path(sys.argv[1])
noon = datetime.datetime(2024, 5, 1, 12)
table = pa.table(
    {
        "source": pa.array([decimal.Decimal(10**30 + 1), decimal.Decimal(10**30 + 2)], pa.decimal128(38, 0)),
        "target": pa.array([2**64 - 1, 7], pa.uint64()),
        "weight": pa.array(np.array([1.5, 2], np.float16)),
        "day": [datetime.date(1969, 12, 31), None],
        "at": pa.array([-1, 0], pa.timestamp("ns")),
        "utc": pa.array([noon, None], pa.timestamp("ms", "UTC")),
        "clock": [datetime.time(1, 2, 3, 500_000), None],
        "amount": pa.array([decimal.Decimal("12345678901234567.89"), decimal.Decimal("-0.10")], pa.decimal128(19, 2)),
        "small": pa.array([2**32 - 1, None], pa.uint32()),
        "single": pa.array([0.1, None], pa.float32()),
        "key": pa.array([uuid.UUID(int=255).bytes, None], pa.uuid()),
        "flag": [True, None],
        "note": ["", None],
    }
)
pq.write_table(table, folder / "types.parquet")
pq.write_table(table, folder / "types2.parquet", data_page_version="2.0", use_dictionary=False, write_statistics=False)
pq.write_table(
    pa.table({"source": [noon], "target": ["a"]}), folder / "old.parquet", use_deprecated_int96_timestamps=True
)

# Polars stores the least byte first, and is known by its name in the footer.
for name, weight in [("polars", 300), ("vast", 2**100)]:
    wide = pa.array([weight.to_bytes(16, "little")], pa.binary(16))
    path = folder / f"{name}.parquet"
    pq.write_table(pa.table({"source": [1], "target": [2], "weight": wide}), path)
    path.write_bytes(path.read_bytes().replace(b"parquet-cpp", b"Polars     "))

frame = pd.DataFrame({"b": [7, 8, 9], "count": [5, 6, 9]}, index=pd.RangeIndex(6, 0, -2, name="a"))
frame.to_parquet(folder / "range.parquet")
frame.to_parquet(folder / "stored.parquet", index=True)
frame.to_csv(folder / "range.csv")

edges = pd.DataFrame({"source": ["a/b", "a/b", "c"], "target": ["c", "d", "d"], "weight": [1.0, 2.0, 3.0]})
edges.to_parquet(folder / "by-source", partition_cols=["source"])
edges.rename(columns={"weight": "shard"}).to_parquet(folder / "by-shard", partition_cols=["shard"])
for name, second in [("reordered", edges[2:].iloc[:, ::-1]), ("retyped", edges[2:].astype({"weight": int}))]:
    (folder / name).mkdir()
    edges[:2].to_parquet(folder / name / "0.parquet")
    second.to_parquet(folder / name / "1.parquet")
