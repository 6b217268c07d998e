"""Files to write, which never replace the input."""

from __future__ import annotations

import os
from typing import TypeAlias

from ohmic._jvm import Java, java_class, jdk_class

FilePath: TypeAlias = str | os.PathLike[str]


def java_path(path: FilePath) -> Java:
    """It is absolute, as the JVM does not follow `os.chdir`."""
    return jdk_class("io.File")(os.path.join(os.getcwd(), path)).toPath()


def guard_of(source: str | None) -> Java:
    """The GuardedFiles of a graph that came from this file, or from none."""
    return java_class("cli.python.GuardedFiles")(None if source is None else java_path(source))


def output_of(path: FilePath, source: str | None) -> Java:
    """An Output that can be written."""
    # Java's Path would forget a final slash.
    if not os.path.basename(path):
        raise ValueError(f"{os.fspath(path)!r} is not the name of a file")
    return guard_of(source).checked(java_path(path))
