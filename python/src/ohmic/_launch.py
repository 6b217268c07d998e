"""Starts a JVM in this process. One that fails to start ends the process, so its options are first tried in another."""

from __future__ import annotations

import contextlib
import faulthandler
import locale
import os
import re
import shlex
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path

import jpype

from ohmic_program import places

_LEAST_JAVA = 17
_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_HUGE_PAGES = Path("/sys/kernel/mm/transparent_hugepage/enabled")
_ONLY_FOR_THE_LAUNCHER = re.compile(r"-(server|client|showversion|-show-version|Xdiag|splash:.*|-class-path=.*)")
_LONG_NAMES = {"-cp": "--class-path", "-classpath": "--class-path", "-p": "--module-path"}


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
    with _without_incubator_notice(), _with_any_file_name():
        jpype.startJVM(str(library), *options, classpath=jpype.getClassPath(env=False), interrupt=False)
    if threading.current_thread() is not threading.main_thread():
        jpype.JClass("java.lang.Thread").detach()  # Otherwise the JVM would wait for this thread at exit, for ever.


def _options() -> list[str]:
    """The start script of the command explains those that it shares."""
    given = _given_options()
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
        # Otherwise the JVM cuts the main thread's stack to the size of its own threads'.
        "-XX:+UnlockExperimentalVMOptions",
        "-XX:+DisablePrimordialThreadGuardPages",
    ]
    if "-XX:MaxRAMPercentage" not in chosen:
        options.append("-XX:MaxRAMPercentage=50")  # The rest is for Python's own copy of the graph.
    if not re.search(r"-XX:\+Use\w+GC\b", chosen):
        options += ["-XX:+UseParallelGC", "-XX:NewRatio=8"]
    with contextlib.suppress(OSError):
        if "[never]" not in _HUGE_PAGES.read_text():
            options.append("-XX:+UseTransparentHugePages")
    return options + given


def _given_options() -> list[str]:
    """What the `java` program would hand to the JVM: it reads files of options, and joins a name to its value."""
    options: list[str] = []
    for given in [*_words(os.environ.get("JDK_JAVA_OPTIONS", "")), *os.environ.get("JAVA_OPTS", "").split()]:
        for word in _words(Path(given[1:]).read_text(), comments="#") if given.startswith("@") else [given]:
            if options and re.fullmatch(r"--[\w-]+", options[-1]) and not word.startswith("-"):
                options[-1] += f"={word}"
            else:
                options.append(_LONG_NAMES.get(word, word))
    return [option for option in options if not _ONLY_FOR_THE_LAUNCHER.fullmatch(option)]


def _words(text: str, comments: str = "") -> list[str]:
    words = shlex.shlex(text, posix=True)
    words.whitespace_split, words.escape, words.commenters = True, "", comments
    return list(words)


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
        env={name: value for name, value in os.environ.items() if name != "JDK_JAVA_OPTIONS"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="surrogateescape",
        check=False,
    )


@contextlib.contextmanager
def _with_any_file_name() -> Iterator[None]:
    """In the plain C locale, or one that is not installed, Java on Linux cannot open a name that is not ASCII."""
    own, asked = locale.setlocale(locale.LC_ALL), os.environ.get("LC_ALL")
    try:
        locale.setlocale(locale.LC_ALL, "")
        is_plain = locale.setlocale(locale.LC_CTYPE) in ("C", "POSIX")
    except locale.Error:
        is_plain = True
    if is_plain and sys.platform == "linux":
        os.environ["LC_ALL"] = "C.UTF-8"
    try:
        yield
    finally:
        locale.setlocale(locale.LC_ALL, own)
        os.environ.pop("LC_ALL", None)
        os.environ.update({} if asked is None else {"LC_ALL": asked})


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
