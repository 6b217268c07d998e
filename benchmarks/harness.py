"""Runs suites from suites/, and gives them their graphs, timers and table rows."""

import functools
import importlib
import json
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import numpy as np

import families

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
WORK = Path(os.environ.get("OHMIC_BENCH_DIR", HERE / "target" / "work"))
DATA = Path(os.environ.get("OHMIC_BENCH_DATA", ROOT.parent / "shared" / "data"))
REPEATS = int(os.environ.get("OHMIC_BENCH_REPEATS", "3"))
COMMAND = "cli/target/dist/bin/ohmic"
# The comparisons with "the release" are with this commit.
LAST_RELEASE = (ROOT / "acceptance" / "release" / "commit").read_text().strip()
# The target for a time over the release's where it need only be no slower, with room for noise.
NO_SLOWER = 1.1
BUNDLED = ("airports", "flights", "karate", "lesmis")
# Real graphs that are not in this repository: the file under DATA, and the flags that read it.
EXTRAS = {
    "ddi": ("graphs/ogbl-ddi.edge.csv.gz",),
    "mit8": ("graphs/MIT8.edgelist",),
    "facebook": ("graphs/facebook_combined.txt.gz",),
    "hcp": ("graphs/hcp-func-400.txt",),
    "wing": ("graphs/wing.graph",),
    "power": ("graphs/power.graph",),
    "road": ("graphs/road-usroads.mtx", "--largest-component"),
    "hopkins": ("labelled/hopkins.tsv.gz",),
}

Summary = dict[str, Any]


def cached(name: str, write: Callable[[Path], object]) -> Path:
    """A file in the work folder, which the function writes on first use."""
    path = WORK / name
    if not path.exists():
        unfinished = path.with_name(f"unfinished-{name}")
        write(unfinished)
        unfinished.rename(path)
    return path


def graph(name: str, **size: int) -> Path:
    """The tab-separated edge list of a family, a bundled sample or an extra."""
    file = "-".join([name, *map(str, size.values())]) + ".tsv"
    if name in BUNDLED:
        return cached(file, lambda path: ohmic("convert", f"sample:{name}", "-o", path))
    if name in EXTRAS:
        return cached(file, lambda path: ohmic("convert", DATA / EXTRAS[name][0], *EXTRAS[name][1:], "-o", path))
    return cached(file, lambda path: families.write(path, *families.FAMILIES[name](np.random.default_rng(1), **size)))


def available(*names: str) -> list[str]:
    """Those of the graphs, or of the files under DATA, that can be had. Each of the others gets a row that says so."""
    found = []
    for name in names:
        if name in families.FAMILIES or name in BUNDLED or (DATA / EXTRAS.get(name, (name,))[0]).exists():
            found.append(name)
        else:
            print(f"| {name} | skipped | | it is not in OHMIC_BENCH_DATA |", flush=True)
    return found


def made(name: str, parts: Callable[[], Iterable[Any]]) -> Path:
    """An edge list that is written on first use, from a function that gives arrays of pairs."""

    def write(path: Path) -> None:
        with open(path, "w") as out:
            for part in parts():
                out.writelines(map("{}\t{}\n".format, *part.T.tolist()))

    return cached(f"{name}.tsv", write)


def json_of(command: Iterable[object], **environment: str) -> Summary:
    words = list(map(str, command))
    done = subprocess.run(words, env=os.environ | environment, capture_output=True, text=True, check=False)
    if done.returncode:
        raise RuntimeError(f"{' '.join(words)} exited {done.returncode}:\n{done.stderr}")
    return dict(json.loads(done.stdout))


def ohmic(*arguments: object, heap: str | None = None, checkout: Path = ROOT) -> Summary:
    """The JSON summary of one whole run of the command line."""
    options = {"JAVA_OPTS": f"-Xmx{heap}"} if heap else {}
    return json_of([checkout / COMMAND, *arguments, "--json"], **options)


@functools.cache
def release_checkout() -> Path:
    """The last release, built from this repository's history. Call this before timing it."""
    checkout = Path(os.environ.get("OHMIC_BENCH_RELEASE", WORK / f"release-{LAST_RELEASE[:7]}"))
    if not (checkout / COMMAND).exists():
        checkout.mkdir(exist_ok=True)
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", LAST_RELEASE])
        subprocess.run(["tar", "-xC", checkout], input=archive, check=True)
        subprocess.run([checkout / "ohmic", "--version"], stdout=sys.stderr, check=True)
    ohmic("sparsify", "sample:karate", checkout=checkout)
    return checkout


def release(*arguments: object, heap: str | None = None) -> Summary:
    """The JSON summary of one whole run of the last release."""
    return ohmic(*arguments, heap=heap, checkout=release_checkout())


def java(main: str, *arguments: object, heap: str = "8g") -> Summary:
    """The JSON that a class in dev.ohmic.benchmarks prints."""
    launcher = Path(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"
    path = os.pathsep.join([str(HERE / "target" / "classes"), str(ROOT / "cli/target/dist/lib/*")])
    flags = [f"-Xmx{heap}", "-XX:+UseParallelGC", "--add-modules=jdk.incubator.vector"]
    flags += ["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else []
    return json_of([launcher, *flags, "-cp", path, f"dev.ohmic.benchmarks.{main}", *arguments])


def seconds(work: Callable[[], object], repeats: int = REPEATS) -> float:
    """The median wall time of a call."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def in_turns(*works: Callable[[], object], repeats: int = REPEATS) -> list[float]:
    """The median wall time of each call. They take turns, so that drift affects them all."""
    turns = [[seconds(work, 1) for work in works] for _ in range(repeats)]
    return [statistics.median(times) for times in zip(*turns, strict=True)]


def beside_release(
    what: str, *arguments: object, at_most: float = NO_SLOWER, heap: str | None = None, repeats: int = REPEATS
) -> None:
    """Prints the time of a command over the last release's."""
    release_checkout()
    ours, theirs = in_turns(
        lambda: ohmic(*arguments, heap=heap), lambda: release(*arguments, heap=heap), repeats=repeats
    )
    row(f"{what} / the release's", ours / theirs, at_most=at_most, detail=f"{ours:.2f} s, {theirs:.2f} s")


def row(what: str, value: float, at_most: float | None = None, at_least: float | None = None, detail: str = "") -> None:
    """Prints one line of a suite's Markdown table."""
    target = f"at most {at_most}" if at_most is not None else f"at least {at_least}" if at_least is not None else ""
    met = (at_most is None or value <= at_most) and (at_least is None or value >= at_least)
    print(f"| {what} | {value:.3g} | {target}{'' if met else ' (missed)'} | {detail} |", flush=True)


def main(names: list[str]) -> None:
    """A name is a suite, or one function of it as in speed.social."""
    known = sorted(path.stem for path in (HERE / "suites").glob("*.py"))
    if {name.partition(".")[0] for name in names} - set(known):
        raise SystemExit(f"the suites are: {', '.join(known)}")
    ohmic("sparsify", "sample:karate")  # The first run after a build makes the class archive.
    for name in names or known:
        suite, _, part = name.partition(".")
        print(f"\n## {name}\n\n| measure | result | target | detail |\n| --- | --- | --- | --- |", flush=True)
        getattr(importlib.import_module(f"suites.{suite}"), part or "run")()


if __name__ == "__main__":
    main(sys.argv[1:])
