"""A table is one graph, whether it is a frame of any library or a file."""

import io
import warnings

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from scipy.spatial.distance import cdist

import ohmic


class Stream:
    """A table of a library that Ohmic has never heard of."""

    def __init__(self, table):
        self.__arrow_c_stream__ = table.__arrow_c_stream__


def forms(frame, index, folder):
    frame.to_csv(folder / "table.csv", index=index)
    frame.to_parquet(folder / "table.parquet", index=index)
    arrow = pa.Table.from_pandas(frame, preserve_index=index)
    files = {"csv": folder / "table.csv", "parquet": folder / "table.parquet"}
    return {"pandas": frame, "arrow": arrow, "stream": Stream(arrow), **files}


def edges_of(graph, **options):
    result = ohmic.sparsify(graph, keep=1, **options)
    labels = result.labels or range(result.vertices)
    ends = zip(result.sources, result.targets, strict=True)
    return by_pair((labels[u], labels[v], weight) for (u, v), weight in zip(ends, result.weights, strict=True))


def by_pair(rows):
    return {" | ".join(sorted([str(u), str(v)])): weight for u, v, weight in rows}


def some_labels(random, count):
    kinds = [[100 + at for at in range(count)], [f"Town {chr(65 + at)}" for at in range(count)]]
    return [*kinds, [f"{at:03}" for at in range(count)], list(range(count))][random.integers(4)]


def random_edges(random):
    vertices = some_labels(random, 9)
    pairs = np.column_stack(np.triu_indices(9, 1))[random.permutation(36)[:20]]
    source, target = [("source", "target"), ("From", "To"), ("gene A", "gene B")][random.integers(3)]
    columns = {source: [vertices[u] for u in pairs[:, 0]], target: [vertices[v] for v in pairs[:, 1]]}
    weights = np.ones(20)
    if random.random() < 0.6:
        weights = columns[str(random.choice(["weight", "count", "riders"]))] = random.integers(1, 400, 20) / 4 + 0.125
    others = {"edge_id": np.arange(20) * 3, "serial": np.arange(20) + 7, "built": random.integers(1950, 2020, 20)}
    others |= {"class": random.integers(3, size=20), "when": pd.date_range("2020-01-01", periods=20)}
    columns |= {key: values for key, values in others.items() if random.random() < 0.4}
    frame = pd.DataFrame(columns, index=random.permutation(50)[:20] if random.random() < 0.5 else None)
    expected = by_pair(zip(columns[source], columns[target], weights, strict=True))
    return frame[random.permutation(frame.columns)], random.random() < 0.4, expected, {}


def random_square(random):
    size = random.integers(4, 8)
    vertices = some_labels(random, size)
    upper = np.triu(random.integers(1, 40, (size, size)) + 0.5, 1)
    frame = pd.DataFrame(upper + upper.T, vertices, list(map(str, vertices)))
    frame = frame.iloc[random.permutation(size)] if random.random() < 0.3 else frame
    margin = str(random.choice(["Total", "All", "Sum"]))
    if random.random() < 0.5:
        frame[margin] = frame.sum(axis=1)
    if random.random() < 0.5:
        frame = frame.rename(index=str)
        frame.loc[margin] = frame.sum()
    expected = by_pair((vertices[u], vertices[v], upper[u, v]) for u, v in np.argwhere(upper))
    return (
        (frame.reset_index(names="place"), False, expected, {})
        if random.random() < 0.3
        else (frame, True, expected, {})
    )


def random_points(random):
    points = random.normal(size=(15, 2)).round(3) + 0.0625
    names = [np.arange(15) + 1, 10**17 + random.permutation(15), [f"p{at}" for at in range(15)]][random.integers(3)]
    columns = {str(random.choice(["id", "CustomerID", "sample_no"])): names}
    others = {"label": random.integers(3, size=15), "Year": random.integers(2000, 2003, 15)}
    others |= {"species": random.choice(["oak", "elm"], 15)}
    frame = pd.DataFrame(columns | {key: values for key, values in others.items() if random.random() < 0.5})
    frame = frame[random.permutation(frame.columns)]
    frame.insert(int(random.integers(len(frame.columns) + 1)), "width", points[:, 0])
    frame["height"] = points[:, 1]
    kernel = np.exp(-cdist(points, points, "sqeuclidean") / 8)
    expected = by_pair((names[u], names[v], kernel[u, v]) for u, v in np.transpose(np.triu_indices(15, 1)))
    return frame, random.random() < 0.4, expected, {"points": True, "bandwidth": 2}


def random_memberships(random):
    members, joins = some_labels(random, 8), (random.random((8, 4)) < 0.5) | (np.arange(4) == 0)
    who, what = np.nonzero(joins)
    frame = pd.DataFrame({"author": [members[at] for at in who], "paper": what})
    frame[str(random.choice(["position", "pages", "year"]))] = random.integers(1, 30, len(who))
    shared = joins.astype(float) @ joins.T
    expected = by_pair((members[u], members[v], shared[u, v]) for u, v in np.transpose(np.triu_indices(8, 1)))
    return frame, random.random() < 0.4, expected, {"memberships": True}


@pytest.mark.filterwarnings("ignore::ohmic.OhmicWarning")
@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("table", [random_edges, random_square, random_points, random_memberships])
def test_every_form_of_a_table_is_one_graph(table, seed, tmp_path):
    frame, index, expected, options = table(np.random.default_rng(seed))
    for name, form in forms(frame, index, tmp_path).items():
        assert edges_of(form, **options) == pytest.approx(expected), name
        assert ohmic.verify(form, ohmic.sparsify(form, keep=1, **options), **options).distortion < 1e-6, name


@pytest.mark.parametrize("kind", [pd.DataFrame, pa.table])
def test_ids_neither_merge_nor_split(kind):
    big = 2**62
    mixed = kind({"source": np.array([big + 1, 2**64 - 1], np.uint64), "target": np.array([big + 2, -1], np.int64)})
    assert ohmic.sparsify(mixed).labels == [big + 1, big + 2, 2**64 - 1, -1]
    assert len(ohmic.reduce(mixed, [2**64 - 1, -1]).graph) == 1
    texts = kind({"source": [7, 8], "target": ["007", "7"]})
    assert edges_of(texts) == by_pair([(7, "007", 1), (8, 7, 1)])
    assert ohmic.sparsify(kind({"source": [big + 1, 2], "target": [2.0, 3.0]})).labels == [big + 1, 2, 3]
    with pytest.raises(ValueError, match="floats too large to tell labels apart"):
        ohmic.sparsify(kind({"source": [1, 2], "target": [2.0, float(big)]}))


@pytest.mark.parametrize("targets", [[2.0, np.nan, 4.0], ["2", "", "4"], [2, None, 4]])
def test_a_missing_end_is_no_vertex(targets, tmp_path):
    columns = {"source": [1, 9, 2], "target": targets, "weight": [5.0, 6, 7]}
    pd.DataFrame(columns).to_csv(tmp_path / "gaps.csv", index=False)
    for given in (pd.DataFrame(columns), pa.table(columns), tmp_path / "gaps.csv"):
        with pytest.raises(ValueError, match="missing='drop'"):
            ohmic.sparsify(given)
        assert edges_of(given, missing="drop") == by_pair([(1, 2, 5), (2, 4, 7)])
    result = ohmic.sparsify(pd.DataFrame(columns), missing="drop", fixed=[False, True, True])
    assert (result.indices.tolist(), result.graph.index.tolist(), result.fixed_edges) == ([0, 2], [0, 2], 1)


@pytest.mark.parametrize("labels", [[0, 1], [0, 1, 2], [1, 2, 3], [30, 10, 20, 40]])
def test_a_square_table_with_integer_labels_survives_read_csv(labels):
    cells = np.add.outer(labels, labels) * (1.0 - np.eye(len(labels)))
    saved = pd.DataFrame(cells, labels, labels)
    for frame in (saved, pd.read_csv(io.StringIO(saved.to_csv()), index_col=0)):
        result = ohmic.sparsify(frame, keep=1)
        assert result.labels == labels
        pd.testing.assert_frame_equal(result.graph, frame)
        assert np.array_equal(result.indices, np.flatnonzero(cells))


@pytest.mark.parametrize("names", [["a", "b"], [0, 1], ["src", "dst"]])
@pytest.mark.parametrize("rows", [[0, 1], [4, 2], [1, 2, 4], [5, 0, 3, 1]])
def test_what_filtering_leaves_of_an_index_is_no_column(names, rows):
    frame = pd.DataFrame([[10 + row, 11 + row] for row in range(6)], columns=names)
    frame = frame[:2] if rows == [0, 1] else frame.iloc[rows]
    assert edges_of(frame) == by_pair((10 + row, 11 + row, 1) for row in rows)


def test_three_rows_with_no_names_are_a_matrix_only_if_symmetric():
    assert edges_of(pd.DataFrame([[0, 1, 0], [1, 0, 3], [0, 3, 0]])) == by_pair([(0, 1, 1), (1, 2, 3)])
    rows = [[0, 1, 4], [1, 2, 5], [2, 3, 6]]
    assert edges_of(pd.DataFrame(rows), weight=2) == by_pair(rows)
    with pytest.warns(ohmic.OhmicWarning, match="took '2' as the weight"):
        assert edges_of(pd.DataFrame(rows)) == by_pair(rows)


def test_ends_may_be_an_index_or_span_columns():
    rows = pd.DataFrame({"from": list("aab"), "to": list("bbc")})
    counted = rows.value_counts().to_frame()
    for given in (counted, pa.table(counted)):
        assert edges_of(given) == by_pair([("a", "b", 2), ("b", "c", 1)])
    ranged = pd.DataFrame({"target": [1, 2], "count": [5, 6]}).rename_axis("source")
    for given in (ranged, pa.table(ranged)):
        assert edges_of(given) == by_pair([(0, 1, 5), (1, 2, 6)])
    places = pd.DataFrame({"c": ["x", "y"], "p": [1, 1], "d": ["y", "y"], "q": [1, 2]})
    assert edges_of(places, source=["c", "p"], target=["d", "q"]) == by_pair([("x:1", "y:1", 1), ("y:1", "y:2", 1)])


@pytest.mark.filterwarnings("ignore::ohmic.OhmicWarning")
def test_cross_tables_are_read_as_their_files(tmp_path):
    rows = pd.DataFrame({"who": list("aabbcd"), "what": list("xyxzzz"), "whom": list("bcceeb")})
    for other in ("what", "whom"):
        table = pd.crosstab(rows["who"], rows[other], margins=True)
        table.to_csv(tmp_path / "cross.csv")
        assert edges_of(table, duplicates="sum") == edges_of(tmp_path / "cross.csv", duplicates="sum")
        assert ohmic.verify(table, ohmic.sparsify(table, keep=1, duplicates="sum"), duplicates="sum").distortion < 1e-9
    shared = by_pair([("a", "b", 1), ("b", "c", 1), ("b", "d", 1), ("c", "d", 1)])
    assert edges_of(pd.crosstab(rows["who"], rows["what"]), memberships=True) == shared


def test_warnings_and_errors_name_keywords():
    rows = pd.DataFrame({"from": ["a", "b"], "to": ["b", "c"], "riders": [3, 9]})
    with pytest.warns(ohmic.OhmicWarning, match="took 'riders' as the weight.*; weight=None ignores it"):
        assert ohmic.sparsify(rows).graph["riders"].tolist() == [3, 9]
    with pytest.raises(ValueError, match="there is no column 'rider' for weight=; the columns are"):
        ohmic.sparsify(rows, weight="rider")


def test_the_columns_of_points_can_be_chosen(tmp_path):
    random = np.random.default_rng(0)
    frame = pd.DataFrame({"a": random.random(30), "b": random.random(30), "grade": random.integers(3, size=30)})
    frame.loc[4, "b"] = np.nan
    options = {"points": True, "bandwidth": 1, "missing": "drop"}
    kept = frame.dropna()
    kernel = np.exp(-cdist(kept, kept, "sqeuclidean") / 2)
    expected = by_pair((kept.index[u], kept.index[v], kernel[u, v]) for u, v in np.transpose(np.triu_indices(29, 1)))
    for form in forms(frame, False, tmp_path).values():
        with pytest.raises(ValueError, match="'grade' looks like classes.* with columns="):
            ohmic.sparsify(form, **options)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "the graph's cluster signal")
            assert edges_of(form, columns=["a", "b", "grade"], **options) == pytest.approx(expected)


def test_a_row_of_totals_is_no_point():
    frame = pd.DataFrame({"a": [0.5, 1.5, 2.0], "b": [1.5, 0.5, 0.25]}, list("pqr"))
    frame.loc["Total"] = frame.sum()
    assert ohmic.sparsify(frame, points=True, bandwidth=1).labels == list("pqr")


def test_views_of_strings_come_back_as_views():
    view = pa.string_view()
    ends = {"source": pa.array(["a", "b", "b"], view), "target": pa.array(["b", "b", "c"], view).dictionary_encode()}
    table = pa.table(ends | {"tags": pa.array([["x"], [], ["y"]], pa.list_(view)), "weight": [2.0, 1, 3]})
    kept = ohmic.sparsify(table, weight="weight").graph
    assert (kept.schema, kept.to_pylist()) == (table.schema, table.to_pylist()[::2])


def test_polars_comes_back_as_polars():
    pl = pytest.importorskip("polars")
    columns = {"from": ["a", "b", "b"], "to": ["b", "b", "c"], "count": [2.0, 1, 3], "tags": [["x"], [], ["y"]]}
    for labels in (pl.String, pl.Categorical, pl.Enum(["a", "b", "c"])):
        table = pl.DataFrame(columns, schema_overrides={"from": labels, "to": labels})
        kept = ohmic.sparsify(table, weight="count").graph
        assert (type(kept), kept.schema, kept.rows()) == (pl.DataFrame, table.schema, table.rows()[::2])
        assert ohmic.reduce(table, ["a", "c"], weight="count").graph.rows() == [("a", "c", pytest.approx(1.2))]
