"""Graphs beyond memory: streaming in a small heap, and what a run on Spark sends and holds."""

import json
import re
import subprocess
import tempfile
from pathlib import Path

import numpy as np

from harness import NO_SLOWER, ROOT, WORK, Summary, available, cached, graph, json_of, ohmic, release, row
from oracle import Original, read_edges

VERTICES, COMMUNITY, ROWS, ROWS_AT_ONCE = 100_000, 10_000, 112_000_000, 4_000_000


def write_large(path: Path) -> None:
    """Ten dense communities, as unsorted rows with repeats, which merge into just over 100 million edges."""
    random = np.random.default_rng(1)
    texts = np.array([f"{VERTICES + vertex}\t" for vertex in range(VERTICES)], dtype="S7")
    labels = texts.view(np.uint8).reshape(-1, 7)
    with open(path, "wb") as file:
        for _ in range(ROWS // ROWS_AT_ONCE):
            u = random.integers(VERTICES, size=ROWS_AT_ONCE)
            inside = u // COMMUNITY * COMMUNITY + random.integers(COMMUNITY, size=ROWS_AT_ONCE)
            v = np.where(random.random(ROWS_AT_ONCE) < 0.97, inside, random.integers(VERTICES, size=ROWS_AT_ONCE))
            lines = np.hstack([labels[u], labels[v]])
            lines[:, -1] = ord("\n")
            lines.tofile(file)


def beside_memory(name: str, how: str, summary: Summary, result: Path) -> None:
    resident = ohmic("sparsify", graph(name), "--epsilon", 0.5, "-o", WORK / "out.tsv")
    sizes = [each["keptEdges"] / each["vertices"] for each in (summary, resident)]
    row(f"{name} {how}: passes", summary["passes"], at_most=50)
    row("its edges / those in memory", sizes[0] / sizes[1], at_most=1.1, detail=f"{sizes[0]:.2f} a vertex")
    row("edges a vertex in memory", sizes[1], at_most={"cloud": 7.2, "tiers": 6.8}.get(name))
    if name in ("airports", "ddi"):
        true = Original(read_edges(graph(name))).extremes(read_edges(result)).distortion
        row("the oracle's distortion / the bound", true / summary["distortionBound"], at_most=1)


def streamed() -> None:
    result = WORK / "streamed.tsv"
    for name in available("airports", "ddi", "blocks", "cloud", "tiers"):
        beside_memory(
            name, "streamed", ohmic("sparsify", graph(name), "--epsilon", 0.5, "--stream", "-o", result), result
        )
    summary = ohmic("sparsify", graph("blocks"), "--stream", "-o", result, heap="160m")
    row("blocks streamed in 160 MB: distortion bound", summary["distortionBound"], at_most=0.5)


def large() -> None:
    command = ("sparsify", cached("large.tsv", write_large), "--stream", "--temp-dir", WORK, "-o", WORK / "out.tsv")
    runs = [program(*command, heap="1g") for program in (ohmic, release)]
    ours, theirs = (sum(summary["seconds"].values()) for summary in runs)
    sizes = " and ".join(f"{summary['keptEdges'] / VERTICES:.2f}" for summary in runs)
    row("large, streamed in 1 GB: millions of edges", runs[0]["edges"] / 1e6, at_least=100)
    row("its time / the release's", ours / theirs, at_most=NO_SLOWER, detail=f"{ours:.0f} s, {theirs:.0f} s")
    row("its distortion bound", runs[0]["distortionBound"], at_most=0.5, detail=f"{sizes} edges a vertex")
    row("its passes", runs[0]["passes"], at_most=50)


def traffic(log: Path) -> tuple[int, int, int]:
    """From Spark's event log: the bytes shuffled to merge the rows, shuffled in passes, and sent to the driver."""
    reading = passes = results = 0
    jobs_since_cached = 0
    for line in log.read_text().splitlines():
        event = json.loads(line)
        if event["Event"] == "SparkListenerJobStart":
            jobs_since_cached += "Ohmic edges" in line
        elif event["Event"] == "SparkListenerTaskEnd":
            metrics = event["Task Metrics"]
            written = metrics["Shuffle Write Metrics"]["Shuffle Bytes Written"]
            if jobs_since_cached <= 1:
                reading += written
            else:
                passes += written
            results += metrics["Result Size"]
    return reading, passes, results


def on_spark(folder: str, command: str, name: str, *options: object) -> tuple[Summary, Path]:
    """One run on two executor JVMs. Gives the summary and the one file that it wrote, with tabs for commas."""
    home = Path(tempfile.mkdtemp(dir=folder))
    (home / "jars").mkdir()
    (home / "RELEASE").touch()
    (home / "events").mkdir()
    built = ROOT / "spark" / "target"
    settings = {
        "master": "local-cluster[2,1,1024]",
        "ui.enabled": "false",
        "executor.extraClassPath": f"{built / 'ohmic-spark-submit.jar'}:{(built / 'spark.classpath').read_text()}",
        "eventLog.enabled": "true",
        "eventLog.dir": home / "events",
        "eventLog.compress": "false",
        "eventLog.rolling.enabled": "false",
        "cleaner.periodicGC.interval": "2s",  # So that the collector's log samples the live heap.
    }
    flags = [f"-Dspark.{key}={value}" for key, value in settings.items()] + ["-Xmx512m", f"-Xlog:gc:{home / 'gc'}"]
    summary = json_of(
        [ROOT / "spark" / "run", command, graph(name), "-o", home / "result", "--json", *options],
        JAVA_OPTS=" ".join(flags),
        SPARK_HOME=str(home),
        SPARK_SCALA_VERSION="2.13",
        SPARK_LOCAL_IP="127.0.0.1",
    )
    reading, passes, results = traffic(next((home / "events").glob("app-*")))
    live = max(map(int, re.findall(r"Pause Full.*->(\d+)M", (home / "gc").read_text())))
    row(
        f"{command} {name} on Spark in {summary['partitions']} partitions, passes",
        summary["passes"],
        detail=f"shuffled {reading / 1e6:.1f} MB to read and {passes / 1e6:.0f} MB in passes; "
        f"{results / 1e6:.0f} MB to the driver, whose live heap reached {live} MB",
    )
    table = home / "result.tsv"
    table.write_text(next((home / "result").glob("part-*")).read_text().replace(",", "\t"))
    return summary, table


def spark() -> None:
    subprocess.run([ROOT / "spark" / "run", "--help"], check=True, stdout=subprocess.DEVNULL)
    with tempfile.TemporaryDirectory(dir=WORK) as folder:
        for name in available("airports", "ddi"):
            beside_memory(name, "on Spark", *on_spark(folder, "sparsify", name, "--epsilon", "0.5"))
            on_spark(folder, "resistances", name)
        on_spark(folder, "sparsify", "blocks", "--partitions", 8)


def run() -> None:
    streamed()
    large()
    spark()
