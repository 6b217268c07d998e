"""Python, Java and the command keep the same edges at the same weights."""

import json
import re

import jpype
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import ohmic
from graphs import ROOT, dense_graph, python, shuffled_edges, symmetric

A = dense_graph()
N = len(A)
U, V, W = shuffled_edges(A)


def command(*arguments):
    done = python("-m", "ohmic", *arguments, "--json")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def rows_of(path):
    return pd.read_csv(path, sep="\t", names=["source", "target", "weight"], float_precision="round_trip")


def by_pair(rows):
    return {frozenset((source, target)): weight for source, target, weight in rows}


def from_java(sources, targets, weights):
    """Through the public API, with none of the package's own classes."""
    ohmic.sparsify("sample:karate")
    ends = (jpype.JArray(jpype.JInt)(array.tolist()) for array in (sources, targets))
    sparsifier = jpype.JClass("dev.ohmic.sparsify.Sparsifier").epsilon(0.5).seed(7)
    kept = sparsifier.sparsify(N, *ends, jpype.JArray(jpype.JDouble)(weights.tolist()))
    return list(kept.indices()), list(kept.weights())


def test_numbered_vertices(tmp_path):
    given, kept = tmp_path / "given.tsv", tmp_path / "kept.tsv"
    rows = pd.DataFrame({"source": U, "target": V, "weight": W})
    rows.to_csv(given, sep="\t", header=False, index=False)
    fields = command("sparsify", given, "--seed", 7, "-o", kept)
    expected = symmetric(N, *(column for _, column in rows_of(kept).items()))
    places, weights = from_java(U, V, W)
    assert np.array_equal(symmetric(N, U[places], V[places], weights), expected)

    assert ohmic.sparsify(rows, seed=7).indices.tolist() == places
    for graph in (
        sparse.csr_array(A),
        A,
        rows,
        (np.stack([U, V]), W),
        nx.from_pandas_edgelist(rows, edge_attr=True),
        given,
    ):
        result = ohmic.sparsify(graph, seed=7)
        assert by_pair(zip(result.sources, result.targets, result.weights, strict=True)) == by_pair(
            rows_of(kept).itertuples(index=False)
        )
        for name, value in result.summary.items():
            assert value == fields[re.sub("_(.)", lambda letter: letter[1].upper(), name)], name
    assert ohmic.verify(given, kept, 0.5).within_epsilon


def test_named_vertices_in_both_directions(tmp_path):
    given, kept = tmp_path / "given.tsv", tmp_path / "kept.tsv"
    rows = pd.DataFrame({"source": np.r_[U, V], "target": np.r_[V, U], "weight": np.r_[W, W]})
    rows[["source", "target"]] = "v" + rows[["source", "target"]].astype(str)
    rows.to_csv(given, sep="\t", header=False, index=False)
    command("sparsify", given, "--edges", 700, "-o", kept)
    expected = by_pair(rows_of(kept).itertuples(index=False))
    assert by_pair(ohmic.sparsify(rows, edges=700).graph.itertuples(index=False)) == expected
    assert by_pair(ohmic.sparsify(nx.read_weighted_edgelist(given), edges=700).graph.edges(data="weight")) == expected


@pytest.mark.filterwarnings("ignore:the graph's cluster signal")
def test_points_and_memberships(tmp_path):
    given, kept = tmp_path / "given.tsv", tmp_path / "kept.tsv"
    random = np.random.default_rng(0)
    points = pd.DataFrame(random.normal(size=(120, 3)))
    rows = pd.DataFrame({"member": random.integers(150, size=400), "group": random.integers(5, size=400)})
    rows["member"] = "m" + rows["member"].astype(str)
    for kind, table in (("points", points), ("memberships", rows)):
        table.to_csv(given, sep="\t", header=False, index=False)
        fields = command("sparsify", given, f"--{kind}", "-o", kept)
        result = ohmic.sparsify(table, **{kind: True})
        ends = (np.take(result.labels, numbers) for numbers in (result.sources, result.targets))
        assert by_pair(zip(*ends, result.weights, strict=True)) == by_pair(rows_of(kept).itertuples(index=False))
        assert (result.edges, result.unchanged) == (fields["edges"], False)


def test_java_chooses_among_parallel_edges_as_for_its_own_callers():
    sources, targets, weights = np.r_[U, U], np.r_[V, V], np.r_[W, W[::-1]]
    result = ohmic.sparsify((np.stack([sources, targets]), weights), seed=7)
    assert (result.indices.tolist(), result.weights.tolist()) == from_java(sources, targets, weights)


def test_the_command_keeps_its_exit_status():
    done = python("-m", "ohmic", "sparsify", "no such file")
    assert (done.returncode, done.stdout) == (2, "")
    assert "no such file" in done.stderr


def test_the_version_is_the_jars():
    assert f"\n  <version>{ohmic.__version__}</version>" in (ROOT / "pom.xml").read_text()
