"""Writes seeded random tables in every form, each with the edges or the points that it holds."""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet

FOLDER = Path(sys.argv[1])


def save(name, frame, index):
    frame.to_csv(FOLDER / f"{name}.pandas.csv", index=index)
    frame.to_csv(FOLDER / f"{name}.pandas.tsv", index=index, sep="\t")
    frame.to_csv(FOLDER / f"{name}.german.csv", index=index, sep=";", decimal=",")
    frame.to_parquet(FOLDER / f"{name}.pandas.parquet", index=index)
    if not index:
        table = pa.Table.from_pandas(frame, preserve_index=False)
        pyarrow.csv.write_csv(table, FOLDER / f"{name}.arrow.csv")
        pyarrow.parquet.write_table(table, FOLDER / f"{name}.arrow.parquet")


def expect(name, rows):
    (FOLDER / f"{name}.expected").write_text("".join("\t".join(map(str, row)) + "\n" for row in rows))


def labels(random, count):
    kinds = [[str(100 + at) for at in range(count)], [f"Town {chr(65 + at)}" for at in range(count)]]
    return [*kinds, ["X", *(f"g{at}" for at in range(1, count))]][random.integers(3)]


def edges(name, random):
    vertices = labels(random, 9)
    pairs = np.column_stack(np.triu_indices(9, 1))[random.permutation(36)[:20]]
    weights = random.integers(1, 400, 20) / 4 + 0.125
    source, target = [("source", "target"), ("From", "To"), ("gene A", "gene B")][random.integers(3)]
    columns = {source: [vertices[u] for u in pairs[:, 0]], target: [vertices[v] for v in pairs[:, 1]]}
    weighted = random.random() < 0.6
    if weighted:
        columns[random.choice(["weight", "count", "riders"])] = weights
    others = {"edge_id": np.arange(20) * 3, "serial": np.arange(20) + 7, "built": random.integers(1950, 2020, 20)}
    others |= {"class": random.integers(3, size=20), "author_position": random.integers(1, 5, 20)}
    columns |= {key: values for key, values in others.items() if random.random() < 0.4}
    frame = pd.DataFrame(columns)
    save(name, frame[random.permutation(frame.columns)], index=random.random() < 0.4)
    expect(name, zip(columns[source], columns[target], weights if weighted else np.ones(20), strict=True))


def square(name, random):
    vertices = labels(random, 6)
    upper = np.triu(random.integers(1, 40, (6, 6)) + 0.5, 1)
    frame = pd.DataFrame(upper + upper.T, vertices, vertices)
    margin = random.choice(["Total", "All", "Sum"])
    if random.random() < 0.5:
        frame[margin] = frame.sum(axis=1)
    if random.random() < 0.5:
        frame.loc[margin] = frame.sum()
    save(name, frame, index=True)
    expect(name, ((vertices[u], vertices[v], upper[u, v]) for u, v in np.argwhere(upper)))


def points(name, random):
    coordinates = random.normal(size=(15, 2)).round(3) + 0.0625
    names = [np.arange(15) + 1, 10**15 + random.permutation(15), [f"p{at}" for at in range(15)]][random.integers(3)]
    columns = {random.choice(["id", "CustomerID", "sample_no"]): names}
    others = {"label": random.integers(3, size=15), "Year": random.integers(2000, 2003, 15)}
    others |= {"species": random.choice(["oak", "elm"], 15)}
    columns |= {key: values for key, values in others.items() if random.random() < 0.5}
    frame = pd.DataFrame(columns)
    frame = frame[random.permutation(frame.columns)]
    frame.insert(random.integers(len(frame.columns) + 1), "width", coordinates[:, 0])
    frame["height"] = coordinates[:, 1]
    save(name, frame, index=random.random() < 0.4)
    expect(name, zip(names, *coordinates.T, strict=True))


for seed in range(25):
    for kind in (edges, square, points):
        kind(f"{kind.__name__}{seed}", np.random.default_rng(seed))
