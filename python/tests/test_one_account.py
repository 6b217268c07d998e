"""Each kind of run tells the same facts in the terminal, in the JSON, in Python, and on the pages of both."""

import html
import json
import re
import warnings
from dataclasses import dataclass, field

import jpype
import numpy as np
import pandas as pd
import pytest

import ohmic
from graphs import blocks, dense_graph
from ohmic._jvm import java_class, jdk_class


def rows_of(matrix):
    sources, targets = np.nonzero(matrix)
    return pd.DataFrame({"source": sources, "target": targets, "weight": matrix[sources, targets]})


A = dense_graph(40)
EDGES = rows_of(np.triu(A))
ARCS = rows_of(A * np.arange(1, 41))
BLOCKS = rows_of(np.triu(blocks(size=20)[0]))
PATH = rows_of(np.eye(6, k=1))
POINTS = pd.DataFrame(np.random.default_rng(0).random((40, 2)), columns=["x", "y"])
ONE_FAR = pd.concat([POINTS, pd.DataFrame({"x": [99.5], "y": [99.5]})], ignore_index=True)
CLUBS = pd.DataFrame({"member": [*range(30), *range(20, 40)], "group": ["a"] * 30 + ["b"] * 20})


@dataclass
class Run:
    """A run, and what is known of it beforehand. The texts are parts of what it must say."""

    table: pd.DataFrame
    keywords: dict
    grade: str
    asked: str
    size: str = f"40 vertices, {len(EDGES)} edges"
    verdict: str = ""
    meaning: str = ""
    warning: str = ""
    fields: dict = field(default_factory=dict)
    from_file: bool = False


IN_BLOCKS = f"60 vertices, {len(BLOCKS)} edges"
RUNS = {
    "plain": Run(EDGES, {"epsilon": 0.5}, "good", "epsilon 0.5", verdict="every cut"),
    "backbone": Run(EDGES, {"condition": 20}, "good", "condition number", verdict="condition number"),
    "arcs": Run(ARCS, {"epsilon": 0.5, "directed": True}, "good", "0.5", f"40 vertices, {len(ARCS):,} arcs", "flow"),
    "fixed edges": Run(EDGES, {"epsilon": 0.5, "fixed": EDGES.iloc[:7, :2]}, "good", "0.5", fields={"fixed_edges": 7}),
    "points": Run(
        POINTS,
        {"epsilon": 0.5, "points": True, "bandwidth": 2},
        "good",
        "0.5",
        "40 vertices, 780 edges",
        meaning="bandwidth 2",
    ),
    "a lone point": Run(
        ONE_FAR,
        {"epsilon": 0.5, "points": True, "bandwidth": 2},
        "good",
        "0.5",
        "41 vertices, 780 edges, 2 components",
        meaning="bandwidth 2",
        warning="1 point",
    ),
    "neighbours": Run(
        POINTS,
        {"epsilon": 0.5, "points": True, "neighbours": 39},
        "good",
        "0.5",
        "40 vertices, 780 edges",
        meaning="39 nearest",
    ),
    "memberships": Run(
        CLUBS, {"epsilon": 0.5, "memberships": True}, "good", "0.5", "40 vertices, 580 edges", meaning="group"
    ),
    "clusters met": Run(BLOCKS, {"clusters": 3}, "good", "3 clusters", IN_BLOCKS, "3 clusters"),
    "clusters missed": Run(
        BLOCKS, {"clusters": 3, "edges": 60}, "poor", "3 clusters and 60 edges", IN_BLOCKS, warning="overlap"
    ),
    "original weights": Run(
        EDGES, {"keep": 0.5, "original_weights": True}, "good", "original weights", verdict="keeps at least"
    ),
    "unchanged": Run(PATH, {"epsilon": 0.5}, "unchanged", "0.5", "6 vertices, 5 edges", "kept every edge"),
    "unmeasured": Run(EDGES, {"edges": 300, "verify": False}, "unmeasured", "300 edges", verdict="nothing is promised"),
    "poor": Run(EDGES, {"edges": 40, "method": "uniform"}, "poor", "40 edges", warning="splits the graph"),
    "a warning about the input": Run(ARCS, {"epsilon": 0.5}, "good", "0.5", warning="differ", from_file=True),
}


def command(*arguments):
    """Its standard output and error. It runs in this process, as a JVM for each run would take minutes."""
    out, err = (jdk_class("io.ByteArrayOutputStream")() for _ in range(2))
    streams = java_class("cli.shell.Streams")(jdk_class("io.InputStream").nullInputStream(), out, err, False)
    status = java_class("cli.Main").run(streams, jpype.JArray(jpype.JString)(list(map(str, arguments))))
    assert status == 0, err.toString("UTF-8")
    return str(out.toString("UTF-8")), str(err.toString("UTF-8"))


def flags_of(keywords, folder):
    flags = []
    for name, value in keywords.items():
        if isinstance(value, pd.DataFrame):
            value.to_csv(folder / "fixed.csv", index=False)
            value = folder / "fixed.csv"
        flag = name.replace("_", "-")
        flags += [f"--{flag}"] if value is True else [f"--no-{flag}"] if value is False else [f"--{flag}", value]
    return flags


def snake_case(fields):
    return {re.sub("([A-Z])", r"_\1", name).lower(): value for name, value in fields.items()}


def as_flags(text):
    return text.replace("clusters=K", "--clusters K").replace("duplicates='sum'", "--duplicates sum")


def top_of(page):
    """The text between the heading and the first figure."""
    top = re.search(r"</h1>(.*?)<figure", page.read_text(encoding="utf-8"), re.DOTALL)[1]
    return html.unescape(re.sub("<[^>]*>", "", top.replace("</b>", " ")))


def issued_by(call):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = call()
    assert [str(each.message) for each in caught] == list(result.warnings)
    return result


def assert_rounds_up(pattern, text, bound):
    shown = float(re.search(pattern, text)[1])
    assert bound <= shown <= 1.01 * bound


@pytest.mark.parametrize("kind", RUNS)
def test_every_side_tells_the_same_facts(kind, tmp_path):
    run, given = RUNS[kind], tmp_path / "given.csv"
    run.table.to_csv(given, index=False)
    arguments = ["sparsify", given, *flags_of(run.keywords, tmp_path)]
    _, terminal = command(*arguments, "-o", tmp_path / "kept.graphml")
    told = snake_case(json.loads(command(*arguments, "--json", "--report", tmp_path / "command.html")[0]))
    graph = given if run.from_file else run.table
    result = issued_by(lambda: ohmic.sparsify(graph, **run.keywords, report=tmp_path / "python.html"))

    assert told["grade"] == run.grade
    assert run.asked in told["asked"] and run.verdict in told["verdict"]
    assert run.meaning in told["edge_meaning"] if run.meaning else "edge_meaning" not in told
    assert any(run.warning in warning for warning in told["warnings"]) or not run.warning
    assert run.fields.items() <= told.items()
    unit = "arcs" if told["directed"] else "edges"
    assert run.size.startswith(f"{told['vertices']} vertices, {told['edges']:,} {unit}")

    # JSON has no infinity.
    assert {name: None if value == np.inf else value for name, value in result.summary.items()}.items() <= told.items()
    assert (result.grade, result.verdict, result.asked) == (told["grade"], told["verdict"], told["asked"])
    assert result.edge_meaning == told.get("edge_meaning")
    assert list(map(as_flags, result.warnings)) == told["warnings"]

    page = top_of(tmp_path / "command.html")
    assert as_flags(top_of(tmp_path / "python.html")) == page
    assert f"Asked for: {told['asked']}." in page
    for side in (terminal, as_flags(str(result)), page):
        said = side.lower()
        assert run.size in side
        assert f"{told['grade']}: {told['verdict']}".lower() in said
        assert (run.meaning if side is terminal else told.get("edge_meaning", "")).lower() in said
        assert told["asked"].lower() in said
        assert said.count("warning: ") == len(told["warnings"])
        assert all(f"warning: {warning}".lower() in said for warning in told["warnings"])
        if not told["unchanged"]:
            assert f"{told['kept_edges']:,} {unit}" in side
        if told["verified"] and not told["unchanged"]:
            pattern = r"([\d.]+) its (?:certain )?bound" if side is page else r"\); at most ([\d.]+)"
            assert_rounds_up(pattern, side, told["distortion_bound"])
        if "fixed_edges" in told:
            assert f"{told['fixed_edges']} fixed" in side


@pytest.mark.parametrize("kind", ["plain", "arcs", "a lone point", "neighbours", "a warning about the input"])
def test_verify_tells_what_the_command_does(kind, tmp_path):
    run, given, kept = RUNS[kind], tmp_path / "given.csv", tmp_path / "kept.graphml"
    run.table.to_csv(given, index=False)
    flags = flags_of(run.keywords, tmp_path)
    command("sparsify", given, *flags, "-o", kept)
    told = snake_case(json.loads(command("verify", given, kept, *flags, "--json")[0]))
    result = issued_by(lambda: ohmic.verify(given, kept, **run.keywords))
    assert result.summary.items() <= told.items() and result.edge_meaning == told.get("edge_meaning")
    assert (result.grade, result.within_epsilon) == ("good", True)
    assert list(map(as_flags, result.warnings)) == told["warnings"]


def test_reduce_tells_what_the_command_does(tmp_path):
    given, terminals = tmp_path / "given.csv", tmp_path / "terminals.txt"
    ARCS.to_csv(given, index=False)
    terminals.write_text("\n".join(map(str, range(30))))
    told = snake_case(json.loads(command("reduce", given, "--terminals", terminals, "--epsilon", 0.5, "--json")[0]))
    result = issued_by(lambda: ohmic.reduce(given, range(30), 0.5))
    assert result.summary.items() <= told.items() and (result.grade, result.asked) == ("good", "epsilon 0.5")
    assert list(map(as_flags, result.warnings)) == told["warnings"] != []


def test_warnings_about_a_frame_reach_the_result_and_its_page(tmp_path):
    trips = ARCS.rename(columns={"weight": "riders"})
    result = issued_by(lambda: ohmic.sparsify(trips, 0.5, report=tmp_path / "page.html"))
    choice, directions = result.warnings
    assert "took 'riders' as the weight" in choice and "two directions differ" in directions
    assert all(warning in top_of(tmp_path / "page.html") for warning in result.warnings)
