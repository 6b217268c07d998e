"""Starts a JVM in this process. One that fails to start ends the process, so its options are first tried in another."""

from __future__ import annotations

import contextlib
import faulthandler
import os
import re
import subprocess
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path

import jpype

from ohmic_program import places

_LEAST_JAVA = 17
_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_HUGE_PAGES = Path("/sys/kernel/mm/transparent_hugepage/enabled")


def launch() -> None:
    """Starts the JVM with Ohmic's jars, or adds them to one that other code has started."""
    for jar in sorted((places.program() / "lib").glob("*.jar")):
        jpype.addClassPath(jar)
    if jpype.isJVMStarted():
        return
    options = _options()
    library = _library(places.java(), options)
    # The JVM needs SIGSEGV for itself. Left on, faulthandler would take it away when switched off, as pytest does.
    faulthandler.disable()
    with _without_incubator_notice():
        jpype.startJVM(str(library), *options, classpath=jpype.getClassPath(env=False), interrupt=False)
    if threading.current_thread() is not threading.main_thread():
        jpype.JClass("java.lang.Thread").detach()  # Otherwise the JVM would wait for this thread at exit, for ever.


def _options() -> list[str]:
    """The start script of the command explains those that it shares."""
    given = os.environ.get("JAVA_OPTS", "").split()
    chosen = " ".join([*given, os.environ.get("JAVA_TOOL_OPTIONS", ""), os.environ.get("_JAVA_OPTIONS", "")])
    options = [
        "--add-modules=jdk.incubator.vector",
        "--enable-native-access=ALL-UNNAMED",
        "-Dsun.misc.unsafe.memory.access=allow",
        "-Djava.awt.headless=true",
        "-Djava.util.logging.config.class=dev.ohmic.cli.shell.NoLogging",
        "-XX:+DisplayVMOutputToStderr",
        "-XX:-UsePerfData",
        "-Xrs",  # Signals stay Python's.
    ]
    if "-XX:MaxRAMPercentage" not in chosen:
        options.append("-XX:MaxRAMPercentage=50")  # The rest is for Python's own copy of the graph.
    if not re.search(r"-XX:\+Use\w+GC\b", chosen):
        options += ["-XX:+UseParallelGC", "-XX:NewRatio=8"]
    with contextlib.suppress(OSError):
        if "[never]" not in _HUGE_PAGES.read_text():
            options.append("-XX:+UseTransparentHugePages")
    return options + given


def _library(java: Path, options: list[str]) -> Path:
    """Java is asked where it lives, as the program on the PATH may be a link or a shim."""
    trial = _run(java, *options, "-XshowSettings:properties", "-version")
    home = re.search(r"^\s*java\.home = (.*)$", trial.stdout, re.MULTILINE)
    described = trial.stdout if home else _run(java, "-XshowSettings:properties", "-version").stdout
    version = re.search(r"java\.specification\.version = (?:1\.)?(\d+)", described)
    if version is None:
        raise RuntimeError(f"{java} does not run. {places.HOW_TO_GET_JAVA}\n{described}")
    if int(version[1]) < _LEAST_JAVA:
        raise RuntimeError(f"{java} is Java {version[1]}, which is too old. {places.HOW_TO_GET_JAVA}")
    if trial.returncode or home is None:
        raise RuntimeError(f"{java} did not start. Check JAVA_OPTS, or set JAVA_HOME to a full JDK.\n{trial.stdout}")
    for name in _LIBRARIES:
        if Path(home[1], name).is_file():
            return Path(home[1], name)
    raise RuntimeError(f"The Java in {home[1]} has no server JVM library. {places.HOW_TO_GET_JAVA}")


def _run(java: Path, *options: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [java, *options],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="surrogateescape",
        check=False,
    )


@contextlib.contextmanager
def _without_incubator_notice() -> Iterator[None]:
    """No flag turns off the JVM's notice about the Vector API, so standard error is held back and filtered."""
    try:
        original = os.dup(2)
    except OSError:  # There is no standard error.
        yield
        return
    with open(original, "wb") as stderr, tempfile.TemporaryFile() as held:
        os.dup2(held.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(original, 2)
            held.seek(0)
            stderr.writelines(line for line in held if not line.startswith(b"WARNING: Using incubator modules"))
