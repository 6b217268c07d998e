"""Writes graphs and tables with the libraries that users have, into the folder given.

A graph's file is named CASE.KIND.EXTENSION, and CASE.expected lists its edges.
"""

import decimal
import sys
import tarfile
from pathlib import Path
from typing import Any

import h5py
import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import scipy.io
import scipy.sparse as sp

folder = Path(sys.argv[1])
random = np.random.default_rng(1)


def expect(case: str, sources: Any, targets: Any, weights: Any) -> None:
    rows = (f"{u}\t{v}\t{float(w)!r}\n" for u, v, w in zip(sources, targets, weights, strict=True))
    (folder / f"{case}.expected").write_text("".join(rows), encoding="utf-8")


# Quarters are exact in every type of float.
upper = sp.triu(sp.csr_array(random.integers(1, 40, (12, 12)) * (random.random((12, 12)) < 0.5) / 4), 1).tocoo()
u, v, w = upper.row.astype(np.int64), upper.col.astype(np.int64), upper.data
ones = np.ones(len(w))
matrix = sp.csr_array(upper + upper.T)
dense = matrix.toarray()
names = np.array([f"gène {i}" for i in range(12)])
expect("weighted", u, v, w)
expect("plain", u, v, ones)
expect("doubled", u, v, 3 * w)
expect("matlab", u + 1, v + 1, w)
expect("logical", u + 1, v + 1, ones)
expect("named", names[u], names[v], w)
expect("strings", names[u], names[v], ones)


def write_numpy() -> None:
    for form in ["csr", "csc", "coo", "dia"]:
        sp.save_npz(folder / f"weighted.{form}.npz", matrix.asformat(form))
    for order, coords in [("C", np.array([u, v])), ("F", np.c_[u, v].T)]:
        np.savez(folder / f"weighted.coords{order}.npz", coords=coords, data=w, shape=(12, 12), format=b"coo")
    halves = sp.coo_array((np.r_[w + 1, -ones], (np.r_[u, u], np.r_[v, v])), shape=(12, 12))
    sp.save_npz(folder / "repeats.npz", halves)
    sp.save_npz(folder / "weighted.bsr.npz", matrix.tobsr((2, 3)))
    sp.save_npz(folder / "weighted.stored.npz", sp.csr_matrix(matrix, dtype=np.float32), compressed=False)
    sp.save_npz(folder / "weighted.lower.npz", sp.csr_array(upper.T))
    sp.save_npz(folder / "doubled.unequal.npz", sp.csr_array(upper + 2 * upper.T))
    sp.save_npz(folder / "plain.bool.npz", matrix.astype(bool))
    for kind in ["<f8", ">f8", "<f4", "<f2"]:
        np.save(folder / f"weighted.dense{kind[1:]}{'big' * (kind[0] == '>')}.npy", dense.astype(kind))
    np.save(folder / "weighted.fortran.npy", np.asfortranarray(upper.toarray()))
    for kind in ["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f8"]:
        np.save(folder / f"plain.rows-{kind}.npy", np.c_[u, v].astype(kind))
    np.save(folder / "plain.columns.npy", np.array([u, v]))
    np.save(folder / "plain.transposed.npy", np.array([u, v]).T)
    np.save(folder / "weighted.rows.npy", np.c_[u, v, w])
    np.save(folder / "weighted.columns.npy", np.array([u, v, w]))
    np.save(folder / "strings.unicode.npy", np.c_[names[u], names[v]])
    np.savetxt(folder / "plain.index.txt", np.array([u, v]))
    features = random.random((12, 2))
    np.savez(folder / "weighted.learning.npz", edge_index=np.array([u, v]), edge_weight=w, x=features)
    np.savez_compressed(folder / "weighted.vectors.npz", dst=v, weight=w, src=u)
    parts = {"data": matrix.data, "indices": matrix.indices, "indptr": matrix.indptr, "shape": matrix.shape}
    objects = np.array([{}], dtype=object)
    np.savez(folder / "weighted.prefixed.npz", notes=objects, **{f"adj_{key}": part for key, part in parts.items()})
    np.savez(folder / "two.npz", a=dense, b=np.c_[u, v])
    np.save(folder / "objects.npy", objects)
    with tarfile.open(folder / "weighted.packed.tar.gz", "w:gz") as archive:
        archive.add(folder / "weighted.csr.npz", "data/" + "long" * 40 + "/graph.npz")


def write_matlab() -> None:
    scipy.io.savemat(folder / "matlab.sparse.mat", {"A": sp.csc_matrix(matrix), "xy": random.random((12, 2))})
    scipy.io.savemat(folder / "matlab.dense.mat", {"title": "a graph", "W": dense}, do_compression=True)
    problem = {"name": "x", "A": sp.csc_matrix(matrix), "id": 7, "aux": {"names": np.array(["a", 1], dtype=object)}}
    scipy.io.savemat(folder / "matlab.struct.mat", {"Problem": problem}, do_compression=True)
    scipy.io.savemat(folder / "matlab.zeros.mat", {"Problem": {**problem, "Zeros": sp.eye(12, format="csc")}})
    nested: dict[str, Any] = {"A": dense}
    for _ in range(25):
        nested = {"inner": nested}
    scipy.io.savemat(folder / "nested.mat", nested)
    scipy.io.savemat(folder / "matlab.edges.mat", {"E": np.c_[u + 1, v + 1, w]})
    scipy.io.savemat(folder / "logical.sparse.mat", {"A": sp.csc_matrix(matrix).astype(bool)})
    # No free library writes version 7.3, so this follows MATLAB's layout in HDF5.
    packed = {"chunks": True, "compression": "gzip"}
    for kind in ["sparse", "dense", "chunks", "edges"]:
        path = folder / f"matlab.{kind}73.mat"
        with h5py.File(path, "w", userblock_size=512) as file:
            if kind == "sparse":
                node = file.create_group("Problem").create_group("A")
                node.attrs["MATLAB_sparse"] = np.uint64(12)
                node.create_dataset("data", data=matrix.data, chunks=(7,), compression="gzip")
                node.create_dataset("ir", data=matrix.indices.astype(np.uint64), **packed)
                node.create_dataset("jc", data=matrix.indptr.astype(np.uint64))
            elif kind == "edges":
                node = file.create_dataset("E", data=np.array([u + 1, v + 1, w]), **packed)
            else:
                node = file.create_dataset("W", data=dense, chunks=(5, 7) if kind == "chunks" else None)
            node.attrs["MATLAB_class"] = np.bytes_("double")
        with path.open("r+b") as raw:
            raw.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def write_parquet() -> None:
    frame = pd.DataFrame({"weight": w, "to": names[v], "from": names[u]})
    for codec in [None, "snappy", "gzip", "zstd", "lz4"]:
        frame.to_parquet(folder / f"named.{codec}.parquet", compression=codec)
    frame.astype({"to": "category", "weight": "float32"}).iloc[::-1].to_parquet(folder / "named.category.parquet")
    square = pd.DataFrame(matrix.toarray(), index=names, columns=names)
    square.to_parquet(folder / "named.square.parquet")
    extras = {"at": pd.date_range("2020", periods=len(u)), "tags": [[1, 2]] * len(u), "node_a": u, "node_b": v}
    pd.DataFrame(extras).to_parquet(folder / "plain.extras.parquet")
    money = pa.array([decimal.Decimal(str(x)) for x in w], pa.decimal128(9, 2))
    pq.write_table(pa.table({"src": u, "dst": v, "weight": money}), folder / "weighted.decimal.parquet")

    pairs = np.unique(np.sort(random.integers(0, 400, (45_000, 2)), axis=1), axis=0)
    pairs = random.permutation(pairs[pairs[:, 0] < pairs[:, 1]]) * 2**33 + 5
    weights = random.random(len(pairs))
    missing = random.random(len(pairs)) < 0.1
    expect("large", pairs[~missing, 0], pairs[~missing, 1], weights[~missing])
    numbers = pa.table({"src": pairs[:, 0], "dst": pa.array(pairs[:, 1], mask=missing), "weight": weights})
    texts = numbers.cast(pa.schema({"src": pa.string(), "dst": pa.string(), "weight": pa.float64()}))
    for kind, table, ends in [
        ("deltas", numbers, "DELTA_BINARY_PACKED"),
        ("split", numbers, "BYTE_STREAM_SPLIT"),
        ("lengths", texts, "DELTA_LENGTH_BYTE_ARRAY"),
        ("prefixes", texts, "DELTA_BYTE_ARRAY"),
        ("lookups", numbers, None),
        ("words", texts, None),
    ]:
        encodings = {"src": ends, "dst": ends, "weight": "BYTE_STREAM_SPLIT"} if ends else None
        for version in ["1.0", "2.0"]:
            options = {"use_dictionary": not ends, "column_encoding": encodings, "data_page_version": version}
            sizes = {"row_group_size": 15_000, "data_page_size": 4096, "dictionary_pagesize_limit": 20_000}
            pq.write_table(table, folder / f"large.{kind}{version[0]}.parquet", **options, **sizes)
            pq.write_table(table[:60], folder / f"small-{kind}{version[0]}.parquet", compression=None, **options)


def write_text() -> None:
    graph = nx.Graph()
    graph.add_weighted_edges_from(zip(u.tolist(), v.tolist(), w, strict=True), weight="capacity")
    nx.write_edgelist(graph, folder / "weighted.capacity.txt")
    nx.write_adjlist(graph, folder / "plain.lists.txt")
    graph = nx.from_scipy_sparse_array(matrix)
    nx.write_multiline_adjlist(graph, folder / "weighted.lines.txt")
    nx.write_pajek(graph, folder / "weighted.networkx.net")
    nx.write_gml(graph, folder / "weighted.networkx.gml")
    nx.write_graphml(graph, folder / "weighted.networkx.graphml")
    igraph.Graph(np.c_[u, v].tolist(), edge_attrs={"weight": w}).write_gml(str(folder / "weighted.igraph.gml"))
    grid = nx.grid_2d_graph(3, 4)
    expect("grid", *zip(*grid.edges, strict=True), np.ones(len(grid.edges)))
    nx.write_edgelist(grid, folder / "grid.bare.txt", data=False)
    nx.write_edgelist(grid, folder / "grid.commas.csv", delimiter=",")
    nx.write_adjlist(grid, folder / "grid.lists.adjlist")
    frame = pd.DataFrame({"payer": names[u], "payee": names[v], "amount": w})
    frame.to_csv(folder / "named.indexed.csv")
    pd.read_csv(folder / "named.indexed.csv").to_csv(folder / "named.twice.csv")
    frame.set_index(["payer", "payee"])["amount"].rename(None).to_csv(folder / "named.series.csv")
    frame.set_axis(range(3), axis=1).to_csv(folder / "named.numbered.csv", index=False)
    frame.pivot(index="payer", columns="payee", values="amount").to_csv(folder / "named.crossed.csv")
    pd.DataFrame(dense, columns=names).to_csv(folder / "named.columns.csv")
    pd.DataFrame(dense, index=names).to_csv(folder / "named.rows.csv")
    pd.DataFrame(dense, index=names, columns=names).iloc[::-1].to_csv(folder / "named.reversed.csv")


def write_tables() -> None:
    cells = np.array([[1.5, 0, 3], [4, 1, -6]])
    np.save(folder / "table-rows.npy", cells)
    np.save(folder / "table-columns.npy", np.asfortranarray(cells.astype(np.float32)))
    np.savez(folder / "table-among.npz", y=cells[:, 0], X=cells)
    sp.save_npz(folder / "table-sparse.npz", sp.csc_array(cells))
    scipy.io.savemat(folder / "table-matlab.mat", {"X": cells})
    frame = pd.DataFrame({"a": cells[:, 0], "b": cells[:, 1] > 0, "c": cells[:, 2].astype(int)}, index=[7, 3])
    frame.to_parquet(folder / "table-frame.parquet")
    frame.to_csv(folder / "table-once.csv")
    pd.read_csv(folder / "table-once.csv").to_csv(folder / "table-twice.csv")
    pd.read_csv(folder / "table-twice.csv").to_csv(folder / "table-thrice.csv")


write_numpy()
write_matlab()
write_parquet()
write_text()
write_tables()
